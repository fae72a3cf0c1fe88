"""The joints that several chapters use: variations on the specimens, and a made-up one of full size."""

from typing import Any

from jointlib.mechanics.practical import Backbone, backbone
from jointlib.model.bars import BarSpec
from jointlib.model.errors import OutsideTheory
from jointlib.model.joint import Direction, Joint
from jointlib.specimens import specimen

FACES = ("beam_top_bars", "beam_bottom_bars", "column_bars")


def scaled_steel(joint: Joint, scale: float) -> Joint:
    """The same joint with every main bar's area multiplied by ``scale``."""
    return joint.replace(**{face: joint.bars(face).scaled_to(scale * joint.bars(face).area) for face in FACES})


def with_anchorage(joint: Joint, ratio: float) -> Joint:
    """The same joint with its beam bars anchored over this share of the column's depth."""
    return joint.replace(beam_anchorage_length=ratio * joint.column_depth)


def anchorage_ratio(joint: Joint) -> float:
    """λ = D_h / D_c."""
    return (joint.beam_anchorage_length or joint.column_depth) / joint.column_depth


def with_hoops(joint: Joint, percent: float) -> Joint:
    """The same joint with this hoop ratio, %."""
    return joint.replace(hoops=joint.bars("hoops").area * percent / (100 * joint.hoop_ratio))


def b01_as(shape: str) -> Joint:
    """The members of specimen B01 in any shape of joint. Bars that end in it have heads, at 0.8 of its depth."""
    return specimen("B01").replace(
        shape=shape, anchorage="headed", beam_anchorage_length=192, column_anchorage_length=192
    )


def made_up_joint(
    shape: str, *, beam: tuple[float, float], column: tuple[float, float], bars: BarSpec, cover: float, **changes: Any
) -> Joint:
    """A joint of a building, never tested, with these ``bars`` in every face. Sections are width and depth, mm."""
    fields: dict[str, Any] = {"shape": shape, "fc": 30, "span": 6000, "height": 3600, "hoop_fy": 295}
    for member, (width, depth) in (("beam", beam), ("column", column)):
        fields |= {f"{member}_width": width, f"{member}_depth": depth, f"{member}_cover": cover, f"{member}_fy": 390}
    fields |= dict.fromkeys(FACES, bars)
    return Joint(**fields | changes)


def full_backbone(joint: Joint, direction: Direction) -> Backbone:
    """The joint's backbone; ``OutsideTheory``, which an explorer shows as its reason, if it has no points."""
    curve = backbone(joint, direction)
    if not curve.points:
        raise OutsideTheory("joint", None, curve.warnings[0])
    return curve
