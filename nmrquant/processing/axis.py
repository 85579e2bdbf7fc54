"""One axis for a cohort, and moving a spectrum onto it without changing its lines."""

import math
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from nmrquant.processing.peaks import interpolate
from nmrquant.processing.settings import Regions
from nmrquant.spectra import Floats, Integers, Mask, Spectrum

# Four times the largest spectrum in ordinary use. Only a very wide sweep beside a very fine one reaches it.
MOST_POINTS = 2**21
# The steps of one spectrometer's sweeps differ only in later digits.
STEP_DIGITS = 5


def common_axis(sweeps: Iterable[tuple[float, float, int]], always_rounded: bool = False) -> Floats:
    """An ascending axis that covers every (lowest ppm, highest ppm, points) at the finest spacing among them.

    Unless all sweeps are the same, its points are whole multiples of a rounded step. Spectra that join the cohort
    then lengthen it without moving them.
    """
    low, high, points = np.array(list(sweeps), dtype=float).T
    span = high.max() - low.min()
    step = max(((high - low) / (points - 1)).min(), span / (MOST_POINTS - 1))
    if not always_rounded and not np.ptp([low, high, points], axis=1).any():
        return low[0] + step * np.arange(int(span / step + 1e-6) + 1)
    step = float(f"{step:.{STEP_DIGITS}g}")
    return step * np.arange(math.ceil(low.min() / step - 1e-6), math.floor(high.max() / step + 1e-6) + 1)


def resample(spectrum: Spectrum, ppm: Floats) -> Floats:
    """The real part at `ppm`, an evenly spaced ascending axis; NaN outside the spectrum's sweep.

    A quintic spline keeps line shapes, where linear interpolation would broaden them. On a much coarser axis
    each point is the mean over its own width, so that no area falls between the points.
    """
    own_step = (spectrum.ppm[-1] - spectrum.ppm[0]) / (len(spectrum.ppm) - 1)
    slack = 1e-4 * own_step
    if len(ppm) == len(spectrum.ppm) and np.abs(ppm - spectrum.ppm).max() < slack:
        return spectrum.real.copy()
    step = ppm[1] - ppm[0] if len(ppm) > 1 else own_step
    if step > 2 * own_step:
        edges = np.r_[spectrum.ppm - own_step / 2, spectrum.ppm[-1] + own_step / 2]
        wanted = np.clip(np.r_[ppm - step / 2, ppm[-1] + step / 2], edges[0], edges[-1])
        areas = np.interp(wanted, edges, np.r_[0, np.cumsum(spectrum.real)] * own_step)
        values = np.diff(areas) / np.maximum(np.diff(wanted), slack)
    else:
        values = interpolate(spectrum, ppm)
    return np.where((ppm > spectrum.ppm[0] - slack) & (ppm < spectrum.ppm[-1] + slack), values, np.nan)


def shift_axis(spectrum: Spectrum, shift_ppm: float) -> Spectrum:
    missing = tuple((low + shift_ppm, high + shift_ppm) for low, high in spectrum.missing_ppm)
    return replace(spectrum, ppm=spectrum.ppm + shift_ppm, missing_ppm=missing)


def outside_regions(ppm: Floats, regions: Regions) -> Mask:
    """The points that lie in none of the regions, whose limits may come in either order."""
    outside = np.ones(len(ppm), dtype=bool)
    for region in regions:
        outside &= (ppm < min(region)) | (ppm > max(region))
    return outside


def find_runs(mask: Mask) -> Integers:
    """The (start, stop) indices of each run of True, shaped (runs, 2)."""
    return np.flatnonzero(np.diff(np.r_[False, mask, False])).reshape(-1, 2)
