"""Baselines. The default removes what the instrument adds and keeps broad signal, which the fit accounts for."""

import numpy as np
from scipy.ndimage import median_filter, uniform_filter1d

from nmrquant.processing.axis import outside_regions
from nmrquant.processing.noise import ROLL_OFF_SHARE, estimate_noise
from nmrquant.processing.settings import BaselineMethod
from nmrquant.processing.smoothing import Smoother, block_means, floor_weights
from nmrquant.processing.solvents import Solvents, is_out_of_phase, mask_outside_solvents
from nmrquant.processing.water import DISTORTED_PPM, water_tails
from nmrquant.spectra import Floats, Mask, Spectrum

BLOCK_PPM = 0.005
FEWEST_BLOCKS = 256
# An instrument's baseline comes from the first few points of the FID, so its waves are a large part of the sweep.
STIFF_WAVELENGTH_PPM = 5.0
# Beyond these limits no broad signal is expected, so the curve may bend with the digital filter at the sweep's ends.
SIGNAL_PPM = (-1.0, 11.0)
EDGE_SHARE = 0.04  # of the sweep, where Bruker's filter bends the baseline sharply
ROLL_OFF_BLOCKS = 41
# A spectrum with more exact zeros than this has had its baseline cut away already.
CLIPPED_SHARE = 0.25
# An axis that does not reach these shifts was cropped, and may end among signals whose feet pass for baseline.
WHOLE_PPM = (-0.2, 9.4)
# Biofluids have next to no signal outside these.
CROWDED_PPM = (0.0, 9.0)
# A stretch of this width is empty if so many of its blocks lie on the curve, within the noise.
EMPTY_SHARE, STRETCH_PPM = 0.3, 0.75
# The curve is a baseline if both ends are empty, and more than this share of all stretches.
MOST_STRETCHES = 0.8
FEWEST_EMPTY_BLOCKS = 10
# The named methods follow humps wider than about this, which is what they are chosen for.
SUPPLE_WAVELENGTH_PPM = 1.0


