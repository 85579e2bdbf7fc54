"""The variance of each cell's error: noise, template error, and signals of no candidate."""

import numpy as np
from scipy.ndimage import gaussian_filter1d, percentile_filter, uniform_filter1d

from nmrquant.fitting.bquant.reduction import Grid
from nmrquant.spectra import Floats

# Template error as a share of the fitted signal nearby: what all spectra have in common, and what differs.
SHARED_ERROR, OWN_ERROR = 0.04, 0.02
# What is broader than this is left to the baseline, whose level is a low percentile, as unknown signals are positive.
SHARP_HZ, FLOOR_PERCENTILE = 50.0, 35
# Unknown signals cannot explain a residual below the floor, so it excuses less.
BELOW_FLOOR = 0.5
# In cells: the reach of one line.
LINE_CELLS = 1.0


def sharp_part(grid: Grid, residual: Floats) -> Floats:
    size = _window(grid)
    parts = [percentile_filter(residual[span], FLOOR_PERCENTILE, size, mode="reflect") for span in grid.spans]
    return residual - np.concatenate([uniform_filter1d(part, size // 2 + 1) for part in parts])


def clutter_variance(grid: Grid, sharp: Floats, noise: Floats) -> Floats:
    """A residual that happens to be small is no proof that nothing hides there, so its surroundings count too."""
    nearby = np.maximum(_nearby(np.where(sharp < 0, BELOW_FLOOR * sharp, sharp) ** 2), noise**2)
    return (nearby + np.exp(uniform_filter1d(np.log(nearby), _window(grid)))) / 2


def shared_variance(grid: Grid, fitted: Floats, residual: Floats, noise: Floats) -> Floats:
    """Of a spectrum taken alone, or of the group's."""
    return clutter_variance(grid, sharp_part(grid, residual), noise) + SHARED_ERROR**2 * _nearby(fitted**2)


def own_variances(grid: Grid, fitted: Floats, deviations: Floats, noise: Floats) -> Floats:
    """Of each spectrum's deviation from the group's. All are (samples, cells)."""
    sharp = np.array([sharp_part(grid, row) for row in deviations]) ** 2
    # The median of a squared normal is 0.455 of its variance.
    usual = np.median(sharp, axis=0) / 0.455
    return np.maximum(_nearby((sharp + usual) / 2), noise**2) + OWN_ERROR**2 * _nearby(fitted**2)


def _nearby(values: Floats) -> Floats:
    return gaussian_filter1d(values, LINE_CELLS, axis=-1)


def _window(grid: Grid) -> int:
    return max(3, round(SHARP_HZ / grid.mhz / float(np.median(grid.widths_ppm))))
