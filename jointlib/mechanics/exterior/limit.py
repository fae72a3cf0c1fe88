"""The reinforcement limit of an exterior joint (thesis 4.3): the bar forces at which the strut just crushes."""

import math
from collections.abc import Callable
from typing import NamedTuple

from ...model import section
from ...model.errors import OutsideTheory
from ...model.roots import first_fixed_point
from ..remarks import NO_BALANCE
from ..trial import Resisted
from .statics import Corner, Panel


class Limit(NamedTuple):
    """The limits of (4-32) and (4-33), N, and the strut's width ξ_1 that gives them."""

    T_bb: float
    T_cb: float
    xi_1: float


def reinforcement_limit(panel: Panel, settle: Callable[[Resisted], float] = first_fixed_point) -> Limit:
    """The limits at balanced failure, where both are reached at once; that state gives them T_e and the shears."""
    joint = panel.joint
    beta_1 = section.beta_1(joint.fc)
    full_strut = beta_1 * panel.centre_block * 2 * panel.y / (1 + panel.R_h**2)

    def at(moment: float) -> tuple[Limit, float]:
        corner = panel.corner(moment)
        xi_1 = strut_width(panel, corner, beta_1)
        C_1x = xi_1 * full_strut  # (4-28); and (4-29) is R_h times it
        others = panel.strut(moment, 0.0, 0.0, corner.T_e)
        return Limit(C_1x - others[0], max(panel.R_h * C_1x - others[1], panel.column_range[0]), xi_1), corner.T_e

    def resisted(moment: float) -> float:
        limit, T_e = at(moment)
        return 2 * panel.upper_on_diagonals(moment, limit.T_bb, limit.T_cb, T_e)

    moment = settle(resisted)
    if moment == math.inf:
        raise OutsideTheory("span", joint.span, NO_BALANCE())
    return at(moment)[0]


def strut_width(panel: Panel, corner: Corner, beta_1: float) -> float:
    """ξ_1 when the strut crushes as the tension bars yield: (4-20) to (4-27), of which (4-24) and (4-25) are sums."""
    joint, R_h, crushing = panel.joint, panel.R_h, section.ULTIMATE_STRAIN
    D_b, near_cover, reach = joint.beam_depth, panel.x - panel.x_c, panel.x_c - panel.x_a
    block = beta_1 * panel.corner_block
    x_2x, x_2y = max(0.0, corner.C_2x) / block, max(0.0, corner.C_2y) / block

    stretched = max(0.0, panel.x * panel.y_b / panel.y - panel.x_a)  # (4-26)
    beam_strain = joint.beam_fy / joint.steel_modulus
    if joint.anchorage == "hooked":
        mean_strain = beam_strain * (1 + math.hypot(panel.T_ah, panel.T_av) / panel.T_by) / 2
        # (4-21). Ours: the beam pivots no higher than its axis, or heavy hoops would bring a pole.
        theta_b = mean_strain * stretched / (panel.y + panel.y_b - min(x_2x, panel.y))
    else:
        theta_b = (beam_strain * stretched + D_b / R_h * crushing) / (R_h * reach)  # (4-22)

    mean_strain = joint.column_fy / joint.steel_modulus * (1 + corner.T_c2 / panel.T_cy) / 2
    theta_c = ((mean_strain * joint.g_c + crushing) * D_b - (near_cover - x_2y) * theta_b) / reach  # (4-23), (4-27)
    whole = (R_h + 1 / R_h) * crushing  # (4-20): the rotation that crushes a strut of the greatest width
    return whole / max(whole, theta_b + theta_c)
