"""The made-up frame of the 1970s, which has every input of a joint as built."""

from dataclasses import replace
from pathlib import Path

import pytest
from pytest import approx

from jointlib import JointError, assess
from jointlib.building import Building, example_building, modes
from jointlib.building.doubts import frame_cautions
from jointlib.building.fishbone import Fishbone
from jointlib.building.fit import misfits
from jointlib.building.layout import line_positions
from jointlib.building.parts import parts_of
from jointlib.model.fields import AS_BUILT
from jointlib.tables import read_building, read_joints

TABLE = Path(__file__).parents[2] / "examples" / "made-up-1970s-frame.csv"


@pytest.fixture(scope="module")
def frame(tmp_path_factory):
    path = tmp_path_factory.mktemp("frame") / "one-case.csv"
    path.write_text("".join(row for row in TABLE.read_text().splitlines(keepends=True) if "1.2D" not in row))
    return read_building(path).building


def changed(building, name, **fields):
    return Building(replace(n, joint=n.joint.replace(**fields)) if n.name.endswith(name) else n for n in building.nodes)


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_it_has_every_input_and_says_that_it_is_made_up():
    joints = read_joints(TABLE)
    assert all(any(getattr(joint, name) for joint in joints) for name in (*AS_BUILT, "beam_top_anchorage_length"))
    assert "straight" in {joint.anchorage for joint in joints}
    assert all(joint.name.startswith("Made-up") for joint in joints)


def test_two_cases_of_one_joint_are_not_a_frame():
    with pytest.raises(JointError, match=r"Made-up A1 at floor 1, line 1 is given for the cases “0.9D\+E” and “1.2D"):
        read_building(TABLE)


def test_unlike_bays_meet_and_a_wrong_one_is_named(frame):
    assert list(misfits(frame)) == []
    assert line_positions(frame) == {1: 0, 2: 6000, 3: 10000, 4: 16000}
    for name, fields, key in (
        ("B2", {"left_span": None}, "bay-ends-disagree"),
        ("C2", {"left_beam_depth": None}, "bay-ends-disagree"),
        ("B2", {"upper_column_depth": 400}, "column-ends-disagree"),
    ):
        (doubt,) = misfits(changed(frame, name, **fields))
        assert doubt.key == key and name in doubt


def test_sway_to_the_right_makes_every_left_beam_hog(frame):
    """By hand: the only steel that differs is on top of B1's left beam, which that sway pulls."""
    node = frame.at(1, 2)
    lighter = changed(frame, "B1", left_beam_top_bars="2-D25")
    before, after = parts_of(frame, node).beam_strength, parts_of(lighter, lighter.at(1, 2)).beam_strength
    assert before[0] - after[0] == approx(2 * 506.7 * 345 * 600 * 6000 / 5450, rel=0.1)
    assert after[1] == approx(before[1], rel=0.02)


def test_a_symmetrical_frame_is_as_strong_either_way(frame):
    for floor in frame.floors:
        for node, mirror in zip(floor, reversed(floor), strict=True):
            one, other = parts_of(frame, node), parts_of(frame, mirror)
            assert one.beam_stiffnesses == approx(other.beam_stiffnesses[::-1])
            assert one.beam_strength == approx(other.beam_strength[::-1])
            assert one.upper_column_strength == approx(other.upper_column_strength[::-1])


def test_each_spring_is_the_verdict_s_and_each_column_has_its_own_section(frame):
    links = {(link.node.name[-2:], link.kind): link.strength for link in Fishbone(frame, "hinging").links}
    joint = frame.at(2, 2).joint
    assert links["B2", "joint"] == approx(min(assess(joint, way).joint_moment for way in joint.directions))
    upper = joint.replace(column_width=500, column_depth=500, column_bars="4-D22").column_section
    assert links["B2", "column top"] == approx(joint.column_section.flexure(joint.axial_load_negative).moment)
    assert links["B3", "column foot"] == approx(upper.flexure(joint.axial_load_negative).moment)
    caution = next(each for each in frame_cautions(frame, "hinging") if "worst bracket" in each)
    assert all(node.name in caution for node in frame.nodes)


def test_a_slab_and_a_short_bay_stiffen_the_frame_and_members_given_twice_do_not():
    plain = example_building()
    period = modes(plain)[0].period
    assert (
        modes(changed(plain, "", slab_bars="8-D13"), joints="rigid")[0].period < modes(plain, joints="rigid")[0].period
    )
    assert modes(changed(plain, "B1", left_span=3000))[0].period < period
    joint = plain.at(1, 2).joint
    twice = changed(plain, "B1", left_beam_depth=joint.beam_depth, upper_column_depth=joint.column_depth)
    assert modes(twice)[0].period == approx(period)
