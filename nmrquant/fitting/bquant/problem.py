"""The mixed model as the sampler sees it: sums of squares with the baselines integrated out, and priors."""

from typing import NamedTuple

import numpy as np

from nmrquant.spectra import Floats, Integers

# A candidate's state: out (γ = 0), in but negligible (γ = 1, δ = 0), or significant (γ = δ = 1).
OUT, NEGLIGIBLE, SIGNIFICANT = 0, 1, 2
# The inverse-Wishart prior has this many more degrees of freedom than dimensions. With two, its mean is its scale.
EXTRA_FREEDOM = 2
# Shape and scale of the inverse-gamma prior on the error variance, as in the paper.
VAGUE = 0.001


class Squares(NamedTuple):
    """A weighted sum of squares over so many `points`, as a function of the amounts."""

    gram: Floats
    moment: Floats
    square: float
    points: int

    def left_by(self, amounts: Floats) -> float:
        return float(self.square + amounts @ (self.gram @ amounts - 2 * self.moment))

    def of(self, kept: Integers) -> Squares:
        return self._replace(gram=self.gram[np.ix_(kept, kept)], moment=self.moment[kept])

    def summed(self, membership: Floats) -> Squares:
        """For columns that are sums of the present ones."""
        return self._replace(gram=membership.T @ self.gram @ membership, moment=self.moment @ membership)

    def blurred_by(self, loadings: Floats) -> Squares:
        """With errors in the amounts integrated out: `loadings` times independent standard normals."""
        overlap = loadings.T @ np.column_stack([self.gram, self.moment])
        absorbed = overlap.T @ np.linalg.solve(np.eye(len(overlap)) + overlap[:, :-1] @ loadings, overlap)
        gram, moment = self.gram - absorbed[:-1, :-1], self.moment - absorbed[-1, :-1]
        return Squares(gram, moment, self.square - absorbed[-1, -1], self.points)


class Problem(NamedTuple):
    """Row 0 of `gram` and `moment` is the group's spectrum, and the others are each sample's deviation from it.

    Effects have the same rows: the fixed effects, then each sample's random effects. Each candidate is in units of
    its usual deviation, so that the inverse-Wishart's scale is the identity.
    """

    gram: Floats
    moment: Floats
    square: float
    points: int
    # The prior standard deviation of every effect of a negligible candidate, and of a significant one's fixed effect.
    spike_sd: Floats
    slab_sd: Floats
    # Of each state.
    log_prior: Floats
