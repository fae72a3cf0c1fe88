"""The 1999 ductility guidelines of the Architectural Institute of Japan, as thesis 2.5.1 gives them.

Equations (2-1) and (2-2) are in ``mechanics.shear``, because the thesis uses them throughout.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from ..mechanics.practical.panel import concrete_modulus
from ..mechanics.shear import SHAPE_FACTOR, JointShear, effective_depth, effective_width, shear_strength
from ..model.errors import JointError, OutsideTheory
from ..model.joint import Joint
from ..model.units import SIZES
from ..working.steps import Sheet
from .check import Check, Provision, at_least, number, phrase, positive
from .interface import BEAM_BARS_UNSIZED, COLUMN_BARS_UNSIZED, NO_SHEAR, Case, Code, Side, Sides
from .stand_in import as_built

__all__ = [
    "bar_size_check",
    "bond_check",
    "bond_strength",
    "bond_stress",
    "cracking_stress",
    "ductility_check",
    "hoop_check",
    "peak_stress",
    "required_margin",
    "shear_backbone",
    "shear_check",
]

EDITION = "AIJ 1999"
LEAST_HOOP_RATIO = 0.003
BOND_RELAXATION = 1.25
"""The factor on τ_u in equation (2-6), where some loss of bond is accepted."""
KGF_PER_CM2 = SIZES["stress"]["kgf/cm²"]
"""In MPa."""

Member = Literal["beam", "column"]
ShearBackbone = tuple[tuple[float, float], ...]
"""The corners after the origin, each as shear strain (rad) and shear stress (MPa)."""

SHEAR = Provision(EDITION, "joint-shear", "joint shear", "2-1", "kN", in_thesis=True)
DUCTILITY = Provision(EDITION, "ductility-margin", "ductility margin", "2-3", "kN", in_thesis=True)
BEAM_BOND = Provision(EDITION, "beam-bar-bond", "beam bar bond", "2-5", "MPa", in_thesis=True)
COLUMN_BOND = Provision(EDITION, "column-bar-bond", "column bar bond", "2-5", "MPa", in_thesis=True)
HOOPS = Provision(EDITION, "hoop-ratio", "hoop ratio", "2-8", "%", in_thesis=True)
_STRAIGHT = phrase("aij1999-straight", "D_j is the straight bars' length in the joint, as it would be for hooks")


def checks(case: Case) -> Iterator[Check]:
    """The column bars' bond is checked only where the columns would hinge."""
    joint = case.joint
    shear = shear_check(case.shear) if case.shear else SHEAR.not_checked(NO_SHEAR)
    straight = case.shear and joint.beams == 1 and as_built(joint).anchorage == "straight"
    yield replace(shear, assumed=(_STRAIGHT,)) if straight else shear
    if joint.beams == 2:
        yield bond_check(joint, "beam") or BEAM_BOND.not_checked(BEAM_BARS_UNSIZED)
    if joint.columns == 2 and case.columns_hinge:
        yield bond_check(joint, "column") or COLUMN_BOND.not_checked(COLUMN_BARS_UNSIZED)
    yield hoop_check(joint)


def shear_check(shear: JointShear) -> Check:
    """V_j of equation (2-2) against V_ju of equation (2-1)."""
    return SHEAR.check(shear.demand / 1e3, shear.strength / 1e3)


def required_margin(ductility: float, hoop_ratio: float) -> float:
    """α of equation (2-3): the shear margin that a ductility factor μ needs. ``hoop_ratio`` is p_jw as a fraction.

    The formula itself takes per cent: its divisor is then exactly 1 at the least hoop ratio, 0.3 %.
    """
    divisor = 0.4 * 100 * at_least(0, "hoop_ratio", hoop_ratio) + 0.88
    return max(1.0, (2.4 + at_least(1, "ductility", ductility) / divisor) / 4.6)


def ductility_check(joint: Joint, shear: JointShear, ductility: float) -> Check:
    """α V_j against V_ju, for the ductility factor asked of the frame."""
    demand = required_margin(ductility, joint.hoop_ratio) * shear.demand
    return DUCTILITY.check(demand / 1e3, shear.strength / 1e3)


def bond_stress(bar_strength: float, diameter: float, length: float, gamma: float) -> float:
    """τ_j of equation (2-4), MPa, on a bar that passes through ``length`` mm of joint.

    ``bar_strength`` is σ_yu in MPa, and ``gamma`` the compression steel over the tension steel, counted up to 1.
    """
    change = (1 + min(at_least(0, "gamma", gamma), 1.0)) * positive("bar_strength", bar_strength)
    return change * positive("diameter", diameter) / (4 * positive("length", length))


