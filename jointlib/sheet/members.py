"""The sheet's first sections: the joint as given, its bars, and the flexural strength of its members."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..assessment import Assessment
from ..model.errors import JointError
from ..model.fields import BAR_FIELDS
from ..model.joint import Direction, Joint
from ..model.section import BETA_3, ULTIMATE_STRAIN, Section, beta_1
from ..working.members import Member, beams, columns, pulled
from ..working.sections import section_steps
from ..working.steps import Sheet

_INPUTS = (
    ("Concrete strength", "f_c", "fc", "MPa"),
    ("Beam width", "b_b", "beam_width", "mm"),
    ("Beam depth", "D_b", "beam_depth", "mm"),
    ("Column width", "b_c", "column_width", "mm"),
    ("Column depth", "D_c", "column_depth", "mm"),
    ("Span", "L", "span", "mm"),
    ("Storey height", "H", "height", "mm"),
    ("Beam bars' yield strength", "f_yb", "beam_fy", "MPa"),
    ("Column bars' yield strength", "f_yc", "column_fy", "MPa"),
    ("Hoops' yield strength", "f_yh", "hoop_fy", "MPa"),
    ("Steel modulus", "E_s", "steel_modulus", "MPa"),
    ("Axial load", "N_c", "axial_load", "kN"),
    ("Beam bars' anchorage", "l_dh", "beam_anchorage_length", "mm"),
    ("Top bars' anchorage", "l_t", "beam_top_anchorage_length", "mm"),
    ("Column bars' anchorage", "l_dv", "column_anchorage_length", "mm"),
    ("Beams", "m_b", "beams", ""),
    ("Columns", "m_c", "columns", ""),
    ("Top bars", "A_top", "beam_top_bars", "mm²"),
    ("Bottom bars", "A_bot", "beam_bottom_bars", "mm²"),
    ("Column bars, each face", "A_c", "column_bars", "mm²"),
    ("Column mid bars", "A_m", "column_mid_bars", "mm²"),
    ("Hoop legs", "A_h", "hoops", "mm²"),
    ("Column ties", "A_s", "column_ties", "mm²"),
    ("Face to top bars' centroid", "c_top", "beam_top_bars", "mm"),
    ("Face to bottom bars' centroid", "c_bot", "beam_bottom_bars", "mm"),
    ("Face to column bars' centroid", "c_c", "column_bars", "mm"),
)


class Input(NamedTuple):
    """One line of what is given."""

    what: str
    name: str
    field: str
    value: float
    unit: str


def given(joint: Joint) -> Iterator[Input]:
    """Those of ``_INPUTS`` that a plain joint has. Bars are named as they were written."""
    for what, name, field, unit in _INPUTS:
        value = getattr(joint, field)
        if value is None or (field == "column_ties" and joint.shape != "exterior"):
            continue
        if unit == "mm²":
            bars = joint.bars(field)
            yield Input(f"{what}, {value}" if bars.diameter else what, name, field, bars.area, unit)
        else:
            yield Input(what, name, field, joint.inset(field) if field in BAR_FIELDS else value, unit)


def inputs(s: Sheet, joint: Joint, lines: Iterable[Input] | None = None) -> None:
    """Everything that the later sections start from: the joint's ``given``, or these ``lines``."""
    s.section("given", "Given")
    s.let("f_yh", 0.0, "MPa")
    for what, name, _, value, unit in lines or given(joint):
        s.given(what, name, value, unit)
    s.given("Crushing strain", "eps_u", ULTIMATE_STRAIN)
    s.given("Stress block's height", "beta_3", BETA_3)


def faces(direction: Direction) -> tuple[str, str]:
    """The subscripts of a single beam's tension bars and of its other bars."""
    return ("top", "bot") if direction in ("positive", "closing") else ("bot", "top")


def narrower(joint: Joint) -> str:
    """The symbol of the width that the compressed corners have."""
    return "b_b" if joint.beam_width <= joint.column_width else "b_c"


def bar_lines(joint: Joint, direction: Direction) -> Iterator[tuple[str, str, str]]:
    """The words, the line and the unit of each yield force and lever arm."""
    if joint.beams == 2:
        yield "Tension steel, mean of the two beams", "A_b = (A_top + A_bot)/2", "mm²"
    else:
        yield "Beam's tension steel", f"A_b = A_{faces(direction)[0]}", "mm²"
    yield "Beam bars at yield", "T_by = A_b*f_yb", "kN"
    yield "Column bars at yield", "T_cy = A_c*f_yc", "kN"
    yield "Hoops at yield", "T_hy = A_h*f_yh", "kN"
    yield "Mid bars at yield", "T_my = A_m*f_yc", "kN"
    yield "Beam bars' yield strain", "beps_y = f_yb/E_s", ""
    yield "Column bars' yield strain", "ceps_y = f_yc/E_s", ""
    yield "Beam's bar distance ratio", "g_b = 1 - (c_top + c_bot)/D_b", ""
    yield "Column's bar distance ratio", "g_c = 1 - 2*c_c/D_c", ""
    yield "Panel's aspect ratio", "R = D_b/D_c", ""


