"""A sample's verdict, from the spectrum to every output; and what the statuses promise whatever the input."""

import warnings
from dataclasses import replace

import numpy as np
import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from nmrquant.cli.app import application
from tests.conftest import Project
from tests.processing import urine as made
from tests.processing.synthetic import crowd, multiplet
from tests.processing.urine import COMPOUNDS, TSP_MM, compounds, drawn, tsp

NAMES = ["Creatinine", "Alanine", "Acetate"]
TSP = {"standard": {"name": "TSP", "concentration_mM": TSP_MM}}
FIT = {"metabolites": NAMES, "range_ppm": [1.2, 3.3]}
CLAIMS = ("detected", "below_lod")


def short(*lines):
    return drawn(*lines, low=-1.5, high=5.5, size=12288)


CLEAN = short(compounds(), made.unknowns(), tsp())
NO_CREATININE = short(compounds(without=["Creatinine"]), made.unknowns(), tsp())
CLIPPED = replace(CLEAN, real=np.minimum(CLEAN.real, 2000))


def configured(project, spectra, deconvolve=None, **sections):
    project.ppm = CLEAN.ppm
    project.write_spectra({name: spectrum.real for name, spectrum in spectra.items()})
    project.write_config(**{"matrix": "urine", "deconvolve": FIT | (deconvolve or {}), "quantify": TSP} | sections)
    return project


def repeats(names):
    noises = np.random.default_rng(0).normal(0, 0.1, (len(names), len(CLEAN.ppm)))
    return {name: replace(CLEAN, real=CLEAN.real + noise) for name, noise in zip(names, noises, strict=True)}


def rows_of(project, sample):
    return [row for row in project.rows("concentrations.csv") if row["sample"] == sample]


def quality_of(project):
    return {row["sample"]: row for row in project.rows("quality.csv")}


def assert_consistent(rows):
    for row in rows:
        if row["status"] == "not_observable":
            assert row["concentration"] == row["lower"] == row["upper"] == ""
            continue
        amount, lower, upper, lod = (float(row[key]) for key in ("concentration", "lower", "upper", "lod"))
        assert 0 <= lower <= amount <= upper < np.inf, row
        assert 0 < lod < np.inf, row
        assert lower > 0 or row["status"] != "detected", row
        assert row["note"] or row["status"] != "ambiguous", row


@pytest.fixture(scope="module")
def judged(tmp_path_factory):
    spectra = {"clean": CLEAN, "<b>odd": NO_CREATININE, "blank": short(tsp())}
    project = configured(Project(tmp_path_factory.mktemp("judged")), spectra, report={})
    return project, project.run()


def test_an_unsound_sample_claims_nothing_and_the_others_are_untouched(judged):
    project, _ = judged
    assert {row["status"] for row in rows_of(project, "<b>odd")} == {"ambiguous"}
    assert {(row["status"], row["note"]) for row in rows_of(project, "clean")} == {("detected", "")}
    assert {(row["status"], row["note"]) for row in rows_of(project, "blank")} == {("below_lod", "")}


def test_the_cause_and_the_remedy_reach_every_output(judged):
    project, printed = judged
    cause = "no creatinine is seen, which every urine shows. Check `matrix`"
    assert f"<b>odd is unsound: {cause}" in printed
    assert all(cause in row["note"] for row in rows_of(project, "<b>odd"))
    quality = quality_of(project)
    assert [row["verdict"] for row in quality.values()] == ["sound", "unsound", "sound"]
    assert cause in quality["<b>odd"]["verdict_cause"]
    assert float(quality["clean"]["explained_share"]) > 0.6
    page = (project.results / "report.html").read_text(encoding="utf-8")
    top = page[page.index('id="overview"') : page.index('class="figures"')]
    assert cause[1:] in top and "&lt;b&gt;odd" in top
    for artifact, form in (("quantify.h5", "wide"), ("deconvolve.h5", "multiplet-shifts")):
        assert cause in project.call(
            "export", project.results / artifact, "--format", form, "-o", project.folder / "t.txt"
        )
    assert cause in project.run()
    assert quality_of(project) == quality


def test_the_user_can_overrule_the_verdict(project):
    configured(project, {"odd": CLIPPED}, {"accept_unsound": ["odd"]})
    assert "is unsound" not in project.run()
    assert [row["status"] for row in rows_of(project, "odd")][1:] == ["detected"] * 2
    assert rows_of(project, "odd")[1]["note"].startswith("accepted, although tall lines are clipped")
    assert quality_of(project)["odd"]["verdict"] == "accepted"
    assert "no spectrum is called even" in project.run("--set", "deconvolve.accept_unsound=[even]", code=2)


def test_an_unsound_sample_changes_no_other_samples_numbers(project):
    sound = repeats("abc")
    configured(project, sound).run()
    alone = project.rows("concentrations.csv")
    configured(project, sound | {"d": NO_CREATININE}).run()
    assert project.rows("concentrations.csv")[: len(alone)] == alone


def test_only_the_fit_can_show_that_an_unreferenced_spectrum_is_something_else(project):
    strange = short(crowd(np.random.default_rng(2), 12), multiplet(3.03, 9))
    configured(project, {"strange": strange}, matrix="mixture", quantify={}).run()
    assert "shows where 0 ppm is" in quality_of(project)["strange"]["verdict_cause"]
    assert not {row["status"] for row in rows_of(project, "strange")} & set(CLAIMS)


