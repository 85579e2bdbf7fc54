import numpy as np
import pytest

from nmrquant.errors import DataError
from nmrquant.fitting.template.results import Verdict
from nmrquant.quantities.calibration import Calibration, from_eretic_peak
from nmrquant.quantities.external import Measurement, transferred
from nmrquant.quantities.scaling import ratio, scaled
from nmrquant.spectra import Acquisition, Spectrum
from tests.fitting.drawn import MHZ, lorentzians

RNG = np.random.default_rng(0)
FIRST, SECOND = RNG.normal(10, 0.3, 100_000), RNG.normal(4, 0.16, 100_000)


def detected(amount, sd):
    return Verdict(amount, amount - 1.96 * sd, amount + 1.96 * sd, 0.1, 1.0, "detected")


def test_intervals_of_a_product_and_a_ratio_match_random_draws():
    assert scaled(detected(10, 0.3), 4, 0.04)[:3] == pytest.approx(np.percentile(FIRST * SECOND, [50, 2.5, 97.5]), 0.01)
    drawn = np.percentile(1000 * FIRST / SECOND, [50, 2.5, 97.5])
    assert ratio(detected(10, 0.3), detected(4, 0.16)) == pytest.approx(drawn, rel=0.01)


def test_a_lower_bound_is_never_negative():
    assert scaled(detected(1, 0.5), 2, 0.5).lower == 0


@pytest.mark.parametrize("width_hz", [1, 6])
def test_an_eretic_peak_is_integrated_with_its_tails_and_without_the_baseline(width_hz):
    ppm = np.arange(11, 13, 0.2 / MHZ)
    spectrum = Spectrum(ppm, lorentzians(ppm, [(12.03, 50)], width_hz) + 20 * ppm, MHZ)
    assert from_eretic_peak(spectrum, 1, 12, 10).area_per_mM == pytest.approx(5 * 0.9893, rel=0.005)


def test_an_external_standard_is_refused_where_only_one_spectrum_was_divided_by_its_scans():
    standard, sample = (Measurement(Acquisition(scans=scans), MHZ, "text", False) for scans in (16, None))
    with pytest.raises(DataError, match="scans"):
        transferred(Calibration(1, 0), standard, sample)
