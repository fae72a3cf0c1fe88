"""Chapter 4 by hand, for headed bars, a symmetrical beam, no mid bars and no column ties."""

from jointlib.exhibits.common.working import Working
from jointlib.exhibits.interior import working as interior
from jointlib.mechanics import exterior
from jointlib.model.joint import Joint


def _lower_column(joint: Joint, guess: float) -> Working:
    """The force ``T_e`` with which the lower column carries half of a guessed node moment (N·mm)."""
    s = interior.given(joint)
    s.let("D_h", joint.beam_anchorage_length or joint.column_depth)
    s.step("Near bars", "T_c = A_c*f_yc", "kN")
    s.step("Hoops", "T_h = A_h*f_yh", "kN")
    s.step("One mm of the strut", "k_c = b_c*beta_3*f_c", "N/mm")
    s.step("One mm of the corner", "k_b = b_b*beta_3*f_c", "N/mm")
    s.step("Beam bars' arm", "y_b = g_b*D_b/2", "mm")
    s.step("Column bars' arm", "x_c = g_c*D_c/2", "mm")
    s.given("A guess at the node moment", "M", guess, "kN·m")
    s.step("Column's shear", "V_c = M/H", "kN")
    s.step("Beam's shear", "V_b = 2*M/L", "kN")
    s.step("Upper column's load", "N_c1 = N_c - V_b/2", "kN")
    s.step("Lower column's load", "N_c2 = N_c + V_b/2", "kN")
    s.step("Corner force", "C_2x = k_b*(1 - g_b)*D_b/2", "kN", "(4-6)")
    s.step("Corner force", "C_2y = k_b*(1 - g_c)*D_c/2", "kN", "(4-6)")
    s.step("Lower column, with no T_{e}", "M_0 = (C_2x**2 + C_2y**2)/(2*k_b) + (T_h + V_c)*y_b + N_c2*x_c", "kN·m")
    s.step("Outer bars", "T_e = (M/2 - M_0)/(2*x_c)", "kN")
    return s


def diagonals_working(joint: Joint, guess: float) -> Working:
    """One round of mechanism I with its bars at yield: from a guessed node moment (N·mm) to a better one, ``M_j``."""
    s = _lower_column(joint, guess)
    s.step("Top bars", "T_b = A_b*f_yb", "kN")
    s.step("The strut's offset", "eD_c = D_c/2 - D_h/(1 + g_b)", "mm")
    s.step("Strut", "C_1x = T_b - V_c", "kN", "(4-1)")
    s.step("Strut", "C_1y = T_c + T_e + N_c1", "kN", "(4-1)")
    s.step(
        "Upper column", "M_c1 = T_b*y_b + (T_c - T_e)*x_c - C_1y*eD_c - (C_1x**2 + C_1y**2)/(2*k_c)", "kN·m", "(4-2)"
    )
    s.step("A better guess", "M_j = M_c1 + M/2", "kN·m")
    return s


def column_end_working(joint: Joint, guess: float) -> Working:
    """One round of mechanism III: from a guessed node moment (N·mm) to a better one, ``M_j``."""
    s = _lower_column(joint, guess)
    s.step("The anchorage's arm", "x_a = D_h - D_c/2", "mm")
    s.step("Concrete", "C_4y = T_c + T_e + N_c1", "kN", "(4-50)")
    s.step("Upper column", "M_c1 = V_c*y_b + (T_c - T_e)*x_c + C_4y*(x_a - C_4y/(2*k_c))", "kN·m", "(4-51)")
    s.step("A better guess", "M_j = M_c1 + M/2", "kN·m")
    return s


def limit_working(joint: Joint) -> Working:
    """The beam bars' limit ``T_bb``, for one grade of main bar, with three forces taken from the balanced state."""
    s, v = interior.given(joint), exterior.balanced(joint).values
    s.let("D_h", joint.beam_anchorage_length or joint.column_depth)
    s.let("k_c", s["b_c"] * s["beta_3"] * joint.fc)
    s.let("k_b", s["b_b"] * s["beta_3"] * joint.fc)
    for what, name in (("Corner force", "C_2y"), ("Near bars at the corner", "T_c2"), ("Column's shear", "V_c")):
        s.given(f"{what}, from the library", name, v[name], "kN")
    s.step("Near bars at yield", "T_cy = A_c*f_yc", "kN")
    s.step("Cover", "c = (1 - g_c)*D_c/2", "mm")
    s.step("The main crack's slope", "R_h = (1 + g_b)*D_b/(2*D_h)")
    s.step("The working panel's width", "Dp_c = D_b/R_h", "mm")
    s.step("The corner's width", "x_2y = C_2y/(beta_1*k_b)", "mm")
    s.step("Top bars' stretch", "dL_b = eps_y*(D_h - (1 - g_b)*D_c/2)", "mm", "(4-26)")
    s.step("Near bars' stretch", "dL_c = eps_y*(1 + T_c2/T_cy)/2*g_c*D_b", "mm", "(4-27)")
    s.step("Beam's rotation", "theta_b = (dL_b + Dp_c*eps_u)/(R_h*(D_h - c))", "%", "(4-22)")
    s.step("Column's rotation", "theta_c = (dL_c + D_b*eps_u - (c - x_2y)*theta_b)/(D_h - c)", "%", "(4-23)")
    s.step("Widest strut", "xi_1 = (R_h + 1/R_h)*eps_u/(theta_b + theta_c)", "", "(4-20)")
    s.step("Its horizontal force", "C_1x = xi_1*beta_1*k_c*D_b/(1 + R_h**2)", "kN", "(4-28)")
    s.step("Top bars' limit", "T_bb = C_1x + V_c", "kN", "(4-32)")
    return s
