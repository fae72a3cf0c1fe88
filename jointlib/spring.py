"""The spring that has the verdict's strength: the one that a frame, an export and the calculator's loops all use.

Chapter 6's backbone ends at the practical formula's moment. Moving it to ``joint_moment`` is ours.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from .assessment import Assessment
from .mechanics.doubts import NO_STRENGTH
from .mechanics.hysteresis.rules import Side
from .mechanics.hysteresis.spring import Hysteresis, side_of, with_sides
from .mechanics.practical.curve import BackbonePoint
from .model.errors import OutsideTheory
from .model.notices import Kind

_NO_SPRING = Kind("no-spring", "fault", "The joint has no spring in the {way} direction. {why}")


class Corners(NamedTuple):
    """As in a ``Backbone``: ``ultimate`` may be ``first_yield`` again, and all are None if there is no spring."""

    cracking: BackbonePoint | None = None
    first_yield: BackbonePoint | None = None
    ultimate: BackbonePoint | None = None


def spring_corners(result: Assessment) -> Corners:
    """The backbone's corners, with the last moved to ``joint_moment``.

    An earlier point above that moment is lowered along its secant. The last keeps its rotation, unless that would make
    the joint stiffer than at first yield.
    """
    curve, strength = result.backbone, result.joint_moment
    if not strength or curve.first_yield is None or curve.ultimate is None:
        return Corners()

    def lowered(point: BackbonePoint) -> BackbonePoint:
        return BackbonePoint(point.rotation * min(1.0, strength / point.moment), min(point.moment, strength))

    first = lowered(curve.first_yield)
    last = BackbonePoint(max(curve.ultimate.rotation, first.rotation * strength / first.moment), strength)
    return Corners(curve.cracking and lowered(curve.cracking), first, last if strength > first.moment else first)


def spring_points(result: Assessment) -> tuple[BackbonePoint, ...]:
    """The distinct corners after the origin, in rad and N·mm."""
    return tuple(dict.fromkeys(filter(None, spring_corners(result))))


def verdict_side(result: Assessment) -> Side:
    """One direction of the spring; if there is none, ``OutsideTheory`` says why."""
    if not (first_yield := spring_corners(result).first_yield):
        reason = result.backbone.warnings[0] if result.joint_moment else NO_STRENGTH()
        raise OutsideTheory("direction", result.direction, reason)
    return replace(side_of(result.backbone, result.direction), backbone=spring_points(result), yield_point=first_yield)


def verdict_spring(results: Sequence[Assessment]) -> Hysteresis:
    """The spring of one joint, from its results for positive and for negative rotation."""
    sides = []
    for result in results:
        try:
            sides.append(verdict_side(result))
        except OutsideTheory as reason:
            why = _NO_SPRING(way=result.direction, why=reason.rule)
            raise OutsideTheory("direction", result.direction, why) from None
    return with_sides(results[0].joint, sides[0], sides[1], *(result.backbone for result in results))
