"""Principal components."""

from dataclasses import dataclass

import numpy as np

from nmrquant.spectra import Floats
from nmrquant.statistics.opls import NEGLIGIBLE, Scaler, Scaling


@dataclass(frozen=True)
class PcaModel:
    # (components, samples) and (components, features). There are fewer than were asked for if the data hold no more.
    scores: Floats
    loadings: Floats
    # Each component's share of the scaled table's variance.
    explained: Floats


def fit_pca(table: Floats, components: int = 2, scaling: Scaling = "pareto") -> PcaModel:
    """`table` is (samples, features). Each component's largest loading is positive."""
    scaled = Scaler.of(table, scaling)(table)
    singular, loadings = np.linalg.svd(scaled, full_matrices=False)[1:]
    count = min(components, int((singular > NEGLIGIBLE * singular[0]).sum()))
    loadings = loadings[:count]
    loadings = loadings * np.sign(loadings[np.arange(count), np.abs(loadings).argmax(axis=1)])[:, None]
    return PcaModel(loadings @ scaled.T, loadings, singular[:count] ** 2 / (singular**2).sum())
