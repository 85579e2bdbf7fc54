import csv
import re

import numpy as np
import pytest
from scipy.signal import hilbert

from nmrquant.statistics import validate_opls
from tests.stages.report.conftest import FORMATE_MM, HOSTILE, NAMES


def page(project):
    return (project.results / "report.html").read_text(encoding="utf-8")


def rows(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_a_report_needs_no_fit_and_names_what_failed(project):
    project.write_spectra({"a": project.spectrum(), "blank": project.spectrum(0)})
    project.write_config(bin={"method": "uniform"}, report={})
    project.run(code=3)
    text = page(project)
    assert "Failed in preprocess" in text and '<span class="chip">blank</span>' in text and "bins.csv" in text
    assert 'id="concentrations"' not in text and not (project.results / "deconvolve.h5").exists()


def test_the_page_refers_to_nothing_outside_itself_and_names_stay_text(study):
    text = page(study)
    assert HOSTILE not in text and "<b>case" not in text and "<h1>Trial &lt;1&gt;</h1>" in text
    assert not re.search(r'src="|href="[^#]|https?://(?!www.w3.org/2000/svg)|url\(|@import', text)


def test_curves_stop_at_their_share_of_the_page_but_for_those_asked_for(copy):
    def embedded(*settings):
        copy.run(*(word for each in settings for word in ("--set", each)), command="report", code=3)
        return {NAMES[int(k)]: len(packed) for k, packed in re.findall(r'id="traces-(\d+)">(.*?)<', page(copy))}

    some = embedded(f"report.curves_mb={3.5 * max(embedded().values()) / 1e6}")
    assert len(some) == 3
    assert list(embedded("report.curves_mb=0", "report.show=[b2, a1]")) == ["a1", "b2"]


@pytest.mark.parametrize("setting", ["report.show=ghost", "report.compare=[control, ghost]", "report.compare=control"])
def test_names_that_the_study_lacks_are_refused_before_any_work(study, setting):
    assert setting.split("=")[0] in study.call("check", study.config, "--set", setting, code=2)


def test_a_new_dilution_redoes_no_fit_and_reaches_the_statistics(copy):
    printed = copy.run("--set", "quantify.dilution=3", "--set", "preprocess.normalise=total", code=3)
    assert "deconvolve is up to date" in printed and "quantify is up to date" not in printed
    copy.call("export", copy.results / "report.h5", "-o", copy.results / "statistics.csv")
    formate = copy.rows("statistics.csv")[0]
    assert (formate["detected"], float(formate["median"])) == ("8", pytest.approx(3 * 2.0, rel=0.05))
    assert float(formate["replicate_cv"]) == pytest.approx(np.std([1, 1.1], ddof=1) / 1.05, abs=0.01)


def test_the_unassigned_bins_lack_what_was_fitted(copy):
    copy.run("--set", "bin.source=unassigned", code=3)
    bins = copy.columns("bins.csv")
    area_at = {ppm: bins["a0"][bins["ppm_low"] < ppm][-1] for ppm in (6.49, 8.46)}
    assert area_at == pytest.approx({6.49: 1, 8.46: 0}, abs=0.15)


def test_the_tallest_unassigned_peak_is_the_one_without_a_template(exported):
    peaks = rows(exported("report", "peaks.csv", "--format", "unassigned-peaks"))
    assert [round(float(peak["ppm"]), 2) for peak in peaks] == [6.5, 7.1]
    assert (peaks[0]["samples"], peaks[0]["tallest_in"]) == ("8", max(FORMATE_MM, key=FORMATE_MM.get))
    assert float(peaks[0]["width_hz"]) == pytest.approx(2, abs=0.3)


def test_every_table_is_modelled_and_replicates_count_once(study, exported):
    models = rows(exported("report", "models.csv", "--format", "models"))
    assert [model["table"] for model in models] == ["Concentrations", "Bins", "Unassigned signal"]
    assert all(model["subjects"] == model["folds"] == "7" for model in models)
    bins = np.array(list(study.columns("bins.csv").values())[2:])
    assert float(models[1]["q2"]) == pytest.approx(validate_opls(bins, "aaaabbbb", "00123456", permutations=0).q2)
    loadings = rows(exported("report", "loadings.csv", "--format", "loadings"))
    predictive = [row for row in loadings if row["table"] == "Unassigned signal" and "against" in row["component"]]
    assert max(predictive, key=lambda row: abs(float(row["loading"])))["feature"] in ("6.490 ppm", "6.510 ppm")
    scores = [
        row for row in rows(exported("report", "scores.csv", "--format", "scores")) if "against" in row["component"]
    ]
    assert all((float(row["score"]) > 0) == (FORMATE_MM[row["sample"].lstrip("'")] > 2) for row in scores)


def test_the_methods_say_what_ran_and_cite_that_alone(exported):
    text, references = exported("report", "methods.txt", "--format", "methods").read_text("utf-8").split("\n\n")
    for fact in ("8 ¹H NMR spectra (600 MHz)", "uniform bins of 0.5 ppm", "3 metabolites", "TSP at 1 mM", "199 perm"):
        assert fact in text
    for fact in ("with their stored phases", "fitted on its own", "1 sample (blank) was left out", "recurring unknown"):
        assert fact in text
    assert not re.search("FID|pilot|alignment|dilution", text)
    assert [line.split()[0] for line in references.splitlines()] == ["Astle", "Trygg"]


def test_the_methods_name_a_spectrum_that_was_phased_again(project):
    spectrum = project.spectrum(seed=1)
    project.write_spectra({"a": project.spectrum(), "turned": (hilbert(spectrum) * np.exp(0.7j)).real})
    project.write_config(report={})
    project.run()
    assert "1 (turned) was phased automatically, and the others kept" in (project.results / "report.html").read_text(
        "utf-8"
    )


def test_a_misdosed_standard_is_pointed_out(copy):
    sheet = copy.folder / "sheet.csv"
    lines = sheet.read_text().splitlines()
    sheet.write_text("\n".join([lines[0] + ",standard_mM", lines[1] + ",2", *(f"{line},1" for line in lines[2:])]))
    copy.run(code=3)
    assert re.search(r"area is unusual.*?href=\"#sample=a0\">a0 <small>0\.50<", page(copy), re.DOTALL)


def test_a_cohort_in_which_nothing_is_detected_still_gets_its_page(project):
    project.write_spectra({name: project.spectrum(seed=seed) for seed, name in enumerate("abc")})
    project.write_config(deconvolve={"metabolites": ["Fumarate"], "share_shifts": False}, report={})
    project.run()
    assert "<b>0</b>of 1 metabolites detected" in page(project)
