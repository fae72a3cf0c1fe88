"""The strength and stiffness of each joint and member of a building, read from what ``assess`` says of its joints."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..assessment import Assessment, assess
from ..mechanics.hysteresis.rules import Side
from ..mechanics.practical.curve import REMEDIES
from ..mechanics.practical.frame import Subassemblage
from ..model.errors import OutsideTheory
from ..model.joint import Direction, Joint
from ..spring import verdict_side
from .layout import Building, Node, Unbuildable, beam_sides, sway_directions

Pair = tuple[float, float]
"""Magnitudes for sway to the right, and to the left."""


class Parts(NamedTuple):
    """One joint with its members, in N and mm."""

    results: tuple[Assessment, Assessment]
    """For sway to the right, and to the left."""
    beam_stiffness: float
    """The beams' moments summed at the node, over the rotation of their ends."""
    column_rigidity: float
    """EI of the column below."""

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
        raise Unbuildable(f"{node.name} has no spring in the {result.direction} direction. {reason}") from None


def layout_notes(building: Building) -> Iterator[str]:
    """Where a joint's shape promises a member that the building does not have, or lacks one that it has."""
    for node in building.nodes:
        if node.joint.columns == 2 and not building.at(node.floor + 1, node.line):
            yield (
                f"{node.name} is an {node.joint.shape} joint with no column above it. Its joint keeps the strength of "
                "that shape, but only the column below resists; a tee or a knee would describe it."
            )
        neighbour = building.at(node.floor, node.line - 1)
        if neighbour and beam_sides(building, node)[0] and not beam_sides(building, neighbour)[1]:
            yield f"{node.name} has a beam to its left, but {neighbour.name} has none to meet it."


def doubts(building: Building, joints: str) -> tuple[tuple[str, ...], bool]:
    """Each caution, once, after the joints that it is about; and whether every verdict is certain.

    Hinging joints also bring what is doubtful in their backbones. Rigid ones may hide a joint that governs.
    """
    names: dict[str, dict[str, None]] = {}
    results = [(node, result) for node in building.nodes for result in parts_of(building, node).results]
    certain = all(result.certain for _, result in results)
    for node, result in results:
        cautions = list(result.cautions)
        if joints == "hinging":
            cautions += [warning for warning in result.backbone.warnings if warning not in REMEDIES.values()]
            cautions += [REMEDIES[name] for name in result.backbone.remedies if name == "crushing before yield"]
        elif result.governs == "joint":
            cautions.append("The joint is weaker than its members, which a frame with rigid joints cannot show.")
            certain = False
        for caution in cautions:
            names.setdefault(caution, {})[node.name] = None
    return tuple(f"{', '.join(them)}: {caution}" for caution, them in names.items()), certain
