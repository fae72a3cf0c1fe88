"""The sheet's sections on an exterior joint's mechanisms (thesis chapter 4)."""

from ..assessment import Assessment
from ..mechanics.exterior.statics import panel_of
from ..mechanics.result import Resistance
from ..working.steps import Sheet
from .members import blocks, faces, trial
from .ties import other_mechanisms, tie_force

_LEAST_COLUMN_FORCE = "-A_c*min(f_yc, E_s*eps_u)"


def mechanism(s: Sheet, result: Assessment, resistance: Resistance) -> None:
    """The geometry, the reinforcement limit, and the weakest mechanism in full."""
    joint, values, (pulled, pushed) = result.joint, resistance.values, faces(result.direction)
    s.section("limit", "Joint's cracks and reinforcement limit", values)
    blocks(s, joint)
    s.step("Up to the tension bars", f"y_b = D_b/2 - c_{pulled}", "mm")
    s.step("Down to the other bars", f"y_b2 = D_b/2 - c_{pushed}", "mm")
    s.step("Out to the column bars", "x_c = g_c*D_c/2", "mm")
    s.step("Back to the anchorage", "x_a = l_dh - D_c/2", "mm")
    s.step("Main crack's slope", "R_h = (D_b/2 + y_b)/l_dh", "", "§4.2")
    s.step("Where it crosses the beam's axis", "e = 1/2 - R/(2*R_h)", "", "§4.2")
    s.given("Share of the beam's shear off the opening column, as in the tests", "r", values["r"])
    s.step("Column ties' strength, assumed at the beam's face", "T_sy = A_s*f_yh", "kN")
    for what, name in (("Hoops", "T_h"), ("Mid bars", "T_m"), ("Column ties", "T_s")):
        tie_force(s, what, name, values[name], at_yield=f"{name}y")
    _limit(s, result, resistance)

    s.section("mechanism", f"Joint in moment: mechanism {resistance.mechanism}", values)
    other_mechanisms(s, result, resistance.mechanism)
    trial(s, joint, resistance.moment)
    if joint.anchorage == "hooked":
        s.given("The hook's bend is given no force", "T_a", 0.0, "kN", "ours")
    s.step("Moment of the column ties", "M_a = T_s*D_b/2", "kN·m", "§4.2")
    others = "T_h + T_s + V_c"
    best = f"k_b*c_{pushed} - ({others})"
    line = f"T_b2 = min(A_{pushed}*f_yb, max(-A_{pushed}*min(f_yb, E_s*eps_u), {best}))"
    s.step("Beam bars on the compressed side", line, "kN", "(4-6), (4-7)")
    s.step("Push at the closing corner", f"C_2x = T_b2 + {others}", "kN", "(4-1)")
    s.step("Their moment", "M_2x = C_2x*(D_b - C_2x/k_b)/2 - T_b2*y_b2", "kN·m", "(4-3)")
    _columns(s, resistance)


def _limit(s: Sheet, result: Assessment, resistance: Resistance) -> None:
    """The limits belong to the balanced state, whose forces are primed. It counts neither ties nor hooks (4.8)."""
    joint, values = result.joint, resistance.values
    panel = panel_of(joint, result.direction, values["r"], tie_level=1.0)._replace(T_h=values["T_h"], T_m=values["T_m"])
    strut = values["xi_1"] * s["beta_1"] * s["k_c"] * s["D_b"] / (1 + values["R_h"] ** 2)
    moment = (values["T_bb"] - strut) * joint.height  # (4-32), solved for the shear
    corner = panel.corner(moment)
    s.given("Moment at balanced failure, by trial", "SM_jb", moment, "kN·m", "(4-5)")
    s.given("Outer column bars in that state", "Tp_e", corner.T_e, "kN", "(4-3)")
    s.given("Column bars at the closing corner", "Tp_c2", corner.T_c2, "kN", "(4-6), (4-7)")
    depth = "x_2y = max(0, Tp_c2 + Tp_e + T_m + N_c + (1 - r)*2*SM_jb/L)/(beta_1*k_b)"
    s.step("Compressed corner's width", depth, "mm", "(4-1)")
    s.step("Beam bars' stretched length", "l_b = max(0, D_c*y_b/D_b + x_a)", "mm", "(4-26)")
    if joint.anchorage == "hooked":
        s.given("Beam bars at the closing corner", "Tp_b2", corner.T_b2, "kN", "(4-6), (4-7)")
        s.step("Compressed corner's depth", "x_2x = max(0, Tp_b2 + T_h + SM_jb/H)/(beta_1*k_b)", "mm", "(4-1)")
        s.step("Beam's rotation", "theta_b = beps_y*l_b/(2*(D_b/2 + y_b - min(x_2x, D_b/2)))", "%", "(4-21)")
    else:
        s.step("Beam's rotation", "theta_b = (beps_y*l_b + eps_u*D_b/R_h)/(R_h*(l_dh - c_c))", "%", "(4-22)")
    stretch = "(ceps_y*(1 + Tp_c2/T_cy)*g_c/2 + eps_u)*D_b"
    s.step("Column's rotation", f"theta_c = ({stretch} - (c_c - x_2y)*theta_b)/(l_dh - c_c)", "%", "(4-23), (4-27)")
    s.step("Rotation that crushes the widest strut", "theta_u = (R_h + 1/R_h)*eps_u", "%", "(4-20)")
    s.step("Strut's width as it crushes", "xi_1 = theta_u/max(theta_u, theta_b + theta_c)", "", "(4-20)")
    s.step("Its horizontal force", "C_b = xi_1*beta_1*k_c*D_b/(1 + R_h**2)", "kN", "(4-28)")
    s.step("Beam's reinforcement limit", "T_bb = C_b + SM_jb/H", "kN", "(4-32)")
    limit = "R_h*C_b - T_m - Tp_e - N_c + r*2*SM_jb/L"
    limit = limit if values["T_cb"] >= 0 else f"max({limit}, {_LEAST_COLUMN_FORCE})"
    s.step("Column's reinforcement limit", f"T_cb = {limit}", "kN", "(4-29), (4-33)")


