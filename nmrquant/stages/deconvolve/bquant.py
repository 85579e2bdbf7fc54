"""Search each spectrum for the multiplets' positions, reduce it, then select each group's compounds."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from math import ceil
from typing import Any, NamedTuple

import numpy as np

from nmrquant.binning import Signal
from nmrquant.errors import DataError
from nmrquant.fitting.bquant.group import Group
from nmrquant.fitting.bquant.identity import LEAST_ODDS, pooled_odds
from nmrquant.fitting.bquant.reduction import LEAST_WIDTHS, Grid, choose_grid, inside
from nmrquant.fitting.bquant.result import revised_fit
from nmrquant.fitting.bquant.selection import Selection, select
from nmrquant.fitting.bquant.settings import LEAST_SPECTRA, BQuantSettings
from nmrquant.fitting.bquant.shifts import Profiles, group_candidates, multiplets_of, profiles_of, reduce_spectrum
from nmrquant.fitting.bquant.spectrum import Multiplets, ReducedSpectrum
from nmrquant.fitting.soundness.figures import examine
from nmrquant.fitting.template.fit import compute_leftovers, fit_sample
from nmrquant.fitting.template.plan import FitPlan, Sample
from nmrquant.fitting.template.results import SampleFit
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.pipeline.stage import Export
from nmrquant.pipeline.study import Study
from nmrquant.spectra import Floats, Integers
from nmrquant.stages.deconvolve import bquant_stored, stored
from nmrquant.stages.deconvolve.batman import Batman
from nmrquant.stages.deconvolve.bquant_scope import checked_groups, fitted_regions, groups_of, too_few
from nmrquant.stages.deconvolve.judging import Judge
from nmrquant.stages.deconvolve.planning import cohort_plan, stored_priors
from nmrquant.stages.deconvolve.samples import FitSamples

# So many spectra of a group, evenly spread, set its bins and its usual positions. More change them little.
EXAMPLES = 24


@dataclass(frozen=True)
class GroupPlan:
    """What the spectra of one group are reduced with."""

    plan: FitPlan
    offered: Integers
    multiplets: Multiplets
    grid: Grid


class Task(NamedTuple):
    """One group."""

    grid: Grid
    # Of each region to fit.
    cells: dict[str, Integers]
    multiplets: Multiplets
    spectra: list[ReducedSpectrum]
    log_odds: Floats


class BQuant(Batman):
    def exports(self) -> Mapping[str, Export]:
        return {
            "identifications": bquant_stored.export_identifications,
            "models": bquant_stored.export_models,
            "identified": bquant_stored.export_identified,
            **super().exports(),
        }

    def inputs(self, study: Study) -> dict[str, Any]:
        regions = [
            [name, bins.low_ppm.tolist(), bins.high_ppm.tolist()] for name, bins in fitted_regions(study).items()
        ]
        return super().inputs(study) | {"deconvolve.regions": regions, "sample groups": checked_groups(study)}

    def describe(self, study: Study) -> str:
        sizes = ", ".join(str(len(samples)) for samples in checked_groups(study).values())
        return f"{super().describe(study)}, selected in groups of {sizes} spectra"

    def run(self, job: Job) -> None:
        cohort = job.spectra()
        plan = cohort_plan(job, cohort)
        search = partial(_search, plan=plan)
        fits = job.compute("Searching", search, cohort.samples, FitSamples(job.study, cohort))
        job.out.add_shared(priors=stored_priors(job, cohort, plan))
        requested = tuple(plan.library[row] for row in plan.rows)
        plan = replace(plan, library=requested, candidates=requested, requested=None, pilots=None)
        stored.add_plan(job.out, plan.library, cohort.ppm, method="bquant")
        Groups(job, cohort, plan, fits).select_and_store()


class Groups:
    """The steps after the search."""

    def __init__(self, job: Job, cohort: PreprocessedCohort, plan: FitPlan, fits: Mapping[str, SampleFit]) -> None:
        self.job, self.cohort, self.fits, self.regions = job, cohort, fits, fitted_regions(job.study)
        self.joint, self.names = next(iter(self.regions)), [candidate.name for candidate in plan.library]
        self.judge, self.range_ppm = Judge(job, cohort), plan.settings.range_ppm
        self.samples = FitSamples(job.study, cohort)
        self.figures = {name: examine(self.samples(name), fit, plan) for name, fit in fits.items()}
        # An unsound spectrum joins no group, and keeps the fit of its search.
        sound = [name for name in fits if self.judge.may_be_pilot(name, self.figures[name])]
        searched = groups_of(job.study, sound)
        self.plans = {group: self._plan(plan, samples) for group, samples in searched.items()}
        self.group_of = {sample: group for group, samples in searched.items() for sample in samples}
        self.reduced = job.compute("Reducing", _reduce, sound, self._to_reduce)
        self.members = self._large_enough(groups_of(job.study, list(self.reduced)))

    def _large_enough(self, groups: dict[str, list[str]]) -> dict[str, list[str]]:
        small = {group: samples for group, samples in groups.items() if len(samples) < LEAST_SPECTRA}
        for group, samples in small.items():
            for sample in samples:
                self.job.fail(sample, f"others of its group failed or are unsound. {too_few(group, len(samples))}")
        self.job.require_survivors(len(groups) - len(small))
        return {group: samples for group, samples in groups.items() if group not in small}

    def _log_odds(self, samples: list[str]) -> Floats:
        return pooled_odds(np.array([[finding.log_odds for finding in self.fits[name].findings] for name in samples]))

    def _plan(self, plan: FitPlan, samples: list[str]) -> GroupPlan:
        examples = samples[:: ceil(len(samples) / EXAMPLES)]
        fits, signals = [self.fits[name] for name in examples], list(map(self._signal, examples))
        width_hz = float(np.median([fit.shape.width_hz for fit in fits]))
        grid = choose_grid(self.cohort.ppm, signals, self.regions[self.joint], width_hz)
        if empty := [name for name, bins in self.regions.items() if not inside(grid.ppm, bins).any()]:
            raise DataError(
                f"deconvolve.regions: {empty[-1]} is narrower than {LEAST_WIDTHS:g} lines of {width_hz:.1f} Hz, and a "
                "peak cannot be told from its baseline. Widen it."
            )
        offered = np.flatnonzero(self._log_odds(samples).max(axis=0) > LEAST_ODDS)
        plan = replace(plan, candidates=group_candidates(plan, fits))
        return GroupPlan(plan, offered, multiplets_of(plan, fits[0], grid.mhz), grid)

    def _signal(self, name: str) -> Signal:
        record = self.cohort.artifact.sample(name)
        return Signal(record["real"], record["noise"], record["mhz"])

    def _to_reduce(self, name: str) -> tuple[Sample, SampleFit, GroupPlan]:
        return self.samples(name), self.fits[name], self.plans[self.group_of[name]]

    def _task(self, group: str) -> Task:
        own, samples = self.plans[group], self.members[group]
        cells = {name: np.flatnonzero(inside(own.grid.ppm, bins)) for name, bins in self.regions.items()}
        spectra = [self.reduced[name][1] for name in samples]
        return Task(own.grid, cells, own.multiplets, spectra, self._log_odds(samples))

    def select_and_store(self) -> None:
        config = self.job.config
        select_all = partial(
            _select, settings=BQuantSettings(**config.deconvolve.bquant.model_dump()), seed=config.seed
        )
        selections = dict(
            self.job.compute("Sampling", select_all, list(self.members), self._task, self.members.__getitem__)
        )
        bquant_stored.add_selections(self.job, selections, self.names)
        for name in self.fits:
            if (group := self.group_of.get(name)) is None:
                self._store(name, self.fits[name])
            elif name in self.reduced and group in selections:
                verdicts = selections[group][self.joint].verdicts[self.members[group].index(name)]
                cells = self.plans[group].grid.cells
                self._store(name, revised_fit(self.fits[name], self.reduced[name][0], verdicts, cells))

    def _store(self, name: str, fit: SampleFit) -> None:
        sample = self.cohort[name]
        curves = compute_leftovers(self.samples(name), fit, self.range_ppm)
        values = stored.sample_values(fit, *curves, sample.span, len(self.cohort.ppm))
        self.job.out.add_sample(name, **values, **self.judge.values(name, self.figures[name]))


def _search(sample: Sample, plan: FitPlan) -> SampleFit:
    """The compounds without rows stay as they were fitted."""
    return fit_sample(sample, plan).select(plan.rows)


def _reduce(item: tuple[Sample, SampleFit, GroupPlan]) -> tuple[Profiles, ReducedSpectrum]:
    sample, fit, own = item
    profiles = profiles_of(sample, fit, own.plan, own.offered.tolist())
    return profiles, reduce_spectrum(sample, fit, profiles, own.grid)


def _select(task: Task, settings: BQuantSettings, seed: int) -> dict[str, Selection]:
    groups = ((name, Group(task.grid, task.spectra, task.multiplets, cells)) for name, cells in task.cells.items())
    return {name: select(group, task.log_odds, settings, np.random.default_rng(seed)) for name, group in groups}


METHOD = BQuant()
