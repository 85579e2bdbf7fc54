import csv

import numpy as np
import pytest

from tests.stages.mixtures import STANDARD_MM, TUBE_MM, Mixtures, drawn, metabolites

QUANTIFY = {"standard": {"name": "TSP", "concentration_mM": STANDARD_MM}}


@pytest.fixture
def study(project):
    return Mixtures(project)


def test_multiplets_and_conditions_describe_the_drawn_spectrum(study):
    study.configure(preprocess={"reference": "TSP"})
    study.run()
    rows, (conditions,) = study.rows("multiplets.csv"), study.rows("conditions.csv")
    assert [row["metabolite"] for row in rows] == ["Alpha", "Alpha", "Beta", "Beta", "Gamma", "Gamma"]
    shifts = np.array([1.3, 3.1, 1.0, 2.2, 1.9, 2.7])
    assert [float(row["library_ppm"]) for row in rows] == pytest.approx(shifts, abs=1e-4)
    assert [float(row["fitted_ppm"]) for row in rows] == pytest.approx(shifts + 0.016, abs=3e-4)
    assert float(conditions["offset_ppm"]) == pytest.approx(0.016, abs=1e-3)
    assert float(conditions["linewidth_hz"]) == pytest.approx(1.2, rel=0.15)
    assert conditions["reference_peak"] == "sharp"


def test_the_unassigned_part_is_exported_and_binned(study):
    study.spectra(a=drawn([*metabolites(), (1.65, 2.0)]))
    study.configure(
        deconvolve={"search_library": False},
        bin={"method": "uniform", "width_ppm": 0.1, "range_ppm": [0.6, 3.4], "source": "unassigned"},
    )
    study.run()
    project = study.project
    project.call("export", project.results / "deconvolve.h5", "-o", project.results / "u.csv", "--format", "unassigned")
    left, bins = project.columns("u.csv"), project.columns("bins.csv")
    assert left["ppm"][np.nanargmax(left["a"])] == pytest.approx(1.65, abs=1e-3)
    assert np.isnan(left["a"][left["ppm"] < 0.49]).all()
    assert bins["a"] == pytest.approx(2.0 * (abs(bins["ppm_low"] - 1.6) < 0.01), abs=0.2)


def test_a_cohort_gives_the_same_numbers_with_one_worker_and_two(study):
    study.spectra(**{name: drawn(metabolites(TUBE_MM * (1 + k)), seed=k) for k, name in enumerate("abc")})
    study.configure(quantify=QUANTIFY, report={})
    study.run()
    alone = study.rows("concentrations.csv"), study.rows("multiplets.csv")
    assert study.column(sample="c") == pytest.approx(3 * TUBE_MM, rel=0.03)
    done = study.project.spawn("run", study.project.config, "--workers", 2, "--force")
    assert done.returncode == 0, done.stderr
    assert (study.rows("concentrations.csv"), study.rows("multiplets.csv")) == alone


def test_names_come_from_a_file_and_keep_their_spelling(study):
    (study.folder / "names.txt").write_text("\ufefffirst\r\n\r\nBeta\r\n", encoding="utf-8")
    study.configure(deconvolve={"metabolites": "names.txt", "extra_metabolites": ["GAMMA"]}, quantify=QUANTIFY)
    study.run()
    assert study.column("metabolite") == ["first", "Beta", "GAMMA"]
    (study.folder / "names.txt").write_text("Beta\n")
    study.run()
    assert study.column("metabolite") == ["Beta", "GAMMA"]


@pytest.mark.parametrize(
    ("deconvolve", "expected"),
    [
        ({"metabolites": ["Beta"]}, [0.6]),
        ({"range_ppm": [1.2, 1.45]}, [2.0, np.nan, np.nan]),
        ({"metabolites": ["Formate", "Fumarate"]}, [np.nan, np.nan]),
        ({"range_ppm": [3.4, 4.0]}, [np.nan] * 3),
    ],
)
def test_small_fits_finish_and_what_is_out_of_range_is_not_observable(study, deconvolve, expected):
    study.configure(deconvolve=deconvolve, quantify=QUANTIFY, report={})
    study.run()
    assert study.column() == pytest.approx(expected, rel=0.04, nan_ok=True)
    assert study.column("status") == ["not_observable" if np.isnan(mM) else "detected" for mM in expected]


