"""Joints with slabs, offsets, unlike members and a load for each sway, against the plain joints they must equal."""

import pickle
import random

import pytest
from joints import RANGES, full_size_joints
from pytest import approx

from jointlib import Hysteresis, JointError, all_fixes, assess
from jointlib.assessment import joint_moment, ratio_only
from jointlib.mechanics import exterior
from jointlib.model.fields import TWINS
from jointlib.specimens import specimen_test
from jointlib.spring import verdict_spring

every_shape = pytest.mark.parametrize("shape", RANGES)


def joints(shape, count=8):
    return full_size_joints(shape, count, seed=11, axial=(0, 0.3))


INTERIOR, EXTERIOR, KNEE = (joints(shape)[0] for shape in ("interior", "exterior", "knee"))


def numbers(result):
    moments = (result.beam_moment, result.column_moment, result.joint_moment, result.practical_moment)
    return (*moments, result.joint_ratio, result.shear_margin, result.storey_shear, *result.backbone.points[-1])


def keys(result):
    return sorted(notice.key for notice in result.notices)


def assert_same(one, other):
    assert numbers(one) == approx(numbers(other), rel=1e-6), one.joint.name
    assert keys(one) == keys(other)


@every_shape
def test_equal_members_given_twice_are_the_plain_joint(shape):
    for joint in joints(shape):
        prefixes = ["left_"] * (joint.beams == 2) + ["upper_"] * (joint.columns == 2)
        twice = {prefix + name: getattr(joint, name) for prefix in prefixes for name in TWINS[prefix]}
        length = joint.beam_anchorage_length or joint.column_depth
        twice |= {"beam_top_anchorage_length": length, "beam_bottom_anchorage_length": length}
        for way in joint.directions:
            assert_same(assess(joint.replace(axial_load_negative=joint.axial_load, **twice), way), assess(joint, way))


@every_shape
def test_no_slab_and_no_offset_change_nothing(shape):
    for joint in joints(shape, 3):
        assert assess(joint.replace(slab_bars="0", eccentricity=0, left_span=0)) == assess(joint)


def unlike(joint, rng):
    """The same with another left beam, a slab and an offset."""
    return joint.replace(
        left_beam_depth=joint.beam_depth * rng.uniform(0.7, 1.2),
        left_beam_top_bars=f"{rng.randint(3, 6)}-D29",
        left_beam_bottom_bars=f"{rng.randint(3, 5)}-D25",
        left_span=joint.span * rng.uniform(0.6, 1.3),
        slab_bars=rng.choice([0, "8-D10"]),
        eccentricity=rng.choice([0, 60]),
        column_anchorage_length=joint.column_anchorage_length and 0.6 * joint.beam_depth,
    )


@pytest.mark.parametrize("shape", ["interior", "tee"])
def test_mirroring_the_joint_mirrors_the_result(shape):
    rng = random.Random(shape)
    for joint in (unlike(joint, rng) for joint in joints(shape)):
        swapped = {name: getattr(joint, f"left_{name}") for name in TWINS["left_"]}
        swapped |= {f"left_{name}": getattr(joint, name) for name in TWINS["left_"]}
        loads = {"axial_load": 0.5 * joint.axial_load, "axial_load_negative": joint.axial_load}
        mirrored = joint.replace(eccentricity=-joint.eccentricity, **swapped, **loads)
        joint = joint.replace(axial_load_negative=0.5 * joint.axial_load)
        assert_same(assess(joint, "positive"), assess(mirrored, "negative"))
        assert_same(assess(joint, "negative"), assess(mirrored, "positive"))


def test_a_stepped_column_is_the_same_upside_down_and_lies_between_its_two_columns():
    for joint in joints("interior"):
        small = {"column_width": joint.column_width - 50, "column_depth": joint.column_depth - 100}
        small["column_bars"] = "4-D25"
        stepped = assess(joint.replace(**{f"upper_{name}": value for name, value in small.items()}))
        inverted = joint.replace(**small, **{f"upper_{name}": getattr(joint, name) for name in small})
        assert_same(stepped, assess(inverted))
        ends = assess(joint.replace(**small)), assess(joint)
        assert stepped.column_moment == approx(sum(end.column_moment for end in ends) / 2)
        assert [bracket.joint_moment for bracket in stepped.brackets] == approx([end.joint_moment for end in ends])


