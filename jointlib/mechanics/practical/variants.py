"""Other forms of chapter 6's formulas, which the book sets beside the backbone."""

import math

from ...model.errors import JointError
from ...model.joint import Joint
from . import closing, diagonal
from .curve import BackbonePoint, yield_point
from .panel import panel


def as_printed(joint: Joint, direction: str | None = None) -> tuple[BackbonePoint, BackbonePoint]:
    """The first-yield and ultimate points with no remedy of ours. Past the pole they are negative."""
    way = joint.direction(direction)
    p, formulas = panel(joint, way), closing if way == "closing" else diagonal
    limit = formulas.limits(p) | {"xi_ib": math.inf}
    first = yield_point(p, formulas.first_yield(p, limit | {"T_b": p.T_by, "T_c": p.T_cy}))
    last = formulas.ultimate(p, limit)
    return BackbonePoint(first["theta_jy"], first["M_jy"]), BackbonePoint(last["theta_ju"], last["M_ju"])


def derived_moment(joint: Joint) -> float:
    """ΣM_ju (N·mm) as 6.5.2 derives it for an exterior joint and 6.5.3 for an opening knee, in the first direction.

    The summary in 6.5.4 is not the same. For an interior joint it is, and a tee has no derivation.
    """
    if joint.shape not in ("exterior", "knee"):
        raise JointError("shape", joint.shape, "only exterior and knee joints have a derivation unlike the summary")
    p = panel(joint, joint.direction())
    limit = diagonal.limits(p)
    summary = diagonal.ultimate(p, limit)
    if p.knee:  # (6-266) and (6-268) have no g in the shear factor
        factor = p.shear_factor(summary["bgamma_ju"] - p.g_b, summary["cgamma_ju"] - p.g_c)
        return factor * (summary["bM_ju"] + summary["cM_ju"]) / 2
    T_b, clamped = limit["T_b"], limit["T_c"] + p.N_c / 2
    beam_block = p.cos2 * p.beta_u1 * summary["hxi_iu"] * T_b / (T_b + p.T_hy / 2)  # (6-237): no hoops on the strut
    column_block = (1 - p.cos2) * p.beta_u1 * 2 * summary["vxi_iu"]  # (6-238): both column faces on it
    vk_u = 1 + p.b_b / p.b_j * ((1 - p.g_c) / (p.lambda_h * p.g_c)) ** 2
    beam = ((summary["hk_u"] * p.g_b - beam_block) * T_b + p.T_hy / 2) * p.D_b  # (6-248)
    columns = 2 * ((vk_u * p.g_c - column_block) * clamped + p.T_my / 4) * p.D_jh  # (6-250)
    return p.shear_factor(p.g_b + 2 * beam_block, p.g_c + 2 * p.lambda_h * column_block) * (beam + columns) / 2


def design_limits(
    joint: Joint, moment: float, direction: str | None = None, ties: float = 0.0
) -> tuple[float, float | None]:
    """T_bb and T_cb (N) by (6-337) to (6-339), with the shears that go with a known node ``moment`` (N·mm).

    ``ties`` (N) is the yield force of the ties beside the bars' anchorage: T_s of an exterior joint, T_w of a tee.
    """
    if not 0 <= moment < math.inf:
        raise JointError("moment", moment, "must be zero or more")
    if not 0 <= ties < math.inf or (ties and joint.beams == joint.columns):
        raise JointError("ties", ties, "must be zero or more, and counts only in an exterior or a tee joint")
    way = joint.direction(direction)
    p = panel(joint, way)
    if way == "closing":
        return closing.limits(p)["T_bb"], None
    bk_b, ck_b = p.strut_shares
    across, down = diagonal.strut_capacity(p)
    return (
        (across + joint.storey_shear(moment) / p.m_b) / bk_b + ties * (joint.shape == "exterior"),
        (down + joint.beam_shear(moment) / p.m_c) / ck_b + ties * (joint.shape == "tee") - p.N_c / 2,
    )
