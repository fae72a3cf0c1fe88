"""Chapter 6's backbone and limits by hand."""

from jointlib.exhibits.common.working import Working
from jointlib.mechanics.practical import backbone
from jointlib.mechanics.practical.frame import Subassemblage
from jointlib.mechanics.practical.panel import panel
from jointlib.model.joint import Joint
from jointlib.model.section import ULTIMATE_STRAIN


def given(joint: Joint) -> Working:
    """A sheet that knows the joint's sizes, materials and yield forces by their symbols, and none of the results."""
    return Working(**panel(joint, joint.direction())._asdict(), eps_u=ULTIMATE_STRAIN)


def _shear_factor(s: Working, beam: str, column: str) -> None:
    s.step("Shear factor", f"k = 1/(1 - ({beam}*D_b/H + {column}*D_c/L)/2)")


def cracking_working(joint: Joint) -> Working:
    """``SM_jc`` and ``theta_jc`` of a square interior joint with no axial load."""
    s = given(joint)
    s.step("Beam steel", "bnp = E_s*A_b/(E_c*b_j*D_b)")
    s.step("Column steel", "cnp = E_s*A_c/(E_c*b_j*D_c)")
    s.step("Coefficient of x²", "a = (g_c/bnp + g_b/cnp)/4", "", "(6-14)")
    s.step("Strut's width", "xi_ic = 2*(sqrt(1 + a*g) - 1)/a", "", "(6-14)")
    _shear_factor(s, "g_b", "g_c")
    s.step("Moment", "SM_jc = k*(2/3 + 2*xi_ic*g)*b_j*D_b*D_c*f_t/2", "kN·m", "(6-20)")
    s.step("Rotation", "theta_jc = 4*f_t/(xi_ic*E_c)", "%", "(6-4)")
    return s


def yield_working(joint: Joint) -> Working:
    """``SM_jy`` and ``theta_jy`` of a square interior joint with equal members, no axial load and no mid bars."""
    s = given(joint)
    s.given("Reinforcement limit", "T_cb", backbone(joint).values["T_cb"], "kN", "(6-341)")
    s.step("How full the strut is", "r = T_cy/T_cb")
    s.step("Stress block", "beta_y1 = 2/3 + (beta_u1 - 2/3)*r", "", "(6-211)")
    s.step("Its height", "beta_y3 = 3/4 + (beta_u3 - 3/4)*r", "", "(6-212)")
    s.step("Strut's width", "xi_iy = 2*T_cy/(beta_y1*beta_y3*f_c*b_j*D_b)", "", "(6-82)")
    s.step("Either end's rotation", "btheta_jy = 1.5*beps_y/(2*(g - xi_iy))", "%", "(6-80)")
    s.step("Hoops' force", "T_h = min(T_hy, E_s*a_w*xi_iy*btheta_jy)", "kN", "(6-99)")
    s.step("Beam bars yield", "bM_jy = (g - beta_y1*xi_iy/2)*T_by*D_b + T_h*D_b/4", "kN·m", "(6-93)")
    s.step("Column bars yield", "cM_jy = (g - beta_y1*xi_iy/2)*T_cy*D_c", "kN·m", "(6-95)")
    s.step("Shears' lever", "gamma = g + beta_y1*xi_iy")
    _shear_factor(s, "gamma", "gamma")
    s.step("Moment", "SM_jy = k*2*min(bM_jy, cM_jy)", "kN·m", "(6-190)")
    s.step("Rotation", "theta_jy = btheta_jy*(1 + cM_jy/bM_jy)", "%", "(6-199)")
    return s


def ultimate_working(joint: Joint) -> Working:
    """``SM_ju`` and ``theta_ju`` of the same joint, if its bars are within their limits."""
    s = given(joint)
    s.step("Strut, horizontally", "hxi_iu = 2*(T_by + T_hy/2)/(beta_u1*beta_u3*f_c*b_j*D_c)", "", "(6-217)")
    s.step("Strut, vertically", "vxi_iu = 2*T_cy/(beta_u1*beta_u3*f_c*b_j*D_b)", "", "(6-218)")
    s.step("Corners", "k_u = 1 + b_b/b_j*((1 - g)/g)**2")
    s.step("A beam's part", "bM_ju = (k_u*g - beta_u1*hxi_iu/2)*T_by*D_b + T_hy*D_b/4", "kN·m", "(6-229)")
    s.step("A column's part", "cM_ju = (k_u*g - beta_u1*vxi_iu/2)*T_cy*D_c", "kN·m", "(6-231)")
    s.step("Shears' levers", "bgamma = g + beta_u1*hxi_iu")
    s.step("And the column's", "cgamma = g + beta_u1*vxi_iu")
    _shear_factor(s, "bgamma", "cgamma")
    s.step("Moment", "SM_ju = k*(2*bM_ju + 2*cM_ju)/2", "kN·m", "(6-284)")
    s.step("Rotation", "theta_ju = 1.5*g*(beps_y/(g - hxi_iu) + ceps_y/(g - vxi_iu))", "%", "(6-294)")
    return s


def drift_working(joint: Joint) -> Working:
    """The ``drift`` at first yield, from the joint's rotation and the deflections at the members' tips."""
    s, first = given(joint), Subassemblage(joint).first_yield()
    assert first
    s.given("Joint's rotation", "theta_jy", first.joint, "%", "(6-199)")
    s.given("Beam's tip, by integration", "delta_b", first.beams * joint.span / 2, "mm")
    s.given("Column's tip, likewise", "delta_c", first.columns * joint.height / 2, "mm")
    s.step("Storey drift", "drift = theta_jy + delta_b/(L/2) + delta_c/(H/2)", "%")
    return s


def limit_working(joint: Joint) -> Working:
    """The beam's limit ``T_bb`` of an interior or an exterior joint, when the shears are not known."""
    s = given(joint)
    s.step("Crushing over yield strain", "u_b = eps_u/beps_y")
    s.step("Widest strut", "xi_ib = g/(1 + g_b/u_b)", "", "(6-319)")
    s.step("Strut's slope", "R_1 = D_jv/D_jh")
    s.step("Its horizontal force", "C_h = xi_ib*beta_u1*beta_u3*f_c*b_j*D_jh/(R_1 + 1/R_1)", "kN")
    s.step("Beam's limit", "T_bb = C_h*(1 + 0.75*g*D_b/H)", "kN", "(6-340)")
    return s
