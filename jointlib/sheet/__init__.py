"""The calculation sheet: an assessment as steps, each with its symbols, numbers, result and equation number."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..assessment import Assessment, assess
from ..codes import CODES
from ..model.notices import PLAIN, Voice
from ..model.states import PROTECTED_BASIS, STATES, ratio_text, scatter
from ..remedies import CHANGES, Fix, amount
from ..working.steps import Sheet, Step
from . import as_built, backbone, codes, exterior, interior, knee, members

VERSION = "0.1.0"
"""Of jointlib, for a sheet's title block. The page's Python has no package metadata to read it from."""

_MECHANISMS = {"interior": interior.mechanism, "exterior": exterior.mechanism, "knee": knee.mechanism}
_CHANGED = {
    "column_bars": "Ap_c",
    "hoops": "Ap_h",
    "beam_anchorage_length": "lp_dh",
    "beam_top_anchorage_length": "lp_t",
    "beam_bottom_anchorage_length": "lp_b",
    "column_anchorage_length": "lp_dv",
    "column_depth": "Dp_c",
    "fc": "fp_c",
}
_BEHIND_THE_CHECKS = ("bars", "beam", "other-beam", "column", "other-column")
"""The parts whose symbols a code's working draws on."""


class Part(NamedTuple):
    """One section of the sheet."""

    title: str
    steps: list[Step]


def calculation(
    result: Assessment, fixes: Sequence[Fix] = (), voice: Voice = PLAIN, other: Assessment | None = None
) -> dict[str, Part]:
    """The sections, by key. Numbers are put into a formula in N, mm, MPa and rad; or in kip, in, ksi and rad.

    With the ``other`` direction of sway, whatever differs of its checks is worked too.
    """
    s = Sheet(voice)
    _verdict(s, result)
    modelled, restated = replace(result, joint=result.modelled, brackets=()), []
    if result.brackets:
        as_built.inputs(s, result.joint)
        members.flexure(s, result)
        as_built.brackets(s, result)
        restated = as_built.modelled(s, result)
    else:
        members.inputs(s, result.joint)
        members.bars(s, result)
        members.flexure(s, result)
    if result.resistance:
        _MECHANISMS[result.joint.shape](s, modelled, result.resistance)
    backbone.backbone(s, modelled)
    _ratio(s, result)
    s.forget(restated)  # no code sees the bracket
    codes.checks(s, result)
    for fix in fixes:
        if fix.needed != fix.present:
            _fix(s, fix)
    parts = {key: Part(s.titles[key], steps) for key, steps in s.sections.items()}
    if other:
        for key, (title, steps) in calculation(other, voice=voice).items():
            leads_on = key in CODES and result.brackets  # each code restates only what differs from the one before
            if leads_on or (key in (*_BEHIND_THE_CHECKS, *CODES) and steps != s.sections.get(key)):
                heading = f"In {other.direction} sway: {title[0].lower()}{title[1:]}"
                parts[f"{other.direction}-{key}"] = Part(heading, steps)
    return parts


def _verdict(s: Sheet, result: Assessment) -> None:
    state = STATES[result.joint_state]
    s.section("verdict", "Verdict")
    what = f"{state.label}{', in doubt' * (not result.certain)}: {state.meaning}. Its joint ratio is {state.span}."
    s.remark(what, ratio_text(result.joint_ratio), "§7.2")
    if result.joint_state == "protected":
        s.remark(PROTECTED_BASIS)
    s.remark(scatter(result.joint.shape))
    for notice in result.notices:
        if notice.level == "doubt":
            s.remark(notice, "doubt")


def _ratio(s: Sheet, result: Assessment) -> None:
    s.section("ratio", "The joint ratio, and what governs")
    if result.basis == "practical formula":
        s.given("With no mechanism, the practical formula stands in", "SM_j", result.joint_moment, "kN·m", "(6-284)")
    elif result.basis == "no strength":
        s.given("The theory leaves the joint no strength", "SM_j", 0.0, "kN·m")
    joint = "SM_j"
    if result.practical_moment and result.practical_moment < result.joint_moment:
        s.given("The practical formula gave less, so the ratio uses it", "SM_jp", result.practical_moment, "kN·m")
        joint = "min(SM_j, SM_jp)"
    s.step("Joint ratio", f"ratio = {joint}/min(SM_bu, SM_cu)", "", "§7.2", result.joint_ratio)
    s.step("Column-to-beam strength ratio", "ratio = SM_cu/SM_bu", "", "", result.strength_ratio)
    what = f"The {result.governs} is weakest{'' if result.certain else ', but this is in doubt'}"
    s.step(what, "SM = min(SM_bu, SM_cu, SM_j)", "kN·m", "", result.moment)
    if result.moment:
        s.step("Storey shear", "V_c = 2*SM/(m_c*H)", "kN", "", result.storey_shear)


def _fix(s: Sheet, fix: Fix) -> None:
    s.section(f"fixes-{fix.target:g}", f"What would fix it: each change alone, for a joint ratio of {fix.target:g}")
    words, unit, _ = CHANGES[fix.field]
    what = f"The least {words}, by search" if fix.needed else f"No {words} does it; the best"
    s.given(what, _CHANGED[fix.field], amount(fix.joint, fix.field), unit, "ours")
    weaker = min((assess(fix.joint, way) for way in fix.joint.directions), key=lambda way: round(way.joint_ratio, 9))
    if weaker.joint_moment:
        what = f"Joint's moment then, {weaker.direction}, by the same steps and the lower method"
        s.given(what, "SMp_j", weaker.joint_ratio * weaker.member_moment, "kN·m")
        s.given("The weaker members' moment then", "SMp_m", weaker.member_moment, "kN·m")
        s.step("Joint ratio", "ratio = SMp_j/SMp_m", "", "§7.2", fix.ratio)
