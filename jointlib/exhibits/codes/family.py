"""Full-size joints of one outline and every amount of steel: where a code passes them, and their state.

A joint's place is its strength ratio, and its joint shear over the strength by AIJ 1999. Its top bars are in tension.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from jointlib.assessment import Assessment, assess
from jointlib.codes import CODES, Check
from jointlib.codes.interface import Case
from jointlib.mechanics import members
from jointlib.mechanics.shear import joint_shear
from jointlib.model.joint import Joint, Shape
from jointlib.model.roots import find_root
from jointlib.model.states import DAMAGED_FROM, PROTECTED_FROM
from jointlib.views.chart import steps

RULES = SHEAR, STRONG_COLUMN, HOOPS = ("joint-shear", "strong-column", "hoop-force")
"""The keys of the checks that the map is about. The beam's bars are an area, so their size is not judged."""
ENOUGH_HOOPS = (HOOPS, "hoops-for-axial-load")
RATIOS = (0.9, 1.1, 1.3, 1.5, 1.7, 2.0, 2.3, 2.6, 3.0)
SHEARS = tuple(steps(low=0.5, high=1.4, count=10))
BOTTOM_OVER_TOP = 0.75
FEW_HOOPS = 0.003
THINNEST, THICKEST = 15.5, 80.0
"""The column bars' diameter, mm. The thinnest give about as little steel as any test had."""

OUTLINE = Joint(
    name="full size",
    shape="interior",
    fc=30,
    span=7000,
    height=3600,
    beam_width=500,
    beam_depth=700,
    beam_top_bars=3000,
    beam_bottom_bars=3000 * BOTTOM_OVER_TOP,
    beam_cover=65,
    beam_fy=420,
    column_width=650,
    column_depth=650,
    column_bars="5-25mm",
    column_mid_bars="4-25mm",
    column_cover=65,
    column_fy=420,
    hoop_fy=420,
    anchorage="hooked",
    aci_supported_bars=14,
)
OUTSIDE_COLUMN = OUTLINE.replace(
    shape="exterior",
    beam_top_bars="8-25mm",
    beam_bottom_bars="6-25mm",
    column_bars="5-22mm",
    column_mid_bars="4-22mm",
    hoops="28-12mm",
    hoop_legs=4,
    beam_anchorage_length=550,
)
"""An exterior joint of that outline, with real bars."""


@dataclass(frozen=True)
class Family:
    """What stays the same all over one map."""

    shape: Shape
    axial_ratio: float = 0.0
    anchorage: float = 0.85
    """An exterior joint's hooks, as a share of the column's depth."""
    few_hoops: bool = False
    """``FEW_HOOPS``, in place of the least that the code allows."""
    confined: bool = False
    """With a wide transverse beam on each side."""


class Row(NamedTuple):
    """One level of joint shear. The rest are strength ratios."""

    shear: float
    least: float
    """With the thinnest column bars: there is no joint to the left of it."""
    allowed: float
    """The code's strong-column limit."""
    damaged: float
    """Up to here the joint hinges."""
    protected: float
    """Up to here it is damaged."""
    doubted: tuple[bool, ...]
    """For each of ``RATIOS``: whether the verdict is in doubt."""


@lru_cache(maxsize=256)
def _with_beam_steel(family: Family, shear: float) -> Joint:
    outline = OUTLINE.replace(
        shape=family.shape,
        transverse_beams=2 * family.confined,
        axial_load=family.axial_ratio * OUTLINE.column_width * OUTLINE.column_depth * OUTLINE.fc,
        beam_anchorage_length=family.anchorage * OUTLINE.column_depth if family.shape == "exterior" else None,
    )

    def reinforced(top: float) -> Joint:
        return outline.replace(beam_top_bars=top, beam_bottom_bars=BOTTOM_OVER_TOP * top)

    def excess(top: float) -> float:
        joint = reinforced(top)
        return 1 / joint_shear(joint, "positive", members.beam_moment(joint, "positive")).margin - shear

    return reinforced(find_root(excess, 500, 15_000, 1e-6))


@lru_cache(maxsize=64)
def _with_column_bars(joint: Joint, diameter: float) -> Joint:
    return joint.replace(column_bars=f"5-{diameter:.5f}mm", column_mid_bars=f"4-{diameter:.5f}mm")


def _beams(family: Family, shear: float) -> Joint:
    return _with_beam_steel(replace(family, few_hoops=False), shear)


