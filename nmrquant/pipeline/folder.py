"""An output folder, read without its config."""

from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path
from typing import Any

from nmrquant.artifacts import Artifact
from nmrquant.artifacts.manifest import Manifest
from nmrquant.config.model import STAGE_SECTIONS
from nmrquant.errors import DataError

# A later stage sets these to None under settings with which they cannot change its result.
_BLANKABLE_INPUTS = ("standard at 0 ppm",)


class ResultsFolder(ExitStack):
    """The artifacts that it opens stay open until it is closed."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.path = path
        self._opened: dict[str, Artifact] = {}

    def require_any(self) -> None:
        if not any(self._has(stage) for stage in STAGE_SECTIONS):
            raise DataError(f"{self.path} holds no results. Give the `output` folder of a run, with its .h5 files.")

    def require(self, stage: str) -> Artifact:
        if artifact := self.get(stage):
            return artifact
        raise DataError(f"{self.path} has no {stage}.h5. Name that stage in the config, and run it.")

    def get(self, stage: str) -> Artifact | None:
        """None if the stage has not run. One that is left from other spectra or another fit is refused."""
        if not self._has(stage):
            return None
        self.require_current(artifact := self._open(stage))
        return artifact

    def require_current(self, artifact: Artifact) -> None:
        if reason := self._explain_outdated(artifact):
            raise DataError(
                f"{artifact.path} is out of date: {reason}. Make it again with `nmrquant run`, or delete it if the "
                "config no longer names it. To read the old results, copy the file to another directory."
            )

    def current(self, stages: Iterable[str] = STAGE_SECTIONS) -> Iterator[Artifact]:
        """The artifacts that can be read and are not out of date."""
        artifacts = filter(None, map(self._try_open, stages))
        return (artifact for artifact in artifacts if not self._explain_outdated(artifact))

    def _has(self, stage: str) -> bool:
        return (self.path / f"{stage}.h5").is_file()

    def _open(self, stage: str) -> Artifact:
        if stage not in self._opened:
            self._opened[stage] = self.enter_context(Artifact(self.path / f"{stage}.h5"))
        return self._opened[stage]

    def _try_open(self, stage: str) -> Artifact | None:
        try:
            return self._open(stage)
        except DataError:
            return None

    @cached_property
    def _outdated_stages(self) -> list[str]:
        manifest = Manifest.read(self.path)
        return manifest.outdated_stages if manifest else []

    def _explain_outdated(self, artifact: Artifact) -> str | None:
        inputs = artifact.provenance.inputs
        earlier_stages = [stage for stage in STAGE_SECTIONS if f"samples from {stage}" in inputs]
        for stage in (*earlier_stages, artifact.provenance.stage):
            if stage in self._outdated_stages:
                return f"the inputs of {stage} have changed, and its rerun has not finished"
        for earlier in filter(None, map(self._try_open, earlier_stages)):
            if not _is_derived_from(inputs, earlier):
                return f"it was not made from this {earlier.path.name}"
        return None


def is_run_output(artifact: Artifact) -> bool:
    """Whether it has the name that a run gave it. A renamed copy has nothing to do with the artifacts beside it."""
    return artifact.path.name == f"{artifact.provenance.stage}.h5"


def _is_derived_from(inputs: dict[str, Any], earlier: Artifact) -> bool:
    """A stage drops the inputs of earlier ones that it ignores."""
    ignored = {key for key in _BLANKABLE_INPUTS if inputs.get(key) is None}
    if "report.title" in inputs and "study design" not in inputs:
        ignored.add("sample groups")  # a report of release 0.2.0 or earlier stored its own value over BQuant's
    return inputs[f"samples from {earlier.provenance.stage}"] == earlier.outcome_digest and all(
        inputs.get(key, value) == value for key, value in earlier.provenance.inputs.items() if key not in ignored
    )
