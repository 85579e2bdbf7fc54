"""What a review adds to the results: a mark on each value that it touched, and a log of its entries."""

import logging
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from nmrquant.artifacts import Artifact, digest, write_csv
from nmrquant.config.corrections import Entry
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.sheet import listed
from nmrquant.pipeline.study import Study
from nmrquant.stages.deconvolve.corrections import Corrections, Matched, corrections_of

log = logging.getLogger(__name__)

REVIEW_COLUMNS = ("review", "review_comment")
# An accepted value may move by this share, or by half its detection limit, and still be the one that was seen.
SAME_VALUE = 0.1
MOST_WARNINGS = 5


def review_inputs(study: Study) -> dict[str, Any]:
    entries = [[each.entry.plain(), each.refusal] for each in corrections_of(study).matched]
    return {"the review": digest(entries) if entries else None}


class Review:
    def __init__(self, study: Study, corrections: Corrections, fits: Artifact) -> None:
        self.corrections, self.fits, self._study = corrections, fits, study
        compounds = fits.shared["compounds"] if corrections.matched else ()
        self._rows = {compound: row for row, compound in enumerate(compounds)}

    def marked(self, sample: str, values: dict[str, Any]) -> dict[str, Any]:
        """With `review`, a list of (row, marks, comment). A rejected value keeps its number, but claims nothing."""
        if not self.corrections.matched:
            return values
        record, marks, comments = self.fits.sample(sample), defaultdict(list), defaultdict(list)
        changed = record.get("review", {"corrected": [], "refitted": []})
        for row in sorted({*changed["corrected"], *changed["refitted"]}):
            marks[row].append("corrected" if row in changed["corrected"] else "refitted")
        for each in self.corrections.usable:
            if each.entry.comment and each.entry.covers(sample) and each.compound in self._rows:
                comments[self._rows[each.compound]].append(each.entry.comment)
        for row, each in self._decisions(sample).items():
            is_rejected = each.entry.action == "reject"
            marks[row].append("rejected" if is_rejected else "outdated" if self._outdated(each, record) else "accepted")
        rejected = {row for row, own in marks.items() if "rejected" in own}
        statuses = [
            "ambiguous" if row in rejected and status != "not_observable" else status
            for row, status in enumerate(values["statuses"])
        ]
        review = [
            (row, " ".join(marks[row]), "; ".join(dict.fromkeys(comments[row]))) for row in sorted({*marks, *comments})
        ]
        return values | {"statuses": statuses, "review": review} | self._without_ratios(values, rejected)

    def reports(self, sample: str) -> Iterator[tuple[Matched, bool, str]]:
        """For the entries that concern it: whether each was applied, and what speaks against it."""
        record = self.fits.sample(sample)
        stored = record["review"]["reports"] if "review" in record else []
        for each, (applied, problem) in zip(self.corrections.of_fit(sample), stored, strict=True):
            yield each, applied, problem
        for each in self._decisions(sample).values():
            if self._outdated(each, record):
                yield each, False, "the value has changed since it was accepted"

    def entries(self, samples: Iterable[str]) -> list[dict[str, Any]]:
        """Each entry's keys, with `applied` and `problem`."""
        samples, found = list(samples), defaultdict[int, list[tuple[str, bool, str]]](list)
        named, fitted = {each.entry.sample for each in self.corrections.usable}, set(samples)
        for sample in samples:
            for each, applied, problem in self.reports(sample) if named & {None, sample} else ():
                found[id(each)] += [(sample, applied, problem)] * bool(problem)
        rows = []
        for each in self.corrections.matched:
            refusal, troubles = each.refusal or self._lacking(each, fitted), found[id(each)]
            refused = sum(not applied for _, applied, _ in troubles)
            where = "" if each.entry.sample else f" ({listed([sample for sample, _, _ in troubles])})"
            problem = refusal or (troubles[0][2] + where if troubles else "")
            applied = not refusal and refused < (1 if each.entry.sample else len(samples))
            rows.append(each.entry.plain() | {"applied": applied, "problem": problem})
        return rows

    def store(self, job: Job, samples: Iterable[str]) -> None:
        if not self.corrections.matched:
            return
        entries, path = self.entries(samples), job.config.deconvolve.corrections
        job.out.add_shared(review_log=entries)
        log.info("  Entries of %s: %d", path, len(entries))
        troubled = [entry for entry in entries if entry["problem"]]
        for entry in troubled[:MOST_WARNINGS]:
            job.note(
                f"{described(entry)} {'is doubtful' if entry['applied'] else 'was not applied'}: {entry['problem']}."
            )
        if troubled:
            job.note(f"Corrections that no longer fit: {len(troubled)}. See review.csv, and mend them in {path}.")

    def _decisions(self, sample: str) -> dict[int, Matched]:
        """By row. A sample's own stands above one for all."""
        decisions = [
            each
            for each in self.corrections.usable
            if each.entry.action in ("accept", "reject") and each.entry.covers(sample)
        ]
        ordered = sorted(decisions, key=lambda each: each.entry.sample is not None)
        return {self._rows[each.compound]: each for each in ordered if each.compound in self._rows}

    def _outdated(self, each: Matched, record: Mapping[str, Any]) -> bool:
        if each.entry.action != "accept" or each.entry.area is None:
            return False
        area, _, _, lod, _ = record["estimates"][self._rows[each.compound]]
        return not abs(area - each.entry.area) <= max(SAME_VALUE * each.entry.area, lod / 2)

    def _lacking(self, each: Matched, fitted: set[str]) -> str:
        if each.entry.sample is not None and each.entry.sample not in fitted:
            return "the sample failed"
        return "the results have no row for it" if each.compound and each.compound not in self._rows else ""

    def _without_ratios(self, values: dict[str, Any], rejected: set[int]) -> dict[str, Any]:
        name = self._study.config.quantify.ratio_to
        if not name or self._rows.get(self._study.library.find(name).name) not in rejected:
            return {}
        note = "; ".join(filter(None, [values["note"], f"no ratios, as {name} was rejected"]))
        return {"ratios": values["ratios"] * np.nan, "note": note}


def described(entry: Mapping[str, Any]) -> str:
    """Such as: The entry `move` for Glycine in s07."""
    what = f" for {entry['metabolite']}" if "metabolite" in entry else ""
    return f"The entry `{entry['action']}`{what} in {entry.get('sample', 'all samples')}"


def review_cells(artifact: Artifact, sample: str) -> list[tuple[str, str]] | None:
    """REVIEW_COLUMNS for each metabolite; None if the study has no review."""
    if "review_log" not in artifact.shared:
        return None
    record = artifact.sample(sample)
    cells = [("", "")] * record.shape("estimates")[0]
    for row, marks, comment in record["review"]:
        cells[row] = marks, comment
    return cells


def export_review(artifact: Artifact, path: Path) -> None:
    header = (*(key for key in Entry.model_fields if key != "with_all"), "applied", "problem")
    write_csv(path, header, ([entry.get(key) for key in header] for entry in artifact.shared.get("review_log", ())))
