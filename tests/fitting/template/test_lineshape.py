import numpy as np
import pytest
from scipy.special import voigt_profile

from nmrquant.fitting.template.lineshape import LineShape

HZ = np.arange(-200, 200, 0.02)
SD_PER_WIDTH = 1 / np.sqrt(8 * np.log(2))


def voigt(lorentzian_hz, gaussian_hz, at_hz=0.0):
    return voigt_profile(HZ - at_hz, gaussian_hz * SD_PER_WIDTH, lorentzian_hz / 2)


@pytest.mark.parametrize(("lorentzian", "gaussian"), [(1.0, 0.0), (0.7, 0.7), (0.4, 2.0)])
def test_width_follows_the_formula_of_olivero_and_longbothum(lorentzian, gaussian):
    expected = 0.5346 * lorentzian + np.sqrt(0.2166 * lorentzian**2 + gaussian**2)
    assert LineShape(lorentzian, gaussian).width_hz == pytest.approx(expected, rel=0.01)


def test_blurring_a_lorentzian_gives_the_voigt_profile():
    assert LineShape(1.0, 0.8).blur(voigt(1.0, 0), 0.02) == pytest.approx(voigt(1.0, 0.8), abs=1e-4)


def test_a_shoulder_takes_its_share_on_its_side_and_the_top_stays_in_place():
    shape = LineShape(1.0, 0.5, ((0.2, 1.5, 1.0),))
    blurred = shape.blur(voigt(1.0, 0), 0.02)
    expected = 0.8 * voigt(1.0, 0.5, -shape.top_hz) + 0.2 * voigt(1.0, 1.0, 1.5 - shape.top_hz)
    assert blurred == pytest.approx(expected, abs=1e-4)
    assert HZ[blurred.argmax()] == pytest.approx(0, abs=0.02)
