"""Chapter 6: the backbone and the reinforcement limits."""

import math
from dataclasses import replace
from functools import lru_cache
from typing import cast

from jointlib.exhibits.common.joints import full_backbone
from jointlib.exhibits.common.specimen_sliders import specimen_controls, specimen_presets, varied_specimen
from jointlib.exhibits.common.verdict import warning_notes
from jointlib.mechanics.practical import Backbone, BackbonePoint, backbone
from jointlib.mechanics.practical.variants import as_printed
from jointlib.model.joint import Direction, Joint
from jointlib.prose import kN, kNm, num, percent
from jointlib.specimens import specimen
from jointlib.views.canvas import Marker
from jointlib.views.chart import XY, Area, Axis, Chart, Guide, Line, Points, steps
from jointlib.views.explorer import Choice, Explorer, Slider, Toggle, Value, Values
from jointlib.views.panels import Note, Panel, Table

from .derivation import STEPS
from .evidence_explorers import DRIFT, TESTS
from .lever import LEVER
from .state_drawing import STATES, State, state_picture, strut_widths, yielding

_ROTATION = Axis("Joint rotation (%)", low=0, high=3)
_MARKERS: dict[State, Marker] = {"cracking": "triangle", "first yield": "circle", "ultimate": "square"}


def _xy(point: BackbonePoint) -> XY:
    return 100 * point.rotation, point.moment / 1e6


def _path(curve: Backbone) -> list[XY]:
    """From the origin, and level to beyond the chart's edge."""
    corners = [_xy(point) for point in curve.points]
    return [(0.0, 0.0), *corners, (max(3.0, corners[-1][0]), corners[-1][1])]


