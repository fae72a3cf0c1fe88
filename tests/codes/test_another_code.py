"""A code that is added to the registry, and nowhere else, gets its own rules everywhere."""

import subprocess
import sys
from pathlib import Path

import pytest
from commands import EXAMPLES, run
from joints_for_codes import FRAME
from made_up_code import CODE

import jointlib
from jointlib.codes import CODES
from jointlib.exhibits.codes.code_map import table
from jointlib.exhibits.codes.family import Family, at_the_limits
from jointlib.sheet import calculation


@pytest.fixture(autouse=True)
def registered(monkeypatch):
    monkeypatch.setitem(CODES, CODE.name, CODE)


def test_it_applies_only_when_asked_for():
    asked = jointlib.assess(FRAME, codes="atlantis").checks
    assert [(check.name, check.clause) for check in asked][1:] == [("column steel", "A.2"), ("ties", "A.3")]
    assert CODE.edition not in {check.code for check in jointlib.assess(FRAME).checks}


def test_the_command_takes_it():
    first = run("check", EXAMPLES / "joints.csv", "--code", "atlantis", "--format", "json").json[0]
    assert {check["code"] for check in first["checks"]} == {CODE.edition}
    assert first["code_notes"][0] == CODE.source and "the tides" in first["code_notes"][1]
    page = run("check", EXAMPLES / "joints.csv", "--code", "atlantis", "--format", "html").out
    assert "Atlantis 1 panel force" in page and "A.1" in page and "the tides" in page


def test_the_sheet_shows_its_working():
    title, steps = calculation(jointlib.assess(FRAME, codes="atlantis"))["atlantis"]
    [allowed] = (step for step in steps if step.what == "Allowed")
    assert title == "Code checks: Atlantis 1"
    assert (allowed.numbers, allowed.result, allowed.equation) == ("0.15 × 30 × 600 × 600", "1620\u00a0kN", "A.1")


def test_the_map_designs_to_its_limits():
    corner = at_the_limits(Family("exterior"), "atlantis")
    joint, pull = corner.joint, 0.15 * 30 * 650 * 650
    assert joint.bars("beam_top_bars").area * joint.beam_fy == pytest.approx(pull, rel=1e-3)
    assert (joint.column_yield_force, joint.hoop_yield_force) == pytest.approx((0.9 * pull, 0.37 * pull), rel=1e-3)
    assert table({"": corner}).rows[0][2] == "passes all three"


def test_the_calculator_offers_it():
    """Its menu is made on import, so this needs a fresh Python."""
    script = f"""
import sys
sys.path[:0] = {[str(Path(__file__).parents[1]), str(Path(jointlib.__file__).parents[1])]}
from made_up_code import CODE
from jointlib.codes import CODES
CODES[CODE.name] = CODE
from jointlib.exhibits import find_explorer
from jointlib.views.markup import to_html
page = to_html(find_explorer("calculator.joint").panels({{"code": "Atlantis 1"}}))
print("Code checks: Atlantis 1" in page, "the tides" in page, "18.8.4.3" in page)
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["True", "True", "False"]
