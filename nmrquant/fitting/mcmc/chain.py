"""The state of one Markov chain, and the space in which its moves are worked out."""

from typing import NamedTuple

import numpy as np

from nmrquant.fitting.mcmc import symlets
from nmrquant.fitting.mcmc.posterior import PARAMETERS, Posterior
from nmrquant.spectra import Floats, Integers


class Templates(NamedTuple):
    """The metabolites' part."""

    # [β], and a row a multiplet.
    amounts: Floats
    parameters: Floats
    # The factors on their prior precisions, which make the priors Student's t.
    amount_tightness: Floats
    tightness: Floats
    # The effects on log width: one a spectrum, and one a spectrum and compound.
    spectrum_widths: Floats
    compound_widths: Floats
    # Each multiplet of unit amount and response: its window of points, and its coefficients from `drawn_at`.
    windows: Integers
    drawn: Floats
    drawn_at: Integers


class Unknown(NamedTuple):
    """The wavelets' part, and the noise."""

    # For each coefficient: the data less the templates, the wavelet part [θ], and its shrinkage [ψ].
    residual: Floats
    wavelets: Floats
    shrinkage: Floats
    # For each point: the wavelet part [ξ], and its lower limit [τ].
    signal: Floats
    limits: Floats
    # For each spectrum [λ].
    precisions: Floats


class Proposal(NamedTuple):
    """A change to the templates, and what it is judged by. See changes.py."""

    # For each coefficient. `change` is zero between moves.
    change: Floats
    misfit: Floats
    weights: Floats
    shares: Floats
    absorbed: Floats
    # For each point, the change to the wavelet part.
    lift: Floats
    # Rows of (spectrum, first point, stop, first lifted point, stop), of which `used[0]` are in use.
    spans: Integers
    used: Integers
    drawn: Floats
    work: Floats


class Chain(NamedTuple):
    templates: Templates
    unknown: Unknown
    proposal: Proposal


def blank_chain(posterior: Posterior, amounts: Floats, parameters: Floats) -> Chain:
    """With no wavelet part. It needs `changes.redraw` before its first move."""
    spectra, lengths = posterior.spectra, posterior.shapes.entries["length"]
    count, coefficients, points = len(spectra.bands), len(spectra.data), len(spectra.floor)
    sizes = lengths + (symlets.TAPS + 1) * spectra.bands.shape[1]
    templates = Templates(
        amounts.copy(),
        parameters.copy(),
        np.ones(len(amounts)),
        np.ones((len(lengths), PARAMETERS)),
        np.zeros(count),
        np.zeros((count, len(amounts))),
        np.zeros((len(lengths), 2), np.int64),
        np.zeros(sizes.sum()),
        np.r_[0, np.cumsum(sizes)],
    )
    shrinkage = 2 * spectra.shrinkage_shape / spectra.shrinkage_rates
    unknown = Unknown(
        spectra.data.copy(), np.zeros(coefficients), shrinkage, np.zeros(points), np.zeros(points), np.ones(count)
    )
    proposal = Proposal._make(
        [
            *np.zeros((5, coefficients)),
            np.zeros(points),
            np.zeros((len(lengths) + 2, 5), np.int64),
            np.zeros(1, np.int64),
            np.zeros(sizes.max()),
            np.zeros((3, max(points, lengths.max()) + symlets.PADDING)),
        ]
    )
    return Chain(templates, unknown, proposal)
