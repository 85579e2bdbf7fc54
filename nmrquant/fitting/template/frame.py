"""The wavelet frame in which a spectrum is fitted, and tables of one line in it.

The band channels are differences of Gaussians. They are blind to a smooth baseline, and a line of unknown origin
touches few of their coefficients. The last channel is the smoothed spectrum itself, which the templates must
not exceed. Positions and widths are in points of the finest channel.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft, rfftfreq
from scipy.ndimage import map_coordinates

from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.fitting.template.simd import LANES, Singles
from nmrquant.kernels import compiled
from nmrquant.spectra import Floats, Integers, Mask, Spectrum

POINTS_PER_WIDTH = 2.2
# Each band reaches from its Gaussian to the next channel's.
BAND_RATIO = 3
STRIDES = np.array([1, 3, 9, 3])
FLOOR_CHANNEL = len(STRIDES) - 1
SIGMAS = 0.7 * STRIDES
# The Lorentzian widths that are tabulated.
TABLE_WIDTHS = np.geomspace(0.3, 150.0, 40)
# Interpolating between so many positions from one coefficient to the next errs by 0.1%.
PHASES = 16
# Coefficients of weight zero at both ends, beyond the reach of the widest multiplet. Kernels then check no bounds.
MARGIN_POINTS = 1800


@dataclass(frozen=True)
class Frame:
    origin_ppm: float
    step_hz: float
    mhz: float
    # Where each channel begins in a flat array of coefficients.
    starts: Integers
    # Coefficients are in units of this intensity, which keeps them in the range of single precision.
    intensity: float = 1.0

    @classmethod
    def covering(cls, low_ppm: float, high_ppm: float, mhz: float, width_hz: float, intensity: float = 1.0) -> Frame:
        step_hz = width_hz / POINTS_PER_WIDTH
        point_count = int((high_ppm - low_ppm) * mhz / step_hz) + 2 * MARGIN_POINTS
        starts = np.r_[0, np.cumsum(point_count // STRIDES + 1)]
        return cls(low_ppm - MARGIN_POINTS * step_hz / mhz, step_hz, mhz, starts, intensity)

    @property
    def step_ppm(self) -> float:
        return self.step_hz / self.mhz

    @property
    def unit_area(self) -> float:
        """An area of 1 in the frame, as intensity x ppm."""
        return self.intensity * self.step_ppm

    @property
    def channels(self) -> list[slice]:
        return [slice(start, stop) for start, stop in zip(self.starts[:-1], self.starts[1:], strict=True)]

    def to_ppm(self, positions: Floats) -> Floats:
        return self.origin_ppm + positions * self.step_ppm

    def to_points(self, ppm: Floats) -> Floats:
        return (ppm - self.origin_ppm) / self.step_ppm

    def transform(self, spectrum: Spectrum, usable: Mask) -> tuple[Floats, Mask]:
        """The coefficients of `spectrum`, and which of them depend on `usable` points alone."""
        step_ppm = float(spectrum.ppm[1] - spectrum.ppm[0])
        kept = np.flatnonzero(usable)
        bridged = np.interp(np.arange(kept[0], kept[-1] + 1), kept, spectrum.real[kept] / self.intensity)
        margin = int(6 * BAND_RATIO * SIGMAS.max() * self.step_ppm / step_ppm)
        count = next_fast_len(len(bridged) + 2 * margin, real=True)
        transformed = rfft(np.pad(bridged, (margin, count - len(bridged) - margin), mode="edge"))
        cycles = rfftfreq(count, step_ppm / self.step_ppm)
        gap_counts = np.cumsum(np.r_[0, 1, ~usable, 1])
        values, valid = [], []
        for channel, size in enumerate(np.diff(self.starts)):
            index = (self.to_ppm(np.arange(size) * STRIDES[channel]) - spectrum.ppm[0]) / step_ppm
            filtered = irfft(transformed * compute_response(channel, cycles), count)
            values.append(map_coordinates(filtered, [index - kept[0] + margin], order=5, mode="nearest"))
            guard = 2 * BAND_RATIO * SIGMAS[channel] * self.step_ppm / step_ppm
            first, last = np.clip([index + 1 - guard, index + 2 + guard], 0, len(gap_counts) - 1).astype(int)
            valid.append((gap_counts[last] == gap_counts[first]) & (index >= 0) & (index < len(usable)))
        return np.concatenate(values), np.concatenate(valid)


def compute_response(channel: int, cycles: Floats) -> Floats:
    """What a channel passes of each frequency, in cycles a point."""
    exponent = -2 * (np.pi * SIGMAS[channel] * cycles) ** 2
    return np.exp(exponent) - (0.0 if channel == FLOOR_CHANNEL else np.exp(BAND_RATIO**2 * exponent))


class LineTables(NamedTuple):
    """A line of unit area reaches `reach[channel, width]` coefficients to each side.

    Its table begins at `values[starts[channel, width]]`. Each phase has two rows of `2 * (reach + LANES + 1)` values,
    padded with zeros: the line, and what the next width adds to it.
    """

    values: Singles
    starts: Integers
    reach: Integers


def tabulate_lines(frame: Frame, shape: LineShape) -> LineTables:
    # The wider Gaussian to three standard deviations, the shim, and three Lorentzian widths.
    reach_points = (3 * BAND_RATIO * SIGMAS + shape.reach_hz / frame.step_hz)[:, None] + 3 * TABLE_WIDTHS
    sample_count, shim_cycles = 512, np.linspace(0, 1.5, 4000)
    shim = shape.shim(shim_cycles / frame.step_hz)
    lines = np.empty((len(STRIDES), len(TABLE_WIDTHS), sample_count + 1))
    for channel in range(len(STRIDES)):
        step = 2 * reach_points[channel, :, None] / sample_count
        cycles = rfftfreq(2 * sample_count) / step
        decay = np.interp(cycles, shim_cycles, shim) * np.exp(-np.pi * TABLE_WIDTHS[:, None] * cycles)
        sampled = irfft(decay * compute_response(channel, cycles), 2 * sample_count) / step
        lines[channel] = np.roll(sampled, sample_count // 2, axis=1)[:, : sample_count + 1]
    # A line's far tails count as floor, so that it ends without a step.
    lines[FLOOR_CHANNEL] -= lines[FLOOR_CHANNEL][:, [0, -1]].mean(axis=1, keepdims=True)
    sampled_reach = reach_points / STRIDES[:, None]
    reach = np.ceil(sampled_reach[:, 1:]).astype(np.int64)
    sizes = 4 * (PHASES + 1) * (reach + LANES + 1)
    tables = LineTables(np.zeros(sizes.sum(), np.float32), np.cumsum(sizes).reshape(sizes.shape) - sizes, reach)
    _fill_tables(tables, lines, sampled_reach)
    return tables


@compiled
def _fill_tables(tables: LineTables, lines: Floats, sampled_reach: Floats) -> None:
    for channel in range(len(lines)):
        for width in range(tables.starts.shape[1]):
            reach = tables.reach[channel, width]
            length = 2 * (reach + LANES + 1)
            for phase in range(PHASES + 1):
                row = tables.starts[channel, width] + 2 * phase * length + LANES + reach
                for index in range(-reach, reach + 2):
                    distance = index - phase / PHASES
                    narrow = _interpolate_line(lines[channel, width], distance / sampled_reach[channel, width])
                    wide = _interpolate_line(lines[channel, width + 1], distance / sampled_reach[channel, width + 1])
                    tables.values[row + index], tables.values[row + length + index] = narrow, wide - narrow


@compiled
def _interpolate_line(line: Floats, share_of_reach: float) -> float:
    if abs(share_of_reach) >= 1:
        return 0.0
    index = (share_of_reach + 1) * (len(line) - 1) / 2
    cell = min(int(index), len(line) - 2)
    return line[cell] + (index - cell) * (line[cell + 1] - line[cell])
