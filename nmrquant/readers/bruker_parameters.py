"""What Bruker's parameters mean, whether they come in acqus and procs or inside a JCAMP-DX export."""

import math
import re

import numpy as np

from nmrquant.errors import DataError
from nmrquant.readers.arrays import make_spectrum
from nmrquant.readers.parameters import Parameters, flip_angle
from nmrquant.spectra import Acquisition, Complexes, Fid, Floats, Spectrum

# Group delays in points for firmware that writes no GRPDLY, by DSPFVS and then DECIM.
# Measured by W. M. Westler and F. Abildgaard (NMRFAM); the values are as tabulated in nmrglue 0.12.
_DECIMATIONS = (2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024, 1536, 2048)
# Each delay is a whole number of half-samples before decimation: delay = count / (2 * DECIM).
_HALF_SAMPLES = {
    10: (179, 201, 533, 709, 1097, 1449, 2225, 2929, 4481, 5889, 8993, 11809, 18017,
         23649, 36065, 47329, 72161, 94689, 144353, 189409, 288737),
    11: (184, 219, 384, 602, 852, 1668, 2312, 3368, 4656, 6768, 9344, 13568, 18560,
         27392, 36992, 55040, 73856, 110336, 147584, 220928, 295040),
    12: (184, 219, 384, 602, 852, 1668, 2292, 3368, 4616, 6768, 9264, 13568, 18560,
         27392, 36992, 55040, 73856, 110336, 147584, 220928, 295040),
    13: (11, 17, 23, 35, 47, 71, 95, 143, 191, 287, 383, 575),
}  # fmt: skip
_ARRAYS = ("P", "PL", "PLW", "D", "L")
_POWER_OFF_DB = 120
_MAX_ENHANCEMENT_HZ = 0.3  # less than the natural width of any 1H line, so that none can ring
_BACKWARD_PREDICTION = (3, 4)  # of ME_mod
# In Bruker's library, P1 is the 90° pulse. A smaller flip angle is in the program's name, or is the pulse P0.
_ANGLE_IN_NAME = re.compile(r"zg[a-z]*(10|15|20|30|45|60)(?!\d)")
_READS_WITH_P0 = re.compile(r"zg0|noesygppr1d")
_MAX_CARRIER_PPM = 100  # further than this from SF, procs was left over from another field or nucleus


def parse_parameters(text: str, origin: str) -> Parameters:
    """The `##$NAME= value` records of a parameter file."""
    values: dict[str, str] = {}
    for record in re.split(r"(?m)^[ \t]*##", text):
        name, _, value = record.partition("=")
        if name.startswith("$"):
            values |= entries(name[1:].strip(), re.sub(r"\$\$.*", "", value))
    return Parameters(origin, values)


def entries(name: str, value: str) -> dict[str, str]:
    """One record's parameters. The pulse lengths in the array P are P0, P1 and so on; likewise the other arrays."""
    if name in _ARRAYS:
        return {f"{name}{index}": item for index, item in enumerate(value.rpartition(")")[2].split())}
    return {name.upper(): value}


def is_magnitude(procs: Parameters) -> bool:
    return procs.optional("PH_mod") in (2, 3)  # magnitude and power


def describe_distorting_window(procs: Parameters) -> str | None:
    """The window function of a processed spectrum, if it narrows lines until they ring or changes their areas."""
    kind, broadening_hz = procs.optional("WDW"), procs.optional("LB") or 0
    if kind in (1, 2) and broadening_hz < -_MAX_ENHANCEMENT_HZ:
        name = "an exponential" if kind == 1 else "a Lorentz-to-Gauss"
        return f"{name} window that enhances resolution (LB {broadening_hz:g} Hz)"
    # An area is the first point of the FID. Only SSB 2, the cosine, leaves that point its full weight.
    if kind in (3, 4) and (shift := procs.optional("SSB") or 0) != 2:
        return f"a sine-bell window (SSB {shift:g})"
    return "a Traficante window" if kind in (9, 10) else None


def require_undistorted(procs: Parameters) -> None:
    if window := describe_distorting_window(procs):
        raise DataError(
            f"{procs.origin}: the spectrum was processed with {window}, which distorts its lines, and there is no FID. "
            "Add the FID, or process it again with an exponential window (LB 0.3 Hz)."
        )


def acquisition(acqus: Parameters) -> Acquisition:
    power_dB, power_parameter = _power(acqus)
    sweep_hz, mhz = acqus.optional_positive("SW_h"), acqus.optional_positive("SFO1")
    count, delay_s = acqus.optional_positive("TD"), acqus.optional("D1")
    return Acquisition(
        scans=acqus.count("NS"),
        receiver_gain=acqus.optional_positive("RG"),
        pulse_us=acqus.optional_positive("P1"),
        temperature_K=acqus.optional_positive("TE"),
        pulse_program=acqus.text("PULPROG"),
        solvent=acqus.text("SOLVENT"),
        flip_deg=_flip_deg(acqus),
        power_dB=power_dB,
        power_parameter=power_parameter,
        probe=acqus.text("PROBHD"),
        repetition_s=delay_s + count / 2 / sweep_hz if delay_s is not None and count and sweep_hz else None,
        echo_time_s=_echo_time_s(acqus),
        sweep_ppm=sweep_hz / mhz if sweep_hz and mhz else acqus.optional_positive("SW"),
    )


