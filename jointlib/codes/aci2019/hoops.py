"""ACI 318-19: how many hoops the joint needs, and how close together."""

import math
from collections.abc import Iterator

from ...model.joint import Joint
from ...model.notices import Notice
from ...model.units import Quantity
from ...working.steps import Sheet
from ..aci2008 import shell_steps
from ..check import Check, Provision, phrase, where
from ..interface import COLUMN_BARS_UNSIZED, HOOPS_PROVIDED, NO_CORE, Case, Side, Sides
from .bars import GRADE_60, GRADE_80
from .strength import EDITION, WIDE, WIDE_ENOUGH, confined

STRONGEST = 690.0
"""The most of f_yt that counts for confinement, MPa."""
CLOSEST, WIDEST = 100.0, 150.0
"""The range of the limit s_o on the hoops' spacing, mm."""

FORCE = Provision(EDITION, "hoop-force", "hoop force", "18.7.5.4", "kN")
HEAVY_LOAD = Provision(EDITION, "hoops-for-axial-load", "hoops for axial load", "18.7.5.4", "kN")
SPACING = Provision(EDITION, "hoop-spacing", "hoop spacing", "18.7.5.3", "mm")

_NO_SUPPORTED_BARS = phrase("aci-supported-bars", "give {name[aci_supported_bars]}")
_NO_SPACING = phrase("aci-no-spacing", "give {name[hoop_spacing]}")
_TOUCHING = phrase("aci-hoops-touch", "the hoops touch the column bars, whose cover is the same all round")
_UNSIZED = phrase("aci-hoops-unsized", "hoops given as an area add nothing to the core")
_SPREAD = phrase("aci-hoops-spread", "the hoops are spread evenly between the beam's bars ({name[hoop_spacing]})")
_FILLED = phrase("aci-hoops-fill", "the sets fill the joint at their spacing ({name[hoop_legs]})")
_WIDE_BEAM = phrase("aci-wide-beam", "a beam is wide if it covers three quarters of its face")
_CAPPED = phrase(
    "aci-hoop-strength",
    "{name[hoop_fy]} counts up to {most:.0f}, as in the editions before and after",
    most=Quantity(STRONGEST, "MPa"),
)
_EVEN_BARS = phrase("aci-even-bars", "the supported bars stand evenly round the column")
_STRONGER_GRADE = phrase("aci-stronger-grade", "column bars stronger than Grade 60 follow the rule for Grade 80")


def checks(joint: Joint) -> Iterator[Check]:
    """Those of the three that apply."""
    yield hoop_check(joint)
    if joint.axial_ratio > 0.3 or joint.fc > 70:
        yield heavy_load_hoop_check(joint)
    if joint.bars("hoops").layers:
        yield spacing_check(joint)


def core(joint: Joint) -> tuple[float, float] | None:
    """The column's width and depth to the outside of the hoops, mm; None if the column bars' size is unknown."""
    if (bar := joint.bars("column_bars").diameter) is None:
        return None
    shell = max(0.0, 2 * joint.column_cover - bar - 2 * (joint.bars("hoops").diameter or 0.0))
    width, depth = joint.column_width - shell, joint.column_depth - shell
    return (width, depth) if min(width, depth) > 0 else None


def hoop_sets(joint: Joint) -> float | None:
    """How many sets the hoops make; None without their spacing. Unless the legs say, enough to fill the joint."""
    if joint.hoop_spacing is None:
        return None
    return _counted_sets(joint) or math.ceil(joint.g_b * joint.beam_depth / joint.hoop_spacing - 1e-9)


def _counted_sets(joint: Joint) -> float:
    return sum(layer.count or 0 for layer in joint.bars("hoops").layers) / joint.hoop_legs if joint.hoop_legs else 0.0


def hooped_height(joint: Joint) -> float:
    """The height (mm) that all the hoops serve, so that their area over it is A_sh / s.

    Sets that are too few to fill the joint at their spacing are spread until they do.
    """
    between_bars, sets = joint.g_b * joint.beam_depth, hoop_sets(joint)
    if sets is None or joint.hoop_spacing is None:
        return between_bars
    return max(sets * joint.hoop_spacing, between_bars - joint.hoop_spacing)


