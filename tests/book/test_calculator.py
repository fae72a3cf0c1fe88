"""The calculator in Chromium: typing, links, files and printing."""

import csv
from xml.etree import ElementTree

import pytest
from built import assert_shows, reading
from chromium import wait_until_live
from playwright.sync_api import expect

from jointlib import Joint, assess
from jointlib.exhibits import find_explorer
from jointlib.views import links

CALCULATOR = find_explorer("calculator.joint")
PAGE = "chapters/calculator.html"
TYPED = {"name": "3階 <b>C1</b>", "column_bars": "3-D22", "beam_anchorage_length": "400", "axial_load": "-50"}
OWN = {**CALCULATOR.presets["Made-up exterior"], **TYPED}
expect.set_options(timeout=60_000)


def calculator_in(tab):
    wait_until_live(tab)
    return tab.locator('[data-explorer="calculator.joint"]')


def press(root, name):
    root.get_by_role("button", name=name, exact=True).click()


def type_in(root, boxes):
    for name, text in boxes.items():
        root.locator(f'[name="{name}"]').fill(text)
    wait_until_live(root.page)


def saved(root, label):
    with root.page.expect_download() as download:
        press(root, label)
    return download.value.path()


@pytest.fixture(scope="module")
def tab(browser, address):
    with reading(browser, address, permissions=["clipboard-read", "clipboard-write"]) as opened:
        opened.goto(address + PAGE)
        yield opened


@pytest.fixture
def root(tab):
    """With a joint of the reader's own typed in."""
    root = calculator_in(tab)
    press(root, "Reset")
    root.get_by_label("Start from").select_option("Made-up exterior")
    type_in(root, TYPED)
    return root


def test_a_typed_joint_gets_the_librarys_result(root):
    joint = Joint(
        shape="exterior",
        fc=30,
        span=6000,
        height=3500,
        axial_load=-50e3,
        hoops="8-D13",
        hoop_fy=295,
        beam_width=450,
        beam_depth=650,
        beam_top_bars="4-D29",
        beam_bottom_bars="3-D29",
        beam_cover=70,
        beam_fy=345,
        column_width=620,
        column_depth=620,
        column_bars="3-D22",
        column_mid_bars="4-D25",
        column_cover=70,
        column_fy=345,
        anchorage="headed",
        beam_anchorage_length=400,
    )
    verdict = root.locator(".jl-verdict").first
    expect(verdict).to_contain_text(f"The joint governs, at {assess(joint).joint_moment / 1e6:.1f}")
    expect(verdict).to_contain_text(TYPED["name"])
    expect(root.locator("caption").first).to_contain_text("What would lift")
    assert_shows(root, CALCULATOR, OWN)


@pytest.mark.parametrize("preset", ["B05, interior", "L08, exterior", "Made-up tee", "V01, knee"])
def test_each_shape_in_its_second_direction_agrees_with_cpython(root, preset):
    root.get_by_label("Start from").select_option(preset)
    root.get_by_label("Direction of sway").select_option("negative or closing")
    wait_until_live(root.page)
    assert_shows(root, CALCULATOR, {**CALCULATOR.presets[preset], "direction": "negative or closing"})


def test_bad_boxes_are_named_and_typing_on_mends_them(root):
    type_in(root, {"fc": "-30", "beam_depth": "0.65"})
    expect(root.locator(".jl-error")).to_have_count(2)
    expect(root.locator(".jl-output")).to_contain_text("looks like metres")
    press(root, "Results (CSV)")
    expect(root.get_by_role("status")).to_contain_text("Nothing to download")
    type_in(root, {"fc": "30", "beam_depth": "650"})
    assert_shows(root, CALCULATOR, OWN)


@pytest.mark.parametrize("scrolled", [0, 2500])
def test_a_box_stays_where_it_is_while_it_is_half_typed(root, scrolled):
    box = root.get_by_label("Span L")
    root.page.evaluate("top => scrollTo({ top, behavior: 'instant' })", scrolled)
    box.focus()
    before = box.bounding_box()
    type_in(root, {"span": "6"})
    expect(root.locator(".jl-error")).to_be_in_viewport()
    assert box.bounding_box() == pytest.approx(before, abs=1)


def test_the_link_carries_the_joint_to_another_reader_and_a_damaged_one_says_so(root, browser, address):
    press(root, "Copy link")
    expect(root.get_by_role("status")).to_contain_text("Copied")
    link = root.page.evaluate("navigator.clipboard.readText()")
    assert link == address + PAGE + links.fragment(CALCULATOR, OWN)
    with reading(browser, address) as other:
        other.goto(link[:-40])
        theirs = calculator_in(other)
        expect(theirs.get_by_role("status")).to_contain_text("This link is damaged")
        assert_shows(theirs, CALCULATOR, {})
        other.goto(link)
        expect(theirs.get_by_label("Name", exact=True)).to_have_value(TYPED["name"])
        assert_shows(calculator_in(other), CALCULATOR, OWN)


def test_results_save_as_csv_and_the_drawing_as_svg(root):
    with saved(root, "Results (CSV)").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert {row["direction"]: row["name"] for row in rows} == {"positive": TYPED["name"], "negative": TYPED["name"]}
    expect(root.locator(".jl-verdict").first).to_contain_text(f"{float(rows[0]['joint_moment']):.1f}")
    drawing = ElementTree.parse(saved(root, "Picture 1 (SVG)")).getroot()
    assert drawing.get("aria-label") == root.locator(".jl-picture svg").first.get_attribute("aria-label")


def test_printing_gives_the_inputs_and_the_whole_sheet_and_nothing_else(root):
    tab = root.page
    tab.evaluate("() => { window.print = () => {}; }")
    press(root, "Print")
    tab.emulate_media(media="print")
    try:
        expect(tab.locator("article h1").first).to_be_hidden()
        expect(root.get_by_role("button")).to_have_count(0)
        expect(root.locator('[name="column_bars"]')).to_be_visible()
        expect(root.locator(".jl-table tr").last).to_be_visible()
    finally:
        tab.evaluate("dispatchEvent(new Event('afterprint'))")
        tab.emulate_media(media="screen")
    expect(tab.locator("article h1").last).to_be_visible()


@pytest.mark.parametrize("width", [375, 720, 1280])
def test_no_line_of_the_sheet_is_cut_off(root, width):
    root.page.set_viewport_size({"width": width, "height": 800})
    try:
        wide = "tables => tables.filter((table) => table.scrollWidth > table.clientWidth + 1).length"
        sheet = root.locator(".jl-table:has(thead th:nth-child(5))")
        assert sheet.count() > 10
        assert sheet.evaluate_all(wide) == 0
    finally:
        root.page.set_viewport_size({"width": 1280, "height": 800})
