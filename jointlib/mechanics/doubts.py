"""Why a verdict may not be believed, and what to do about it. The rules are ours."""

from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import Any, NamedTuple

from ..codes import aci2019, aij1999
from ..model.errors import OutsideTheory
from ..model.fields import is_same
from ..model.joint import Direction, Joint
from ..model.notices import FieldName, Kind, Notice
from ..model.states import PROTECTED_BASIS, joint_ratio, state_of
from ..model.units import Quantity
from . import exterior
from .brackets import Bracket
from .exterior.explain import PULL_OUT_ANCHORAGE, UNCHECKED_PULL_OUT, may_pull_out
from .remarks import CLOSING_ANCHORAGE

HEAVY_AXIAL_RATIO = 0.4
"""Above about this axial ratio the mechanism's moment falls away, while that of 6.5.4 does not move."""
WIDEST_COLUMN = 2.0
"""In beam widths. The mechanism's corners are only as wide as the beam, so a wider column's load crushes them sooner:
for ``HEAVY_AXIAL_RATIO`` no more of its width is counted."""
FURTHEST_APART = 4 / 3
"""The greater of the two methods' moments over the lesser, beyond which neither is believed."""

_LOWER = "Design for the lower of the two, or strengthen the joint until both pass."
_BY_STRUTS = "check the joint by a strut-and-tie model."
NO_STRENGTH = Kind(
    "no-strength",
    "doubt",
    "The theory leaves the joint no strength, so the joint governs and no storey shear can be relied on.",
    "Enlarge the column, or lessen its axial load.",
    fields=("axial_load",),
)
HEAVY_LOAD = Kind(
    "heavy-axial-load",
    "doubt",
    "The mechanism is unreliable under so heavy an axial load (a ratio of {ratio:.2f}; for this column and beam the "
    "theory stops knowing at about {limit:.2f}). Its moment, {mechanism:.0f} here, falls away as the load grows, while "
    "that of 6.5.4, {practical:.0f}, does not. No test that we have decides between them, and the fall is probably the "
    "model's, not the joint's.",
    f"The joint's ratio takes the lower. If that decides the design, {_BY_STRUTS}",
    fields=("axial_load",),
)
PRACTICAL_ONLY = Kind(
    "practical-formula-only",
    "doubt",
    "Chapters 3 to 5 have no answer for this joint, so the verdict rests on the practical formula of 6.5.4 alone.",
    f"Lengthen the anchorages, or {_BY_STRUTS}",
)
MECHANISM_ONLY = Kind(
    "mechanism-only",
    "doubt",
    "The practical formula of 6.5.4 has no answer for this joint, so the verdict rests on chapters 3 to 5 alone.",
    f"Enlarge the column, or {_BY_STRUTS}",
)
TEE = Kind(
    "tee",
    "doubt",
    "A tee has no mechanism in the thesis: the verdict rests on the practical formula of 6.5.4 alone, and the column "
    "bars' anchorage is no part of it.",
    "Check that anchorage separately.",
    fields=("shape",),
)
DISAGREE = Kind(
    "methods-disagree",
    "doubt",
    "The methods disagree: the joint governs by {failing} ({lower:.0f}), but not by {passing} ({higher:.0f}).",
    _LOWER,
)
FAR_APART = Kind(
    "methods-far-apart",
    "doubt",
    "The methods differ by more than a third: chapters 3 to 5 give the joint {mechanism:.0f}, and 6.5.4 gives it "
    "{practical:.0f}.",
    _LOWER,
)
TURNS = Kind(
    "turns-without-corrections",
    "doubt",
    "The verdict rests on our corrections, which give the joint {corrected:.0f}. As the thesis prints them, chapters 3 "
    "to 5 give {printed:.0f}, and the joint {outcome}.",
    "Design for the lower of the two, or confirm the result another way.",
)
PROTECTED_BY_US = Kind(
    "protected-by-corrections",
    "caution",
    "The joint counts as protected only with our corrections: as printed, chapters 3 to 5 give it {printed:.0f}.",
    "Allow for some damage, or strengthen it further.",
)
FAILS_IN_SHEAR = Kind(
    "shear-margin-below-one",
    "doubt",
    "The {member} is the weakest in moment, but the joint fails AIJ's shear check, with a margin of {margin:.2f}.",
    "Enlarge the joint, or use stronger concrete, until it passes.",
)
PULL_OUT = Kind(
    "pull-out",
    "doubt",
    "The anchorage is short enough to pull out (4.6), which the joint's moment leaves out. If {name[column_ties]} "
    "counts every leg that the wedge crosses, pull-out gives {moment:.0f}.",
    f"Design for no more than that, or lengthen the anchorage to {PULL_OUT_ANCHORAGE:g} of the column's depth.",
    fields=("beam_anchorage_length", "column_ties"),
)
TOO_SHORT = Kind(
    "anchorage-too-short",
    "doubt",
    "The anchorage may govern first: the {bars} end {length:.0f} into the joint, and a {anchorage} bar of "
    "{diameter:.3g} needs {needed:.0f} to yield by ACI 318-19, as secondary sources give it.",
    "Lengthen the anchorage, or use thinner bars.",
)
NO_DIAMETER = Kind(
    "anchorage-unchecked",
    "caution",
    "The {bars} are given as an area, so it was not checked that their anchorage is long enough for their diameter.",
    "Give {field} by size, such as 4-D25.",
)
FEW_HOOPS = Kind(
    "protected-with-few-hoops",
    "caution",
    f"The joint counts as protected, but its hoop ratio, {{ratio:.3g}}, is under AIJ's least, {{least:g}}. "
    f"{PROTECTED_BASIS}",
    "Add hoops.",
    fields=("hoops",),
)
STOP_INSIDE = Kind(
    "bars-stop-inside",
    "doubt",
    "The anchorage may govern first: the {bars} stop {length:.0f} into the joint, and the formulas for {shape} joints "
    "take them to pass through. The strength shown assumes that they yield.",
    "Check their anchorage separately, or leave {field} empty if they do pass through.",
)
STRAIGHT = Kind(
    "straight-bars",
    "doubt",
    "The anchorage may govern first: the {bars} end straight, and we have no rule for the length that a straight bar "
    "needs, which is more than a hooked one's. The strength shown is the lower of headed and hooked bars'.",
    "Check their development length separately.",
    fields=("anchorage",),
)
OFFSET = Kind(
    "offset-beam",
    "doubt",
    "The beam is {offset:g} off the column's centre line, and the thesis has no rule for that. The strength is the "
    "lower of the whole column's, and that of the {width:.0f} strip that the beam can reach, with its share of the "
    "steel; this is ours.",
    "Centre the beam, or put the column's bars and hoops on the beam's side.",
    fields=("eccentricity",),
)
BRACKETS_DISAGREE = Kind(
    "brackets-disagree",
    "doubt",
    "The thesis has no rule for this joint as it is built, and the cases on either side of it disagree. With {worse}, "
    "the joint governs ({lower:.0f}). With {better}, it does not ({higher:.0f}).",
    "Design for the worse, which is the one reported.",
)
BRACKETED = Kind(
    "bracketed",
    "note",
    "The thesis has no rule for this joint as it is built. Its strength is that of the worst of {count} cases that the "
    "theory covers, with {worse}; this is ours.",
)
_BARS = {"beam_top_bars": "beam's top bars", "beam_bottom_bars": "beam's bottom bars", "column_bars": "column's bars"}


