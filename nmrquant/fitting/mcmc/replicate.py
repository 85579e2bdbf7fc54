"""One spectrum's data, templates and priors, carried from its fast fit to the sampler's grid and units."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from nmrquant.fitting.mcmc import background, shapes
from nmrquant.fitting.mcmc.grid import Grid
from nmrquant.fitting.mcmc.posterior import LOG_WIDTH, PARAMETERS, POSITION, RESPONSE, Spectra
from nmrquant.fitting.mcmc.settings import SamplerSettings
from nmrquant.fitting.template import state
from nmrquant.fitting.template.curves import SATELLITE, FittedLines
from nmrquant.fitting.template.fit import SpectrumFit
from nmrquant.fitting.template.results import SampleFit
from nmrquant.spectra import Complexes, Floats, Integers, Mask

# The median of the paper's prior.
PAPER_WIDTH_HZ = 1.0
# A multiplet's tails are drawn until they reach the noise, within these numbers of line widths.
TAIL_WIDTHS = (10.0, 25.0)
# Lines are tabulated up to so many times their expected width, or a little beyond what the fast fit found.
MAX_WIDTH_FACTOR = 3.5


@dataclass(frozen=True)
class Fitted:
    """One spectrum after its fast fit. Candidates are counted by their rows; the others stay as they were fitted."""

    whole: SpectrumFit

    @cached_property
    def fit(self) -> SampleFit:
        return self.whole.summarise().select(self.whole.plan.rows)

    @cached_property
    def usable(self) -> Mask:
        sample, (low, high) = self.whole.sample, self.whole.plan.settings.range_ppm
        return self.whole.usable & ~sample.excluded & (sample.spectrum.ppm >= low) & (sample.spectrum.ppm <= high)

    @cached_property
    def owners(self) -> Integers:
        """The row of each multiplet's compound; -1 if it has none, or the multiplet is missing or out of range."""
        sampler, rows = self.whole.sampler, self.whole.plan.rows
        row_of = np.full(len(sampler.compounds), -1)
        row_of[rows] = range(len(rows))
        expected_ppm = sampler.frame.to_ppm(sampler.multiplets["mean"][:, state.POSITION])
        is_inside = np.interp(expected_ppm, self.whole.sample.spectrum.ppm, self.usable, left=0, right=0) > 0
        is_missing = sampler.multiplet_amounts < sampler.compounds["amount"][sampler.templates.owners]
        return np.where(is_inside & ~is_missing, row_of[sampler.templates.owners], -1)

    @property
    def amounts(self) -> Floats:
        """The area of one proton, and 0 for a compound that has no lines in the fit."""
        return self.whole.sampler.compounds["amount"][self.whole.plan.rows] * self.whole.sampler.frame.unit_area


