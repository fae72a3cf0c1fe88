"""The sheet's sections on the practical formulas: the limits and the backbone's three points (thesis chapter 6)."""

from ..assessment import Assessment
from ..mechanics.practical.curve import Backbone, stages
from ..working.steps import Sheet
from .members import narrower


def backbone(s: Sheet, result: Assessment) -> None:
    """As much as the formulas give for this joint."""
    joint, curve, closing = result.joint, result.backbone, result.direction == "closing"
    s.section("proportions", "Practical formulas: proportions and limits", curve.values)
    across = "D_c" if joint.beams == 2 else "l_t" if closing and joint.beam_top_anchorage_length else "l_dh"
    s.step("Effective width", "b_j = b_c", "mm", "§7.1")
    s.step("Effective depth, horizontal", f"D_jh = {across}", "mm", "§7.1")
    s.step("Effective depth, vertical", f"D_jv = {'D_b' if joint.columns == 2 else 'l_dv'}", "mm", "§7.1")
    s.step("As shares of the panel", "lambda_h = D_jh/D_c")
    s.step("", "lambda_v = D_jv/D_b")
    s.step("Strut's slope", "R_1 = D_jv/D_jh")
    s.step("Mean bar distance ratio", "g = (g_b + g_c)/2")
    s.step("Crushing strain over yield strain", "u_b = eps_u/beps_y")
    (_closing_limit if closing else _limits)(s)
    if curve.points:
        s.section("cracking", "Backbone: cracking", curve.values)
        _materials(s, result)
        (_closing_crack if closing else _crack)(s, result)
        s.section("first-yield", "Backbone: first yield", curve.values)
        (_closing_yield if closing else _yield)(s, result)
    if curve.practical_moment:
        s.section("ultimate", "Backbone: ultimate", curve.values)
        (_closing_ultimate if closing else _ultimate)(s, result)
    if curve.points:
        _moved(s, curve)


def _moved(s: Sheet, curve: Backbone) -> None:
    drawn = (
        ("Cracking", "c", curve.cracking),
        ("First yield", "y", curve.first_yield),
        ("Ultimate", "u", curve.ultimate),
    )
    for (name, at, point), worked in zip(drawn, stages(curve.values), strict=True):
        if point and point != worked.point:
            s.section("moved", "Backbone: points moved to keep the curve in order")
            s.given(f"{name} moment, as drawn", f"SM_j{at}", point.moment, "kN·m", "ours")
            s.given("Its rotation", f"theta_j{at}", point.rotation, "%", "ours")


def _shear_factor(s: Sheet, name: str, at: str, equation: str) -> None:
    line = f"{name} = 1/(1 - (bgamma_{at}*D_b/H + cgamma_{at}*D_c/L)/2)"
    s.step("What the members' shears add", line, "", equation)


def _held(s: Sheet, width: str) -> str:
    """Ours: no rotation counts a strut wider than at balanced failure."""
    return f"min({width}, xi_ib)" if s[width] > s["xi_ib"] else width


def _limits(s: Sheet) -> None:
    s.step("", "u_c = eps_u/ceps_y")
    s.step("Share of the strut that is horizontal", "cos2 = 1/(1 + R_1**2)")
    s.step("And vertical", "sin2 = 1 - cos2")
    s.step("Sets of bars on one strut", "bk_b = m_b/min(m_b, m_c)", "", "table 6-5")
    s.step("", "ck_b = m_c/min(m_b, m_c)", "", "table 6-5")
    s.step("Shear's factor", "sk_b = 2/max(m_b, m_c)", "", "table 6-5")
    s.step("Balanced strut's width", "xi_ib = g/((1 + g_b/u_b)*cos2 + (1 + g_c/u_c)*sin2)", "", "(6-319)")
    for m, way, what, equation in (("b", "h", "horizontal", "(6-310)"), ("c", "v", "vertical", "(6-311)")):
        line = f"C_{way} = g*beta_1*beta_3*f_c*b_j*D_j{way}/((1 + g_{m}/u_{m})*(R_1 + 1/R_1))"
        s.step(f"Its {what} force", line, "kN", equation)
    s.step("Beam's reinforcement limit", "T_bb = C_h*(1 + 0.75*sk_b*g*D_b/H)/bk_b", "kN", "(6-340)")
    s.step("Column's reinforcement limit", "T_cb = C_v*(1 + 0.75*sk_b*g*D_c/L)/ck_b - N_c/2", "kN", "(6-341)")
    s.step("Pull in the beam bars", "T_b = min(T_by, T_bb)", "kN", "(6-215)")
    s.step("Pull in the column bars", "T_c = min(T_cy, T_cb)", "kN", "(6-216)")


