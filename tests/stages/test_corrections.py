import csv
import shutil
from pathlib import Path

import pytest
import yaml
from openpyxl import load_workbook

from tests.stages.broken import DELTA_MM, EXTRA_MM, STRAYED_AT_PPM, broken_study, configure, copied, table

MEND = {"action": "move", "sample": "b", "metabolite": "Delta", "multiplet": "A", "position_ppm": STRAYED_AT_PPM}


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    return broken_study(tmp_path_factory.getbasetemp())


@pytest.fixture
def study(first, tmp_path):
    return copied(first, tmp_path / "copy")


def write(study, *entries):
    text = yaml.safe_dump({"format_version": 1, "corrections": list(entries)})
    (study.folder / "config.corrections.yaml").write_text(text)


def numbers(study, but=None):
    keys = ("concentration", "lower", "upper", "lod", "probability", "status")
    return {cell: [row[key] for key in keys] for cell, row in table(study).items() if but not in cell}


def exported(study, stage, name, kind):
    path = study.folder / name
    return path, study.project.call("export", study.project.results / f"{stage}.h5", "-o", path, "--format", kind)


@pytest.mark.parametrize("where", ["corrections", "overrides"])
def test_a_correction_of_one_sample_refits_it_alone(first, study, where):
    if where == "corrections":
        write(study, MEND)
    else:
        override = {"metabolite": "Delta", "library_ppm": 1.6, "position_ppm": STRAYED_AT_PPM, "sample": "b"}
        configure(study, overrides=[override])
    assert "Fitting: 3 of 4 were done already" in study.run()
    assert table(first)["b", "Delta"]["status"] != "detected" and table(study)["b", "Delta"]["status"] == "detected"
    assert float(table(study)["b", "Delta"]["concentration"]) == pytest.approx(DELTA_MM, rel=0.03)
    assert numbers(study, but="b") == numbers(first, but="b")


def test_an_adjusted_pilot_changes_no_other_sample_and_is_drawn_as_it_was_fitted(first, study):
    from nmrquant.pipeline.folder import ResultsFolder
    from nmrquant.stages.report.figures import curves_of

    write(study, {"action": "adjust", "sample": "a", "offset_ppm": 0.004, "zero_order_deg": 1})
    study.run()
    assert numbers(study, but="a") == numbers(first, but="a")
    assert study.column() == pytest.approx(first.column(), rel=0.03)
    with ResultsFolder(study.project.results) as folder:
        curves = curves_of(folder, "a", ["Delta"])
    near = abs(curves["ppm"] - 1.62) < 0.05
    tops = [curves["ppm"][near][curves[key][near].argmax()] for key in ("data", "Delta")]
    assert tops == pytest.approx([1.62, 1.62], abs=7e-4)


def test_tables_exports_and_methods_say_what_was_corrected_accepted_and_rejected(first, study):
    write(
        study,
        MEND | {"comment": "=salt"},
        {"action": "present", "sample": "b", "metabolite": "Extra"},
        {"action": "accept", "sample": "b", "metabolite": "Delta"},
        {"action": "reject", "metabolite": "First", "comment": "overlap"},
        {"action": "accept", "sample": "c", "metabolite": "Alpha"},
    )
    study.run()
    rows = table(study)
    assert "review" not in table(first)["a", "Beta"] and rows["a", "Beta"]["review"] == ""
    assert (rows["b", "Delta"]["review"], rows["b", "Delta"]["review_comment"]) == ("corrected accepted", "'=salt")
    assert float(rows["b", "Extra"]["concentration"]) == pytest.approx(EXTRA_MM, rel=0.03)
    assert [rows["a", "Alpha"][key] for key in ("status", "review", "note")] == [
        "ambiguous",
        "rejected",
        "rejected in review",
    ]
    assert (rows["c", "Alpha"]["status"], rows["c", "Alpha"]["review"]) == ("detected", "accepted")
    assert [(row["applied"], row["problem"]) for row in study.rows("review.csv")] == [("true", "")] * 5
    wide = list(csv.DictReader(exported(study, "quantify", "w.csv", "wide")[0].read_text().splitlines()))
    assert (wide[0]["Alpha"], wide[0]["review"]) == ("", "Alpha: rejected") and float(wide[2]["Alpha"]) > 1
    sheet = load_workbook(exported(study, "quantify", "w.xlsx", "xlsx")[0])["Review"]
    assert "corrected accepted" in [cell.value for cell in sheet[3]]
    assert "by hand: 2; rejected, and left empty: 3" in exported(study, "quantify", "m_x.tsv", "maf")[1]
    methods = exported(study, "report", "m.txt", "methods")[0].read_text("utf-8")
    assert "2 values were corrected by hand" in methods and "3 values were rejected" in methods
    assert "2 values were accepted (Alpha, Delta)" in methods


