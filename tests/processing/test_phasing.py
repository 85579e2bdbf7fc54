from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.errors import DataError
from nmrquant.processing import ProcessingSettings, process
from nmrquant.processing.transform import transform
from nmrquant.spectra import Spectrum
from tests.processing import synthetic

AUTO = ProcessingSettings(phase="auto", reference="none", baseline="none")
LINES = np.vstack([synthetic.standard(), synthetic.crowd(np.random.default_rng(1), 30)])
HUMPS = [(0.9, 150, 50), (1.3, 300, 60), (2.05, 200, 120), (1.7, 400, 400), (4, 300, 400), (7.2, 150, 250)]


def error_deg(fid, p0_deg=40, p1_deg=-25, **where):
    return synthetic.phase_error_deg(process(fid, AUTO).quality, p0_deg, p1_deg, **where)


def processed(p0_deg, with_imaginary):
    ppm, values = transform(synthetic.fid(LINES, p0_deg), 0.3, 2)
    return Spectrum(ppm, values.real, synthetic.MHZ, values.imag if with_imaginary else None)


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.floats(-180, 180), st.floats(-200, 200))
def test_any_phase_is_found_within_a_degree(p0_deg, p1_deg):
    assert error_deg(synthetic.fid(LINES, p0_deg, p1_deg), p0_deg, p1_deg) < 1


@pytest.mark.parametrize(
    ("extra", "limit_deg"),
    [([(4.7, 5000j, 8), (4.72, -3000, 20)], 1), ([(3.35, -100, 2)], 2), (HUMPS, 3)],
    ids=["distorted water", "an inverted solvent line", "protein"],
)
def test_the_phase_is_not_misled_by(extra, limit_deg):
    assert error_deg(synthetic.fid(np.vstack([LINES, extra]), 40, -25)) < limit_deg


def test_lopsided_lines_are_not_taken_for_a_phase_error():
    fid = synthetic.fid(LINES, 40, -25)
    time = np.arange(len(fid.points)) / fid.sweep_hz
    assert error_deg(replace(fid, points=fid.points * (0.7 + 0.3 * np.exp(2j * np.pi * 1.5 * time)))) < 1


@pytest.mark.parametrize("ppm", [2.0, 4.7])
def test_a_lone_line_is_phased_without_a_wild_first_order(ppm):
    quality = process(synthetic.fid(synthetic.multiplet(ppm, 9), 100), AUTO).quality
    assert synthetic.phase_error_deg(quality, 100, 0, at_ppm=[ppm]) < 1
    assert abs(quality.phase1_deg) < 30


def test_a_benchtop_spectrum_is_phased():
    lines = np.vstack([synthetic.standard(mhz=60), synthetic.crowd(np.random.default_rng(0), 20, mhz=60)])
    assert error_deg(synthetic.fid(lines, 40, -25, mhz=60, size=4096, noise=0.1)) < 3


def test_an_acquisition_without_first_order_is_trusted_until_the_lines_disagree():
    assert process(synthetic.fid(LINES, 40, 1, zero_first_order=True), AUTO).quality.phase1_deg == 0
    assert error_deg(synthetic.fid(LINES, 40, -25, zero_first_order=True)) < 1


def test_noise_alone_gets_a_warning():
    assert process(synthetic.fid([]), AUTO).quality.phase_check == "warning"


def test_automatic_phase_ignores_the_stored_one():
    assert error_deg(synthetic.fid(LINES, 40, -25, stored_phase_deg=(0, 0))) < 1


def test_stored_and_manual_phases_are_applied_and_checked():
    fid = synthetic.fid(LINES, 40, -25, stored_phase_deg=(40, -25))
    stored, manual, wrong = (process(fid, replace(AUTO, phase=phase)) for phase in ("stored", (40, -25), (50, -25)))
    assert np.array_equal(stored.spectrum.real, manual.spectrum.real)
    assert (stored.quality.phase_check, wrong.quality.phase_check) == ("pass", "warning")
    assert wrong.quality.phase_error_deg == pytest.approx(10, abs=1)


def test_a_missing_stored_phase_is_an_error():
    with pytest.raises(DataError, match="no phase is stored"):
        process(synthetic.fid(LINES), replace(AUTO, phase="stored"))


@pytest.mark.parametrize("with_imaginary", [True, False])
def test_a_phased_spectrum_is_left_alone_and_a_turned_one_is_mended(with_imaginary):
    good = processed(0, with_imaginary)
    assert np.array_equal(process(good, AUTO).spectrum.real, good.real)
    mended = process(processed(20, with_imaginary), AUTO)
    assert np.abs(mended.spectrum.real - good.real).max() < 0.01 * good.real.max()
    assert ("rebuilt" in mended.quality.notes) != with_imaginary


def test_by_default_a_processed_spectrum_that_is_a_little_off_is_checked_but_not_turned():
    turned = processed(5, with_imaginary=False)
    result = process(turned, replace(AUTO, phase=None))
    assert np.array_equal(result.spectrum.real, turned.real)
    assert result.quality.phase_check == "warning"


@pytest.mark.parametrize(
    ("area", "exclude_ppm"), [(60j, ((3.26, 3.46),)), (3000 - 1500j, ())], ids=["excluded", "dominant"]
)
def test_a_solvent_that_is_out_of_phase_changes_neither_phase_nor_baseline(area, exclude_ppm):
    chosen = ProcessingSettings(reference="none", exclude_ppm=exclude_ppm)
    clean, spoilt = (
        process(synthetic.fid(lines, 40), chosen) for lines in (LINES, np.vstack([LINES, [(3.36, area, 2)]]))
    )
    assert synthetic.phase_error_deg(spoilt.quality, 40, 0) < 1
    assert not any(doubt.condemns for doubt in spoilt.doubts)
    for window_ppm in ((0.8, 3.0), (3.7, 4.3), (6.6, 8.8)):
        assert synthetic.area(spoilt.spectrum, *window_ppm) == pytest.approx(
            synthetic.area(clean.spectrum, *window_ppm), rel=0.03, abs=1e-4 * abs(area)
        )


@settings(max_examples=5, derandomize=True, deadline=None)
@given(st.floats(-180, 180), st.floats(0, 5e-4))
def test_a_benchtop_fid_with_a_very_wide_sweep_is_phased(p0_deg, dead_time_s):
    signals = (0.9, 6, [7]), (1.5, 3, [7]), (2.45, 2, [7]), (3.7, 1, [7, 7, 7]), (7.2, 4, [8])
    lines, p1_deg = (
        np.vstack([synthetic.multiplet(*signal, mhz=60) for signal in signals]),
        360 * dead_time_s * 460 * 60,
    )
    fid = synthetic.fid(lines, p0_deg, p1_deg, mhz=60, sweep_ppm=460)
    assert error_deg(fid, p0_deg, p1_deg, at_ppm=(1, 7), sweep_ppm=460) < 3
