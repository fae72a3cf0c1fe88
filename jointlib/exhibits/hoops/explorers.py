"""The leaflet: joint hoops for a target drift. The example joint is ours."""

import math
from functools import cache

from jointlib.companions import hoops as leaflet
from jointlib.exhibits.common.joints import made_up_joint
from jointlib.model.bars import parse_bars
from jointlib.model.joint import Joint
from jointlib.prose import num, percent
from jointlib.views.chart import Area, Axis, Chart, Guide, Line, Points
from jointlib.views.explorer import Choice, Explorer, Slider, Values
from jointlib.views.panels import Note, Panel, Table
from jointlib.views.picture import Dash, Handle, Tone

from .drawings import hoops_picture

_GRADES = {
    "SD295A, 1.1 × 295 MPa": leaflet.SD295A_STRENGTH,
    "SD295A, 295 MPa": 295.0,
    "high strength, 785 MPa": 785.0,
}
_SIDES = ("none", "one side", "both sides")
_CLASSES = {"I: no hinge planned": "I", "II: a member hinges": "II"}
_STYLES: tuple[tuple[Tone, Dash], ...] = (("red", "solid"), ("blue", "dashed"), ("green", "dash-dot"))


@cache
def example(shape: str) -> Joint:
    """A full-size joint of this shape with headed bars, and as yet no hoops."""
    return made_up_joint(
        shape,
        beam=(500, 750),
        column=(700, 700),
        bars="5-D25",
        cover=75,
        fc=36,
        anchorage=None if shape == "interior" else "headed",
        beam_anchorage_length=540 if shape in ("exterior", "knee") else None,
        column_anchorage_length=600 if shape in ("tee", "knee") else None,
    )


def sets_needed(joint: Joint, ratio: float, set_area: float) -> int:
    """The fewest sets of hoops, each of ``set_area`` mm², that give this hoop ratio (a fraction)."""
    return math.ceil(ratio / _one_set(joint, set_area) - 1e-9)


def _one_set(joint: Joint, set_area: float) -> float:
    return leaflet.provided_ratio(
        sets=1, set_area=set_area, column_width=joint.column_width, bar_distance=joint.beam_depth - 2 * joint.beam_cover
    )


def _design(values: Values) -> list[Panel]:
    shape, design_class, sets = values["shape"], _CLASSES[values["design_class"]], round(values["sets"])
    set_area, beams = parse_bars(values["set"], "set").area, _SIDES.index(values["transverse_beams"])
    joint = example(shape).replace(fc=values["fc"], hoops=sets * set_area, transverse_beams=beams)
    hoop_fy, margin = _GRADES[values["grade"]], values["margin"]
    check = leaflet.hoop_check(joint, design_class, margin=margin, hoop_fy=hoop_fy)
    required, provided = check.demand or 0.0, check.capacity or 0.0

    def drift(ratio: float) -> float:
        limit = leaflet.limit_drift(
            shape, ratio / 100, fc=joint.fc, hoop_fy=hoop_fy, margin=margin, transverse_beams=beams
        )
        return 100 * limit / leaflet.SAFETY_FACTOR

    target, floor = 100 * leaflet.design_drift(shape, design_class), 100 * leaflet.LEAST_RATIO
    most = 100 * _SETS.high * _one_set(joint, set_area)
    right, top = max(1.0, 1.1 * most, 1.1 * required), max(4.0, 1.1 * drift(most))
    track = (0, (0.0, drift(0))), (_SETS.high, (most, drift(most)))
    chart = Chart(
        title="The drift that hoops buy",
        x=Axis("Joint hoop ratio (%)", low=0, high=right),
        y=Axis("Limit drift / safety factor (%)", low=0, high=top),
        series=[
            Area("", [(0, 0), (floor, 0), (floor, top), (0, top)]),
            Guide(f"target, class {design_class}", y=target),
            Guide("required", x=required),
            Line("equation (7.1)", [(p, drift(p)) for p in (0, right)], "red"),
            Points("this joint", [(provided, drift(provided))], "red", hollow=True, size=5),
        ],
        alt=f"The drift rises in a straight line with the hoop ratio. The target is {target:.2f} %, "
        "and a hoop ratio of "
        f"{required:.2f} % is required. Ratios below the floor are shaded.",
        height=330,
        handles=[Handle(_SETS.name, "Add or remove hoops", sets, track)],
    )
    needed = sets_needed(joint, required / 100, set_area)
    reason = "The floor" if required <= floor else f"A drift of 1/{100 / target:.0f}"
    return [
        hoops_picture(joint, sets, f"{sets} {'set' if sets == 1 else 'sets'} of {values['set']}"),
        chart,
        Note(
            f"{reason} asks for {num(required, 3, '%')}, and the joint has {num(provided, 3, '%')}, so it "
            f"{'passes' if check.passes else 'fails'}. It needs {needed} sets of {values['set']}."
        ),
    ]


