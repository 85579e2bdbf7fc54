"""A remainder made ready for sharp peaks: a few points a line, and how far each point can be trusted."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.fft import irfft, rfftfreq
from scipy.ndimage import gaussian_filter1d, maximum_filter1d

from nmrquant.features.remainder import Blocks, Remainder
from nmrquant.features.settings import Settings
from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.spectra import Floats, Mask

POINTS_PER_WIDTH, FEWEST_POINTS = 3.5, 32
# The table of line profiles has so many points, so many a width, and rows whose widths grow by this factor.
PROFILE_POINTS, PROFILE_POINTS_PER_WIDTH, PROFILE_ROWS, PROFILE_GROWTH = 1024, 16, 20, 1.12
# Turns the median size of Gaussian noise into its standard deviation.
_SDS_PER_MEDIAN = 1.4826


@dataclass(frozen=True)
class Trace:
    hz: Floats
    unassigned: Floats
    # Without its noise and its floor.
    sharp: Floats
    # The standard deviation of a peak's height.
    error: Floats
    # The height of the tallest template line nearby.
    assigned: Floats
    usable: Mask
    mhz: float
    shape: LineShape
    # The width of the blocks whose means the points are; 0 for the spectrum's own points.
    block_hz: float

    @classmethod
    def of(cls, remainder: Remainder, settings: Settings) -> Trace | None:
        """None if next to nothing was fitted."""
        mhz, width_hz = remainder.spectrum.mhz, remainder.shape.width_hz
        blocks = Blocks.of(remainder, width_hz / POINTS_PER_WIDTH)
        usable, step_hz = blocks.usable, blocks.step_ppm * mhz
        if usable.sum() < FEWEST_POINTS:
            return None
        hz, width = blocks.ppm * mhz, width_hz / step_hz
        curve = np.interp(hz, hz[usable], blocks.unassigned[usable])
        fine, coarse = (gaussian_filter1d(curve, n * width) for n in (settings.fine_widths, settings.coarse_widths))
        sharp = fine - coarse
        near, foot = (
            maximum_filter1d(blocks.assigned, 2 * round(reach) + 1)
            for reach in (settings.misfit_widths * width, settings.foot_hz / step_hz)
        )
        scatter = _scatter(hz, sharp, usable, max(round(settings.scatter_ppm / blocks.step_ppm), FEWEST_POINTS))
        # A spectrum without noise still has the rounding of its stored curve.
        least = max(remainder.noise / np.sqrt(blocks.size + 1), 1e-6 * np.abs(curve).max(), 1e-30)
        misfit = np.maximum(settings.misfit_share * near, settings.foot_share * foot)
        error = np.sqrt(np.maximum(scatter, least) ** 2 + misfit**2)
        return cls(hz, curve, sharp, error, near, usable, mhz, remainder.shape, step_hz * (blocks.size > 1))

    @property
    def step_hz(self) -> float:
        return float(self.hz[1] - self.hz[0])

    @property
    def profile_step_hz(self) -> float:
        return self.shape.width_hz / PROFILE_POINTS_PER_WIDTH

    @cached_property
    def natural_hz(self) -> Floats:
        """The Lorentzian width that each row of `profiles` has beyond the sample's sharp lines."""
        return self.shape.width_hz * (PROFILE_GROWTH ** np.arange(PROFILE_ROWS) - 1) - 0.6 * self.shape.lorentzian_hz

    @cached_property
    def profiles(self) -> Floats:
        """Lines of unit area in Hz, with their tops in the middle of each row."""
        time_s = rfftfreq(PROFILE_POINTS, self.profile_step_hz)
        decays = np.exp(-np.pi * np.outer(self.shape.lorentzian_hz + self.natural_hz, time_s))
        lines = irfft(decays * self.shape.shim(time_s) * np.sinc(self.block_hz * time_s), PROFILE_POINTS)
        return np.fft.fftshift(lines, axes=1) / self.profile_step_hz

    def height_per_area(self, natural_hz: Floats) -> Floats:
        return np.interp(natural_hz, self.natural_hz, self.profiles[:, PROFILE_POINTS // 2])

    def at(self, curve: np.ndarray, hz: Floats) -> np.ndarray:
        """The values at the nearest points."""
        return curve[np.clip(np.rint((hz - self.hz[0]) / self.step_hz).astype(int), 0, len(curve) - 1)]

    def covers(self, hz: Floats) -> Mask:
        """Whether a line there has data on both sides."""
        reach = 2 * self.shape.width_hz
        inside = (hz - reach >= self.hz[0]) & (hz + reach <= self.hz[-1])
        return inside & self.at(self.usable, hz - reach) & self.at(self.usable, hz) & self.at(self.usable, hz + reach)


def _scatter(hz: Floats, sharp: Floats, usable: Mask, points: int) -> Floats:
    sizes, places = np.abs(sharp[usable]), hz[usable]
    points = min(points, len(sizes))
    stretches = np.lib.stride_tricks.sliding_window_view(sizes, points)[:: points // 2]
    middles = places[points // 2 :: points // 2][: len(stretches)]
    return _SDS_PER_MEDIAN * np.interp(hz, middles, np.partition(stretches, points // 2)[:, points // 2])
