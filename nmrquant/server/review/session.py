"""What the page can ask of a review. Each answer is plain data."""

import base64
import threading
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from nmrquant.errors import DataError, NmrquantError
from nmrquant.fitting.template.edits.adjustment import Adjustment
from nmrquant.fitting.template.edits.suggestions import suggest_owners
from nmrquant.library.multiplicity import multiplicity
from nmrquant.reporting.table import ESTIMATES, RATIOS
from nmrquant.reporting.traces import pack_traces
from nmrquant.server.errors import Refusal
from nmrquant.server.review.edits import Edit, edited, remove_entry
from nmrquant.server.review.ledger import Direction, Ledger
from nmrquant.server.review.project import Project
from nmrquant.server.review.results import Results, SampleView
from nmrquant.server.review.updating import Update
from nmrquant.stages.deconvolve.corrected import Changes
from nmrquant.stages.deconvolve.corrections import Corrections
from nmrquant.stages.report.metabolites import library_facts

Answer = dict[str, Any]


class Session:
    """Samples are numbered as in the page. Requests come from several threads."""

    def __init__(self, project: Project) -> None:
        self.project, self._ledger, self._lock = project, Ledger(project.corrections_path), threading.RLock()
        self._threads = threadpool_limits(1)
        self._update: Update | None = None
        self._results: Results | None = None
        self._report_stamp = 0
        self.latest()

    def close(self) -> None:
        if self._update and self._update.is_running:
            self._update.stop()
        self._replace(None)
        self._threads.restore_original_limits()

    def latest(self) -> Results:
        """For a page that is opening: the results of a run that has finished since, or else those at hand."""
        with self._lock:
            if self._update and self._update.is_running:
                raise Refusal(503, "The tables are being updated. Reload the page when that has finished.")
            if self._results is None:
                self._replace(Results(self.project.current_study()))
            elif _stamp(self._results) != self._report_stamp:
                with suppress(NmrquantError):
                    self._replace(Results(self.project.current_study()))
            assert self._results is not None
            return self._results

    def results(self, edition: str) -> Results:
        if (results := self._results) is None or results.edition != edition:
            raise Refusal(410, "A run has renewed the results since this page was opened. Reload it.")
        return results

    def tables_are_behind(self) -> bool:
        with self._lock, suppress(NmrquantError, Refusal):
            return self.latest().entries != self._ledger.read().entries
        return False

    def state(self, results: Results, tab_id: str = "") -> Answer:
        with self._lock:
            revision, entries = self._ledger.read()
            steps = {f"can_{each}": self._ledger.can_step(tab_id, each) for each in ("undo", "redo")}
        corrections = Corrections(results.study, entries)
        results.add_rows(corrections)
        rows = {results.plan.library[index].compound.name: row for row, index in enumerate(results.rows)}
        added = [results.plan.library[index] for index in results.rows[results.stored_rows :]]
        return steps | {
            "revision": revision,
            "entries": [
                {"keys": each.entry.plain(), "row": rows.get(each.compound or ""), "refusal": each.refusal}
                for each in corrections.matched
            ],
            "added_rows": [{"name": each.name} | library_facts(each.compound) for each in added],
        }

    def sample(self, results: Results, number: int, refit: bool = False, tab_id: str = "") -> Answer:
        with self._lock:
            revision, entries = self._ledger.read()
        name = _fitted_name(results, number)
        try:
            view = results.view(name, Corrections(results.study, entries), refit)
        except DataError as error:
            view = results.failed_view(str(error))
        return {"state": self.state(results, tab_id), "view": _view_data(number, revision, view)}

    def edit(self, results: Results, revision: str, number: int, edits: Sequence[Edit], tab_id: str = "") -> Answer:
        """Nothing is saved unless the sample can be fitted with it."""
        name = _fitted_name(results, number)
        with self._lock:
            entries = earlier = self._ledger.checked(revision)
        for edit in edits:
            entries = edited(results, entries, name, edit)
        view = results.view(name, Corrections(results.study, entries))
        for place, (applied, problem) in view.reports.items():
            if not applied and entries[place] not in earlier:
                raise Refusal(422, f"{entries[place].metabolite}: {problem}.")
        with self._lock:
            self._ledger.change(revision, entries, tab_id)
            revision = self._ledger.read().revision
        return {"state": self.state(results, tab_id), "view": _view_data(number, revision, view)}

    def remove(self, results: Results, revision: str, place: int, tab_id: str) -> Answer:
        with self._lock:
            entries = self._ledger.checked(revision)
            if place >= len(entries):
                raise Refusal(404, f"There are only {len(entries)} entries.")
            self._ledger.change(revision, remove_entry(results, entries, place), tab_id)
        return {"state": self.state(results, tab_id)}

    def step(self, results: Results, revision: str, direction: Direction, tab_id: str) -> Answer:
        with self._lock:
            self._ledger.step(revision, tab_id, direction)
        return {"state": self.state(results, tab_id)}

    def prepare(self, results: Results, numbers: Sequence[int]) -> None:
        corrections, names = self._corrections(results), [sample_name(results, number) for number in numbers]
        results.fits.prepare((name, corrections.adjustment(name)) for name in names if name in results.stored)

    def suggestions(self, results: Results, number: int, ppm: float) -> list[Answer]:
        name, corrections = _fitted_name(results, number), self._corrections(results)
        state, found = results.fits.state(name, Changes.of(corrections, name)), []
        for each in suggest_owners(state.whole, ppm):
            candidate, finding = results.plan.library[each.compound], state.findings[each.compound]
            label, group = list(candidate.compound.groups.items())[each.group]
            found.append(
                {
                    "metabolite": candidate.name,
                    "multiplet": label,
                    "pattern": f"{group.protons:.2g}H {multiplicity(candidate.compound, group)}",
                    "position_ppm": each.position_ppm,
                    "from_expected_ppm": each.from_expected_ppm,
                    "share": each.share,
                    "score": each.score,
                    "now": finding.verdict.status if np.isfinite(finding.log_odds) else None,
                }
            )
        return found

    def preview(self, results: Results, number: int, adjustment: Adjustment) -> bytes:
        sample = results.cohort[sample_name(results, number)]
        return pack_traces(adjustment.applied(sample.spectrum), sample.noise)

    def start_update(self) -> Answer:
        """The artifacts are closed meanwhile, for Windows replaces no file that is open."""
        with self._lock:
            if not (self._update and self._update.is_running):
                self._replace(None)
                self._update = Update(self.project.run_command())
            return self._update.progress()

    def update_progress(self) -> Answer:
        return self._update.progress() if self._update else {"running": False, "failed": False, "log": []}

    def _corrections(self, results: Results) -> Corrections:
        with self._lock:
            return Corrections(results.study, self._ledger.read().entries)

    def _replace(self, results: Results | None) -> None:
        if self._results:
            self._results.close()
        self._results, self._report_stamp = results, _stamp(results) if results else 0


def sample_name(results: Results, number: int) -> str:
    if not 0 <= number < len(results.samples):
        raise Refusal(404, f"There is no sample number {number}.")
    return results.samples[number]


def _fitted_name(results: Results, number: int) -> str:
    if (name := sample_name(results, number)) not in results.stored:
        raise Refusal(422, f"{name} has no fit to correct. failures.csv gives the cause.")
    return name


def _stamp(results: Results) -> int:
    path = results.study.artifact_path("report")
    return path.stat().st_mtime_ns if path.exists() else 0


def _view_data(number: int, revision: str, view: SampleView) -> Answer:
    values = view.values
    columns = dict(zip(ESTIMATES, values["estimates"].T, strict=True))
    columns |= zip(RATIOS, values["ratios"].T, strict=True) if "ratios" in values else ()
    return {
        "sample": number,
        "revision": revision,
        "numbers": {key: [x if np.isfinite(x) else None for x in each.tolist()] for key, each in columns.items()},
        "statuses": values["statuses"][: view.fitted_rows],
        "note": values["note"],
        "departs": view.departs,
        "review": values.get("review", []),
        "problems": {place: problem for place, (_, problem) in view.reports.items()},
        "traces": view.traces and base64.b64encode(view.traces).decode(),
    }
