"""The summary formulas for every joint but a closing knee: sections 6.3.4, 6.4.4, 6.5.4 and 6.7.4.

``M_jc`` and ``M_ju`` are summed at the node, and so is ``M_jy0``, the first-yield moment before its shear factor
``k_jy``; ``bM_`` and ``cM_`` terms are for one member. Two remedies of ours are built in, and change nothing until
the strut is full: the first-yield point obeys the reinforcement limits, and no rotation counts a strut wider than ξ_ib.
"""

import math

from ...model.section import ULTIMATE_STRAIN
from .panel import Panel, Values


def _stretches(p: Panel) -> tuple[float, float]:
    """1 + g_b/u_b and 1 + g_c/u_c: the further the bars stretch before they yield, the narrower the balanced strut."""
    return 1 + p.g_b * p.beps_y / ULTIMATE_STRAIN, 1 + p.g_c * p.ceps_y / ULTIMATE_STRAIN


def strut_capacity(p: Panel) -> tuple[float, float]:
    """The horizontal and the vertical force of the balanced strut, N: the right-hand sides of (6-310) and (6-311)."""
    beam_stretch, column_stretch = _stretches(p)
    strut = p.g * p.b_j * p.beta_u1 * p.beta_u3 * p.f_c / (p.R_1 + 1 / p.R_1)
    return strut * p.D_jh / beam_stretch, strut * p.D_jv / column_stretch


def limits(p: Panel) -> Values:
    """The balanced strut (6-319), the reinforcement limits (6-340) and (6-341), and the bar forces held to them."""
    beam_stretch, column_stretch = _stretches(p)
    bk_b, ck_b = p.strut_shares
    sk_b = 2 / max(p.m_b, p.m_c)
    across, down = strut_capacity(p)
    T_bb = across / bk_b * (1 + 0.75 * sk_b * p.g * p.D_b / p.H)
    T_cb = down / ck_b * (1 + 0.75 * sk_b * p.g * p.D_c / p.L) - p.N_c / 2
    return {
        "u_b": ULTIMATE_STRAIN / p.beps_y,
        "u_c": ULTIMATE_STRAIN / p.ceps_y,
        "bk_b": bk_b,
        "ck_b": ck_b,
        "sk_b": sk_b,
        "xi_ib": p.g / (p.cos2 * beam_stretch + (1 - p.cos2) * column_stretch),
        "T_bb": T_bb,
        "T_cb": T_cb,
        "T_b": min(p.T_by, T_bb),
        "T_c": min(p.T_cy, T_cb),
    }


def cracking(p: Panel) -> Values:
    """The diagonal crack: (6-62), (6-64) and the root of the quadratic behind (6-70), with table 6-1."""
    tk_cr, ck_cr, lever = (2, 2, 1) if p.m_b == p.m_c == 2 else (1, 3, 2)
    sigma_c = ck_cr * p.f_t
    sigma_0 = p.N_c / (p.b_j * p.D_c) if p.m_c == 2 else 0.0
    bnp_t, cnp_t = p.steel_stiffness()
    slopes = p.R_1 + 1 / p.R_1
    a = p.lambda_v * p.g_c / (p.m_b * p.R_1**2 * bnp_t) + p.R_1**2 * p.lambda_h * p.g_b / (p.m_c * cnp_t)
    b = slopes - p.R_1 * p.g_b * sigma_0 / (4 * cnp_t * sigma_c)
    root = math.sqrt(b * b + 2 * a * p.g)
    xi_ic = slopes * (2 * p.g / (root + b) if b > 0 else (root - b) / a)  # one root, written so as not to cancel
    k_jc = p.shear_factor(lever * p.g_b, lever * p.g_c)
    return {
        "tk_cr": tk_cr,
        "ck_cr": ck_cr,
        "sigma_0": sigma_0,
        "bnp_t": bnp_t,
        "cnp_t": cnp_t,
        "xi_ic": xi_ic,
        "bgamma_cr": lever * p.g_b,
        "cgamma_cr": lever * p.g_c,
        "k_jc": k_jc,
        "M_jc": k_jc / slopes * (tk_cr / 3 + ck_cr * xi_ic * p.g) * p.b_j * p.D_jh * p.D_jv * p.f_t,
        "theta_jc": slopes / xi_ic * sigma_c / p.E_c,
    }


def crack_openings(p: Panel) -> tuple[float, float]:
    """Each end's rotation times its lever g − ξ, with the bars at yield strain all through: (7-18) and (7-19)."""
    return (1 / p.R_1 + 0.5) * p.beps_y, (p.R_1 + 0.5) * p.ceps_y


