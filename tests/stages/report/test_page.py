"""The page in headless Chromium, driven with the mouse and the keyboard."""

import re
import shutil
import tarfile
from urllib.parse import urlencode
from xml.etree import ElementTree

import numpy as np
import pytest

from tests.artifacts.keep_artifacts import KEPT
from tests.picking.files import write_pipe
from tests.picking.synthetic import gaussians
from tests.stages.report.conftest import FORMATE_MM, FORMULA, HOSTILE, NAMES

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="needs Chromium")


@pytest.fixture(scope="module")
def tab():
    expect.set_options(timeout=30_000)
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=CHROMIUM)
        yield browser.new_page(viewport={"width": 1400, "height": 900}, offline=True)


@pytest.fixture
def visit(tab):
    """Opens a project's report. A script's error or a dialog fails the test."""
    troubles = []
    for event in ("pageerror", "dialog", "console"):
        tab.on(event, lambda trouble: troubles.append(trouble))

    def open_report(project, **address):
        tab.goto("about:blank")
        tab.goto(f"{(project.results / 'report.html').as_uri()}#{urlencode(address)}")
        tab.wait_for_selector("body.ready")
        return tab

    yield open_report
    assert not troubles


def ticks(page, within):
    """{ppm: place on the screen} of an axis."""
    labels = page.locator(f"{within} text[text-anchor=middle]").filter(has_text=re.compile(r"^-?[\d.]+$"))
    labels.first.wait_for()
    found = labels.evaluate_all("all => all.map((each) => [each.textContent, each.getBoundingClientRect()])")
    return {float(text): box["x"] + box["width"] / 2 for text, box in found}


def test_choosing_a_value_shows_its_fit_and_names_stay_text(study, visit):
    page = visit(study, sample="b2", metabolite="Formate")
    expect(page.locator("#fit-value b")).to_contain_text("2.7")
    page.locator("#values .chosen").click()
    page.keyboard.press("ArrowRight")
    expect(page.locator("#fit-title")).to_have_text(f"Formate in {HOSTILE}")
    expect(page.locator("#fit-status")).to_have_text("detected")
    expect(page.locator("#multiplets figcaption")).to_contain_text("of the signal")
    assert min(ticks(page, "#multiplets")) < 8.46 < max(ticks(page, "#multiplets"))
    expect(page.locator("#figure-command")).to_contain_text(f"--sample '{HOSTILE}'")
    expect(page.locator("#gallery figure")).to_have_count(8)
    assert page.locator("img").count() == 0 and FORMULA in page.locator("#by-sample").inner_text()
    with page.expect_download() as saving:
        page.locator("#fit .save").click()
    assert f"Formate in {HOSTILE}" in ElementTree.parse(saving.value.path()).getroot().itertext()


def test_the_table_is_searched_and_sorted_and_the_heat_map_chooses_too(study, visit):
    page = visit(study)
    names = page.locator("#values .name")
    expect(names).to_have_text(["Formate", "Acetic acid"])
    page.select_option("#shown", "all")
    page.select_option("#row-order", "By name")
    expect(names).to_have_text(["Acetic acid", "Formate", "Fumarate"])
    page.fill("#search", "formic")
    expect(names).to_have_text(["Formate"])
    page.select_option("#column-order", "By the chosen metabolite")
    page.get_by_text("Heat map", exact=True).click()
    page.locator(".map canvas").click(position={"x": 3, "y": 5})
    expect(page.locator("#fit-title")).to_have_text(f"Formate in {HOSTILE}")


def test_ppm_runs_from_right_to_left_and_dragging_zooms(study, visit):
    page = visit(study, sample="a0")
    whole, y = ticks(page, "#whole-plot"), page.locator("#whole-plot").bounding_box()["y"] + 200
    assert whole[8] < whole[4] < whole[2]
    page.mouse.move(whole[4], y)
    page.mouse.down()
    page.mouse.move(whole[2], y)
    page.mouse.up()
    assert 2 <= min(ticks(page, "#whole-plot")) < 2.3 and 3.7 < max(ticks(page, "#whole-plot")) <= 4
    page.check("#overlay")
    expect(page.locator("#whole-plot g[opacity] path")).to_have_count(7)
    expect(page.locator("#spectrum-legend > span")).to_have_text(NAMES[1:])
    expect(page.locator("#whole-plot .height-axis")).to_contain_text("intensity")
    page.locator("#unassigned tbody tr").first.click()
    expect(page.locator("#spectrum-title")).to_have_text(f"Spectrum of {HOSTILE}")
    assert all(abs(ppm - 6.5) < 0.1 for ppm in ticks(page, "#whole-plot"))


def test_an_unknown_peak_is_found_by_name_and_has_a_value_in_each_sample(study, visit):
    page = visit(study, sample="b0")
    page.fill("#search", "u6.5")
    page.locator("#values button").click()
    expect(page.locator("#feature-title")).to_have_text("U6.500s in b0")
    assert float(page.inner_text("#feature-value b").split()[0]) == pytest.approx(2 * FORMATE_MM["b0"], rel=0.05)
    assert min(ticks(page, "#feature-plot")) < 6.5 < max(ticks(page, "#feature-plot"))
    page.locator("#feature-levels circle").first.click()
    expect(page).to_have_url(re.compile("#sample=a0&metabolite=Formate&feature=U6.500s$"))
    page.reload()
    expect(page.locator("#feature-title")).to_have_text("U6.500s in a0")
    page.locator("#feature-list tbody tr").first.focus()
    for key in ("ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#feature-title")).to_have_text("U7.100s in a0")