def _closing_limit(s: Sheet) -> None:
    s.step("Closing strut's slope", "R_2 = D_b/D_jh")
    s.step("Balanced strut's width", "xi_ib = min(g_b, g)/(1 + g_b/u_b)", "", "(6-335)")
    line = "T_bb = g_b*beta_1*beta_3*f_c*b_j*D_jh/((1 + g_b/u_b)*R_2)"
    s.step("Top bars' reinforcement limit", line, "kN", "(6-339)")
    s.step("Pull in the top bars", "T_b = min(T_by, T_bb)", "kN", "(6-215)")


def _materials(s: Sheet, result: Assessment) -> None:
    joint = result.joint
    if joint.tensile_strength:
        s.given("Concrete's tensile strength, as given", "f_t", joint.tensile_strength, "MPa")
    else:
        s.step("Concrete's tensile strength, estimated", "f_t = 0.4*sqrt(f_c)", "MPa", "(6-71)")
    if joint.concrete_modulus:
        s.given("Concrete's modulus, as given", "E_c", joint.concrete_modulus, "MPa")
    else:
        s.step("Concrete's modulus, estimated", "E_c = 33500*(23/24)**2*(f_c/60)**(1/3)", "MPa", "(6-72)")
    s.step("Beam steel, times the modular ratio", "bnp_t = E_s*A_b/(E_c*b_j*D_b)", "", "(6-12)")
    s.step("Column steel, likewise", "cnp_t = E_s*A_c/(E_c*b_j*D_c)", "", "(6-13)")
    lever = "" if joint.shape == "interior" else "2*"
    s.step("Shears' lever arms", f"bgamma_cr = {lever}g_b", "", "table 6-1")
    s.step("", f"cgamma_cr = {lever}g_c", "", "table 6-1")
    _shear_factor(s, "k_jc", "cr", "(6-63)" if result.direction == "closing" else "(6-62)")


def _crack(s: Sheet, result: Assessment) -> None:
    values = result.backbone.values
    s.given("Factor on the tension", "tk_cr", values["tk_cr"], "", "table 6-1")
    s.given("Factor on the compression", "ck_cr", values["ck_cr"], "", "table 6-1")
    if result.joint.columns == 2:
        s.step("Axial stress", "sigma_0 = N_c/(b_j*D_c)", "MPa")
    else:
        s.given("Axial stress: none counts with one column", "sigma_0", 0.0, "MPa", "§7.1")
    line = "q_2 = lambda_v*g_c/(m_b*R_1**2*bnp_t) + lambda_h*R_1**2*g_b/(m_c*cnp_t)"
    s.step("Terms of the quadratic", line, "", "(6-70)")
    s.step("", "q_1 = R_1 + 1/R_1 - R_1*g_b*sigma_0/(4*cnp_t*ck_cr*f_t)", "", "(6-70)")
    s.step("Strut's width", "xi_ic = (R_1 + 1/R_1)*(sqrt(q_1**2 + 2*q_2*g) - q_1)/q_2", "", "(6-70)")
    line = "SM_jc = k_jc*(tk_cr/3 + ck_cr*xi_ic*g)*b_j*D_jh*D_jv*f_t/(R_1 + 1/R_1)"
    s.step("Cracking moment", line, "kN·m", "(6-62)", values["M_jc"])
    s.step("Its rotation", "theta_jc = (R_1 + 1/R_1)*ck_cr*f_t/(xi_ic*E_c)", "%", "(6-64)")


def _closing_crack(s: Sheet, result: Assessment) -> None:
    line = "SM_jc = k_jc*(R_2 + 1/R_2)*b_j*D_jh*D_b*f_t/3"
    s.step("Cracking moment", line, "kN·m", "(6-63)", result.backbone.values["M_jc"])
    give = "1/(R_2**2*bnp_t*g_b) + R_2**2*lambda_v/(lambda_h*cnp_t*g_c)"
    s.step("Its rotation", f"theta_jc = (R_2 + 1/R_2)*({give})*f_t/(6*E_c)", "%", "(6-67)")


def _stress_block(s: Sheet, share: str) -> None:
    s.step("How full the strut is", f"r = {share}", "", "(6-211)")
    s.step("Stress block at first yield", "beta_y1 = 2/3 + (beta_1 - 2/3)*r", "", "(6-211)")
    s.step("", "beta_y3 = 3/4 + (beta_3 - 3/4)*r", "", "(6-212)")


def _ties(s: Sheet, beam_width: str, column_width: str) -> None:
    s.step("Hoops' strain", f"eps_h = m_b*R*{beam_width}*btheta_jy/(1 + 1/R_1**2)", "", "(6-205)")
    s.step("Their pull", "T_h = min(T_hy, E_s*A_h*eps_h)", "kN", "(6-204)")
    s.step("Mid bars' strain", f"eps_m = m_c*{column_width}*ctheta_jy/(R*(1 + R_1**2))", "", "(6-207)")
    s.step("Their pull", "T_m = min(T_my, E_s*A_m*eps_m)", "kN", "(6-206)")


