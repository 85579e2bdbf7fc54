"""One sample's fit with the user's corrections, and what deconvolve.h5 stores of it.

A run and a review both go through here, so they give the same numbers.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

from nmrquant.artifacts import Artifact
from nmrquant.fitting.soundness.figures import FitFigures, examine
from nmrquant.fitting.template.edits.adjustment import Adjustment
from nmrquant.fitting.template.edits.corrections import Correction
from nmrquant.fitting.template.edits.outlines import Outlines, build_outlines
from nmrquant.fitting.template.edits.refit import ReviewedFit, apply_correction, find_objection
from nmrquant.fitting.template.fit import compute_leftovers, fit_spectrum
from nmrquant.fitting.template.plan import FitPlan, Sample
from nmrquant.fitting.template.results import SampleFit
from nmrquant.pipeline.preprocessed import PreprocessedSample
from nmrquant.spectra import Floats
from nmrquant.stages.deconvolve import stored
from nmrquant.stages.deconvolve.corrections import Corrections
from nmrquant.stages.deconvolve.rows import other_matches


@dataclass(frozen=True)
class Changes:
    """What the user has said of one sample's fit."""

    adjustment: Adjustment | None = None
    corrections: tuple[Correction, ...] = ()

    @classmethod
    def of(cls, corrections: Corrections, sample: str) -> Changes:
        return cls(corrections.adjustment(sample), tuple(each.as_correction() for each in corrections.of_fit(sample)))

    def __bool__(self) -> bool:
        return bool(self.adjustment or self.corrections)


@dataclass(frozen=True)
class Outcome:
    fit: SampleFit
    unassigned: Floats
    unknown: Floats
    figures: FitFigures
    outlines: Outlines
    changes: Changes
    # For each correction, whether it was applied and what speaks against it.
    reports: tuple[tuple[bool, str], ...]
    # By candidate. The last were detected before any correction.
    corrected: tuple[int, ...]
    refitted: tuple[int, ...]
    first_detected: tuple[int, ...]


def first_fit(sample: Sample, adjustment: Adjustment | None, plan: FitPlan) -> ReviewedFit:
    adjusted = replace(sample, spectrum=adjustment.applied(sample.spectrum)) if adjustment else sample
    return ReviewedFit(fit_spectrum(adjusted, plan))


def corrected_fit(item: tuple[Sample, Changes], plan: FitPlan) -> Outcome:
    sample, changes = item
    first = first_fit(sample, changes.adjustment, plan)
    return outcome_of(first, reduce(apply_correction, changes.corrections, first), changes)


def outcome_of(first: ReviewedFit, last: ReviewedFit, changes: Changes) -> Outcome:
    fit, sample, plan = last.fit, last.whole.sample, last.whole.plan
    refusals = zip(changes.corrections, last.refusals, strict=True)
    reports = tuple((not refusal, refusal or find_objection(last, correction)) for correction, refusal in refusals)
    detected = {k for k, finding in enumerate(first.findings) if finding.verdict.status == "detected"}
    return Outcome(
        fit,
        *compute_leftovers(sample, fit, plan.settings.range_ppm),
        examine(sample, fit, plan),
        build_outlines(last.whole),
        changes,
        reports,
        *(tuple(sorted(each)) for each in (last.corrected, last.refitted, detected)),
    )


def stored_values(outcome: Outcome, plan: FitPlan, rows: Sequence[int], span: slice, points: int) -> dict[str, Any]:
    values = stored.sample_values(outcome.fit.select(rows), outcome.unassigned, outcome.unknown, span, points)
    values["sought_ppm"], values["sought_lines"] = outcome.outlines.select(rows)
    values["other_matches"] = other_matches(plan, outcome.fit, rows)
    if outcome.changes:
        values["review"] = {
            "adjustment": outcome.changes.adjustment,
            "reports": outcome.reports,
            "corrected": [row for row, k in enumerate(rows) if k in outcome.corrected],
            "refitted": [row for row, k in enumerate(rows) if k in outcome.refitted or outcome.changes.adjustment],
        }
    return values


def stored_adjustment(record: Mapping[str, Any]) -> Adjustment | None:
    given = record["review"]["adjustment"] if "review" in record else None
    return Adjustment(**given) if given else None


def as_fitted(sample: PreprocessedSample, fits: Artifact | None) -> PreprocessedSample:
    """With the phase and the axis that its fit was given."""
    adjustment = stored_adjustment(fits.sample(sample.name)) if fits and sample.name in fits else None
    return replace(sample, spectrum=adjustment.applied(sample.spectrum)) if adjustment else sample
