import numpy as np
import pytest

from nmrquant.artifacts import Artifact
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from tests.processing.urine import urine
from tests.stages.mixtures import metabolites, write_fid

AS_GIVEN = {"baseline": "none", "reference": "none"}
WIDE_BINS = {"method": "uniform", "width_ppm": 0.5}


def exported(project):
    project.call("export", project.results / "preprocess.h5", "-o", project.results / "spectra.csv")
    return project.columns("spectra.csv")


def bin_at(project, ppm):
    return next(row for row in project.rows("bins.csv") if float(row["ppm_low"]) < ppm < float(row["ppm_high"]))


def test_excluded_regions_are_a_mask_and_keep_their_intensity(project):
    project.write_config(preprocess=AS_GIVEN | {"exclude_ppm": [[3, 3.1]]})
    project.run()
    table = exported(project)
    assert list(table) == ["ppm", "a", "b"]
    assert table["a"] == pytest.approx(project.spectrum(), abs=1e-3)
    with Artifact(project.results / "preprocess.h5") as artifact:
        sample = PreprocessedCohort(artifact)["a"]
    assert sample.spectrum.ppm[sample.excluded][[0, -1]] == pytest.approx([3, 3.1], abs=1e-3)
    assert sample.noise == pytest.approx(0.02, rel=0.15)


def test_spectra_with_different_sweeps_share_one_axis(project):
    project.ppm = np.linspace(-0.5, 5, 10000)
    project.write_spectra({"narrow": project.spectrum()}, "narrow.csv")
    project.write_config(input={"paths": ["spectra.csv", "narrow.csv"]}, preprocess=AS_GIVEN, bin={"method": "uniform"})
    project.run()
    assert float(bin_at(project, 3.07)["narrow"]) == pytest.approx(float(bin_at(project, 3.07)["a"]), rel=0.02)
    assert bin_at(project, 8.47)["narrow"] == "nan"
    with Artifact(project.results / "preprocess.h5") as artifact:
        assert PreprocessedCohort(artifact)["narrow"].spectrum.ppm[-1] == pytest.approx(5, abs=0.002)


@pytest.mark.parametrize(("normalise", "ratio"), [("none", 2), ("total", 1), ("pqn", 1), ("reference", 1)])
def test_normalisation_removes_dilution_from_the_bins_only(project, normalise, ratio):
    project.write_config(preprocess=AS_GIVEN | {"normalise": normalise}, bin={"method": "uniform", "width_ppm": 0.5})
    project.run()
    row = bin_at(project, 1.34)
    assert float(row["b"]) / float(row["a"]) == pytest.approx(ratio, rel=0.01)
    with Artifact(project.results / "preprocess.h5") as artifact:
        assert PreprocessedCohort(artifact)["b"].spectrum.real.max() == pytest.approx(project.spectrum(2).max(), 0.01)


def test_the_total_area_is_that_of_the_range_that_all_spectra_have(project):
    blanked = np.where(np.abs(project.ppm - 3.06) < 0.1, 0, project.spectrum())
    project.write_spectra({"whole": project.spectrum(), "blanked": blanked})
    project.ppm = project.ppm[project.ppm < 5]
    project.write_spectra({"aliphatic": project.spectrum()}, "aliphatic.csv")
    paths = {"paths": ["spectra.csv", "aliphatic.csv"]}
    project.write_config(input=paths, preprocess=AS_GIVEN | {"normalise": "total"}, bin=WIDE_BINS)
    assert "that all spectra have" in project.run()
    row = bin_at(project, 1.34)
    assert [float(row[name]) for name in ("whole", "blanked", "aliphatic")] == pytest.approx([0.97] * 3, abs=0.02)