def bond_strength(fc: float, axial_stress: float = 0.0) -> float:
    """τ_u of equation (2-5), with all three in MPa. ``axial_stress`` is compression across the bar."""
    clamping = 1 + number("axial_stress", axial_stress) / positive("fc", fc)
    return max(0.0, 0.7 * clamping * math.cbrt(fc) ** 2)


def bond_check(joint: Joint, member: Member = "beam", relaxed: bool = False) -> Check | None:
    """τ_j against τ_u, or against 1.25 τ_u if ``relaxed`` (2-6), for the worst of a member's bars.

    None if the bars end in the joint or have no diameter. The joint's yield strength is assumed to be σ_yu.
    """
    bars = _through_bars(joint, member)
    if not bars:
        return None
    fy, length = _strength_and_length(joint, member)
    stress = max(bond_stress(fy, diameter, length, gamma) for diameter, gamma in bars)
    strength = bond_strength(joint.fc, joint.axial_ratio * joint.fc if member == "beam" else 0.0)
    rule = BEAM_BOND if member == "beam" else COLUMN_BOND
    if relaxed:
        return rule._replace(name=f"{rule.name}, relaxed", equation="2-6").check(stress, BOND_RELAXATION * strength)
    return rule.check(stress, strength)


def bar_size_check(joint: Joint, mu_i: float, member: Member = "beam") -> Check | None:
    """The largest bar against the limit (2-7) that goes with the relaxed bond check. The thesis gives no μ_i.

    ``mu_i`` is for stresses in MPa. None if the bars end in the joint or have no diameter.
    """
    bars = _through_bars(joint, member)
    fy, length = _strength_and_length(joint, member)
    limit = positive("mu_i", mu_i) * math.cbrt(joint.fc) ** 2 / fy * length
    rule = Provision(EDITION, f"{member}-bar-size", f"{member} bar diameter", "2-7", "mm", in_thesis=True)
    return rule.check(max(bars)[0], limit) if bars else None


def hoop_check(joint: Joint) -> Check:
    """The least hoop ratio against p_jw of equation (2-8)."""
    return HOOPS.check(100 * LEAST_HOOP_RATIO, 100 * joint.hoop_ratio)


def _through_bars(joint: Joint, member: Member) -> list[tuple[float, float]]:
    """The diameter and γ of each group of the member's bars that passes through; none unless all are known."""
    if member not in ("beam", "column"):
        raise JointError("member", member, "must be beam or column")
    if member == "column":
        diameter = joint.bars("column_bars").diameter
        return [(diameter, 1.0)] if diameter and joint.columns == 2 else []
    top, bottom = joint.bars("beam_top_bars"), joint.bars("beam_bottom_bars")
    if joint.beams == 2 and (upper := top.diameter) and (lower := bottom.diameter):
        gamma = bottom.area / top.area
        return [(upper, gamma), (lower, 1 / gamma)]
    return []


def _strength_and_length(joint: Joint, member: Member) -> tuple[float, float]:
    return (joint.beam_fy, joint.column_depth) if member == "beam" else (joint.column_fy, joint.beam_depth)


def peak_stress(joint: Joint) -> float:
    """κ φ F_j, MPa: the strength of equation (2-1) over the area b_j D_j."""
    return shear_strength(joint) / (effective_width(joint) * effective_depth(joint))


def cracking_stress(joint: Joint, tensile_factor: float = 0.47) -> float:
    """τ_cr of equation (2-9), MPa; nil if axial tension alone cracks the joint.

    f_t is the joint's own, or else ``tensile_factor`` √f_c in MPa.
    """
    f_t = joint.tensile_strength or positive("tensile_factor", tensile_factor) * math.sqrt(joint.fc)
    return math.sqrt(f_t * max(0.0, f_t + joint.axial_ratio * joint.fc))


def shear_modulus(joint: Joint) -> float:
    """G_1 of equation (2-10), MPa. We read the formula for Poisson's ratio in kgf/cm², like its neighbour (2-11)."""
    return concrete_modulus(joint) / (2 * (1 + 4e-5 * joint.fc / KGF_PER_CM2 + 0.169))


def cracked_modulus(factor: float = 1.0) -> float:
    """G_2 of equation (2-11), MPa. ``factor`` is K_0 K_1 K_2 K_3, which the thesis does not give; 1 is assumed."""
    return 16260 * KGF_PER_CM2 * positive("factor", factor)


