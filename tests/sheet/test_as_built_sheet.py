"""The sheet of a joint as it is built. That its lines work out is tested with the plain joints'."""

import pytest
from joints import RANGES
from joints_for_codes import FRAME
from made_up_code import CODE
from pytest import approx
from test_sheet import as_python, built, evaluate, result_of

from jointlib import assess
from jointlib.codes import CODES, code_of
from jointlib.sheet import calculation

EVERYTHING = FRAME.replace(
    slab_bars="6-12mm",
    eccentricity=80,
    axial_load_negative=2e5,
    left_beam_depth=500,
    left_beam_top_bars="3-20mm",
    left_span=4500,
    upper_column_depth=500,
)


@pytest.mark.parametrize("shape", RANGES)
def test_it_lists_every_bracket_works_the_worst_and_gives_every_checks_outcome(shape):
    for result in built(shape)[::3]:
        parts = calculation(result)
        assert ("brackets" in parts) == (len(result.brackets) > 1)
        if "brackets" in parts:
            steps = parts["brackets"].steps
            cases = [step for step in steps if step.what.endswith(":")]
            assert all(bracket.assumes in step.what for bracket, step in zip(result.brackets, cases, strict=True))
            assert [step.result for step in cases] == ["reported"] + [""] * (len(cases) - 1)
            moments = [result_of(step) for step in steps if step.what == "Best estimate"]
            assert moments == approx([bracket.joint_moment for bracket in result.brackets], rel=1e-4)
        if result.resistance:
            *_, last = (step for step in parts["mechanism"].steps if step.symbol == "ΣM_{j}")
            assert evaluate(as_python(last.numbers)) == approx(result.joint_moment, rel=1e-3)
        for check in result.checks:
            steps = parts[code_of(check).name].steps
            [outcome] = (step for step in steps if step.what.startswith(f"{check.name.capitalize()}: "))
            assert check.status in (outcome.result, outcome.what.partition(": ")[2])
            if check.ratio:
                assert evaluate(as_python(outcome.numbers)) == approx(check.ratio, rel=2e-4)


def test_each_member_is_worked_from_its_own_section_and_the_slab_only_in_hogging():
    titles = {key: part.title for key, part in calculation(assess(EVERYTHING, "negative")).items()}
    assert titles["beam"] == "Left beam in flexure, top bars and the slab's in tension"
    assert titles["other-beam"] == "Right beam in flexure, bottom bars in tension"
    assert (titles["column"], titles["other-column"]) == ("Lower column in flexure", "Upper column in flexure")


def test_a_made_up_codes_working_follows_its_worst_case(monkeypatch):
    monkeypatch.setitem(CODES, CODE.name, CODE)
    steps = calculation(assess(EVERYTHING.replace(eccentricity=0), codes="atlantis"))["atlantis"].steps
    assert [step.numbers for step in steps if step.what == "Allowed"] == ["0.15 × 30 × 600 × 500"]


def test_the_other_sway_needs_nothing_that_the_sheet_leaves_out():
    first, second = (assess(EVERYTHING, way, codes=CODES) for way in EVERYTHING.directions)
    parts, known = calculation(first, other=second), set()
    for key in ("given", *(key for key in parts if key.startswith("negative-"))):
        known |= {step.symbol for step in parts[key].steps}
    assert {"N_{c}", "D_{c}", "A_{top}", "A_{bot}", "T_{by}", "g_{b}", "ΣM_{bu}", "ΣM_{cu}"} <= known
    assert len({part.title for part in parts.values()}) == len(parts)
