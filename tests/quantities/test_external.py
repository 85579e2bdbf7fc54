from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.errors import DataError
from nmrquant.quantities.calibration import Calibration
from nmrquant.quantities.corrections import WEIGHING_SD, learned
from nmrquant.quantities.external import Measurement, transferred
from nmrquant.spectra import Acquisition

FULL = Acquisition(16, 32, 10, 300, "zg", flip_deg=90, power_dB=10, power_parameter="PLW1", repetition_s=30, probe="a")
NMRML = Acquisition(16, pulse_us=10, temperature_K=300)


def moved(there, here, kind="bruker", assumed=(), stated=({}, {})):
    pair = (Measurement(each, 600, kind, True, own) for each, own in zip((there, here), stated, strict=True))
    return transferred(Calibration(1.0, 0.0), *pair, assumed)


@settings(derandomize=True, deadline=None, database=None)
@given(st.floats(0.6, 1.6), st.floats(1, 40), st.floats(5, 120), st.floats(275, 320))
def test_the_signal_is_that_of_a_coil_with_this_field_for_a_watt(coil, watts, flip_deg, kelvin):
    pulse_us = 10 / (coil * np.sqrt(watts / 10))
    here = replace(FULL, pulse_us=pulse_us, power_dB=10 * np.log10(watts), flip_deg=flip_deg, temperature_K=kelvin)
    found = moved(FULL, here)
    assert found.area_per_mM == pytest.approx(coil * np.sin(np.radians(flip_deg)) * 300 / kelvin)
    assert (found.note, found.in_doubt) == ("", False)


def test_nmrml_is_refused_until_the_user_states_what_it_lacks():
    with pytest.raises(DataError, match="gain, flip_angle.*power of two.*assume_equal"):
        moved(NMRML, NMRML, "nmrml")
    assert moved(NMRML, NMRML, "nmrml", ["gain", "flip_angle"]).area_per_mM == 1
    stated = {"receiver_gain": 32, "flip_deg": 90}, {"receiver_gain": 128, "flip_deg": 30}
    assert moved(NMRML, NMRML, "nmrml", stated=stated).area_per_mM == pytest.approx(4 * 0.5)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"power_dB": None, "power_parameter": None}, "needs the power"),
        ({"power_parameter": "PL1"}, "needs the power"),
        ({"flip_deg": None}, "flip_angle_deg"),
        ({"flip_deg": 180}, "cannot be scaled"),
        ({"receiver_gain": None}, "states its gain"),
    ],
)
def test_what_only_one_of_the_two_states_is_refused(changes, cause):
    with pytest.raises(DataError, match=cause):
        moved(FULL, replace(FULL, **changes))


def test_a_jeol_fid_and_spectrum_do_not_compare():
    with pytest.raises(DataError, match="same form"):
        transferred(Calibration(1, 0), Measurement(FULL, 400, "jeol", True), Measurement(FULL, 400, "jeol", False))


@pytest.mark.parametrize(
    ("changes", "note"),
    [
        ({"probe": "b"}, "its probe, b"),
        ({"pulse_us": 3}, "both are 90° pulses"),
        ({"repetition_s": 5, "flip_deg": 30}, "another flip angle and repetition time"),
    ],
)
def test_what_may_not_compare_is_noted(changes, note):
    assert note in moved(FULL, replace(FULL, **changes)).note


def test_a_learned_factor_is_as_unsure_as_its_spectra_disagree():
    assert learned([2, 8], [1, 4], [0.1, 0.1]) == pytest.approx((2, np.hypot(0.1 / np.sqrt(2), WEIGHING_SD)))
    assert learned([1, 4], [1, 1], [0.01, 0.01]) == pytest.approx((2, np.hypot(np.log(2), WEIGHING_SD)))


def test_the_uncertainty_grows_with_the_ratio_of_the_receiver_gains():
    equal, lower, higher = (moved(FULL, replace(FULL, receiver_gain=gain)) for gain in (32, 0.5, 2048))
    assert equal.relative_sd == pytest.approx(0.02) and equal.note == ""
    assert lower.relative_sd == higher.relative_sd == pytest.approx(np.hypot(0.02, 6 * 0.02))
    assert "receiver gain is 0.5" in lower.note


def test_another_protocol_widens_the_interval_and_another_probe_allows_no_claim():
    assert moved(FULL, replace(FULL, repetition_s=3)).relative_sd > 0.1
    assert moved(FULL, replace(FULL, probe="b")).in_doubt and moved(FULL, replace(FULL, pulse_us=30)).in_doubt
