"""The 2D readers, against files that nmrglue writes and the axes that it reads from them."""

import nmrglue as ng
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.errors import DataError
from nmrquant.readers.planes import (
    Composition,
    find_planes,
    parse_sequence,
    plane_fingerprint,
    read_peak_list,
    read_plane,
    read_sequence,
)
from tests.picking.files import universal, write_bruker, write_pipe, write_ucsf

VALUES = np.random.default_rng(0).integers(-(10**6), 10**6, (48, 80)).astype(np.float32)
WRITERS = {"a.ft2": write_pipe, "a.ucsf": write_ucsf}


def shifts(plane):
    return [axis.ppm(np.arange(size)) for axis, size in zip(plane.axes, plane.values.shape, strict=True)]


@pytest.mark.filterwarnings("ignore:Bad file size")  # nmrglue does not count the padding of its own tiles
@pytest.mark.parametrize("transposed", [False, True])
@pytest.mark.parametrize(("name", "module"), [("a.ft2", ng.pipe), ("a.ucsf", ng.sparky)])
def test_rows_are_f1_however_the_file_is_stored(tmp_path, name, module, transposed):
    path = WRITERS[name](tmp_path / name, VALUES, transposed=transposed)
    plane = read_plane(path)
    header, stored = module.read(str(path))
    assert stored.shape == (VALUES.T if transposed else VALUES).shape
    expected = [module.make_uc(header, stored, axis).ppm_scale() for axis in ((1, 0) if transposed else (0, 1))]
    assert np.array_equal(plane.values, VALUES) and plane.transposed == transposed
    assert np.concatenate(shifts(plane)) == pytest.approx(np.concatenate(expected), abs=1e-4)
    assert [axis.nucleus for axis in plane.axes] == ["15N", "1H"]


@pytest.mark.parametrize("complex_axes", [(0,), (1,), (0, 1)])
def test_imaginary_parts_of_a_pipe_file_are_left_out(tmp_path, complex_axes):
    axes, data = universal(VALUES.shape), VALUES
    if 0 in complex_axes:
        data = np.stack([data, -data], axis=1).reshape(-1, data.shape[1])
        axes[0] |= {"complex": True, "size": len(data) if 1 in complex_axes else len(VALUES)}
    if 1 in complex_axes:
        data = (data + 2j * data).astype(np.complex64)
        axes[1]["complex"] = True
    ng.pipe.write(str(tmp_path / "a.ft2"), ng.pipe.create_dic(axes), data)
    assert np.array_equal(read_plane(tmp_path / "a.ft2").values, VALUES)


def test_a_pipe_file_from_the_other_byte_order_reads_the_same(tmp_path):
    path = write_pipe(tmp_path / "a.ft2", VALUES)
    path.write_bytes(np.fromfile(path, "f4").byteswap().tobytes())
    assert np.array_equal(read_plane(path).values, VALUES)


@pytest.mark.filterwarnings("ignore:Bad file size")
@pytest.mark.parametrize(("name", "title"), [("a.ft2", 4 * 297), ("a.ucsf", 49)])
def test_an_accented_title_is_read(tmp_path, name, title):
    path = WRITERS[name](tmp_path / name, VALUES)
    content = path.read_bytes()
    path.write_bytes(content[:title] + "25 °C".encode("latin-1") + content[title + 5 :])
    assert np.array_equal(read_plane(path).values, VALUES)


def test_a_cut_pipe_file_is_refused(tmp_path):
    path = write_pipe(tmp_path / "a.ft2", VALUES)
    path.write_bytes(path.read_bytes()[:-400])
    with pytest.raises(DataError, match="a.ft2: is cut"):
        read_plane(path)


