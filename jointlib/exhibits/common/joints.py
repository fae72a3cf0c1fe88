"""Variations on the specimens that several chapters use."""

from jointlib.model.joint import Joint
from jointlib.specimens import specimen


def scaled_steel(joint: Joint, scale: float) -> Joint:
    """The same joint with every main bar's area multiplied by ``scale``."""
    faces = ("beam_top_bars", "beam_bottom_bars", "column_bars")
    return joint.replace(**{face: joint.bars(face).scaled_to(scale * joint.bars(face).area) for face in faces})


def b01_as(shape: str) -> Joint:
    """The members of specimen B01 in any shape of joint. Bars that end in it have heads, at 0.8 of its depth."""
    return specimen("B01").replace(
        shape=shape, anchorage="headed", beam_anchorage_length=192, column_anchorage_length=192
    )
