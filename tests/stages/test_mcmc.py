import csv

import h5py
import numpy as np
import pytest

from nmrquant.artifacts import Artifact
from tests.fitting.drawn import compound, group
from tests.stages.mixtures import COMPOUNDS, STANDARD_MM, TSP_SCALE_PPM, TUBE_MM, Mixtures, drawn, metabolites

QUANTIFY = {"standard": {"name": "TSP", "concentration_mM": STANDARD_MM, "uncertainty": 0.001}}
SHORT = {"chains": 2, "burn_in": 50, "draws": 250, "thin": 1}


@pytest.fixture
def study(project):
    return Mixtures(project)


def configure(study, sheet=None, deconvolve=None, sections=None, **mcmc):
    fit = {"inference": "mcmc", "mcmc": SHORT | mcmc} | (deconvolve or {})
    study.configure(sheet, fit, quantify=QUANTIFY, **sections or {})


def export(study, name, *arguments, code=0):
    said = study.project.call(
        "export", study.project.results / "deconvolve.h5", "-o", study.folder / name, *arguments, code=code
    )
    return said if code else study.folder / name


def cells(path):
    with path.open(newline="") as file:
        return list(csv.reader(file, delimiter="\t"))


def test_amounts_are_right_converged_and_the_same_for_the_same_seed(study):
    configure(study)
    assert "not converged" not in study.run()
    rows, first = study.rows("concentrations.csv"), study.column()
    assert first == pytest.approx(TUBE_MM, rel=0.02)
    assert ((study.column("lower") < TUBE_MM) & (study.column("upper") > TUBE_MM)).all()
    assert [(row["status"], row["converged"]) for row in rows] == [("detected", "true")] * 3
    shifts = [group.shift_ppm + TSP_SCALE_PPM for entry in COMPOUNDS for group in entry.groups.values()]
    assert [float(row["fitted_ppm"]) for row in study.rows("multiplets.csv")] == pytest.approx(shifts, abs=2e-4)
    study.run("--force")
    assert study.rows("concentrations.csv") == rows
    study.run("--set", "seed=1")
    assert (study.column() != first).all()
    assert ((study.column("lower") < first) & (first < study.column("upper"))).all()


def test_a_short_run_is_flagged_in_the_table_the_log_and_the_report(study):
    configure(study, sections={"report": {}}, chains=1, draws=20)
    assert "have not converged on 3 of the amounts in a" in study.run()
    assert {row["converged"] for row in study.rows("concentrations.csv")} == {"false"}
    assert "have not converged" in (study.project.results / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "mcmc",
    [
        {"priors": "paper"},
        {"start": "cold", "burn_in": 400},
        {"start": "cold", "burn_in": 300, "temperatures": [1, 1.02]},
    ],
    ids=str,
)
def test_the_papers_priors_a_cold_start_and_a_population_find_the_amounts(study, mcmc):
    study.spectra(a=drawn([*metabolites(), (1.65, 2.0), (3.13, 1.0)]))
    configure(study, chains=1, draws=100, **mcmc)
    study.run()
    assert study.column() == pytest.approx(TUBE_MM, rel=0.06)


def test_an_absent_compound_stays_below_its_limit_and_one_out_of_range_is_not_sampled(study):
    far = compound("Delta", group(7.0, 2))
    (study.folder / "library" / "delta.yaml").write_text(far.model_dump_json(exclude_defaults=True))
    study.spectra(a=drawn(metabolites(TUBE_MM * [1, 1, 0])))
    configure(study, deconvolve={"extra_metabolites": ["Delta"]}, chains=1, draws=50)
    study.run()
    assert study.column("status") == ["detected", "detected", "below_lod", "not_observable"]
    assert study.column("upper")[2] < 0.02
    assert study.rows("concentrations.csv")[3]["converged"] == ""


def test_replicates_share_their_amounts_whatever_their_gain_and_shifts(study):
    spectra = {
        "a": drawn(metabolites(TUBE_MM * [1, 1, 0.97])),
        "other": drawn(metabolites(TUBE_MM * [1, 2, 1]), seed=1),
        "b": 3 * drawn(metabolites(TUBE_MM * [1, 1, 1.03], TSP_SCALE_PPM + 0.003), seed=2),
    }
    study.spectra(**spectra)
    configure(
        study,
        "sample,replicate_of\na,\nb,a\nother,\n",
        {"share_shifts": False},
        chains=1,
        draws=100,
        join_replicates=True,
    )
    assert "no measure of repeatability: a, b" in study.run("--set", "report={}")
    with Artifact(study.project.results / "report.h5") as report:
        assert not report.shared["replicate_cvs"]
    assert [row["sample"] for row in study.rows("conditions.csv")] == list(spectra)
    assert study.column(sample="a") == pytest.approx(TUBE_MM, rel=0.02)
    assert np.ptp(study.column(sample="b") / study.column(sample="a")) < 1e-3
    assert study.column(sample="b") == pytest.approx(TUBE_MM, rel=0.02)
    assert study.column(sample="other") == pytest.approx(TUBE_MM * [1, 2, 1], rel=0.02)
    study.run("--set", "deconvolve.mcmc.join_replicates=false")
    assert study.column(sample="b")[2] / study.column(sample="a")[2] == pytest.approx(1.06, abs=0.025)


