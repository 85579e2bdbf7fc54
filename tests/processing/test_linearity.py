"""Intensities that are no longer linear, and a standard that is partly bound."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.processing import ProcessingSettings, process
from nmrquant.processing.doubts import causes, soundness
from nmrquant.processing.linearity import check_linearity
from nmrquant.processing.peaks import find_singlets
from nmrquant.processing.standard_shape import measure_standard_shape
from tests.processing import synthetic
from tests.processing.urine import NOISE, TSP_MM, tsp, urine

TOP = urine().real.max()


def transform(function, spectrum):
    return replace(spectrum, real=function(spectrum.real))


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        (lambda y: np.where(y > 0.01 * TOP, y, 0), "threshold"),
        (lambda y: np.maximum(y, 5 * NOISE), "threshold"),
        (lambda y: np.sign(y) * np.abs(y) ** 0.8, "satellites"),
        (lambda y: np.arcsinh(30 * y / TOP), "satellites"),
    ],
    ids=["zeroed", "floored", "power", "glog"],
)
def test_a_nonlinear_spectrum_is_unsound(function, expected):
    doubts = process(transform(function, urine()), ProcessingSettings(matrix="urine")).doubts
    assert soundness(doubts) == "unsound"
    assert expected in causes(doubts)


@pytest.mark.parametrize("exponent", [0.5, 2])
def test_the_noise_shows_a_power_without_a_standard(exponent):
    spectrum = synthetic.spectrum([(3, 0.1, 1)], NOISE)
    assert "kurtosis" in causes(
        check_linearity(transform(lambda y: np.sign(y) * np.abs(y) ** exponent, spectrum), None)
    )


def test_clipping_is_found_after_a_baseline_correction():
    spectrum = synthetic.spectrum([(3, 10, 2)], NOISE, size=65536)
    clipped = transform(lambda y: np.minimum(y, y.max() / 2) + 0.1 * spectrum.ppm, spectrum)
    assert "at 3.00 ppm, is clipped" in causes(check_linearity(clipped, None))
    assert not list(check_linearity(spectrum, None))


@pytest.mark.parametrize(
    "function",
    [
        lambda y: 1e-9 * y + 5,
        lambda y: np.round(y / (4 * NOISE)),
        lambda y: np.where((np.abs(urine().ppm - 5.3) < 0.8) | (np.abs(urine().ppm - 4.5) > 5), 0, y),
    ],
    ids=["rescaled", "rounded", "blanked"],
)
def test_a_linear_spectrum_passes(function):
    spectrum = transform(function, urine())
    assert not list(check_linearity(spectrum, None))


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.sampled_from([0, 0.2, 0.35, 0.5]), st.floats(25, 200), st.floats(-0.01, 0.005))
def test_the_bound_share_of_a_standard_is_measured(bound_share, foot_width_hz, foot_ppm):
    lines = np.vstack([tsp(mM=TSP_MM * (1 - bound_share)), [(foot_ppm, 9 * TSP_MM * bound_share, foot_width_hz)]])
    spectrum = synthetic.spectrum(lines, NOISE, -1, 1, 8192)
    shape = measure_standard_shape(spectrum, find_singlets(spectrum, -0.01, 0.01, NOISE)[0], NOISE)
    assert shape.foot_share == pytest.approx(bound_share, rel=0.4, abs=0.02)  # the trial widths are 1.5-fold apart
    assert shape.is_bound == shape.has_foot == (bound_share > 0)
    assert shape.satellite_ratio == pytest.approx(0.0055 / 0.953, abs=0.0015)