def _table(values: Values) -> list[Panel]:
    shape, design_class = values["shape"], _CLASSES[values["design_class"]]

    def ratio(fc: float, beams: int) -> float:
        return leaflet.required_ratio(
            shape,
            leaflet.design_drift(shape, design_class),
            fc=fc,
            hoop_fy=_GRADES[values["grade"]],
            margin=values["margin"],
            transverse_beams=beams,
            floor=False,
        )

    def cell(value: float) -> str:
        return num(100 * value) + (" *" if value < leaflet.LEAST_RATIO else "")

    lines = [
        Line(side, [(fc, 100 * ratio(fc, beams)) for fc in (21, 60)], *_STYLES[beams])
        for beams, side in enumerate(_SIDES)
    ]
    chart = Chart(
        title="Hoops needed, by transverse beams",
        x=Axis("Concrete strength (MPa)", low=21, high=60),
        y=Axis("Hoop ratio (%)", low=0, high={"tee": 3, "knee": 2}.get(shape, 1)),
        series=[Guide("floor", y=100 * leaflet.LEAST_RATIO), *lines],
        alt="The required hoop ratio is proportional to the concrete's strength, and lower with transverse beams.",
        legend=True,
    )
    rows = [(f"{fc} MPa", *(cell(ratio(fc, beams)) for beams in range(3))) for fc in range(21, 61, 3)]
    side_by_side = [first + second for first, second in zip(rows[:7], rows[7:], strict=True)]
    return [
        chart,
        Table(2 * ("Concrete", *_SIDES), side_by_side, "Equation (7.1) in per cent, by transverse beams"),
        Note(f"Where a value is starred, provide the floor of {percent(leaflet.LEAST_RATIO, 1)} instead."),
    ]


_SETS = Slider("sets", "Sets of hoops", low=0, high=12, step=1, default=5)
_SHAPE = Choice("shape", "Shape", ("interior", "exterior", "tee", "knee"), "exterior")
_CLASS = Choice("design_class", "Design class", tuple(_CLASSES), "II: a member hinges")
_GRADE = Choice("grade", "Hoop steel", tuple(_GRADES), "SD295A, 1.1 × 295 MPa")
_MARGIN = Slider("margin", "Joint strength margin, λ_{p}", low=1, high=2, step=0.05, default=1.1)

EXPLORERS = (
    Explorer(
        id="hoops.design",
        title="Hoops for a target drift (our example joint)",
        controls=(
            _SETS,
            Choice("transverse_beams", "Transverse beams", _SIDES, "none"),
            _SHAPE,
            Choice("set", "Legs in a set", ("2-D10", "2-D13", "4-D13", "4-D16"), "2-D13"),
            _CLASS,
            _GRADE,
            Slider("fc", "Concrete strength", low=21, high=60, step=1, default=36, unit="MPa"),
            _MARGIN,
        ),
        view=_design,
        try_this="With no transverse beams, drag the knob up the line until the joint passes. Then add the beams, "
        "one side at a time. Last, make the joint a tee.",
        notice="Transverse beams lift the line, and stronger hoops tilt it. A tee's line is so flat that hoops buy "
        "little. In the grey band the joint fails whatever the line says: that is the floor.",
        folded=("design_class", "grade", "fc", "margin"),
    ),
    Explorer(
        id="hoops.table",
        title="The leaflet's tables, from the formula",
        controls=(_SHAPE, _CLASS, _GRADE, _MARGIN),
        view=_table,
        try_this="Step through the shapes in both classes. Then raise the margin.",
        notice="Twice the concrete strength needs twice the hoops. With no transverse beams, a tee in "
        "class II needs the most.",
    ),
)
