"""Member strengths at the node, and the AIJ 1999 shear check."""

import math

import pytest
from joints import B01, random_joints

from jointlib import JointError
from jointlib.mechanics.members import beam_moment, column_bars_for_ratio, column_moment
from jointlib.mechanics.shear import effective_width, joint_shear, shear_strength
from jointlib.model.errors import OutsideTheory
from jointlib.specimens import specimen


def test_unequal_bars_matter_to_one_beam_but_not_to_two():
    two = specimen("D10")
    one = two.replace(shape="exterior", anchorage="headed", beam_anchorage_length=192)
    hogging, sagging = beam_moment(one, "positive"), beam_moment(one, "negative")
    assert hogging > 1.8 * sagging
    assert beam_moment(two, "positive") == beam_moment(two, "negative") == pytest.approx(hogging + sagging)


@pytest.mark.parametrize(("way", "push"), [("opening", -1), ("closing", 1)])
def test_a_knee_member_is_at_its_strength_under_the_other_members_shear(way, push):
    for joint in random_joints("knee", 60):
        beam, column = beam_moment(joint, way), column_moment(joint, way)
        face = joint.beam_section(way == "closing").flexure(push * joint.storey_shear(beam)).moment
        assert face == pytest.approx(joint.beam_shear(beam) * (joint.span - joint.column_depth) / 2)
        face = joint.column_section.flexure(push * joint.beam_shear(column)).moment
        assert face == pytest.approx(joint.storey_shear(column) * (joint.height - joint.beam_depth) / 2)


@pytest.mark.parametrize("shape", ["interior", "exterior", "knee", "tee"])
def test_column_bars_are_found_again_from_their_ratio(shape):
    for joint in random_joints(shape, 25):
        way = joint.directions[1]
        ratio = column_moment(joint, way) / beam_moment(joint, way)
        found = column_bars_for_ratio(joint.replace(column_bars=1.2 * joint.column_bars), ratio, way)
        assert found.bars("column_bars").area == pytest.approx(joint.column_bars, rel=1e-4)


def test_scaled_column_bars_keep_their_layers():
    joint = column_bars_for_ratio(specimen("H01"), 2.5)
    outer, inner = joint.bars("column_bars").layers
    assert outer.area / inner.area == pytest.approx(4)
    assert column_moment(joint, "positive") / beam_moment(joint, "positive") == pytest.approx(2.5)


@pytest.mark.parametrize("ratio", [0, -1, 0.001, 100, math.nan, math.inf])
def test_a_ratio_out_of_reach_is_an_error(ratio):
    with pytest.raises(JointError, match="strength_ratio"):
        column_bars_for_ratio(B01, ratio)


def test_shear_strength_by_equation_2_1():
    assert shear_strength(B01) == pytest.approx(0.85 * 0.8 * 29**0.7 * 240 * 240)
    assert shear_strength(B01.replace(transverse_beams=2)) == pytest.approx(shear_strength(B01) / 0.85)
    for beam, column, width in ((120, 240, 180), (120, 600, 240), (300, 240, 240)):
        assert effective_width(B01.replace(beam_width=beam, column_width=column)) == width


def test_the_shear_check_moment_scales_the_beams_by_the_margin():
    check = joint_shear(B01, "positive", 92.9e6)
    assert check.demand == pytest.approx(2 * 4 * 126.7 * 378 - 92.9e6 / 1400)
    assert check.moment == pytest.approx(92.9e6 * check.margin)


def test_a_column_shear_above_the_bars_pull_is_outside_the_check():
    with pytest.raises(OutsideTheory, match="2-2"):
        joint_shear(B01, "positive", 600e6)
