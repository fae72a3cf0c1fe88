"""The sheet's first sections: the joint as given, its bars, and the flexural strength of its members."""

import math

from ..assessment import Assessment
from ..model.errors import JointError
from ..model.joint import Joint
from ..model.section import BETA_3, ULTIMATE_STRAIN, Section, beta_1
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
)
_BARS = (
    ("Top bars", "A_top", "beam_top_bars"),
    ("Bottom bars", "A_bot", "beam_bottom_bars"),
    ("Column bars, each face", "A_c", "column_bars"),
    ("Column mid bars", "A_m", "column_mid_bars"),
    ("Hoop legs", "A_h", "hoops"),
    ("Column ties", "A_s", "column_ties"),
)
_INSETS = (
    ("Face to top bars' centroid", "c_top", "beam_top_bars"),
    ("Face to bottom bars' centroid", "c_bot", "beam_bottom_bars"),
    ("Face to column bars' centroid", "c_c", "column_bars"),
)


def inputs(s: Sheet, joint: Joint) -> None:
    """Everything that the later sections start from."""
    s.section("given", "Given")
    s.let("f_yh", 0.0, "MPa")
    for what, name, field, unit in _INPUTS:
        if (value := getattr(joint, field)) is not None:
            s.given(what, name, value, unit)
    for what, name, field in _BARS:
        written = getattr(joint, field)
        if field != "column_ties" or joint.shape == "exterior":
            area = joint.bars(field).area
            s.given(f"{what}, {written}" if joint.bars(field).diameter else what, name, area, "mm²")
    for what, name, field in _INSETS:
        s.given(what, name, joint.inset(field), "mm")
    s.given("Crushing strain", "eps_u", ULTIMATE_STRAIN)
    s.given("Stress block's height", "beta_3", BETA_3)


def faces(result: Assessment) -> tuple[str, str]:
    """The subscripts of a single beam's tension bars and of its other bars."""
    return ("top", "bot") if result.direction in ("positive", "closing") else ("bot", "top")


def narrower(joint: Joint) -> str:
    """The symbol of the width that the compressed corners have."""
    return "b_b" if joint.beam_width <= joint.column_width else "b_c"


def bars(s: Sheet, result: Assessment) -> None:
    """Yield forces, lever arms and the stress block."""
    joint = result.joint
    s.section("bars", "Bars and concrete", result.backbone.values)
    if joint.beams == 2:
        s.step("Tension steel, mean of the two beams", "A_b = (A_top + A_bot)/2", "mm²")
    else:
        s.step("Beam's tension steel", f"A_b = A_{faces(result)[0]}", "mm²")
    s.step("Beam bars at yield", "T_by = A_b*f_yb", "kN")
    s.step("Column bars at yield", "T_cy = A_c*f_yc", "kN")
    s.step("Hoops at yield", "T_hy = A_h*f_yh", "kN")
    s.step("Mid bars at yield", "T_my = A_m*f_yc", "kN")
    s.step("Beam bars' yield strain", "beps_y = f_yb/E_s")
    s.step("Column bars' yield strain", "ceps_y = f_yc/E_s")
    s.step("Beam's bar distance ratio", "g_b = 1 - (c_top + c_bot)/D_b")
    s.step("Column's bar distance ratio", "g_c = 1 - 2*c_c/D_c")
    s.step("Panel's aspect ratio", "R = D_b/D_c")
    line = "beta_1 = min(0.85, max(0.65, 0.85 - 0.05*(f_c - 28)/7))"
    s.step("Stress block's depth", line, "", "ACI 318", beta_1(joint.fc))


def flexure(s: Sheet, result: Assessment) -> None:
    """ΣM_bu and ΣM_cu, by the rules of thesis A1.1.1."""
    joint = result.joint
    if joint.beams == 2:
        s.section("beam", "Beam in flexure, top bars in tension")
        section_steps(s, joint.beam_section(True), "b", "M_b1", axial=0.0)
        if joint.beam_section(True) == joint.beam_section(False):
            s.step("The other beam is the same", "M_b2 = M_b1", "kN·m")
        else:
            s.section("other-beam", "Beam in flexure, bottom bars in tension")
            section_steps(s, joint.beam_section(False), "b", "M_b2", axial=0.0)
        s.step("Both beams, at the node", "SM_bu = (M_b1 + M_b2)*L/(L - D_c)", "kN·m", "§3.6", result.beam_moment)
    else:
        top = faces(result)[0] == "top"
        s.section("beam", f"Beam in flexure, {'top' if top else 'bottom'} bars in tension")
        _member(s, result, joint.beam_section(top), "b", result.beam_moment)
    s.section("column", "Column in flexure")
    _member(s, result, joint.column_section, "c", result.column_moment)


def _member(s: Sheet, result: Assessment, section: Section, m: str, moment: float) -> None:
    """A single beam (``m`` is b) or the columns (c). A knee's member carries the other one's shear."""
    length, depth = ("L", "D_c") if m == "b" else ("H", "D_b")
    axial = 0.0 if m == "b" else s["N_c"]
    if result.joint.shape == "knee":
        s.given("Moment at the node, by trial", f"SM_{m}u", moment, "kN·m")
        sign = "-" if result.direction == "opening" else "+"
        force = f"N_c {sign} 2*SM_cu/L" if m == "c" else f"{sign.strip('+')}2*SM_bu/H"
        s.step("Axial force, with the other member's shear", f"N = {force}", "kN")
        axial = s["N"]
        if not _bends(section, axial, moment * (1 - s[depth] / s[length])):
            s.given("The whole section yields axially first, at this force", "N", axial, "kN")
            return
    section_steps(s, section, m, f"M_{m}", axial)
    line = f"SM_{m}u = {'m_c*' * (m == 'c')}M_{m}*{length}/({length} - {depth})"
    s.step("Carried to the node", line, "kN·m", "§3.6", moment)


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
