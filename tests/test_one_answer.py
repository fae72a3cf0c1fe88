"""Wherever a full-size joint is shown, it has one strength, one ratio and one set of doubts."""

import csv
import html
import io
import re

import openpyxl
import pytest
from commands import run, save
from joints import RANGES, full_size_joints

from jointlib import assess
from jointlib.building import Building, Node
from jointlib.building.parts import joint_side, parts_of
from jointlib.exhibits import find_explorer
from jointlib.exhibits.calculator.form import opened, read
from jointlib.model.rows import row_from_joint
from jointlib.reports.notice_list import KINDS
from jointlib.views.form import Headline, Meters, Region, within
from jointlib.views.panels import Table, to_html

CALCULATOR = find_explorer("calculator.joint")
JOINTS = [joint for shape in RANGES for joint in full_size_joints(shape, 4, seed=19, axial=(0.05, 0.5))]


def as_built(joint):
    """With a slab, an offset and a load for each sway, and unlike members where it has two."""
    changes = {"slab_bars": "6-D10", "eccentricity": 40, "axial_load_negative": 0.4 * joint.axial_load}
    if joint.beams == 2:
        changes |= {"left_beam_depth": joint.beam_depth - 100, "left_beam_top_bars": "3-D22"}
    if joint.columns == 2:
        changes |= {"upper_column_depth": joint.column_depth - 50}
    return joint.replace(name=f"{joint.name} as built", **changes)


JOINTS += [as_built(joint) for shape in RANGES for joint in full_size_joints(shape, 2, seed=11, axial=(0.05, 0.3))]
SWAY = r"(Positive|Negative|Opening|Closing|Both directions of) sway: (?!strength)(?=(.{60}))"


def doubts_in(text, joint):
    """Each doubt as its direction and its first words, whatever the markup, line breaks and names of the fields."""
    words = " ".join(html.unescape(re.sub(r"<[^>]*>|\n#", "", text)).replace("kN*m", "kN·m").replace("−", "-").split())
    return {
        (way, start.partition("(")[0])
        for sway, start in re.findall(SWAY, words)
        for way in ([sway.lower()] if sway.lower() in joint.directions else joint.directions)
    }


def shown(kind, panels):
    return [panel for panel in within(panels) if isinstance(panel, kind)]


def numbers(pattern, text):
    return [float(number.replace(",", "")) for number in re.findall(pattern, text)]


@pytest.fixture(params=JOINTS, ids=lambda joint: joint.name)
def joint(request):
    return request.param


@pytest.fixture
def results(joint):
    return [assess(joint, way) for way in joint.directions]


@pytest.fixture
def strengths(results):
    return pytest.approx([result.joint_moment / 1e6 for result in results], abs=0.051)


@pytest.fixture
def doubts(joint, results):
    found = doubts_in(" ".join(doubt for result in results for doubt in result.doubts), joint)
    assert {way for way, _ in found} == {result.direction for result in results if not result.certain}
    return found


@pytest.fixture
def path(joint, tmp_path):
    row = row_from_joint(joint)
    return save(tmp_path, [list(row), list(row.values())])


def test_the_joints_are_of_every_kind():
    results = [assess(joint, way) for joint in JOINTS for way in joint.directions]
    assert {result.joint_state for result in results} == {"hinges", "damaged", "protected"}
    assert {result.certain for result in results} == {True, False}
    assert any(result.practical_moment > 1.2 * result.joint_moment for result in results)


def test_the_table_and_the_json(joint, results, strengths, doubts, path):
    table, objects = run("check", path).out, run("check", path, "--format", "json").json
    cells = [re.split(r"\s{2,}", line) for line in table.splitlines()[2:4]]
    assert [float(row[9]) for row in cells] == strengths and doubts_in(table, joint) == doubts
    assert [row[3:5] for row in cells] == [[r.joint_state, "certain" if r.certain else "in doubt"] for r in results]
    assert [row["joint_moment"] for row in objects] == strengths == [row["spring"][-1][1] for row in objects]


