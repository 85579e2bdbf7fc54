from pathlib import Path

import numpy as np
import pytest

from tests.fitting.drawn import standard
from tests.stages.mixtures import STANDARD_MM, TUBE_MM, Mixtures, drawn, metabolites, write_fid

TSP = {"name": "TSP", "concentration_mM": STANDARD_MM}
# The drawn lines have no 13C satellites, which a synthetic calibration allows for.
CARBON_12 = 0.9893
URINE = Path(__file__).parents[3] / "shared/data/urine600/spectra/devset_0010"


@pytest.fixture
def study(project):
    return Mixtures(project)


def near(expected):
    return pytest.approx(expected, rel=0.03)


@pytest.mark.parametrize(("name", "moved_ppm"), [("TSP", 0.016), ("dss-d6", 0.0)])
def test_a_singlet_standard_gives_mM_in_the_undiluted_sample_at_any_intensity(study, name, moved_ppm):
    spectrum = drawn(metabolites(moved_ppm=moved_ppm))
    study.spectra(a=spectrum, b=1000 * spectrum)
    study.configure(quantify={"standard": TSP | {"name": name}, "dilution": 2})
    study.run()
    assert study.column() == near(2 * TUBE_MM)
    assert study.column(sample="b") == pytest.approx(study.column(), rel=2e-3)
    assert (study.column("lower") < 2 * TUBE_MM).all() and (study.column("upper") > 2 * TUBE_MM).all()
    assert set(zip(*map(study.column, ("unit", "status", "note")), strict=True)) == {("mM", "detected", "")}


def test_units_dilution_ratio_and_uncertainty_change_without_a_new_fit(study):
    study.configure(deconvolve={"metabolites": ["First", "Beta"]}, quantify={"standard": TSP})
    study.run()
    plain, upper, lod = map(study.column, ("concentration", "upper", "lod"))

    def changed(setting):
        assert "deconvolve is up to date" in study.run("--set", setting)
        return study.column() / plain

    assert changed("quantify.unit=uM") == pytest.approx(1000, rel=1e-4)
    assert study.column("unit") == ["µM"] * 2
    assert study.column("lod") == pytest.approx(1000 * lod, rel=1e-4)
    assert changed("quantify.unit=mg/L") == pytest.approx([90, 150], rel=1e-4)
    assert changed("quantify.dilution=3") == pytest.approx(3, rel=1e-4)
    assert changed("quantify.standard.concentration_mM=1") == pytest.approx(2, rel=1e-4)
    assert changed("quantify.standard.uncertainty=0.1") == pytest.approx(1)
    added = (study.column("upper") / plain - 1) ** 2 - (upper / plain - 1) ** 2
    assert added == pytest.approx(1.96**2 * (0.1**2 - 0.02**2), rel=0.01)
    assert changed("quantify.ratio_to=Alpha") == pytest.approx(1)
    assert study.column("ratio_mmol_per_mol") == near([1000, 300])
    assert study.column("ratio_lower")[1] < 300 < study.column("ratio_upper")[1]
    assert changed("preprocess.limits.linewidth_hz=0.5") == pytest.approx(1)
    assert "deconvolve is up to date" not in study.run("--set", "quantify.ratio_to=Gamma")
    assert study.column("metabolite") == ["First", "Beta", "Gamma"]


def test_values_are_relative_until_a_standard_is_named(study):
    study.configure(preprocess={"reference": "TSP"}, quantify={})
    study.run()
    assert study.column("unit") == ["a.u."] * 3
    assert study.column() / study.column()[0] == near(TUBE_MM / TUBE_MM[0])
    assert "deconvolve is up to date" in study.run("--set", "quantify.standard={name: TSP, concentration_mM: 0.5}")
    assert study.column() == near(TUBE_MM)


def test_a_library_compound_is_a_standard_and_may_change_roles_with_the_denominator(study):
    def configure(name, mM, ratio_to):
        quantify = {"standard": {"name": name, "concentration_mM": mM}, "ratio_to": ratio_to}
        study.configure(deconvolve={"metabolites": ["Alpha"]}, quantify=quantify)

    study.spectra(a=drawn(standard_mM=0))
    configure("Beta", 0.6, "Gamma")
    study.run()
    assert study.column() == near(TUBE_MM)
    configure("Gamma", 0.3, "Beta")
    assert "deconvolve is up to date" in study.run()
    assert study.column() == near(TUBE_MM)


