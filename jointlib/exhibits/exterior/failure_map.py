"""An exterior joint's state, and how it hinges, over its strength ratio and its anchorage length. The map is ours."""

import itertools
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from jointlib.exhibits.common.joints import with_anchorage
from jointlib.exhibits.common.states import STATE_TONES
from jointlib.mechanics import exterior, members
from jointlib.mechanics.practical import backbone
from jointlib.model.joint import Joint
from jointlib.model.states import DAMAGED_FROM, STATES, joint_ratio
from jointlib.views.chart import XY, Area, Line, steps
from jointlib.views.picture import Tone

RATIOS, ANCHORAGES = (1.0, 3.0), (0.5, 0.9)
REGIONS: dict[str, Tone] = {
    "III, column end": "muted",
    "I, bars yield": "red",
    "I, strut crushes": "purple",
    STATES["damaged"].label.lower(): STATE_TONES["damaged"],
}
"""In the order in which a stronger column passes through them. No joint of the map is protected."""


class _Margins(NamedTuple):
    """One joint's node moments (N·mm), and how far its bars' yield forces pass the reinforcement limit (N)."""

    column_end: float
    diagonal: float
    practical: float
    beam: float
    excess: float

    def region(self) -> int:
        if joint_ratio(min(self.column_end, self.diagonal), self.practical, self.beam) >= DAMAGED_FROM:
            return 3
        return 0 if self.column_end < self.diagonal else 2 if self.excess > 0 else 1


def _margins(joint: Joint) -> _Margins:
    found = exterior.strengths(joint, bend_share=0.0)
    beam_bars = joint.beam_tension_area("positive") * joint.beam_fy
    excess = max(beam_bars - found.limit.T_bb, joint.column_yield_force - found.limit.T_cb)
    practical, beam = backbone(joint).values["M_ju"], members.beam_moment(joint, "positive")
    return _Margins(found.mechanisms["III"], found.mechanisms["I"], practical, beam, excess)


def _blend(a: _Margins, b: _Margins, share: float) -> _Margins:
    return _Margins(*(p + share * (q - p) for p, q in zip(a, b, strict=True)))


def _changes(a: _Margins, b: _Margins) -> Iterator[float]:
    """The shares of the way from ``a`` to ``b`` at which two moments cross, or the limit is reached."""
    gaps = [(a[i] - a[j], b[i] - b[j]) for i, j in itertools.combinations(range(4), 2)]
    return (p / (p - q) for p, q in (*gaps, (a.excess, b.excess)) if p * q < 0)


def _edges(row: Sequence[_Margins]) -> list[float]:
    """The strength ratios at which the regions begin and end, along one anchorage length."""
    widths, pitch = [0.0] * len(REGIONS), (RATIOS[1] - RATIOS[0]) / (len(row) - 1)
    for a, b in itertools.pairwise(row):
        for start, end in itertools.pairwise((0.0, *sorted(_changes(a, b)), 1.0)):
            widths[_blend(a, b, (start + end) / 2).region()] += pitch * (end - start)
    return list(itertools.accumulate(widths, initial=RATIOS[0]))


@lru_cache(maxsize=32)
def boundaries(joint: Joint) -> list[tuple[float, list[float]]]:
    """For each of many anchorage ratios, the strength ratios that bound the ``REGIONS``.

    The moments are solved on a coarse grid and interpolated. The joint's own column bars and anchorage are replaced.
    """
    columns = [members.column_bars_for_ratio(joint, ratio) for ratio in steps(*RATIOS, 11)]
    grid = [[_margins(with_anchorage(column, length)) for column in columns] for length in steps(*ANCHORAGES, 9)]
    rows = [
        [_blend(a, b, i / 8) for a, b in zip(below, above, strict=True)]
        for below, above in itertools.pairwise(grid)
        for i in range(8)
    ] + grid[-1:]
    return list(zip(steps(*ANCHORAGES, len(rows)), map(_edges, rows), strict=True))


def _label(text: str, tone: Tone, left: Sequence[XY], right: Sequence[XY]) -> Area:
    """An invisible area to carry a region's name where it is widest; a curved region's middle may lie outside it."""
    reach = min(8, len(left) // 2)
    spans = [
        (max(x for x, _ in left[k : k + reach + 1]), min(x for x, _ in right[k : k + reach + 1]), left[k][1])
        for k in range(len(left) - reach)
    ]
    low, high, y = max(spans, key=lambda span: span[1] - span[0])
    fits = high - low > 0.15 and reach > 1
    return Area(text if fits else "", [((low + high) / 2, y + reach * 0.001)], tone, opacity=0)


@lru_cache(maxsize=32)
def regions(joint: Joint) -> list[Area | Line]:
    """The map's shaded regions, and the lines between them."""
    rows = boundaries(joint)
    areas: list[Area | Line] = []
    borders, labels = [], []
    for i, (label, tone) in enumerate(REGIONS.items()):
        wide = [edges[i + 1] - edges[i] > 1e-9 for _, edges in rows]
        kept = [row for k, row in enumerate(rows) if any(wide[max(0, k - 1) : k + 2])]
        if kept:
            left, right = ([(edges[side], length) for length, edges in kept] for side in (i, i + 1))
            areas.append(Area("", [*left, *reversed(right)], tone, opacity=0.2))
            labels.append(_label(label, tone, left, right))
            borders.append(Line("", right, "muted", width=1))
    return [*areas, *borders[:-1], *labels]
