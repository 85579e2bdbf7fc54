"""A fit on the spectrum's own axis: the templates' lines, and the part that they leave."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np
from scipy.ndimage import gaussian_filter1d, minimum_filter1d, uniform_filter1d

from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.kernels import compiled
from nmrquant.spectra import Floats, Integers

# A line is drawn until it has fallen to this share of the tallest line's height.
FAINTEST = 1e-6
SATELLITE = -1


@dataclass(frozen=True)
class FittedLines:
    """Every line of a fit. `owner` is its candidate's index, or SATELLITE if it has no row. Areas: intensity x ppm."""

    owner: Integers
    ppm: Floats
    area: Floats
    lorentzian_hz: Floats

    @classmethod
    def concatenate(cls, parts: Sequence[FittedLines]) -> FittedLines:
        return cls(*(np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(cls)))

    def owned_by(self, owner: int) -> FittedLines:
        own = self.owner == owner
        return FittedLines(self.owner[own], self.ppm[own], self.area[own], self.lorentzian_hz[own])

    def draw(self, ppm: Floats, mhz: float, shape: LineShape) -> Floats:
        """The sum of the lines on an even, ascending axis."""
        if not len(self.ppm):
            return np.zeros(len(ppm))
        step = float(ppm[1] - ppm[0])
        # Lines narrower than a point are drawn on a finer axis, which the inhomogeneity then smooths.
        finer = int(np.clip(np.ceil(2 * step * mhz / self.lorentzian_hz.min()), 1, 8))
        step /= finer
        centres, widths = (self.ppm - ppm[0]) / step, self.lorentzian_hz / mhz / step
        return shape.blur(_lorentzians(len(ppm) * finer, centres, self.area / step, widths), step * mhz)[::finer]


@compiled
def _lorentzians(count: int, centres: Floats, areas: Floats, widths: Floats) -> Floats:
    total, faintest = np.zeros(count), FAINTEST * (areas / widths).max()
    for line in range(len(centres)):
        half, centre = widths[line] / 2, centres[line]
        reach = half * max(60.0, np.sqrt(areas[line] / widths[line] / faintest))
        first = min(max(int(centre - reach), 0), count)
        near, top = total[first : min(max(int(centre + reach), 0), count)], areas[line] * half / np.pi
        for i in range(len(near)):
            near[i] += top / ((first + i - centre) ** 2 + half**2)
    return total


def unknown_part(unassigned: Floats, noise: float, width_points: float) -> Floats:
    """The unassigned signal without its noise: a floor, and what survives wavelet shrinkage above it."""
    known = np.isfinite(unassigned)
    smooth = filled = np.interp(np.arange(len(known)), np.flatnonzero(known), unassigned[known])
    kept = np.zeros_like(smooth)
    for sigma in 0.25 * width_points * 2.0 ** np.arange(6):
        smoother = gaussian_filter1d(smooth, sigma)
        detail, level = smooth - smoother, 3 * noise / np.sqrt(max(sigma, 1.0))
        clear = np.abs(detail) > level
        kept[clear] += detail[clear] * (1 - (level / detail[clear]) ** 2)
        smooth = smoother
    reach = int(20 * width_points) + 1
    # Taken from a finely smoothed copy: the coarsest one spreads a peak far beyond its own foot.
    floor = uniform_filter1d(minimum_filter1d(gaussian_filter1d(filled, width_points), reach), reach)
    return np.where(known, np.maximum(smooth + kept, floor), np.nan)
