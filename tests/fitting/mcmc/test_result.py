import numpy as np
import pytest
from scipy.special import ndtri

from nmrquant.fitting.mcmc.result import sampled_verdict, with_doubts
from nmrquant.fitting.template.results import Verdict

DRAWS = 10 + 0.3 * ndtri(np.linspace(0.0001, 0.9999, 5000))
FAST = Verdict(10.5, 5.0, 20.0, 1.0, 0.99, "detected")


def verdict(fast, mode=10.5):
    return with_doubts(sampled_verdict(DRAWS, mode, fast, [fast]), fast, template_sd=0.04)


def test_a_sure_compound_has_the_samplers_median_and_its_interval_with_the_template_error():
    assert verdict(FAST)[:3] == pytest.approx((10, 10 - 1.96 * 0.5, 10 + 1.96 * 0.5), abs=0.01)
    assert verdict(FAST)[3:] == FAST[3:]


def test_possible_absence_takes_the_interval_to_zero_and_likely_absence_lowers_the_estimate():
    assert verdict(FAST._replace(probability=0.9))[:2] == pytest.approx((10, 0))
    doubtful = verdict(FAST._replace(probability=0.2))
    assert (doubtful.amount, doubtful.status) == (pytest.approx(4), "ambiguous")


@pytest.mark.parametrize(("fast", "mode"), [(FAST._replace(status="ambiguous"), 10.5), (FAST, 25.0)])
def test_an_alternative_assignment_is_ambiguous_and_keeps_the_fast_fits_interval(fast, mode):
    found = verdict(fast, mode)
    assert (found.lower, found.upper, found.status) == (5.0, 20.0, "ambiguous")


def test_the_samplers_median_decides_whether_the_limit_is_reached():
    assert verdict(FAST._replace(lod=10.2)).status == "below_lod"
