"""Locate one compound's multiplets in one urine by matched filtering, without the template fit.

Spectrum and template pass through the same band-pass filter, which removes the background of broad signals. A
multiplet then has a position, a width, an area and a correlation with its pattern, all independent of other entries.
"""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d
from urine_spectra import PPM, STEP_PPM, Urine

from nmrquant.library import Compound, Group, simulate
from nmrquant.spectra import Floats

# Standard deviations of the two Gaussians whose difference is the filter.
SMOOTHING_HZ, BACKGROUND_HZ = 0.3, 3.0
# Lorentzian widths beyond that of TSP.
EXTRA_WIDTHS_HZ = (0.0, 0.2, 0.4, 0.7, 1.0, 1.4, 2.0, 2.8, 4.0)
# A multiplet's window reaches this far beyond its outer lines.
MARGIN_HZ = 5.0
MIN_LINE_SHARE = 0.03
ITERATION_COUNT = 3


@dataclass(frozen=True)
class Observation:
    """One multiplet in one urine."""

    # From the entry's `shift_ppm` at the urine's pH.
    offset_ppm: float
    width_hz: float
    # Moles per mole of creatinine, if the multiplet's response is 1.
    amount: float
    # With its pattern, once the compound's other multiplets are subtracted.
    correlation: float
    signal_to_noise: float


def apply_band_pass(values: Floats, mhz: float, broadening_hz: float = 0.0) -> Floats:
    sharp, broad = ((hz + broadening_hz) / (STEP_PPM * mhz) for hz in (SMOOTHING_HZ, BACKGROUND_HZ))
    return np.asarray(gaussian_filter1d(values, sharp) - gaussian_filter1d(values, broad))


def get_urine_offset(group: Group) -> float:
    return group.matrices["urine"].offset_ppm if "urine" in group.matrices else 0.0


def get_urine_width(group: Group) -> float:
    width_hz = group.matrices["urine"].width_hz if "urine" in group.matrices else None
    return group.width_hz if width_hz is None else width_hz


@dataclass
class Multiplet:
    """A group's filtered patterns, one row for each of `EXTRA_WIDTHS_HZ`, and its current placement."""

    patterns: Floats
    # Index into `PPM` of the patterns' first point, at the entry's position.
    start: int
    width_index: int
    lag: int = 0
    amount: float = 0.0

    @property
    def window(self) -> slice:
        return slice(self.start + self.lag, self.start + self.lag + self.patterns.shape[1])

    @property
    def pattern(self) -> Floats:
        return np.asarray(self.patterns[self.width_index])

    def project(self, residual: Floats, max_lag: int) -> Floats:
        """Inner products with `residual`, of shape (widths, 2 * max_lag + 1)."""
        segment = residual[self.start - max_lag : self.start + max_lag + self.patterns.shape[1]]
        return np.array([np.correlate(segment, pattern) for pattern in self.patterns])


def build_multiplets(compound: Compound, urine: Urine) -> dict[str, Multiplet]:
    """The groups that are bound to carbon, at the entry's positions in urine."""
    shifts_ppm = [group.shift_at(urine.ph) + get_urine_offset(group) for group in compound.groups.values()]
    half_widths_hz = (urine.linewidth_hz + np.array(EXTRA_WIDTHS_HZ))[:, None, None] / 2
    padding = round(4 * BACKGROUND_HZ / urine.mhz / STEP_PPM)
    multiplets = {}
    for (name, group), lines in zip(compound.groups.items(), simulate(compound, urine.mhz, shifts_ppm), strict=True):
        if group.exchangeable:
            continue
        visible_ppm = lines.ppm[lines.protons > MIN_LINE_SHARE * lines.protons.max()]
        margin_ppm = MARGIN_HZ / urine.mhz
        start, stop = np.searchsorted(PPM, [visible_ppm[0] - margin_ppm, visible_ppm[-1] + margin_ppm])
        distances_hz = (PPM[start - padding : stop + padding, None] - lines.ppm) * urine.mhz
        shapes = half_widths_hz / np.pi / (distances_hz**2 + half_widths_hz**2) @ lines.protons
        width_index = int(np.argmin(np.abs(np.array(EXTRA_WIDTHS_HZ) - get_urine_width(group))))
        multiplets[name] = Multiplet(apply_band_pass(shapes, urine.mhz)[:, padding:-padding], int(start), width_index)
    return multiplets


def subtract_compound(compound: Compound, urine: Urine, residual: Floats, search_ppm: float) -> dict[str, Observation]:
    """Each multiplet's best match within `search_ppm` of the entry.

    `residual` is the band-passed intensity. The matches are subtracted from it in place.
    """
    multiplets, max_lag = build_multiplets(compound, urine), round(search_ppm / STEP_PPM)
    observations = {}
    by_energy = sorted(multiplets, key=lambda name: -np.sum(multiplets[name].pattern ** 2))
    for iteration in range(ITERATION_COUNT):
        for name in by_energy:
            multiplet, group = multiplets[name], compound.groups[name]
            residual[multiplet.window] += multiplet.amount * multiplet.pattern
            products = multiplet.project(residual, max_lag)
            norms = np.linalg.norm(multiplet.patterns, axis=1)
            multiplet.lag = int(np.argmax(products[multiplet.width_index])) - max_lag
            scores = products[:, multiplet.lag + max_lag] / norms
            best = int(np.argmax(scores))
            # The width is free only in the last iteration, so that a broad pattern cannot absorb its neighbours.
            if iteration == ITERATION_COUNT - 1:
                multiplet.width_index = best
            multiplet.amount = max(0.0, scores[multiplet.width_index] / norms[multiplet.width_index])
            observations[name] = Observation(
                offset_ppm=get_urine_offset(group) + multiplet.lag * STEP_PPM,
                width_hz=EXTRA_WIDTHS_HZ[best],
                amount=multiplet.amount,
                correlation=float(scores[best] / np.linalg.norm(residual[multiplet.window])),
                signal_to_noise=multiplet.amount * float(multiplet.pattern.max()) / urine.noise,
            )
            residual[multiplet.window] -= multiplet.amount * multiplet.pattern
    return observations
