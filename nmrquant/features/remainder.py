"""One sample as the template fit leaves it."""

from dataclasses import dataclass

import numpy as np

from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.spectra import Floats, Mask, Spectrum


@dataclass(frozen=True)
class Remainder:
    spectrum: Spectrum
    # The spectrum less all templates; NaN outside the fitted range.
    unassigned: Floats
    excluded: Mask
    noise: float
    shape: LineShape
    # The spectrum's axis less the library's scale, on which features and broad signals have their positions.
    offset_ppm: float = 0.0


@dataclass(frozen=True)
class Blocks:
    """Means over equal blocks of a remainder's points, on the library's scale. Both curves are 0 where not `usable`."""

    ppm: Floats
    unassigned: Floats
    assigned: Floats
    usable: Mask
    # Points a block.
    size: int
    step_ppm: float

    @classmethod
    def of(cls, remainder: Remainder, widest_hz: float, low_ppm: float = -np.inf, high_ppm: float = np.inf) -> Blocks:
        axis = remainder.spectrum.ppm
        step_ppm = float(axis[1] - axis[0])
        size = max(1, int(widest_hz / remainder.spectrum.mhz / step_ppm))
        first, last = np.searchsorted(axis, np.array([low_ppm, high_ppm]) + remainder.offset_ppm)
        fitted = first + np.flatnonzero(np.isfinite(remainder.unassigned[first:last]))
        first, count = (fitted[0], (fitted[-1] + 1 - fitted[0]) // size) if len(fitted) else (0, 0)

        def means(values: np.ndarray) -> Floats:
            return values[first : first + count * size].reshape(count, size) @ np.full(size, 1 / size)

        unassigned = means(remainder.unassigned)
        usable = np.isfinite(unassigned) & (means(remainder.excluded) == 0)
        unassigned, assigned = np.where(usable, [unassigned, means(remainder.spectrum.real) - unassigned], 0)
        return cls(means(axis) - remainder.offset_ppm, unassigned, assigned, usable, size, size * step_ppm)
