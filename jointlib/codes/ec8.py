"""EN 1998-1:2004 for the joints of frames of ductility class high, in N, mm and MPa, from secondary sources.

The joint's ``fc`` is read as f_ck, its yield strengths as f_yk, and its ``tensile_strength`` as f_ctm.
"""

import math
from collections.abc import Iterator
from functools import reduce
from typing import NamedTuple

from ..model.joint import Direction, Joint
from ..model.notices import Kind, Notice
from ..model.section import beta_1
from ..working.sections import Materials
from ..working.steps import Sheet
from . import flexure
from .check import Check, Provision, phrase, where
from .interface import SECOND_HAND, Case, Code, Side, Sides

EDITION = "Eurocode 8"
GAMMA_C, GAMMA_S = 1.5, 1.15
"""The partial factors that are assumed for a joint that has none of its own."""
GAMMA_RD = 1.2
"""The overstrength of the beam bars, 5.5.2.3."""
STRONG_COLUMN = 1.3

SHEAR = Provision(EDITION, "joint-shear", "joint shear", "(5.33)", "kN")
COLUMNS = Provision(EDITION, "strong-column", "strong column", "(4.29)", "kN·m")
BAR_SIZE = Provision(EDITION, "beam-bar-size", "bar size", "5.6.2.2", "mm")
HOOPS = Provision(EDITION, "hoop-force", "hoop force", "(5.36)", "kN")
ANCHORAGE = Provision(EDITION, "anchorage", "anchorage", "", "mm")
VERTICAL_BARS = Provision(EDITION, "vertical-bars", "vertical bars", "(5.37)", "kN")

_NO_RULE = phrase("ec8-no-rule", "our sources give no rule")
_NO_ROOF_RULE = phrase("ec8-no-roof-rule", "our sources give no rule for a joint at the roof")
_TOO_SHORT = phrase("ec8-no-shear", "the column's shear is so large that the rule gives no joint shear")
_OVERLOADED = phrase("ec8-no-hoop-force", "the rule has no value under this much axial load")
_GIVE = Kind("ec8-input-missing", "note", "give {what}")
_AND = Kind("ec8-inputs-missing", "note", "{first} and {second}")
_SIZES = phrase("ec8-bar-sizes", "the beam's bars by size")
_F_CTM = phrase("ec8-f-ctm", "{name[tensile_strength]} (f_ctm)")
_DUCTILITY = phrase("ec8-ductility", "{name[ec8_ductility]}")
_USUAL_GAMMA_C = phrase("ec8-gamma-c", "f_cd = {name[fc]} / {factor} ({name[ec8_gamma_c]})", factor=GAMMA_C)
_USUAL_GAMMA_S = phrase("ec8-gamma-s", "f_yd = f_y / {factor} ({name[ec8_gamma_s]})", factor=GAMMA_S)
_STRESS_BLOCK = phrase("ec8-stress-block", "design moments come from the book's stress block, at f_cd and f_yd")
_USUAL_V_C = phrase("ec8-column-shear", "V_C goes with the beams' design moments ({name[ec8_column_shear]})")
_BOTTOM_BARS = phrase("ec8-bottom-bars", "the heavier bottom bars stand in for the top bars")
_TENSION = phrase("ec8-tension", "axial tension does not strengthen the strut")
_SAME_LOAD = phrase("ec8-lower-column", "the column below carries the same axial load")
_ONE_HOOP_RULE = phrase("ec8-fctd", "the hoops follow (5.36), though (5.35) may ask for fewer ({name[ec8_fctd]})")
_NO_WIDTH = phrase("ec8-offset-hoops", "the hoops follow (5.36), since (5.35) needs a width for the offset beam")
_DESIGN_BEAM = Materials("f_cd", "f_yd", "beta_d")


