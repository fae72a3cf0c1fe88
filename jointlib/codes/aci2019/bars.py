"""ACI 318-19: the joint's depth, and the anchorage of the bars that end in it."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from ...model.joint import Joint
from ...model.notices import Notice
from ...model.units import Quantity
from ...working.steps import Sheet
from ..check import Check, Provision, phrase, where
from ..interface import BEAM_BARS_UNSIZED, COLUMN_BARS_UNSIZED, Case, Side, Sides
from ..stand_in import FACES, as_built, stop_inside
from .strength import EDITION, OVERSTRENGTH

GRADE_60, GRADE_80 = (413, 420), (550, 552)
"""The yield strengths that go by each name, MPa: 60 ksi is 414, and its metric form 420."""
CLEAR_GAP = 25.0
"""The least room that is left between parallel bars, mm."""

DEPTH = Provision(EDITION, "joint-depth", "depth for the beam", "18.8.2.3", "mm")
BAR_SIZE = Provision(EDITION, "beam-bar-size", "depth for the bars", "18.8.2.3", "mm")

_OTHER_GRADE = phrase(
    "aci-other-grade",
    "our sources give it only for Grades 60 and 80 ({low.number:.0f} and {high:.0f})",
    low=Quantity(GRADE_60[1], "MPa"),
    high=Quantity(GRADE_80[0], "MPa"),
)
_WEAKER_GRADE = phrase("aci-weaker-grade", "bars weaker than Grade 60 follow its rule")
_PLAIN_HEAD = phrase("aci-head-factor", "the factors ψ of a headed bar come to 1 ({name[aci_head_factor]})")
_REACHES = phrase(
    "aci-far-face",
    "a bar reaches the far face of the core if it stops within {gap:.0f}, or its own diameter, of the bars there",
    gap=Quantity(CLEAR_GAP, "mm"),
)


class End(NamedTuple):
    """One group of bars that end in the joint: their yield strength (MPa), and lengths in mm."""

    fy: float
    diameter: float
    """Nil if they are given as an area, like ``far_diameter``."""
    length: float
    far_bars: float
    """From the face that they enter to the centre of the outer bars at the far face."""
    far_diameter: float

    @property
    def reach(self) -> float:
        """The length with which they reach the far face of the core, as we read 18.8.2.2."""
        return max(0.0, self.far_bars - self.far_diameter / 2 - max(self.diameter, CLEAR_GAP))


class Member(NamedTuple):
    """The beam or the column, where its bars end in the joint."""

    ends: Callable[[Joint], list[End]]
    anchorage: Provision
    far_face: Provision
    unsized: Notice
    fy_symbol: str


def _beam_ends(joint: Joint) -> list[End]:
    far = joint.column_depth - joint.column_cover, _diameter(joint, "column_bars")
    ending = FACES if joint.beams == 1 else stop_inside(as_built(joint))
    return [End(joint.beam_fy, _diameter(joint, face), joint.anchorage_length(face) or 0.0, *far) for face in ending]


def _column_ends(joint: Joint) -> list[End]:
    far = joint.beam_depth - joint.beam_cover, _diameter(joint, "beam_top_bars")
    return [End(joint.column_fy, _diameter(joint, "column_bars"), joint.column_anchorage_length or 0.0, *far)]


def _diameter(joint: Joint, field: str) -> float:
    return joint.bars(field).diameter or 0.0


BEAM = Member(
    ends=_beam_ends,
    anchorage=Provision(EDITION, "beam-bar-anchorage", "beam bar anchorage", "18.8.5.1", "mm"),
    far_face=Provision(EDITION, "beam-bar-reach", "beam bar reach", "18.8.2.2", "mm"),
    unsized=BEAM_BARS_UNSIZED,
    fy_symbol="f_yb",
)
COLUMN = Member(
    ends=_column_ends,
    anchorage=Provision(EDITION, "column-bar-anchorage", "column bar anchorage", "18.8.5.1", "mm"),
    far_face=Provision(EDITION, "column-bar-reach", "column bar reach", "18.8.2.2", "mm"),
    unsized=COLUMN_BARS_UNSIZED,
    fy_symbol="f_yc",
)


def checks(joint: Joint) -> Iterator[Check]:
    """The depth, and then each member's bars."""
    yield DEPTH.check(joint.beam_depth / 2, joint.column_depth)
    if joint.beams == 2:
        yield bar_size_check(joint)
    for member in where((_beam_ends(joint), BEAM), (joint.columns == 1, COLUMN)):
        yield anchorage_check(joint, member)
        shortest = _furthest_short(joint, member)
        yield member.far_face.check(shortest.reach, shortest.length, (_REACHES,))


def diameters_of_depth(fy: float) -> int | None:
    """How many bar diameters deep 18.8.2.3 wants the joint."""
    return 20 if fy <= GRADE_60[1] else 26 if GRADE_80[0] <= fy <= GRADE_80[1] else None