def _moment_axis(usual: float, moment: float) -> Axis:
    """Fixed at ``usual`` (kN·m) until the moment (N·mm) outgrows it."""
    return Axis("Node moment (kN·m)", low=0, high=max(usual, 50 * (1 + 1.1 * moment // 50e6)))


def _by_state(curve: Backbone) -> dict[State, BackbonePoint]:
    points = curve.cracking, curve.first_yield, curve.ultimate
    return {state: point for state, point in zip(STATES, points, strict=True) if point}


def _bars(curve: Backbone, state: State) -> str:
    return " and ".join(yielding(curve, state)) or "none"


def _points(values: Values) -> list[Panel]:
    joint, state = varied_specimen(values), cast(State, values["state"])
    way = joint.directions[values["reverse"]]
    curve = full_backbone(joint, way)
    points, last = _by_state(curve), curve.points[-1]
    series: list[Line | Points] = [
        Line("", _path(curve), "red", width=3),
        *(Points(name, [_xy(point)], "red", _MARKERS[name], size=4) for name, point in points.items()),
    ]
    if state in points:
        series.insert(1, Points("drawn", [_xy(points[state])], hollow=True, size=8))
    alt = f"The backbone rises in straight lines to {kNm(last.moment)} at {percent(last.rotation, 2)}, then is level."
    rows = [
        (
            name.capitalize(),
            num(point.moment / 1e6, 1),
            num(100 * point.rotation),
            ", ".join(map(num, strut_widths(curve, name))) or "none",
            _bars(curve, name),
        )
        for name, point in points.items()
    ]
    first = points["first yield"]
    event = "The strut crushes" if "crushing before yield" in curve.remedies else "Bars first yield"
    return [
        state_picture(joint, way, curve, state, f"{joint.shape.capitalize()}, {way}: {state}"),
        Chart(
            title="Backbone",
            x=_ROTATION,
            y=_moment_axis(200 if joint.beams == 2 else 80, last.moment),
            series=series,
            alt=alt,
            height=312,
        ),
        Table(("", "Moment (kN·m)", "Rotation (%)", "Strut width ξ", "Bars at yield"), rows),
        Note(
            f"{event} at {percent(first.moment / last.moment)} of the joint's strength, when it has already turned "
            f"through {percent(first.rotation, 2)}."
        ),
        *warning_notes(curve.warnings),
    ]


_CASES: dict[str, tuple[str, Direction]] = {
    "interior": ("interior", "positive"),
    "exterior": ("exterior", "positive"),
    "tee": ("tee", "positive"),
    "opening knee": ("knee", "opening"),
    "closing knee": ("knee", "closing"),
}


def _reshaped(joint: Joint, shape: str, anchorage: float) -> Joint:
    return joint.replace(
        shape=shape,
        anchorage=None if shape == "interior" else "headed",
        beam_anchorage_length=anchorage * joint.column_depth if shape in ("exterior", "knee") else None,
        column_anchorage_length=anchorage * joint.beam_depth if shape in ("tee", "knee") else None,
    )


def _labelled(curves: dict[str, Backbone], chosen: str) -> list[Line]:
    """A line for each curve. Curves that end within 4 % of each other look like one, so they share a label."""
    groups: dict[str, list[str]] = {}
    for case in sorted(curves, key=lambda case: case != chosen):
        peak = curves[case].points[-1].moment
        near = (first for first in groups if math.isclose(curves[first].points[-1].moment, peak, rel_tol=0.04))
        groups.setdefault(next(near, case), []).append(case)
    labels = {first: " ≈ ".join(cases) for first, cases in groups.items()}
    others = [Line(labels.get(case, ""), _path(curves[case]), "muted", width=1) for case in curves if case != chosen]
    return [Line(labels[chosen], _path(curves[chosen]), "red", width=3), *others]


def _shapes(values: Values) -> list[Panel]:
    base, chosen = varied_specimen(values), values["case"]
    joints = {case: _reshaped(base, shape, values["anchorage"]) for case, (shape, _) in _CASES.items()}
    curves = {case: full_backbone(joint, _CASES[case][1]) for case, joint in joints.items()}
    curve, most = curves[chosen], max(curve.points[-1].moment for curve in curves.values())
    v = curve.values
    depth, slope = (v["D_b"], v["R_2"]) if chosen == "closing knee" else (v["D_jv"], v["R_1"])
    return [
        state_picture(
            joints[chosen], _CASES[chosen][1], curve, "ultimate", f"{chosen.capitalize()}: ultimate", panel=True
        ),
        Chart(
            title="The same members, five backbones",
            x=_ROTATION,
            y=_moment_axis(usual=120, moment=most),
            series=_labelled(curves, chosen),
            alt=f"The backbones of five joints made from the same members, with the {chosen} picked out.",
            height=330,
        ),
        Note(
            f"The working panel (dashed) is {v['D_jh']:.0f} mm wide and {depth:.0f} mm high, so the strut's slope is "
            f"{slope:.2f}. The joint carries {kNm(curve.points[-1].moment)}."
        ),
        *warning_notes(curve.warnings),
    ]


def _both_steels(values: Values, area: float) -> Joint:
    return varied_specimen({**values, "beam_steel": area, "column_steel": area})


@lru_cache(maxsize=16)
def _pole_lines(fixed: tuple[tuple[str, Value], ...]) -> list[Line]:
    printed: list[XY | None] = []
    ours: list[XY | None] = []
    for area in steps(low=200, high=1600, count=36):
        joint = _both_steels(dict(fixed), area)
        first, literal = backbone(joint).first_yield, as_printed(joint)[0]
        if printed and printed[-1] and printed[-1][1] * literal.rotation < 0:
            printed.append(None)
        printed.append((area, 100 * literal.rotation) if literal.moment > 0 else None)
        ours.append((area, 100 * first.rotation) if first else None)
    return [Line("as printed", printed, "purple", "dashed"), Line("with our remedies", ours, "red", width=3)]


def _pole(values: Values) -> list[Panel]:
    area = values["beam_steel"]
    joint = _both_steels(values, area)
    curve, printed = full_backbone(joint, "positive"), as_printed(joint)
    first, last = _by_state(curve)["first yield"], curve.points[-1]
    lines = _pole_lines(tuple((name, value) for name, value in values.items() if name != "beam_steel"))
    literal = [(0.0, 0.0), _xy(BackbonePoint(curve.values["theta_jc"], curve.values["M_jc"])), *map(_xy, printed)]
    return [
        Chart(
            title="Rotation at first yield",
            x=Axis("Steel in each face (mm²)", low=200, high=1600),
            y=Axis(_ROTATION.label, low=-4, high=6),
            series=[Guide(x=area), *lines],
            alt="As printed, the rotation runs to infinity as steel is added, and comes back "
            "negative. With our remedies it stays finite.",
            height=300,
            legend=True,
        ),
        Chart(
            title="Backbone",
            x=Axis(_ROTATION.label, low=-2, high=4),
            y=_moment_axis(usual=200, moment=last.moment),
            series=[
                Line("as printed", literal, "purple", "dashed"),
                Line("with our remedies", [*_path(curve), (4.0, last.moment / 1e6)], "red", width=3),
            ],
            alt="The three points joined up as printed, and with our remedies.",
            height=300,
            legend=True,
        ),
        Note(
            f"As printed, first yield comes at {percent(printed[0].rotation, 2)} and the ultimate point at "
            f"{percent(printed[1].rotation, 2)}. "
            + (
                f"We use {percent(first.rotation, 2)} and {percent(last.rotation, 2)}."
                if curve.remedies
                else "No remedy is needed."
            )
        ),
        *warning_notes(curve.warnings),
    ]


_OUTCOMES = {
    (): "Both are within their limits, so both sets of bars yield before the strut crushes.",
    ("beam",): "The beam bars are past their limit: the column bars yield, but the beam bars do not.",
    ("column",): "The column bars are past their limit: the beam bars yield, but the column bars do not.",
    ("beam", "column"): "Both are past their limits, so the strut crushes before any bar yields.",
}


def _limit(values: Values) -> list[Panel]:
    joint = varied_specimen(values)
    curve = full_backbone(joint, "positive")
    v, far = curve.values, 700.0
    x, y = min(v["T_bb"] / 1e3, far), min(max(v["T_cb"] / 1e3, 0.0), far)
    series: list[Area | Guide | Points] = [
        Area("all yield" if y else "", ((0, 0), (x, 0), (x, y), (0, y)), "green"),
        Area("crushes first" if max(x, y) < far else "", ((x, y), (far, y), (far, far), (x, far)), "red"),
        Guide("T_{bb}", x=v["T_bb"] / 1e3, tone="blue", dash="dashed"),
        Guide("T_{cb}", y=v["T_cb"] / 1e3, tone="green", dash="dash-dot"),
        Points("this joint", [(v["T_by"] / 1e3, v["T_cy"] / 1e3)], "red", hollow=True, size=5),
    ]
    outcome = _OUTCOMES[curve.capped]
    return [
        state_picture(joint, "positive", curve, "ultimate", f"Ultimate: {kNm(v['M_ju'])}"),
        Chart(
            title="The two limits",
            x=Axis("Beam bars at yield, T_{by} (kN)", low=0, high=far),
            y=Axis("Column bars at yield, T_{cy} (kN)", low=0, high=far),
            series=series,
            alt=outcome,
            height=312,
        ),
        Note(
            f"The beam bars yield at {kN(v['T_by'])} against a limit of {kN(v['T_bb'])}, and the column bars at "
            f"{kN(v['T_cy'])} against {kN(v['T_cb'])}. {outcome}"
        ),
    ]


_SLIDERS = ("beam_steel", "column_steel", "hoops", "fc")
_SHOWN = ("B01", "B02", "B03", "B04", "D02", "E02", "L01", "L02", "L05", "N01", "V02", "V09")
_EQUAL = ("B01", "B02", "B03", "B09", "B10", "E03")
_BOTH_STEELS, *_POLE_CONTROLS = specimen_controls(_EQUAL, "B03", "beam_steel", "fc")
_LIMIT_SLIDERS = ("beam_steel", "column_steel", "fc", "axial_load")
_NEAR_LIMIT = ("B02", "B03", "B06", "E03", "L02", "L03", "L08", "L11", "P02")

EXPLORERS = (
    Explorer(
        id="backbone.points",
        title="Three points make a backbone",
        controls=(
            Choice("state", "Draw the joint at", STATES, "first yield"),
            *specimen_controls(_SHOWN, "B01", *_SLIDERS),
            Toggle("reverse", "Sway the other way"),
        ),
        view=_points,
        try_this="Step through the three states. Then add steel to the beams and the columns, and watch each point.",
        notice="Steel hardly moves the cracking point. It raises the other two, and also moves them to the right, "
        "because a wider strut leaves the bars a shorter lever.",
        folded=("hoops", "fc", "reverse"),
        presets={
            f"{name}, {specimen(name).shape}": preset for name, preset in specimen_presets(_SHOWN, *_SLIDERS).items()
        },
    ),
    Explorer(
        id="backbone.shapes",
        title="One set of formulas, every shape",
        controls=(
            Choice("case", "Shape", tuple(_CASES), "exterior"),
            Slider("anchorage", "Anchorage length / member depth", low=0.5, high=0.9, step=0.01, default=0.8),
            *specimen_controls(("B01",), "B01", "beam_steel", "column_steel"),
        ),
        view=_shapes,
        try_this="Shorten the anchorage of the exterior joint. Then compare the opening knee with the closing one.",
        notice="A short anchorage narrows the working panel and steepens the strut. The interior joint does not "
        "move, since its bars pass through. With equal members, a tee's backbone is almost an exterior joint's.",
    ),
    Explorer(
        id="backbone.pole",
        title="Where the printed formulas break down",
        controls=(replace(_BOTH_STEELS, label="Steel in each face, beams and columns"), *_POLE_CONTROLS),
        view=_pole,
        try_this="Start with little steel and add more, until the dashed backbone swings round to the left.",
        notice="The two agree until the strut is as wide as it can be. After that the printed formulas let the bars "
        "go on pulling harder than any strut could push back.",
        presets=specimen_presets(_EQUAL, "beam_steel", "fc"),
    ),
    LEVER,
    STEPS,
    DRIFT,
    TESTS,
    Explorer(
        id="backbone.limit",
        title="How much steel can the strut take?",
        controls=specimen_controls(_NEAR_LIMIT, "B02", *_LIMIT_SLIDERS),
        view=_limit,
        try_this="Add axial load to B02. Then pick L03 and L08, which differ only in their anchorage length.",
        notice="Axial load uses up the column bars' share of the strut, and leaves the beam's alone. A short "
        "anchorage shrinks both limits, the beam's most.",
        presets=specimen_presets(_NEAR_LIMIT, *_LIMIT_SLIDERS),
    ),
)
