"""The slip hysteresis of 6.6: the thesis's steady loop, and the properties promised for any history."""

import copy
import itertools
import math
import pickle
import random

import numpy as np
import pandas as pd
import pytest
from joints import B01, B02, RANGES, random_joints

from jointlib import JointError
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.mechanics.hysteresis.damping import from_loop, hinge_loop, loop_terms, shortcut_terms
from jointlib.mechanics.hysteresis.spring import halves, sides
from jointlib.mechanics.practical import backbone
from jointlib.specimens import specimen, specimen_tests

MODEL = Hysteresis(B02)
LOADED = Hysteresis(B02.replace(axial_load=200e3))


def models(shape, count=40):
    joints = [j for j in random_joints(shape, count) if all(backbone(j, way).points for way in j.directions)]
    assert len(joints) > count / 2
    return [Hysteresis(joint) for joint in joints]


def history(rng, model, count=40):
    """Reversals of every size, growing on the whole, from before cracking to far past yield."""
    turns, scale = [0.0], model.amplitude(1)
    for i in range(count):
        reach = scale * 8 * ((i + 1) / count) ** 2
        turns.append(rng.uniform(-reach, reach) if rng.random() < 0.6 else turns[-1] + rng.gauss(0, reach / 10))
    return turns[1:]


def in_steps(turns, each):
    return np.concatenate([np.linspace(a, b, each + 1)[1:] for a, b in itertools.pairwise([0, *turns])])


def area(points):
    rotations, moments = np.transpose(points)
    return np.trapezoid(moments, rotations)


def thesis_points(joint, peak_rotation):
    """(6-300) to (6-302) written out for an interior joint past its ultimate point."""
    curve = backbone(joint)
    (theta_y, M_y), M_u, v = curve.first_yield, curve.ultimate.moment, curve.values
    theta_0 = peak_rotation - M_u / M_y * theta_y
    theta_h = (1 - (v["hxi_iu"] + v["vxi_iu"]) / 2 / v["g"]) * theta_0
    one_column = (joint.g_c - joint.axial_ratio / 2) * joint.axial_load * joint.column_depth / 4
    return M_u, theta_0, theta_h, 2 * one_column + theta_h / peak_rotation * (M_u - M_y)


@pytest.mark.parametrize("joint", [B01, B02, B01.replace(axial_load=100e3)], ids=["B01", "B02", "axial"])
@pytest.mark.parametrize("theta_m", [0.02, 0.05])
def test_a_simulated_steady_loop_has_the_corners_and_the_area_of_6_6_3(joint, theta_m):
    M_m, theta_0, theta_h, M_h = thesis_points(joint, theta_m)
    model = Hysteresis(joint)
    corners = [theta_0, -theta_h, -theta_m, -theta_0, theta_h, theta_m]
    moments = model.moments([theta_m, -theta_m, theta_m, *corners])[2:]
    assert moments == pytest.approx([M_m, 0, -M_h, -M_m, 0, M_h, M_m], abs=1e-3)
    exact = M_m * (theta_0 - theta_h) + M_h * (theta_0 + theta_m)
    fine = in_steps([theta_m, -theta_m, theta_m], 20_000)
    assert area(list(zip(fine, model.moments(fine), strict=True))[19_999:]) == pytest.approx(exact, rel=1e-6)
    assert model.energy(theta_m) == pytest.approx(exact, rel=1e-12)
    assert model.damping(theta_m) == pytest.approx(exact / (2 * math.pi * M_m * theta_m))
    assert sum(loop_terms(sides(model)[0], theta_m).values()) == pytest.approx(model.damping(theta_m))


def test_every_specimen_repeats_its_steady_loop():
    for test in specimen_tests():
        model = Hysteresis(test.joint)
        for amplitude in map(model.amplitude, (1.05, 2, 6)):
            once, twice = (model.path([amplitude, -amplitude] * n) for n in (2, 3))
            assert area(twice) - area(once) == pytest.approx(model.energy(amplitude), rel=1e-9), test.name
            assert 0 < model.damping(amplitude) < 1 / math.pi


@pytest.mark.parametrize("shape", RANGES)
def test_a_single_push_follows_the_backbone_of_its_direction(shape):
    for model in models(shape):
        for sign, way in zip((1, -1), model.joint.directions, strict=True):
            rotations, moments = np.transpose([(0, 0), *backbone(model.joint, way).points])
            push = np.linspace(0, 2 * rotations[-1], 30)
            assert model.moments(sign * push) == pytest.approx(sign * np.interp(push, rotations, moments))


