"""A joint's three states, as bands in a chart."""

from collections.abc import Sequence
from itertools import pairwise

from jointlib.model.states import DAMAGED_FROM, PROTECTED_FROM, STATES, JointState
from jointlib.views.chart import XY, Area
from jointlib.views.picture import Tone

STATE_TONES: dict[JointState, Tone] = {"hinges": "red", "damaged": "orange", "protected": "blue"}
RATIO_AXIS = "Joint ratio"


def state_bands(members: Sequence[XY], *, top: float, turned: bool = False) -> list[Area]:
    """The labelled bands from zero to ``top``, to go first in a chart's series.

    ``members`` is the weaker member's strength along the chart: ``((low, 1), (high, 1))`` where the axis is the ratio.
    ``turned`` swaps the axes.
    """
    edges = [[(x, min(top, ratio * y)) for x, y in members] for ratio in (0, DAMAGED_FROM, PROTECTED_FROM)]
    edges.append([(x, top) for x, _ in members])
    outlines = ([*lower, *upper[::-1]] for lower, upper in pairwise(edges) if lower != upper)
    return [
        Area(STATES[state].label.lower(), [(y, x) if turned else (x, y) for x, y in outline], tone, opacity=0.09)
        for (state, tone), outline in zip(STATE_TONES.items(), outlines, strict=False)
    ]
