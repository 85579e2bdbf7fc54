import numpy as np
import pytest
from scipy.special import voigt_profile

from nmrquant.fitting.template.reference import measure_reference
from nmrquant.spectra import Spectrum
from tests.fitting.drawn import MHZ, lorentzians, standard

PPM = np.arange(-0.6, 3, 0.2 / MHZ)
OTHERS = lorentzians(PPM, [(1.0, 2), (1.5, 3), (2.0, 1), (2.5, 2)])


def measured(real, noise=0.3):
    noisy = real + OTHERS + np.random.default_rng(0).normal(0, noise, len(PPM))
    return measure_reference(Spectrum(PPM, noisy, MHZ), np.ones(len(PPM), bool), noise)


def test_area_is_one_protons_with_the_silicon_satellites_and_without_the_baseline():
    peak = measured(lorentzians(PPM - 0.004, standard(0.7)) + 30 + 50 * PPM)
    assert peak.state == "sharp"
    assert peak.area == pytest.approx(0.7, rel=0.01)
    assert peak.width_hz == pytest.approx(1.2, rel=0.03)
    assert peak.ppm == pytest.approx(0.004, abs=5e-5)


def test_a_voigt_line_is_split_into_its_two_widths():
    real = sum(area * voigt_profile(PPM - at, 0.8 / 2.355 / MHZ, 0.3 / MHZ) for at, area in standard(1))
    peak = measured(real)
    assert peak.area == pytest.approx(1, rel=0.01)
    assert (peak.shape.lorentzian_hz, peak.shape.gaussian_hz) == pytest.approx((0.6, 0.8), rel=0.1)


@pytest.mark.parametrize("side", [-1, 1])
def test_a_shoulder_counts_in_the_area_and_is_found_on_its_side(side):
    peak = measured(lorentzians(PPM, standard(0.8)) + lorentzians(PPM - side * 1.3 / MHZ, standard(0.2)))
    assert peak.area == pytest.approx(1, rel=0.015)
    assert side * sum(share * offset for share, offset, _ in peak.shape.shoulders) == pytest.approx(0.26, abs=0.08)


def test_a_broadened_standard_is_named_and_does_not_lend_its_shape():
    peak = measured(lorentzians(PPM, standard(1), width_hz=6))
    assert peak.state == "broadened"
    assert peak.width_hz == pytest.approx(6, rel=0.1)
    assert peak.shape.width_hz == pytest.approx(1.2, rel=0.3)


def test_a_missing_standard_has_no_area_and_the_width_of_the_other_lines():
    peak = measured(0 * PPM)
    assert peak.state == "missing"
    assert np.isnan(peak.area)
    assert peak.shape.width_hz == pytest.approx(1.2, rel=0.3)


@pytest.mark.parametrize("split_hz", [-3.0, 2.0, 4.0])
def test_a_line_that_the_shim_has_split_is_measured_whole(split_hz):
    peak = measured(lorentzians(PPM, standard(0.6)) + lorentzians(PPM - split_hz / MHZ, standard(0.4)))
    assert (peak.state, peak.area) == ("sharp", pytest.approx(1, rel=0.02))
    assert peak.misfit < 0.03


@pytest.mark.parametrize("at_ppm", [0.02, -0.04, 0.08])
def test_a_taller_line_beside_the_one_at_zero_adds_nothing_to_it(at_ppm):
    peak = measured(lorentzians(PPM, standard(1)) + lorentzians(PPM, [(at_ppm, 25)], 1.8))
    assert (peak.ppm, peak.area) == (pytest.approx(0, abs=1e-4), pytest.approx(1, rel=0.03))
