"""Storey shear against drift for the sub-assemblage: joint rotation plus member flexure, as 6.2 divides them.

The thesis asks for curvature integrated twice along each member, and gives no moment-curvature law. Ours is assumed:
Eurocode 2's interpolation between the uncracked and the fully cracked section. The joint's rotation acts at the node,
so it adds to the drift as it is. Shear deformation of the members is left out.
"""

import math
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from ...model.as_built import plain
from ...model.joint import Direction, Joint
from ...model.roots import find_root
from ...model.section import ULTIMATE_STRAIN, Section
from .. import members
from ..geometry import between
from .curve import Backbone, BackbonePoint, backbone
from .panel import concrete_modulus, tensile_strength

_PIECES = 6  # of each straight stretch of the backbone, along which the members soften


class Cantilever(NamedTuple):
    """A member from the joint's face to its inflection point, in N and mm."""

    length: float
    uncracked_stiffness: float
    """E_c I of the gross section."""
    cracked_stiffness: float
    """E_c I of the cracked elastic section, without axial load."""
    cracking_moment: float

    def deflection(self, shear: float) -> float:
        """At the tip. Past cracking, a share 1 − (M_cr/M)² of the curvature is that of the cracked section."""
        elastic = shear * self.length**3 / (3 * self.uncracked_stiffness)
        if shear * self.length <= self.cracking_moment:
            return elastic
        whole = self.cracking_moment / shear  # the length, from the tip, that has not cracked
        softening = 1 / self.cracked_stiffness - 1 / self.uncracked_stiffness
        return elastic + softening * shear * ((self.length**3 - whole**3) / 3 - whole**2 * (self.length - whole))


def cantilever(joint: Joint, section: Section, length: float, axial_load: float = 0.0) -> Cantilever:
    """One of the joint's members. Axial load only delays its cracking."""
    E_c, b, D = concrete_modulus(joint), section.width, section.depth
    n = section.steel_modulus / E_c
    axis = find_root(lambda c: b * c * c / 2 - n * sum(area * (d - c) for d, area in section.layers), 0.0, D)
    inertia = b * axis**3 / 3 + n * sum(area * (d - axis) ** 2 for d, area in section.layers)
    gross = b * D**3 / 12
    cracking = max(0.0, tensile_strength(joint) + axial_load / (b * D)) * b * D * D / 6
    return Cantilever(length, E_c * gross, E_c * min(inertia, gross), cracking)


def yield_moment(section: Section, E_c: float, axial_load: float = 0.0, push: float = 0.0) -> float:
    """The moment (N·mm) at which a cracked section's outer bars yield, with the concrete still elastic.

    The section carries ``axial_load`` plus ``push`` times that moment. Infinite if the concrete crushes first.
    """
    outer, yield_strain = max(layer.depth for layer in section.layers), section.fy / section.steel_modulus

    def resultants(edge: float) -> tuple[float, float]:
        """Compression, and the moment about mid-depth, for this strain at the compressed edge."""
        curvature = (edge + yield_strain) / outer
        zone = edge / curvature if edge > 0 else 0.0
        forces = [(zone / 3, E_c * edge * section.width * zone / 2)]
        for depth, area in section.layers:
            forces.append((depth, area * min(section.fy, section.steel_modulus * (edge - curvature * depth))))
        return sum(force for _, force in forces), sum(force * (section.depth / 2 - depth) for depth, force in forces)

    def unbalanced(edge: float) -> float:
        axial, moment = resultants(edge)
        return axial - axial_load - push * moment

    if not unbalanced(-yield_strain) < 0 < unbalanced(ULTIMATE_STRAIN):
        return math.inf
    return resultants(find_root(unbalanced, -yield_strain, ULTIMATE_STRAIN, 1e-12))[1]


class Sway(NamedTuple):
    """One state of the sub-assemblage: its storey shear (N), and the three parts of its drift (rad)."""

    shear: float
    joint: float
    beams: float
    columns: float

    @property
    def drift(self) -> float:
        """Storey drift, rad."""
        return self.joint + self.beams + self.columns


class Subassemblage:
    """A joint with its members, swaying one way. Of a joint as built, it has the right beam and the lower column."""

    def __init__(self, joint: Joint, direction: str | None = None) -> None:
        self.direction: Direction = joint.direction(direction)
        self.joint = joint = plain(joint, self.direction)
        hogging = (True, False) if joint.beams == 2 else (self.direction in ("positive", "closing"),)
        self._beam_sections = [joint.beam_section(top) for top in hogging]
        self.beams = [cantilever(joint, beam, (joint.span - joint.column_depth) / 2) for beam in self._beam_sections]
        self.column = cantilever(joint, joint.column_section, (joint.height - joint.beam_depth) / 2, joint.axial_load)

    @cached_property
    def backbone(self) -> Backbone:
        """The joint's."""
        return backbone(self.joint, self.direction)

    @cached_property
    def flexural_strength(self) -> float:
        """The node moment at which the weaker members hinge, N·mm."""
        return min(members.beam_moment(self.joint, self.direction), members.column_moment(self.joint, self.direction))

    @cached_property
    def member_yield(self) -> float:
        """The node moment at which the weaker members' bars yield at the joint's faces, N·mm.

        Each member of a knee carries the other's shear as axial force.
        """
        joint, E_c = self.joint, concrete_modulus(self.joint)
        beam_to_node, column_to_node = joint.span / 2 / self.beams[0].length, joint.height / 2 / self.column.length
        sign = {"opening": -1, "closing": 1}.get(self.direction, 0)
        beam_push, column_push = sign * joint.storey_shear(beam_to_node), sign * joint.beam_shear(column_to_node)
        beams = sum(yield_moment(section, E_c, 0.0, beam_push) for section in self._beam_sections)
        columns = joint.columns * yield_moment(joint.column_section, E_c, joint.axial_load, column_push)
        return min(beams * beam_to_node, columns * column_to_node, self.flexural_strength)

    def at(self, point: BackbonePoint) -> Sway:
        """The state when the joint is at this point. Two beams are taken to carry equal shears."""
        joint = self.joint
        beam_shear, storey_shear = joint.beam_shear(point.moment), joint.storey_shear(point.moment)
        beams = sum(beam.deflection(beam_shear) for beam in self.beams) / (joint.beams * joint.span / 2)
        return Sway(storey_shear, point.rotation, beams, self.column.deflection(storey_shear) / (joint.height / 2))

    def first_yield(self) -> Sway | None:
        """The state when bars first yield, in the joint or at a member's face. None if there is no backbone."""
        point = self.backbone.first_yield
        if point is None:
            return None
        return self.at(point if point.moment <= self.member_yield else self._up_to(self.member_yield)[-1])

    def curve(self) -> list[Sway]:
        """From the origin until the joint peaks or a member hinges; level beyond. Empty if there is no backbone."""
        if not self.backbone.points:
            return []
        corners = self._up_to(self.flexural_strength)
        path = [between(start, end, (i + 1) / _PIECES) for start, end in pairwise(corners) for i in range(_PIECES)]
        return [self.at(BackbonePoint(*point)) for point in (corners[0], *path)]

    def _up_to(self, moment: float) -> list[BackbonePoint]:
        """The origin and the backbone's corners, cut off where the moment would pass this one."""
        corners = [BackbonePoint(0.0, 0.0)]
        for point in self.backbone.points:
            last = corners[-1]
            if point.moment > moment:
                share = (moment - last.moment) / (point.moment - last.moment)
                return [*corners, BackbonePoint(*between(last, point, share))]
            corners.append(point)
        return corners
