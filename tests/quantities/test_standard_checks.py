import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.quantities.standard_checks import StandardArea, check_standard_areas
from nmrquant.spectra import Acquisition

BRUKER = Acquisition(scans=32, receiver_gain=90.5, pulse_us=10.0)


def find_flagged(areas, acquisitions=None, noises=None):
    columns = zip(areas, noises or [(1, 1)] * len(areas), acquisitions or [BRUKER] * len(areas), strict=True)
    tubes = {
        index: StandardArea(area, noise, 600.13, acquired) for index, (area, noise, acquired) in enumerate(columns)
    }
    flags = check_standard_areas(tubes)
    assert all(flag.condemns for flag in flags.values())
    return sorted(flags)


@settings(max_examples=30, derandomize=True, deadline=None)
@given(st.lists(st.floats(0.92, 1.08), min_size=5, max_size=20))
def test_only_the_half_and_the_double_dose_are_flagged(areas):
    assert find_flagged(areas) == []
    assert find_flagged([areas[0] / 2, areas[1] * 2, *areas[2:]]) == [0, 1]


@pytest.mark.parametrize(("areas", "expected"), [([1], []), ([1, 1.2], []), ([1, 2], [0, 1]), ([1, 1.05, 2], [2])])
def test_small_cohorts_are_checked(areas, expected):
    assert find_flagged(areas) == expected


def test_a_longer_pulse_or_another_probe_explains_a_smaller_area():
    salty, other_probe = Acquisition(32, 90.5, 20.0), Acquisition(32, 90.5, 10.0, probe="BBO")
    assert find_flagged([1, 1, 1, 0.5, 0.2], [BRUKER] * 3 + [salty, other_probe]) == []


def test_text_spectra_are_compared_only_where_their_noise_shows_one_scale():
    rescaled, rescaled_and_broadened = (2, 2), (1, 0.5)
    noises = [(1, 1)] * 4 + [rescaled, rescaled_and_broadened]
    assert find_flagged([1, 1.02, 0.98, 2, 2, 2], [Acquisition()] * 6, noises) == [3]
