"""The data and the priors of one spectrum, or of replicates that share their amounts.

Intensities are in units of each spectrum's noise, and lengths in its points. The paper's symbols are in brackets.
"""

from typing import NamedTuple

import numpy as np

from nmrquant.fitting.mcmc.shapes import Shapes
from nmrquant.spectra import Floats, Integers

# The columns of a multiplet's parameters.
RESPONSE, POSITION, LOG_WIDTH = 0, 1, 2
PARAMETERS = 3


class Multiplets(NamedTuple):
    """A row each. Priors are cut at `low` and `high`; a response with an sd of 0 is fixed."""

    spectrum: Integers
    compound: Integers
    mean: Floats
    sd: Floats
    low: Floats
    high: Floats
    # Of Student's t. Infinity makes the priors normal.
    degrees: float
    # Of the effects on log width that a spectrum's multiplets share [γ], and those of each compound in it.
    spectrum_width_sd: float
    compound_width_sds: Floats


class Compounds(NamedTuple):
    """Compound m has the multiplets `members[starts[m] : starts[m + 1]]`."""

    starts: Integers
    members: Integers
    # Of the prior on its amount, which is cut at 0 [e, s^-1/2].
    mean: Floats
    sd: Floats
    degrees: float


class Spectra(NamedTuple):
    """One after the other: spectrum s begins at point `starts[s]`, and has the bands `bands[s]`."""

    starts: Integers
    bands: Integers
    basis: Floats
    # For each coefficient: the data [Wy], its noise variance times the precision, and its shrinkage's rate [d].
    data: Floats
    noise: Floats
    shrinkage_rates: Floats
    # [c]
    shrinkage_shape: float
    # For each point, the level below which the wavelet part is penalised [h]; and how steeply [r].
    floor: Floats
    stiffness: float
    # Of the prior on the noise precision [a, and b for each spectrum].
    precision_shape: float
    precision_rates: Floats


class Posterior(NamedTuple):
    spectra: Spectra
    compounds: Compounds
    multiplets: Multiplets
    shapes: Shapes


def compounds_of(owners: Integers, mean: Floats, sd: Floats, degrees: float) -> Compounds:
    starts = np.r_[0, np.cumsum(np.bincount(owners, minlength=len(mean)))]
    return Compounds(starts, np.argsort(owners, kind="stable"), mean, sd, degrees)