def bars(s: Sheet, result: Assessment) -> None:
    """Yield forces, lever arms and the stress block."""
    s.section("bars", "Bars and concrete", result.backbone.values)
    for line in bar_lines(result.joint, result.direction):
        s.step(*line)
    block_depth(s, result.joint)


def block_depth(s: Sheet, joint: Joint) -> None:
    """β_1."""
    line = "beta_1 = min(0.85, max(0.65, 0.85 - 0.05*(f_c - 28)/7))"
    s.step("Stress block's depth", line, "", "ACI 318", beta_1(joint.fc))


def flexure(s: Sheet, result: Assessment) -> None:
    """ΣM_bu and ΣM_cu, by the rules of thesis A1.1.1. Each member has its own section."""
    _beams(s, result)
    lower, *upper = columns(result.joint)
    s.section("column", f"{lower.name.capitalize()} in flexure")
    if result.joint.axial_load_negative is not None:
        s.step("Axial load in this sway", f"N_c = N_{result.direction}", "kN")
    if not upper:
        _member(s, result, lower, "c", result.column_moment)
        return
    section_steps(s, lower.section, "c", "M_low", s["N_c"], size=lower.size)
    s.section("other-column", "Upper column in flexure")
    section_steps(s, upper[0].section, "c", "M_up", s["N_c"], size=upper[0].size)
    line = f"SM_cu = (M_low + M_up)*{lower.to_node}"
    s.step("Both columns, at the node", line, "kN·m", "§3.6", result.column_moment)


def _beams(s: Sheet, result: Assessment) -> None:
    joint = result.joint
    first, *others = both = beams(joint, result.direction)
    titles = [f"{beam.name.capitalize()} in flexure, {pulled(joint, beam)} in tension" for beam in both]
    s.section("beam", titles[0])
    if first.hogs and joint.slab_bars:
        s.remark("The area of the outer layer of top bars includes the slab's bars.", equation="ours")
    if not others:
        _member(s, result, first, "b", result.beam_moment)
        return
    [second] = others
    section_steps(s, first.section, "b", "M_b1", axial=0.0, size=first.size)
    if first.section == second.section:
        s.step("The other beam is the same", "M_b2 = M_b1", "kN·m")
    else:
        s.section("other-beam", titles[1])
        section_steps(s, second.section, "b", "M_b2", axial=0.0, size=second.size)
    line = f"(M_b1 + M_b2)*{first.to_node}"
    if first.length != second.length:
        line = f"M_b1*{first.to_node} + M_b2*{second.to_node}"
    s.step("Both beams, at the node", f"SM_bu = {line}", "kN·m", "§3.6", result.beam_moment)


def _member(s: Sheet, result: Assessment, member: Member, m: str, moment: float) -> None:
    """A single beam (``m`` is b) or like columns (c). A knee's member carries the other one's shear."""
    axial = 0.0 if m == "b" else s["N_c"]
    if result.joint.shape == "knee":
        s.given("Moment at the node, by trial", f"SM_{m}u", moment, "kN·m")
        sign = "-" if result.direction == "opening" else "+"
        force = f"N_c {sign} 2*SM_cu/L" if m == "c" else f"{sign.strip('+')}2*SM_bu/H"
        s.step("Axial force, with the other member's shear", f"N = {force}", "kN")
        axial = s["N"]
        if not _bends(member.section, axial, moment / s.value_of(member.to_node)):
            s.given("The whole section yields axially first, at this force", "N", axial, "kN")
            return
    section_steps(s, member.section, m, f"M_{m}", axial)
    s.step("Carried to the node", f"SM_{m}u = {'m_c*' * (m == 'c')}M_{m}*{member.to_node}", "kN·m", "§3.6", moment)


def _bends(section: Section, axial: float, moment: float) -> bool:
    try:
        return math.isclose(section.flexure(axial).moment, moment, rel_tol=1e-5)
    except JointError:
        return False


def trial(s: Sheet, joint: Joint, moment: float) -> None:
    """How every mechanism's section starts: the moment that it will give back, and the shears that go with it."""
    s.given("Joint's moment, by trial", "SM_j", moment, "kN·m")
    s.step("Column shear", f"V_c = {'2*' * (joint.columns == 1)}SM_j/H", "kN")
    s.step("Beam shear", f"V_b = {'2*' * (joint.beams == 1)}SM_j/L", "kN")


def blocks(s: Sheet, joint: Joint) -> None:
    """The force in one mm of stress block."""
    s.step("Stress block, at the centre", "k_c = b_c*beta_3*f_c", "N/mm")
    s.step("Stress block, at a corner", f"k_b = {narrower(joint)}*beta_3*f_c", "N/mm")
