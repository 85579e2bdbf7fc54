"""One processed spectrum, as a worker returns it and a checkpoint stores it."""

from typing import Any, NamedTuple

import numpy as np

from nmrquant.spectra import Floats, Spectrum


class ProcessedRecord(NamedTuple):
    """A spectrum on its own axis. `described` holds the other values that preprocess.h5 stores."""

    sweep: tuple[float, float, int]
    real: Floats
    described: dict[str, Any]

    def spectrum(self) -> Spectrum:
        mhz, missing_ppm = self.described["mhz"], self.described["missing_ppm"]
        return Spectrum(np.linspace(*self.sweep), self.real, mhz, missing_ppm=missing_ppm)

    @property
    def is_damaged(self) -> bool:
        """Whether it is unsound for areas, and not only for the library's templates."""
        return any(doubt.condemns and not doubt.templates_only for doubt in self.described["doubts"])
