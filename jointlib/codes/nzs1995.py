"""NZS 3101:1995, as thesis 2.5.4 gives it, for a frame that sways in its own plane (C_j = 1).

Every equation is a ratio of stresses or of forces, so it holds in any consistent units. Reinforcement is checked as
a yield force, area times strength, which has a value even for a joint with none.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from ..mechanics.shear import JointShear
from ..model.errors import OutsideTheory
from ..model.joint import Joint
from ..working.steps import Sheet
from .aij1999 import shear_at_yield_step
from .check import Check, Provision, at_least, phrase
from .interface import HOOPS_PROVIDED, NO_SHEAR, Case, Code, Side, Sides

__all__ = ["reinforcement_checks", "required_hoop_force", "required_vertical_force", "shear_check", "shear_stress"]

EDITION = "NZS 3101:1995"
OVERSTRENGTH = 1.25
"""V_jh over the joint shear at beam yield. Assumed to be as in ACI 318-08: the thesis does not give it."""

SHEAR = Provision(EDITION, "joint-shear", "joint shear", "2-22", "MPa", in_thesis=True)
SHEAR_STRESS = SHEAR._replace(name="joint shear stress")
INTERIOR_HOOPS = Provision(EDITION, "hoop-force", "hoop force", "2-23", "kN", in_thesis=True)
EXTERIOR_HOOPS = INTERIOR_HOOPS._replace(equation="2-24")
VERTICAL_BARS = Provision(EDITION, "vertical-bars", "vertical bar force", "2-25", "kN", in_thesis=True)
_NO_VALUE = phrase("nzs1995-no-value", "the thesis's rule has no value for this joint")


def checks(case: Case) -> Iterator[Check]:
    """Asked for by name, every code calls its shear check ``joint shear``."""
    joint, shear = case.joint, case.shear
    if shear is None:
        yield SHEAR.not_checked(NO_SHEAR)
    else:
        stress = shear_check(joint, shear)
        yield replace(stress, name=SHEAR.name) if case.by_name else stress
    made = reinforcement_checks(joint, shear) if shear else ()
    yield from made
    yield from (rule.not_checked(_NO_VALUE) for rule in (_hoop_rule(joint), VERTICAL_BARS)[len(made) :])


def _hoop_rule(joint: Joint) -> Provision:
    return INTERIOR_HOOPS if joint.beams == 2 else EXTERIOR_HOOPS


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
    return SHEAR_STRESS.check(stress, 0.2 * joint.fc)


def reinforcement_checks(joint: Joint, shear: JointShear) -> tuple[Check, ...]:
    """The hoops, then the column's mid bars as vertical reinforcement; as many of the two as have a formula."""
    found = []
    with suppress(OutsideTheory):
        hoops = required_hoop_force(joint, OVERSTRENGTH * shear.demand)
        found.append(_hoop_rule(joint).check(hoops / 1e3, joint.hoop_yield_force / 1e3))
        needed = required_vertical_force(joint, hoops)
        found.append(VERTICAL_BARS.check(needed / 1e3, joint.mid_bar_yield_force / 1e3))
    return tuple(found)


def _shear_working(s: Sheet, case: Case) -> Sides:
    shear_at_yield_step(s, case)
    s.step("Joint shear, with an assumed overstrength", f"V_jh = {OVERSTRENGTH}*V_j", "kN")
    return Side("Shear stress", "v_jh = V_jh/(min(b_c, b_b + D_c/2)*D_c)"), Side("Its limit", "v_max = 0.2*f_c")


def _hoop_working(s: Sheet, case: Case) -> Sides:
    s.step("Axial load ratio", "n = N_c/(b_c*D_c*f_c)")
    steel = "(1.4 - 1.6*n)*max(A_top, A_bot)" if case.joint.beams == 2 else "(0.7 - n)*min(A_top, A_bot)"
    line = f"T_req = max(min(1.2, max(0.8, 6*v_jh/f_c))*{steel}*f_yb, 0.4*V_jh)"
    return Side("Hoop force required", line), HOOPS_PROVIDED


def _vertical_working(s: Sheet, case: Case) -> Sides:
    return Side("Vertical force required", "T_v = 0.7*R*T_req/(1 + n)"), Side("Provided", "T_my = A_m*f_yc")


CODE = Code(
    name="nzs1995",
    edition=EDITION,
    short_name="NZS 1995",
    checks=checks,
    working={SHEAR.key: _shear_working, INTERIOR_HOOPS.key: _hoop_working, VERTICAL_BARS.key: _vertical_working},
    builds_on={INTERIOR_HOOPS.key: (SHEAR.key,), VERTICAL_BARS.key: (SHEAR.key, INTERIOR_HOOPS.key)},
    uncovered=phrase(
        "nzs1995-uncovered", "sway in both planes (C_j), and all that the thesis's summary omits, such as anchorage"
    ),
    by_default=True,
)
