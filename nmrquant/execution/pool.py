"""An ordered, streaming map in which one bad item costs only itself."""

import pickle
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from multiprocessing.connection import wait
from typing import Any, Self

from threadpoolctl import threadpool_limits

from nmrquant.execution.compiling import watch_compiling
from nmrquant.execution.progress import current_progress
from nmrquant.execution.worker import Compiling, Died, Failed, Worker, attempt

# Enough to keep workers busy behind one slow item; it also bounds the memory.
_WAITING_PER_WORKER = 8
# Windows waits on at most 63 handles at once, of which Python needs some.
_MOST_WORKERS_ON_WINDOWS = 60


@dataclass
class _Task:
    key: Any
    item: Any
    # None once the result is in.
    worker: Worker | None
    result: Any = None
    retried: bool = False


class Pool:
    """Workers start when first needed and serve later maps too. A single one is this process, unless `isolated`."""

    def __init__(self, workers: int, isolated: bool = False) -> None:
        self.workers = min(workers, _MOST_WORKERS_ON_WINDOWS) if sys.platform == "win32" else workers
        self._isolated = isolated
        self._started: list[Worker] = []
        self._idle: list[Worker] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def suited_to(self, count: int) -> Pool:
        """A single item is not worth starting a worker for."""
        return self if count > 1 or self._isolated else Pool(1)

    def map[Key, Item, Result](
        self, function: Callable[[Item], Result], items: Iterable[tuple[Key, Item]]
    ) -> Iterator[tuple[Key, Result | Failed]]:
        """Yield (key, function(item)) in order, reading only a few items ahead. Functions and items are pickled."""
        if self.workers == 1 and not self._isolated:
            with threadpool_limits(1), watch_compiling(current_progress().compiling):
                yield from ((key, attempt(function, item)) for key, item in items)
            return
        pickled, remaining = pickle.dumps(function), iter(items)
        tasks: deque[_Task] = deque()
        try:
            self._hand_out(pickled, remaining, tasks)
            while tasks:
                self._collect(pickled, tasks, block=tasks[0].worker is not None)
                first = tasks.popleft() if tasks[0].worker is None else None
                self._hand_out(pickled, remaining, tasks)
                if first:
                    yield first.key, first.result
        finally:
            # The caller may have left early, and nobody will take these answers.
            for worker in filter(None, (task.worker for task in tasks)):
                worker.stop()

    def close(self) -> None:
        """Stop the workers at once, whatever they are doing."""
        for worker in self._started:
            worker.stop()
        self._started, self._idle = [], []

    def _hand_out(self, function: bytes, items: Iterator[tuple[Any, Any]], tasks: deque[_Task]) -> None:
        free = self.workers - sum(task.worker is not None for task in tasks)
        room = _WAITING_PER_WORKER * self.workers - len(tasks)
        # All workers are started before any is written to, so that they load at the same time.
        batch = [
            (key, item, self._free_worker()) for _, (key, item) in zip(range(min(free, room)), items, strict=False)
        ]
        for key, item, worker in batch:
            worker.send(function, item)
            tasks.append(_Task(key, item, worker))

    def _free_worker(self) -> Worker:
        while self._idle:
            if (worker := self._idle.pop()).alive:
                return worker
        self._started.append(Worker())
        return self._started[-1]

    def _collect(self, function: bytes, tasks: deque[_Task], block: bool) -> None:
        ready = wait([task.worker.connection for task in tasks if task.worker], timeout=None if block else 0)
        for task in tasks:
            if task.worker and task.worker.connection in ready:
                task.result = task.worker.receive()
                if isinstance(task.result, Compiling):
                    current_progress().compiling(task.result.begins)
                    continue
                self._idle.append(task.worker)
                if isinstance(task.result, Died) and not task.retried:
                    # It may have been killed from outside, so that the item is not to blame.
                    task.worker, task.retried = self._free_worker(), True
                    task.worker.send(function, task.item)
                else:
                    task.worker = task.item = None