def test_corrections_that_no_longer_fit_are_reported_and_decisions_refit_nothing(first, study):
    write(
        study,
        MEND | {"sample": "gone"},
        MEND | {"multiplet": "Z"},
        {"action": "absent", "metabolite": "Unobtainium"},
        {"action": "accept", "sample": "a", "metabolite": "Alpha", "area": 5.0},
    )
    said = study.run()
    assert "deconvolve is up to date" in said and "was not applied: the study has no such sample" in said
    assert numbers(study) == numbers(first) and table(study)["a", "Alpha"]["review"] == "outdated"
    problems = [row["problem"] for row in study.rows("review.csv") if row["applied"] == "false"]
    for words, problem in zip(["sample", "multiplet, but A", "compound", "has changed"], problems, strict=True):
        assert words in problem
    write(study, MEND | {"position_ppm": 2.5})
    assert "is doubtful: the spectrum shows too little" in study.run()
    assert "Corrections that no longer fit" in (study.project.results / "report.html").read_text("utf-8")


def test_a_named_file_that_is_missing_stops_the_run(study):
    configure(study, corrections="mine.yaml")
    assert "mine.yaml is not a file" in study.run(code=2)


REJECT = {"action": "reject", "sample": "a", "metabolite": "Alpha"}


@pytest.mark.parametrize("operation", [shutil.copy, shutil.move])
def test_a_copied_or_renamed_config_keeps_the_review(study, operation):
    write(study, REJECT)
    study.project.config = Path(operation(study.project.config, study.folder / "final.yaml"))
    study.run()
    assert (table(study)["a", "Alpha"]["status"], table(study)["a", "Alpha"]["review"]) == ("ambiguous", "rejected")


def test_reviewed_results_are_not_replaced_when_the_file_was_left_behind(study):
    write(study, REJECT)
    study.run()
    (study.folder / "config.corrections.yaml").unlink()
    assert "were reviewed" in study.run(code=2) and table(study)["a", "Alpha"]["review"] == "rejected"
    study.run("--set", "deconvolve.corrections=null")
    assert table(study)["a", "Alpha"]["status"] == "detected" and not (study.project.results / "review.csv").exists()


def test_mcmc_applies_corrections_and_decisions(first, study):
    entries = [
        MEND,
        REJECT,
        {"action": "absent", "sample": "c", "metabolite": "Gamma"},
        {"action": "amount", "sample": "c", "metabolite": "Beta", "area": 0.25},
        {"action": "adjust", "sample": "a", "offset_ppm": 0.002},
    ]
    write(study, *entries)
    study.run()
    fast = table(study)
    configure(study, inference="mcmc", mcmc={"chains": 2, "burn_in": 50, "draws": 100, "thin": 1})
    study.run()
    rows = table(study)
    assert rows["b", "Delta"]["status"] == "detected" and rows["b", "Delta"]["rhat"]
    assert float(rows["b", "Delta"]["concentration"]) == pytest.approx(DELTA_MM, rel=0.03)
    assert (rows["a", "Alpha"]["status"], rows["c", "Gamma"]["status"]) == ("ambiguous", "below_lod")
    assert float(rows["c", "Beta"]["concentration"]) == pytest.approx(
        float(fast["c", "Beta"]["concentration"]), rel=0.01
    )
    assert [row["applied"] for row in study.rows("review.csv")] == ["true"] * len(entries)
