"""What stays out of statistics, exports and the page: unsound samples, ambiguous values, and private text."""

import base64
import csv
import re
import zlib

import numpy as np
import openpyxl
import pytest
import yaml

import nmrquant
from nmrquant.artifacts import Artifact
from nmrquant.reporting.metaboanalyst import upload
from nmrquant.stages.bin.stage import Bin
from nmrquant.stages.report.stage import Report
from tests.conftest import Project
from tests.stages.broken import copied
from tests.stages.mixtures import STANDARD_MM, TUBE_MM, Mixtures, drawn, metabolites

SOUND = ["a0", "a1", "a2", "b0", "b1", "b2"]
UNASSIGNED_PPM, USER_FILES = 2.45, ("review.csv", "corrections.csv", "regions.csv")


@pytest.fixture(scope="module")
def cohort(tmp_path_factory):
    """`odd` is clipped, has a dilution of 1000 and a peak of its own. `lost` lies elsewhere, and fails."""
    study, rng = Mixtures(Project(tmp_path_factory.mktemp("private-study"))), np.random.default_rng(0)
    spectra = {name: drawn(metabolites(TUBE_MM * rng.uniform(0.7, 1.3, 3)), seed=k) for k, name in enumerate(SOUND)}
    odd = drawn([*metabolites(), (UNASSIGNED_PPM, 1.0)], seed=9)
    study.spectra(**spectra, odd=np.minimum(odd, 0.4 * odd.max()))
    elsewhere = tmp_path_factory.mktemp("private-archive") / "lost.csv"
    np.savetxt(elsewhere, np.column_stack([study.project.ppm, 0 * odd]), delimiter=",")
    rows = [
        f"{name},{name[0]},1,{'a0' * (name == 'a1')},Jane Doe {k % 2},{'FM'[k % 2]}" for k, name in enumerate(SOUND)
    ]
    study.configure(
        "\n".join(["sample,group,dilution,replicate_of,patient_name,Sex", *rows, "odd,b,1000,a0,Jane Doe 0,F"]),
        {"share_shifts": False},
        input={"paths": ["spectra.csv", str(elsewhere)]},
        bin={"method": "uniform", "width_ppm": 0.2, "range_ppm": [0.5, 3.5]},
        quantify={"standard": {"name": "TSP", "concentration_mM": STANDARD_MM}},
        report={"permutations": 19, "colour_by": ["Sex"]},
    )
    study.project.results.mkdir()
    for name in USER_FILES:
        (study.project.results / name).write_text("mine")
    study.run(code=3)
    return study


def export(study, stage, name, directory):
    path = directory / f"{name}.{'xlsx' if name == 'xlsx' else 'csv'}"
    study.project.call("export", study.project.results / f"{stage}.h5", "-o", path, "--format", name)
    return path


def read_rows(path, **options):
    return list(csv.DictReader(path.read_text("utf-8").splitlines(), **options))


def get_verdict(study):
    return {row["sample"]: row["verdict"] for row in study.rows("quality.csv")}["odd"]


def test_statistics_are_those_of_the_sound_samples(cohort, tmp_path):
    assert get_verdict(cohort) == "unsound"
    values = np.array([cohort.column(sample=name) for name in SOUND])
    rows = read_rows(export(cohort, "report", "statistics", tmp_path))
    assert [float(row["median"]) for row in rows] == pytest.approx(np.median(values, axis=0), rel=1e-5)
    expected_cv = values[:2].std(axis=0, ddof=1) / values[:2].mean(axis=0)
    assert [float(row["replicate_cv"]) for row in rows] == pytest.approx(expected_cv, rel=1e-3)
    assert {(row["samples"], row["excluded_samples"]) for row in rows} == {("6", "1")}
    scores = read_rows(export(cohort, "report", "scores", tmp_path))
    assert {row["sample"] for row in scores} == set(SOUND) and len({row["table"] for row in scores}) == 3
    peaks = read_rows(export(cohort, "report", "unassigned-peaks", tmp_path))
    assert not [row for row in peaks if row["tallest_in"] == "odd"]
    methods = export(cohort, "report", "methods", tmp_path).read_text("utf-8")
    assert "1 unsound sample (odd) was left out of all statistics" in methods
    assert "1 sample (lost) was left out after failing in preprocessing" in methods


