"""Chapter 5: the knee joint."""

from dataclasses import replace
from functools import partial

from jointlib.exhibits.common.studies import BEAM, COLUMN, Curve
from jointlib.exhibits.common.verdict import warning_notes
from jointlib.mechanics import knee
from jointlib.mechanics.knee.layout import lay_out
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Direction, Joint
from jointlib.prose import kN, kNm, num, percent
from jointlib.views.chart import Bar, BarChart
from jointlib.views.explorer import Choice, Explorer, Slider, Values
from jointlib.views.panels import Note, Panel, Table
from jointlib.views.picture import Handle

from .derivations import DERIVATIONS
from .drawings import body_picture, locator_picture, mechanism_picture
from .figures import JOINT, NUMERALS
from .motions import MOTIONS
from .sliders import ANCHORAGES, bar_handles, knee_controls, knee_presets, measured_peak, slider_chart, varied_knee
from .symbols import cuts_picture

_DIRECTIONS: tuple[Direction, Direction] = ("opening", "closing")
_FULL_FORCE = 300e3


def _warnings(*results: Resistance) -> list[Note]:
    return warning_notes([warning for result in results for warning in result.warnings])


def strengths(joint: Joint, direction: Direction, moment: float, high: float, peak: float | None = None) -> BarChart:
    """The members' strengths beside the joint's ``moment``, with the least marked. ``high`` is in kN·m."""
    bars = [
        Bar("Beam", BEAM.moment(joint, direction) / 1e6, "blue"),
        Bar("Column", COLUMN.moment(joint, direction) / 1e6, "green"),
        Bar("Joint", moment / 1e6, "red"),
    ]
    least = min(bars, key=lambda bar: round(bar.value, 3))
    bars = [replace(bar, marked=True, note="governs") if bar is least else bar for bar in bars]
    bars += [Bar("Measured peak", peak / 1e6, "ink")] if peak else []
    alt = f"Strengths in {direction}: " + "; ".join(f"{bar.label} {bar.value:.1f} kN·m" for bar in bars) + "."
    return BarChart(title=f"{direction.capitalize()}: node moment", unit="kN·m", bars=bars, alt=alt, high=high)


def _both_ways(values: Values) -> list[Panel]:
    joint = varied_knee(values)
    results, knobs = {way: knee.ultimate(joint, way) for way in _DIRECTIONS}, bar_handles(joint, values)
    charts = [strengths(joint, way, r.moment, high=80, peak=measured_peak(values, way)) for way, r in results.items()]
    opening, closing = (next(bar for bar in chart.bars if bar.marked) for chart in charts)
    return [
        mechanism_picture(joint, results["opening"], full_force=_FULL_FORCE, handles=knobs),
        mechanism_picture(joint, results["closing"], full_force=_FULL_FORCE),
        *charts,
        Note(
            f"By the theory, this knee is {percent(opening.value / closing.value)} as strong in opening as in closing."
        ),
        *_warnings(*results.values()),
    ]


def _cuts(values: Values) -> list[Panel]:
    joint = varied_knee({"specimen": "V01", **values})
    cuts, whole = lay_out(joint), joint.beam_depth - joint.beam_cover
    bars = (
        Bar("In either member, to its far face", whole),
        Bar("I: beam bars, up to O", cuts.bar_y + cuts.o[1], "red"),
        Bar("I: column bars, across to O", cuts.bar_x - cuts.o[0], "green"),
        Bar("II: beam bars, up to Q", cuts.bar_y + cuts.q[1], "red"),
        Bar("III: column bars, across to P", cuts.bar_x - cuts.p[0], "green"),
    )
    alt = "Working depths: " + "; ".join(f"{bar.label}, {bar.value:.0f} mm" for bar in bars) + "."
    return [
        cuts_picture(joint, bar_handles(joint, values)),
        BarChart(title="Working depth of the tension bars", unit="mm", bars=bars, alt=alt, high=1.1 * whole, digits=0),
        Note(
            f"In mechanism II the beam works with {percent(bars[3].value / whole)} of its depth. In mechanism III "
            f"the column works with {percent(bars[4].value / whole)} of its depth."
        ),
    ]


def _mechanisms(direction: Direction, values: Values) -> list[Panel]:
    values = dict(values)
    show = values.pop("show")  # on which the cached curves do not depend
    joint = varied_knee(values)
    results = dict(zip(NUMERALS, knee.mechanisms(joint, direction), strict=True))
    weakest = min(results.values(), key=lambda result: result.moment)
    shown, top = results.get(show, weakest), 60 if direction == "opening" else 100
    each = ", ".join(f"{numeral} needs {kNm(result.moment)}" for numeral, result in results.items())
    return [
        mechanism_picture(joint, shown, shown is weakest, _FULL_FORCE, bar_handles(joint, values)),
        slider_chart(values, _SLIDERS["column_steel"], direction, weakest.moment, top),
        Note(
            f"Mechanism {each}. So the joint gives way by {weakest.mechanism}, at "
            f"{percent(weakest.moment / BEAM.moment(joint, direction))} of the beam's strength."
        ),
        *_warnings(weakest),
    ]


