"""A joint's state, and each reason for which its verdict is not certain, on joints of full size."""

from functools import cache

import pytest
from joints import B02, RANGES, full_size_joints
from pytest import approx

from jointlib import assess
from jointlib.accuracy import comparisons, summarise
from jointlib.assessment import ratio_only
from jointlib.exhibits.summary.full_size import office_joint
from jointlib.mechanics.doubts import Moments, heavy_axial_ratio, of_the_methods
from jointlib.model.notices import BOTH_WAYS, Kind, Voice, merged, say
from jointlib.model.states import SCATTER, ratio_text, scatter, state_of
from jointlib.model.units import US

LIGHT = office_joint(axial_ratio=0.1).replace(
    beam_top_bars="5-D25", beam_bottom_bars="5-D25", column_mid_bars="4-D29", hoops="16-D13"
)
"""An exterior joint with nothing against it."""


def found(joint, key, way=None):
    return next((notice for notice in assess(joint, way).notices if notice.key == key), None)


@cache
def results(shape):
    return [assess(joint, way) for joint in full_size_joints(shape, 40, seed=3) for way in joint.directions]


def test_the_starting_joint_is_certain():
    assert assess(LIGHT).joint_state == "protected" and not assess(LIGHT).cautions


@pytest.mark.parametrize("shape", RANGES)
def test_the_ratio_is_the_lower_method_over_the_weaker_member(shape):
    for result in results(shape):
        lower = min(moment for moment in (result.joint_moment, result.practical_moment) if moment is not None)
        assert result.joint_ratio == approx(lower / min(result.beam_moment, result.column_moment))
        assert result.joint_ratio == ratio_only(result.joint, result.direction)
        assert result.joint_state == "hinges" or result.governs != "joint"


def test_a_ratio_never_reads_as_a_better_state():
    assert [state_of(ratio) for ratio in (0, 0.999, 1, 1.499, 1.5)] == ["hinges"] * 2 + ["damaged"] * 2 + ["protected"]
    assert [ratio_text(ratio) for ratio in (0.996, 1.001, 1.497, 4.269)] == ["0.99", "1.00", "1.49", "4.27"]


@pytest.mark.parametrize("shape", RANGES)
def test_notices_are_the_warnings_and_each_doubt_names_its_sway(shape):
    for result in results(shape):
        assert [notice.text for notice in result.notices] == list(result.warnings)
        levels = [notice.level for notice in result.notices]
        assert levels[: len(result.doubts)] == ["doubt"] * levels.count("doubt")
        assert len(result.cautions) == len(levels) - levels.count("note")
        assert all(doubt.startswith(f"{result.direction.capitalize()} sway: ") for doubt in result.doubts)
        assert all(hasattr(result.joint, field) for notice in result.notices for field in notice.fields)
        assert not any(unit in say(n, Voice(US)) for n in result.notices for unit in (" kN", " mm", " MPa"))


@pytest.mark.parametrize("shape", RANGES)
def test_a_certain_verdict_has_nothing_against_it(shape):
    for result in (result for result in results(shape) if result.certain):
        member, moments = result.member_moment, sorted((result.joint_moment, result.practical_moment))
        assert result.governs == "joint" or result.shear_margin >= 1
        assert moments[0] >= member or (moments[1] < member and moments[1] <= 4 / 3 * moments[0])
        assert ((result.printed_joint_moment or 0) < member) == (result.governs == "joint")
        assert result.joint.axial_ratio <= 0.4


def test_most_ordinary_joints_stay_certain():
    """Interior and exterior joints under an ordinary load, of which one in six fails the shear check."""
    joints = [joint for shape in ("interior", "exterior") for joint in full_size_joints(shape, 200, axial=(0, 0.25))]
    verdicts = [assess(joint, way).certain for joint in joints for way in joint.directions]
    assert 0.7 <= sum(verdicts) / len(verdicts) < 1


def test_a_member_that_governs_a_joint_weak_in_shear_is_a_doubt():
    result = assess(LIGHT.replace(fc=18, column_width=450, beam_anchorage_length=480, axial_load=0, hoops="24-D16"))
    assert result.governs == "beam" and result.shear_margin < 1
    doubt = found(result.joint, "shear-margin-below-one")
    assert f"margin of {result.shear_margin:.2f}" in doubt and doubt in result.doubts


@pytest.mark.parametrize(("anchorage", "needed"), [("hooked", 334.9), ("headed", 367.5)])
def test_a_bar_too_short_for_its_diameter_is_a_doubt(anchorage, needed):
    """A D25 of 390 MPa in 30 MPa concrete: 390 × 25.4 / (5.4 √30), and 1.25 × 390 × 25.4^1.5 / (31 √30)."""
    joint = LIGHT.replace(anchorage=anchorage, beam_bottom_bars="6-D16")
    short = joint.replace(beam_anchorage_length=needed - 1)
    assert found(short, "anchorage-too-short").quantities["needed"] == (approx(needed, abs=0.1), "mm")
    assert not found(short, "anchorage-too-short", "negative")  # which pulls the thinner bars
    assert not found(joint.replace(beam_anchorage_length=needed + 1), "anchorage-too-short")


