"""The frame against statics, closed forms, published peaks, OpenSees, and its own energy."""

import math
from dataclasses import replace

import numpy as np
import peer_fishbone
import pytest
from buildings import column_line, example_joint, oscillator, random_buildings, sine

from jointlib import JointError, Subassemblage, assess
from jointlib.building import Building, Motion, Node, el_centro, equilibrium, example_building, modes, pushover, shake
from jointlib.building.history import shake_frame
from jointlib.building.parts import parts_of
from jointlib.model.notices import toward

STRONG_PART = el_centro().until(6)


def imbalance(response):
    return abs(sum(response.energy[1:]) / response.energy.input - 1)


@pytest.mark.parametrize(
    ("damping", "period", "peak"),
    [(0.02, 0.5, 67.9), (0.02, 1, 151.5), (0.02, 2, 189.6), (0.05, 0.5, 56.9), (0.05, 1, 112.8), (0.05, 2, 136.4)],
)
def test_an_elastic_oscillator_has_el_centros_known_peak(damping, period, peak):
    """The peaks are SciPy's and eqsig's, in mm."""
    building = oscillator(period)
    response = shake(building, el_centro().until(15), scale=1e-3, damping=damping)
    assert response.period == pytest.approx(period)
    assert 1e3 * response.peak_drift[0] * building.heights[0] == pytest.approx(peak, rel=0.01)
    assert abs(response.residual_drift[0]) < 1e-3 * response.peak_drift[0]


def test_an_elastic_oscillator_follows_the_closed_form_for_a_sudden_steady_push():
    omega, zeta = 2 * math.pi / 0.6, 0.05
    damped, static = omega * math.sqrt(1 - zeta**2), 10 / omega**2
    history = shake(oscillator(0.6), Motion([-10.0] * 151, step=0.02), damping=zeta).history
    for time, (sway,), *_ in (shot for shot in history if shot.time < 3):
        swing = math.cos(damped * time) + zeta * omega / damped * math.sin(damped * time)
        assert sway == pytest.approx(static * (1 - math.exp(-zeta * omega * time) * swing), abs=0.01 * static)


def test_the_first_mode_of_a_taller_frame_has_the_damping_asked_for():
    building = example_building()
    period = modes(building)[0].period
    response = shake(building, sine(period, 25 * period, peak=1.0), damping=0.05)
    mode, masses = modes(building)[0], np.array(building.weights)
    factor = masses @ mode.shape / (masses @ np.square(mode.shape))
    resonant = factor * (period / (2 * math.pi)) ** 2 / (2 * 0.05)
    assert max(shot.sways[-1] for shot in response.history) == pytest.approx(resonant, rel=0.01)


@pytest.mark.parametrize("joints", ["hinging", "rigid"])
def test_opensees_agrees_where_both_have_the_laws(joints):
    building = example_building()
    ours = shake_frame(peer_fishbone.clough_frame(building, joints), STRONG_PART, scale=2)
    assert {"beam", "column foot"} <= {part.part for part in ours.damage if part.yielded}
    theirs = peer_fishbone.peak_drifts(building, joints, STRONG_PART, 2.0, ours.step, 6 + 4 * ours.period)
    assert ours.peak_drift == pytest.approx(theirs, rel=0.005)


def test_opensees_finds_the_same_periods():
    peer_fishbone.build(example_building(), "rigid")
    theirs = [2 * math.pi / math.sqrt(value) for value in peer_fishbone.ops.eigen(3)]
    assert [mode.period for mode in modes(example_building(), joints="rigid")] == pytest.approx(theirs, rel=1e-3)
    assert sum(mode.mass_share for mode in modes(example_building(), count=9)) == pytest.approx(1)


