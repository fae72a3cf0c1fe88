"""EN 1998-1:2004 for the joints of frames of ductility class high, in N, mm and MPa, from secondary sources.

The joint's ``fc`` is read as f_ck, its yield strengths as f_yk, and its ``tensile_strength`` as f_ctm.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ..model.joint import Direction, Joint
from . import flexure
from .check import Check, not_checked, where

EDITION = "Eurocode 8"
SOURCE = (
    f"{EDITION} (EN 1998-1:2004, ductility class high) is taken from secondary sources, not from the standard: confirm "
    "each clause there. Only the listed provisions are covered, and only in the plane of the frame; detailing is not."
)
GAMMA_C, GAMMA_S = 1.5, 1.15
"""The partial factors that are assumed for a joint that has none of its own."""
GAMMA_RD = 1.2
"""The overstrength of the beam bars, 5.5.2.3."""
STRONG_COLUMN = 1.3
_STRESS_BLOCK = "design moments come from the book's stress block, at f_cd and f_yd"
_TOO_SHORT = "the column's shear is so large that the rule gives no joint shear"


class Design(NamedTuple):
    """A joint's design values. Stresses are in MPa, and lengths in mm."""

    gamma_c: float
    gamma_s: float
    f_cd: float
    f_yd: float
    nu_d: float
    """The axial load over A_c f_cd."""
    b_j: float
    """The effective width, (5.34)."""
    h_jc: float
    """Between the column's outermost bars."""
    h_jw: float
    """Between the beam's outermost bars."""


def design(joint: Joint) -> Design:
    """The values that every provision starts from."""
    gamma_c, gamma_s = joint.ec8_gamma_c or GAMMA_C, joint.ec8_gamma_s or GAMMA_S
    narrower, wider = sorted((joint.beam_width, joint.column_width))
    return Design(
        gamma_c=gamma_c,
        gamma_s=gamma_s,
        f_cd=joint.fc / gamma_c,
        f_yd=joint.beam_fy / gamma_s,
        nu_d=joint.axial_ratio * gamma_c,
        b_j=min(wider, narrower + joint.column_depth / 2),
        h_jc=joint.column_depth - 2 * joint.column_cover,
        h_jw=joint.beam_depth - 2 * joint.beam_cover,
    )


def checks(joint: Joint, direction: Direction) -> Iterator[Check]:
    """Every provision that applies to the joint."""
    if joint.columns == 2:
        yield shear_check(joint, direction)
        yield strong_column_check(joint, direction)
        yield bar_size_check(joint)
        yield hoop_check(joint, direction)
    else:
        provisions = {"joint shear": "(5.33)", "strong column": "(4.29)", "bar size": "5.6.2.2", "hoop force": "(5.36)"}
        for name, clause in provisions.items():
            yield not_checked(EDITION, name, clause, "our sources give no rule for a joint at the roof")
    if joint.shape != "interior":
        yield not_checked(EDITION, "anchorage", "", "our sources give no rule")
    yield not_checked(EDITION, "vertical bars", "(5.37)", "our sources give no rule")


def _assumed(joint: Joint, *more: tuple[object, str]) -> tuple[str, ...]:
    factors = (
        (joint.ec8_gamma_c is None, f"f_cd = fc / {GAMMA_C} (ec8_gamma_c)"),
        (joint.ec8_gamma_s is None, f"f_yd = f_y / {GAMMA_S} (ec8_gamma_s)"),
    )
    return where((*factors, *more))


def beam_strength(joint: Joint, direction: Direction) -> float:
    """ΣM_Rb at the faces, N·mm."""
    values = design(joint)
    return flexure.beam_strength(joint, direction, concrete=1 / values.gamma_c, steel=1 / values.gamma_s)


def column_strength(joint: Joint) -> float:
    """ΣM_Rc at the faces, N·mm."""
    values = design(joint)
    return flexure.column_strength(joint, concrete=1 / values.gamma_c, steel=1 / values.gamma_s)


def bottom_bars_govern(joint: Joint, direction: Direction) -> bool:
    """Whether an exterior joint is pulled by bottom bars that outweigh the top bars, which alone the code counts."""
    heavier = joint.bars("beam_bottom_bars").area > joint.bars("beam_top_bars").area
    return joint.beams == 1 and direction == "negative" and heavier


def shear_demand(joint: Joint, direction: Direction) -> float:
    """V_jhd of 5.5.2.3, N. An exterior joint is taken with its top bars in tension, unless the others are worse."""
    pulled: Direction = "negative" if bottom_bars_govern(joint, direction) else "positive"
    relief = joint.ec8_column_shear
    if relief is None:
        relief = flexure.column_shear(joint, beam_strength(joint, pulled))
    return GAMMA_RD * joint.beams * joint.beam_tension_area(pulled) * design(joint).f_yd - relief


def _demand_assumed(joint: Joint, direction: Direction) -> tuple[tuple[bool, str], ...]:
    return (
        (joint.ec8_column_shear is None, "V_C goes with the beams' design moments (ec8_column_shear)"),
        (joint.ec8_column_shear is None, _STRESS_BLOCK),
        (bottom_bars_govern(joint, direction), "the heavier bottom bars stand in for the top bars"),
    )


def strut_strength(joint: Joint) -> float:
    """The limit (5.33), N; nil once the axial load alone uses up the strut. Axial tension earns nothing."""
    values, eta = design(joint), 0.6 * (1 - joint.fc / 250)
    stress = values.f_cd * math.sqrt(max(0.0, eta * (eta - max(values.nu_d, 0.0))))
    return (1.0 if joint.beams == 2 else 0.8) * stress * values.b_j * values.h_jc


