"""Ctrl-C and SIGTERM end a run even when a library swallows the KeyboardInterrupt, or turns it into another error."""

import signal
import sys
import threading
from _thread import interrupt_main
from collections.abc import Iterator
from contextlib import contextmanager
from traceback import walk_stack
from types import FrameType
from typing import Any

_IMPORT_MACHINERY = "<frozen importlib._bootstrap>"
_REDELIVERY_SECONDS = 0.05

_signalled = threading.Event()


@contextmanager
def interruptible() -> Iterator[None]:
    """For the main thread. A signal that the process was told to ignore stays ignored."""
    numbers = [number for number in (signal.SIGINT, signal.SIGTERM) if signal.getsignal(number) != signal.SIG_IGN]
    before = {number: signal.signal(number, _interrupt) for number in numbers}
    unraisable_hook, sys.unraisablehook = sys.unraisablehook, _report_unraisable
    try:
        yield
    except Exception:
        raise_if_interrupted()
        raise
    finally:
        _signalled.clear()
        sys.unraisablehook = unraisable_hook
        for number, handler in before.items():
            signal.signal(number, handler)


def raise_if_interrupted() -> None:
    if _signalled.is_set():
        raise KeyboardInterrupt


def _interrupt(number: int, frame: FrameType | None) -> None:
    _signalled.set()
    if frame is None or not any(each.f_code.co_filename == _IMPORT_MACHINERY for each, _ in walk_stack(frame)):
        raise KeyboardInterrupt
    # An extension module that is being imported would print the traceback, and Python would then exit by SIGINT.
    timer = threading.Timer(_REDELIVERY_SECONDS, _redeliver, [number])
    timer.daemon = True
    timer.start()


def _redeliver(number: int) -> None:
    if _signalled.is_set():
        interrupt_main(signal.Signals(number))


def _report_unraisable(unraisable: Any) -> None:
    """An interrupt that lands in a finaliser is dropped. `raise_if_interrupted` raises it again."""
    if not isinstance(unraisable.exc_value, KeyboardInterrupt):
        sys.__unraisablehook__(unraisable)
