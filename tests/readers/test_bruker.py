import shutil

import numpy as np
import pytest

from nmrquant.errors import DataError
from nmrquant.readers.bruker_parameters import group_delay
from nmrquant.readers.parameters import Parameters
from nmrquant.spectra import Acquisition, Fid, Spectrum
from tests.readers.writers import POINTS, SPECTRUM, SWEEP_HZ, assert_is_the_sample, bruker, fid, load, put

QUANT_FACTORS = """<Quant_Factor_Sample><Eretic><Artificial_Eretic_Position>{}</Artificial_Eretic_Position>
<Artificial_Eretic_Concentration>10</Artificial_Eretic_Concentration>
<Eretic_Calibration><Eretic_Factor>111</Eretic_Factor></Eretic_Calibration></Eretic>
<Application_Parameter><Eretic_Factor>222</Eretic_Factor></Application_Parameter></Quant_Factor_Sample>"""


@pytest.mark.parametrize("prefer", ["fid", "processed"])
@pytest.mark.parametrize("order", [0, 1])
@pytest.mark.parametrize("word", [0, 2])
def test_both_byte_orders_and_word_types_are_read(tmp_path, prefer, order, word):
    assert_is_the_sample(load(bruker(tmp_path, BYTORDA=order, BYTORDP=order, DTYPA=word, DTYPP=word), prefer))


def test_acquisition_and_stored_processing_are_read(tmp_path):
    data, sweep_ppm = load(bruker(tmp_path, DIGMOD=3), "fid"), pytest.approx(12, rel=1e-5)
    assert data.acquisition == Acquisition(32, 90.5, 11.5, 300.0, "noesygppr1d", flip_deg=90, sweep_ppm=sweep_ppm)
    assert (data.stored_phase_deg, data.stored_broadening_hz, data.zero_first_order) == ((20, -5), 0.3, True)


def test_block_padding_is_dropped(tmp_path):
    assert len(load(bruker(tmp_path, TD=1000), "fid").points) == 500


def test_float_data_described_as_integers_is_refused(tmp_path):
    put(bruker(tmp_path) / "fid", bytes(range(256)) * 32)
    with pytest.raises(DataError, match="do not belong together"):
        load(tmp_path, "fid")


def test_parameters_in_a_legacy_encoding_are_read(tmp_path):
    acqus = bruker(tmp_path) / "acqus"
    put(acqus, b"##OWNER= M\xfcller\r\n" + acqus.read_bytes().replace(b"\n", b"\r\n"))
    assert_is_the_sample(load(tmp_path, "fid"))


@pytest.mark.parametrize("changes", [{"procno": None}, {"SF": 150.9}])
def test_without_a_fitting_procs_the_axis_counts_from_the_basic_frequency(tmp_path, changes):
    data = load(bruker(tmp_path, **changes), "fid")
    assert data.carrier_ppm == pytest.approx(4.7 + 100 / 600, abs=1e-5)
    assert data.stored_phase_deg is None


def test_the_lowest_phased_processing_is_used_unless_one_is_named(tmp_path):
    bruker(tmp_path, procno=1, PH_mod=2)
    bruker(tmp_path, procno=100, OFFSET=20)
    bruker(tmp_path, procno=20)
    assert_is_the_sample(load(tmp_path))
    assert load(tmp_path / "pdata/100").ppm[-1] == 20


def test_a_magnitude_spectrum_gives_way_to_the_fid_or_is_refused(tmp_path):
    assert isinstance(load(bruker(tmp_path, PH_mod=2)), Fid)
    (tmp_path / "fid").unlink()
    with pytest.raises(DataError, match="magnitude"):
        load(tmp_path)


def test_pdata_alone_is_read_even_if_the_fid_is_preferred(tmp_path):
    shutil.copytree(bruker(tmp_path / "whole") / "pdata", tmp_path / "part/pdata")
    assert_is_the_sample(load(tmp_path / "part", "fid"))


def test_naming_the_data_file_chooses_it(tmp_path):
    assert isinstance(load(bruker(tmp_path) / "fid", "processed"), Fid)
    assert isinstance(load(tmp_path / "pdata/1/1r", "fid"), Spectrum)


def test_filter_delays_equal_those_of_nmrglue():
    from nmrglue.fileio.bruker import bruker_dsp_table

    for firmware, delays in bruker_dsp_table.items():
        for decimation, delay in delays.items():
            acqus = Parameters("acqus", {"DSPFVS": str(firmware), "DECIM": str(decimation), "GRPDLY": "-1"})
            assert group_delay(acqus) == pytest.approx(delay)


def test_sequential_acquisition_is_made_simultaneous(tmp_path):
    staggered = fid().real + 1j * fid(times=(np.arange(POINTS) + 0.5) / SWEEP_HZ).imag
    points = load(bruker(tmp_path, points=staggered, AQ_mod=2), "fid").points
    assert np.abs(points - fid())[20:].max() < 0.02 * np.abs(staggered - fid())[20:].max()


def test_a_reversed_spectrum_is_mirrored_back(tmp_path):
    assert_is_the_sample(load(bruker(tmp_path, points=fid().conj(), REVERSE="yes"), "fid"))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"points": np.zeros(POINTS)}, "every point is 0"),
        ({"points": fid() * np.nan, "DTYPA": 2}, "NaN"),
        ({"TD": 10**12, "procno": None}, "outside the limits"),
        ({"SW_h": None}, "SW is missing"),
        ({"SFO1": "abc"}, "SFO1 is 'abc'"),
        ({"NC": 5000}, "NC is '5000'"),
        ({"AQ_mod": 0}, "quadrature"),
        ({"DSPFVS": 12, "DECIM": 5}, "filter delay"),
    ],
)
def test_unusable_data_is_refused_with_its_cause(tmp_path, changes, cause):
    with pytest.raises(DataError, match=cause):
        load(bruker(tmp_path, **changes), "fid")


def test_eretic_is_announced_only_where_the_peak_is(tmp_path):
    spiked = 8 * SPECTRUM.real
    spiked[30] += 1e6  # at 10.0 ppm
    put(bruker(tmp_path) / "QuantFactorSample.xml", QUANT_FACTORS.format(10))

    def eretic(prefer):
        found = load(tmp_path, prefer).acquisition
        return found.eretic_ppm, found.eretic_mM, found.eretic_area_per_mM

    assert eretic("processed") == (None, None, 222)
    put(tmp_path / "pdata/1/1r", spiked.astype("<i4").tobytes())
    assert eretic("processed") == (10, 10, 222)
    assert eretic("fid") == (None, None, 222)


@pytest.mark.parametrize(
    ("window", "name"), [({"WDW": 2, "LB": -1.5, "GB": 0.2}, "Lorentz-to-Gauss"), ({"WDW": 3, "SSB": 0}, "sine-bell")]
)
def test_a_spectrum_with_a_distorting_window_gives_way_to_the_fid(tmp_path, window, name):
    data = load(bruker(tmp_path, **window), "processed")
    assert isinstance(data, Fid)
    assert name in data.notes[0]
    (tmp_path / "fid").unlink()
    with pytest.raises(DataError, match=name):
        load(tmp_path, "processed")
    assert isinstance(load(bruker(tmp_path, procno=2), "processed"), Spectrum)
