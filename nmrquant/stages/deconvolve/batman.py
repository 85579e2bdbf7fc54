"""Plan the fit, learn from pilot samples, then fit and store every spectrum."""

from dataclasses import asdict
from functools import partial
from typing import Any

from nmrquant.artifacts import digest
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.study import Study
from nmrquant.stages.deconvolve import stored
from nmrquant.stages.deconvolve.corrected import Changes, corrected_fit, stored_values
from nmrquant.stages.deconvolve.corrections import corrections_of
from nmrquant.stages.deconvolve.judging import Judge
from nmrquant.stages.deconvolve.method import Method
from nmrquant.stages.deconvolve.panel import fitted_compounds, overrides, requested_compounds, reserve_compounds
from nmrquant.stages.deconvolve.pilots import named_pilots
from nmrquant.stages.deconvolve.planning import cohort_plan, stored_pilots, stored_priors
from nmrquant.stages.deconvolve.priors import named_priors
from nmrquant.stages.deconvolve.rows import rows_of
from nmrquant.stages.deconvolve.samples import FitSamples


class Batman(Method):
    def inputs(self, study: Study) -> dict[str, Any]:
        compounds, config, priors = requested_compounds(study), study.config, named_priors(study)
        entries = [
            compound.model_dump(mode="json")
            for compound in (*fitted_compounds(study).values(), *reserve_compounds(study))
        ]
        return {
            "deconvolve.metabolites": list(compounds),
            "deconvolve.extra_metabolites": [],
            "rows for other finds": config.deconvolve.metabolites is None,
            "deconvolve.overrides": [asdict(override) for override in overrides(study, compounds)],
            "deconvolve.corrections": corrections_of(study).fit_inputs() or None,
            "deconvolve.learn_from": named_pilots(study),
            "deconvolve.priors": priors and digest(priors.model_dump(mode="json")),
            "matrix": config.matrix,
            "seed": config.seed,
            "library": digest([entries, study.library.panel(config.matrix).model_dump(mode="json")]),
        }

    def describe(self, study: Study) -> str:
        low, high = study.config.deconvolve.range_ppm
        return f"{len(requested_compounds(study))} metabolites, from {low:g} to {high:g} ppm"

    def run(self, job: Job) -> None:
        cohort = job.spectra()
        plan = cohort_plan(job, cohort)
        samples, corrections, judge = FitSamples(job.study, cohort), corrections_of(job.study), Judge(job, cohort)
        fits = job.compute(
            "Fitting",
            partial(corrected_fit, plan=plan),
            cohort.samples,
            lambda name: (samples(name), Changes.of(corrections, name)),
        )
        finds, named = set[int](), {each.compound for each in corrections.usable if not each.entry.is_decision}
        for name, outcome in fits.items() if job.config.deconvolve.metabolites is None else ():
            finds |= set(outcome.first_detected if judge.may_be_pilot(name, outcome.figures) else ())
        rows = rows_of(plan, finds | {k for k, each in enumerate(plan.library) if each.compound.name in named})
        stored.add_plan(job.out, [plan.library[k] for k in rows], cohort.ppm)
        job.out.add_shared(priors=stored_priors(job, cohort, plan), **stored_pilots(plan))
        if found := [plan.library[k].name for k in sorted(finds) if plan.library[k].in_reserve]:
            job.note(f"Found outside the panel, and given rows: {', '.join(found)}.")
        for name, outcome in fits.items():
            values = stored_values(outcome, plan, rows, cohort[name].span, len(cohort.ppm))
            job.out.add_sample(name, **values, **judge.values(name, outcome.figures))


METHOD = Batman()
