"""A joint's spring as rows of points, to enter in a frame program's hinge or link."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ..assessment import Assessment
from ..model.errors import OutsideTheory
from ..spring import spring_corners, verdict_side
from ..summary import csv_lines, joint_notices

UNITS = dict.fromkeys(("name", "case", "shape", "direction", "point"), "")
UNITS |= {"rotation": "rad", "moment": "kN·m", "plastic_rotation": "rad", "axial_load": "kN"}
UNITS |= dict.fromkeys(("joint_ratio", "joint_state", "certain", "sign_convention", "cautions"), "")
"""Each column, with its unit."""
HOW_TO_USE = (
    "Each joint's points run from the negative end, through the origin, to the positive end, beyond which the moment "
    "stays level. The moment is summed over the beams at the joint's centre, and the rotation is that of the beams' "
    "ends against the columns'. A link takes rotation; a rigid-plastic hinge takes plastic_rotation."
)
_BEAMS = "positive puts the right beam's top bars in tension"
SIGNS = {
    "interior": _BEAMS,
    "exterior": "positive puts the beam's top bars in tension",
    "tee": _BEAMS,
    "knee": "positive opens the joint",
}


def rows(pair: Sequence[Assessment]) -> list[dict[str, Any]]:
    """One joint's points by rising rotation. A direction that has no spring gets one row, with why and no numbers."""
    positive, negative = pair
    joint = positive.joint
    shared = dict.fromkeys(UNITS) | {"name": joint.name, "case": joint.case, "shape": joint.shape}
    shared |= {"certain": positive.certain and negative.certain, "sign_convention": SIGNS[joint.shape]}
    shared["cautions"] = " ".join(notice for notice in joint_notices(pair) if notice.level != "note")
    origin = shared | {"point": "origin", "rotation": 0.0, "moment": 0.0}
    return [*reversed(list(_side(negative, -1, shared))), origin, *_side(positive, 1, shared)]


def _side(result: Assessment, sign: int, shared: dict[str, Any]) -> Iterator[dict[str, Any]]:
    row = shared | {"direction": result.direction, "axial_load": result.joint.load(result.direction) / 1e3}
    row |= {"joint_ratio": result.joint_ratio, "joint_state": result.joint_state}
    try:
        yield_rotation, yield_moment = verdict_side(result).yield_point
    except OutsideTheory as why:
        yield row | {"point": "no spring", "cautions": f"{why.rule} {shared['cautions']}".strip()}
        return
    corners = zip(("cracking", "first yield", "ultimate"), spring_corners(result), strict=True)
    for (rotation, moment), point in {at: name for name, at in corners if at}.items():
        # What is left of the rotation after the secant to first yield, which a frame program takes as elastic.
        plastic = sign * max(0.0, rotation - yield_rotation * (moment / yield_moment)) + 0.0
        numbers = {"rotation": sign * rotation, "moment": sign * moment / 1e6}
        yield row | numbers | {"point": point, "plastic_rotation": plastic if rotation >= yield_rotation else None}


def table_lines(points: Iterable[dict[str, Any]]) -> Iterator[str]:
    """``rows`` as CSV, with each unit in its heading."""
    headings = {key: f"{key} ({unit})" if unit else key for key, unit in UNITS.items()}
    return csv_lines(tuple(headings.values()), ({headings[key]: row[key] for key in UNITS} for row in points))
