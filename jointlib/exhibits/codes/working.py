"""Chapter 2's worked examples by hand."""

from jointlib.assessment import Assessment
from jointlib.codes import aci2008, aci2019, aij1999, ec8, flexure
from jointlib.exhibits.common.working import Working
from jointlib.mechanics.shear import SHAPE_FACTOR, effective_depth, effective_width
from jointlib.model.joint import Joint


def _given(joint: Joint, **more: float) -> Working:
    return Working(
        D_b=joint.beam_depth,
        D_c=joint.column_depth,
        b_b=joint.beam_width,
        b_c=joint.column_width,
        L=joint.span,
        H=joint.height,
        f_c=joint.fc,
        f_y=joint.beam_fy,
        f_yh=joint.hoop_fy or 0.0,
        A_top=joint.bars("beam_top_bars").area,
        A_bot=joint.bars("beam_bottom_bars").area,
        kappa=SHAPE_FACTOR[joint.shape],
        phi=1.0 if joint.transverse_beams == 2 else 0.85,
        b_j=effective_width(joint),
        D_j=effective_depth(joint),
        **more,
    )


def strut_or_truss(joint: Joint, shear: float) -> Working:
    """Each mechanism carrying the whole ``shear`` (N)."""
    w = _given(joint, V_j=shear)
    w.step("Strut alone: its thrust", "C = V_j*sqrt(D_b**2 + D_c**2)/D_c", "kN")
    w.step("The width that it needs", "w = C/(0.85*f_c*b_c)", "mm")
    w.step("Truss alone: the hoops that it needs", "A_h = V_j/f_yh", "mm²")
    return w


def three_shear_checks(result: Assessment) -> Working:
    """The shear checks of the thesis's editions, for an interior joint whose beams are as wide as its column."""
    w = _given(result.joint, k=aci2008.confinement_factor(result.joint))
    w.let("SM_bu", result.beam_moment, "kN·m")
    w.step("Column shear at beam yield", "V_c = SM_bu/H", "kN")
    w.step("Joint shear", "V_j = (A_top + A_bot)*f_y - V_c", "kN", "(2-2)")
    w.step("AIJ strength", "V_ju = kappa*phi*0.8*f_c**0.7*b_j*D_j", "kN", "(2-1)")
    w.step("AIJ check", "ratio = V_j/V_ju")
    w.step("ACI strength", "V_n = k*sqrt(f_c)*b_c*D_c", "kN", "(2-20)")
    w.step("ACI check", "ratio = 1.25*V_j/V_n")
    w.step("NZS stress", "v_jh = 1.25*V_j/(b_j*D_c)", "MPa", "(2-22)")
    w.step("NZS check", "ratio = v_jh/(0.2*f_c)")
    return w


def strain_at_beam_yield(result: Assessment) -> Working:
    """By AIJ 2004, for a joint that then stands between points B and C."""
    w = _given(result.joint, V_j=result.shear.demand if result.shear else 0.0)
    w.step(
        "Stress at C, the strength", "tau_ju = kappa*phi*0.8*f_c**0.7", "MPa", value=aij1999.peak_stress(result.joint)
    )
    w.step("Stress at B", "tau_B = 0.85*tau_ju", "MPa")
    w.step("Stress when the beam yields", "tau = V_j/(b_j*D_j)", "MPa")
    w.step("Strain, on the line from B to C", "gamma = 0.004 + 0.006*(tau - tau_B)/(tau_ju - tau_B)", "%")
    return w


def aci_shear(joint: Joint) -> Working:
    """The shear check of ACI 318-19, for an exterior joint with its top bars in tension."""
    w = _given(joint, k=aci2019.strength.coefficient(joint))
    w.let("M_pr", aci2019.strength.probable_moment(joint, "positive"), "kN·m")
    w.step("Pull in the top bars", "T = 1.25*f_y*A_top", "kN")
    w.step("Column shear", "V_c = M_pr*L/((L - D_c)*H)", "kN")
    w.step("Joint shear", "V_u = T - V_c", "kN")
    w.step("Joint's area", "A_j = min(b_c, b_b + D_c)*D_c", "mm²")
    w.step("Nominal strength", "V_n = 0.083*k*sqrt(f_c)*A_j", "kN")
    w.step("Shear check", "ratio = V_u/(0.85*V_n)")
    return w


def aci_shear_and_column(joint: Joint) -> Working:
    """The same, and then the strong-column rule."""
    w = aci_shear(joint)
    w.let("SM_nb", flexure.beam_strength(joint, "positive"), "kN·m")
    w.let("SM_nc", flexure.column_strength(joint), "kN·m")
    w.step("Strong-column check", "ratio = 1.2*SM_nb/SM_nc")
    return w


def ec8_shear(joint: Joint) -> Working:
    """The shear check of Eurocode 8, for the same joint with no axial load and the usual partial factors."""
    w = _given(joint, h_jc=ec8.design(joint).h_jc)
    w.let("M_Rb", ec8.beam_strength(joint, "positive"), "kN·m")
    w.step("Column shear", "V_c = M_Rb*L/((L - D_c)*H)", "kN")
    w.step("Joint shear", "V_jhd = 1.2*A_top*f_y/1.15 - V_c", "kN")
    w.step("Share left in cracked concrete", "eta = 0.6*(1 - f_c/250)")
    w.step("Joint's width", "b_j = min(b_c, b_b + D_c/2)", "mm")
    w.step("Strut's strength", "V_Rd = 0.8*eta*f_c/1.5*b_j*h_jc", "kN")
    w.step("Shear check", "ratio = V_jhd/V_Rd")
    return w
