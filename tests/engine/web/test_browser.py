"""The page in Chromium, against ``normdiff serve`` on a free port of this machine."""

import os
import re
import shutil
import subprocess
import sys

import openpyxl
import pytest
from playwright.sync_api import expect, sync_playwright

pytestmark = pytest.mark.xdist_group("chromium")
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if program is None:
        assert not os.environ.get("CI"), "CI must have Chromium"
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture(scope="module")
def address(browser):
    command = [sys.executable, "-m", "normdiff", "serve", "--port", "0", "--lang", "en"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture
def page(browser, address):
    """It shows the roof beam, and must get by with no error and no other server."""
    page, faults = browser.new_page(), []
    page.on("pageerror", faults.append)
    page.on("request", lambda r: r.url.startswith((address, "blob:")) or faults.append(r.url))
    page.goto(f"{address}?example=roof-beam")
    expect(page.locator("#summary")).to_contain_text("0.682")
    yield page
    page.close()
    assert faults == []


def test_the_result_follows_typing_and_the_link_restores_it(page):
    page.fill("[name=h]", "15 cm")
    # σ = 16 MPa against 13.2. The verdict is a word, not only a colour.
    expect(page.locator("#summary")).to_contain_text(re.compile(r"1\.212.*FAIL", re.S))
    page.goto(page.url)
    expect(page.locator("[name=h]")).to_have_value("15 cm")
    page.click("#languages [lang=ru]")
    expect(page.locator("#summary")).to_contain_text("1,212")


def test_an_error_stands_beside_its_field_and_clears_the_result(page):
    page.fill("[name=b]", "0.1")
    expect(page.locator("#e-b")).to_contain_text("mm")
    expect(page.locator("[name=b]")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#summary")).to_be_empty()
    page.fill("[name=b]", "100")
    expect(page.locator("#summary")).to_contain_text("0.682")
    expect(page.locator("#e-b")).to_be_empty()


def test_the_keyboard_opens_a_check_and_the_chart(page):
    page.press("#summary button[value=bending]", "Enter")
    expect(page.locator("#detail")).to_be_focused()
    expect(page.locator("#check")).to_contain_text(re.compile("load duration.*ru-timber 7.9", re.S))
    expect(page.locator("#check math").first).to_be_visible()
    page.press("#varying summary", "Enter")
    expect(page.locator("#chart").locator("svg, img")).to_be_visible()


def test_downloads_and_an_upload(page, tmp_path):
    def downloaded(link):
        with page.expect_download() as download:
            page.click(link)
        download.value.save_as(path := tmp_path / download.value.suggested_filename)
        return path

    assert "in_h" in openpyxl.load_workbook(downloaded("#workbook")).defined_names
    assert "0.682" in downloaded("#report").read_text(encoding="utf-8")
    page.click("#uploading summary")
    page.set_input_files("#file", downloaded("#uploading a"))
    expect(page.locator("#schedule")).to_contain_text("kg-masonry")
    assert openpyxl.load_workbook(downloaded("#save")).active.max_row > 2


@pytest.mark.parametrize("query", ["example=roof-beam&check=bending", "example=pilaster&lang=ky"])
def test_it_fits_a_phone(page, address, query):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(f"{address}?{query}")
    page.wait_for_load_state("networkidle")
    expect(page.locator("#summary table")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_panel_keeps_its_field_sheet(page, address):
    page.goto(f"{address}?kind=timber-panel")
    expect(page.locator("#summary table")).to_be_visible()
    assert "&sheet=" in page.url
    page.goto(page.url)
    expect(page.locator("#summary table")).to_be_visible()
    expect(page.locator("#problem")).to_be_empty()
