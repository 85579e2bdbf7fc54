"""Checks of an internal standard. Every concentration of a sample is wrong by the factor that its area is."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from nmrquant.processing.doubts import Doubt
from nmrquant.processing.standard_shape import StandardShape
from nmrquant.spectra import Acquisition

# An area is an outlier beyond this many robust standard deviations from the median, kept within two factors.
# Tuning, pipetting and tubes account for less than the first. A halved or doubled dose exceeds the second.
OUTLIER_SD_COUNT = 5.0
MIN_OUTLIER_FACTOR, MAX_OUTLIER_FACTOR = 1.5, 1.65
# Spectra without acquisition parameters are taken to share one scale if their noise agrees within this factor.
SAME_NOISE_FACTOR = 1.2
MIN_UNSCALED_GROUP_SIZE = 3


class StandardArea(NamedTuple):
    """All on the scale of the preprocessed spectrum.

    `noises` are the SDs of a point and of the slope between points. Line broadening lowers the second far more.
    """

    area_per_mM: float
    noises: tuple[float, float]
    mhz: float
    acquisition: Acquisition


def check_standard_binding(shape: StandardShape) -> Iterator[Doubt]:
    """The fit measures the sharp line only, so a bound fraction makes every value too high."""
    if shape.has_foot:
        cause = f"{shape.foot_share:.0%} of the standard's area lies in a broad foot, so it is partly bound to protein"
        if shape.is_bound:
            yield Doubt(f"{cause}. Filter the sample, or use ERETIC or an external standard", condemns=True)
        else:
            yield Doubt(cause, relative_sd=shape.foot_share)


def check_standard_areas(areas: Mapping[str, StandardArea]) -> dict[str, Doubt]:
    """A fatal flag for each sample whose standard disagrees with those of the samples that were measured alike."""
    flags = {}
    for names in _group_by_scale(areas):
        # By reciprocity, the signal is inversely proportional to the length of the 90 degree pulse.
        log_areas = np.log([areas[name].area_per_mM * (areas[name].acquisition.pulse_us or 1) for name in names])
        deviations = log_areas - (np.median(log_areas) if len(names) > 2 else log_areas[::-1])
        spread = 1.4826 * np.median(np.abs(deviations))
        limit = np.clip(OUTLIER_SD_COUNT * spread, np.log(MIN_OUTLIER_FACTOR), np.log(MAX_OUTLIER_FACTOR))
        for name, deviation in zip(names, deviations, strict=True):
            if abs(deviation) > limit:
                factor = f"{np.exp(deviation):.2f}" if np.exp(deviation) >= 0.01 else "under 0.01"
                cause = (
                    f"its standard has {factor} times the cohort's area, so it is misdosed or bound. "
                    "Give the tube's true concentration as standard_mM in the sample sheet"
                )
                flags[name] = Doubt(cause, condemns=True)
    return flags


def _group_by_scale(areas: Mapping[str, StandardArea]) -> Iterator[list[str]]:
    """Groups of samples whose areas must agree."""
    groups = defaultdict(list)
    for name, (_, _, mhz, acquired) in areas.items():
        power_dB = None if acquired.power_dB is None else round(acquired.power_dB)
        protocol = acquired.probe, acquired.pulse_program, round(acquired.flip_deg or 0), power_dB
        is_scaled = acquired.scans is not None and acquired.receiver_gain is not None
        groups[is_scaled, round(mhz), protocol, acquired.pulse_us is None].append(name)
    for (is_scaled, *_), names in groups.items():
        if is_scaled:
            yield names
            continue
        log_noises = np.log([areas[name].noises for name in names])
        is_alike = np.abs(log_noises - np.median(log_noises, axis=0)).max(axis=1) < np.log(SAME_NOISE_FACTOR)
        if is_alike.sum() >= MIN_UNSCALED_GROUP_SIZE:
            yield [name for name, alike in zip(names, is_alike, strict=True) if alike]
