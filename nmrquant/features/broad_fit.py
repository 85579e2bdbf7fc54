"""The areas of a matrix's broad signals in one sample."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.fft import irfft, rfftfreq
from scipy.ndimage import maximum_filter1d

from nmrquant.features.broad import BroadRegion, BroadSignal
from nmrquant.features.remainder import Blocks, Remainder
from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.spectra import Complexes, Floats

BLOCK_HZ = 1.0
# The table of a line's profile, which reaches 2 ppm to each side.
PROFILE_STEP_PPM, PROFILE_POINTS = 0.001, 4096
# The model may miss by this share of its region's height, and a template by the second of its own within MISFIT_HZ.
MODEL_SHARE, MISFIT_SHARE, MISFIT_HZ = 0.01, 0.1, 4.0
# Under lactate's doublet the data are poor, but without them a line there could be of any height.
LEAST_WEIGHT = 0.15
# A region is fitted if this share of it has data, and a signal has an area if all its centres do.
LEAST_COVER = 0.8
# Neighbouring lines are nearly alike. This penalty on their heights, against the data's weight, shares the area evenly.
RIDGE = 1e-4


class BroadFit(NamedTuple):
    # Of the reported signals, as intensity x ppm; NaN without data.
    areas: Floats
    # For each of them: the root mean square of the fit's residual under it, over its height.
    misfits: Floats
    # All signals without the baseline, on the spectrum's axis.
    curve: Floats


def fit_broad(remainder: Remainder, regions: Sequence[BroadRegion]) -> BroadFit:
    axis_ppm = remainder.spectrum.ppm - remainder.offset_ppm
    curve, rows = np.zeros(len(axis_ppm)), []
    for region in regions:
        blocks = Blocks.of(remainder, BLOCK_HZ, *region.range_ppm)
        reported = [k for k, signal in enumerate(region.signals) if signal.reported]
        if blocks.usable.sum() * blocks.step_ppm < LEAST_COVER * np.ptp(region.range_ppm):
            rows += [(np.nan, np.nan)] * len(reported)
            continue
        areas, parts, residual = _fit_region(remainder, blocks, region.signals)
        rows += [_result(blocks, region.signals[k], areas[k], parts[k], residual) for k in reported]
        inside = slice(*np.searchsorted(axis_ppm, region.range_ppm))
        curve[inside] += np.interp(axis_ppm[inside], blocks.ppm, parts.sum(axis=0))
    areas, misfits = np.reshape(rows, (-1, 2)).T
    return BroadFit(areas, misfits, curve)


def _result(blocks: Blocks, signal: BroadSignal, area: float, part: Floats, residual: Floats) -> tuple[float, float]:
    between = np.arange(min(signal.centres_ppm), max(signal.centres_ppm) + blocks.step_ppm, blocks.step_ppm)
    if np.interp(between, blocks.ppm, blocks.usable, 0, 0).min() < 1:
        return np.nan, np.nan
    return area, float(np.sqrt(np.average(residual**2, weights=part**2)) / part.max()) if area > 0 else np.nan


def _fit_region(remainder: Remainder, blocks: Blocks, signals: Sequence[BroadSignal]) -> tuple[Floats, Floats, Floats]:
    """Each signal's area and curve, and the residual."""
    from scipy.optimize import nnls  # slow to import, and only blood needs it

    mhz, data = remainder.spectrum.mhz, blocks.unassigned
    lines = np.concatenate([_lines(signal, blocks.ppm, mhz, _decay(remainder.shape, mhz)) for signal in signals])
    nearby = maximum_filter1d(blocks.assigned, 2 * round(MISFIT_HZ / mhz / blocks.step_ppm) + 1)
    least = max(MODEL_SHARE * np.ptp(data), remainder.noise / np.sqrt(blocks.size), 1e-30)
    weights = blocks.usable * np.maximum(1 / np.hypot(1, MISFIT_SHARE * nearby / least), LEAST_WEIGHT)
    straight = np.vander(blocks.ppm - blocks.ppm.mean(), 2)
    both = np.vstack([lines, data]).T
    both -= straight @ np.linalg.lstsq(straight * weights[:, None], both * weights[:, None])[0]
    weighted = both * weights[:, None]
    sizes = np.linalg.norm(weighted[:, :-1], axis=0) + 1e-300
    design = np.vstack([weighted[:, :-1] / sizes, np.sqrt(RIDGE) * np.eye(len(lines))])
    amounts = nnls(design, np.concatenate([weighted[:, -1], np.zeros(len(lines))]) / least, maxiter=100 * len(lines))[0]
    amounts *= least / sizes
    firsts = np.cumsum([0, *(len(signal.centres_ppm) for signal in signals[:-1])])
    residual = blocks.usable * (both[:, -1] - both[:, :-1] @ amounts)
    return np.add.reduceat(amounts, firsts), np.add.reduceat(amounts[:, None] * lines, firsts), residual


def _lines(signal: BroadSignal, ppm: Floats, mhz: float, own_decay: Complexes) -> Floats:
    """A row a centre, each of unit area."""
    time_s = _times_s(mhz)
    rate = np.pi * signal.lorentzian_hz + (np.pi * signal.gaussian_ppm * mhz) ** 2 * time_s / (4 * np.log(2))
    profile = np.fft.fftshift(irfft(own_decay * np.exp(-rate * time_s), PROFILE_POINTS)) / PROFILE_STEP_PPM
    distances_ppm = ppm - np.array(signal.centres_ppm)[:, None]
    return np.interp(distances_ppm, PROFILE_STEP_PPM * (np.arange(PROFILE_POINTS) - PROFILE_POINTS // 2), profile)


@lru_cache(maxsize=1)
def _decay(shape: LineShape, mhz: float) -> Complexes:
    """Of the sample's sharp lines."""
    return shape.shim(_times_s(mhz)) * np.exp(-np.pi * shape.lorentzian_hz * _times_s(mhz))


def _times_s(mhz: float) -> Floats:
    return rfftfreq(PROFILE_POINTS, PROFILE_STEP_PPM * mhz)
