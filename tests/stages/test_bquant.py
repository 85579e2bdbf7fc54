import numpy as np
import pytest

from tests.stages.mixtures import STANDARD_MM, TUBE_MM, Mixtures, drawn, metabolites

QUANTIFY = {"standard": {"name": "TSP", "concentration_mM": STANDARD_MM}}
BQUANT = {"method": "bquant", "share_shifts": False, "bquant": {"chains": 2, "burn_in": 20, "draws": 200}}
# Group x lacks Gamma, and group y lacks Beta.
AMOUNTS = {
    f"{group}{k}": TUBE_MM * held * np.random.default_rng([k, held[1]]).lognormal(0, 0.3, 3)
    for group, held in (("x", [1, 1, 0]), ("y", [1, 0, 1]))
    for k in range(5)
}
SHEET = "sample,group\n" + "".join(f"{name},{name[0]}\n" for name in AMOUNTS)


@pytest.fixture
def study(project):
    return Mixtures(project)


def draw(study, names):
    study.spectra(**{name: drawn(metabolites(AMOUNTS[name]), seed=list(AMOUNTS).index(name)) for name in names})


def identified(study):
    rows = study.rows("identifications.csv")
    return {(row["group"], row["region"], row["metabolite"]) for row in rows if row["identified"] == "true"}


def test_each_group_gets_its_own_compounds_and_they_make_a_panel(study):
    draw(study, AMOUNTS)
    study.configure(SHEET, BQUANT, quantify=QUANTIFY, report={})
    study.run()
    assert identified(study) == {
        ("x", "all", "Alpha"),
        ("x", "all", "Beta"),
        ("y", "all", "Alpha"),
        ("y", "all", "Gamma"),
    }
    best = [row for row in study.rows("models.csv") if (row["region"], row["rank"]) == ("all", "1")]
    assert [row["metabolites"] for row in best] == ["Alpha; Beta", "Alpha; Gamma"]
    for name, true in AMOUNTS.items():
        assert study.column(sample=name) == pytest.approx(true, rel=0.04, abs=0.01)
        assert study.column("status", name) == ["detected" if amount else "below_lod" for amount in true]
        assert (study.column("lower", name) <= true).all() and (true <= study.column("upper", name)).all()
    places = [row["fitted_ppm"] for row in study.rows("multiplets.csv") if row["sample"] == "x0"]
    assert [float(place) for place in places[:4]] == pytest.approx(np.array([1.3, 3.1, 1.0, 2.2]) + 0.016, abs=1e-3)
    assert places[4:] == ["", ""]

    draw(study, ["y0"])
    panel = {"metabolites": "results/identified.csv"}
    study.configure(deconvolve=panel)
    assert "Set another `output`" in study.run(code=2)
    study.configure(deconvolve=panel, output="targeted", quantify=QUANTIFY)
    study.run()
    study.project.results = study.folder / "targeted"
    assert study.column("metabolite", "y0") == ["Alpha", "Beta", "Gamma"]


def test_named_regions_are_fitted_apart_and_together(study):
    draw(study, list(AMOUNTS)[:5])
    regions = [{"name": "methyls", "range_ppm": [0.9, 1.4]}, {"name": "quartet", "range_ppm": [3.0, 3.2]}]
    regions.append({"name": "empty", "range_ppm": [1.5, 1.7]})
    study.configure(deconvolve=BQUANT | {"regions": regions}, quantify=QUANTIFY)
    study.run()
    expected = {"all": "Alpha Beta", "methyls": "Alpha Beta", "quartet": "Alpha"}
    assert identified(study) == {("", region, name) for region, names in expected.items() for name in names.split()}
    assert [row["metabolites"] for row in study.rows("models.csv") if row["region"] == "empty"] == [""]
    assert study.column("status", "x1") == ["detected", "detected", "not_observable"]
    assert study.column(sample="x1")[:2] == pytest.approx(AMOUNTS["x1"][:2], rel=0.04)


def test_the_order_of_the_spectra_does_not_change_the_numbers(study):
    study.configure(deconvolve=BQUANT)
    tables = []
    for names in (list(AMOUNTS)[:5], list(AMOUNTS)[4::-1]):
        draw(study, names)
        study.run()
        tables.append(study.rows("identifications.csv"))
    assert tables[0] == tables[1] != []


def test_the_whole_library_is_offered_on_request(study):
    draw(study, AMOUNTS)
    study.configure(deconvolve=BQUANT | {"whole_library": True})
    offered = int(study.project.call("check", study.project.config).split(" metabolites, from")[0].split()[-1])
    assert offered > 300


@pytest.mark.parametrize(
    ("sheet", "keys", "message"),
    [
        (SHEET.replace("y4,y", "y4,z"), {}, "has 4 in the group 'y'"),
        (SHEET.replace("y4,y", "y4,"), {}, "has 1 without a group"),
        (SHEET, {"regions": [{"range_ppm": [3.4, 3.8]}]}, "reaches outside range_ppm"),
        (SHEET, {"regions": [{"range_ppm": [1.0, 1.01]}]}, "has no stretch of 0.03 ppm"),
        (SHEET, {"regions": [{"range_ppm": [1.0, 1.4], "name": "all"}]}, "Choose another name"),
        (SHEET, {"buffer_ppm": 0.1}, "buffer_ppm is for `method: localized`"),
    ],
)
def test_mistakes_are_named_before_any_work(study, sheet, keys, message):
    draw(study, AMOUNTS)
    study.configure(sheet, BQUANT | keys)
    assert message in " ".join(study.project.call("check", study.project.config, code=2).split())


def test_a_group_that_failures_leave_too_small_fails_alone(study):
    spectra = {name: drawn(metabolites(amounts)) for name, amounts in AMOUNTS.items()}
    study.spectra(**spectra | {"y4": spectra["y4"] * np.nan})
    study.configure(SHEET, BQUANT)
    study.run(code=3)
    causes = {row["sample"]: row["cause"] for row in study.rows("failures.csv")}
    assert sorted(causes) == list(AMOUNTS)[5:]
    assert "has 4 in the group 'y'" in causes["y0"]
    assert {group for group, _, _ in identified(study)} == {"x"}
