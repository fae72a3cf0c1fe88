"""Chapter 8's building, its playback, and its check by hand."""

from dataclasses import replace
from itertools import pairwise

import pytest

from jointlib import assess
from jointlib.exhibits import find_explorer
from jointlib.exhibits.earthquake.designs import SECONDS, frame_of, pushed, shaken
from jointlib.exhibits.earthquake.explorers import outcome_note
from jointlib.exhibits.earthquake.replay import Replay, reach_of
from jointlib.exhibits.earthquake.working import strength_working
from jointlib.views.picture import Text


@pytest.mark.parametrize(("storeys", "ratio", "hoops"), [(1, 1.0, 0.001), (4, 1.2, 0.003), (6, 2.4, 0.009)])
def test_the_building_has_what_the_sliders_say(storeys, ratio, hoops):
    building = frame_of(storeys=storeys, ratio=ratio, hoops=hoops)
    assert len(building.floors) == storeys
    for node in building.nodes:
        ratios = [assess(node.joint, direction).strength_ratio for direction in node.joint.directions]
        assert pytest.approx(ratio, rel=1e-3) in ratios
        assert node.joint.hoop_ratio == pytest.approx(hoops)


def test_virtual_work_bounds_the_pushover_and_meets_it_once_the_columns_are_strong():
    shares = {}
    for ratio in (1.2, 2.4):
        push = pushed(building := frame_of(ratio=ratio), "hinging")
        shares[ratio] = push.base_shears[-1] / strength_working(building, "hinging", push.roof_drifts[-1])["V"]
    assert shares[1.2] < 0.95
    assert shares[2.4] == pytest.approx(1, abs=0.03)  # the first mode is not quite the hand's straight line


@pytest.mark.parametrize(("storeys", "ratio", "joints"), [(2, 1.2, "hinging"), (4, 1.0, "hinging"), (6, 1.2, "rigid")])
def test_a_push_goes_on_when_the_sway_gathers_into_fewer_storeys(storeys, ratio, joints):
    """It falls with no jump: no faster than if the whole weight leant as the worst storey does."""
    push = pushed(building := frame_of(storeys=storeys, ratio=ratio), joints)
    assert max(push.drifts[-1]) >= 0.0399
    curve = list(zip(push.base_shears, map(max, push.drifts), strict=True))
    for (before, start), (after, end) in pairwise(curve[curve.index(max(curve)) :]):
        assert 0 <= before - after <= 1.001 * sum(building.weights) * (end - start)


def test_the_playback_starts_undamaged_and_ends_with_the_damage_of_the_analysis():
    response = shaken(frame_of(), "hinging")
    replay = Replay("Hinging joints", frame_of(), response, reach_of([response]))
    assert " 0 joints and" in replay.picture(0).alt
    assert f" {sum(part.yielded for part in response.damage)} joints and" in replay.picture(SECONDS).alt


def test_joints_that_only_crack_never_yield():
    joints = [part for part in shaken(frame_of(), "unyielding").damage if part.part == "joint"]
    assert joints and all(part.rotation and not part.yielded for part in joints)


def test_a_collapse_is_shown_with_its_time_and_gets_no_drift():
    fallen, other, note = find_explorer("earthquake.shake").panels({"storeys": 2, "ratio": 1, "scale": 2.5})
    assert not fallen.outside_frame() and not other.outside_frame()
    assert any("collapse at" in shape.text for shape in fallen.shapes if isinstance(shape, Text))
    assert note.kind == "warning" and note.text.startswith("With rigid joints: Collapse at ")


def test_a_drift_beyond_the_tests_is_a_warning():
    response = shaken(frame_of(), "hinging")
    assert outcome_note(response, response).kind == "verdict"
    assert outcome_note(response, replace(response, peak_drift=(0.05,))).kind == "warning"
