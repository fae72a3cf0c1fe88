"""What a slab, an offset, unlike members, short bars and a changing load do to a full-size joint's verdict."""

from jointlib.accuracy import assessed
from jointlib.assessment import Assessment, assess
from jointlib.exhibits.common.verdict import doubt, state_sentence
from jointlib.model.joint import Joint
from jointlib.model.states import ratio_text
from jointlib.prose import num
from jointlib.specimens import specimen_tests
from jointlib.views.chart import XY, Bar, BarChart, steps
from jointlib.views.explorer import Explorer, Slider, Values
from jointlib.views.panels import Note, Panel, Table
from jointlib.views.picture import Handle, Picture
from jointlib.views.sketch import Sketch

from .full_size import office_joint

_PLAIN = office_joint("interior", axial_ratio=0.15, mid_bars=6)
_SLAB = Slider("slab", "Slab bars (D13)", low=0, high=24, step=2, default=8)
_OFFSET = Slider("offset", "Beam's offset", low=0, high=125, step=5, default=0, unit="mm")
_LEFT = Slider("left_depth", "Left beam's depth", low=500, high=800, step=25, default=800, unit="mm")
_UPPER = Slider("upper_side", "Upper column's side", low=500, high=700, step=25, default=700, unit="mm")
_BOTTOM = Slider("bottom", "Bottom bars reach", low=150, high=700, step=25, default=700, unit="mm")
_RELIEF = Slider("relief", "Load lost in one sway", low=0, high=100, step=5, default=0, unit="%")
_CONTROLS = (_SLAB, _OFFSET, _LEFT, _UPPER, _BOTTOM, _RELIEF)
_NOTHING = {control.name: control.default for control in _CONTROLS} | {_SLAB.name: 0}
_END, _PLAN = 700, 1400  # where the members are cut off, and the centre of the view from above, mm


def worse_sway(**settings: float) -> Assessment:
    """The plain office joint with these settings of the explorer, in its direction of lower joint ratio."""
    values = _NOTHING | settings
    joint = _PLAIN.replace(
        slab_bars=f"{round(values['slab'])}-D13",
        eccentricity=values["offset"],
        left_beam_depth=values["left_depth"],
        upper_column_width=values["upper_side"],
        upper_column_depth=values["upper_side"],
        beam_bottom_anchorage_length=values["bottom"],
        axial_load_negative=_PLAIN.axial_load * (1 - values["relief"] / 100),
    )
    return min((assess(joint, way, codes=()) for way in joint.directions), key=lambda result: result.joint_ratio)


def _box(left: float, bottom: float, right: float, top: float) -> list[XY]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _drawing(joint: Joint, values: Values) -> Picture:
    key = "blue: beams, and the slab's bars · green: columns · red: the joint, or the strip that the beam can reach"
    sketch = Sketch((-_END, -_END - 150, _PLAN + 550, _END + 330), "The joint as it is built", 300, 6, key)
    _from_the_side(sketch, joint, values)
    _from_above(sketch, joint, values)
    for x, name in ((0, "from the side"), (_PLAN, "from above")):
        sketch.canvas.text(sketch.at((x, -_END - 110)), name, "muted")
    return sketch.picture(
        f"An interior joint with {values['slab']:g} slab bars, a beam {values['offset']:g} mm off centre, a left beam "
        f"{values['left_depth']:g} mm deep, and a column {values['upper_side']:g} mm square above."
    )


def _from_the_side(sketch: Sketch, joint: Joint, values: Values) -> None:
    face, top, upper, cover = joint.column_depth / 2, joint.beam_depth / 2, values["upper_side"] / 2, joint.beam_cover
    for column in (_box(-face, -_END, face, -top), _box(-upper, top, upper, _END)):
        sketch.polygon(column, "green", opacity=0.1, stroke="green", dash="dash-dot")
    sketch.polygon(_box(-face, -top, face, top), "red", opacity=0.15, stroke="red")
    through = values["bottom"] >= joint.column_depth
    for side, depth in ((-1, values["left_depth"]), (1, joint.beam_depth)):
        sketch.polygon(_box(side * face, top - depth, side * _END, top), "blue", 0.1, "blue", dash="dashed")
        level = top - depth + cover + (0 if through else 12 * side)  # apart, where two bars lap
        end = side * (face - values["bottom"])
        sketch.line(((side * _END, level), (end, level)), width=1.6)
    sketch.line(((-_END, top - cover), (_END, top - cover)), width=1.6)
    for x, share in ((-140, 1.0), (140, 1 - values["relief"] / 100)):
        sketch.canvas.arrow(sketch.at((x, _END + 230 * share)), sketch.at((x, _END)), width=2.2)
    sketch.canvas.text(sketch.at((0, _END + 310)), "load in each sway", "muted", size=11)
    sketch.handle(_knob(_LEFT, values, (-525, top - _LEFT.low), (-525, top - _LEFT.high)))
    sketch.handle(_knob(_UPPER, values, (_UPPER.low / 2, 560), (_UPPER.high / 2, 560)))


