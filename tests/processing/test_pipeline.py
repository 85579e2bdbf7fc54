from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.errors import DataError
from nmrquant.processing import ProcessingSettings, process, resample
from nmrquant.readers import discover, read
from nmrquant.spectra import Fid, Spectrum
from tests.processing import synthetic

DATA = Path(__file__).parents[3] / "shared" / "data"
LINES = np.vstack([synthetic.standard(), synthetic.metabolites(0.016)])
DEFAULT = ProcessingSettings()
needs_data = pytest.mark.skipif(not DATA.exists(), reason="the public data sets are not beside the repository")


def real_data(folder, prefer="fid"):
    return read(discover([DATA / folder], prefer=prefer).sources[0])


def test_a_good_fid_passes_every_check_repeatably_and_is_left_untouched():
    fid = synthetic.fid(LINES, 70, 20)
    before = fid.points.copy()
    first, second = process(fid, DEFAULT), process(fid, DEFAULT)
    assert (first.quality.status, first.quality.notes, first.reference) == ("pass", "", "TSP")
    assert first.quality.linewidth_hz == pytest.approx(0.8 + 0.3, abs=0.05)
    assert np.array_equal(first.spectrum.real, second.spectrum.real)
    assert np.array_equal(fid.points, before)


@pytest.mark.parametrize(
    ("check", "spectrum"),
    [
        ("linewidth_check", synthetic.spectrum(LINES * [1, 1, 3], 0.3)),
        ("signal_to_noise_check", synthetic.spectrum(LINES, 50)),
        ("baseline_check", synthetic.spectrum(np.vstack([LINES, [(6, -3, 60)]]), 0.3)),
        ("water_check", synthetic.spectrum(np.vstack([LINES, [(4.7, 100, 5)]]), 0.3)),
    ],
)
def test_each_fault_trips_its_check(check, spectrum):
    quality = process(spectrum, DEFAULT).quality
    assert (getattr(quality, check), quality.status) == ("warning", "warning")
    assert quality.notes


def test_large_water_alone_casts_no_doubt_on_the_values():
    processed = process(synthetic.spectrum(np.vstack([LINES, [(4.7, 100, 5)]]), 0.3), DEFAULT)
    assert processed.quality.water_check == "warning"
    assert not [doubt for doubt in processed.doubts if "water" in doubt.cause]


def test_stored_broadening_is_used_or_its_absence_reported():
    chosen = ProcessingSettings(broadening_hz="stored")
    fid = synthetic.fid(LINES, stored_broadening_hz=1.0)
    assert process(fid, chosen).quality.linewidth_hz == pytest.approx(1.8, abs=0.05)
    with pytest.raises(DataError, match="no line broadening is stored"):
        process(replace(fid, stored_broadening_hz=None), chosen)


@pytest.mark.parametrize(
    ("points", "cause"), [(np.zeros(512), "no signal"), (np.full(512, np.nan), "NaN"), (np.arange(3.0), "too few")]
)
def test_data_without_signal_is_refused(points, cause):
    with pytest.raises(DataError, match=cause):
        process(Fid(points + 0j, 6000, 600, 4.7), DEFAULT)


@pytest.mark.filterwarnings("error::RuntimeWarning:nmrquant")
@settings(max_examples=60, derandomize=True, deadline=None)
@given(
    size=st.integers(16, 3000),
    low_ppm=st.floats(-20, 8),
    span_ppm=st.floats(0.05, 60),
    mhz=st.sampled_from([43.0, 600.0, 1200.0]),
    noise=st.sampled_from([0, 1e-3, 10]),
    scale=st.sampled_from([1e-12, -1, 1e15]),
    baseline=st.sampled_from(["auto", "linear", "arpls", "snip"]),
    everything=st.booleans(),
)
def test_any_window_and_resolution_gives_finite_numbers(
    size, low_ppm, span_ppm, mhz, noise, scale, baseline, everything
):
    spectrum = synthetic.spectrum(LINES, noise, low_ppm, low_ppm + span_ppm, size, mhz)
    chosen = ProcessingSettings(phase="auto", baseline=baseline, remove_water=everything)
    chosen = replace(chosen, target_linewidth_hz=1.0 if everything else None)
    result = process(Spectrum(spectrum.ppm, spectrum.real * scale, mhz), chosen)
    assert np.isfinite(result.spectrum.real).all()
    assert result.noise > 0


@needs_data
@pytest.mark.parametrize("folder", ["urine700/spectra/ADG10003u_007", "plasma600/spectra/plasma_cpmg"])
def test_stored_processing_reproduces_the_vendors_spectrum(folder):
    chosen = ProcessingSettings(phase="stored", broadening_hz="stored", reference="none")
    ours, theirs = (process(real_data(folder, prefer), chosen).spectrum for prefer in ("fid", "processed"))
    inside = (theirs.ppm > -0.5) & (theirs.ppm < 4.4)
    # The vendor stores its axis to 0.00001 ppm, which is 1% of a narrow line's height on its flank.
    assert np.abs(resample(ours, theirs.ppm) - theirs.real)[inside].max() < 0.01 * theirs.real[inside].max()


@needs_data
@pytest.mark.parametrize(
    ("folder", "reference"),
    [
        ("urine600/spectra/devset_0010", "TSP"),
        ("medium600/spectra/day12", "DSS"),
        ("acidic600/spectra/aa8_0.2mM", "DSS"),
        ("plasma600/spectra/plasma_noesy", "glucose"),
    ],
)
def test_real_samples_get_their_reference_and_the_laboratorys_aliphatic_phase(folder, reference):
    fid = real_data(folder)
    result = process(fid, DEFAULT)
    assert result.reference == reference
    assert synthetic.phase_error_deg(result.quality, *fid.stored_phase_deg, [2.5], fid.sweep_hz / fid.mhz) < 2
