"""A chart as data. ``chart_layout`` turns it into a picture, which SVG and matplotlib both draw."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from .canvas import Marker
from .picture import Dash, Handle, Tone

XY = tuple[float, float]


@dataclass(frozen=True)
class Axis:
    """An axis label with its unit. An end left as None follows the data; fix both under a slider, so nothing jumps."""

    label: str
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True)
class Line:
    """A curve, labelled on the curve. None in ``points`` leaves a gap."""

    label: str
    points: Sequence[XY | None]
    tone: Tone = "ink"
    dash: Dash = "solid"
    width: float = 2.0


@dataclass(frozen=True)
class Points:
    """Markers, named in a legend below the chart."""

    label: str
    points: Sequence[XY]
    tone: Tone = "ink"
    marker: Marker = "circle"
    hollow: bool = False
    names: Sequence[str] = ()
    """One for each point, shown when the pointer rests on it."""
    show_names: bool = False
    """Also write each name beside its point."""
    size: float = 4.0


@dataclass(frozen=True)
class Area:
    """A shaded polygon, labelled at its middle."""

    label: str
    points: Sequence[XY]
    tone: Tone = "muted"
    opacity: float = 0.15


@dataclass(frozen=True)
class Guide:
    """A thin line across the chart, at an ``x`` or at a ``y``."""

    label: str = ""
    x: float | None = None
    y: float | None = None
    tone: Tone = "muted"
    dash: Dash = "dotted"


@dataclass(frozen=True)
class Chart:
    """Series on two axes. ``alt`` says in a sentence what the chart shows."""

    title: str
    x: Axis
    y: Axis
    series: Sequence[Line | Points | Area | Guide]
    alt: str
    height: float = 290
    legend: bool = False
    """Name the lines below the chart instead of on the curves, where they are too close for that."""
    handles: Sequence[Handle] = ()
    """Things to drag, with their tracks in the axes' units."""

    def limits(self) -> tuple[XY, XY]:
        """The ends of the x axis and of the y axis."""
        points = [p for series in self.series if not isinstance(series, Guide) for p in series.points if p]
        guides = [series for series in self.series if isinstance(series, Guide)]
        return (
            _ends(self.x, [p[0] for p in points] + [g.x for g in guides if g.x is not None], margin=0.0),
            _ends(self.y, [p[1] for p in points] + [g.y for g in guides if g.y is not None], margin=0.04),
        )


@dataclass(frozen=True)
class Bar:
    """One bar of a ``BarChart``. A ``marked`` bar is solid and bold; ``note`` follows its value."""

    label: str
    value: float
    tone: Tone = "muted"
    marked: bool = False
    note: str = ""


@dataclass(frozen=True)
class BarChart:
    """Horizontal bars from zero, each under its label and value. ``high`` fixes the scale unless a bar passes it."""

    title: str
    unit: str
    bars: Sequence[Bar]
    alt: str
    high: float | None = None
    digits: int = 1


def steps(low: float, high: float, count: int) -> list[float]:
    """``count`` evenly spaced values, both ends included."""
    return [low + (high - low) * i / (count - 1) for i in range(count)]


def tick_step(low: float, high: float) -> float:
    """A round step that gives at most seven intervals."""
    power = 10.0 ** math.floor(math.log10((high - low) / 7))
    return next(factor * power for factor in (1, 2, 5, 10) if (high - low) / (factor * power) <= 7.001)


def _ends(axis: Axis, values: list[float], margin: float) -> XY:
    low = min(values, default=0.0) if axis.low is None else axis.low
    high = max(values, default=1.0) if axis.high is None else axis.high
    if high - low <= 1e-9 * abs(low):
        high = low + (abs(low) or 1.0)
    step, slack = tick_step(low, high), margin * (high - low)
    if axis.low is None:
        low = step * math.floor((low - (slack if low else 0)) / step + 1e-4)
    if axis.high is None:
        high = step * math.ceil((high + slack) / step - 1e-4)
    return low, high
