"""Whether a table's joints fit together as one building: shapes with places, beams with beams, loads with weights."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from ..model.notices import Kind, Notice
from ..model.units import Quantity
from .layout import Building, Node, beam_sides, spans_of

ALIKE = 1.1
"""Two lengths agree if neither is more than this many times the other. Assumed."""
LOADS_ALIKE = 2.0
"""The same for an axial load and the weight that makes it, which load factors and sway set further apart. Assumed."""

NO_COLUMN_ABOVE = Kind(
    "no-column-above",
    "doubt",
    "{joint} is an {shape} joint with no column above it, but has been given the strength of that shape.",
    "Make it a tee or a knee.",
)
COLUMN_ENDS_DISAGREE = Kind(
    "column-ends-disagree",
    "doubt",
    "{joints}: the {what} of the column between them is {one} at its foot and {other} at its top.",
    "Correct one.",
)
BEAM_OUTSIDE = Kind(
    "beam-outside-frame",
    "doubt",
    "{joint} has a beam to the {side} of line {line}, where the floor has no joint. It resists as if there were one.",
    "Add that joint, or give this one a shape with one beam.",
)
_BAY = "{joints}: in the bay between lines {first} and {second}, on floor {floors}, "
BEAMS_DO_NOT_MEET = Kind(
    "beams-do-not-meet",
    "doubt",
    _BAY + "{which} joint has a beam.",
    "A joint between two beams is interior, or a tee. Between two separate frames, leave a line's number out.",
)
LINE_LEFT_OUT = Kind(
    "line-left-out",
    "doubt",
    _BAY + "the beams were taken to meet, though the table has no line between those two.",
    "Add the missing line, or number the lines with no gap.",
)
ENDS_DISAGREE = Kind(
    "bay-ends-disagree", "doubt", _BAY + "the {what} is {one} at one end and {other} at the other.", "Correct one."
)
OUT_OF_PLUMB = Kind("bay-out-of-plumb", "doubt", _BAY + "the span is {one}, but below it is {other}.", "Correct one.")
LOADS_DISAGREE = Kind(
    "weights-disagree",
    "doubt",
    "{joints}: the axial load disagrees with the weights on that line. On floor {floor} the axial loads add up to "
    "{loads:.0f}, which is {times:.1f} times the weight {where}, {weight:.0f}.",
    "The weights set the mass, and the loads the strength. Check both, and their units.",
)


def misfits(building: Building) -> Iterator[Notice]:
    """A doubt for each place where the table contradicts itself. A lone column line stands for a part of a frame."""
    yield from _of_the_weights(building)
    for node in building.nodes:
        if node.joint.columns == 2 and not building.at(node.floor + 1, node.line):
            yield NO_COLUMN_ABOVE(joint=node.name, shape=node.joint.shape)
        elif above := building.at(node.floor + 1, node.line):
            for what in ("width", "depth"):
                sizes = getattr(node.joint, f"upper_column_{what}"), getattr(above.joint, f"column_{what}")
                if sizes[0] and _differ(*sizes):
                    yield COLUMN_ENDS_DISAGREE(joints=f"{node.name}, {above.name}", what=what, **_lengths(*sizes))
    for floor in building.floors if len(building.floors[0]) > 1 else ():
        for side, node, end in (("left", floor[0], 0), ("right", floor[-1], 1)):
            if beam_sides(building, node)[end]:
                yield BEAM_OUTSIDE(joint=node.name, side=side, line=node.line)
    alike: dict[tuple[object, ...], list[tuple[Kind, dict[str, Any], Node, Node]]] = {}
    for floor in building.floors:
        for left, right in pairwise(floor):
            for kind, facts in _of_a_bay(building, left, right):
                alike.setdefault((kind, left.line, right.line, *facts.values()), []).append((kind, facts, left, right))
    for bays in alike.values():
        kind, facts, left, right = bays[0]
        joints = ", ".join(node.name for bay in bays for node in bay[2:])
        floors = ", ".join(str(bay[2].floor) for bay in bays)
        yield kind(joints=joints, first=left.line, second=right.line, floors=floors, **facts)


def _of_a_bay(building: Building, left: Node, right: Node) -> Iterator[tuple[Kind, dict[str, Any]]]:
    from_left, from_right = beam_sides(building, left)[1], beam_sides(building, right)[0]
    between = range(left.line + 1, right.line)
    if not (from_left and from_right):
        if from_right or not between:
            yield BEAMS_DO_NOT_MEET, {"which": "only the right" if from_right else "neither"}
        return
    if between and not any(building.at(1, line) for line in between):
        yield LINE_LEFT_OUT, {}
    spans = spans_of(left)[1], spans_of(right)[0]
    depths = left.joint.beam_depth, right.joint.left_beam_depth or right.joint.beam_depth
    if _differ(*spans) and not _spans_are_means(building.floors[left.floor - 1]):
        yield ENDS_DISAGREE, {"what": "span", **_lengths(*spans)}
    if _differ(*depths):
        yield ENDS_DISAGREE, {"what": "beam's depth", **_lengths(*depths)}
    lines = (left.line, *between, right.line)
    under = [spans_of(node)[line == left.line] for line in lines if (node := building.at(left.floor - 1, line))]
    if len(under) == 2 and all(map(_differ, spans, under)):
        yield OUT_OF_PLUMB, _lengths(sum(spans) / 2, sum(under) / 2)


def _spans_are_means(floor: Sequence[Node]) -> bool:
    """Between unequal bays a joint's span may be their mean. Then these terms cancel, from one edge to the other."""
    left_over = sum((-1) ** number * sum(spans_of(node)[: node.joint.beams]) for number, node in enumerate(floor))
    return bool(abs(left_over) <= (ALIKE - 1) * floor[0].joint.span)


def _lengths(one: float, other: float) -> dict[str, Any]:
    return {"one": Quantity(one, "mm"), "other": Quantity(other, "mm")}


def _differ(one: float, other: float) -> bool:
    return max(one, other) > ALIKE * min(one, other)


def _at_rest(node: Node) -> float:
    """Its axial load with no sway, N."""
    return sum(map(node.joint.load, node.joint.directions)) / 2


def _of_the_weights(building: Building) -> Iterator[Notice]:
    """An axial load may be that of the column above or below. A floor whose sums agree may share them in any way."""
    joints, sums = [], []
    for number, floor in enumerate(building.floors, 1):
        loads = sum(map(_at_rest, floor))
        own, *higher = building.weights[number - 1 :]
        if sum(higher) / ALIKE <= loads <= ALIKE * (sum(higher) + own):
            continue
        for node in floor:
            above = sum(other.weight for other in building.nodes if other.line == node.line and other.floor > number)
            if not above / LOADS_ALIKE <= _at_rest(node) <= LOADS_ALIKE * (above + node.weight):
                joints.append(node.name)
                sums.append((number, loads, sum(higher) or own, "above it" if higher else "of that floor"))
    if joints:
        number, loads, weight, where = sums[0]
        forces: dict[str, Any] = {"loads": Quantity(loads / 1e3, "kN"), "weight": Quantity(weight / 1e3, "kN")}
        yield LOADS_DISAGREE(joints=", ".join(joints), floor=number, times=loads / weight, where=where, **forces)
