"""The sheet's sections on a knee joint's mechanisms (thesis chapter 5)."""

import math
from typing import NamedTuple

from ..assessment import Assessment
from ..mechanics.result import Resistance
from ..working.steps import Sheet
from .members import blocks, trial
from .ties import other_mechanisms, tie_force


class _Axis(NamedTuple):
    """The symbols of the beam's (horizontal) or the column's (vertical) forces."""

    member: str
    m: str
    x: str
    ties: str
    t: str
    shear: str
    reach: str  # from the tension bars to the end of the other member's bars
    share: str


_BEAM = _Axis("Beam", "b", "x", "Hoops", "h", "V_c", "l_dv - c_b", "cos2")
_COLUMN = _Axis("Column", "c", "y", "Mid bars", "m", "V_b", "l_dh - c_c", "sin2")


def mechanism(s: Sheet, result: Assessment, resistance: Resistance) -> None:
    """The cuts, the reinforcement limit, and the weakest mechanism in full."""
    joint, number = result.joint, resistance.mechanism.split()[-1]
    s.section("limit", "Joint's cuts and reinforcement limit", resistance.values)
    blocks(s, joint)
    if joint.beam_top_anchorage_length is None:
        s.step("Top bars' anchorage", "l_t = l_dh", "mm")
    lengths = {name: s[name] for name in ("l_dh", "l_dv")}
    for bars, (name, length) in zip(("beam's bottom", "column's"), lengths.items(), strict=True):
        if not math.isclose(resistance.values[name], length):
            what = f"The crack is drawn as if the {bars} bars ended at the far bars"
            s.given(what, name, resistance.values[name], "mm", "ours")
    s.step("Face to the beam bars, mean", "c_b = (c_top + c_bot)/2", "mm")
    s.step("Centre to the beam bars", "z_b = g_b*D_b/2", "mm")
    s.step("Centre to the column bars", "z_c = g_c*D_c/2", "mm")
    s.step("Slope of the cut BD", "R_1 = (D_b - c_b)/l_t", "", "(5-1)")
    s.step("Slope of the cut AC", "R_2 = (l_dv - c_b)/(l_dh - c_c)", "", "(5-1)")
    s.step("Inner corner to their crossing, O", "x_h = (R_2*l_dh + c_b)/(R_1 + R_2)", "mm", "(5-2)")
    s.step("O from the centre", "e_x = 1/2 - x_h/D_c", "", "(5-3)")
    s.step("", "e_y = 1/2 - R_1*x_h/D_b", "", "(5-4)")
    opening = result.direction == "opening"
    (_opening_limit if opening else _closing_limit)(s)

    s.section("mechanism", f"Joint in moment: {resistance.mechanism}", resistance.values)
    other_mechanisms(s, result, number)
    trial(s, joint, resistance.moment)
    equation = _opening(s, number) if opening else _closing(s, number, resistance)
    s.step("The trial value again", "SM_j = M_x + M_y", "kN·m", equation, resistance.moment)
    for name, length in lengths.items():
        if not math.isclose(s[name], length):
            s.given("From here on, the bars' own length", name, length, "mm")


def _opening_limit(s: Sheet) -> None:
    s.step("Hoops' share that props the outer corner", "p_h = z_b/(z_b + e_y*D_b + R_2*(1/2 + e_x)*D_c)", "", "(5-8)")
    s.step("Mid bars' share", "p_m = z_c/(z_c + e_x*D_c + (1/2 + e_y)*D_b/R_2)", "", "(5-9)")
    s.step("Beam bars to O", "r_b = z_b - e_y*D_b", "mm")
    s.step("Column bars to O", "r_c = z_c - e_x*D_c", "mm")
    s.step("Inner corner to AC, across", "Dp_c = l_dh + c_b/R_2", "mm", "§5.3")
    s.step("Inner corner to AC, up", "Dp_b = l_dv + c_c*R_2", "mm", "§5.3")
    s.step("Slope of AC", "cos2 = 1/(1 + R_2**2)")
    s.step("", "sin2 = 1 - cos2")
    stretch = "(cos2*beps_y*l_dh/Dp_c + sin2*ceps_y*l_dv/Dp_b)/eps_u"
    s.step("Strut's width as it crushes", f"xi_1 = (1 - c_b/Dp_b - c_c/Dp_c)/(1 + {stretch})", "", "(5-27)")