class Design(NamedTuple):
    """A joint's design values. Stresses are in MPa, and lengths in mm."""

    gamma_c: float
    gamma_s: float
    f_cd: float
    f_yd: float
    nu_d: float
    """The axial load over A_c f_cd."""
    b_j: float
    """The effective width, (5.34)."""
    h_jc: float
    """Between the column's outermost bars."""
    h_jw: float
    """Between the beam's outermost bars."""


def design(joint: Joint) -> Design:
    """The values that every provision starts from."""
    gamma_c, gamma_s = joint.ec8_gamma_c or GAMMA_C, joint.ec8_gamma_s or GAMMA_S
    narrower, wider = sorted((joint.beam_width, joint.column_width))
    return Design(
        gamma_c=gamma_c,
        gamma_s=gamma_s,
        f_cd=joint.fc / gamma_c,
        f_yd=joint.beam_fy / gamma_s,
        nu_d=joint.axial_ratio * gamma_c,
        b_j=min(wider, narrower + joint.column_depth / 2),
        h_jc=joint.column_depth - 2 * joint.column_cover,
        h_jw=joint.beam_depth - 2 * joint.beam_cover,
    )


def checks(case: Case) -> Iterator[Check]:
    """Every provision that applies to the joint."""
    joint, direction = case.joint, case.direction
    if joint.columns == 2:
        yield shear_check(joint, direction)
        yield strong_column_check(joint, direction)
        yield bar_size_check(joint)
        yield hoop_check(joint, direction)
    else:
        yield from (rule.not_checked(_NO_ROOF_RULE) for rule in (SHEAR, COLUMNS, BAR_SIZE, HOOPS))
    if joint.shape != "interior":
        yield ANCHORAGE.not_checked(_NO_RULE)
    yield VERTICAL_BARS.not_checked(_NO_RULE)


def _assumed(joint: Joint, *more: tuple[object, Notice]) -> tuple[Notice, ...]:
    return where((joint.ec8_gamma_c is None, _USUAL_GAMMA_C), (joint.ec8_gamma_s is None, _USUAL_GAMMA_S), *more)


def beam_strength(joint: Joint, direction: Direction) -> float:
    """ΣM_Rb at the faces, N·mm."""
    values = design(joint)
    return flexure.beam_strength(joint, direction, concrete=1 / values.gamma_c, steel=1 / values.gamma_s)


def column_strength(joint: Joint) -> float:
    """ΣM_Rc at the faces, N·mm."""
    values = design(joint)
    return flexure.column_strength(joint, concrete=1 / values.gamma_c, steel=1 / values.gamma_s)


def bottom_bars_govern(joint: Joint, direction: Direction) -> bool:
    """Whether an exterior joint is pulled by bottom bars that outweigh the top bars, which alone the code counts."""
    heavier = joint.bars("beam_bottom_bars").area > joint.bars("beam_top_bars").area
    return joint.beams == 1 and direction == "negative" and heavier


def _shear_sway(joint: Joint, direction: Direction) -> Direction:
    return direction if joint.beams == 2 or bottom_bars_govern(joint, direction) else "positive"


def shear_demand(joint: Joint, direction: Direction) -> float:
    """V_jhd of 5.5.2.3, N. An exterior joint is taken with its top bars in tension, unless the others are worse."""
    pulled = _shear_sway(joint, direction)
    relief = joint.ec8_column_shear
    if relief is None:
        values = design(joint)
        relief = flexure.column_shear(joint, pulled, concrete=1 / values.gamma_c, steel=1 / values.gamma_s)
    return GAMMA_RD * joint.beams * joint.beam_tension_area(pulled) * design(joint).f_yd - relief


def _demand_assumed(joint: Joint, direction: Direction) -> tuple[tuple[bool, Notice], ...]:
    worked = joint.ec8_column_shear is None
    return (worked, _USUAL_V_C), (worked, _STRESS_BLOCK), (bottom_bars_govern(joint, direction), _BOTTOM_BARS)


