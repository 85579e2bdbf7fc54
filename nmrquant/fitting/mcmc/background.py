"""The priors of one spectrum's noise and wavelet part: the paper's, or scaled to what the fast fit leaves."""

from collections.abc import Sequence

import numpy as np
from scipy.ndimage import gaussian_filter1d, percentile_filter, uniform_filter1d
from scipy.special import ndtri

from nmrquant.fitting.mcmc import symlets
from nmrquant.fitting.mcmc.posterior import Spectra
from nmrquant.spectra import Floats

# Section 2.5 of the paper, for a spectrum whose tallest point is 1.
PAPER_A, PAPER_B, PAPER_C, PAPER_D, PAPER_H, PAPER_R = 1e-9, 1e-6, 0.05, 1e-8, -0.002, 1e5

# The wavelets are Student's t. Their scale is this many times what the fast fit leaves nearby, because a fit also
# takes up some of the unknown signal, and because one unknown peak disturbs many coefficients alike.
DEGREES, CLUTTER_FACTOR = 4.0, 2.0
# As a share of the templates' own coefficients at the scale of a line. A wrong shape hardly changes broader ones.
TEMPLATE_ERROR, ERROR_PER_OCTAVE = 0.02, 0.6
# "Nearby" is the reach of one line, in coefficients; and the region, in line widths.
LINE_REACH, REGION_WIDTHS = 2.0, 60
# The floor follows the unassigned signal's low points. Crowded signal dips below them by a share of its own height.
FLOOR_WIDTHS, FLOOR_PERCENTILE, FLOOR_DIP = 100, 8, 0.25
# The prior holds the precision at 1, since the scales have been measured, and it would only suit the empty stretches.
PINNED = 1e7


def _noise_level(coefficients: Floats) -> float:
    """The standard deviation of the noise in a band, from its smallest quarter."""
    return max(np.percentile(np.abs(coefficients), 25) / ndtri(0.625), 1e-6 * np.abs(coefficients).max(), 1e-150)


def noise_unit(values: Floats) -> float:
    """From the second band: zero filling and line broadening empty the first."""
    return _noise_level(_bands(values, 2)[1])


def paper_spectrum(values: Floats, levels: int) -> Spectra:
    data, tallest = symlets.transform(values, levels), np.abs(values).max()
    return Spectra(
        *_layout(len(values), levels),
        data=data,
        noise=np.ones(len(data)),
        shrinkage_rates=np.full(len(data), PAPER_D),
        shrinkage_shape=PAPER_C,
        floor=np.full(len(values), PAPER_H * tallest),
        stiffness=PAPER_R,
        precision_shape=PAPER_A,
        precision_rates=np.array([PAPER_B * tallest**2]),
    )


def scaled_spectrum(values: Floats, unassigned: Floats, levels: int, width_points: float) -> Spectra:
    data, left = _bands(values, levels), _bands(unassigned, levels)
    noises, clutters = [], []
    for band in range(levels):
        stride = 2 << band
        white = _noise_level(left[min(band, 2)]) ** 2  # broader bands are seldom empty
        error = TEMPLATE_ERROR * ERROR_PER_OCTAVE ** np.log2(stride / (2 * width_points))
        noises.append(white + error**2 * gaussian_filter1d((data[band] - left[band]) ** 2, LINE_REACH))
        nearby = np.maximum(gaussian_filter1d(left[band] ** 2, LINE_REACH), white)
        usual = np.exp(uniform_filter1d(np.log(nearby), max(int(REGION_WIDTHS * width_points / stride), 9)))
        clutters.append((nearby + usual) / 2 - 0.9 * white)  # a tenth stays, so that no scale is 0
    baseline = np.full(len(data[-1]), np.abs(data[-1]).max() ** 2)
    return Spectra(
        *_layout(len(values), levels),
        data=np.concatenate(data),
        noise=np.concatenate([*noises, noises[-1]]),
        shrinkage_rates=DEGREES * CLUTTER_FACTOR**2 * np.concatenate([*clutters, baseline]),
        shrinkage_shape=DEGREES / 2,
        floor=_floor(values - unassigned, unassigned, width_points),
        stiffness=1.0,
        precision_shape=PINNED / 2,
        precision_rates=np.array([PINNED]),
    )


def _floor(templates: Floats, unassigned: Floats, width_points: float) -> Floats:
    size = int(FLOOR_WIDTHS * width_points)
    low = percentile_filter(unassigned, FLOOR_PERCENTILE, size, mode="nearest")
    envelope = np.minimum(low, uniform_filter1d(low, size // 2 + 1, mode="nearest"))
    dip = FLOOR_DIP * uniform_filter1d(np.abs(unassigned - envelope), size // 4 + 1)
    overshoot = 2 * TEMPLATE_ERROR * gaussian_filter1d(np.abs(templates), width_points)
    return envelope - dip - overshoot - 1  # the last is the noise


def _bands(values: Floats, levels: int) -> list[Floats]:
    return np.split(symlets.transform(values, levels), symlets.band_starts(len(values), levels)[1:-1])


def _layout(points: int, levels: int) -> tuple[np.ndarray, np.ndarray, Floats]:
    return np.array([0, points]), symlets.band_starts(points, levels)[None], symlets.basis_functions(levels)


def joined(parts: Sequence[Spectra]) -> Spectra:
    """Single spectra with the same levels and kind of prior, one after the other."""
    offsets = np.cumsum([0, *(len(part.data) for part in parts)])
    arrays = ("data", "noise", "shrinkage_rates", "floor", "precision_rates")
    return parts[0]._replace(
        starts=np.cumsum([0, *(len(part.floor) for part in parts)]),
        bands=np.vstack([part.bands + offset for part, offset in zip(parts, offsets, strict=False)]),
        **{name: np.concatenate([getattr(part, name) for part in parts]) for name in arrays},  # type: ignore[arg-type]
    )
