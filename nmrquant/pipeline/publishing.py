"""Writing and removing the files of an output directory, without touching an input or a file of the user's."""

import logging
import os
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cached_property
from itertools import count
from pathlib import Path

from nmrquant.artifacts import Artifact
from nmrquant.artifacts.manifest import Manifest, compute_checksum
from nmrquant.config.model import STAGE_SECTIONS
from nmrquant.errors import ConfigError, DataError
from nmrquant.pipeline.plan import Plan
from nmrquant.pipeline.stage import find_stage

log = logging.getLogger(__name__)

# The tables that every run writes.
RUN_TABLE_HEADERS = {"failures.csv": ("sample", "stage", "cause"), "skipped.csv": ("path", "reason")}
_MODIFIED = "unknown"  # a checksum that no file has


class Publisher:
    """For the run that holds the directory's lock."""

    def __init__(self, plan: Plan) -> None:
        self._plan, self._config, self._directory = plan, plan.study.config, plan.study.config.output
        self._manifest = Manifest.read(self._directory) or self._reconstruct_manifest()
        self._backups: dict[str, Path] = {}

    def claim_files(self) -> None:
        """Before any work: raise ConfigError if the plan would replace what is not its own."""
        for name in self._planned_names:
            path = self._directory / name
            if self._is_input(path):
                raise ConfigError(
                    f"{path} is an input, and this run would replace it with a result. Rename it, or set another "
                    "`output`."
                )
            if path.is_file() and name not in self._manifest.checksums:
                raise ConfigError(
                    f"{path} was not written by nmrquant, and this run would replace it. Move it, or set another "
                    "`output`."
                )
        for stage in self._plan.stages:
            self._require_ownership(stage)
        self._manifest.input_paths = list(map(self._manifest.encode_path, self._input_paths))
        self._manifest.save()

    def register_artifact(self, stage: str) -> None:
        """Call this just before the artifact gets its name."""
        self._manifest.checksums[f"{stage}.h5"] = None
        self._manifest.config_paths.pop(stage, None)
        if self._config.file_path:
            self._manifest.config_paths[stage] = self._manifest.encode_path(self._config.file_path)
        self._manifest.save()

    def is_outdated(self, stage: str) -> bool:
        return stage in self._manifest.outdated_stages

    def set_outdated(self, stage: str, is_outdated: bool) -> None:
        if is_outdated != self.is_outdated(stage):
            self._manifest.outdated_stages = sorted({*self._manifest.outdated_stages} ^ {stage})
            self._manifest.save()

    def is_intact(self, name: str) -> bool:
        path = self._directory / name
        return path.is_file() and self._manifest.checksums.get(name) == compute_checksum(path)

    def write_table(self, name: str, write: Callable[[Path], None]) -> None:
        path = self._directory / name
        self._back_up_if_modified(name)
        # Recorded first, so that a run that is killed in between leaves no file that looks like the user's.
        self._manifest.checksums[name] = None
        self._manifest.save()
        write(path)
        self._manifest.checksums[name] = compute_checksum(path) if path.is_file() else None
        self._manifest.save()
        # A truncated table holds nothing that the new one lacks.
        if name in self._backups and path.read_bytes().startswith(self._backups[name].read_bytes()):
            self._backups.pop(name).unlink()

    def remove_tables(self, names: Iterable[str]) -> None:
        """Those of `names` that a run wrote."""
        own = [name for name in names if name in self._manifest.checksums]
        for name in own:
            if not self._is_input(self._directory / name):
                self._back_up_if_modified(name)
                (self._directory / name).unlink(missing_ok=True)
                del self._manifest.checksums[name]
        if own:
            self._manifest.save()

    def refresh_mtimes(self, stage: str, table_names: Iterable[str]) -> None:
        """Touch the stage's files that are older than an input or an earlier artifact, which `make` takes for stale."""
        earlier = [self._directory / f"{name}.h5" for name in self._plan.stages[stage].needs(self._config)]
        newest_ns = max(self._newest_input_ns, _find_newest_mtime_ns(earlier))
        for path in (self._directory / name for name in (f"{stage}.h5", *table_names)):
            with suppress(OSError):  # another user's file
                if path.stat().st_mtime_ns < newest_ns:
                    os.utime(path)

    def log_backups(self) -> None:
        for name, backup in self._backups.items():
            log.warning("%s was edited after a run wrote it. That version is kept as %s.", name, backup)

    def _back_up_if_modified(self, name: str) -> None:
        path = self._directory / name
        if path.is_file() and self._manifest.checksums.get(name, _MODIFIED) is not None and not self.is_intact(name):
            backup = next(each for index in count(1) if not (each := path.with_name(f"{name}.{index}.bak")).exists())
            self._backups[name] = path.rename(backup)

    def _require_ownership(self, stage: str) -> None:
        own_path, stored = self._config.file_path, self._manifest.config_paths.get(stage)
        if not (own_path and stored and (self._directory / f"{stage}.h5").exists()):
            return
        # A config that is gone was renamed or given up.
        owner = self._manifest.decode_path(stored)
        if owner.is_file() and not owner.samefile(own_path) and self._plan.why_stale(stage):
            is_copy = owner.parent.samefile(own_path.parent) and owner.read_bytes() == own_path.read_bytes()
            if not is_copy:
                raise ConfigError(
                    f"{self._directory} holds the results of {owner}, and {own_path.name} would replace them. Give it "
                    f"its own directory, such as `output: results_{own_path.stem}`, or delete those results."
                )

    @cached_property
    def _planned_names(self) -> list[str]:
        tables = (stage.published_of(self._plan.inputs(name)) for name, stage in self._plan.stages.items())
        artifacts = [f"{name}.h5" for name in self._plan.stages]
        return [*RUN_TABLE_HEADERS, *artifacts, *(name for each in tables for name in each)]

    @cached_property
    def _input_paths(self) -> list[Path]:
        study = self._plan.study
        sources = study.sources if "preprocess" in self._plan.stages else ()
        entries = (path for directory in self._config.library for path in directory.rglob("*.y*ml"))
        return list(dict.fromkeys([*filter(Path.is_file, study.named_paths), *entries, *(s.path for s in sources)]))

    @cached_property
    def _input_file_ids(self) -> set[tuple[int, int]]:
        return set(filter(None, map(_get_file_id, self._input_paths)))

    def _is_input(self, path: Path) -> bool:
        return _get_file_id(path) in self._input_file_ids

    @cached_property
    def _newest_input_ns(self) -> int:
        study = self._plan.study
        sources = study.sources if "preprocess" in self._plan.stages else ()
        paths = {*study.named_paths, *self._input_paths, *(file.path for s in sources for file in s.dataset.files)}
        # With `output: .`, every run changes the date of an input directory.
        return _find_newest_mtime_ns(paths - {self._directory})

    def _reconstruct_manifest(self) -> Manifest:
        """For a directory that an earlier release wrote, or whose checkpoints were deleted."""
        checksums: dict[str, str | None] = {}
        for name, header in RUN_TABLE_HEADERS.items():
            with suppress(OSError), (self._directory / name).open("rb") as file:
                checksums |= {name: None} if file.readline(100).strip() == ",".join(header).encode() else {}
        if "failures.csv" in checksums:
            # A run wrote here, but a file whose artifact is gone may still be the user's.
            checksums = dict.fromkeys(self._planned_names, _MODIFIED) | checksums
        for stage in STAGE_SECTIONS:
            with suppress(DataError), Artifact(self._directory / f"{stage}.h5") as artifact:
                checksums |= dict.fromkeys([f"{stage}.h5", *find_stage(stage).published_of(artifact.provenance.inputs)])
        return Manifest(self._directory, {n: each for n, each in checksums.items() if (self._directory / n).exists()})


def _get_file_id(path: Path) -> tuple[int, int] | None:
    """Equal for all names and links of one file."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_dev, status.st_ino


def _find_newest_mtime_ns(paths: Iterable[Path]) -> int:
    newest_ns = 0
    for path in paths:
        with suppress(OSError):  # a glob, or a file that is gone
            newest_ns = max(newest_ns, path.stat().st_mtime_ns)
    return newest_ns
