"""Section 6.6: charts of a joint's loops and of their damping, and figure 6-37."""

import math
from collections.abc import Callable, Iterable, Sequence

from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.mechanics.hysteresis.damping import from_loop, hinge_loop
from jointlib.mechanics.hysteresis.rules import Point
from jointlib.mechanics.hysteresis.spring import halves, sides
from jointlib.model.errors import OutsideTheory
from jointlib.prose import kNm, percent
from jointlib.specimens import specimen
from jointlib.views.chart import XY, Area, Axis, Chart, Guide, Line, Points, steps
from jointlib.views.panels import Drawn
from jointlib.views.picture import verbatim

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
    return Line("backbone", plotted(points), "muted", "dotted", width=1.5)


def on_loop_axes(model: Hysteresis, series: Sequence[Series], reach: float, title: str, alt: str) -> Chart:
    """Moment against rotation to ± ``reach``. The moment axis grows in steps, so it keeps still under a slider."""
    peak = 1.08 * max(side.backbone[-1][1] for side in sides(model)) / 1e6
    power = 10.0 ** math.floor(math.log10(peak))
    top = next(factor * power for factor in (1.5, 2, 3, 6, 10) if factor * power >= peak)
    return Chart(
        title=title,
        x=Axis(ROTATION, -100 * reach, 100 * reach),
        y=Axis(MOMENT, -top, top),
        series=series,
        alt=alt,
        height=312,
        legend=True,
    )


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
        Area("", loop, "red"),
        backbone_line(model, 1.2 * amplitude),
        Line("steady loop", loop, "red"),
        corners,
    ]
    alt = "A pinched loop: tip A, zero moment at B and C, a nearly level slip from C to D, and a climb from D to A."
    return on_loop_axes(model, series, 1.2 * amplitude, "One steady loop, run clockwise", alt)


def closing_chart(model: Hysteresis, amplitude: float) -> Chart:
    """The width along one crack as the joint slips, which gives (6-301)."""
    g, half = model.backbones[0].values["g"], halves(model, amplitude)[0]
    xi = g * sides(model)[0].strut_share

    def widths(rotation: float) -> list[XY]:
        return [(s, 100 * ((g - xi) * half.residual + rotation * (s - g))) for s in (0.0, 1.0)]

    series: list[Series] = [
        Guide("strut's edge", x=xi),
        Guide("bars", x=g),
        Line("at B", widths(half.residual), "blue", "dashed"),
        Line("upright", widths(0), "muted", "dash-dot"),
        Line("at D", widths(half.hardening[0]), "red"),
    ]
    return Chart(
        title="The crack pivots about the bars",
        x=Axis("Position s, from the centre to the corner", low=0, high=1),
        y=Axis("Width (% of the half-diagonal)"),
        series=series,
        alt="Three straight lines cross at the bars. The one for point D has zero width at the centre.",
    )


def damping_lines(model: Hysteresis, amplitudes: Sequence[float], across: Callable[[float], float]) -> list[Line]:
    """h_eq in % from the loop's area, by (6-304), and for a beam hinge, against ``across`` of each amplitude."""
    return _damping_lines([(across(amplitude), model, amplitude) for amplitude in amplitudes])


def _damping_lines(cases: Sequence[tuple[float, Hysteresis, float]]) -> list[Line]:
    def shortcut(x: float, model: Hysteresis, amplitude: float) -> XY | None:
        try:
            return x, 100 * model.shortcut_damping(amplitude)
        except OutsideTheory:
            return None

    hinge = [(x, 100 * from_loop(hinge_loop(*halves(model, amplitude)))) for x, model, amplitude in cases]
    return [
        Line("loop's area", [(x, 100 * model.damping(amplitude)) for x, model, amplitude in cases], "red"),
        Line("shortcut (6-304)", [shortcut(*case) for case in cases], "purple", "dash-dot"),
        Line("beam hinge", hinge, "blue", "dashed"),
    ]


def shortcut_charts() -> list[Chart]:
    """The two dampings of B02 at a ductility of 4, as its column steel and its axial load vary."""
    charts = []
    for label, field, unit, values in (
        ("Column steel, each face (mm²)", "column_bars", 1, steps(low=200, high=1600, count=57)),
        ("Column axial load (kN)", "axial_load", 1e3, steps(low=0, high=1000, count=41)),
    ):
        models = {value: Hysteresis(specimen("B02").replace(**{field: value * unit})) for value in values}
        lines = _damping_lines([(value, model, model.amplitude(4)) for value, model in models.items()])
        alt = f"Damping against {label.lower()}: the shortcut starts below the loop's area and ends above it."
        x = Axis(label, values[0], values[-1])
        charts.append(
            Chart(
                title="B02 at a ductility of 4",
                x=x,
                y=Axis(DAMPING, low=0, high=30),
                series=lines,
                alt=alt,
                height=300,
                legend=True,
            )
        )
    return charts


def _figure_6_37() -> list[Drawn]:
    panels: list[Drawn] = []
    for name in COMPARED:
        model = Hysteresis(specimen(name))
        lines = damping_lines(model, steps(model.amplitude(1), high=0.04, count=40), lambda amplitude: 100 * amplitude)[
            :2
        ]
        alt = f"The damping of {name} rises from zero at first yield to {percent(model.damping(0.04))} at 4 % rotation."
        panels += [
            loop_chart(model, cycles((0.005, 0.01, 0.02, 0.02, 0.03, 0.03, 0.04, 0.04)), f"{name}: loops"),
            Chart(
                title=f"{name}: damping",
                x=Axis(ROTATION, low=0, high=4),
                y=Axis(DAMPING, low=0, high=15),
                series=lines,
                alt=alt,
                height=312,
                legend=True,
            ),
        ]
    return panels


PANELS = {
    "6-37": _figure_6_37,
}