class Moments(NamedTuple):
    """What a verdict is made from, N·mm at the node. A method with no answer is None."""

    beam: float
    column: float
    mechanism: float | None
    """Zero if chapters 3 to 5 apply, and leave the joint no strength."""
    practical: float | None
    printed: float | None

    @property
    def member(self) -> float:
        """The weaker members' strength."""
        return min(self.beam, self.column)


def heavy_axial_ratio(joint: Joint) -> float:
    """The axial ratio above which the theory stops knowing this joint's strength."""
    return HEAVY_AXIAL_RATIO * min(1.0, WIDEST_COLUMN * joint.beam_width / joint.column_width)


def of_the_methods(joint: Joint, moments: Moments) -> Iterator[Notice]:
    """Where a method has no answer, or the two cannot both be right."""
    mechanism, practical, member = moments.mechanism, moments.practical, moments.member
    heavy = joint.columns == 2 and joint.axial_ratio > heavy_axial_ratio(joint) * (1 + 1e-9)
    if heavy and mechanism is not None and practical:
        limit = heavy_axial_ratio(joint)
        yield HEAVY_LOAD(ratio=joint.axial_ratio, limit=limit, mechanism=_kNm(mechanism), practical=_kNm(practical))
    if mechanism == 0 or (mechanism is None and practical is None):
        yield NO_STRENGTH()
    elif mechanism is None:
        if joint.shape != "tee":
            yield PRACTICAL_ONLY()
    elif practical is None:
        yield MECHANISM_ONLY()
    else:
        (lower, failing), (higher, passing) = sorted(((mechanism, "chapters 3 to 5"), (practical, "6.5.4")))
        if lower < member <= higher:
            yield DISAGREE(failing=failing, lower=_kNm(lower), passing=passing, higher=_kNm(higher))
        elif lower < member and higher > FURTHEST_APART * lower and not heavy:
            yield FAR_APART(mechanism=_kNm(mechanism), practical=_kNm(practical))


def of_the_corrections(moments: Moments) -> Iterator[Notice]:
    """Where the thesis as printed would change whether the joint governs, or take away its protection."""
    corrected, printed, member = moments.mechanism, moments.printed or 0.0, moments.member
    if not corrected:
        return
    ours, theirs = (state_of(joint_ratio(moment, moments.practical, member)) for moment in (corrected, printed))
    if (printed < member) != (corrected < member):
        outcome = "governs" if printed < member else "does not govern"
        yield TURNS(corrected=_kNm(corrected), printed=_kNm(printed), outcome=outcome)
    elif ours == "protected" != theirs:
        yield PROTECTED_BY_US(printed=_kNm(printed))


