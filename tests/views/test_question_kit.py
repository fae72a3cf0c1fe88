"""Reading a typed answer, marking it, drawing new numbers, and the same in Jupyter's widgets."""

import pytest

from jointlib import JointError
from jointlib.notebook.question_widget import QuestionWidget
from jointlib.views.explorer import Slider, Toggle
from jointlib.views.questions import (
    Attempt,
    Challenge,
    Numerical,
    Prediction,
    Slip,
    markup,
    question,
    require,
    right,
    wrong,
)
from jointlib.views.questions.setting import Unsuitable


def numerical(answer, unit, **more):
    fields = {"ask": "?", "slips": (), "hints": ("first", "second"), "working": ("the step",)}
    return Numerical(answer=answer, unit=unit, **fields | more)


MOMENT = numerical(1250e6, "kN·m", slips=[Slip(625e6, "One beam.")])


@pytest.mark.parametrize(
    "typed",
    [
        *("1250", " 1250.0 ", "1250,0", "1,250", "1 250", "1\u202f250,4", "1.250,0", "1,250.0", "+1250", "≈ 1250"),
        *("1250 kN·m", "1250kNm", "1250 kN-m", "1250 KN.M", "1250 kN*m", "1250 kN m", "１２５０", "1226", "1274"),
        *("1.25 MN·m", "1,25 MNm", "1.25e9 N·mm", "1.25×10⁹ Nmm", "1.25 x 10^3", "1.25E3 kNm"),
        *("ΣM_j = 1250 kN×m", "M_b2=1250 [kNm]", "= 1250 (kN·m)"),
    ],
)
def test_a_right_answer_however_it_is_typed(typed):
    assert MOMENT.mark(typed).state == "right"


@pytest.mark.parametrize(
    ("typed", "state", "says"),
    [
        ("630", "wrong", "One beam."),
        ("1.25e9", "wrong", "in N·mm"),
        ("1.250", "wrong", "a thousand times too small"),
        ("1250 N·mm", "wrong", "a million times too small"),
        ("−1250", "wrong", "sign"),
        ("1276", "wrong", "a little too high"),
        ("900", "wrong", "too low"),
        ("0", "wrong", "too low"),
        ("1250 kN", "open", "kN measures a force"),
        ("2 × 625", "open", "arithmetic"),
        ("1250 furlongs", "open", "not a unit"),
        *((text, "open", "one number") for text in ("", "lots", "nan", "inf", "1.2.5", "12 50", "2*625", "1e999")),
    ],
)
def test_each_other_answer_gets_its_own_reply(typed, state, says):
    reply = MOMENT.mark(typed)
    assert reply.state == state and says in reply.text


def test_ratios_angles_and_counts():
    drift, bars = numerical(0.02, "%"), numerical(6, "bars", tolerance=0)
    assert [drift.mark(text).state for text in ("2", "2%", "0,02 rad", "20 mrad")] == ["right"] * 4
    assert "fraction" in drift.mark("0.02").text
    assert numerical(0.88, "").mark("88 %").state == "right"
    assert [bars.mark(text).state for text in ("6", "6 bars", "6.1", "6 mm")] == ["right", "right", "wrong", "open"]


def test_what_was_typed_stays_text():
    assert "<img" not in markup.reply_html(MOMENT, MOMENT.mark("1 <img src=x>"))


def test_a_symbol_gets_a_subscript_and_a_field_name_does_not():
    assert markup.line("ΣM_bu, T_{b2}, β_3, beam_fy") == "ΣM<sub>bu</sub>, T<sub>b2</sub>, β<sub>3</sub>, beam_fy"


@question("test.square", "A square")
def square(draw):
    n = draw.between(3, low=1, high=9, step=1)
    require(n != 5)
    return numerical(n * n, "mm²", ask=f"{n} mm square?", slips=[Slip(2 * n, "Doubled.")])


def test_unsuitable_numbers_are_drawn_again():
    assert square.problem().answer == 9
    assert {square.problem(seed).answer for seed in range(1, 80)} == {n * n for n in (1, 3, 4, 6, 7, 8, 9)}
    with pytest.raises(Unsuitable):
        question("test.never", "")(lambda draw: require(False)).problem(1)


def _trial(values):
    if values["n"] == 1:
        raise JointError("n", 1, "cannot be built")
    return Attempt(met=values["n"] * (2 if values["twice"] else 1) >= 6, says="So it is.")


CHALLENGE = Challenge(
    ask="Reach six.",
    controls=(Slider("n", "n", low=0, high=9, step=1, default=0), Toggle("twice", "Twice")),
    trial=_trial,
    cost=lambda values: values["n"] + 2 * values["twice"],
    cost_name="cost",
    unit="",
    hints=("Try both.",),
    lesson="Doubling pays.",
)


def test_a_design_is_scored_against_the_cheapest_that_works():
    best = CHALLENGE.best()
    assert best == {"n": 3, "twice": True}
    assert [CHALLENGE.mark({"n": n}, best).score for n in (1, 5, 6, 8)] == [None, None, 83, 62]
    assert "cannot be built" in CHALLENGE.mark({"n": 1}, best).text


def test_a_numerical_question_in_jupyter():
    widget = QuestionWidget(square, see=print)
    for typed, state in (("6", "wrong"), ("9,0 mm2", "right")):
        widget.entry.value = typed
        widget.buttons["submit"].click()
        assert widget.state == state
    shown = []
    for _ in range(3):
        widget.buttons["hint"].click()
        shown.append(sum(word in widget.help.value for word in ("first", "second", "the step")))
    assert shown == [1, 2, 3]
    widget.buttons["another"].click()
    assert (widget.state, widget.entry.value, widget.help.value) == ("open", "", "") and widget.problem.answer != 9


def test_a_prediction_and_a_challenge_in_jupyter():
    options = (wrong("Down", "No."), right("Up", "Yes."))
    guess, seen = Prediction(ask="?", options=options, explorer="a.b", settings={}, see="Look."), []
    widget = QuestionWidget(question("test.guess", "")(lambda: guess), see=seen.append)
    widget.buttons["submit"].click()
    assert (widget.state, seen) == ("open", [])
    widget.options.value = 0
    widget.buttons["submit"].click()
    assert (widget.state, seen) == ("wrong", [guess]) and "Look." in widget.reply.value

    widget = QuestionWidget(question("test.design", "")(lambda: CHALLENGE), see=print)
    widget.inputs["n"].value = 6
    assert "Cost: 6" in widget.trial.value
    widget.buttons["submit"].click()
    assert "83 out of 100" in widget.reply.value
