"""The surroundings of the TSP or DSS line: its 13C satellites, and the broad foot of a protein-bound fraction."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from nmrquant.processing.peaks import Peak, interpolate
from nmrquant.processing.standard import ISOTOPE_SHIFT_PPM, SILYL_COUPLING_HZ
from nmrquant.spectra import Floats, Spectrum

# Each 13C satellite over the central line: half of 1.1%, over the 94.3% that has neither 13C nor 29Si.
SATELLITE_RATIO = 0.0058
# A wider line merges with any foot. Its width then shows that it is bound.
MAX_SHARP_WIDTH_HZ = 5.0
# The floor under a satellite is read this many line widths away, within the limit.
RIM_WIDTHS, MAX_RIM_HZ = 4.0, 10.0
GRID_STEP_HZ = 0.25
WINDOW_HZ = 450.0
# The line's own shape is arbitrary within this distance, or within the second number of line widths.
CORE_HZ, CORE_WIDTHS = 9.0, 6.0
# The fitted line shape follows narrower feet. Wider ones cannot be told from the baseline.
FOOT_WIDTHS_HZ = (10.0, 15.0, 22.0, 33.0, 50.0, 75.0, 110.0, 165.0, 250.0)
# Binding moves the line by no more than this.
FOOT_OFFSETS_PPM = (-0.02, -0.01, -0.005, 0.005, 0.01)
BLOCK_HZ = 3.0
# Less this many standard deviations, a foot over the first share is real, and one over the second voids the area.
FOOT_MARGIN_SD = 3.0
MIN_FOOT_SHARE, BOUND_FOOT_SHARE = 0.04, 0.1


@dataclass(frozen=True)
class StandardShape:
    """Each figure comes with its standard deviation."""

    # The height of the lower 13C satellite over that of the line.
    satellite_ratio: float
    satellite_ratio_sd: float
    # The share of the standard's whole area that lies in a broad foot.
    foot_share: float
    foot_share_sd: float

    @property
    def has_foot(self) -> bool:
        return self.foot_share - FOOT_MARGIN_SD * self.foot_share_sd > MIN_FOOT_SHARE

    @property
    def is_bound(self) -> bool:
        return self.foot_share - FOOT_MARGIN_SD * self.foot_share_sd > BOUND_FOOT_SHARE


class _FootFit(NamedTuple):
    """Ordered by cost. Areas are intensity x Hz."""

    cost: float
    width_hz: float
    area: float
    area_sd: float
    sharp_area: float


def measure_standard_shape(spectrum: Spectrum, standard: Peak, noise: float) -> StandardShape | None:
    """Measure on a phased spectrum. None if the axis ends within 80 Hz of the line."""
    offset_hz = np.arange(-WINDOW_HZ, WINDOW_HZ + GRID_STEP_HZ, GRID_STEP_HZ)
    ppm = standard.ppm + offset_hz / spectrum.mhz
    # The window must not reach the first methyl signals.
    is_covered = (ppm > spectrum.ppm[0]) & (ppm < min(spectrum.ppm[-1], standard.ppm + 0.5))
    if not is_covered[np.abs(offset_hz) < 80].all():
        return None
    offset_hz, real = offset_hz[is_covered], interpolate(spectrum, ppm[is_covered])
    ratio = _measure_satellite_height(offset_hz, real, standard.width_hz, spectrum.mhz) / standard.height
    is_sharp = standard.width_hz < MAX_SHARP_WIDTH_HZ
    foot = _fit_foot(offset_hz, real, standard.width_hz, spectrum.mhz, noise) if is_sharp else (0.0, 0.0)
    return StandardShape(ratio, noise / standard.height, *foot)


def _measure_satellite_height(offset_hz: Floats, real: Floats, width_hz: float, mhz: float) -> float:
    """The lower of the two, since an impurity may lie under the other."""
    heights = []
    for side in (-1, 1):
        distance_hz = np.abs(offset_hz - side * SILYL_COUPLING_HZ / 2)
        reach_hz = 1.0 + ISOTOPE_SHIFT_PPM * mhz / 2
        is_rim = np.abs(distance_hz - reach_hz - min(RIM_WIDTHS * width_hz, MAX_RIM_HZ)) < 2
        floor = np.polyval(np.polyfit(offset_hz[is_rim], real[is_rim], 1), offset_hz)
        heights.append((real - floor)[distance_hz < reach_hz].max())
    return float(min(heights))


def _fit_foot(offset_hz: Floats, real: Floats, width_hz: float, mhz: float, noise: float) -> tuple[float, float]:
    """Fit the wings as the sharp line's tails, a Lorentzian foot and a parabola. Return the foot's share and its SD."""
    core_hz = max(CORE_HZ, CORE_WIDTHS * width_hz)
    is_core = np.abs(offset_hz) < core_hz
    block_size = round(BLOCK_HZ / GRID_STEP_HZ)
    count = len(real) // block_size * block_size
    block_hz, block_real = (values[:count].reshape(-1, block_size).mean(axis=1) for values in (offset_hz, real))
    is_wing = np.abs(block_hz) > core_hz + BLOCK_HZ / 2
    is_wing &= np.abs(np.abs(block_hz) - SILYL_COUPLING_HZ / 2) > 3 + 2 * width_hz
    wing_hz, wing_real = block_hz[is_wing], block_real[is_wing]
    # The sharp line's own tail is at most that of a Lorentzian of its width and area, however the shim has split it.
    core_area = (real[is_core] - np.median(wing_real)).sum() * GRID_STEP_HZ
    wing_real = wing_real - core_area * _compute_lorentzian(wing_hz, width_hz)
    # The dispersive tail of a phase error, and the baseline.
    background = np.column_stack([wing_hz**-1.0, np.vander(wing_hz / WINDOW_HZ, 3)])

    def fit_trial(foot_width_hz: float, centre_hz: float) -> _FootFit:
        foot = _compute_lorentzian(offset_hz - centre_hz, foot_width_hz)
        design = np.column_stack([np.interp(wing_hz, offset_hz, foot), background])
        amounts, area_sd, cost = _fit_robustly(design, wing_real, noise)
        sharp_area = (real[is_core] - amounts[0] * foot[is_core] - amounts[-1]).sum() * GRID_STEP_HZ
        return _FootFit(cost, foot_width_hz, amounts[0], area_sd, sharp_area)

    centred = min(fit_trial(foot_width_hz, 0.0) for foot_width_hz in FOOT_WIDTHS_HZ)
    best = min(centred, *(fit_trial(centred.width_hz, offset_ppm * mhz) for offset_ppm in FOOT_OFFSETS_PPM))
    whole_area = max(best.sharp_area, 0.0) + max(best.area, 0.0) or np.inf
    return float(max(best.area, 0.0) / whole_area), float(best.area_sd / whole_area)


def _compute_lorentzian(offset_hz: Floats, width_hz: float) -> Floats:
    """Of unit area."""
    return width_hz / (2 * np.pi) / (offset_hz**2 + width_hz**2 / 4)


def _fit_robustly(design: Floats, observed: Floats, noise: float) -> tuple[Floats, float, float]:
    """Least absolute deviations, which ignores impurities' lines: the amounts, the SD of the first, and the cost."""
    weights = np.ones(len(observed))
    for _ in range(10):
        amounts = np.linalg.lstsq(design * weights[:, None], observed * weights)[0]
        deviations = np.abs(observed - design @ amounts)
        weights = np.maximum(deviations, noise / 2) ** -0.5
    scatter = float(np.sqrt(np.mean(deviations**2)))
    return amounts, scatter * float(np.linalg.norm(np.linalg.pinv(design)[0])), float(deviations.sum())
