"""Intense lines other than water. Suppression or radiation damping may give them a phase of their own.

Their dispersive tails then span the spectrum, and would steer its phase and bend its baseline.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import uniform_filter1d

from nmrquant.processing.axis import outside_regions
from nmrquant.processing.settings import Regions
from nmrquant.processing.water import DISTORTED_PPM, locate_water, water_tails
from nmrquant.spectra import Complexes, Floats, Mask, Spectrum

# Heights are measured above a running mean of this width, which removes humps and far tails.
FLOOR_WIDTH_HZ = 30.0
# A line counts as a solvent's at this multiple of the tallest other line: inside an excluded region, or anywhere.
MIN_EXCLUDED_RATIO, MIN_DOMINANT_RATIO = 0.2, 5.0
# Within this distance a solvent's line has no simple shape.
MIN_REACH_HZ = 60.0
# The tails are exact beyond this multiple of their core.
REACH_OVER_CORE = 3.0
# A line is out of phase if the sine of its phase error exceeds this.
MIN_DISPERSION = 0.03
# Its tail at these distances must agree with the far tail within the factor. The slope of a hump does not.
NEAR_TAIL_HZ, TAIL_AGREEMENT_FACTOR = (12.0, 40.0), 1.5


@dataclass(frozen=True)
class SolventLine:
    ppm: float
    # The points from `low_ppm` to `high_ppm` say nothing about the sample's phase or baseline.
    low_ppm: float
    high_ppm: float

    def compute_tails(self, ppm: Floats) -> Floats:
        """The dispersive and the absorptive tail, shaped (2, points)."""
        return water_tails(ppm, self.ppm, self.core_ppm)

    @property
    def core_ppm(self) -> float:
        return min(self.ppm - self.low_ppm, self.high_ppm - self.ppm) / REACH_OVER_CORE


Solvents = Sequence[SolventLine]


def mask_outside_solvents(ppm: Floats, solvents: Solvents) -> Mask:
    return outside_regions(ppm, tuple((line.low_ppm, line.high_ppm) for line in solvents))


def find_solvent_lines(ppm: Floats, values: Floats | Complexes, mhz: float, exclude_ppm: Regions) -> Solvents:
    """The tall line of each excluded region, and one line that dominates the spectrum. `values` may be unphased."""
    window = int(np.clip(FLOOR_WIDTH_HZ / mhz / (ppm[1] - ppm[0]), 3, len(ppm)))
    heights = np.abs(values - uniform_filter1d(values, window, mode="nearest"))
    heights[np.abs(ppm - locate_water(ppm, values)) < DISTORTED_PPM] = 0
    reach_ppm = MIN_REACH_HZ / mhz

    def find_tallest(low_ppm: float, high_ppm: float) -> tuple[float, SolventLine]:
        inside = np.where((ppm >= low_ppm) & (ppm <= high_ppm), heights, 0)
        top_ppm = float(ppm[inside.argmax()])
        return inside.max(), SolventLine(top_ppm, top_ppm - reach_ppm, top_ppm + reach_ppm)

    tallest_kept = heights[outside_regions(ppm, exclude_ppm)].max(initial=0)
    solvents = []
    for low_ppm, high_ppm in map(sorted, exclude_ppm):
        height, line = find_tallest(low_ppm, high_ppm)
        if height > MIN_EXCLUDED_RATIO * tallest_kept > 0:
            solvents.append(SolventLine(line.ppm, min(line.low_ppm, low_ppm), max(line.high_ppm, high_ppm)))
    heights[~mask_outside_solvents(ppm, solvents)] = 0
    height, line = find_tallest(ppm[0], ppm[-1])
    is_dominant = height > MIN_DOMINANT_RATIO * heights[mask_outside_solvents(ppm, [line])].max(initial=0) > 0
    return (*solvents, line) if is_dominant else tuple(solvents)


def is_out_of_phase(spectrum: Spectrum, line: SolventLine, far_dispersion: float) -> bool:
    """`far_dispersion` is intensity x ppm: the fitted dispersive tail times its distance from the line.

    A line of area A that is out of phase by an angle has the tail A sin(angle) / (pi * distance).
    """
    distance_ppm = np.linspace(*NEAR_TAIL_HZ, 29) / spectrum.mhz
    above, below = (np.interp(line.ppm + side * distance_ppm, spectrum.ppm, spectrum.real) for side in (1, -1))
    near_dispersion = np.median((above - below) / 2 * distance_ppm)
    own = spectrum.real[~mask_outside_solvents(spectrum.ppm, [line])]
    unsigned_area = np.abs(own - np.median(own)).sum() * (spectrum.ppm[1] - spectrum.ppm[0])
    is_large = np.pi * abs(near_dispersion) > MIN_DISPERSION * unsigned_area
    return bool(is_large and 1 / TAIL_AGREEMENT_FACTOR < far_dispersion / near_dispersion < TAIL_AGREEMENT_FACTOR)
