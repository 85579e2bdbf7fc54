import pytest

from nmrquant.config import load_config
from nmrquant.errors import ConfigError, DataError
from nmrquant.pipeline.study import Study
from nmrquant.stages.quantify.standards import dilution_of, standard_of

TSP = {"standard": {"name": "TSP", "concentration_mM": 0.5}}


@pytest.fixture
def with_sheet(project):
    def study(text, **columns):
        (project.folder / "sheet.csv").write_text(text, encoding="utf-8")
        project.write_config(input={"samples": "sheet.csv", "columns": columns}, quantify=TSP)
        return Study(load_config(project.config))

    return study


@pytest.mark.parametrize(
    "header",
    ["Sample ID,Dilution factor,Standard (mM)", "sample,dilution-factor,Std conc [mmol/L]", "Sample,DIL.,standard mM"],
)
def test_headings_that_can_mean_nothing_else_are_used(with_sheet, header):
    study = with_sheet(f"{header},Age\na,10,2,50\nb,,,51\n")
    assert (dilution_of(study, "a"), standard_of(study, "a").concentration_mM) == (10, 2)
    assert f"'{header.split(',')[1]}' as dilution" in study.sheet.columns
    assert study.sheet.columns.endswith("Not used: Age.") and not study.sheet.warnings


@pytest.mark.parametrize("heading", ["Dilutoin", "DF", "Verdünnung", "Standard (µM)", "TSP (mM)", "Standard conc"])
def test_a_heading_that_may_change_the_scale_is_an_error_that_names_it(with_sheet, heading):
    study = with_sheet(f"sample,{heading}\na,10\nb,10\n")
    with pytest.raises(DataError, match="may be meant as") as raised:
        dilution_of(study, "a"), standard_of(study, "a")
    assert f"'{heading}'" in str(raised.value)


def test_other_columns_are_no_obstacle(with_sheet):
    study = with_sheet("sample,dilution date,standard of care,std_dev,Class,pH\na,2024,yes,1,x,7\nb,2024,no,2,y,7\n")
    assert (dilution_of(study, "a"), standard_of(study, "a").concentration_mM) == (1, 0.5)
    assert any("'Class' is not used, but may be meant as group" in warning for warning in study.sheet.warnings)


def test_the_config_can_say_which_column_is_which(with_sheet):
    study = with_sheet("sample,group,Diet,DF\na,1,x,4\nb,2,y,5\n", group="diet", dilution="DF")
    assert (study.sheet.row("a")["group"], dilution_of(study, "b")) == ("x", 5)
    with pytest.raises(ConfigError, match="Its headings are Diet"):
        _ = with_sheet("sample,Diet\na,x\n", group="Food").sheet
    with pytest.raises(ConfigError, match="not in mM"):
        _ = with_sheet("sample,Glucose (mg/dL)\na,90\n", standard_mM="Glucose (mg/dL)").sheet


def test_two_headings_for_one_column_are_an_error(with_sheet):
    with pytest.raises(DataError, match="both mean dilution"):
        _ = with_sheet("sample,Dilution factor,Dil\na,1,2\n").sheet


def test_groups_that_differ_only_in_case_are_one_unless_they_may_be_genotypes(with_sheet):
    sheet = with_sheet("sample,group\na,control\nb,Control\n").sheet
    assert sheet.row("a") == sheet.row("b") and not sheet.warnings
    sheet = with_sheet("sample,group\na,AaBb\nb,aabb\n").sheet
    assert sheet.row("a") != sheet.row("b") and "'AaBb' and 'aabb'" in sheet.warnings[0]


def test_a_warning_names_no_subject(with_sheet):
    [warning] = with_sheet("sample,subject\na,Jane Doe\nb,JaneDoe\n").sheet.warnings
    assert "that of a and that of b" in warning and "Jane" not in warning


def test_a_cell_may_repeat_the_unit_of_its_column(with_sheet):
    study = with_sheet("sample,dilution,standard_mM\na,4x,0.43 mM\nb,２,5 µM\n")
    assert (dilution_of(study, "a"), dilution_of(study, "b"), standard_of(study, "a").concentration_mM) == (4, 2, 0.43)
    with pytest.raises(DataError, match="standard_mM of b is '5 µM'"):
        standard_of(study, "b")


def test_check_and_the_log_list_the_columns(with_sheet, project):
    with_sheet("sample,Dilution factor,Age\na,2,1\nb,2,2\n")
    listed = "Columns used: sample, 'Dilution factor' as dilution. Not used: Age."
    assert listed in project.call("check", project.config) and listed in project.run(command="preprocess")
