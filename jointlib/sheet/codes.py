"""The sheet's sections on the design codes: each check's demand, its capacity and their ratio."""

from collections.abc import Callable
from itertools import groupby

from ..assessment import Assessment
from ..codes import SOURCES, Check, aci2008, aci2019, aij1999, ec8, nzs1995
from ..mechanics.shear import SHAPE_FACTOR
from . import todays_codes
from .steps import Sheet
from .todays_codes import Sides

_IN_LIBRARY_UNITS = {"kN": 1e3, "kN·m": 1e6, "%": 0.01, "MPa": 1.0, "mm": 1.0}


def checks(s: Sheet, result: Assessment) -> None:
    """Every check of the assessment, in its order, with what it assumes; and those that were not made."""
    for code, group in groupby(result.checks, lambda check: check.code):
        s.section(f"Code checks: {code}")
        own = list(group)
        if code in SOURCES:
            s.remark(SOURCES[code])
        for phrase in dict.fromkeys(phrase for check in own for phrase in check.assumed):
            s.remark(f"Assumed: {phrase}.")
        if code == ec8.EDITION and any(not check.reason for check in own):
            todays_codes.design_values(s, result)
        if code == aci2019.EDITION and aci2019.strong_column_waived(result.joint):
            s.remark("Strong column: the column stops at the joint and is lightly loaded", "waived", "18.7.3.2")
        for check in own:
            _check(s, result, check)


def _check(s: Sheet, result: Assessment, check: Check) -> None:
    name, equation = check.name.capitalize(), check.clause.removeprefix("thesis ")
    if check.demand is None or check.capacity is None:
        s.remark(f"{name}: {check.reason}", check.status, equation)
        return
    work = todays_codes.WORKING.get((check.code, check.name)) or _CHECKS[check.equation]
    sides = work(s, result, check)
    for (what, line), value in zip(sides, (check.demand, check.capacity), strict=True):
        source = {"V_j": "(2-2)", "tau_j": "(2-4)"}.get(line.split()[0], equation)
        write = s.step if " = " in line else s.given
        write(what, line, unit=check.unit, equation=source, value=value * _IN_LIBRARY_UNITS[check.unit])
    if check.ratio is not None:
        demand, capacity = (line.split()[0] for _, line in sides)
        s.step(f"{name}: {check.status}", f"ratio = {demand}/{capacity}", "", "", check.ratio)
    else:
        s.given(f"{name}: {check.status}", "capacity", 0.0, check.unit)


def _shear_at_yield(result: Assessment) -> tuple[str, str]:
    relief = " - 2*SM_bu/(m_c*H)" * (result.joint.columns == 2 or result.direction == "opening")
    return "Joint shear at beam yield", f"V_j = m_b*T_by{relief}"


def _shear_unless_shown(s: Sheet, result: Assessment, check: Check) -> None:
    """V_j, unless an earlier code of the thesis has worked it out."""
    if result.shear and next(other for other in result.checks if other.code not in SOURCES) is check:
        s.step(*_shear_at_yield(result), "kN", "(2-2)", result.shear.demand)


def _aij_shear(s: Sheet, result: Assessment, _: Check) -> Sides:
    joint = result.joint
    top = result.direction == "closing" and joint.beam_top_anchorage_length
    s.step("Effective depth", f"D_j = {'D_c' if joint.beams == 2 else 'l_t' if top else 'l_dh'}", "mm", "(2-1)")
    s.step("Effective width", "b_j = min(b_c, b_b + min(max(b_c - b_b, 0), D_j)/2)", "mm", "(2-1)")
    s.given("Shape factor", "kappa", SHAPE_FACTOR[joint.shape], "", "(2-1)")
    s.given("Transverse beams' factor", "phi", 1.0 if joint.transverse_beams == 2 else 0.85, "", "(2-1)")
    return _shear_at_yield(result), ("Shear strength", "V_ju = kappa*phi*0.8*f_c**0.7*b_j*D_j")


