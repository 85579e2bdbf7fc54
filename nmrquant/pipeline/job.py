"""What a stage works with while it runs."""

import logging
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field

from nmrquant.artifacts import Artifact, ArtifactWriter, Failure
from nmrquant.artifacts.checkpoints import Results
from nmrquant.errors import DataError
from nmrquant.execution import Failed, Pool, progress
from nmrquant.execution.progress import current_progress
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.pipeline.steps import Steps
from nmrquant.pipeline.study import Study

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Part:
    """How much of a stage's first `compute` a job does."""

    # A shard's items. The job ends after them.
    share: slice | None = None
    # In a merge: the cause for each item that failed in its shard, and is not tried again.
    failed: Mapping[str, str] = field(default_factory=dict)


class ShareDone(Exception):
    """Ends a shard's run of a stage, with the cause for each of its items that failed."""

    def __init__(self, failed: dict[str, str]) -> None:
        self.failed = failed


class Job:
    def __init__(
        self, study: Study, out: ArtifactWriter, pool: Pool, steps: Steps, part: Part, cleanup: ExitStack
    ) -> None:
        self.study = study
        self.config = study.config
        self.out = out
        self.workers = pool.workers
        self._pool, self._steps, self._part, self._cleanup = pool, steps, part, cleanup

    def open(self, stage: str) -> Artifact:
        """An earlier stage's artifact, which stays open until this stage ends."""
        return self._cleanup.enter_context(Artifact(self.study.artifact_path(stage)))

    def spectra(self) -> PreprocessedCohort:
        return PreprocessedCohort(self.open("preprocess"), self.study.sheet)

    def expect(self, count: int) -> None:
        """For the time left: `pilots` and `compute` have so many more items, of like cost, if shards divide nothing."""
        everyone = self.study.sources
        current_progress().expect(count - len(everyone) + len(everyone[self._part.share or slice(None)]))

    def compute[Item, Result](
        self,
        label: str,
        function: Callable[[Item], Result],
        names: Sequence[str],
        load: Callable[[str], Item],
        members: Callable[[str], Iterable[str]] = lambda name: (name,),
    ) -> Mapping[str, Result]:
        """`function(load(name))` for each name, in order, from a checkpoint where there is one.

        The function must depend on nothing but its arguments. An item that fails is left out, and recorded for each of
        its `members`. A stage's first call is the one that shards divide, and a shard does not return from it.
        """
        part, self._part = self._part, Part()
        names = names[part.share or slice(None)]
        keys, failed = {}, {}
        outcomes = self._steps.run(label, function, [name for name in names if name not in part.failed], load)
        for name in names:
            outcome = Failed(part.failed[name]) if name in part.failed else next(outcomes)[1]
            if isinstance(outcome, Failed):
                failed[name] = outcome.cause
                for sample in members(name):
                    self.fail(sample, outcome.cause)
            else:
                keys[name] = outcome
        next(outcomes, None)  # lets the progress end
        if part.share:
            raise ShareDone(failed)
        return Results(self._steps.checkpoints, keys)

    def pilots[Item, Result](
        self, label: str, function: Callable[[Item], Result], names: Sequence[str], load: Callable[[str], Item]
    ) -> Mapping[str, Result]:
        """As `compute`, for a few items that every shard needs. One that fails is passed over, with a note."""
        keys = {}
        for name, outcome in self._steps.run(label, function, names, load):
            if not isinstance(outcome, Failed):
                keys[name] = outcome
            elif (note := f"{name} failed as a pilot, and is passed over: {outcome.cause}") not in self.out.notes:
                self.note(note)
        return Results(self._steps.checkpoints, keys)

    def map[Item, Result](
        self, label: str, function: Callable[[Item], Result], items: Iterable[tuple[str, Item]], total: int
    ) -> Iterator[tuple[str, Result]]:
        """For quick steps: yield (sample, function(item)) in order, from local workers and with no checkpoints.

        Samples that fail are recorded and left out. The function may hold open artifacts, so that an item need be no
        more than a name and the reading is shared out too.
        """
        for sample, result in progress(self._pool.suited_to(total).map(function, items), label, total):
            if isinstance(result, Failed):
                log.debug("%s", result.traceback)
                self.fail(sample, result.cause)
            else:
                yield sample, result

    def fail(self, sample: str, cause: str) -> None:
        """Record that a sample goes no further, or stop if the config says so."""
        self.out.failures.append(Failure(sample, self.out.stage, cause))
        if self.config.input.on_error == "stop":
            raise stopped_by(self.out.failures[-1])
        log.warning("%s failed: %s", sample, cause)

    def note(self, message: str) -> None:
        """Warn the user now, on every later run that keeps this result, and in the report."""
        self.out.notes.append(message)
        log.warning("%s", message)

    def require_survivors(self, count: int) -> None:
        if not count and self.out.failures:
            first = self.out.failures[0]
            raise DataError(f"No sample got through {first.stage}. {first.sample}: {first.cause}")


def stopped_by(failure: Failure) -> DataError:
    return DataError(
        f"{failure.sample} failed in {failure.stage}: {failure.cause}\n"
        "To carry on with the other samples, set input.on_error to report."
    )
