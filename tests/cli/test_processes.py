"""Simulated Bruker FIDs through the command, as processes of its own."""

import signal
import subprocess
import sys

import pytest


@pytest.fixture
def fids(project):
    study = project.folder / "study"
    project.call("simulate", study, "--samples", 3, "--metabolites", 8, "--mhz", 300, "--workers", 1)
    project.write_config(input={"paths": ["study/spectra"]}, matrix="urine", bin={"method": "uniform"})
    return study / "spectra"


def test_a_truncated_fid_is_named_and_the_rest_finish(project, fids):
    fid = fids / "sample_02/10/fid"
    fid.write_bytes(fid.read_bytes()[:10000])
    done = project.spawn("run", "config.yaml", "--workers", 2)
    assert done.returncode == 3 and "Traceback" not in done.stderr
    (failure,) = project.rows("failures.csv")
    assert failure["sample"] == "sample_02" and "spectra/sample_02/10/fid: is cut" in failure["cause"]
    assert list(project.rows("bins.csv")[0]) == ["ppm_low", "ppm_high", "sample_01", "sample_03"]


def test_one_and_two_workers_give_the_same_files(project, fids):
    project.call("simulate", project.folder / "again", "--samples", 3, "--metabolites", 8, "--mhz", 300, "--workers", 2)
    assert (project.folder / "again/spectra/sample_03/10/fid").read_bytes() == (fids / "sample_03/10/fid").read_bytes()
    project.run()
    assert project.spawn("run", "config.yaml", "--workers", 2, "--set", "output=two").returncode == 0
    for table in ("bins.csv", "quality.csv"):
        assert (project.folder / "two" / table).read_bytes() == (project.results / table).read_bytes()


def test_an_interrupted_run_exits_130_and_leaves_no_partial_file(project, fids):
    command = [sys.executable, "-m", "nmrquant", "run", project.config, "--workers", "2"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        next(line for line in process.stderr if line.strip() == "preprocess")
        process.send_signal(signal.SIGTERM)
        assert "Traceback" not in process.stderr.read()
    assert process.returncode == 130
    assert not list(project.results.glob(".*")) and not (project.results / "bin.h5").exists()


def test_what_is_passed_over_is_listed(project, fids):
    acqus = fids / "sample_03/10/acqus"
    acqus.write_text(acqus.read_text().replace("<1H>", "<13C>"))
    project.run(command="preprocess")
    (skipped,) = project.rows("skipped.csv")
    assert "sample_03" in skipped["path"] and "13C" in skipped["reason"]


def test_simulate_overwrites_nothing(project):
    assert "not empty" in project.call("simulate", project.folder, code=2)
