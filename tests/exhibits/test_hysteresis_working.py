"""Chapter 6's hand working and its derivation in steps reach the library's numbers by their own arithmetic."""

import random

import pytest
from joints import B01, B02
from pytest import approx

from jointlib.exhibits import find_explorer
from jointlib.exhibits.hysteresis.backbone import working
from jointlib.exhibits.hysteresis.backbone.derivation import derivation, node_moment
from jointlib.exhibits.hysteresis.backbone.questions import full_size
from jointlib.exhibits.hysteresis.loops.motions import extended
from jointlib.exhibits.hysteresis.loops.working import damping_working, loop_working
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.mechanics.practical import backbone
from jointlib.mechanics.practical.frame import Subassemblage
from jointlib.specimens import specimen

SQUARE = [B01, B02, full_size(beam_depth=650, column_depth=650)]


@pytest.mark.parametrize("joint", SQUARE)
def test_the_three_points_by_hand(joint):
    sheets = working.cracking_working(joint), working.yield_working(joint), working.ultimate_working(joint)
    for sheet, at, point in zip(sheets, "cyu", backbone(joint).points, strict=True):
        assert (sheet[f"theta_j{at}"], sheet[f"SM_j{at}"]) == approx(point)


@pytest.mark.parametrize("joint", [B02, specimen("L02"), full_size()])
def test_the_limit_and_the_drift_by_hand(joint):
    assert working.limit_working(joint)["T_bb"] == approx(backbone(joint).beam_limit)
    assert working.drift_working(joint)["drift"] == approx(Subassemblage(joint).first_yield().drift)


@pytest.mark.parametrize("joint", [B02, full_size()])
def test_a_loop_and_its_damping_by_hand(joint):
    model = Hysteresis(joint)
    sheet, (_, hardening, _, (residual, _), *_) = loop_working(model, 0.03), model.loop(0.03)
    assert (sheet["theta_jh"], sheet["M_jh"], sheet["theta_0"]) == approx((*hardening, residual))
    assert damping_working(model, 0.03)["h_eq"] == approx(model.damping(0.03))


def test_the_steps_add_up_to_each_point():
    curve, steps = derivation()
    assert len(steps) == find_explorer("backbone.steps").slider("step").high
    sums = [node_moment(curve, step) for step in steps if step.new is None]
    assert sums == approx([point.moment for point in curve.points]) and not curve.remedies


def test_a_long_trace_forgets_nothing_that_the_joint_remembers():
    draw, model, kept, every = random.Random(6), Hysteresis(B02), [0.0], []
    for count in range(1, 201):
        every.append(draw.uniform(-5, 5))
        kept = extended(kept, every[-1])
        if count % 10 == 0:
            short, whole = (model.moments([turn / 100 for turn in turns])[-1] for turns in (kept, every))
            assert short == approx(whole, abs=1)
    assert len(kept) <= 60