def test_unlike_beams_are_as_strong_as_their_own_sections():
    left = {"beam_depth": 600, "beam_top_bars": "3-D25", "beam_bottom_bars": "2-D25", "span": 4000}
    joint = INTERIOR.replace(**{f"left_{name}": value for name, value in left.items()})
    alone = {"shape": "exterior", "anchorage": "headed", "beam_anchorage_length": 400}
    right_beam, left_beam = INTERIOR.replace(**alone), INTERIOR.replace(**alone, **left)
    for way, other in (("positive", "negative"), ("negative", "positive")):
        apart = assess(right_beam, way).beam_moment + assess(left_beam, other).beam_moment
        assert assess(joint, way).beam_moment == approx(apart)


@every_shape
def test_each_sway_has_its_own_axial_load(shape):
    joint = joints(shape)[0]
    first, second = joint.directions
    both = joint.replace(axial_load_negative=-200e3)
    assert_same(assess(both, first), assess(joint, first))
    assert_same(assess(both, second), assess(joint.replace(axial_load=-200e3), second))


@every_shape
def test_slab_bars_strengthen_a_hogging_beam_and_never_raise_the_ratio(shape):
    for joint in joints(shape):
        for way in joint.directions:
            bare, slab = assess(joint, way), assess(joint.replace(slab_bars="10-D13"), way)
            if joint.beams == 1 and way in ("negative", "opening"):
                assert_same(slab, bare)
                continue
            top = joint.bars("beam_top_bars").area + 1267
            assert (
                bare.beam_moment < slab.beam_moment <= assess(joint.replace(beam_top_bars=top), way).beam_moment * 1.02
            )
            assert slab.joint_ratio <= bare.joint_ratio and slab.shear_margin < bare.shear_margin
            assert slab.joint_ratio == approx(ratio_only(slab.joint, way))
            assert slab.joint_moment == approx(joint_moment(slab.joint, way))


def test_brackets_that_disagree_on_what_governs_are_a_doubt():
    seen = set()
    for joint in joints("interior", 30):
        result = assess(joint.replace(slab_bars="14-D13"))
        worst, best = (bracket.lower_moment < result.member_moment for bracket in result.brackets)
        assert "bracketed" in keys(result) and (worst == best or "brackets-disagree" in keys(result))
        seen.add((worst, best, result.certain))
    assert {(True, False, False), (False, False, True)} <= seen


@pytest.mark.parametrize("name", ["F02", "F04", "F05"])
def test_the_eccentric_tests_lie_between_their_brackets(name):
    test = specimen_test(name)
    result = assess(test.joint)
    reach, whole = result.brackets
    assert reach.joint.column_width == approx(test.joint.beam_width)
    assert result.joint_moment == reach.joint_moment < test.peak_moment() < whole.joint_moment
    assert "offset-beam" in keys(result) and not result.certain
    assert result.shear_margin == approx(test.printed_shear_margin(), abs=0.015)


def test_the_strip_is_not_mistaken_for_a_column_narrower_than_its_beam():
    result = assess(INTERIOR.replace(eccentricity=0.6 * (INTERIOR.column_width - INTERIOR.beam_width)))
    assert result.modelled.column_width < INTERIOR.beam_width < result.brackets[0].whole.column_width
    assert not any("wider than the column" in warning for warning in result.warnings)


def test_a_small_offset_makes_a_small_change():
    assert assess(EXTERIOR.replace(eccentricity=1)).joint_moment == approx(assess(EXTERIOR).joint_moment, rel=0.01)


def test_each_face_has_its_own_anchorage():
    joint = EXTERIOR.replace(beam_bottom_anchorage_length=200)
    assert_same(assess(joint, "positive"), assess(EXTERIOR, "positive"))
    assert_same(assess(joint, "negative"), assess(EXTERIOR.replace(beam_anchorage_length=200), "negative"))
    assert "anchorage-too-short" in keys(assess(joint, "negative"))
    by_face = joint.replace(beam_anchorage_length=None, beam_top_anchorage_length=EXTERIOR.beam_anchorage_length)
    assert_same(assess(by_face), assess(joint))
    top = KNEE.beam_anchorage_length
    for way in KNEE.directions:
        either = {"beam_anchorage_length": 0.9 * top, "beam_top_anchorage_length": top}
        assert_same(
            assess(KNEE.replace(beam_bottom_anchorage_length=0.9 * top), way), assess(KNEE.replace(**either), way)
        )


