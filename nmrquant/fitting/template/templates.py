"""The multiplets that one spectrum's fit is offered, and their priors under the sample's conditions."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np

from nmrquant.fitting.template.candidates import PH_GRID, Candidate
from nmrquant.fitting.template.frame import MARGIN_POINTS, TABLE_WIDTHS, Frame
from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.fitting.template.patterns import Sticks, simulate_sticks
from nmrquant.fitting.template.results import Conditions
from nmrquant.fitting.template.state import (
    BLUR,
    BROADENING,
    LOG_RESPONSE,
    LOG_WIDTH,
    OFFSET,
    OWN_PH,
    POSITION,
    STRETCH,
    Records,
)
from nmrquant.library import REFERENCE_PH
from nmrquant.spectra import Floats, Integers, Mask

# Titration curves are known to about this share of their size.
TITRATION_ERROR = 0.1
# Salt and metals move a pKa, so a compound lies as if the pH differed by about this much.
OWN_PH_SD = 0.08
# The water line moves with temperature, over about this range.
WATER_PPM, WATER_SPREAD_PPM = 4.75, 0.05
# The uncertainty of a response is this share of what strong presaturation would take.
SATURATION_ERROR, STRONG_SATURATION_PPM = 0.45, 0.25
# The share of the variance of log widths that the multiplets of one compound have in common.
SHARED_WIDTH = 0.6
# A library's spread is divided into the multiplet's own and its compound's offset, whose squares add up to it.
OWN_SPREAD_SHARE, SHARED_SPREAD_SHARE = 0.8, 0.6
# Couplings change by about this share with solvent and temperature, and unresolved ones by this variance.
STRETCH_SD, BLUR_SD_HZ2 = 0.015, 0.1
# A multiplet is fitted if this share of it lies clear of the excluded regions.
MIN_VISIBLE_SHARE = 0.3
CARBON_13_ABUNDANCE = 0.0107
# One-bond couplings rise with the shift: C-CH3, CH3 beside C=O, N-CH and O-CH, anomeric, aromatic, formyl.
# The rows are the shift in ppm, the coupling in Hz, and its spread.
CARBON_COUPLINGS = ((1.0, 2.2, 3.0, 4.0, 5.2, 7.5, 8.5), (126, 129, 141, 144, 169, 162, 190), (2, 3, 5, 4, 6, 6, 15))
CARBON_ISOTOPE_SHIFT_PPM = -0.002


@dataclass(frozen=True)
class Templates:
    """A value a multiplet, in the order of the sampler's state. Fields that `Candidate` has too mean the same."""

    owners: Integers
    groups: Integers
    starts_cluster: Mask
    # The centre of mass: at the reference pH on the DSS scale, or on the sample's axis if it is pinned.
    centre_ppm: Floats
    is_pinned: Mask
    # From the group's shift to the centre of mass, which strong coupling draws towards a partner.
    mass_offset_ppm: Floats
    # A column for each of PH_GRID.
    titration_ppm: Floats
    # A column for each of the sample's factors.
    loadings_ppm: Floats
    offset_ppm: Floats
    spread_ppm: Floats
    # What one standard deviation of its compound's offset moves it by.
    shared_spread_ppm: Floats
    limit_ppm: Floats
    stacking_ppm: Floats
    natural_width_hz: Floats
    log_width: Floats
    log_width_sd: Floats
    stretch: Floats
    log_response: Floats
    log_response_sd: Floats
    unknown_factor: Floats
    line_counts: Integers
    # A value a line.
    line_offsets: Floats
    line_protons: Floats

    @cached_property
    def sticks(self) -> Sticks:
        return Sticks(np.r_[0, np.cumsum(self.line_counts)], self.line_offsets, self.line_protons)

    @cached_property
    def protons(self) -> Floats:
        return self.sum_lines(self.line_protons)

    @cached_property
    def line_spreads(self) -> Floats:
        """The standard deviation of each multiplet's lines about its centre, in points."""
        return np.sqrt(self.sum_lines(self.line_protons * self.line_offsets**2) / self.protons)

    def sum_lines(self, values: Floats) -> Floats:
        return np.bincount(np.repeat(np.arange(len(self.owners)), self.line_counts), values, len(self.owners))

    def select(self, multiplets: Integers) -> Templates:
        counts = self.line_counts[multiplets]
        lines = np.repeat(self.sticks.starts[multiplets] - np.cumsum(counts) + counts, counts) + np.arange(counts.sum())
        by_line = {"line_offsets", "line_protons"}
        return Templates(*(getattr(self, f.name)[lines if f.name in by_line else multiplets] for f in fields(self)))

    def concatenate(self, other: Templates) -> Templates:
        return Templates(*(np.concatenate([getattr(self, f.name), getattr(other, f.name)]) for f in fields(self)))

    def compute_titration(self, ph: float) -> tuple[Floats, Floats]:
        """The change of each shift from the reference pH, and its slope in ppm a pH unit."""
        step = PH_GRID[1] - PH_GRID[0]
        column = int(np.clip((ph - PH_GRID[0]) / step, 0, len(PH_GRID) - 2))
        slope = (self.titration_ppm[:, column + 1] - self.titration_ppm[:, column]) / step
        return self.titration_ppm[:, column] + slope * (ph - PH_GRID[column]), slope

    def compute_library_ppm(self, conditions: Conditions) -> Floats:
        """Where the library, or the user, expects each centre of mass on the sample's axis."""
        moved_ppm = self.compute_titration(conditions.ph)[0] + self.loadings_ppm @ conditions.factors
        return self.centre_ppm + moved_ppm + ~self.is_pinned * conditions.offset_ppm


