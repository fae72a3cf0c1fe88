"""The leaflet: joint hoops for a target drift. The example joint is ours."""

import math
from functools import cache

from ..companions import hoops as leaflet
from ..model.bars import parse_bars
from ..model.joint import Joint
from ..pictures.chart import Area, Axis, Chart, Guide, Line, Points
from ..pictures.hoops import hoops_picture
from ..pictures.panels import Note, Panel, Table
from ..pictures.picture import Dash, Tone
from ..prose import num, percent
from .base import Choice, Explorer, Slider, Values

_GRADES = {
    "SD295A, 1.1 × 295 MPa": leaflet.SD295A_STRENGTH, "SD295A, 295 MPa": 295.0, "high strength, 785 MPa": 785.0,
}  # fmt: skip
_SIDES = ("none", "one side", "both sides")
_CLASSES = {"I: no hinge planned": "I", "II: a member hinges": "II"}
_STYLES: tuple[tuple[Tone, Dash], ...] = (("red", "solid"), ("blue", "dashed"), ("green", "dash-dot"))


@cache
def example(shape: str) -> Joint:
    """A full-size joint of this shape with headed bars, and as yet no hoops."""
    return Joint(
        shape=shape,  # type: ignore[arg-type]
        fc=36, span=6000, height=3600, hoop_fy=295, anchorage=None if shape == "interior" else "headed",
        beam_width=500, beam_depth=750, beam_top_bars="5-D25", beam_bottom_bars="5-D25", beam_cover=75, beam_fy=390,
        column_width=700, column_depth=700, column_bars="5-D25", column_cover=75, column_fy=390,
        beam_anchorage_length=540 if shape in ("exterior", "knee") else None,
        column_anchorage_length=600 if shape in ("tee", "knee") else None,
    )  # fmt: skip


def _design(values: Values) -> list[Panel]:
    shape, design_class, sets = values["shape"], _CLASSES[values["design_class"]], round(values["sets"])
    set_area, beams = parse_bars(values["set"], "set").area, _SIDES.index(values["transverse_beams"])
    joint = example(shape).replace(fc=values["fc"], hoops=sets * set_area, transverse_beams=beams)
    hoop_fy, margin = _GRADES[values["grade"]], values["margin"]
    check = leaflet.hoop_check(joint, design_class, margin=margin, hoop_fy=hoop_fy)

    def drift(ratio: float) -> float:
        limit = leaflet.limit_drift(shape, ratio / 100, fc=joint.fc, hoop_fy=hoop_fy, margin=margin,
                                    transverse_beams=beams)  # fmt: skip
        return 100 * limit / leaflet.SAFETY_FACTOR

    target, floor = 100 * leaflet.design_drift(shape, design_class), 100 * leaflet.LEAST_RATIO
    right = max(1.5, 1.1 * check.capacity, 1.1 * check.demand)
    top = max(5.0, 1.1 * drift(check.capacity))
    chart = Chart(
        "The drift that hoops buy", Axis("Joint hoop ratio (%)", 0, right),
        Axis("Limit drift / safety factor (%)", 0, top),
        [Area("", [(0, 0), (floor, 0), (floor, top), (0, top)]), Guide(f"class {design_class}", y=target),
         Guide("required", x=check.demand), Line("equation (7.1)", [(p, drift(p)) for p in (0, right)], "red"),
         Points("this joint", [(check.capacity, drift(check.capacity))], "red", hollow=True, size=5)],
        f"The drift rises in a straight line with the hoop ratio. The target is {target:.2f} %, and a hoop ratio of "
        f"{check.demand:.2f} % is required. Ratios below the floor are shaded.", 330,
    )  # fmt: skip
    one_set = leaflet.provided_ratio(1, set_area, joint.column_width, joint.beam_depth - 2 * joint.beam_cover)
    needed = math.ceil(check.demand / (100 * one_set) - 1e-9)
    reason = "The floor" if check.demand <= floor else f"A drift of 1/{100 / target:.0f}"
    return [
        hoops_picture(joint, sets, f"{sets} {'set' if sets == 1 else 'sets'} of {values['set']}"),
        chart,
        Note(
            f"{reason} asks for {num(check.demand, 3, '%')}, and the joint has {num(check.capacity, 3, '%')}, so it "
            f"{'passes' if check.passes else 'fails'}. It needs {needed} sets of {values['set']}."
        ),
    ]


def _table(values: Values) -> list[Panel]:
    shape, design_class = values["shape"], _CLASSES[values["design_class"]]

    def ratio(fc: float, beams: int) -> float:
        return leaflet.required_ratio(
            shape, leaflet.design_drift(shape, design_class), fc=fc, hoop_fy=_GRADES[values["grade"]],
            margin=values["margin"], transverse_beams=beams, floor=False,
        )  # fmt: skip

    def cell(value: float) -> str:
        return num(100 * value) + (" *" if value < leaflet.LEAST_RATIO else "")

    lines = [
        Line(side, [(fc, 100 * ratio(fc, beams)) for fc in (21, 60)], *_STYLES[beams])
        for beams, side in enumerate(_SIDES)
    ]
    chart = Chart(
        "Hoops needed, by transverse beams", Axis("Concrete strength (MPa)", 21, 60),
        Axis("Hoop ratio (%)", 0, {"tee": 3, "knee": 2}.get(shape, 1)),
        [Guide("floor", y=100 * leaflet.LEAST_RATIO), *lines],
        "The required hoop ratio is proportional to the concrete's strength, and lower with transverse beams.",
        legend=True,
    )  # fmt: skip
    rows = [(str(fc), *(cell(ratio(fc, beams)) for beams in range(3))) for fc in range(21, 61, 3)]
    return [
        chart,
        Table(("F_{c} (MPa)", *_SIDES), rows, "Equation (7.1) in per cent, by transverse beams"),
        Note(f"Where a value is starred, provide the floor of {percent(leaflet.LEAST_RATIO, 1)} instead."),
    ]


_SHAPE = Choice("shape", "Shape", ("interior", "exterior", "tee", "knee"), "exterior")
_CLASS = Choice("design_class", "Design class", tuple(_CLASSES), "II: a member hinges")
_GRADE = Choice("grade", "Hoop steel", tuple(_GRADES), "SD295A, 1.1 × 295 MPa")
_MARGIN = Slider("margin", "Joint strength margin, λ_{p}", 1, 2, 0.05, 1.1)

EXPLORERS = (
    Explorer(
        "hoops.design",
        "Hoops for a target drift (our example joint)",
        (
            Slider("sets", "Sets of hoops", 0, 12, 1, 5),
            Choice("set", "Legs in a set", ("2-D10", "2-D13", "4-D13", "4-D16"), "2-D13"),
            _SHAPE,
            _CLASS,
            Choice("transverse_beams", "Transverse beams", _SIDES, "none"),
            _GRADE,
            Slider("fc", "Concrete strength", 21, 60, 1, 36, "MPa"),
            _MARGIN,
        ),
        _design,
        try_this="Add sets until the joint passes. Go back to five, and try transverse beams. Then make it a tee.",
        notice="Transverse beams lift the line, and stronger hoops tilt it. A tee's line is so flat that hoops buy "
        "little. In the grey band the joint fails whatever the line says: that is the floor.",
    ),
    Explorer(
        "hoops.table",
        "The leaflet's tables, from the formula",
        (_SHAPE, _CLASS, _GRADE, _MARGIN),
        _table,
        try_this="Step through the shapes in both classes. Then raise the margin.",
        notice="Twice the concrete strength needs twice the hoops. With no transverse beams, a tee in "
        "class II needs the most.",
    ),
)
