"""Automatic zero- and first-order phase.

A phase error gives every line a tail that falls as 1 / distance, positive on one side and negative on the other.
The phase is chosen so that the spectrum sits best on a smooth floor with nothing below it. Tails depend on the
start of the FID alone, so unlike the symmetry of the peaks they are not misled by poor shimming.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy.ndimage import gaussian_filter1d, median_filter, uniform_filter1d

from nmrquant.processing.noise import estimate_noise
from nmrquant.processing.smoothing import Smoother, floor_weights
from nmrquant.processing.solvents import Solvents, mask_outside_solvents
from nmrquant.processing.transform import from_high_edge
from nmrquant.processing.water import DISTORTED_PPM, locate_water, water_tails
from nmrquant.spectra import Complexes, Floats, Mask

RESOLUTION_HZ = 1.5  # tails are smooth, so finer points would only cost time
# Any one floor is biased by broad signal of its own width; floors of several stiffnesses seldom agree on a bias.
FLOOR_WAVELENGTHS_HZ = (36.0, 150.0, 600.0)
# Where humps outweigh the lines (protein, or any biofluid at low field), only a floor that follows them is true.
HUMP_FLOOR_WAVELENGTHS_HZ = (12.0, 32.0, 70.0)
HUMP_WIDTHS_HZ = (6.0, 200.0)  # Gaussian standard deviations between which a signal is a hump
HUMP_DOMINANCE = 2.0  # about 0.6 in urine and 3 in plasma
EDGE_SHARE = 0.04  # of the sweep at each end, where the digital filter rolls off
CROWDING_WINDOW_HZ = 60.0
CROWDING_SHARE = 0.05  # of the local roughness, by which a valley between lines may miss the floor
LINE_NOISE = 8.0  # a line this many times the noise can show its phase
INVERTED_REACH_HZ = 150.0
LARGEST_P1_DEG = 360.0  # one dwell time; the filter's delay is already gone
USUAL_P1_DEG = 30.0  # prior standard deviation, which decides only where the lines are too few or too close
# A first order that should be zero is believed if it turns the usual range of signals by more than this.
CLEAR_TURN_DEG = 5.0
SIGNAL_SPAN_PPM = 8.0
SETTLING_STEPS = 20
SETTLED_RADIANS = 5e-4
FEWEST_POINTS = 64
# With fewer lines than this beside a solvent's, the phase must come from the solvent too.
MIN_LINES_WITHOUT_SOLVENTS = 8
SIGNAL_POSITIONS = (0.3, 0.7)  # as `from_high_edge`: where two phases are compared
# In a wider sweep than this, the receiver's dead time spans many dwell times. Only this much around the signals is
# then phased, with a limit on p1 that allows for 1.2 ms at 60 MHz.
MAX_SWEEP_PPM, WINDOW_MAX_P1_DEG = 40.0, 1080.0


@dataclass(frozen=True)
class Phase:
    """Angles for `rotate`, the largest turn that they give any line, and by how much that may be wrong."""

    p0_deg: float
    p1_deg: float
    largest_turn_deg: float
    doubt_deg: float


@dataclass(frozen=True)
class _Trace:
    """The spectrum at low resolution, in units of its noise."""

    values: Complexes
    position: Floats  # as `from_high_edge`
    usable: Mask
    tails: Floats
    tolerance: Floats
    step_hz: float


def find_phase(
    ppm: Floats, values: Complexes, mhz: float, zero_first_order: bool = False, solvents: Solvents = ()
) -> Phase | None:
    """The phase of a complex spectrum, or None if it has no line to go by.

    `zero_first_order` says that the acquisition was timed to need no p1. It holds unless the lines clearly disagree.
    """
    window = _select_signal_window(ppm, values)
    window_share = (window.stop - window.start) / len(ppm)
    max_p1_deg = LARGEST_P1_DEG if window_share == 1 else WINDOW_MAX_P1_DEG
    fit = partial(_find_phase_in_window, ppm[window], values[window], mhz, zero_first_order, max_p1_deg)
    phase = fit(())
    if phase is None:
        return None
    if solvents and (without_solvents := fit(solvents)):
        phase = _choose_phase(phase, without_solvents)
    p1_deg = phase.p1_deg / window_share
    p0_deg = phase.p0_deg - p1_deg * (len(ppm) - window.stop) / len(ppm)
    return replace(phase, p0_deg=(p0_deg + 180) % 360 - 180, p1_deg=p1_deg)


def _choose_phase(with_solvents: Phase, without_solvents: Phase) -> Phase:
    """A solvent in phase with the sample is its most precise line, so it counts unless the others contradict it."""
    p0_deg, p1_deg = with_solvents.p0_deg - without_solvents.p0_deg, with_solvents.p1_deg - without_solvents.p1_deg
    difference_deg = np.abs(_wrapped_deg(np.radians(p0_deg + p1_deg * np.array(SIGNAL_POSITIONS)))).max()
    if difference_deg > 2 * without_solvents.doubt_deg:
        return without_solvents
    return min(with_solvents, without_solvents, key=lambda phase: phase.doubt_deg)


def _select_signal_window(ppm: Floats, values: Complexes) -> slice:
    """The whole of an ordinary sweep; otherwise MAX_SWEEP_PPM around the median of the sharp signal's power."""
    size = round(MAX_SWEEP_PPM / (ppm[1] - ppm[0]))
    if not 4 * FEWEST_POINTS <= size < len(ppm):
        return slice(0, len(ppm))
    power = np.abs(np.diff(values)) ** 2
    cumulative = np.cumsum(np.where(power > LINE_NOISE**2 * np.median(power), power, 0))
    centre = np.searchsorted(cumulative, cumulative[-1] / 2) if cumulative[-1] else len(ppm) // 2
    start = int(np.clip(centre - size // 2, 0, len(ppm) - size))
    return slice(start, start + size)


def _find_phase_in_window(
    ppm: Floats, values: Complexes, mhz: float, zero_first_order: bool, max_p1_deg: float, solvents: Solvents
) -> Phase | None:
    for avoid_water in (True, False):
        trace = _trace(ppm, values, mhz, avoid_water, solvents)
        if trace is None:
            return None
        lines, heights = _lines(trace)
        if len(lines) >= (MIN_LINES_WITHOUT_SOLVENTS if solvents else 1):
            break
    else:
        return None
    at = trace.position[lines]
    floors_hz = HUMP_FLOOR_WAVELENGTHS_HZ if _humps_dominate(trace) else FLOOR_WAVELENGTHS_HZ
    guess = _first_guess(at, heights, max_p1_deg)
    trace = _without_inverted(trace, lines, heights * np.exp(-1j * (guess[0] + guess[1] * at)))
    angles, _ = _refine(trace, guess, floors_hz, np.geomspace(30, 1, 10))
    # The supple and the stiff floor see different parts of each tail, so their disagreement measures the doubt.
    (supple, _), (stiff, covariance) = (_refine(trace, angles, [floor]) for floor in floors_hz[:2])
    ends = np.array([np.ones(2), np.quantile(at, [0.1, 0.9])])
    from_noise_deg = np.degrees(2 * np.sqrt(np.diag(ends.T @ covariance @ ends)))
    doubt_deg = float(np.hypot(_wrapped_deg((supple - stiff) @ ends) / 2, from_noise_deg).max())
    p1_doubt = (supple - stiff)[1] / 2
    p1 = angles[1] / (1 + (p1_doubt / np.radians(USUAL_P1_DEG)) ** 2)
    turn_deg = np.degrees(abs(angles[1])) * min(1, SIGNAL_SPAN_PPM / np.ptp(ppm))
    if zero_first_order and turn_deg < CLEAR_TURN_DEG + 4 * doubt_deg:
        p1 = 0.0
    if abs(p1 - angles[1]) > np.radians(0.5):
        pivoted = np.array([angles[0] + (angles[1] - p1) * np.median(at), p1])
        angles, _ = _refine(trace, pivoted, floors_hz, np.geomspace(10, 1, 4), hold_p1=True)
    largest_turn_deg = float(np.abs(_wrapped_deg(angles @ ends)).max())
    return Phase(float(_wrapped_deg(angles[0])), float(np.degrees(angles[1])), largest_turn_deg, doubt_deg)


def _trace(ppm: Floats, values: Complexes, mhz: float, avoid_water: bool, solvents: Solvents) -> _Trace | None:
    step_hz = (ppm[1] - ppm[0]) * mhz
    stride = max(1, min(round(RESOLUTION_HZ / step_hz), len(ppm) // (4 * FEWEST_POINTS)))
    edge = int(EDGE_SHARE * len(ppm))
    kept = slice(edge, len(ppm) - edge, stride)
    coarse, ppm = gaussian_filter1d(values, stride / 2, truncate=6)[kept], ppm[kept]
    if len(coarse) < FEWEST_POINTS or not coarse.any():
        return None
    coarse /= np.hypot(estimate_noise(coarse.real), estimate_noise(coarse.imag)) / np.sqrt(2)
    water_ppm = locate_water(ppm, coarse)
    usable = (np.abs(ppm - water_ppm) > DISTORTED_PPM) | (not avoid_water)
    tails = water_tails(ppm, water_ppm)[: 0 if usable.all() else 2]
    tails = np.vstack([tails, *(line.compute_tails(ppm) for line in solvents)])
    usable &= mask_outside_solvents(ppm, solvents)
    window = max(3, int(CROWDING_WINDOW_HZ / (stride * step_hz)))
    roughness = median_filter(np.abs(np.diff(np.pad(coarse, (2, 1), mode="edge"), 3)), window)
    tolerance = np.hypot(1, CROWDING_SHARE * roughness)
    return _Trace(coarse, from_high_edge(len(values))[kept], usable, tails, tolerance, stride * step_hz)


def _lines(trace: _Trace) -> tuple[np.ndarray, Complexes]:
    """The index and complex height of each line that stands clear of its surroundings."""
    window = 2 * max(2, int(FLOOR_WAVELENGTHS_HZ[0] / 2 / trace.step_hz)) + 1
    sharp = trace.values - uniform_filter1d(trace.values, window, mode="nearest")
    size = np.abs(sharp)
    is_line = (size > np.roll(size, 1)) & (size >= np.roll(size, -1)) & (size > LINE_NOISE)
    is_line &= trace.usable & (size > 1.5 * uniform_filter1d(size, window))
    return np.flatnonzero(is_line), sharp[is_line]


def _humps_dominate(trace: _Trace) -> bool:
    index = np.arange(len(trace.values))
    values = np.interp(index, index[trace.usable], trace.values[trace.usable])
    without_lines, without_humps = (
        gaussian_filter1d(values, width_hz / trace.step_hz, truncate=3) for width_hz in HUMP_WIDTHS_HZ
    )
    return bool(np.linalg.norm(without_lines - without_humps) > HUMP_DOMINANCE * np.linalg.norm(values - without_lines))


def _first_guess(position: Floats, heights: Complexes, max_p1_deg: float) -> Floats:
    """The angles (radians) that point most lines upward, preferring a small first order."""
    votes = heights / np.sqrt(np.abs(heights))  # so that one tall line cannot outvote the rest
    slopes = np.radians(np.arange(-max_p1_deg, max_p1_deg + 1, 10))
    sums = np.exp(-1j * np.outer(slopes, position)) @ votes
    best = np.argmax(np.abs(sums) * (1 - 0.06 * np.abs(slopes) / slopes[-1]))
    return np.array([np.angle(sums[best]), slopes[best]])


def _without_inverted(trace: _Trace, lines: np.ndarray, heights: Complexes) -> _Trace:
    """Leave out tall lines that point downward, as a second suppressed solvent may."""
    size, usable = np.abs(heights), trace.usable.copy()
    reach = int(INVERTED_REACH_HZ / trace.step_hz)
    for line in lines[(heights.real < -size / 2) & (size > size.max() / 10)]:
        usable[max(0, line - reach) : line + reach] = False
    return replace(trace, usable=usable) if usable.sum() > trace.usable.sum() / 2 else trace


def _refine(
    trace: _Trace, angles: Floats, wavelengths_hz: Sequence[float], slack: Iterable[float] = (), hold_p1: bool = False
) -> tuple[Floats, Floats]:
    """Reweighted Gauss-Newton steps on the angles, with each floor and water's tails projected out.

    Returns the angles and the covariance that noise gives them.
    The first steps take the noise to be `slack` times larger, which smooths away local minima.
    """
    smoothers = [Smoother(len(trace.values), max(4, hz / trace.step_hz)) for hz in wavelengths_hz]
    real = (trace.values * np.exp(-1j * (angles[0] + angles[1] * trace.position))).real
    residuals = [real - np.median(real)] * len(smoothers)
    prior = np.diag([1e-9, np.radians(USUAL_P1_DEG) ** -2])
    free, schedule = slice(0, 1 if hold_p1 else 2), [*slack, *[1.0] * SETTLING_STEPS]
    for remaining, loose in zip(range(len(schedule), 0, -1), schedule, strict=True):
        turned = trace.values * np.exp(-1j * (angles[0] + angles[1] * trace.position))
        rows = np.vstack([turned.real, turned.imag, turned.imag * trace.position, trace.tails])
        normal, flattened = np.zeros((3, 3)), []
        for smoother, residual in zip(smoothers, residuals, strict=True):
            scale = loose * trace.tolerance
            weights = trace.usable * floor_weights(residual / scale) / scale**2
            products, flat = _without_floor(rows, weights, smoother)
            normal += products
            flattened.append(flat)
        step = np.zeros(2)
        step[free] = -np.linalg.solve((normal[1:, 1:] + prior)[free, free], (normal[1:, 0] + prior @ angles)[free])
        step /= max(1, np.abs(step).max() / 0.5)  # the linearisation holds for small turns only
        residuals = [flat[0] + step @ flat[1:] for flat in flattened]
        angles = angles + step
        if remaining < SETTLING_STEPS - 3 and np.abs(step).max() < SETTLED_RADIANS:
            break
    return angles, np.linalg.inv(normal[1:, 1:] + prior)


def _without_floor(rows: Floats, weights: Floats, smoother: Smoother) -> tuple[Floats, Floats]:
    """The first three rows less their best floor and tails (the other rows), and their weighted products."""
    flat = rows - smoother.fit(rows, weights)
    products = (rows * weights) @ flat.T
    amounts = np.linalg.solve(products[3:, 3:] + 1e-12 * np.eye(len(rows) - 3), products[3:, :3])
    return products[:3, :3] - products[:3, 3:] @ amounts, flat[:3] - amounts.T @ flat[3:]


def _wrapped_deg(radians: Floats) -> Floats:
    return (np.degrees(radians) + 180) % 360 - 180