def estimate_baseline(spectrum: Spectrum, method: BaselineMethod, water_ppm: float, solvents: Solvents = ()) -> Floats:
    """The curve to subtract from the real part."""
    ppm, real = spectrum.ppm, spectrum.real
    size = max(1, min(round(BLOCK_PPM / (ppm[1] - ppm[0])), len(ppm) // FEWEST_BLOCKS))
    centres, means = block_means(ppm, size), block_means(real, size)
    # A region that was blanked is neither baseline nor signal, and stays blank.
    blank = (real == 0) & ((np.roll(real, 1) == 0) | (np.roll(real, -1) == 0))
    absent = blank | ~outside_regions(ppm, spectrum.missing_ppm)
    usable = (block_means(absent, size) == 0) & (np.abs(centres - water_ppm) > DISTORTED_PPM)
    if method == "none" or usable.sum() < 8 or blank.mean() > CLIPPED_SHARE:
        return np.zeros_like(real)
    tails = np.zeros_like(real)
    if solvents and (is_clear := usable & mask_outside_solvents(centres, solvents)).sum() >= 8:
        tails = _estimate_solvent_tails(spectrum, centres, means, is_clear, water_ppm, solvents)
        means, usable = means - block_means(tails, size), is_clear if tails.any() else usable
    if method == "auto":
        baseline = _instrument_baseline(ppm, centres, means, usable, water_ppm)
        if ppm[0] > WHOLE_PPM[0] or ppm[-1] < WHOLE_PPM[1]:
            residual = means - block_means(baseline, size)
            if not _lies_on_empty_baseline(centres[usable], residual[usable], estimate_noise(real)):
                baseline = np.full_like(real, _cropped_level(centres[usable], means[usable]))
    elif method == "linear":
        inner = usable & (_from_edge(centres) > EDGE_SHARE)
        slope, level = _floor(means, inner, np.vander(centres, 2).T)[1]
        baseline = level + slope * ppm
    else:
        baseline = np.interp(ppm, centres, _named(method, centres, np.interp(centres, centres[usable], means[usable])))
    return np.where(blank, 0, baseline + tails)


def _estimate_solvent_tails(
    spectrum: Spectrum, ppm: Floats, means: Floats, usable: Mask, water_ppm: float, solvents: Solvents
) -> Floats:
    """The tails of the solvent lines that are out of phase, on the spectrum's axis. `ppm` is that of the blocks."""
    shapes = np.vstack([*(line.compute_tails(ppm) for line in solvents), water_tails(ppm, water_ppm)])
    inner = usable & (_from_edge(ppm) > EDGE_SHARE)
    amounts = _floor(means, inner, shapes, Smoother(len(ppm), STIFF_WAVELENGTH_PPM / (ppm[1] - ppm[0])))[1]
    tails = np.zeros_like(spectrum.real)
    for line, line_amounts in zip(solvents, amounts.reshape(-1, 2), strict=False):
        if is_out_of_phase(spectrum, line, line_amounts[0] * line.core_ppm):
            tails += line_amounts @ line.compute_tails(spectrum.ppm)
    return tails


def _instrument_baseline(full_ppm: Floats, ppm: Floats, means: Floats, usable: Mask, water_ppm: float) -> Floats:
    """A stiff curve, with a sag and water's tails where the spectrum shows them, at `full_ppm`."""
    from_edge = _from_edge(ppm)
    in_roll_off = (from_edge < ROLL_OFF_SHARE) & ((ppm < SIGNAL_PPM[0]) | (ppm > SIGNAL_PPM[1]))
    inner = usable & ~in_roll_off & (from_edge > EDGE_SHARE / 2)
    smoother = Smoother(len(ppm), STIFF_WAVELENGTH_PPM / (ppm[1] - ppm[0]))
    distance, departure = np.abs(ppm - water_ppm), np.abs(means - np.median(means[usable]))
    water_dominates = departure[distance < DISTORTED_PPM].sum() > departure[usable].sum()
    has_water = ppm[0] < water_ppm - 1 and water_ppm + 1 < ppm[-1]

    def shapes(at_ppm: Floats) -> Floats:
        return np.vstack([((at_ppm - ppm.mean()) / np.ptp(ppm)) ** 2, water_tails(at_ppm, water_ppm)])

    coarse_shapes = shapes(ppm)
    used = np.array([True, has_water, has_water and water_dominates])
    while True:
        amounts = np.zeros(3)
        curve, amounts[used] = _floor(means, inner if inner.sum() >= 8 else usable, coarse_shapes[used], smoother)
        sag, tail = amounts[:2, None] * coarse_shapes[:2]
        # A bulge could be broad signal, but a sag cannot. Likewise the slope of any hump can pass for water's tail,
        # so the tail counts only if its negative lobe is there too.
        lobe = (tail < 0) & (distance > DISTORTED_PPM / 2) & (distance < 2 * DISTORTED_PPM)
        has_lobe = lobe.any() and np.quantile((means - curve - sag)[lobe] / tail[lobe], 0.8) > 0.3
        believed = used & np.array([amounts[0] > 0, water_dominates or has_lobe, True])
        if (believed == used).all():
            break
        used = believed
    curve += _roll_off(means - curve - amounts @ coarse_shapes, in_roll_off)
    return np.interp(full_ppm, ppm, curve) + amounts @ shapes(full_ppm)


def _lies_on_empty_baseline(ppm: Floats, residual: Floats, point_noise: float) -> bool:
    """`residual` is of blocks, whose noise is at most that of a point and is read in their quietest stretch."""
    steps = np.abs(np.diff(residual))  # of plain noise, their median is about its standard deviation
    noise = min(point_noise, *(np.median(part) for part in np.array_split(steps, max(1, len(steps) // 50))))
    stretches = np.array_split(np.abs(residual) < 3 * noise, min(len(ppm), max(2, round(np.ptp(ppm) / STRETCH_PPM))))
    empty = [stretch.mean() >= EMPTY_SHARE for stretch in stretches]
    return bool(empty[0] and empty[-1] and np.mean(empty) > MOST_STRETCHES)


def _cropped_level(ppm: Floats, means: Floats) -> float:
    """The floor of the lower end that lies outside the crowded range. Without one, only a floor below zero is sure."""
    ends = [end for end in (ppm < CROWDED_PPM[0], ppm > CROWDED_PPM[1]) if end.sum() >= FEWEST_EMPTY_BLOCKS]
    level = min((np.median(means[end]) for end in ends), default=0.0)
    return float(min(level, np.quantile(median_filter(means, 2 * FEWEST_EMPTY_BLOCKS + 1), 0.2)))


def _roll_off(residual: Floats, in_roll_off: Mask) -> Floats:
    """What the digital filter does to the ends of the sweep: a running median, faded in."""
    fade = np.clip(2 * uniform_filter1d(in_roll_off.astype(float), ROLL_OFF_BLOCKS, mode="nearest") - 1, 0, 1)
    return fade * median_filter(residual, ROLL_OFF_BLOCKS, mode="nearest")


def _from_edge(ppm: Floats) -> Floats:
    return np.minimum(ppm - ppm[0], ppm[-1] - ppm) / np.ptp(ppm)


def _floor(means: Floats, usable: Mask, shapes: Floats, smoother: Smoother | None = None) -> tuple[Floats, Floats]:
    """The smooth curve and the amounts of `shapes` that together lie on the floor of the spectrum."""
    noise = estimate_noise(means)
    rows = np.vstack([means / noise, shapes])
    residual = rows[0] - np.quantile(rows[0, usable], 0.2)
    start = max(1, np.median(np.abs(residual[usable])))
    for tolerance in [*np.geomspace(start, 1, 16), *[1] * 6]:
        scaled = residual / tolerance
        # Within the noise both sides must count alike, or the floor would sink below the middle of the noise.
        weights = usable * floor_weights(scaled - np.clip(scaled, 0, 1.5))
        weights /= 1 + (np.maximum(scaled, 0) / 4) ** 4
        smooth = smoother.fit(rows, weights) if smoother else np.zeros_like(rows)
        flat = rows - smooth
        products = (rows * weights) @ flat.T
        amounts = np.linalg.lstsq(products[1:, 1:], products[1:, 0])[0]
        residual = flat[0] - amounts @ flat[1:]
    return noise * (smooth[0] - amounts @ smooth[1:]), noise * amounts


def _named(method: BaselineMethod, ppm: Floats, means: Floats) -> Floats:
    from pybaselines import Baseline  # slow to import, and the default does not need it

    wavelength = SUPPLE_WAVELENGTH_PPM / (ppm[1] - ppm[0])
    noise = estimate_noise(means)
    if method == "snip":
        options = {"max_half_window": max(1, min(int(wavelength / 4), len(ppm) // 4)), "smooth_half_window": 3}
    else:
        options = {"lam": (wavelength / (2 * np.pi)) ** 4}  # type: ignore[dict-item]
    return noise * getattr(Baseline(ppm), method)(means / noise, **options)[0]