def _with_least_column_bars(beams: Joint, shortfall: Callable[[Joint], float]) -> Joint:
    """The thinnest bars that leave no shortfall. The search is over their area, in which strength is nearly linear."""

    def at(square: float) -> Joint:
        return _with_column_bars(beams, math.sqrt(square))

    if shortfall(thinnest := at(THINNEST**2)) <= 0:
        return thinnest
    return at(find_root(lambda square: shortfall(at(square)), THINNEST**2, THICKEST**2, 1e-5))


@lru_cache(maxsize=512)
def _with_ratio(beams: Joint, ratio: float) -> Joint:
    return _with_least_column_bars(beams, lambda joint: ratio - members.strength_ratio_of(joint))


def _checks(joint: Joint, code: str) -> Iterable[Check]:
    shear = joint_shear(joint, "positive", members.beam_moment(joint, "positive"))
    return CODES[code].checks(Case(joint, "positive", shear))


def _use(joint: Joint, code: str, key: str) -> float:
    """Demand over capacity in one of a code's checks. Those that follow it are not worked out."""
    return next(check.ratio for check in _checks(joint, code) if check.key == key) or math.inf


def designed(family: Family, code: str, ratio: float, shear: float) -> Assessment:
    """The joint at one place, with the code's checks. For too low a ratio, it has the thinnest column bars."""
    joint = _with_ratio(_beams(family, shear), ratio)
    if family.few_hoops:
        hoops = FEW_HOOPS * joint.column_width * joint.g_b * joint.beam_depth
    else:
        trial = _checks(joint.replace(hoops=1000.0), code)
        hoops = 1000.0 * max(check.ratio or 0.0 for check in trial if check.key in ENOUGH_HOOPS)
    return assess(joint.replace(hoops=hoops), codes=code)


def shares(result: Assessment) -> tuple[float, float]:
    """The joint's strength over its weaker members', by chapters 3 to 5 and by the practical formula."""
    return result.joint_moment / result.member_moment, (result.practical_moment or 0.0) / result.member_moment


def meets_the_rules(result: Assessment) -> bool:
    """Whether the joint passes each of ``RULES``."""
    return {check.key for check in result.checks if check.passes} >= set(RULES)


@lru_cache(maxsize=64)
def shear_limit(family: Family, code: str) -> float:
    """The most joint shear that the code allows, on the map's scale; nil if it allows no joint of the map."""
    if _use(_beams(family, SHEARS[0]), code, SHEAR) > 1:
        return 0.0
    return find_root(lambda shear: _use(_beams(family, shear), code, SHEAR) - 1, SHEARS[0], 2.4, 1e-5)


def least_allowed(family: Family, code: str, shear: float) -> float:
    """The least strength ratio that the strong-column rule allows, or that the thinnest column bars give."""
    weakest = _with_least_column_bars(_beams(family, shear), lambda joint: 1 - 1 / _use(joint, code, STRONG_COLUMN))
    return members.strength_ratio_of(weakest)


def at_the_limits(family: Family, code: str) -> Assessment:
    """The joint with the most shear and the weakest column that the code allows."""
    shear = shear_limit(family, code) * (1 - 1e-4)
    return designed(family, code, least_allowed(family, code, shear) * (1 + 1e-4), shear)


@lru_cache(maxsize=64)
def rows(family: Family, code: str) -> tuple[Row, ...]:
    """The map, from the bottom up. Its borders run straight between the joints at ``RATIOS`` and ``SHEARS``."""
    found = []
    for shear in SHEARS:
        results = [designed(family, code, ratio, shear) for ratio in RATIOS]
        found.append(
            Row(
                shear=shear,
                least=results[0].strength_ratio,
                allowed=least_allowed(family, code, shear),
                damaged=_last_below(DAMAGED_FROM, results),
                protected=_last_below(PROTECTED_FROM, results),
                doubted=tuple(not result.certain for result in results),
            )
        )
    return tuple(found)


def _last_below(level: float, results: list[Assessment]) -> float:
    """The strength ratio beyond which the joint ratio stays at or above ``level``; the first, if it always does."""
    points = [(result.strength_ratio, result.joint_ratio - level) for result in results]
    if points[-1][1] < 0:
        return points[-1][0]
    crossings = [x0 - (x1 - x0) * y0 / (y1 - y0) for (x0, y0), (x1, y1) in pairwise(points) if y0 < 0 <= y1]
    return crossings[-1] if crossings else points[0][0]
