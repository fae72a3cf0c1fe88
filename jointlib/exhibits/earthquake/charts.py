"""Charts of a building's response, for the chapter and for the report of ``jointlib shake``."""

from collections.abc import Mapping, Sequence

from jointlib.building import Energy, Motion, Pushover, Response
from jointlib.building.motion import GRAVITY
from jointlib.views.chart import XY, Axis, Bar, BarChart, Chart, Line
from jointlib.views.picture import Dash, Tone, verbatim

LOOKS: dict[str, tuple[str, Tone, Dash]] = {
    "rigid": ("rigid joints", "blue", "dashed"),
    "hinging": ("hinging joints", "red", "solid"),
    "unyielding": ("joints that only crack", "muted", "dotted"),
}
"""For each model of the joints: its label, tone and dash."""

_MOST_POINTS = 1200


def model_line(model: str, points: Sequence[XY | None], width: float = 2.0) -> Line:
    """A curve in that model's look."""
    label, tone, dash = LOOKS[model]
    return Line(label, points, tone, dash, width)


def thinned(points: Sequence[XY]) -> list[XY]:
    """Few enough points to draw. Each stretch keeps its lowest and its highest, so that no peak is lost."""
    size = -(-2 * len(points) // _MOST_POINTS)
    stretches = (
        sorted(points[start : start + size], key=lambda point: point[1]) for start in range(0, len(points), size)
    )
    return sorted({point for stretch in stretches for point in (stretch[0], stretch[-1])})


def motion_chart(motion: Motion, scale: float = 1.0, title: str = "The ground's acceleration") -> Chart:
    """The ground's acceleration."""
    points = [(i * motion.step, scale * value / GRAVITY) for i, value in enumerate(motion.accelerations)]
    return Chart(
        title,
        Axis("Time (s)", low=0),
        Axis("Acceleration (g)"),
        [Line("", thinned(points), "ink", width=1)],
        f"The ground's acceleration against time, with a peak of {abs(scale) * motion.peak / GRAVITY:.2f} g.",
    )


def roof_chart(responses: Mapping[str, Response]) -> Chart:
    """The roof's sway through the earthquake."""
    lines = [
        model_line(model, thinned([(shot.time, shot.sways[-1]) for shot in response.history]), width=1.5)
        for model, response in responses.items()
    ]
    alt = "The roof's sway against time."
    return Chart("The roof's sway", Axis("Time (s)", low=0), Axis("Sway (mm)"), lines, alt, legend=True)


def drift_chart(responses: Mapping[str, Response], high: float | None = None) -> Chart:
    """Each storey's largest drift, as a staircase up the building. A frame that fell has no line."""
    peaks = {model: response.peak_drift for model, response in responses.items() if response.peak_drift}
    lines = [
        model_line(model, [(100 * drift, floor + top) for floor, drift in enumerate(drifts) for top in (0, 1)])
        for model, drifts in peaks.items()
    ]
    storeys = max(len(response.history[0].sways) for response in responses.values())
    return Chart(
        "The largest drift of each storey",
        Axis("Drift (%)", low=0, high=high),
        Axis("Floor", low=0, high=storeys),
        lines,
        "The largest drift of each storey, from the ground up.",
        legend=True,
    )


def pushover_chart(pushes: Mapping[str, Pushover], x: Axis | None = None, y: Axis | None = None) -> Chart:
    """Base shear against roof drift."""
    lines = [
        model_line(model, [(100 * d, shear / 1e3) for d, shear in zip(push.roof_drifts, push.base_shears, strict=True)])
        for model, push in pushes.items()
    ]
    cut = "" if all(push.converged for push in pushes.values()) else ", until a step did not converge"
    return Chart(
        f"Pushed slowly to the right{cut}",
        x or Axis("Roof drift (%)", low=0),
        y or Axis("Base shear (kN)", low=0),
        lines,
        "The base shear against the roof's drift in a pushover.",
    )


def energy_bars(energy: Energy, title: str) -> BarChart:
    """The dissipated parts, each as a share of their sum."""
    parts: list[tuple[str, float, Tone]] = [
        ("Viscous damping", energy.damping, "muted"),
        ("Beams' hinges", energy.beams, "blue"),
        ("Columns' hinges", energy.columns, "green"),
        ("Joints", energy.joints, "red"),
    ]
    whole = sum(value for _, value, _ in parts) or 1.0
    bars = [Bar(label, 100 * value / whole, tone) for label, value, tone in parts]
    return BarChart(title, "%", bars, "The share of the dissipated energy that each part took.", high=100, digits=0)


def busiest_loop_chart(response: Response) -> Chart:
    """The loops of the joint that dissipated most; with rigid joints, of the member's end that did."""
    worst = max(response.damage, key=lambda damage: (damage.part == "joint", damage.energy))
    index = [part[:3] for part in response.parts].index((worst.floor, worst.line, worst.part))
    points = [(100 * shot.rotations[index], shot.moments[index] / 1e6) for shot in response.history]
    tone: Tone = "red" if worst.part == "joint" else "blue" if worst.part == "beam" else "green"
    return Chart(
        f"The {worst.part} that took most energy: {verbatim(worst.name)}",
        Axis("Rotation (%)"),
        Axis("Moment (kN·m)"),
        [Line("", points, tone, width=1)],
        f"The {worst.part}'s moment against its rotation through the earthquake.",
    )
