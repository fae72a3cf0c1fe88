"""The calculator in Chromium: typing, fixes, units, pasted rows, links, files and printing."""

import csv
import json
from xml.etree import ElementTree

import pytest
from built import ROOT, assert_shows, reading, run
from chromium import wait_until_live
from playwright.sync_api import expect

from jointlib import Joint, assess
from jointlib.exhibits import find_explorer
from jointlib.views import links

CALCULATOR = find_explorer("calculator.joint")
PAGE = "chapters/calculator.html"
LAPTOP, PHONE = {"width": 1366, "height": 768}, {"width": 375, "height": 700}
TYPED = {"name": "3階 <b>C1</b>", "column_bars": "3-D22", "beam_anchorage_length": "400", "axial_load": "-50"}
OWN = {**CALCULATOR.presets["Made-up exterior"], **TYPED}
TABLE = (ROOT / "examples" / "joints.csv").read_text(encoding="utf-8").replace(",", "\t")
expect.set_options(timeout=60_000)


def calculator_in(tab):
    wait_until_live(tab)
    return tab.locator('[data-explorer="calculator.joint"]')


def press(root, name):
    root.get_by_role("button", name=name, exact=True).click()
    wait_until_live(root.page)


def choose(root, label, option):
    root.locator(".jl-toolbar label", has_text=label).locator("select").select_option(option)
    wait_until_live(root.page)


def box(root, name):
    return root.locator(f'[name="{name}"]')


def type_in(root, boxes):
    for name, text in boxes.items():
        box(root, name).fill(text)
    wait_until_live(root.page)


def export(root, label):
    root.locator(".jl-menu summary").click()
    press(root, label)


def saved(root, label):
    with root.page.expect_download() as download:
        export(root, label)
    return download.value.path()


@pytest.fixture(scope="module")
def tab(browser, address):
    with reading(browser, address, viewport=LAPTOP, permissions=["clipboard-read", "clipboard-write"]) as opened:
        opened.goto(address + PAGE)
        yield opened


@pytest.fixture
def fresh(tab):
    tab.set_viewport_size(LAPTOP)
    root = calculator_in(tab)
    press(root, "Reset")
    return root


@pytest.fixture
def root(fresh):
    """With a joint of the reader's own typed in."""
    choose(fresh, "Start from", "Made-up exterior")
    type_in(fresh, TYPED)
    return fresh


def test_the_first_screen_has_the_verdict_the_checks_a_fix_and_the_drawings_but_no_export(fresh):
    fresh.page.evaluate("scrollTo({ top: 0, behavior: 'instant' })")
    for part in (".jl-verdict", ".jl-meters >> nth=1", "[data-act^=fix]", ".jl-picture >> nth=1"):
        expect(fresh.locator(f".jl-glance {part}").first).to_be_in_viewport(ratio=0.99)
    expect(fresh.get_by_role("button", name="CSV")).to_have_count(0)


def test_from_an_empty_form_in_us_units_to_a_printed_sheet(fresh, tmp_path):
    choose(fresh, "Units", "US")
    choose(fresh, "Start from", "An empty form")
    expect(fresh.locator(".jl-faults")).to_contain_text("Still to fill in")
    press(fresh, "Print")
    expect(fresh.get_by_role("status")).to_contain_text("Mend the marked boxes")
    sizes = {"beam_width": 18, "beam_depth": 26, "column_width": 24, "column_depth": 24}
    sizes |= {"beam_cover": 2.5, "column_cover": 2.5}
    bars = {"beam_top_bars": "5-#8", "beam_bottom_bars": "4-#8", "column_bars": "4-#9"}
    grades = dict.fromkeys(("beam_fy", "column_fy", "hoop_fy"), "Grade 60")
    names = {"job": 'Pier "4" <b>', "name": "B-2"}
    rest = {"fc": "5000", "span": "24", "height": "12'-6\"", "axial_load": "200", "hoops": "4-#4@4"}
    type_in(fresh, {name: str(size) for name, size in sizes.items()} | bars | grades | names | rest)
    joint = Joint(
        shape="interior",
        fc=34.474,
        span=7315.2,
        height=3810,
        axial_load=889.64e3,
        hoops="20-#4",
        **{name: 25.4 * size for name, size in sizes.items()},
        **dict.fromkeys(grades, 413.69),
        **bars,
    )
    strength = f"{assess(joint).joint_moment / 1.355818e6:,.0f} kip·ft"

    tab = fresh.page
    tab.evaluate("() => { window.print = () => {}; }")
    press(fresh, "Print")
    tab.wait_for_selector(".jl-printed")
    for paper in ("A4", "Letter"):
        tab.pdf(path=tmp_path / "sheet.pdf", format=paper)
        text = run("pdftotext", "-raw", "-enc", "UTF-8", "sheet.pdf", "-", cwd=tmp_path)
        pages = [" ".join(page.split()) for page in text.split("")[:-1]]
        tab.evaluate("root => root.classList.add('jl-printed')", fresh.element_handle())
        assert "calculation sheet" in pages[0] and "Elevation (in)" in pages[0]
        assert all(names["job"] in page and f"/ {len(pages)}" in page for page in pages)
        whole = " ".join(pages)
        assert strength in whole and "18.8.4.3" in whole and "Hoop force: " in whole and "What to type" not in whole
    tab.evaluate("root => root.classList.remove('jl-printed')", fresh.element_handle())
    choose(fresh, "Units", "SI")
    expect(box(fresh, "beam_depth")).to_have_value("660.4")