def shear_check(joint: Joint, direction: Direction) -> Check:
    """V_jhd against the strength of the diagonal strut."""
    if (demand := shear_demand(joint, direction)) <= 0:
        return not_checked(EDITION, "joint shear", "(5.33)", _TOO_SHORT)
    tension = (joint.axial_load < 0, "axial tension does not strengthen the strut")
    assumed = _assumed(joint, *_demand_assumed(joint, direction), tension)
    return Check(EDITION, "joint shear", "(5.33)", demand / 1e3, strut_strength(joint) / 1e3, "kN", assumed)


def strong_column_check(joint: Joint, direction: Direction) -> Check:
    """1.3 ΣM_Rb against ΣM_Rc, (4.29)."""
    demand, capacity = STRONG_COLUMN * beam_strength(joint, direction), column_strength(joint)
    assumed = (*_assumed(joint), _STRESS_BLOCK, flexure.AT_THE_FACES, flexure.SLAB_BARS)
    return Check(EDITION, "strong column", "(4.29)", demand / 1e6, capacity / 1e6, "kN·m", assumed)


def _bar_limit_divisor(joint: Joint, pulled: str) -> float:
    """1 + 0.75 ρ'/ρ_max of 5.6.2.2, with the bars of the field ``pulled`` in tension; 1 for an exterior joint."""
    if joint.beams == 1 or joint.ec8_ductility is None:
        return 1.0
    values, pushed = design(joint), "beam_bottom_bars" if pulled == "beam_top_bars" else "beam_top_bars"
    compression = joint.bars(pushed).area / (joint.beam_width * (joint.beam_depth - joint.inset(pulled)))
    yield_strain = values.f_yd / joint.steel_modulus
    most = compression + 0.0018 * values.f_cd / (joint.ec8_ductility * yield_strain * values.f_yd)
    return 1 + 0.75 * compression / most


def worst_bonded_bars(joint: Joint) -> str:
    """The field of the beam's bars that come nearest to their limit of size."""
    fields = ("beam_top_bars", "beam_bottom_bars")
    return max(fields, key=lambda field: (joint.bars(field).diameter or 0.0) * _bar_limit_divisor(joint, field))


def bar_size_check(joint: Joint) -> Check:
    """The beam bars' diameter against the largest that bond allows, 5.6.2.2."""
    sized = joint.bars("beam_top_bars").diameter and joint.bars("beam_bottom_bars").diameter
    missing = where(
        (
            (not sized, "the beam's bars by size"),
            (joint.tensile_strength is None, "tensile_strength (f_ctm)"),
            (joint.beams == 2 and joint.ec8_ductility is None, "ec8_ductility"),
        )
    )
    if missing or joint.tensile_strength is None:
        return not_checked(EDITION, "bar size", "5.6.2.2", f"give {' and '.join(missing)}")
    values, field = design(joint), worst_bonded_bars(joint)
    ratio = 7.5 * joint.tensile_strength * max(0.0, 1 + 0.8 * values.nu_d) / (GAMMA_RD * values.f_yd)
    limit = ratio * joint.column_depth / _bar_limit_divisor(joint, field)
    return Check(EDITION, "bar size", "5.6.2.2", joint.bars(field).diameter, limit, "mm", _assumed(joint))


def hoops_against_cracking(joint: Joint, direction: Direction) -> float | None:
    """A_sh f_ywd of (5.35), N, which keeps the diagonal tension to f_ctd; None without f_ctd, or with no answer."""
    values, f_ctd, demand = design(joint), joint.ec8_fctd, shear_demand(joint, direction)
    if f_ctd is None or demand <= 0 or (clamping := f_ctd + values.nu_d * values.f_cd) <= 0:
        return None
    stress = demand / (values.b_j * values.h_jc)
    return max(0.0, stress**2 / clamping - f_ctd) * values.b_j * values.h_jw


def hoops_after_cracking(joint: Joint) -> float:
    """A_sh f_ywd of (5.36), N, which holds the cracked joint together."""
    values = design(joint)
    steel = joint.bars("beam_bottom_bars").area + (joint.bars("beam_top_bars").area if joint.beams == 2 else 0.0)
    return GAMMA_RD * steel * values.f_yd * (1 - 0.8 * values.nu_d)


def hoop_check(joint: Joint, direction: Direction) -> Check:
    """The hoops' design force against the lesser of (5.35) and (5.36), since either is enough."""
    values, cracking, cracked = design(joint), hoops_against_cracking(joint, direction), hoops_after_cracking(joint)
    if cracked <= 0:
        return not_checked(EDITION, "hoop force", "(5.36)", "the rule has no value under this much axial load")
    if cracking is not None and cracking < cracked:
        clause, needed, assumed = "(5.35)", cracking, _assumed(joint, *_demand_assumed(joint, direction))
    else:
        lower = (joint.beams == 1, "the column below carries axial_load too")
        other = (joint.ec8_fctd is None, "the hoops follow (5.36), though (5.35) may ask for fewer (ec8_fctd)")
        clause, needed, assumed = "(5.36)", cracked, _assumed(joint, lower, other)
    provided = joint.hoop_yield_force / values.gamma_s
    return Check(EDITION, "hoop force", clause, needed / 1e3, provided / 1e3, "kN", assumed)
