"""A process that works for one job, with all that it starts.

The server itself opens nothing that a client has sent. Processes are forked from one that has imported the pipeline
already, which saves each of them seconds.
"""

import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import Any, Self

import psutil

from nmrquant.execution import request_one_thread

Tell = Callable[[object], None]

_TICK_SECONDS = 0.2
_KILL_SECONDS = 10

_context = multiprocessing.get_context("forkserver")
_context.set_forkserver_preload(["nmrquant.server.service.preloaded"])


class JobProcess:
    """Calls `work(tell, *arguments)`. It ends with the `with` block, or when the server dies.

    With `grace_seconds` it is asked to stop first, and has that long to cancel what it started on other machines.
    """

    def __init__(self, work: Callable[..., None], *arguments: Any, grace_seconds: float = 0) -> None:
        request_one_thread()
        self._grace_seconds = grace_seconds
        self._connection, far_end = _context.Pipe(duplex=False)
        with far_end:
            self._process = _start_process(far_end, grace_seconds, work, arguments)
        self.pid: int = self._process.pid or 0
        self._leader: psutil.Process | None = None
        with suppress(psutil.NoSuchProcess):
            self._leader = psutil.Process(self.pid)
        self._measured = time.monotonic()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._grace_seconds and self._leader:
            with suppress(psutil.NoSuchProcess):
                self._leader.terminate()
            _await_end([self._leader], self._grace_seconds)
        members = self._members()
        for member in members:
            with suppress(psutil.Error):
                member.kill()
        # The group also holds the workers of a leader that has died.
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self.pid, signal.SIGKILL)
        _await_end(members, _KILL_SECONDS)
        self._connection.close()

    def messages(self) -> Iterator[object]:
        """What it tells, until it ends. None stands for a moment of silence, in which the caller can keep watch."""
        with suppress(EOFError, OSError):
            while True:
                yield self._connection.recv() if self._connection.poll(_TICK_SECONDS) else None

    def exceeds_memory(self, limit_bytes: float) -> bool:
        """Whether its processes hold more than `limit_bytes`. False if the last measurement is under a tick old."""
        if time.monotonic() - self._measured < _TICK_SECONDS:
            return False
        self._measured, members = time.monotonic(), self._members()
        # RSS counts a shared page once for each process. It is an upper bound that is far cheaper to read than PSS.
        return all(_sum_memory(members, measure) > limit_bytes for measure in (_get_rss_bytes, _get_pss_bytes))

    def _members(self) -> list[psutil.Process]:
        with suppress(psutil.Error):
            return [self._leader, *self._leader.children(recursive=True)] if self._leader else []
        return []


def _start_process(*arguments: Any) -> BaseProcess:
    process: BaseProcess = _context.Process(target=_begin, args=arguments)
    try:
        process.start()
    except FileNotFoundError, ConnectionRefusedError:
        # A cleaner of $TMPDIR has removed the fork server's socket. Spawning is slower, and needs no socket.
        process = multiprocessing.get_context("spawn").Process(target=_begin, args=arguments)
        process.start()
    return process


def _sum_memory(processes: list[psutil.Process], measure: Callable[[psutil.Process], int]) -> int:
    total_bytes = 0
    for process in processes:
        with suppress(psutil.Error):
            total_bytes += measure(process)
    return total_bytes


def _get_rss_bytes(process: psutil.Process) -> int:
    return process.memory_info().rss


def _get_pss_bytes(process: psutil.Process) -> int:
    """Each shared page is divided among the processes that map it. Only Linux reports this; RSS stands in elsewhere."""
    return process.memory_full_info().pss if psutil.LINUX else _get_rss_bytes(process)


def warm_up() -> None:
    """Return when a process can be started at once."""
    with JobProcess(_do_nothing) as process:
        for _ in process.messages():
            pass


def _do_nothing(_tell: Tell) -> None:
    pass


def _await_end(processes: list[psutil.Process], seconds: float) -> None:
    deadline = time.monotonic() + seconds
    for process in processes:
        with suppress(psutil.Error):
            while process.is_running() and process.status() != psutil.STATUS_ZOMBIE and time.monotonic() < deadline:
                time.sleep(0.005)


def _begin(connection: Connection, grace_seconds: float, work: Callable[..., None], arguments: tuple[Any, ...]) -> None:
    os.setpgid(0, 0)
    with suppress(OSError):  # if memory runs out, Linux then kills a job and not the server
        Path("/proc/self/oom_score_adj").write_text("500")
    threading.Thread(target=_end_with_server, args=(grace_seconds,), daemon=True).start()
    with suppress(KeyboardInterrupt, BrokenPipeError):
        work(connection.send, *arguments)


def _end_with_server(grace_seconds: float) -> None:
    """Nobody would keep it to its limits. The next server carries on from the checkpoints."""
    if server := multiprocessing.parent_process():
        server.join()
        if grace_seconds:
            os.kill(os.getpid(), signal.SIGTERM)
            time.sleep(grace_seconds)
        os.killpg(0, signal.SIGKILL)
