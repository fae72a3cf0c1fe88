"""Where axial load helps a full-size joint, where it does nothing, and where the theory stops knowing."""

from dataclasses import replace
from functools import lru_cache

from jointlib.assessment import Assessment, assess
from jointlib.exhibits.common.verdict import state_sentence
from jointlib.mechanics.doubts import heavy_axial_ratio
from jointlib.model.joint import Joint
from jointlib.model.states import DAMAGED_FROM, PROTECTED_FROM
from jointlib.prose import num
from jointlib.views.chart import Area, Axis, Chart, Guide, Line, steps
from jointlib.views.chart_layout import to_picture
from jointlib.views.explorer import Choice, Explorer, Slider, Values
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import Handle, Tone

from .full_size import AXIAL, MID_BARS, office_joint

_TOP, _NAMES_AT = 2.8, 2.55
_NEARLY_ALL = 0.98
"""The load counts as helping until the joint ratio has this share of its greatest value."""
_ZONES: dict[str, tuple[Tone, str]] = {
    "helps": ("green", "The strut has room, so more load helps."),
    "adds nothing": ("paper", "The strut is about full, so more load adds nothing. In the end it costs."),
    "not known": ("muted", "Under this load the theory does not know the joint's strength."),
}


def _loaded(joint: Joint, axial_ratio: float) -> Assessment:
    return assess(joint.replace(axial_load=axial_ratio * joint.column_width * joint.column_depth * joint.fc))


@lru_cache(maxsize=32)
def by_load(joint: Joint) -> dict[float, Assessment]:
    """The joint under each axial load ratio of the chart."""
    return {ratio: _loaded(joint, ratio) for ratio in steps(AXIAL.low, AXIAL.high, count=29)}


def zone_edges(joint: Joint) -> tuple[float, float]:
    """The axial load ratios at which the load stops helping, and at which the theory stops knowing."""
    limit = heavy_axial_ratio(joint)
    known = {ratio: result.joint_ratio for ratio, result in by_load(joint).items() if ratio <= limit}
    return next(ratio for ratio in known if known[ratio] >= _NEARLY_ALL * max(known.values())), limit


def _view(values: Values) -> list[Panel]:
    joint = office_joint(values["shape"], 0, round(values["mid_bars"])).replace(column_width=values["width"])
    ratio, results, (full, limit) = values["axial_ratio"], by_load(joint).items(), zone_edges(joint)
    spans = dict(zip(_ZONES, ((AXIAL.low, full), (full, limit), (limit, AXIAL.high)), strict=True))
    zones = {name: (start, end) for name, (start, end) in spans.items() if end > start}
    practical = [(x, (result.practical_moment or 0) / result.member_moment) for x, result in results]
    mechanism = [(x, result.joint_moment / result.member_moment) for x, result in results]
    track = tuple((x, (x, result.joint_ratio)) for x, result in results)
    chart = Chart(
        title="What axial load does to the joint",
        x=Axis(AXIAL.label, low=AXIAL.low, high=AXIAL.high),
        y=Axis("Joint strength / beam strength", low=0, high=_TOP),
        series=[
            *(Area("", ((a, 0), (b, 0), (b, _TOP), (a, _TOP)), _ZONES[name][0]) for name, (a, b) in zones.items()),
            *(Area(name, ((a, _NAMES_AT), (b, _NAMES_AT)), "ink", opacity=0) for name, (a, b) in zones.items()),
            Guide("hinges below here", y=DAMAGED_FROM, tone="blue", dash="dashed"),
            Guide("protected above here", y=PROTECTED_FROM, tone="blue"),
            Line("practical formula", practical, "ink", width=1.2),
            Line("mechanism", mechanism, "red", width=3),
        ],
        alt=f"Axial load raises the joint ratio up to a load ratio of {num(full)}, and then adds nothing. Beyond "
        f"{num(limit)} the mechanism's strength falls away while the practical formula's stays level.",
        height=320,
        handles=[Handle(AXIAL.name, "Change the axial load", ratio, track)],
    )
    zone = list(_ZONES)[(ratio >= full) + (ratio > limit + 1e-9)]
    result = _loaded(joint, ratio)
    said = f"{_ZONES[zone][1]} {state_sentence(result, doubted=not result.certain)}."
    return [replace(to_picture(chart), large=True), Note(said)]


AXIAL_LOAD = Explorer(
    id="summary.axial-load",
    title="From the roof to the ground floor",
    controls=(
        replace(AXIAL, default=0.1),
        Slider("width", "Column width", low=700, high=1350, step=50, default=700, unit="mm"),
        replace(MID_BARS, default=6),
        Choice("shape", "Joint", ("interior", "exterior"), "interior"),
    ),
    view=_view,
    try_this="Drag the knob from left to right. Then widen the column, and watch the grey zone advance.",
    notice="The knob rides on the lower curve, which is the joint ratio. In the grey zone the curves part, and no test "
    "that we have says which is right.",
    folded=("mid_bars", "shape"),
)
