"""The plain joints between which a joint as built must lie. The thesis has no rule for these (7.2), so they are ours.

Statics settles the axial load, and which bars each direction pulls. For the rest, each bracket is a case that the
theory does cover, and the verdict takes the worst.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from typing import Any, NamedTuple

from ..model.as_built import columns, derived, hogging_and_sagging, plain, slab_area, with_more
from ..model.bars import parse_bars
from ..model.fields import BAR_FIELDS
from ..model.joint import Direction, Joint

Solve = Callable[[Joint], tuple[float, float | None]]
"""A plain joint's best estimate, and its moment by the practical formula."""


class Case(NamedTuple):
    """A plain joint, and the words that tell it from the other cases."""

    assumes: tuple[str, ...]
    joint: Joint


@dataclass(frozen=True)
class Bracket:
    """One case that the theory covers, on one side of a joint as it is built. Moments are N·mm at the node."""

    assumes: str
    """What sets it apart, as a phrase: ``no help from the slab``."""
    joint: Joint
    """A plain joint, for one direction of sway."""
    joint_moment: float
    practical_moment: float | None
    whole: Joint
    """``joint``; or, where that is only the strip which an offset beam can reach, the joint that it was cut from."""

    @property
    def lower_moment(self) -> float:
        """The lower of the two methods' moments."""
        return min(self.joint_moment, self.practical_moment or self.joint_moment)


def sections(joint: Joint, direction: Direction) -> list[Case]:
    """One case for each pairing of a beam with a column, as if the joint had two of each. There is no slab or offset.

    Whichever beam gives the depth, the bars are those that the sway pulls: one beam's top and the other's bottom.
    """
    base = plain(joint, direction)
    if not joint.as_built:
        return [Case((), base)]
    hogging, sagging = hogging_and_sagging(joint, direction)
    pulled = {"beam_top_bars": hogging["beam_top_bars"], "beam_bottom_bars": sagging["beam_bottom_bars"]}
    right, left = (hogging, sagging) if direction in ("positive", "closing") else (sagging, hogging)
    lower, upper = columns(joint)
    beam_cases = _unlike(
        {"both beams like the right one": right | pulled, "both beams like the left one": left | pulled}
    )
    column_cases = _unlike({"both columns like the lower one": lower, "both columns like the upper one": upper})
    deepest = max(right["beam_depth"], left["beam_depth"])
    return [
        Case((*of_beam, *of_column), _fitted(derived(base, **beam, **column), base, deepest))
        for (of_beam, beam), (of_column, column) in product(beam_cases, column_cases)
    ]


def for_the_codes(joint: Joint, direction: Direction) -> list[Joint]:
    """The joints of ``sections``, with the slab, the offset and the bars' ends, for which the codes have rules."""
    if not joint.as_built:
        return [joint]
    kept = {"slab_bars": joint.slab_bars, "eccentricity": joint.eccentricity, "anchorage": joint.anchorage}
    return [derived(case.joint, **kept) for case in sections(joint, direction)]


def _unlike(two: dict[str, dict[str, Any]]) -> list[tuple[tuple[str, ...], dict[str, Any]]]:
    one, other = two.values()
    alike = all(parse_bars(one[n]) == parse_bars(other[n]) if n in BAR_FIELDS else one[n] == other[n] for n in one)
    return [((), one)] if alike else [((words,), fields) for words, fields in two.items()]


def _fitted(case: Joint, base: Joint, deepest: float) -> Joint:
    """Bars end at a shallower member's far bars, and a shallower beam has only its share of the hoops."""
    changes: dict[str, Any] = {}
    if case.beam_anchorage_length and case.column_depth < base.column_depth:
        changes["beam_anchorage_length"] = min(case.beam_anchorage_length, case.column_depth - case.column_cover)
    if case.column_anchorage_length and case.beam_depth < deepest:
        changes["column_anchorage_length"] = min(case.column_anchorage_length, case.beam_depth - case.beam_cover)
    if case.beam_depth < deepest:
        changes["hoops"] = case.bars("hoops").area * case.beam_depth / deepest
    return derived(case, **changes) if changes else case


def brackets(joint: Joint, direction: Direction, solve: Solve) -> list[Bracket]:
    """Each of ``sections`` at its worst, with no help from the slab; and the best of all, with that help.

    The worst is first. Neither a narrower column nor a head is always the weaker, so an offset beam's joint is tried at
    its whole width too, and straight bars both as headed and as hooked.
    """
    slab, offset = slab_area(joint, direction), abs(joint.eccentricity)
    unaided, aided = (("no help from the slab",), ("the slab's bars anchored in the joint",)) if slab else ((), ())
    widths = {("only what the beam can reach",): offset, ("the column's whole width",): 0.0} if offset else {(): 0.0}
    straight = joint.anchorage == "straight" and joint.beams == 1

    def solved(case: Joint, whole: Joint, *assumes: str) -> Bracket:
        words = f"{', '.join(assumes[:-1])} and {assumes[-1]}" if assumes[1:] else "".join(assumes)
        return Bracket(words, case, *solve(case), whole)

    found = []
    helped: dict[Bracket, tuple[str, ...]] = {}
    for members, whole in sections(joint, direction):
        ends = (whole, derived(whole, anchorage="hooked")) if straight else (whole,)
        tried = {
            solved(_within_reach(case, cut), case, *members, *unaided, *width): (*members, *aided, *width)
            for case, (width, cut) in product(ends, widths.items())
        }
        found.append(min(tried, key=_strength))
        helped |= tried
    best = max(reversed(helped), key=_strength)
    if slab:
        more = with_more(best.joint.bars("beam_top_bars"), slab)
        case, whole = (derived(each, beam_top_bars=more) for each in (best.joint, best.whole))
        found.append(solved(case, whole, *helped[best]))
    elif offset:
        found.append(best)
    return sorted(found, key=_strength)


def _strength(bracket: Bracket) -> tuple[float, float]:
    return bracket.lower_moment, bracket.joint_moment


def _within_reach(joint: Joint, offset: float) -> Joint:
    """The strip of the column that is centred on the beam, out to the column's nearer side: it carries no torsion.

    It has its share, by width, of the bars, the hoops and the axial load.
    """
    if not offset:
        return joint
    share = 1 - 2 * offset / joint.column_width
    steel = ("column_bars", "column_mid_bars", "hoops", "column_ties")
    bars = {name: joint.bars(name).scaled_to(share * joint.bars(name).area) for name in steel}
    return derived(joint, column_width=share * joint.column_width, axial_load=share * joint.axial_load, **bars)
