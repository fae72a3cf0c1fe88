"""The joint provisions of the design codes in thesis 2.5: the editions it used, not today's. A module for each."""

from ..mechanics.shear import joint_shear
from ..model.errors import OutsideTheory
from ..model.joint import Direction, Joint
from . import aci2008, aij1999, nzs1995
from .check import Check as Check


def checks(joint: Joint, direction: Direction, beam_moment: float, column_moment: float) -> tuple[Check, ...]:
    """Every check that the joint gives enough for, when its beams yield. The moments are N·mm at the node.

    The column bars' bond is checked only where the columns would hinge, being no stronger than the beams.
    """
    try:
        shear = joint_shear(joint, joint.direction(direction), beam_moment)
    except OutsideTheory:
        shear = None
    columns_hinge = column_moment <= beam_moment * (1 + 1e-9)
    found = (
        shear and aij1999.shear_check(shear),
        aij1999.bond_check(joint, "beam"),
        aij1999.bond_check(joint, "column") if columns_hinge else None,
        aij1999.hoop_check(joint),
        shear and aci2008.shear_check(joint, shear),
        aci2008.hoop_check(joint),
        shear and nzs1995.shear_check(joint, shear),
        *(nzs1995.reinforcement_checks(joint, shear) if shear else ()),
    )
    return tuple([check for check in found if check])