@pytest.mark.parametrize("name", ["B02", "H01", "L02", "V01"])
def test_100_steps_and_100000_give_the_same_moments(name):
    model = Hysteresis(specimen(name))
    turns = history(random.Random(name), model, 100)
    assert model.moments(in_steps(turns, 1000))[999::1000] == pytest.approx(model.moments(turns), abs=1e-3)


@pytest.mark.parametrize("shape", RANGES)
def test_the_moment_never_jumps_and_the_path_misses_no_corner(shape):
    rng = random.Random(shape)
    for model in models(shape):
        turns = history(rng, model)
        rotations, moments = np.transpose(model.path(turns))
        steepest = max(curve.points[0].moment / curve.points[0].rotation for curve in model.backbones)
        fine = in_steps(turns, 50)
        found = np.array(model.moments(fine))
        rise = np.diff(found) * np.sign(np.diff(fine))
        slack = 1e-9 * abs(moments).max()
        assert (rise >= -slack).all() and (rise <= steepest * abs(np.diff(fine)) + slack).all()
        travelled, by_path = (np.cumsum(abs(np.diff(x, prepend=0))) for x in (fine, rotations))
        assert abs(np.interp(travelled, by_path, moments) - found).max() < 1e3 * slack


@pytest.mark.parametrize("shape", RANGES)
def test_no_closed_cycle_creates_energy(shape):
    """A cycle is closed when it returns to its first rotation and moment, as any history does once repeated."""
    rng = random.Random(shape)
    for model in models(shape):
        before, cycle = history(rng, model, rng.randint(1, 20)), rng.sample(history(rng, model), rng.randint(2, 6))
        once, twice = model.path(before + cycle * 2), model.path(before + cycle * 3)
        assert twice[-1] == pytest.approx(once[-1], abs=1e-3)
        assert area(twice) - area(once) >= -1e-9 * area(once)


@pytest.mark.parametrize("shape", RANGES)
def test_the_work_done_never_falls_from_one_state_of_zero_moment_to_the_next(shape):
    rng = random.Random(shape)
    for model in models(shape):
        rotations, moments = np.transpose(model.path(history(rng, model, 80)))
        done = np.cumsum([0, *(np.diff(rotations) * (moments[1:] + moments[:-1]) / 2)])
        unloaded = done[abs(moments) < 1e-3]
        assert len(unloaded) > 10 and np.diff(unloaded).min() >= -1e-9 * done.max()


def test_equal_directions_give_mirrored_moments():
    turns = history(random.Random(1), LOADED)
    assert LOADED.moments([-turn for turn in turns]) == pytest.approx([-m for m in LOADED.moments(turns)])


def test_reloading_aims_at_the_larger_excursion_of_either_direction():
    M_m, _, theta_h, M_h = thesis_points(B02, 0.04)
    halfway = MODEL.moments([0.04, -(theta_h + 0.04) / 2, -0.04])[1:]
    assert halfway == pytest.approx([-(M_h + M_m) / 2, -M_m])


def test_a_short_reversal_in_mid_branch_is_elastic_and_leaves_no_trace():
    theta_y, M_y = backbone(B02).first_yield
    *_, top, bottom, again, on = MODEL.moments([0.04, -0.04, 0.03, 0.028, 0.03, 0.035])
    assert (top - bottom) / 0.002 == pytest.approx(M_y / theta_y)
    assert (again, on) == pytest.approx(MODEL.moments([0.04, -0.04, 0.03, 0.035])[2:])


def test_inner_loops_dissipate_less_the_smaller_they_are():
    def inner(size):
        return area(LOADED.path([0.04, *[-size, size] * 3])) - area(LOADED.path([0.04, *[-size, size] * 2]))

    assert 0 < inner(0.01) < inner(0.02) < inner(0.03) < LOADED.energy(0.04)


def test_before_yield_the_joint_returns_to_the_origin():
    peak, *rest = LOADED.moments([0.004, 0.002, 0, -0.004])
    assert rest == pytest.approx([peak / 2, 0, -peak])
    assert LOADED.damping(0.004) == pytest.approx(0, abs=1e-12) and LOADED.shortcut_damping(0.004) == 0


def test_each_direction_of_a_knee_unloads_at_its_own_yield_secant():
    model = Hysteresis(specimen("V01"))
    for sign, curve in zip((1, -1), model.backbones, strict=True):
        peak, lower = model.moments([-sign * 0.04, sign * 0.04, sign * 0.039])[1:]
        assert peak == pytest.approx(sign * curve.ultimate.moment)
        assert sign * (peak - lower) / 0.001 == pytest.approx(curve.first_yield.moment / curve.first_yield.rotation)


