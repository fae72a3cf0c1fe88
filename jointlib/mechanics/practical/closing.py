"""The summary formulas for a closing knee, whose crack runs from the bend of the top bars to the inner corner.

The functions, and the two remedies built into them, mirror ``diagonal``.
"""

import math

from ...model.section import ULTIMATE_STRAIN
from .diagonal import crack_openings
from .panel import Panel, Values


def limits(p: Panel) -> Values:
    """The limit of the top bars, (6-339); the column's bars have none.

    ξ_ib is (6-335), taken in proportion to g where that is less than g_b, since the rotations measure it against g.
    """
    u_b = ULTIMATE_STRAIN / p.beps_y
    stretch = 1 + p.g_b / u_b
    T_bb = p.g_b / (p.R_2 * stretch) * p.b_j * p.D_jh * p.beta_u1 * p.beta_u3 * p.f_c
    return {"u_b": u_b, "xi_ib": min(p.g_b, p.g) / stretch, "T_bb": T_bb, "T_b": min(p.T_by, T_bb), "T_c": p.T_cy}


def cracking(p: Panel) -> Values:
    """(6-63) and (7-21)."""
    bnp_t, cnp_t = p.steel_stiffness()
    slopes = p.R_2 + 1 / p.R_2
    k_jc = p.shear_factor(2 * p.g_b, 2 * p.g_c)
    give = 1 / (p.R_2**2 * bnp_t * p.g_b) + p.R_2**2 * p.lambda_v / (p.lambda_h * cnp_t * p.g_c)
    return {
        "bnp_t": bnp_t,
        "cnp_t": cnp_t,
        "bgamma_cr": 2 * p.g_b,
        "cgamma_cr": 2 * p.g_c,
        "k_jc": k_jc,
        "M_jc": k_jc * slopes / 3 * p.b_j * p.D_jh * p.D_b * p.f_t,
        "theta_jc": slopes / 6 * give * p.f_t / p.E_c,
    }


def _end_rotations(p: Panel, beam_width: float, column_width: float) -> tuple[float, float]:
    """(7-30) and (7-31), which (7-38) and (7-39) repeat, for these strut widths."""
    beam_opening = (1 + math.sqrt(0.5)) * (1 / p.R_2 + 0.5) * p.beps_y
    return beam_opening / (2 * (p.g - beam_width)), crack_openings(p)[1] / (2 * (p.g - column_width))


def _column_strut_share(p: Panel) -> float:
    """The bracket of (6-210) and (6-273). A strut cannot pull, so it is never taken below zero."""
    return max(0.0, 1 - (1 - p.lambda_h**2) / p.R**2)


def first_yield(p: Panel, limit: Values) -> Values:
    """(6-195) to (6-198), (6-202), (6-203), (6-209) and (6-210), with the stress block of (6-174) and (6-175)."""
    beta_y1, beta_y3 = p.stress_block(min(p.T_by, p.T_cy / (p.lambda_h * p.R)) / limit["T_bb"])
    strength = p.b_j * beta_y1 * beta_y3 * p.f_c
    xi_iy1 = limit["T_b"] / (p.R_2 * p.D_jh * strength)
    xi_iy2 = _column_strut_share(p) * p.R_2 * p.T_cy / (p.D_jv * strength)
    widths = min(xi_iy1, limit["xi_ib"]), min(xi_iy2, limit["xi_ib"])
    beam_turn, column_turn = _end_rotations(p, *widths)
    ties = p.tie_forces(widths[0] * beam_turn, widths[1] * column_turn)
    block = beta_y1 * xi_iy1
    arm = (1 + p.g_b - block) / 2
    relief = 2 * block / (1 + 1 / p.R_2**2)
    beam_gamma, column_gamma = 2 * (1 - relief), 2 * (1 - p.lambda_h * relief)
    cM_jy = (arm * p.T_cy / p.lambda_h**2 + ties["T_m"] / 2) * p.D_jh
    return {
        "beta_y1": beta_y1,
        "beta_y3": beta_y3,
        "xi_iy1": xi_iy1,
        "xi_iy2": xi_iy2,
        "btheta_jy": beam_turn,
        "ctheta_jy": column_turn,
        **ties,
        "bM_jy": (arm * p.T_by + ties["T_h"] / 2) * p.D_b,
        "cM_jy": cM_jy,
        "M_jy0": min((arm * limit["T_b"] + ties["T_h"] / 2) * p.D_b, cM_jy),
        "bgamma_jy": beam_gamma,
        "cgamma_jy": column_gamma,
        "k_jy": p.shear_factor(beam_gamma, column_gamma),
    }


def ultimate(p: Panel, limit: Values) -> Values:
    """(6-289) to (6-293), with the struts of (6-272) and (6-273), and the rotations (7-37) to (7-39)."""
    strength = p.b_j * p.beta_u1 * p.beta_u3 * p.f_c
    xi_iu1 = min(limit["T_b"] / (p.R_2 * p.D_jh), p.R_2 * p.T_cy / (p.R**2 * p.D_b)) / strength
    xi_iu2 = _column_strut_share(p) * p.R**2 * xi_iu1
    corners = 1 + p.R_2**2 / 2 * p.b_b / p.b_j * (1 / p.g_b - 1) ** 2
    arm = corners * p.g_b - xi_iu1 * p.beta_u1 / (2 * (1 + 1 / p.R_2**2))
    bM_ju = (arm * limit["T_b"] + p.T_hy / 4) * p.D_b
    cM_ju = arm * p.T_cy * p.D_c / p.lambda_h + p.T_my * p.D_jh / 4
    least, k_ju = min(bM_ju, cM_ju), p.shear_factor(2 * p.g_b, 2 * p.g_c)
    beam_turn, column_turn = _end_rotations(p, min(xi_iu1, limit["xi_ib"]), min(xi_iu2, limit["xi_ib"]))
    return {
        "xi_iu1": xi_iu1,
        "xi_iu2": xi_iu2,
        "bM_ju": bM_ju,
        "cM_ju": cM_ju,
        "bgamma_ju": 2 * p.g_b,
        "cgamma_ju": 2 * p.g_c,
        "k_ju": k_ju,
        "M_ju": k_ju * least,
        "btheta_ju": beam_turn,
        "ctheta_ju": column_turn,
        "theta_ju": least * (beam_turn / bM_ju + column_turn / cM_ju) if least > 0 else 0.0,
    }
