"""Flexural strength of the beams and columns, carried from the joint's faces to the node (thesis 3.6, A1)."""

from collections.abc import Callable

from ..model.errors import JointError
from ..model.joint import Direction, Joint
from ..model.roots import find_root
from ..model.section import Section


def beam_moment(joint: Joint, direction: Direction) -> float:
    """ΣM_bu: the beams' ultimate moments summed at the node, N·mm. A knee's beam carries the column's shear."""
    to_node = joint.span / (joint.span - joint.column_depth)
    if joint.beams == 2:
        hogging, sagging = joint.beam_section(True), joint.beam_section(False)
        first = hogging.flexure().moment
        return to_node * (first + (first if sagging == hogging else sagging.flexure().moment))
    section = joint.beam_section(direction in ("positive", "closing"))
    if joint.shape == "knee":
        return _knee_member(section, to_node, 0.0, joint.storey_shear, direction)
    return to_node * section.flexure().moment


def column_moment(joint: Joint, direction: Direction) -> float:
    """ΣM_cu: the columns' ultimate moments summed at the node, N·mm. A knee's column carries the beam's shear.

    An exterior joint's beam shear loads one column and unloads the other, so both are taken at ``axial_load``.
    """
    to_node = joint.height / (joint.height - joint.beam_depth)
    if joint.shape == "knee":
        return _knee_member(joint.column_section, to_node, joint.axial_load, joint.beam_shear, direction)
    return joint.columns * to_node * joint.column_section.flexure(joint.axial_load).moment


def _knee_member(
    section: Section, to_node: float, axial_load: float, shear: Callable[[float], float], direction: Direction
) -> float:
    """The node moment that a member reaches while that same moment pulls on it (opening) or pushes (closing)."""
    sign = -1 if direction == "opening" else 1
    tension, compression = section.axial_limits()
    most = abs((tension if sign < 0 else compression) - axial_load) / shear(1.0)

    def spare(moment: float) -> float:
        axial = axial_load + sign * shear(moment)
        return (to_node * section.flexure(axial).moment if tension < axial < compression else 0.0) - moment

    guess = min(2 * spare(0.0), most)
    return find_root(spare, 0.0, guess if spare(guess) < 0 else most, 1e-9)


def column_bars_for_ratio(joint: Joint, strength_ratio: float, direction: Direction | None = None) -> Joint:
    """The same joint with its column bars scaled to give this column-to-beam strength ratio."""
    way = joint.direction(direction)
    target = strength_ratio * beam_moment(joint, way)
    bars = joint.bars("column_bars")

    def with_area(area: float) -> Joint:
        return joint.replace(column_bars=bars.scaled_to(area))

    def surplus(area: float) -> float:
        return column_moment(with_area(area), way) - target

    least = max(1.0, -1.001 * joint.axial_load / (2 * joint.column_fy))
    most = 0.999 * joint.column_width * min(joint.column_depth / 4, 2 * joint.column_cover)
    try:
        return with_area(find_root(surplus, least, most, 1e-9))
    except ValueError:
        rule = "no amount of column steel gives this ratio with this column and axial load"
        raise JointError("strength_ratio", strength_ratio, rule) from None
