"""Takimoto and Kamimura's two calculations by hand."""

from collections.abc import Sequence

from jointlib.exhibits.common.working import Working
from jointlib.model.joint import Joint


def column_working(joint: Joint) -> Working:
    """The strength ``V`` by the column formula (1), for a joint with no axial load."""
    s = Working(
        D_c=joint.column_depth,
        c=joint.inset("column_bars"),
        d_b=joint.beam_depth * (1 + joint.g_b) / 2,
        b_b=joint.beam_width,
        b_c=joint.column_width,
        A_c=joint.bars("column_bars").area,
        A_h=joint.bars("hoops").area,
        sigma_B=joint.fc,
        sigma_wy=joint.hoop_fy or 0.0,
    )
    s.step("Column's effective depth", "d = D_c - c", "mm")
    s.step("Column's lever arm", "j = 7*d/8", "mm")
    s.step("Beam's lever arm", "j_b = 7*d_b/8", "mm")
    s.step("Mean width", "b = (b_b + b_c)/2", "mm")
    s.step("Shear span ratio, M/Qd", "s = j_b/(2*d)")
    s.step("Column steel, in per cent", "p_t = 100*A_c/(b*d)")
    s.step("Hoop ratio", "p_w = A_h/(b*j_b)")
    s.step("Concrete's term", "tau_c = 0.068*p_t**0.23*(sigma_B + 18)/(s + 0.12)", "MPa")
    s.step("Hoops' term", "tau_w = 0.85*sqrt(p_w*sigma_wy)", "MPa")
    s.step("Shear strength", "V = (tau_c + tau_w)*b*j", "kN", "(1)")
    return s


def add_slips(s: Working) -> None:
    """The two areas of equation (4), from the strains at the joint's left face, middle and right face."""
    s.step("Push-in: the blue triangle", "S_1 = l*(eps_A - eps_c)/2", "mm", "(4)")
    s.step("Elongation: two red trapezia", "S_2 = D_c*(eps_A + 2*eps_M + eps_B)/4", "mm", "(4)")


def pull_out_working(
    gauges: Sequence[tuple[float, float]],
    *,
    moment: float,
    area: float,
    fc: float,
    width: float,
    depth: float,
    cover: float,
) -> Working:
    """The pull-out ``ΔS`` by method 2. The gauges are at X_c and at the joint's left face, middle and right face."""
    (start, _), (_, left), (_, middle), (end, right) = gauges
    s = Working(l=-start, D_c=end, eps_A=left, eps_M=middle, eps_B=right, E_s=200_000, A=area, sigma_B=fc)
    for name, value in (("B_b", width), ("D_b", depth), ("d_c", cover)):
        s.let(name, value)
    s.let("M", moment, "kN·m")
    s.step("Tension bars", "T_s = E_s*A*eps_B", "kN")
    s.step("Compression bars", "C_s = -E_s*A*eps_A", "kN")
    s.step("Concrete's force", "C_c = T_s - C_s", "kN", "(5)")
    s.step("Its lever arm", "j_b = (M - (D_b - 2*d_c)*C_s)/C_c", "mm", "(6)")
    s.step("Block's depth", "a_b = 2*(D_b - d_c - j_b)", "mm", "(7)")
    s.step("Block's stress", "sigma = C_c/(a_b*B_b)", "MPa", "(8)")
    s.step("Its strain, on the parabola", "eps_c = 0.002*(sqrt(1 - sigma/sigma_B) - 1)")
    add_slips(s)
    s.step("Pull-out", "ΔS = S_1 + S_2", "mm", "(4)")
    return s
