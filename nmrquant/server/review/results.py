"""The results of the last run, and any sample of them as the present corrections make it."""

import secrets
import threading
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cached_property
from typing import Any, cast

import numpy as np

from nmrquant.artifacts import Artifact
from nmrquant.config.corrections import Entry
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.pipeline.study import Study
from nmrquant.reporting.table import ESTIMATES, RATIOS
from nmrquant.reporting.traces import pack_traces
from nmrquant.server.review.fits import Fits
from nmrquant.server.review.overlay import Overlay, Values
from nmrquant.spectra import Floats
from nmrquant.stages.deconvolve.corrected import Changes, as_fitted, stored_values
from nmrquant.stages.deconvolve.corrections import Corrections
from nmrquant.stages.deconvolve.judging import Judge
from nmrquant.stages.deconvolve.planning import load_plan
from nmrquant.stages.deconvolve.samples import FitSamples
from nmrquant.stages.quantify.claims import Claims, require_scale
from nmrquant.stages.quantify.reviewed import Review
from nmrquant.stages.quantify.templates import TemplateQuantifier
from nmrquant.stages.report.curves import fit_of

_SAME_AMOUNT = 0.01


@dataclass(frozen=True)
class SampleView:
    # What quantify.h5 would hold.
    values: dict[str, Any]
    # By row: the fitted area of one proton, and what an area of 1 is in the results' unit.
    areas: Floats
    per_area: Floats
    # By the entry's place in the file: whether it was applied, and what speaks against it.
    reports: dict[int, tuple[bool, str]]
    # None where the stored curves still hold.
    traces: bytes | None
    # How many of the rows have been fitted in it.
    fitted_rows: int
    # Whether the fit here, before any correction, is another than the stored one.
    departs: bool = False


class Results(ExitStack):
    """It keeps the artifacts open, so a run that replaces them does not disturb it."""

    def __init__(self, study: Study) -> None:
        super().__init__()
        self.study, self.config, self.edition = study, study.config, secrets.token_hex(8)
        spectra, self.stored, quantified, self.report = (
            self.enter_context(Artifact(study.artifact_path(stage)))
            for stage in ("preprocess", "deconvolve", "quantify", "report")
        )
        self.cohort, self.samples = PreprocessedCohort(spectra, study.sheet), self.report.samples
        self.plan = load_plan(study, self.stored)
        self.fits = Fits(self.plan, FitSamples(study, self.cohort))
        self.callback(self.fits.close)
        self.candidates = {each.compound.name: index for index, each in enumerate(self.plan.library)}
        # Those of the stored fit, then any that corrections have added. The page numbers them alike.
        self.rows = [self.candidates[name] for name in self.stored.shared["compounds"]]
        self.stored_rows = len(self.rows)
        logged = quantified.shared.get("review_log", ())
        self.entries = tuple(Entry(**{key: each[key] for key in Entry.model_fields if key in each}) for each in logged)
        self._applied, self._lock = Corrections(study, self.entries), threading.RLock()
        self._overlay = self._new_overlay()
        self._quantifier: _Quantifier | None = None
        self._last_traces: tuple[object, bytes] = None, b""

    def stored_traces(self, name: str) -> bytes:
        if len(packed := self.report.sample(name)["traces"]):
            return packed.tobytes()
        return _traces(self.cohort, self.stored, name)

    def add_rows(self, corrections: Corrections) -> None:
        named = (self.candidates[each.compound] for each in corrections.usable if each.compound)
        with self._lock:
            if added := [index for index in dict.fromkeys(named) if index not in self.rows]:
                self.rows = [*self.rows, *added]
                self._overlay, self._quantifier = self._new_overlay(), None

    def view(self, name: str, corrections: Corrections, refit: bool = False) -> SampleView:
        """The stored fit serves unless the corrections differ from its own, or `refit` asks for the added rows."""
        self.add_rows(corrections)
        changes = Changes.of(corrections, name)
        outcome = self.fits.outcome(name, changes) if refit or changes != Changes.of(self._applied, name) else None
        departs = outcome is not None and self._departs(name, changes)
        with self._lock:
            overlay, fits = self._overlay, cast(Artifact, self._overlay)
            overlay.refitted = {}
            if outcome:
                values = stored_values(outcome, self.plan, self.rows, self.cohort[name].span, len(self.cohort.ppm))
                judged = Judge(cast(Job, self), self.cohort).values(name, outcome.figures)
                overlay.refitted[name] = Values.of(values | judged)
            self._quantifier = quantifier = self._quantifier or _Quantifier(cast(Job, _Inputs(self, fits)))
            require_scale(values := quantifier.values(name))
            review, places = Review(self.study, corrections, fits), list(map(id, corrections.matched))
            areas, _, _, limits, _ = overlay.sample(name)["estimates"].T
            return SampleView(
                review.marked(name, Claims(quantifier, {name: values}).values(name)),
                areas,
                np.asarray(values["estimates"])[:, 3] / limits,
                {places.index(id(each)): (applied, problem) for each, applied, problem in review.reports(name)},
                self._refitted_traces(name, changes) if outcome else None,
                len(self.rows) if outcome else self.stored_rows,
                departs,
            )

    def failed_view(self, cause: str) -> SampleView:
        count, nothing = len(self.rows), np.full((len(self.rows), len(ESTIMATES)), np.nan)
        values = {"estimates": nothing, "statuses": ["failed"] * count, "note": cause}
        values |= {"ratios": nothing[:, : len(RATIOS)]} if self.config.quantify.ratio_to else {}
        return SampleView(values, nothing[:, 0], nothing[:, 0], {}, None, count)

    def _departs(self, name: str, changes: Changes) -> bool:
        """Another processor rounds otherwise, and a search may then end elsewhere."""
        if changes.adjustment != self._applied.adjustment(name):
            return False
        record, first = self.stored.sample(name), self.fits.state(name, Changes(changes.adjustment))
        touched = record["review"]["refitted"] if "review" in record else []
        rows = [row for row in range(self.stored_rows) if row not in touched]
        here = [first.findings[self.rows[row]].verdict.amount for row in rows]
        return not np.allclose(here, record["estimates"][rows, 0], rtol=_SAME_AMOUNT, atol=0, equal_nan=True)

    def _refitted_traces(self, name: str, changes: Changes) -> bytes:
        """The last are kept, since a decision changes no curve."""
        if self._last_traces[0] != (key := (name, changes, len(self.rows))):
            self._last_traces = key, _traces(self.cohort, cast(Artifact, self._overlay), name)
        return self._last_traces[1]

    def _new_overlay(self) -> Overlay:
        return Overlay(self.stored, [self.plan.library[index] for index in self.rows])


class _Quantifier(TemplateQuantifier):
    """It is asked for one sample at a time, so what all share is kept."""

    def shared(self) -> dict[str, Any]:
        return self._shared

    @cached_property
    def _shared(self) -> dict[str, Any]:
        return super().shared()


class _Inputs:
    """The part of a `Job` that a quantifier reads."""

    def __init__(self, results: Results, fits: Artifact) -> None:
        self.study, self.config, self._cohort, self._fits = results.study, results.config, results.cohort, fits

    def open(self, stage: str) -> Artifact:
        return self._fits

    def spectra(self) -> PreprocessedCohort:
        return self._cohort

    def note(self, message: str) -> None:
        """The run has already said it."""


def _traces(cohort: PreprocessedCohort, fits: Artifact, name: str) -> bytes:
    sample = as_fitted(cohort[name], fits)
    return pack_traces(sample.spectrum, sample.noise, fit_of(sample, fits))
