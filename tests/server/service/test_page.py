"""The service's page in headless Chromium."""

import os
import shutil

import pytest
import yaml

from tests.server.service.driving import BINS, TOKENS, is_gone, spectra, zipped

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="needs Chromium")

MARKUP = "<img src=x onerror=alert(1)>"
# What a script in a report could try, given even the token.
ATTEMPTS = """async (token) => {
  const works = async (action) => { try { await action(); return true; } catch { return false; } };
  return {
    origin: self.origin,
    opener: window.opener !== null,
    storage: await works(() => sessionStorage.getItem("token")),
    cookies: await works(() => document.cookie),
    api: await works(() => fetch("/v1/jobs", { headers: { Authorization: `Bearer ${token}` } })),
    anyRequest: await works(() => fetch("/healthz", { mode: "no-cors" })),
  };
}"""


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=100_000)
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture
def page(browser):
    """A script's error or an alert fails the test. Questions are answered with yes."""
    troubles = []
    with browser.new_context() as context:
        page = context.new_page()
        context.on("weberror", lambda error: troubles.append(error.error))
        page.on("dialog", lambda dialog: dialog.accept() if dialog.type != "alert" else troubles.append(dialog))
        yield page
    assert not troubles


def enter(page, token):
    page.get_by_label("Token").fill(token)
    page.keyboard.press("Enter")


def choose(page, name, content):
    page.get_by_label("Spectra").set_input_files({"name": name, "mimeType": "application/zip", "buffer": content})


def test_a_zip_is_uploaded_and_its_report_opens_without_access_to_the_service(held, serve, page, tmp_path):
    (tmp_path / "bins.yaml").write_text(yaml.dump(BINS | {"report": {}}))
    client = serve(presets={"default": tmp_path / "bins.yaml"})
    page.goto(client.address)
    enter(page, "wrong")
    expect(page.get_by_role("alert")).to_have_text("That token is not known here.")
    enter(page, TOKENS["alice"])
    choose(page, f"{MARKUP}.zip", zipped({"s.csv": spectra("a", "b"), "broken.jdx": "##TITLE= nothing"}))
    page.get_by_label("Config").fill("matrix: <b>urin")
    page.get_by_role("button", name="Run").click()
    expect(page.get_by_role("alert")).to_contain_text("'<b>urin' is not one of")

    page.get_by_label("Config").fill("report: {title: From the page}")
    expect(page.get_by_role("alert")).to_be_hidden()
    page.get_by_role("button", name="Run").click()
    expect(page.locator(".state")).to_have_text("running")
    expect(page.get_by_label("Progress")).to_be_visible()
    expect(page.locator(".name")).to_have_text(f"{MARKUP}.zip")
    [job] = client.get("/v1/jobs").json()["jobs"]
    client.release(job["id"])
    expect(page.locator(".state")).to_have_text("done, with warnings")
    expect(page.locator(".failures")).to_contain_text(f"broken, in preprocess: upload/{MARKUP}.zip!broken.jdx")
    page.get_by_text("Log", exact=True).click()
    expect(page.locator(".log pre")).to_contain_text("Spectra found: 3")
    page.get_by_text("Job config").click()
    expect(page.locator(".config pre")).to_contain_text("From the page")
    expect(page.locator(".settings")).to_have_text("Matrix: mixture")
    assert page.locator(".files button").all_inner_texts()[:2] == ["report.html", "bins.csv"]
    with page.expect_download() as download:
        page.get_by_role("button", name="bins.csv").click()
    assert download.value.path().read_bytes() == client.file(job["id"], "bins.csv")

    with page.context.expect_page() as opened:
        page.get_by_role("button", name="Open the report").click()
    report = opened.value
    report.wait_for_selector("body.ready")
    expect(report.locator("h1")).to_have_text("From the page")
    assert TOKENS["alice"] not in report.url
    allowed = report.evaluate(ATTEMPTS, TOKENS["alice"])
    assert allowed.pop("origin") == "null" and not any(allowed.values())
    assert page.evaluate(ATTEMPTS, TOKENS["alice"])["api"]
    report.goto(report.url.replace("/links/", "/links/0"))
    expect(report.locator("p").first).to_contain_text("has expired")
    report.get_by_role("link", name="Your jobs").click()
    expect(report).to_have_url(f"{client.address}/")


def test_progress_is_shown_and_a_job_is_cancelled_and_removed(held, client, page):
    pids = client.pids(client.submit())
    page.goto(client.address)
    enter(page, TOKENS["alice"])
    expect(page.locator(".step")).to_have_text("Stage 1 of 2, preprocess. Processing: 1 of 4")
    expect(page.get_by_label("Progress")).to_have_js_property("value", 0.25)
    page.reload()
    page.get_by_role("button", name="Cancel").click()
    expect(page.locator(".state")).to_have_text("cancelled")
    page.get_by_role("button", name="Remove").click()
    expect(page.get_by_text("None yet.")).to_be_visible()
    assert all(map(is_gone, pids)) and client.folders() == []


def test_the_form_explains_a_changed_file_outlasts_a_reload_and_is_cleared_with_the_token(client, page, tmp_path):
    page.goto(client.address)
    enter(page, TOKENS["alice"])
    config, alert, run_button = page.get_by_label("Config"), page.get_by_role("alert"), page.locator("#send")
    (path := tmp_path / "s.csv").write_bytes(spectra("a"))
    page.get_by_label("Spectra").set_input_files(path)
    config.fill("matrix: urin")
    run_button.click()
    expect(alert).to_contain_text("is not one of")
    path.write_bytes(spectra("a", "b"))
    os.utime(path, (0, 10**9))
    run_button.click()
    expect(alert).to_contain_text("s.csv has changed or moved since you chose it")

    page.get_by_label("Spectra").set_input_files(path)
    page.route("**/v1/jobs", lambda route: None, times=1)
    with page.expect_request("**/v1/jobs"):
        run_button.click()
    page.reload()
    expect(alert).to_contain_text("during the upload of s.csv")
    expect(config).to_have_value("matrix: urin")

    page.get_by_label("Spectra").set_input_files(path)
    page.get_by_role("button", name="Forget my token").click()
    enter(page, TOKENS["bob"])
    expect(page.get_by_text("None yet.")).to_be_visible()
    assert config.input_value().startswith("# matrix") and page.get_by_label("Spectra").input_value() == ""
