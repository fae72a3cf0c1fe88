"""Chapter 7: what the final formulas respond to, and one of the questions that they leave open."""

from collections.abc import Callable, Iterator
from functools import lru_cache

from jointlib.accuracy import assessed
from jointlib.exhibits.common.joints import full_backbone
from jointlib.exhibits.common.specimen_sliders import specimen_controls, specimen_presets, varied_specimen
from jointlib.exhibits.common.verdict import warning_notes
from jointlib.mechanics.practical import Backbone, backbone
from jointlib.model.joint import Direction, Joint
from jointlib.prose import kNm, num, percent
from jointlib.specimens import specimen, specimen_test
from jointlib.views.canvas import Canvas
from jointlib.views.chart import XY, Axis, Chart, Guide, Line, Points, steps
from jointlib.views.explorer import Choice, Explorer, Slider, Toggle, Values
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import Handle, Picture

from . import full_size
from .as_built import AS_BUILT
from .axial_load import AXIAL_LOAD

_RISE = 1.1
_INPUTS = {
    "beam steel": ("beam_top_bars", "beam_bottom_bars"),
    "column steel": ("column_bars", "column_mid_bars"),
    "joint hoops": ("hoops",),
    "main bars' strength": ("beam_fy", "column_fy"),
    "concrete strength": ("fc",),
    "axial load": ("axial_load",),
    "beam depth": ("beam_depth",),
    "column depth": ("column_depth",),
    "column width": ("column_width",),
    "anchorage length": ("beam_anchorage_length", "column_anchorage_length"),
}
_RESULTS: dict[str, Callable[[Backbone], float]] = {
    "cracking moment": lambda curve: curve.values["M_jc"],
    "first-yield moment": lambda curve: curve.values["M_jy"],
    "ultimate moment": lambda curve: curve.values["M_ju"],
    "first-yield rotation": lambda curve: curve.values["theta_jy"],
    "ultimate rotation": lambda curve: curve.values["theta_ju"],
    "beam's reinforcement limit": lambda curve: curve.beam_limit,
}
_UNITS = {"moment": ("kN·m", 1e6), "rotation": ("%", 0.01), "limit": ("kN", 1e3)}
_SPECIMENS = ("B01", "B03", "B04", "L02", "L08", "V01")
_SLIDERS = ("column_steel", "beam_steel", "fc", "axial_load")
_CONTROLS = specimen_controls(_SPECIMENS, "B01", *_SLIDERS)
_COLUMN_STEEL = next(control for control in _CONTROLS if isinstance(control, Slider))
_REACH = 0.2  # the change at which a bar fills its half of the picture


def _raised(joint: Joint) -> Iterator[tuple[str, Joint]]:
    """The joint with each input that it has raised by a tenth, one at a time."""
    for name, fields in _INPUTS.items():
        changes: dict[str, object] = {}
        for field in fields:
            if field.endswith(("bars", "hoops")):
                if area := joint.bars(field).area:
                    changes[field] = joint.bars(field).scaled_to(_RISE * area)
            elif value := getattr(joint, field):
                changes[field] = _RISE * value
        if changes:
            yield name, joint.replace(**changes)


def gains(joint: Joint, direction: Direction, result: str) -> dict[str, float]:
    """For each input, the fraction by which a tenth more of it raises one of the backbone's results.

    The concrete's modulus and tensile strength are estimated, so that they follow its strength.
    """
    joint, read = joint.replace(tensile_strength=None, concrete_modulus=None), _RESULTS[result]
    before = read(full_backbone(joint, direction))
    return {name: read(full_backbone(other, direction)) / before - 1 for name, other in _raised(joint)}


def _signed(change: float) -> str:
    return f"{'+' * (round(change, 3) > 0)}{percent(change, 1)}"


def _gains_picture(title: str, changes: dict[str, float]) -> Picture:
    pitch, zero, half = 25, 244, 106
    canvas = Canvas(32 + pitch * len(_INPUTS))
    top = canvas.title(title) + 18
    for row, name in enumerate(_INPUTS):
        y, change = top + pitch * row, changes.get(name)
        canvas.text((4, y), name.capitalize(), "muted" if change is None else "ink", anchor="start")
        if change is None:
            canvas.text((zero - 6, y), "has none", "muted", anchor="end")
            continue
        end, up = zero + half * max(-1.0, min(1.0, change / _REACH)), round(change, 3) >= 0
        canvas.polygon(((zero, y - 8), (end, y - 8), (end, y + 8), (zero, y + 8)), "red", 1 if up else 0.25, "red")
        canvas.text((zero + (-6 if up else 6), y), _signed(change), anchor="end" if up else "start")
    canvas.line(((zero, top - 13), (zero, top + pitch * len(_INPUTS) - 12)), "ink")
    return canvas.picture(f"{title}: " + "; ".join(f"{name} {_signed(gain)}" for name, gain in changes.items()) + ".")


