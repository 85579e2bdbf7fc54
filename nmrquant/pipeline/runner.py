"""The ways to run a config: whole, as one shard of a stage, or as the merge of the shards."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from nmrquant.artifacts import Failure
from nmrquant.artifacts.lock import FolderLock
from nmrquant.config import Config
from nmrquant.config.model import STAGE_SECTIONS
from nmrquant.execution import Pool
from nmrquant.execution.forecast import Outlook
from nmrquant.execution.progress import current_progress, run_progress
from nmrquant.pipeline.builder import Builder
from nmrquant.pipeline.dask_setup import dask_pool
from nmrquant.pipeline.plan import Plan
from nmrquant.pipeline.shards import Shard
from nmrquant.pipeline.stage import Stage
from nmrquant.pipeline.study import Study

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Outcome:
    """The files that the wanted stages published, and the samples that failed on the way."""

    files: tuple[str, ...]
    failures: tuple[Failure, ...]


@run_progress()
def run(config: Config, workers: int, force: bool = False, only: str | None = None) -> Outcome:
    """Run the config's stages and those they need, or `only` one stage from the artifacts before it."""
    with _whole_folder(config, workers, only) as builder:
        for name, stage in builder.plan.stages.items():
            if only in (None, name):
                _begin(builder.plan, name, workers, is_last=bool(only))
                builder.update(stage, force)
            else:
                builder.require(stage)
    if not only:
        _warn_of_leftovers(builder.plan)
    return Outcome(tuple(builder.files), tuple(builder.failures))


@run_progress()
def run_shard(
    config: Config, workers: int, shard: Shard | None, force: bool = False, only: str | None = None
) -> Outcome:
    """One shard of the stage `only`, or of the first that is out of date. Without a shard, what all of them need."""
    plan = _plan(config, only)
    # Even a single worker is a process of its own, so that a spectrum that crashes it does not stop the shard.
    with Pool(workers, isolated=True) as pool, FolderLock(config.output, shared=True) as lock:
        if "preprocess" in plan.stages:
            plan.study.remember_fingerprints()
        builder = Builder(plan, lock, pool, pool)
        for name, stage in plan.stages.items():
            if only not in (None, name):
                builder.require(stage)
            # Without `only`, a spectrum that crashes every time would keep all shards at its stage.
            elif force or plan.why_stale(name) or (only and plan.why_retry(name)):
                _begin(plan, name, workers, is_last=True)
                return Outcome((), tuple(builder.do_share(stage, shard, force)))
            else:
                log.info("%s is up to date", name)
    return Outcome((), ())


@run_progress()
def merge(config: Config, workers: int, only: str | None = None) -> Outcome:
    """Finish a stage from its shards. Unless `only` names it, go on until another stage is worth sharding."""
    with _whole_folder(config, workers, only) as builder:
        merged = False
        for name, stage in builder.plan.stages.items():
            _begin(builder.plan, name, workers, is_last=bool(only))
            if only not in (None, name):
                builder.require(stage)
            elif not merged and _awaits_merge(builder, stage):
                builder.merge(stage)
                merged = True
            elif stage.sharded and builder.plan.why_stale(name):
                builder.do_share(stage, None, force=False)
                log.info("Next: the shards of %s and another merge, or `nmrquant run` to finish without shards.", name)
                break
            else:
                builder.update(stage, force=False, retry=False)
    return Outcome(tuple(builder.files), tuple(builder.failures))


def _begin(plan: Plan, name: str, workers: int, is_last: bool) -> None:
    stages = [(each.name, each.sharded) for each in plan.stages.values()]
    later = [] if is_last else stages[list(plan.stages).index(name) + 1 :]
    spectra = len(plan.study.sources) if "preprocess" in plan.stages else 0
    current_progress().begin_stage(name, Outlook.of(later, spectra / workers))


def _awaits_merge(builder: Builder, stage: Stage) -> bool:
    """Forced shards leave receipts for a stage that is up to date."""
    return bool(builder.plan.why_stale(stage.name)) or builder.receipts(stage).any_current()


def _plan(config: Config, only: str | None) -> Plan:
    return Plan(Study(config), [only] if only else config.named_stages)


@contextmanager
def _whole_folder(config: Config, workers: int, only: str | None) -> Iterator[Builder]:
    plan = _plan(config, only)
    # One pool serves every stage, as a worker takes a second or two to start.
    pool = Pool(workers)
    slow_pool = dask_pool(config) or pool
    with FolderLock(config.output) as lock, pool, slow_pool:
        builder = Builder(plan, lock, pool, slow_pool)
        builder.open_folder()
        yield builder
        builder.finish_run()


def _warn_of_leftovers(plan: Plan) -> None:
    for name in STAGE_SECTIONS:
        path = plan.study.artifact_path(name)
        if name not in plan.stages and path.exists():
            log.warning("%s is left from an earlier run; the config no longer names %s.", path, name)
