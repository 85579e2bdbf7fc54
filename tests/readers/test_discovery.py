import gzip
import zipfile

import pytest

from nmrquant.errors import ConfigError, DataError
from nmrquant.readers import discover, read
from tests.readers import writers
from tests.readers.writers import assert_is_the_sample, bruker, joined, put, text_rows


def names(*paths, **options):
    return [source.name for source in discover(paths, **options).sources]


def test_other_data_is_passed_over_with_its_reason(tmp_path):
    bruker(tmp_path / "a/10")
    bruker(tmp_path / "a/11", PARMODE=1, PULPROG="<jresgpprqf>")
    bruker(tmp_path / "a/12", NUC1="<13C>")
    bruker(tmp_path / "a/98888")
    put(tmp_path / "a/13/acqu", "")
    bruker(tmp_path / "QuantRefC-1/10")
    writers.varian(tmp_path / "array.fid", arraydim=16)
    writers.jeol(tmp_path / "carbon.jdf", X_DOMAIN="Carbon13")
    writers.nmrpipe(tmp_path / "hsqc.ft2", dimensions=2)
    put(tmp_path / "infrared.jdx", writers.jcamp_xydata().replace("NMR SPECTRUM", "INFRARED SPECTRUM"))
    put(tmp_path / "results/preprocess.h5", "")
    put(tmp_path / "results/spectra.csv", joined(text_rows(1)))
    put(tmp_path / "sheet.csv", joined([["sample", "dilution"], *([str(n), "1.1"] for n in range(2000))]))
    put(tmp_path / "__MACOSX/a/10/._acqus", "")
    put(tmp_path / "._b.jdx", b"\0\5")
    put(tmp_path / "photo.png", b"\0")
    sources, skipped = discover([tmp_path])
    assert [source.name for source in sources] == ["a"]
    reasons = {path.relative_to(tmp_path).as_posix(): reason for path, reason in skipped}
    expected = {
        "a/11": "J-resolved",
        "a/12": "13C",
        "a/13": "not run",
        "a/98888": "calibration",
        "QuantRefC-1/10": "calibration",
        "array.fid": "arrayed",
        "carbon.jdf": "Carbon13",
        "hsqc.ft2": "2D",
        "infrared.jdx": "without an NMR",
        "results": "results",
        "sheet.csv": "table",
    }
    assert reasons.keys() == expected.keys()
    assert all(word in reasons[path] for path, word in expected.items())


def test_a_stray_file_does_not_hide_the_folders_beside_it(tmp_path):
    put(tmp_path / "acqu", "")
    put(tmp_path / "study/preprocess.h5", "")
    bruker(tmp_path / "study/a/10")
    assert names(tmp_path) == ["a"]


def test_our_own_bins_are_not_taken_for_spectra(tmp_path):
    bruker(tmp_path / "a")
    put(tmp_path / "bins.csv", joined([["ppm_low", "ppm_high", "b"], *text_rows(1, 2)]))
    assert names(tmp_path) == ["a"]


def test_several_experiments_in_a_folder_are_numbered_in_order(tmp_path):
    for folder in ("run/100", "run/20", "single/10", "ünï"):
        bruker(tmp_path / folder)
    assert names(tmp_path) == ["run_20", "run_100", "single", "ünï"]


@pytest.fixture
def plasma(tmp_path):
    for sample in "ab":
        bruker(tmp_path / sample / "10")
        bruker(tmp_path / sample / "11", PULPROG="<cpmgpr1d>")
    return tmp_path


def test_noesy_and_cpmg_are_never_pooled_unasked(plasma):
    for paths in ([plasma], [plasma / "a/10", plasma / "b/11"]):
        with pytest.raises(ConfigError, match="cpmgpr1d.*input.pulse_program"):
            discover(paths)
    assert names(plasma, pulse_program="*") == ["a_10", "a_11", "b_10", "b_11"]


@pytest.mark.parametrize("choice", [{"pulse_program": "CPMG"}, {"pulse_program": "c*1d"}, {"experiment": 11}])
def test_an_experiment_is_chosen_by_pulse_program_or_number(plasma, choice):
    sources, skipped = discover([plasma], **choice)
    assert [(source.name, source.pulse_program) for source in sources] == [("a", "cpmgpr1d"), ("b", "cpmgpr1d")]
    assert [path for path, _ in skipped] == [plasma / "a/10", plasma / "b/10"]


def test_a_choice_that_leaves_nothing_says_what_is_there(plasma):
    with pytest.raises(DataError, match="noesygppr1d, not zgpr"):
        discover([plasma], pulse_program="zgpr")