@pytest.mark.parametrize("preset", ["Made-up tee", "V01, knee"])
def test_other_shapes_in_their_second_direction_agree_with_cpython(fresh, preset):
    choose(fresh, "Start from", preset)
    fresh.get_by_label("Direction of sway").select_option("negative or closing")
    wait_until_live(fresh.page)
    assert_shows(fresh, CALCULATOR, {**CALCULATOR.presets[preset], "direction": "negative or closing"})


def test_a_bad_box_is_marked_and_the_last_result_stays_out_of_date(root):
    last = root.locator(".jl-glance .jl-verdict").inner_text()
    type_in(root, {"beam_depth": "0.65"})
    expect(root.locator('[aria-invalid="true"]')).to_have_accessible_description(
        "mm overall This must be at least 20 mm; it looks like metres."
    )
    expect(root.locator(".jl-faults")).to_contain_text("Out of date")
    assert root.locator(".jl-glance .jl-verdict").inner_text() == last
    export(root, "Results (CSV)")
    expect(root.get_by_role("status")).to_contain_text("Nothing to download")
    type_in(root, {"beam_depth": "650"})
    expect(root.locator('[aria-invalid="true"]')).to_have_count(0)
    assert_shows(root, CALCULATOR, OWN)


@pytest.mark.parametrize("screen", [LAPTOP, PHONE], ids=["laptop", "phone"])
def test_a_box_lights_its_dimension_in_view_and_stays_still_while_it_is_half_typed(fresh, screen):
    fresh.page.set_viewport_size(screen)
    cover = box(fresh, "column_cover")
    cover.evaluate("box => box.scrollIntoView({ block: 'center', behavior: 'instant' })")
    cover.focus()
    lit = fresh.locator(".jl-lit:visible")
    expect(lit).to_have_text("to bar centre 70")
    expect(lit).to_be_in_viewport(ratio=0.99)
    before = cover.bounding_box()
    type_in(fresh, {"column_cover": "7"})
    assert cover.bounding_box() == pytest.approx(before, abs=1)
    type_in(fresh, {"column_cover": "75"})
    expect(lit).to_have_text("to bar centre 75")
    cut_off = "tables => tables.filter((table) => table.scrollWidth > table.clientWidth + 1).length"
    steps = fresh.locator(".jl-sheet .jl-table")
    assert steps.count() > 8 and steps.evaluate_all(cut_off) == 0


def test_one_click_applies_a_fix_and_one_undoes_it(fresh):
    press(fresh, "Column bars 6-D25")
    assert_shows(fresh, CALCULATOR, {"column_bars": "6-D25"})
    expect(box(fresh, "column_bars")).to_have_value("6-D25")
    press(fresh, "Undo the fix")
    assert_shows(fresh, CALCULATOR, {})


def test_a_pasted_row_opens_and_the_rows_stay_out_of_the_link(fresh):
    type_in(fresh, {"rows": TABLE})
    press(fresh.locator(".jl-building"), "V01")
    expect(box(fresh, "shape")).to_have_value("knee")
    expect(fresh.locator(".jl-glance .jl-verdict")).to_be_in_viewport()
    press(fresh, "Copy link")
    expect(fresh.get_by_role("status")).to_contain_text("Copied")
    linked = links.read(CALCULATOR, "#" + fresh.page.url.partition("#")[2])
    assert (linked["name"], linked["rows"]) == ("V01", "")


def test_a_link_carries_the_joint_as_the_first_releases_do_and_a_damaged_one_says_so(root, browser, address):
    press(root, "Copy link")
    expect(root.get_by_role("status")).to_contain_text("Copied")
    link = root.page.evaluate("navigator.clipboard.readText()")
    assert link == address + PAGE + links.fragment(CALCULATOR, OWN)
    old = json.loads((ROOT / "tests" / "data" / "calculator-links.json").read_text(encoding="utf-8"))[1]
    with reading(browser, address) as other:
        other.goto(link[:-40])
        theirs = calculator_in(other)
        expect(theirs.get_by_role("status")).to_contain_text("This link is damaged")
        assert_shows(theirs, CALCULATOR, {})
        for fragment, name in ((link[link.index("#") :], TYPED["name"]), (old["link"], old["row"]["name"])):
            other.goto(address + PAGE + fragment)
            expect(box(theirs, "name")).to_have_value(name)
            assert_shows(calculator_in(other), CALCULATOR, links.read(CALCULATOR, fragment))


def test_results_save_as_csv_and_the_drawing_as_svg(root):
    with saved(root, "Results (CSV)").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert {row["direction"]: row["name"] for row in rows} == {"positive": TYPED["name"], "negative": TYPED["name"]}
    expect(root.locator(".jl-meters").first).to_contain_text(f"{float(rows[0]['joint_moment']):.4g}")
    drawing = ElementTree.parse(saved(root, "Elevation (SVG)")).getroot()
    assert drawing.get("aria-label") == root.locator(".jl-glance svg").first.get_attribute("aria-label")
