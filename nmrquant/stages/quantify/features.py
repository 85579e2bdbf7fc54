"""Recurring unknown multiplets and blood's broad signals, from what the template fit left of each spectrum."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from functools import partial
from typing import Any

import numpy as np

from nmrquant.artifacts import Artifact, digest
from nmrquant.features.areas import Areas, measured
from nmrquant.features.broad import BroadRegion, BroadSignal, broad_regions, broad_signals
from nmrquant.features.broad_fit import fit_broad
from nmrquant.features.lines import UnknownLines, unknown_lines
from nmrquant.features.partners import covarying, shortfalls
from nmrquant.features.recurrence import Feature, features_of
from nmrquant.features.remainder import Remainder
from nmrquant.features.settings import SETTINGS
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.pipeline.study import Study
from nmrquant.reporting.design import Design
from nmrquant.spectra import Floats, Integers
from nmrquant.stages.deconvolve.stored import StoredFit
from nmrquant.stages.quantify.feature_tables import BROAD_INPUT, UNKNOWN_INPUT
from nmrquant.stages.quantify.quantifier import RELATIVE_UNIT, Quantifier, unit_of
from nmrquant.statistics import replicate_cv

PROTON_UNIT = "mM of protons"
# So many samples define the features, however large the study.
MOST_DEFINING = 64
# Within this distance of a broad signal's centres, a peak is its top.
_TOP_PPM = 0.004

Values = Mapping[str, Mapping[str, Any]]


def feature_inputs(study: Study) -> dict[str, Any]:
    """Only the template fit has these, and they decide which tables its artifact offers."""
    if study.config.deconvolve.method != "batman":
        return {}
    design = Design.of([source.name for source in study.sources], study.sheet.rows)
    regions = [region.model_dump(mode="json") for region in broad_regions(study.config.matrix)]
    own = {UNKNOWN_INPUT: digest([asdict(SETTINGS), design.origins, design.subjects])}
    return own | ({BROAD_INPUT: digest(regions)} if regions else {})


def add_features(job: Job, quantifier: Quantifier, results: Values) -> Values:
    """Store what belongs to the cohort, and return each sample's `results` with its areas added."""
    if job.config.deconvolve.method != "batman":
        return results
    # Solutions of standards are not of the study's matrix.
    standards = {quantifier.external, *quantifier.known_mM}
    sound = [name for name, values in results.items() if values["verdict"] != "unsound" and name not in standards]
    sources, chosen = (quantifier.spectra, quantifier.fits), [(name, name) for name in _defining(sound)]
    lines = dict(job.map("Picking unknown peaks", partial(_lines, *sources), chosen, len(chosen)))
    signals = [signal for signal in broad_signals(job.config.matrix) if signal.reported]
    features = [each for each in features_of(list(lines.values())) if not _is_top(each, signals)]
    measure = partial(_areas, *sources, features, broad_regions(job.config.matrix))
    items = [(name, (name, lines.get(name), _factor(values))) for name, values in results.items()]
    nothing = Areas(*np.full((len(Areas._fields), len(features)), np.nan)), np.full((len(signals), 2), np.nan)
    areas = dict.fromkeys(results, nothing) | dict(job.map("Measuring unknown peaks", measure, items, len(items)))

    design = Design.of(sound, job.study.sheet.rows)
    design = design.without_replicates() if job.config.deconvolve.joins_replicates else design
    kept, usual = _confirmed([areas[name][0] for name in sound], [results[name] for name in sound], design)
    features = [features[k] for k in kept]
    added = {
        name: {
            **values,
            "unknown_areas": np.column_stack(Areas(*np.take(areas[name][0], kept, 1)).without_hidden(usual)),
        }
        for name, values in results.items()
    }
    job.out.add_shared(
        area_unit=RELATIVE_UNIT if unit_of(job.study) == RELATIVE_UNIT else PROTON_UNIT,
        unknown_features=_described(features, usual, quantifier.fits, lines, [added[name] for name in sound], design),
    )
    if signals:
        for name, values in added.items():
            echo_time_s = quantifier.spectra.artifact.sample(name)["acquisition"].get("echo_time_s")
            values.update(broad_areas=areas[name][1], echo_time_s=echo_time_s)
        table = np.reshape([areas[name][1][:, 0] for name in sound], (-1, len(signals)))
        cvs = zip(signals, replicate_cv(table, design.origins).tolist(), strict=True)
        job.out.add_shared(broad_signals=[{"signal": each.name, "replicate_cv": cv} for each, cv in cvs])
    return added


def _factor(values: Mapping[str, Any]) -> float:
    """From an area to mM of protons in the undiluted sample."""
    return values["calibration"]["dilution"] / values["calibration"]["area_per_mM"]