def strut_strength(joint: Joint) -> float:
    """The limit (5.33), N; nil once the axial load alone uses up the strut. Axial tension earns nothing."""
    values, eta = design(joint), 0.6 * (1 - joint.fc / 250)
    stress = values.f_cd * math.sqrt(max(0.0, eta * (eta - max(values.nu_d, 0.0))))
    return (1.0 if joint.beams == 2 else 0.8) * stress * values.b_j * values.h_jc


def shear_check(joint: Joint, direction: Direction) -> Check:
    """V_jhd against the strength of the diagonal strut."""
    if (demand := shear_demand(joint, direction)) <= 0:
        return SHEAR.not_checked(_TOO_SHORT)
    assumed = _assumed(joint, *_demand_assumed(joint, direction), (joint.axial_load < 0, _TENSION))
    return SHEAR.check(demand / 1e3, strut_strength(joint) / 1e3, assumed)


def strong_column_check(joint: Joint, direction: Direction) -> Check:
    """1.3 ΣM_Rb against ΣM_Rc, (4.29)."""
    demand, capacity = STRONG_COLUMN * beam_strength(joint, direction), column_strength(joint)
    assumed = (*_assumed(joint), _STRESS_BLOCK, *flexure.assumed(joint))
    return COLUMNS.check(demand / 1e6, capacity / 1e6, assumed)


def _bar_limit_divisor(joint: Joint, pulled: str) -> float:
    """1 + 0.75 ρ'/ρ_max of 5.6.2.2, with the bars of the field ``pulled`` in tension; 1 for an exterior joint."""
    if joint.beams == 1 or joint.ec8_ductility is None:
        return 1.0
    values, pushed = design(joint), "beam_bottom_bars" if pulled == "beam_top_bars" else "beam_top_bars"
    compression = joint.bars(pushed).area / (joint.beam_width * (joint.beam_depth - joint.inset(pulled)))
    yield_strain = values.f_yd / joint.steel_modulus
    most = compression + 0.0018 * values.f_cd / (joint.ec8_ductility * yield_strain * values.f_yd)
    return 1 + 0.75 * compression / most


def worst_bonded_bars(joint: Joint) -> str:
    """The field of the beam's bars that come nearest to their limit of size."""
    fields = ("beam_top_bars", "beam_bottom_bars")
    return max(fields, key=lambda field: (joint.bars(field).diameter or 0.0) * _bar_limit_divisor(joint, field))


def bar_size_check(joint: Joint) -> Check:
    """The beam bars' diameter against the largest that bond allows, 5.6.2.2."""
    sized = joint.bars("beam_top_bars").diameter and joint.bars("beam_bottom_bars").diameter
    lacks_ductility = joint.beams == 2 and joint.ec8_ductility is None
    missing = where((not sized, _SIZES), (joint.tensile_strength is None, _F_CTM), (lacks_ductility, _DUCTILITY))
    if missing or joint.tensile_strength is None:
        return BAR_SIZE.not_checked(_GIVE(what=reduce(lambda first, then: _AND(first=first, second=then), missing)))
    values, field = design(joint), worst_bonded_bars(joint)
    ratio = 7.5 * joint.tensile_strength * max(0.0, 1 + 0.8 * values.nu_d) / (GAMMA_RD * values.f_yd)
    limit = ratio * joint.column_depth / _bar_limit_divisor(joint, field)
    return BAR_SIZE.check(joint.bars(field).diameter, limit, _assumed(joint))


def hoops_against_cracking(joint: Joint, direction: Direction) -> float | None:
    """A_sh f_ywd of (5.35), N, which keeps the diagonal tension to f_ctd; None without f_ctd, or with no answer."""
    values, f_ctd, demand = design(joint), joint.ec8_fctd, shear_demand(joint, direction)
    if f_ctd is None or joint.eccentricity or demand <= 0 or (clamping := f_ctd + values.nu_d * values.f_cd) <= 0:
        return None
    stress = demand / (values.b_j * values.h_jc)
    return max(0.0, stress**2 / clamping - f_ctd) * values.b_j * values.h_jw