def test_two_samples_of_one_name_are_an_error(tmp_path):
    bruker(tmp_path / "monday/s/10")
    bruker(tmp_path / "tuesday/s/10")
    with pytest.raises(DataError, match="named 's'.*monday.*tuesday"):
        discover([tmp_path])
    with pytest.raises(DataError, match="named 'a'"):
        discover([put(tmp_path / "m.csv", joined([["ppm", "a", "a"], *text_rows(1, 2)]))])


def test_overlapping_paths_and_links_back_up_give_each_sample_once(tmp_path):
    bruker(tmp_path / "a/10")
    (tmp_path / "a/loop").symlink_to(tmp_path)
    assert names(tmp_path, tmp_path / "a", tmp_path / "a/10/pdata/1") == ["a"]


@pytest.mark.parametrize("level", ["", "10"])
def test_a_second_link_to_one_samples_data_is_a_failed_sample(tmp_path, level):
    bruker(tmp_path / "store/x/10")
    for name in ("s1", "s2"):
        link = tmp_path / "study" / name / level
        link.parent.mkdir(parents=True, exist_ok=True)
        link.symlink_to(tmp_path / "store/x" / level)
    first, second = discover([tmp_path / "study"]).sources
    assert (first.name, second.name) == ("s1", "s2")
    assert_is_the_sample(read(first))
    with pytest.raises(DataError, match=r"s2.*: is the same data as .*s1"):
        read(second)


def test_a_link_to_a_tree_of_samples_is_listed_and_loses_none(tmp_path):
    bruker(tmp_path / "batch/a/10")
    (tmp_path / "latest").symlink_to(tmp_path / "batch")
    found = discover([tmp_path])
    assert [source.name for source in found.sources] == ["a"]
    assert [(path.name, "same data" in reason) for path, reason in found.skipped] == [("latest", True)]


@pytest.mark.parametrize(("program", "is_refused"), [("zg30", True), ("zgesgp", True), ("noesypr1d", False)])
def test_programs_that_weigh_signals_differently_are_not_pooled_unasked(tmp_path, program, is_refused):
    bruker(tmp_path / "a/10")
    bruker(tmp_path / "b/10", PULPROG=f"<{program}>")
    assert names(tmp_path, pulse_program="*") == ["a", "b"]
    if is_refused:
        with pytest.raises(ConfigError, match=program):
            discover([tmp_path])
    else:
        assert names(tmp_path) == ["a", "b"]


def test_patterns_are_expanded_under_folders_with_brackets(tmp_path):
    for sample in ("u1", "u2", "p1"):
        bruker(tmp_path / "run [old]" / sample)
    assert names(tmp_path / "run [old]/u*") == ["u1", "u2"]
    assert names(tmp_path / "**/p1/fid") == ["p1"]


@pytest.mark.parametrize(("path", "cause"), [("absent", "does not exist"), ("x*", "matches nothing"), ("", "No 1D 1H")])
def test_a_path_without_data_is_an_error(tmp_path, path, cause):
    with pytest.raises(DataError, match=cause):
        discover([tmp_path / path])


def test_a_damaged_zip_fails_as_a_sample_and_the_rest_is_read(tmp_path):
    bruker(tmp_path / "a")
    put(tmp_path / "b.zip", b"PK\3\4 cut")
    good, bad = discover([tmp_path]).sources
    assert_is_the_sample(read(good))
    with pytest.raises(DataError, match="b.zip: is not a readable zip"):
        read(bad)


@pytest.mark.parametrize("prefix", ["../../s/", "/s/", "s\\", "./s//"])
def test_a_zip_is_read_without_writing_anything(tmp_path, prefix):
    archive = tmp_path / "deep/er/upload.zip"
    archive.parent.mkdir(parents=True)
    with zipfile.ZipFile(archive, "w") as file:
        file.writestr(prefix + "x.csv", joined(text_rows(1)))
    before = set(tmp_path.rglob("*"))
    assert_is_the_sample(writers.load(archive, mhz=600))
    assert set(tmp_path.rglob("*")) == before


def test_expansion_is_limited(tmp_path, monkeypatch):
    monkeypatch.setattr("nmrquant.readers.location.ALWAYS_EXPANDED_BYTES", 2**20)
    with zipfile.ZipFile(tmp_path / "a.zip", "w", zipfile.ZIP_DEFLATED) as file:
        file.writestr("a.csv", b"1" * 2**23)
    put(tmp_path / "b.csv.gz", gzip.compress(b"1" * 2**23))
    sources = discover([tmp_path]).sources
    assert len(sources) == 2
    for source in sources:
        with pytest.raises(DataError, match="expands past the limit"):
            read(source)