def build_templates(candidates: Sequence[Candidate], conditions: Conditions, frame: Frame, visible: Mask) -> Templates:
    """`visible` says which points of the frame can be fitted. Multiplets outside them are left out."""

    def gather(name: str) -> np.ndarray:
        return np.concatenate([getattr(candidate, name) for candidate in candidates])

    starts, offsets, protons = simulate_sticks(candidates, conditions.ph, frame)
    group_counts, line_counts = np.array([len(candidate.included) for candidate in candidates]), np.diff(starts)
    masses = np.add.reduceat(offsets * protons, starts[:-1]) / np.add.reduceat(protons, starts[:-1])
    shifts_ppm = np.concatenate([candidate.shifts_at(REFERENCE_PH) for candidate in candidates])
    is_pinned, spread_ppm = ~np.isnan(gather("pinned_ppm")), gather("spread_ppm")
    every = Templates(
        owners=np.repeat(np.arange(len(candidates)), group_counts),
        groups=np.concatenate(list(map(np.arange, group_counts))),
        starts_cluster=np.ones(len(masses), bool),
        centre_ppm=np.where(is_pinned, gather("pinned_ppm"), shifts_ppm) + masses * frame.step_ppm,
        is_pinned=is_pinned,
        mass_offset_ppm=masses * frame.step_ppm,
        titration_ppm=np.concatenate([c.structure.titration_ppm for c in candidates]) * ~is_pinned[:, None],
        loadings_ppm=gather("loadings_ppm") * ~is_pinned[:, None],
        offset_ppm=gather("offset_ppm") * ~is_pinned,
        spread_ppm=spread_ppm * np.where(is_pinned, 1.0, OWN_SPREAD_SHARE),
        shared_spread_ppm=SHARED_SPREAD_SHARE * np.minimum(spread_ppm, 0.003) * ~is_pinned,
        stacking_ppm=gather("stacking_ppm") * ~is_pinned,
        line_counts=line_counts,
        line_offsets=offsets - np.repeat(masses, line_counts),
        line_protons=protons,
        **{
            name: gather(name)
            for name in (
                "limit_ppm",
                "natural_width_hz",
                "log_width",
                "log_width_sd",
                "stretch",
                "log_response",
                "log_response_sd",
                "unknown_factor",
            )
        },
    )
    positions = frame.to_points(every.compute_library_ppm(conditions) + every.offset_ppm)
    line_points = np.clip(np.repeat(positions, line_counts) + every.line_offsets, 0, len(visible) - 1).astype(int)
    is_visible = every.sum_lines(protons * visible[line_points]) > MIN_VISIBLE_SHARE * every.protons
    kept = np.flatnonzero(gather("included") & is_visible)
    kept = kept[np.lexsort(((positions + every.line_offsets[starts[:-1]])[kept], every.owners[kept]))]
    return _mark_clusters(every.select(kept), positions[kept])


def _mark_clusters(templates: Templates, positions: Floats) -> Templates:
    """Neighbours whose lines come within two line widths are one cluster, unless one may move far more."""
    starts, offsets, _ = templates.sticks
    # Compounds are laid far apart, so that one running maximum serves them all.
    positions = positions + 1e7 * templates.owners
    ends = np.maximum.accumulate(positions + offsets[starts[1:] - 1])
    is_apart = (positions + offsets[starts[:-1]])[1:] > ends[:-1] + 5
    is_unlike = (np.abs(np.diff(np.log(templates.spread_ppm))) > np.log(3.5)) | np.diff(templates.is_pinned)
    return replace(templates, starts_cluster=np.r_[True, is_apart | is_unlike][: len(positions)])


