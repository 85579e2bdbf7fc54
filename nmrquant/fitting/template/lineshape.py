"""The shape that every line of one spectrum shares."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft, rfftfreq

from nmrquant.spectra import Complexes, Floats


@dataclass(frozen=True)
class LineShape:
    """A Lorentzian, convolved with the field's inhomogeneity: a Gaussian and its shoulders.

    Widths are full widths at half height. `lorentzian_hz` is that of a line with no natural width of its own.
    """

    lorentzian_hz: float
    gaussian_hz: float = 0.0
    # (share of the area, offset in Hz, Gaussian width in Hz) of each shoulder.
    shoulders: tuple[tuple[float, float, float], ...] = ()
    phase_rad: float = 0.0

    def shim(self, time_s: Floats) -> Complexes:
        """Fourier transform of the inhomogeneity, in the convention of `rfft`, with the line's top at 0 Hz."""
        return self.uncentred_shim(time_s) * np.exp(2j * np.pi * self.top_hz * time_s)

    def uncentred_shim(self, time_s: Floats) -> Complexes:
        main = 1 - sum(share for share, _, _ in self.shoulders)
        total = main * _gaussian_decay(self.gaussian_hz, time_s) + 0j
        for share, offset_hz, width_hz in self.shoulders:
            total += share * _gaussian_decay(width_hz, time_s) * np.exp(-2j * np.pi * offset_hz * time_s)
        return total * np.where(time_s > 0, np.exp(1j * self.phase_rad), 1)

    @cached_property
    def _sampled(self) -> tuple[Floats, Floats]:
        count, step_hz = 8192, (self.lorentzian_hz + self.gaussian_hz) / 100
        time_s = rfftfreq(count, step_hz)
        decay = self.uncentred_shim(time_s) * np.exp(-np.pi * self.lorentzian_hz * time_s)
        return (np.arange(count, dtype=np.float64) - count // 2) * step_hz, np.fft.fftshift(irfft(decay, count))

    @cached_property
    def top_hz(self) -> float:
        hz, height = self._sampled
        top = int(np.clip(height.argmax(), 1, len(hz) - 2))
        left, middle, right = height[top - 1 : top + 2]
        return float(hz[top] + (hz[1] - hz[0]) * 0.5 * (left - right) / (left - 2 * middle + right))

    @cached_property
    def width_hz(self) -> float:
        hz, height = self._sampled
        edge = np.clip((height / height.max() - 0.5) * 50 + 0.5, 0, 1)  # soft, so that it is continuous
        return float(edge.sum() * (hz[1] - hz[0]))

    @property
    def reach_hz(self) -> float:
        """How far from the top the inhomogeneity extends."""
        return max(
            [self.gaussian_hz, *(abs(offset) + width for share, offset, width in self.shoulders if share > 0.01)]
        )

    def blur(self, lorentzians: Floats, step_hz: float) -> Floats:
        """Apply the inhomogeneity to a sum of Lorentzian lines on an even axis."""
        count = next_fast_len(len(lorentzians) + int(20 * self.reach_hz / step_hz) + 16, real=True)
        return irfft(rfft(lorentzians, count) * self.shim(rfftfreq(count, step_hz)), count)[: len(lorentzians)]


def _gaussian_decay(width_hz: float, time_s: Floats) -> Floats:
    return np.exp(-((np.pi * width_hz * time_s) ** 2) / (4 * np.log(2)))
