"""The line shape and the area of the TSP or DSS singlet."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from scipy.fft import irfft, next_fast_len, rfftfreq

from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.maxima import prominent_maxima
from nmrquant.spectra import Floats, Mask, Spectrum

SILICON_29_ABUNDANCE = 0.0468
SILICON_COUPLING_HZ = 6.6
REFERENCE_PROTONS = 9
SEARCH_PPM = 0.12
LEAST_SIGNAL_TO_NOISE = 20.0
# Free TSP is the narrowest line of a spectrum. This much wider than the metabolites, it is bound to protein.
BROADENED_RATIO = 1.5
# A line this near to zero is the one that the axis was set by, even if an impurity beside it is taller.
AT_ZERO_PPM = 0.003
SAME_LINE_PPM = 0.012
# Below this share of a neighbour's height, a line may be its satellite.
SATELLITE_SHARE = 0.04
# Maxima this close are one line that the shim has split.
SPLIT_HZ = 4.5
# A fit that misses more than this is tried again from a split line.
CLOSE_MISFIT = 0.04


@dataclass(frozen=True)
class ReferencePeak:
    """`area` is that of one proton, in intensity x ppm. `shape` is a first guess unless the state is `sharp`."""

    state: Literal["sharp", "broadened", "missing"]
    shape: LineShape
    ppm: float = np.nan
    width_hz: float = np.nan
    area: float = np.nan
    area_sd: float = np.nan
    # What the line shape cannot follow, beyond the noise, as a share of the line's area.
    misfit: float = np.nan


def measure_reference(spectrum: Spectrum, usable: Mask, noise: float) -> ReferencePeak:
    """Fit the singlet near 0 ppm, and judge it against the width of the spectrum's other lines."""
    step_hz = float(spectrum.ppm[1] - spectrum.ppm[0]) * spectrum.mhz
    others_hz = _sharp_width_points(np.where(usable & (spectrum.ppm > 0.5), spectrum.real, np.nan), noise) * step_hz
    guess_hz = others_hz if np.isfinite(others_hz) else max(1.0, 2 * step_hz)
    guess = LineShape(0.7 * guess_hz, 0.35 * guess_hz)
    near = np.flatnonzero((np.abs(spectrum.ppm) < 2 * SEARCH_PPM) & np.isfinite(spectrum.real))
    tops, heights, widths = prominent_maxima(spectrum.real[near], LEAST_SIGNAL_TO_NOISE * noise)
    tops, widths_hz = near[tops], np.maximum(widths, 1.0) * step_hz
    distance = np.abs(spectrum.ppm[tops])
    if not (distance < SEARCH_PPM).any():
        return ReferencePeak("missing", guess)
    tall = (distance < SEARCH_PPM) & (heights > SATELLITE_SHARE * heights[distance < SEARCH_PPM].max())
    at_zero = tall & (distance < AT_ZERO_PPM)
    best = np.where(at_zero if at_zero.any() else tall, heights, 0).argmax()
    apart_hz = (tops - tops[best]) * step_hz
    foreign = (np.abs(apart_hz) > max(SPLIT_HZ, widths_hz[best])) & (heights > 2 * SATELLITE_SHARE * heights[best])
    # A hump just beside it is its own, from the shim.
    foreign &= (np.abs(apart_hz) > 2 * SPLIT_HZ) | (widths_hz < 2 * widths_hz[best])
    neighbours = np.column_stack([apart_hz, widths_hz])[foreign]
    peak = _Singlet(spectrum, tops[best], widths_hz[best], noise, neighbours).fit(
        may_be_split=not widths_hz[best] > 2 * BROADENED_RATIO * others_hz
    )
    if not peak.area > 0:
        return ReferencePeak("missing", guess)
    # A split line is wide as a whole, but each of its parts is as sharp as those of the others.
    is_broad = min(peak.width_hz, 1.2 * widths_hz[best]) > BROADENED_RATIO * others_hz
    return replace(peak, state="broadened", shape=guess) if is_broad else peak