_WEDGES = {"top wedge": "beam", "side wedge": "column"}


def _bodies(direction: Direction, values: Values) -> list[Panel]:
    joint = varied_knee(values)
    result = knee.mechanisms(joint, direction)[NUMERALS.index(values["mechanism"])]
    bodies, name = {body.name: body for body in result.bodies}, values["body"]
    body = bodies.get(name) or bodies[_WEDGES[name]]
    fx, fy, moment = body.imbalance()
    sums = (fx / 1e3, fy / 1e3, (moment - body.applied_moment) / 1e6, body.applied_moment / 1e6)
    header = ("", "sum to the right (kN)", "sum upwards (kN)", "their moment (kN·m)", "member's moment (kN·m)")
    beyond = [
        f"the {member} bars would need {kN(force)}, but yield at {kN(result.values[at_yield])}"
        for member, symbol, at_yield in (("beam", "T_b", "T_by"), ("column", "T_c", "T_cy"))
        if (force := result.values.get(symbol, 0.0)) > 1.001 * result.values[at_yield]
    ]
    if name not in bodies:
        beyond.append(f"no force in its bars could hold the {name}, so it is drawn as part of the {body.name}")
    caveat = f" It cannot be reached: {'; '.join(beyond)}." if beyond else ""
    return [
        locator_picture(joint, result, body),
        body_picture(joint, result, body),
        Table(header, [(body.name, *(num(total, 1) for total in sums))], "Moments are about the node, anticlockwise"),
        Note(f"Mechanism {values['mechanism']} balances a node moment of {kNm(result.moment)}.{caveat}"),
        *_warnings(result),
    ]


_BALANCED = Curve("balanced, M_{jb}", lambda joint, way: knee.balanced(joint, way).moment, "purple", "dash-dot")
_OUTCOMES = {
    (): "the bars yield",
    ("beam",): "the concrete crushes before the beam's bars yield",
    ("column",): "the concrete crushes before the column's bars yield",
    ("beam", "column"): "the concrete crushes before any main bar yields",
}


def _balanced(values: Values) -> list[Panel]:
    both = {**values, "column_steel": values["beam_steel"]}
    way = both.pop("direction")
    joint, curves = varied_knee(both), (BEAM, _BALANCED, JOINT)
    results = {direction: knee.ultimate(joint, direction) for direction in _DIRECTIONS}
    direction = joint.direction(way)
    result, limits = results[direction], " and ".join(f"{kN(r.values['T_bb'])} in {d}" for d, r in results.items())
    return [
        mechanism_picture(joint, result, full_force=2 * _FULL_FORCE, handles=bar_handles(joint, values)),
        slider_chart(both, _ALL_STEEL, direction, result.moment, top=200, curves=curves, also_moving=("column_steel",)),
        Note(
            f"The beam's bars yield at {kN(result.values['T_by'])}. Their limit is {limits}. In {direction}, "
            f"{_OUTCOMES[result.capped]}."
        ),
        *_warnings(result),
    ]


_FACTORS = {
    "column steel": "column_steel",
    "beam steel": "beam_steel",
    "joint hoops": "hoops",
    "concrete strength": "fc",
    "bottom bars' anchorage": "bottom_anchorage",
    "column bars' anchorage": "column_anchorage",
    "top bars' reach": "top_anchorage",
}


def _parameters(values: Values) -> list[Panel]:
    joint, slider = varied_knee(values), _SLIDERS[_FACTORS[values["factor"]]]
    opening, closing = (knee.ultimate(joint, direction) for direction in _DIRECTIONS)
    knob = Handle(slider.name, slider.label, values[slider.name], tuple((x, (x, 5)) for x in (slider.low, slider.high)))
    return [
        replace(slider_chart(values, slider, "opening", opening.moment, top=80), handles=[knob]),
        replace(slider_chart(values, slider, "closing", closing.moment, top=80), handles=[knob]),
        Note(
            f"The joint carries {kNm(opening.moment)} by {opening.mechanism} and {kNm(closing.moment)} by "
            f"{closing.mechanism}."
        ),
        *_warnings(opening, closing),
    ]


_EVERY = tuple(_FACTORS.values())
_SLIDERS = {control.name: control for control in knee_controls("V01", *_EVERY) if isinstance(control, Slider)}
_ALL_STEEL = replace(_SLIDERS["beam_steel"], label="Steel in every face")
_MAIN = ("column_steel", "beam_steel", "hoops", "bottom_anchorage")
_FEW, _STRUT = ("column_steel", "hoops"), ("fc", "hoops", "bottom_anchorage")
_MECHANISM = Choice("mechanism", "Mechanism", NUMERALS, "I")
_SHOW = Choice("show", "Draw mechanism", ("the weakest", *NUMERALS), "the weakest")