def _aij_bond(s: Sheet, result: Assessment, check: Check) -> Sides:
    def diameter(name: str, field: str, what: str) -> None:
        s.given(f"{what} diameter", name, result.joint.bars(field).diameter or 0.0, "mm")

    if check.name.startswith("column"):
        diameter("d_c", "column_bars", "Column bars'")
        return ("Bond stress", "tau_j = 2*f_yc*d_c/(4*D_b)"), ("Bond strength", "tau_u = 0.7*f_c**(2/3)")
    diameter("d_top", "beam_top_bars", "Top bars'")
    diameter("d_bot", "beam_bottom_bars", "Bottom bars'")
    worst = "max((1 + min(A_bot/A_top, 1))*d_top, (1 + min(A_top/A_bot, 1))*d_bot)"
    return (
        ("Bond stress", f"tau_j = {worst}*f_yb/(4*D_c)"),
        ("Bond strength", "tau_u = max(0, 0.7*(1 + N_c/(b_c*D_c*f_c))*f_c**(2/3))"),
    )


def _aij_hoops(s: Sheet, result: Assessment, _: Check) -> Sides:
    return ("Least hoop ratio", f"p_min = {aij1999.LEAST_HOOP_RATIO}"), ("Hoop ratio", "p_jw = A_h/(b_c*g_b*D_b)")


def _aci_shear(s: Sheet, result: Assessment, check: Check) -> Sides:
    _shear_unless_shown(s, result, check)
    s.given("Confinement's factor", "k", aci2008.confinement_factor(result.joint), "", "(2-20)")
    s.step("Effective area, assumed", "A_j = min(b_c, b_b + D_c)*D_c", "mm²")
    return (
        ("Joint shear, bars past yield", f"V_u = {aci2008.OVERSTRENGTH}*V_j"),
        ("Nominal strength", "V_n = k*sqrt(f_c)*A_j"),
    )


def _aci_hoops(s: Sheet, result: Assessment, _: Check) -> Sides:
    joint = result.joint
    s.given("Face to the outer column bars", "c_o", joint.column_cover, "mm")
    s.given("Column bars' diameter", "d_c", joint.bars("column_bars").diameter or 0.0, "mm")
    s.given("Hoops' diameter, or nil if not known", "d_h", joint.bars("hoops").diameter or 0.0, "mm")
    s.step("Concrete outside the core, both sides, assumed", "t = max(0, 2*c_o - d_c - d_h)", "mm")
    factor = "max(0.3*(b_c*D_c/((b_c - t)*(D_c - t)) - 1), 0.09)"
    return ("Hoop force required", f"T_req = {factor}*g_b*D_b*(b_c - t)*f_c"), ("Provided", "T_hy = A_h*f_yh")


def _nzs_shear(s: Sheet, result: Assessment, check: Check) -> Sides:
    _shear_unless_shown(s, result, check)
    s.step("Joint shear, with an assumed overstrength", f"V_jh = {nzs1995.OVERSTRENGTH}*V_j", "kN")
    return ("Shear stress", "v_jh = V_jh/(min(b_c, b_b + D_c/2)*D_c)"), ("Its limit", "v_max = 0.2*f_c")


def _nzs_hoops(s: Sheet, result: Assessment, _: Check) -> Sides:
    s.step("Axial load ratio", "n = N_c/(b_c*D_c*f_c)")
    steel = "(1.4 - 1.6*n)*max(A_top, A_bot)" if result.joint.beams == 2 else "(0.7 - n)*min(A_top, A_bot)"
    line = f"T_req = max(min(1.2, max(0.8, 6*v_jh/f_c))*{steel}*f_yb, 0.4*V_jh)"
    return ("Hoop force required", line), ("Provided", "T_hy = A_h*f_yh")


def _nzs_vertical(s: Sheet, result: Assessment, _: Check) -> Sides:
    return ("Vertical force required", "T_v = 0.7*R*T_req/(1 + n)"), ("Provided", "T_my = A_m*f_yc")


_CHECKS: dict[str, Callable[[Sheet, Assessment, Check], Sides]] = {
    "2-1": _aij_shear,
    "2-5": _aij_bond,
    "2-8": _aij_hoops,
    "2-20": _aci_shear,
    "2-21": _aci_hoops,
    "2-22": _nzs_shear,
    "2-23": _nzs_hoops,
    "2-24": _nzs_hoops,
    "2-25": _nzs_vertical,
}
