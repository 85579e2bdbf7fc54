"""Which stages a config needs, and which of them are out of date."""

import json
from collections.abc import Iterable
from typing import Any

from nmrquant import __version__
from nmrquant.artifacts import Artifact
from nmrquant.artifacts.provenance import is_transient, to_json
from nmrquant.artifacts.reader import NewerFormatError
from nmrquant.config.model import STAGE_SECTIONS
from nmrquant.errors import DataError
from nmrquant.pipeline.sheet import listed
from nmrquant.pipeline.stage import Stage, find_stage
from nmrquant.pipeline.study import Study


def differences(stored: dict[str, Any], current: dict[str, Any]) -> str:
    """The names of the inputs that differ, for a message. Empty if none does."""
    changed = [key for key in current | stored if current.get(key) != stored.get(key)]
    return listed(changed, 3) if changed else ""


class Plan:
    """The wanted stages and those they need, in an order in which they can run."""

    def __init__(self, study: Study, wanted: Iterable[str]) -> None:
        self.study = study
        self.stages: dict[str, Stage] = {}
        for name in sorted(wanted, key=STAGE_SECTIONS.index):
            self._add(name)
        # Through JSON, so that they compare equal to what an artifact gives back.
        self._own_inputs = {name: json.loads(to_json(stage.inputs(study))) for name, stage in self.stages.items()}

    def inputs(self, name: str) -> dict[str, Any]:
        """Everything that the stage's result depends on, given the earlier artifacts as they are now."""
        return self._inputs(name, {})

    def _inputs(self, name: str, finished: dict[str, str | None]) -> dict[str, Any]:
        """`finished` saves opening an artifact again for each stage that needs it."""
        stage = self.stages[name]
        inherited: dict[str, Any] = {"nmrquant version": __version__}
        for earlier in stage.needs(self.study.config):
            if earlier not in finished:
                finished[earlier] = self._finished_samples(earlier)
            # A sample that failed by accident may get through when a stage is forced to run again.
            inherited |= self._inputs(earlier, finished) | {f"samples from {earlier}": finished[earlier]}
        return {key: value for key, value in inherited.items() if key not in stage.ignores} | self._own_inputs[name]

    def why_stale(self, name: str) -> str | None:
        """None if the artifact is up to date."""
        path = self.study.artifact_path(name)
        if not path.exists():
            return f"{path.name} is missing"
        try:
            with Artifact(path) as artifact:
                stored = artifact.provenance.inputs
        except NewerFormatError:
            raise
        except DataError:
            return f"{path.name} is damaged"
        changed = differences(stored, self.inputs(name))
        return f"{changed} changed" if changed else None

    def why_retry(self, name: str) -> str | None:
        """For an artifact that is up to date: None unless a transient error, such as a lack of memory, struck it."""
        with Artifact(self.study.artifact_path(name)) as artifact:
            samples = [failure.sample for failure in artifact.failures if is_transient(failure.cause)]
            if samples or any(map(is_transient, artifact.notes)):
                return f"retrying {listed(samples or ['a pilot sample'], 3)}"
        return None

    def _add(self, name: str) -> None:
        if name not in self.stages:
            stage = find_stage(name)
            for earlier in stage.needs(self.study.config):
                self._add(earlier)
            self.stages[name] = stage

    def _finished_samples(self, name: str) -> str | None:
        try:
            with Artifact(self.study.artifact_path(name)) as artifact:
                return artifact.outcome_digest
        except DataError:
            return None