@lru_cache(maxsize=16)
def _by_column_steel(joint: Joint, direction: Direction, result: str) -> list[XY]:
    """The result in the chart's unit, at each area of column steel for which there is a backbone."""
    bars, size = joint.bars("column_bars"), _UNITS[result.split()[-1]][1]
    areas = steps(_COLUMN_STEEL.low, _COLUMN_STEEL.high, count=29)
    curves = ((area, backbone(joint.replace(column_bars=bars.scaled_to(area)), direction)) for area in areas)
    return [(area, _RESULTS[result](curve) / size) for area, curve in curves if curve.points]


def _steel_chart(values: Values, direction: Direction) -> Chart:
    result, others = values["result"], varied_specimen({**values, "column_steel": _COLUMN_STEEL.low})
    points = _by_column_steel(others, direction, result)
    track = tuple((point[0], point) for point in points)
    return Chart(
        title="What column steel buys",
        x=Axis("Column steel, each face (mm²)", low=_COLUMN_STEEL.low, high=_COLUMN_STEEL.high),
        y=Axis(f"{result.capitalize()} ({_UNITS[result.split()[-1]][0]})", low=0),
        series=[Line("", points, "red", width=3)],
        alt=f"The {result} against the column's steel.",
        handles=[Handle("column_steel", "Change the column's steel", values["column_steel"], track)] * (len(track) > 1),
    )


def _levers(values: Values) -> list[Panel]:
    joint, result = varied_specimen(values), values["result"]
    way = joint.directions[values["reverse"]]
    changes, curve = gains(joint, way, result), full_backbone(joint, way)
    most, least = max(changes, key=changes.__getitem__), min(changes, key=changes.__getitem__)
    against = f" Raising the {least} gives {_signed(changes[least])}." if changes[least] < -0.005 else ""
    held = " and ".join(f"{member}'s" for member in curve.capped)
    return [
        _gains_picture(f"Change in the {result}", changes),
        _steel_chart(values, way),
        Note(
            f"In this {joint.shape} joint, under {way} sway, the {result} rises most with the {most}: "
            f"{_signed(changes[most])}.{against}" + (f" The {held} bars are past their limit." if held else "")
        ),
        *warning_notes(curve.warnings),
    ]


_WIDTH = Slider("width", "Width counted", low=120, high=360, step=5, default=360, unit="mm")
_TWINS = {"F01 and F02": ("F01", "F02"), "F03 and F04": ("F03", "F04")}


def counted_moment(joint: Joint, width: float, bars: float) -> float:
    """ΣM_ju by (7-12), N·mm, counting ``width`` mm of the column and the share ``bars`` of its bars. Ours."""
    steel = joint.bars("column_bars")
    part = joint.replace(column_width=width, column_bars=steel.scaled_to(bars * steel.area))
    return backbone(part).values["M_ju"]


@lru_cache(maxsize=32)
def _by_width(name: str, bars: float) -> list[XY]:
    joint = specimen(name)
    return [(b, counted_moment(joint, b, bars) / 1e6) for b in steps(joint.beam_width, joint.column_width, count=17)]


