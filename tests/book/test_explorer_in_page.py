"""What a reader can do with an explorer, and what they are told when it cannot run."""

import re
import shutil
from xml.etree import ElementTree

import pytest
from built import FRONT, assert_shows, reading
from chromium import wait_until_live
from pinned import FORMAT_1, FORMAT_1_VALUES
from playwright.sync_api import expect

from jointlib.book.server import serving
from jointlib.exhibits import find_explorer
from jointlib.views import downloads, links

IDEA = find_explorer("front.idea")
expect.set_options(timeout=60_000)


def idea_in(tab):
    return tab.locator('[data-explorer="front.idea"]')


def press(root, name):
    root.get_by_role("button", name=name, exact=True).click()


@pytest.fixture(scope="module")
def live_tab(browser, address):
    with reading(browser, address, permissions=["clipboard-read", "clipboard-write"]) as tab:
        tab.goto(address)  # the site's root leads to the front page
        idea_in(tab).wait_for()
        yield tab


@pytest.fixture
def root(live_tab):
    wait_until_live(live_tab)
    press(idea_in(live_tab), "Reset")
    wait_until_live(live_tab)
    return idea_in(live_tab)


def test_a_preset_the_keyboard_and_reset(root):
    root.get_by_label("Start from").select_option("B01")
    wait_until_live(root.page)
    assert_shows(root, IDEA, IDEA.presets["B01"])
    root.get_by_role("slider").press("End")
    wait_until_live(root.page)
    assert_shows(root, IDEA, {"specimen": "B01", "column_steel": IDEA.controls[0].high})
    press(root, "Reset")
    wait_until_live(root.page)
    assert_shows(root, IDEA, {})


def test_only_the_newest_value_is_drawn(root):
    root.evaluate("""root => {
      window.redraws = 0;
      new MutationObserver(() => redraws++)
        .observe(root.querySelector(".jl-output"), { subtree: true, childList: true, attributes: true });
      const slider = root.querySelector("[type=range]");
      for (let value = 300; value <= 1000; value += 10) {
        slider.value = value;
        slider.dispatchEvent(new Event("input", { bubbles: true }));
      }
    }""")
    wait_until_live(root.page)
    assert_shows(root, IDEA, {"column_steel": 1000})
    assert 1 <= root.page.evaluate("redraws") <= 2


def test_the_copied_link_holds_the_settings(root, address):
    root.get_by_role("slider").fill("800")
    press(root, "Copy link")
    expect(root.get_by_role("status")).to_contain_text("Copied")
    copied = root.page.evaluate("navigator.clipboard.readText()")
    assert copied == address + FRONT + links.fragment(IDEA, {"column_steel": 800})


def test_a_format_1_link_opens_and_a_damaged_one_says_so(browser, address):
    with reading(browser, address) as tab:
        tab.goto(address + FRONT + FORMAT_1)
        wait_until_live(tab)
        root = idea_in(tab)
        assert_shows(root, IDEA, FORMAT_1_VALUES)
        expect(root.get_by_role("slider")).to_have_value("900")
        tab.goto(address + FRONT + FORMAT_1[:-12])
        expect(root.get_by_role("status")).to_contain_text("This link is damaged")
        root.get_by_role("slider").fill("500")
        wait_until_live(tab)
        assert_shows(root, IDEA, FORMAT_1_VALUES | {"column_steel": 500})
        expect(root.get_by_role("status")).to_be_empty()


def test_a_picture_downloads_as_it_now_stands(root):
    root.get_by_role("slider").fill("800")
    values = IDEA.values({"column_steel": 800})
    wanted = downloads.offered(IDEA, IDEA.panels(values))[-1]
    with root.page.expect_download() as download:
        press(root, wanted.label)
    assert download.value.suggested_filename == wanted.filename
    saved = ElementTree.parse(download.value.path()).getroot()
    assert list(saved.itertext()) == list(ElementTree.fromstring(wanted.content(values)).itertext())


def test_full_screen_enlarges_the_pictures_and_still_shows_everything(root):
    picture = root.locator(".jl-picture").first
    before = picture.bounding_box()["width"]
    press(root, "Full screen")
    assert picture.bounding_box()["width"] > 1.15 * before
    for part in (".jl-controls", ".jl-output", ".jl-guide"):
        expect(root.locator(part)).to_be_in_viewport(ratio=0.99)
    root.page.keyboard.press("Escape")
    expect(root).not_to_have_class(re.compile("jl-filled"))
    assert picture.bounding_box()["width"] == before


def assert_stays_with_a_notice(tab, reason):
    root = idea_in(tab)
    expect(root).to_have_attribute("data-state", "error")
    expect(root.get_by_role("status")).to_contain_text(reason)
    expect(root.get_by_role("slider")).to_be_disabled()
    expect(root.locator("svg").first).to_be_visible()
    assert_shows(root, IDEA, {})


def test_opened_as_a_file(browser, site):
    with browser.new_page() as tab:
        tab.goto((site / FRONT).as_uri())
        assert_stays_with_a_notice(tab, "opened as a file")


@pytest.mark.parametrize("missing", ["pyodide-*", "*.wasm", "python_stdlib.zip", "jointlib-*.zip", "worker.js"])
def test_with_part_of_the_runtime_missing(browser, site, tmp_path, missing):
    shutil.copytree(site / "_static", tmp_path / "_static", ignore=shutil.ignore_patterns(missing))
    (tmp_path / FRONT).parent.mkdir()
    shutil.copy(site / FRONT, tmp_path / FRONT)
    with serving(tmp_path) as address, browser.new_page() as tab:
        tab.goto(address + FRONT)
        assert_stays_with_a_notice(tab, "Python could not start")
