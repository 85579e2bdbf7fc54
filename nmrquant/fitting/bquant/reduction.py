"""Spectra are reduced to their peaks and the edges of their bins. Each position stands for the points nearest to it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from nmrquant.binning import Bins, Signal, intelligent_bins
from nmrquant.spectra import Floats, Integers, Mask

# Positions lie no further apart than this many line widths, for a weak peak may have no bin of its own.
WIDEST_CELL = 2.0
# A long stretch is divided into regions of about this width. The paper's are 0.05 to 0.6 ppm wide.
REGION_PPM = 0.4
# A shorter stretch cannot tell a peak from its baseline.
LEAST_WIDTHS = 10.0


@dataclass(frozen=True)
class Grid:
    """Ascending cells, and the region of each. Regions are numbered from 0, and each has a baseline of its own."""

    cells: Bins
    regions: Integers
    mhz: float

    @property
    def ppm(self) -> Floats:
        return (self.cells.low_ppm + self.cells.high_ppm) / 2

    @property
    def widths_ppm(self) -> Floats:
        return self.cells.high_ppm - self.cells.low_ppm

    @property
    def spans(self) -> list[slice]:
        """The cells of each region."""
        edges = np.r_[0, np.cumsum(np.bincount(self.regions))].tolist()
        return list(map(slice, edges[:-1], edges[1:], strict=True))

    def part(self, kept: Integers) -> Grid:
        regions = np.unique(self.regions[kept], return_inverse=True)[1]
        return Grid(Bins(self.cells.low_ppm[kept], self.cells.high_ppm[kept]), regions, self.mhz)


def inside(ppm: Floats, bins: Bins) -> Mask:
    """Which places lie in one of some ascending bins."""
    return np.searchsorted(bins.low_ppm, ppm, "right") > np.searchsorted(bins.high_ppm, ppm)


def choose_grid(ppm: Floats, signals: Sequence[Signal], stretches: Bins, width_hz: float) -> Grid:
    """From a few spectra on a common axis. It has no cells if no stretch is long enough."""
    mhz = float(np.median([signal.mhz for signal in signals]))
    width_ppm = max(width_hz / mhz, float(ppm[1] - ppm[0]))
    long_enough = stretches.high_ppm - stretches.low_ppm >= LEAST_WIDTHS * width_ppm
    stretches = Bins(stretches.low_ppm[long_enough], stretches.high_ppm[long_enough])
    typical = np.median([np.nan_to_num(signal.real) for signal in signals], axis=0)
    bins = intelligent_bins(ppm, signals, stretches)
    tops = [ppm[span][typical[span].argmax()] for span in bins.spans(ppm)]
    positions = np.unique(np.r_[bins.low_ppm, bins.high_ppm, tops])
    cuts: list[float] = []
    region_cuts: list[float] = []
    for low, high in zip(stretches.low_ppm, stretches.high_ppm, strict=True):
        own = _spaced(positions[(positions > low) & (positions < high)], low, high, width_ppm)
        between = (own[1:] + own[:-1]) / 2
        cuts.extend(between)
        region_cuts.extend(_quiet_cuts(between, np.interp(between, ppm, typical)))
    cells = stretches.cut_at(np.array(cuts))
    return Grid(cells, np.searchsorted(np.sort(np.r_[stretches.low_ppm, region_cuts]), cells.low_ppm, "right") - 1, mhz)


def _spaced(positions: Floats, low: float, high: float, width_ppm: float) -> Floats:
    """With the ends, without those under half a line width from the last, and with long gaps filled."""
    spaced = [low]
    for position in [*positions[positions < high - width_ppm / 2], high]:
        if (gap := position - spaced[-1]) >= width_ppm / 2:
            spaced.extend(np.linspace(spaced[-1], position, 1 + int(np.ceil(gap / (WIDEST_CELL * width_ppm))))[1:])
    return np.array(spaced)


def _quiet_cuts(edges: Floats, heights: Floats) -> list[float]:
    """The lowest edge near each of the places that would divide a stretch evenly."""
    places, step = np.linspace(edges[0], edges[-1], 1 + max(round(np.ptp(edges) / REGION_PPM), 1), retstep=True)
    return [edges[np.where(np.abs(edges - place) < step / 4, heights, np.inf).argmin()] for place in places[1:-1]]


def cell_noise(grid: Grid, real: Floats, step_ppm: float) -> Floats:
    """Measured on means as wide as the cells, since zero filling and broadening correlate neighbouring points."""
    block = max(1, round(float(np.median(grid.widths_ppm)) / step_ppm))
    means = real[: len(real) // block * block].reshape(-1, block).mean(axis=1)
    # Signal raises some second differences. The lower quartile of those of noise is 0.78 standard deviations.
    noise = np.percentile(np.abs(np.diff(means, 2)), 25) / 0.78
    return max(noise, 1e-6 * np.abs(means).max()) * np.sqrt(block * step_ppm / grid.widths_ppm)
