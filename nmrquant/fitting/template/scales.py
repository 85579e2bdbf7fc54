"""The scale of each coefficient of the residual, and the floor that the templates must stay above."""

from dataclasses import replace

import numpy as np
from scipy.ndimage import binary_opening, gaussian_filter1d, percentile_filter, uniform_filter1d

from nmrquant.fitting.template.frame import FLOOR_CHANNEL, STRIDES, Frame
from nmrquant.maxima import local_maxima
from nmrquant.spectra import Floats, Mask, Spectrum

# In coefficients of any channel: about the reach of one line.
LINE_REACH = 2.0
# The scale of a coefficient, in standard deviations of clutter and template error together.
SCALE_SDS = 1.2
# By channel, as a share of the data's own coefficients nearby. A wrong line shape hardly changes the area.
TEMPLATE_ERRORS = (0.05, 0.03, 0.02, 0.05)
# The widths over which the clutter is averaged, and the floor is a lower envelope.
REGION_PPM, FLOOR_PPM = 0.12, 0.2


class Observation:
    """One spectrum in the frame. Its noise and local power are fixed; clutter is what a residual leaves of it."""

    def __init__(self, frame: Frame, values: Floats, valid: Mask) -> None:
        self.frame, self.valid = frame, valid
        self.noise = np.array([_estimate_noise(values[part][valid[part]]) for part in frame.channels])
        # The floor channel holds the baseline too, so its noise is taken from the band of the same width.
        self.noise[FLOOR_CHANNEL] = 1.5 * self.noise[1]
        self.noise = np.maximum(self.noise, 1e-6 * np.abs(values[valid]).max())
        self.set_values(values)

    def set_values(self, values: Floats) -> None:
        self.values, frame = values, self.frame
        self.power = np.concatenate([gaussian_filter1d(values[part] ** 2, LINE_REACH) for part in frame.channels])
        level = values[frame.channels[FLOOR_CHANNEL]]
        self.floor = self.estimate_floor(level)
        self.heights = np.maximum(level - self.floor, 0)
        self.power[frame.channels[FLOOR_CHANNEL]] = gaussian_filter1d(self.heights**2, 1.0)

    @property
    def area(self) -> float:
        """Of the signal above the floor."""
        valid = self.valid[self.frame.channels[FLOOR_CHANNEL]]
        return max(float(self.heights @ valid) * STRIDES[FLOOR_CHANNEL], 1e-30)

    def estimate_floor(self, level: Floats) -> Floats:
        """A smooth lower envelope of the floor channel."""
        size = max(3, int(FLOOR_PPM / (self.frame.step_ppm * STRIDES[FLOOR_CHANNEL])))
        low = percentile_filter(level, 8, size, mode="nearest")
        return np.minimum(low, uniform_filter1d(low, size // 2 + 1, mode="nearest"))

    def estimate_clutter(self, residual: Floats) -> Floats:
        """The variance of noise and unassigned signal at each coefficient: its geometric mean in the region."""
        variance = np.empty(len(residual))
        for channel, part in enumerate(self.frame.channels[:FLOOR_CHANNEL]):
            nearby = (
                gaussian_filter1d((residual[part] * self.valid[part]) ** 2, LINE_REACH) + 0.5 * self.noise[channel] ** 2
            )
            size = max(15, int(REGION_PPM / (self.frame.step_ppm * STRIDES[channel])))
            usual = np.exp(uniform_filter1d(np.log(nearby), size))
            variance[part] = np.maximum(usual, self.noise[channel] ** 2)
        variance[self.frame.channels[FLOOR_CHANNEL]] = (2 * self.noise[FLOOR_CHANNEL]) ** 2
        return variance

    def estimate_tall_rate(self, residual: Floats, clutter: Floats) -> float:
        """How many unexplained lines a Hz stand far above the clutter, and are not what is left of a template's."""
        part = self.frame.channels[0]
        heights = residual[part] * self.valid[part]
        tops = local_maxima(heights)
        is_tall = (heights[tops] > 20 * np.sqrt(clutter[tops])) & (heights[tops] > 0.6 * self.values[tops])
        # As if 2000 Hz more had held one, so that a narrow range says little.
        return (is_tall.sum() + 1) / (self.valid[part].sum() * self.frame.step_hz + 2000)

    def compute_inverse_scales(self, clutter: Floats, error_factor: float) -> Floats:
        """Zero where a coefficient is not valid. `error_factor` multiplies the template error."""
        errors = np.repeat(TEMPLATE_ERRORS, np.diff(self.frame.starts)) * error_factor
        return self.valid / (SCALE_SDS * np.sqrt(clutter + errors**2 * self.power))


def find_blanked_points(spectrum: Spectrum, noise: float) -> Mask:
    """Stretches that another program has set to zero or bridged: far smoother than noise allows, for 10 Hz or more."""
    curvature = np.abs(np.diff(spectrum.real, 2, prepend=spectrum.real[0], append=spectrum.real[-1]))
    count = max(int(10 / (spectrum.mhz * (spectrum.ppm[1] - spectrum.ppm[0]))), 8)
    is_blanked = binary_opening(curvature < 0.01 * noise, np.ones(count, bool))
    # A simulation without noise is smooth nearly everywhere.
    return is_blanked if is_blanked.mean() < 0.5 else np.zeros_like(is_blanked)


def remove_spikes(spectrum: Spectrum, noise: float, width_hz: float) -> Spectrum:
    """Interpolate over single points that no line of `width_hz` could make."""
    real, width_points = spectrum.real, width_hz / (spectrum.mhz * (spectrum.ppm[1] - spectrum.ppm[0]))
    if width_points < 3 or len(real) < 5:
        return spectrum
    near, far = (real[1:-3] + real[3:-1]) / 2, (real[:-4] + real[4:]) / 2
    # A Lorentzian of three points rises less from its neighbours to its top than from theirs to them.
    spikes = np.flatnonzero(
        np.abs(real[2:-2] - near) > 3 * np.abs(near - far) + np.abs(real[1:-3] - real[3:-1]) + 20 * noise
    )
    repaired = real.copy()
    repaired[spikes + 2] = (4 * near[spikes] - far[spikes]) / 3
    return replace(spectrum, real=repaired)


def _estimate_noise(coefficients: Floats) -> float:
    """The standard deviation in the emptiest stretches."""
    block = 32
    if len(coefficients) < 2 * block:
        return float(np.median(np.abs(coefficients))) if len(coefficients) else 0.0
    blocks = coefficients[: len(coefficients) // block * block].reshape(-1, block)
    # For noise alone, the tenth percentile of the blocks lies at 0.76 of the true value.
    return float(np.percentile(blocks.std(axis=1), 10) / 0.76)
