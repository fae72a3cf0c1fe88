"""The leaflet's rule by hand."""

from jointlib.companions import hoops as leaflet
from jointlib.exhibits.common.working import Working


def ratio_working(
    shape: str, design_class: str, *, fc: float, hoop_fy: float, margin: float, transverse_beams: int
) -> Working:
    """The hoop ratio ``p_jwho`` of equation (7.1), before its floor."""
    base, alphas, beta = leaflet.TABLE_2[shape]
    drift = leaflet.design_drift(shape, design_class)
    s = Working(F_c=fc, sigma_wy=hoop_fy, lambda_p=margin, alpha_wo=alphas[transverse_beams], beta_w=beta, R_uD=drift)
    s.step("Drift to reach, with its safety factor", f"R_80 = {leaflet.SAFETY_FACTOR:g}*R_uD", "%")
    s.step("Basic drift", f"R_80a = {base}*lambda_p", "%")
    s.step("Hoop ratio required", "p_jwho = (R_80/R_80a - alpha_wo)*F_c/(beta_w*sigma_wy)", "%", "(7.1)")
    return s


def sets_working(s: Working, *, set_area: float, column_width: float, bar_distance: float) -> Working:
    """Carries ``ratio_working`` on to the number of sets ``n_h``, before it is rounded up. Sizes are in mm and mm²."""
    for name, value in (("a_wh", set_area), ("B_c", column_width), ("j_tgo", bar_distance)):
        s.let(name, value)
    s.step("Sets, to be rounded up", f"n_h = max(p_jwho, {leaflet.LEAST_RATIO})*B_c*j_tgo/a_wh", "", "(7.2)")
    return s
