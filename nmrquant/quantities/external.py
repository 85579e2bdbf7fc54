"""Carry a calibration from the spectrum of an external standard to that of a sample, or say why it cannot be."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import hypot, isclose, log2, radians, sin
from typing import Any

from nmrquant.errors import DataError
from nmrquant.quantities.calibration import Calibration
from nmrquant.quantities.pulcon import Setting, coil_ratio, sensitivity_ratio
from nmrquant.spectra import Acquisition

# Tubes differ in diameter, and tuning in the pulse that it needs.
EXTERNAL_SD = 0.02
# A receiver's true gain departs from its setting by several percent over its range (Mo, Harwood and Raftery 2010,
# recalled by a language model). This is the relative SD for each factor of two between the two settings.
GAIN_SD_PER_DOUBLING = 0.02
# Under another pulse program or timing, the standard and the sample have relaxed differently. A judgement: a proton
# with a T1 of 2 s recovers 86% in 4 s.
PROTOCOL_SD = 0.1
# Allows for a frequency that was typed as a round number.
SAME_MAGNET_MHZ = 2.0
# Salt lengthens a cold probe's pulse by up to this factor.
MOST_COIL_RATIO = 2.0
LEAST_TIPPED = 0.01  # of the magnetisation
# After this long the protons of small molecules have recovered, whatever the flip angle.
RELAXED_S = 20.0

# The field of `Acquisition`, and the sample sheet's column.
_SETTINGS: dict[Setting, tuple[str, str]] = {
    "scans": ("scans", "scans"),
    "gain": ("receiver_gain", "receiver_gain"),
    "pulse": ("pulse_us", "pulse_90_us"),
    "flip_angle": ("flip_deg", "flip_angle_deg"),
    "power": ("power_dB", "power_dB"),
    "temperature": ("temperature_K", "temperature_K"),
}


@dataclass(frozen=True)
class Measurement:
    """One spectrum's settings: as its files have them, and what the user states, by the fields of `Acquisition`."""

    recorded: Acquisition
    mhz: float
    format: str
    from_fid: bool
    stated: Mapping[str, Any] = field(default_factory=dict)

    @property
    def acquisition(self) -> Acquisition:
        own_scale = {"power_parameter": "the sample sheet"} if "power_dB" in self.stated else {}
        return replace(self.recorded, **{**self.stated, **own_scale})

    @property
    def undivided(self) -> float:
        """The scans and gain that preprocessing, which goes by the files, has left in the spectrum."""
        whole, divided = ((each.scans or 1) * (each.receiver_gain or 1) for each in (self.acquisition, self.recorded))
        return whole / divided

    @property
    def form(self) -> str:
        """Spectra of one form share an intensity scale. TopSpin's transform has the scale of ours."""
        if self.format in ("bruker", "jcamp") and self.recorded.scans:
            return "Bruker data"
        return f"a {self.format} {'FID' if self.from_fid else 'spectrum'}"


def transferred(
    calibration: Calibration, standard: Measurement, sample: Measurement, assumed_equal: Collection[str] = ()
) -> Calibration:
    """`assumed_equal` names the settings, or "all", that the user knows to be the same where they are not stated."""
    _require_comparable(standard, sample)
    there, here = standard.acquisition, sample.acquisition
    unknown = [each for each in _unstated(standard, sample) if each not in assumed_equal and "all" not in assumed_equal]
    # A temperature changes little, and a power is seldom changed within a study.
    guessed = [each for each in unknown if each != "temperature" and not (each == "power" and _same_scale(here, there))]
    one_sided = any(_value(here, each) is not None or _value(there, each) is not None for each in guessed)
    if guessed and (one_sided or sample.format == "nmrml"):
        lost = " nmrML also loses the vendor's scaling, a power of two that counts as gain." * (
            sample.format == "nmrml"
        )
        raise DataError(
            f"an external standard needs the {', '.join(guessed)} of both spectra, which their files do not state."
            f"{lost} Use the spectrometer's own files; or {_how_to_state(guessed)}."
        )
    gain_sd, probe_doubt = _compute_gain_sd(here, there), _describe_probe_doubt(here, there)
    notes = [calibration.note, *_remarks(here, there), probe_doubt]
    if gain_sd > GAIN_SD_PER_DOUBLING:
        notes.append(
            f"its receiver gain is {here.receiver_gain:.3g} and the external standard's {there.receiver_gain:.3g}, "
            f"which adds {gain_sd:.0%} of uncertainty"
        )
    if unknown and (unknown != ["power"] or here.pulse_us != there.pulse_us):
        remedy = f": {_how_to_state(unknown)}" if guessed else ""
        notes.append(f"{', '.join(unknown)} not stated, so taken as the external standard's{remedy}")
    area_per_mM = calibration.area_per_mM * sensitivity_ratio(here, there) * sample.undivided / standard.undivided
    in_doubt = calibration.in_doubt or bool(guessed or probe_doubt)
    moved = Calibration(area_per_mM, calibration.relative_sd, "; ".join(filter(None, notes)), in_doubt)
    return moved.less_sure(hypot(EXTERNAL_SD, gain_sd, PROTOCOL_SD if protocol_differences(here, there) else 0))