def _from_above(sketch: Sketch, joint: Joint, values: Values) -> None:
    half, beam, offset = joint.column_width / 2, joint.beam_width / 2, values["offset"]
    left, right = _PLAN - 550, _PLAN + 550
    sketch.polygon(_box(left, offset - beam, right, offset + beam), "blue", 0.1, "blue", dash="dashed")
    sketch.polygon(_box(_PLAN - half, -half, _PLAN + half, half), "paper", stroke="green", dash="dash-dot")
    sketch.polygon(_box(_PLAN - half, 2 * offset - half, _PLAN + half, half), "red", opacity=0.15, stroke="red")
    for y in steps(half + 50, _END, count=round(_SLAB.high) // 2)[: round(values["slab"]) // 2]:
        for side in (-1, 1):
            sketch.line(((left, side * y), (right, side * y)), "blue", width=0.8)
    sketch.handle(_knob(_OFFSET, values, (right - 100, _OFFSET.low), (right - 100, _OFFSET.high)))


def _knob(slider: Slider, values: Values, low: XY, high: XY) -> Handle:
    label = f"Change the {slider.label.lower()}"
    return Handle(slider.name, label, values[slider.name], ((slider.low, low), (slider.high, high)))


def _strengths(result: Assessment) -> BarChart:
    bars = [
        Bar("Beams in flexure", result.beam_moment / 1e6, "blue"),
        Bar("Columns in flexure", result.column_moment / 1e6, "green"),
    ]
    for case, bracket in (("worst", result.brackets[0]), ("best", result.brackets[-1])):
        note = f"ratio {ratio_text(bracket.lower_moment / result.member_moment)}"
        note += " by 6.5.4" * (bracket.lower_moment < bracket.joint_moment)
        bars.append(Bar(f"Joint, {case} bracket", bracket.joint_moment / 1e6, "red", case == "worst", note))
    alt = "Strengths as node moments: " + "; ".join(f"{bar.label} {bar.value:.0f} kN·m" for bar in bars) + "."
    return BarChart(title="Strength in the worse sway", unit="kN·m", bars=bars, alt=alt, high=4500, digits=0)


def _view(values: Values) -> list[Panel]:
    result = worse_sway(**values)
    assumes = f"The worst bracket has {result.brackets[0].assumes}." if result.brackets[1:] else "No bracket is needed."
    said = f"{state_sentence(result, doubted=not result.certain)}. {assumes}{doubt(result)}"
    return [_drawing(result.joint, values), _strengths(result), Note(said)]


def series_f_table() -> Table:
    """Each eccentric test's peak, beside its two brackets."""
    rows = []
    for test in specimen_tests(series="F"):
        if test.eccentricity and (peak := test.peak_moment()):
            result = assessed(test.name)
            strip, whole = (min(bracket.joint_moment, result.member_moment) for bracket in result.brackets)
            moments = (num(moment / 1e6, 1) for moment in (strip, peak, whole))
            rows.append((test.name, *moments, num(peak / strip), num(peak / whole)))
    header = ("Test", "Strip", "Measured", "Whole width", "Measured / strip", "Measured / whole")
    return Table(header, rows, "Node moments in kN·m; no bracket is taken above the beams' strength")


AS_BUILT = Explorer(
    id="summary.as-built",
    title="From the drawing board to the site",
    controls=_CONTROLS,
    view=_view,
    try_this="Add slab bars, and watch the beams' bar overtake the joint's. Then take them away, and try each of the "
    "other sliders alone.",
    notice="Where the two red bars differ, the theory has no one answer, and the verdict takes the shorter. The "
    "brackets are ours, and are not in the thesis.",
    folded=(_BOTTOM.name, _RELIEF.name),
    presets={
        "a plain joint": _NOTHING,
        "on the facade": _NOTHING | {"slab": 6, "offset": 125},
        "beside a corridor": _NOTHING | {"slab": 12, "left_depth": 550},
        "where the column steps": _NOTHING | {"slab": 12, "upper_side": 550},
    },
)
