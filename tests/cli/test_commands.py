import subprocess
import sys

import yaml


def test_help_loads_no_numerical_library():
    code = (
        "import sys; from nmrquant.cli.app import application; application(['--help'], standalone_mode=False);"
        "sys.exit(sorted({'numpy', 'h5py', 'pydantic', 'scipy'} & set(sys.modules)) or 0)"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "simulate" in done.stdout


def test_a_bad_config_exits_2_without_a_traceback(project):
    project.write_config(matrx="urine")
    done = project.spawn("run", "config.yaml")
    assert done.returncode == 2
    assert "Did you mean 'matrix'?" in done.stderr and "Traceback" not in done.stderr


def test_an_output_folder_that_cannot_be_made_is_named(project):
    project.results.write_text("a file is in the way")
    assert str(project.results) in project.run(code=1)


def test_init_writes_a_config_that_passes_check_and_keeps_an_existing_one(project):
    spectra, config = project.folder / "spectra.csv", project.folder / "new/study.yaml"
    assert "--mhz" in project.call("init", spectra, "-o", config, code=1)
    project.call("init", spectra, "-o", config, "--mhz", 600, "--matrix", "urine")
    assert yaml.safe_load(config.read_text())["input"]["paths"] == ["../spectra.csv"]
    assert "report      to run" in project.call("check", config)
    assert "--force" in project.call("init", spectra, "-o", config, "--mhz", 600, code=2)


def test_init_says_that_the_matrix_is_still_to_choose(project):
    arguments = "init", project.folder / "spectra.csv", "-o", project.config, "--mhz", 600, "--force"
    assert "Warning: No --matrix" in project.call(*arguments) and "CHOOSE" in project.config.read_text()
    assert (
        "Warning" not in project.call(*arguments, "--matrix", "mixture") and "CHOOSE" not in project.config.read_text()
    )


def test_check_prints_the_plan_and_writes_nothing(project):
    (project.folder / "sheet.csv").write_text("sample,group\na,x\nghost,y\n")
    project.write_config(input={"samples": "sheet.csv"}, bin={"method": "uniform"})
    printed = project.call("check", project.config)
    assert "Spectra: 2" in printed and "ghost" in printed and "bin         to run" in printed
    assert not project.results.exists()
    project.run()
    assert project.call("check", project.config).count("up to date") == 2


def test_check_names_a_spectrum_that_will_fail(project):
    project.write_spectra({"a": project.spectrum(), "blank": project.spectrum(0)})
    assert "blank will fail" in project.call("check", project.config, code=3)


def test_info_says_what_made_an_artifact_and_export_what_it_can_become(project):
    project.run("--set", "seed=5")
    artifact = project.results / "preprocess.h5"
    printed = project.call("info", artifact, "--inputs")
    assert "seed 5" in printed and "2: a, b" in printed and "baseline: auto" in printed and "spectrum a: " in printed
    assert "spectra, quality" in project.call(
        "export", artifact, "-o", project.folder / "x.csv", "--format", "x", code=2
    )
    assert "cannot be read as an artifact" in project.call("info", project.config, code=1)
