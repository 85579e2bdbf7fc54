"""The progress of a run and its time left: a bar on a terminal, and plain lines in a log."""

import logging
import shutil
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any

from nmrquant.execution.forecast import Outlook, Pace, duration

log = logging.getLogger(__name__)

_SECONDS_BETWEEN_LINES = 15.0
_SECONDS_BETWEEN_LOOKS = 1.0
_current: ContextVar[RunProgress | None] = ContextVar("progress", default=None)
# If set, it is told a step's label, how many of its items are done, and their total.
watcher: ContextVar[Callable[[str, int, int], None] | None] = ContextVar("watcher", default=None)


@dataclass
class _Step:
    label: str
    total: int
    is_slow: bool
    started: float
    pace: Pace
    done: int = 0
    bar: Any = None


class RunProgress:
    def __init__(self) -> None:
        self._started = self._last_line = time.monotonic()
        self._stage, self._outlook = "reading the inputs", Outlook()
        self._step: _Step | None = None
        # The slow steps of a stage share one pace, so that pilots foretell the fits.
        self._slow_pace: Pace | None = None
        self._slow_items = 0
        self._is_compiling = self._has_compiled = False

    def begin_stage(self, name: str, outlook: Outlook) -> None:
        self._stage, self._outlook, self._slow_pace, self._slow_items = name, outlook, None, 0
        self._step = None

    def expect(self, slow_items: int) -> None:
        """How many items the stage's slow steps have still to do."""
        self._slow_items = slow_items

    def compiling(self, begins: bool) -> None:
        if begins and not self._has_compiled:
            log.info("  Compiling for this processor. That can take a minute or two, and later runs use the result.")
        self._is_compiling, self._has_compiled = begins, True
        if step := self._step:
            step.pace.restart(time.monotonic())

    def follow[Item](
        self, items: Iterable[Item], label: str, total: int, is_reused: Callable[[Item], bool] | None
    ) -> Iterator[Item]:
        now = time.monotonic()
        step = _Step(label, total, is_reused is not None, now, Pace(now))
        if step.is_slow:
            step.pace = self._slow_pace = self._slow_pace or step.pace
        with ExitStack() as shown:
            step.bar = shown.enter_context(_bar(label, total)) if sys.stderr.isatty() else None
            self._step = step
            try:
                for item in items:
                    self._count(step, bool(is_reused and is_reused(item)))
                    yield item
            finally:
                if self._step is step:
                    self._step, self._last_line = None, time.monotonic()

    def break_silence(self) -> None:
        step, now = self._step, time.monotonic()
        if step and step.bar is not None:
            step.bar.set_postfix_str(self._prospect(step, now))
        elif now - self._last_line > _SECONDS_BETWEEN_LINES:
            if step:
                self._write_line(step, now)
            else:
                log.info("  Still at work on %s, %s into the run", self._stage, duration(now - self._started))
                self._last_line = now

    def _count(self, step: _Step, was_reused: bool) -> None:
        now, self._is_compiling = time.monotonic(), False
        step.done += 1
        self._slow_items -= step.is_slow
        if not was_reused:
            step.pace.count(now)
        if step.bar is not None:
            step.bar.set_postfix_str(self._prospect(step, now), refresh=False)
            step.bar.update()
        elif step.done == step.total:
            self._write_line(step, now)

    def _write_line(self, step: _Step, now: float) -> None:
        prospect, self._last_line = self._prospect(step, now), now
        ending = f"; {prospect}" if prospect else ""
        log.info("  %s: %d/%d in %.0f s%s", step.label, step.done, step.total, now - step.started, ending)

    def _prospect(self, step: _Step, now: float) -> str:
        if self._is_compiling:
            return "compiling"
        items = max(step.total - step.done, self._slow_items if step.is_slow else 0)
        seconds = step.pace.seconds_for(items, now)
        return self._outlook.describe(seconds) if items and seconds is not None else ""


@contextmanager
def run_progress() -> Iterator[RunProgress]:
    """The steps within it count as one run. A thread writes a line whenever there has been none for long."""
    with _watched() as shown:
        token = _current.set(shown)
        try:
            yield shown
        finally:
            _current.reset(token)


@contextmanager
def _watched() -> Iterator[RunProgress]:
    shown, ended = RunProgress(), threading.Event()

    def watch() -> None:
        while not ended.wait(_SECONDS_BETWEEN_LOOKS):
            shown.break_silence()

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield shown
    finally:
        ended.set()


def current_progress() -> RunProgress:
    """Outside a run, one that nothing else looks at."""
    return _current.get() or RunProgress()


def progress[Item](
    items: Iterable[Item], label: str, total: int, is_reused: Callable[[Item], bool] | None = None
) -> Iterator[Item]:
    """Pass the items on, showing how many have gone by. Silent unless informative messages are logged.

    A slow step gives `is_reused`, which tells the items that came from a checkpoint and so say nothing of the pace.
    """
    if tell := watcher.get():
        items = _told(items, label, total, tell)
    if not log.isEnabledFor(logging.INFO):
        yield from items
    elif shown := _current.get():
        yield from shown.follow(items, label, total, is_reused)
    else:
        with _watched() as shown:
            yield from shown.follow(items, label, total, is_reused)


def _told[Item](items: Iterable[Item], label: str, total: int, tell: Callable[[str, int, int], None]) -> Iterator[Item]:
    tell(label, 0, total)
    for done, item in enumerate(items, 1):
        tell(label, done, total)
        yield item


@contextmanager
def _bar(label: str, total: int) -> Iterator[Any]:
    from tqdm import tqdm
    from tqdm.contrib.logging import logging_redirect_tqdm

    layout = "  {desc}: {n_fmt}/{total_fmt} |{bar:15}| {elapsed}{postfix}"
    # Some pseudo-terminals report a size of zero, for which tqdm would draw nothing.
    columns, rows = shutil.get_terminal_size()
    with (
        logging_redirect_tqdm([logging.getLogger("nmrquant")]),
        tqdm(desc=label, total=total, bar_format=layout, ncols=columns, nrows=rows) as bar,
    ):
        yield bar