def _first_reached(beam: list[float], column: list[float]) -> float:
    """The thesis's lesser of beam and column, each given at yield and then held to its limit.

    Bars within their limit do yield, so the limits bite only when both members are past them.
    """
    return min(beam[0], column[0], max(beam[1], column[1]))


def first_yield(p: Panel, limit: Values) -> Values:
    """(6-190) to (6-212). ``T_cy + N_c/2`` must be positive."""
    half_axial = p.N_c / 2
    beta_y1, beta_y3 = p.stress_block(
        min((p.T_by + p.T_hy / 2) / limit["T_bb"], (p.T_cy + p.T_my / 2 + half_axial) / (limit["T_cb"] + half_axial))
    )
    bk_b, ck_b = p.strut_shares
    beam, column = (p.T_by, limit["T_b"]), (p.T_cy + half_axial, limit["T_c"] + half_axial)
    pull = _first_reached([bk_b * force / p.D_jh for force in beam], [ck_b * force / p.D_jv for force in column])
    xi_iy = (p.R_1 + 1 / p.R_1) * pull / (p.b_j * beta_y1 * beta_y3 * p.f_c)
    width = min(xi_iy, limit["xi_ib"])
    beam_turn, column_turn = (opening / (2 * (p.g - width)) for opening in crack_openings(p))
    ties = p.tie_forces(width * beam_turn, width * column_turn)
    block = beta_y1 * xi_iy
    arm = p.g - block / 2
    beams = [p.m_b * (arm * force + ties["T_h"] / 4) * p.D_jv for force in beam]
    columns = [p.m_c * (arm * force + ties["T_m"] / 4) * p.D_jh for force in column]
    beam_gamma = (0.0 if p.knee else p.g_b) + 2 * p.lambda_v * p.cos2 * block
    column_gamma = (0.0 if p.knee else p.g_c) + 2 * p.lambda_h * (1 - p.cos2) * block
    return {
        "beta_y1": beta_y1,
        "beta_y3": beta_y3,
        "xi_iy": xi_iy,
        "btheta_jy": beam_turn,
        "ctheta_jy": column_turn,
        **ties,
        "bM_jy": beams[0] / p.m_b,
        "cM_jy": columns[0] / p.m_c,
        "M_jy0": _first_reached(beams, columns),
        "bgamma_jy": beam_gamma,
        "cgamma_jy": column_gamma,
        "k_jy": p.shear_factor(beam_gamma, column_gamma),
    }


def ultimate(p: Panel, limit: Values) -> Values:
    """(6-284) to (6-288), and the rotations (7-17) to (7-19)."""
    T_b, clamped = limit["T_b"], limit["T_c"] + p.N_c / 2
    per_force = (p.R_1 + 1 / p.R_1) / (p.b_j * p.beta_u1 * p.beta_u3 * p.f_c)
    hxi_iu, vxi_iu = per_force * (T_b + p.T_hy / 2) / p.D_jh, per_force * (clamped + p.T_my / 2) / p.D_jv
    corners = 0.0 if p.knee else p.b_b / p.b_j
    hk_u, vk_u = 1 + corners * (1 / p.g_b - 1) ** 2, 1 + corners * (1 / p.g_c - 1) ** 2
    beam_block, column_block = p.cos2 * hxi_iu * p.beta_u1, (1 - p.cos2) * vxi_iu * p.beta_u1
    bM_ju = ((hk_u * p.g_b - beam_block) * T_b + p.T_hy / 4) * p.D_jv
    cM_ju = ((vk_u * p.g_c - column_block) * clamped + p.T_my / 4) * p.D_jh
    beam_gamma, column_gamma = p.g_b + 2 * p.lambda_v * beam_block, p.g_c + 2 * p.lambda_h * column_block
    k_ju = p.shear_factor(beam_gamma, column_gamma)
    beam_opening, column_opening = crack_openings(p)
    beam_turn = p.g_c * beam_opening / (p.g - min(hxi_iu, limit["xi_ib"]))
    column_turn = p.g_b * column_opening / (p.g - min(vxi_iu, limit["xi_ib"]))
    return {
        "hxi_iu": hxi_iu,
        "vxi_iu": vxi_iu,
        "hk_u": hk_u,
        "vk_u": vk_u,
        "bM_ju": bM_ju,
        "cM_ju": cM_ju,
        "bgamma_ju": beam_gamma,
        "cgamma_ju": column_gamma,
        "k_ju": k_ju,
        "M_ju": k_ju * (p.m_b * bM_ju + p.m_c * cM_ju) / 2,
        "btheta_ju": beam_turn,
        "ctheta_ju": column_turn,
        "theta_ju": beam_turn + column_turn,
    }
