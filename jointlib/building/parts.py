"""The strength and stiffness of each joint and member of a building, read from what ``assess`` says of its joints."""

import math
from functools import lru_cache
from typing import NamedTuple

from ..assessment import Assessment, assess
from ..mechanics.hysteresis.rules import Side
from ..mechanics.members import beam_moment, column_moments, each_beam, each_column
from ..mechanics.practical.frame import Subassemblage
from ..model.as_built import deepest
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
    beam_stiffnesses: tuple[float, ...]
    """The right beam's moment at the node, over the rotation of its end; then the left's, if there are two."""
    column_rigidity: float
    """EI of the column below."""

    @property
    def joint_ratio(self) -> float:
        """The lower of the two directions'."""
        return min(result.joint_ratio for result in self.results)

    @property
    def beam_stiffness(self) -> float:
        """The beams' moments summed at the node, over the rotation of their ends."""
        return sum(self.beam_stiffnesses)

    @property
    def beam_strength(self) -> Pair:
        """Summed at the node."""
        right, left = self.results
        return right.beam_moment, left.beam_moment

    @property
    def column_strength(self) -> Pair:
        """Of the column below, at the joint's face."""
        return self._at_the_face(0)

    @property
    def upper_column_strength(self) -> Pair:
        """The same of the column above."""
        return self._at_the_face(-1)

    def _at_the_face(self, column: int) -> Pair:
        joint = self.results[0].joint
        share = 1 - deepest(joint, "beam") / joint.height
        right, left = (share * _column_moments(result)[column] for result in self.results)
        return right, left


def _column_moments(result: Assessment) -> list[float]:
    joint = result.joint
    return column_moments(joint, result.direction) if joint.as_built else [result.column_moment / joint.columns]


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
def _stiffnesses(joint: Joint, at_foot: float) -> tuple[tuple[float, ...], float]:
    """Of each beam and the column: the secant at the most that each can be made to carry, averaged over both sways.

    For the beams, that is when the weaker members hinge. The two columns at a node seldom share its moment evenly, so
    a column may get all that the beams at either end can give, up to its own strength. ``at_foot`` is the strength of
    the beams below, N·mm; the ground's has no limit.
    """
    columns = 0.0
    for direction in joint.directions:
        result = _assessed(joint, direction)
        column = Subassemblage(each_column(joint, direction)[0], direction).column
        shear = min(_column_moments(result)[0], max(result.beam_moment, at_foot)) / (joint.height / 2)
        columns += 3 * column.deflection(shear) / (shear * column.length**3)
    return tuple(_beam_stiffness(joint, own) for own in own_beams(joint)), 2 / columns


def own_beams(joint: Joint) -> list[Joint]:
    """For the right beam, and then for any left one, a plain joint that has it, with the slab among its top bars."""
    hogging: tuple[Direction, ...] = ("closing",) if joint.shape == "knee" else joint.directions[: joint.beams]
    return [each_beam(joint, direction)[0][0] for direction in hogging]


def _beam_stiffness(joint: Joint, own: Joint) -> float:
    """Of one beam, which takes its share, by strength, of the moment at which the joint's weaker members hinge."""
    flexibility = 0.0
    for direction in joint.directions:
        result = _assessed(joint, direction)
        moment = result.member_moment * (beam_moment(own, direction) / result.beam_moment)
        tips = sum(beam.deflection(own.beam_shear(moment)) for beam in Subassemblage(own, direction).beams)
        flexibility += tips / (own.beams * own.span / 2) / moment
    return 2 / flexibility / joint.beams


def joint_side(node: Node, result: Assessment) -> Side:
    """One direction of a node's spring."""
    try:
        return verdict_side(result)
    except OutsideTheory as reason:
        raise Unbuildable(_NO_SPRING(joint=node.name, way=result.direction, reason=reason.rule)) from None