def test_no_export_without_statuses_holds_an_unsound_sample(cohort, tmp_path):
    for name in ("wide", "wide-all"):
        row = read_rows(export(cohort, "quantify", name, tmp_path))[-1]
        assert (row["sample"], row["Alpha"]) == ("odd", "") and "unsound" in row["note"]
    for stage in ("quantify", "bin"):
        assert [row["Sample"] for row in read_rows(export(cohort, stage, "metaboanalyst", tmp_path))] == SOUND
    assert list(read_rows(export(cohort, "deconvolve", "relcon", tmp_path), delimiter="\t")[0])[1:] == SOUND


def test_ambiguous_and_rejected_values_appear_only_beside_their_status(cohort, tmp_path):
    study = copied(cohort, tmp_path / "copy")
    review = {"format_version": 1, "corrections": [{"action": "reject", "sample": "a0", "metabolite": "Beta"}]}
    (study.folder / "config.corrections.yaml").write_text(yaml.safe_dump(review))
    assert "review.csv was not written by nmrquant" in study.run(code=2)
    (study.project.results / "review.csv").unlink()
    study.run(command="quantify", code=3)
    book = openpyxl.load_workbook(export(study, "quantify", "xlsx", tmp_path))
    for title in ("Concentration", "Lower", "Upper"):
        header, first, *_, odd = book[title].values
        assert first[header.index("Alpha")] > 0 and first[header.index("Beta")] is odd[header.index("Alpha")] is None
    _, rejected, *others = book["Ambiguous"].values
    assert rejected[:4] == ("a0", "Beta", "rejected", pytest.approx(study.column(sample="a0")[1]))
    assert {row[:3:2] for row in others} == {("odd", "ambiguous")}
    assert not (study.project.results / "report.html").exists()


def test_quality_keeps_the_verdicts_of_later_stages(cohort, tmp_path, monkeypatch):
    study, expected = copied(cohort, tmp_path / "copy"), cohort.rows("quality.csv")
    assert all(row["explained_share"] for row in expected)
    study.run("--force", command="preprocess", code=3)
    assert study.rows("quality.csv") == expected == read_rows(export(study, "preprocess", "quality", tmp_path))
    assert nmrquant.load(study.project.results).quality()["verdict"][-1] == "unsound"

    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(Report, "run", interrupt)
    study.run("--set", "quantify.dilution=2", code=130)
    assert [row["explained_share"] for row in study.rows("quality.csv")] == [row["explained_share"] for row in expected]


def test_a_stage_that_fails_withdraws_the_stale_tables_of_stages_that_were_not_reached(cohort, tmp_path, monkeypatch):
    def fail(*_):
        raise nmrquant.DataError("No sample got through bin.")

    monkeypatch.setattr(Bin, "run", fail)
    study = copied(cohort, tmp_path / "copy")
    study.run("--set", "bin.width_ppm=0.1", "--set", "quantify.unit=uM", code=1)
    assert not (study.project.results / "concentrations.csv").exists() and study.rows("multiplets.csv")


def test_files_of_the_user_with_the_names_of_optional_results_stay(cohort):
    assert [(cohort.project.results / name).read_text() for name in USER_FILES] == ["mine"] * 3


def test_no_result_holds_a_private_column_or_a_directory(cohort):
    page = (cohort.project.results / "report.html").read_bytes()
    page_data = zlib.decompress(base64.b64decode(re.search(rb'id="data">(.*?)<', page)[1]))
    assert b"spectra.csv" not in page and b"lost.csv" in page
    for content in (page_data, *(path.read_bytes() for path in cohort.project.results.iterdir() if path.is_file())):
        assert not re.search(rb"Jane Doe|private-study|private-archive", content)
    with Artifact(cohort.project.results / "report.h5") as report:
        assert set(report.shared["factors"]) == {"group", "dilution", "sex"}


def test_metaboanalyst_keeps_qc_and_blank_classes_of_any_size():
    groups = [*"aaabbb", "QC", "Blank", "c"]
    rows = upload([f"s{index}" for index in range(9)], groups, ["x"], lambda index: [index]).rows
    assert [row[1] for row in rows] == groups[:-1]
