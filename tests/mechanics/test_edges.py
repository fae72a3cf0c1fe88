"""Where a formula ends or has no answer, and the library must say so."""

import math

import pytest
from joints import B01

from jointlib import Hysteresis, assess, specimen
from jointlib.mechanics import corrected, doubts, exterior, interior, knee, members
from jointlib.mechanics.hysteresis import rules
from jointlib.mechanics.hysteresis.spring import halves, sides, with_sides
from jointlib.mechanics.knee.layout import lay_out
from jointlib.mechanics.ties import TOLERANCE, Ties, strongest
from jointlib.model.errors import NoStrength, OutsideTheory

V01 = specimen("V01")
SHORT_ANCHORAGE = specimen("L08").replace(column_ties="2-D6")


def keys(notices):
    return [notice.key for notice in notices]


@pytest.mark.parametrize(
    ("mechanism", "practical", "key"), [(90e6, None, "mechanism-only"), (None, 90e6, "practical-formula-only")]
)
def test_a_verdict_that_rests_on_one_method_is_in_doubt(mechanism, practical, key):
    moments = doubts.Moments(beam=80e6, column=80e6, mechanism=mechanism, practical=practical, printed=mechanism)
    assert [(notice.key, notice.level) for notice in doubts.of_the_methods(B01, moments)] == [(key, "doubt")]


def test_a_wedge_with_no_moment_is_a_doubt_that_quotes_none():
    joint = SHORT_ANCHORAGE.replace(hoops=8000)
    with pytest.raises(NoStrength, match="4-64"):
        exterior.pull_out(joint)
    (doubt,) = (notice for notice in assess(joint).notices if notice.key == "pull-out")
    assert doubt.level == "doubt" and doubt.quantities["moment"].amount == 0


def test_an_exterior_column_is_wide_from_twice_its_beam():
    joint = specimen("L05")
    at, past = (exterior.ultimate(joint.replace(column_width=2 * joint.beam_width + more)) for more in (0, 1))
    assert "wide-column" not in keys(at.warnings) and "wide-column" in keys(past.warnings)


@pytest.mark.parametrize("state", [exterior.ultimate, exterior.yielding, exterior.balanced])
def test_an_exterior_joint_whose_column_is_all_but_crushed_has_no_moment(state):
    joint = specimen("L07")
    with pytest.raises(NoStrength) as refusal:
        state(joint.replace(axial_load=0.95 * joint.fc * joint.column_width * joint.column_depth))
    assert refusal.value.field == "axial_load"


def test_corners_that_meet_leave_no_strut():
    result = interior.ultimate(B01.replace(fc=15, hoops=2800, column_mid_bars=2800))
    assert result.values["xi_2x"] + result.values["xi_2y"] >= 1
    assert "no-room-for-strut" in keys(result.warnings)


@pytest.mark.parametrize("length", [20, 26])
def test_bottom_bars_that_end_before_the_knees_diagonal_have_no_cuts(length):
    """The column's inner bars are 24 mm in, and BD crosses the bottom bars a little further in than that."""
    with pytest.raises(OutsideTheory) as refusal:
        lay_out(V01.replace(beam_top_anchorage_length=216, beam_cover=30), l_dh=length)
    assert (refusal.value.field, refusal.value.value) == ("beam_anchorage_length", length)


@pytest.mark.parametrize("direction", V01.directions)
def test_the_least_of_a_knees_corrected_mechanisms_is_its_strength(direction):
    moments = corrected.moments(V01, direction)
    assert min(moments.values()) == pytest.approx(assess(V01, direction).joint_moment, rel=1e-4)
    assert moments["I"] == pytest.approx(knee.mechanisms(V01, direction)[0].moment, rel=1e-4)


def test_an_exterior_joints_weakest_mechanism_is_the_one_that_it_names():
    joint = specimen("L05")
    moments, result = corrected.moments(joint, "positive"), assess(joint)
    assert min(moments, key=moments.get) == result.mechanism
    assert moments[result.mechanism] == pytest.approx(result.joint_moment, rel=1e-4)


def test_a_tee_names_the_practical_formula():
    tee = B01.replace(shape="tee", anchorage="headed", column_anchorage_length=192)
    assert assess(tee).mechanism == "practical formula"


def test_alike_members_have_the_ratio_of_their_clear_lengths():
    assert members.strength_ratio_of(B01.replace(span=2800)) == pytest.approx((1 - 240 / 2800) / (1 - 240 / 1400))


def test_a_half_loop_climbs_through_its_corners_and_is_level_outside_them():
    spring = Hysteresis(B01)
    half, _ = halves(spring, 0.02)
    (start, _), (hardening, slip_moment), (tip, peak), _ = half.corners
    assert peak == pytest.approx(spring.moments([0.02])[0])
    rotations = (start - 1, (start + hardening) / 2, (hardening + tip) / 2, tip + 1)
    assert [half.moment(at) for at in rotations] == pytest.approx([0, slip_moment / 2, (slip_moment + peak) / 2, peak])
    assert rules.interpolate([(0, 1), (1, 3)], 0.25) == 1.5


def test_a_spring_given_the_other_ways_sides_is_its_mirror_image():
    joint, history = specimen("L03").replace(beam_top_bars="6-D13"), [0.01, -0.02, 0.03, 0.0]
    spring = Hysteresis(joint)
    mirrored = with_sides(joint, *reversed(sides(spring))).moments([-rotation for rotation in history])
    assert mirrored == pytest.approx([-moment for moment in spring.moments(history)])
    assert spring.moments([0.02])[0] > -spring.moments([-0.02])[0]


def test_a_spring_gives_each_of_its_backbones_warnings_once():
    spring = Hysteresis(specimen("B03"))
    assert spring.warnings and spring.warnings == spring.backbones[0].warnings == spring.backbones[1].warnings


def test_forces_that_depend_on_each_other_stop_after_their_rounds_near_the_top():
    """A ridge that lies across both axes, with its top of 1 at (0.3, 0.3)."""

    def moment(ties):
        return math.exp(-4 * (ties.mid_bars - ties.hoops) ** 2 - (ties.mid_bars + ties.hoops - 0.6) ** 2)

    found = strongest(moment, Ties(1.0, 1.0), lambda _: Ties(0.0, 0.0))
    assert 1 - 10 * TOLERANCE < moment(found) <= 1
