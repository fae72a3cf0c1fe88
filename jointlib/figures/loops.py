"""Section 6.6: charts of a joint's loops and of their damping, and figure 6-37."""

import math
from collections.abc import Callable, Iterable, Sequence

from ..mechanics.hysteresis import Hysteresis
from ..mechanics.hysteresis.damping import from_loop, hinge_loop
from ..mechanics.hysteresis.rules import Point
from ..mechanics.hysteresis.spring import halves, sides
from ..model.errors import OutsideTheory
from ..pictures.chart import XY, Area, Axis, Chart, Guide, Line, Points, steps
from ..pictures.panels import Drawn
from ..pictures.picture import verbatim
from ..prose import kNm, percent
from ..specimens import specimen
from .base import Figure

Series = Line | Points | Area | Guide
ROTATION, MOMENT, DAMPING = "Joint rotation (%)", "Node moment (kN·m)", "Equivalent damping (%)"
COMPARED = ("B02", "B05", "D06", "L02", "L05")
"""The specimens of figure 6-37."""


def plotted(points: Iterable[Point]) -> list[XY]:
    """From rad and N·mm to % and kN·m."""
    return [(100 * rotation, moment / 1e6) for rotation, moment in points]


def cycles(amplitudes: Iterable[float]) -> list[float]:
    """The reversals of one full cycle at each amplitude, ending at zero rotation."""
    return [*(sign * amplitude for amplitude in amplitudes for sign in (1, -1)), 0.0]


def backbone_line(model: Hysteresis, reach: float) -> Line:
    """Both backbones, out to a rotation of ``reach``."""
    points = [*reversed(model.path([-reach])), *model.path([reach])[1:]]
    return Line("backbone", plotted(points), "muted", "dotted", 1.5)


def on_loop_axes(model: Hysteresis, series: Sequence[Series], reach: float, title: str, alt: str) -> Chart:
    """Moment against rotation to ± ``reach``. The moment axis grows in steps, so it keeps still under a slider."""
    peak = 1.08 * max(side.backbone[-1][1] for side in sides(model)) / 1e6
    power = 10.0 ** math.floor(math.log10(peak))
    top = next(factor * power for factor in (1.5, 2, 3, 6, 10) if factor * power >= peak)
    return Chart(title, Axis(ROTATION, -100 * reach, 100 * reach), Axis(MOMENT, -top, top), series, alt, 312, True)


def loop_chart(model: Hysteresis, rotations: Iterable[float], title: str = "") -> Chart:
    """The path through a history of rotations (rad), over the backbone."""
    path = model.path(rotations)
    largest = max(abs(rotation) for rotation, _ in path)
    reach = 1.1 * (largest or model.amplitude(1))
    alt = (
        f"Moment against joint rotation under cycles of up to {percent(largest, 1)}, "
        f"reaching {kNm(max(abs(moment) for _, moment in path))}."
    )
    series = [backbone_line(model, reach), Line("loops", plotted(path), "red", width=1.5)]
    return on_loop_axes(model, series, reach, title or verbatim(model.joint.name) or "Loops", alt)


def anatomy_chart(model: Hysteresis, amplitude: float) -> Chart:
    """A steady loop with its corners lettered A to D."""
    loop = plotted(model.loop(amplitude))
    corners = Points("", [loop[2], loop[3], loop[6], loop[1]], names="ABCD", show_names=True)
    series: list[Series] = [
        Area("", loop, "red"), backbone_line(model, 1.2 * amplitude), Line("steady loop", loop, "red"), corners,
    ]  # fmt: skip
    alt = "A pinched loop: tip A, zero moment at B and C, a nearly level slip from C to D, and a climb from D to A."
    return on_loop_axes(model, series, 1.2 * amplitude, "One steady loop, run clockwise", alt)


def damping_lines(model: Hysteresis, amplitudes: Sequence[float], across: Callable[[float], float]) -> list[Line]:
    """h_eq in % from the loop's area, by (6-304), and for a beam hinge, against ``across`` of each amplitude."""

    def shortcut(amplitude: float) -> XY | None:
        try:
            return across(amplitude), 100 * model.shortcut_damping(amplitude)
        except OutsideTheory:
            return None

    hinge = [(across(at), 100 * from_loop(hinge_loop(*halves(model, at)))) for at in amplitudes]
    return [
        Line("loop's area", [(across(at), 100 * model.damping(at)) for at in amplitudes], "red"),
        Line("shortcut (6-304)", [shortcut(at) for at in amplitudes], "purple", "dash-dot"),
        Line("beam hinge", hinge, "blue", "dashed"),
    ]


def _figure_6_37() -> list[Drawn]:
    panels: list[Drawn] = []
    for letter, name in zip("abcde", COMPARED, strict=True):
        model = Hysteresis(specimen(name))
        lines = damping_lines(model, steps(model.amplitude(1), 0.04, 40), lambda amplitude: 100 * amplitude)[:2]
        alt = f"The damping of {name} rises from zero at first yield to {percent(model.damping(0.04))} at 4 % rotation."
        panels += [
            loop_chart(model, cycles((0.005, 0.01, 0.02, 0.02, 0.03, 0.03, 0.04, 0.04)), f"({letter}) {name}: loops"),
            Chart(f"({letter}) {name}: damping", Axis(ROTATION, 0, 4), Axis(DAMPING, 0, 15), lines, alt, 312, True),
        ]
    return panels


FIGURES = (
    Figure(
        "6-37",
        "Modelled loops and equivalent damping of five specimens",
        "recomputed",
        "06-hysteresis/5-damping",
        _figure_6_37,
        "The model's curves only, under cycles that we chose: the measured loops and damping are not in our copy.",
    ),
)