def test_the_sheet_gives_each_sample_its_dilution_and_standard(study):
    study.spectra(a=drawn(), b=drawn(standard_mM=1.5), c=drawn(standard_mM=0.1))
    sheet = "sample,dilution,standard,standard_mM\na,2,TSP,0.5\nb,4,TSP,1.5\nc,2,Beta,0.6\n"
    study.configure(sheet, {"share_shifts": False}, quantify={"standard": TSP, "dilution": 9})
    study.run()
    for sample, dilution in {"a": 2, "b": 4, "c": 2}.items():
        assert study.column(sample=sample) == near(dilution * TUBE_MM)


def test_a_given_eretic_peak_stands_for_its_protons(study):
    study.spectra(a=drawn([*metabolites(), (-1.0, 10.0)]), b=drawn())
    study.configure(quantify={"standard": {"name": "eretic", "ppm": -1, "concentration_mM": 10}})
    assert "no ERETIC peak near -1 ppm" in study.run(code=3)
    assert study.column() == near(TUBE_MM / CARBON_12)


def test_a_stored_eretic_factor_calibrates_a_fid(study):
    for name in "ab":
        write_fid(study.folder / "fids" / name, metabolites() + standard(STANDARD_MM))
    # A line's area in the plain transform is half its first point times the sweep, here 8 ppm.
    factor = f"<Eretic_Factor>{16 * 32 * 8 / 2}</Eretic_Factor>"
    text = f"<Quant_Factor_Sample><Application_Parameter>{factor}</Application_Parameter></Quant_Factor_Sample>"
    (study.folder / "fids/a/QuantFactorSample.xml").write_text(text)
    study.configure(input={"paths": ["fids"]}, quantify={"standard": {"name": "ERETIC"}})
    study.run(code=3)
    assert study.column() == near(TUBE_MM / CARBON_12)
    assert [(row["sample"], "QuantFactorSample.xml" in row["cause"]) for row in study.rows("failures.csv")] == [
        ("b", True)
    ]


def test_an_external_standard_allows_for_scans_gain_pulse_and_temperature(study):
    write_fid(study.folder / "fids/a", metabolites(), scans=64, gain=11, pulse_us=13, temperature_K=330)
    write_fid(study.folder / "fids/tube", standard(3.0))
    external = {"name": "TSP", "concentration_mM": 3, "external": "tube"}
    study.configure(input={"paths": ["fids"]}, quantify={"standard": external})
    study.run()
    assert study.column() == near(TUBE_MM)
    assert "scale_by_acquisition" in study.run("--set", "preprocess.scale_by_acquisition=false", code=2)
    assert "external standard a cannot be used" in study.run("--set", "quantify.standard.external=a", code=1)


def test_an_external_standard_from_another_magnet_is_refused_and_another_pulse_program_noted(study):
    write_fid(study.folder / "fids/a", metabolites(), program="zg30")
    write_fid(study.folder / "fids/b", metabolites(), mhz=500.0)
    write_fid(study.folder / "fids/tube", standard(STANDARD_MM))
    given = {"paths": ["fids"], "mhz": None, "pulse_program": "*"}
    study.configure(None, {"share_shifts": False}, input=given, quantify={"standard": TSP | {"external": "tube"}})
    study.run(code=3)
    assert "measured with zg30" in study.column("note")[0]
    assert [(row["sample"], "500.00 MHz" in row["cause"]) for row in study.rows("failures.csv")] == [("b", True)]


def test_an_external_standard_says_what_the_files_did_not_state(study):
    study.spectra(a=drawn(standard_mM=0), tube=drawn())
    study.configure(quantify={"standard": TSP | {"external": "tube"}})
    assert "scans, gain, pulse, flip_angle, power, temperature not stated" in study.run()
    assert study.column() == near(TUBE_MM)
    assert study.column("status") == ["ambiguous"] * 3
    study.run("--set", "quantify.standard.assume_equal=all")
    assert study.column("status") == ["detected"] * 3