def of_the_shear(margin: float | None, strength: float, moments: Moments) -> Iterator[Notice]:
    """Where a member governs a joint that the shear check fails. ``strength`` is the joint's, N·mm."""
    if margin is not None and margin < 1 and strength >= moments.member:
        member = "beam" if moments.beam <= moments.column else "column"
        yield FAILS_IN_SHEAR(member=member, margin=min(margin, 0.99))  # which must not read as 1.00


def of_the_hoops(joint: Joint, ratio: float) -> Iterator[Notice]:
    """Where a joint's ratio calls it protected, and too few hoops may belie that."""
    if state_of(ratio) == "protected" and not aij1999.hoop_check(joint).passes:
        least = Quantity(100 * aij1999.LEAST_HOOP_RATIO, "%")
        yield FEW_HOOPS(ratio=Quantity(100 * joint.hoop_ratio, "%"), least=least)


def of_the_brackets(joint: Joint, brackets: Sequence[Bracket], member: float) -> Iterator[Notice]:
    """How a joint as built was bracketed, and whether that matters. The worst bracket is first."""
    if len(brackets) < 2:
        return
    if joint.eccentricity:
        reach = min(joint.column_width, joint.upper_column_width or joint.column_width) - 2 * abs(joint.eccentricity)
        yield OFFSET(offset=Quantity(abs(joint.eccentricity), "mm"), width=Quantity(reach, "mm"))
    for method in (attrgetter("lower_moment"), attrgetter("joint_moment")):
        worst, best = min(brackets, key=method), max(brackets, key=method)
        if method(worst) < member <= method(best):
            lower, higher = _kNm(method(worst)), _kNm(method(best))
            yield BRACKETS_DISAGREE(worse=worst.assumes, lower=lower, better=best.assumes, higher=higher)
            break
    yield BRACKETED(count=len(brackets), worse=brackets[0].assumes)


def of_the_anchorages(joint: Joint, direction: Direction) -> Iterator[Notice]:
    """Where bars that this direction pulls may pull out before they yield."""
    pulled = "beam_top_bars" if direction in ("positive", "closing") else "beam_bottom_bars"
    for bars in (*(("beam_top_bars", "beam_bottom_bars") if joint.beams == 2 else (pulled,)), "column_bars"):
        if (length := joint.anchorage_length(bars)) is None:
            continue
        of_column = bars == "column_bars"
        field = "column_anchorage_length" if of_column else bars.replace("bars", "anchorage_length")
        field = field if getattr(joint, field) else "beam_anchorage_length"
        said: dict[str, Any] = {"bars": _BARS[bars], "length": Quantity(length, "mm"), "fields": (field, bars)}
        if (joint.columns if of_column else joint.beams) == 2:
            if not is_same(length, joint.beam_depth if of_column else joint.column_depth):
                yield STOP_INSIDE(shape=joint.shape, field=FieldName(field), **said)
            continue
        fy, diameter = joint.column_fy if of_column else joint.beam_fy, joint.bars(bars).diameter
        if diameter is None:
            yield NO_DIAMETER(bars=_BARS[bars], field=FieldName(bars), fields=(bars,))
        elif length < (needed := _development(joint, fy, diameter)):
            end = "headed" if joint.anchorage == "headed" else "hooked"
            yield TOO_SHORT(anchorage=end, diameter=Quantity(diameter, "mm"), needed=Quantity(needed, "mm"), **said)
        if joint.anchorage == "straight":
            yield STRAIGHT(bars=_BARS[bars])


def _development(joint: Joint, fy: float, diameter: float) -> float:
    if joint.anchorage != "headed":
        return aci2019.hook_length(fy, diameter, joint.fc)
    return aci2019.head_length(fy, diameter, joint.fc, joint.aci_head_factor or 1.0)


def unchecked(cases: Sequence[Joint], direction: Direction) -> Iterator[Notice]:
    """Each way of failing that the joint's moment does not cover. ``cases`` is a plain joint, or all its brackets."""
    joint = cases[0]
    if joint.shape == "tee":
        yield TEE()
    elif direction == "closing":
        yield CLOSING_ANCHORAGE()
    elif joint.shape == "exterior" and (short := next(filter(may_pull_out, cases), None)):
        yield _pull_out(short, direction) if short.bars("column_ties").layers else UNCHECKED_PULL_OUT


def _pull_out(joint: Joint, direction: Direction) -> Notice:
    try:
        return PULL_OUT(moment=_kNm(exterior.pull_out(joint, direction, bend_share=0.0).moment))
    except OutsideTheory:
        return PULL_OUT(moment=_kNm(0.0))


def _kNm(moment: float) -> Quantity:
    return Quantity(moment / 1e6, "kN·m")
