"""The primer by hand, for a joint with the same bars in the top and the bottom of its beams."""

from jointlib.exhibits.common.working import Working
from jointlib.model.joint import Joint
from jointlib.model.section import BETA_3


def beam_working(joint: Joint) -> Working:
    """The beams' node moment ``SM_bu`` by the short cut (P-2)."""
    s = Working(
        A=joint.bars("beam_top_bars").area,
        f_y=joint.beam_fy,
        f_c=joint.fc,
        beta_3=BETA_3,
        b_b=joint.beam_width,
        D_b=joint.beam_depth,
        D_c=joint.column_depth,
        cover=joint.beam_cover,
        L=joint.span,
        m_b=joint.beams,
    )
    s.step("The bars' pull", "T = A*f_y", "kN")
    s.step("The stress block's depth", "a = T/(beta_3*f_c*b_b)", "mm", "(P-2)")
    s.step("The bars' depth", "d = D_b - cover", "mm")
    s.step("One beam, at the face", "M_u = T*(d - a/2)", "kN·m", "(P-2)")
    s.step("At the node", "SM_bu = m_b*M_u*L/(L - D_c)", "kN·m", "(P-3)")
    return s
