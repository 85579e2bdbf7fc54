"""Residual water: where it is, how far it reaches, and taking it out."""

import numpy as np

from nmrquant.processing.noise import estimate_noise
from nmrquant.processing.smoothing import Smoother, floor_weights
from nmrquant.spectra import Floats, Mask

# Water moves by 0.01 ppm a kelvin, and an axis that is not yet referenced may be 0.2 ppm off.
SEARCH_PPM = (4.45, 5.05)
USUAL_PPM = 4.75
# Within this distance, suppression has distorted water's line beyond any simple shape.
DISTORTED_PPM = 0.3
SAMPLE_PPM = (0.5, 9.5)
CORE_PPM = 0.08
REMOVAL_REACH_PPM = 0.6


def locate_water(ppm: Floats, values: np.ndarray) -> float:
    """The centre of whatever dominates the water region of a real or complex spectrum."""
    inside = (ppm > SEARCH_PPM[0]) & (ppm < SEARCH_PPM[1])
    if inside.sum() < 2:
        return USUAL_PPM
    height = np.abs(values[inside] - values[inside][[0, -1]].mean())
    if not height.any():
        return USUAL_PPM
    return float(np.average(ppm[inside], weights=(height / height.max()) ** 4))


def water_tails(ppm: Floats, water_ppm: float, core_ppm: float = CORE_PPM) -> Floats:
    """The two shapes, dispersive and absorptive, that any line has from afar. Shaped (2, points)."""
    distance = (ppm - water_ppm) / core_ppm
    # The sixth power keeps them finite at the centre and exact outside the distorted region.
    square = distance * distance
    absorptive = square * square / (1 + square * square * square)
    return np.array([distance * absorptive, absorptive])


def sample_points(ppm: Floats, water_ppm: float) -> Mask:
    """Where the sample's own signals are: not water, the standard or ERETIC."""
    return (ppm > SAMPLE_PPM[0]) & (ppm < SAMPLE_PPM[1]) & (np.abs(ppm - water_ppm) > DISTORTED_PPM)


def water_ratio(ppm: Floats, real: Floats, water_ppm: float) -> float:
    """The unsigned area of residual water over the area of the sample's signals; NaN if either is missing."""
    water, rest = np.abs(ppm - water_ppm) < DISTORTED_PPM / 2, np.abs(real[sample_points(ppm, water_ppm)]).sum()
    return float(np.abs(real[water]).sum() / rest) if water.any() and rest else np.nan


def remove_water(ppm: Floats, real: Floats, water_ppm: float) -> Floats:
    """Subtract a curve that follows everything at water's centre and stiffens with the distance from it.

    Lines more than 0.08 ppm from the centre stand on that curve and are kept.
    """
    near = np.abs(ppm - water_ppm) < REMOVAL_REACH_PPM
    if near.sum() < 16:
        return real
    step, noise = ppm[1] - ppm[0], estimate_noise(real)
    distance, values = np.abs(ppm[near] - water_ppm), real[near] / noise
    core = distance < CORE_PPM
    smoother = Smoother(len(values), np.maximum(2, distance * np.minimum(1, distance / CORE_PPM / 2) ** 2 / step))
    weights = np.ones(len(values))
    for tolerance in np.geomspace(np.abs(values).max() + 1, 1, 30):
        curve = smoother.fit(values[None], weights)[0]
        weights = np.where(core, 1, floor_weights((values - curve) / tolerance))
    fade = np.clip(2 * (1 - distance / REMOVAL_REACH_PPM), 0, 1)
    cleaned = real.copy()
    cleaned[near] -= noise * curve * np.sin(fade * np.pi / 2) ** 2
    return cleaned
