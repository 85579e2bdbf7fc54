"""Whole fits kept in memory, so that a correction costs only its own neighbourhood."""

import threading
from collections import OrderedDict
from collections.abc import Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from functools import lru_cache

from nmrquant.fitting.template.edits.adjustment import Adjustment
from nmrquant.fitting.template.edits.refit import ReviewedFit, apply_correction
from nmrquant.fitting.template.plan import FitPlan
from nmrquant.stages.deconvolve.corrected import Changes, Outcome, first_fit, outcome_of
from nmrquant.stages.deconvolve.samples import FitSamples

# How many of each are kept.
_FIRST_FITS, _CORRECTED_FITS, _OUTCOMES = 24, 100, 40

_Key = tuple[str, Adjustment | None]


class Fits:
    """Any thread may call it."""

    def __init__(self, plan: FitPlan, samples: FitSamples) -> None:
        self.plan, self._samples = plan, samples
        self._firsts: OrderedDict[_Key, Future[ReviewedFit]] = OrderedDict()
        self._lock, self._ahead = threading.Lock(), ThreadPoolExecutor(1)
        self._step = lru_cache(_CORRECTED_FITS)(self._corrected)
        self.outcome = lru_cache(_OUTCOMES)(self._outcome)

    def close(self) -> None:
        self._ahead.shutdown(wait=False, cancel_futures=True)

    def prepare(self, wanted: Iterable[_Key]) -> None:
        """Fit these in the background, in place of any that still wait."""
        with self._lock:
            for key in [key for key, future in self._firsts.items() if future.cancel()]:
                del self._firsts[key]
            for name, adjustment in wanted:
                known = self._firsts.get((name, adjustment))
                self._keep((name, adjustment), known or self._ahead.submit(self._first_fit, name, adjustment))

    def state(self, name: str, changes: Changes) -> ReviewedFit:
        # Step by step, so that no call goes deeper than one correction.
        for count in range(len(changes.corrections) + 1):
            state = self._step(name, Changes(changes.adjustment, changes.corrections[:count]))
        return state

    def _corrected(self, name: str, changes: Changes) -> ReviewedFit:
        if not changes.corrections:
            return self._first(name, changes.adjustment)
        earlier = self._step(name, Changes(changes.adjustment, changes.corrections[:-1]))
        return apply_correction(earlier, changes.corrections[-1])

    def _outcome(self, name: str, changes: Changes) -> Outcome:
        return outcome_of(self._step(name, Changes(changes.adjustment)), self.state(name, changes), changes)

    def _first(self, name: str, adjustment: Adjustment | None) -> ReviewedFit:
        """One that has not begun is fitted at once, in this thread."""
        with self._lock:
            future = self._firsts.get((name, adjustment))
            if is_mine := future is None or future.cancel() or (future.done() and future.exception() is not None):
                future = Future()
                future.set_running_or_notify_cancel()
            assert future is not None
            self._keep((name, adjustment), future)
        if is_mine:
            try:
                future.set_result(self._first_fit(name, adjustment))
            except Exception as error:
                future.set_exception(error)
        return future.result()

    def _first_fit(self, name: str, adjustment: Adjustment | None) -> ReviewedFit:
        return first_fit(self._samples(name), adjustment, self.plan)

    def _keep(self, key: _Key, future: Future[ReviewedFit]) -> None:
        self._firsts[key] = future
        self._firsts.move_to_end(key)
        if len(self._firsts) > _FIRST_FITS:
            self._firsts.popitem(last=False)
