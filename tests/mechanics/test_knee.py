"""Chapter 5's mechanisms against statics, symmetry, continuity and the tests of series V."""

import itertools
import math
import random

import pytest
from joints import B01, assert_in_equilibrium, random_joints

from jointlib import JointError, assess
from jointlib.accuracy import comparisons, summarise
from jointlib.mechanics import knee
from jointlib.model.errors import OutsideTheory
from jointlib.specimens import specimen, specimen_tests

V01 = specimen("V01")
RANDOM = random_joints("knee", 150)
both_ways = pytest.mark.parametrize("direction", ["opening", "closing"])


def with_steel(area, joint=V01):
    return joint.replace(beam_top_bars=area, beam_bottom_bars=area, column_bars=area)


@both_ways
def test_every_body_of_every_mechanism_is_in_equilibrium(direction):
    rng = random.Random(5)
    for joint in RANDOM:
        joint = joint.replace(beam_top_anchorage_length=rng.choice([None, rng.uniform(0.65, 0.9) * joint.column_depth]))
        for result in (*knee.mechanisms(joint, direction), knee.balanced(joint, direction)):
            assert result.moment > 0
            assert_in_equilibrium(result, joint)


@both_ways
def test_the_bodies_fill_the_joint_without_gap_or_overlap(direction):
    for joint in RANDOM[:40]:
        for result in knee.mechanisms(joint, direction):
            area = sum(
                abs(sum(p[0] * q[1] - q[0] * p[1] for p, q in itertools.pairwise((*body.outline, body.outline[0])))) / 2
                for body in result.bodies
            )
            xs, ys = zip(*(point for body in result.bodies for point in body.outline), strict=True)
            beam, column = max(xs) + joint.column_depth / 2, -min(ys) - joint.beam_depth / 2
            assert area == pytest.approx(beam * joint.beam_depth + column * joint.column_depth)


@both_ways
def test_ultimate_is_the_least_mechanism_and_overstresses_no_bar(direction):
    for joint in RANDOM:
        result, moments = knee.ultimate(joint, direction), knee.moments(joint, direction)
        assert result.moment == min(moments)
        assert result.mechanism == f"{direction} {('I', 'II', 'III')[moments.index(min(moments))]}"
        v = result.values
        assert v.get("T_b", 0) <= v["T_by"] * (1 + 1e-9) and v.get("T_c", 0) <= v["T_cy"] * (1 + 1e-9)
        assert 0 <= v["T_h"] <= joint.hoop_yield_force and 0 <= v["T_m"] <= joint.mid_bar_yield_force


def mirror_pair(joint):
    """A knee with one width and its top bars bent at the column's outer bars; and its image in the line BD."""
    bars, fy = joint.beam_top_bars, joint.beam_fy
    joint = joint.replace(
        beam_width=joint.column_width,
        beam_bottom_bars=bars,
        column_fy=fy,
        hoop_fy=fy,
        beam_top_anchorage_length=joint.column_depth - joint.column_cover,
    )
    return joint, joint.replace(
        beam_depth=joint.column_depth,
        column_depth=joint.beam_depth,
        span=joint.height,
        height=joint.span,
        beam_cover=joint.column_cover,
        column_cover=joint.beam_cover,
        hoops=joint.column_mid_bars,
        column_mid_bars=joint.hoops,
        beam_top_bars=joint.column_bars,
        beam_bottom_bars=joint.column_bars,
        column_bars=bars,
        beam_anchorage_length=joint.column_anchorage_length,
        column_anchorage_length=joint.beam_anchorage_length,
        beam_top_anchorage_length=joint.beam_depth - joint.beam_cover,
    )


def test_swapping_beam_and_column_swaps_opening_ii_and_iii():
    for joint, image in map(mirror_pair, RANDOM[:60]):
        one, two, three = knee.moments(joint, "opening")
        assert knee.moments(image, "opening") == pytest.approx((one, three, two))


