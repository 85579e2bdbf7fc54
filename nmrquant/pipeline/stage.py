"""What a stage must provide, and where each one is found."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from nmrquant.artifacts import Artifact
from nmrquant.config import Config
from nmrquant.config.model import STAGE_SECTIONS
from nmrquant.errors import DataError

if TYPE_CHECKING:
    from nmrquant.pipeline.job import Job
    from nmrquant.pipeline.study import Study

Export = Callable[[Artifact, Path], None]


class Stage(ABC):
    """Stage `x` is the object `STAGE` in `nmrquant.stages.x.stage`, with section `x` and artifact `x.h5`."""

    name: str
    # The formats of `nmrquant export`; the first is the default.
    exports: Mapping[str, Export] = {}
    # The files that may land beside the artifact, and the export that writes each.
    published: Mapping[str, str] = {}
    # Inputs of earlier stages that cannot change this one's result.
    ignores: tuple[str, ...] = ()
    # Whether most of its time goes into a `Job.compute`, which shards can divide.
    sharded = False

    def exports_of(self, inputs: Mapping[str, Any]) -> Mapping[str, Export]:
        """The exports of an artifact that was made from these inputs. A stage with methods has some for each."""
        return self.exports

    def published_of(self, inputs: Mapping[str, Any]) -> dict[str, Export]:
        exports = self.exports_of(inputs)
        return {file: exports[name] for file, name in self.published.items() if name in exports}

    def needs(self, config: Config) -> tuple[str, ...]:
        """The stages whose artifacts this one reads."""
        return ()

    def inputs(self, study: Study) -> dict[str, Any]:
        """All that the result depends on besides earlier stages. When a value changes, the stage runs again.

        A key that an earlier stage has too must have the same value, or the artifact counts as made from another.
        Files enter by a digest of their content, not by their path. Every stage's inputs are gathered before any
        runs, so this is also the place to raise a ConfigError.
        """
        section = getattr(study.config, self.name).model_dump(mode="json")
        return {f"{self.name}.{key}": value for key, value in section.items()}

    def describe(self, study: Study) -> str:
        """A few words for the plan that `nmrquant check` prints."""
        return ""

    @abstractmethod
    def run(self, job: Job) -> None:
        """Do the work and write it to `job.out`."""


def find_stage(name: str) -> Stage:
    if name not in STAGE_SECTIONS:
        raise DataError(f"This release has no stage called '{name}'. Upgrade nmrquant.")
    return import_module(f"nmrquant.stages.{name}.stage").STAGE
