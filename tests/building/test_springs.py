"""The springs that the frame iterates on, against the published hysteresis, OpenSees and ``assess``."""

import random
from itertools import pairwise

import openseespy.opensees as ops
import pytest
from joints import random_joints

from jointlib import Hysteresis, JointError, assess, specimen
from jointlib.building import Node, example_building
from jointlib.building.parts import joint_side, parts_of
from jointlib.building.springs import Hinge, JointSpring
from jointlib.mechanics.hysteresis.spring import sides


def wandering(seed, reach):
    rng, rotation = random.Random(seed), 0.0
    for step in range(400):
        rotation = 0.8 * rotation + rng.gauss(0, reach * step / 400)
        yield rotation


def driven(spring, rotations):
    """As the solver does it: a spring is not asked inside its range, and a trial may be thrown away."""
    moments, before = [], 0.0
    for rotation in rotations:
        asked = False
        for trial in (-3 * rotation, rotation) if len(moments) % 3 == 0 else (rotation,):
            if not spring.low < trial < spring.high:
                spring.trial(trial)
                asked = True
        if asked:
            spring.commit(before, rotation)
        moments.append(spring.offset + spring.tangent * (before := rotation))
    return moments


@pytest.mark.parametrize("name", ["B02", "H01", "L02", "V01", "P02"])
def test_a_joint_spring_is_the_hysteresis_of_chapter_6(name):
    model = Hysteresis(specimen(name))
    for seed in range(5):
        history = list(wandering(seed, 0.015))
        assert driven(JointSpring(*sides(model)), history) == pytest.approx(model.moments(history), abs=10)


@pytest.mark.parametrize("seed", range(5))
def test_a_hinge_is_opensees_hysteretic_without_pinching(seed):
    ops.wipe()
    ops.uniaxialMaterial("Hysteretic", 1, 3.0, 0.003, 3.0, 1.0, -2.0, -0.002, -2.0, -1.0, 1.0, 1.0, 0.0, 0.0, 0.0)
    ops.testUniaxialMaterial(1)
    history, theirs = list(wandering(seed, 0.01)), []
    for rotation in history:
        ops.setStrain(rotation)
        theirs.append(ops.getStress())
    assert driven(Hinge(stiffness=1000, positive=3, negative=2), history) == pytest.approx(theirs, abs=1e-9)


def test_a_spring_has_the_strength_that_check_gives_its_joint():
    building = example_building()
    cases = [(node, result) for node in building.nodes for result in parts_of(building, node).results]
    for shape in ("interior", "exterior", "tee", "knee"):
        for joint in random_joints(shape, 25):
            cases += [(Node(joint=joint, floor=1, line=1, weight=1.0), assess(joint, way)) for way in joint.directions]
    for node, result in cases:
        if not result.joint_moment or not result.backbone.points:
            with pytest.raises(JointError, match=f"{node.name} has no spring"):
                joint_side(node, result)
            continue
        points = joint_side(node, result).backbone
        assert points[-1][1] == pytest.approx(result.joint_moment, rel=1e-12)
        for (x0, y0), (x1, y1) in pairwise(points):
            assert x1 > x0 and y1 >= y0 and y1 / x1 <= y0 / x0 * (1 + 1e-9)