@pytest.mark.parametrize(
    ("joint", "changes", "key"),
    [
        (INTERIOR, {"beam_bottom_anchorage_length": 150}, "bars-stop-inside"),
        (INTERIOR, {"beam_anchorage_length": 150}, "bars-stop-inside"),
        (EXTERIOR, {"column_anchorage_length": 300}, "bars-stop-inside"),
        (EXTERIOR, {"anchorage": "straight"}, "straight-bars"),
    ],
)
def test_bars_that_may_pull_out_are_never_certain(joint, changes, key):
    for way in joint.directions:
        doubt = next(notice for notice in assess(joint.replace(**changes), way).notices if notice.key == key)
        assert doubt.level == "doubt" and "anchorage may govern first" in doubt


@pytest.mark.parametrize(
    ("joint", "field", "value"),
    [
        (EXTERIOR, "left_beam_depth", 600),
        (KNEE, "upper_column_bars", "4-D25"),
        (INTERIOR, "eccentricity", -INTERIOR.column_width / 2),
        (INTERIOR, "axial_load_negative", 1e9),
        (INTERIOR, "left_span", 300),
        (INTERIOR, "left_beam_top_bars", "90-D41"),
        (INTERIOR, "upper_column_bars", "four"),
        (INTERIOR, "slab_bars", 1e6),
        (INTERIOR, "beam_bottom_anchorage_length", 5000),
    ],
)
def test_what_cannot_be_is_refused_by_its_field(joint, field, value):
    with pytest.raises(JointError) as refused:
        joint.replace(**{field: value})
    assert [problem.field for problem in refused.value.problems] == [field]


def test_a_fix_reaches_its_target_in_both_sways_of_a_joint_as_built():
    joint = unlike(INTERIOR, random.Random(1)).replace(upper_column_depth=INTERIOR.column_depth - 50)
    target = 1.1 * min(assess(joint, way).joint_ratio for way in joint.directions)
    built = [joint.replace(**fix.changes) for fix in all_fixes(joint, target) if fix.changes]
    assert built and all(assess(fixed, way).joint_ratio >= target for fixed in built for way in joint.directions)
    assert pickle.loads(pickle.dumps(assess(joint))) == assess(joint)


@every_shape
def test_neither_an_offset_nor_a_straight_end_ever_helps(shape):
    for joint in full_size_joints(shape, 10, seed=5, axial=(0.1, 0.7)):
        for way in joint.directions:
            ratio = ratio_only(joint, way) + 1e-12
            assert ratio_only(joint.replace(eccentricity=0.15 * joint.column_width), way) <= ratio
            assert ratio_only(joint.replace(anchorage="straight"), way) <= ratio


def test_a_smaller_column_above_does_not_hide_a_pull_out_below():
    short = EXTERIOR.replace(beam_anchorage_length=0.48 * EXTERIOR.column_depth)
    stepped = assess(short.replace(upper_column_depth=0.75 * short.column_depth, upper_column_bars="2-D25"))
    assert stepped.modelled.column_depth < short.column_depth
    assert [key for key in keys(stepped) if "pull-out" in key] == [key for key in keys(assess(short)) if "pull" in key]
    assert any("pull-out" in key for key in keys(stepped))


def test_the_thesis_s_loops_say_what_they_leave_out_and_the_verdict_s_leave_nothing_out():
    lengths = dict.fromkeys(
        ("beam_top_anchorage_length", "beam_bottom_anchorage_length"), EXTERIOR.beam_anchorage_length
    )
    joint = EXTERIOR.replace(eccentricity=80, beam_anchorage_length=None, **lengths)
    assert exterior.ultimate(joint).moment == exterior.ultimate(EXTERIOR).moment
    loops, plain = Hysteresis(joint), Hysteresis(EXTERIOR)
    assert loops.loop(0.02) == plain.loop(0.02)
    assert loops.warnings[0].key == "plain-fields-only" and loops.warnings[1:] == plain.warnings
    results = [assess(joint, way) for way in joint.directions]
    spring = verdict_spring(results)
    assert spring.backbones == tuple(result.backbone for result in results)
    assert "plain-fields-only" not in [warning.key for warning in spring.warnings]