def _beam_diameters(joint: Joint) -> tuple[float, float]:
    return _diameter(joint, "beam_top_bars"), _diameter(joint, "beam_bottom_bars")


def bar_size_check(joint: Joint) -> Check:
    """The depth that the beam's through bars need, against the column's, 18.8.2.3."""
    if not all(diameters := _beam_diameters(joint)):
        return BAR_SIZE.not_checked(BEAM_BARS_UNSIZED)
    if (multiple := diameters_of_depth(joint.beam_fy)) is None:
        return BAR_SIZE.not_checked(_OTHER_GRADE)
    assumed = where((joint.beam_fy < GRADE_60[0], _WEAKER_GRADE))
    return BAR_SIZE.check(multiple * max(diameters), joint.column_depth, assumed)


def hook_length(fy: float, diameter: float, fc: float) -> float:
    """l_dh of 18.8.5.1, mm."""
    return max(fy * diameter / (5.4 * math.sqrt(fc)), 8 * diameter, 150.0)


def head_length(fy: float, diameter: float, fc: float, factor: float = 1.0) -> float:
    """l_dt of 25.4.4.2, mm, for a bar of yield strength ``fy`` taken to 1.25 f_y. ``factor`` is the product of ψ."""
    return max(OVERSTRENGTH * fy * factor * diameter * math.sqrt(diameter / fc) / 31, 8 * diameter, 150.0)


def _needed(joint: Joint, end: End) -> float:
    if joint.anchorage == "headed":
        return head_length(end.fy, end.diameter, joint.fc, joint.aci_head_factor or 1.0)
    return hook_length(end.fy, end.diameter, joint.fc)


def _worst_anchored(joint: Joint, member: Member) -> End:
    return min(member.ends(joint), key=lambda end: end.length / _needed(joint, end))


def _furthest_short(joint: Joint, member: Member) -> End:
    return max(member.ends(joint), key=lambda end: end.reach / end.length)


def anchorage_check(joint: Joint, member: Member) -> Check:
    """l_dh or l_dt against the length of the member's worst anchored bars."""
    headed = joint.anchorage == "headed"
    rule = member.anchorage._replace(equation="25.4.4.2") if headed else member.anchorage
    if not all(end.diameter for end in member.ends(joint)):
        return rule.not_checked(member.unsized)
    end = _worst_anchored(joint, member)
    return rule.check(_needed(joint, end), end.length, where((headed and joint.aci_head_factor is None, _PLAIN_HEAD)))


def _depth_working(s: Sheet, case: Case) -> Sides:
    return Side("Joint depth required by the beam", "h_req = D_b/2"), Side("Provided", "h_c = D_c")


def _bar_size_working(s: Sheet, case: Case) -> Sides:
    s.given("Largest beam bar", "d_b", max(_beam_diameters(case.joint)), "mm")
    line = f"h_req = {diameters_of_depth(case.joint.beam_fy)}*d_b"
    return Side("Joint depth required by the bars", line), Side("Provided", "h_c = D_c")


def _anchorage_working(member: Member, s: Sheet, case: Case) -> Sides:
    joint, fy = case.joint, member.fy_symbol
    s.given("Diameter of the worst anchored bars", "d_b", _worst_anchored(joint, member).diameter, "mm")
    if joint.anchorage == "headed":
        what = "Product of the factors ψ" + ", assumed" * (joint.aci_head_factor is None)
        s.given(what, "psi", joint.aci_head_factor or 1.0, "", "25.4.4.2")
        end, length = "head", f"{OVERSTRENGTH}*{fy}*psi*d_b**1.5/(31*sqrt(f_c))"
    else:
        end, length = "hook", f"{fy}*d_b/(5.4*sqrt(f_c))"
    return Side(f"Length that a {end} needs", f"l_req = max({length}, 8*d_b, 150)"), Side("Provided", "l_a")


def _far_face_working(member: Member, s: Sheet, case: Case) -> Sides:
    end = _furthest_short(case.joint, member)
    s.given("Near face to the centre of the far bars", "l_f", end.far_bars, "mm")
    s.given("Far bars' diameter, or nil if not known", "d_f", end.far_diameter, "mm")
    s.given("Room left before them, assumed", "t", max(end.diameter, CLEAR_GAP), "mm", "ours")
    return Side("Length that reaches the core's far face", "l_req = max(0, l_f - d_f/2 - t)"), Side("Provided", "l_a")


WORKING: dict[str, Callable[[Sheet, Case], Sides]] = {
    DEPTH.key: _depth_working,
    BAR_SIZE.key: _bar_size_working,
    **{member.anchorage.key: partial(_anchorage_working, member) for member in (BEAM, COLUMN)},
    **{member.far_face.key: partial(_far_face_working, member) for member in (BEAM, COLUMN)},
}
