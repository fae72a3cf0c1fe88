"""Chapter 8's building, its playback, and its check by hand."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from jointlib import assess
from jointlib.building import el_centro, spectral_acceleration
from jointlib.exhibits import find_explorer
from jointlib.exhibits.earthquake.artificial import artificial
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
    far, fallen = replace(response, peak_drift=(0.07,)), replace(response, peak_drift=None, energy=None)
    for other in (response, fallen):
        note = outcome_note(other, far)
        assert note.kind == "warning" and "may do worse" in note.text


def test_the_designers_frame_hinges_in_its_beams():
    rigid = shaken(frame_of(), "rigid")
    assert all(part.yielded for part in rigid.damage if part.part == "beam")
    above_ground = sum(part.energy for part in rigid.damage if part.part != "beam" and part.floor > 1)
    assert rigid.energy.beams > max(rigid.energy.columns, 4 * above_ground)


@pytest.mark.parametrize(("storeys", "ratio"), [(1, 1.0), (4, 1.4), (4, 1.8)])
def test_the_push_counts_the_filled_squares_that_it_draws(storeys, ratio):
    _, picture, note = find_explorer("earthquake.push").panels({"storeys": storeys, "ratio": ratio})
    filled = sum(getattr(shape, "fill", None) == "red" for shape in picture.shapes)
    assert f"yielded {filled - 1} of those" in note.text  # the key has one


def test_an_artificial_motion_is_seeded_as_strong_as_el_centro_and_ends_at_rest():
    first, second = artificial(1), artificial(2)
    assert first == artificial.__wrapped__(1) and "Artificial" in first.name
    assert abs(np.corrcoef(first.accelerations, second.accelerations)[0, 1]) < 0.3
    periods = np.geomspace(0.55, 1.8, 9)  # not those that it was matched at
    for motion in (first, second):
        ratios = [spectral_acceleration(motion, t) / spectral_acceleration(el_centro(), t) for t in periods]
        assert np.exp(np.mean(np.log(ratios))) == pytest.approx(1, abs=0.15)
        assert motion.accelerations[0] == 0 and max(map(abs, motion.accelerations[-25:])) < 0.1 * motion.peak