@pytest.mark.parametrize("order", "<>")
def test_bruker_tiles_and_scale_are_undone(tmp_path, order):
    file = write_bruker(tmp_path / "protein/10/pdata/1", VALUES, order)
    plane = read_plane(tmp_path / "protein")
    assert np.array_equal(plane.values, VALUES * 4)
    assert np.array_equal(plane.values, ng.bruker.read_pdata(str(file.parent), read_acqus=False)[1])
    assert [each[end] for each in shifts(plane) for end in (0, -1)] == pytest.approx([80, 80 - 47, 10, 10 - 79 / 8])
    assert [axis.nucleus for axis in plane.axes] == ["13C", "1H"]


@pytest.mark.parametrize(("mhz", "label", "nucleus"), [(150.9, "Y", "13C"), (600, "HA", "1H"), (600, "F1", "")])
def test_the_nucleus_comes_from_the_frequencies_before_the_label(tmp_path, mhz, label, nucleus):
    path = write_pipe(tmp_path / "a.ft2", VALUES, obs=mhz, label=label)
    assert read_plane(path).axes[0].nucleus == nucleus


@pytest.mark.parametrize("name", ["acbp", "ddx4", "peakfit_cest"])
def test_real_planes_have_the_axes_that_nmrglue_reads(repository, name):
    path = repository.parent / "shared/data/hsqc" / name / "spectrum.ft2"
    if not path.exists():
        pytest.skip("needs the shared data")
    plane, (header, stored) = read_plane(path), ng.pipe.read(str(path))
    expected = [ng.pipe.make_uc(header, stored, axis).ppm_scale() for axis in ((1, 0) if name == "acbp" else (0, 1))]
    assert np.concatenate(shifts(plane)) == pytest.approx(np.concatenate(expected), abs=1e-4)
    assert [axis.nucleus for axis in plane.axes] == ["15N", "1H"]


@pytest.mark.parametrize(
    ("word", "value", "message"),
    [(9, 1, "is a 1D spectrum"), (9, 3, "has 3 dimensions"), (222, 0, "not Fourier transformed"), (600, np.nan, "NaN")],
)
def test_a_pipe_file_that_is_no_processed_plane_is_explained(tmp_path, word, value, message):
    path = write_pipe(tmp_path / "a.ft2", VALUES)
    words = np.fromfile(path, "f4")
    words[word] = value
    words.tofile(path)
    with pytest.raises(DataError, match=f"a.ft2.*{message}"):
        read_plane(path)


@pytest.mark.parametrize(
    ("file", "message"), [("1r", "is a 1D"), ("3rrr", "3 dimensions"), ("ser", "xfb"), ("2rr", "proc2s: is missing")]
)
def test_a_bruker_folder_without_a_whole_plane_is_explained(tmp_path, file, message):
    (tmp_path / file).write_bytes(bytes(64))
    for path in (tmp_path, tmp_path / file):
        with pytest.raises(DataError, match=message):
            read_plane(path)


@pytest.fixture(scope="module")
def whole_files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("planes")
    return {folder / name: write(folder / name, VALUES).read_bytes() for name, write in WRITERS.items()}


@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.integers(0, 1), st.integers(0, 250), st.binary(min_size=4, max_size=4), st.none() | st.integers(0, 4000))
def test_a_damaged_file_is_read_or_explained(whole_files, which, word, junk, length):
    path, content = list(whole_files.items())[which]
    path.write_bytes((content[: 4 * word] + junk + content[4 * word + 4 :])[:length])
    try:
        assert np.isfinite(np.concatenate(shifts(read_plane(path)))).all()
    except DataError as error:
        assert str(path) in str(error)


