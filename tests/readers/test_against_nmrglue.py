"""Files that nmrglue writes, and files that nmrglue 0.12 misreads. Only our own values are asserted."""

import shutil
import subprocess
import sys

import nmrglue
import numpy as np
import pytest

from nmrquant.errors import DataError
from nmrquant.processing.transform import transform
from tests.readers import writers
from tests.readers.writers import CARRIER_PPM, DESCENDING_PPM, MHZ, SWEEP_HZ, assert_is_the_sample, bruker, load, put


def test_it_is_not_imported_until_it_is_needed():
    code = "import sys, nmrquant.readers, nmrquant.processing.transform; sys.exit('nmrglue' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_an_nmrpipe_file_that_it_wrote_is_read_on_its_axis(tmp_path):
    described = nmrglue.fileiobase.create_blank_udic(1)
    described[0] |= {"size": 512, "complex": False, "sw": SWEEP_HZ, "obs": MHZ, "car": CARRIER_PPM * MHZ}
    described[0] |= {"time": False, "freq": True, "label": "1H"}
    nmrglue.pipe.write(str(tmp_path / "s.ft1"), nmrglue.pipe.create_dic(described), writers.SPECTRUM.real.astype("f4"))
    assert_is_the_sample(load(tmp_path))


def test_an_nmrpipe_title_in_latin_1_is_read(tmp_path):
    content = bytearray(writers.nmrpipe(tmp_path / "s.ft1").read_bytes())
    content[1188:1194] = "Müller".encode("latin-1")
    assert_is_the_sample(load(put(tmp_path / "s.ft1", bytes(content))))


def test_a_truncated_bruker_spectrum_is_refused(tmp_path):
    file = bruker(tmp_path) / "pdata/1/1r"
    put(file, file.read_bytes()[:1000])
    (tmp_path / "fid").unlink()
    with pytest.raises(DataError, match="is cut"):
        load(tmp_path)


def test_a_fractional_delay_of_brukers_filter_leaves_no_phase_ramp(tmp_path):
    points = writers.fid(delay=20.5)
    ppm, spectrum = transform(load(bruker(tmp_path, points=points, GRPDLY=20.5), "fid"), 0, 8)
    peaks = [spectrum[np.abs(ppm - line).argmin()] for line in writers.LINES]
    assert abs(np.angle(peaks[0] / peaks[1], deg=True)) < 10


def test_a_varian_axis_comes_from_its_parameters(tmp_path):
    folder = writers.varian(tmp_path)
    assert_is_the_sample(load(folder))


def test_a_jcamp_axis_in_hz_is_converted_to_ppm(tmp_path):
    file = put(tmp_path / "s.dx", writers.jcamp_xydata("HZ", DESCENDING_PPM * MHZ, form="AFFN"))
    assert_is_the_sample(load(file))


def test_spinsolve_data_are_read_inside_a_zip(tmp_path):
    archive = shutil.make_archive(tmp_path / "upload", "zip", writers.spinsolve(tmp_path / "s"))
    assert_is_the_sample(load(archive))
