from dataclasses import replace

import numpy as np
import pytest

from nmrquant.features.areas import measured
from nmrquant.features.lines import unknown_lines
from nmrquant.features.recurrence import Feature, recurring_features
from nmrquant.fitting.template.lineshape import LineShape
from tests.features.planted import MHZ, PPM, multiplet, remainder, voigts

SPLITTINGS = {"s": [], "d": [(1, 6.8)], "t": [(2, 7.4)], "q": [(3, 7.0)], "dd": [(1, 14.0), (1, 4.5)]}
SINGLET = Feature(2.0, 0.001, (1.998, 2.002), "s", (0.0,), (1.0,), 0.0, 1.0)
DOUBLET = Feature(2.0, 0.001, (1.998, 2.002), "d", (-3.5, 3.5), (0.5, 0.5), 0.0, 1.0)


def kinds(features):
    return [(round(feature.centre_ppm, 2), feature.multiplicity) for feature in features]


@pytest.mark.parametrize("seed", range(4))
def test_planted_multiplets_come_back_whatever_the_shim_the_offset_and_the_floor(seed):
    rng = np.random.default_rng(seed)
    centres = np.array([0.9, 1.4, 1.9, 2.4, 2.9]) + rng.uniform(0, 0.1, 5)
    places, areas = centres + rng.normal(0, 0.0015, (8, 5)), rng.lognormal(0.5, 0.4, (8, 5))
    offsets, samples = rng.uniform(-0.02, 0.02, 8), []
    for k in range(8):
        own = zip(places[k], areas[k], SPLITTINGS.values(), strict=True)
        lines = [line for at, area, splittings in own for line in multiplet(at, area, *splittings)]
        floor = rng.uniform(0, 100) * (1 + np.sin(6 * PPM))
        samples.append(remainder(lines, k, tuple(rng.uniform(0.5, 1.2, 2)), floor, offset_ppm=offsets[k]))
    features = recurring_features(samples)
    assert [feature.multiplicity for feature in features] == list(SPLITTINGS)
    for k, (feature, splittings) in enumerate(zip(features, SPLITTINGS.values(), strict=True)):
        assert feature.couplings_hz == pytest.approx([hz for _, hz in splittings], abs=0.1)
        assert feature.centre_ppm == pytest.approx(np.median(places[:, k]), abs=2e-4)
        assert feature.spread_ppm == pytest.approx(places[:, k].std(ddof=1), abs=1e-4)
    found = [measured(sample, features) for sample in samples]
    assert np.array([each.area for each in found]) == pytest.approx(areas, rel=0.04)
    assert np.array([each.ppm for each in found]) == pytest.approx(places + offsets[:, None], abs=1e-4)


def test_a_natural_width_is_learned_and_counts_in_the_area():
    samples = [remainder([], k, more=voigts([(2.0, 1.5)], 0.8 + 2.0, 0.6)) for k in range(4)]
    (feature,) = recurring_features(samples)
    assert feature.natural_hz == pytest.approx(2.0, abs=0.15)
    assert measured(samples[0], [feature]).area == pytest.approx([1.5], rel=0.04)


def test_a_shoulder_of_the_line_shape_counts_in_the_area():
    curve = voigts([(2.0, 0.7), (2.0 + 1.5 / MHZ, 0.3)], 0.8, 0.6)
    sample = replace(remainder([], more=curve), shape=LineShape(0.8, 0.6, ((0.3, 1.5, 0.6),)))
    assert measured(sample, [SINGLET]).area == pytest.approx([1.0], rel=0.02)


def test_noise_and_peaks_that_do_not_recur_give_no_features():
    rng = np.random.default_rng(0)
    assert recurring_features(remainder([(at, 1) for at in rng.uniform(0.6, 3.4, 15)], k) for k in range(8)) == []
    assert recurring_features(remainder([], k) for k in range(8)) == []


def test_two_samples_are_no_cohort():
    assert recurring_features(remainder([(2.0, 1)], k) for k in range(2)) == []


