"""The working of the checks of ACI 318-19 and Eurocode 8, up to each one's demand and capacity."""

from collections.abc import Callable

from ..assessment import Assessment
from ..codes import Check, aci2019, ec8
from ..model.section import beta_1
from . import code_flexure
from .members import Materials
from .steps import Sheet

Sides = tuple[tuple[str, str], tuple[str, str]]
"""The demand and the capacity, each as its description and its line; a symbol alone has no formula."""

_COLUMN_SHEAR = "*L/((L - D_c)*H)"
_DESIGN_BEAM = Materials("f_cd", "f_yd", "beta_d")


def _aci_shear(s: Sheet, result: Assessment, _: Check) -> Sides:
    joint, relief = result.joint, ""
    if joint.columns == 2:
        s.step("Beam bars' probable stress", f"f_pr = {aci2019.OVERSTRENGTH}*f_yb", "MPa", "18.8.2.1")
        code_flexure.beams(s, joint, result.direction, "SM_pr", Materials("f_c", "f_pr", "beta_1"))
        s.step("Column shear that goes with them", f"V_col = SM_pr{_COLUMN_SHEAR}", "kN", "18.8.4.1")
        relief = " - V_col"
    what = f"Coefficient: {joint.shape}, {'confined' if aci2019.confined(joint) else 'not confined'}"
    s.given(what, "k", aci2019.coefficient(joint), "", "18.8.4.3")
    s.step("Effective area", "A_j = min(b_c, b_b + D_c)*D_c", "mm²", "15.4.2.4")
    s.step("Nominal strength", f"V_n = {aci2019.ROOT_PSI}*k*sqrt(f_c)*A_j", "kN", "18.8.4.3")
    s.given("Strength reduction factor", "phi", aci2019.PHI, "", "21.2.4.4")
    return (
        ("Joint shear, bars past yield", f"V_u = {aci2019.OVERSTRENGTH}*m_b*T_by{relief}"),
        ("Design strength", "V_d = phi*V_n"),
    )


def _aci_strong_column(s: Sheet, result: Assessment, _: Check) -> Sides:
    joint = result.joint
    if joint.shape == "knee":  # above, each of its members carries the other's shear
        code_flexure.beams(s, joint, result.direction, "SM_nb", Materials("f_c", "f_yb", "beta_1"))
        moment = code_flexure.column(s, joint, Materials("f_c", "f_yc", "beta_1"))
        columns = f"SM_nc = {moment}" if moment else "SM_nc"
    else:
        s.step("Beams, back at the faces", "SM_nb = SM_bu*(L - D_c)/L", "kN·m")
        columns = "SM_nc = SM_cu*(H - D_b)/H"
    return (
        ("Column strength required", f"SM_req = {aci2019.STRONG_COLUMN}*SM_nb"),
        ("Columns at the faces, under their axial load", columns),
    )


def _aci_depth(s: Sheet, result: Assessment, _: Check) -> Sides:
    return ("Joint depth required by the beam", "h_req = D_b/2"), ("Provided", "h_c = D_c")


def _aci_bar_size(s: Sheet, result: Assessment, _: Check) -> Sides:
    joint = result.joint
    s.given("Largest beam bar", "d_b", aci2019.largest_bar(joint, "beam_top_bars", "beam_bottom_bars") or 0.0, "mm")
    line = f"h_req = {aci2019.diameters_of_depth(joint.beam_fy)}*d_b"
    return ("Joint depth required by the bars", line), ("Provided", "h_c = D_c")


def _aci_hook(s: Sheet, result: Assessment, check: Check) -> Sides:
    member = check.name.split()[0]
    diameter, _ = aci2019.hooked_bars(result.joint, member) or (0.0, 0.0)
    s.given(f"Diameter of the {member}'s worst anchored bars", "d_b", diameter, "mm")
    line = f"l_req = max(f_y{member[0]}*d_b/(5.4*sqrt(f_c)), 8*d_b, 150)"
    return ("Length that a hook needs", line), ("Provided", "l_a")


