import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.errors import DataError
from nmrquant.processing import (
    align,
    alignment_target,
    common_axis,
    reference_area,
    resample,
    total_area,
)
from nmrquant.processing.normalisation import compute_probabilistic_quotients, integrate_quotient_bins
from tests.processing import synthetic
from tests.processing.synthetic import multiplet

SIGNALS = [(1.0, 3, [7]), (1.12, 2, [7, 7]), (2.55, 4, [15]), (3.05, 9, []), (3.15, 1, []), (7.5, 2, [8, 2])]


def sample(shifts_ppm=(0,) * 6, seed=0):
    lines = [multiplet(ppm + shift, *rest) for (ppm, *rest), shift in zip(SIGNALS, shifts_ppm, strict=True)]
    return synthetic.spectrum(np.vstack(lines), 0.3, seed=seed)


TARGET = sample(seed=1)


def test_the_common_axis_covers_every_sweep_at_the_finest_step():
    assert common_axis([(0, 10, 11), (-1, 5, 13)]) == pytest.approx(np.arange(-1, 10.1, 0.5))


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.floats(0, 1), st.integers(20000, 70000))
def test_resampling_keeps_the_line_shape(offset_points, size):
    line, shift = multiplet(3.0, 1, width_hz=0.8), offset_points * 11 / 32768
    exact = synthetic.spectrum(line, low=-0.9 + shift, high=9.9 + shift, size=size)
    assert np.abs(resample(synthetic.spectrum(line), exact.ppm) - exact.real).max() < 0.005 * exact.real.max()


def test_resampling_to_a_coarse_axis_keeps_the_area():
    assert resample(synthetic.spectrum(multiplet(3.004, 1)), np.arange(0, 9, 0.01)).sum() == pytest.approx(100, abs=0.1)


def test_resampling_invents_nothing_outside_the_sweep():
    ppm = np.linspace(-3, 12, 50000)
    assert np.array_equal(np.isnan(resample(TARGET, ppm)), (ppm < -1) | (ppm > 10))
    assert np.array_equal(resample(TARGET, TARGET.ppm), TARGET.real)


def test_total_area_leaves_out_the_standard_and_excluded_regions():
    spectrum = synthetic.spectrum([(0, 9, 1), (2, 3, 1), (4.7, 50, 1), (7, 2, 1)])
    assert total_area(spectrum.ppm, spectrum.real, ((5.0, 4.4),)) == pytest.approx(5, rel=0.03)
    assert reference_area(spectrum.ppm, spectrum.real) == pytest.approx(9, rel=0.02)


def compute_quotients(ppm, spectra):
    areas = np.array([integrate_quotient_bins(ppm, real) for real in spectra])
    return compute_probabilistic_quotients(areas, np.ones(len(areas), bool))


def test_the_quotient_finds_the_dilution_despite_one_huge_signal():
    lines = synthetic.crowd(np.random.default_rng(0), 100)
    target = synthetic.spectrum(lines, 0.3)
    real = synthetic.spectrum(np.vstack([lines * [1, 0.4, 1], [(3.7, 100, 1)]]), 0.3, seed=1).real
    real[:100] = np.nan
    first, second = compute_quotients(target.ppm, [target.real, real])
    assert second / first == pytest.approx(0.4, rel=0.03)


@settings(max_examples=5, derandomize=True, deadline=None)
@given(st.integers(0, 1000))
def test_a_compound_that_covers_many_bins_does_not_move_the_quotient(seed):
    rng, ppm = np.random.default_rng(seed), np.arange(0.2, 10, 0.02) + 0.01
    people = rng.lognormal(0, 1, len(ppm)) * rng.lognormal(0, 0.3, (4, len(ppm)))
    with_glucose = people[0] + 200 * ((ppm > 3.2) & (ppm < 4.7))
    quotients = compute_quotients(ppm, [*people, with_glucose])
    assert quotients[-1] == pytest.approx(quotients[0], rel=1e-6)


def test_a_negative_area_cannot_normalise():
    with pytest.raises(DataError, match="not positive"):
        total_area(TARGET.ppm, -TARGET.real)


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.lists(st.floats(-0.02, 0.02), min_size=6, max_size=6))
def test_alignment_returns_each_multiplet_to_its_place(shifts_ppm):
    moved = sample(shifts_ppm)
    aligned = align(moved.ppm, moved.real, TARGET.real)
    found = np.interp([ppm for ppm, *_ in SIGNALS], moved.ppm, aligned.shift_ppm)
    assert found == pytest.approx(-np.array(shifts_ppm), abs=0.0006)
    assert aligned.real.sum() == pytest.approx(moved.real.sum(), rel=0.01)


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.floats(0.022, 0.03), st.floats(0.1, 0.6), st.sampled_from([-1, 1]))
def test_alignment_lays_no_line_on_its_neighbour(distance_ppm, area, side):
    target = synthetic.spectrum([(3, 1, 1)], 0.3, 2.5, 3.5, 4096)
    spectrum = synthetic.spectrum([(3, 1, 1), (3 + side * distance_ppm, area, 1)], 0.3, 2.5, 3.5, 4096, seed=1)
    aligned = align(spectrum.ppm, spectrum.real, target.real)
    assert aligned.real.sum() == pytest.approx(spectrum.real.sum(), rel=0.01)
    assert aligned.real.max() == spectrum.real.max()


def test_alignment_moves_no_line_into_an_excluded_region():
    target = synthetic.spectrum([(3, 1, 1)], 0.3, 2.5, 3.5, 4096)
    spectrum = synthetic.spectrum([(2.98, 1, 1), (2.995, 0.5, 1)], 0.3, 2.5, 3.5, 4096, seed=1)
    aligned = align(spectrum.ppm, spectrum.real, target.real, ((3.01, 3.2),))
    assert aligned.real.sum() == pytest.approx(spectrum.real.sum(), rel=0.02)


def test_alignment_respects_its_limit_excluded_regions_and_gaps():
    moved = sample([0.02] * 6)
    moved.real[:500] = np.nan
    aligned = align(moved.ppm, moved.real, TARGET.real, exclude_ppm=((7, 8),), max_shift_ppm=0.01)
    fixed = (moved.ppm >= 7) & (moved.ppm <= 8) | np.isnan(moved.real)
    assert np.array_equal(aligned.real[fixed], moved.real[fixed], equal_nan=True)
    assert np.abs(aligned.shift_ppm).max() <= 0.01


def test_a_spectrum_aligned_to_itself_is_unchanged():
    assert np.array_equal(align(TARGET.ppm, TARGET.real, TARGET.real).real, TARGET.real)


def test_the_target_is_the_most_typical_spectrum():
    cohort = [sample([shift] * 6).real for shift in (-0.002, 0.002, 0, 0.02)]
    assert alignment_target(TARGET.ppm, lambda: iter(cohort)) == 2