def test_ratios_an_unsound_sample_and_a_numbered_sample_are_shown_as_what_they_are(copy, visit):
    rows = [f"{name},{1000 if name == 'b1' else 1}" for name in (*NAMES, "blank")]
    (copy.folder / "sheet.csv").write_text("\n".join(["sample,standard_mM", *rows]))
    copy.run("--set", "quantify.ratio_to=Formate", code=3)
    page = visit(copy, sample="b1", metabolite="Formate")
    expect(page.locator("#fit-cautions")).to_contain_text("Do not use this value or its interval")
    expect(page.locator("#fit-cautions")).to_contain_text("under 0.01 times")
    expect(page.locator("#values th.unsound")).to_have_text("b1unsound")
    notes = page.locator("#by-sample .notes").first.bounding_box()
    assert notes["x"] + notes["width"] < 1280
    page.select_option("#quantity", "ratio")
    expect(page.locator("#gallery b").first).to_have_text("1000")
    page.locator("#levels circle").first.hover()
    expect(page.locator("#tip")).to_contain_text("1000 mmol per mol Formate")
    page.fill("#search", "2")
    expect(page.locator("#values .sample div")).to_have_text(["a2", "b2"])


def test_groups_are_compared_on_the_chosen_table(study, visit, exported):
    q2 = exported("report", "models.csv", "--format", "models").read_text().splitlines()[-1].split(",")[6]
    page = visit(study)
    page.get_by_role("link", name="Groups").click()
    page.select_option("#analysed", label="Unassigned signal")
    expect(page.locator("#pca-scores circle")).to_have_count(8)
    expect(page.locator("#opls-title")).to_have_text("OPLS-DA of <b>case against control · Unassigned signal")
    expect(page.locator("#opls-verdict")).to_contain_text(f"Q² {float(q2):.2f}")


def test_regions_take_the_place_of_metabolites(project, visit):
    regions = [{"name": "<i>x", "range_ppm": [3.0, 3.1]}, {"range_ppm": [1.3, 1.4]}]
    project.write_config(deconvolve={"method": "localized", "regions": regions}, report={})
    project.run()
    page = visit(project, sample="b", metabolite="<i>x")
    expect(page.locator("#fit-value b")).to_contain_text("12.0")
    expect(page.locator("#fit-legend")).to_contain_text("baseline")


def test_picks_lie_on_their_contours_in_a_report_without_1d_spectra(project, visit):
    plane = gaussians((48, 80), np.array([(12, 20)]), [90], 1.3) + np.random.default_rng(0).normal(size=(48, 80))
    write_pipe(project.folder / "a.ft2", plane)
    project.config.write_text("pick: {paths: a.ft2}\nreport:")
    project.run()
    page = visit(project)
    expect(page.locator("#picks tbody")).to_contain_text("124.0")
    expect(page.locator("#plane-title")).to_contain_text("1 main")
    pick, lines = (page.locator(f"#contours svg svg {tag}").first.bounding_box() for tag in ("circle", "path"))
    for start, size in (("x", "width"), ("y", "height")):
        assert pick[start] + pick[size] / 2 == pytest.approx(lines[start] + lines[size] / 2, abs=4)


def test_chains_that_are_too_short_are_marked_and_replicates_that_share_amounts_get_no_cv(copy, visit):
    copy.run(
        "--set",
        "deconvolve.inference=mcmc",
        "--set",
        "deconvolve.mcmc={burn_in: 20, draws: 20, join_replicates: true}",
        code=3,
    )
    page = visit(copy, sample="a0", metabolite="Formate")
    expect(page.locator("#fit-cautions")).to_contain_text("not converged")
    expect(page.locator("#fit-value")).to_contain_text("R-hat")
    expect(page.locator("#values .chosen")).to_have_class(re.compile("unconverged"))
    expect(page.locator("#methods-text")).to_contain_text("2 Markov chains")
    assert "Worst R-hat" in page.inner_text("#by-sample") and not page.locator("#cv-summary").count()


def test_bquant_shows_its_probabilities_and_its_groups_are_not_tested_on_what_it_fitted(project, visit):
    lines = {f"{group}{k}": [(0, 9), (1.92, 3 + k), (8.46, mM)] for group, mM in (("a", 1), ("b", 3)) for k in range(5)}
    project.write_spectra({name: project.spectrum(1, seed, lines[name]) for seed, name in enumerate(lines)})
    (project.folder / "sheet.csv").write_text("\n".join(["sample,group", *(f"{name},in {name[0]}" for name in lines)]))
    fit = {"method": "bquant", "metabolites": ["Acetic acid", "Formate", "Alanine"], "share_shifts": False}
    project.write_config(input={"samples": "sheet.csv"}, deconvolve=fit, bin={"method": "uniform"}, report={})
    project.run()
    page = visit(project)
    expect(page.locator("#opls-verdict")).to_contain_text("already know their groups")
    page.select_option("#analysed", label="Bins")
    expect(page.locator("#opls-verdict")).to_contain_text("permutations")
    project.call("export", project.results / "report.h5", "-o", project.folder / "page.html")
    row = page.locator("#identifications tbody tr", has_text="Acetic acid").filter(has_text="in b")
    assert float(row.locator(".meter").inner_text()) > 0.9
    row.click()
    expect(page.locator("#fit-title")).to_contain_text("Acetic acid in b4")


@pytest.mark.parametrize("archive_path", sorted(KEPT.glob("*.tar.xz")), ids=lambda path: path.name)
def test_the_page_of_an_earlier_release_is_exported_and_works(project, visit, archive_path):
    with tarfile.open(archive_path) as archive:
        archive.extract("fast/report.h5", project.folder, filter="data")
    project.call("export", project.folder / "fast/report.h5", "-o", project.results / "report.html")
    page = visit(project)
    for selector in ("#multiplets svg", "#whole-plot svg", "#picks td"):
        expect(page.locator(selector).first).to_be_visible()
