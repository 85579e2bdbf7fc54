"""What a job was asked to do, and what its results lack. Both are read from the job's directory."""

import csv
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import takewhile
from pathlib import Path

import yaml

from nmrquant.config import Config
from nmrquant.pipeline.sheet import listed
from nmrquant.server.service.job_folder import JobFolder
from nmrquant.server.service.schema import JobWarning, WarningKind
from nmrquant.server.service.store import Job

# Clients poll, and neither a job's config nor the results of an ended job change. This is several pages of jobs.
_CACHE_SIZE = 4096
_MAX_NAMES = 5


def list_warnings(job: Job, directory: JobFolder) -> list[JobWarning]:
    """Why a `done` job is no complete set of results. Empty in any other state."""
    if job.state != "done":
        return []
    warnings = list(_read_result_warnings(directory))
    if failed := list(dict.fromkeys(failure["sample"] for failure in job.failures)):
        warnings.insert(0, _build_warning("failed", "Samples that failed", failed, "failures.csv"))
    if set(job.progress.get("stages", ())) - {"report"} == {"preprocess"}:
        detail = "The spectra were only preprocessed. For concentrations, add `quantify:` to the config."
        warnings.append(JobWarning(kind="only_preprocessed", detail=detail))
    return warnings


@lru_cache(_CACHE_SIZE)
def read_matrix(directory: JobFolder) -> str | None:
    """None if the job has been removed meanwhile."""
    with suppress(FileNotFoundError):
        return yaml.safe_load(directory.config.read_bytes()).get("matrix") or Config.model_fields["matrix"].default
    return None


@lru_cache(_CACHE_SIZE)
def read_unit(directory: JobFolder) -> str | None:
    """Of a `done` job's concentrations. Only the first sample's rows are read, for regions may differ in unit."""
    rows = _read_rows(directory.results / "concentrations.csv")
    if (first_row := next(rows, None)) is None:
        return None
    own_rows = (first_row, *takewhile(lambda row: row["sample"] == first_row["sample"], rows))
    return ", ".join(dict.fromkeys(row["unit"] for row in own_rows))


@lru_cache(_CACHE_SIZE)
def _read_result_warnings(directory: JobFolder) -> tuple[JobWarning, ...]:
    warnings = []
    quality_rows = _read_rows(directory.results / "quality.csv")
    if unsound := [row["sample"] for row in quality_rows if row.get("verdict") == "unsound"]:
        warnings.append(_build_warning("unsound", "Unsound samples, which must not be used", unsound, "quality.csv"))
    if skipped := [directory.hide_paths(row["path"]) for row in _read_rows(directory.results / "skipped.csv")]:
        warnings.append(_build_warning("skipped", "Files that were skipped", skipped, "skipped.csv"))
    return tuple(warnings)


def _build_warning(kind: WarningKind, subject: str, names: list[str], file_name: str) -> JobWarning:
    return JobWarning(kind=kind, detail=f"{subject}: {listed(names, _MAX_NAMES)}. {file_name} gives the causes.")


def _read_rows(path: Path) -> Iterator[dict[str, str]]:
    with suppress(FileNotFoundError), path.open(newline="", encoding="utf-8") as file:
        yield from csv.DictReader(file)
