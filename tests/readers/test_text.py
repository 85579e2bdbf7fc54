import gzip

import numpy as np
import pytest

from nmrquant.errors import DataError
from nmrquant.readers import discover, read
from tests.readers.writers import DESCENDING_PPM, MHZ, SPECTRUM, assert_is_the_sample, joined, load, put, text_rows

ROWS = [["ppm", "007", "Müller b"], *text_rows(1, 2)]
CLEAN = joined(ROWS)
ACROSS = [list(row) for row in zip(*ROWS, strict=True)]

MATRICES = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16": joined(ROWS, "\t").encode("utf-16"),
    "latin-1": CLEAN.encode("latin-1"),
    "carriage returns": CLEAN.replace("\n", "\r"),
    "decimal commas": joined(ROWS, ";").replace(".", ","),
    "quoted decimal commas": joined([f'"{cell}"'.replace(".", ",") for cell in row] for row in ROWS),
    "title and blank rows": "Study 12, urine\n\n" + CLEAN.replace("\n", "\n,,\n", 3) + "\n\n",
    "trailing separators": CLEAN.replace("\n", ",,\n"),
    "empty first column": joined(["", *row] for row in ROWS),
    "blanks": joined([["PPM", "007", '"Müller b"'], *ROWS[1:]], "   "),
    "row of units": joined([ROWS[0], ["ppm", "a.u.", "a.u."], *ROWS[1:]]),
    "commented header": "# " + CLEAN,
    "ascending": joined([ROWS[0], *ROWS[:0:-1]]),
    "unnamed axis": CLEAN.removeprefix("ppm"),
    "row numbers": joined([str(index or ""), *row] for index, row in enumerate(ROWS)),
    "row numbers of R": joined([ROWS[0], *([f'"{index}"', *row] for index, row in enumerate(ROWS[1:], 1))], "\t"),
    "across": joined(ACROSS),
    "across with a title and decimal commas": "Study;;\n" + joined(ACROSS, ";").replace(".", ","),
    "across with a group": joined(
        [row[0], group, *row[1:]] for row, group in zip(ACROSS, ["group", "a", "b"], strict=True)
    ),
    "across from R": joined([ACROSS[0][1:], *ACROSS[1:]], "\t"),
}


@pytest.mark.parametrize("variant", MATRICES)
def test_a_matrix_is_read_however_it_was_saved(tmp_path, variant):
    sources = discover([put(tmp_path / "m.csv", MATRICES[variant])]).sources
    assert [source.name for source in sources] == ["007", "Müller b"]
    for scale, source in enumerate(sources, 1):
        assert_is_the_sample(read(source, MHZ), scale)


SINGLES = {
    "bare": joined(text_rows(1), " "),
    "generic headings": joined([["Chemical shift", "Intensity"], *text_rows(1)]),
    "real and imaginary": joined([["ppm", "Real", "Imaginary"], *text_rows(1, 5)]),
    "hz beside ppm": joined(
        [["Frequency(Hz)", "ppm", "Intensity"], *([str(float(x) * MHZ), x, y] for x, y in text_rows(1))]
    ),
    "convbin2asc": "Urine\n" + joined([str(n), y, str(float(x) * MHZ), x] for n, (x, y) in enumerate(text_rows(1), 1)),
    "totxt": f"# LEFT = 10.7 ppm. RIGHT = {DESCENDING_PPM[-1]} ppm.\n# SIZE = 512\n"
    + joined([y] for _, y in text_rows(1)),
}


@pytest.mark.parametrize("variant", SINGLES)
def test_a_single_spectrum_is_named_after_its_file(tmp_path, variant):
    (source,) = discover([put(tmp_path / "day 1.txt.gz", gzip.compress(SINGLES[variant].encode()))]).sources
    assert source.name == "day 1"
    assert_is_the_sample(read(source, MHZ))


@pytest.mark.parametrize("corner", ["ppm", ""])
@pytest.mark.parametrize("names", [[str(n) for n in range(1, 21)], [f"1.{n:02}" for n in range(1, 21)]])
def test_numbers_as_sample_names_are_not_taken_for_an_axis(tmp_path, names, corner):
    sources = discover([put(tmp_path / "m.csv", joined([[corner, *names], *text_rows(*range(1, 21))]))]).sources
    assert [source.name for source in sources] == names
    assert_is_the_sample(read(sources[-1], MHZ), 20)


def test_a_matrix_is_parsed_once_for_all_its_columns(tmp_path, monkeypatch):
    calls, loadtxt = [], np.loadtxt
    monkeypatch.setattr(np, "loadtxt", lambda *args, **options: calls.append(1) or loadtxt(*args, **options))
    for source in discover([put(tmp_path / "m.csv", CLEAN)]).sources:
        read(source, MHZ)
    assert len(calls) == 1


