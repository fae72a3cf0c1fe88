"""Equivalent viscous damping (thesis 6.6.3), as a fraction of critical."""

import math
from collections.abc import Mapping, Sequence

from .rules import HalfLoop, Point, Side, half_loop, work


def from_loop(loop: Sequence[Point]) -> float:
    """ΔW / 4πW_e for a closed loop. W_e is the triangle under the secant to a tip; ours: the mean for the two tips."""
    stored = sum(rotation * moment / 2 for rotation, moment in (min(loop), max(loop))) / 2
    return max(0.0, work(loop)) / (4 * math.pi * stored)


def loop_terms(side: Side, amplitude: float) -> dict[str, float]:
    """The first line of ΔW in 6.6.3 over 4πW_e, for two equal directions, split by where the energy comes from."""
    half = half_loop(side, side, amplitude)
    (rotation, moment), whole = half.hardening, 2 * math.pi * half.tip[0] * half.tip[1]
    axial, width = min(side.axial_moment, moment), half.residual + amplitude
    return {
        "strut": half.tip[1] * (half.residual - rotation) / whole,
        "reserve": (moment - axial) * width / whole,
        "axial load": axial * width / whole,
    }


def shortcut_terms(v: Mapping[str, float], ductility: float) -> dict[str, float]:
    """(6-304) from a backbone's ``values``, split as ``loop_terms`` is.

    Our copy has R_1 on T_my and N_c; dividing the first line of (6-303) by T_by λ_v D_b gives 1/R_1. Ours: the
    columns' quantities are summed over the columns and the beams' over the beams, as in the backbone.
    """
    per_beam, plastic = v["m_c"] / v["m_b"], 1 - 1 / ductility
    ties = (v["T_hy"] + per_beam * v["T_my"] / v["R_1"]) / (8 * v["T_by"])
    stronger_columns = (per_beam * v["cM_jy"] / v["bM_jy"] - 1) / 2
    corners = v["b_b"] / v["b_j"] * (1 / v["g"] - 1) ** 2
    terms = {
        "strut": 2 * v["T_by"] / (v["b_j"] * v["D_jv"] * v["f_c"]) * plastic,
        "reserve": (ties + stronger_columns + corners) * plastic,
        "axial load": per_beam * v["N_c"] / (8 * v["R_1"] * v["T_by"]) * (1 + plastic),
    }
    return {name: term / (2 * math.pi) for name, term in terms.items()}


def hinge_loop(up: HalfLoop, down: HalfLoop) -> list[Point]:
    """Our yardstick for a beam hinge: the same tips and unloading, but reloading aims straight at the tip (Clough)."""
    return [(up.start, 0.0), up.tip, (up.residual, 0.0), (-down.tip[0], -down.tip[1]), (up.start, 0.0)]
