"""Spectra that were acquired unlike the rest of their cohort, so that a difference between them may be technical."""

from collections import Counter
from collections.abc import Mapping

from nmrquant.processing.doubts import Doubt
from nmrquant.spectra import Acquisition

# Spectrometers of one nominal field differ by less than this.
SAME_FIELD_FACTOR = 1.02
# Beyond these factors, saturation or the CPMG filter changes slowly relaxing signals by several percent.
SAME_REPETITION_FACTOR, SAME_ECHO_FACTOR = 1.3, 1.3


def is_same_field(mhz: float, other_mhz: float) -> bool:
    return _is_within(mhz, other_mhz, SAME_FIELD_FACTOR)


def check_protocols(protocols: Mapping[str, tuple[float, Acquisition]]) -> dict[str, Doubt]:
    """A flag for each sample whose (MHz, acquisition) differs from the commonest in the cohort."""
    differences: dict[str, list[str]] = {name: [] for name in protocols}
    for label, unit, factor, values in (
        ("field", "MHz", SAME_FIELD_FACTOR, [mhz for mhz, _ in protocols.values()]),
        ("repetition time", "s", SAME_REPETITION_FACTOR, [each.repetition_s for _, each in protocols.values()]),
        ("echo time", "s", SAME_ECHO_FACTOR, [each.echo_time_s for _, each in protocols.values()]),
    ):
        stated = {name: float(f"{value:.3g}") for name, value in zip(protocols, values, strict=True) if value}
        for usual, _ in Counter(stated.values()).most_common(1):
            for name in (name for name, value in stated.items() if not _is_within(value, usual, factor)):
                differences[name].append(f"its {label} is {stated[name]:g} {unit} and the cohort's {usual:g}")
    programs = {name: each.pulse_program for name, (_, each) in protocols.items() if each.pulse_program}
    for usual_program, _ in Counter(programs.values()).most_common(1):
        for name in (name for name, program in programs.items() if program != usual_program):
            differences[name].append(f"its pulse program is {programs[name]} and the cohort's {usual_program}")
    return {name: Doubt(", ".join(own)) for name, own in differences.items() if own}


def _is_within(value: float, other: float, factor: float) -> bool:
    return 1 / factor < value / other < factor
