"""What would fix a weak joint: the least single change that lifts its ``joint_ratio`` to a target.

The ratio is after thesis 7.2. The search, and how far it goes, are ours.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from itertools import count
from numbers import Real
from typing import Any, NamedTuple

from .assessment import assess, ratio_only
from .mechanics.doubts import FAILS_IN_SHEAR, unchecked
from .model.as_built import deepest
from .model.bars import BarSpec, in_whole_bars, parse_bars
from .model.errors import JointError
from .model.joint import Direction, Joint
from .model.notices import BOTH_WAYS, Kind, Notice, merged, toward
from .model.ranges import TABLE_A2_3
from .model.units import Quantity

_SCAN = 8
"""Intervals in the first look along a change. The strength can fall as well as rise, so bisection alone would err."""
_SECANT_TRIES = 6
"""The secant finds a smooth crossing in about four steps. After this many the search bisects, which cannot stall."""

MOST_COLUMN_STEEL, MOST_HOOPS = (
    max(limits[1] for limits in TABLE_A2_3[quantity, "%"] if limits) / 100
    for quantity in ("column steel", "hoop ratio")
)
"""The search stops at the most steel in any test of table A2-3, as a fraction."""
MOST_FC = math.floor(min(limits[1] for limits in TABLE_A2_3["concrete strength", "MPa"] if limits))
"""And at the strongest concrete that was tested in every shape, MPa."""
CLOSEST_HOOPS = 50
"""Assumed: sets of hoops that are closer than this, mm, leave no room to place the concrete."""


class Change(NamedTuple):
    """A field that can be raised: its name in a sentence, its unit, and where the search stops."""

    words: str
    unit: str
    end: str


_AMOUNT = Kind("fix-amount", "note", "{amount:.0f}")
CHANGES = {
    "column_bars": Change("column steel in each face", "mm²", f"{100 * MOST_COLUMN_STEEL:g} % of steel in the column"),
    "hoops": Change("hoop steel", "mm²", f"a hoop ratio of {100 * MOST_HOOPS:g} %"),
    "beam_anchorage_length": Change("beam bars' anchorage", "mm", "the column's far bars"),
    "beam_top_anchorage_length": Change("top bars' anchorage", "mm", "the column's far bars"),
    "beam_bottom_anchorage_length": Change("bottom bars' anchorage", "mm", "the column's far bars"),
    "column_anchorage_length": Change("column bars' anchorage", "mm", "the beam's top bars"),
    "column_depth": Change("column's depth", "mm", "twice the depth"),
    "fc": Change("concrete's strength", "MPa", _AMOUNT(amount=Quantity(MOST_FC, "MPa"))),
}
_SECTION_AND_CONCRETE = ("column_depth", "fc")
_ROUND_TO = {"column_depth": 50, "fc": 1}  # and an anchorage to 10 mm
_BEAM_LENGTHS = ("beam_anchorage_length", "beam_top_anchorage_length", "beam_bottom_anchorage_length")
_BARS = ("column_bars", "hoops")
_ratio_one_way, _assess = lru_cache(maxsize=512)(ratio_only), lru_cache(maxsize=16)(assess)  # the searches overlap

_CANNOT = Kind("fix-falls-short", "note", "The {what} alone cannot lift the ratio to {target:g}: up to {end}, {best}.")
_STAYS = Kind("fix-not-needed", "note", "The {what} can stay at {present:.0f}: the ratio already reaches {target:g}.")
_RAISE = Kind("fix", "note", "Raise the {what} from {present.number:.0f} to {amount} for a ratio of {target:g}.")
_IN_BARS = Kind("fix-amount-in-bars", "note", "{needed:.0f} ({built})")
_ROUNDED = Kind("fix-amount-rounded", "note", "{needed:.0f} (say {built:.0f})")
_WEAK_COLUMN = Kind("fix-leaves-weak-column", "caution", "The column is still weaker than the beam.")
_FAILS_SHEAR = Kind("fix-leaves-shear", "caution", "The joint fails the AIJ 1999 shear check.")
_HOOP_STEEL = Kind("fix-assumes-hoops", "note", "The hoops are assumed to be as strong as the column bars, {fy:g}.")
_LONGER = Kind("fix-lengthens-anchorage", "note", "The beam bars' anchorage grows by as much as the column.")
_CROWDED = Kind(
    "fix-crowds-bars",
    "caution",
    "So many bars would stand less than 1.5 diameters apart: use larger bars, or a second layer.",
)
_CROWDED_HOOPS = Kind(
    "fix-crowds-hoops",
    "caution",
    "So many hoops would stand less than {spacing:g} apart, with {legs} legs in each set: use larger bars.",
)
_BARS_ABOVE = Kind("fix-reinforces-upper-column", "note", "The column above gets the same bars.")
_DEPTH_ABOVE = Kind("fix-deepens-upper-column", "note", "The column above deepens by as much.")


@dataclass(frozen=True)
class Fix:
    """One change to a joint, made alone, and whether it reaches the target. ``str`` gives it as a sentence."""

    field: str
    """The field that is raised: ``column_bars``, ``hoops``, an anchorage length, ``column_depth`` or ``fc``."""
    target: float
    """The ``joint_ratio`` that was asked for."""
    present: float
    """What the joint has, in mm², mm or MPa."""
    needed: float | None
    """The least whole amount that reaches the target; ``present`` if that does. None if no amount does."""
    ratio: float | None
    """The ratio with ``needed``, or else the best that this change gives. None if the theory gives no strength."""
    joint: Joint
    """The joint that has that ratio. Changed bars are given as an area, in the same layers."""
    warnings: tuple[Notice, ...]
    """What a change that reaches the target leaves wrong, or brings with it."""
    practical: BarSpec | None = None
    """``needed`` as it would be built: whole bars such as ``"7-D29"``, or a round size. None if there is no change."""

    @property
    def changes(self) -> dict[str, BarSpec]:
        """The fields to change, as they would be built: ``joint.replace(**fix.changes)`` applies the fix."""
        return {} if self.practical is None else _changes(self.joint, self.field, self.practical)

    @property
    def amount_in_words(self) -> str:
        """``needed`` with its unit, and beside it ``practical`` where that differs; empty if there is none."""
        if self.needed is None:
            return ""
        unit = CHANGES[self.field].unit
        needed = Quantity(self.needed, unit)
        if isinstance(self.practical, str):
            return _IN_BARS(needed=needed, built=self.practical) if "-" in self.practical else _AMOUNT(amount=needed)
        if self.practical is None or self.practical == self.needed:
            return _AMOUNT(amount=needed)
        return _ROUNDED(needed=needed, built=Quantity(self.practical, unit))

    @property
    def sentence(self) -> Notice:
        """What to change and by how much, or why this change cannot do it."""
        words, unit, end = CHANGES[self.field]
        aim: dict[str, Any] = {"what": words, "target": self.target, "fields": (self.field,)}
        if self.needed is None:
            best = "the theory gives no strength" if self.ratio is None else f"the best is {short_of(self.ratio)}"
            return _CANNOT(end=end, best=best, **aim)
        present = Quantity(self.present, unit)
        if self.needed == self.present:
            return _STAYS(present=present, **aim)
        return _RAISE(present=present, amount=self.amount_in_words, **aim)

    def __str__(self) -> str:
        return self.sentence.text


def fixes(joint: Joint, target: float = 1.0, direction: str | None = None) -> tuple[Fix, ...]:
    """The least column steel, hoops or anchorage length that lifts ``joint_ratio`` to ``target``.

    At a target of 1 the members reach their strength by both methods; at 1.5 the joint is protected.
    Each is tried alone, and must do for both directions of sway unless one is named. Steel is tried up to the most in
    any test of table A2-3 (6.29 % in the column, 2.1 % of hoops), and an anchorage up to the far bars of the member
    that it enters. Added hoops have ``hoop_fy``, or, assumed where there is none, ``column_fy``.
    """
    ways = _directions(joint, target, direction)
    fields = (field for field in _fields(joint) if field not in _SECTION_AND_CONCRETE)
    return tuple(_fix(joint, field, float(target), ways) for field in fields)


def all_fixes(joint: Joint, target: float = 1.0, direction: str | None = None) -> tuple[Fix, ...]:
    """Those of ``fixes``, then a deeper column and stronger concrete. Later releases may add more to the end.

    The column is tried up to twice its depth, with the beam bars' anchorage growing by as much; concrete up to 70 MPa.
    """
    ways = _directions(joint, target, direction)
    return tuple(_fix(joint, field, float(target), ways) for field in _fields(joint))


def _directions(joint: Joint, target: float, direction: str | None) -> tuple[Direction, ...]:
    """The directions that a fix must do for, once the arguments are known to be good."""
    if not isinstance(joint, Joint):
        raise JointError("joint", joint, "must be a Joint")
    if isinstance(target, bool) or not isinstance(target, Real) or not 0 < target < math.inf:
        raise JointError("target", target, "must be a number above zero")
    return _distinct_directions(joint) if direction is None else (joint.direction(direction),)


def short_of(ratio: float) -> str:
    """A ratio to two decimals, rounded down, so that one short of its target never reads as reaching it."""
    return f"{math.floor(100 * ratio + 1e-9) / 100:.2f}"


def amount(joint: Joint, field: str) -> float:
    """How much of one of ``CHANGES`` a joint has, in mm², mm or MPa."""
    return joint.bars(field).area if field in _BARS else float(getattr(joint, field))


def _distinct_directions(joint: Joint) -> tuple[Direction, ...]:
    mirrored = joint.shape == "exterior" and joint.bars("beam_top_bars") == joint.bars("beam_bottom_bars")
    return joint.directions[:1] if (joint.beams == 2 or mirrored) and not joint.as_built else joint.directions


def _fields(joint: Joint) -> list[str]:
    """An anchorage can be lengthened where the bars end in the joint, and have that length."""
    ending = dict.fromkeys(_BEAM_LENGTHS, joint.beams == 1) | {"column_anchorage_length": joint.columns == 1}
    return [field for field in CHANGES if field not in ending or (ending[field] and getattr(joint, field))]


def _most(joint: Joint, field: str) -> float:
    if field == "column_bars":
        steel = MOST_COLUMN_STEEL * joint.column_width * joint.column_depth
        return (steel - joint.bars("column_mid_bars").area) / 2
    if field == "hoops":
        return MOST_HOOPS * joint.column_width * joint.g_b * joint.beam_depth
    if field == "column_anchorage_length":
        return joint.beam_depth - joint.beam_cover
    if field in _SECTION_AND_CONCRETE:
        return MOST_FC if field == "fc" else 2 * joint.column_depth
    return joint.column_depth - joint.column_cover


def _changes(joint: Joint, field: str, value: BarSpec) -> dict[str, BarSpec]:
    """The field, and any that must follow it."""
    changes = {field: value}
    if field == "hoops":
        changes["hoop_fy"] = joint.hoop_fy or joint.column_fy
    if field == "column_bars" and joint.upper_column_bars:  # the column above gets no fewer
        more = parse_bars(value).area > joint.bars("upper_column_bars").area
        changes["upper_column_bars"] = value if more else joint.upper_column_bars
    if field == "column_depth":
        for name in (*_BEAM_LENGTHS * (joint.beams == 1), "upper_column_depth"):
            if length := getattr(joint, name):
                changes[name] = length + float(value) - joint.column_depth
    return changes


@lru_cache(maxsize=256)
def _with(joint: Joint, field: str, size: float) -> Joint:
    if size == amount(joint, field):
        return joint
    return joint.replace(
        **_changes(joint, field, joint.bars(field).scaled_to(size) if field == "column_bars" else size)
    )


def _ratio(joint: Joint, ways: tuple[Direction, ...]) -> float:
    return min(_ratio_one_way(joint, way) for way in ways)


def _ratio_with(joint: Joint, field: str, ways: tuple[Direction, ...], size: float) -> float:
    """The lower ratio of the directions with this amount; zero for a joint that cannot be built."""
    try:
        return _ratio(_with(joint, field, size), ways)
    except JointError:
        return 0.0


def _stops(joint: Joint, field: str) -> list[float]:
    """The present amount, then whole amounts up to the most; closer at first, where the strength changes fastest."""
    present, most = amount(joint, field), math.floor(_most(joint, field))
    stops = {round(present + (most - present) * (i / _SCAN) ** 1.5) for i in range(_SCAN + 1)}
    return [present, *sorted(float(stop) for stop in stops if present < stop <= most)]


def _summit(ratio: Callable[[float], float], stops: Sequence[float]) -> float:
    """The whole amount at the top of the hill that holds the best stop: it may reach a target that the stops miss."""
    best = max(range(len(stops)), key=lambda i: round(ratio(stops[i]), 9))
    low, high = math.ceil(stops[max(best - 1, 0)]), math.floor(stops[min(best + 1, len(stops) - 1)])
    if low >= high or (stops[best] == high and ratio(high) > ratio(high - 1)):
        return stops[best]
    if all(math.isclose(ratio(stop), ratio(stops[best])) for stop in stops[best : best + 3]) and stops[best + 2 :]:
        return stops[best]  # level ground, and no hill
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if ratio(middle + 1) > ratio(middle) * (1 + 1e-9) else (low, middle)
    return max(stops[best], float(low), key=ratio)


def _least(ratio: Callable[[float], float], stops: Sequence[float], target: float) -> float | None:
    """The first stop if it reaches the target; else close in, in whole numbers, below the first one that does."""
    first = next((i for i, stop in enumerate(stops) if ratio(stop) >= target), None)
    if not first:
        return None if first is None else stops[0]
    low, high = math.floor(stops[first - 1]), int(stops[first])
    before, last = stops[first - 1], stops[first]
    for attempt in count():
        if high - low <= 1:
            break
        rise = ratio(last) - ratio(before)
        guess = last + (target - ratio(last)) * (last - before) / rise if rise else low
        by_secant = attempt < _SECANT_TRIES and low < guess <= high
        middle = min(math.ceil(guess), high - 1) if by_secant else (low + high) // 2
        low, high = (low, middle) if ratio(middle) >= target else (middle, high)
        before, last = last, middle
    return float(high)


def _search(ratio: Callable[[float], float], stops: Sequence[float], target: float) -> float:
    """The least amount that reaches the target; or, if none does, the one that comes nearest."""
    if (needed := _least(ratio, stops, target)) is None:
        best = _summit(ratio, stops)
        return _least(ratio, sorted({*stops, best}), target) or best
    return needed


def _fix(joint: Joint, field: str, target: float, ways: tuple[Direction, ...]) -> Fix:
    ratio, present = cache(partial(_ratio_with, joint, field, ways)), amount(joint, field)
    if ratio(present) >= target:
        return Fix(field, target, present, present, ratio(present), joint, ())
    # The direction that is weaker now usually stays so. Then its answer is that of both, at half the cost.
    weaker = min(ways, key=lambda way: _ratio_with(joint, field, (way,), present))
    one_way, stops = cache(partial(_ratio_with, joint, field, (weaker,))), _stops(joint, field)
    needed = _search(one_way, stops, target)
    if ratio(needed) < min(target, one_way(needed)):
        needed = _search(ratio, stops, target)
    if ratio(needed) < target:
        return Fix(field, target, present, None, ratio(needed) or None, _with(joint, field, needed), ())
    least = _with(joint, field, needed)
    practical, built = _as_built(joint, least, field, target, ways)
    warnings = dict.fromkeys(_side_effects(joint, built, field, ways))
    return Fix(field, target, present, needed, ratio(needed), least, tuple(warnings), practical)


def _as_built(
    joint: Joint, least: Joint, field: str, target: float, ways: tuple[Direction, ...]
) -> tuple[BarSpec, Joint]:
    """The field of ``least`` rounded up, and the joint that has it; unrounded if that would not reach the target."""
    needed, step = amount(least, field), _ROUND_TO.get(field, 10)
    rounded: BarSpec | None
    if field in _BARS:
        rounded = in_whole_bars(getattr(joint, field), needed, int(joint.hoop_legs or 2) if field == "hoops" else 1)
    else:
        rounded = float(min(step * math.ceil(needed / step), math.floor(_most(joint, field))))
    if rounded is not None:
        with suppress(JointError):
            built = joint.replace(**_changes(joint, field, rounded))
            if all(_assess(built, way).joint_ratio >= target for way in ways):
                return rounded, built
    return getattr(least, field), least


def _side_effects(joint: Joint, built: Joint, field: str, ways: tuple[Direction, ...]) -> Iterator[Notice]:
    """What is still wrong with the joint as it would be built: its doubts, and the cautions that are new."""
    old = {notice.key for way in ways for notice in _assess(joint, way).notices if notice.level == "caution"}
    old.update(doubt.key for way in ways if joint.columns == 1 for doubt in unchecked([joint], way))  # none lifts these
    results = [_assess(built, way) for way in ways]
    left = [notice for result in results for notice in result.notices if notice.level != "note"]
    if any(result.strength_ratio < 1 for result in results):
        yield _WEAK_COLUMN()
    mirrored = len(ways) == 1 and ways == _distinct_directions(joint)
    yield from merged(toward(notice, BOTH_WAYS) if mirrored else notice for notice in left if notice.key not in old)
    said_so = any(notice.key == FAILS_IN_SHEAR.key for notice in left)
    if not said_so and any(result.shear and result.shear.margin < 1 for result in results):
        yield _FAILS_SHEAR()
    if built.hoop_fy != joint.hoop_fy:
        yield _HOOP_STEEL(fy=Quantity(built.column_fy, "MPa"))
    if field == "column_depth" and joint.beams == 1:
        yield _LONGER()
    if field == "column_bars" and _crowded(built):
        yield _CROWDED()
    if field == "hoops" and hoop_spacing_for(joint, amount(built, "hoops")) < CLOSEST_HOOPS:
        yield _CROWDED_HOOPS(spacing=Quantity(CLOSEST_HOOPS, "mm"), legs=most_legs(joint))
    if built.upper_column_bars != joint.upper_column_bars:
        yield _BARS_ABOVE()
    if built.upper_column_depth != joint.upper_column_depth:
        yield _DEPTH_ABOVE()


def most_legs(joint: Joint) -> int:
    """The legs that one set of hoops can have: one at each outer bar of the column's face, and assumed at least 4."""
    return max(joint.bars("column_bars").layers[0].count or 0, int(joint.hoop_legs or 0), 4)


def hoop_spacing_for(joint: Joint, area: float) -> float:
    """The spacing, mm, at which sets of ``most_legs`` give this area of hoops. Infinite if their size is not known."""
    hoops = joint.bars("hoops")
    if not (legs := sum(layer.count or 0 for layer in hoops.layers)):
        return math.inf
    sets = math.ceil(legs * area / hoops.area / most_legs(joint) - 1e-9)
    inner_layers = sum(len(joint.bars(face).layers) - 1 for face in ("beam_top_bars", "beam_bottom_bars"))
    return (deepest(joint, "beam") - 2 * joint.beam_cover - inner_layers * (joint.layer_gap or 0.0)) / sets


def _crowded(joint: Joint) -> bool:
    """Whether the clear gap in a layer of the column's bars is under 1.5 diameters, the usual least."""
    room = joint.column_width - 2 * joint.column_cover
    layers = joint.bars("column_bars").layers
    return any(2.5 * (layer.diameter or 0.0) * ((layer.count or 1) - 1) > room for layer in layers)
