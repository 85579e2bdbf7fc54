import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.ndimage import gaussian_filter1d
from scipy.optimize import nnls
from scipy.sparse import csr_array

from nmrquant.binning import Bins, Signal
from nmrquant.fitting.bquant.baseline import PENALTIES, Baseline, penalty_by_gcv, spline_basis
from nmrquant.fitting.bquant.problem import Squares
from nmrquant.fitting.bquant.reduction import WIDEST_CELL, cell_noise, choose_grid, inside
from nmrquant.fitting.bquant.screening import least_squares
from tests.fitting.drawn import MHZ, lorentzians
from tests.fitting.overlapping import GRID

PPM = np.arange(0.5, 3.5, 0.3 / MHZ)
seeded = settings(derandomize=True, max_examples=15, deadline=None)
seeds = st.integers(0, 10**6)


def regression(seed):
    rng = np.random.default_rng(seed)
    return rng.uniform(0, 1, (100, 4)), rng.normal(0, 1, 100), rng.uniform(0.1, 3, 100), rng.normal(0, 1, 4)


def plain_squares(design, values):
    return Squares(design.T @ design, design.T @ values, values @ values, len(values))


@seeded
@given(seeds, st.floats(0.6, 3.0), st.floats(0.001, 0.4))
def test_cells_tile_the_stretches_and_a_peak_has_its_own(seed, gap_ppm, gap_width_ppm):
    rng, stretches = np.random.default_rng(seed), Bins(np.array([0.55]), np.array([3.45]))
    stretches, peaks_ppm = stretches.without([(gap_ppm, gap_ppm + gap_width_ppm)]), np.array([0.8, 1.7, 2.9])
    clean = lorentzians(PPM, [(at, 1.0) for at in peaks_ppm])
    grid = choose_grid(PPM, [Signal(clean + rng.normal(size=len(PPM)), 1.0, MHZ) for _ in range(3)], stretches, 1.2)
    assert grid.cells.joined().low_ppm == pytest.approx(stretches.low_ppm)
    assert grid.cells.joined().high_ppm == pytest.approx(stretches.high_ppm)
    assert 0 < grid.widths_ppm.min() <= grid.widths_ppm.max() <= 1.3 * WIDEST_CELL * 1.2 / MHZ
    assert all(len(grid.part(np.arange(span.start, span.stop)).cells.joined()) == 1 for span in grid.spans)
    for at in peaks_ppm[inside(peaks_ppm - 0.01, stretches) & inside(peaks_ppm + 0.01, stretches)]:
        assert np.abs(grid.ppm - at).min() < 0.6 / MHZ


def test_the_noise_of_a_cell_allows_for_correlated_points():
    real = gaussian_filter1d(np.random.default_rng(0).normal(size=60000), 1.0)
    step_ppm = GRID.widths_ppm[0] / 12
    assert cell_noise(GRID, real, step_ppm) == pytest.approx(real.reshape(-1, 12).mean(axis=1).std(), rel=0.1)


@seeded
@given(seeds)
def test_the_baseline_is_integrated_out_as_a_penalised_fit_would(seed):
    design, values, weights, amounts = regression(seed)
    baseline = Baseline(GRID, csr_array(design), values + 5 * np.sin(40 * GRID.ppm), weights)
    basis, penalty, left = baseline.basis.toarray(), baseline.penalty.toarray(), values - design @ amounts
    best = np.linalg.solve(basis.T * weights @ basis + penalty, basis.T * weights @ left)
    expected = weights @ (left - basis @ best) ** 2 + best @ penalty @ best
    assert baseline.squares(csr_array(design), values, weights).left_by(amounts) == pytest.approx(expected)


@seeded
@given(seeds)
def test_errors_in_the_amounts_are_integrated_out_as_a_covariance_would(seed):
    design, values, weights, amounts = regression(seed)
    loadings, left = weights[:8].reshape(4, 2), values - design @ amounts
    covariance = np.eye(100) + design @ loadings @ loadings.T @ design.T
    expected = left @ np.linalg.solve(covariance, left)
    assert plain_squares(design, values).blurred_by(loadings).left_by(amounts) == pytest.approx(expected)


@pytest.mark.parametrize("waves", [0.3, 3.0])
def test_the_penalty_minimises_the_textbook_gcv_score(waves):
    design, values, _, _ = regression(0)
    basis, values = spline_basis(GRID.ppm * MHZ), values + 5 * np.sin(np.linspace(0, 2 * np.pi * waves, 100))
    differences, both = np.diff(np.eye(basis.shape[1]), 2, axis=0), np.hstack([design, basis])

    def score(penalty):
        normal = both.T @ both + np.pad(penalty * differences.T @ differences, (4, 0))
        hat = both @ np.linalg.solve(normal, both.T)
        return np.sum((values - hat @ values) ** 2) / (100 - np.trace(hat)) ** 2

    expected = min(PENALTIES * (basis**2).sum(axis=0).mean(), key=score)
    assert penalty_by_gcv(basis, differences.T @ differences, design, values, np.ones(100)) == pytest.approx(expected)


@seeded
@given(seeds)
def test_least_squares_from_sums_equal_those_from_the_data(seed):
    design, values, _, amounts = regression(seed)
    design[:, 2], values = 0, values + design @ amounts
    assert least_squares(plain_squares(design, values)) == pytest.approx(nnls(design, values)[0], abs=1e-4)