def test_planes_are_named_by_as_much_of_their_path_as_sets_them_apart(tmp_path):
    for name in ("apo/test.ft2", "bound/test.ft2", "own.ucsf", "run/10/pdata/1/2rr", "run/10/pdata/2/2rr", "notes.txt"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    assert set(find_planes([tmp_path, tmp_path / "*.ucsf"])) == {"apo_test", "bound_test", "own", "run_10", "run_10_2"}
    with pytest.raises(DataError, match="holds 5 2D spectra"):
        read_plane(tmp_path)


def test_the_fingerprint_of_a_2rr_covers_its_parameters(tmp_path):
    file = write_bruker(tmp_path, VALUES)
    before = plane_fingerprint(file)
    (tmp_path / "procs").write_text((tmp_path / "procs").read_text().replace("OFFSET= 10", "OFFSET= 11"))
    assert plane_fingerprint(file) != before


@pytest.mark.parametrize(
    "text",
    [
        "label,F2_ppm,F1_ppm\nA3,8.5,121.5\n",
        "f1_ppm;f2_ppm\r\n121,5;8,5\r\n",
        "f1_ppm  f2_ppm\n121.5  8.5",
        "  Assignment   w1   w2   Data Height\n\n  A3N-H  121.5  8.5  1e6\n",
        "  Assignment   w1   w2\n\n  A3H-N  8.5  121.5\n",
        "REMARK made by hand\nVARS INDEX X_PPM Y_PPM\nFORMAT %5d %8.3f %8.3f\n\n 1 8.5 121.5\n",
    ],
)
def test_peak_lists_give_f1_and_f2(tmp_path, text):
    (tmp_path / "list").write_text(text)
    plane = read_plane(write_pipe(tmp_path / "a.ft2", VALUES))
    assert read_peak_list(tmp_path / "list").on(plane) == ((121.5, 8.5),)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("121.5,8.5\n", "is not a peak list"),
        ("f1_ppm,f2_ppm\n", "lists no peaks"),
        ("f1_ppm,f2_ppm\n121.5,8.5\n120\n", "line 3: f2_ppm"),
        ("Assignment w1 w2 w3\n? 1 2 3\n", "3D"),
    ],
)
def test_a_bad_peak_list_is_explained(tmp_path, text, message):
    (tmp_path / "list").write_text(text)
    with pytest.raises(DataError, match=message):
        read_peak_list(tmp_path / "list")


@pytest.mark.parametrize(
    "text",
    [
        "MQPWNRG",
        ">sp|P1|A protein, GLY-rich\r\nmqpw\r\nnrg*\r\n",
        "  1 MQPWN RG\n",
        "Met-Gln-Pro-Trp-Asn-Arg-Gly",
        "# for CYANA\nMET 1\nGLN 2\nPRO 3\nTRP 4\nASN 5\nARG 6\nGLY 7\n",
        ">A\nMQPWNRG\n>B, the other half of the dimer\nMQPWNRG\n",
    ],
)
def test_a_sequence_gives_an_amide_for_all_but_the_first_and_prolines_and_an_indole_for_tryptophans(tmp_path, text):
    (tmp_path / "a.fasta").write_text(text, "utf-16", newline="")
    assert read_sequence(tmp_path / "a.fasta") == Composition(nh_groups=5 + 1, nh2_groups=2, arginines=1)


def test_different_chains_add_up_and_each_has_its_own_first_residue():
    assert parse_sequence(">A\nPGGN\n>B\nQKK\n", "two") == Composition(3 + 2, 2, 0)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no residue"),
        ("protein.fasta", "'O' at residue 3"),
        ("MET GLN ALY GLY", "'ALY' is not"),
        ("ATGCAGATTTTCGTGAAAACC", "DNA"),
        ("My sample\n>A\nMQG", "text above"),
    ],
)
def test_a_bad_sequence_is_explained(text, message):
    with pytest.raises(DataError, match=f"mine: .*{message}"):
        parse_sequence(text, "mine")


@settings(derandomize=True, deadline=None)
@given(st.text("ACDEFGHIKLMNPQRSTVWYXalgy >*-1\n#é", max_size=30))
def test_any_text_is_counted_or_explained(text):
    try:
        assert 0 < parse_sequence(text, "mine").nh_groups <= 2 * len(text)
    except DataError as error:
        assert str(error).startswith("mine: ")
