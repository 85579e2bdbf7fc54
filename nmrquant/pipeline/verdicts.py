"""Each sample's verdict as the artifacts store it, and quality.csv, to which every stage adds."""

import logging
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import nan
from pathlib import Path
from typing import Any

from nmrquant.artifacts import Artifact, write_csv
from nmrquant.errors import DataError
from nmrquant.pipeline.folder import ResultsFolder, is_run_output
from nmrquant.pipeline.sheet import listed
from nmrquant.processing.doubts import Doubt, Soundness, causes, soundness

log = logging.getLogger(__name__)

JUDGING_STAGES = ("preprocess", "deconvolve", "quantify")
# The fit's figures, by their columns in quality.csv.
FIT_COLUMNS = {
    "explained_share": "explained_share",
    "unsupported_share": "unsupported_share",
    "standard_misfit": "standard_misfit",
    "line_spread_hz": "line_spread_hz",
    "apparent_ph": "ph",
}
_MOST_CAUSES = 5


@dataclass(frozen=True)
class SampleVerdict:
    doubts: tuple[Doubt, ...] = ()
    accepted: bool = False
    fit_figures: Mapping[str, float | None] = field(default_factory=dict)

    @property
    def soundness(self) -> Soundness:
        return soundness(self.doubts, self.accepted)

    @property
    def cause(self) -> str:
        """What makes the sample unsound, with the remedy."""
        return causes(doubt for doubt in self.doubts if doubt.condemns)

    @property
    def for_areas(self) -> SampleVerdict:
        """As it stands for bins and regions, which need no templates."""
        return replace(self, doubts=tuple(doubt for doubt in self.doubts if not doubt.templates_only))

    @property
    def note(self) -> str:
        prefix = {"unsound": "unsound sample: ", "accepted": "accepted, although "}.get(self.soundness, "")
        return prefix + causes(self.doubts)


def stored_doubts(record: Mapping[str, Any]) -> tuple[Doubt, ...]:
    """Artifacts of release 0.1.0 hold none."""
    return tuple(Doubt(**each) for each in record["doubts"]) if "doubts" in record else ()


def verdict_of(sample: str, artifacts: Sequence[Artifact]) -> SampleVerdict:
    """From the artifacts of JUDGING_STAGES, in that order. A later one may repeat an earlier one's doubts."""
    doubts: tuple[Doubt, ...] = ()
    figures: Mapping[str, float | None] = {}
    accepted = False
    for artifact in (each for each in artifacts if sample in each):
        record, made = artifact.sample(sample), artifact.provenance
        earlier = () if made.stage == "quantify" else doubts
        doubts = tuple(dict.fromkeys(earlier + stored_doubts(record)))
        if made.inputs.get("deconvolve.method") == "localized":
            doubts = tuple(doubt for doubt in doubts if not doubt.templates_only)
        accepted = is_accepted(sample, made.inputs.get("deconvolve.accept_unsound", ()))
        figures = record.get("fit_figures", figures)
    return SampleVerdict(doubts, accepted, figures)


def read_verdicts(artifact: Artifact) -> dict[str, SampleVerdict]:
    """Of its samples. Those of bin.h5, which stores none, come from the up-to-date artifacts beside it."""
    if artifact.provenance.stage in JUDGING_STAGES:
        return {name: verdict_of(name, [artifact]) for name in artifact.samples}
    with ResultsFolder(artifact.path.parent) as results:
        artifacts = list(results.current(JUDGING_STAGES)) if is_run_output(artifact) else []
        verdicts = {name: verdict_of(name, artifacts) for name in artifact.samples}
    return verdicts if len(artifacts) > 1 else {name: verdict.for_areas for name, verdict in verdicts.items()}


def list_unsound(artifact: Artifact) -> list[str]:
    return [name for name, verdict in read_verdicts(artifact).items() if verdict.soundness == "unsound"]


def without_unsound(artifact: Artifact) -> Artifact:
    """For a layout that cannot mark a sample. Raises DataError if no sample is left."""
    unsound = list_unsound(artifact)
    if len(unsound) == len(artifact.samples):
        causes_text = " ".join(unsound_warnings(read_verdicts(artifact)))
        raise DataError(f"{artifact.path} has no sound sample to export. {causes_text}")
    if unsound:
        log.warning("Left out, because they are unsound: %s.", listed(unsound))
    return artifact.exclude_samples(set(unsound))


def is_accepted(sample: str, accept_unsound: str | Sequence[str]) -> bool:
    return accept_unsound == "all" if isinstance(accept_unsound, str) else sample in accept_unsound


def read_quality(preprocessed: Artifact) -> list[dict[str, Any]]:
    """The rows of quality.csv, with the verdicts of the later artifacts in the directory that are up to date."""
    with ResultsFolder(preprocessed.path.parent) as results:
        later = list(results.current(JUDGING_STAGES[1:])) if is_run_output(preprocessed) else []
        return [_build_quality_row(name, [preprocessed, *later]) for name in preprocessed.samples]


def export_quality(preprocessed: Artifact, path: Path) -> None:
    rows = read_quality(preprocessed)
    write_csv(path, list(rows[0]), (list(row.values()) for row in rows))


def _build_quality_row(name: str, artifacts: Sequence[Artifact]) -> dict[str, Any]:
    record, verdict = artifacts[0].sample(name), verdict_of(name, artifacts)
    row = {"sample": name, **record["quality"]} | ({"status": "warning"} if verdict.soundness == "unsound" else {})
    if "doubts" not in record:  # release 0.1.0
        return row
    figures = {column: verdict.fit_figures.get(key) for column, key in FIT_COLUMNS.items()}
    rounded = {column: nan if figure is None else round(figure, 3) for column, figure in figures.items()}
    return row | rounded | {"verdict": verdict.soundness, "verdict_cause": causes(verdict.doubts)}


def unsound_warnings(verdicts: Mapping[str, SampleVerdict]) -> Iterator[str]:
    """One for each cause."""
    by_cause = defaultdict(list)
    for name, verdict in verdicts.items():
        if verdict.soundness == "unsound":
            by_cause[verdict.cause].append(name)
    for cause, names in list(by_cause.items())[:_MOST_CAUSES]:
        yield f"{listed(names, 5)} {'is' if len(names) == 1 else 'are'} unsound: {cause}."
    if rest := [name for names in list(by_cause.values())[_MOST_CAUSES:] for name in names]:
        yield f"Also unsound, for the causes in quality.csv: {listed(rest, 5)}."
