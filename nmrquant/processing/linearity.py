"""Tests that the intensities of a processed spectrum are still proportional to the signal.

A threshold, a root or a logarithm leaves a spectrum that looks normal, and changes every ratio of areas.
"""

from collections.abc import Iterator

import numpy as np

from nmrquant.processing.axis import find_runs
from nmrquant.processing.doubts import Doubt
from nmrquant.processing.noise import estimate_noise
from nmrquant.processing.standard_shape import SATELLITE_RATIO, StandardShape
from nmrquant.processing.water import USUAL_PPM, sample_points
from nmrquant.spectra import Spectrum

REMEDY = "Use the FID, or export the spectrum without thresholding or scaling its intensities"
# Noise does not stay at one value over this width.
MIN_CONSTANT_RUN_HZ = 6.0
# Blanked solvent regions give a few constant runs. A threshold gives one between any two groups of lines.
MIN_CONSTANT_RUN_COUNT = 8
MIN_CONSTANT_SHARE = 0.2
# Rounded data has at least this share of its other points one rounding step from the constant value.
MIN_ROUNDING_LEVEL_SHARE = 0.05
# A rounding step below this share of the tallest point removes a negligible part of any measurable line.
MAX_ROUNDING_STEP = 3e-4
# A top is flat if it stays within this many noise SDs, which must be a small share of its height, over enough
# points and over this share of its width at half height. An unresolved doublet reaches 0.35.
PLATEAU_NOISE_SD, MAX_PLATEAU_DEPTH, MIN_PLATEAU_POINTS, MIN_PLATEAU_SHARE = 6.0, 0.005, 4, 0.4
NOISE_BLOCK_POINTS = 128
MIN_NOISE_BLOCK_COUNT = 16
# Gaussian noise has a kurtosis of 3. Its signed square root has 1.57, and its signed square 11.7.
MIN_KURTOSIS, MAX_KURTOSIS = 2.3, 6.0
# The satellites of a linear spectrum stay below this multiple of their natural height.
MAX_SATELLITE_EXCESS = 1.25
# 13C decoupling also removes the satellites, so low ones count only with noise of at least this kurtosis.
MIN_SATELLITE_SHARE, EXPANDED_KURTOSIS = 0.5, 3.5
SATELLITE_MARGIN_SD = 4.0


def check_linearity(spectrum: Spectrum, standard: StandardShape | None) -> Iterator[Doubt]:
    """Yield at most one fatal flag. `spectrum` must be as read, because baseline correction hides a threshold."""
    if cause := _find_nonlinearity(spectrum, standard):
        yield Doubt(f"{cause}. {REMEDY}", condemns=True)


def _find_nonlinearity(spectrum: Spectrum, standard: StandardShape | None) -> str | None:
    if run_count := count_thresholded_runs(spectrum):
        return f"the intensities are constant in {run_count} regions between the lines, so a threshold was applied"
    if (plateau_ppm := find_plateau(spectrum)) is not None:
        return f"the tallest line, at {plateau_ppm:.2f} ppm, is clipped flat"
    max_kurtosis = MAX_KURTOSIS
    if standard:
        margin = SATELLITE_MARGIN_SD * standard.satellite_ratio_sd
        if standard.satellite_ratio - margin > MAX_SATELLITE_EXCESS * SATELLITE_RATIO:
            return (
                f"the standard's 13C satellites have {standard.satellite_ratio:.1%} of its height instead of "
                f"{SATELLITE_RATIO:.1%}, so tall lines were compressed, as by a root, a logarithm or clipping"
            )
        if standard.satellite_ratio + margin < MIN_SATELLITE_SHARE * SATELLITE_RATIO:
            max_kurtosis = EXPANDED_KURTOSIS
    kurtosis = measure_noise_kurtosis(spectrum)
    if kurtosis < MIN_KURTOSIS or kurtosis > max_kurtosis:
        return f"the noise has a kurtosis of {kurtosis:.1f} instead of 3, so the intensities were raised to a power"
    return None


def count_thresholded_runs(spectrum: Spectrum) -> int:
    """The number of constant runs if a threshold has replaced the noise between the lines, and otherwise 0."""
    levels, counts = np.unique(spectrum.real, return_counts=True)
    mode = int(counts.argmax())
    step_hz = (spectrum.ppm[1] - spectrum.ppm[0]) * spectrum.mhz
    lengths = np.diff(find_runs(spectrum.real == levels[mode]))[:, 0]
    lengths = lengths[lengths >= max(MIN_CONSTANT_RUN_HZ / step_hz, 8)]
    if len(lengths) < MIN_CONSTANT_RUN_COUNT or lengths.sum() < MIN_CONSTANT_SHARE * len(spectrum.real):
        return 0
    above = min(mode + 1, len(levels) - 1)
    is_rounded = counts[above] > MIN_ROUNDING_LEVEL_SHARE * (counts.sum() - counts[mode])
    is_fine = levels[above] - levels[mode] < MAX_ROUNDING_STEP * np.ptp(levels)
    return 0 if is_rounded and is_fine else len(lengths)


def find_plateau(spectrum: Spectrum) -> float | None:
    """The position of the tallest line if its top is flat within the noise, as after clipping and a new baseline."""
    real = np.where(sample_points(spectrum.ppm, USUAL_PPM), spectrum.real - np.median(spectrum.real), 0)
    top = int(real.argmax())
    depth = min(PLATEAU_NOISE_SD * estimate_noise(spectrum.real), MAX_PLATEAU_DEPTH * real[top])
    if depth <= 0:
        return None
    plateau_points, line_points = (
        next(stop - start for start, stop in find_runs(real >= level) if start <= top < stop)
        for level in (real[top] - depth, real[top] / 2)
    )
    is_flat = plateau_points >= max(MIN_PLATEAU_POINTS, MIN_PLATEAU_SHARE * line_points)
    return float(spectrum.ppm[top]) if is_flat else None


def measure_noise_kurtosis(spectrum: Spectrum) -> float:
    """The median kurtosis of the blocks that hold only noise. NaN if there are too few, as in noiseless data."""
    real = spectrum.real
    blocks = real[: len(real) // NOISE_BLOCK_POINTS * NOISE_BLOCK_POINTS].reshape(-1, NOISE_BLOCK_POINTS)
    trends = np.linalg.qr(np.vander(np.linspace(-1, 1, NOISE_BLOCK_POINTS), 2))[0]
    residuals = blocks - blocks @ trends @ trends.T
    crossing_counts = np.count_nonzero(np.diff(residuals > 0), axis=1)
    level_counts = 1 + np.count_nonzero(np.diff(np.sort(blocks)), axis=1)
    is_noise = (crossing_counts > NOISE_BLOCK_POINTS / 8) & (level_counts > NOISE_BLOCK_POINTS / 4)
    if is_noise.sum() < MIN_NOISE_BLOCK_COUNT:
        return np.nan
    squares = residuals[is_noise] ** 2
    return float(np.median((squares**2).mean(axis=1) / squares.mean(axis=1) ** 2))
