"""The points of a spectrum that the sampler fits."""

from dataclasses import dataclass

import numpy as np

from nmrquant.errors import DataError
from nmrquant.spectra import Floats, Integers, Mask, Spectrum

# Fewer points across a line would lose its shape; more add time, and nothing that template error does not swamp.
LEAST_POINTS_PER_WIDTH = 1.8
LEAST_POINTS = 32


@dataclass(frozen=True)
class Grid:
    """Means of `stride` neighbouring points. Those in `kept` are usable, and are joined end to end."""

    origin_ppm: float
    step_ppm: float
    stride: int
    kept: Integers

    @classmethod
    def of(cls, spectrum: Spectrum, usable: Mask, width_hz: float, stride: int | None) -> Grid:
        step_ppm = float(spectrum.ppm[1] - spectrum.ppm[0])
        stride = stride or max(int(width_hz / spectrum.mhz / step_ppm / LEAST_POINTS_PER_WIDTH), 1)
        kept = np.flatnonzero(_blocks(usable, stride).all(axis=1))
        if len(kept) < LEAST_POINTS:
            raise DataError(
                f"only {len(kept)} points are left to sample once every {stride} are averaged, and it takes "
                f"{LEAST_POINTS}. Widen the fitted ranges, or lower deconvolve.mcmc.downsample."
            )
        return cls(float(spectrum.ppm[:stride].mean()), stride * step_ppm, stride, kept)

    def values(self, intensities: Floats) -> Floats:
        return _blocks(intensities, self.stride)[self.kept].mean(axis=1)

    def averaging(self, cycles: Floats) -> Floats:
        """The Fourier transform of that mean, by cycles a point."""
        offsets = (np.arange(self.stride) - (self.stride - 1) / 2) / self.stride
        return np.cos(2 * np.pi * np.outer(cycles, offsets)).mean(axis=1)


def _blocks(values: np.ndarray, stride: int) -> np.ndarray:
    return values[: len(values) // stride * stride].reshape(-1, stride)
