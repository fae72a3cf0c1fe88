"""A building as a table of joints: where each stands, and the weight that it carries."""

import csv
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import accumulate, pairwise
from numbers import Real
from typing import Any, cast

from ..model.errors import JointError
from ..model.joint import Direction, Joint
from ..model.notices import Kind
from ..model.rows import KILONEWTON, joint_from_row
from ..model.units import Quantity
from ..specimens import open_data

MAX_STOREYS = 60
MAX_LINES = 20
MAX_WEIGHT = 1e9
"""At one joint, N."""

_PLACE = "floor {floor}, line {line}"
_EMPTY_FLOOR = Kind("floor-empty", "fault", "floor {floor} has no joints; number the floors from 1, with no gap")
_UNEVEN = Kind(
    "floor-uneven",
    "fault",
    "the joints of floor {floor} differ in height, {one:g} at {first} and {two:g} at {second}; give each the height "
    "of the storey below it",
)
_WEIGHTLESS = Kind("floor-weightless", "fault", "floor {floor} has no weight")
_TWINS = Kind("place-taken", "fault", "{joint} and {twin} are both at " + _PLACE)
_CASES = Kind(
    "place-has-cases",
    "fault",
    "{joint} at " + _PLACE + " is given for the cases “{one}” and “{other}”, but a frame is shaken under one set of "
    "loads; choose one with --case",
)
_ON_NOTHING = Kind("on-nothing", "fault", "{joint} at " + _PLACE + " stands on nothing: floor {below} has no such line")
_ON_A_ROOF = Kind(
    "on-a-roof", "fault", "{joint} at " + _PLACE + " stands on {below}, a {shape} joint, which has no column above it"
)


@dataclass(frozen=True, kw_only=True)
class Node:
    """A joint at its place in a building. The joint's ``height`` is that of the storey below it."""

    joint: Joint
    floor: int
    """1 is the first above the ground."""
    line: int
    """The column line, counted from the left."""
    weight: float
    """What this joint carries of its own floor, N. It sways with the floor and bears on every storey below."""

    def __post_init__(self) -> None:
        if not isinstance(self.joint, Joint):
            raise JointError("joint", self.joint, "must be a Joint")
        for field, most in (("floor", MAX_STOREYS), ("line", MAX_LINES)):
            value = getattr(self, field)
            if not within(value, 1, most) or value % 1:
                raise JointError(field, value, f"must be a whole number from 1 to the limit of {most}")
            object.__setattr__(self, field, int(value))
        if not within(self.weight, 0, MAX_WEIGHT):
            raise JointError("weight", self.weight, f"must be from 0 to {MAX_WEIGHT / KILONEWTON:,.0f} kN")

    @property
    def name(self) -> str:
        """The joint's name, or else its place."""
        return self.joint.name or f"floor {self.floor}, line {self.line}"


