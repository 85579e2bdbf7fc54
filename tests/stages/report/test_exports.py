import csv
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pytest
from matplotlib.image import imread

import nmrquant
from nmrquant.reporting.interchange import MAF_COLUMNS
from tests.stages.report.conftest import FORMATE_MM, FORMULA, HOSTILE, NAMES

FORMATE = pytest.approx(list(FORMATE_MM.values()), rel=0.05)


def cells(path, separator=","):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.reader(file, delimiter=separator))


def test_the_wide_tables_hold_every_claim_or_only_the_detected(exported):
    header, *rows = cells(exported("quantify", "wide.csv", "--format", "wide"))
    assert header == ["sample", "Formate", "Acetic acid", "Fumarate"] and rows[3][0] == f"'{FORMULA}"
    assert [float(row[1]) for row in rows] == FORMATE and all(row[3] for row in rows)
    detected = cells(exported("quantify", "detected.csv", "--format", "wide-detected"))[1:]
    assert detected == [[*row[:3], ""] for row in rows]


def test_a_workbook_keeps_names_as_text_and_marks_what_is_not_detected(exported):
    book = openpyxl.load_workbook(exported("quantify", "results.xlsx"))
    sheet = book["Concentration"]
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [(name, "s") for name in NAMES]
    assert [cell.value for cell in sheet["C"][1:]] == FORMATE and sheet["B2"].value == "control"
    assert sheet["E2"].font.italic and not sheet["C2"].font.italic and book["Status"]["E2"].value == "below_lod"
    assert book["Lower"]["C2"].value < sheet["C2"].value < book["Upper"]["C2"].value


def test_metaboanalyst_gets_classes_plain_names_and_no_empty_feature(exported):
    header, *rows = cells(exported("quantify", "ma.csv", "--format", "metaboanalyst"))
    assert header == ["Sample", "Class", "Formate", "Acetic acid"] and [float(row[2]) for row in rows] == FORMATE
    assert rows[3][:2] == ["11", "control"] and rows[7][0] == "scriptimg_srcx_onerroralert1"


def test_bins_go_to_metaboanalyst_too_and_each_new_name_is_told(study, tmp_path):
    said = study.call("export", study.results / "bin.h5", "-o", tmp_path / "ma.csv", "--format", "metaboanalyst")
    header, *rows = cells(tmp_path / "ma.csv")
    bins = study.columns("bins.csv")
    assert [float(name[4:]) for name in header[2:]] == pytest.approx((bins["ppm_low"] + bins["ppm_high"]) / 2, abs=1e-4)
    assert rows[1][:2] == ["a1", "control"] and list(map(float, rows[1][2:])) == pytest.approx(bins["a1"], rel=1e-6)
    assert "'=1+1' is '11'" in said


def test_a_maf_has_the_fixed_columns_and_identifies_its_compounds(exported):
    header, formate, acetate = cells(exported("quantify", "m_MTBLS1_maf.tsv"), "\t")
    assert tuple(header[:18]) == MAF_COLUMNS and header[4] == "metabolite_identification" and header[-1] == HOSTILE
    assert formate[:2] == ["HMDB0000142", "CH2O2"] and (acetate[4], acetate[6]) == ("Acetic acid", "s")
    assert float(formate[5]) == pytest.approx(8.44, abs=0.02) and list(map(float, formate[18:])) == FORMATE


@pytest.mark.parametrize(
    ("stage", "name", "chosen", "remedy"),
    [
        ("quantify", "study.tsv", "maf", "m_<study>_*.tsv"),
        ("quantify", "book.csv", "xlsx", "End the name in .xlsx"),
        ("quantify", "wide.xlsx", "wide", "in .csv"),
        ("deconvolve", "fit.png", "multiplets", "nmrquant figure"),
        ("bin", "bins.csv", "maf", "exported as bins"),
    ],
)
def test_a_name_that_belies_its_format_is_refused(study, tmp_path, stage, name, chosen, remedy):
    assert remedy in study.call(
        "export", study.results / f"{stage}.h5", "-o", tmp_path / name, "--format", chosen, code=2
    )
    assert not (tmp_path / name).exists()


def test_a_fit_is_drawn_in_each_format_at_the_asked_size(study, tmp_path):
    svg, pdf, png = (tmp_path / f"fit.{ending}" for ending in ("svg", "pdf", "png"))
    chosen = "--sample", HOSTILE, "--metabolite", "HMDB0000142", "--width-mm", 127, "--dpi", 100
    study.call("figure", study.results, *chosen, "-o", svg, "-o", pdf, "-o", png)
    assert f"Formate in {HOSTILE}: 3." in "".join(ElementTree.parse(svg).getroot().itertext())
    assert pdf.read_bytes().startswith(b"%PDF") and imread(png).shape[1] == 500


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--sample", "A0"], "no spectrum called 'A0'"),
        (["--sample", "a0", "--metabolite", "Formte"], "The names are Formate"),
        (["--sample", "a0", "--range-ppm", 20, 21], "no data from 20 to 21"),
        (["--sample", "a0", "-o", "fit.jpg"], ".svg, .pdf, .png"),
    ],
)
def test_a_figure_of_what_is_not_there_is_refused(study, tmp_path, options, said):
    assert said in study.call("figure", study.results, *options, "-o", tmp_path / "fit.svg", code=2)


def test_python_reads_what_the_command_line_wrote(study):
    results = nmrquant.load(study.results)
    table = results.concentrations()
    assert results.samples == NAMES == results.quality()["sample"].tolist()
    assert table["concentration"][table["metabolite"] == "Formate"].tolist() == FORMATE
    assert [failure["sample"] for failure in results.failures] == ["blank"] and results.config["matrix"] == "mixture"
    curves = results.curves("b0", "formic acid")
    assert np.trapezoid(curves["formic acid"], curves["ppm"]) == pytest.approx(3, rel=0.05)
    assert np.nanstd(curves["residual"]) < 0.01 * curves["formic acid"].max()
    (panel,) = results.figure("b0", "Formate").axes
    assert panel.get_xlim()[0] > 8.46 > panel.get_xlim()[1]


def test_a_fit_that_is_left_from_other_spectra_is_refused(copy):
    copy.run("--set", "preprocess.normalise=total", command="preprocess", code=3)
    assert nmrquant.load(copy.results).curves("a0", "Formate")["Formate"].max() > 0
    copy.run("--set", "preprocess.baseline=none", command="preprocess", code=3)
    with pytest.raises(
        nmrquant.DataError, match="deconvolve.h5 is out of date: it was not made from this preprocess.h5"
    ):
        nmrquant.load(copy.results).figure("a0", "Formate")


def test_the_manuals_example_runs(copy, repository, monkeypatch):
    monkeypatch.chdir(copy.folder)
    manual = (repository / "docs/python.md").read_text("utf-8")
    exec(manual.split("```python")[1].split("```")[0], {})
    assert (copy.folder / "fit.pdf").stat().st_size and (copy.folder / "results.xlsx").stat().st_size
    members = [name for name in dir(nmrquant.Results) if not name.startswith("_")]
    assert [name for name in (*nmrquant.__all__, *members) if f"`{name}" not in manual] == ["__version__"]
