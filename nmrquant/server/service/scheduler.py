"""Running the queued jobs within their limits, and removing old ones."""

import logging
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict, dataclass, field

from nmrquant.errors import OutputError
from nmrquant.server.service.data_folder import DataFolder
from nmrquant.server.service.processes import JobProcess
from nmrquant.server.service.running import Ended, Postponed, Progress, disk_is_full, run_job
from nmrquant.server.service.settings import GB, MB, Settings
from nmrquant.server.service.store import Job

log = logging.getLogger(__name__)

DAY_SECONDS = 86400
# A job whose process dies this often is taken to be the cause.
MOST_DEATHS = 5
# For a run to cancel its jobs in the batch system.
_CLUSTER_GRACE_SECONDS = 30
# With less room than this, a death or an error is put down to the disk.
_FULL_DISK_BYTES = 4 * MB
# A killed server forgets at most this much of a job's time.
_NOTE_TIME_SECONDS = 30


@dataclass
class _Attempt:
    """One process's share of a job."""

    job: Job
    began: float = field(default_factory=time.monotonic)
    progress: Progress = Progress()
    stop: threading.Event = field(default_factory=threading.Event)
    over: threading.Event = field(default_factory=threading.Event)

    @property
    def job_seconds(self) -> float:
        return self.job.seconds + time.monotonic() - self.began