def test_the_report(joint, results, doubts, path):
    table, _, section = run("check", path, "--format", "html").out.partition("<section")
    drawn = section.partition("What would fix it")[0]
    assert doubts_in(table, joint) == doubts_in(drawn, joint) == doubts
    expected = {round(result.joint_moment / 1e6, 1) for result in results}
    assert set(numbers(r"Joint, in moment ([\d.]+)", drawn)) == set(numbers(r"rises to ([\d.]+)", drawn)) == expected
    assert "jl-good" not in drawn or not doubts


def test_the_exported_spring(joint, strengths, doubts, path):
    _, script, screen = run("export", path)
    exec(re.search(r"^BACKBONE = .*", script, re.MULTILINE)[0], names := {})
    assert [names["BACKBONE"][-1][1] / 1e6, -names["BACKBONE"][0][1] / 1e6] == strengths
    assert doubts_in(script, joint) == doubts_in(screen, joint) == doubts


def test_the_workbook_and_the_table_of_springs(joint, strengths, doubts, path, tmp_path):
    assert run("check", path, "-o", tmp_path / "results.xlsx").status == 0
    book = openpyxl.load_workbook(tmp_path / "results.xlsx")
    header, *rows = book["Results"].values
    assert [row[header.index("joint_moment (kN·m)")] for row in rows] == strengths
    assert doubts_in(" ".join(row[-1] for row in book["Warnings"].values), joint) == doubts
    points = list(csv.DictReader(io.StringIO(run("export", path, "--format", "csv").out)))
    assert [float(points[-1]["moment (kN·m)"]), -float(points[0]["moment (kN·m)"])] == strengths
    assert all(doubts_in(point["cautions"], joint) == doubts for point in points)


def test_the_frame(joint, results, doubts, tmp_path):
    node = Node(joint=joint, floor=1, line=1, weight=max(joint.axial_load, 1e5))
    sides = {way.direction: joint_side(node, way) for way in parts_of(Building([node]), node).results}
    assert [sides[way].backbone[-1][1] for way in joint.directions] == [result.joint_moment for result in results]
    row = row_from_joint(joint) | {"floor": 1, "line": 1, "weight": node.weight / 1e3}
    status, _, screen = run("export", save(tmp_path, [list(row), list(row.values())]), "--frame")
    assert status == 0 and doubts_in(screen, joint) == doubts


def test_the_calculator_and_its_sheet(joint, results, doubts):
    values = CALCULATOR.values(opened(joint) | {"target": "0.01"})
    assert assess(read(values)[0]).joint_moment == pytest.approx(results[0].joint_moment)
    regions = {panel.name: panel.panels for panel in CALCULATOR.panels(values) if isinstance(panel, Region)}
    worse = min(results, key=lambda result: result.joint_ratio)
    (reading,) = (meter.reading for meter in shown(Meters, regions["side"])[0].meters if meter.label == "Joint")
    assert numbers(r"[\d.,]+", reading) == [pytest.approx(worse.joint_moment / 1e6, rel=5e-4)]
    for name in ("more-results", "sheet"):
        page = to_html(regions[name])
        cells = re.search(r"Joint strength</th>(.*?)</tr>", page)[1]
        assert numbers(r"([\d.,]+)\skN", cells) == pytest.approx([r.joint_moment / 1e6 for r in results], rel=5e-4)
        assert doubts_in(page, joint) == doubts
    (headline,) = shown(Headline, regions["side"])
    assert worse.joint_state in headline.words and ("in doubt" in headline.words) == bool(doubts)
    worked = [row[3] for table in shown(Table, regions["sheet"]) for row in table.rows if row[0] == "Joint ratio"]
    assert numbers(r"[\d.]+", worked[0]) == [pytest.approx(worse.joint_ratio, abs=1e-3)]


@pytest.mark.parametrize("shape", RANGES)
def test_the_manual_lists_every_notice_that_a_joint_is_given(shape):
    results = [assess(joint, way) for joint in full_size_joints(shape, 40) for way in joint.directions]
    assert {notice.kind for result in results for notice in result.notices} <= set(KINDS)
