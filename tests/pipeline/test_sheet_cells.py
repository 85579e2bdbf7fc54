"""A sample gets the values of its own row, or fails."""

import numpy as np
import openpyxl
import pytest

from nmrquant.config import load_config
from nmrquant.errors import DataError
from nmrquant.pipeline.study import Study
from nmrquant.reporting.design import Design
from nmrquant.stages.quantify.standards import dilution_of, find_missing_cells, standard_of
from tests.stages.mixtures import TUBE_MM, Mixtures, drawn, metabolites, write_fid

TSP = {"standard": {"name": "TSP", "concentration_mM": 0.5}}


def load_study(project, sheet, quantify=TSP, **input_keys):
    """`sheet` is the text of a CSV file, or a workbook."""
    if isinstance(sheet, str):
        (project.folder / (name := "sheet.csv")).write_text(sheet, encoding="utf-8")
    else:
        sheet.save(project.folder / (name := "sheet.xlsx"))
    project.write_config(input={"samples": name, **input_keys}, quantify=quantify)
    return Study(load_config(project.config))


def create_workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


@pytest.mark.parametrize("column", ["dilution", "standard_mM", "standard"])
@pytest.mark.parametrize(
    ("second_row", "expected"),
    [("b,", "cell of the row 'b' is empty"), ("", "no row for 'b'"), ("bb,{}", "correct the row 'bb'")],
)
def test_a_missing_value_fails_that_sample_alone(project, column, second_row, expected):
    value = "TSP" if column == "standard" else 4
    causes = find_missing_cells(load_study(project, f"sample,{column}\na,{value}\n{second_row.format(value)}\n"))
    assert list(causes) == ["b"] and expected in causes["b"] and column in causes["b"]


def test_a_column_without_any_value_leaves_the_config_in_force(project):
    study = load_study(project, "sample,dilution,standard_mM\na,,\n", TSP | {"dilution": 3})
    assert (dilution_of(study, "b"), standard_of(study, "b").concentration_mM) == (3, 0.5)


def test_a_stored_eretic_calibration_needs_no_concentration(project):
    assert not find_missing_cells(load_study(project, "sample,standard,standard_mM\na,TSP,1\nb,ERETIC,\n"))


def test_run_and_check_fail_the_sample_and_quantify_the_others(project):
    mixtures = Mixtures(project)
    mixtures.spectra(a=drawn(), b=drawn(seed=1))
    mixtures.configure("sample,dilution\na,4\nb,\n", quantify=TSP)
    assert "b will fail" in project.call("check", project.config, code=3)
    mixtures.run(code=3)
    assert [(row["sample"], row["stage"]) for row in project.rows("failures.csv")] == [("b", "quantify")]
    assert mixtures.column() == pytest.approx(4 * TUBE_MM, rel=0.03) and not len(mixtures.column(sample="b"))


def test_repeats_in_one_directory_share_its_row_and_are_replicates(project):
    for experiment in ("s1/10", "s2/10", "s2/20", "s2/30"):
        write_fid(project.folder / "spectra" / experiment, metabolites())
    study = load_study(project, "sample,dilution\ns1_10,2\nS2,4\ns2_30,8\n", paths=["spectra"])
    dilutions = {source.name: dilution_of(study, source.name) for source in study.sources}
    assert dilutions == {"s1": 2, "s2_10": 4, "s2_20": 4, "s2_30": 8}
    assert Design.of(["s1", "s2_10", "s2_20"], study.sheet.rows).origins == [0, 1, 1]


def test_a_name_that_only_looks_like_a_repeat_takes_no_row(project):
    project.write_spectra({"a": project.spectrum(), "b_1": project.spectrum(seed=1)})
    assert list(find_missing_cells(load_study(project, "sample,dilution\na,2\nb,4\n"))) == ["b_1"]


def test_names_copied_from_our_own_tables_match(project):
    rng = np.random.default_rng(0)
    names = [f"{rng.choice(['', '=', '-', '+', '@'])}s{' ' * rng.integers(3)}{index}" for index in range(12)]
    for name in names:
        (project.folder / "files").mkdir(exist_ok=True)
        np.savetxt(project.folder / "files" / f"{name}.txt", np.column_stack([project.ppm, project.spectrum()])[::16])
    lines = [f"{name if name[0] == 's' else chr(39) + name},{index}" for index, name in enumerate(names, 1)]
    study = load_study(project, "\n".join(["sample,dilution", *lines]), paths=["files"])
    assert [dilution_of(study, name) for name in names] == list(range(1, 13))


def test_an_ambiguous_number_is_an_error_only_in_a_column_that_is_used(project):
    assert dilution_of(load_study(project, 'sample,dilution,volume\na,2,"1,200"\nb,2,900\n'), "a") == 2
    with pytest.raises(DataError, match=r"line 2: '1,200' under 'dilution' may be 1\.200 or 1200"):
        dilution_of(load_study(project, 'sample,dilution\na,"1,200"\nb,2\n'), "a")


def test_merged_cells_hold_for_all_their_rows(project):
    book = create_workbook(["Title"], ["sample", "group", "dilution"], ["a", "case", 4], ["b"])
    for cells in ("A1:C1", "B3:B4", "C3:C4"):
        book.active.merge_cells(cells)
    assert load_study(project, book).sheet.row("b") == {"group": "case", "dilution": "4"}


def test_a_formula_without_a_stored_value_is_an_error_only_in_a_column_that_is_used(project):
    rows = ["a", 2], ["b", "=B2*2"]
    assert dilution_of(load_study(project, create_workbook(["sample", "age"], *rows)), "b") == 1
    for column in ("dilution", "group"):
        with pytest.raises(DataError, match="cell B3 is a formula with no stored value"):
            _ = load_study(project, create_workbook(["sample", column], *rows)).sheet
