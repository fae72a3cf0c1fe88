"""What would fix a weak joint: the least single change that lifts its strength to a multiple of the beams'.

The joint-to-beam strength ratio is that of thesis 7.2. The search, and how far it goes, are ours.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from numbers import Real
from typing import NamedTuple

from .assessment import assess, joint_moment
from .mechanics import members
from .mechanics.exterior.explain import PULL_OUT_ANCHORAGE
from .model.errors import JointError
from .model.joint import Direction, Joint
from .model.ranges import TABLE_A2_3

_SCAN = 24
"""Intervals in the first look along a change. The strength can fall as well as rise, so bisection alone would err."""

MOST_COLUMN_STEEL, MOST_HOOPS = (
    max(limits[1] for limits in TABLE_A2_3[quantity, "%"] if limits) / 100
    for quantity in ("column steel", "hoop ratio")
)
"""The search stops at the most steel in any test of table A2-3, as a fraction."""


class Change(NamedTuple):
    """A field that can be raised: its name in a sentence, its unit, and where the search stops."""

    words: str
    unit: str
    end: str


CHANGES = {
    "column_bars": Change("column steel in each face", "mm²", f"{100 * MOST_COLUMN_STEEL:g} % of steel in the column"),
    "hoops": Change("hoop steel", "mm²", f"a hoop ratio of {100 * MOST_HOOPS:g} %"),
    "beam_anchorage_length": Change("beam bars' anchorage", "mm", "the column's far bars"),
    "beam_top_anchorage_length": Change("top bars' anchorage", "mm", "the column's far bars"),
    "column_anchorage_length": Change("column bars' anchorage", "mm", "the beam's top bars"),
}


@dataclass(frozen=True)
class Fix:
    """One change to a joint, made alone, and whether it reaches the target. ``str`` gives it as a sentence."""

    field: str
    """The field of ``Joint`` that is raised: ``column_bars``, ``hoops`` or an anchorage length."""
    target: float
    """The joint-to-beam strength ratio that was asked for."""
    present: float
    """What the joint has, mm² or mm."""
    needed: float | None
    """The least whole mm² or mm that reaches the target; ``present`` if that does. None if no amount does."""
    ratio: float | None
    """The ratio with ``needed``, or else the best that this change gives. None if the theory gives no strength."""
    joint: Joint
    """The joint that has that ratio. Changed bars are given as an area, in the same layers."""
    warnings: tuple[str, ...]
    """What a change that reaches the target leaves wrong, or brings with it."""

    def __str__(self) -> str:
        words, unit, end = CHANGES[self.field]
        if self.needed is None:
            best = "the theory gives no strength" if self.ratio is None else f"the best is {short_of(self.ratio)}"
            return f"The {words} alone cannot lift the ratio to {self.target:g}: up to {end}, {best}."
        if self.needed == self.present:
            return f"The {words} can stay at {self.present:.0f} {unit}: the ratio already reaches {self.target:g}."
        return f"Raise the {words} from {self.present:.0f} to {self.needed:.0f} {unit} for a ratio of {self.target:g}."


def fixes(joint: Joint, target: float = 1.0, direction: str | None = None) -> tuple[Fix, ...]:
    """The least column steel, hoops or anchorage length that lifts ``joint_moment / beam_moment`` to ``target``.

    Each is tried alone, and must do for both directions of sway unless one is named. Steel is tried up to the most in
    any test of table A2-3 (6.29 % in the column, 2.1 % of hoops), and an anchorage up to the far bars of the member
    that it enters. Added hoops have ``hoop_fy``, or, assumed where there is none, ``column_fy``.
    """
    if not isinstance(joint, Joint):
        raise JointError("joint", joint, "must be a Joint")
    if isinstance(target, bool) or not isinstance(target, Real) or not 0 < target < math.inf:
        raise JointError("target", target, "must be a number above zero")
    ways = _distinct_directions(joint) if direction is None else (joint.direction(direction),)
    return tuple(_fix(joint, field, float(target), ways) for field in _fields(joint))


def short_of(ratio: float) -> str:
    """A ratio to two decimals, rounded down, so that one short of its target never reads as reaching it."""
    return f"{math.floor(100 * ratio + 1e-9) / 100:.2f}"


def amount(joint: Joint, field: str) -> float:
    """How much of one of ``CHANGES`` a joint has, mm² or mm."""
    return float(getattr(joint, field)) if field.endswith("length") else joint.bars(field).area


def _distinct_directions(joint: Joint) -> tuple[Direction, ...]:
    mirrored = joint.shape == "exterior" and joint.bars("beam_top_bars") == joint.bars("beam_bottom_bars")
    return joint.directions[:1] if joint.beams == 2 or mirrored else joint.directions


def _fields(joint: Joint) -> list[str]:
    anchored = {
        "beam_anchorage_length": joint.beams == 1,
        "beam_top_anchorage_length": joint.shape == "knee" and joint.beam_top_anchorage_length is not None,
        "column_anchorage_length": joint.columns == 1,
    }
    return [field for field in CHANGES if anchored.get(field, True)]


def _most(joint: Joint, field: str) -> float:
    if field == "column_bars":
        steel = MOST_COLUMN_STEEL * joint.column_width * joint.column_depth
        return (steel - joint.bars("column_mid_bars").area) / 2
    if field == "hoops":
        return MOST_HOOPS * joint.column_width * joint.g_b * joint.beam_depth
    if field == "column_anchorage_length":
        return joint.beam_depth - joint.beam_cover
    return joint.column_depth - joint.column_cover


def _with(joint: Joint, field: str, size: float) -> Joint:
    if size == amount(joint, field):
        return joint
    if field == "hoops":
        return joint.replace(hoops=size, hoop_fy=joint.hoop_fy or joint.column_fy)
    return joint.replace(**{field: joint.bars(field).scaled_to(size) if field == "column_bars" else size})


@lru_cache(maxsize=32)
def _ratio_by_amount(joint: Joint, field: str, ways: tuple[Direction, ...]) -> Callable[[float], float]:
    """The lower ratio of the directions, against the amount; zero for steel that does not fit."""
    beams = [members.beam_moment(joint, way) for way in ways]  # no change touches the beam

    @cache
    def ratio(size: float) -> float:
        try:
            changed = _with(joint, field, size)
        except JointError:
            return 0.0
        return min(joint_moment(changed, way) / beam for way, beam in zip(ways, beams, strict=True))

    return ratio


def _jump(joint: Joint, field: str) -> int:
    """The whole length from which pull-out is no longer checked, so that the strength can jump; zero if none."""
    checked = joint.shape == "exterior" and field == "beam_anchorage_length" and joint.bars("column_ties").layers
    return math.ceil(PULL_OUT_ANCHORAGE * joint.column_depth - 1e-9) if checked else 0


def _stops(joint: Joint, field: str) -> list[float]:
    """The present amount, then whole amounts up to the most; closer at first, where the strength changes fastest."""
    present, most = amount(joint, field), math.floor(_most(joint, field))
    stops = {_jump(joint, field), *(round(present + (most - present) * (i / _SCAN) ** 1.5) for i in range(_SCAN + 1))}
    return [present, *sorted(float(stop) for stop in stops if present < stop <= most)]


def _with_summits(ratio: Callable[[float], float], stops: Sequence[float]) -> list[float]:
    """The stops, and the whole amount at the top of each hill among them: it may reach a target that they miss."""
    found = set(stops)
    for i, stop in enumerate(stops):
        before, after = stops[max(i - 1, 0)], stops[min(i + 1, len(stops) - 1)]
        if min(ratio(before), ratio(after)) < ratio(stop) >= max(ratio(before), ratio(after)):
            low, high = math.ceil(before), math.floor(after)
            while low < high:
                middle = (low + high) // 2
                low, high = (middle + 1, high) if ratio(middle + 1) > ratio(middle) else (low, middle)
            found.add(float(low))
    return sorted(found)


def _least(ratio: Callable[[float], float], stops: Sequence[float], target: float) -> float | None:
    """The first stop if it reaches the target; else bisect, in whole numbers, below the first one that does."""
    first = next((i for i, stop in enumerate(stops) if ratio(stop) >= target), None)
    if not first:
        return None if first is None else stops[0]
    low, high = math.floor(stops[first - 1]), int(stops[first])
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if ratio(middle) >= target else (middle, high)
    return float(high)


def _fix(joint: Joint, field: str, target: float, ways: tuple[Direction, ...]) -> Fix:
    ratio, present = _ratio_by_amount(joint, field, ways), amount(joint, field)
    if ratio(present) >= target:
        return Fix(field, target, present, present, ratio(present), joint, ())
    stops = _with_summits(ratio, _stops(joint, field))
    needed = _least(ratio, stops, target)
    if needed is None:
        best = max(stops, key=lambda stop: round(ratio(stop), 9))
        return Fix(field, target, present, None, ratio(best) or None, _with(joint, field, best), ())
    changed = _with(joint, field, needed)
    warnings = _side_effects(joint, changed, ways)
    if needed == _jump(joint, field):
        warnings.append(f"This rests on our rule that bars do not pull out from {PULL_OUT_ANCHORAGE:g} of the depth.")
    if too_much := next((stop for stop in stops if stop > needed and 0 < ratio(stop) < target), None):
        warnings.append(f"More is not always better: at {too_much:.0f} {CHANGES[field].unit} it falls short again.")
    return Fix(field, target, present, needed, ratio(needed), changed, tuple(warnings))


def _side_effects(joint: Joint, changed: Joint, ways: tuple[Direction, ...]) -> list[str]:
    """The warnings that are new, but for those about our drawing of the backbone, which leave the strength alone."""
    old = {warning for way in ways for warning in assess(joint, way).warnings}
    results = [assess(changed, way) for way in ways]
    found = [w for result in results for w in result.warnings if w not in old and w not in result.backbone.warnings]
    if any(result.strength_ratio < 1 for result in results):
        found.insert(0, "The column is still weaker than the beam.")
    if any(result.shear and result.shear.margin < 1 for result in results):
        found.append("The joint fails the AIJ 1999 shear check.")
    if changed.hoop_fy != joint.hoop_fy:
        found.append(f"The hoops are assumed to be as strong as the column bars, {changed.column_fy:g} MPa.")
    return list(dict.fromkeys(found))
