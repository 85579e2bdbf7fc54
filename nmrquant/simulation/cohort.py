"""What is in each tube: metabolites at the levels and pH of a panel, unknown signals and the standard."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from nmrquant.library import TSP_OFFSET_PPM, Compound, Group, Level, Library, simulate
from nmrquant.simulation.resonances import Resonances
from nmrquant.spectra import Floats

# The natural width of the standard's line, to which a group's own width is added.
_STANDARD_WIDTH_HZ = 0.4
# 29Si is 4.7% of silicon, and splits the methyl protons by 6.6 Hz.
_SILICON_SHARE, _SILICON_COUPLING_HZ = 0.047, 6.6
# For compounds whose panel gives no level.
_UNSTATED_LEVEL_MM = 0.1
# A group's spread is divided between the study and its samples; the squares add up to 1.
_STUDY_SHARE, _SAMPLE_SHARE = 0.8, 0.6


@dataclass(frozen=True)
class Design:
    matrix: str = "urine"
    mhz: float = 600.0
    seed: int = 0
    # Keep only this many of the panel's compounds, the most abundant.
    most_metabolites: int | None = None
    standard_mM: float = 0.5
    dilution: float = 1.111
    unknown_multiplets: int = 40

    @property
    def protein_rich(self) -> bool:
        return self.matrix in ("plasma", "serum")


@dataclass(frozen=True)
class Sample:
    group: str
    ph: float
    # In the undiluted sample; 0 where a compound is absent.
    concentrations_mM: dict[str, float]
    # In the tube, with TSP at 0 ppm.
    resonances: Resonances


@dataclass(frozen=True)
class _Metabolite:
    """A compound, and how this study departs from the library."""

    compound: Compound
    level: Level
    fold_in_cases: float
    offsets_ppm: Floats
    responses: Floats


class Cohort:
    """Any sample can be drawn on its own, and depends only on the design and its number."""

    def __init__(self, library: Library, design: Design) -> None:
        self.design = design
        panel = library.panel(design.matrix)
        self._ph, self._ph_spread = panel.ph, panel.ph_spread
        random = np.random.default_rng(design.seed)
        by_abundance = sorted(panel.compounds.items(), key=lambda each: -_typical_mM(each[1]) * each[1].prevalence)
        chosen = sorted(by_abundance[: design.most_metabolites], key=lambda each: each[0])
        self._metabolites = [self._metabolite(library.find(name), level, random) for name, level in chosen]
        self._unknowns = [_unknown_multiplet(design.mhz, random) for _ in range(design.unknown_multiplets)]
        self._humps = _humps(design, random)

    @property
    def metabolites(self) -> list[str]:
        return [metabolite.compound.name for metabolite in self._metabolites]

    def sample(self, number: int, random: Generator) -> Sample:
        """Odd numbers are controls, even numbers cases."""
        is_case = number % 2 == 0
        ph = random.normal(self._ph, self._ph_spread)
        concentrations = {each.compound.name: _concentration(each, is_case, random) for each in self._metabolites}
        parts = [self._standard(), *self._background(random)]
        for metabolite in self._metabolites:
            if in_tube_mM := concentrations[metabolite.compound.name] / self.design.dilution:
                parts += self._multiplets(metabolite, in_tube_mM, ph, random)
        return Sample("case" if is_case else "control", ph, concentrations, Resonances.joined(parts))

    def _metabolite(self, compound: Compound, level: Level, random: Generator) -> _Metabolite:
        groups = compound.groups.values()
        in_matrix = [self._in_matrix(group) for group in groups]
        return _Metabolite(
            compound,
            level,
            fold_in_cases=float(random.choice([1.0, 0.4, 2.5], p=[0.8, 0.1, 0.1])),
            offsets_ppm=np.array([random.normal(offset, _STUDY_SHARE * spread) for offset, spread, _ in in_matrix]),
            responses=np.array([group.response * random.lognormal(0, group.response_spread) for group in groups]),
        )

    def _in_matrix(self, group: Group) -> tuple[float, float, float]:
        """Offset and spread in ppm, and width in Hz."""
        own = next((own for matrix, own in group.matrices.items() if matrix == self.design.matrix), None)
        if own is None:
            return 0.0, group.spread_ppm, group.width_hz
        return (
            own.offset_ppm,
            own.spread_ppm or group.spread_ppm,
            group.width_hz if own.width_hz is None else own.width_hz,
        )

    def _multiplets(self, metabolite: _Metabolite, mM: float, ph: float, random: Generator) -> Iterator[Resonances]:
        groups = metabolite.compound.groups.values()
        _, spreads_ppm, widths_hz = np.transpose([self._in_matrix(group) for group in groups])
        shifts_ppm = random.normal([group.shift_at(ph) for group in groups], _SAMPLE_SHARE * spreads_ppm)
        multiplets = simulate(metabolite.compound, self.design.mhz, list(shifts_ppm + metabolite.offsets_ppm))
        for lines, response, width_hz in zip(multiplets, metabolite.responses, widths_hz, strict=True):
            width_hz = _STANDARD_WIDTH_HZ + width_hz * random.lognormal(0, 0.15)
            yield Resonances.of(lines.ppm + TSP_OFFSET_PPM, mM * response * lines.protons, width_hz)

    def _standard(self) -> Resonances:
        satellite_ppm = _SILICON_COUPLING_HZ / 2 / self.design.mhz
        shares = np.array([_SILICON_SHARE / 2, 1 - _SILICON_SHARE, _SILICON_SHARE / 2])
        # Protein binds TSP, which broadens its line and hides part of it.
        seen, width_hz = (0.6, 5.0) if self.design.protein_rich else (1.0, _STANDARD_WIDTH_HZ)
        return Resonances.of([-satellite_ppm, 0, satellite_ppm], 9 * self.design.standard_mM * seen * shares, width_hz)

    def _background(self, random: Generator) -> Iterator[Resonances]:
        for unknown in self._unknowns:
            shift_ppm, scale = random.normal(0, 0.002), random.lognormal(0, 0.5)
            yield Resonances(unknown.ppm + shift_ppm, unknown.area * scale, unknown.width_hz)
        yield Resonances(self._humps.ppm, self._humps.area * random.lognormal(0, 0.3), self._humps.width_hz)


def _typical_mM(level: Level) -> float:
    return level.typical_mM or _UNSTATED_LEVEL_MM


def _concentration(metabolite: _Metabolite, is_case: bool, random: Generator) -> float:
    level = metabolite.level
    mM = _typical_mM(level) * level.fold_range ** np.clip(random.normal(0, 0.5), -1, 1)
    present = random.random() < level.prevalence
    return float(mM * (metabolite.fold_in_cases if is_case else 1)) if present else 0.0


def _unknown_multiplet(mhz: float, random: Generator) -> Resonances:
    """A singlet, doublet or triplet that is in no library."""
    centre_ppm = random.uniform(0.7, 4.4) if random.random() < 0.75 else random.uniform(6.5, 8.9)
    partners = int(random.integers(3))
    shares = np.array([math.comb(partners, line) for line in range(partners + 1)]) / 2**partners
    offsets_hz = (np.arange(partners + 1) - partners / 2) * random.uniform(5, 9)
    return Resonances.of(centre_ppm + offsets_hz / mhz, random.lognormal(-2, 0.9) * shares, random.uniform(0.6, 1.6))


def _humps(design: Design, random: Generator) -> Resonances:
    """The broad signal of macromolecules and of countless trace compounds."""
    ppm = np.r_[0.87, 1.27, 2.03, random.uniform(1.4, 4.2, 8), random.uniform(6.7, 8.2, 3)]
    width_ppm = np.r_[0.06, 0.07, 0.08, random.uniform(0.15, 0.5, 11)]
    area = np.r_[0.4, 0.7, 0.3, random.uniform(0.5, 2, 11)] * (25 if design.protein_rich else 1)
    return Resonances.of(ppm, area, width_ppm * design.mhz)
