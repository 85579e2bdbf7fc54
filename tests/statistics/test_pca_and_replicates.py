import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.statistics import fit_pca, replicate_cv


@settings(derandomize=True, deadline=None, max_examples=15)
@given(st.integers(4, 20), st.integers(3, 20))
def test_components_are_the_eigenvectors_of_the_correlation_matrix(samples, features):
    table = np.random.default_rng(samples).lognormal(size=(samples, features))
    model, correlations = fit_pca(table, 2, "unit"), np.corrcoef(table.T)
    variances = np.linalg.eigvalsh(correlations)[:-3:-1]
    assert model.explained == pytest.approx(variances / features)
    assert model.scores.var(axis=1, ddof=1) == pytest.approx(variances)
    assert model.loadings @ correlations == pytest.approx(variances[:, None] * model.loadings)


def test_a_table_gives_no_more_components_than_it_holds():
    assert len(fit_pca(np.outer([1, 2, 4], [1, 3]), 2).explained) == 1
    assert len(fit_pca(np.ones((3, 2)), 2).explained) == 0


def test_cvs_are_pooled_by_degrees_of_freedom():
    table = np.array([[9, 1], [11, np.nan], [80, np.nan], [100, np.nan], [120, 5], [7, 5]])
    assert replicate_cv(table, "aabbbc") == pytest.approx([np.sqrt((0.02 + 2 * 0.04) / 3), np.nan], nan_ok=True)


def test_a_replicate_that_misses_a_compound_counts_against_it():
    table = np.array([[1, 1], [1, 0.0], [0, 0]])
    assert replicate_cv(table, "aaa", table > 0) == pytest.approx([np.sqrt(3) / 2, np.nan], nan_ok=True)
