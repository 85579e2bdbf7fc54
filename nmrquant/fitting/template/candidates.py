"""What is believed about each compound before a spectrum is fitted: from the library, then from the cohort."""

from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import sha256

import numpy as np

from nmrquant.library import Compound, Level
from nmrquant.library.compound import InMatrix
from nmrquant.spectra import Floats, Integers, Mask

# A multiplet may lie this far from where it is expected: a fixed part, and so many spreads.
LIMIT_PPM, LIMIT_SPREADS = 0.015, 4.0
STACKING_PPM = 0.012
# Under a limit that the user gives, the spread is this share of it.
SPREAD_OF_LIMIT = 1 / 3
# About a line width: how well a position can be read from a plot.
PINNED_LIMIT_PPM = 0.002
# How far a multiplet's Lorentzian width strays from the library's.
LOG_WIDTH_SD = 0.28
# A log-amount prior this wide says nothing.
NO_LEVEL_SD = 100.0
# Relaxation adds little to a small molecule's lines. Much of any further width is unresolved coupling.
RELAXATION_HZ, LORENTZIAN_SHARE, USUAL_LINE_HZ = 0.05, 0.55, 1.0
# However wide a limit the user gives, multiplets stray no more than this once pH is allowed for.
MAX_SPREAD_PPM = 0.015
# The share of a matrix's offsets by which one sample differs from another: a dilute one lies nearer to plain buffer.
MATRIX_EFFECT_SD = 0.4
# The factors that move positions together: the matrix's effect, and two that a cohort learns.
FACTOR_COUNT = 3
PH_GRID = np.arange(1.0, 11.01, 0.05)
UNLISTED = Level(prevalence=0.5)


@dataclass(frozen=True)
class Override:
    """A user's setting for the multiplet of `metabolite` nearest to `library_ppm`, in one sample or in all."""

    metabolite: str
    library_ppm: float
    sample: str | None = None
    position_ppm: float | None = None
    limit_ppm: float | None = None
    include: bool = True


@dataclass(frozen=True)
class Structure:
    """What the fit asks of a library entry again and again, as arrays."""

    compound: Compound

    @cached_property
    def pairs(self) -> tuple[Integers, Integers, Floats]:
        """For each coupling between two groups: the first, the second, and its size in Hz."""
        group_of = {spin: g for g, group in enumerate(self.compound.groups.values()) for spin in group.spins}
        ends = [(group_of.get(a, -1), group_of.get(b, -1), abs(hz)) for a, b, hz in self.compound.couplings_hz]
        rows = np.array([(min(a, b), max(a, b), hz) for a, b, hz in ends if a != b and min(a, b) >= 0]).reshape(-1, 3)
        return rows[:, 0].astype(int), rows[:, 1].astype(int), rows[:, 2]

    @cached_property
    def digest(self) -> str:
        """Of the numbers alone, and not of defaults, so that a release that only adds a field changes nothing."""
        numbers = self.compound.model_dump_json(
            include={"groups", "couplings_hz", "heteronuclei"}, exclude_defaults=True
        )
        return sha256(numbers.encode()).hexdigest()[:16]

    @cached_property
    def titrates(self) -> bool:
        return any(group.titration for group in self.compound.groups.values())

    @cached_property
    def protons(self) -> Floats:
        return np.array([group.protons for group in self.compound.groups.values()])

    @cached_property
    def titration_ppm(self) -> Floats:
        """Each group's change of shift from the reference pH. Rows: groups. Columns: PH_GRID."""
        groups = self.compound.groups.values()
        return np.array([0 * PH_GRID + group.shift_at(PH_GRID) - group.shift_ppm for group in groups])  # type: ignore[arg-type]

    def shifts_at(self, ph: float) -> Floats:
        if ph not in self._shifts:
            self._shifts[ph] = np.array([group.shift_at(ph) for group in self.compound.groups.values()])
        return self._shifts[ph]

    @cached_property
    def _shifts(self) -> dict[float, Floats]:
        return {}


