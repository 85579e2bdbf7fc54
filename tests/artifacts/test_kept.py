"""This release reads what earlier ones wrote. `keep_artifacts.py` made the archives, from simulated spectra."""

import csv
import tarfile

import pytest

from nmrquant.artifacts import Artifact
from nmrquant.config.model import STAGE_SECTIONS
from nmrquant.pipeline.stage import find_stage
from tests.artifacts.keep_artifacts import KEPT


@pytest.fixture(scope="module", params=sorted(KEPT.glob("*.tar.xz")), ids=lambda path: path.name)
def artifacts(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("kept")
    with tarfile.open(request.param) as archive:
        archive.extractall(folder, filter="data")
    return sorted(folder.glob("*/*.h5"))


def columns(path):
    with path.open(newline="", encoding="utf-8") as file:
        return {name: cells for name, *cells in zip(*csv.reader(file), strict=True)}


def test_an_artifact_of_every_stage_is_kept():
    with tarfile.open(max(KEPT.glob("*.tar.xz"))) as archive:
        assert {f"fast/{stage}.h5" for stage in STAGE_SECTIONS} <= set(archive.getnames())


def test_every_value_can_be_read_and_info_describes_it(artifacts, project):
    for path in artifacts:
        with Artifact(path) as artifact:
            assert all(dict(artifact.sample(name)) for name in artifact.samples)
            assert len(dict(artifact.shared)) == len(artifact.shared)
        assert f"stage        {path.stem}\n" in project.call("info", path)


def test_every_format_can_be_exported_from_a_stored_report(artifacts, tmp_path):
    for path in (path for path in artifacts if path.stem == "report"):
        with Artifact(path) as artifact:
            for name, export in find_stage("report").exports.items():
                export(artifact, tmp_path / name)
    assert "Data were analysed with nmrquant" in (tmp_path / "html").read_text("utf-8")


def test_the_tables_of_a_run_are_written_again_with_the_same_cells(artifacts, tmp_path):
    compared = set()
    for path in artifacts:
        with Artifact(path) as artifact:
            for file, export in find_stage(path.stem).published_of(artifact.provenance.inputs).items():
                if file.endswith(".csv") and path.with_name(file).exists():
                    export(artifact, tmp_path / file)
                    expected, exported = columns(path.with_name(file)), columns(tmp_path / file)
                    if file == "quality.csv":  # a run adds the figures of the fit, which are in another artifact
                        expected = {name: cells for name, cells in expected.items() if any(exported[name])}
                    assert expected and expected == {name: exported[name] for name in expected}, (path, file)
                    compared.add(file)
    assert {"quality.csv", "bins.csv", "multiplets.csv", "regions.csv", "concentrations.csv", "peaks.csv"} <= compared
