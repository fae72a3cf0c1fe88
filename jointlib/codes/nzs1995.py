"""NZS 3101:1995, as thesis 2.5.4 gives it, for a frame that sways in its own plane (C_j = 1).

Every equation is a ratio of stresses or of forces, so it holds in any consistent units. Reinforcement is checked as
a yield force, area times strength, which has a value even for a joint with none.
"""

from contextlib import suppress

from ..mechanics.shear import JointShear
from ..model.errors import OutsideTheory
from ..model.joint import Joint
from .check import Check, at_least

__all__ = ["reinforcement_checks", "required_hoop_force", "required_vertical_force", "shear_check", "shear_stress"]

EDITION = "NZS 3101:1995"
OVERSTRENGTH = 1.25
"""V_jh over the joint shear at beam yield. Assumed to be as in ACI 318-08: the thesis does not give it."""


def shear_stress(joint: Joint, force: float) -> float:
    """v_jh of equation (2-22), MPa, under a joint shear V_jh of ``force`` N."""
    width = min(joint.column_width, joint.beam_width + 0.5 * joint.column_depth)
    return at_least(0, "force", force) / (width * joint.column_depth)


def required_hoop_force(joint: Joint, force: float) -> float:
    """A_jh f_yh of equation (2-23) or (2-24), N, under a joint shear V_jh of ``force`` N; at least 0.4 V_jh.

    β, which the thesis does not define, is assumed to be the lesser of the top and bottom steel over the greater.
    """
    if joint.columns != 2:
        raise OutsideTheory("shape", joint.shape, f"The thesis gives no {EDITION} hoop rule for {joint.shape} joints.")
    lesser, greater = sorted((joint.bars("beam_top_bars").area, joint.bars("beam_bottom_bars").area))
    level = min(1.2, max(0.8, 6 * shear_stress(joint, force) / joint.fc))
    share = 1.4 - 1.6 * joint.axial_ratio if joint.beams == 2 else lesser / greater * (0.7 - joint.axial_ratio)
    return max(level * share * joint.beam_fy * greater, 0.4 * force)


def required_vertical_force(joint: Joint, hoop_force: float) -> float:
    """A_jv f_yv of equation (2-25), N, that goes with a required A_jh f_yh of ``hoop_force`` N."""
    if joint.axial_ratio <= -1:
        raise OutsideTheory("axial_load", joint.axial_load, "Equation (2-25) has no value under this much tension.")
    slope = joint.beam_depth / joint.column_depth
    return 0.7 / (1 + joint.axial_ratio) * slope * at_least(0, "hoop_force", hoop_force)


def shear_check(joint: Joint, shear: JointShear) -> Check:
    """v_jh against 0.20 f_c."""
    stress = shear_stress(joint, OVERSTRENGTH * shear.demand)
    return Check(EDITION, "joint shear stress", "2-22", stress, 0.2 * joint.fc, "MPa")


def reinforcement_checks(joint: Joint, shear: JointShear) -> tuple[Check, ...]:
    """The hoops, then the column's mid bars as vertical reinforcement; as many of the two as have a formula."""
    found = []
    with suppress(OutsideTheory):
        hoops = required_hoop_force(joint, OVERSTRENGTH * shear.demand)
        equation = "2-23" if joint.beams == 2 else "2-24"
        found.append(Check(EDITION, "hoop force", equation, hoops / 1e3, joint.hoop_yield_force / 1e3, "kN"))
        needed = required_vertical_force(joint, hoops)
        found.append(Check(EDITION, "vertical bar force", "2-25", needed / 1e3, joint.mid_bar_yield_force / 1e3, "kN"))
    return tuple(found)