def shear_backbone(joint: Joint, factor: float = 1.0) -> ShearBackbone:
    """Figure 2-15: cracking, then the shear strength at the slope ``cracked_modulus(factor)``. No fall is given."""
    crack, peak = cracking_stress(joint), peak_stress(joint)
    if crack >= peak:
        rule = f"By {EDITION} this joint reaches its shear strength before it cracks, so it has no shear backbone."
        raise OutsideTheory("axial_load", joint.axial_load, rule)
    strain = crack / shear_modulus(joint)
    return (strain, crack), (strain + (peak - crack) / cracked_modulus(factor), peak)


def _shear_at_yield(case: Case) -> Side:
    relief = " - 2*SM_bu/(m_c*H)" * (case.joint.columns == 2 or case.direction == "opening")
    return Side("Joint shear at beam yield", f"V_j = m_b*T_by{relief}", "(2-2)")


def shear_at_yield_step(s: Sheet, case: Case) -> None:
    """V_j of equation (2-2), which the thesis's other editions share, unless the sheet has it already."""
    if case.shear and "V_j" not in s:
        what, line, equation = _shear_at_yield(case)
        s.step(what, line, "kN", equation, case.shear.demand)


def _shear_working(s: Sheet, case: Case) -> Sides:
    joint = case.joint
    top = case.direction == "closing" and joint.beam_top_anchorage_length
    s.step("Effective depth", f"D_j = {'D_c' if joint.beams == 2 else 'l_t' if top else 'l_dh'}", "mm", "(2-1)")
    width = "min(b_c, b_b + min(max(b_c - b_b, 0), D_j)/2)"
    if joint.eccentricity:
        s.step("Beam's side to the column's, nearer; negative if it overhangs", "b_1 = (b_c - b_b)/2 - e_b", "mm")
        s.step("And further", "b_2 = (b_c - b_b)/2 + e_b", "mm")
        width = "b_b + min(b_1, b_1/2, D_j/4) + min(b_2, b_2/2, D_j/4)"
    s.step("Effective width", f"b_j = {width}", "mm", "(2-1)")
    s.given("Shape factor", "kappa", SHAPE_FACTOR[joint.shape], "", "(2-1)")
    s.given("Transverse beams' factor", "phi", 1.0 if joint.transverse_beams == 2 else 0.85, "", "(2-1)")
    return _shear_at_yield(case), Side("Shear strength", "V_ju = kappa*phi*0.8*f_c**0.7*b_j*D_j")


def _beam_bond_working(s: Sheet, case: Case) -> Sides:
    s.given("Top bars' diameter", "d_top", case.joint.bars("beam_top_bars").diameter or 0.0, "mm")
    s.given("Bottom bars' diameter", "d_bot", case.joint.bars("beam_bottom_bars").diameter or 0.0, "mm")
    worst = "max((1 + min(A_bot/A_top, 1))*d_top, (1 + min(A_top/A_bot, 1))*d_bot)"
    return (
        Side("Bond stress", f"tau_j = {worst}*f_yb/(4*D_c)", "(2-4)"),
        Side("Bond strength", "tau_u = max(0, 0.7*(1 + N_c/(b_c*D_c*f_c))*f_c**(2/3))"),
    )


def _column_bond_working(s: Sheet, case: Case) -> Sides:
    s.given("Column bars' diameter", "d_c", case.joint.bars("column_bars").diameter or 0.0, "mm")
    return Side("Bond stress", "tau_j = 2*f_yc*d_c/(4*D_b)", "(2-4)"), Side("Bond strength", "tau_u = 0.7*f_c**(2/3)")


def _hoop_working(s: Sheet, case: Case) -> Sides:
    return Side("Least hoop ratio", f"p_min = {LEAST_HOOP_RATIO}"), Side("Hoop ratio", "p_jw = A_h/(b_c*g_b*D_b)")


CODE = Code(
    name="aij1999",
    edition=EDITION,
    checks=checks,
    working={
        SHEAR.key: _shear_working,
        BEAM_BOND.key: _beam_bond_working,
        COLUMN_BOND.key: _column_bond_working,
        HOOPS.key: _hoop_working,
    },
    uncovered=phrase(
        "aij1999-uncovered",
        "the shear margin for the frame's ductility (2-3), and all that the thesis's summary omits, such as anchorage",
    ),
    allows_an_offset=(SHEAR.key, BEAM_BOND.key, COLUMN_BOND.key, HOOPS.key),
    by_default=True,
)