def test_a_standard_given_in_the_wrong_unit_is_noticed(project):
    configured(project, {"a": CLEAN}, quantify={"standard": {"name": "TSP", "concentration_mM": 1000 * TSP_MM}})
    assert "that its concentration is in mM" in project.run()
    assert quality_of(project)["a"]["verdict"] == "unsound"


def test_an_axis_can_be_set_for_one_sample(project):
    project.write_config(preprocess={"axis": [{"offset_ppm": 0.1}, {"sample": "b", "line": 1.33, "ppm": 1.3}]})
    project.run()
    shifts = [float(row["reference_shift_ppm"]) for row in quality_of(project).values()]
    assert shifts == pytest.approx([0.1, -0.04], abs=1e-4)
    for axis, words in (
        ({"sample": "c", "offset_ppm": 1}, "no spectrum is called 'c'"),
        ({"line": "Lactat", "ppm": 1.3}, "Nearest: Lactate"),
        ({"line": "TSP"}, "either offset_ppm, or both line and ppm"),
    ):
        project.write_config(preprocess={"axis": axis})
        assert words in project.run(code=2)


ACCIDENTS = {
    "moved": lambda s, k: replace(s, real=np.interp(s.ppm - (2 * k - 1), s.ppm, s.real)),
    "turned": lambda s, k: made.turned(s, 360 * k),
    "split": lambda s, k: made.filtered(s, lambda t: 0.6 + 0.4 * np.exp(-2j * np.pi * 8 * k * t)),
    "widened": lambda s, k: made.filtered(s, lambda t: np.exp(-np.pi * 6 * k * t)),
    "cut short": lambda s, k: made.filtered(s, lambda t: t < 0.1 + k),
    "greased": lambda s, k: made.plus(s, tsp(0.02 + 0.2 * k, 0.7)),
    "noisy": lambda s, k: replace(s, real=s.real + np.random.default_rng(1).normal(0, 10 ** (3 * k), len(s.ppm))),
    "rescaled": lambda s, k: replace(s, real=s.real * 10 ** (40 * k - 20)),
    "mirrored": lambda s, k: made.mirrored(s),
}


@settings(max_examples=8, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(st.lists(st.tuples(st.sampled_from(sorted(ACCIDENTS)), st.floats(0, 1)), min_size=1, max_size=2))
@example([("split", 0.3)])
def test_whatever_befalls_a_spectrum_every_claim_holds_the_truth(tmp_path_factory, accidents):
    spectrum = CLEAN
    for name, size in accidents:
        spectrum = ACCIDENTS[name](spectrum, size)
    project = configured(Project(tmp_path_factory.mktemp("accident")), {"a": spectrum})
    with warnings.catch_warnings():
        warnings.simplefilter("error", RuntimeWarning)
        done = CliRunner().invoke(application, ["run", str(project.config), "--workers", "1"], catch_exceptions=False)
    if done.exit_code:
        assert done.exit_code == 1 and "there is no TSP" in done.output, done.output
        return
    rows = rows_of(project, "a")
    assert_consistent(rows)
    for row in (row for row in rows if row["status"] in CLAIMS):
        assert 0.9 * float(row["lower"]) <= COMPOUNDS[row["metabolite"]][0] <= 1.1 * float(row["upper"]), row


@pytest.mark.parametrize(
    "deconvolve",
    [
        {"inference": "mcmc", "mcmc": {"chains": 2, "burn_in": 20, "draws": 20}},
        {"method": "bquant", "bquant": {"burn_in": 20, "draws": 40}},
    ],
    ids=["mcmc", "bquant"],
)
def test_every_method_keeps_an_unsound_spectrum_apart(project, deconvolve):
    spectra = repeats("abcde" if "method" in deconvolve else "a")
    (project.folder / "sheet.csv").write_text("sample,replicate_of\na,\nodd,a\n")
    sections = {"input": {"samples": "sheet.csv"}}
    configured(project, spectra | {"odd": NO_CREATININE}, deconvolve | {"share_shifts": False}, **sections).run()
    assert_consistent(project.rows("concentrations.csv"))
    assert {row["status"] for row in rows_of(project, "odd")} == {"ambiguous"}
    assert float(rows_of(project, "a")[0]["concentration"]) == pytest.approx(6, rel=0.05)


def test_regions_are_spoilt_by_a_damaged_spectrum_but_not_by_a_wrong_matrix(project):
    spectra = {"odd": NO_CREATININE, "clipped": CLIPPED}
    configured(project, spectra)
    regions = [{"range_ppm": [1.46, 1.51], "name": "Alanine", "protons": 3}, {"range_ppm": [0.4, 0.5]}]
    project.write_config(matrix="urine", deconvolve={"method": "localized", "regions": regions}, quantify=TSP)
    project.run()
    assert_consistent(project.rows("concentrations.csv"))
    assert [row["verdict"] for row in quality_of(project).values()] == ["sound", "unsound"]
    assert (rows_of(project, "odd")[0]["status"], rows_of(project, "clipped")[0]["status"]) == ("detected", "ambiguous")
