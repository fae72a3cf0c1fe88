"""The sheet's section on an interior joint's mechanism (thesis chapter 3)."""

from ..assessment import Assessment
from ..mechanics.result import Resistance
from ..working.steps import Sheet
from .members import blocks, trial
from .ties import tie_force

# The member, its letter, the direction of its bars, what clamps the panel that way, and the other member's shear.
_AXES = (("Beam", "b", "x", "T_h", "V_c", "cos2"), ("Column", "c", "y", "(N_c + T_m)", "V_b", "sin2"))


def mechanism(s: Sheet, result: Assessment, resistance: Resistance) -> None:
    """Equation (3-6), with the bars held to the limits of (3-29)."""
    s.section("mechanism", f"Joint in moment: {resistance.mechanism}", resistance.values)
    blocks(s, result.joint)
    s.step("Diagonal's slope", "cos2 = 1/(1 + R**2)")
    s.step("", "sin2 = 1 - cos2")
    tie_force(s, "Hoops", "T_h", resistance.values["T_h"], at_yield="T_hy")
    tie_force(s, "Mid bars", "T_m", resistance.values["T_m"], at_yield="T_my")
    trial(s, result.joint, resistance.moment)
    for member, m, x, ties, shear, _ in _AXES:
        best = f"((1 - g_{m})*D_{m}*k_b - {ties} - {shear})/2"
        line = f"T_{m}2 = min(T_{m}y, max(-min(1, eps_u/{m}eps_y)*T_{m}y, {best}))"
        s.step(f"{member} bars on the compressed side", line, "kN", "(3-7), (3-8)")
        s.step("Push at the closing corner", f"C_2{x} = T_{m}2 + ({ties} + {shear})/2", "kN", "(3-1)")
        s.step("Its width", f"xi_2{x} = C_2{x}/(beta_1*k_b*D_{m})", "", "(3-26)")
        s.step("Stretch of the bars", f"s_{m} = g_{m}*(1 + T_{m}2/T_{m}y)*{m}eps_y/(2*eps_u)", "", "(3-22)")
    s.step("Strut's width as it crushes", "xi_1 = max(0, 1 - xi_2x - xi_2y)/(1 + s_b*cos2 + s_c*sin2)", "", "(3-27)")
    for member, m, x, ties, shear, share in _AXES:
        line = f"T_{m}b = xi_1*beta_1*k_c*D_{m}*{share} - ({ties} - {shear})/2"
        s.step(f"{member}'s reinforcement limit", line, "kN", "(3-28), (3-29)")
        limit = f"T_{m}b" if s[f"T_{m}b"] >= 0 else f"max(T_{m}b, -min(1, eps_u/{m}eps_y)*T_{m}y)"
        s.step(f"Pull in the {member.lower()} bars", f"T_{m} = min(T_{m}y, {limit})", "kN", "§3.4")
        s.step("Push in the strut", f"C_1{x} = T_{m} + ({ties} - {shear})/2", "kN", "(3-1)")
        s.step("Its lever arm", f"j_1{x} = (g_{m}*D_{m} - C_1{x}/k_c)/2", "mm", "(3-2)")
        s.step("The corner's lever arm", f"j_2{x} = ((1 - g_{m})*D_{m} - C_2{x}/k_b)/2", "mm", "(3-2)")
        line = f"M_{x} = C_1{x}*j_1{x} + C_2{x}*j_2{x} + {shear}*g_{m}*D_{m}/2"
        s.step(f"{member}'s part of the moment", line, "kN·m", "(3-6)")
    s.step("For both beams: the trial value again", "SM_j = 2*(M_x + M_y)", "kN·m", "(3-6)", resistance.moment)
