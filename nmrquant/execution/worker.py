"""One worker process, and what it does with a task."""

import multiprocessing
import pickle
import signal
import traceback
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection
from typing import Any

from threadpoolctl import threadpool_limits

from nmrquant.errors import NO_ROOM, DamagedError, DataError, NmrquantError, OutputError
from nmrquant.execution.compiling import watch_compiling
from nmrquant.execution.cpus import request_one_thread
from nmrquant.execution.garbage import collect_seldom
from nmrquant.interrupts import raise_if_interrupted


@dataclass(frozen=True)
class Failed:
    """Stands in for the result of an item that raised an error or killed its worker."""

    cause: str
    traceback: str = ""


class Died(Failed):
    """The worker ended without an answer."""


@dataclass(frozen=True)
class Compiling:
    """A worker's word that it has begun or finished compiling a kernel. Its answer is still to come."""

    begins: bool


def attempt[Item, Result](function: Callable[[Item], Result], item: Item) -> Result | Failed:
    """An error in the config or the output folder is passed on, because it would strike every other item as well."""
    try:
        return function(item)
    except DamagedError:
        raise
    except (DataError, OSError) as error:
        if isinstance(error, OSError) and error.errno in NO_ROOM:
            raise OutputError.writing(error.filename or "A file", error) from None
        return Failed(str(error), traceback.format_exc())
    except NmrquantError:
        raise
    except Exception as error:
        return Failed(f"unexpected {type(error).__name__}: {error} (--verbose shows where)", traceback.format_exc())
    finally:
        raise_if_interrupted()


class Worker:
    """It holds one task at a time, so its death is charged to the right item."""

    def __init__(self) -> None:
        # Spawned, because a fork would copy the open HDF5 files.
        context = multiprocessing.get_context("spawn")
        self.connection, far_end = context.Pipe()
        self._process = context.Process(target=_serve, args=(far_end,), daemon=True)
        self._process.start()
        far_end.close()
        self._function: bytes | None = None

    @property
    def alive(self) -> bool:
        return self._process.is_alive()

    def send(self, function: bytes, item: Any) -> None:
        """It keeps the function from one item to the next, and with it any files that the function has open."""
        with suppress(ConnectionError):  # `receive` reports the death
            self.connection.send((None if function is self._function else function, item))
        self._function = function

    def receive(self) -> Any:
        try:
            result = self.connection.recv()
        except EOFError, OSError:
            self._process.join()
            return Died(
                f"its worker process died (exit code {self._process.exitcode}), and so did a second. "
                "If memory ran out, run again with fewer --workers."
            )
        if isinstance(result, NmrquantError):
            raise result
        return result

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self.connection.close()


def _serve(connection: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    request_one_thread()
    threadpool_limits(1)
    collect_seldom()
    # The pipe closes if the parent is killed, so no worker outlives it by more than one task.
    with suppress(EOFError, ConnectionError):
        while True:
            pickled, item = connection.recv()
            try:
                if pickled:
                    function = pickle.loads(pickled)
                with watch_compiling(lambda begins: connection.send(Compiling(begins))):
                    result = attempt(function, item)
                connection.send(result)
            except NmrquantError as error:
                connection.send(error)
