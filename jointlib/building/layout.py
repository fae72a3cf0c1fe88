"""A building as a table of joints: where each stands, and the weight that it carries."""

import csv
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from numbers import Real
from typing import cast

from ..model.errors import JointError
from ..model.joint import Direction, Joint
from ..model.rows import KILONEWTON, joint_from_row
from ..specimens import open_data

MAX_STOREYS = 60
MAX_LINES = 20
MAX_WEIGHT = 1e9
"""At one joint, N."""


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
                raise Unbuildable(f"floor {number} has no joints; number the floors from 1, with no gap")
            if other := next((n for n in floor if abs(n.joint.height / floor[0].joint.height - 1) > 1e-3), None):
                raise Unbuildable(
                    f"the joints of floor {number} differ in height, {floor[0].joint.height:g} mm at {floor[0].name} "
                    f"and {other.joint.height:g} mm at {other.name}; give each the height of the storey below it"
                )
            if sum(node.weight for node in floor) < 1:
                raise Unbuildable(f"floor {number} has no weight")

    def _check_lines(self) -> None:
        for node in self.nodes:
            place, below = f"floor {node.floor}, line {node.line}", self.at(node.floor - 1, node.line)
            if (twin := self._places[node.floor, node.line]) is not node:
                raise Unbuildable(f"{node.name} and {twin.name} are both at {place}")
            if node.floor > 1 and below is None:
                raise Unbuildable(f"{node.name} at {place} stands on nothing: floor {node.floor - 1} has no such line")
            if below and below.joint.columns == 1:
                raise Unbuildable(
                    f"{node.name} at {place} stands on {below.name}, a {below.joint.shape} joint, which has no "
                    "column above it"
                )


class Unbuildable(JointError):
    """Joints that are each sound, but do not make a building that can be analysed."""

    def __init__(self, rule: str) -> None:
        super().__init__("building", None, rule)
        self.args = (rule,)

    def __str__(self) -> str:
        return self.rule


def beam_sides(building: Building, node: Node) -> tuple[bool, bool]:
    """Whether the node has a beam to its left, and one to its right. A lone beam goes left if one comes from there."""
    if node.joint.beams == 2:
        return True, True
    neighbour = building.at(node.floor, node.line - 1)
    met = neighbour is not None and beam_sides(building, neighbour)[1]
    return met, not met


def sway_directions(building: Building, node: Node) -> tuple[Direction, Direction]:
    """The joint's own direction when the building sways to the right, and to the left.

    Sway to the right makes a beam hog at its right end and sag at its left.
    """
    hogging: Direction = "closing" if node.joint.shape == "knee" else "positive"
    sagging: Direction = "opening" if node.joint.shape == "knee" else "negative"
    return (hogging, sagging) if beam_sides(building, node)[0] else (sagging, hogging)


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
