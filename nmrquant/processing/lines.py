"""Every sharp line of a spectrum, as a list."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d, grey_opening, maximum_filter1d, minimum_filter1d

from nmrquant.processing.peaks import LINE_NOISE
from nmrquant.spectra import Floats, Spectrum

SMOOTHING_HZ = 0.25
# Anything wider at its base is the floor that lines stand on.
FLOOR_HZ = 30.0
# A line is the tallest point within the first distance, and falls on both sides within the second.
APART_HZ, FLANK_HZ = 0.8, 4.0
FLANK_NOISE = 2.5
MOST_LINES = 800


@dataclass(frozen=True)
class LineList:
    """In ascending order. Heights are above the broad signal, and `step_hz` is the spacing of the spectrum's points."""

    ppm: Floats
    heights: Floats
    mhz: float
    step_hz: float

    def __len__(self) -> int:
        return len(self.ppm)

    def where(self, kept: np.ndarray) -> LineList:
        return LineList(self.ppm[kept], self.heights[kept], self.mhz, self.step_hz)


def list_lines(spectrum: Spectrum, noise: float) -> LineList:
    step_ppm = float(spectrum.ppm[1] - spectrum.ppm[0])
    step_hz = step_ppm * spectrum.mhz

    def points(hz: float) -> int:
        return int(np.clip(round(hz / step_hz), 1, len(spectrum.ppm)))

    curve = gaussian_filter1d(spectrum.real, min(SMOOTHING_HZ / step_hz, len(spectrum.ppm) / 8))
    heights = curve - grey_opening(curve, max(points(FLOOR_HZ), 5))
    is_top = (curve == maximum_filter1d(curve, 2 * points(APART_HZ) + 1)) & (heights > LINE_NOISE * noise)
    tops = 1 + np.flatnonzero(is_top[1:-1] & (curve[1:-1] > curve[:-2]))
    reach = points(FLANK_HZ / 2)
    lowest = minimum_filter1d(curve, 2 * reach + 1)
    valley = np.maximum(lowest.take(tops - reach, mode="clip"), lowest.take(tops + reach, mode="clip"))
    tops = tops[curve[tops] - valley > FLANK_NOISE * noise]
    tops = np.sort(tops[np.argsort(-heights[tops], kind="stable")[:MOST_LINES]])
    before, at, after = curve[tops - 1], curve[tops], curve[tops + 1]
    ppm = spectrum.ppm[tops] + step_ppm * (before - after) / (2 * ((before - at) + (after - at)))
    return LineList(ppm, heights[tops], spectrum.mhz, step_hz)