def test_swapping_beam_and_column_swaps_closing_i_and_ii():
    checked = 0
    for joint, image in map(mirror_pair, RANDOM[:60]):
        one, two = knee.mechanisms(joint, "closing")[0], knee.mechanisms(image, "closing")[1]
        mid_bars = one.values["T_m"], two.values["T_m"]  # the limit of 5.8 is for top bars and mid bars only
        if not one.capped and mid_bars == (joint.mid_bar_yield_force, image.mid_bar_yield_force):
            checked += 1
            assert one.moment == pytest.approx(two.moment)
    assert checked > 40


@both_ways
def test_a_joint_twice_the_size_is_eight_times_as_strong(direction):
    lengths = [name for name in vars(V01) if name.endswith(("width", "depth", "cover", "length", "span", "height"))]
    lengths = [name for name in lengths if getattr(V01, name)]
    areas = ("beam_top_bars", "beam_bottom_bars", "column_bars", "hoops")
    large = V01.replace(**{n: 2 * getattr(V01, n) for n in lengths}, **{n: 4 * V01.bars(n).area for n in areas})
    assert knee.moments(large, direction) == pytest.approx([8 * moment for moment in knee.moments(V01, direction)])


WEAK = V01.replace(fc=20)


@pytest.mark.parametrize(
    ("direction", "index", "joint", "field", "low", "high"),
    [
        ("opening", 0, V01, "beam_bottom_bars", 300, 1500),
        ("opening", 0, V01, "column_bars", 300, 1500),
        ("opening", 1, WEAK, "beam_bottom_bars", 300, 3000),
        ("opening", 1, V01, "hoops", 0, 900),
        ("opening", 2, WEAK, "column_bars", 300, 3000),
        ("opening", 2, V01, "column_mid_bars", 0, 900),
        ("closing", 0, WEAK, "beam_top_bars", 300, 1600),
        ("closing", 0, WEAK, "column_mid_bars", 0, 1200),
        ("closing", 1, WEAK, "column_bars", 300, 3000),
        ("closing", 1, WEAK.replace(beam_top_bars=900), "column_mid_bars", 0, 1200),
    ],
)
def test_the_moment_is_continuous_where_a_cap_starts(direction, index, joint, field, low, high):
    def at(area):
        result = knee.mechanisms(joint.replace(**{field: area}), direction)[index]
        return bool(result.capped) or any("below yield" in warning for warning in result.warnings), result.moment

    assert not at(low)[0] and at(high)[0]
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (low, middle) if at(middle)[0] else (middle, high)
    assert at(low)[1] == pytest.approx(at(high)[1], rel=1e-6)


def test_past_the_limit_more_steel_adds_nothing_to_opening():
    for area in (1300, 2000):
        result = knee.ultimate(with_steel(area), "opening")
        assert (result.capped, result.yielded) == (("beam", "column"), ())
        assert result.moment == pytest.approx(knee.balanced(V01, "opening").moment)


def test_past_the_limit_closing_i_is_the_balanced_failure():
    joint = with_steel(1800)
    result = knee.mechanisms(joint, "closing")[0]
    assert result.capped == ("beam",) and result.values["T_b"] == result.values["T_bb"]
    assert result.moment == pytest.approx(knee.balanced(joint, "closing").moment)


def test_the_closing_corner_bars_take_the_force_that_gives_the_most_moment():
    """The block then reaches exactly to the bars, unless (5-62) stops it."""
    free = 0
    for joint in RANDOM:
        v, bars = knee.ultimate(joint, "closing").values, joint.bars("beam_bottom_bars").area
        least, most = -bars * min(joint.beam_fy, 600), bars * joint.beam_fy
        assert least * (1 + 1e-9) <= v["T_b2"] <= most * (1 + 1e-9)
        if 0.999 * least < v["T_b2"] < 0.999 * most:
            free += 1
            assert v["a_2x"] == pytest.approx(joint.beam_cover)
    assert 20 < free < len(RANDOM)