def hoops_after_cracking(joint: Joint) -> float:
    """A_sh f_ywd of (5.36), N, which holds the cracked joint together."""
    values = design(joint)
    steel = joint.bars("beam_bottom_bars").area + (joint.bars("beam_top_bars").area if joint.beams == 2 else 0.0)
    return GAMMA_RD * steel * values.f_yd * (1 - 0.8 * values.nu_d)


def hoop_check(joint: Joint, direction: Direction) -> Check:
    """The hoops' design force against the lesser of (5.35) and (5.36), since either is enough."""
    values, cracking, cracked = design(joint), hoops_against_cracking(joint, direction), hoops_after_cracking(joint)
    if cracked <= 0:
        return HOOPS.not_checked(_OVERLOADED)
    provided = joint.hoop_yield_force / values.gamma_s / 1e3
    if cracking is not None and cracking < cracked:
        assumed = _assumed(joint, *_demand_assumed(joint, direction))
        return HOOPS._replace(equation="(5.35)").check(cracking / 1e3, provided, assumed)
    one_rule = (True, _NO_WIDTH) if joint.eccentricity else (joint.ec8_fctd is None, _ONE_HOOP_RULE)
    assumed = _assumed(joint, (joint.beams == 1, _SAME_LOAD), one_rule)
    return HOOPS.check(cracked / 1e3, provided, assumed)


def _design_steps(s: Sheet, case: Case) -> None:
    joint, values = case.joint, design(case.joint)
    if joint.columns == 1:
        return
    s.given("Partial factor for concrete" + ", assumed" * (joint.ec8_gamma_c is None), "gamma_c", values.gamma_c)
    s.given("Partial factor for steel" + ", assumed" * (joint.ec8_gamma_s is None), "gamma_s", values.gamma_s)
    s.given("Overstrength of the beam bars", "gamma_Rd", GAMMA_RD, "", "5.5.2.3")
    s.step("Concrete's design strength", "f_cd = f_c/gamma_c", "MPa", "", values.f_cd)
    s.step("Beam bars' design strength", "f_yd = f_yb/gamma_s", "MPa", "", values.f_yd)
    block = "beta_d = min(0.85, max(0.65, 0.85 - 0.05*(f_cd - 28)/7))"
    s.step("Stress block's depth at that strength", block, "", "ours", beta_1(values.f_cd))
    s.step("Normalised axial load", "nu_d = N_c/(b_c*D_c*f_cd)", "", "", values.nu_d)
    what = "Effective width" + ", were the beam centred" * bool(joint.eccentricity)
    s.step(what, "b_j = min(max(b_c, b_b), min(b_c, b_b) + D_c/2)", "mm", "(5.34)", values.b_j)
    s.given("Between the column's outermost bars", "h_jc", values.h_jc, "mm")
    s.given("Between the beam's outermost bars", "h_jw", values.h_jw, "mm")


def _shear_working(s: Sheet, case: Case) -> Sides:
    joint = case.joint
    bottom = bottom_bars_govern(joint, case.direction)
    if joint.ec8_column_shear is None:
        shear = flexure.beam_steps(s, joint, _shear_sway(joint, case.direction), "SM_Rb", _DESIGN_BEAM)
        s.step("Column shear that goes with them, assumed", f"V_C = {shear}", "kN")
    else:
        s.given("Shear in the column above", "V_C", joint.ec8_column_shear, "kN")
    s.step("Strength left in cracked concrete", "eta = 0.6*(1 - f_c/250)", "", "(5.33)")
    steel = "(A_top + A_bot)" if joint.beams == 2 else "A_bot" if bottom else "A_top"
    strut = "V_Rd = " + "0.8*" * (joint.beams == 1) + "f_cd*sqrt(max(0, eta*(eta - max(nu_d, 0))))*b_j*h_jc"
    return Side("Joint shear", f"V_jhd = gamma_Rd*{steel}*f_yd - V_C", "5.5.2.3"), Side("Strut's strength", strut)


