"""The joint shear check of the AIJ 1999 guidelines (thesis 2.5.1)."""

from dataclasses import dataclass

from ..model.errors import OutsideTheory
from ..model.joint import Direction, Joint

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


def effective_depth(joint: Joint) -> float:
    """D_j, mm: the column's depth, or the anchorage length where the beam bars end in the joint."""
    return joint.column_depth if joint.beams == 2 else joint.beam_anchorage_length or joint.column_depth


def effective_width(joint: Joint) -> float:
    """b_j of equation (2-1) for a beam on the column's centre line, mm; never more than the column's width."""
    overhang = (joint.column_width - joint.beam_width) / 2
    return min(joint.column_width, joint.beam_width + 2 * min(max(overhang, 0.0) / 2, effective_depth(joint) / 4))


def shear_strength(joint: Joint) -> float:
    """V_ju = κ φ F_j b_j D_j with F_j = 0.8 f_c^0.7, equation (2-1), N."""
    phi = 1.0 if joint.transverse_beams == 2 else 0.85
    stress: float = 0.8 * joint.fc**0.7
    return SHAPE_FACTOR[joint.shape] * phi * stress * effective_width(joint) * effective_depth(joint)


def joint_shear(joint: Joint, direction: Direction, beam_moment: float) -> JointShear:
    """The check when the beams reach ``beam_moment`` (N·mm at the node): V_j = T + T' − V_c, equation (2-2).

    With no column above, as in a tee or knee, no column shear relieves the bars.
    """
    pull = joint.beams * joint.beam_tension_area(direction) * joint.beam_fy
    demand = pull - (joint.storey_shear(beam_moment) if joint.columns == 2 else 0.0)
    if demand <= 0:
        raise OutsideTheory("height", joint.height, "The column is so short that equation (2-2) gives no joint shear.")
    strength = shear_strength(joint)
    return JointShear(demand, strength, beam_moment * strength / demand)
