"""Recursive segment-wise peak alignment (Veselkov et al., Anal. Chem. 2009, 81, 56)."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.ndimage import gaussian_filter1d, grey_opening, uniform_filter1d

from nmrquant.processing.axis import find_runs, outside_regions
from nmrquant.processing.noise import estimate_noise
from nmrquant.processing.settings import Regions
from nmrquant.spectra import Floats

# Smoothing this wide merges the lines of a multiplet, so that segments are cut between multiplets.
MULTIPLET_PPM = 0.005
SHORTEST_SEGMENT_PPM = 0.02
VALLEY_DEPTH = 0.6  # a cut must lie below this share of the peaks on both sides
PEAK_NOISE = 8.0
LEAST_CORRELATION = 0.5  # below this the target has no counterpart of the segment
# The gain in correlation that a move by the whole limit must bring. It keeps a peak from jumping to a look-alike.
COST_OF_LONGEST_MOVE = 0.25
LEAST_GAIN = 0.01
# Where two moved segments overlap, the lower signal is lost. It may stand this share of either segment's height, or
# this many times the noise, above the valley between them.
MAX_LOST_HEIGHT_SHARE, MAX_LOST_NOISE = 0.02, 4.0


@dataclass(frozen=True)
class Aligned:
    """`real` at x is the original at x - `shift_ppm`."""

    real: Floats
    shift_ppm: Floats


class Segment(NamedTuple):
    """The points from `start` to `stop` move by `shift` points."""

    start: int
    stop: int
    shift: int


def alignment_target(ppm: Floats, spectra: Callable[[], Iterable[Floats]], exclude_ppm: Regions = ()) -> int:
    """The index of the spectrum that is most like the cohort's mean. `spectra` is called twice."""
    kept = outside_regions(ppm, exclude_ppm)

    def shapes() -> Iterator[Floats]:
        for real in spectra():
            shape = _compressed(np.nan_to_num(real[kept]))
            yield shape / (np.linalg.norm(shape) or 1)

    total = sum(shapes(), np.zeros(kept.sum()))
    return int(np.argmax([shape @ total for shape in shapes()]))


def align(ppm: Floats, real: Floats, target: Floats, exclude_ppm: Regions = (), max_shift_ppm: float = 0.03) -> Aligned:
    """Move each segment of `real` onto `target` by whole points, so that no line changes shape.

    Excluded regions, and points that either spectrum lacks, stay as they are.
    """
    step = ppm[1] - ppm[0]
    usable = outside_regions(ppm, exclude_ppm) & np.isfinite(real + target)
    aligned, shifts = real.copy(), np.zeros(len(ppm))
    edges = find_runs(usable)
    noise = estimate_noise(real[usable]) if usable.sum() > 8 else 0.0
    for start, stop in edges[np.diff(edges)[:, 0] > max(8, 2 * SHORTEST_SEGMENT_PPM / step)]:
        stretch = _Stretch(real[start:stop], target[start:stop], step, int(max_shift_ppm / step), noise)
        aligned[start:stop], shifts[start:stop] = stretch.moved()
    return Aligned(aligned, shifts * step)


