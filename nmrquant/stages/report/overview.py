"""The top of the page: what ran, and what needs a look."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from importlib.metadata import version
from platform import python_version
from typing import Any

from nmrquant import __version__
from nmrquant.pipeline.stage import find_stage
from nmrquant.reporting.attention import Column, Concern, by_cause
from nmrquant.stages.report.features import MOST_GROUPS, groups_in
from nmrquant.stages.report.findings import Findings

_LIBRARIES = ("numpy", "scipy", "numba", "nmrglue", "pybaselines", "PyWavelets", "h5py")


def sample_concerns(found: Findings, columns: Sequence[Column]) -> Iterator[Concern]:
    artifacts, study = found.artifacts, found.study
    judged = [(sample, each) for sample, each in zip(found.samples, found.verdicts, strict=True) if each.cause]
    consequence = "Unsound, so none of its values is a claim" if found.fits else "Unsound"
    unsound = ((sample, consequence, _sentence(each.cause)) for sample, each in judged if not each.accepted)
    yield from (replace(concern, is_unsound=True) for concern in by_cause(unsound))
    failures = [failure for artifact in artifacts.values() for failure in artifact.failures]
    yield from by_cause(((each.sample, f"Failed in {each.stage}", each.cause) for each in failures), is_failure=True)
    yield from by_cause(
        (sample, "Unsound, but accepted in the config", _sentence(each.cause))
        for sample, each in judged
        if each.accepted
    )
    notes = zip(found.samples, found.each("quantify", "remark", ""), strict=True)
    yield from by_cause((sample, "A doubt about the calibration", _sentence(note)) for sample, note in notes if note)
    for column in columns:
        yield from column.concerns(found.samples)
    # Quantify's own note only points to those above.
    warnings = [note for stage, artifact in artifacts.items() if stage != "quantify" for note in artifact.notes]
    if found.samples:
        warnings += study.sheet.warnings
        if len(groups_in(study)) > MOST_GROUPS and not found.config.report.compare:
            warnings.append(f"There are over {MOST_GROUPS} groups, so OPLS-DA waits for a choice in report.compare.")
    yield from (Concern("samples", warning) for warning in warnings)


def _sentence(clause: str) -> str:
    return clause[0].upper() + clause[1:]


def overview(found: Findings, concerns: Sequence[Concern]) -> dict[str, Any]:
    stages = [
        {
            "name": name,
            "samples": len(artifact.samples),
            "description": find_stage(name).describe(found.study),
            "files": list(find_stage(name).published_of(artifact.provenance.inputs)),
        }
        for name, artifact in found.artifacts.items()
    ]
    versions = [f"nmrquant {__version__}", f"Python {python_version()}", *(f"{n} {version(n)}" for n in _LIBRARIES)]
    return {
        "title": found.config.report.title,
        "tiles": list(_tiles(found, concerns)),
        "stages": stages,
        "concerns": concerns,
        "skipped": found.study.skipped if found.samples else [],
        "versions": versions,
    }


def _tiles(found: Findings, concerns: Sequence[Concern]) -> Iterator[tuple[int, str, str]]:
    """(number, words, tone)."""
    named = [(each.is_failure, case.sample) for each in concerns if each.about == "samples" for case in each.cases]
    failed = {sample for is_failure, sample in named if is_failure}
    unsound = {case.sample for each in concerns if each.is_unsound for case in each.cases} - failed
    doubtful = {sample for _, sample in named} - failed - unsound
    if count := len(found.samples):
        yield count, f"{'spectrum' if count == 1 else 'spectra'} processed, as {found.config.matrix}", ""
    yield len(failed), "failed", "bad" if failed else ""
    if unsound:
        yield len(unsound), "unsound", "bad"
    yield len(doubtful), "with a warning", "warning" if doubtful else ""
    if table := found.included_table:
        things, counts = "regions" if found.by_region else "metabolites", table.detected.sum(axis=0)
        yield int((counts > 0).sum()), f"of {len(counts)} {things} detected", ""
        if count > 2:
            yield int((2 * counts > count - found.is_excluded.sum()).sum()), "of them in most samples", ""
    if binned := found.artifacts.get("bin"):
        yield len(binned.shared["ppm_low"]), "bins", ""
    if picks := found.artifacts.get("pick"):
        yield sum(picks.sample(name).shape("volume")[0] for name in picks.samples), "2D peaks", ""