@pytest.mark.parametrize("joints", ["hinging", "rigid"])
def test_energy_balances_and_half_the_step_changes_little(joints):
    whole = shake(example_building(), STRONG_PART, scale=2, joints=joints)
    half = shake(example_building(), STRONG_PART, scale=2, joints=joints, step=whole.step / 2)
    assert half.step == whole.step / 2
    assert half.peak_drift == pytest.approx(whole.peak_drift, rel=0.02)
    assert imbalance(whole) < 1e-5
    assert (whole.energy.joints > 0) == (joints == "hinging")


def test_odd_buildings_converge_and_balance():
    buildings, outcomes = random_buildings(16), []
    for number, building in enumerate(buildings):
        response = shake(building, el_centro().until(3), scale=1 + number % 4, damping=0.02, step=0.005)
        outcomes.append(response.outcome)
        assert response.outcome == "collapse" or imbalance(response) < 1e-4
        assert pushover(building).converged
    assert len(buildings) == 16 and outcomes.count("stands") > 8 and "no convergence" not in outcomes


def test_a_symmetric_frame_mirrors_a_reversed_motion():
    right, left = (shake(example_building(), STRONG_PART, scale=scale) for scale in (2, -2))
    assert left.peak_drift == pytest.approx(right.peak_drift, rel=1e-5)
    assert left.residual_drift == pytest.approx([-drift for drift in right.residual_drift], abs=1e-6)


@pytest.mark.parametrize("joints", ["hinging", "rigid"])
def test_a_portal_collapses_at_the_load_of_its_mechanism_less_p_delta(joints):
    """By virtual work. The left knee opens and the right one closes; the columns' feet hinge too."""
    knee = example_joint("A4").replace(column_bars="6-D25")
    portal = Building(Node(joint=knee, floor=1, line=line, weight=200e3) for line in (1, 2))
    results = [assess(knee, way) for way in ("opening", "closing")]
    tops = sum(result.moment if joints == "hinging" else result.beam_moment for result in results)
    feet = sum(result.column_moment for result in results) * (1 - knee.beam_depth / knee.height)
    push = pushover(portal, joints=joints, drift=0.06)
    assert push.base_shears[-1] == pytest.approx((tops + feet) / knee.height - 400e3 * push.roof_drifts[-1], rel=1e-5)


def test_the_members_bend_as_chapter_6_has_them_and_no_deformation_counts_twice():
    """In the middle of a tall, even column line, a storey is chapter 6's sub-assemblage.

    Its strong columns have the secant that they would have if one of them took the whole of the beams' moment.
    """
    joint = example_joint("B2").replace(column_bars="8-D25")
    building = column_line([joint] * 9, weight=1.0)
    top_heavy = Building([*building.nodes[:-1], replace(building.nodes[-1], weight=1e4)])
    push, frame = pushover(top_heavy, drift=0.001), Subassemblage(joint)
    at_strength = frame.curve()[-1]
    uncracked = frame.backbone.cracking.rotation / frame.backbone.cracking.moment * joint.height
    columns = frame.column.deflection(2 * at_strength.shear) / 2 / (joint.height / 2)
    flexibility = (at_strength.beams + columns) / at_strength.shear + uncracked
    assert push.drifts[-1][4] / push.base_shears[-1] == pytest.approx(flexibility, rel=0.01)


def test_a_column_has_cracked_as_far_as_it_can_be_made_to_bend():
    """Against Eurocode 2's curvature, integrated numerically. Weak beams leave all but the ground column uncracked."""
    joint = example_joint("B1").replace(column_width=900, column_depth=900, column_bars="8-D25", axial_load=4e6)
    light = joint.replace(beam_top_bars="2-D22", beam_bottom_bars="2-D22")
    heavy = joint.replace(beam_top_bars="8-D38", beam_bottom_bars="8-D38")
    building = column_line([light, light, heavy, light])
    ground, spared, *loaded = (parts_of(building, node) for node in building.nodes)
    _, gross, cracked, cracking = Subassemblage(light).column
    moments = np.linspace(1, ground.column_strength[0], 10_001)
    share = np.clip(1 - (cracking / moments) ** 2, 0, 1)
    secant = np.mean(moments**2) / np.mean(moments**2 * (share / cracked + (1 - share) / gross))
    assert ground.column_rigidity == pytest.approx(secant, rel=1e-3) and secant < gross / 2
    assert spared.column_rigidity == pytest.approx(gross)
    assert [parts.column_rigidity for parts in loaded] == pytest.approx([secant, secant], rel=1e-3)