def _wide_column(values: Values) -> list[Panel]:
    centred, eccentric = _TWINS[values["tests"]]
    width, bars = values["width"], values["bars"] / 100
    joint, beams = specimen(centred), assessed(centred).beam_moment
    moment = counted_moment(joint, width, bars)
    peaks = [specimen_test(name).peak_moment() or 0.0 for name in (centred, eccentric)]
    series: list[Line | Points | Guide] = [
        Guide(f"{centred}, measured", y=peaks[0] / 1e6, tone="ink"),
        Guide(f"{eccentric}, measured", y=peaks[1] / 1e6, tone="ink"),
        Line("beams in flexure", ((120, beams / 1e6), (360, beams / 1e6)), "blue", "dashed"),
        Line("joint, by (7-12)", _by_width(centred, bars), "red", width=3),
        Points("", [(width, moment / 1e6)], "red", size=5),
    ]
    alt = f"The joint's ultimate moment against the width counted, beside the peaks of {centred} and {eccentric}."
    strength = min(moment, beams)
    return [
        _plan(joint, width, bars, names=(centred, eccentric)),
        Chart(
            title="Strength",
            x=Axis("Width counted, b_{j} (mm)", low=120, high=365),
            y=Axis("Node moment (kN·m)", low=40, high=130),
            series=series,
            alt=alt,
            legend=True,
        ),
        Note(
            f"With this much counted, the formula gives the joint {kNm(moment)}. "
            f"Measured over calculated is {num(peaks[0] / strength)} for {centred}, with its beams on the "
            f"centre line, and {num(peaks[1] / strength)} for {eccentric}, with its beams at the edge."
        ),
    ]


def _plan(joint: Joint, width: float, bars: float, names: tuple[str, str]) -> Picture:
    """Both twins from above, with the counted part of the column shaded."""
    canvas, scale = Canvas(height=290), 0.42
    canvas.title("From above: the part that is counted")
    depth, full, beam = (scale * size / 2 for size in (joint.column_depth, joint.column_width, joint.beam_width))

    def box(x: float, y: float, across: float, down: float) -> list[XY]:
        return [(x - across, y - down), (x + across, y - down), (x + across, y + down), (x - across, y + down)]

    count, inset = joint.bars("column_bars").layers[0].count or 2, scale * joint.column_cover
    for x, side, name in ((90, 0, f"{names[0]}: beams centred"), (270, 1, f"{names[1]}: beams at the edge")):
        y, counted = 135.0, scale * width / 2
        canvas.polygon(
            box(x, y + side * (full - beam), 82, beam), "blue", opacity=0.12, stroke="blue", width=1.2, dash="dashed"
        )
        canvas.polygon(box(x, y, depth, full), "paper", opacity=1, stroke="green", width=1.5, dash="dash-dot")
        canvas.polygon(box(x, y + side * (full - counted), depth, counted), "red", opacity=0.22, stroke="red")
        nearest = sorted(steps(inset - full, full - inset, count), key=lambda at: abs(at - side * full))
        for rank, at in enumerate(nearest):
            for face in (inset - depth, depth - inset):
                canvas.marker((x + face, y + at), size=3.2, hollow=rank + 0.5 > bars * count)
        canvas.text((x, y + full + 16), name)
    edge = tuple((mm, (270.0, 135 + full - scale * mm)) for mm in (_WIDTH.low, _WIDTH.high))
    canvas.handle(Handle(_WIDTH.name, "Move the edge of the counted part", width, edge))
    canvas.text((180, 262), "red: the concrete counted · solid dots: the bars counted", "muted", size=11)
    return canvas.picture(f"Two wide columns from above. {width:.0f} mm and {percent(bars)} of the bars are counted.")


EXPLORERS = (
    Explorer(
        id="summary.levers",
        title="What a tenth more buys",
        controls=(
            Choice("result", "Result", tuple(_RESULTS), "ultimate moment"),
            *_CONTROLS,
            Toggle("reverse", "Sway the other way"),
        ),
        view=_levers,
        try_this="Drag the knob to the right, and watch the column steel's bar vanish. Then start from B03, which has "
        "heavy steel.",
        notice="Each red bar shows the effect of raising one input by 10 %, with the others held. The curve turns "
        "level at the reinforcement limit. Past that, more steel buys nothing, and the concrete takes over.",
        folded=("fc", "axial_load", "reverse"),
        presets=specimen_presets(_SPECIMENS, *_SLIDERS),
    ),
    Explorer(
        id="summary.wide-column",
        title="How much of a wide column works?",
        controls=(
            Choice("tests", "Tests", tuple(_TWINS), "F01 and F02"),
            _WIDTH,
            Slider("bars", "Column bars counted", low=30, high=100, step=5, default=100, unit="%"),
        ),
        view=_wide_column,
        try_this="Drag the knob down until the red dot meets the lower test. Then get there by counting fewer bars.",
        notice="The thesis counts everything, and so gives both twins one strength. Many settings match the eccentric "
        "test, so one test cannot choose between them. This trial is ours, and is no design rule.",
    ),
    *full_size.EXPLORERS,
    AXIAL_LOAD,
    AS_BUILT,
)