def four_wide_beams(joint: Joint) -> bool:
    """18.8.3: with wide beams on all four sides, the joint needs half the hoops, at up to 150 mm."""
    covered = min(joint.beam_width, (joint.beam_width + joint.column_width) / 2 - abs(joint.eccentricity))
    return confined(joint) and joint.beams == 2 and covered >= WIDE * joint.column_width


def _wide_beams_assumed(joint: Joint) -> tuple[Notice, ...]:
    wide = four_wide_beams(joint)
    return where((wide, _WIDE_BEAM), (wide and joint.aci_transverse_width is None, WIDE_ENOUGH))


def hoop_check(joint: Joint) -> Check:
    """The two usual rules of 18.7.5.4, as the yield force of all the joint's hoops."""
    if (size := core(joint)) is None:
        return FORCE.not_checked(NO_CORE)
    gross_over_core = joint.column_width * joint.column_depth / math.prod(size)
    return _force(joint, FORCE, max(0.3 * (gross_over_core - 1), 0.09) * joint.fc, core_width=size[0])


def heavy_load_hoop_check(joint: Joint) -> Check:
    """The third rule of 18.7.5.4, for P_u above 0.3 A_g f'c or f'c above 70 MPa."""
    if (size := core(joint)) is None:
        return HEAVY_LOAD.not_checked(NO_CORE)
    if (supported := joint.aci_supported_bars) is None:
        return HEAVY_LOAD.not_checked(_NO_SUPPORTED_BARS)
    k_f, k_n = max(1.0, joint.fc / 175 + 0.6), supported / (supported - 2)
    return _force(joint, HEAVY_LOAD, 0.2 * k_f * k_n * max(joint.axial_load, 0.0) / math.prod(size), core_width=size[0])


def _force(joint: Joint, rule: Provision, pressure: float, core_width: float) -> Check:
    """``pressure`` is the A_sh f_yt / (s b_c) that the rule asks for, MPa."""
    hoops, spaced, fy = joint.bars("hoops"), joint.hoop_spacing is not None, joint.hoop_fy or 0.0
    assumed = where(
        (True, _TOUCHING),
        (hoops.layers and not hoops.diameter, _UNSIZED),
        (hoops.layers and not spaced, _SPREAD),
        (spaced and not _counted_sets(joint), _FILLED),
        (fy > STRONGEST, _CAPPED),
    )
    needed = (0.5 if four_wide_beams(joint) else 1.0) * pressure * core_width * hooped_height(joint)
    return rule.check(needed / 1e3, hoops.area * min(fy, STRONGEST) / 1e3, assumed + _wide_beams_assumed(joint))


def spacing(joint: Joint) -> float | None:
    """Between the sets, mm, if that can be told."""
    sets = hoop_sets(joint) or _counted_sets(joint)
    return hooped_height(joint) / sets if sets else None


def smallest_column_bar(joint: Joint) -> float | None:
    """Its diameter, mm; None unless all the column's bars are given by size."""
    layers = (*joint.bars("column_bars").layers, *joint.bars("column_mid_bars").layers)
    return min(layer.smallest or 0.0 for layer in layers) or None


def _diameters_of_spacing(joint: Joint) -> int:
    return 6 if joint.column_fy <= GRADE_60[1] else 5


def _supported_bars_apart(joint: Joint) -> float | None:
    """h_x, mm."""
    round_the_bars = 2 * (joint.column_width + joint.column_depth - 4 * joint.column_cover)
    return joint.aci_supported_bars and round_the_bars / joint.aci_supported_bars


def _s_o(joint: Joint, apart: float) -> float:
    """Without h_x, the end of its range that can settle the matter for hoops this far ``apart``."""
    if (h_x := _supported_bars_apart(joint)) is None:
        return CLOSEST if apart <= CLOSEST * (1 + 1e-9) else WIDEST
    return min(WIDEST, max(CLOSEST, CLOSEST + (350 - h_x) / 3))