class _Stretch:
    """An unbroken run of points, and the recursion over it."""

    def __init__(self, real: Floats, target: Floats, step_ppm: float, limit: int, noise: float) -> None:
        self.real, self.limit, self.noise = real, limit, noise
        self.shortest = max(4, int(SHORTEST_SEGMENT_PPM / step_ppm))
        self.outline = gaussian_filter1d(real, MULTIPLET_PPM / step_ppm)
        self.line_indices = np.flatnonzero(real - grey_opening(real, self.shortest) > PEAK_NOISE * noise)
        self.ours, self.theirs = _compressed(real), np.pad(_compressed(target), limit, mode="edge")

    def moved(self) -> tuple[Floats, Floats]:
        """The aligned points and their shifts. Gaps are bridged, and where segments meet the higher one is kept."""
        size = len(self.real)
        aligned, shifts = np.full(size, -np.inf), np.zeros(size)
        for start, stop, shift in self._join_colliding(self._segments(0, size, 0)):
            to = np.arange(max(0, start + shift), min(size, stop + shift))
            to = to[self.real[to - shift] > aligned[to]]
            aligned[to], shifts[to] = self.real[to - shift], shift
        filled = np.flatnonzero(np.isfinite(aligned))
        return np.interp(np.arange(size), filled, aligned[filled]), np.interp(np.arange(size), filled, shifts[filled])

    def _join_colliding(self, segments: Iterable[Segment]) -> list[Segment]:
        """Two neighbours whose moves would lay a line on another move together instead, as the larger one does."""
        joined: list[Segment] = []
        for segment in segments:
            while joined and self._is_line_lost(joined[-1], segment):
                left = joined.pop()
                larger = max(left, segment, key=lambda each: np.ptp(self.outline[each.start : each.stop]))
                segment = Segment(left.start, segment.stop, larger.shift)
            joined.append(segment)
        return joined

    def _is_line_lost(self, left: Segment, right: Segment) -> bool:
        overlap = left.shift - right.shift
        if overlap <= 0:
            return False
        if overlap >= min(left.stop - left.start, right.stop - right.start):
            return True
        lost = np.minimum(self.real[left.stop - overlap : left.stop], self.real[right.start : right.start + overlap])
        valley = self.real[left.stop - overlap : right.start + overlap].min()
        height = min(self.real[each.start : each.stop].max() for each in (left, right)) - valley
        return bool(lost.max() - valley > max(MAX_LOST_HEIGHT_SHARE * height, MAX_LOST_NOISE * self.noise))

    def _segments(self, start: int, stop: int, shift: int) -> Iterator[Segment]:
        """Align the segment as a whole, then its two parts from there, for as long as it can be cut."""
        if np.ptp(self.real[start:stop]) > PEAK_NOISE * self.noise:
            shift = self._best_shift(start, stop, shift)
            if cut := self._valley(start, stop):
                yield from self._segments(start, cut, shift)
                yield from self._segments(cut, stop, shift)
                return
        yield Segment(start, stop, shift)

    def _best_shift(self, start: int, stop: int, shift: int) -> int:
        ours = self.ours[start:stop] - self.ours[start:stop].mean()
        theirs = self.theirs[start : stop + 2 * self.limit]
        size, lags = len(ours), 2 * self.limit + 1
        padded = 2 ** int(np.ceil(np.log2(len(theirs))))
        products = np.fft.irfft(np.fft.rfft(theirs, padded) * np.fft.rfft(ours, padded).conj(), padded)[:lags]
        mean, square = (uniform_filter1d(v, size)[size // 2 :][:lags] for v in (theirs, theirs**2))
        scale = np.sqrt(np.maximum(square - mean**2, 0) * size) * np.linalg.norm(ours)
        correlation = np.divide(products, scale, out=np.zeros(lags), where=scale > 1e-6 * scale.max())
        now = shift + self.limit
        worth = correlation - COST_OF_LONGEST_MOVE * np.abs(np.arange(lags) - now) / max(1, self.limit)
        own_lines = self.line_indices[slice(*np.searchsorted(self.line_indices, (start, stop)))]
        if len(own_lines):  # none may leave the stretch
            shifts = np.arange(lags) - self.limit
            worth[(own_lines[0] + shifts < 0) | (own_lines[-1] + shifts >= len(self.real))] = -np.inf
        best = int(np.argmax(worth))
        is_better = correlation[best] > LEAST_CORRELATION and worth[best] > worth[now] + LEAST_GAIN
        return best - self.limit if is_better else shift

    def _valley(self, start: int, stop: int) -> int | None:
        """The lowest point between two groups of peaks, with a mild preference for the middle."""
        outline = self.outline[start:stop] - self.outline[start:stop].min()
        peaks = np.minimum(np.maximum.accumulate(outline), np.maximum.accumulate(outline[::-1])[::-1])
        allowed = (outline < VALLEY_DEPTH * peaks) & (peaks - outline > 2 * self.noise)
        allowed[: self.shortest] = allowed[-self.shortest :] = False
        if not allowed.any():
            return None
        cost = (outline + self.noise) * (1 + np.linspace(-1, 1, len(outline)) ** 2)
        return start + int(np.argmin(np.where(allowed, cost, np.inf)))


def _compressed(real: Floats) -> Floats:
    """Square roots, so that the tallest peak does not decide alone."""
    return np.sqrt(np.maximum(real, 0))
