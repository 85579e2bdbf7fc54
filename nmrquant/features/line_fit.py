"""Least squares for many multiplets of the sample's line shape, each on its own stretch of straight baseline."""

from typing import NamedTuple

import numpy as np

from nmrquant.features.settings import Settings
from nmrquant.features.trace import PROFILE_GROWTH, PROFILE_POINTS, PROFILE_ROWS, Trace
from nmrquant.kernels import compiled_without_allocation
from nmrquant.spectra import Floats

MOST_LINES, SWEEPS = 4, 4
# A multiplet is drawn this many times as far as it is fitted. Beyond, its foot is its neighbours' baseline.
DRAWN_WINDOWS = 3
# The unknowns of one multiplet. The area comes last, where elimination leaves its precision.
LEVEL, SLOPE, ROW, CENTRE, AREA = range(5)
# Errors are those of heights, and points within about this many widths share theirs.
CORRELATED_WIDTHS = 1.5


class Multiplets(NamedTuple):
    """A row each. Areas are intensity x Hz."""

    centre_hz: Floats
    natural_hz: Floats
    area: Floats
    # MOST_LINES columns; a share of 0 is no line.
    offsets_hz: Floats
    shares: Floats

    @classmethod
    def singlets(cls, centre_hz: Floats, natural_hz: Floats, area: Floats) -> Multiplets:
        offsets_hz, shares = np.zeros((2, len(area), MOST_LINES))
        shares[:, 0] = 1
        return cls(centre_hz, natural_hz, area, offsets_hz, shares)


def refined(trace: Trace, start: Multiplets, width_sd: Floats, settings: Settings) -> tuple[Multiplets, Floats]:
    """The fitted multiplets, and the standard deviations of their areas.

    A centre stays within about half a width of its start. `width_sd` holds the logarithm of each one's width.
    """
    step_hz, width_hz, rows = trace.step_hz, trace.shape.width_hz, np.arange(PROFILE_ROWS)
    values, precisions = np.zeros((2, len(start.area), AREA + 1))
    values[:, ROW] = np.interp(start.natural_hz, trace.natural_hz, rows)
    values[:, CENTRE], values[:, AREA] = (start.centre_hz - trace.hz[0]) / step_hz, start.area
    precisions[:, ROW], precisions[:, CENTRE] = (np.log(PROFILE_GROWTH) / width_sd) ** 2, (4 * step_hz / width_hz) ** 2
    own_hz = width_hz + np.maximum(start.natural_hz, 0)
    reach = (np.abs(start.offsets_hz).max(axis=1) + settings.window_widths * own_hz) / step_hz
    weights = trace.usable / trace.error**2 / max(CORRELATED_WIDTHS * width_hz / step_hz, 1)
    lines = start.offsets_hz / step_hz, np.ascontiguousarray(start.shares), trace.profiles
    sds, scratch = np.empty(len(values)), np.empty((AREA + 2, AREA + 2))
    stride, unknowns = step_hz / trace.profile_step_hz, (values.copy(), precisions, values, sds)
    _sweep(trace.unassigned.copy(), weights, *lines, stride, reach, *unknowns, scratch)
    centre_hz, natural_hz = trace.hz[0] + values[:, CENTRE] * step_hz, np.interp(values[:, ROW], rows, trace.natural_hz)
    return start._replace(centre_hz=centre_hz, natural_hz=natural_hz, area=values[:, AREA]), sds


@compiled_without_allocation
def _sweep(
    residual: Floats,
    weights: Floats,
    offsets: Floats,
    shares: Floats,
    profiles: Floats,
    stride: float,
    reach: Floats,
    start: Floats,
    precisions: Floats,
    values: Floats,
    sds: Floats,
    scratch: Floats,
) -> None:
    """One Gauss-Newton step for each multiplet in turn, against what the others leave. The first sweep draws them."""
    system, basis = scratch[:-1], scratch[-1]
    for sweep in range(SWEEPS + 1):
        for k in range(len(values)):
            own, drawn = values[k], values[k, AREA] if sweep else 0.0
            row, centre, middle = own[ROW], own[CENTRE], start[k, CENTRE]
            if sweep:
                for a in range(AREA + 1):
                    for b in range(AREA + 2):
                        system[a, b] = precisions[k, a] + 1e-100 if a == b else 0.0
                    system[a, AREA + 1] = precisions[k, a] * (start[k, a] - own[a])
                for i in range(max(int(middle - reach[k]), 0), min(int(middle + reach[k]) + 2, len(residual))):
                    height, by_row, by_place = _profile(profiles, offsets[k], shares[k], stride, row, i - centre)
                    basis[LEVEL], basis[SLOPE], basis[AREA], basis[AREA + 1] = 1.0, i - middle, height, residual[i]
                    basis[ROW], basis[CENTRE] = drawn * by_row, -drawn * by_place
                    for a in range(AREA + 1):
                        for b in range(a, AREA + 2):
                            system[a, b] += weights[i] * basis[a] * basis[b]
                _solve(system)
                sds[k] = max(system[AREA, AREA], 1e-100) ** -0.5
                own[AREA] = max(drawn + system[AREA, AREA + 1], 0.0)
                own[ROW] = min(max(row + min(max(system[ROW, AREA + 1], -3.0), 3.0), 0.0), PROFILE_ROWS - 1.0)
                own[CENTRE] = centre + min(max(system[CENTRE, AREA + 1], -1.0), 1.0)
            far = DRAWN_WINDOWS * reach[k]
            for i in range(max(int(middle - far), 0), min(int(middle + far), len(residual))):
                residual[i] += drawn * _profile(profiles, offsets[k], shares[k], stride, row, i - centre)[0]
                now = _profile(profiles, offsets[k], shares[k], stride, own[ROW], i - own[CENTRE])[0]
                residual[i] -= own[AREA] * now


@compiled_without_allocation
def _profile(
    profiles: Floats, offsets: Floats, shares: Floats, stride: float, row: float, place: float
) -> tuple[float, float, float]:
    """A multiplet of unit area at `place` points from its centre, and its derivatives by the row and the place."""
    height = by_row = by_place = 0.0
    below = min(int(row), PROFILE_ROWS - 2)
    for line in range(MOST_LINES):
        column = (place - offsets[line]) * stride + PROFILE_POINTS // 2
        if shares[line] > 0 and 0 <= column < PROFILE_POINTS - 1:
            left = int(column)
            narrow_rise = profiles[below, left + 1] - profiles[below, left]
            wide_rise = profiles[below + 1, left + 1] - profiles[below + 1, left]
            narrow = profiles[below, left] + (column - left) * narrow_rise
            wide = profiles[below + 1, left] + (column - left) * wide_rise
            height += shares[line] * (narrow + (row - below) * (wide - narrow))
            by_row += shares[line] * (wide - narrow)
            by_place += shares[line] * stride * (narrow_rise + (row - below) * (wide_rise - narrow_rise))
    return height, by_row, by_place


@compiled_without_allocation
def _solve(system: Floats) -> None:
    """Symmetric equations, given as their upper triangle. The last column holds the right side, then the solution."""
    count = len(system)
    for a in range(count):
        system[a, a] = max(system[a, a], 1e-100)
        for b in range(a + 1, count):
            for c in range(b, count + 1):
                system[b, c] -= system[a, b] / system[a, a] * system[a, c]
    for a in range(count - 1, -1, -1):
        for b in range(a + 1, count):
            system[a, count] -= system[a, b] * system[b, count]
        system[a, count] /= system[a, a]