def confirmed(peak: ReferencePeak, standard_ppm: float) -> ReferencePeak:
    """The peak is missing unless it is the line that the whole spectrum showed to be the standard (NaN if none)."""
    is_same = abs(peak.ppm - standard_ppm) < SAME_LINE_PPM
    return peak if is_same else ReferencePeak("missing", peak.shape)


def _sharp_width_points(intensity: Floats, noise: float) -> float:
    """The width of the narrower among the tall lines; NaN where there are too few to tell."""
    known = np.flatnonzero(np.isfinite(intensity))
    if not len(known):
        return np.nan
    filled = np.interp(np.arange(len(intensity)), known, intensity[known])
    _, heights, widths = prominent_maxima(filled, LEAST_SIGNAL_TO_NOISE * noise)
    return float(np.percentile(widths[np.argsort(-heights)[:20]], 25)) if len(heights) >= 3 else np.nan


class _Singlet:
    """The fit of one line on a sloping floor. `neighbours` has the distance and width, in Hz, of each foreign line."""

    # Lorentzian, Gaussian, phase, centre; then share, offset and width of two shoulders. Lengths are in line widths.
    START = np.array([0.7, 0.4, 0, 0, 0.01, -0.8, 1.0, 0.01, 0.8, 1.0])
    LOW = np.array([0.1, 0.01, -0.5, -1, 0, -6, 0.05, 0, -6, 0.05])
    HIGH = np.array([1.5, 1.5, 0.5, 1, 0.49, 6, 4, 0.49, 6, 4])
    # A weak prior keeps shoulders that the data do not ask for small, and where they started.
    STIFFNESS = np.array([0, 1, 1, 0, 15, 1, 1, 15, 1, 1])

    def __init__(self, spectrum: Spectrum, top: int, width_hz: float, noise: float, neighbours: Floats) -> None:
        self.ppm, self.mhz, self.width_hz = float(spectrum.ppm[top]), spectrum.mhz, width_hz
        self.step_hz = float(spectrum.ppm[1] - spectrum.ppm[0]) * spectrum.mhz
        finite = np.flatnonzero(np.isfinite(spectrum.real))
        self.half = int(min(max(max(15 * width_hz, 20.0) / self.step_hz, 4), top - finite[0], finite[-1] - top))
        observed = spectrum.real[top - self.half : top + self.half + 1]
        self.height = observed[self.half] - observed.min()
        self.observed, self.noise = observed / self.height, noise / self.height
        self.count = next_fast_len(8 * self.half + 64, real=True)
        self.time_s = rfftfreq(self.count, self.step_hz)
        self.satellites = 1 - SILICON_29_ABUNDANCE * (1 - np.cos(np.pi * SILICON_COUPLING_HZ * self.time_s))
        self.weight = 1 / np.hypot(self.noise, 0.01 * (self.observed - self.observed.min()) + 0.0005)
        self.hz = self.step_hz * np.arange(-self.half, self.half + 1)
        self.floor = [np.ones_like(self.hz), self.hz / self.hz[-1]]
        for at_hz, wide_hz in neighbours[np.abs(neighbours[:, 0]) < 3 * self.hz[-1]][:4]:
            distance = 2 * (self.hz - at_hz) / wide_hz
            line = 1 / (1 + distance**2)
            # Within the window, the other two let its place and width be a little wrong.
            self.floor += [line, distance * line**2, line**2] if abs(at_hz) < self.hz[-1] else [line / line.max()]
            self.weight = np.where(np.abs(distance) < 6, self.weight / 10, self.weight)

    def fit(self, may_be_split: bool) -> ReferencePeak:
        values, cost = self._solve(self.START)
        for start in self._split_starts() if may_be_split and self._misfit(values) > CLOSE_MISFIT else ():
            values, cost = min((values, cost), self._solve(start), key=lambda solved: solved[1])
        columns = self._design(values) * self.weight[:, None]
        area = np.linalg.lstsq(columns, self.observed * self.weight)[0][0]
        variance = np.linalg.pinv(columns.T @ columns)[0, 0] * max(1.0, cost / len(self.observed))
        # The phase at the edge of the spectrum says little about the phase among the metabolites.
        shape = replace(self._shape(values), phase_rad=0.0)
        unit = self.height / self.mhz / REFERENCE_PROTONS
        ppm = self.ppm + (values[3] * self.width_hz + shape.top_hz) / self.mhz
        # Neighbouring points are correlated, and width trades against area: three times the plain standard error.
        area_sd = 3 * np.sqrt(variance) * unit
        return ReferencePeak("sharp", shape, ppm, shape.width_hz, area * unit, area_sd, self._misfit(values))

    def _split_starts(self) -> list[Floats]:
        """With a sharp second line: on the side that has more signal, and where the top is least symmetrical."""
        excess = np.where(np.abs(self.hz) < 6 * self.width_hz, self.observed - self.observed[::-1], 0)
        at = float(self.hz[excess.argmax()] / self.width_hz)
        return [np.array([width, 0.3 * width, 0, 0, 0.35, at, 0.3 * width, 0.01, -at, 1.0]) for width in (0.8, 0.3)]

    def _shape(self, values: Floats) -> LineShape:
        lorentzian, gaussian = values[:2] * self.width_hz
        shoulders = tuple((s, at * self.width_hz, w * self.width_hz) for s, at, w in values[4:].reshape(-1, 3))
        return LineShape(lorentzian, gaussian, shoulders, values[2])

    def _design(self, values: Floats) -> Floats:
        shape, centre_hz = self._shape(values), self.half * self.step_hz + values[3] * self.width_hz
        # The rest of the decay is under a millionth, and `irfft` pads it with zeros.
        time_s = self.time_s[: np.searchsorted(self.time_s, 14 / (np.pi * shape.lorentzian_hz)) + 1]
        decay = np.exp(-np.pi * (shape.lorentzian_hz + 2j * centre_hz) * time_s) * self.satellites[: len(time_s)]
        line = irfft(shape.uncentred_shim(time_s) * decay, self.count)[: len(self.observed)] / self.step_hz
        return np.column_stack([line, *self.floor])

    def _fitted(self, values: Floats) -> tuple[Floats, Floats]:
        """The line, and the residual."""
        columns = self._design(values)
        amounts = np.linalg.lstsq(columns * self.weight[:, None], self.observed * self.weight)[0]
        return amounts[0] * columns[:, 0], columns @ amounts - self.observed

    def _misfit(self, values: Floats) -> float:
        line, residual = self._fitted(values)
        near = np.abs(self.hz) < max(4 * self.width_hz, 2 * self.step_hz)
        return float(np.maximum(np.abs(residual[near]) - 2 * self.noise, 0).sum() / max(np.abs(line).sum(), 1e-300))

    def _solve(self, start: Floats) -> tuple[Floats, float]:
        def residuals(values: Floats) -> Floats:
            return np.r_[self._fitted(values)[1] * self.weight, (values - start) * self.STIFFNESS]

        return _least_squares(residuals, start, self.LOW, self.HIGH)


def _least_squares(
    residuals: Callable[[Floats], Floats], start: Floats, low: Floats, high: Floats
) -> tuple[Floats, float]:
    """Levenberg-Marquardt within bounds. SciPy's solver takes longer to import than this fit takes."""
    values, damping, nudge = np.clip(start, low, high), 1.0, 1e-6
    at = residuals(values)
    for _ in range(40):
        slopes = np.array([residuals(values + step) - at for step in nudge * np.eye(len(values))]) / nudge
        gradient, curvature = slopes @ at, slopes @ slopes.T
        pressing = np.where(gradient > 0, values <= low, values >= high)
        scale = np.where(pressing, 1e15, 1e-3) * np.trace(curvature) / len(values)
        for _ in range(12):
            trial = np.clip(values - np.linalg.solve(curvature + np.diag(damping * scale), gradient), low, high)
            if (there := residuals(trial)) @ there < at @ at:
                break
            damping *= 5
        else:
            break
        gained = 1 - (there @ there) / (at @ at)
        values, at, damping = trial, there, damping / 5
        if gained < 1e-4:
            break
    return values, float(at @ at)
