"""The lines of each candidate at a sample's field and pH, as the sticks of a frame."""

from collections.abc import Sequence
from hashlib import sha256
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.polynomial.hermite_e import hermegauss

from nmrquant.fitting.template.candidates import Candidate
from nmrquant.fitting.template.frame import Frame
from nmrquant.kernels import compiled
from nmrquant.library import REFERENCE_PH
from nmrquant.library.pattern_cache import patterns_at
from nmrquant.library.simulation import line_tables
from nmrquant.spectra import Floats, Integers

# A compound is simulated again when pH changes some coupling's J / (difference of shifts) by more than this.
RESHAPE_STRENGTH = 0.02
# The outermost lines, up to this share of a multiplet on each side, are left out; and any beyond so many points.
OUTER_SHARE, MAX_OFFSET_POINTS = 0.002, 500
# Nodes and weights of a standard normal: the wider a blur, the more lines it takes to draw it.
_QUADRATURES = tuple((nodes, weights / weights.sum()) for nodes, weights in map(hermegauss, (1, 2, 3, 7)))


class Sticks(NamedTuple):
    """The lines of every multiplet: ascending offsets in points, and areas in protons."""

    starts: Integers
    offsets: Floats
    protons: Floats


def simulate_sticks(candidates: Sequence[Candidate], ph: float, frame: Frame) -> Sticks:
    """A multiplet for each group of each candidate. Offsets are from the group's shift."""
    # So that the samples of one spectrometer share their simulations.
    mhz = float(f"{frame.mhz:.4g}")
    starts, rows = zip(*(_simulate_lines(candidate, ph, mhz) for candidate in candidates), strict=True)
    patterns_at(mhz).store()
    hz, protons = np.concatenate(rows).T.copy()
    line_counts = np.concatenate([own[1:] - own[:-1] for own in starts])
    blur_sds = np.concatenate([candidate.blur_hz for candidate in candidates]) / np.sqrt(8 * np.log(2))
    lines = Sticks(np.r_[0, np.cumsum(line_counts)], hz / frame.step_hz, protons)
    return _blur_lines(lines, blur_sds / frame.step_hz)


def is_reshaped(
    candidate: Candidate, before_ppm: Floats, after_ppm: Floats, mhz: float, strength: float = RESHAPE_STRENGTH
) -> bool:
    """Whether such a change of its groups' shifts changes its pattern."""
    left, right, hz = candidate.structure.pairs
    before, after = (np.arctan2(hz, mhz * (shifts[left] - shifts[right])) for shifts in (before_ppm, after_ppm))
    return bool((np.abs(after - before) * (hz > 2) > strength).any())


def _simulate_lines(candidate: Candidate, ph: float, mhz: float) -> tuple[Integers, Floats]:
    """The first row of each group, and a row a line: Hz from its group's shift, and protons."""
    shifts, is_refined = candidate.shifts_at(REFERENCE_PH), candidate.shape_offset_ppm.any()
    if candidate.structure.titrates and len(candidate.couplings_hz):
        here = candidate.shifts_at(round(ph, 1))
        shifts = here if is_refined or is_reshaped(candidate, shifts, here, mhz) else shifts
    # The library's patterns come back in every study, and so are kept on disk.
    cache = {} if is_refined else patterns_at(mhz).patterns
    shifts = shifts + candidate.shape_offset_ppm
    content = candidate.structure.digest.encode() + shifts.tobytes() + candidate.couplings_hz.tobytes()
    if (key := sha256(content).hexdigest()[:24]) not in cache:
        tables = line_tables(candidate.compound, mhz, shifts, candidate.couplings_hz)
        cache[key] = np.array([0, *accumulate(map(len, tables))]), np.concatenate(tables)
    return cache[key]


@compiled
def _blur_lines(lines: Sticks, blur_sds: Floats) -> Sticks:
    """Each line is split by Gauss-Hermite quadrature, and the parts in each half of a point are pooled."""
    starts, count = np.zeros(len(lines.starts), np.int64), 0
    offsets, protons = np.empty(7 * len(lines.offsets)), np.empty(7 * len(lines.offsets))
    for multiplet in range(len(blur_sds)):
        first, stop, sd = lines.starts[multiplet], lines.starts[multiplet + 1], blur_sds[multiplet]
        nodes, weights = _QUADRATURES[(sd > 0.15) + (sd > 0.7) + (sd > 1.5)]
        areas, moments, whole, below = (
            np.zeros(4 * MAX_OFFSET_POINTS + 1),
            np.zeros(4 * MAX_OFFSET_POINTS + 1),
            0.0,
            0.0,
        )
        for line in range(first, stop):
            whole += lines.protons[line]
        low, high = len(areas), 0
        for line in range(first, stop):
            below += lines.protons[line]
            if below <= OUTER_SHARE * whole or below - lines.protons[line] >= (1 - OUTER_SHARE) * whole:
                continue
            for node in range(len(nodes)):
                offset = min(max(lines.offsets[line] + sd * nodes[node], -MAX_OFFSET_POINTS), MAX_OFFSET_POINTS)
                cell = int(2 * (offset + MAX_OFFSET_POINTS) + 0.5)
                areas[cell] += lines.protons[line] * weights[node]
                moments[cell] += lines.protons[line] * weights[node] * offset
                low, high = min(low, cell), max(high, cell)
        for cell in range(low, high + 1):
            if areas[cell] > 0:
                offsets[count], protons[count], count = moments[cell] / areas[cell], areas[cell], count + 1
        starts[multiplet + 1] = count
    return Sticks(starts, offsets[:count].copy(), protons[:count].copy())
