import shutil

import pytest

BIN = {"method": "uniform"}


@pytest.fixture
def finished(project):
    project.write_config(bin=BIN)
    project.run()
    return project


def redone(project, *arguments):
    """The artifacts that a run replaces."""

    def stamps():
        return {path.stem: path.stat().st_ino for path in project.results.glob("*.h5")}

    before = stamps()
    project.run(*arguments)
    return {name for name, stamp in stamps().items() if stamp != before.get(name)}


def test_a_second_run_does_nothing_unless_forced(finished):
    assert redone(finished) == set()
    assert redone(finished, "--force") == {"preprocess", "bin"}


def test_a_setting_redoes_its_stage_and_those_after_it(finished):
    assert redone(finished, "--set", "bin.width_ppm=0.1") == {"bin"}
    assert redone(finished, "--set", "preprocess.baseline=none") == {"preprocess", "bin"}


def test_changed_content_counts_and_a_new_date_does_not(finished):
    (finished.folder / "spectra.csv").touch()
    assert redone(finished) == set()
    finished.write_spectra({"a": finished.spectrum(3)})
    assert redone(finished) == {"preprocess", "bin"}
    assert list(finished.rows("bins.csv")[0]) == ["ppm_low", "ppm_high", "a"]


def test_a_moved_project_stays_up_to_date(finished, tmp_path_factory):
    moved = shutil.copytree(finished.folder, tmp_path_factory.mktemp("moved") / "study")
    assert finished.call("run", moved / "config.yaml").count("is up to date") == 2


def test_the_sample_sheet_does_not_touch_the_spectra(finished):
    (finished.folder / "sheet.csv").write_text("sample,dilution\na,2\nb,3\n")
    assert redone(finished, "--set", "input.samples=sheet.csv") == set()


def test_a_deleted_table_comes_back_without_work(finished):
    table = (finished.results / "bins.csv").read_text()
    (finished.results / "bins.csv").unlink()
    assert redone(finished) == set()
    assert (finished.results / "bins.csv").read_text() == table


def test_a_damaged_artifact_is_made_again(finished):
    (finished.results / "bin.h5").write_bytes(b"not HDF5")
    assert redone(finished) == {"bin"}


def test_a_single_stage_says_which_command_makes_what_it_lacks(project):
    project.write_config(bin=BIN)
    assert f"nmrquant preprocess {project.config}" in project.run(command="bin", code=1)
    project.run(command="preprocess")
    project.run(command="bin")
    message = project.run("--set", "preprocess.baseline=none", command="bin", code=1)
    assert "preprocess.baseline changed" in message and "--set preprocess.baseline=none" in message


def test_results_of_a_stage_that_left_the_config_are_pointed_out(finished):
    finished.write_config()
    assert "bin.h5 is left from an earlier run" in finished.run()


def test_results_among_the_spectra_are_not_read_as_spectra(project):
    project.write_config(input={"paths": ["."]})
    project.run()
    project.call("export", project.results / "preprocess.h5", "-o", project.results / "spectra.csv")
    assert redone(project) == set()


@pytest.mark.parametrize(("on_error", "code"), [("report", 3), ("skip", 0), ("stop", 1)])
def test_on_error_sets_the_exit_code_of_every_run(project, on_error, code):
    project.write_spectra({"a": project.spectrum(), "blank": project.spectrum(0)})
    project.write_config(input={"on_error": on_error})
    for _ in range(2):
        project.run(code=code)
        assert [(row["sample"], row["stage"]) for row in project.rows("failures.csv")] == [("blank", "preprocess")]
    assert (project.results / "preprocess.h5").exists() == (on_error != "stop")


def test_a_run_in_which_every_sample_fails_is_an_error_and_withdraws_the_old_tables(finished):
    finished.write_spectra({"blank": finished.spectrum(0)})
    assert "No sample got through preprocess" in finished.run(code=1)
    assert sorted(path.name for path in finished.results.glob("*.csv")) == ["failures.csv", "skipped.csv"]
    assert not list(finished.results.glob(".*"))
