"""The fishbone frame, which is ours: each column line with its beams cut at their inflection points.

The lines share one sway a floor. At a node the columns turn the joint's spring, which turns the beams, which rest on
rollers. Rotations are clockwise, so that sway to the right makes every spring's rotation and moment positive.

The joint's rotation holds the cracks at the members' faces (thesis 6.2), so the members bend between the faces only.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate, count
from typing import Literal, NamedTuple

from ..model.as_built import deepest
from ..model.errors import JointError
from .layout import Building, Node
from .motion import GRAVITY
from .parts import Pair, joint_side, parts_of
from .springs import Hinge, JointSpring, Spring

Joints = Literal["hinging", "rigid"]
PartKind = Literal["joint", "beam", "column top", "column foot"]
Matrix = dict[tuple[int, int], float]
"""The entries of a symmetric matrix on and above its diagonal."""
Combination = Sequence[tuple[int, float]]
"""A sum of unknowns, each times a factor."""

GROUND = -1
"""Stands for an unknown that is held at zero."""
HINGE_SHARE = 0.5
"""How much of a column's flexibility in sway is moved into its two hinges. No result depends on it."""


class Link(NamedTuple):
    """A spring, whose rotation is the unknown ``inner`` less the unknown ``outer``."""

    spring: Spring
    inner: int
    outer: int
    kind: PartKind
    node: Node
    """For a column, the node at its top."""
    strength: float
    """The smaller of its two, N·mm."""


class Fishbone:
    """A building's unknowns, matrices and springs, undamaged until an analysis moves them.

    The unknowns are numbered from the ground up, so that the work of solving grows in proportion to the storeys.
    """

    def __init__(self, building: Building, joints: Joints) -> None:
        if not isinstance(building, Building):
            raise JointError("building", type(building), "must be a Building")
        if joints not in ("hinging", "rigid"):
            raise JointError("joints", joints, "must be hinging or rigid")
        self.building, self.joints, self.heights = building, joints, building.heights
        self.masses = [weight / GRAVITY for weight in building.weights]
        self.loads = list(accumulate(reversed(building.weights)))[::-1]
        """The weight on each storey, N."""
        self.links: list[Link] = []
        self.columns: Matrix = {}
        """The stiffness of the columns between their hinges."""
        self.sways: list[int] = []
        """The unknown that is each floor's displacement."""
        self.turns: dict[tuple[int, int], int] = {}
        """By floor and line, the unknown that is the rotation of the columns' node."""

        numbers = count()
        ends: dict[tuple[int, int], tuple[int, int]] = {}
        for floor in (*building.floors, ()):
            ends |= {(node.floor, node.line): (next(numbers), next(numbers)) for node in floor}
            if below := floor[0].floor - 1 if floor else len(building.floors):
                self._add_floor(building.floors[below - 1], joints, numbers)
        self.size = next(numbers)
        for node in building.nodes:
            self._add_column(node, *ends[node.floor, node.line])

    def p_delta(self) -> Matrix:
        """The weight above each storey, leaning on it: a negative stiffness."""
        return self.storey_matrix([-load / height for load, height in zip(self.loads, self.heights, strict=True)])

    def storey_matrix(self, coefficients: Sequence[float]) -> Matrix:
        """A spring or a dashpot across each storey."""
        matrix: Matrix = {}
        for below, above, coefficient in zip([GROUND, *self.sways], self.sways, coefficients, strict=False):
            add_square(matrix, ((above, 1.0), (below, -1.0)), coefficient)
        return matrix

    def drifts(self, sways: Sequence[float]) -> list[float]:
        """Of each storey, rad, from the floors' displacements."""
        return [(top - foot) / height for foot, top, height in zip([0.0, *sways], sways, self.heights, strict=False)]

    def _add_floor(self, floor: Sequence[Node], joints: Joints, numbers: Iterator[int]) -> None:
        beam_ends = [next(numbers) for _ in floor]
        for node, beam_end in zip(floor, beam_ends, strict=True):
            parts = parts_of(self.building, node)
            self._add_hinge("beam", node, (beam_end, GROUND), parts.beam_stiffness, parts.beam_strength)
            turn = self.turns[node.floor, node.line] = beam_end if joints == "rigid" else next(numbers)
            if joints == "hinging":
                sides = [joint_side(node, result) for result in parts.results]
                strength = min(side.backbone[-1][1] for side in sides)
                self.links.append(Link(JointSpring(*sides), turn, beam_end, "joint", node, strength))
        self.sways.append(next(numbers))

    def _add_column(self, node: Node, foot: int, top: int) -> None:
        """The column below a node. Each end has the strength that ``assess`` gives it at the joint which it meets."""
        below = self.building.at(node.floor - 1, node.line)
        parts = parts_of(self.building, node)
        lower, upper = deepest(below.joint, "beam") / 2 if below else 0.0, deepest(node.joint, "beam") / 2
        length = self.heights[node.floor - 1] - lower - upper
        if length <= 0:
            raise JointError("height", node.joint.height, f"leaves no column between the beams below {node.name}")
        stiffness = 6 * parts.column_rigidity / length
        top_turn, foot_turn = self.turns[node.floor, node.line], self.turns.get((node.floor - 1, node.line), GROUND)
        top_sway, foot_sway = self.sways[node.floor - 1], self.sways[node.floor - 2] if below else GROUND
        foot_strength = parts_of(self.building, below).upper_column_strength if below else parts.column_strength
        self._add_hinge("column foot", node, (foot, foot_turn), stiffness / HINGE_SHARE, foot_strength)
        self._add_hinge("column top", node, (top, top_turn), stiffness / HINGE_SHARE, parts.column_strength)

        # Bending is the sum of two shapes that do no work on each other: an S, and an even curve.
        chord = ((top_sway, 1.0), (foot_sway, -1.0), (top_turn, -upper), (foot_turn, -lower))
        s_shape = [(foot, -1.0), (top, -1.0), *((unknown, 2 * arm / length) for unknown, arm in chord)]
        add_square(self.columns, s_shape, stiffness / (1 - HINGE_SHARE) / 2)
        add_square(self.columns, ((foot, 1.0), (top, -1.0)), stiffness / (3 - HINGE_SHARE) / 2)

    def _add_hinge(self, kind: PartKind, node: Node, ends: tuple[int, int], stiffness: float, strength: Pair) -> None:
        hinge = Hinge(stiffness=stiffness, positive=strength[0], negative=strength[1])
        self.links.append(Link(hinge, *ends, kind, node, min(strength)))


def add_square(matrix: Matrix, combination: Combination, stiffness: float) -> None:
    """Add a spring whose extension is this combination of the unknowns."""
    for row, first in combination:
        for column, second in combination:
            if GROUND < row <= column:
                matrix[row, column] = matrix.get((row, column), 0.0) + stiffness * first * second


def energy_in(matrix: Matrix, x: Sequence[float]) -> float:
    """½ xᵀ K x."""
    return sum(value * x[row] * x[column] / (1 + (row == column)) for (row, column), value in matrix.items())
