"""The calculation sheet, read as a checker would: only its printed text is used."""

import math
import random
import re
from dataclasses import replace
from functools import cache

import pytest
from joints import B01, RANGES, random_joints
from joints_for_codes import as_built, shaped

from jointlib import JointError, assess, fixes, specimen
from jointlib.codes import CODES
from jointlib.mechanics import knee
from jointlib.model.states import STATES, ratio_text, scatter
from jointlib.sheet import calculation
from jointlib.specimens import specimen_tests
from jointlib.working import steps

SIZES = {"kN": 1e3, "kN·m": 1e6, "%": 0.01}
NUMBER = re.compile(r"(?<![\d.])\d+(?:\.\d+)?(?:e6)?")


def as_python(text):
    for printed, plain in (("×10⁶", "e6"), ("×", "*"), ("−", "-"), ("²", "^2"), ("√", "sqrt")):
        text = text.replace(printed, plain)
    return re.sub(r"\s", "", text).replace("^", "**")


def evaluate(expression):
    return eval(expression, {"sqrt": math.sqrt})


def result_of(step):
    number, _, unit = step.result.partition("\u00a0")
    return float(as_python(number)) * SIZES.get(unit, 1)


def rounding(expression, result):
    """How far five figures in each number, and in the result, can part the two."""
    value = evaluate(expression)
    nudged = (
        f"{expression[: m.start()]}{float(m[0]) * (1 + 5e-5)}{expression[m.end() :]}"
        for m in NUMBER.finditer(expression)
        if not expression[: m.start()].endswith("**")
    )
    return sum(abs(evaluate(other) - value) for other in nudged) + 5e-5 * abs(result)


def odd_joints(shape, count, seed=0):
    """Random joints, with ties, wide beams, short members, short anchorages and heavy steel added at random."""
    rng = random.Random(f"sheet {shape} {seed}")
    for joint in random_joints(shape, count, seed):
        options = {
            "column_ties": rng.uniform(20, 500),
            "beam_width": 1.2 * joint.column_width,
            "hoops": 0,
            "height": joint.beam_depth * rng.uniform(1.05, 2),
            "span": joint.column_depth * rng.uniform(1.05, 2),
            "column_bars": joint.bars("column_bars").area * rng.choice([0.2, 2]),
            "transverse_beams": 2,
            "column_mid_bars": "8-D22",
            "axial_load": joint.volume / joint.beam_depth * joint.fc * rng.uniform(0, 0.8),
        }
        if joint.beam_anchorage_length:
            options["beam_anchorage_length"] = joint.column_depth * rng.uniform(0.2, 0.6)
        if shape == "knee":
            options["beam_top_anchorage_length"] = joint.column_depth * rng.uniform(0.6, 1)
        try:
            yield joint.replace(**{key: value for key, value in options.items() if rng.random() < 0.25})
        except JointError:
            yield joint


@cache
def results(shape):
    joints = [*(test.joint for test in specimen_tests(shape)), *odd_joints(shape, 36)]
    if shape == "exterior":
        joints += [specimen("L08").replace(column_ties=60, anchorage=kind) for kind in ("headed", "hooked")]
        joints.append(list(odd_joints(shape, 183, seed=3))[-1])  # mechanism II, which is rare
    if shape == "knee":  # its beam yields axially in opening, and it has no backbone in closing
        joints.append(shaped("knee", span=650, beam_top_bars=100, axial_load=0))
    return [assess(joint, way) for joint in joints for way in joint.directions[: 3 - joint.beams]]


@cache
def built(shape):
    return [assess(joint, way, codes=CODES) for joint in as_built(shape) for way in joint.directions]


def every_step(result, remedies=(), **options):
    return [step for part in calculation(result, remedies, **options).values() for step in part.steps]


def worked(result, remedies=()):
    return [step for step in every_step(result, remedies) if step.formula]


@pytest.mark.parametrize("shape", RANGES)
def test_given_more_figures_every_line_gives_the_librarys_result(shape, monkeypatch):
    monkeypatch.setattr(steps, "FIGURES", 13)
    for result in results(shape) + built(shape):
        for step in worked(result):
            noise = {"kN": 0.1, "kN·m": 20}.get(step.result.partition("\u00a0")[2], 5e-8)
            value = evaluate(as_python(step.numbers))
            assert value == pytest.approx(result_of(step), rel=2e-6, abs=noise), (result.joint.name, step)


