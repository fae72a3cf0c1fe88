"""The strength and stiffness of each joint and member of a building, read from what ``assess`` says of its joints."""

import math
from functools import lru_cache
from typing import NamedTuple

from ..assessment import Assessment, assess
from ..mechanics.hysteresis.rules import Side
from ..mechanics.practical.frame import Subassemblage
from ..model.errors import OutsideTheory
from ..model.joint import Direction, Joint
from ..model.notices import Kind
from ..spring import verdict_side
from .layout import Building, Node, Unbuildable, sway_directions

Pair = tuple[float, float]
"""Magnitudes for sway to the right, and to the left."""
_NO_SPRING = Kind("frame-no-spring", "fault", "{joint} has no spring in the {way} direction. {reason}")


class Parts(NamedTuple):
    """One joint with its members, in N and mm."""

    results: tuple[Assessment, Assessment]
    """For sway to the right, and to the left."""
    beam_stiffness: float
    """The beams' moments summed at the node, over the rotation of their ends."""
    column_rigidity: float
    """EI of the column below."""

    @property
    def joint_ratio(self) -> float:
        """The lower of the two directions'."""
        return min(result.joint_ratio for result in self.results)

    @property
    def beam_strength(self) -> Pair:
        """Summed at the node."""
        right, left = self.results
        return right.beam_moment, left.beam_moment

    @property
    def column_strength(self) -> Pair:
        """Of one column, at the joint's face."""
        right, left = self.results
        share = (1 - right.joint.beam_depth / right.joint.height) / right.joint.columns
        return share * right.column_moment, share * left.column_moment


def parts_of(building: Building, node: Node) -> Parts:
    """The parts at one node."""
    below = building.at(node.floor - 1, node.line)
    at_foot = max(_assessed(below.joint, way).beam_moment for way in below.joint.directions) if below else math.inf
    right, left = (_assessed(node.joint, way) for way in sway_directions(building, node))
    return Parts((right, left), *_stiffnesses(node.joint, at_foot))


@lru_cache(maxsize=2048)
def _assessed(joint: Joint, direction: Direction) -> Assessment:
    return assess(joint, direction, codes=())


@lru_cache(maxsize=2048)
def _stiffnesses(joint: Joint, at_foot: float) -> tuple[float, float]:
    """Of the beams and the column: the secant at the most that each can be made to carry, averaged over both sways.

    For the beams, that is when the weaker members hinge. The two columns at a node seldom share its moment evenly, so
    a column may get all that the beams at either end can give, up to its own strength. ``at_foot`` is the strength of
    the beams below, N·mm; the ground's has no limit.
    """
    beams = columns = 0.0
    for direction in joint.directions:
        frame, result = Subassemblage(joint, direction), _assessed(joint, direction)
        moment = result.member_moment
        shear = joint.beam_shear(moment)
        beams += sum(beam.deflection(shear) for beam in frame.beams) / (joint.beams * joint.span / 2) / moment
        shear = min(result.column_moment / joint.columns, max(result.beam_moment, at_foot)) / (joint.height / 2)
        columns += 3 * frame.column.deflection(shear) / (shear * frame.column.length**3)
    return 2 / beams, 2 / columns


def joint_side(node: Node, result: Assessment) -> Side:
    """One direction of a node's spring."""
    try:
        return verdict_side(result)
    except OutsideTheory as reason:
        raise Unbuildable(_NO_SPRING(joint=node.name, way=result.direction, reason=reason.rule)) from None
