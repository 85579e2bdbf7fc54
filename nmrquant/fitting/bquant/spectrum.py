"""What the model is given: spectra after reduction, and the multiplets of their templates."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from nmrquant.spectra import Floats, Integers


@dataclass(frozen=True)
class Multiplets:
    # The candidate of each, in ascending order, and the relative error of its area.
    owners: Integers
    response_sd: Floats


@dataclass(frozen=True)
class ReducedSpectrum:
    # The mean intensity in each cell, NaN where there are no data, and the standard deviation of its noise.
    intensities: Floats
    noise: Floats
    # The templates at unit amount: each entry is the height of one multiplet in one cell.
    cell: NDArray[np.int32]
    multiplet: NDArray[np.int32]
    height: Floats
    # By multiplet; NaN for one that has no template here.
    centres_ppm: Floats
    # The search's estimate for each candidate.
    amounts: Floats

    def design(self, multiplets: int) -> csr_array:
        return csr_array((self.height, (self.cell, self.multiplet)), shape=(len(self.intensities), multiplets))