def _strong_column_working(s: Sheet, case: Case) -> Sides:
    joint, direction = case.joint, case.direction
    if not (_shear_sway(joint, direction) == direction and "SM_Rb" in s):  # the shear check may have worked it out
        flexure.beam_steps(s, joint, direction, "SM_Rb", _DESIGN_BEAM)
    s.step("Column bars' design strength", "f_ycd = f_yc/gamma_s", "MPa")
    columns = flexure.column_steps(s, joint, "SM_Rc", _DESIGN_BEAM._replace(steel="f_ycd"))
    return Side("Column strength required", f"SM_req = {STRONG_COLUMN}*SM_Rb"), Side("Columns at the faces", columns)


def _bar_size_working(s: Sheet, case: Case) -> Sides:
    joint = case.joint
    top = worst_bonded_bars(joint) == "beam_top_bars"
    s.given("Concrete's mean tensile strength", "f_ctm", joint.tensile_strength or 0.0, "MPa")
    line = "d_max = 7.5*f_ctm*max(0, 1 + 0.8*nu_d)*D_c/(gamma_Rd*f_yd)"
    if joint.beams == 2:
        s.given("Curvature ductility", "mu", joint.ec8_ductility or 0.0)
        ratio = "rhop = A_bot/(b_b*(D_b - c_top))" if top else "rhop = A_top/(b_b*(D_b - c_bot))"
        s.step("Compression steel ratio", ratio)
        s.step("Most tension steel allowed", "rho_max = rhop + 0.0018*f_cd*E_s/(mu*f_yd**2)", "", "5.6.2.2")
        line += "/(1 + 0.75*rhop/rho_max)"
    return Side(f"Diameter of the {'top' if top else 'bottom'} bars", "d_bL"), Side("Largest allowed", line)


def _hoop_working(s: Sheet, case: Case) -> Sides:
    joint = case.joint
    steel = "(A_top + A_bot)" if joint.beams == 2 else "A_bot"
    line = f"gamma_Rd*{steel}*f_yd*(1 - 0.8*nu_d)"
    if (cracking := hoops_against_cracking(joint, case.direction)) is not None:
        if "V_jhd" not in s:  # the shear check was at its worst in another case
            demand, _ = _shear_working(s, case)
            s.step(demand.what, demand.line, "kN", demand.equation)
        s.given("Concrete's design tensile strength", "f_ctd", joint.ec8_fctd or 0.0, "MPa")
        tension = "T_1 = max(0, (V_jhd/(b_j*h_jc))**2/(f_ctd + nu_d*f_cd) - f_ctd)*b_j*h_jw"
        s.step("Hoop force that prevents cracking", tension, "kN", "(5.35)", cracking)
        s.step("Hoop force that holds a cracked joint", f"T_2 = {line}", "kN", "(5.36)")
        line = "min(T_1, T_2)"
    return Side("Hoop force required", f"T_req = {line}"), Side("Provided", "T_hd = A_h*f_yh/gamma_s")


CODE = Code(
    name="ec8",
    edition=EDITION,
    checks=checks,
    opening=_design_steps,
    working={
        SHEAR.key: _shear_working,
        COLUMNS.key: _strong_column_working,
        BAR_SIZE.key: _bar_size_working,
        HOOPS.key: _hoop_working,
    },
    allows_an_offset=(COLUMNS.key, BAR_SIZE.key, HOOPS.key),
    source=SECOND_HAND(code=EDITION, scope="EN 1998-1:2004, ductility class high"),
    uncovered=phrase("ec8-uncovered", "the hoops' spacing and details, and sway across the frame"),
)
