"""The review in headless Chromium, driven with the mouse and the keyboard."""

import shutil
from urllib.parse import urlencode

import numpy as np
import openpyxl
import pytest

from nmrquant.config.corrections import read_entries
from tests.stages.broken import DELTA_MM, EXTRA_AT_PPM, EXTRA_MM, HOSTILE, STRAYED_AT_PPM, copied, table
from tests.stages.report.test_page import ticks

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="needs Chromium")


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=30_000)
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture
def visit(browser):
    """A script's error, an alert or a request to another host fails the test."""
    troubles = []
    with browser.new_context(viewport={"width": 1440, "height": 900}) as context:
        context.set_default_timeout(100_000)
        context.on("weberror", lambda error: troubles.append(error.error))
        context.on("dialog", lambda dialog: troubles.append(dialog))
        context.on("request", lambda each: each.url.startswith(("http://127.0.0.1:", "file:")) or troubles.append(each))

        def open_page(address, **chosen):
            page = context.new_page()
            page.goto(address + f"#{urlencode(chosen)}" * bool(chosen))
            page.wait_for_selector("body.ready")
            return page

        yield open_page
    assert not troubles


def pixel(page, within, ppm):
    return float(np.polyval(np.polyfit(*zip(*ticks(page, within).items(), strict=True), 1), ppm))


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=3)
    expect(page.locator(".ghost")).to_have_count(1)
    page.mouse.up()
    settle(page)


def middle(page, selector):
    box = page.locator(selector).first.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def settle(page):
    page.wait_for_selector("body:not(.busy)")


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)
        settle(page)


def value(page):
    return float(page.locator("#fit-value b").inner_text().split()[0])


def saved(study):
    return read_entries(study.folder / "config.corrections.yaml")


def test_a_broken_fit_is_mended_by_a_drag_and_a_fresh_run_has_its_number(study, serve, visit, tmp_path):
    page = visit(serve(study))
    expect(page.locator("#fit-title")).to_have_text("Delta in b")
    expect(page.locator("#queue tr")).to_have_count(1)
    assert page.evaluate("document.documentElement.scrollWidth") <= 1440
    x, y = middle(page, "#multiplets .handle")
    drag(page, (x, y), (pixel(page, "#multiplets", STRAYED_AT_PPM + 0.001), y))
    expect(page.locator("#fit-status")).to_have_text("detected")
    expect(page.locator("#changes")).to_contain_text("Delta: ")
    expect(page.locator("#queue-count")).to_have_text("nothing left")
    mended = value(page)
    assert mended == pytest.approx(DELTA_MM, rel=0.03)
    press(page, "Control+z")
    assert value(page) < 0.1 and saved(study) == ()
    press(page, "Control+Shift+z", "c")
    page.keyboard.type(f"{HOSTILE} are fine")
    press(page, "Enter", "a")
    expect(page.locator("#fit-marks")).to_have_text(f"corrected by handaccepted{HOSTILE} are fine")
    assert page.locator("img").count() == 0
    page.reload()
    expect(page.locator("#fit-marks")).to_contain_text("accepted")
    assert value(page) == mended
    fresh = copied(study, tmp_path / "fresh", results=False)
    fresh.run()
    row = table(fresh)["b", "Delta"]
    assert (f"{float(row['concentration']):.3f}", row["status"]) == (f"{mended:.3f}", "detected")
    assert (row["review"], row["review_comment"]) == ("corrected accepted", f"{HOSTILE} are fine")
    offline = visit((fresh.project.results / "report.html").as_uri(), sample="b", metabolite="Delta")
    expect(offline.locator("#fit-marks")).to_contain_text("corrected by hand")
    expect(offline.locator("#entries tbody tr")).to_have_count(3)


def test_a_clicked_peak_is_assigned_and_the_tables_are_updated_from_the_page(study, serve, visit):
    page = visit(serve(study), sample="b")
    page.mouse.click(pixel(page, "#whole-plot", EXTRA_AT_PPM), middle(page, "#whole-plot")[1])
    expect(page.locator("#candidates tbody tr").first).to_contain_text("Extra")
    press(page, "1")
    expect(page.locator("#fit-title")).to_have_text("Extra in b")
    assert value(page) == pytest.approx(EXTRA_MM, rel=0.03)
    page.select_option("#sample", label="a")
    expect(page.locator("#fit-title")).to_have_text("Extra in a")
    page.locator("#fit").scroll_into_view_if_needed()
    expect(page.locator("#multiplets .handle")).to_have_count(1)
    expect(page.locator("#multiplets .outline path")).to_have_count(1)
    page.locator("#values .name", has_text="Gamma").click()
    press(page, "m", *"0.0001234", "Enter", "c", *"=low", "Enter")
    with page.expect_event("load"):
        page.click("#update")
    page.wait_for_selector("body.ready")
    expect(page.locator("#fit-title")).to_have_text("Gamma in a")
    expect(page.locator("#entries")).to_contain_text("amount set to 0.00012 mM")
    expect(page.locator("#update")).to_have_class("")
    expect(page.locator("#undo")).to_be_enabled()
    study.project.call("export", study.project.results / "quantify.h5", "-o", study.folder / "out.xlsx")
    workbook = openpyxl.load_workbook(study.folder / "out.xlsx")
    assert table(study)["a", "Gamma"]["status"] == "detected"
    header, first_row, *_ = workbook["Concentration"].values
    assert first_row[header.index("Gamma")] == pytest.approx(0.0001234)
    assert [(*row[:2], row[-1]) for row in workbook["Comments"].values][1:] == [("a", "Gamma", "=low")]
    expect(page.locator("#methods-text")).to_contain_text("2 values were corrected by hand")
    assert (table(study)["b", "Extra"]["review"], table(study)["a", "Extra"]["status"]) == ("corrected", "below_lod")


