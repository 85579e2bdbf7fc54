"""Orthogonal projection to latent structures (Trygg and Wold 2002), as a discriminant of two groups."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from nmrquant.errors import DataError
from nmrquant.spectra import Floats

Scaling = Literal["unit", "pareto", "none"]
# The power of its standard deviation that a centred feature is divided by.
_SCALING_POWERS = {"unit": 1.0, "pareto": 0.5, "none": 0.0}
# A vector this much shorter than what it came from is rounding error.
NEGLIGIBLE = 1e-9


@dataclass(frozen=True)
class Scaler:
    """Learned from training samples. A missing value becomes their mean, and a feature without spread 0."""

    means: Floats
    factors: Floats

    @classmethod
    def of(cls, table: Floats, scaling: Scaling) -> Scaler:
        known = np.isfinite(table)
        counts = np.maximum(known.sum(axis=0), 1)
        means = np.where(known, table, 0).sum(axis=0) / counts
        sds = np.sqrt((np.where(known, table - means, 0) ** 2).sum(axis=0) / np.maximum(counts - 1, 1))
        varies = sds > NEGLIGIBLE * np.abs(means)
        return cls(means, varies / np.where(varies, sds, 1) ** _SCALING_POWERS[scaling])

    def __call__(self, table: Floats) -> Floats:
        return np.where(np.isfinite(table), table - self.means, 0) * self.factors


@dataclass(frozen=True)
class OplsModel:
    # In sorted order. The first is coded 0 and the second 1, so positive scores point to the second.
    groups: tuple[str, str]
    scores: Floats
    loadings: Floats
    # (components, samples). There are fewer than were asked for if the data hold no more.
    orthogonal_scores: Floats
    # Each feature's correlation with the predictive score: with `loadings`, the axes of an S-plot.
    correlations: Floats
    # The share of the variance of the group code that the model fits.
    r2: float
    _scaler: Scaler
    _coefficients: Floats
    _intercept: float

    def predict(self, table: Floats) -> Floats:
        """The group code of new samples."""
        return self._scaler(table) @ self._coefficients + self._intercept


def group_codes(table: Floats, groups: Sequence[str]) -> tuple[tuple[str, str], Floats]:
    names = sorted(set(groups))
    if table.ndim != 2 or len(table) != len(groups):
        raise ValueError(f"expected a row for each of {len(groups)} samples; got a table of shape {table.shape}")
    if len(names) != 2:
        raise DataError(f"OPLS-DA compares two groups, and there are {len(names)}. Choose the samples of two.")
    return (names[0], names[1]), np.array([group == names[1] for group in groups], float)


def fit_opls(table: Floats, groups: Sequence[str], orthogonal: int = 1, scaling: Scaling = "pareto") -> OplsModel:
    """One predictive component, after taking out `orthogonal` others. `table` is (samples, features)."""
    names, codes = group_codes(table, groups)
    scaler, centred = Scaler.of(table, scaling), codes - codes.mean()
    scaled = left = scaler(table)
    weights = scaled.T @ centred
    if not np.linalg.norm(weights) > NEGLIGIBLE * np.linalg.norm(scaled):
        raise DataError("No feature differs between the two groups, so there is nothing for OPLS-DA to model.")
    weights /= np.linalg.norm(weights)
    removed = []
    for _ in range(orthogonal):
        loadings = _regressed(left, left @ weights)
        aside = loadings - (weights @ loadings) * weights
        if np.linalg.norm(aside) < NEGLIGIBLE * np.linalg.norm(loadings):
            break
        aside /= np.linalg.norm(aside)
        scores = left @ aside
        removed.append((aside, scores, _regressed(left, scores)))
        left = left - np.outer(scores, removed[-1][2])
    scores = left @ weights
    slope = centred @ scores / (scores @ scores)
    coefficients = slope * weights
    for aside, _, loadings in reversed(removed):
        coefficients = coefficients - aside * (loadings @ coefficients)
    lengths = np.linalg.norm(scaled, axis=0) * np.linalg.norm(scores)
    return OplsModel(
        groups=names,
        scores=scores,
        loadings=_regressed(left, scores),
        orthogonal_scores=np.array([each[1] for each in removed]).reshape(-1, len(table)),
        correlations=scores @ scaled / np.where(lengths > 0, lengths, 1),
        r2=float(slope**2 * (scores @ scores) / (centred @ centred)),
        _scaler=scaler,
        _coefficients=coefficients,
        _intercept=float(codes.mean()),
    )


def _regressed(table: Floats, scores: Floats) -> Floats:
    return scores @ table / (scores @ scores)
