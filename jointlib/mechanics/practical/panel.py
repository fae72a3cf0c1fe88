"""A joint in the symbols of chapter 6, and the pieces that all its formulas share."""

import math
from typing import NamedTuple

from ...model import section
from ...model.as_built import beam_anchorage
from ...model.joint import Direction, Joint

Values = dict[str, float]
"""Quantities by their symbols. A leading b, c, h or v is the thesis's left subscript: ``bM_jy`` is the beam's."""


def tensile_strength(joint: Joint) -> float:
    """f_t, MPa: as given, or 0.4 √f_c by (6-71)."""
    return joint.tensile_strength or 0.4 * math.sqrt(joint.fc)


def concrete_modulus(joint: Joint) -> float:
    """E_c, MPa: as given, or by (6-72)."""
    return joint.concrete_modulus or 3.35e4 * (23 / 24) ** 2 * math.cbrt(joint.fc / 60)


class Panel(NamedTuple):
    """The inputs of sections 6.3.4, 6.4.4, 6.5.4 and 6.7.4, in N, mm and MPa."""

    m_b: int
    m_c: int
    L: float
    H: float
    b_b: float
    b_j: float
    D_b: float
    D_c: float
    D_jh: float
    D_jv: float
    lambda_h: float
    lambda_v: float
    R: float
    R_1: float
    R_2: float
    g_b: float
    g_c: float
    g: float
    f_c: float
    f_t: float
    E_c: float
    E_s: float
    beta_u1: float
    beta_u3: float
    A_b: float
    A_c: float
    a_w: float
    a_m: float
    beps_y: float
    ceps_y: float
    T_by: float
    T_cy: float
    T_hy: float
    T_my: float
    N_c: float

    @property
    def knee(self) -> bool:
        """Whether one beam meets one column."""
        return self.m_b == self.m_c == 1

    @property
    def cos2(self) -> float:
        """cos²φ_1 = 1/(1 + R_1²)."""
        return 1 / (1 + self.R_1**2)

    @property
    def strut_shares(self) -> tuple[float, float]:
        """bk_b and ck_b of table 6-5: how many sets of beam bars, and of column bars, pull on one strut."""
        fewer = min(self.m_b, self.m_c)
        return self.m_b / fewer, self.m_c / fewer

    def shear_factor(self, beam_gamma: float, column_gamma: float) -> float:
        """What the members' shears add to a moment: the leading factor of (6-62), (6-190) and (6-284).

        Zero where the members are so short that it has no positive value.
        """
        rest = 1 - (beam_gamma * self.D_b / self.H + column_gamma * self.D_c / self.L) / 2
        return 1 / rest if rest > 0 else 0.0

    def steel_stiffness(self) -> tuple[float, float]:
        """n p_t of the beam and the column. (6-12) and (6-13) take each ratio over the joint's width b_j."""
        n = self.E_s / self.E_c
        return n * self.A_b / (self.b_j * self.D_b), n * self.A_c / (self.b_j * self.D_c)

    def stress_block(self, share: float) -> tuple[float, float]:
        """β_y1 and β_y3, (6-211) and (6-212): a triangle when the strut is idle, the ACI block at its limit."""
        share = min(max(share, 0.0), 1.0)
        return 2 / 3 + (self.beta_u1 - 2 / 3) * share, 3 / 4 + (self.beta_u3 - 3 / 4) * share

    def tie_forces(self, beam_opening: float, column_opening: float) -> Values:
        """Hoops and mid bars at first yield, (6-204) to (6-207). Each opening is ξ times that end's rotation."""
        eps_h = self.m_b * (1 - self.cos2) * self.R * beam_opening
        eps_m = self.m_c * self.cos2 / self.R * column_opening
        return {
            "eps_h": eps_h,
            "T_h": min(self.T_hy, self.E_s * self.a_w * eps_h),
            "eps_m": eps_m,
            "T_m": min(self.T_my, self.E_s * self.a_m * eps_m),
        }


def panel(joint: Joint, direction: Direction) -> Panel:
    """Read a joint's symbols. Bars that pass through count the whole depth; a closing knee counts its top bars."""
    D_b, D_c = joint.beam_depth, joint.column_depth
    D_jh = D_c if joint.beams == 2 else beam_anchorage(joint) or D_c
    if direction == "closing":
        D_jh = joint.beam_top_anchorage_length or D_jh
    D_jv = D_b if joint.columns == 2 else joint.column_anchorage_length or D_b
    A_b, E_s = joint.beam_tension_area(direction), joint.steel_modulus
    return Panel(
        m_b=joint.beams,
        m_c=joint.columns,
        L=joint.span,
        H=joint.height,
        b_b=min(joint.beam_width, joint.column_width),
        b_j=joint.column_width,
        D_b=D_b,
        D_c=D_c,
        D_jh=D_jh,
        D_jv=D_jv,
        lambda_h=D_jh / D_c,
        lambda_v=D_jv / D_b,
        R=D_b / D_c,
        R_1=D_jv / D_jh,
        R_2=D_b / D_jh,
        g_b=joint.g_b,
        g_c=joint.g_c,
        g=(joint.g_b + joint.g_c) / 2,
        f_c=joint.fc,
        f_t=tensile_strength(joint),
        E_c=concrete_modulus(joint),
        E_s=E_s,
        beta_u1=section.beta_1(joint.fc),
        beta_u3=section.BETA_3,
        A_b=A_b,
        A_c=joint.bars("column_bars").area,
        a_w=joint.bars("hoops").area,
        a_m=joint.bars("column_mid_bars").area,
        beps_y=joint.beam_fy / E_s,
        ceps_y=joint.column_fy / E_s,
        T_by=A_b * joint.beam_fy,
        T_cy=joint.column_yield_force,
        T_hy=joint.hoop_yield_force,
        T_my=joint.mid_bar_yield_force,
        N_c=joint.axial_load,
    )
