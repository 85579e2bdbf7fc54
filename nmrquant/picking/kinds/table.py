"""A plane's peaks as arrays."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from nmrquant.picking.noise import Mask
from nmrquant.picking.peaks import LIKELY, Peak
from nmrquant.readers.planes import Plane
from nmrquant.spectra import Floats


@dataclass(frozen=True)
class PeakTable:
    """A row for each peak. Pairs are for F1 and F2."""

    shifts_ppm: Floats
    widths_ppm: Floats
    heights: Floats
    likely: Mask  # only these count towards a population or a pair
    nuclei: tuple[str, ...]
    f1_sweep_ppm: float

    @classmethod
    def of(cls, peaks: Sequence[Peak], plane: Plane) -> PeakTable:
        widths_hz = np.reshape([(peak.f1_width_hz, peak.f2_width_hz) for peak in peaks], (-1, 2))
        return cls(
            shifts_ppm=np.reshape([(peak.f1_ppm, peak.f2_ppm) for peak in peaks], (-1, 2)),
            widths_ppm=widths_hz / [axis.mhz for axis in plane.axes],
            heights=np.array([peak.height for peak in peaks]),
            likely=np.array([peak.probability >= LIKELY for peak in peaks], bool),
            nuclei=tuple(axis.nucleus for axis in plane.axes),
            f1_sweep_ppm=abs(plane.axes[0].step_ppm) * len(plane.values),
        )

    @property
    def log_sizes(self) -> Floats:
        """Of height times widths: broadening leaves it alone, and unlike the volume it has no fitted tails."""
        return np.log(np.abs(self.heights) * self.widths_ppm.prod(axis=1))
