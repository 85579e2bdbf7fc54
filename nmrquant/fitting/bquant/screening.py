"""Least-squares deconvolution with a baseline (the paper's LDBL), and the candidates that it leaves."""

import numpy as np
from scipy.linalg import solve_triangular
from scipy.optimize import nnls

from nmrquant.fitting.bquant.problem import Squares
from nmrquant.spectra import Floats, Integers

# Keeps candidates with the same template apart.
RIDGE = 1e-6
# A candidate is worth sampling if its fitted signal, as a root mean square over spectra, reaches so many errors.
LEAST_SIGNAL = 1.0


def least_squares(squares: Squares) -> Floats:
    """The non-negative amounts that leave least."""
    amounts, seen = np.zeros(len(squares.moment)), np.flatnonzero(np.diag(squares.gram) > 0)
    if len(seen):
        own = squares.of(seen)
        norms = np.sqrt(np.diag(own.gram))
        factor = np.linalg.cholesky(own.gram / np.outer(norms, norms) + RIDGE * np.eye(len(seen)))
        target = solve_triangular(factor, own.moment / norms, lower=True)
        amounts[seen] = nnls(factor.T, target, maxiter=30 * len(seen))[0] / norms
    return amounts


def strongest(signals: Floats, most: int) -> Integers:
    """Those among the `most` strongest of some region. `signals` is (regions, candidates), in units of the error."""
    ranks = np.argsort(np.argsort(-signals, axis=1, kind="stable"), axis=1)
    return np.flatnonzero(((ranks < most) & (signals >= LEAST_SIGNAL)).any(axis=0))
