"""Lorentzian lines, and their exact signal in time."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from nmrquant.spectra import Complexes, Floats


@dataclass(frozen=True)
class Resonances:
    ppm: Floats
    # In mM of protons.
    area: Floats
    width_hz: Floats

    @classmethod
    def of(cls, ppm: ArrayLike, area: ArrayLike, width_hz: ArrayLike) -> Resonances:
        """From numbers or arrays that broadcast together."""
        return cls(*np.broadcast_arrays(*(np.atleast_1d(np.asarray(each, float)) for each in (ppm, area, width_hz))))

    @classmethod
    def joined(cls, parts: Iterable[Resonances]) -> Resonances:
        columns = zip(*((part.ppm, part.area, part.width_hz) for part in (cls.of([], [], []), *parts)), strict=True)
        return cls(*map(np.concatenate, columns))


def sum_of_decays(
    frequency_hz: Floats, width_hz: Floats, amplitude: Floats | Complexes, dwell_s: float, count: int
) -> Complexes:
    """The sum over lines of amplitude * exp((2j pi frequency - pi width) t), at `count` times from 0."""
    rate = (2j * np.pi * frequency_hz - np.pi * width_hz) * dwell_s
    # exp(r (a + b)) = exp(r a) exp(r b), which turns lines x points exponentials into one matrix product.
    block = math.isqrt(count) + 1
    within = np.exp(np.outer(rate, np.arange(block)))
    starts = np.exp(np.outer(block * np.arange(block), rate))
    return np.asarray((starts * amplitude) @ within, np.complex128).ravel()[:count]