EXPLORERS = (
    Explorer(
        id="knee.both-ways",
        title="One knee, opened and closed",
        controls=knee_controls("V01", "bottom_anchorage", *_MAIN[:3]),
        view=_both_ways,
        try_this="Drag the purple knob to the right, to shorten the beam's bottom bars. Watch both struts.",
        notice="The opening strut runs between the ends of the bars, so it follows the knob, and the joint weakens. "
        "The closing strut lies along the other diagonal, and hardly notices.",
        presets=knee_presets(*_MAIN),
        folded=_MAIN[:3],
    ),
    *MOTIONS,
    Explorer(
        id="knee.cuts",
        title="The ends of the bars fix the cuts",
        controls=tuple(control for control in knee_controls("V01", *ANCHORAGES) if isinstance(control, Slider)),
        view=_cuts,
        try_this="Drag the knob at P to shorten the bottom bars, and watch the column bars' working depths. Then drag "
        "the knob at Q down.",
        notice="Each member's working depth is set by the length of the other member's bars. Whatever lies outside "
        "AC is lost to an opening knee.",
    ),
    Explorer(
        id="knee.opening",
        title="Three ways to open",
        controls=(*knee_controls("V04", *_MAIN, "column_anchorage"), _SHOW),
        view=partial(_mechanisms, "opening"),
        try_this="Start from V04, which is almost a three-way tie. Take a little column steel away, and then add "
        "some. Go back to V04, and drag each knob to shorten its bars.",
        notice="A weak column or short bottom bars give III, and a strong column gives II. Mechanism I wins only in a "
        "narrow band between. Once II governs, more column steel buys nothing.",
        presets=knee_presets(*_MAIN, "column_anchorage"),
        folded=(*_MAIN[1:], "column_anchorage"),
    ),
    Explorer(
        id="knee.opening-bodies",
        title="The three bodies of an opening knee",
        controls=(
            Choice("body", "Free body", ("outer corner", "beam", "column"), "outer corner"),
            _MECHANISM,
            *knee_controls("V01", *_FEW[::-1]),
        ),
        view=partial(_bodies, "opening"),
        try_this="Take the hoops to zero, and then put them back. Then choose each of the other two bodies.",
        notice="With no hoops, nothing at all acts on the outer corner. Each force on it comes back, reversed, on "
        "the beam's block or on the column's.",
        presets=knee_presets(*_FEW),
        folded=("column_steel",),
    ),
    Explorer(
        id="knee.closing",
        title="Three ways to close",
        controls=(*knee_controls("V02", *_MAIN[:3], "top_anchorage"), _SHOW),
        view=partial(_mechanisms, "closing"),
        try_this="Take column steel away until II is the weakest. Go back to V02, and add hoops.",
        notice="The strut runs the same way in all three mechanisms, and only the place of yielding changes. Hoops "
        "lift all three. With no hoops, the joint falls below the beam.",
        presets=knee_presets(*_MAIN[:3], "top_anchorage"),
        folded=("beam_steel", "top_anchorage"),
    ),
    Explorer(
        id="knee.closing-bodies",
        title="The four bodies of a closing knee",
        controls=(
            Choice("body", "Free body", (*_WEDGES, *_WEDGES.values()), "top wedge"),
            _MECHANISM,
            *knee_controls("V02", *_FEW),
        ),
        view=partial(_bodies, "closing"),
        try_this="On the top wedge, compare the force in the bend with the force in the top bars. Then choose "
        "mechanism III.",
        notice="The bend carries less than the straight bar. To yield the bend, the straight bars would have to carry "
        "more than they can.",
        presets=knee_presets(*_FEW),
        folded=_FEW,
    ),
    *DERIVATIONS,
    Explorer(
        id="knee.balanced",
        title="Too much steel for the strut",
        controls=(_ALL_STEEL, Choice("direction", "Direction", _DIRECTIONS, "opening"), *knee_controls("V01", *_STRUT)),
        view=_balanced,
        try_this="Add steel until the yield marks vanish from the opening knee. Then change the direction.",
        notice="The opening strut is full with about half the steel that fills the closing one. Past that point, "
        "more steel strengthens the beam and leaves the joint where it was.",
        presets=knee_presets("beam_steel", *_STRUT, specimens=("V01", "V03", "V06", "V07", "V09")),
        folded=_STRUT,
    ),
    Explorer(
        id="knee.parameters",
        title="One factor at a time, both ways",
        controls=(Choice("factor", "Plot against", tuple(_FACTORS), "column steel"), *knee_controls("V01", *_EVERY)),
        view=_parameters,
        try_this="Plot against each of the three anchorage lengths in turn, and then against the concrete strength. "
        "Drag a chart's knob to change the factor that it plots.",
        notice="The bottom bars' and the column bars' anchorages matter to opening, and hardly at all to closing. "
        "While the bars yield, stronger concrete does little for an opening knee.",
        presets=knee_presets(*_EVERY),
        folded=_EVERY,
    ),
)