def _opening(s: Sheet, number: str) -> str:
    equation = {"I": "(5-13)", "II": "(5-40)", "III": "(5-47)"}[number]
    for axis, own_end in ((_BEAM, "II"), (_COLUMN, "III")):
        member, m, x, ties, t, shear, reach, share = axis
        if number == "I":
            line = f"C_u{x} = min(max(0, xi_1)*beta_1*k_c*Dp_{m}*{share}, k_{m}*r_{m})"
            s.step("The most that the strut takes", line, "kN", "(5-28)" if m == "b" else "(5-29)")
            s.step(f"{ties}, as far as they can work", f"T_{t} = min(T_{t}y, (C_u{x} + {shear})/p_{t})", "kN", "ours")
            line = f"T_{m} = min(T_{m}y, C_u{x} - p_{t}*T_{t} + {shear})"
            s.step(f"{member} bars, to their limit", line, "kN", "(5-32)" if m == "b" else "(5-33)")
            s.step("Push in the strut", f"C_1{x} = T_{m} + p_{t}*T_{t} - {shear}", "kN", "(5-5)")
            moment = f"C_1{x}*(r_{m} - C_1{x}/(2*k_{m})) + ({shear} + (1 - 2*p_{t})*T_{t})*z_{m}"
        elif number == own_end:
            push = "C_4x" if m == "b" else "C_5y"
            line = f"T_{t} = min(T_{t}y, max(0, T_{m}y - {shear})/(1 - p_{t}))"
            s.step(f"{ties}, as far as they can work", line, "kN", "ours")
            line = f"T_{m} = min(T_{m}y, k_{m}*({reach}) + (1 - p_{t})*T_{t} + {shear})"
            s.step(f"{member} bars: they yield, or the block reaches them", line, "kN", "ours")
            line = f"{push} = T_{m} - (1 - p_{t})*T_{t} - {shear}"
            s.step(f"Push at the {member.lower()}'s end", line, "kN", "(5-38)" if m == "b" else "(5-46)")
            moment = f"{push}*({reach} - {push}/(2*k_{m})) + ({shear} + 2*(1 - p_{t})*T_{t})*z_{m}"
        else:
            moment = f"({shear} + (1 - 2*p_{t})*T_{t}y)*z_{m}"
        s.step(f"{member}'s part of the moment", f"M_{x} = {moment}", "kN·m", equation)
    return equation


def _closing_limit(s: Sheet) -> None:
    s.step("Slope of BD", "cos = 1/sqrt(1 + R_1**2)")
    s.step("", "sin = R_1*cos")
    s.step("Centre to the bend", "s = l_t - D_c/2", "mm")
    line = "xi_1 = max(0, 1 - (1 - g_b)/((1 + g_b)*beta_1))/(1 + beps_y/eps_u)"
    s.step("Strut's width as it crushes", line, "", "(5-109)")
    s.step("Top bars' reinforcement limit", "T_bb = xi_1*beta_1*k_c*D_b", "kN", "(5-111)")


def _closing(s: Sheet, number: str, resistance: Resistance) -> str:
    values = resistance.values
    tie_force(s, "Hoops", "T_h", values["T_h"], at_yield="T_hy")
    tie_force(s, "Mid bars", "T_m", values["T_m"], at_yield="T_my")
    if number == "III":
        s.step("The bend yields", "T_a = T_by", "kN", "§5.7")
    else:
        bars, name, most = ("top", "T_b", "min(T_by, T_bb)") if number == "I" else ("column's outer", "T_c", "T_cy")
        if values[name] < (min(values["T_by"], values["T_bb"]) if number == "I" else values["T_cy"]):
            s.given(f"Pull in the {bars} bars as the stress block reaches them", name, values[name], "kN", "ours")
        else:
            s.step(f"Pull in the {bars} bars", f"{name} = {most}", "kN")
        s.given("Pull in the bend, by trial, to balance the wedge", "T_a", values["T_a"], "kN")
    s.step("Its horizontal part", "T_ah = T_a*sin", "kN", "(5-56)")
    s.step("Its vertical part", "T_av = T_a*cos", "kN", "(5-56)")
    if number != "III":
        _wedge(s, number)
    for axis, area, bend, ties, moment in (
        (_BEAM, "A_bot", "T_ah", "T_h", "2*T_ah*z_b"),
        (_COLUMN, "A_c", "T_av", "T_m", "T_av*(z_c + s)"),
    ):
        m, x, pull = axis.m, axis.x, f"{bend} + {ties} + {axis.shear}"
        line = f"T_{m}2 = min({area}*f_y{m}, max(-{area}*min(f_y{m}, E_s*eps_u), k_b*c_{m} - ({pull})))"
        s.step(f"{axis.member} bars at the inner corner", line, "kN", "(5-67)" if m == "b" else "(5-68)")
        s.step("Push at that corner", f"C_2{x} = T_{m}2 + {pull}", "kN", "(5-59)")
        line = f"M_{x} = {moment} + ({ties} + {axis.shear})*z_{m} + C_2{x}*(c_{m} - C_2{x}/(2*k_b))"
        s.step(f"{axis.member}'s part of the moment", line, "kN·m", "(5-87)")
    return "(5-87)"


def _wedge(s: Sheet, number: str) -> None:
    """Both sides of the balance that gives T_a."""
    if number == "I":
        s.step("Push on the top wedge", "C_1x = T_b - T_ah", "kN", "(5-57)")
        s.step("", "C_1y = T_m + T_av", "kN", "(5-57)")
        one, other = "C_1x*(z_b + e_y*D_b - C_1x/(2*k_c))", "C_1y*(e_x*D_c + C_1y/(2*k_c)) + T_av*s"
    else:
        s.step("Push on the side wedge", "C_3x = T_h + T_ah", "kN", "(5-58)")
        s.step("", "C_3y = T_c - T_av", "kN", "(5-58)")
        one, other = "C_3y*(z_c + e_x*D_c - C_3y/(2*k_c))", "C_3x*(e_y*D_b + C_3x/(2*k_c)) + T_ah*z_b - T_av*(z_c - s)"
    equation = "(5-64)" if number == "I" else "(5-78)"
    s.step("Moment on the wedge, one way", f"M_w = {one}", "kN·m", equation)
    s.step("Check: the same the other way", f"M_w = {other}", "kN·m", equation, s["M_w"])
