"""A joint's three states, as bands in a chart."""

import math
from collections.abc import Sequence
from itertools import pairwise

from jointlib.model.states import DAMAGED_FROM, PROTECTED_FROM, STATES, JointState
from jointlib.views.chart import XY, Area, Line
from jointlib.views.picture import Tone

STATE_TONES: dict[JointState, Tone] = {"hinges": "red", "damaged": "orange", "protected": "blue"}
RATIO_AXIS = "Joint ratio"


def state_bands(
    members: Sequence[XY], *, top: float, turned: bool = False, names_at: float | None = None
) -> list[Area | Line]:
    """The named bands from zero to ``top``, and the lines between them, to go first in a chart's series.

    ``members`` is the weaker member's strength along the chart: ``((low, 1), (high, 1))`` where the axis is the ratio.
    ``turned`` swaps the axes. ``names_at`` is where along the chart the names stand, if not in the middle.
    """

    def placed(points: Sequence[XY]) -> list[XY]:
        return [(y, x) if turned else (x, y) for x, y in points]

    edges = [[(x, min(top, ratio * y)) for x, y in members] for ratio in (0, DAMAGED_FROM, PROTECTED_FROM, math.inf)]
    series: list[Area | Line] = []
    for (state, tone), (lower, upper) in zip(STATE_TONES.items(), pairwise(edges), strict=True):
        if lower != upper:
            outline, name = [*lower, *upper[::-1]], STATES[state].label.lower()
            series.append(Area(name if names_at is None else "", placed(outline), tone, opacity=0.09))
            if names_at is not None:
                series.append(Area(name, placed([(names_at, y) for _, y in outline]), tone, opacity=0))
    return [*series, *(Line("", placed(edge), "muted", width=0.8) for edge in edges[1:-1] if edge != edges[-1])]
