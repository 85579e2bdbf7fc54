"""Making the artifacts of a plan in a locked output folder, and publishing their tables."""

import logging
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from dataclasses import astuple
from functools import cached_property, partial

import yaml
from threadpoolctl import threadpool_limits

from nmrquant.artifacts import Artifact, ArtifactWriter, Failure, Provenance, write_csv
from nmrquant.artifacts.atomic import remove_partial_files
from nmrquant.artifacts.checkpoints import Checkpoints
from nmrquant.artifacts.lock import FolderLock
from nmrquant.config.model import STAGE_SECTIONS
from nmrquant.errors import ConfigError, DataError
from nmrquant.execution import DaskPool, Pool, raise_if_interrupted
from nmrquant.pipeline.folder import ResultsFolder
from nmrquant.pipeline.job import Job, Part, ShareDone, stopped_by
from nmrquant.pipeline.plan import Plan
from nmrquant.pipeline.publishing import RUN_TABLE_HEADERS, Publisher
from nmrquant.pipeline.questions import log_sheet_and_questions
from nmrquant.pipeline.shards import Receipts, Shard
from nmrquant.pipeline.stage import Stage, find_stage
from nmrquant.pipeline.steps import Steps
from nmrquant.pipeline.verdicts import JUDGING_STAGES, unsound_warnings, verdict_of

log = logging.getLogger(__name__)


class StaleError(DataError):
    """A single stage was asked for, and an artifact that it needs is missing or out of date."""

    def __init__(self, stage: str, reason: str) -> None:
        super().__init__(f"{stage} has to run first: {reason}.")
        self.stage = stage


