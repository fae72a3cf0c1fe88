"""The verdict on joints of full size: what must hold for all of them, and when it owns to doubt."""

import itertools
import pickle
from functools import cache

import pytest
from joints import RANGES, assert_in_equilibrium, full_size_joints
from pytest import approx

from jointlib import JointError, assess, specimen
from jointlib.assessment import joint_moment
from jointlib.exhibits.summary.full_size import office_joint
from jointlib.mechanics import exterior, interior, knee
from jointlib.mechanics.practical.curve import FURTHEST_MOVE
from jointlib.summary import summarise

OFFICE = office_joint()
SQUASH = 700 * 700 * 30
INTERIOR = office_joint("interior", axial_ratio=0.45)
KNEE = OFFICE.replace(shape="knee", axial_load=0, column_anchorage_length=650)
every_shape = pytest.mark.parametrize("shape", RANGES)


@cache
def cases(shape):
    """Forty joints, each in one direction of sway and the next in the other."""
    return [(joint, joint.directions[i % 2]) for i, joint in enumerate(full_size_joints(shape, 40))]


def keys(result):
    return {notice.key for notice in result.notices}


def scaled(joint, field, factor):
    """None if that joint cannot be built."""
    present = joint.bars(field).area if field.endswith(("bars", "hoops", "ties")) else getattr(joint, field)
    try:
        return joint.replace(**{field: factor * present})
    except JointError:
        return None


def printed(joint, way):
    try:
        if joint.shape == "interior":
            return interior.moment_only(joint, "ultimate")
        if joint.shape == "exterior":
            return min(exterior.strengths(joint, way, bend_share=0).mechanisms.values())
        return min(knee.moments(joint, way))
    except JointError:
        return 0.0


@every_shape
@pytest.mark.parametrize("field", ["column_mid_bars", "hoops", "column_ties", "fc"])
def test_more_steel_or_stronger_concrete_never_costs_a_hundredth(shape, field):
    for joint, way in cases(shape):
        start = joint.replace(column_ties="4-D13") if field == "column_ties" else joint
        joints = filter(None, (scaled(start, field, factor) for factor in (0, 0.5, 1, 1.2, 2)))
        moments = [joint_moment(changed, way) for changed in joints]
        assert all(more >= 0.99 * less for less, more in itertools.combinations(moments, 2)), (joint.name, moments)


@every_shape
def test_a_small_change_of_input_makes_a_small_change_of_strength(shape):
    """Half a percent of any input moves it by under 3 %: of the beams' strength, if it is less than that."""
    fields = ["fc", "axial_load", "column_depth", "beam_depth", "beam_top_bars", "column_bars", "column_mid_bars"]
    fields += ["hoops", "beam_anchorage_length", "column_anchorage_length"]
    for joint, way in cases(shape):
        result = assess(joint, way)
        for changed in filter(None, (scaled(joint, field, 1.005) for field in fields if getattr(joint, field))):
            jump = abs(joint_moment(changed, way) - result.joint_moment)
            assert jump < 0.03 * max(result.joint_moment, result.beam_moment), joint.name


@pytest.mark.parametrize("shape", ["interior", "exterior", "knee"])
def test_no_joint_with_some_steel_left_out_is_stronger_as_printed(shape):
    """The search against a grid of smaller joints, each solved by the thesis's own function."""
    gained = 0
    for joint, way in cases(shape)[1:24:2]:
        grid = [
            printed(lighter, way)
            for mid_bars in range(9)
            for hoops in (0.5, 1)
            if (lighter := scaled(scaled(joint, "hoops", hoops), "column_mid_bars", mid_bars / 8))
        ]
        assert 0.995 * max(grid) <= joint_moment(joint, way) <= 1.03 * max(grid), joint.name
        gained += max(grid) > 1.02 * grid[-1]
    assert gained


@every_shape
def test_every_result_is_in_equilibrium_and_explains_itself(shape):
    for joint, way in cases(shape):
        result = assess(joint, way)
        assert result.joint_moment == joint_moment(joint, way)
        assert set(result.doubts) <= set(result.cautions) <= set(result.warnings)
        assert all(". " in caution or ", so check" in caution for caution in result.cautions)  # and what to do
        assert result.printed_joint_moment == approx(getattr(result.printed_resistance, "moment", None))
        assert all(point.rotation <= FURTHEST_MOVE for point in result.backbone.points)
        if result.resistance:
            assert_in_equilibrium(result.resistance, joint, tolerance=1e-8)
            assert 0 <= result.resistance.values["T_m"] <= joint.mid_bar_yield_force
            assert 0 <= result.resistance.values["T_h"] <= joint.hoop_yield_force