def _aci_hoops(s: Sheet, result: Assessment, _: Check) -> Sides:
    joint = result.joint
    s.given("Face to the outer column bars", "c_o", joint.column_cover, "mm")
    s.given("Column bars' diameter", "d_c", joint.bars("column_bars").diameter or 0.0, "mm")
    s.given("Hoops' diameter, or nil if not known", "d_h", joint.bars("hoops").diameter or 0.0, "mm")
    s.step("Concrete outside the hoops, both sides", "t = max(0, 2*c_o - d_c - 2*d_h)", "mm")
    s.step("Area of the core", "A_ch = (b_c - t)*(D_c - t)", "mm²")
    if joint.hoop_spacing is None:
        s.step("Height that the hoops serve", "h_s = g_b*D_b", "mm")
    else:
        s.given("Hoop spacing", "s", joint.hoop_spacing, "mm")
        s.given("Sets of hoops", "n_s", aci2019.hoop_sets(joint) or 0.0)
        s.step("Height that the hoops serve", "h_s = max(n_s*s, g_b*D_b - s)", "mm")
    s.given("Share needed: half with wide beams all round", "k_w", aci2019.hoop_share(joint), "", "18.8.3")
    line = "T_req = k_w*max(0.3*(b_c*D_c/A_ch - 1), 0.09)*f_c*(b_c - t)*h_s"
    return ("Hoop force required", line), ("Provided", "T_hy = A_h*f_yh")


def _aci_heavy_load(s: Sheet, result: Assessment, _: Check) -> Sides:
    s.given("Supported column bars", "n_l", result.joint.aci_supported_bars or 0.0)
    s.step("Concrete strength factor", "k_f = max(1, f_c/175 + 0.6)", "", "18.7.5.4")
    s.step("Confinement effectiveness factor", "k_n = n_l/(n_l - 2)", "", "18.7.5.4")
    line = "T_req = k_w*0.2*k_f*k_n*max(N_c, 0)*(b_c - t)*h_s/A_ch"
    return ("Hoop force required", line), ("Provided", "T_hy = A_h*f_yh")


def design_values(s: Sheet, result: Assessment) -> None:
    """What every check of Eurocode 8 starts from."""
    joint, values = result.joint, ec8.design(result.joint)
    s.given("Partial factor for concrete" + ", assumed" * (joint.ec8_gamma_c is None), "gamma_c", values.gamma_c)
    s.given("Partial factor for steel" + ", assumed" * (joint.ec8_gamma_s is None), "gamma_s", values.gamma_s)
    s.given("Overstrength of the beam bars", "gamma_Rd", ec8.GAMMA_RD, "", "5.5.2.3")
    s.step("Concrete's design strength", "f_cd = f_c/gamma_c", "MPa", "", values.f_cd)
    s.step("Beam bars' design strength", "f_yd = f_yb/gamma_s", "MPa", "", values.f_yd)
    block = "beta_d = min(0.85, max(0.65, 0.85 - 0.05*(f_cd - 28)/7))"
    s.step("Stress block's depth at that strength", block, "", "ours", beta_1(values.f_cd))
    s.step("Normalised axial load", "nu_d = N_c/(b_c*D_c*f_cd)", "", "", values.nu_d)
    s.step("Effective width", "b_j = min(max(b_c, b_b), min(b_c, b_b) + D_c/2)", "mm", "(5.34)", values.b_j)
    s.given("Between the column's outermost bars", "h_jc", values.h_jc, "mm")
    s.given("Between the beam's outermost bars", "h_jw", values.h_jw, "mm")


def _ec8_shear(s: Sheet, result: Assessment, _: Check) -> Sides:
    joint = result.joint
    bottom = ec8.bottom_bars_govern(joint, result.direction)
    if joint.ec8_column_shear is None:
        code_flexure.beams(s, joint, "negative" if bottom else "positive", "SM_Rb", _DESIGN_BEAM)
        s.step("Column shear that goes with them, assumed", f"V_C = SM_Rb{_COLUMN_SHEAR}", "kN")
    else:
        s.given("Shear in the column above", "V_C", joint.ec8_column_shear, "kN")
    s.step("Strength left in cracked concrete", "eta = 0.6*(1 - f_c/250)", "", "(5.33)")
    steel = "(A_top + A_bot)" if joint.beams == 2 else "A_bot" if bottom else "A_top"
    strut = "0.8*" * (joint.beams == 1) + "f_cd*sqrt(max(0, eta*(eta - max(nu_d, 0))))*b_j*h_jc"
    return ("Joint shear, by 5.5.2.3", f"V_jhd = gamma_Rd*{steel}*f_yd - V_C"), ("Strut's strength", f"V_Rd = {strut}")