def test_an_edge_joint_stretches_its_bottom_bars_when_the_frame_leans_towards_its_beam():
    building = example_building()
    for floor, line, expected in ((1, 1, "negative"), (1, 3, "positive"), (4, 1, "opening"), (4, 3, "closing")):
        assert parts_of(building, building.at(floor, line)).results[0].direction == expected


def test_a_collapse_has_a_time_and_no_numbers():
    response = shake(example_building(), el_centro(), scale=12)
    assert (response.outcome, response.certain) == ("collapse", False)
    assert response.peak_drift is response.residual_drift is response.energy is None
    assert 0 < response.time < 31 and f"Collapse at {response.time:.2f} s" in response.cautions[0]


def test_a_step_that_does_not_converge_has_a_time_and_no_numbers(monkeypatch):
    monkeypatch.setattr(equilibrium, "MOST_ITERATIONS", 1)
    response = shake(example_building(), STRONG_PART)
    assert (response.outcome, response.peak_drift, response.energy) == ("no convergence", None, None)
    assert f"{response.time:.2f} s did not converge" in response.cautions[0]
    assert not pushover(example_building()).converged


def test_the_frame_doubts_whatever_check_doubts():
    building, still = example_building(), Motion([0, 0], step=0.02)
    response = shake(building, still)
    assert not response.certain and response.peak_drift == (0, 0, 0, 0)
    for node in building.nodes:
        for notice in (n for way in node.joint.directions for n in assess(node.joint, way).notices):
            said = [n for n in response.cautions if node.name in n and n.endswith(toward(notice, None))]
            assert said or notice.level == "note"
            assert notice.level != "doubt" or said[0].level == ("caution" if node.floor == 4 else "doubt")
    sound, roof = example_joint("B1").replace(axial_load=400e3, column_bars="6-D25"), example_joint("B4")
    assert assess(sound).certain and shake(column_line([sound, roof]), still).certain
    weak = example_joint("A2")
    assert "rigid joints cannot show" in " ".join(shake(column_line([weak, weak]), still, joints="rigid").cautions)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda nodes: [n for n in nodes if n.floor != 2], "floor 2 has no joints"),
        (lambda nodes: [n for n in nodes if n.name != "B2"], "B3 at floor 3, line 2 stands on nothing"),
        (lambda nodes: [*nodes, replace(nodes[0])], "both at floor 1, line 1"),
        (lambda nodes: [*nodes, replace(nodes[0], floor=5)], "a knee joint, which has no column above"),
        (lambda nodes: [replace(n, weight=0) for n in nodes], "floor 1 has no weight"),
        (lambda nodes: [replace(nodes[0], joint=nodes[0].joint.replace(height=4000)), *nodes[1:]], "differ in height"),
        (lambda nodes: [replace(n, weight=1e3 * n.weight) for n in nodes], "buckles under its own weight"),
        (lambda nodes: [replace(nodes[0], floor=61)], "limit of 60"),
        (lambda nodes: [replace(nodes[0], line=1.5)], "whole number"),
        (lambda nodes: [], "one Node or more"),
    ],
)
def test_what_is_no_building_is_refused(change, message):
    with pytest.raises(JointError, match=message):
        modes(Building(change(example_building().nodes)))


@pytest.mark.parametrize(
    "wrong", [{"damping": 5}, {"damping": -0.1}, {"scale": math.nan}, {"joints": "soft"}, {"step": 0}, {"step": 1e-6}]
)
def test_impossible_settings_are_refused(wrong):
    with pytest.raises(JointError):
        shake(example_building(), STRONG_PART, **wrong)
