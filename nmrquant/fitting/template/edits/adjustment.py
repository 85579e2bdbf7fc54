"""A user's change to the phase and the axis of a preprocessed spectrum."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import shift

from nmrquant.processing.transform import imaginary_part
from nmrquant.spectra import Spectrum

# The first-order angle is that of a line this far above the pivot, which is at 0 ppm.
FIRST_ORDER_PPM = 10.0


@dataclass(frozen=True)
class Adjustment:
    zero_order_deg: float = 0.0
    first_order_deg: float = 0.0
    # Added to every line's shift.
    offset_ppm: float = 0.0

    def applied(self, spectrum: Spectrum) -> Spectrum:
        """On the same points as before."""
        real, ppm = spectrum.real, spectrum.ppm
        if self.zero_order_deg or self.first_order_deg:
            angles = np.radians(self.zero_order_deg + self.first_order_deg * ppm / FIRST_ORDER_PPM)
            real = real * np.cos(angles) + imaginary_part(real) * np.sin(angles)
        if self.offset_ppm:
            real = shift(real, self.offset_ppm / (ppm[1] - ppm[0]), mode="nearest")
        return replace(spectrum, real=real)