def _yield_point(s: Sheet, result: Assessment) -> None:
    _shear_factor(s, "k_jy", "jy", "(6-190)")
    s.step("First-yield moment", "SM_jy = k_jy*M_jy0", "kN·m", "(6-190)", result.backbone.values["M_jy"])
    s.step("Its rotation", "theta_jy = M_jy0*(btheta_jy/(m_b*bM_jy) + ctheta_jy/(m_c*cM_jy))", "%", "(6-199)")


def _yield(s: Sheet, result: Assessment) -> None:
    _stress_block(s, "max(0, min((T_by + T_hy/2)/T_bb, (T_cy + (T_my + N_c)/2)/(T_cb + N_c/2), 1))")
    crushes = len(result.backbone.capped) == 2  # ours: with both members past their limits, the point obeys those
    pull = "bk_b*T_by/D_jh, ck_b*(T_cy + N_c/2)/D_jv" + ", max(bk_b*T_b/D_jh, ck_b*(T_c + N_c/2)/D_jv)" * crushes
    s.step("Strut's width", f"xi_iy = (R_1 + 1/R_1)*min({pull})/(b_j*beta_y1*beta_y3*f_c)", "", "(6-208)")
    width = _held(s, "xi_iy")
    s.step("Beam end's rotation", f"btheta_jy = (1/R_1 + 1/2)*beps_y/(2*(g - {width}))", "%", "(6-200)")
    s.step("Column end's rotation", f"ctheta_jy = (R_1 + 1/2)*ceps_y/(2*(g - {width}))", "%", "(6-201)")
    _ties(s, width, width)
    s.step("Lever arm's ratio", "j = g - beta_y1*xi_iy/2")
    s.step("A beam's bars yield", "bM_jy = (j*T_by + T_h/4)*D_jv", "kN·m", "(6-191)")
    s.step("A column's bars yield", "cM_jy = (j*(T_cy + N_c/2) + T_m/4)*D_jh", "kN·m", "(6-193)")
    limits = ", max(m_b*(j*T_b + T_h/4)*D_jv, m_c*(j*(T_c + N_c/2) + T_m/4)*D_jh)" * crushes
    what = "Whichever is first" + "; ours: or the strut crushes" * crushes
    s.step(what, f"M_jy0 = min(m_b*bM_jy, m_c*cM_jy{limits})", "kN·m", "(6-190)")
    beam, column = ("", "") if result.joint.shape == "knee" else ("g_b + ", "g_c + ")
    s.step("Shears' lever arms", f"bgamma_jy = {beam}2*lambda_v*cos2*beta_y1*xi_iy", "", "(6-192)")
    s.step("", f"cgamma_jy = {column}2*lambda_h*sin2*beta_y1*xi_iy", "", "(6-194)")
    _yield_point(s, result)


def _closing_turns(s: Sheet, at: str, equations: tuple[str, str]) -> tuple[str, str]:
    beam, column = _held(s, f"xi_i{at}1"), _held(s, f"xi_i{at}2")
    line = f"btheta_j{at} = (1 + 1/sqrt(2))*(1/R_2 + 1/2)*beps_y/(2*(g - {beam}))"
    s.step("Beam end's rotation", line, "%", equations[0])
    s.step("Column end's rotation", f"ctheta_j{at} = (R_1 + 1/2)*ceps_y/(2*(g - {column}))", "%", equations[1])
    return beam, column


def _closing_yield(s: Sheet, result: Assessment) -> None:
    _stress_block(s, "min(T_by/T_bb, T_cy/(lambda_h*R*T_bb), 1)")
    s.step("Struts' widths", "xi_iy1 = T_b/(R_2*b_j*D_jh*beta_y1*beta_y3*f_c)", "", "(6-209)")
    s.step("", "xi_iy2 = max(0, 1 - (1 - lambda_h**2)/R**2)*R_2*T_cy/(b_j*D_jv*beta_y1*beta_y3*f_c)", "", "(6-210)")
    _ties(s, *_closing_turns(s, "y", ("(6-202)", "(6-203)")))
    s.step("Lever arm's ratio", "j = (1 + g_b - beta_y1*xi_iy1)/2")
    s.step("The top bars yield", "bM_jy = (j*T_by + T_h/2)*D_b", "kN·m", "(6-195)")
    s.step("The column's bars yield", "cM_jy = (j*T_cy/lambda_h**2 + T_m/2)*D_jh", "kN·m", "(6-197)")
    if result.backbone.capped:
        what, beam = "Whichever is first; ours: the top bars stop at their limit", "(j*T_b + T_h/2)*D_b"
    else:
        what, beam = "Whichever is first", "bM_jy"
    s.step(what, f"M_jy0 = min({beam}, cM_jy)", "kN·m", "(6-190)")
    s.step("Shears' lever arms", "bgamma_jy = 2 - 4*beta_y1*xi_iy1/(1 + 1/R_2**2)", "", "(6-196)")
    s.step("", "cgamma_jy = 2 - 4*lambda_h*beta_y1*xi_iy1/(1 + 1/R_2**2)", "", "(6-198)")
    _yield_point(s, result)


