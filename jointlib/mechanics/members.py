"""Flexural strength of the beams and columns, carried from the joint's faces to the node (thesis 3.6, A1)."""

import math
from functools import lru_cache

from ..model.as_built import columns, deepest, derived, hogging_and_sagging, plain, slab_area, with_more
from ..model.errors import JointError
from ..model.joint import Direction, Joint
from ..model.roots import find_root
from ..model.section import Section, SteelLayer

_HOGGING = ("positive", "closing")


def beam_moment(joint: Joint, direction: Direction) -> float:
    """ΣM_bu: the beams' ultimate moments summed at the node, N·mm. A knee's beam carries the column's shear."""
    if joint.as_built:
        return sum(beam_moments(joint, direction))
    to_node = joint.span / (joint.span - joint.column_depth)
    if joint.beams == 2:
        hogging, sagging = joint.beam_section(True), joint.beam_section(False)
        return to_node * (_face_moment(hogging, 0.0) + _face_moment(sagging, 0.0))
    section = joint.beam_section(direction in _HOGGING)
    if joint.shape == "knee":
        return _knee_member(section, to_node, 0.0, joint.storey_shear(1.0), direction)
    return to_node * _face_moment(section, 0.0)


def column_moment(joint: Joint, direction: Direction) -> float:
    """ΣM_cu: the columns' ultimate moments summed at the node, N·mm. A knee's column carries the beam's shear.

    An exterior joint's beam shear loads one column and unloads the other, so both are taken at ``axial_load``.
    """
    if joint.as_built:
        return sum(column_moments(joint, direction))
    return _column_moment(joint, joint.column_section, direction)


def each_beam(joint: Joint, direction: Direction) -> list[tuple[Joint, bool]]:
    """For each beam of a joint as built, a plain joint that has it, and whether it hogs. The hogging beam is first.

    The slab's bars join the top bars of the beam that hogs. The joint's face is that of the deeper column.
    """
    base, depth = plain(joint, direction), deepest(joint, "column")
    one, other = hogging_and_sagging(joint, direction)
    found = []
    for beam, hogs in ((one, True), (other, False)) if joint.beams == 2 else ((one, direction in _HOGGING),):
        own = derived(base, **beam, column_depth=depth)
        if hogs and (slab := slab_area(joint, direction)):
            own = derived(own, beam_top_bars=with_more(own.bars("beam_top_bars"), slab))
        found.append((own, hogs))
    return found


def each_column(joint: Joint, direction: Direction) -> list[Joint]:
    """For each column, the lower first, a plain joint that has it. The joint's face is that of the deeper beam."""
    base, depth = plain(joint, direction), deepest(joint, "beam")
    return [derived(base, **column, beam_depth=depth) for column in columns(joint)[: joint.columns]]


def beam_moments(joint: Joint, direction: Direction) -> list[float]:
    """The moment at the node of each of ``each_beam``, N·mm."""
    if joint.beams == 1:
        return [beam_moment(own, direction) for own, _ in each_beam(joint, direction)]
    return [
        own.span / (own.span - own.column_depth) * _face_moment(own.beam_section(hogs), 0.0)
        for own, hogs in each_beam(joint, direction)
    ]


def column_moments(joint: Joint, direction: Direction) -> list[float]:
    """The moment at the node of each of ``each_column``, N·mm."""
    return [column_moment(own, direction) / joint.columns for own in each_column(joint, direction)]


def _column_moment(joint: Joint, section: Section, direction: Direction) -> float:
    to_node = joint.height / (joint.height - joint.beam_depth)
    if joint.shape == "knee":
        return _knee_member(section, to_node, joint.axial_load, joint.beam_shear(1.0), direction)
    return joint.columns * to_node * _face_moment(section, joint.axial_load)


# A parameter study asks for the same section again and again: along most of its curves one member stays as it is.
@lru_cache(maxsize=256)
def _face_moment(section: Section, axial_load: float) -> float:
    return section.flexure(axial_load).moment


@lru_cache(maxsize=256)
def _knee_member(section: Section, to_node: float, axial_load: float, unit_shear: float, direction: Direction) -> float:
    """The node moment that a member reaches while that same moment pulls on it (opening) or pushes (closing).

    ``unit_shear`` is the other member's shear for a unit node moment. The search is for the neutral axis depth c at
    which the section's axial force and moment stand in that proportion; t = c / (c + D) maps every c onto 0 to 1.
    """
    push = -unit_shear if direction == "opening" else unit_shear
    tension, compression = section.axial_limits()
    arms = [layer.depth - section.depth / 2 for layer in section.layers]

    def resultants(t: float) -> tuple[float, float]:
        """The axial force beyond ``axial_load``, and the node moment."""
        if t <= 0 or t >= 1:
            return (tension if t <= 0 else compression) - axial_load, 0.0
        _, concrete, moment, bars = section.forces(section.depth * t / (1 - t))
        for force, arm in zip(bars, arms, strict=True):
            moment += force * arm
        return concrete - sum(bars) - axial_load, to_node * max(moment, 0.0)

    def unbalanced(t: float) -> float:
        axial, moment = resultants(t)
        return axial - push * moment

    axial, moment = resultants(find_root(unbalanced, 0.0, 1.0, 1e-12))
    # With a very short lever the whole section yields axially first, and that is the limit.
    return moment if abs(axial - push * moment) < 1e-6 * abs(tension) else axial / push


def strength_ratio_of(joint: Joint) -> float:
    """The columns' strength over the beams', in positive sway. Not for a knee."""
    return column_moment(joint, "positive") / beam_moment(joint, "positive")


def column_bars_for_ratio(joint: Joint, strength_ratio: float, direction: Direction | None = None) -> Joint:
    """The same joint with its column bars scaled to give this column-to-beam strength ratio."""
    if not 0 < strength_ratio < math.inf:
        raise JointError("strength_ratio", strength_ratio, "must be a number above zero")
    way = joint.direction(direction)
    target = strength_ratio * beam_moment(joint, way)
    bars, section = joint.bars("column_bars"), joint.column_section
    faces, mid = section.layers[: 2 * len(bars.layers)], section.layers[2 * len(bars.layers) :]
    shares = [(layer.depth, layer.area / bars.area) for layer in faces]

    def surplus(area: float) -> float:
        layers = (*(SteelLayer(depth, share * area) for depth, share in shares), *mid)
        scaled = Section(section.width, section.depth, layers, section.fc, section.fy, section.steel_modulus)
        tension, compression = scaled.axial_limits()
        return (_column_moment(joint, scaled, way) if tension < joint.axial_load < compression else 0.0) - target

    most = 0.999 * joint.column_width * min(joint.column_depth / 4, 2 * joint.column_cover)
    try:
        return joint.replace(column_bars=bars.scaled_to(find_root(surplus, 1.0, most, 1e-7)))
    except ValueError:
        rule = "no amount of column steel gives this ratio with this column and axial load"
        raise JointError("strength_ratio", strength_ratio, rule) from None
