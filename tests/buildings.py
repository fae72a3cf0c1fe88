"""Buildings for the tests."""

import math
import random

from joints import random_joints

from jointlib import JointError
from jointlib.building import Building, Motion, Node, example_building, modes


def column_line(joints, weight=400e3):
    return Building(Node(joint=joint, floor=floor, line=1, weight=weight) for floor, joint in enumerate(joints, 1))


def example_joint(name):
    return next(node.joint for node in example_building().nodes if node.name == name)


def oscillator(period):
    """One storey, with the weight that gives it this period."""
    tee = example_joint("B4")
    ratio = (period / modes(column_line([tee], 1e5))[0].period) ** 2
    weight = 1e5 * ratio
    for _ in range(30):  # P-delta makes the period grow a little faster than the root of the weight
        weight *= (period / modes(column_line([tee], weight))[0].period) ** 2
    return column_line([tee], weight)


def sine(period, seconds, peak, step=0.01):
    return Motion([peak * math.sin(2 * math.pi * i * step / period) for i in range(round(seconds / step))], step=step)


def random_buildings(count):
    """Column lines of odd joints, of every shape, each carrying about ten times the shear that it can resist."""
    rng = random.Random(8)
    stems = [
        joint
        for pair in zip(*(random_joints(s, 4 * count) for s in ("interior", "exterior")), strict=True)
        for joint in pair
    ]
    found = []
    for stem in stems:
        roof = {"shape": "tee" if stem.beams == 2 else "knee", "axial_load": 0.0, "anchorage": "headed"}
        try:
            top = stem.replace(**roof, column_anchorage_length=0.8 * stem.beam_depth)
            storeys = rng.randint(1, 3)
            shear = stem.storey_shear(stem.column_yield_force * stem.column_depth)
            modes(building := column_line([stem] * (storeys - 1) + [top], rng.uniform(1, 5) * shear / storeys))
        except JointError:
            continue
        found.append(building)
    return found[:count]