def _ultimate(s: Sheet, result: Assessment) -> None:
    s.step("Struts' widths", "hxi_iu = (R_1 + 1/R_1)*(T_b + T_hy/2)/(b_j*D_jh*beta_1*beta_3*f_c)", "", "(6-217)")
    s.step("", "vxi_iu = (R_1 + 1/R_1)*(T_c + (N_c + T_my)/2)/(b_j*D_jv*beta_1*beta_3*f_c)", "", "(6-218)")
    for name, m, what in (("hk_u", "b", "What the corners add"), ("vk_u", "c", "")):
        if result.joint.shape == "knee":
            s.given(what, name, result.backbone.values[name], "", "§7.1")
        else:
            s.step(what, f"{name} = 1 + {narrower(result.joint)}*(1/g_{m} - 1)**2/b_j", "", "§7.1")
    s.step("A beam's part", "bM_ju = ((hk_u*g_b - cos2*hxi_iu*beta_1)*T_b + T_hy/4)*D_jv", "kN·m", "(6-285)")
    line = "cM_ju = ((vk_u*g_c - sin2*vxi_iu*beta_1)*(T_c + N_c/2) + T_my/4)*D_jh"
    s.step("A column's part", line, "kN·m", "(6-287)")
    s.step("Shears' lever arms", "bgamma_ju = g_b + 2*lambda_v*cos2*hxi_iu*beta_1", "", "(6-286)")
    s.step("", "cgamma_ju = g_c + 2*lambda_h*sin2*vxi_iu*beta_1", "", "(6-288)")
    _shear_factor(s, "k_ju", "ju", "(6-284)")
    line = "SM_ju = k_ju*(m_b*bM_ju + m_c*cM_ju)/2"
    s.step("Ultimate moment", line, "kN·m", "(6-284)", result.backbone.values["M_ju"])
    if result.backbone.points:
        s.step("Beam end's rotation", f"btheta_ju = g_c*(1/R_1 + 1/2)*beps_y/(g - {_held(s, 'hxi_iu')})", "%", "(7-18)")
        s.step("Column end's rotation", f"ctheta_ju = g_b*(R_1 + 1/2)*ceps_y/(g - {_held(s, 'vxi_iu')})", "%", "(7-19)")
        s.step("Ultimate rotation", "theta_ju = btheta_ju + ctheta_ju", "%", "(6-294)")


def _closing_ultimate(s: Sheet, result: Assessment) -> None:
    line = "xi_iu1 = min(T_b/(R_2*D_jh), R_2*T_cy/(R**2*D_b))/(b_j*beta_1*beta_3*f_c)"
    s.step("Struts' widths", line, "", "(6-272)")
    s.step("", "xi_iu2 = max(0, R**2 - 1 + lambda_h**2)*xi_iu1", "", "(6-273)")
    corners = f"1 + R_2**2*{narrower(result.joint)}*(1/g_b - 1)**2/(2*b_j)"
    s.step("Lever arm's ratio", f"j = ({corners})*g_b - beta_1*xi_iu1/(2*(1 + 1/R_2**2))", "", "(6-290)")
    s.step("Set by the top bars", "bM_ju = (j*T_b + T_hy/4)*D_b", "kN·m", "(6-290)")
    s.step("Set by the column's bars", "cM_ju = (j*T_cy/lambda_h**2 + T_my/4)*D_jh", "kN·m", "(6-292)")
    s.step("Shears' lever arms", "bgamma_ju = 2*g_b", "", "(6-291)")
    s.step("", "cgamma_ju = 2*g_c", "", "(6-293)")
    _shear_factor(s, "k_ju", "ju", "(6-289)")
    s.step("Ultimate moment", "SM_ju = k_ju*min(bM_ju, cM_ju)", "kN·m", "(6-289)", result.backbone.values["M_ju"])
    if result.backbone.points:
        _closing_turns(s, "u", ("(6-298)", "(6-299)"))
        s.step("Ultimate rotation", "theta_ju = min(bM_ju, cM_ju)*(btheta_ju/bM_ju + ctheta_ju/cM_ju)", "%", "(6-297)")
