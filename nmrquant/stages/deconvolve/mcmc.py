"""`inference: mcmc`: fit as for `fast`, then sample each spectrum, or each set of replicates."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial, reduce
from typing import Any

from nmrquant.fitting.mcmc.diagnostics import NOT_SAMPLED
from nmrquant.fitting.mcmc.replicate import Fitted
from nmrquant.fitting.mcmc.result import SampledFit, sample_fitted, sample_spectra
from nmrquant.fitting.mcmc.settings import SamplerSettings
from nmrquant.fitting.soundness.figures import FitFigures, examine
from nmrquant.fitting.template.edits.refit import apply_correction
from nmrquant.fitting.template.fit import compute_leftovers
from nmrquant.fitting.template.plan import FitPlan, Sample
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.sheet import listed
from nmrquant.pipeline.stage import Export
from nmrquant.pipeline.study import Study
from nmrquant.reporting.design import Design
from nmrquant.spectra import Floats
from nmrquant.stages.deconvolve import mcmc_stored, stored
from nmrquant.stages.deconvolve.batman import Batman
from nmrquant.stages.deconvolve.corrected import Changes, first_fit, outcome_of, stored_values
from nmrquant.stages.deconvolve.corrections import corrections_of
from nmrquant.stages.deconvolve.judging import Judge
from nmrquant.stages.deconvolve.planning import cohort_plan, stored_priors
from nmrquant.stages.deconvolve.samples import FitSamples

# The fit, what it leaves, the unknown part of that, the figures that test it, and the record of its corrections.
_Result = tuple[SampledFit, Floats, Floats, FitFigures, dict[str, Any]]


class Mcmc(Batman):
    def exports(self) -> Mapping[str, Export]:
        return {**super().exports(), "draws": mcmc_stored.export_draws, "arviz": mcmc_stored.export_arviz}

    def inputs(self, study: Study) -> dict[str, Any]:
        sets = replicate_sets(study, [source.name for source in study.sources]).values()
        return super().inputs(study) | {"replicates": sorted(names for names in sets if len(names) > 1)}

    def describe(self, study: Study) -> str:
        mcmc = study.config.deconvolve.mcmc
        return f"{super().describe(study)}; {mcmc.chains} x {mcmc.burn_in + mcmc.draws * mcmc.thin} iterations of MCMC"

    def run(self, job: Job) -> None:
        cohort = job.spectra()
        plan, judge = cohort_plan(job, cohort), Judge(job, cohort)
        spectra, corrections = FitSamples(job.study, cohort), corrections_of(job.study)
        job.out.add_shared(priors=stored_priors(job, cohort, plan))
        stored.add_plan(job.out, [plan.library[row] for row in plan.rows], cohort.ppm)
        settings = job.config.deconvolve.mcmc.model_dump(exclude={"join_replicates"})
        sample = partial(_sample, plan=plan, settings=SamplerSettings(**settings))

        def run_chains(sets: dict[str, list[str]]) -> Mapping[str, dict[str, _Result]]:
            def load(first: str) -> list[tuple[Sample, Changes]]:
                return [(spectra(name), Changes.of(corrections, name)) for name in sets[first]]

            return job.compute("Sampling", sample, list(sets), load, sets.__getitem__)

        # A correction of one spectrum must not change the amounts of its replicates.
        sets = replicate_sets(job.study, cohort.samples)
        sets = _apart(sets, lambda name: judge.may_be_pilot(name) and not Changes.of(corrections, name))
        results = run_chains(sets)
        figures = {name: each[3] for first in results if len(sets[first]) > 1 for name, each in results[first].items()}
        if not all(judge.may_be_pilot(*pair) for pair in figures.items()):
            finished = {first: sets[first] for first in results}
            sets = _apart(finished, lambda name: judge.may_be_pilot(name, figures.get(name)))
            results = run_chains(sets)
        first_of = {name: first for first in results for name in sets[first]}
        unconverged, apart = {}, []
        for name in filter(first_of.__contains__, cohort.samples):
            sampled, unassigned, unknown, own_figures, review = results[first_of[name]][name]
            values = stored.sample_values(sampled.fit, unassigned, unknown, cohort[name].span, len(cohort.ppm)) | review
            job.out.add_sample(name, **values, **mcmc_stored.sample_values(sampled), **judge.values(name, own_figures))
            if count := sum(each.unconverged for each in sampled.convergence):
                unconverged[name] = count
            if (sampled.exchange_rates == 0).any():
                apart.append(name)
        _warn(job, unconverged, apart, [name for name, first in first_of.items() if len(sets[first]) > 1])


def replicate_sets(study: Study, samples: Sequence[str]) -> dict[str, list[str]]:
    """The spectra that share their amounts, in the order of their names, by the first. Most sets have one."""
    if not study.config.deconvolve.mcmc.join_replicates:
        return {name: [name] for name in samples}
    everyone = [source.name for source in study.sources]  # a link may run through a spectrum that failed
    origins = dict(zip(everyone, Design.of(everyone, study.sheet.rows).origins, strict=True))
    sets: dict[int, list[str]] = {}
    for name in samples:
        sets.setdefault(origins[name], []).append(name)
    return {min(names): sorted(names) for names in sets.values()}


def _apart(sets: dict[str, list[str]], is_sound: Callable[[str], bool]) -> dict[str, list[str]]:
    """An unsound spectrum shares its amounts with no other."""
    parts = []
    for names in sets.values():
        sound = list(filter(is_sound, names))
        parts += [sound, *([name] for name in names if name not in sound)]
    return {names[0]: names for names in parts if names}


def _sample(items: list[tuple[Sample, Changes]], plan: FitPlan, settings: SamplerSettings) -> dict[str, _Result]:
    """A spectrum that has corrections is alone in `items`."""
    samples, changes = [sample for sample, _ in items], items[0][1]
    if changes:
        return {samples[0].name: _sample_corrected(samples[0], changes, plan, settings)}
    pairs = zip(samples, sample_spectra(samples, plan, settings), strict=True)
    return {sample.name: _build_result(sample, sampled, plan, {}) for sample, sampled in pairs}


def _sample_corrected(sample: Sample, changes: Changes, plan: FitPlan, settings: SamplerSettings) -> _Result:
    """Run the chains from the corrected fit. A compound that was set or ruled out keeps the reviewer's value."""
    first = first_fit(sample, changes.adjustment, plan)
    last = reduce(apply_correction, changes.corrections, first)
    record = stored_values(outcome_of(first, last, changes), plan, plan.rows, slice(None), len(sample.excluded))
    [sampled] = sample_fitted([Fitted(last.whole)], settings, plan.seed)
    findings, convergence = list(sampled.fit.findings), list(sampled.convergence)
    for row, index in enumerate(plan.rows):
        if index in last.areas or index in last.absent:
            findings[row], convergence[row] = last.findings[index], NOT_SAMPLED
    sampled = replace(sampled, fit=replace(sampled.fit, findings=tuple(findings)), convergence=tuple(convergence))
    return _build_result(last.whole.sample, sampled, plan, {"review": record["review"]})


def _build_result(sample: Sample, sampled: SampledFit, plan: FitPlan, review: dict[str, Any]) -> _Result:
    return (
        sampled,
        *compute_leftovers(sample, sampled.fit, plan.settings.range_ppm),
        examine(sample, sampled.fit, plan),
        review,
    )


def _warn(job: Job, unconverged: dict[str, int], apart: list[str], joined: list[str]) -> None:
    if job.config.deconvolve.mcmc.priors == "paper":
        job.note("The paper's priors allow for no template error, so on measured spectra the intervals are too narrow.")
    if joined:
        job.note(
            "Replicates were fitted with shared amounts, so their agreement is no measure of repeatability: "
            f"{listed(joined)}. To fit them apart, remove deconvolve.mcmc.join_replicates."
        )
    if unconverged:
        job.note(
            f"The chains have not converged on {sum(unconverged.values())} of the amounts in "
            f"{listed(list(unconverged))}. See the `converged` column of concentrations.csv. To run longer, raise "
            "deconvolve.mcmc.thin."
        )
    if apart:
        job.note(
            f"Two temperatures never exchanged states in {listed(apart)}. Bring deconvolve.mcmc.temperatures closer."
        )


METHOD = Mcmc()
