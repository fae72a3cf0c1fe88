"""A joint's place in the tested ranges, by hand."""

from jointlib.exhibits.common.working import Working
from jointlib.model.joint import Joint


def ratios_working(joint: Joint) -> Working:
    """The ratios of table A2-3 that come straight off the drawings, for an exterior joint or a knee."""
    s = Working(
        A_b=joint.beam_tension_area(joint.directions[0]),
        A_g=sum(layer.area for layer in joint.column_section.layers),
        A_h=joint.bars("hoops").area,
        b_b=joint.beam_width,
        b_c=joint.column_width,
        D_b=joint.beam_depth,
        D_c=joint.column_depth,
        g_b=joint.g_b,
        l=joint.beam_anchorage_length or joint.column_depth,
    )
    s.step("Beam's effective depth", "d = D_b*(1 + g_b)/2", "mm")
    s.step("Beam tension steel", "p_t = A_b/(b_b*d)", "%")
    s.step("Column steel", "p_g = A_g/(b_c*D_c)", "%")
    s.step("Hoop ratio", "p_w = A_h/(b_c*g_b*D_b)", "%")
    s.step("Anchorage length ratio", "reach = l/D_c")
    return s
