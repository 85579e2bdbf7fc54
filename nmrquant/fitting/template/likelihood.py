"""Compiled: multiplets as wavelet coefficients, and how much of the residual's cost they would remove.

A coefficient of the residual costs `weight * log(1 + (value / scale)^2)`. In the floor channel, only if negative.
Every gain is computed for 16 amounts at once, of which the first is zero, and is in bits.
"""

from typing import NamedTuple

import numpy as np

from nmrquant.fitting.template.frame import FLOOR_CHANNEL, PHASES, STRIDES, TABLE_WIDTHS
from nmrquant.fitting.template.simd import (
    LANES,
    Singles,
    Vector,
    approximate_log2,
    broadcast,
    get_lane,
    load,
    minimum,
    store,
    sum_lanes,
)
from nmrquant.fitting.template.state import (
    BLUR,
    LOG_RESPONSE,
    LOG_WIDTH,
    POSITION,
    STRETCH,
    Record,
    Records,
    as_variable,
)
from nmrquant.kernels import compiled_subroutine
from nmrquant.spectra import Floats

# The rows of `Residual.rows`. The values, and what they were before any template, are in units of their scale.
# The last three are scratch space.
VALUES, INVERSE_SCALES, OBSERVED, _LINES, _CURVE, _SCALED = range(6)
ROW_COUNT = 6
# The outer part of a line's reach is drawn, but says too little to be weighed in a scan.
TAIL_SHARE = 0.45
CHANNEL = np.dtype(
    [
        ("start", np.int64),
        ("weight", np.float64),
        # Those of `frame.LineTables`.
        ("table_starts", np.int64, len(TABLE_WIDTHS) - 1),
        ("reach", np.int64, len(TABLE_WIDTHS) - 1),
    ]
)
_LOG_MIN_WIDTH, _LOG_WIDTH_STEP = float(np.log(TABLE_WIDTHS[0])), float(np.log(TABLE_WIDTHS[1] / TABLE_WIDTHS[0]))


class Residual(NamedTuple):
    """The data less the templates (and less the floor, in its channel), and what is needed to draw into it."""

    rows: Singles
    channels: Records
    table: Singles
    # A row a line: its offset from its multiplet's centre in points, ascending; and its area in protons.
    lines: Floats


@compiled_subroutine
def _get_width_index(multiplet: Record) -> float:
    index = (multiplet["parameters"][LOG_WIDTH] - _LOG_MIN_WIDTH) / _LOG_WIDTH_STEP
    return min(max(index, 0.0), len(TABLE_WIDTHS) - 1.001)


