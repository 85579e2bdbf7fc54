"""Measure positions, spreads and widths in urine, and write the entries' `matrices: urine` blocks.

    python templates_db/scripts/calibrate_urine.py DATA [--write]

`urine_assignments.yaml` says which multiplets were identified, and near which position. Each is measured by matched
filtering in the urines where it matches its pattern and its area agrees with the compound's first multiplet. Every
other group of the urine panel gets a wider spread: see `build_urine_blocks`.
"""

import re
import sys
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import yaml
from multiplet_matching import Observation, apply_band_pass, subtract_compound
from urine_spectra import Urine, load_urines

from nmrquant.library import Compound, Group, Library, compound_to_yaml, load_library
from nmrquant.library.compound import InMatrix

ASSIGNMENTS_PATH = Path(__file__).with_name("urine_assignments.yaml")
MAX_LINEWIDTH_HZ = 1.5
MIN_CORRELATION, MIN_SIGNAL_TO_NOISE = 0.8, 5.0
MIN_OBSERVATION_COUNT = 3
# Moles per mole of creatinine at which a compound dominates its windows, so that one observation is enough.
DOMINANT_AMOUNT = 1.0
# Between a multiplet's area and the first multiplet's. Presaturation attenuates the signals in WATER_REGION_PPM.
MAX_AREA_RATIO, MAX_AREA_RATIO_NEAR_WATER = 1.7, 4.0
WATER_REGION_PPM = (4.45, 5.1)
# Added to every spread in quadrature: the first always, the second for a compound that fewer than 3 studies show.
MIN_SPREAD_PPM, BETWEEN_STUDY_SPREAD_PPM = 0.001, 0.0015
# A titrating group's spread includes this error of the pH, since the pH was estimated from such groups.
PH_ERROR, TYPICAL_PH = 0.04, 6.8
# The measured groups were found because they lie near their entries, so their scatter understates that of the others.
MIN_CLASS_SPREAD_PPM = 0.0035
# For a group that was not measured in urine, and whose entry matches no pure spectrum.
MIN_UNVERIFIED_SPREAD_PPM = 0.005
# Ring protons move upfield as their compounds stack in concentrated urine, so they are a class of their own.
MIN_AROMATIC_PPM = 6.3
# Protons beside hydroxyl groups move downfield from D2O, in which the pure spectra were recorded, to H2O.
MIN_CARBOHYDRATE_PPM = 3.1
MIN_BASIC_PKA = 8.0
SOURCE_PATTERN = re.compile(r" (Urine positions and widths fitted to the MTBLS1 and MTBLS694 spectra\.|In urine, .*$)")
STUDY_NAMES = {
    "people600": "MTBLS719",
    "urine700": "MTBLS1",
    "patients600": "MTBLS24",
    "diluted700": "PepsNMRData",
    "urine600": "MTBLS694",
}


@dataclass(frozen=True)
class Assignment:
    # Group to its approximate offset from the entry in ppm. The first group's area is the reference for the others.
    offsets_ppm: dict[str, float]
    # What identifies the signals, for the entry's `source`.
    basis: str = "their pattern and areas"
    search_ppm: float = 0.004
    # Moles per mole of creatinine. Below it, the windows hold other compounds' lines.
    min_amount: float = 0.0
    # If given, only these urines are used, and one observation is enough.
    samples: list[str] = field(default_factory=list)
    # Assigned compounds whose taller lines overlap this one's, and are subtracted first.
    subtract: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Measurement:
    offset_ppm: float
    spread_ppm: float
    width_hz: float
    # The median of the area over the first multiplet's.
    area_ratio: float
    observation_count: int


# Group, then study, to its observations, each with the area of the compound's first multiplet.
Observations = dict[str, dict[str, list[tuple[Observation, float]]]]
# A class of groups to its offset and spread in ppm.
ClassDefaults = dict[str, tuple[float, float]]


def read_assignments() -> dict[str, Assignment]:
    content = yaml.safe_load(ASSIGNMENTS_PATH.read_text(encoding="utf-8"))
    return {name: Assignment(**fields) for name, fields in content.items()}


def replace_urine_blocks(compound: Compound, blocks: dict[str, InMatrix]) -> Compound:
    """The entry with `blocks` as its only urine values. Exchangeable groups keep theirs."""
    groups = dict(compound.groups)
    for name, group in groups.items():
        if not group.exchangeable:
            others = {matrix: block for matrix, block in group.matrices.items() if matrix != "urine"}
            urine = {"urine": blocks[name]} if name in blocks else {}
            groups[name] = group.model_copy(update={"matrices": urine | others})
    return compound.model_copy(update={"groups": groups})


def place_compound(compound: Compound, assignment: Assignment) -> Compound:
    blocks = {name: InMatrix(offset_ppm=offset_ppm) for name, offset_ppm in assignment.offsets_ppm.items()}
    return replace_urine_blocks(compound, blocks)


