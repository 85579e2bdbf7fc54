"""What every fit of a study is told: the library's priors, corrected by pilot fits or by a saved cohort."""

from dataclasses import fields, replace
from functools import partial
from itertools import product
from statistics import median
from typing import Any

from nmrquant.artifacts import Artifact
from nmrquant.config.matrices import EXCHANGE_REGIONS_PPM
from nmrquant.features.broad import broad_regions
from nmrquant.fitting.soundness.figures import FitFigures, examine
from nmrquant.fitting.template.candidates import UNLISTED, Candidate
from nmrquant.fitting.template.cohort import MAX_PILOTS, MIN_SAMPLES, PilotTable, choose_pilots
from nmrquant.fitting.template.fit import fit_sample, learn_plan, plan_pilots
from nmrquant.fitting.template.plan import DEFAULT_RANGE_PPM, FitPlan, FitSettings, Sample
from nmrquant.fitting.template.results import SampleFit
from nmrquant.fitting.template.saved_priors import SavedPriors, apply_priors, save_priors
from nmrquant.library import Compound, Level
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.pipeline.sheet import listed
from nmrquant.pipeline.study import Study
from nmrquant.stages.deconvolve.judging import Judge
from nmrquant.stages.deconvolve.panel import (
    UNASKED,
    fitted_compounds,
    named_compounds,
    overrides,
    requested_compounds,
    reserve_compounds,
)
from nmrquant.stages.deconvolve.pilots import eligible_pilots
from nmrquant.stages.deconvolve.priors import named_priors
from nmrquant.stages.deconvolve.samples import FitSamples

# Outside the panel, a few of the additives and about one of the other compounds are expected in a sample.
ADDITIVE, FOREIGN = Level(prevalence=0.05), Level(prevalence=0.003)
# Patterns that were refined at one field do not suit another that differs by more than this share.
SAME_FIELD = 0.1


def library_plan(study: Study) -> FitPlan:
    """The candidates are in the order of the library's names, so that no list in the config changes a fit."""
    config, compounds, named = study.config, fitted_compounds(study), named_compounds(study)
    panel = study.library.panel(config.matrix)

    def build_candidate(name: str, compound: Compound, level: Level) -> Candidate:
        return Candidate.from_library(name, compound, level, config.matrix, config.deconvolve.shift_limit_ppm)

    offered = [
        build_candidate(name, compound, panel.compounds.get(compound.name, UNLISTED if name in named else UNASKED))
        for name, compound in compounds.items()
    ]
    reserve = [
        replace(build_candidate(compound.name, compound, ADDITIVE if compound.additive else FOREIGN), in_reserve=True)
        for compound in reserve_compounds(study)
    ]
    candidates = tuple(sorted([*offered, *reserve], key=lambda candidate: candidate.compound.name))
    indices, requested = (
        {each.compound.name: index for index, each in enumerate(candidates)},
        requested_compounds(study),
    )
    return FitPlan(
        candidates,
        candidates,
        panel.ph,
        panel.ph_spread,
        _choose_settings(study),
        tuple(override for override in overrides(study, requested) if override.sample is None),
        config.seed,
        broad_regions(config.matrix),
        tuple(indices[compound.name] for compound in requested.values()),
    )


def _choose_settings(study: Study) -> FitSettings:
    """A compound is named by all its multiplets, so in a known matrix `range_ppm` only limits what is reported."""
    config, (low, high) = study.config, study.config.deconvolve.range_ppm
    if config.matrix == "mixture":
        return FitSettings((low, high))
    exchange_regions = tuple(
        region
        for region in EXCHANGE_REGIONS_PPM
        if config.preprocess.exclude_ppm is None and region in config.excluded_ppm
    )
    return FitSettings((low, high), (min(low, DEFAULT_RANGE_PPM[0]), max(high, DEFAULT_RANGE_PPM[1])), exchange_regions)


def cohort_plan(job: Job, cohort: PreprocessedCohort) -> FitPlan:
    plan, fields_mhz = library_plan(job.study), _fields_mhz(cohort)
    for candidate, mhz in product(plan.library, sorted(set(map(round, fields_mhz)))):
        if not candidate.in_reserve and (warning := candidate.compound.field_warning(mhz)):
            job.note(warning)
    if priors := named_priors(job.study):
        return _saved_plan(job, plan, priors, fields_mhz)
    eligible = list(filter(Judge(job, cohort).may_be_pilot, eligible_pilots(job, cohort)))
    if job.config.deconvolve.share_shifts and len(eligible) >= MIN_SAMPLES:
        job.expect(min(len(eligible), MAX_PILOTS) + len(cohort.samples))
        fits = _fit_pilots(job, cohort, plan_pilots(plan), choose_pilots(eligible))
        return learn_plan(plan, fits) if len(fits) >= MIN_SAMPLES else plan
    return plan


def stored_priors(job: Job, cohort: PreprocessedCohort, plan: FitPlan) -> dict[str, object] | None:
    priors = named_priors(job.study) or save_priors(plan, job.config.matrix, median(_fields_mhz(cohort)))
    return priors.model_dump(mode="json") if priors else None


def stored_pilots(plan: FitPlan) -> dict[str, Any]:
    """A pilot's own priors leave it out, so a review needs them all to repeat its fit."""
    return {f"pilot_{field.name}": getattr(plan.pilots, field.name) for field in fields(PilotTable) if plan.pilots}


def load_plan(study: Study, fits: Artifact) -> FitPlan:
    """The plan under which an up-to-date deconvolve.h5 was fitted."""
    plan, shared = library_plan(study), fits.shared
    if shared["priors"]:
        plan, _ = apply_priors(plan, SavedPriors.model_validate(shared["priors"]))
    if "pilot_names" in shared:
        names, *arrays = (shared[f"pilot_{field.name}"] for field in fields(PilotTable))
        plan = replace(plan, pilots=PilotTable(tuple(names), *arrays))
    return plan


def examined_fit(sample: Sample, plan: FitPlan) -> tuple[SampleFit, FitFigures]:
    fit = fit_sample(sample, plan)
    return fit, examine(sample, fit, plan)


def _fields_mhz(cohort: PreprocessedCohort) -> list[float]:
    return [cohort.artifact.sample(name)["mhz"] for name in cohort.samples]


def _saved_plan(job: Job, plan: FitPlan, priors: SavedPriors, fields_mhz: list[float]) -> FitPlan:
    if other := [mhz for mhz in fields_mhz if abs(mhz / priors.mhz - 1) > SAME_FIELD]:
        job.note(
            f"deconvolve.priors were learned at {priors.mhz:.0f} MHz, and their widths and patterns may not suit "
            f"{other[0]:.0f} MHz. Learn priors on this spectrometer."
        )
    plan, unknown = apply_priors(plan, priors)
    if unknown:
        job.note(
            f"deconvolve.priors lack {listed(unknown)}, or were learned with other library entries for them. These "
            "keep the library's priors until you learn them again."
        )
    return plan


def _fit_pilots(job: Job, cohort: PreprocessedCohort, plan: FitPlan, names: list[str]) -> dict[str, SampleFit]:
    """A pilot that fails or is unsound is passed over here, and reported when its own turn comes."""
    fit, samples = partial(examined_fit, plan=plan), FitSamples(job.study, cohort)
    fits = job.pilots("Learning from pilot samples", fit, names, samples.as_pilot)
    judge = Judge(job, cohort)
    return {name: fit for name, (fit, figures) in fits.items() if judge.may_be_pilot(name, figures)}
