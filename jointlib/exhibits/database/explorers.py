"""Appendix A2: the reader's joint among the tested ones."""

from collections.abc import Sequence

from jointlib.accuracy.database import SHAPES
from jointlib.exhibits.common.verdict import warning_notes
from jointlib.mechanics import members
from jointlib.model.joint import Joint, Shape
from jointlib.model.ranges import TABLE_A2_3, TestedRange, range_warnings, tested_ranges
from jointlib.model.rows import joint_from_row
from jointlib.views.canvas import Canvas
from jointlib.views.explorer import Choice, Entry, Explorer, Slider, Toggle, Values
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import WIDTH, Handle, Picture, Tone

from .figures import specimen_ranges

_PITCH, _LEFT, _RIGHT = 58, 14, WIDTH - 14
_DRAGGED = {
    "concrete strength": Slider("fc", "Concrete strength", low=10, high=200, step=1, default=36, unit="MPa"),
    "main bar strength": Slider("fy", "Main bar strength", low=200, high=1500, step=5, default=420, unit="MPa"),
}


def _scale(quantity: str, unit: str) -> tuple[float, float]:
    """The ends of a row: a little past every shape's range, so that they never move."""
    ends = [end for limits in TABLE_A2_3[quantity, unit] if limits for end in limits]
    spare = 0.08 * (max(ends) - min(ends))
    return min(0.0, min(ends)) - spare, max(ends) + spare


def _row(canvas: Canvas, y: float, one: TestedRange, ours: Sequence[float]) -> str:
    """Draw one quantity, and return it in words."""
    low, high = _scale(one.quantity, one.unit)

    def place(value: float) -> float:
        return _LEFT + (_RIGHT - _LEFT) * min(max((value - low) / (high - low), 0.0), 1.0)

    def written(value: float) -> str:
        return (f"{value:.4g}" if one.unit == "MPa" else f"{value:.2f}").replace("-", "−")

    tone: Tone = "ink" if one.inside else "red"
    value = f"{written(one.value)} {one.unit}".strip() + ("" if one.inside else ", outside")
    canvas.text((_LEFT, y), one.quantity.capitalize(), tone, anchor="start", bold=not one.inside)
    canvas.text((_RIGHT, y), value, tone, anchor="end", bold=not one.inside)
    line, start, end = y + 19, place(one.low), place(one.high)
    canvas.line(((_LEFT, line), (_RIGHT, line)), "faint")
    canvas.polygon(
        ((start, line - 7), (end, line - 7), (end, line + 7), (start, line + 7)),
        "faint",
        opacity=1,
        stroke="muted",
        width=0.8,
    )
    for x in sorted({round(place(other)) for other in ours}):
        canvas.line(((x, line - 7), (x, line + 7)), "ink")
    apart = max(0.0, 16 - (end - start) / 2) if end > start else 0.0
    for at, limit in {start - apart: one.low, end + apart: one.high}.items():
        canvas.text((at, line + 16), written(limit), "muted", size=11)
    canvas.marker((place(one.value), line), "diamond", "red", size=6, hollow=not one.inside)
    if slider := _DRAGGED.get(one.quantity):
        track = tuple((at, (place(at), line)) for at in (slider.low, slider.high))
        canvas.handle(Handle(slider.name, f"Change the {one.quantity}", one.value, track))
    return f"{one.quantity} {value}"


def _strips(title: str, shape: Shape, ranges: Sequence[TestedRange]) -> Picture:
    canvas = Canvas(26 + _PITCH * len(ranges))
    top, words = canvas.title(title) + 14, []
    for row, one in enumerate(ranges):
        ours = [other.value for other in specimen_ranges(shape).get(one.quantity, {}).values()]
        words.append(_row(canvas, top + _PITCH * row, one, ours))
    return canvas.picture(f"{title}, against the ranges tested for {shape} joints: {'; '.join(words)}.")


def chosen_joint(values: Values) -> Joint:
    """The explorer's joint. It is first checked as an interior one, since its anchorages are shares of its depths."""
    same = {"beam_fy": values["fy"], "column_fy": values["fy"], "shape": "interior"}
    joint, shape, share = joint_from_row({**values, **same, "anchorage": None}), values["shape"], values["anchorage"]
    return joint.replace(
        shape=shape,
        anchorage=None if shape == "interior" else "headed",
        beam_anchorage_length=share * joint.column_depth if shape in ("exterior", "knee") else None,
        column_anchorage_length=share * joint.beam_depth if shape in ("tee", "knee") else None,
    )


def _ranges(values: Values) -> list[Panel]:
    joint = chosen_joint(values)
    way = joint.directions[values["reverse"]]
    area, ratio = joint.beam_tension_area(way), members.column_moment(joint, way) / members.beam_moment(joint, way)
    ranges = tested_ranges(joint, area, ratio)
    first = [one for one in ranges if one.unit == "MPa" or one.quantity == "axial load ratio"]
    outside = sum(not one.inside for one in ranges)
    verdict = (
        f"This {joint.shape} joint is outside {outside} of the {len(ranges)} ranges in the {way} direction."
        if outside
        else f"This {joint.shape} joint is inside all {len(ranges)} ranges in the {way} direction. That does not mean "
        "that any one test was like it."
    )
    return [
        _strips("Materials and load", joint.shape, first),
        _strips("Reinforcement", joint.shape, [one for one in ranges if one not in first]),
        Note(verdict),
        *warning_notes(range_warnings(joint, area, ratio)),
    ]


_SIZES = (
    Entry("beam_width", "Beam width", "450", "mm"),
    Entry("beam_depth", "Beam depth", "750", "mm"),
    Entry("beam_top_bars", "Beam's top bars", "6-D25"),
    Entry("beam_bottom_bars", "Beam's bottom bars", "4-D25"),
    Entry("beam_cover", "Beam cover, to bar centre", "65", "mm"),
    Entry("column_width", "Column width", "700", "mm"),
    Entry("column_depth", "Column depth", "700", "mm"),
    Entry("column_bars", "Column bars in one face", "4-D25"),
    Entry("column_mid_bars", "Column's mid bars", "4-D25"),
    Entry("column_cover", "Column cover, to bar centre", "65", "mm"),
    Entry("hoops", "Hoop legs", "10-D13"),
    Entry("layer_gap", "Between bar layers", "65", "mm"),
    Entry("span", "Span", "7000", "mm"),
    Entry("height", "Storey height", "3500", "mm"),
)

RANGES = Explorer(
    id="database.ranges",
    title="Is your joint like the tested ones?",
    controls=(
        Choice("shape", "Shape", SHAPES, "interior"),
        *_DRAGGED.values(),
        Slider("axial_load", "Column axial load", low=-2000, high=15000, step=50, default=2500, unit="kN"),
        Slider("hoop_fy", "Hoop strength", low=200, high=1500, step=5, default=345, unit="MPa"),
        Slider("anchorage", "Anchorage length / depth", low=0.4, high=1.0, step=0.01, default=0.75),
        Toggle("reverse", "Sway the other way"),
        *_SIZES,
    ),
    view=_ranges,
    try_this="The joint is an assumed one, of a building's size. Make it a knee, and drag its concrete strength out "
    "of the band. You can type in your own joint under More controls.",
    notice="Each grey band is the database's range, and each tick is a specimen of appendix A1. The knob or the "
    "diamond is your joint. The bands are far narrower for tees and knees.",
    folded=("hoop_fy", "anchorage", "reverse", *(entry.name for entry in _SIZES)),
)

EXPLORERS = (RANGES,)