@pytest.mark.parametrize(
    ("joint", "way", "as_printed", "without_mid_bars"),
    [(OFFICE, "positive", 903, 1300), (INTERIOR, "positive", 1751, 2410)],
)
def test_mid_bars_that_would_crush_the_strut_stay_idle(joint, way, as_printed, without_mid_bars):
    result = assess(joint, way)
    assert result.printed_joint_moment / 1e6 == approx(as_printed, abs=1)
    assert result.joint_moment / 1e6 == approx(without_mid_bars, abs=1)
    assert result.resistance.values["T_m"] == 0
    assert any("below yield" in warning for warning in result.warnings)


def test_a_closing_knee_keeps_the_strength_of_fewer_mid_bars():
    result = assess(KNEE, "closing")
    assert result.printed_joint_moment / 1e6 == approx(1213, abs=1) and result.joint_moment > 1610e6


def test_longer_bars_never_weaken_an_opening_knee():
    for joint in (KNEE, *full_size_joints("knee", 8)):
        lengths = [share * joint.beam_depth for share in (0.6, 0.7, 0.8, 0.9, 0.97)]
        moments = [joint_moment(joint.replace(column_anchorage_length=length), "opening") for length in lengths]
        assert all(longer >= 0.99 * shorter for shorter, longer in itertools.pairwise(moments)), joint.name
        assert moments[0] <= printed(joint.replace(column_anchorage_length=lengths[0]), "opening") * (1 + 1e-9)


def test_a_hook_gets_no_credit_for_its_bend():
    hooked = OFFICE.replace(anchorage="hooked", column_mid_bars="10-D29")
    result, headed = assess(hooked), assess(hooked.replace(anchorage="headed"))
    assert result.printed_joint_moment > 1.3 * headed.printed_joint_moment
    assert result.joint_moment == approx(headed.joint_moment, rel=0.03) and result.resistance.values["T_a"] == 0


def test_pull_out_is_a_doubt_with_its_moment_and_makes_no_jump():
    tied = OFFICE.replace(column_ties="2-D13", axial_load=0.1 * SQUASH)
    short, long = (assess(tied.replace(beam_anchorage_length=length)) for length in (419, 421))
    assert short.printed_joint_moment < 0.7 * long.printed_joint_moment
    assert short.joint_moment == approx(long.joint_moment, rel=0.01)
    assert any(f"pull-out gives {short.printed_joint_moment / 1e6:.0f} kN·m" in doubt for doubt in short.doubts)
    assert not {"pull-out", "pull-out-unchecked"} & keys(long)
    assert any("pull out" in doubt for doubt in assess(short.joint.replace(column_ties=0)).doubts)


def test_the_strength_fades_to_nothing_under_axial_load_and_the_joint_still_governs():
    results = [assess(OFFICE.replace(axial_load=n / 100 * SQUASH)) for n in range(50, 100, 2)]
    assert all(result.governs == "joint" and not result.certain for result in results)
    assert all(0 <= a.joint_moment - b.joint_moment < 0.15 * a.beam_moment for a, b in itertools.pairwise(results))
    last = summarise(results[-1])
    assert (last["joint_moment"], last["storey_shear"], last["printed_joint_moment"]) == (0, 0, None)
    assert results[-1].basis == "no strength" and {"no-strength", "heavy-axial-load"} <= keys(results[-1])


def test_with_no_mechanism_the_verdict_rests_on_the_practical_formula_and_says_so():
    result = assess(OFFICE.replace(column_bars="5+3-D29", layer_gap=80, beam_anchorage_length=80, axial_load=0))
    assert result.resistance is None and result.joint_moment == result.practical_moment > 0
    assert result.governs == "joint" and any("6.5.4 alone" in doubt for doubt in result.doubts)


@every_shape
def test_it_is_never_certain_when_the_methods_part_or_a_failure_is_unchecked(shape):
    for joint, way in cases(shape):
        result = assess(joint, way)
        member = min(result.beam_moment, result.column_moment)
        parted = (result.joint_moment < member) != ((result.practical_moment or 0) < member)
        assert not (result.certain and (parted or shape == "tee" or way == "closing")), joint.name


def test_a_joint_like_the_tests_is_certain_and_one_beyond_them_is_not():
    assert assess(specimen("B02")).certain and not assess(specimen("B02")).cautions
    assert "outside the range" in assess(specimen("B02").replace(fc=12)).doubts[0]


def test_an_assessment_survives_pickling():
    result = assess(KNEE, "closing")
    copied = pickle.loads(pickle.dumps(result))
    assert copied == result
    assert [vars(notice) for notice in copied.notices] == [vars(notice) for notice in result.notices]
