"""The plain multiplets of common compounds, by which a spectrum can be recognised without a fit."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from nmrquant.library import Compound, Library, Lines, load_library, simulate
from nmrquant.library.catalogue import builtin_folder
from nmrquant.processing.water import DISTORTED_PPM, USUAL_PPM
from nmrquant.spectra import Floats
from nmrquant.textfiles import read_yaml

PH_GRID = np.array([2.0, 2.5, 3.0, 3.4, 3.8, 4.2, 4.6, 5.0, 5.4, 5.8, 6.2, 6.8, 7.4, 8.2, 9.0])
# Patterns are read from a curve with lines this wide, so that they hold only what an ordinary shim resolves.
DRAWN_WIDTH_HZ = 1.5
# Of a multiplet's tallest line: lower ones are too easily covered.
LINE_SHARE = 0.45
MOST_LINES, MOST_MULTIPLETS = 4, 3
# Of the compound's tallest multiplet, and of a multiplet's own height that may come from its neighbours.
FAINTEST_SHARE, OVERLAP_SHARE = 0.12, 0.3
# The share of its travel with pH by which a titration curve may be wrong.
TITRATION_ERROR = 0.1


@dataclass(frozen=True, eq=False)
class Multiplet:
    """Lines come tallest first. `ppm`, on the DSS scale, and `spread_ppm` have a value for each of PH_GRID."""

    offsets_hz: Floats
    heights: Floats
    ppm: Floats
    spread_ppm: Floats


@dataclass(frozen=True)
class Landmark:
    name: str
    multiplets: tuple[Multiplet, ...]


@dataclass(frozen=True)
class Knowledge:
    """The content of templates_db/landmarks/landmarks.yaml."""

    compounds: tuple[str, ...]
    obligatory: dict[str, list[str]]
    kidney_markers: dict[str, list[str]]
    organic_solvents: tuple[str, ...]


@cache
def knowledge() -> Knowledge:
    content = read_yaml(builtin_folder() / "landmarks" / "landmarks.yaml")
    return Knowledge(
        tuple(content["compounds"]),
        content["obligatory"],
        content["kidney_markers"],
        tuple(content["organic_solvents"]),
    )


@cache
def builtin_library() -> Library:
    return load_library()


def common_landmarks(mhz: float) -> list[Landmark]:
    return _landmarks(knowledge().compounds, mhz)


def panel_landmarks(matrix: str, mhz: float) -> list[Landmark]:
    """For a sample that holds too few of the common compounds."""
    return _landmarks(dict.fromkeys([*knowledge().compounds, *builtin_library().panel(matrix).compounds]), mhz)


def _landmarks(names: Iterable[str], mhz: float) -> list[Landmark]:
    """At a low field, some compounds have no plain multiplet."""
    return [found for name in names if (found := landmark(name, round(mhz) or 1)).multiplets]


@lru_cache(maxsize=2048)
def landmark(name: str, mhz: int) -> Landmark:
    compound = builtin_library().find(name)
    plain = sorted(plain_multiplets(compound, mhz), key=lambda multiplet: -multiplet.heights[0])
    visible = [multiplet for multiplet in plain if multiplet.heights[0] > FAINTEST_SHARE * plain[0].heights[0]]
    visible.sort(key=lambda multiplet: len(multiplet.heights) > 2)
    return Landmark(compound.name, tuple(visible[:MOST_MULTIPLETS]))


def plain_multiplets(compound: Compound, mhz: float) -> list[Multiplet]:
    """Those of few lines, clear of water and of the compound's other multiplets."""
    simulated, found = simulate(compound, mhz), []
    everything = Lines(*(np.concatenate([getattr(lines, part) for lines in simulated]) for part in ("ppm", "protons")))
    for group, lines in zip(compound.groups.values(), simulated, strict=True):
        if group.exchangeable or abs(group.shift_ppm - USUAL_PPM) < DISTORTED_PPM:
            continue
        width_hz = DRAWN_WIDTH_HZ + group.width_hz
        at_ppm, heights = _tops(lines, mhz, width_hz)
        if (
            len(heights) > MOST_LINES
            or (_drawn(everything, at_ppm, mhz, width_hz) > (1 + OVERLAP_SHARE) * heights).any()
        ):
            continue
        ppm = np.array([group.shift_at(ph) for ph in PH_GRID])
        errors = group.spread_ppm, TITRATION_ERROR * (ppm - group.shift_ppm), np.gradient(ppm) / 3
        spread_ppm = np.sqrt(sum(np.square(error) for error in errors))
        found.append(Multiplet((at_ppm - group.shift_ppm) * mhz, heights, ppm, spread_ppm))
    return found


def _tops(lines: Lines, mhz: float, width_hz: float) -> tuple[Floats, Floats]:
    strong = lines.ppm[lines.protons > lines.protons.max() / 20]
    step_ppm = 0.1 / mhz
    ppm = strong[0] + step_ppm * np.arange(-10, np.ptp(strong) / step_ppm + 11)
    curve = _drawn(lines, ppm, mhz, width_hz)
    is_top = (curve > np.roll(curve, 1)) & (curve >= np.roll(curve, -1)) & (curve > LINE_SHARE * curve.max())
    order = np.argsort(-curve[is_top], kind="stable")
    return ppm[is_top][order], curve[is_top][order]


def _drawn(lines: Lines, ppm: Floats, mhz: float, width_hz: float) -> Floats:
    distance = 2 * (ppm[:, None] - lines.ppm) * mhz / width_hz
    return (1 / (1 + distance**2)) @ lines.protons * DRAWN_WIDTH_HZ / width_hz
