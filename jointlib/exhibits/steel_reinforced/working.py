"""Tagawa, Adachi and Masuo's formulas by hand, for a tee's vertical cut."""

from jointlib.companions.steel_reinforced import OUTER_FACTOR, SteelCore
from jointlib.exhibits.common.working import Working
from jointlib.mechanics.shear import effective_width
from jointlib.model.joint import Joint


def cut_working(tee: Joint, core: SteelCore) -> Working:
    """The strength ``V_puv`` of the vertical cut, by equations (1) to (4)."""
    s = Working(
        sigma_B=tee.fc,
        phi=1.0 if tee.transverse_beams == 2 else 0.85,
        kappa_c=OUTER_FACTOR["positive"],
        kappa_s=2 * OUTER_FACTOR["positive"],
        b_j=effective_width(tee),
        l_ac=tee.column_anchorage_length or tee.beam_depth,
        D_g=tee.beam_depth,
        B_s=core.column_flange_width,
        D_sv=core.beam_depth,
        t_f=core.beam_flange_thickness,
        t_p=core.panel_thickness,
        sigma_wy=core.panel_fy,
    )
    s.step("Concrete's shear stress", "F_j = 0.8*sigma_B**0.7", "MPa")
    s.step("Outer concrete", "V_1 = F_j*phi*kappa_c*(b_j - B_s)*l_ac", "kN", "(2)")
    s.step("Enclosed length", "D_sj = (D_g + D_sv)/2", "mm", "(4)")
    s.step("Enclosed concrete", "V_2 = F_j*kappa_s*B_s*D_sj", "kN", "(2)")
    s.step("Steel panel", "V_3 = 1.2*t_p*(D_sv - t_f)*sigma_wy/sqrt(3)", "kN", "(3)")
    s.step("The cut's strength", "V_puv = V_1 + V_2 + V_3", "kN", "(1)")
    return s


def column_shear_working(tee: Joint, core: SteelCore) -> Working:
    """Carries ``cut_working`` on to the column's shear ``Q_c``, by equations (5), (7) and (8)."""
    s = cut_working(tee, core)
    sizes = {"h": tee.height, "l": tee.span, "j_t": tee.g_c * tee.column_depth, "a_t": tee.bars("column_bars").area}
    sizes["d_s"] = core.column_depth - core.column_flange_thickness
    sizes["A_f"] = core.column_flange_width * core.column_flange_thickness
    for name, value in sizes.items():
        s.let(name, value)
    s.step("Column's lever arm", "j_tce = (a_t*j_t + A_f*d_s)/(a_t + A_f)", "mm", "(8)")
    s.step("Clear height", "h_o = h - D_g", "mm")
    s.step("Shear factor", "xi_v = h_o/j_tce - h/l", "", "(7)")
    s.step("Column's shear", "Q_c = 2*V_puv/xi_v", "kN", "(5)")
    return s
