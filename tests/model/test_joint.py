"""Bars, the joint's rules, and a joint as a row."""

import copy
import dataclasses
import math
import pickle

import numpy as np
import pytest
from joints import B01, RANGES, random_joints

from jointlib import JointError, assess
from jointlib.model.bars import SIZES, parse_bars
from jointlib.model.rows import joint_from_row, row_from_joint


@pytest.mark.parametrize(
    ("spec", "areas"),
    [
        ("4-D13", [506.8]),
        (" 4 - d13 ", [506.8]),
        ("4D13", [506.8]),
        ("5+2-D13", [633.5, 253.4]),
        ("3-D25+2-D22", [1520.1, 774.2]),
        ("2-D25&2-D22", [1787.6]),
        ("4-#8", [2040]),
        ("3-20mm", [942.48]),
        ("3φ20", [942.48]),
        ("3+2-Ø20", [942.48, 628.32]),
        ("3915", [3915]),
        (890, [890]),
        ("600+200", [600, 200]),
        ("", []),
        (0, []),
        ("0-D6", []),
    ],
)
def test_bar_designations(spec, areas):
    assert [layer.area for layer in parse_bars(spec).layers] == pytest.approx(areas, rel=1e-5)


@pytest.mark.parametrize("spec", ["4-D14", "D13", "4-13", "four", "5+-D13", "-200", -1, math.nan, "5+0-D13", True, [4]])
def test_bad_bars_name_their_field(spec):
    with pytest.raises(JointError, match="column_bars"):
        B01.replace(column_bars=spec)


def test_bar_areas_match_their_diameters():
    for diameter, area in SIZES.values():
        assert area == pytest.approx(math.pi * diameter**2 / 4, rel=0.02)


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"fc": -29}, "fc", "greater than zero"),
        ({"fc": math.nan}, "fc", "number"),
        ({"fc": "29"}, "fc", "number"),
        ({"fc": 4000}, "fc", "psi"),
        ({"beam_depth": 0.24}, "beam_depth", "metres"),
        ({"span": 6}, "span", "metres"),
        ({"beam_cover": 120}, "beam_cover", "half"),
        ({"span": 240}, "span", "depth"),
        ({"shape": "cross"}, "shape", "interior"),
        ({"column_bars": "5+2-D13"}, "layer_gap", "layers"),
        ({"column_bars": "5+2-D13", "layer_gap": 100}, "layer_gap", "mid-depth"),
        ({"column_bars": 0}, "column_bars", "needs bars"),
        ({"beam_top_bars": 50_000}, "beam_top_bars", "fit"),
        ({"hoop_fy": None}, "hoop_fy", "yield strength"),
        ({"axial_load": 2e6}, "axial_load", "cannot carry"),
        ({"axial_load": -4e5}, "axial_load", "cannot carry"),
        ({"shape": "exterior", "anchorage": "headed"}, "beam_anchorage_length", "end inside"),
        ({"shape": "exterior", "anchorage": "headed", "beam_anchorage_length": 250}, "beam_anchorage_length", "longer"),
        ({"shape": "tee", "column_anchorage_length": 200}, "anchorage", "hooked or straight"),
    ],
)
def test_one_fault_is_told_once(changes, field, words):
    with pytest.raises(JointError) as caught:
        B01.replace(**changes)
    assert [problem.field for problem in caught.value.problems] == [field]
    assert words in caught.value.rule
    assert field in str(caught.value)


def test_every_fault_is_told_at_once():
    with pytest.raises(JointError) as caught:
        B01.replace(beam_fy=-1, beam_cover=130, hoops="x", axial_load=9e6)
    assert {problem.field for problem in caught.value.problems} == {"beam_fy", "beam_cover", "hoops", "axial_load"}


def test_a_joint_is_frozen_and_takes_numpy_numbers():
    joint = B01.replace(fc=np.float64(29), span=np.int64(1400))
    assert joint == B01 and hash(joint) == hash(B01) and type(joint.span) is float
    with pytest.raises(dataclasses.FrozenInstanceError):
        joint.fc = 30


def test_a_second_layer_moves_the_centroid():
    joint = B01.replace(column_bars="5+2-D13", layer_gap=36)
    assert joint.g_c == pytest.approx(1 - 2 * (5 * 24 + 2 * 60) / 7 / 240)


@pytest.mark.parametrize("shape", RANGES)
def test_a_joint_survives_being_a_row(shape):
    for joint in random_joints(shape, 20):
        again = joint_from_row(row_from_joint(joint))
        assert again.axial_load == pytest.approx(joint.axial_load)
        assert again.replace(axial_load=joint.axial_load) == joint


def test_results_and_errors_cross_between_processes():
    result = assess(B01)
    assert pickle.loads(pickle.dumps(result)) == result == copy.deepcopy(result)
    assert str(pickle.loads(pickle.dumps(JointError("fc", -1, "no")))) == "fc = -1: no"