def _confirmed(
    samples: Sequence[Areas], results: Sequence[Mapping[str, Any]], design: Design
) -> tuple[Integers, Floats]:
    """The features that still recur once neighbours have competed for the peaks, and their median areas where found."""
    if not samples:
        return np.empty(0, int), np.empty(0)
    cohort = Areas(*np.stack(samples, axis=1))
    found = cohort.is_found
    is_misfit = shortfalls(cohort, _common_metabolites(results)[1], design.subjects)
    kept = np.flatnonzero((found.sum(axis=0) >= SETTINGS.fewest_samples) & ~is_misfit)
    return kept, np.array([np.median(cohort.area[found[:, k], k]) for k in kept])


def _common_metabolites(results: Sequence[Mapping[str, Any]]) -> tuple[Integers, Floats]:
    """Their numbers, and a row of their amounts for each sample."""
    detected = np.array([row["statuses"] for row in results]) == "detected"
    common = np.flatnonzero(detected.mean(axis=0) >= SETTINGS.least_prevalence)
    return common, np.array([row["estimates"][common, 0] for row in results])


def _defining(samples: Sequence[str]) -> list[str]:
    """Chosen by a hash of the name: a regular step could meet only one arm of an alternating design."""
    return sorted(sorted(samples, key=digest)[:MOST_DEFINING])


def _is_top(feature: Feature, signals: Sequence[BroadSignal]) -> bool:
    ends = ((min(signal.centres_ppm), max(signal.centres_ppm)) for signal in signals)
    return any(low - _TOP_PPM <= feature.centre_ppm <= high + _TOP_PPM for low, high in ends)


def read_remainder(cohort: PreprocessedCohort, fits: Artifact, name: str) -> Remainder:
    sample, fit = cohort[name], StoredFit(fits, name)
    unassigned, offset_ppm = fit.record.part("unassigned", sample.span), fit.record["conditions"]["offset_ppm"]
    return Remainder(sample.spectrum, unassigned.astype(float), sample.excluded, sample.noise, fit.shape, offset_ppm)


def _lines(cohort: PreprocessedCohort, fits: Artifact, name: str) -> UnknownLines:
    return unknown_lines(read_remainder(cohort, fits, name))


def _areas(
    cohort: PreprocessedCohort,
    fits: Artifact,
    features: Sequence[Feature],
    regions: Sequence[BroadRegion],
    item: tuple[str, UnknownLines | None, float],
) -> tuple[Areas, Floats]:
    """The features; and a row for each broad signal, with its area and misfit."""
    name, lines, factor = item
    remainder = read_remainder(cohort, fits, name)
    broad = fit_broad(remainder, regions)
    return measured(remainder, features, lines).scaled(factor), np.column_stack([broad.areas * factor, broad.misfits])


def _described(
    features: Sequence[Feature],
    usual_areas: Floats,
    fits: Artifact,
    lines: Mapping[str, UnknownLines],
    sound: Sequence[Mapping[str, Any]],
    design: Design,
) -> list[dict[str, Any]]:
    if not features:
        return []
    offset_ppm = float(np.median([fits.sample(name)["conditions"]["offset_ppm"] for name in lines]))
    width_hz = float(np.median([each.width_hz for each in lines.values()]))
    areas = Areas(*np.moveaxis(np.array([row["unknown_areas"] for row in sound]), 2, 0))
    found, names = areas.is_found, _names(features, offset_ppm)
    cvs = replicate_cv(areas.area, design.origins, found)
    common, amounts = _common_metabolites(sound)
    labels = names + np.array(fits.shared["metabolites"])[common].tolist()
    partners = covarying(np.hstack([areas.area, amounts]), design.subjects, len(features))
    return [
        {
            "feature": names[k],
            "ppm": feature.centre_ppm + offset_ppm,
            "spread_ppm": feature.spread_ppm,
            "multiplicity": feature.multiplicity,
            "couplings_hz": feature.couplings_hz,
            "width_hz": width_hz + feature.natural_hz,
            "samples": int(found[:, k].sum()),
            "median_area": float(usual_areas[k]),
            "replicate_cv": float(cvs[k]),
            "partners": [(labels[column], correlation) for column, correlation in partners[k]],
        }
        for k, feature in enumerate(features)
    ]


def _names(features: Sequence[Feature], offset_ppm: float) -> list[str]:
    """Such as U1.234d, which R takes as a column's name unchanged."""
    names, seen = [], Counter[str]()
    for feature in features:
        name = f"U{feature.centre_ppm + offset_ppm:.3f}{feature.multiplicity}"
        seen[name] += 1
        names.append(name if seen[name] == 1 else f"{name}_{seen[name]}")
    return names
