"""Full-size joints for the tests of today's codes."""

import random
from functools import cache

from joints import full_size_joints, random_joints

from jointlib import Joint

FRAME = Joint(
    shape="interior",
    fc=30,
    span=6000,
    height=3600,
    beam_width=400,
    beam_depth=600,
    beam_top_bars="4-20mm",
    beam_bottom_bars="3-20mm",
    beam_cover=60,
    beam_fy=420,
    column_width=600,
    column_depth=600,
    column_bars="4-25mm",
    column_mid_bars="4-25mm",
    column_cover=60,
    column_fy=420,
    hoops="20-12mm",
    hoop_fy=420,
    axial_load=1.08e6,
)
ENDS = {"anchorage": "hooked", "beam_anchorage_length": 480, "column_anchorage_length": 500}


def shaped(shape, **changes):
    return FRAME.replace(shape=shape, **(ENDS | changes))


@cache
def varied(shape):
    rng = random.Random(shape)
    options = {
        "beam_top_bars": "2-16mm",
        "beam_bottom_bars": "3-12mm",
        "column_mid_bars": "4-12mm",
        "hoops": 0,
        "hoop_spacing": 90,
        "hoop_legs": 4,
        "aci_supported_bars": 8,
        "tensile_strength": 3,
        "ec8_fctd": 1.4,
        "ec8_ductility": 9,
        "ec8_column_shear": 4e5,
        "transverse_beams": 2,
        "aci_head_factor": 1.2,
        "hoop_fy": 785,
    }
    joints = [*random_joints(shape, 12), *[shaped(shape, axial_load=load) for load in (-1e6, 0, 4e6, 8e6, 1e7)] * 3]
    return [joint.replace(**{key: value for key, value in options.items() if rng.random() < 0.6}) for joint in joints]


@cache
def as_built(shape, count=10):
    """Full-size joints, each with some of all that a joint of this shape can be built with."""
    rng = random.Random(f"as built {shape}")
    return [_built(joint, rng) for joint in full_size_joints(shape, count, seed=5, axial=(0, 0.35))]


def _built(joint, rng):
    options = {
        "slab_bars": rng.choice(["8-D13", 600]),
        "eccentricity": rng.choice([-1, 1]) * rng.uniform(20, 0.25 * joint.column_width),
        "axial_load_negative": rng.uniform(-3e5, 3e6),
        "beam_top_anchorage_length": rng.uniform(0.6, 0.9) * joint.column_depth,
        "beam_bottom_anchorage_length": rng.uniform(0.3, 0.8) * joint.column_depth,
        "anchorage": "straight",
        "hoop_spacing": 100,
        "aci_supported_bars": 12,
        "tensile_strength": 3,
        "ec8_fctd": 1.4,
        "ec8_ductility": 9,
        "transverse_beams": 2,
    }
    if joint.beams == 2:
        options["left_beam_depth"] = joint.beam_depth + rng.choice([-150, 100])
        options["left_beam_top_bars"] = rng.choice(["4-D29", "4+2-D25"])
        options["left_beam_bottom_bars"] = "3-D25"
        options["left_span"] = joint.span * rng.uniform(0.6, 1.3)
    if joint.columns == 2:
        options["upper_column_width"] = joint.column_width - 50
        options["upper_column_depth"] = joint.column_depth + rng.choice([-100, -100, 50])
        options["upper_column_bars"] = "4-D25"
    chosen = {key: value for key, value in options.items() if rng.random() < 0.5}
    return joint.replace(layer_gap=joint.layer_gap or 60, **chosen)
