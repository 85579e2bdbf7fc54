"""The same ordered map as the pool's, on Dask workers."""

import logging
import pickle
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack
from importlib import import_module
from itertools import islice
from types import ModuleType
from typing import Any, Self

from threadpoolctl import threadpool_limits

from nmrquant import __version__
from nmrquant.errors import ConfigError, NmrquantError
from nmrquant.execution.compiling import watch_compiling
from nmrquant.execution.cpus import request_one_thread
from nmrquant.execution.progress import current_progress
from nmrquant.execution.worker import Failed, attempt

log = logging.getLogger(__name__)

_CONNECT_SECONDS = 15
_QUEUED_PER_THREAD = 2
_SECONDS_BETWEEN_LOOKS = 0.02
# A run ends if, at this many checks in a row, a worker is paused and none executes a task.
_PAUSE_CHECK_SECONDS, _MAX_PAUSED_CHECK_COUNT = 10.0, 3


class ClusterError(NmrquantError):
    """Dask cannot do the work, through no fault of a sample."""


class DaskPool:
    """Connects when first needed. Results that arrive early wait in memory, so they should be small.

    `where` is a scheduler's address, or the name of a batch system. There, `jobs` jobs are kept going, and `options`
    are dask-jobqueue's.
    """

    def __init__(self, where: str, jobs: int = 1, options: Mapping[str, Any] | None = None) -> None:
        self._where, self._jobs, self._options = where, jobs, options or {}
        self._distributed = _imported("distributed")
        self._open = ExitStack()
        self._client: Any = None
        # Why no worker will come, once that is known.
        self._given_up: list[str] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._open.close()

    def map[Key, Item, Result](
        self, function: Callable[[Item], Result], items: Iterable[tuple[Key, Item]]
    ) -> Iterator[tuple[Key, Result | Failed]]:
        """Yield (key, function(item)) in order. Items are read only as workers come free."""
        self._client = self._client or self._connect()
        early, due = {}, 0
        for place, key, result in self._as_completed(pickle.dumps(function), enumerate(items)):
            early[place] = key, result
            while due in early:
                yield early.pop(due)
                due += 1

    def _as_completed[Key](
        self, function: bytes, items: Iterator[tuple[int, tuple[Key, Any]]]
    ) -> Iterator[tuple[int, Key, Any]]:
        running: dict[Any, tuple[int, Key, bytes]] = {}
        finished, suspects = self._distributed.as_completed(loop=self._client.loop), []
        while True:
            for place, (key, item) in islice(items, max(0, self._room() - len(running))):
                task = place, key, pickle.dumps(item)
                running[future := self._submit(function, task[2])] = task
                finished.add(future)
            if not running:
                break
            self._wait_for(finished.has_ready)
            task = running.pop(future := next(finished))
            try:
                yield *task[:2], self._result(future)
            except self._distributed.KilledWorker:
                suspects.append(task)
        # Dask blames every task that a dying worker held, so each gets a last try on its own.
        for place, key, pickled in suspects:
            try:
                yield place, key, self._result(self._submit(function, pickled))
            except self._distributed.KilledWorker:
                yield place, key, Failed("every Dask worker that took it died. If memory ran out, give them more.")

    def _wait_for(self, is_ready: Callable[[], bool]) -> None:
        last_check, paused_check_count = time.monotonic(), 0
        while not is_ready():
            if time.monotonic() - last_check > _PAUSE_CHECK_SECONDS:
                last_check, paused_check_count = time.monotonic(), paused_check_count + 1 if self._is_paused() else 0
            if paused_check_count >= _MAX_PAUSED_CHECK_COUNT:
                raise ClusterError(
                    "execution.dask: workers are paused near their memory limit, and no task is running. Give them "
                    "more memory, or set Dask's distributed.worker.memory.pause to false. The same command then "
                    "carries on."
                )
            if self._given_up:
                raise ClusterError(f"execution.dask: {self._given_up[0]}")
            time.sleep(_SECONDS_BETWEEN_LOOKS)

    def _is_paused(self) -> bool:
        try:
            workers = self._client.scheduler_info(n_workers=-1)["workers"].values()
        except Exception as error:
            raise self._lost(error) from None
        is_executing = any(worker["metrics"].get("task_counts", {}).get("executing") for worker in workers)
        return not is_executing and any(worker["status"] == "paused" for worker in workers)

    def _submit(self, function: bytes, item: bytes) -> Any:
        try:
            return self._client.submit(_work, __version__, function, item, self._client.id, pure=False)
        except Exception as error:
            raise self._lost(error) from None

    def _room(self) -> int:
        try:
            return _QUEUED_PER_THREAD * max(1, self._client.scheduler_info(n_workers=0)["total_threads"])
        except Exception as error:
            raise self._lost(error) from None

    def _result(self, future: Any) -> Any:
        self._wait_for(future.done)
        try:
            return future.result()
        except NmrquantError, self._distributed.KilledWorker:
            raise
        except Exception as error:
            raise self._lost(error) from None

    def _lost(self, error: Exception) -> ClusterError:
        return ClusterError(
            f"Dask ({self._where}) failed with {type(error).__name__}: {error}\nCheck that its scheduler runs, and "
            "that it and the workers have this environment. The same command then carries on."
        )

    def _connect(self) -> Any:
        from nmrquant.execution.tls import isolate_tls_errors

        isolate_tls_errors()
        if not log.isEnabledFor(logging.DEBUG):
            # It logs tracebacks for what also comes back as an error.
            chatter = logging.getLogger("distributed.client")
            self._open.callback(chatter.setLevel, chatter.level)
            chatter.setLevel(logging.CRITICAL)
        target = self._where if "://" in self._where else self._start_jobs()
        try:
            client = self._distributed.Client(target, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, TypeError, ValueError) as error:  # a TypeError for tls:// without keys
            raise ClusterError(f"execution.dask: no scheduler answers at {self._where} ({error}).") from None
        self._open.callback(client.close)
        shown = current_progress()
        client.subscribe_topic(f"compiling for {client.id}", lambda event: shown.compiling(event[1]["begins"]))
        if not client.nthreads():
            log.info("Waiting for Dask workers")
        return client

    def _start_jobs(self) -> Any:
        from nmrquant.execution.batch_jobs import batch_jobs

        system = getattr(_imported("dask_jobqueue"), f"{self._where.upper()}Cluster")
        try:
            return self._open.enter_context(batch_jobs(system, self._jobs, self._options, self._given_up.append))
        except (OSError, RuntimeError, TypeError, ValueError) as error:
            raise ClusterError(f"execution.dask: no workers could be started on {self._where}. {error}") from None


def _imported(module: str) -> ModuleType:
    try:
        return import_module(module)
    except ImportError:
        raise ConfigError(
            f'execution.dask needs {module}, which is not installed. In nmrquant\'s source: pip install ".[cluster]"'
        ) from None


def _work(version: str, function: bytes, item: bytes, client: str) -> Any:
    if version != __version__:
        raise ClusterError(f"A Dask worker has nmrquant {__version__}, and this run has {version}. Install the same.")
    request_one_thread()
    loaded = pickle.loads(function), pickle.loads(item)
    threadpool_limits(1)
    worker = _imported("distributed").get_worker()
    with watch_compiling(lambda begins: worker.log_event(f"compiling for {client}", {"begins": begins})):
        return attempt(*loaded)
