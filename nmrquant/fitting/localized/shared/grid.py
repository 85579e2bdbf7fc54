"""The axis on which a cohort is fitted, and a spectrum on it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.ndimage import gaussian_filter1d, uniform_filter1d

from nmrquant.fitting.localized.settings import Lengths, LocalizedSettings
from nmrquant.fitting.localized.shared.descent import Observed
from nmrquant.fitting.localized.shared.settings import SHARING
from nmrquant.fitting.localized.survey import Survey, line_width_ppm, resolution
from nmrquant.spectra import Floats, Mask, Spectrum

# For a spectrum that has nothing where the others have signal.
LEAST_LEVEL = 1e-3


class Sample(NamedTuple):
    """A spectrum whose points are all, or a run of, those of the cohort's common axis."""

    spectrum: Spectrum
    excluded: Mask
    noise: float
    # With alignment, for each point of the common axis: how far off this spectrum has the signal that belongs there.
    moved_ppm: Floats | None = None


class CommonAxis(NamedTuple):
    first_ppm: float
    last_ppm: float
    points: int


@dataclass(frozen=True)
class Grid:
    """Each of its points is the mean of `block` points of the common axis."""

    axis: CommonAxis
    block: int
    lengths: Lengths

    @classmethod
    def suited_to(cls, samples: Sequence[Sample], axis: CommonAxis, settings: LocalizedSettings) -> Grid:
        line_ppm = np.median([line_width_ppm(each.spectrum, each.excluded, each.noise) for each in samples])
        return cls(axis, *resolution(samples[0].spectrum, float(line_ppm), settings))

    @property
    def points(self) -> Floats:
        return np.arange(float(self.axis.points // self.block))

    @property
    def knots_at(self) -> Floats:
        size = self.axis.points // self.block
        return np.linspace(0, size - 1, max(3, round(size / self.lengths.knot_spacing) + 1))

    def around_bends(self, curve: Floats, knots: int) -> Floats:
        """The curve's mean over this many knot spacings, at each inner knot."""
        return uniform_filter1d(curve, round(knots * self.lengths.knot_spacing))[self.knots_at[1:-1].astype(int)]

    def bend_sd(self, sd: Floats | float, usable: Mask) -> Floats:
        """Infinite inside excluded regions, so that the baselines on their two sides are not tied."""
        return np.where(usable[self.knots_at[1:-1].astype(int)], sd, np.inf)


@dataclass(frozen=True)
class OnGrid:
    grid: Grid
    survey: Survey
    # The ends of the spectrum's own sweep, in points of the grid.
    sweep: Floats
    # For each point of the grid, where this spectrum has the signal that belongs there.
    places: Floats

    @classmethod
    def of(cls, sample: Sample, grid: Grid, settings: LocalizedSettings) -> OnGrid:
        own, ppm = sample.spectrum, np.linspace(*grid.axis)
        before = round((own.ppm[0] - ppm[0]) / (ppm[1] - ppm[0]))
        missing = before, len(ppm) - len(own.ppm) - before
        whole = Spectrum(ppm, np.pad(own.real, missing), own.mhz)
        excluded = np.pad(sample.excluded, missing, constant_values=True)
        survey, places = (
            Survey.in_blocks(whole, excluded, sample.noise, grid.block, grid.lengths, settings),
            grid.points,
        )
        if sample.moved_ppm is not None:
            places += sample.moved_ppm[grid.block // 2 :: grid.block][: len(places)] / survey.step_ppm
        return cls(grid, survey, survey.in_points(own.ppm[[0, -1]]), places)

    @property
    def smooth_signal(self) -> Floats:
        return gaussian_filter1d(self.survey.signal, SHARING.weight_smoothing_lines * self.grid.lengths.line)

    def observed(self, shape_error: float) -> Observed:
        weight = self.survey.usable / np.hypot(1, shape_error * self.smooth_signal)
        return Observed(self.survey.real, weight, self.grid.knots_at)

    def aligned(self, curve: Floats) -> Floats:
        """A curve of this spectrum at the cohort's positions; NaN where the spectrum is not fitted."""
        return np.interp(self.places, self.grid.points, np.where(self.survey.usable, curve, np.nan))

    def own_positions(self, shared: Floats) -> Floats:
        return shared + np.interp(shared, self.grid.points, self.places - self.grid.points)

    def shared_positions(self, own: Floats) -> Floats:
        return own - np.interp(own, self.places, self.places - self.grid.points)

    def level(self, consensus: Floats) -> float:
        """The median quotient of this spectrum and the consensus, where that has signal."""
        own = self.aligned(self.survey.real)
        telling = np.isfinite(own) & (consensus > SHARING.tall_noise)
        return max(float(np.median(own[telling] / consensus[telling])), LEAST_LEVEL) if telling.any() else 1.0
