"""The 2004 draft performance guidelines of the Architectural Institute of Japan, as thesis 2.5.2 gives them.

They describe a joint and add no check. They are meant for joints that pass ``aij1999.hoop_check``.
"""

from itertools import pairwise

from ..model.errors import OutsideTheory
from ..model.joint import Joint
from . import aij1999
from .aij1999 import ShearBackbone
from .check import at_least

__all__ = ["limit_state", "origin_oriented_stress", "shear_backbone", "strain_at"]

EDITION = "AIJ 2004"
LIMIT_STATES = {"serviceability": 0.004, "repair I": 0.00625, "repair II": 0.01, "safety": 0.02}
"""The shear strain, in rad, that may ordinarily be taken for each."""


def shear_backbone(joint: Joint) -> ShearBackbone:
    """Points A to D of equations (2-12) to (2-19). G_c is not given; it is assumed to be G_1 of equation (2-10)."""
    crack, peak = aij1999.cracking_stress(joint, 0.4), aij1999.peak_stress(joint)
    cracking, crushing = (crack / aij1999.shear_modulus(joint), crack), (0.004, 0.85 * peak)
    if cracking[0] >= crushing[0] or cracking[1] >= crushing[1]:
        rule = f"By {EDITION} this joint starts to crush before it cracks, so it has no shear backbone."
        raise OutsideTheory("axial_load", joint.axial_load, rule)
    return cracking, crushing, (0.01, peak), (0.02, 0.8 * peak)


def limit_state(strain: float) -> str | None:
    """The strictest limit state that a shear strain of this size (rad) still meets; None beyond the safety limit."""
    at_least(0, "strain", strain)
    return next((state for state, limit in LIMIT_STATES.items() if strain <= limit), None)


def strain_at(backbone: ShearBackbone, stress: float) -> float | None:
    """The shear strain (rad) at which a backbone first reaches ``stress`` (MPa); None if it never does."""
    if at_least(0, "stress", stress) == 0:
        return 0.0
    for (x0, y0), (x1, y1) in pairwise(((0.0, 0.0), *backbone)):
        if stress <= y1:
            return x0 + (x1 - x0) * (stress - y0) / (y1 - y0)
    return None


def origin_oriented_stress(backbone: ShearBackbone, strain: float, largest: float = 0.0) -> float:
    """The shear stress (MPa) at a strain of this size (rad), after a ``largest`` strain in the same direction.

    Below the largest strain the joint unloads and reloads on the straight line to the origin.
    """
    reached = max(at_least(0, "strain", strain), at_least(0, "largest", largest))
    if reached == 0:
        return 0.0
    for (x0, y0), (x1, y1) in pairwise(((0.0, 0.0), *backbone)):
        if reached <= x1:
            return (y0 + (y1 - y0) * (reached - x0) / (x1 - x0)) * strain / reached
    raise OutsideTheory("strain", reached, f"The backbone ends at a shear strain of {100 * backbone[-1][0]:.2f} %.")