def test_amounts_absence_and_decisions_by_hand_and_for_all(study, serve, visit):
    page = visit(serve(study), sample="a", metabolite="Delta")
    x, y = middle(page, "#multiplets .grip")
    drag(page, (x, y), (x, y + 100))
    assert 0.3 < value(page) < 0.8
    expect(page.locator("#multiplets .before path")).not_to_have_count(0)
    press(page, "m", "2", "Enter")
    assert value(page) == 2
    expect(page.locator("#changes")).to_contain_text("taller than the data")
    press(page, "x")
    assert value(page) == 0 and [entry.action for entry in saved(study)] == ["absent"]
    press(page, "+", *"first", "Enter")
    expect(page.locator("#fit-title")).to_have_text("Alpha in a")
    page.locator("#multiplets figure").first.hover()
    page.locator("#multiplets .leave-out").first.click()
    expect(page.locator("#multiplets figure")).to_have_count(1)
    page.locator("#changes button").click()
    settle(page)
    press(page, "ArrowRight")
    expect(page.locator("#fit-title")).to_have_text("Alpha in b")
    expect(page.locator("#multiplets figure")).to_have_count(1)
    press(page, "e", "r")
    expect(page.locator("#values .rejected")).to_have_count(4)
    assert [(entry.action, entry.sample) for entry in saved(study)][3:] == [("leave_out", None), ("reject", None)]
    page.locator("#entries tbody button").first.click()
    expect(page.locator("#values .rejected")).to_have_count(0)


def test_the_axis_is_previewed_and_refitted_and_a_second_tab_loses_nothing(study, serve, visit):
    address = serve(study)
    other, page = visit(address, sample="c", metabolite="Beta"), visit(address, sample="a")
    page.click("#adjust")
    page.get_by_label("Axis", exact=True).fill("0.005")
    expect(page.locator("#whole-plot .preview path")).to_have_count(1)
    page.click("#apply-adjustment")
    expect(page.locator("#entries")).to_contain_text("axis +0.0050 ppm")
    press(other, "a")
    expect(other.locator("#entries")).to_contain_text("axis +0.0050 ppm")
    press(other, "Control+z")
    expect(other.locator("#message")).to_have_text("This tab has nothing to undo.")
    press(other, "a")
    press(page, "Control+z", "Control+z")
    expect(page.locator("#message")).to_contain_text("Cannot undo")
    assert [(entry.action, entry.sample) for entry in saved(study)] == [("adjust", "a"), ("accept", "c")]


def test_keys_pressed_while_a_save_is_pending_act_on_the_value_then_selected(study, serve, visit):
    page, held_routes = visit(serve(study), sample="a", metabolite="Alpha"), []
    page.select_option("#row-order", "By name")
    page.route("**/edits", lambda route: held_routes.append(route), times=1)
    with page.expect_request("**/edits"):
        page.keyboard.press("x")
    for key in ("ArrowDown", "m", *"1e300", "Enter", "m", *"0.77", "Enter", "c", *"why", "Enter", "n"):
        page.keyboard.press(key)
    expect(page.locator("#fit-title")).to_have_text("Delta in b")
    assert not (study.folder / "config.corrections.yaml").exists()
    held_routes[0].continue_()
    settle(page)
    assert [(entry.action, entry.sample, entry.metabolite) for entry in saved(study)] == [
        ("absent", "a", "Alpha"),
        ("amount", "a", "Beta"),
        ("comment", "a", "Beta"),
    ]
    expect(page.locator("#message")).to_contain_text("Not saved for a: Beta, amount set to 1e+300 mM.")
    expect(page.locator("#entries")).to_contain_text("amount set to 0.770 mM")
    expect(page.locator("#fit-title")).to_have_text("Delta in b")

    page.locator("#entries tbody tr").first.click()
    press(page, "x")
    expect(page.locator("#changes")).to_contain_text("Replaced: amount set to 0.770 mM.")
    expect(page.locator("#changes button")).to_have_text("Apply to every sample: Beta, marked absent")
    press(page, "ArrowDown")
    expect(page.locator("#changes button")).to_have_count(0)
    page.dblclick("#accept", delay=50)
    settle(page)
    assert [entry.action for entry in saved(study)][-2:] == ["absent", "accept"]
    press(page, "Control+z")
    assert saved(study)[-1].action == "absent"


def test_offline_an_absent_compound_is_outlined_and_its_peak_stands_in_the_subtraction_line(first, visit):
    page = visit((first.project.results / "report.html").as_uri(), sample="b", metabolite="Delta")
    assert middle(page, "#multiplets .outline")[0] == pytest.approx(pixel(page, "#multiplets", 1.616), abs=8)
    left, panel = (page.locator(f"#multiplets {part}").bounding_box() for part in (".residual", ".drawing"))
    assert left["height"] > panel["height"] / 2
    page.locator("#matches tbody tr", has_text="Guest").click()
    expect(page.locator("#spectrum-title")).to_have_text("Spectrum of c")
    assert all(abs(ppm - 3.366) < 0.1 for ppm in ticks(page, "#whole-plot"))
    assert page.locator("#tools").count() == 0 and page.evaluate("document.documentElement.scrollWidth") <= 1440
