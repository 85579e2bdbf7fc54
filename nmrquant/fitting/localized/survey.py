"""What all the subproblems of a spectrum start from: its line width, its noise and a first list of peaks."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.ndimage import percentile_filter
from scipy.special import chdtri

from nmrquant.errors import DataError
from nmrquant.fitting.localized.peaks import CENTRE, HEIGHT, WIDTH
from nmrquant.fitting.localized.settings import Lengths, LocalizedSettings
from nmrquant.fitting.localized.starts import above_floor, starting_peaks, usual_width
from nmrquant.fitting.localized.windows import Window, windows
from nmrquant.processing.noise import USUAL_RANGE_PPM
from nmrquant.processing.smoothing import block_means
from nmrquant.spectra import Floats, Mask, Spectrum

# Points are averaged until a line has no fewer than this across its width. Areas are unchanged by it.
POINTS_PER_LINE = 4.0
# For a spectrum without a line to measure.
USUAL_WIDTH_HZ = 1.5
# The widest peak: unresolved multiplets and exchanging protons reach the first, poor shims the second.
WIDEST_HZ, WIDEST_LINES = 10.0, 5.0
# A noiseless spectrum is fitted as if its tallest point had this signal to noise.
BEST_SIGNAL_TO_NOISE = 1e6
# Noise is read at this quantile of blocks of this length. One with this share of the noise was blanked.
QUIET_SHARE, NOISE_BLOCK, BLANKED_SHARE = 0.1, 12, 0.01
# A dip lies this many standard deviations below both zero and this percentile of its surroundings.
DIP_NOISE, DIP_PERCENTILE = 4.0, 30
# A shorter stretch cannot hold a peak and a baseline.
FEWEST_POINTS = 4


@dataclass(frozen=True)
class Survey:
    """On the fitted axis: positions are in its points, and intensities in units of `noise`."""

    first_ppm: float
    step_ppm: float
    noise: float
    real: Floats
    # (start, stop) of each run of points that are not excluded.
    stretches: list[tuple[int, int]]
    lengths: Lengths
    # The height above the spectrum's floor.
    signal: Floats
    usable: Mask
    settings: LocalizedSettings

    @classmethod
    def of(cls, spectrum: Spectrum, excluded: Mask, noise: float, settings: LocalizedSettings) -> Survey:
        line_ppm = line_width_ppm(spectrum, excluded, noise)
        return cls.in_blocks(spectrum, excluded, noise, *resolution(spectrum, line_ppm, settings), settings)

    @classmethod
    def in_blocks(
        cls, spectrum: Spectrum, excluded: Mask, noise: float, block: int, lengths: Lengths, settings: LocalizedSettings
    ) -> Survey:
        """With `block` points averaged into one."""
        real, usable = block_means(spectrum.real, block), block_means(excluded, block) == 0
        if usable.sum() < FEWEST_POINTS:
            raise DataError("all of it lies in excluded regions. Check preprocess.exclude_ppm.")
        # What lies in an excluded region must not reach its neighbours through a filter.
        real = np.interp(np.arange(len(real)), np.flatnonzero(usable), real[usable])
        # A digital filter weakens the noise towards the ends of a sweep.
        ppm = block_means(spectrum.ppm, block)
        central = usable & (ppm > USUAL_RANGE_PPM[0]) & (ppm < USUAL_RANGE_PPM[1])
        noise = max(_white_noise(real[central], noise), np.abs(real).max() / BEST_SIGNAL_TO_NOISE)
        real = _without_dips(real / noise, lengths)
        ends = np.flatnonzero(np.diff(usable, prepend=False, append=False)).reshape(-1, 2)
        return cls(
            first_ppm=float(ppm[0]),
            step_ppm=step_of(spectrum) * block,
            noise=noise,
            real=real,
            stretches=[(start, stop) for start, stop in ends.tolist() if stop - start >= FEWEST_POINTS],
            lengths=lengths,
            signal=above_floor(real, lengths),
            usable=usable,
            settings=settings,
        )

    @cached_property
    def starts(self) -> Floats:
        return starting_peaks(self.real, self.usable, self.lengths, self.settings)

    @cached_property
    def windows(self) -> list[Window]:
        return [each for start, stop in self.stretches for each in windows(self.signal, start, stop, self.lengths)]

    @property
    def ends_ppm(self) -> tuple[float, float]:
        return self.first_ppm, self.first_ppm + self.step_ppm * (len(self.real) - 1)

    def in_points(self, ppm: Floats) -> Floats:
        return (ppm - self.first_ppm) / self.step_ppm

    def peaks_in_ppm(self, peaks: Floats) -> Floats:
        converted = peaks.copy()
        converted[:, HEIGHT] *= self.noise
        converted[:, CENTRE] = self.first_ppm + peaks[:, CENTRE] * self.step_ppm
        converted[:, WIDTH] *= self.step_ppm
        return converted


def step_of(spectrum: Spectrum) -> float:
    return float(spectrum.ppm[-1] - spectrum.ppm[0]) / (len(spectrum.ppm) - 1)


def line_width_ppm(spectrum: Spectrum, excluded: Mask, noise: float) -> float:
    points = usual_width(spectrum.real, ~excluded, noise)
    return points * step_of(spectrum) if points else USUAL_WIDTH_HZ / spectrum.mhz


def resolution(spectrum: Spectrum, line_ppm: float, settings: LocalizedSettings) -> tuple[int, Lengths]:
    """How many points are averaged into one for lines of this width, and the lengths in the points that result."""
    step_hz = step_of(spectrum) * spectrum.mhz
    line = max(1.5, line_ppm / step_of(spectrum))
    widest = (settings.widest_peak_hz or max(WIDEST_HZ, WIDEST_LINES * line * step_hz)) / step_hz
    line = max(1.5, min(line, widest))
    block = max(1, int(line / POINTS_PER_LINE))
    return block, Lengths(line / block, max(widest, 1.5 * line) / block)


def _without_dips(real: Floats, lengths: Lengths) -> Floats:
    """Suppression and resolution enhancement leave negative lobes, which would drag the baseline down with them."""
    stride = max(1, int(lengths.line / 2))
    level = percentile_filter(real[::stride], DIP_PERCENTILE, round(2 * lengths.knot_spacing / stride))
    return np.maximum(real, np.repeat(np.minimum(level, 0), stride)[: len(real)] - DIP_NOISE)


def _white_noise(real: Floats, noise: float) -> float:
    """The white noise that would move a line's area as much as this spectrum's correlated noise does.

    It is read from the means of pairs of points, in blocks short enough to fit between the lines of a crowd.
    """
    pairs = block_means(real, 2)
    blocks = pairs[: len(pairs) // NOISE_BLOCK * NOISE_BLOCK].reshape(-1, NOISE_BLOCK)
    trends = np.linalg.qr(np.vander(np.linspace(-1, 1, NOISE_BLOCK), 3))[0]
    squares = ((blocks - blocks @ trends @ trends.T) ** 2).sum(axis=1)
    squares = squares[squares > (BLANKED_SHARE * noise) ** 2]
    if len(squares) < 1 / QUIET_SHARE:
        return noise
    return float(np.sqrt(2 * np.quantile(squares, QUIET_SHARE) / chdtri(NOISE_BLOCK - 3, 1 - QUIET_SHARE)))