def _columns(s: Sheet, resistance: Resistance) -> None:
    """Mechanisms I to III: the closing column by (4-3), and then the opening one."""
    name, moment = resistance.mechanism, resistance.moment
    s.step("Closing column's axial load", "N_c2 = N_c + (1 - r)*V_b", "kN", "§4.2")
    if name == "II":
        line = "T_e = min(T_cy, k_b*(D_c/2 + x_c) - T_m - N_c2 + A_c*min(f_yc, E_s*eps_u))"
        s.step("Outer column bars: they yield, or the corner crushes", line, "kN", "§4.4")
    else:
        s.given("Outer column bars, by trial, for equal column moments", "T_e", resistance.values["T_e"], "kN", "(4-5)")
    line = f"T_c2 = min(T_cy, max({_LEAST_COLUMN_FORCE}, k_b*c_c - (T_m + T_e + N_c2)))"
    s.step("Column bars on the compressed side", line, "kN", "(4-6), (4-7)")
    s.step("Push at the closing corner", "C_2y = T_c2 + T_m + T_e + N_c2", "kN", "(4-1)")
    line = "M_c2 = M_2x + C_2y*(D_c - C_2y/k_b)/2 + (T_e - T_c2)*x_c + M_a"
    s.step("Closing column's moment", line, "kN·m", "(4-3)", moment / 2)
    if name == "II":
        s.step("Both columns: the trial value again", "SM_j = 2*M_c2", "kN·m", "§4.4", moment)
        return
    s.step("Opening column's axial load", "N_c1 = N_c - r*V_b", "kN", "§4.2")
    if name == "I":
        s.step("Pull in the beam bars", "T_b = min(T_by, T_bb)", "kN", "§4.3")
        s.step("Pull in the column bars", "T_c = min(T_cy, T_cb)", "kN", "§4.3")
        s.step("Push in the strut", "C_1x = T_b - T_s - V_c", "kN", "(4-1)")
        s.step("", "C_1y = T_c + T_m + T_e + N_c1", "kN", "(4-1)")
        line = "M_c1 = T_b*y_b + (T_c - T_e)*x_c - C_1y*e*D_c - (C_1x**2 + C_1y**2)/(2*k_c) - M_a"
        s.step("Opening column's moment", line, "kN·m", "(4-2)", moment / 2)
    else:
        line = f"T_c = min(T_cy, max({_LEAST_COLUMN_FORCE}, k_c*(x_c + x_a) - (T_m + T_e + N_c1)))"
        s.step("Column bars: they yield, or the block reaches them", line, "kN", "ours")
        s.step("Push at the column's end", "C_4x = -T_s - V_c", "kN", "(4-50)")
        s.step("", "C_4y = T_c + T_m + T_e + N_c1", "kN", "(4-50)")
        line = "M_c1 = -C_4x*y_b - T_s*D_b/2 + (T_c - T_e)*x_c + C_4y*(x_a - C_4y/(2*k_c))"
        s.step("Opening column's moment", line, "kN·m", "(4-51)", moment / 2)
    s.step("Both columns: the trial value again", "SM_j = M_c1 + M_c2", "kN·m", "§4.2", moment)
