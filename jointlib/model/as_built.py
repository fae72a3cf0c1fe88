"""A joint as it is built, taken apart into the plain joints that the thesis describes. All of this is ours.

A plain joint has like beams, like columns, one axial load, no slab, and its beam on the column's centre line.
"""

from typing import Any

from .bars import Bars
from .fields import AS_BUILT, FIELDS, TWINS
from .joint import Direction, Joint

_PLAIN = {name: FIELDS[name].default for name in AS_BUILT}


def derived(joint: Joint, **changes: Any) -> Joint:
    """A copy that is not validated again: a case that stands in for a real joint need not be one that can be built."""
    copy = object.__new__(Joint)
    values = vars(joint)
    vars(copy).update({name: values[name] for name in FIELDS} | changes)
    return copy


def plain(joint: Joint, direction: Direction) -> Joint:
    """Its right beam and lower column, with the axial load and the beam bars' anchorage of one direction of sway."""
    if not joint.as_built:
        return joint
    changes = _PLAIN | {"axial_load": joint.load(direction)}
    if joint.anchorage == "straight":  # like a head, a straight end has no bend to carry force
        changes["anchorage"] = "headed"
    top, bottom = joint.anchorage_length("beam_top_bars"), joint.anchorage_length("beam_bottom_bars")
    if joint.shape == "knee":
        changes |= {"beam_anchorage_length": bottom, "beam_top_anchorage_length": None if top == bottom else top}
    else:
        pulled = top if direction == "positive" else bottom
        changes |= {"beam_anchorage_length": pulled if joint.beams == 1 else None, "beam_top_anchorage_length": None}
    return derived(joint, **changes)


def beam_anchorage(joint: Joint) -> float | None:
    """``beam_anchorage_length``, for the thesis's formulas. Where each face has its own instead, the shorter."""
    faces = joint.beam_top_anchorage_length, joint.beam_bottom_anchorage_length
    return joint.beam_anchorage_length or min(filter(None, faces), default=None)


def beams(joint: Joint) -> tuple[dict[str, Any], dict[str, Any]]:
    """The fields that describe the right beam and the left one, each under the names that a plain joint has."""
    return _both(joint, "left_")


def columns(joint: Joint) -> tuple[dict[str, Any], dict[str, Any]]:
    """The same for the column below and the one above."""
    return _both(joint, "upper_")


def deepest(joint: Joint, member: str) -> float:
    """The depth of the deeper ``"beam"`` or ``"column"``, mm, which sets the joint's face for the other members."""
    if member == "beam":
        return max(joint.beam_depth, joint.left_beam_depth or 0.0)
    return max(joint.column_depth, joint.upper_column_depth or 0.0)


def _both(joint: Joint, prefix: str) -> tuple[dict[str, Any], dict[str, Any]]:
    values, names = vars(joint), TWINS[prefix]
    return {name: values[name] for name in names}, {name: values[prefix + name] or values[name] for name in names}


def hogging_and_sagging(joint: Joint, direction: Direction) -> tuple[dict[str, Any], dict[str, Any]]:
    """``beams``, with the one whose top bars this direction pulls first."""
    right, left = beams(joint)
    return (right, left) if direction in ("positive", "closing") else (left, right)


def slab_area(joint: Joint, direction: Direction) -> float:
    """The slab's bars that this direction pulls, mm²: none if the only beam sags."""
    return joint.bars("slab_bars").area if joint.beams == 2 or direction in ("positive", "closing") else 0.0


def with_more(bars: Bars, area: float) -> str:
    """The same bars as areas, with so many more mm² in the outer layer."""
    outer, *inner = (layer.area for layer in bars.layers)
    return "+".join(f"{layer:.6f}" for layer in (outer + area, *inner))
