"""The studies, priors, corrections, library entries and service data of each release since 0.2.0 still work."""

import csv
import json
import tarfile

import pytest

import nmrquant
from nmrquant.library import load_library, simulate
from tests.artifacts.keep_artifacts import KEPT, get_export_name
from tests.conftest import Project

# The archive of 0.1.0 holds only artifacts and tables.
ARCHIVES = [path for path in sorted(KEPT.glob("*.tar.xz")) if path.name != "0.1.0.tar.xz"]


@pytest.fixture(params=ARCHIVES, ids=lambda path: path.name)
def directory(request, tmp_path):
    with tarfile.open(request.param) as archive:
        archive.extractall(tmp_path / "kept", filter="data")
    return tmp_path / "kept"


def read_rows(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def read_results(path):
    return {(row["sample"], row["metabolite"]): row for row in read_rows(path)}


def test_every_artifact_still_has_all_its_exports(directory, tmp_path):
    for artifact, format_names in json.loads((directory / "exports.json").read_text()).items():
        for format_name in set(format_names) - {"html"}:
            target = tmp_path / get_export_name(format_name)
            nmrquant.load((directory / artifact).parent).export((directory / artifact).stem, target, format_name)
            assert target.stat().st_size > 0, (artifact, format_name)
            target.unlink()


def test_every_report_exports_its_page(directory, tmp_path):
    for artifact in directory.glob("*/report.h5"):
        nmrquant.load(artifact.parent).export("report", tmp_path / "page.html")
        assert "Data were analysed with nmrquant" in (tmp_path / "page.html").read_text("utf-8")


@pytest.mark.parametrize("run_name", ["fast", "mcmc", "bquant", "localized", "serum", "reviewed"])
def test_the_api_returns_the_stored_concentrations_and_curves(directory, run_name):
    results, expected = nmrquant.load(directory / run_name), read_rows(directory / run_name / "concentrations.csv")
    table = results.concentrations()
    assert table["status"].tolist() == [row["status"] for row in expected]
    values = [float(row["concentration"] or "nan") for row in expected]
    assert table["concentration"] == pytest.approx(values, rel=1e-6, nan_ok=True)
    curves = results.curves(results.samples[0])
    assert len(curves["ppm"]) == len(curves["data"]) > 1000


def test_priors_are_exported_with_the_values_that_the_release_exported(directory, tmp_path):
    nmrquant.load(directory / "fast").export("deconvolve", tmp_path / "priors.json", "priors")
    expected = json.loads((directory / "priors.json").read_text())
    assert expected.items() <= json.loads((tmp_path / "priors.json").read_text()).items()


def test_library_entries_are_read_with_their_values(directory):
    library = load_library([directory / "my_library"])
    doublet, singlet = simulate(library.find("Drug A"), mhz=100.0)
    assert sorted(doublet.ppm) == pytest.approx([1.33 - 0.0365, 1.33 + 0.0365], abs=1e-3)
    assert (doublet.protons.sum(), singlet.protons.sum()) == pytest.approx((3, 1))
    assert sum(lines.protons.sum() for lines in simulate(library.find("Citrate"), mhz=100.0)) == pytest.approx(4)


def test_a_study_runs_again_with_its_priors_corrections_factors_and_library(directory):
    output = directory / "reviewed"
    stored, stored_review = read_results(output / "concentrations.csv"), read_rows(output / "review.csv")
    log = Project(directory).call("run", directory / "reviewed.yaml", "--workers", 1)
    assert "Fitting: 3" in log and "pilot" not in log
    # Citrate's entry is the study's own, so no change to the built-in library can invalidate its priors.
    assert not [line for line in log.splitlines() if "priors lack" in line and "Citrate" in line]

    results, truth = read_results(output / "concentrations.csv"), read_results(directory / "truth.csv")
    # Which neighbours of a correction are refitted is up to the fit.
    now, before = (
        {key: set(row["review"].split()) - {"refitted"} for key, row in t.items()} for t in (results, stored)
    )
    assert now == before
    assert [(row["action"], row["applied"]) for row in read_rows(output / "review.csv")] == [
        (row["action"], "true") for row in stored_review
    ]
    assert results["sample_03", "Citrate"]["review_comment"] == "überlagert: 2.5 ppm"
    assert results["sample_03", "Citrate"]["status"] != "detected"
    assert results["sample_03", "Hippurate"]["status"] == results["sample_01", "Drug A"]["status"] == "below_lod"
    factors = {("sample_01", "Hippurate"): 1.25, ("sample_01", "Citrate"): 0.9, ("sample_02", "Creatinine"): 1}
    for key, factor in factors.items():
        assert float(results[key]["concentration"]) == pytest.approx(factor * float(truth[key]["value"]), rel=0.1)