@dataclass(frozen=True)
class Candidate:
    """A compound offered to the fit. Arrays have one value a group; shifts are on the DSS scale."""

    name: str
    structure: Structure
    prevalence: float
    log_level: float
    log_level_sd: float
    # Where the library expects each group in this matrix, relative to its own shift, and how far it may stray.
    matrix_offset_ppm: Floats
    limit_ppm: Floats
    # How much further upfield it may lie if its compound is stacked on an aromatic one.
    stacking_ppm: Floats
    # Where it is expected, relative to that; and changes to the shifts that its lines are simulated from.
    offset_ppm: Floats
    spread_ppm: Floats
    # A column for each of a sample's factors.
    loadings_ppm: Floats
    shape_offset_ppm: Floats
    couplings_hz: Floats
    # Width beyond the reference's: Lorentzian, from relaxation and exchange; Gaussian, from unresolved couplings.
    natural_width_hz: Floats
    blur_hz: Floats
    log_width: Floats
    log_width_sd: Floats
    # The relative change of its splittings.
    stretch: Floats
    log_response: Floats
    log_response_sd: Floats
    # A factor on the rate of unknown multiplets at its expected position.
    unknown_factor: Floats
    included: Mask
    # A position that the user gave, on the sample's axis; NaN where there is none.
    pinned_ppm: Floats
    # Whether it is outside the panel, and gets a row only if it is found.
    in_reserve: bool = False

    @classmethod
    def from_library(
        cls, name: str, compound: Compound, level: Level, matrix: str, limit_ppm: float | None
    ) -> Candidate:
        groups = list(compound.groups.values())
        local = [next((own for kind, own in group.matrices.items() if kind == matrix), InMatrix()) for group in groups]
        spread = np.array([here.spread_ppm or group.spread_ppm for group, here in zip(groups, local, strict=True)])
        widths = [
            group.width_hz if here.width_hz is None else here.width_hz
            for group, here in zip(groups, local, strict=True)
        ]
        zeros, offset = np.zeros(len(groups)), np.array([here.offset_ppm for here in local])
        # An offset was read from crowded spectra, and is the less sure the larger it is.
        spread = np.hypot(spread, MATRIX_EFFECT_SD * offset)
        natural, blur = _split_width(np.array(widths), np.array([group.exchangeable for group in groups]))
        return cls(
            name=name,
            structure=Structure(compound),
            prevalence=level.prevalence,
            log_level=np.log(level.typical_mM) if level.typical_mM else 0.0,
            log_level_sd=np.log(level.fold_range) / 2 if level.typical_mM else NO_LEVEL_SD,
            matrix_offset_ppm=offset,
            limit_ppm=LIMIT_PPM + LIMIT_SPREADS * spread if limit_ppm is None else zeros + limit_ppm,
            stacking_ppm=zeros + STACKING_PPM * (limit_ppm is None and len(groups) > 2),
            offset_ppm=zeros,
            spread_ppm=spread
            if limit_ppm is None
            else np.minimum(SPREAD_OF_LIMIT * limit_ppm, np.maximum(spread, MAX_SPREAD_PPM)),
            loadings_ppm=np.outer(MATRIX_EFFECT_SD * offset, np.arange(FACTOR_COUNT) == 0),
            shape_offset_ppm=zeros,
            couplings_hz=np.array([hz for _, _, hz in compound.couplings_hz]),
            natural_width_hz=natural,
            blur_hz=blur,
            log_width=zeros,
            log_width_sd=zeros + LOG_WIDTH_SD,
            log_response=np.log([group.response for group in groups]),
            log_response_sd=np.array([group.response_spread for group in groups]),
            stretch=zeros,
            unknown_factor=zeros + 1,
            included=np.ones(len(groups), bool),
            pinned_ppm=zeros + np.nan,
        )

    @property
    def compound(self) -> Compound:
        return self.structure.compound

    @property
    def has_level(self) -> bool:
        return self.log_level_sd < NO_LEVEL_SD

    def shifts_at(self, ph: float) -> Floats:
        """The library's shifts for this matrix."""
        return self.structure.shifts_at(ph) + self.matrix_offset_ppm

    def in_d2o(self) -> Candidate:
        """Without its exchangeable protons and their couplings."""
        groups, compound = self.compound.groups.values(), self.compound
        lost = {spin for group in groups if group.exchangeable for spin in group.spins}
        if not lost:
            return self
        included = self.included & [not group.exchangeable for group in groups]
        kept = [lost.isdisjoint(coupling[:2]) for coupling in compound.couplings_hz]
        return replace(self, included=included, couplings_hz=self.couplings_hz * kept)

    def overridden(self, override: Override) -> Candidate:
        chosen = groups_near(self.compound, override.library_ppm)
        changed = replace(self, included=self.included & ~(chosen & (not override.include)))
        limit_ppm = override.limit_ppm
        if override.position_ppm is not None:
            changed = replace(changed, pinned_ppm=np.where(chosen, override.position_ppm, self.pinned_ppm))
            limit_ppm = limit_ppm or PINNED_LIMIT_PPM
        if limit_ppm is None:
            return changed
        return replace(
            changed,
            limit_ppm=np.where(chosen, limit_ppm, self.limit_ppm),
            stacking_ppm=self.stacking_ppm * ~chosen,
            spread_ppm=np.where(chosen, SPREAD_OF_LIMIT * limit_ppm, self.spread_ppm),
        )


def _split_width(width_hz: Floats, exchangeable: Mask) -> tuple[Floats, Floats]:
    """Lorentzian and Gaussian widths that together widen a usual line by `width_hz` (Whiting's approximation)."""
    natural = np.where(exchangeable, width_hz, np.minimum(width_hz, RELAXATION_HZ + LORENTZIAN_SHARE * width_hz))
    return natural, np.sqrt((USUAL_LINE_HZ + width_hz) * (width_hz - natural))


def groups_near(compound: Compound, library_ppm: float) -> Mask:
    """The group nearest to a shift, together with any that shares its shift."""
    distance = np.abs(np.array([group.shift_ppm for group in compound.groups.values()]) - library_ppm)
    return distance <= distance.min() + 1e-6
