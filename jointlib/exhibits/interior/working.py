"""Chapter 3 by hand, for a joint whose beams are no wider than its column."""

from jointlib.exhibits.common.working import Working, materials
from jointlib.mechanics import interior
from jointlib.model.joint import Joint


def given(joint: Joint) -> Working:
    """A sheet that knows the joint's sizes and materials by their symbols."""
    return Working(
        D_b=joint.beam_depth,
        D_c=joint.column_depth,
        b_b=joint.beam_width,
        b_c=joint.column_width,
        g_b=joint.g_b,
        g_c=joint.g_c,
        N_c=joint.axial_load,
        T_my=joint.mid_bar_yield_force,
        **materials(joint, "positive"),
    )


def strength_working(joint: Joint) -> Working:
    """The node moment ``SM_j`` by (3-10) to (3-14): tension bars at yield, and (3-7) within its limits."""
    s = given(joint)
    s.step("Beam bars", "T_by = A_b*f_yb", "kN")
    s.step("Column bars", "T_cy = A_c*f_yc", "kN")
    s.step("Hoops", "T_hy = A_h*f_yh", "kN")
    s.step("One mm of the strut", "k_c = b_c*beta_3*f_c", "N/mm")
    s.step("One mm of the corner", "k_b = b_b*beta_3*f_c", "N/mm")
    s.step("Horizontal pull", "P_b = T_by + T_hy/2", "kN")
    s.step("Its stress block", "a_b = P_b/k_c", "mm")
    s.step("Beam's part", "M_jh = P_b*(g_b*D_b - a_b) + k_b*((1 - g_b)*D_b)**2/4", "kN·m", "(3-11)")
    s.step("Its shear factor", "gamma_h = g_b + 2*a_b/D_b", "", "(3-12)")
    s.step("Vertical pull", "P_c = T_cy + (N_c + T_my)/2", "kN")
    s.step("Its stress block", "a_c = P_c/k_c", "mm")
    s.step("Column's part", "M_jv = P_c*(g_c*D_c - a_c) + k_b*((1 - g_c)*D_c)**2/4", "kN·m", "(3-13)")
    s.step("Its shear factor", "gamma_v = g_c + 2*a_c/D_c", "", "(3-14)")
    s.step("For one beam", "M_j = (M_jh + M_jv)/(2 - gamma_h*D_b/H - gamma_v*D_c/L)", "kN·m", "(3-10)")
    s.step("Node moment", "SM_j = 2*M_j", "kN·m")
    return s


def limit_working(joint: Joint) -> Working:
    """The limits ``T_bb`` and ``T_cb`` of (3-29), for one grade of main bar, with the shears at the answer's value."""
    s, values = given(joint), interior.ultimate(joint).values
    s.let("T_hy", joint.hoop_yield_force)
    s.step("Beam bars", "T_by = A_b*f_yb", "kN")
    s.step("Column bars", "T_cy = A_c*f_yc", "kN")
    s.given("Column's shear, a trial value", "V_c", values["V_c"], "kN")
    s.step("Beam's shear", "V_b = V_c*H/L", "kN")
    s.step("One mm of the strut", "k_c = b_c*beta_3*f_c", "N/mm")
    s.step("One mm of the corner", "k_b = b_b*beta_3*f_c", "N/mm")
    s.step("Diagonal's slope", "cos2 = 1/(1 + (D_b/D_c)**2)")
    s.let("sin2", 1 - s["cos2"])
    s.step("Corner force", "C_2x = k_b*(1 - g_b)*D_b/2", "kN", "(3-7)")
    s.step("Corner force", "C_2y = k_b*(1 - g_c)*D_c/2", "kN", "(3-7)")
    s.step("Compressed corner", "xi_2 = (C_2x/D_b + C_2y/D_c)/(beta_1*k_b)", "", "(3-26)")
    s.step("Compression-side beam bars", "T_b2 = C_2x - (T_hy + V_c)/2", "kN", "(3-1)")
    s.step("Compression-side column bars", "T_c2 = C_2y - (N_c + T_my + V_b)/2", "kN", "(3-1)")
    s.step("Beam bars' stretch", "s_b = g_b*(1 + T_b2/T_by)*eps_y/(2*eps_u)")
    s.step("Column bars' stretch", "s_c = g_c*(1 + T_c2/T_cy)*eps_y/(2*eps_u)")
    s.step("Widest strut", "xi_1 = (1 - xi_2)/(1 + s_b*cos2 + s_c*sin2)", "", "(3-27)")
    s.step("Its horizontal force", "C_1x = xi_1*beta_1*k_c*D_b*cos2", "kN", "(3-28)")
    s.step("Its vertical force", "C_1y = xi_1*beta_1*k_c*D_c*sin2", "kN", "(3-28)")
    s.step("Beam's limit", "T_bb = C_1x - T_hy/2 + V_c/2", "kN", "(3-29)")
    s.step("Column's limit", "T_cb = C_1y - (N_c + T_my)/2 + V_b/2", "kN", "(3-29)")
    return s
