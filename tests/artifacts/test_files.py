import csv

import h5py
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant import __version__
from nmrquant.artifacts import (
    Artifact,
    ArtifactWriter,
    Failure,
    Provenance,
    digest,
    tables,
    write_columns_csv,
    write_csv,
)
from nmrquant.errors import DataError


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "bin.h5"
    with ArtifactWriter.create(path, Provenance("bin", "seed: 7\n", 7, {"spectrum a": "00ff"})) as out:
        out.add_shared(axis=np.arange(3.0), names=["x", "y"])
        out.add_sample("a", areas=np.full(5000, 1.25), noise=np.float64(0.5), empty=np.zeros((0, 3)))
        out.failures.append(Failure("b", "bin", "cut short"))
    return path


def test_values_and_provenance_come_back(path):
    with Artifact(path) as artifact:
        made = artifact.provenance
        assert (made.stage, made.config, made.seed, made.package_version) == ("bin", "seed: 7\n", 7, __version__)
        assert made.inputs == {"spectrum a": "00ff"}
        assert artifact.failures == (Failure("b", "bin", "cut short"),)
        assert artifact.shared["names"] == ["x", "y"]
        assert artifact.sample("a")["noise"] == 0.5
        assert artifact.sample("a")["empty"].shape == (0, 3)
        assert artifact.sample("a").part("areas", slice(2)).tolist() == [1.25, 1.25]


@settings(derandomize=True, deadline=None, max_examples=20)
@given(st.lists(st.text() | st.sampled_from([".", "a/b", "/", "\0", "\udcff"]), unique=True, max_size=5))
def test_a_sample_may_have_any_name(tmp_path_factory, names):
    path = tmp_path_factory.getbasetemp() / "names.h5"
    with ArtifactWriter.create(path, Provenance("bin")) as out:
        for number, name in enumerate(names):
            out.add_sample(name, number=number)
    with Artifact(path) as artifact:
        assert [(name, artifact.sample(name)["number"]) for name in artifact.samples] == [
            (name, number) for number, name in enumerate(names)
        ]


def test_an_interrupted_write_leaves_the_old_artifact_and_nothing_else(path):
    before = path.read_bytes()
    with pytest.raises(KeyboardInterrupt), ArtifactWriter.create(path, Provenance("bin")):
        raise KeyboardInterrupt
    assert path.read_bytes() == before
    assert list(path.parent.iterdir()) == [path]


def test_a_newer_format_is_refused(path):
    with h5py.File(path, "r+") as file:
        file.attrs["format_version"] = 99
    with pytest.raises(DataError, match="format 99.*Upgrade"):
        Artifact(path)


def test_a_cut_artifact_is_named(path):
    path.write_bytes(path.read_bytes()[:3000])
    with pytest.raises(DataError, match="bin.h5 cannot be read"):
        Artifact(path)


def test_a_changed_number_is_caught_by_its_checksum(path):
    path.write_bytes(path.read_bytes().replace(np.float64(1.25).tobytes(), np.float64(7).tobytes(), 1))
    with Artifact(path) as artifact, pytest.raises(DataError, match="damaged"):
        artifact.sample("a")["areas"]


def test_text_cannot_become_a_formula_and_numbers_stay_numbers(tmp_path):
    row = ["=1+1", " @SUM(A1)", "-x", "a\r=b", 'é,"', "-80", -1.5, np.nan, None]
    write_csv(tmp_path / "t.csv", ["+cmd"], [row])
    with (tmp_path / "t.csv").open(newline="", encoding="utf-8") as file:
        assert list(csv.reader(file)) == [
            ["'+cmd"],
            ["'=1+1", "' @SUM(A1)", "'-x", "a\n=b", 'é,"', "-80", "-1.5", "", ""],
        ]


def test_a_numeric_table_is_the_same_however_it_is_cut_into_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(tables, "_CELLS_IN_MEMORY", 4)
    values = np.array([5, np.nan, 7])
    write_columns_csv(tmp_path / "t.csv", {"ppm": np.arange(3.0)}, ["a"], lambda _, rows: values[rows])
    assert (tmp_path / "t.csv").read_text() == "ppm,a\n0,5\n1,nan\n2,7\n"


def test_a_flipped_bit_anywhere_is_reported_or_changes_nothing(path):
    def everything():
        with Artifact(path) as artifact:
            return digest([artifact.provenance, artifact.failures, dict(artifact.shared), dict(artifact.sample("a"))])

    sound, expected, reported = path.read_bytes(), everything(), 0
    places = [*range(0, 6000, 41), *range(len(sound) - 3000, len(sound), 41), sound.index(b"cut short")]
    for at in places:
        path.write_bytes(sound[:at] + bytes([sound[at] ^ 1 << at % 8]) + sound[at + 1 :])
        try:
            assert everything() == expected
        except DataError as error:
            reported += str(path) in str(error)
    assert reported > len(places) / 3


def test_hdf5s_cache_does_not_grow_with_the_samples(path):
    with ArtifactWriter.create(path, Provenance("bin")) as out:
        for number in range(400):
            out.add_sample(str(number), **dict.fromkeys("abcd", number))
    with Artifact(path) as artifact:
        assert sum(sum(artifact.sample(name).values()) for name in artifact.samples) == 4 * sum(range(400))
        assert artifact._file.id.get_mdc_size()[2] <= 2**18
