"""The joint shear check of the AIJ 1999 guidelines (thesis 2.5.1)."""

from dataclasses import dataclass

from ..model.as_built import slab_area
from ..model.errors import OutsideTheory
from ..model.joint import Direction, Joint
from .brackets import for_the_codes
from .remarks import NO_JOINT_SHEAR

SHAPE_FACTOR = {"interior": 1.0, "exterior": 0.7, "tee": 0.7, "knee": 0.4}
"""κ of equation (2-1)."""


@dataclass(frozen=True)
class JointShear:
    """The horizontal shear across the joint when the beam bars yield, against the code's strength."""

    demand: float
    """V_j, equation (2-2), N."""
    strength: float
    """V_ju, equation (2-1), N."""
    moment: float
    """M_js: the node moment at which the joint shear would reach that strength, N·mm."""

    @property
    def margin(self) -> float:
        """V_ju / V_j. The joint passes the check at 1 or more."""
        return self.strength / self.demand


def effective_depth(joint: Joint, direction: Direction | None = None) -> float:
    """D_j, mm: the column's depth, or the anchorage length of the tension bars where they end in the joint.

    ``direction`` matters only to a knee whose top bars, which closing pulls, have a length of their own.
    """
    if joint.beams == 2:
        return joint.column_depth
    top = joint.beam_top_anchorage_length if direction == "closing" else None
    return top or joint.beam_anchorage_length or joint.column_depth


def effective_width(joint: Joint, direction: Direction | None = None) -> float:
    """b_j = b_b + b_a1 + b_a2 of equation (2-1), mm. Whatever of the beam passes outside the column is not counted."""
    overhang, most = (joint.column_width - joint.beam_width) / 2, effective_depth(joint, direction) / 4
    sides = (overhang - joint.eccentricity, overhang + joint.eccentricity)
    return joint.beam_width + sum(min(side, side / 2, most) for side in sides)


def shear_strength(joint: Joint, direction: Direction | None = None) -> float:
    """V_ju = κ φ F_j b_j D_j with F_j = 0.8 f_c^0.7, equation (2-1), N."""
    phi = 1.0 if joint.transverse_beams == 2 else 0.85
    stress: float = 0.8 * joint.fc**0.7
    area = effective_width(joint, direction) * effective_depth(joint, direction)
    return SHAPE_FACTOR[joint.shape] * phi * stress * area


def joint_shear(joint: Joint, direction: Direction, beam_moment: float) -> JointShear:
    """The check when the beams reach ``beam_moment`` (N·mm at the node): V_j = T + T' − V_c, equation (2-2).

    V_j is all that acts above a cut at mid-height. With no column above, that is the top bars' pull T in a closing
    knee. In an opening knee it is the beam's compression, which is T − V_c because the beam carries V_c in tension.
    How a tee's beams share V_c depends on the frame, so a tee gets no relief. Ours: the slab's bars pull too, and
    with unlike members the check is the worst of their pairings.
    """
    found = [pairing_shear(case, direction, beam_moment) for case in for_the_codes(joint, direction)]
    return min(found, key=lambda check: check.margin)


def pairing_shear(joint: Joint, direction: Direction, beam_moment: float) -> JointShear:
    """``joint_shear`` of a plain joint, or of one of ``for_the_codes``."""
    pull = (joint.beams * joint.beam_tension_area(direction) + slab_area(joint, direction)) * joint.beam_fy
    demand = pull - (joint.storey_shear(beam_moment) if joint.columns == 2 or direction == "opening" else 0.0)
    if demand <= 0:
        raise OutsideTheory("height", joint.height, NO_JOINT_SHEAR())
    strength = shear_strength(joint, direction)
    return JointShear(demand, strength, beam_moment * strength / demand)