def test_a_cohort_with_nothing_in_range_finishes(study):
    study.spectra(**{name: drawn(seed=k) for k, name in enumerate("abc")})
    study.configure(deconvolve={"metabolites": ["Formate"]}, quantify=QUANTIFY)
    study.run()
    assert [row["status"] for row in study.rows("concentrations.csv")] == ["not_observable"] * 3


def test_a_range_of_too_few_points_is_explained(study):
    study.configure(deconvolve={"range_ppm": [1.30, 1.32]})
    assert "Check deconvolve.range_ppm" in study.run(code=1)


def test_overrides_reach_the_sample_that_they_name(study):
    moved = [(at + 0.1 * (abs(at - 1.916) < 0.01), area) for at, area in metabolites()]
    study.spectra(**{"a": drawn(), "7": drawn(moved)})
    overrides = [
        {"metabolite": "Gamma", "library_ppm": 1.9, "sample": 7, "position_ppm": 2.016},
        {"metabolite": "First", "library_ppm": 3.1, "include": False},
    ]
    study.configure(deconvolve={"overrides": overrides}, quantify=QUANTIFY)
    study.run()
    rows = study.rows("multiplets.csv")
    fitted = {
        row["sample"]: float(row["fitted_ppm"]) for row in rows if (row["metabolite"], row["group"]) == ("Gamma", "A")
    }
    assert fitted == pytest.approx({"a": 1.916, "7": 2.016}, abs=3e-4)
    assert [row["group"] for row in rows if row["metabolite"] == "Alpha"] == ["A", "A"]
    assert study.column(sample="7") == pytest.approx(TUBE_MM, rel=0.03)


def override(**changes):
    return {"overrides": [{"metabolite": "Alpha", "library_ppm": 1.3, "limit_ppm": 0.01} | changes]}


@pytest.mark.parametrize(
    ("deconvolve", "messages"),
    [
        ({"metabolites": ["Lactat", "Citrat"]}, ["Lactate", "Citrate"]),
        ({"metabolites": ["Alpha", "First"]}, ["one compound"]),
        ({"metabolites": []}, ["list is empty"]),
        ({"metabolites": "Lactate"}, ["[Lactate]"]),
        (override(metabolite="Lactate"), ["overrides[0]", "extra_metabolites"]),
        (override(library_ppm=2.0), ["1.300, 3.100"]),
        (override(sample="aa"), ["no sample is called 'aa'"]),
        (override(limit_ppm=None), ["give position_ppm"]),
        (override(limit_ppm=30), ["limit_ppm"]),
        (override(include=False), ["no position or limit"]),
        (override(position_ppm=13.1), ["outside deconvolve.range_ppm"]),
        (override(position_ppm=4.8) | {"range_ppm": [0.5, 9]}, ["excluded region"]),
    ],
)
def test_bad_names_and_overrides_are_refused(study, deconvolve, messages):
    study.configure(deconvolve=deconvolve)
    output = study.run(code=2)
    assert all(message in output for message in messages), output


def test_a_short_list_and_a_narrow_range_change_no_number_in_a_known_matrix(project):
    project.call("simulate", project.folder / "urine", "--samples", 1, "--metabolites", 10)
    config, tables = project.folder / "urine/config.yaml", []
    for keys in ("{}", "{metabolites: [Creatine, Citrate], range_ppm: [2.3, 3.6]}"):
        project.call("run", config, "--set", f"deconvolve={keys}", "--set", "matrix=urine")
        with (config.parent / "results/concentrations.csv").open(encoding="utf-8") as table:
            tables.append({row["metabolite"]: row for row in csv.DictReader(table)})
    assert list(tables[1]) == ["Creatine", "Citrate"]
    assert tables[1] == {name: tables[0][name] for name in tables[1]}
