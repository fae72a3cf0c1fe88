"""A measured record as charts, by itself or over the model of a joint."""

import math
from collections.abc import Sequence

import numpy as np

from ..model.joint import Joint
from ..views.chart import XY, Axis, Chart, Guide, Line, Points
from .comparison import model_path
from .record import Record

_MOST_POINTS = 4000


def record_chart(record: Record, joint: Joint | None = None) -> Chart:
    """The record's loops and envelope; with a ``joint``, over that joint's model taken through the same peaks.

    A moment against an angle is read as the moment summed at the node against the joint's rotation. A force is read as
    storey shear, against storey drift or the displacement between the columns' ends, and the model then includes the
    members' flexure. Members do not hinge in the model; a level line shows where they would.
    """
    x_axis, x_scale = _displacement_axis(record)
    y_label, y_scale = ("Force (kN)", 1e-3) if record.force_unit == "N" else ("Moment (kN·m)", 1e-6)

    def scaled(points: Sequence[XY]) -> list[XY]:
        return [(x * x_scale, y * y_scale) for x, y in points]

    series: list[Line | Points | Guide] = [Line("measured", scaled(_thinned(record)), "ink", width=0.8)]
    series.append(Points("envelope", scaled([point for point in record.envelope if any(point)]), size=3))
    if joint is not None:
        path, hinges = model_path(record, joint)
        series.insert(0, Line("model", scaled(path), "red", width=2.2))
        series += [Guide("members hinge", y=level * y_scale, tone="blue", dash="dashed") for level in hinges]
    title = "The record over the model" if joint else "The record"
    alt = f"{title}: {len(record.half_cycles)} half-cycles of force against displacement."
    return Chart(title, x_axis, Axis(y_label), series, alt, height=320, legend=True)


def damping_chart(record: Record) -> Chart:
    """Each half-cycle's damping against its amplitude."""
    x_axis, scale = _displacement_axis(record)
    step = math.ceil(len(record.half_cycles) / _MOST_POINTS) | 1  # odd, so that both directions stay
    halves = [(half, 100 * half.damping) for half in record.half_cycles[::step] if half.damping is not None]
    series = [
        Points(label, [(h.displacement * scale, y) for h, y in halves if h.on_envelope == first], hollow=not first)
        for label, first in (("first at its amplitude", True), ("repeated", False))
    ]
    floor = None if any(y < 0 for _, y in halves) else 0.0
    alt = "Equivalent viscous damping of each half-cycle against its peak displacement."
    return Chart("Damping of each half-cycle", x_axis, Axis("h_{eq} (% of critical)", floor), series, alt, height=320)


def _displacement_axis(record: Record) -> tuple[Axis, float]:
    if record.displacement_unit == "mm":
        return Axis("Displacement (mm)"), 1.0
    return Axis("Drift (%)" if record.force_unit == "N" else "Rotation (%)"), 100.0


def _thinned(record: Record) -> list[XY]:
    """Few enough samples to draw: from each short stretch, those at its extremes."""
    x, force = record.displacement, record.force
    keep = np.arange(len(x))
    if len(x) > _MOST_POINTS:
        blocks = np.array_split(keep, _MOST_POINTS // 4)
        keep = np.unique([b[pick(v[b])] for b in blocks for v in (x, force) for pick in (np.argmin, np.argmax)])
    return list(zip(x[keep].tolist(), force[keep].tolist(), strict=True))