def collect_observations(
    compound: Compound, assignment: Assignment, urines: list[Urine], neighbours: list[tuple[Compound, Assignment]]
) -> Observations:
    start, offsets_ppm = place_compound(compound, assignment), assignment.offsets_ppm
    low_ppm, high_ppm = WATER_REGION_PPM
    near_water = {name for name, group in compound.groups.items() if low_ppm < group.shift_ppm < high_ppm}
    first = next(iter(offsets_ppm))
    observations: Observations = defaultdict(lambda: defaultdict(list))
    for urine in urines:
        if urine.linewidth_hz > MAX_LINEWIDTH_HZ or (assignment.samples and urine.name not in assignment.samples):
            continue
        residual = apply_band_pass(urine.intensity, urine.mhz)
        for neighbour, own in neighbours:
            subtract_compound(place_compound(neighbour, own), urine, residual, own.search_ppm)
        found = subtract_compound(start, urine, residual, assignment.search_ppm)
        matching = [
            name
            for name, offset_ppm in offsets_ppm.items()
            if found[name].correlation > MIN_CORRELATION
            and found[name].signal_to_noise > MIN_SIGNAL_TO_NOISE
            and abs(found[name].offset_ppm - offset_ppm) < 0.99 * assignment.search_ppm
        ]
        amount = found[first].amount
        if first not in matching or amount < assignment.min_amount:
            continue
        for name in matching:
            max_ratio = MAX_AREA_RATIO_NEAR_WATER if near_water & {name, first} else MAX_AREA_RATIO
            if 1 / max_ratio < found[name].amount / amount < max_ratio:
                observations[name][urine.study].append((found[name], amount))
    amounts = {
        name: [amount for own in studies.values() for _, amount in own] for name, studies in observations.items()
    }
    return {
        name: dict(observations[name])
        for name, own in amounts.items()
        if assignment.samples or len(own) >= MIN_OBSERVATION_COUNT or max(own) > DOMINANT_AMOUNT
    }


