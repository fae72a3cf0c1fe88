"""Joints for the tests: specimen B01 written out, and seeded random joints over the ranges of table A2-3."""

import contextlib
import math
import random

from jointlib import Joint, JointError
from jointlib.model.bars import SIZES

B01 = Joint(
    name="B01",
    shape="interior",
    fc=29,
    span=1400,
    height=1400,
    beam_width=240,
    beam_depth=240,
    beam_top_bars="4-D13",
    beam_bottom_bars="4-D13",
    beam_cover=24,
    beam_fy=378,
    column_width=240,
    column_depth=240,
    column_bars="4-D13",
    column_cover=24,
    column_fy=378,
    hoops="4-D6",
    hoop_fy=399,
)
B02 = B01.replace(name="B02", beam_top_bars="5-D13", beam_bottom_bars="5-D13", column_bars="5-D13")

# f_c, f_y, beam steel %, column steel %, hoop %, axial ratio, anchorage ratio
RANGES = {
    "interior": ((13.6, 190), (310, 1428), (0.54, 3.18), (0.62, 6.29), (0, 2.1), (-0.33, 0.43), (1, 1)),
    "exterior": ((17.2, 179), (323, 1172), (0.63, 2.7), (0.62, 5.51), (0, 1.38), (-0.22, 0.6), (0.5, 1)),
    "tee": ((19.2, 70.6), (336, 805), (0.48, 1.67), (0.95, 2.62), (0.2, 0.67), (0, 0), (0.67, 1)),
    "knee": ((20.1, 72), (361, 805), (0.36, 1.9), (1, 3.82), (0, 0.75), (0, 0), (0.65, 1)),
}


def random_joints(shape, count, seed=0):
    """Valid joints with each quantity drawn by itself, so many are odder than any real one."""
    rng = random.Random(f"{shape}{seed}")
    return [_random_joint(rng, shape, f"{shape} {seed}-{i}") for i in range(count)]


def _random_joint(rng, shape, name):
    fc, fy, beam_steel, column_steel, hoops, axial, anchorage = (rng.uniform(*r) for r in RANGES[shape])
    width, depth = rng.uniform(200, 800), rng.uniform(200, 800)
    beam_width, beam_depth = width * rng.uniform(0.5, 1), depth * rng.uniform(0.6, 1.7)
    top = beam_steel / 100 * beam_width * beam_depth * 0.88
    steel, mid_share = column_steel / 100 * width * depth, rng.choice([0, 0, 0.2, 0.33])
    column_fy = fy * rng.uniform(0.9, 1.1)
    return Joint(
        name=name,
        shape=shape,
        fc=fc,
        span=depth * rng.uniform(4, 12),
        height=beam_depth * rng.uniform(4, 8),
        beam_width=beam_width,
        beam_depth=beam_depth,
        beam_cover=beam_depth * rng.uniform(0.08, 0.18),
        beam_fy=fy,
        beam_top_bars=top,
        beam_bottom_bars=top * rng.choice([1, rng.uniform(0.5, 1)]),
        column_width=width,
        column_depth=depth,
        column_cover=depth * rng.uniform(0.08, 0.18),
        column_fy=column_fy,
        column_bars=steel * (1 - mid_share) / 2,
        column_mid_bars=steel * mid_share,
        hoops=hoops / 100 * width * beam_depth * 0.75,
        hoop_fy=rng.uniform(260, 1100),
        axial_load=max(axial * width * depth * fc, -0.7 * steel * column_fy),
        anchorage=None if shape == "interior" else rng.choice(["headed", "hooked"]),
        beam_anchorage_length=anchorage * depth if shape in ("exterior", "knee") else None,
        column_anchorage_length=rng.uniform(0.67, 1) * beam_depth if shape in ("tee", "knee") else None,
    )


def assert_in_equilibrium(resistance, joint, tolerance=1e-9):
    """Every free body balances, relative to its largest force."""
    assert resistance.bodies
    for body in resistance.bodies:
        force = max(abs(f.fx) + abs(f.fy) for f in body.forces)
        fx, fy, moment = body.imbalance()
        worst = max(abs(fx), abs(fy), abs(moment) / max(joint.beam_depth, joint.column_depth))
        assert worst <= tolerance * force, (joint.name, resistance.mechanism, body.name, fx, fy, moment)


def full_size_joints(shape, count, seed=0, axial=(-0.2, 0.7)):
    """Joints of a real building's size, with mid bars and hoops. A roof joint has no axial load."""
    rng, found = random.Random(f"full size {shape} {seed}"), []
    while len(found) < count:
        with contextlib.suppress(JointError):  # the column may not carry the load
            found.append(_full_size_joint(rng, shape, f"{shape} {seed}-{len(found)}", rng.uniform(*axial)))
    return found


def _full_size_joint(rng, shape, name, axial_ratio):
    """A square column, and a beam to suit it, with 0.9 to 1.8 % of steel on top, and 2/3 of that or more below."""
    side, fc, fy = rng.randrange(550, 951, 50), rng.choice([24, 30, 36, 42, 48]), rng.choice([345, 390, 490])
    beam_width, beam_depth = 50 * round(side * rng.uniform(0.55, 0.8) / 50), side + rng.randrange(0, 201, 50)
    size = rng.choice(["D25", "D29"] if side < 750 else ["D29", "D32", "D35"])
    top = round(rng.uniform(0.009, 0.018) * beam_width * (beam_depth - 70) / SIZES[size][1])
    return Joint(
        name=name,
        shape=shape,
        fc=fc,
        span=rng.randrange(5000, 9001, 500),
        height=rng.randrange(3200, 4401, 200),
        beam_width=beam_width,
        beam_depth=beam_depth,
        beam_cover=70,
        beam_fy=fy,
        beam_top_bars=f"{top}-{size}",
        beam_bottom_bars=f"{math.ceil(top * rng.uniform(2 / 3, 1))}-{size}",
        column_width=side,
        column_depth=side,
        column_cover=70,
        column_fy=fy,
        column_bars=f"{rng.randint(4, 7)}-{size}",
        column_mid_bars=f"{rng.randrange(2, 15, 2)}-{size}",
        hoops=f"{rng.randrange(8, 25, 2)}-{rng.choice(['D13', 'D13', 'D16'])}",
        hoop_fy=rng.choice([295, 295, 390, 785]),
        axial_load=axial_ratio * side**2 * fc if shape in ("interior", "exterior") else 0,
        anchorage=None if shape == "interior" else rng.choice(["headed", "hooked"]),
        beam_anchorage_length=rng.uniform(0.67, 0.87) * side if shape in ("exterior", "knee") else None,
        column_anchorage_length=rng.uniform(0.67, 0.87) * beam_depth if shape in ("tee", "knee") else None,
    )
