"""Full-size joints for the tests of today's codes."""

import random
from functools import cache

from joints import random_joints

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