def summarise_observations(observations: Observations) -> dict[str, Measurement]:
    """Fit each study's median offset as the group's offset plus the study's effect on the whole compound.

    A group that only one study resolves is thereby moved to the mean of all the studies that show the compound. A
    median's weight is the square root of its count.
    """
    names, studies = list(observations), sorted({study for own in observations.values() for study in own})
    medians, variances, widths, counts = np.zeros((4, len(names), len(studies)))
    for row, name in enumerate(names):
        for study, own in observations[name].items():
            cell, offsets = (row, studies.index(study)), np.array([each.offset_ppm for each, _ in own])
            medians[cell], counts[cell] = np.median(offsets), len(own)
            variances[cell] = (1.4826 * np.median(np.abs(offsets - medians[cell]))) ** 2
            # Overlap can only broaden a match, so the width is from the better half of them.
            ranked = sorted((each for each, _ in own), key=lambda each: -each.correlation)
            widths[cell] = np.median([each.width_hz for each in ranked[: (len(own) + 1) // 2]])
    weights, effects = np.sqrt(counts), np.zeros(len(studies))
    study_weights = weights.max(axis=0)
    for _ in range(50):
        offsets = np.average(medians - effects, axis=1, weights=weights)
        effects = np.average(medians - offsets[:, None], axis=0, weights=weights)
        effects -= np.average(effects, weights=study_weights)
    deviations = np.where(counts > 0, medians - offsets[:, None], effects)
    spreads = np.sqrt(
        np.average(deviations**2, axis=1, weights=study_weights)
        + np.average(variances, axis=1, weights=counts)
        + MIN_SPREAD_PPM**2
        + (len(studies) < 3) * BETWEEN_STUDY_SPREAD_PPM**2
    )
    return {
        name: Measurement(
            offset_ppm=round(float(offsets[row]), 4),
            spread_ppm=round(float(spreads[row]), 4),
            width_hz=round(float(np.average(widths[row], weights=weights[row])), 2),
            area_ratio=float(np.median([o.amount / a for own in observations[name].values() for o, a in own])),
            observation_count=int(counts[row].sum()),
        )
        for row, name in enumerate(names)
    }


def classify_group(compound: Compound, group: Group) -> str:
    if group.shift_ppm > MIN_AROMATIC_PPM:
        return "aromatic"
    is_carbohydrate = re.fullmatch(r"C\d+H\d+O([4-9]|\d\d)", compound.formula or "") is not None
    return "carbohydrate" if is_carbohydrate and group.shift_ppm > MIN_CARBOHYDRATE_PPM else "other"


def compute_basic_step_shift(group: Group) -> float:
    """The entry's change of shift from pH 7.4 to `TYPICAL_PH` that is due to its amine and phenol steps.

    The measured groups do not show this change (taurine, glutamine, threonine and histidine among them), which suggests
    that their pure spectra were recorded nearer to pH 7 than to 7.4.
    """
    steps = tuple(step for step in group.titration if step.pka > MIN_BASIC_PKA)
    return group.model_copy(update={"titration": steps}).shift_at(TYPICAL_PH) - group.shift_ppm


def compute_class_defaults(library: Library, measured: dict[str, dict[str, Measurement]]) -> ClassDefaults:
    """The median offset and the spread of the measured groups of `pure_spectrum` entries."""
    values = defaultdict(list)
    for name, own in measured.items():
        compound = library.find(name)
        for label, measurement in own.items() if compound.evidence == "pure_spectrum" else ():
            group = compound.groups[label]
            offset_ppm = measurement.offset_ppm + compute_basic_step_shift(group)
            values[classify_group(compound, group)].append((offset_ppm, measurement.spread_ppm))
    defaults = {}
    for group_class, pairs in values.items():
        offsets, spreads = np.array(pairs).T
        median = np.median(offsets)
        scatter = 1.4826 * np.median(np.abs(offsets - median))
        spread_ppm = max(MIN_CLASS_SPREAD_PPM, float(np.hypot(scatter, np.median(spreads))))
        defaults[group_class] = round(float(median), 4), round(spread_ppm, 4)
    return defaults


def build_urine_blocks(
    compound: Compound, measured: dict[str, Measurement], assigned_ppm: dict[str, float], defaults: ClassDefaults
) -> dict[str, InMatrix]:
    blocks = {}
    for name, group in compound.groups.items():
        offset_ppm, spread_ppm = defaults[classify_group(compound, group)]
        if own := measured.get(name):
            ph_error_ppm = group.shift_at(TYPICAL_PH + PH_ERROR) - group.shift_at(TYPICAL_PH)
            spread_ppm = round(float(np.hypot(own.spread_ppm, ph_error_ppm)), 4)
            blocks[name] = InMatrix(offset_ppm=own.offset_ppm, spread_ppm=spread_ppm, width_hz=own.width_hz)
        elif name in assigned_ppm:
            # Visible in plots, but too overlapped to pass as an observation.
            blocks[name] = InMatrix(offset_ppm=assigned_ppm[name], spread_ppm=spread_ppm)
        elif compound.evidence == "pure_spectrum":
            offset_ppm = round(offset_ppm - compute_basic_step_shift(group), 4)
            blocks[name] = InMatrix(offset_ppm=offset_ppm, spread_ppm=max(spread_ppm, group.spread_ppm))
        elif group.spread_ppm < MIN_UNVERIFIED_SPREAD_PPM:
            blocks[name] = InMatrix(spread_ppm=MIN_UNVERIFIED_SPREAD_PPM)
    return blocks


def describe_measurement(compound: Compound, assignment: Assignment, observations: Observations) -> str:
    studies = [name for study, name in STUDY_NAMES.items() if any(study in own for own in observations.values())]
    is_complete = all(name in observations or group.exchangeable for name, group in compound.groups.items())
    groups = "" if is_complete else " of " + ", ".join(name for name in compound.groups if name in observations)
    count = sum(map(len, observations[next(iter(assignment.offsets_ppm))].values()))
    return (
        f" In urine, positions and widths{groups} measured in up to {count} spectra of {', '.join(studies)};"
        f" model-labelled by {assignment.basis}."
    )


def calibrate_entries(library: Library, urines: list[Urine]) -> list[Compound]:
    """Every entry of the urine panel, with new urine blocks. Prints the measurements."""
    assignments, measured, descriptions = read_assignments(), {}, {}
    for name, assignment in assignments.items():
        compound = library.find(name)
        neighbours = [(library.find(other), assignments[other]) for other in assignment.subtract]
        observations = collect_observations(compound, assignment, urines, neighbours)
        if not observations:
            raise ValueError(f"{name}: no urine matches its entry in {ASSIGNMENTS_PATH.name}")
        measured[compound.name] = summarise_observations(observations)
        descriptions[compound.name] = describe_measurement(compound, assignment, observations)
        for label, own in measured[compound.name].items():
            print(compound.name, label, *(f"{value:.3g}" for value in vars(own).values()), sep="\t")
    defaults = compute_class_defaults(library, measured)
    print(f"{sum(map(len, measured.values()))} groups of {len(measured)} compounds; class defaults {defaults}")
    entries = []
    for compound in map(library.find, library.panel("urine").compounds):
        assigned_ppm = assignments[compound.name].offsets_ppm if compound.name in assignments else {}
        blocks = build_urine_blocks(compound, measured.get(compound.name, {}), assigned_ppm, defaults)
        entry = replace_urine_blocks(compound, blocks)
        source = SOURCE_PATTERN.sub("", compound.source) + descriptions.get(compound.name, "")
        entries.append(entry.model_copy(update={"source": source}))
    return entries


def main(data_directory: Path, write: bool) -> None:
    library = load_library()
    for entry in calibrate_entries(library, load_urines(data_directory, library)):
        if write:
            library.paths[entry.name].write_text(compound_to_yaml(entry), encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), "--write" in sys.argv)
