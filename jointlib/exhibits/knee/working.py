"""Chapter 5 by hand, for a knee with no mid bars whose beam and column have one section, as series V has."""

from jointlib.exhibits.common.working import Working, materials
from jointlib.mechanics import knee
from jointlib.mechanics.knee.layout import lay_out
from jointlib.model.joint import Direction, Joint


def given(joint: Joint, direction: Direction) -> Working:
    """A sheet that knows the joint's sizes and materials by their symbols."""
    cuts = lay_out(joint)
    return Working(
        D=joint.beam_depth,
        b=joint.beam_width,
        c=joint.beam_cover,
        z=cuts.bar_y,
        l_dh=cuts.values["l_dh"],
        l_dv=cuts.values["l_dv"],
        l_t=cuts.x - cuts.bend[0],
        **materials(joint, direction),
    )


def opening_working(joint: Joint) -> Working:
    """The moment ``M_j`` of opening I by (5-15) to (5-17), with every bar at yield."""
    s = given(joint, "opening")
    s.step("Slope of BD", "R_1 = (D - c)/l_t")
    s.step("Slope of AC", "R_2 = (l_dv - c)/(l_dh - c)")
    s.step("From B to O", "x_h = (R_2*l_dh + c)/(R_1 + R_2)", "mm", "(5-1)")
    s.step("O, right of the node", "e_x = 0.5 - x_h/D", "", "(5-3)")
    s.step("O, below the node", "e_y = 0.5 - R_1*x_h/D", "", "(5-4)")
    s.step("A, below the node", "y_A = (e_y + R_2*(0.5 + e_x))*D", "mm")
    s.step("The share that goes to A", "p_h = z/(z + y_A)", "", "(5-8)")
    s.step("One mm of stress block", "k = b*beta_3*f_c", "N/mm")
    s.step("Hoops", "T_hy = A_h*f_yh", "kN")
    s.step("Horizontal pull", "P_b = A_b*f_yb + p_h*T_hy", "kN")
    s.step("Its stress block", "a_b = P_b/k", "mm")
    s.step("Its working depth", "r_b = z - e_y*D", "mm")
    s.step("Beam's part", "M_jh = P_b*(2*r_b - a_b) + 2*(1 - 2*p_h)*T_hy*z", "kN·m", "(5-16)")
    s.step("Its shear factor", "gamma_h = 4*(e_y + a_b/D)", "", "(5-17)")
    s.step("Vertical pull", "P_c = A_c*f_yc", "kN")
    s.step("Its stress block", "a_c = P_c/k", "mm")
    s.step("Its working depth", "r_c = z - e_x*D", "mm")
    s.step("Column's part", "M_jv = P_c*(2*r_c - a_c)", "kN·m")
    s.step("Its shear factor", "gamma_v = 4*(e_x + a_c/D)")
    s.step("Node moment", "M_j = (M_jh + M_jv)/(2 - gamma_h*D/H - gamma_v*D/L)", "kN·m", "(5-15)")
    return s


def add_closing_moment(s: Working) -> None:
    """(5-87) for BD at 45° and s = z, with the shears taken over to the left. The sheet must hold ``T_ah``."""
    s.step("Moment without the shears", "M_0 = 4*T_ah*z + T_hy*z + k*c**2", "kN·m", "(5-87)")
    s.step("Node moment", "M_j = M_0/(1 - 2*z/H - 2*z/L)", "kN·m")


def closing_working(joint: Joint) -> Working:
    """The moment ``M_j`` of closing I, for top bars that reach the column's outer bars."""
    s = given(joint, "closing")
    s.given("From the node to O, each way", "e", lay_out(joint).o[0], "mm")
    s.step("One mm of stress block", "k = b*beta_3*f_c", "N/mm")
    s.step("Top bars", "T_by = A_b*f_yb", "kN")
    s.step("Hoops", "T_hy = A_h*f_yh", "kN")
    s.step("The quadratic's middle term", "q_1 = 2*z + 2*e - T_by/k", "mm")
    s.step("Its last term", "q_0 = T_by*(z + e - T_by/(2*k))", "kN·m")
    s.step("Each part of the bend's force", "T_ah = k*(sqrt(q_1**2 + 4*q_0/k) - q_1)/2", "kN", "(5-64)")
    s.step("The bend's force", "T_a = sqrt(2)*T_ah", "kN", "(5-56)")
    add_closing_moment(s)
    s.step("Bottom bars", "T_b2 = k*c - T_ah - T_hy - 2*M_j/H", "kN", "(5-59)")
    return s


def opening_limit_working(joint: Joint) -> Working:
    """The opening limit ``T_bb`` of (5-32), for one grade of main bar, with the shear at its balanced value."""
    s, values = given(joint, "opening"), knee.balanced(joint, "opening").values
    s.step("One mm of stress block", "k = b*beta_3*f_c", "N/mm")
    s.step("Slope of AC", "R_2 = (l_dv - c)/(l_dh - c)")
    s.step("Its angle", "cos2_2 = 1/(1 + R_2**2)")
    s.let("sin2_2", 1 - s["cos2_2"])
    s.step("The triangle's base", "Dp_c = l_dh + c/R_2", "mm")
    s.step("Its height", "Dp_b = l_dv + c*R_2", "mm")
    s.step("Where the bars cross", "xi_s = 1 - c/Dp_b - c/Dp_c")
    s.step("Widest strut", "xi_1 = xi_s/(1 + eps_y/eps_u*(l_dh/Dp_c*cos2_2 + l_dv/Dp_b*sin2_2))", "", "(5-27)")
    s.step("Its horizontal force", "C_1x = xi_1*beta_1*k*Dp_b*cos2_2", "kN")
    s.given("The hoops' pull on A, p_{h}T_{h}", "C_3x", values["C_3x"], "kN", "(5-8)")
    s.given("The shear at balance, by trial", "V_c", values["V_c"], "kN")
    s.step("Beam's limit", "T_bb = C_1x - C_3x + V_c", "kN", "(5-32)")
    return s


def closing_limit_working(joint: Joint) -> Working:
    """The closing limit ``T_bb`` of (5-111), for members of any size."""
    s = given(joint, "closing")
    for name, length in (("D_b", joint.beam_depth), ("c_b", joint.beam_cover), ("b_c", joint.column_width)):
        s.let(name, length)
    s.step("One mm of the strut", "k_c = b_c*beta_3*f_c", "N/mm")
    s.step("The compressed corner", "xi_2x = c_b/(beta_1*D_b)")
    s.step("Widest strut", "xi_1 = (1 - xi_2x*D_b/(D_b - c_b))/(1 + eps_y/eps_u)", "", "(5-109)")
    s.step("Beam's limit", "T_bb = xi_1*beta_1*k_c*D_b", "kN", "(5-111)")
    return s