@pytest.mark.parametrize("true_line", [([(2.0, 110)], 0.8), ([(2.0003, 100)], 0.8), ([(2.0, 100)], 0.6)])
def test_the_misfit_of_a_tall_line_is_no_feature_but_a_small_peak_beside_it_is(true_line):
    template = voigts([(2.0, 100)], 0.8, 0.6)
    misfit = voigts(*true_line, 0.6) - template
    assert kinds(recurring_features(remainder([(2.1, 1)], k, more=misfit, assigned=template) for k in range(5))) == [
        (2.1, "s")
    ]
    assert len(recurring_features(remainder([(2.1, 1)], k, more=misfit) for k in range(5))) > 1


def test_two_singlets_a_coupling_apart_are_no_doublet_if_they_vary_on_their_own():
    seconds = [1, 1.1, 0.9, 3, 0.3, 2.2, 0.4, 4]
    features = recurring_features(remainder([(2.0, 1), (2.012, area)], k) for k, area in enumerate(seconds))
    assert kinds(features) == [(2.0, "s"), (2.01, "s")]


def test_a_doublet_that_wanders_further_than_its_coupling_is_one_feature():
    samples = [remainder(multiplet(2 + 0.003 * k, 1 + k, (1, 7)), k) for k in range(8)]
    (feature,) = recurring_features(samples)
    assert [measured(sample, [feature]).area[0] for sample in samples] == pytest.approx(1 + np.arange(8), rel=0.03)


def test_an_absent_feature_does_not_take_its_neighbours_peak():
    samples = [remainder([(2.0, k % 2), (2.006, 2)], k) for k in range(8)]
    features = recurring_features(samples)
    assert [feature.prevalence for feature in features] == [0.5, 1]
    absent = measured(samples[0], features)
    assert absent.area == pytest.approx([0, 2], abs=0.04)
    assert absent.is_found.tolist() == [False, True]


def test_a_stranger_on_one_line_is_not_half_a_doublet():
    found = measured(remainder([(2 + 3.5 / MHZ, 2)]), [DOUBLET])
    assert found.area[0] < 0.05
    assert not found.is_found[0]


def test_a_peak_that_a_template_took_is_missing_and_one_that_is_absent_is_near_zero():
    taken, absent = remainder([], assigned=voigts([(2.0, 1)], 0.8, 0.6)), remainder([])
    assert np.isnan(measured(taken, [SINGLET]).without_hidden(np.ones(1)).area[0])
    assert measured(absent, [SINGLET]).without_hidden(np.ones(1)).area[0] < 0.02


def test_a_doublet_is_missing_if_a_template_took_one_line():
    found = measured(remainder([(2 - 3.5 / MHZ, 1)], assigned=voigts([(2 + 3.5 / MHZ, 1)], 0.8, 0.6)), [DOUBLET])
    assert np.isnan(found.without_hidden(np.array([2.0])).area[0])


def test_the_standard_deviation_is_no_less_than_the_scatter_of_areas_in_noise():
    found = np.array([measured(remainder([(2.0, 0.05)], seed), [SINGLET])[:2] for seed in range(40)])[..., 0]
    assert 1 <= found[:, 1].mean() / found[:, 0].std() < 4
    assert found[:, 0].mean() == pytest.approx(0.05, rel=0.05)


def test_nothing_is_found_or_measured_where_there_are_no_data():
    excluded = remainder([(2.0, 1)], excluded_ppm=(1.9, 2.1))
    cropped = replace(excluded, unassigned=np.where(PPM > 2.5, excluded.unassigned, np.nan))
    empty = replace(excluded, unassigned=np.full(len(PPM), np.nan))
    for sample in (excluded, cropped, empty):
        assert recurring_features([sample] * 4) == []
        assert np.isnan(measured(sample, [SINGLET])).all()


@pytest.mark.parametrize("scale", [1e-9, 1e12])
def test_the_unit_of_intensity_does_not_matter_and_the_input_is_untouched(scale):
    plain = remainder(multiplet(2.0, 1, (1, 7)))
    spectrum = replace(plain.spectrum, real=plain.spectrum.real * scale)
    scaled = replace(plain, spectrum=spectrum, unassigned=plain.unassigned * scale, noise=scale)
    assert unknown_lines(scaled).hz == pytest.approx(unknown_lines(plain).hz)
    assert measured(scaled, [DOUBLET]).area / scale == pytest.approx(measured(plain, [DOUBLET]).area)
    assert np.array_equal(scaled.unassigned, plain.unassigned * scale)