def _compute_gain_sd(here: Acquisition, there: Acquisition) -> float:
    if not (here.receiver_gain and there.receiver_gain):
        return 0.0
    return GAIN_SD_PER_DOUBLING * abs(log2(here.receiver_gain / there.receiver_gain))


def protocol_differences(here: Acquisition, there: Acquisition) -> list[str]:
    """What two acquisitions state differently, of the things that decide how much each compound has relaxed."""
    found = []
    if here.pulse_program and there.pulse_program and here.pulse_program != there.pulse_program:
        found.append("pulse program")
    relaxed = min(here.repetition_s or 0, there.repetition_s or 0) >= RELAXED_S
    timing = {"echo time": (here.echo_time_s, there.echo_time_s)}
    if not relaxed:
        timing |= {
            "flip angle": (here.flip_deg, there.flip_deg),
            "repetition time": (here.repetition_s, there.repetition_s),
        }
    return found + [
        name for name, (one, other) in timing.items() if one and other and not isclose(one, other, rel_tol=0.1)
    ]


def _value(acquisition: Acquisition, setting: Setting) -> float | None:
    return getattr(acquisition, _SETTINGS[setting][0])


def _same_scale(here: Acquisition, there: Acquisition) -> bool:
    return here.power_parameter == there.power_parameter


def _unstated(standard: Measurement, sample: Measurement) -> list[Setting]:
    there, here = standard.acquisition, sample.acquisition
    unknown = [
        setting
        for setting in _SETTINGS
        if None in (_value(here, setting), _value(there, setting))
        or (setting == "power" and not _same_scale(here, there))
    ]
    # A Spinsolve's pulse is not calibrated for each sample, and its magnet is kept at one temperature.
    return [each for each in unknown if sample.format != "spinsolve" or each not in ("pulse", "temperature")]


def _how_to_state(settings: Sequence[Setting]) -> str:
    columns = ", ".join(_SETTINGS[each][1] for each in settings)
    return (
        f"give {columns} in the sample sheet, or, if they were the same for all, set quantify.standard.assume_equal "
        f"to [{', '.join(settings)}]"
    )


def _require_comparable(standard: Measurement, sample: Measurement) -> None:
    if abs(sample.mhz - standard.mhz) > SAME_MAGNET_MHZ:
        raise DataError(
            f"it was measured at {sample.mhz:.2f} MHz and the external standard at {standard.mhz:.2f} MHz. Measure the "
            "standard on the same spectrometer."
        )
    if sample.form != standard.form:
        raise DataError(
            f"it is {sample.form} and the external standard {standard.form}, whose intensities do not compare. Give "
            "both in the same form; see input.prefer."
        )
    both: tuple[Setting, ...] = ("scans", "gain")
    for setting in both:
        if (_value(sample.acquisition, setting) is None) != (_value(standard.acquisition, setting) is None):
            raise DataError(
                f"only one of it and the external standard states its {setting}. Give both in the vendor's format, or "
                f"give {_SETTINGS[setting][1]} for both in the sample sheet."
            )
    for flip_deg in (sample.acquisition.flip_deg, standard.acquisition.flip_deg):
        if flip_deg is not None and (flip_deg > 180 or sin(radians(flip_deg)) < LEAST_TIPPED):
            raise DataError(
                f"a flip angle of {flip_deg:.3g}° cannot be scaled to another. If the files are wrong about it, give "
                "flip_angle_deg and pulse_90_us in the sample sheet."
            )


def _remarks(here: Acquisition, there: Acquisition) -> Iterator[str]:
    differences = protocol_differences(here, there)
    if "pulse program" in differences:
        yield (
            f"measured with {here.pulse_program} and the external standard with {there.pulse_program}, "
            "which may excite or relax differently"
        )
    elif differences:
        yield f"the external standard has another {' and '.join(differences)}, so it may have relaxed differently"


def _describe_probe_doubt(here: Acquisition, there: Acquisition) -> str:
    """Why reciprocity may not carry the calibration over. Empty if nothing speaks against it."""
    if here.probe and there.probe and here.probe != there.probe:
        return f"its probe, {here.probe}, is not the external standard's, {there.probe}, and may not compare"
    if not 1 / MOST_COIL_RATIO <= (ratio := coil_ratio(here, there)) <= MOST_COIL_RATIO:
        return (
            f"its 90° pulse is {1 / ratio:.2g} times the external standard's at equal power, which salt does not "
            "explain: check that both are 90° pulses"
        )
    return ""
