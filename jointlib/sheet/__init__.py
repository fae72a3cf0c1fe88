"""The calculation sheet: an assessment as steps, each with its symbols, numbers, result and equation number."""

from collections.abc import Sequence

from ..assessment import Assessment, assess
from ..remedies import CHANGES, Fix, amount
from . import backbone, codes, exterior, interior, knee, members
from .steps import Sheet, Step
from .units import SI, Units

VERSION = "0.1.0"
"""Of jointlib, for a sheet's title block. The page's Python has no package metadata to read it from."""

_MECHANISMS = {"interior": interior.mechanism, "exterior": exterior.mechanism, "knee": knee.mechanism}
_CHANGED = {
    "column_bars": "Ap_c",
    "hoops": "Ap_h",
    "beam_anchorage_length": "lp_dh",
    "beam_top_anchorage_length": "lp_t",
    "column_anchorage_length": "lp_dv",
    "column_depth": "Dp_c",
    "fc": "fp_c",
}


def calculation(result: Assessment, fixes: Sequence[Fix] = (), units: Units = SI) -> dict[str, list[Step]]:
    """The steps, by section. Numbers are put into a formula in N, mm, MPa and rad; or in kip, in, ksi and rad."""
    s = Sheet(units)
    members.inputs(s, result.joint)
    members.bars(s, result)
    members.flexure(s, result)
    if result.resistance:
        _MECHANISMS[result.joint.shape](s, result, result.resistance)
    backbone.backbone(s, result)
    _governs(s, result)
    codes.checks(s, result)
    for fix in fixes:
        if fix.needed != fix.present:
            _fix(s, fix)
    return s.sections


def joint_ratio(result: Assessment) -> float:
    """The joint-to-beam strength ratio of 7.2; zero where the theory gives the joint no strength."""
    return result.joint_moment / result.beam_moment


def _governs(s: Sheet, result: Assessment) -> None:
    s.section("What governs")
    if result.basis == "practical formula":
        s.given("With no mechanism, the practical formula stands in", "SM_j", result.joint_moment, "kN·m", "(6-284)")
    elif result.basis == "no strength":
        s.given("The theory leaves the joint no strength", "SM_j", 0.0, "kN·m")
    if result.printed_joint_moment and result.printed_joint_moment != result.joint_moment:
        s.given("For comparison, without our corrections", "SM_printed", result.printed_joint_moment, "kN·m")
    s.step("Column-to-beam strength ratio", "ratio = SM_cu/SM_bu", "", "", result.strength_ratio)
    s.step("Joint-to-beam strength ratio", "ratio = SM_j/SM_bu", "", "§7.2", joint_ratio(result))
    what = f"The {result.governs} is weakest{'' if result.certain else ', but this is in doubt'}"
    s.step(what, "SM = min(SM_bu, SM_cu, SM_j)", "kN·m", "", result.moment)
    if result.moment:
        s.step("Storey shear", "V_c = 2*SM/(m_c*H)", "kN", "", result.storey_shear)


def _fix(s: Sheet, fix: Fix) -> None:
    s.section(f"What would fix it: each change alone, for a ratio of {fix.target:g}")
    words, unit, _ = CHANGES[fix.field]
    what = f"The least {words}, by search" if fix.needed else f"No {words} does it; the best"
    s.given(what, _CHANGED[fix.field], amount(fix.joint, fix.field), unit, "ours")
    weaker = min((assess(fix.joint, way) for way in fix.joint.directions), key=lambda way: round(joint_ratio(way), 9))
    if weaker.joint_moment:
        s.given(f"Joint's moment then, {weaker.direction}, by the same steps", "SMp_j", weaker.joint_moment, "kN·m")
        s.let("SM_bu", weaker.beam_moment, "kN·m")
        s.step("Joint-to-beam strength ratio", "ratio = SMp_j/SM_bu", "", "§7.2", fix.ratio)
