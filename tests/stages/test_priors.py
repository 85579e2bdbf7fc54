"""A cohort's priors, saved and named in a later config; and what else one sample may not change in another."""

import json

import pytest

from tests.conftest import Project
from tests.stages.broken import copied
from tests.stages.mixtures import STANDARD_MM, TUBE_MM, Mixtures, drawn, metabolites

QUANTIFY = {"standard": {"name": "TSP", "concentration_mM": STANDARD_MM}}
SPECTRA = {name: drawn(metabolites(TUBE_MM * (1 + k)), seed=k) for k, name in enumerate("abc")}


@pytest.fixture(scope="module")
def fitted_study(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("priors"))
    made = Mixtures(project)
    made.spectra(**SPECTRA)
    made.configure(quantify=QUANTIFY)
    made.run()
    project.call("export", project.results / "deconvolve.h5", "--format", "priors", "-o", made.folder / "priors.json")
    return made


@pytest.fixture
def study(fitted_study, tmp_path):
    return copied(fitted_study, tmp_path / "copy")


def rows_of(study, sample):
    return [row for row in study.rows("concentrations.csv") if row["sample"] == sample]


def test_with_saved_priors_a_sample_has_the_same_numbers_alone_as_in_a_batch(study):
    study.configure(deconvolve={"priors": "priors.json"}, quantify=QUANTIFY)
    assert "pilot" not in study.run()
    together = rows_of(study, "b")
    study.spectra(b=SPECTRA["b"])
    study.run("--force")
    assert rows_of(study, "b") == together


def test_a_changed_entry_keeps_the_librarys_priors_and_is_named(study):
    entry = study.folder / "library/beta.yaml"
    entry.write_text(entry.read_text().replace("2.2", "2.201"))
    study.configure(deconvolve={"priors": "priors.json"}, quantify=QUANTIFY)
    assert "deconvolve.priors lack Beta" in study.run()
    assert study.column() == pytest.approx(TUBE_MM, rel=0.03)


def test_priors_that_cannot_be_used_are_refused_with_the_cause(study):
    path = study.folder / "priors.json"
    saved = json.loads(path.read_text())
    negative = saved["compounds"] | {"Alpha": saved["compounds"]["Alpha"] | {"spread_ppm": [-1, 1]}}
    study.configure(deconvolve={"priors": "priors.json"})
    for text, message in [
        ("{", "is not JSON"),
        ("[]", "is no file of priors"),
        (json.dumps(saved | {"format_version": 3}), "from a later release"),
        (json.dumps(saved | {"matrix": "urine"}), "was learned on urine"),
        (json.dumps(saved | {"compounds": negative}), "compounds.Alpha.spread_ppm"),
    ]:
        path.write_text(text)
        assert message in study.run(code=2)


def test_an_override_for_one_pilot_changes_no_other_sample(study):
    before = rows_of(study, "a") + rows_of(study, "b")
    own = {"metabolite": "Alpha", "library_ppm": 3.1, "sample": "c", "include": False}
    study.configure(deconvolve={"overrides": [own]}, quantify=QUANTIFY)
    assert "Fitting: 2 of 3 were done already" in study.run()
    assert rows_of(study, "a") + rows_of(study, "b") == before


def test_one_spectrum_has_no_priors_to_export(project):
    alone = Mixtures(project)
    alone.configure()
    alone.run()
    arguments = "export", project.results / "deconvolve.h5", "--format", "priors", "-o", project.folder / "priors.json"
    assert "holds no cohort's priors" in project.call(*arguments, code=1)


@pytest.mark.parametrize("rows_are_fixed", [False, True])
def test_a_plain_find_gets_a_row_in_every_sample_unless_the_config_fixes_the_rows(project, rows_are_fixed):
    study = Mixtures(project)
    study.spectra(a=drawn(), b=drawn(metabolites(TUBE_MM * [1, 0, 1])))
    named = (
        {"metabolites": ["Alpha", "Gamma"]}
        if rows_are_fixed
        else {"metabolites": None, "extra_metabolites": ["Alpha", "Gamma"]}
    )
    study.configure(deconvolve=named, quantify=QUANTIFY)
    study.run()
    found = [row for row in study.rows("concentrations.csv") if row["metabolite"] == "Beta"]
    assert [row["status"] for row in found] == ([] if rows_are_fixed else ["detected", "below_lod"])
    assert [float(row["concentration"]) for row in found[:1]] == pytest.approx([TUBE_MM[1]] * len(found[:1]), rel=0.05)