class Replicate:
    """The multiplets of `compounds` in one spectrum, whose amounts are `scale` times the shared ones."""

    def __init__(self, fitted: Fitted, compounds: Integers, scale: float, settings: SamplerSettings) -> None:
        self.fitted, self.scale, self.paper = fitted, scale, settings.priors == "paper"
        self.sampler, self.frame, fit = fitted.whole.sampler, fitted.whole.sampler.frame, fitted.fit
        self.grid = Grid.of(fitted.whole.sample.spectrum, fitted.usable, fit.shape.width_hz, settings.downsample)
        self.step_hz = self.grid.step_ppm * self.frame.mhz
        self.width_points = fit.shape.width_hz / self.step_hz
        values = self._less(fit.lines.owned_by(SATELLITE))
        self.unit = background.noise_unit(values)
        self.values = values / self.unit
        # For each multiplet: its index in the fast fit, its owner's in `compounds`, and its group.
        self.rows = np.flatnonzero(np.isin(fitted.owners, compounds))
        self.rows = self.rows[np.argsort(fitted.owners[self.rows], kind="stable")]
        self.owners = np.searchsorted(compounds, fitted.owners[self.rows])
        self.groups, self.records = self.sampler.templates.groups[self.rows], self.sampler.multiplets[self.rows]
        self.is_drawn = self.sampler.multiplet_amounts[self.rows] > 0
        self.sticks = list(map(self._sticks, range(len(self.rows))))

    def _less(self, lines: FittedLines) -> Floats:
        spectrum = self.fitted.whole.sample.spectrum
        return self.grid.values(spectrum.real - lines.draw(spectrum.ppm, spectrum.mhz, self.fitted.fit.shape))

    def _sticks(self, index: int) -> tuple[Floats, Floats]:
        """Offsets from the centre of mass in ppm, and areas at a shared amount and a response of 1."""
        record, templates = self.records[index], self.sampler.templates
        own, shape = (
            slice(record["first_line"], record["stop_line"]),
            record["parameters" if self.is_drawn[index] else "mean"],
        )
        offsets, protons = (1 + shape[state.STRETCH]) * templates.line_offsets[own], templates.line_protons[own]
        if shape[state.BLUR] > 0:
            offsets, protons = (
                np.add.outer(offsets, np.sqrt(shape[state.BLUR]) * np.array([-1, 1])).ravel(),
                np.repeat(protons / 2, 2),
            )
        order = np.argsort(offsets)
        return offsets[order] * self.frame.step_ppm, protons[order] * np.exp(
            record["mean"][state.LOG_RESPONSE]
        ) * self.scale

    def spectrum(self, levels: int) -> Spectra:
        if self.paper:
            return background.paper_spectrum(self.values, levels)
        unassigned = self._less(self.fitted.fit.lines) / self.unit
        return background.scaled_spectrum(self.values, unassigned, levels, self.width_points)

    def _on_grid(self, theirs: Floats, responses: Floats | float) -> Floats:
        own = np.empty((len(self.rows), PARAMETERS))
        ppm = self.frame.origin_ppm + theirs[:, state.POSITION] * self.frame.step_ppm
        own[:, POSITION] = (ppm - self.grid.origin_ppm) / self.grid.step_ppm
        own[:, LOG_WIDTH] = theirs[:, state.LOG_WIDTH] + np.log(self.frame.step_hz / self.step_hz)
        own[:, RESPONSE] = responses
        return own

    def in_spectrum_units(self, parameters: Floats) -> Floats:
        """With positions in ppm, and widths in Hz in place of their logs."""
        placed = parameters.copy()
        placed[..., POSITION] = self.grid.origin_ppm + parameters[..., POSITION] * self.grid.step_ppm
        placed[..., LOG_WIDTH] = np.exp(parameters[..., LOG_WIDTH]) * self.step_hz
        return placed

    @cached_property
    def priors(self) -> tuple[Floats, Floats, Floats, Floats]:
        """Mean, sd, low and high."""
        records, loadings = self.records, self.records["loadings"]
        mean, sd = self._on_grid(records["mean"], 1.0), np.empty((len(self.rows), PARAMETERS))
        shared = np.hypot(loadings[:, state.OFFSET], loadings[:, state.OWN_PH])
        sd[:, POSITION] = np.hypot(records["sd"][:, state.POSITION], shared) * self.frame.step_hz / self.step_hz
        sd[:, LOG_WIDTH] = np.hypot(records["sd"][:, state.LOG_WIDTH], loadings[:, state.BROADENING])
        sd[:, RESPONSE] = 0.0 if self.paper else records["sd"][:, state.LOG_RESPONSE]
        low, high = self._on_grid(records["low"], 0.0), self._on_grid(records["high"], np.inf)
        found = self._on_grid(records["parameters"], 1.0)[:, LOG_WIDTH]
        high[:, LOG_WIDTH] = np.maximum(
            mean[:, LOG_WIDTH] + np.log(MAX_WIDTH_FACTOR), np.where(self.is_drawn, found + 0.5, -np.inf)
        )
        if self.paper:
            natural_hz = np.exp(mean[:, LOG_WIDTH]) * self.step_hz - self.fitted.fit.shape.lorentzian_hz
            mean[:, LOG_WIDTH] = np.log((PAPER_WIDTH_HZ + np.maximum(natural_hz, 0)) / self.step_hz)
        return mean, sd, low, high

    @cached_property
    def mode(self) -> Floats:
        """The fast fit's parameters; the priors' means for a compound that has no lines in it."""
        (mean, _, low, high), records = self.priors, self.records
        log_response = (records["parameters"] - records["mean"])[:, state.LOG_RESPONSE]
        found = self._on_grid(records["parameters"], 1.0 if self.paper else np.exp(log_response))
        return np.clip(np.where(self.is_drawn[:, None], found, mean), low, high)

    def shapes(self, amounts: Floats) -> shapes.Shapes:
        patterns, (_, _, low, high) = [], self.priors
        for k, (offsets_ppm, areas) in enumerate(self.sticks):
            areas = areas / (self.grid.step_ppm * self.unit)
            width = max(np.exp(self.mode[k, LOG_WIDTH]), self.width_points)
            tail_widths = np.sqrt(amounts[self.owners[k]] * areas.sum() / (2 * np.pi * width))
            log_widths = low[k, LOG_WIDTH], max(high[k, LOG_WIDTH], low[k, LOG_WIDTH])
            reach = width * np.clip(tail_widths, *TAIL_WIDTHS)
            patterns.append(shapes.Pattern(offsets_ppm / self.grid.step_ppm, areas, log_widths, reach))
        return shapes.tabulate(patterns, self.grid.kept, self._blur)

    def _blur(self, cycles: Floats) -> Complexes:
        return self.fitted.fit.shape.shim(cycles / self.step_hz) * self.grid.averaging(cycles)
