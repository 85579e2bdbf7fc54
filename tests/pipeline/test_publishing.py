"""A run replaces only its own files, and leaves none that is out of date."""

import os
import shutil

import pytest

from nmrquant.stages.preprocess import stage as preprocess_stage
from tests.conftest import Project

BIN = {"method": "uniform"}
SHEET = "sample,group\na,x\nb,y\n"


@pytest.fixture(scope="module")
def finished_directory(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("finished"))
    project.write_spectra({"a": project.spectrum(), "b": project.spectrum(2, seed=1)})
    (project.folder / "sheet.csv").write_text(SHEET)
    project.write_config(input={"samples": "sheet.csv"}, bin=BIN, report={})
    project.run()
    return project.folder


@pytest.fixture
def finished(finished_directory, tmp_path):
    return Project(shutil.copytree(finished_directory, tmp_path / "copy"))


def export(project, stage, target="out.csv", code=0):
    return project.call("export", project.results / f"{stage}.h5", "-o", project.folder / target, code=code)


def list_tables(project):
    return sorted(path.name for path in project.results.iterdir() if path.suffix in (".csv", ".html"))


def test_a_single_stage_withdraws_what_was_made_from_its_old_artifact(finished):
    finished.write_spectra({"a": finished.spectrum(3), "b": finished.spectrum(2, seed=1)})
    finished.run(command="preprocess")
    assert list_tables(finished) == ["failures.csv", "quality.csv", "skipped.csv"]
    for stage in ("bin", "report"):
        assert "out of date" in export(finished, stage, code=1)
    finished.run(command="bin")
    assert "report.html" not in list_tables(finished) and "out of date" not in export(finished, "bin")


def test_a_setting_that_a_later_stage_ignores_leaves_its_tables(finished):
    before = (finished.results / "bins.csv").read_bytes()
    finished.run("--set", "preprocess.limits.linewidth_hz=9", command="preprocess")
    assert (finished.results / "bins.csv").read_bytes() == before and "report.html" not in list_tables(finished)


def test_after_a_rerun_that_fails_nothing_is_exported_until_the_inputs_are_restored(finished):
    spectra, tables = (finished.folder / "spectra.csv").read_bytes(), list_tables(finished)
    finished.write_spectra({"a": finished.spectrum(0)})
    finished.run(code=1)
    for stage in ("preprocess", "bin", "report"):
        assert "its rerun has not finished" in export(finished, stage, code=1)
    (finished.folder / "spectra.csv").write_bytes(spectra)
    assert finished.run().count("is up to date") == 3 and list_tables(finished) == tables


@pytest.mark.parametrize("kept_share", [0, 0.5, 0.999])
def test_a_truncated_table_is_written_again(finished, kept_share):
    content = (path := finished.results / "bins.csv").read_bytes()
    path.write_bytes(content[: int(kept_share * len(content))])
    finished.run()
    assert path.read_bytes() == content and not list(finished.results.glob("*.bak"))


@pytest.mark.parametrize("options", [(), ("--set", "bin.width_ppm=0.1")])
def test_an_edited_table_is_kept_under_another_name(finished, options):
    edited = (finished.results / "bins.csv").read_text() + "my note\n"
    (finished.results / "bins.csv").write_text(edited)
    assert "bins.csv.1.bak" in finished.run(*options)
    assert (finished.results / "bins.csv.1.bak").read_text() == edited
    assert "my note" not in (finished.results / "bins.csv").read_text()


def test_a_sample_that_ran_out_of_memory_is_tried_again(project, monkeypatch):
    def read_or_fail(source, mhz, read=preprocess_stage.read):
        if source.name == "b":
            raise MemoryError
        return read(source, mhz)

    project.write_config(bin=BIN)
    with monkeypatch.context() as patch:
        patch.setattr(preprocess_stage, "read", read_or_fail)
        project.run(code=3)
    assert "retrying b" in project.run()
    assert not project.rows("failures.csv") and list(project.rows("bins.csv")[0])[2:] == ["a", "b"]


@pytest.mark.parametrize("input_name", ["config.yaml", "sheet.csv", "spectra.csv"])
def test_after_a_run_no_output_is_older_than_an_input(finished, input_name):
    outputs = [path for path in finished.results.iterdir() if path.is_file()]
    for path in outputs:
        os.utime(path, (1e9, 1e9))
    for path in filter(os.path.isfile, finished.folder.iterdir()):
        os.utime(path, (1e9 + 100 * (path.name == input_name),) * 2)
    assert finished.run().count("is up to date") == 3
    assert min(path.stat().st_mtime for path in outputs) >= 1e9 + 100


@pytest.mark.parametrize("name", ["quality.csv", "failures.csv", "preprocess.h5"])
@pytest.mark.parametrize("is_input", [True, False])
def test_a_file_of_the_user_with_the_name_of_a_result_stops_the_run(project, name, is_input):
    (project.folder / name).write_text(SHEET)
    project.write_config(input={"samples": name} if is_input else {}, output=".")
    assert ("is an input" if is_input else "was not written by nmrquant") in project.run(code=2)
    assert (project.folder / name).read_text() == SHEET


def test_results_in_the_directory_of_the_spectra_are_not_read_as_spectra(project):
    project.write_config(input={"paths": ["."]}, output=".", bin=BIN)
    project.run()
    assert project.run().count("is up to date") == 2


def test_a_directory_without_a_manifest_is_taken_over(finished):
    shutil.rmtree(finished.results / "checkpoints")
    (finished.results / "bin.h5").unlink()
    finished.run("--set", "preprocess.baseline=none")
    assert [path.name for path in finished.results.glob("*.bak")] == ["bins.csv.1.bak"]


@pytest.mark.parametrize("target", ["sheet.csv", "spectra.csv", "config.yaml", "results/../sheet.csv"])
def test_export_never_overwrites_an_input(finished, target):
    content = (finished.folder / target).read_bytes()
    assert "is an input" in export(finished, "bin", target, code=2)
    assert (finished.folder / target).read_bytes() == content


def test_a_second_config_cannot_replace_the_results_of_the_first(finished):
    content = (finished.results / "bins.csv").read_bytes()
    other = finished.folder / "other.yaml"
    other.write_text(finished.config.read_text().replace("uniform", "dynamic"))
    assert "output: results_other" in finished.call("run", other, "--workers", 1, code=2)
    assert (finished.results / "bins.csv").read_bytes() == content
    finished.config.unlink()
    finished.call("run", other, "--workers", 1)
    assert (finished.results / "bins.csv").read_bytes() != content
