"""ACI 318-08 in its metric form (N, mm, MPa), as thesis 2.5.3 gives it. Strengths are nominal: there is no φ."""

import math
from collections.abc import Iterator

from ..mechanics.shear import JointShear
from ..model.joint import Joint
from ..working.steps import Sheet
from .aij1999 import shear_at_yield_step
from .check import Check, Provision, phrase
from .interface import HOOPS_PROVIDED, NO_CORE, NO_SHEAR, Case, Code, Side, Sides

__all__ = ["hoop_check", "shear_check", "shear_strength"]

EDITION = "ACI 318-08"
OVERSTRENGTH = 1.25
"""The beam bars' stress over their yield strength, in finding the joint shear."""

SHEAR = Provision(EDITION, "joint-shear", "joint shear", "2-20", "kN", in_thesis=True)
HOOPS = Provision(EDITION, "hoop-force", "hoop force", "2-21", "kN", in_thesis=True)


def checks(case: Case) -> Iterator[Check]:
    """The two provisions that the thesis gives."""
    yield shear_check(case.joint, case.shear) if case.shear else SHEAR.not_checked(NO_SHEAR)
    yield hoop_check(case.joint) or HOOPS.not_checked(NO_CORE)


def confinement_factor(joint: Joint) -> float:
    """The coefficient of equation (2-20), in √MPa.

    Assumed: a beam confines a face if it covers three quarters of its width, as a transverse beam always does, and
    two confined faces count only if they are opposite.
    """
    beams = joint.beams if joint.beam_width >= 0.75 * joint.column_width else 0
    if beams + joint.transverse_beams == 4:
        return 1.7
    return 1.2 if 2 in (beams, joint.transverse_beams) else 1.0


def effective_area(joint: Joint) -> float:
    """A_j, mm². Assumed, as figure 2-17 is lost: the column's section, no wider than the beam plus the column depth."""
    return min(joint.column_width, joint.beam_width + joint.column_depth) * joint.column_depth


def shear_strength(joint: Joint) -> float:
    """V_n of equation (2-20), N."""
    return confinement_factor(joint) * math.sqrt(joint.fc) * effective_area(joint)


def shear_check(joint: Joint, shear: JointShear) -> Check:
    """The joint shear at 1.25 f_y against V_n. The column's shear is assumed to rise in step with the bars' force."""
    return SHEAR.check(OVERSTRENGTH * shear.demand / 1e3, shear_strength(joint) / 1e3)


def hoop_check(joint: Joint) -> Check | None:
    """A_sh f_yt of equation (2-21), between the beam's top and bottom bars. None if column bars have no diameter.

    As a yield force it has a value even with no hoops. Assumed: the hoops touch the column bars, whose cover is the
    same all round, and the core reaches to the hoops' centre line; to their inside, if they have no diameter.
    """
    bar = joint.bars("column_bars").diameter
    if bar is None:
        return None
    shell = max(0.0, 2 * joint.column_cover - bar - (joint.bars("hoops").diameter or 0.0))
    width, depth = joint.column_width - shell, joint.column_depth - shell
    if min(width, depth) <= 0:
        return None
    gross_over_core = joint.column_width * joint.column_depth / (width * depth)
    required = max(0.3 * (gross_over_core - 1), 0.09) * joint.g_b * joint.beam_depth * width * joint.fc
    return HOOPS.check(required / 1e3, joint.hoop_yield_force / 1e3)


def _shear_working(s: Sheet, case: Case) -> Sides:
    shear_at_yield_step(s, case)
    s.given("Confinement's factor", "k", confinement_factor(case.joint), "", "(2-20)")
    s.step("Effective area, assumed", "A_j = min(b_c, b_b + D_c)*D_c", "mm²")
    demand = Side("Joint shear, bars past yield", f"V_u = {OVERSTRENGTH}*V_j")
    return demand, Side("Nominal strength", "V_n = k*sqrt(f_c)*A_j")


def shell_steps(s: Sheet, joint: Joint) -> None:
    """What lies between the column's face and its core."""
    s.given("Face to the outer column bars", "c_o", joint.column_cover, "mm")
    s.given("Column bars' diameter", "d_c", joint.bars("column_bars").diameter or 0.0, "mm")
    s.given("Hoops' diameter, or nil if not known", "d_h", joint.bars("hoops").diameter or 0.0, "mm")


def _hoop_working(s: Sheet, case: Case) -> Sides:
    shell_steps(s, case.joint)
    s.step("Concrete outside the core, both sides, assumed", "t = max(0, 2*c_o - d_c - d_h)", "mm")
    factor = "max(0.3*(b_c*D_c/((b_c - t)*(D_c - t)) - 1), 0.09)"
    return Side("Hoop force required", f"T_req = {factor}*g_b*D_b*(b_c - t)*f_c"), HOOPS_PROVIDED


CODE = Code(
    name="aci318-08",
    edition=EDITION,
    checks=checks,
    working={SHEAR.key: _shear_working, HOOPS.key: _hoop_working},
    uncovered=phrase(
        "aci318-08-uncovered", "all that the thesis's summary omits, such as φ, the columns' strength and anchorage"
    ),
    allows_an_offset=(HOOPS.key,),
    by_default=True,
)