def _power(acqus: Parameters) -> tuple[float | None, str | None]:
    """TopSpin 3 states watts, and may leave a stale attenuation beside them. Older versions have only that."""
    if watts := acqus.optional_positive("PLW1"):
        return 10 * math.log10(watts), "PLW1"
    attenuation_dB = acqus.optional("PL1")
    return (-attenuation_dB, "PL1") if attenuation_dB is not None and attenuation_dB < _POWER_OFF_DB else (None, None)


def _flip_deg(acqus: Parameters) -> float | None:
    program = (acqus.text("PULPROG") or "").lower()
    if named := _ANGLE_IN_NAME.search(program):
        return float(named[1])
    by_p0 = flip_angle(acqus.optional_positive("P0"), acqus.optional_positive("P1"))
    if not _READS_WITH_P0.search(program):
        return 90.0
    return by_p0 if "zg0" in program else by_p0 or 90.0


def _echo_time_s(acqus: Parameters) -> float | None:
    """L4 times D20, a 180° pulse and D20."""
    loops, delay_s = acqus.count("L4"), acqus.optional_positive("D20")
    if "cpmg" not in (acqus.text("PULPROG") or "").lower() or not loops or not delay_s:
        return None
    return loops * (2 * delay_s + 2e-6 * (acqus.optional_positive("P1") or 0))


def missing_points(procs: Parameters) -> int:
    """A negative TDoff with backward prediction counts the real and imaginary values that were not recorded."""
    offset = procs.optional("TDoff") or 0
    return round(-offset / 2) if offset < 0 and procs.optional("ME_mod") in _BACKWARD_PREDICTION else 0


def scale(parameters: Parameters, exponent_name: str) -> float:
    """Stored integers are the true values divided by 2**NC, or 2**NC_proc."""
    exponent = parameters.number(exponent_name, 0)
    if abs(exponent) > 200:
        raise parameters.invalid(exponent_name, "a small power of two")
    return 2.0**exponent


def make_fid(points: Complexes, acqus: Parameters, procs: Parameters | None) -> Fid:
    mode = acqus.number("AQ_mod", 3)
    if mode not in (1, 2, 3):
        raise DataError(
            f"{acqus.origin}: AQ_mod {mode:g} is not a quadrature acquisition. Process it in TopSpin and use the 1r."
        )
    observe_mhz = acqus.positive("SFO1")
    if procs and not abs((procs.optional("SF") or 0) / observe_mhz - 1) < 1e-6 * _MAX_CARRIER_PPM:
        procs = None
    zero_mhz = procs.positive("SF") if procs else acqus.positive("BF1")
    points = (_simultaneous(points) if mode == 2 else points) * scale(acqus, "NC")
    is_mirrored = procs is not None and procs.text("REVERSE") == "yes"
    delay_points = group_delay(acqus)
    return Fid(
        points=points.conj() if is_mirrored else points,
        sweep_hz=acqus.optional_positive("SW_h") or acqus.positive("SW") * observe_mhz,
        mhz=zero_mhz,
        carrier_ppm=(observe_mhz / zero_mhz - 1) * 1e6,
        delay_points=delay_points,
        stored_phase_deg=_stored_phase(procs) if procs and not is_mirrored else None,
        stored_broadening_hz=procs.optional("LB") if procs and procs.optional("WDW") == 1 else None,
        acquisition=acquisition(acqus),
        zero_first_order=acqus.optional("DIGMOD") == 3,
        missing_points=missing_points(procs) if procs and not delay_points else 0,
    )


def make_processed(values: Floats | Complexes, procs: Parameters, recorded: Acquisition) -> Spectrum:
    """After a strip transform too: SI, SW_p and OFFSET then describe the strip."""
    mhz, first_ppm = procs.positive("SF"), procs.number("OFFSET")
    last_ppm = first_ppm - procs.positive("SW_p") / mhz * (len(values) - 1) / len(values)
    return make_spectrum(first_ppm, last_ppm, values, mhz, recorded)


def _stored_phase(procs: Parameters) -> tuple[float, float] | None:
    zero_order, first_order = procs.optional("PHC0"), procs.optional("PHC1")
    if zero_order is None or first_order is None or zero_order == first_order == 0:  # never phased
        return None
    return zero_order, first_order


def group_delay(acqus: Parameters) -> float:
    if stated := acqus.optional_positive("GRPDLY"):
        return stated
    firmware, decimation = acqus.number("DSPFVS", 0), acqus.number("DECIM", 1)
    if acqus.optional("DIGMOD") == 0 or decimation <= 1 or (acqus.optional("GRPDLY") == 0 and firmware >= 20):
        return 0.0
    delay = _tabulated_delay(firmware, decimation)
    if delay is None:
        raise DataError(
            f"{acqus.origin}: has no GRPDLY, and the filter delay for DSPFVS {firmware:g} with DECIM {decimation:g} "
            "is not known. Process it in TopSpin and use the 1r."
        )
    return delay


def _tabulated_delay(firmware: float, decimation: float) -> float | None:
    counts = dict(zip(_DECIMATIONS, _HALF_SAMPLES.get(round(firmware), ()), strict=False))
    count = counts.get(round(decimation))
    return None if count is None else count / (2 * round(decimation))


def _simultaneous(points: Complexes) -> Complexes:
    """Sequential acquisition (qseq) samples the imaginary channel half a dwell time after the real one."""
    padded = 2 * len(points)
    advanced = np.fft.rfft(points.imag, padded) * np.exp(-1j * np.pi * np.fft.rfftfreq(padded))
    return points.real + 1j * np.fft.irfft(advanced, padded)[: len(points)]