def build_satellites(parents: Templates, ppm: Floats, lorentzian_hz: Floats, mhz: float) -> Templates:
    """A pair for each of `parents`, which lie at `ppm`. A pair is one compound, whose offset changes its coupling."""
    count, shifts, *couplings = len(ppm), *CARBON_COUPLINGS
    half_coupling_ppm, spread_ppm = (np.repeat(np.interp(ppm, shifts, hz), 2) / (2 * mhz) for hz in couplings)
    sides, ones = np.tile([-1.0, 1.0], count), np.ones(2 * count)
    pairs = parents.select(np.repeat(np.arange(count), 2))
    return replace(
        pairs,
        owners=np.repeat(np.arange(count), 2),
        groups=np.tile([0, 1], count),
        starts_cluster=ones > 0,
        centre_ppm=np.repeat(ppm, 2) + CARBON_ISOTOPE_SHIFT_PPM + sides * half_coupling_ppm,
        is_pinned=ones > 0,
        titration_ppm=0 * pairs.titration_ppm,
        loadings_ppm=0 * pairs.loadings_ppm,
        offset_ppm=0 * ones,
        spread_ppm=0.3 * abs(CARBON_ISOTOPE_SHIFT_PPM) * ones,
        shared_spread_ppm=sides * spread_ppm,
        limit_ppm=4 * spread_ppm,
        stacking_ppm=0 * ones,
        natural_width_hz=np.repeat(lorentzian_hz, 2),
        log_width=0 * ones,
        log_width_sd=0.15 * ones,
        unknown_factor=ones,
        log_response=0 * ones,
        log_response_sd=0.05 * ones,
    )


def compute_saturation(shifts_ppm: Floats, saturated_ppm: float | Floats) -> Floats:
    """Log of the share of a signal that presaturation leaves: the steady state of the Bloch equations."""
    return -np.log1p(saturated_ppm**2 / ((shifts_ppm - WATER_PPM) ** 2 + WATER_SPREAD_PPM**2))


def write_priors(
    multiplets: Records,
    templates: Templates,
    conditions: Conditions,
    frame: Frame,
    shape: LineShape,
) -> None:
    """Into the fields `mean`, `sd`, `low`, `high` and `loadings`."""
    mean, sd, low, high, loadings = (multiplets[name] for name in ("mean", "sd", "low", "high", "loadings"))

    library_ppm, (titrated_ppm, slope) = (
        templates.compute_library_ppm(conditions),
        templates.compute_titration(conditions.ph),
    )
    curve_sd_ppm, last_point = (
        np.hypot(TITRATION_ERROR * titrated_ppm, OWN_PH_SD * slope / 4),
        frame.starts[1] - MARGIN_POINTS,
    )
    limit_ppm = templates.limit_ppm + 2 * curve_sd_ppm + 8 * OWN_PH_SD * np.abs(slope)
    scatter = np.where(templates.is_pinned, 1.0, conditions.scatter)
    mean[:, POSITION] = frame.to_points(library_ppm + templates.offset_ppm)
    sd[:, POSITION] = np.hypot(scatter * templates.spread_ppm, curve_sd_ppm) / frame.step_ppm
    low[:, POSITION], high[:, POSITION] = np.clip(
        frame.to_points(np.array([library_ppm - limit_ppm - templates.stacking_ppm, library_ppm + limit_ppm])),
        MARGIN_POINTS - 100,
        last_point + 100,
    )
    loadings[:, OFFSET] = scatter * templates.shared_spread_ppm / frame.step_ppm
    loadings[:, OWN_PH] = OWN_PH_SD * slope / frame.step_ppm

    lorentzian_hz = shape.lorentzian_hz * np.exp(conditions.log_width)
    mean[:, LOG_WIDTH] = np.log((lorentzian_hz + templates.natural_width_hz) / frame.step_hz) + templates.log_width
    sd[:, LOG_WIDTH] = np.sqrt(1 - SHARED_WIDTH) * templates.log_width_sd
    loadings[:, BROADENING] = np.sqrt(SHARED_WIDTH) * templates.log_width_sd
    low[:, LOG_WIDTH] = np.log(max(0.6 * lorentzian_hz / frame.step_hz, TABLE_WIDTHS[0]))
    high[:, LOG_WIDTH] = np.log(TABLE_WIDTHS[-1])

    # A change of charge also changes which rotamers are populated, and so the couplings.
    sd[:, STRETCH], low[:, STRETCH], high[:, STRETCH] = STRETCH_SD + 0.3 * np.abs(titrated_ppm), -0.25, 0.25
    mean[:, STRETCH] = templates.stretch
    sd[:, BLUR], low[:, BLUR], high[:, BLUR] = BLUR_SD_HZ2 / frame.step_hz**2, -0.3, 1.5

    shifts_ppm = library_ppm - conditions.offset_ppm
    mean[:, LOG_RESPONSE] = templates.log_response + compute_saturation(shifts_ppm, conditions.saturated_ppm)
    strong = -compute_saturation(shifts_ppm, max(conditions.saturated_ppm, STRONG_SATURATION_PPM))
    sd[:, LOG_RESPONSE] = np.hypot(templates.log_response_sd, SATURATION_ERROR * strong)
    low[:, LOG_RESPONSE], high[:, LOG_RESPONSE] = -50, 50
    np.clip(mean, low, high, out=mean)