def test_spectra_that_are_plainly_no_replicates_fail_with_the_cause(study):
    study.spectra(a=drawn(), b=drawn(metabolites(TUBE_MM * [0.3, 1, 3]), seed=1), c=drawn(seed=2))
    configure(
        study, "sample,replicate_of\na,x\nb,x\nc,\n", {"share_shifts": False}, chains=1, draws=20, join_replicates=True
    )
    study.run(code=3)
    failures = study.rows("failures.csv")
    assert [row["sample"] for row in failures] == ["a", "b"]
    assert "Correct replicate_of" in failures[0]["cause"]


def test_kept_draws_are_exported_as_netcdf(study):
    configure(study, draws=30)
    study.run()
    assert "keep_draws: true" in export(study, "draws.nc", code=2)
    study.run("--set", "deconvolve.mcmc.keep_draws=true")
    with h5py.File(export(study, "draws.nc")) as file:
        posterior = file["posterior"]
        assert [axis[0].name.split("/")[-1] for axis in posterior["amount"].dims] == [
            "chain",
            "draw",
            "sample",
            "metabolite",
        ]
        assert posterior["amount"].shape == (2, 30, 1, 3)
        assert posterior["multiplet"].asstr()[1] == "Alpha B"
        assert posterior["position_ppm"][:, :, 0, 1] == pytest.approx(3.1 + TSP_SCALE_PPM, abs=5e-4)
        medians = np.median(posterior["amount"][:, :, 0], axis=(0, 1))
    assert medians == pytest.approx([float(row[1]) for row in cells(export(study, "RelCon.txt"))[1:]], rel=1e-5)


def test_the_draws_for_arviz_leave_it_the_name_sample(study):
    configure(study, draws=30, keep_draws=True)
    study.run()
    with h5py.File(export(study, "old.nc")) as old, h5py.File(export(study, "new.nc", "--format", "arviz")) as new:
        amount = new["posterior/amount"]
        assert "sample" not in new["posterior"] and amount.dims[2][0].name == "/posterior/spectrum"
        assert (amount[:] == old["posterior/amount"][:]).all()


def test_batmans_result_files_come_from_the_fast_fit_too(study):
    study.spectra(a=drawn(), b=2 * drawn(seed=1))
    study.configure(deconvolve={"metabolites": ["First", "Beta", "Gamma"], "range_ppm": [1.2, 2.0]})
    study.run()
    header, *amounts = cells(export(study, "RelCon.txt"))
    assert (header, [row[0] for row in amounts]) == (["Metabolite", "a", "b"], ["First", "Gamma"])
    assert np.array(amounts)[:, 1:].astype(float) == pytest.approx(np.outer(TUBE_MM[::2], [1, 2]), rel=0.04)
    header, shares, first, _ = cells(export(study, "intervals.txt", "--format", "relcon-intervals"))
    assert (header, shares) == (["Metabolite", "a", "a", "b", "b"], ["Percentage", *["2.5%", "97.5%"] * 2])
    assert float(first[3]) < 4 < float(first[4])
    header, *shifts = cells(export(study, "MultipletsPpmShifts.txt"))
    assert [header[0], *(row[0] for row in shifts)] == ["Multiplet", "First_1.300", "Gamma_1.900"]
    assert float(shifts[0][1]) == pytest.approx(TSP_SCALE_PPM, abs=3e-4)


@pytest.mark.parametrize(
    ("deconvolve", "said"),
    [
        ({"mcmc": {"draws": 500}}, "mcmc is for `inference: mcmc`"),
        ({"inference": "mcmc", "mcmc": {"temperatures": [2, 1]}}, "rise from 1"),
        ({"inference": "mcmc", "mcmc": {"draws": 2}}, "deconvolve.mcmc.draws"),
        ({"method": "localized", "inference": "mcmc"}, "inference is for `method: batman`"),
    ],
)
def test_settings_that_cannot_work_are_refused(study, deconvolve, said):
    study.configure(deconvolve=deconvolve)
    assert said in study.run(code=2)