def test_normalising_to_the_standard_uses_the_sheet_and_fails_a_sample_without_one(project):
    def scale_lines(standard, metabolites):
        return project.spectrum(lines=[(at, area * (metabolites if at else standard)) for at, area in project.lines])

    spectra = {"neat": scale_lines(1, 1), "halved": scale_lines(1, 0.5), "dosed": scale_lines(2, 1)}
    project.write_spectra(spectra | {"bare": scale_lines(0, 1), "unlisted": scale_lines(1, 1)})
    sheet = project.folder / "sheet.csv"
    sheet.write_text("sample,dilution,standard_mM\nneat,1,0.5\nhalved,2,0.5\ndosed,1,1\nbare,1,0.5\n")
    project.write_config(input={"samples": "sheet.csv"}, preprocess={"normalise": "reference"}, bin=WIDE_BINS)
    project.run(code=3)
    assert [float(bin_at(project, 1.34)[name]) for name in spectra] == pytest.approx([0.5 * 3 / 9] * 3, rel=0.04)
    failures = {row["sample"]: str(row) for row in project.rows("failures.csv")}
    assert "no TSP or DSS" in failures["bare"] and "no row for" in failures["unlisted"]
    sheet.write_text(sheet.read_text().replace("halved,2", "halved,4"))
    project.run(code=3)
    assert float(bin_at(project, 1.34)["halved"]) == pytest.approx(3 / 9, rel=0.04)


def test_spectra_of_two_fields_are_flagged_and_share_only_bins_that_compare(project):
    for name, mhz in (("a", 600.13), ("b", 600.25), ("c", 700.13)):
        write_fid(project.folder / "fids" / name, metabolites(), mhz=mhz)
    project.write_config(input={"paths": ["fids"]}, bin={})
    assert "a was measured at 600 MHz and c at 700 MHz" in project.run(code=2)
    project.write_config(input={"paths": ["fids"]}, preprocess={"normalise": "total"}, bin=WIDE_BINS)
    project.run()
    is_flagged = ["field is 700 MHz" in row["verdict_cause"] for row in project.rows("quality.csv")]
    assert is_flagged == [False, False, True]


def test_a_sample_without_a_standard_is_binned_on_the_cohorts_scale(project):
    project.ppm = urine().ppm
    project.write_spectra({"with_tsp": urine().real, "bare": urine(with_tsp=False).real})
    project.write_config(matrix="urine", bin={"method": "uniform", "width_ppm": 0.02})
    project.run()
    assert [row["reference"] for row in project.rows("quality.csv")] == ["TSP", "landmarks"]
    creatinine = bin_at(project, 3.049)
    assert float(creatinine["bare"]) == pytest.approx(float(creatinine["with_tsp"]), rel=0.01)


def test_bins_of_text_beside_a_vendors_files_need_normalising(project):
    write_fid(project.folder / "fids/c", metabolites(), mhz=600)
    project.write_config(input={"paths": ["spectra.csv", "fids"]}, bin=WIDE_BINS)
    assert "a (text), c (bruker) are on different scales" in project.run(code=2)
    project.run("--set", "preprocess.normalise=total")


def test_alignment_brings_a_moved_peak_back_and_moves_other_signals_with_it(project):
    moved = [(at + 0.012 * (at == 3.06), area) for at, area in project.lines]
    spectra = {"a": project.spectrum(), "b": project.spectrum(seed=1), "moved": project.spectrum(seed=2, lines=moved)}
    project.write_spectra(spectra)
    project.write_config(preprocess=AS_GIVEN | {"align": "rspa"})
    project.run()
    table = exported(project)
    near = np.abs(table["ppm"] - 3.06) < 0.1
    assert table["ppm"][near][table["moved"][near].argmax()] == pytest.approx(3.06, abs=0.001)
    with Artifact(project.results / "preprocess.h5") as artifact:
        cohort = PreprocessedCohort(artifact)
        followed = cohort.made_comparable("moved", cohort["moved"].spectrum.real)
    assert table["ppm"][near][followed[near].argmax()] == pytest.approx(3.06, abs=0.001)


def test_quality_has_a_row_for_each_sample(project):
    project.run()
    rows = project.rows("quality.csv")
    assert [row["sample"] for row in rows] == ["a", "b"]
    assert float(rows[1]["noise"]) == pytest.approx(0.04, rel=0.15)


def test_the_quality_limits_can_be_moved(project):
    for limit_hz, verdict in ((1.5, "warning"), (3, "pass")):
        project.run("--set", f"preprocess.limits.linewidth_hz={limit_hz}")
        assert project.rows("quality.csv")[0]["linewidth_check"] == verdict


def test_a_bin_range_outside_the_spectra_is_explained(project):
    project.write_config(bin={"method": "uniform", "range_ppm": [20, 30]})
    assert "bin.range_ppm" in project.run(code=2)