@dataclass(frozen=True, init=False)
class Building:
    """A plane frame, fixed at the ground. Nodes that do not make one raise ``JointError``, which says why."""

    nodes: tuple[Node, ...]
    """From the first floor up, and from left to right."""

    def __init__(self, nodes: Iterable[Node]) -> None:
        given = tuple(nodes) if isinstance(nodes, Iterable) else ()
        if not given or not all(isinstance(node, Node) for node in given):
            raise JointError("nodes", type(nodes), "must hold one Node or more, and nothing else")
        object.__setattr__(self, "nodes", tuple(sorted(given, key=lambda node: (node.floor, node.line))))
        self._check_floors()
        self._check_lines()

    @cached_property
    def floors(self) -> tuple[tuple[Node, ...], ...]:
        """The nodes of each floor."""
        return tuple(tuple(n for n in self.nodes if n.floor == floor) for floor in range(1, self.nodes[-1].floor + 1))

    @property
    def heights(self) -> tuple[float, ...]:
        """Of each storey from the ground up, mm."""
        return tuple(floor[0].joint.height for floor in self.floors)

    @property
    def weights(self) -> tuple[float, ...]:
        """Of each floor, N."""
        return tuple(sum(node.weight for node in floor) for floor in self.floors)

    def at(self, floor: int, line: int) -> Node | None:
        """The node at this place, if there is one."""
        return self._places.get((floor, line))

    @cached_property
    def _places(self) -> dict[tuple[int, int], Node]:
        return {(node.floor, node.line): node for node in self.nodes}

    def _check_floors(self) -> None:
        for number, floor in enumerate(self.floors, 1):
            if not floor:
                raise Unbuildable(_EMPTY_FLOOR(floor=number))
            if other := next((n for n in floor if abs(n.joint.height / floor[0].joint.height - 1) > 1e-3), None):
                one, two = (Quantity(node.joint.height, "mm") for node in (floor[0], other))
                raise Unbuildable(_UNEVEN(floor=number, one=one, first=floor[0].name, two=two, second=other.name))
            if sum(node.weight for node in floor) < 1:
                raise Unbuildable(_WEIGHTLESS(floor=number))

    def _check_lines(self) -> None:
        for node in self.nodes:
            below = self.at(node.floor - 1, node.line)
            place: dict[str, Any] = {"joint": node.name, "floor": node.floor, "line": node.line}
            if (twin := self._places[node.floor, node.line]) is not node:
                if twin.joint.case != node.joint.case:
                    raise Unbuildable(_CASES(**place, one=node.joint.case, other=twin.joint.case))
                raise Unbuildable(_TWINS(**place, twin=twin.name))
            if node.floor > 1 and below is None:
                raise Unbuildable(_ON_NOTHING(**place, below=node.floor - 1))
            if below and below.joint.columns == 1:
                raise Unbuildable(_ON_A_ROOF(**place, below=below.name, shape=below.joint.shape))


class Unbuildable(JointError):
    """Joints that are each sound, but do not make a building that can be analysed."""

    def __init__(self, rule: str) -> None:
        super().__init__("building", None, rule)
        self.args = (rule,)

    def __str__(self) -> str:
        return self.rule


def beam_sides(building: Building, node: Node) -> tuple[bool, bool]:
    """Whether the node has a beam to its left, and one to its right.

    A lone beam goes left if one comes from there, or if the floor ends here.
    """
    if node.joint.beams == 2:
        return True, True
    floor = building.floors[node.floor - 1]
    before = [other for other in floor if other.line < node.line]
    left = bool(before) and (len(before) == len(floor) - 1 or beam_sides(building, before[-1])[1])
    return left, not left


def sway_directions(building: Building, node: Node) -> tuple[Direction, Direction]:
    """The joint's own direction when the building sways to the right, and to the left.

    Sway to the right makes a beam hog at its right end and sag at its left. So it is negative for a joint with two
    beams, whose directions are named after the right one.
    """
    hogging: Direction = "closing" if node.joint.shape == "knee" else "positive"
    sagging: Direction = "opening" if node.joint.shape == "knee" else "negative"
    return (sagging, hogging) if beam_sides(building, node)[1] else (hogging, sagging)


def spans_of(node: Node) -> tuple[float, float]:
    """To its left and to its right, mm."""
    return node.joint.left_span or node.joint.span, node.joint.span


def line_positions(building: Building) -> dict[int, float]:
    """From the first column line to each, mm, by the spans of the first floor."""
    floor = building.floors[0]
    bays = [(spans_of(left)[1] + spans_of(right)[0]) / 2 for left, right in pairwise(floor)]
    return dict(zip((node.line for node in floor), accumulate(bays, initial=0.0), strict=True))


def within(value: object, low: float, high: float) -> bool:
    """Whether this is a number from ``low`` to ``high``."""
    return isinstance(value, Real) and not isinstance(value, bool) and low <= cast(float, value) <= high


@cache
def example_building() -> Building:
    """A made-up frame of four storeys and two bays, whose columns are only a little stronger than its beams."""
    with open_data("building.csv") as file:
        return Building(
            Node(
                joint=joint_from_row(row),
                floor=int(row["floor"]),
                line=int(row["line"]),
                weight=KILONEWTON * float(row["weight"]),
            )
            for row in csv.DictReader(file)
        )