def test_a_missing_or_bound_standard_fails_its_sample_and_a_wide_one_is_noted(study):
    study.spectra(a=drawn(), missing=drawn(standard_mM=0), wide=drawn(standard_hz=2.6), bound=drawn(standard_hz=8))
    study.configure(deconvolve={"share_shifts": False}, quantify={"standard": TSP})
    assert "partly bound" in study.run(code=3)
    causes = {row["sample"]: row["cause"] for row in study.rows("failures.csv")}
    assert set(causes) == {"missing", "bound"}
    assert "no TSP peak" in causes["missing"] and "bound to protein" in causes["bound"]
    assert "partly bound" in study.column("note", "wide")[0]
    assert (study.column("upper", "wide") > 1.25 * study.column(sample="wide")).all()


def test_an_absent_compound_is_neither_a_standard_nor_a_denominator(study):
    study.spectra(a=drawn(metabolites([2, 0.6, 0])))
    study.configure(quantify={"standard": TSP, "ratio_to": "Gamma"})
    study.run()
    assert np.isnan(study.column("ratio_mmol_per_mol")).all()
    assert study.column("note")[0] == "no ratios, as Gamma is below_lod"
    assert "the standard, Gamma, is below_lod" in study.run("--set", "quantify.standard.name=Gamma", code=1)


@pytest.mark.parametrize(
    ("quantify", "sheet", "code", "message"),
    [
        ({"standard": {"name": "TPS", "concentration_mM": 1}}, None, 2, "quantify.standard.name"),
        ({"standard": {"name": "TSP"}}, None, 2, "no concentration for TSP"),
        ({"standard": {"name": "ERETIC", "ppm": 12}}, None, 2, "no concentration for ERETIC"),
        ({"standard": TSP | {"ppm": 0.1}}, None, 2, "places an ERETIC peak"),
        ({"standard": TSP | {"external": "tube"}}, None, 2, "no spectrum is called 'tube'"),
        ({"standard": TSP, "unit": "mg/L"}, None, 2, "entries of Gamma"),
        ({"standard": TSP, "unit": "mm"}, None, 2, "quantify.unit"),
        ({"unit": "uM"}, None, 2, "needs a standard"),
        ({"ratio_to": "Creatinin"}, None, 2, "Creatinine"),
        ({"dilution": 0}, None, 2, "quantify.dilution"),
        ({"standard": TSP}, "sample,dilution\na,1:2\n", 1, "dilution of a is '1:2'"),
        ({"standard": TSP}, "sample,dilution\na,0\n", 1, "positive number"),
        ({"standard": TSP}, "sample,standard_mM\na,inf\n", 1, "standard_mM of a"),
        ({"standard": TSP}, "sample,standard\na,DSS\n", 2, "no concentration for DSS"),
        ({"standard": TSP}, "sample,standard\na,Nonesuch\n", 2, "sheet.csv"),
        ({}, "sample,standard_mM\na,1\n", 2, "but no standard"),
    ],
)
def test_bad_settings_are_refused_before_any_work(study, quantify, sheet, code, message):
    study.spectra(a=drawn(), b=drawn())
    study.configure(sheet, quantify=quantify)
    assert message in study.run(code=code)
    assert not list(study.project.results.glob("*.h5"))


@pytest.mark.skipif(not URINE.exists(), reason="needs the shared data")
def test_tsp_and_both_eretic_calibrations_agree_in_a_real_urine(project):
    def creatinine(standard):
        fit = {"metabolites": ["Creatinine", "Creatine"], "range_ppm": [2.8, 4.3]}
        sections = {"preprocess": {"reference": "TSP"}, "deconvolve": fit, "quantify": {"standard": standard}}
        project.write_config(input={"paths": [str(URINE)], "mhz": None}, matrix="urine", **sections)
        project.run()
        return float(project.rows("concentrations.csv")[0]["concentration"])

    stored = creatinine({"name": "ERETIC"})
    assert creatinine({"name": "ERETIC", "concentration_mM": 10}) == pytest.approx(stored, rel=0.02)
    # The data's own note: TSP integrates to 0.430 mM against the ERETIC peak.
    assert creatinine({"name": "TSP", "concentration_mM": 0.43}) == pytest.approx(stored, rel=0.05)