class Builder:
    """`slow_pool` does the steps that have checkpoints, and `pool` the quick ones."""

    def __init__(self, plan: Plan, lock: FolderLock, pool: Pool, slow_pool: Pool | DaskPool) -> None:
        self.plan = plan
        self.study = plan.study
        self.config = plan.study.config
        # Of the stages so far.
        self.files: list[str] = []
        self.failures: list[Failure] = []
        self._current: set[str] = set()
        # The stages whose tables this run has removed, and has not written again.
        self._withdrawn: set[str] = set()
        self._lock, self._pool, self._slow_pool = lock, pool, slow_pool

    @cached_property
    def _publisher(self) -> Publisher:
        """A shard has no use for one."""
        return Publisher(self.plan)

    def open_folder(self) -> None:
        """Clear away what killed runs left, and say what the search for spectra found."""
        remove_partial_files(self.config.output)
        self._require_review()
        self._publisher.claim_files()
        if "preprocess" in self.plan.stages:
            study = self.study
            study.remember_fingerprints()
            passed_over = f"; {len(study.skipped)} passed over, listed in skipped.csv" if study.skipped else ""
            log.info("Spectra found: %d%s", len(study.sources), passed_over)
            log_sheet_and_questions(study)
            self._write_run_table("skipped.csv", study.skipped)

    def require(self, stage: Stage) -> None:
        if reason := self.plan.why_stale(stage.name):
            raise StaleError(stage.name, reason)
        with Artifact(self.study.artifact_path(stage.name)) as artifact:
            self._take_failures(artifact)
        self._current.add(stage.name)

    def update(self, stage: Stage, force: bool, retry: bool = True) -> None:
        """With `retry`, a stage also runs again if a transient error struck it."""
        reason = "forced" if force else self.plan.why_stale(stage.name) or (retry and self.plan.why_retry(stage.name))
        if reason:
            log.info("%s%s", stage.name, f" ({reason})" if self.study.artifact_path(stage.name).exists() else "")
            self._make(stage, Part(), force)
        else:
            log.info("%s is up to date", stage.name)
        self._publish(stage, repeat_notes=not reason)

    def do_share(self, stage: Stage, shard: Shard | None, force: bool) -> list[Failure]:
        """Without a shard, only what comes before the shards' work. Nothing is published."""
        log.info("%s, %s", stage.name, f"shard {shard}" if shard else "before its shards")
        out, failed = ArtifactWriter(stage.name), {}
        try:
            if stage.sharded:
                self._run(stage, out, Part(shard.share if shard else slice(0)), force)
            else:
                log.info("  It is quick or needs the whole cohort, so the merge does all of it.")
        except ShareDone as done:
            failed = done.failed
        if shard:
            raise_if_interrupted()
            self.receipts(stage).write(shard, failed)
        return out.failures

    def merge(self, stage: Stage) -> None:
        failed = self.receipts(stage).checked()
        log.info("%s, from its shards", stage.name)
        self._make(stage, Part(failed=failed), force=False)
        self._publish(stage, repeat_notes=False)

    def receipts(self, stage: Stage) -> Receipts:
        return Receipts(stage.name, self.study.checkpoint_folder / stage.name, self.plan.inputs(stage.name))

    def finish_run(self) -> None:
        """Bring the tables of all stages in the directory into line with their artifacts, and write failures.csv."""
        self._withdraw_outdated_tables()
        failures = list(self.failures)
        with ResultsFolder(self.config.output) as results:
            for artifact in results.current():
                name = artifact.provenance.stage
                if name not in self._current:
                    failures += artifact.failures
                if name in self._withdrawn:
                    self._write_tables(artifact)
            self._write_run_table("failures.csv", map(astuple, dict.fromkeys(failures)))
            self._publisher.log_backups()
            if "preprocess" in self._current:
                _warn_of_unsound(list(results.current(name for name in JUDGING_STAGES if name in self._current)))

    def _require_review(self) -> None:
        """A review's file may have been left behind when the config was moved."""
        settings = self.config.deconvolve
        is_decided = "corrections" in settings.model_fields_set or settings.method == "localized"
        if is_decided or "deconvolve" not in self.plan.stages:
            return
        with suppress(DataError), Artifact(self.study.artifact_path("quantify")) as artifact:
            if artifact.provenance.inputs.get("the review"):
                raise ConfigError(
                    f"The results in {self.config.output} were reviewed, and this config finds no file of corrections. "
                    "Name it as deconvolve.corrections, or set that key to null to discard the review."
                )

    def _write_run_table(self, name: str, rows: Iterable[Iterable[object]]) -> None:
        cells = [self.study.redactor.redact(list(map(str, row))) for row in rows]
        self._lock.confirm()
        self._publisher.write_table(name, lambda path: write_csv(path, RUN_TABLE_HEADERS[name], cells))

    def _withdraw_tables(self, name: str) -> None:
        """quality.csv belongs to preprocess, but holds the verdicts of later stages too."""
        self._lock.confirm()
        for each in (name, "preprocess") if name in JUDGING_STAGES else (name,):
            self._publisher.remove_tables(find_stage(each).published)
            self._withdrawn.add(each)

    def _withdraw_outdated_tables(self) -> None:
        with ResultsFolder(self.config.output) as results:
            current = {artifact.provenance.stage for artifact in results.current()}
        for name in STAGE_SECTIONS:
            if name not in current and name not in self._withdrawn and self.study.artifact_path(name).exists():
                self._withdraw_tables(name)

    def _make(self, stage: Stage, part: Part, force: bool) -> None:
        if self.plan.why_stale(stage.name):
            # From now on, so that neither a failure nor a kill leaves old numbers that pass for new ones.
            self._publisher.set_outdated(stage.name, True)
            self._withdraw_tables(stage.name)
            self._withdraw_outdated_tables()
        redactor = self.study.redactor
        resolved = redactor.redact(self.config.resolved(tuple(self.plan.stages)))
        text = yaml.safe_dump(resolved, sort_keys=False, allow_unicode=True)
        provenance = Provenance(stage.name, text, self.config.seed, self.plan.inputs(stage.name))
        with ArtifactWriter.create(self.study.artifact_path(stage.name), provenance, redactor) as out:
            try:
                steps = self._run(stage, out, part, force)
            except DataError:
                self.failures += out.failures
                # The stages that this run will not reach may have changed inputs too.
                for name in filter(self.plan.why_stale, self.plan.stages):
                    self._publisher.set_outdated(name, True)
                self.finish_run()
                raise
            raise_if_interrupted()
            # Old tables go first, so that a killed run never leaves them beside the new artifact.
            self._withdraw_tables(stage.name)
            self._publisher.register_artifact(stage.name)
        self._publisher.set_outdated(stage.name, False)
        self._withdraw_outdated_tables()
        self.receipts(stage).clear()
        steps.checkpoints.keep_only(steps.used)

    def _run(self, stage: Stage, out: ArtifactWriter, part: Part, force: bool) -> Steps:
        steps = Steps(Checkpoints(self.study.checkpoint_folder / stage.name), self._slow_pool, fresh=force)
        with ExitStack() as cleanup, threadpool_limits(1):
            job = Job(self.study, out, self._pool, steps, part, cleanup)
            stage.run(job)
            job.require_survivors(len(out.samples))
        return steps

    def _publish(self, stage: Stage, repeat_notes: bool) -> None:
        # The inputs may have been changed back after a rerun that failed.
        for name in filter(self._publisher.is_outdated, (*self._current, stage.name)):
            self._withdraw_tables(name)
            self._publisher.set_outdated(name, False)
        with Artifact(self.study.artifact_path(stage.name)) as artifact:
            for note in artifact.notes if repeat_notes else ():
                log.warning("%s", note)
            self._take_failures(artifact)
            names = self._write_tables(artifact)
        if stage.name in JUDGING_STAGES[1:]:
            with Artifact(self.study.artifact_path("preprocess")) as preprocessed:
                self._write_tables(preprocessed)
        self._publisher.refresh_mtimes(stage.name, names)
        self.files += names
        self._current.add(stage.name)

    def _write_tables(self, artifact: Artifact) -> list[str]:
        """Write those that are missing or differ from what was written, and return the names of all."""
        exports = find_stage(artifact.provenance.stage).published_of(artifact.provenance.inputs)
        for name, export in exports.items():
            if not self._publisher.is_intact(name):
                self._lock.confirm()
                self._publisher.write_table(name, partial(export, artifact))
        self._withdrawn.discard(artifact.provenance.stage)
        return list(exports)

    def _take_failures(self, artifact: Artifact) -> None:
        self.failures += artifact.failures
        if artifact.failures and self.config.input.on_error == "stop":
            raise stopped_by(artifact.failures[0])


def _warn_of_unsound(artifacts: list[Artifact]) -> None:
    """The first artifact is preprocess.h5."""
    verdicts = {name: verdict_of(name, artifacts) for name in artifacts[0].samples}
    if len(artifacts) == 1:  # the library's templates are not in question yet
        verdicts = {name: verdict.for_areas for name, verdict in verdicts.items()}
    warnings = list(unsound_warnings(verdicts))
    if warnings and len(artifacts) > 1:
        warnings.append(
            "No value of an unsound sample is `detected` or `below_lod`, or enters a statistic. "
            "deconvolve.accept_unsound overrules this."
        )
    for warning in warnings:
        log.warning("%s", warning)