@compiled_subroutine
def _render(
    residual: Residual, multiplets: Records, first: int, stop: int, shift: int, channel: int
) -> tuple[int, int, int]:
    """Draw multiplets `first` to `stop` at unit amount, moved by `shift` points, into the row _CURVE.

    Returns the index of its first coefficient in the residual, their number, and how many at each end are a faint tail.
    """
    rows, own, table, lines = residual.rows, residual.channels[channel], residual.table, residual.lines
    per_point, low, high, tail = 1 / STRIDES[channel], 2**30, 0, 2**30
    for index in range(first, stop):
        multiplet = multiplets[index]
        reach = own["reach"][int(_get_width_index(multiplet))]
        tail = min(tail, int(TAIL_SHARE * reach))
        centre, factor = multiplet["parameters"][POSITION] + shift, 1 + multiplet["parameters"][STRETCH]
        low = min(low, int((centre + factor * lines[multiplet["first_line"], 0]) * per_point) - reach + 1)
        high = max(high, int((centre + factor * lines[multiplet["stop_line"] - 1, 0]) * per_point) + reach + 1)
    count, plain, curve = high - low, _LINES * rows.shape[1] + LANES, _CURVE * rows.shape[1]
    for index in range(first, stop):
        for block in range(0, count + LANES, LANES):
            store(rows, plain + block, broadcast(0.0))
        multiplet = multiplets[index]
        parameters, width = multiplet["parameters"], _get_width_index(multiplet)
        reach, blend = own["reach"][int(width)], broadcast(width - int(width))
        line, length = as_variable(multiplet["first_line"]), 2 * (reach + LANES + 1)
        while line < multiplet["stop_line"]:
            # A channel cannot resolve lines within a third of its stride, so they are drawn as one.
            end, moment, area = lines[line, 0] + STRIDES[channel] / 3, 0.0, 0.0
            while line < multiplet["stop_line"] and lines[line, 0] <= end:
                moment, area, line = moment + lines[line, 1] * lines[line, 0], area + lines[line, 1], line + 1
            phase = (parameters[POSITION] + shift + (1 + parameters[STRETCH]) * moment / area) * per_point * PHASES
            cell, fraction = int(phase) // PHASES - low, phase - int(phase)
            row = own["table_starts"][int(width)] + 2 * (int(phase) % PHASES) * length + LANES + reach - cell
            for block in range(max(cell - reach + 1, 0) // LANES * LANES, cell + reach + 1, LANES):
                left = load(table, row + block) + load(table, row + block + length) * blend
                right = load(table, row + block + 2 * length) + load(table, row + block + 3 * length) * blend
                store(rows, plain + block, load(rows, plain + block) + (left + (right - left) * fraction) * area)
        # A small Gaussian blur adds half its variance times the second derivative. Only the finest channel sees it.
        response = np.exp(parameters[LOG_RESPONSE])
        side = response * 0.5 * parameters[BLUR]
        for block in range(0, count, LANES):
            drawn = load(rows, plain + block) * response
            if channel == 0:
                sides = load(rows, plain + block - 1) + load(rows, plain + block + 1)
                drawn += (sides - load(rows, plain + block) * 2.0) * side
            store(rows, curve + block, drawn + load(rows, curve + block) if index > first else drawn)
    return own["start"] + low, count, tail


@compiled_subroutine
def _compute_gain(rows: Singles, start: int, skipped: int, count: int, amounts: Vector, is_floor: bool) -> Vector:
    """Of the rendered curve at the coefficients from `start`, before the channel's weight."""
    size = rows.shape[1]
    for block in range(0, count, LANES):
        scaled = load(rows, _CURVE * size + skipped + block) * load(rows, INVERSE_SCALES * size + start + block)
        store(rows, _SCALED * size + block, scaled)
    cost = broadcast(0.0)
    for block in range(0, count, 4):
        product = broadcast(1.0)
        for index in range(4):
            left = rows[VALUES, np.uint64(start + block + index)] - amounts * rows[_SCALED, np.uint64(block + index)]
            if is_floor:
                left = minimum(left, 0.0)
            product *= 1.0 + left * left
        cost += approximate_log2(product)
    return get_lane(cost, 0) - cost


@compiled_subroutine
def scan_gains(
    residual: Residual,
    multiplets: Records,
    first: int,
    stop: int,
    min_shift: int,
    shift_count: int,
    amounts: Vector,
    gains: Singles,
    row: int,
) -> None:
    """Write into row `row + i` of `gains` that of multiplets `first` to `stop`, moved by `min_shift + i` points."""
    rows, max_shift = residual.rows, min_shift + shift_count - 1
    for index in range(row, row + shift_count):
        store(gains, index * LANES, broadcast(0.0))
    for channel in range(len(STRIDES)):
        # A coarse channel's gain changes slowly, so it is computed at every third shift from 0, and interpolated.
        stride, step, weight = STRIDES[channel], min(STRIDES[channel], 3), residual.channels[channel]["weight"]
        first_node, last_node = min_shift // step * step, -(-max_shift // step) * step
        for phase in range(first_node, min(first_node + stride, last_node + 1), step):
            start, count, tail = _render(residual, multiplets, first, stop, phase, channel)
            # Gains at different widths compare only if nothing is left out.
            tail *= shift_count > 1
            start, count = start + tail, count - 2 * tail
            for node in range(phase, last_node + 1, stride):
                gain = _compute_gain(rows, start, tail, count, amounts, channel == FLOOR_CHANNEL) * weight
                for shift in range(max(node - step + 1, min_shift), min(node + step - 1, max_shift) + 1):
                    index = (row + shift - min_shift) * LANES
                    store(gains, index, load(gains, index) + gain * (1 - abs(shift - node) / step))
                start += 1


@compiled_subroutine
def get_fitted_height(residual: Residual, position: float) -> float:
    """Of all the templates that are in the residual, in the floor channel."""
    rows, index = (
        residual.rows,
        residual.channels[FLOOR_CHANNEL]["start"] + int(position / STRIDES[FLOOR_CHANNEL] + 0.5),
    )
    return max(rows[OBSERVED, index] - rows[VALUES, index], 0.0) / (rows[INVERSE_SCALES, index] + 1e-20)


@compiled_subroutine
def subtract_multiplets(residual: Residual, multiplets: Records, first: int, stop: int, amount: float) -> float:
    """Subtract them from the residual. Returns their signal to noise at unit amount."""
    rows, size, information = residual.rows, residual.rows.shape[1], 0.0
    for channel in range(len(STRIDES)):
        (start, count, _), power = _render(residual, multiplets, first, stop, as_variable(0), channel), broadcast(0.0)
        for block in range(0, count, LANES):
            scaled = load(rows, _CURVE * size + block) * load(rows, INVERSE_SCALES * size + start + block)
            store(rows, VALUES * size + start + block, load(rows, VALUES * size + start + block) - scaled * amount)
            power += scaled * scaled
        if channel != FLOOR_CHANNEL:
            information += residual.channels[channel]["weight"] * sum_lanes(power)
    return np.sqrt(information)