def spacing_check(joint: Joint) -> Check:
    """18.7.5.3. A limit that lacks an input cannot save hoops that break another, nor be passed."""
    if (apart := spacing(joint)) is None:
        return SPACING.not_checked(_NO_SPACING)
    spread = where((joint.hoop_spacing is None, _SPREAD))
    if four_wide_beams(joint):
        return SPACING.check(apart, WIDEST, spread + _wide_beams_assumed(joint))
    bar, s_o = smallest_column_bar(joint), _s_o(joint, apart)
    limit = min(min(joint.column_width, joint.column_depth) / 4, _diameters_of_spacing(joint) * (bar or math.inf), s_o)
    other_grade = joint.column_fy > GRADE_60[1] and not GRADE_80[0] <= joint.column_fy <= GRADE_80[1]
    assumed = spread + where((joint.aci_supported_bars, _EVEN_BARS), (other_grade, _STRONGER_GRADE))
    check = SPACING.check(apart, limit, assumed)
    if check.passes and bar is None:
        return SPACING.not_checked(COLUMN_BARS_UNSIZED)
    if check.passes and joint.aci_supported_bars is None and s_o > CLOSEST:
        return SPACING.not_checked(_NO_SUPPORTED_BARS)
    return check


def _provided(s: Sheet, joint: Joint) -> Side:
    if (joint.hoop_fy or 0.0) <= STRONGEST:
        return HOOPS_PROVIDED
    s.given("The most of the hoops' strength that counts", "f_yt", STRONGEST, "MPa")
    return Side("Provided", "T_hd = A_h*f_yt")


def _force_working(s: Sheet, case: Case) -> Sides:
    joint = case.joint
    shell_steps(s, joint)
    s.step("Concrete outside the hoops, both sides", "t = max(0, 2*c_o - d_c - 2*d_h)", "mm")
    s.step("Area of the core", "A_ch = (b_c - t)*(D_c - t)", "mm²")
    if joint.hoop_spacing is None:
        s.step("Height that the hoops serve", "h_s = g_b*D_b", "mm")
    else:
        s.given("Hoop spacing", "s", joint.hoop_spacing, "mm")
        s.given("Sets of hoops", "n_s", hoop_sets(joint) or 0.0)
        s.step("Height that the hoops serve", "h_s = max(n_s*s, g_b*D_b - s)", "mm")
    s.given("Share needed: half with wide beams all round", "k_w", 0.5 if four_wide_beams(joint) else 1, "", "18.8.3")
    line = "T_req = k_w*max(0.3*(b_c*D_c/A_ch - 1), 0.09)*f_c*(b_c - t)*h_s"
    return Side("Hoop force required", line), _provided(s, joint)


def _heavy_load_working(s: Sheet, case: Case) -> Sides:
    s.given("Supported column bars", "n_l", case.joint.aci_supported_bars or 0.0)
    s.step("Concrete strength factor", "k_f = max(1, f_c/175 + 0.6)", "", "18.7.5.4")
    s.step("Confinement effectiveness factor", "k_n = n_l/(n_l - 2)", "", "18.7.5.4")
    line = "T_req = k_w*0.2*k_f*k_n*max(N_c, 0)*(b_c - t)*h_s/A_ch"
    return Side("Hoop force required", line), _provided(s, case.joint)


def _spacing_working(s: Sheet, case: Case) -> Sides:
    joint = case.joint
    demand = Side("Gap between the hoops, as they fill the joint", "s_h")
    if four_wide_beams(joint):
        return demand, Side("Widest allowed, with wide beams all round", "s_max", "18.8.3")
    if joint.aci_supported_bars:
        s.given("Supported column bars", "n_l", joint.aci_supported_bars)
        s.given("Face to the outer column bars", "c_o", joint.column_cover, "mm")
        s.step("Between them, assumed even", "h_x = 2*(b_c + D_c - 4*c_o)/n_l", "mm")
        line = f"s_o = min({WIDEST:g}, max({CLOSEST:g}, {CLOSEST:g} + (350 - h_x)/3))"
        s.step("Limit that they set", line, "mm", "18.7.5.3")
    else:
        what = "Limit set by the supported bars: not known, but this end of its range decides"
        s.given(what, "s_o", _s_o(joint, spacing(joint) or 0.0), "mm", "18.7.5.3")
    by_bars = ""
    if bar := smallest_column_bar(joint):
        s.given("Smallest column bar", "d_min", bar, "mm")
        by_bars = f"{_diameters_of_spacing(joint)}*d_min, "
    return demand, Side("Widest allowed", f"s_max = min(b_c/4, D_c/4, {by_bars}s_o)")


WORKING = {FORCE.key: _force_working, HEAVY_LOAD.key: _heavy_load_working, SPACING.key: _spacing_working}