def test_shorter_bottom_bars_hand_opening_from_i_to_iii():
    v04 = specimen("V04")
    assert knee.ultimate(v04, "opening").mechanism == "opening I"
    assert knee.ultimate(v04.replace(beam_anchorage_length=140), "opening").mechanism == "opening III"
    assert knee.ultimate(v04.replace(column_bars="6-D13"), "opening").mechanism == "opening II"


@pytest.mark.parametrize(("direction", "mean", "cov"), [("opening", 1.20, 0.05), ("closing", 1.11, 0.02)])
def test_series_v_measured_over_calculated(direction, mean, cov):
    """The expected values come from a separate calculation."""
    summary = summarise(comparisons("joint theory", "knee", direction))
    assert summary.n == 9 and summary.least > 1
    assert summary.mean == pytest.approx(mean, abs=0.03) and summary.cov <= cov


def test_the_statements_of_section_5_9():
    def joint(name, direction):
        return knee.ultimate(specimen(name), direction).moment

    assert joint("V02", "opening") > joint("V01", "opening") < joint("V06", "opening")
    assert joint("V06", "closing") > joint("V01", "closing")
    heavy = assess(with_steel(900), "closing")
    assert heavy.joint_moment < heavy.beam_moment
    # The thesis has flexure governing all nine. With our assumed anchorages V09 is an exception, as the book says.
    tests = specimen_tests("knee")
    assert [test.name for test in tests if assess(test.joint, "closing").governs == "joint"] == ["V09"]


def test_every_closing_result_warns_of_the_anchorage():
    for result in knee.mechanisms(V01, "closing"):
        assert any("anchorage" in warning for warning in result.warnings)
    assert not knee.ultimate(V01, "opening").warnings


@pytest.mark.parametrize(("field", "value"), [("axial_load", 1e5), ("column_ties", "4-D6")])
def test_what_chapter_5_leaves_out_is_said(field, value):
    result = knee.ultimate(V01.replace(**{field: value}), "opening")
    assert result.moment == knee.ultimate(V01, "opening").moment
    assert field in result.warnings[-1]


def test_wrong_shape_and_direction_are_refused():
    with pytest.raises(JointError, match="knee joints only"):
        knee.ultimate(B01, "opening")
    with pytest.raises(JointError, match="opening or closing"):
        knee.ultimate(V01, "positive")


def test_an_anchorage_too_short_for_the_cuts_becomes_a_warning():
    joint = V01.replace(column_anchorage_length=30, beam_top_anchorage_length=100)
    with pytest.raises(OutsideTheory):
        knee.ultimate(joint, "opening")
    result = assess(joint, "opening")
    assert result.resistance is None and any("too near the inner corner" in w for w in result.warnings)


@both_ways
def test_far_outside_the_tests_there_is_a_balanced_answer_or_a_reason(direction):
    rng, answered = random.Random(9), 0
    for joint in RANDOM * 3:
        try:
            joint = joint.replace(
                fc=rng.uniform(10, 150),
                hoops=joint.hoops * rng.uniform(0, 6),
                column_bars=joint.column_bars * rng.uniform(0.05, 3),
                beam_top_bars=joint.beam_top_bars * rng.uniform(0.05, 3),
                beam_bottom_bars=joint.beam_bottom_bars * rng.uniform(0.05, 3),
                span=joint.column_depth * rng.uniform(1.3, 8),
                height=joint.beam_depth * rng.uniform(1.3, 8),
                beam_anchorage_length=joint.column_depth * rng.uniform(0.1, 1),
                beam_top_anchorage_length=joint.column_depth * rng.uniform(0.1, 1),
                column_anchorage_length=joint.beam_depth * rng.uniform(0.1, 1),
            )
            result = knee.ultimate(joint, direction)
        except JointError:
            continue
        answered += 1
        assert result.moment > 0 and all(map(math.isfinite, result.values.values()))
        assert_in_equilibrium(result, joint, 1e-7)
    assert answered > 200
