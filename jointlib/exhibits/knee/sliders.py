"""What chapter 5's explorers share: series V under sliders, and a chart of its strengths against any one of them."""

from collections.abc import Callable, Sequence

from jointlib.exhibits.common.specimen_sliders import is_as_tested, specimen_controls, specimen_presets, varied_specimen
from jointlib.exhibits.common.studies import BEAM, COLUMN, Curve, Sweep
from jointlib.mechanics import knee
from jointlib.mechanics.knee.layout import lay_out
from jointlib.model.joint import Direction, Joint
from jointlib.prose import kNm
from jointlib.specimens import specimen, specimen_test
from jointlib.views.chart import Axis, Chart, steps
from jointlib.views.explorer import Control, Slider, Value, Values
from jointlib.views.picture import Handle, Point

from .figures import CURVES

_SERIES_V = tuple(f"V{number:02}" for number in range(1, 10))

# name: label, the joint's field, the depth that it is a share of, and the slider's ends
ANCHORAGES = {
    "bottom_anchorage": ("Bottom bars' anchorage / column depth", "beam_anchorage_length", "column_depth", 0.5, 0.9),
    "column_anchorage": ("Column bars' anchorage / beam depth", "column_anchorage_length", "beam_depth", 0.6, 0.95),
    "top_anchorage": ("Top bars' reach / column depth", "beam_top_anchorage_length", "column_depth", 0.6, 0.9),
}


def _anchorages(name: str, sliders: Sequence[str]) -> dict[str, float]:
    joint = specimen(name)
    return {
        slider: round(getattr(joint, field) / getattr(joint, depth), 6)
        for slider, (_, field, depth, _, _) in ANCHORAGES.items()
        if slider in sliders
    }


def knee_controls(default: str, *sliders: str) -> tuple[Control, ...]:
    """The named sliders in that order, set to the default specimen, and the hidden choice of specimen."""
    shared = specimen_controls(_SERIES_V, default, *(name for name in sliders if name not in ANCHORAGES))
    controls = {control.name: control for control in shared}
    for name, ratio in _anchorages(default, sliders).items():
        label, _, _, low, high = ANCHORAGES[name]
        controls[name] = Slider(name, label, low=low, high=high, step=0.01, default=ratio)
    return tuple(controls[name] for name in (*sliders, "specimen"))


def bar_handles(joint: Joint, values: Values) -> list[Handle]:
    """A knob just beyond the end of each set of bars whose length is among ``values``."""
    cuts = lay_out(joint)
    x, y, beyond = cuts.x, cuts.y, 0.15 * min(cuts.x, cuts.y)
    knobs: dict[str, tuple[str, Callable[[float], Point]]] = {
        "bottom_anchorage": ("Pull the bottom bars' end", lambda share: (x - 2 * x * share - beyond, -cuts.bar_y)),
        "column_anchorage": ("Pull the column bars' end", lambda share: (cuts.bar_x, 2 * y * share - y + beyond)),
        "top_anchorage": ("Move the top bars' bend", lambda share: (x - 2 * x * share, cuts.bar_y)),
    }
    return [
        Handle(name, label, values[name], tuple((share, place(share)) for share in ANCHORAGES[name][3:]))
        for name, (label, place) in knobs.items()
        if name in values
    ]


def knee_presets(*sliders: str, specimens: Sequence[str] = _SERIES_V) -> dict[str, dict[str, Value]]:
    shared = specimen_presets(specimens, *(name for name in sliders if name not in ANCHORAGES))
    return {name: {**values, **_anchorages(name, sliders)} for name, values in shared.items()}


def varied_knee(values: Values) -> Joint:
    joint = varied_specimen(values)
    lengths = {
        field: values[name] * getattr(joint, depth)
        for name, (_, field, depth, _, _) in ANCHORAGES.items()
        if name in values
    }
    return joint.replace(**lengths) if lengths else joint


def frame_moment(joint: Joint, direction: Direction) -> float:
    """The least of the beam's, the column's and the joint's strength (N·mm), the last as the thesis has it."""
    return min(BEAM.moment(joint, direction), COLUMN.moment(joint, direction), *knee.moments(joint, direction))


def measured_peak(values: Values, direction: Direction) -> float | None:
    """The specimen's peak, while every slider stands at that specimen's own value."""
    own = _anchorages(values["specimen"], list(values))
    if is_as_tested(values) and all(values[name] == ratio for name, ratio in own.items()):
        return specimen_test(values["specimen"]).peak_moment(direction)
    return None


def slider_chart(
    values: Values,
    slider: Slider,
    direction: Direction,
    moment: float,
    top: float,
    curves: tuple[Curve, ...] = CURVES,
    also_moving: tuple[str, ...] = (),
) -> Chart:
    """Node moments against one slider. The axis ends at ``top`` (kN·m), doubled until this joint fits."""
    # Closer together at the low end, where the mechanisms change places.
    places = tuple(slider.low + (slider.high - slider.low) * share**1.5 for share in steps(low=0, high=1, count=13))
    sweep, at = Sweep(varied_knee, (slider.name, *also_moving), places), values[slider.name]
    while 1.1 * moment / 1e6 > top:
        top *= 2
    x = Axis(f"{slider.label} ({slider.unit})" if slider.unit else slider.label, slider.low, slider.high)
    alt = f"Node moments in {direction} against {slider.label.lower()}. At {at:g} the joint carries {kNm(moment)}."
    return Chart(
        title=direction.capitalize(),
        x=x,
        y=Axis("Node moment (kN·m)", low=0, high=top),
        series=sweep.series(values, curves, moment, measured_peak(values, direction), direction),
        alt=alt,
        height=330,
        legend=curves == CURVES,
    )