def test_a_roof_joints_column_bars_and_a_knees_top_bars_are_checked_too():
    knee = LIGHT.replace(shape="knee", axial_load=0, column_anchorage_length=700, beam_top_anchorage_length=300)
    assert found(knee, "anchorage-too-short", "closing").fields == ("beam_top_anchorage_length", "beam_top_bars")
    assert not found(knee, "anchorage-too-short", "opening")
    tee = LIGHT.replace(shape="tee", axial_load=0, beam_anchorage_length=None, column_anchorage_length=300)
    assert found(tee, "anchorage-too-short").fields == ("column_anchorage_length", "column_bars")


def test_bars_given_as_an_area_bring_a_caution_in_the_readers_words():
    joint = LIGHT.replace(beam_top_bars=2500)
    caution = found(joint, "anchorage-unchecked")
    assert caution.level == "caution" and assess(joint).certain
    assert "Give Top bars by size" in say(caution, Voice(names={"beam_top_bars": "Top bars"}))


def test_methods_far_apart_are_a_doubt_even_when_both_say_that_the_joint_governs():
    result = assess(full_size_joints("exterior", 189, seed=3)[-1])
    assert max(result.joint_moment, result.practical_moment) < result.member_moment
    assert found(result.joint, "methods-far-apart") in result.doubts


def test_a_method_with_no_answer_is_a_doubt():
    moments = Moments(beam=2e8, column=3e8, mechanism=1e8, practical=None, printed=1e8)
    assert [doubt.key for doubt in of_the_methods(LIGHT, moments)] == ["mechanism-only"]
    swapped = moments._replace(mechanism=None, practical=1e8)
    assert [doubt.key for doubt in of_the_methods(LIGHT, swapped)] == ["practical-formula-only"]


def test_a_verdict_that_our_corrections_turn_gives_the_printed_moment():
    result = assess(office_joint())
    assert result.governs == "beam" and result.printed_joint_moment < result.beam_moment
    assert f"give {result.printed_joint_moment / 1e6:.0f} kN·m" in found(result.joint, "turns-without-corrections")


@pytest.mark.parametrize("shape", ["interior", "exterior"])
@pytest.mark.parametrize("beam_width", [700, 450, 300, 220])
def test_the_mechanism_is_called_unreliable_before_it_has_lost_a_fifth(shape, beam_width):
    def loaded(ratio):
        return office_joint(shape, axial_ratio=ratio).replace(beam_width=beam_width)

    limit = heavy_axial_ratio(loaded(0))
    assert not found(loaded(limit), "heavy-axial-load") and found(loaded(limit + 0.01), "heavy-axial-load")
    assert assess(loaded(limit)).joint_moment > 0.8 * assess(loaded(0.1)).joint_moment


def test_a_protected_joint_with_few_hoops_is_cautioned():
    assert found(LIGHT.replace(hoops="10-D13", fc=40), "protected-with-few-hoops").level == "caution"
    assert not found(B02.replace(hoops=0), "protected-with-few-hoops")


def test_nobody_is_told_to_weaken_a_strong_column():
    strong = LIGHT.replace(beam_top_bars="2-D22", beam_bottom_bars="2-D22", column_bars="8-D35")
    advice = {n.quantities["quantity"]: n for n in assess(strong).notices if n.key == "outside-tested-range"}
    assert "keep it" in advice["strength ratio"] and "keep it" in advice["beam tension steel"]
    assert "Strengthen the column" in found(B02.replace(column_bars="2-D13"), "outside-tested-range")


def test_a_doubt_of_both_directions_is_said_once():
    joint = office_joint("interior", axial_ratio=0.45)
    both = merged(notice for way in joint.directions for notice in assess(joint, way).notices)
    assert len(both) == len(assess(joint).notices) and {notice.direction for notice in both} == {BOTH_WAYS}
    assert both[0].startswith("Both directions of sway: ")


def test_two_kinds_cannot_share_a_key():
    with pytest.raises(ValueError, match="tee"):
        Kind("tee", "note", "Something else.")


@pytest.mark.parametrize("shape", RANGES)
def test_the_scatter_beside_a_state_is_that_of_the_tests(shape):
    if not (tests := comparisons("joint theory", shape) if shape != "tee" else []):
        assert shape not in SCATTER and "no test" in scatter(shape)
    else:
        n, _, _, least, greatest = summarise(tests)
        assert SCATTER[shape] == (n, round(least, 2), round(greatest, 2))