@pytest.mark.parametrize("missing", ["", "nan", "NA"])
def test_spectra_of_unequal_sweep_share_a_table(tmp_path, missing):
    rows = [row if 10 < index < 500 else [*row[:2], missing] for index, row in enumerate(ROWS[1:])]
    whole, part = (read(s, MHZ) for s in discover([put(tmp_path / "m.csv", joined([ROWS[0], *rows]))]).sources)
    assert_is_the_sample(whole)
    np.testing.assert_allclose(part.real, 2 * SPECTRUM.real[499:10:-1], atol=0.01)


def test_a_region_that_was_cut_out_is_marked(tmp_path):
    data = load(put(tmp_path / "s.csv", joined(text_rows(1)[:240] + text_rows(1)[270:])), mhz=MHZ)
    np.testing.assert_allclose(data.missing_ppm, [DESCENDING_PPM[[270, 239]]], atol=1e-6)
    np.testing.assert_allclose(data.real[::-1][270:], SPECTRUM.real[270:], atol=20)


def test_an_axis_rounded_until_values_repeat_is_restored(tmp_path):
    ppm = np.linspace(9.9, 10.1, 3000)
    data = load(put(tmp_path / "s.csv", joined([f"{x:.6g}", f"{x}"] for x in ppm)), mhz=MHZ)
    np.testing.assert_allclose(data.ppm, ppm, atol=2e-6)


def edited(index, row):
    return joined([["ppm", "s"], *text_rows(1)[:index], row, *text_rows(1)[index + 1 :]])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (edited(100, ["8.35625", "nan"]), "8.35625 ppm is missing"),
        (edited(100, ["8.35625", "#REF!"]), "line 102: '#REF!'"),
        (edited(0, ["10.7", "#REF!"]), "line 2: '#REF!'"),
        (edited(1, ["10.676562", "#REF!"]), "line 3: '#REF!'"),
        (edited(0, ["#REF!", "7.5"]), "line 2: '#REF!'"),
        (edited(0, ["NA", "7.5"]), "ppm values are missing"),
        (edited(0, ["", "7.5"]), "ppm values are missing"),
        (joined([["ppm", "s"], *([x, f"({y})"] for x, y in text_rows(1))]), "line 2: .* not a plain number"),
        ("# LEFT = 10.7 ppm. RIGHT = -1.3 ppm.\n", "no numbers"),
        ("# LEFT = . ppm. RIGHT = -1.3 ppm.\n1\n2\n", "without a table"),
        (edited(100, ["8.35625"]), "line 102 has 1 cells"),
        (edited(100, ["1.0", "5"]), "out of order"),
        (edited(100, ["", "5"]), "ppm values are missing"),
        (joined([x, "0"] for x, _ in text_rows(1)), "every point is 0"),
        (joined([["ppm", "s"], *([x, "nan"] for x, _ in text_rows(1))]), "NaN"),
        (joined([str(n), str(n % 7)] for n in range(2000)), "not in ppm"),
        (joined([["time (s)", "s"], *text_rows(1)]), "not in ppm"),
        (joined([["ppm", "a", "b", "c"], *text_rows(1, 2)]), "cells where 4"),
        (joined([["ppm", "a", "b"], *text_rows(1, 2, 3, 4)]), "header"),
        (CLEAN.replace(".", ","), "decimal comma"),
    ],
    ids=lambda value: value if len(value) < 40 else "",
)
def test_a_bad_table_is_refused_with_its_cause(tmp_path, text, cause):
    with pytest.raises(DataError, match=cause):
        load(put(tmp_path / "s.csv", text), mhz=MHZ)


def test_text_needs_the_frequency_from_the_config(tmp_path):
    with pytest.raises(DataError, match="input.mhz"):
        load(put(tmp_path / "s.csv", joined(text_rows(1))))


@pytest.mark.parametrize(
    "title", ["Urine, patient 7, day 2, 300 K", "a,b,c,d", "TSP at 0 ppm, 1.5, 2.5, 3.5\n7, 1, 2, 3"]
)
@pytest.mark.parametrize("separator", [", ", "\t"])
def test_any_title_may_stand_above_topspins_ascii_export(tmp_path, title, separator):
    pairs = enumerate(zip(DESCENDING_PPM, SPECTRUM.real, strict=True), 1)
    rows = [f"{index}, {real:.3f}, {ppm * MHZ:.3f}, {ppm:.7f}" for index, (ppm, real) in pairs]
    (source,) = discover([put(tmp_path / "urine.txt", "\n".join([title, *rows]).replace(", ", separator))]).sources
    assert source.name == "urine"
    assert_is_the_sample(read(source, MHZ))