class Scheduler:
    """A thread for each job that may run at once. Clients take turns, and each one's jobs start in order."""

    def __init__(self, data: DataFolder, settings: Settings) -> None:
        self._data, self._store, self._settings = data, data.store, settings
        self._changed, self._stopping = threading.Condition(), threading.Event()
        self._attempts: dict[str, _Attempt] = {}
        # For each postponed job: when to try it again, and the reason.
        self._postponed: dict[str, tuple[float, str]] = {}
        self._last_turn: dict[str, float] = {}
        tasks = [self._tidy, *[self._run_next] * settings.jobs]
        self._threads = [threading.Thread(target=self._repeat, args=(task,), daemon=True) for task in tasks]

    def start(self) -> None:
        self._store.requeue_running()
        for thread in self._threads:
            thread.start()

    def stop(self) -> None:
        """Running jobs go back into the queue."""
        with self._changed:
            self._stopping.set()
            for attempt in self._attempts.values():
                attempt.stop.set()
            self._changed.notify_all()
        for thread in self._threads:
            if thread.ident:
                thread.join()

    def notify(self) -> None:
        """A job has been queued."""
        with self._changed:
            self._changed.notify_all()

    def cancel(self, job: Job) -> None:
        """Return when its processes have ended."""
        if self._store.end(job.id, "cancelled", None, [], self.progress_of(job)):
            log.info("Job %s: cancelled", job.id)
        with self._changed:
            self._postponed.pop(job.id, None)
            attempt = self._attempts.get(job.id)
        if attempt:
            attempt.stop.set()
            attempt.over.wait()

    def remove(self, job: Job) -> None:
        """One that has ended. If it was cancelled a moment ago, its processes may still be writing."""
        if attempt := self._attempts.get(job.id):
            attempt.over.wait()
        self._data.remove(job.id)

    def progress_of(self, job: Job) -> dict[str, object]:
        attempt = self._attempts.get(job.id)
        return job.progress or asdict(attempt.progress if attempt else Progress())

    def why_waiting(self, job: Job) -> str | None:
        return self._postponed.get(job.id, (0, None))[1] if job.state == "queued" else None

    def _repeat(self, task: Callable[[], None]) -> None:
        while not self._stopping.is_set():
            try:
                task()
            except Exception as error:
                log.error("%s", error, exc_info=not isinstance(error, OutputError))
                self._stopping.wait(self._settings.retry_seconds)

    def _tidy(self) -> None:
        keep_seconds = self._settings.keep_days * DAY_SECONDS
        for id in self._store.ended_before(time.time() - keep_seconds):
            if id not in self._attempts:
                self._data.remove(id)
                log.info("Job %s: expired", id)
        if self._data.free_bytes() > _FULL_DISK_BYTES:
            self._store.keep_spare_room()
        self._stopping.wait(min(max(keep_seconds / 10, 0.1), 60))

    def _run_next(self) -> None:
        attempt = self._take_next()
        if attempt is None:
            return
        try:
            if self._store.start(attempt.job.id):
                self._record(attempt, self._outcome_of(attempt))
        finally:
            with self._changed:
                del self._attempts[attempt.job.id]
                self._changed.notify_all()
            attempt.over.set()

    def _take_next(self) -> _Attempt | None:
        with self._changed:
            while not self._stopping.is_set():
                now = time.monotonic()
                later = {id: due - now for id, (due, _) in self._postponed.items() if due > now}
                ready = [
                    (id, owner) for id, owner in self._store.queued() if id not in later and id not in self._attempts
                ]
                if not ready:
                    self._changed.wait(min(later.values(), default=None))
                    continue
                id, owner = min(ready, key=lambda each: self._last_turn.get(each[1], 0))
                if job := self._store.get(id):
                    self._last_turn[owner] = now
                    self._postponed.pop(id, None)
                    return self._attempts.setdefault(id, _Attempt(job))
        return None

    def _outcome_of(self, attempt: _Attempt) -> Ended | Postponed | None:
        """None if it was stopped, or its process died."""
        job, settings = attempt.job, self._settings
        grace_seconds = _CLUSTER_GRACE_SECONDS if settings.execution.dask else 0
        try:
            process = JobProcess(run_job, self._data.folder(job.id), settings, grace_seconds=grace_seconds)
        except (OSError, EOFError) as error:
            return Postponed("The service cannot start a process. The job carries on when it can.", repr(error))
        with process:
            log.info("Job %s: %s in process %d", job.id, "carries on" if job.started else "starts", process.pid)
            outcome = self._watch(attempt, process)
        is_done = isinstance(outcome, Ended) and outcome.state == "done"
        if not is_done and not attempt.stop.is_set() and self._data.free_bytes() < _FULL_DISK_BYTES:
            return disk_is_full("no room is left")
        return outcome

    def _watch(self, attempt: _Attempt, process: JobProcess) -> Ended | Postponed | None:
        limits, noted_seconds = self._settings.limits, attempt.job.seconds
        for message in process.messages():
            if isinstance(message, Ended | Postponed):
                return message
            if isinstance(message, Progress):
                attempt.progress = message
            if attempt.stop.is_set():
                break
            if attempt.job_seconds > limits.hours * 3600:
                return Ended("failed", f"The job passed the time limit of {limits.hours:g} h. Send it as several jobs.")
            if process.exceeds_memory(limits.memory_gb * GB):
                return Ended(
                    "failed", f"The job passed the memory limit of {limits.memory_gb:g} GB. Send less at once."
                )
            if attempt.job_seconds > noted_seconds + _NOTE_TIME_SECONDS:
                with suppress(OutputError):
                    self._store.note_time(attempt.job.id, noted_seconds := attempt.job_seconds)
        return None

    def _record(self, attempt: _Attempt, outcome: Ended | Postponed | None) -> None:
        job, deaths, seconds = attempt.job, attempt.job.deaths, attempt.job_seconds
        if outcome is None and not attempt.stop.is_set():
            deaths += 1
            log.warning("Job %s: its process died", job.id)
            if deaths >= MOST_DEATHS:
                error = f"The job's process died {deaths} times. Memory may have run out, or a file may crash it."
                outcome = Ended("failed", f"{error} Send it as several jobs, or tell the operator.")
        if isinstance(outcome, Postponed):
            log.warning("Job %s waits: %s", job.id, outcome.cause)
            # Tries that could not succeed do not use up its time.
            seconds = job.seconds
            with self._changed:
                self._postponed[job.id] = time.monotonic() + self._settings.retry_seconds, outcome.reason
        while True:
            try:
                if not isinstance(outcome, Ended):
                    self._store.requeue(job.id, seconds, deaths)
                elif self._store.end(job.id, outcome.state, outcome.error, outcome.failures, asdict(attempt.progress)):
                    log.info("Job %s: %s after %.1f s", job.id, outcome.state, seconds)
                return
            except OutputError:
                # If it is given up, the next start finds the job running, and takes it up again.
                if attempt.stop.wait(1):
                    return
