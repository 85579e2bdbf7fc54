"""A wrong or missing matrix, and a standard that is misdosed or bound, from the command line."""

import numpy as np
import pytest

from tests.processing import synthetic
from tests.processing.synthetic import multiplet
from tests.processing.urine import COMPOUNDS, NOISE, TSP_MM, compounds, tsp

BACKGROUND = synthetic.crowd(np.random.default_rng(3), 250) * [1, 0.02, 1]
URINE_MM = {"Creatinine": 10, "Alanine": 0.3, "Lactate": 0.2, "Valine": 0.05}
PLASMA_MM = {"Creatinine": 0.1, "Alanine": 0.4, "Lactate": 2, "Valine": 0.25}


def write_fluid(project, levels_mM):
    lines = [
        multiplet(ppm, levels_mM.get(name, mM) * protons, couplings)
        for name, (mM, multiplets) in COMPOUNDS.items()
        for ppm, protons, couplings in multiplets
    ]
    glucose = [multiplet(5.24, 1.8, [3.75]), multiplet(3.252, 3.2, [8, 9.3]), multiplet(3.415, 3.2, [9.3])]
    spectrum = synthetic.spectrum(np.vstack([*lines, *glucose, BACKGROUND, tsp()]), 0.05)
    project.ppm = spectrum.ppm
    project.write_spectra({"a": spectrum.real})


@pytest.mark.parametrize(("levels_mM", "right", "wrong"), [(URINE_MM, "urine", "csf"), (PLASMA_MM, "plasma", "urine")])
def test_a_body_fluid_needs_its_own_matrix(project, levels_mM, right, wrong):
    write_fluid(project, levels_mM)
    for matrix in (right, "mixture", wrong):
        project.write_config(matrix=matrix)
        project.run()
        assert ("Check `matrix`" in project.rows("quality.csv")[0]["verdict_cause"]) == (matrix == wrong)
    project.write_config(deconvolve={})
    assert f"look like {right}" in project.run(code=2)


def test_init_recognises_urine(project):
    write_fluid(project, URINE_MM)
    project.call("init", project.folder / "spectra.csv", "--mhz", 600, "-o", project.config, "--force")
    assert "\nmatrix: urine " in project.config.read_text()


def test_a_misdosed_or_bound_standard_gives_no_claim(project):
    bound = np.vstack([tsp(mM=0.75 * TSP_MM), [(0, 9 * 0.25 * TSP_MM, 50)]])
    standards = {"a": tsp(), "b": tsp(), "half": tsp(mM=TSP_MM / 2), "double": tsp(mM=2 * TSP_MM), "bound": bound}
    spectra = {
        name: synthetic.spectrum(np.vstack([compounds(), standard]), NOISE, -1.5, 5.5, 12288, seed=seed)
        for seed, (name, standard) in enumerate(standards.items())
    }
    project.ppm = spectra["a"].ppm
    project.write_spectra({name: spectrum.real for name, spectrum in spectra.items()})
    deconvolve = {"method": "localized", "regions": [{"range_ppm": [1.46, 1.51], "name": "Alanine", "protons": 3}]}
    project.write_config(deconvolve=deconvolve, quantify={"standard": {"name": "TSP", "concentration_mM": TSP_MM}})
    project.run()
    rows = {row["sample"]: row for row in project.rows("concentrations.csv")}
    assert [row["status"] for row in rows.values()] == ["detected"] * 2 + ["ambiguous"] * 3
    assert float(rows["a"]["concentration"]) == pytest.approx(0.8, rel=0.05)
    assert "times the cohort's area" in rows["half"]["note"]
    assert "broad foot" in rows["bound"]["note"]