@pytest.mark.parametrize("shape", RANGES)
def test_ductility_is_the_rotation_over_its_elastic_part(shape):
    for model, ductility in itertools.product(models(shape, 10), (1, 1.05, 3)):
        for sign, way, curve in zip((1, -1), model.joint.directions, model.backbones, strict=True):
            amplitude = model.amplitude(ductility, way)
            elastic = abs(model.moments([sign * amplitude])[0]) * curve.first_yield.rotation / curve.first_yield.moment
            assert amplitude / elastic == pytest.approx(ductility)


def test_the_shortcut_is_6_304():
    joint = B01.replace(axial_load=100e3, column_bars="5-D13", column_mid_bars="2-D13")
    model, v = Hysteresis(joint), backbone(joint).values
    T_by, T_hy, T_my = 4 * 126.7 * 378, 4 * 31.67 * 399, 2 * 126.7 * 378
    braces = 2 * T_by / (240 * 240 * 29) + (T_hy + T_my) / (8 * T_by) + (v["cM_jy"] / v["bM_jy"] - 1) / 2 + 0.25**2
    expected = (braces * (1 - 1 / 4) + 100e3 / (8 * T_by) * (2 - 1 / 4)) / (2 * math.pi)
    assert model.shortcut_damping(model.amplitude(4)) == pytest.approx(expected)


def test_the_shortcut_s_axial_term_is_the_first_line_of_6_303_over_the_beam_s_moment():
    v = backbone(B01.replace(axial_load=100e3, beam_depth=360)).values
    share = (100e3 * 240 / 8) / (v["T_by"] * 360)
    assert shortcut_terms(v, 2)["axial load"] == pytest.approx(share * (2 - 1 / 2) / (2 * math.pi))


def test_a_negative_shortcut_is_refused_in_words():
    model = Hysteresis(B02.replace(column_bars=200, hoops=0, fc=80))
    with pytest.raises(JointError, match="negative damping"):
        model.shortcut_damping(0.03)
    assert model.damping(0.03) > 0


def test_the_beam_hinge_has_clough_s_damping():
    assert from_loop(hinge_loop(*halves(MODEL, MODEL.amplitude(4)))) == pytest.approx((1 - 1 / 4) / math.pi)


def test_any_flat_sequence_is_a_history_and_calls_do_not_affect_each_other():
    turns = [0.03, -0.01, -0.01, 0]
    expected = MODEL.moments(turns)
    for form in (tuple(turns), iter(turns), np.array(turns), pd.Series(turns, index=[7, 5, 3, 1])):
        assert MODEL.moments(form) == expected
    assert MODEL.moments([]) == [] and MODEL.moments([0, 0]) == [0, 0] and MODEL.path([]) == [(0, 0)]
    assert pickle.loads(pickle.dumps(MODEL)).moments(turns) == copy.deepcopy(MODEL).moments(turns) == expected


@pytest.mark.parametrize(
    ("rotations", "field"),
    [
        ([0, math.nan], "rotations[1]"),
        ([math.inf], "rotations[0]"),
        ([0, "1"], "rotations[1]"),
        ("0.01", "rotations"),
        (0.01, "rotations"),
        (None, "rotations"),
        (np.zeros((2, 2)), "rotations[0]"),
        ([10**400], "rotations[0]"),
        ({0.01, 0.02}, "rotations"),
        (pd.DataFrame({0: [0.01], 1: [0.02]}), "rotations"),
    ],
)
def test_a_bad_history_names_the_place(rotations, field):
    with pytest.raises(JointError) as caught:
        MODEL.moments(rotations)
    assert caught.value.field == field


@pytest.mark.parametrize("method", ["loop", "energy", "damping", "shortcut_damping", "amplitude"])
@pytest.mark.parametrize("value", [0, -1, math.nan, math.inf, "2", None])
def test_a_bad_amplitude_or_ductility_is_refused(method, value):
    with pytest.raises(JointError):
        getattr(MODEL, method)(value)


def test_a_joint_without_a_backbone_says_why():
    with pytest.raises(JointError, match="axial tension"):
        Hysteresis(B01.replace(column_mid_bars="4-D13", axial_load=-400e3))
    with pytest.raises(JointError, match="must be a Joint"):
        Hysteresis("B01")
