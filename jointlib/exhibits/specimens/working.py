"""The appendix's arithmetic by hand."""

from jointlib.exhibits.common.working import Working
from jointlib.model.joint import Joint


def rough_ratio_working(joint: Joint) -> Working:
    """An interior joint's strength ratio ``r``, roughly: no axial load, and a lever arm of 0.9 d in each member."""
    s = Working(
        A_b=joint.beam_tension_area("positive"),
        A_c=joint.bars("column_bars").area,
        f_yb=joint.beam_fy,
        f_yc=joint.column_fy,
        d_b=joint.beam_depth - joint.inset("beam_top_bars"),
        d_c=joint.column_depth - joint.inset("column_bars"),
        D_b=joint.beam_depth,
        D_c=joint.column_depth,
        L=joint.span,
        H=joint.height,
    )
    s.step("One beam, at the node", "M_b = 0.9*d_b*A_b*f_yb/(1 - D_c/L)", "kN·m")
    s.step("One column, at the node", "M_c = 0.9*d_c*A_c*f_yc/(1 - D_b/H)", "kN·m")
    s.step("Strength ratio", "r = M_c/M_b")
    return s
