"""The ultimate moment of section 7.1 by hand."""

from jointlib.exhibits.common.working import Working
from jointlib.mechanics.practical import backbone
from jointlib.model.joint import Joint


def ultimate_working(joint: Joint) -> Working:
    """``SM_ju`` by (7-12) to (7-16), for bars within their limits, g_b = g_c, no axial load, and no knee."""
    values = backbone(joint).values
    s = Working(**values)
    s.given("Beam bars at yield", "T_b", values["T_by"], "kN")
    s.given("Column bars at yield", "T_c", values["T_cy"], "kN")
    s.given("Hoops at yield", "T_hy", values["T_hy"], "kN")
    s.step("The strut's slope", "R_1 = D_jv/D_jh")
    s.step("Its angle", "cos2 = 1/(1 + R_1**2)")
    s.step("Likewise", "sin2 = 1 - cos2")
    s.step("A shorthand", "S = beta_u1*beta_u3*f_c*b_j/(R_1 + 1/R_1)", "N/mm")
    s.step("Strut for the level steel", "hxi_iu = (T_b + T_hy/2)/(S*D_jh)")
    s.step("Strut for the upright steel", "vxi_iu = T_c/(S*D_jv)")
    s.step("The corners' factor", "k_u = 1 + (b_b/b_j)*((1 - g)/g)**2")
    s.step("The beam's end", "bM_ju = ((k_u*g - beta_u1*hxi_iu*cos2)*T_b + T_hy/4)*D_jv", "kN·m", "(7-13)")
    s.step("One column's end", "cM_ju = (k_u*g - beta_u1*vxi_iu*sin2)*T_c*D_jh", "kN·m", "(7-15)")
    s.step("The beam's arm", "bgamma = g + 2*lambda_v*beta_u1*hxi_iu*cos2", "", "(7-14)")
    s.step("The column's arm", "cgamma = g + 2*lambda_h*beta_u1*vxi_iu*sin2", "", "(7-16)")
    s.step("The shears' factor", "k = 1/(1 - (bgamma*D_b/H + cgamma*D_c/L)/2)")
    s.step("Ultimate moment", "SM_ju = k*(m_b*bM_ju + m_c*cM_ju)/2", "kN·m", "(7-12)")
    return s
