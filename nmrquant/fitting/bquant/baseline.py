"""A penalised cubic B-spline for each region (Eilers and Marx 1996), integrated out of the sums of squares."""

import numpy as np
from scipy.interpolate import BSpline
from scipy.linalg import cho_solve_banded, cholesky_banded, orth
from scipy.sparse import block_diag, csr_array, diags_array

from nmrquant.fitting.bquant.problem import Squares
from nmrquant.fitting.bquant.reduction import Grid
from nmrquant.spectra import Floats

DEGREE = 3
# About the width of a lipid's signal. Closer knots would let the baseline take whole multiplets.
KNOT_HZ = 20.0
# The penalties that are tried, relative to the weight of the data under one spline.
PENALTIES = np.logspace(-3, 5, 17)
# The penalty is blind to a straight line, which this keeps finite where a spectrum has no data.
RIDGE = 1e-9


class Baseline:
    def __init__(self, grid: Grid, design: csr_array, intensities: Floats, weights: Floats) -> None:
        """Each region's smoothness is chosen on these intensities, with the columns of `design` fitted too."""
        bases, penalties = [], []
        for span in grid.spans:
            basis = spline_basis(grid.ppm[span] * grid.mhz)
            differences = np.diff(np.eye(basis.shape[1]), 2, axis=0)
            roughness = differences.T @ differences + RIDGE * np.eye(basis.shape[1])
            penalty = penalty_by_gcv(basis, roughness, design[span].toarray(), intensities[span], weights[span])
            bases.append(basis)
            penalties.append(penalty * roughness)
        self.basis, self.penalty = (csr_array(block_diag(list(map(csr_array, parts)))) for parts in (bases, penalties))
        self.unpenalised = 2 * len(bases)

    def fit(self, intensities: Floats, weights: Floats) -> Floats:
        return self.basis @ self._solve(weights, self.basis.T @ (weights * intensities))

    def squares(self, design: csr_array, intensities: Floats, weights: Floats) -> Squares:
        weighted = diags_array(weights) @ design
        overlap = np.column_stack([(self.basis.T @ weighted).toarray(), self.basis.T @ (weights * intensities)])
        absorbed = overlap.T @ self._solve(weights, overlap)
        return Squares(
            (design.T @ weighted).toarray() - absorbed[:-1, :-1],
            weighted.T @ intensities - absorbed[-1, :-1],
            float(weights @ intensities**2 - absorbed[-1, -1]),
            max(int(np.count_nonzero(weights)) - self.unpenalised, 0),
        )

    def _solve(self, weights: Floats, right: Floats) -> Floats:
        normal = self.basis.T @ diags_array(weights) @ self.basis + self.penalty
        bands = [np.pad(normal.diagonal(-offset), (0, offset)) for offset in range(DEGREE + 1)]
        return cho_solve_banded((cholesky_banded(bands, lower=True), True), right)


def spline_basis(hz: Floats) -> Floats:
    spans = max(1, round(np.ptp(hz) / KNOT_HZ))
    knots = hz[0] + max(np.ptp(hz), KNOT_HZ / 100) / spans * np.arange(-DEGREE, spans + DEGREE + 1)
    return BSpline.design_matrix(hz, knots, DEGREE, extrapolate=True).toarray()


def penalty_by_gcv(basis: Floats, roughness: Floats, design: Floats, intensities: Floats, weights: Floats) -> float:
    """The one with the least n RSS / (n - degrees of freedom)² (Golub et al. 1979)."""
    root, count = np.sqrt(weights), np.count_nonzero(weights)
    splines, values = root[:, None] * basis, root * intensities
    penalties = PENALTIES * max((splines**2).sum(axis=0).mean(), np.finfo(float).tiny ** 0.5)
    templates = orth(root[:, None] * design[:, design.any(axis=0)]) if design.any() else design[:, :0]
    splines, values = (part - templates @ (templates.T @ part) for part in (splines, values))
    gram, scores = splines.T @ splines, []
    for penalty in penalties:
        smoother = np.linalg.solve(gram + penalty * roughness, splines.T)
        spare = count - templates.shape[1] - np.vdot(smoother, splines.T)
        scores.append(
            count * np.sum((values - splines @ (smoother @ values)) ** 2) / spare**2 if spare >= 1 else np.inf
        )
    return float(penalties[::-1][np.argmin(scores[::-1])])
