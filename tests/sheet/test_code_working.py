"""The working of the codes that are asked for by name, read from its printed text."""

import pytest
from joints import B01, RANGES
from joints_for_codes import shaped, varied
from test_sheet import as_python, evaluate, result_of

from jointlib import assess
from jointlib.codes import CODES
from jointlib.sheet import calculation
from jointlib.working import steps


def code_steps(joint, direction, codes):
    sections = calculation(assess(joint, direction, codes=codes))
    return [step for key, part in sections.items() if key in CODES for step in part.steps]


@pytest.mark.parametrize("shape", RANGES)
def test_every_line_gives_the_librarys_result(shape, monkeypatch):
    monkeypatch.setattr(steps, "FIGURES", 13)
    for i, joint in enumerate(varied(shape)):
        for step in code_steps(joint, joint.directions[i % 2], ["aci318-19", "ec8"]):
            if step.formula:
                noise = 0.1 if step.result.endswith("kN") else 0  # forces are printed to 0.01 N, and some sum to nil
                expected = pytest.approx(result_of(step), rel=2e-6, abs=noise)
                assert evaluate(as_python(step.numbers)) == expected, step


@pytest.mark.parametrize("shape", RANGES)
def test_the_members_strengths_in_a_check_are_worked_out_and_not_just_stated(shape):
    joint = shaped(shape)
    joint = joint.replace(axial_load=0.15 * joint.fc * joint.column_width * joint.column_depth)
    for direction in joint.directions:
        sums = [step for step in code_steps(joint, direction, ["aci318-19", "ec8"]) if step.symbol.startswith("ΣM")]
        assert len(sums) >= 3 and all(step.formula for step in sums)


@pytest.mark.parametrize("code", CODES)
def test_each_code_stands_alone(code):
    outcomes = [step.what for step in code_steps(B01, None, code) if step.symbol in ("ratio", "capacity")]
    made = [check for check in assess(B01, codes=code).checks if not check.reason]
    assert outcomes == [f"{check.name.capitalize()}: {check.status}" for check in made]


def test_the_sheet_says_what_is_second_hand_assumed_waived_and_not_checked():
    text = " ".join(f"{step.what} {step.result}" for step in code_steps(shaped("tee", axial_load=0), None, CODES))
    assert all(words in text for words in ("secondary sources", "assumed: ", "waived", "not checked"))
