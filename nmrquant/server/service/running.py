"""What a job's own process does: an ordinary run, which tells the server how far it is."""

import csv
import fcntl
import os
import traceback
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace

from nmrquant.config import load_config
from nmrquant.errors import NO_ROOM, NmrquantError, OutputError
from nmrquant.execution import available_cpus, interruptible
from nmrquant.execution.cluster import ClusterError
from nmrquant.execution.progress import watcher
from nmrquant.pipeline import runner
from nmrquant.pipeline.plan import Plan
from nmrquant.server.errors import Refusal
from nmrquant.server.service.admission import checked_plan
from nmrquant.server.service.job_folder import JobFolder
from nmrquant.server.service.job_log import log, start_log
from nmrquant.server.service.processes import Tell
from nmrquant.server.service.remedies import reword_remedies
from nmrquant.server.service.settings import Settings
from nmrquant.server.service.store import State


@dataclass(frozen=True)
class Progress:
    stages: tuple[str, ...] = ()
    stages_done: int = 0
    stage: str | None = None
    step: str | None = None
    done: int = 0
    total: int = 0


@dataclass(frozen=True)
class Ended:
    state: State
    error: str | None = None
    failures: list[dict[str, str]] = field(default_factory=list)


@dataclass(frozen=True)
class Postponed:
    """Through no fault of the job. The client is told the `reason`, and only the operator the `cause`."""

    reason: str
    cause: str


def disk_is_full(cause: object) -> Postponed:
    return Postponed("The service's disk is full. The job carries on when there is room.", str(cause))


def run_job(tell: Tell, folder: JobFolder, settings: Settings) -> None:
    try:
        with interruptible():
            outcome: Ended | Postponed = _run(tell, folder, settings)
    except ClusterError as error:
        outcome = Postponed("The service cannot reach its cluster. The job carries on when it can.", str(error))
    except Exception as error:
        is_full = isinstance(error, OutputError) or (isinstance(error, OSError) and error.errno in NO_ROOM)
        outcome = disk_is_full(error) if is_full else _failed(folder, error)
    tell(outcome)


def _run(tell: Tell, folder: JobFolder, settings: Settings) -> Ended:
    _take_folder(folder)
    start_log(folder)
    config = load_config(folder.config).model_copy(update={"execution": settings.execution})
    plan = checked_plan(config, settings.limits)
    tell(_progress(plan))
    watcher.set(lambda step, done, total: tell(replace(_progress(plan), step=step, done=done, total=total)))
    outcome = runner.run(config, settings.workers or max(1, available_cpus() // settings.jobs))
    tell(_progress(plan))
    return Ended("done", None, [asdict(each) | {"cause": folder.hide_paths(each.cause)} for each in outcome.failures])


def _take_folder(folder: JobFolder) -> None:
    """Wait until no earlier process of this job lives. The lock lasts as long as this one does."""
    fcntl.flock(os.open(folder.config, os.O_RDWR), fcntl.LOCK_EX)
    # The run would otherwise wait to see whether their holders are dead.
    for lock in folder.results.glob(".*.lock"):
        lock.unlink(missing_ok=True)


def _progress(plan: Plan) -> Progress:
    left = [name for name in plan.stages if not plan.study.artifact_path(name).exists()]
    return Progress(tuple(plan.stages), len(plan.stages) - len(left), left[0] if left else None)


def _failed(folder: JobFolder, error: Exception) -> Ended:
    if isinstance(error, Refusal):
        message = error.detail
    elif isinstance(error, NmrquantError):
        message = reword_remedies(str(error))
    elif isinstance(error, MemoryError):
        message = "The job ran out of memory. Send it as several jobs."
    else:
        traceback.print_exc()
        message = (
            f"The job met an unexpected {type(error).__name__}. The service's own log says more; tell its operator."
        )
    log.error("%s", message)
    failures = []
    with suppress(OSError, csv.Error), (folder.results / "failures.csv").open(newline="", encoding="utf-8") as file:
        failures = [row | {"cause": folder.hide_paths(row["cause"])} for row in csv.DictReader(file)]
    return Ended("failed", folder.hide_paths(message), failures)
