"""The spring that has the verdict's strength: the one that a frame, an export and the calculator's loops all use.

Chapter 6's backbone ends at the practical formula's moment. Moving it to ``joint_moment`` is ours.
"""

from collections.abc import Sequence
from dataclasses import replace

from .assessment import Assessment
from .mechanics.hysteresis.rules import Side
from .mechanics.hysteresis.spring import Hysteresis, side_of, with_sides
from .mechanics.practical.curve import BackbonePoint
from .model.errors import OutsideTheory

CORNERS = ("cracking", "yield", "ultimate")


def spring_corners(result: Assessment) -> dict[str, BackbonePoint]:
    """The backbone's corners by their names in ``CORNERS``, ending at ``joint_moment``; none if there is no spring.

    An earlier point above that moment is lowered along its secant. The last keeps its rotation, unless that would make
    the joint stiffer than at first yield.
    """
    curve, strength = result.backbone, result.joint_moment
    if not strength or curve.first_yield is None or curve.ultimate is None:
        return {}
    corners = {
        name: BackbonePoint(point.rotation * min(1.0, strength / point.moment), min(point.moment, strength))
        for name, point in (("cracking", curve.cracking), ("yield", curve.first_yield))
        if point
    }
    first = corners["yield"]
    last = BackbonePoint(max(curve.ultimate.rotation, first.rotation * strength / first.moment), strength)
    return corners | {"ultimate": last if strength > first.moment else first}


def spring_points(result: Assessment) -> tuple[BackbonePoint, ...]:
    """The distinct corners after the origin, in rad and N·mm."""
    return tuple(dict.fromkeys(spring_corners(result).values()))


def verdict_side(result: Assessment) -> Side:
    """One direction of the spring. If there is none, ``OutsideTheory`` has the notice that says why as its ``rule``."""
    if not (corners := spring_corners(result)):
        reason = result.backbone.warnings[0] if result.joint_moment else result.doubts[0]
        raise OutsideTheory("direction", result.direction, reason)
    side = side_of(result.backbone, result.direction)
    return replace(side, backbone=spring_points(result), yield_point=corners["yield"])


def verdict_spring(results: Sequence[Assessment]) -> Hysteresis:
    """The spring of one joint, from its results for positive and for negative rotation."""
    return with_sides(results[0].joint, *map(verdict_side, results))