def _ec8_strong_column(s: Sheet, result: Assessment, _: Check) -> Sides:
    joint, direction = result.joint, result.direction
    same_way = joint.beams == 2 or direction == "positive" or ec8.bottom_bars_govern(joint, direction)
    if not (same_way and joint.ec8_column_shear is None and ec8.shear_demand(joint, direction) > 0):
        code_flexure.beams(s, joint, direction, "SM_Rb", _DESIGN_BEAM)  # the shear check has not worked it out
    s.step("Column bars' design strength", "f_ycd = f_yc/gamma_s", "MPa")
    moment = code_flexure.column(s, joint, _DESIGN_BEAM._replace(steel="f_ycd"))
    return (
        ("Column strength required", f"SM_req = {ec8.STRONG_COLUMN}*SM_Rb"),
        ("Columns at the faces", f"SM_Rc = m_c*{moment}" if moment else "SM_Rc"),
    )


def _ec8_bar_size(s: Sheet, result: Assessment, _: Check) -> Sides:
    joint = result.joint
    pulled, pushed = ("top", "bot") if ec8.worst_bonded_bars(joint) == "beam_top_bars" else ("bot", "top")
    s.given("Concrete's mean tensile strength", "f_ctm", joint.tensile_strength or 0.0, "MPa")
    line = "d_max = 7.5*f_ctm*max(0, 1 + 0.8*nu_d)*D_c/(gamma_Rd*f_yd)"
    if joint.beams == 2:
        s.given("Curvature ductility", "mu", joint.ec8_ductility or 0.0)
        s.step("Compression steel ratio", f"rhop = A_{pushed}/(b_b*(D_b - c_{pulled}))")
        s.step("Most tension steel allowed", "rho_max = rhop + 0.0018*f_cd*E_s/(mu*f_yd**2)", "", "5.6.2.2")
        line += "/(1 + 0.75*rhop/rho_max)"
    return (f"Diameter of the {'top' if pulled == 'top' else 'bottom'} bars", "d_bL"), ("Largest allowed", line)


def _ec8_hoops(s: Sheet, result: Assessment, _: Check) -> Sides:
    joint = result.joint
    steel = "(A_top + A_bot)" if joint.beams == 2 else "A_bot"
    line = f"gamma_Rd*{steel}*f_yd*(1 - 0.8*nu_d)"
    if (cracking := ec8.hoops_against_cracking(joint, result.direction)) is not None:
        s.given("Concrete's design tensile strength", "f_ctd", joint.ec8_fctd or 0.0, "MPa")
        tension = "T_1 = max(0, (V_jhd/(b_j*h_jc))**2/(f_ctd + nu_d*f_cd) - f_ctd)*b_j*h_jw"
        s.step("Hoop force that prevents cracking", tension, "kN", "(5.35)", cracking)
        s.step("Hoop force that holds a cracked joint", f"T_2 = {line}", "kN", "(5.36)")
        line = "min(T_1, T_2)"
    return ("Hoop force required", f"T_req = {line}"), ("Provided", "T_hd = A_h*f_yh/gamma_s")


WORKING: dict[tuple[str, str], Callable[[Sheet, Assessment, Check], Sides]] = {
    (aci2019.EDITION, "joint shear"): _aci_shear,
    (aci2019.EDITION, "strong column"): _aci_strong_column,
    (aci2019.EDITION, "depth for the beam"): _aci_depth,
    (aci2019.EDITION, "depth for the bars"): _aci_bar_size,
    (aci2019.EDITION, "beam bar anchorage"): _aci_hook,
    (aci2019.EDITION, "column bar anchorage"): _aci_hook,
    (aci2019.EDITION, "hoop force"): _aci_hoops,
    (aci2019.EDITION, "hoops for axial load"): _aci_heavy_load,
    (ec8.EDITION, "joint shear"): _ec8_shear,
    (ec8.EDITION, "strong column"): _ec8_strong_column,
    (ec8.EDITION, "bar size"): _ec8_bar_size,
    (ec8.EDITION, "hoop force"): _ec8_hoops,
}
"""By edition and the check's name."""
