"""The statements of section 3.5, on table 3-1. Those that do not hold are pinned as the book reports them."""

from itertools import pairwise

import pytest

from jointlib import assess
from jointlib.exhibits.common.studies import Design
from jointlib.mechanics import interior

grades = pytest.mark.parametrize("high", [False, True], ids=["normal", "high"])
ratios = pytest.mark.parametrize("ratio", [1.0, 1.5, 2.0])


def sweep(high, factor, levels, **fixed):
    """Each of the thesis's four moments, as a list over the levels."""
    joints = [Design.of_table("interior", high).but(**fixed, **{factor: level}).joint() for level in levels]
    results = [assess(joint) for joint in joints]
    return {
        "M_bu": [result.beam_moment for result in results],
        "M_js": [result.shear.moment for result in results],
        "M_ju": [result.joint_moment for result in results],
        "M_jb": [interior.balanced(joint).moment for joint in joints],
    }


def rises(values):
    return all(a < b for a, b in pairwise(values))


def spread(values):
    return max(values) / min(values) - 1


@grades
@ratios
def test_concrete_helps_the_joint_and_hardly_the_beam(high, ratio):
    m = sweep(high, "fc", (24, 30, 36, 42), strength_ratio=ratio)
    assert spread(m["M_bu"]) < 0.03 < spread(m["M_ju"])
    assert rises(m["M_ju"]) and rises(m["M_jb"]) and rises(m["M_js"])
    assert m["M_ju"][1] - m["M_ju"][0] > m["M_ju"][3] - m["M_ju"][2]
    assert all(balanced > shear for balanced, shear in zip(m["M_jb"], m["M_js"], strict=True))


@grades
def test_concrete_helps_least_at_equal_strength(high):
    gains = [spread(sweep(high, "fc", (24, 42), strength_ratio=ratio)["M_ju"]) for ratio in (1.0, 1.5, 2.0)]
    assert gains[0] == min(gains)


@grades
def test_at_equal_strength_steel_helps_the_beam_more_until_the_joint_is_balanced(high):
    m = sweep(high, "beam_steel", (1.3, 1.8, 2.3, 3.4))
    assert m["M_bu"][-1] / m["M_bu"][0] == pytest.approx(3.4 / 1.3, rel=0.05)
    assert rises(m["M_ju"])
    assert rises([beam - joint for beam, joint in zip(m["M_bu"], m["M_ju"], strict=True)])
    assert m["M_ju"][-1] == pytest.approx(m["M_jb"][-1])


@grades
@pytest.mark.parametrize("ratio", [1.5, 2.0])
def test_with_strong_columns_the_joint_keeps_pace_until_the_column_bars_reach_the_limit(high, ratio):
    m = sweep(high, "beam_steel", (0.9, 1.0, 2.2, 2.3), strength_ratio=ratio)
    light, heavy = ((m["M_ju"][i + 1] - m["M_ju"][i]) / (m["M_bu"][i + 1] - m["M_bu"][i]) for i in (0, 2))
    assert 0.85 < light < 1.2
    assert heavy < 0.5


@grades
def test_a_stronger_column_rescues_a_light_beam_but_not_a_heavy_one(high):
    light, heavy = (sweep(high, "strength_ratio", (1.0, 1.3, 1.5, 3.0), beam_steel=steel) for steel in (1.5, 2.0))
    assert spread(light["M_bu"]) == 0
    assert rises(light["M_ju"])
    assert light["M_ju"][0] < light["M_bu"][0] < light["M_ju"][-1]
    assert max(heavy["M_ju"]) < heavy["M_bu"][0]


@grades
@ratios
def test_at_a_fixed_strength_ratio_axial_load_matters_little(high, ratio):
    m = sweep(high, "axial_ratio", (0, 0.05, 0.1, 0.15, 0.2), strength_ratio=ratio)
    assert spread(m["M_bu"]) == 0
    assert spread(m["M_js"]) < 1e-9
    assert spread(m["M_ju"]) < 0.05
    assert spread(m["M_jb"]) < 0.13


@grades
@ratios
def test_hoops_help_the_joint_and_nothing_else_that_is_checked(high, ratio):
    m = sweep(high, "hoop_ratio", (0, 0.5, 1.0, 1.5), strength_ratio=ratio)
    assert spread(m["M_bu"]) == spread(m["M_js"]) == 0
    assert rises(m["M_ju"])


@grades
def test_unlike_the_thesis_the_balanced_moment_falls_slightly_with_steel(high):
    for factor, levels in (("beam_steel", (1.5, 2.0, 3.0)), ("strength_ratio", (1.0, 2.0, 3.0))):
        balanced = sweep(high, factor, levels)["M_jb"]
        assert rises(balanced[::-1])
        assert spread(balanced) < 0.08


@grades
@ratios
def test_unlike_the_thesis_hoops_raise_the_balanced_moment_and_seldom_bring_the_joint_to_it(high, ratio):
    m = sweep(high, "hoop_ratio", (0, 1.5), strength_ratio=ratio)
    assert 0 < m["M_jb"][1] / m["M_jb"][0] - 1 < 0.08
    assert (m["M_ju"][1] > 0.99 * m["M_jb"][1]) == (high and ratio == 2.0)
