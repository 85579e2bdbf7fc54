"""Bins, whatever method chose them, and the area of a spectrum in each."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from nmrquant.spectra import Floats

# Edges closer than this differ only by rounding.
ROUNDING_PPM = 1e-9


class Signal(NamedTuple):
    """One spectrum on the cohort's axis, NaN where it has no data, and the standard deviation of its noise."""

    real: Floats
    noise: float
    mhz: float


@dataclass(frozen=True)
class Bins:
    low_ppm: Floats
    high_ppm: Floats

    def __len__(self) -> int:
        return len(self.low_ppm)

    def without(self, regions_ppm: Iterable[tuple[float, float]]) -> Bins:
        """What is left of the bins outside the regions, in ascending order. A bin may be cut short or in two."""
        low, high = self.low_ppm, self.high_ppm
        for start, stop in regions_ppm:
            low, high = np.r_[low, np.maximum(low, stop)], np.r_[np.minimum(high, start), high]
            kept = high - low > ROUNDING_PPM
            low, high = low[kept], high[kept]
        order = np.argsort(low)
        return Bins(low[order], high[order])

    def joined(self) -> Bins:
        """The stretches that the bins cover, in ascending order."""
        order = np.argsort(self.low_ppm)
        low, high = self.low_ppm[order], np.maximum.accumulate(self.high_ppm[order])
        opens = low - np.r_[-np.inf, high[:-1]] > ROUNDING_PPM
        return Bins(low[opens], high[np.roll(opens, -1)])

    def cut_at(self, cuts_ppm: Floats) -> Bins:
        """Bins that do not overlap, divided at places inside them."""
        return Bins(np.sort(np.r_[self.low_ppm, cuts_ppm]), np.sort(np.r_[self.high_ppm, cuts_ppm]))

    def spans(self, ppm: Floats) -> list[slice]:
        """The points of each bin that has any."""
        ends = zip(np.searchsorted(ppm, self.low_ppm), np.searchsorted(ppm, self.high_ppm, "right"), strict=True)
        return [slice(int(start), int(stop)) for start, stop in ends if stop > start]


def integrate(ppm: Floats, real: Floats, bins: Bins) -> Floats:
    """Intensity x ppm in each bin; NaN where the bin reaches beyond the data.

    Each point stands for a cell one step wide, and a cell that an edge cuts is shared between the two bins.
    """
    step = (ppm[-1] - ppm[0]) / (len(ppm) - 1)
    cell_edges = np.linspace(ppm[0] - step / 2, ppm[-1] + step / 2, len(ppm) + 1)

    def in_bins(values: Floats) -> Floats:
        running = np.r_[0, np.cumsum(values)]
        return np.interp(bins.high_ppm, cell_edges, running) - np.interp(bins.low_ppm, cell_edges, running)

    missing = ~np.isfinite(real)
    beyond = (bins.low_ppm < cell_edges[0]) | (bins.high_ppm > cell_edges[-1])
    # A bin may end within the first missing cell, where the range that was fitted ends on the bin's edge.
    incomplete = (in_bins(missing.astype(float)) > 1) | (in_bins((~missing).astype(float)) == 0)
    return np.where(beyond | incomplete, np.nan, step * in_bins(np.where(missing, 0, real)))


def integrate_outside(ppm: Floats, real: Floats, bins: Bins, excluded_ppm: Iterable[tuple[float, float]]) -> Floats:
    """As `integrate`, for bins that may overlap excluded regions. NaN where nothing of a bin is left."""
    areas, covered = np.zeros(len(bins)), np.zeros(len(bins), bool)
    allowed = Bins(bins.low_ppm.min(keepdims=True), bins.high_ppm.max(keepdims=True)).without(excluded_ppm)
    for start, stop in zip(allowed.low_ppm, allowed.high_ppm, strict=True):
        low, high = np.maximum(bins.low_ppm, start), np.minimum(bins.high_ppm, stop)
        inside = high - low > ROUNDING_PPM
        areas[inside] += integrate(ppm, real, Bins(low[inside], high[inside]))
        covered |= inside
    return np.where(covered, areas, np.nan)