@pytest.mark.parametrize("shape", RANGES)
def test_each_printed_line_evaluates_to_its_printed_result(shape):
    for result in results(shape)[::9]:
        for step in worked(result, fixes(result.joint, 1.1)):
            expression, printed = as_python(step.numbers), result_of(step)
            error = abs(evaluate(expression) - printed)
            assert error <= 1e-4 * abs(printed) or error <= rounding(expression, printed), (result.joint.name, step)


def test_those_joints_reach_every_mechanism():
    reached = {result.mechanism for shape in RANGES for result in results(shape)}
    knees = {"opening I", "opening II", "opening III", "closing I", "closing II"}  # closing III has its own test
    assert reached >= {"bar yielding", "balanced failure", "I", "II", "III", "practical formula", None, *knees}


@pytest.mark.parametrize("shape", RANGES)
def test_every_symbol_has_the_value_that_an_earlier_line_gave_it(shape):
    """A layer's area and depth are given in the words of its line; a joint with no hoops has no f_yh."""
    in_words = re.compile(r"[Ad]_\{\d+\}|f_\{yh\}")
    for result in results(shape)[::9] + built(shape)[::3]:
        known = {}
        for step in (step for step in every_step(result) if step.symbol):
            names = re.findall(r"(?:_\{\w\})?(?:cos²|sin²)?[A-Za-zΑ-ω]+′?(?:_\{\w+\})?", step.formula)
            names = [name for name in names if name not in ("min", "max")]
            numbers = [float(number) for number in NUMBER.findall(as_python(step.numbers))]
            for name in filter(lambda name: not in_words.fullmatch(name), names):
                assert any(math.isclose(abs(known[name]), number) for number in numbers), (name, step)
            known[step.symbol] = result_of(step)


def test_closing_iii_is_worked_though_we_know_no_joint_in_which_it_is_weakest(monkeypatch):
    monkeypatch.setattr(steps, "FIGURES", 13)
    joint = specimen("V01")
    third = knee.mechanisms(joint, "closing")[2]
    part = calculation(replace(assess(joint, "closing"), resistance=third))["mechanism"]
    lines = {step.symbol: step for step in part.steps if step.formula}
    assert part.title.endswith("closing III") and "M_{w}" not in lines
    assert result_of(lines["T_{a}"]) == pytest.approx(joint.bars("beam_top_bars").area * joint.beam_fy)
    for step in lines.values():
        assert evaluate(as_python(step.numbers)) == pytest.approx(result_of(step), rel=2e-6, abs=0.1), step
    assert result_of(lines["ΣM_{j}"]) == pytest.approx(third.moment)


@pytest.mark.parametrize("shape", RANGES)
def test_it_leads_with_the_state_and_the_doubts_and_works_the_same_ratio(shape):
    for result in results(shape)[::4]:
        parts = calculation(result)
        first, *rest = next(iter(parts.values())).steps
        assert first.what.startswith(STATES[result.joint_state].label)
        assert (first.result, "in doubt" in first.what) == (ratio_text(result.joint_ratio), not result.certain)
        assert scatter(shape) in [step.what for step in rest]
        assert [step.what for step in rest if step.result == "doubt"] == list(result.doubts)
        [ratio] = (step for step in parts["ratio"].steps if step.what == "Joint ratio")
        assert evaluate(as_python(ratio.numbers)) == pytest.approx(result.joint_ratio, rel=2e-4)


def test_the_other_sway_adds_only_what_differs_of_its_checks():
    first, second = (assess(shaped("exterior"), way, codes="aci318-19") for way in ("positive", "negative"))
    parts = calculation(first, other=second)
    added = [key for key in parts if key not in calculation(first)]
    assert added == ["negative-bars", "negative-beam", "negative-aci318-19"]
    assert parts["negative-aci318-19"].steps == calculation(second)["aci318-19"].steps


def test_b01_agrees_with_a_separate_calculation():
    last = {step.symbol: result_of(step) for step in every_step(assess(B01)) if step.symbol}
    moments = [last[f"ΣM_{{{name}}}"] / 1e6 for name in ("bu", "j", "ju", "jy")]
    assert moments == pytest.approx([92.9, 87.0, 83.5, 74.3], abs=0.1)
    assert [100 * last[name] for name in ("θ_{jy}", "θ_{ju}")] == pytest.approx([0.645, 0.991], abs=0.002)
    assert last["V_{ju}"] / last["V_{j}"] == pytest.approx(1.30, abs=0.01)
