"""Chapter 5: the knee joint."""

from dataclasses import replace
from functools import partial

from jointlib.assessment import assess
from jointlib.exhibits.common.studies import BEAM, Curve
from jointlib.exhibits.common.verdict import strength_bars, warning_notes
from jointlib.mechanics import knee
from jointlib.mechanics.knee.layout import lay_out
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Direction
from jointlib.prose import kN, kNm, num, percent
from jointlib.specimens import specimen
from jointlib.views.explorer import Choice, Explorer, Slider, Values
from jointlib.views.panels import Note, Panel, Table

from .blocks import blocks_picture
from .drawings import body_picture, cuts_picture, mechanism_picture
from .figures import JOINT, NUMERALS
from .sliders import ANCHORAGES, knee_controls, knee_presets, measured_peak, slider_chart, varied_knee

_DIRECTIONS: tuple[Direction, Direction] = ("opening", "closing")
_FULL_FORCE = 300e3


def _warnings(*results: Resistance) -> list[Note]:
    return warning_notes([warning for result in results for warning in result.warnings])


def _both_ways(values: Values) -> list[Panel]:
    joint = varied_knee(values)
    mechanisms = [knee.ultimate(joint, direction) for direction in _DIRECTIONS]
    opening, closing = results = [assess(joint, direction) for direction in _DIRECTIONS]
    return [
        *(mechanism_picture(joint, mechanism, full_force=_FULL_FORCE) for mechanism in mechanisms),
        *(
            replace(
                strength_bars(result, high=100, measured=measured_peak(values, way)),
                title=f"{way.capitalize()}: node moment",
            )
            for way, result in zip(_DIRECTIONS, results, strict=True)
        ),
        Note(
            f"Opening, the {opening.governs} is weakest, at {kNm(opening.moment)}. Closing, the {closing.governs} is "
            f"weakest, at {kNm(closing.moment)}. The knee opens at {percent(opening.moment / closing.moment)} of the "
            "moment that closes it."
        ),
        *_warnings(*mechanisms),
    ]


_STRETCHED = {
    "opening": (
        "The crack from the inner corner stretches the beam's bottom bars and the column's inner bars together.",
        "The crack along the column's inner bars stretches the beam's bottom bars, and spares the column's.",
        "The crack along the beam's bottom bars stretches the column's inner bars, and spares the beam's.",
    ),
    "closing": (
        "The crack opens at the top and stretches the beam's top bars.",
        "The crack opens at the outer face and stretches the column's outer bars.",
        "The crack opens at the outer corner and stretches the top bars in their bend.",
    ),
}


def _deformation(values: Values) -> list[Panel]:
    joint, index, angle = specimen("V01"), NUMERALS.index(values["mechanism"]), 3 * values["rotation"] / 100
    names = {direction: f"{direction.capitalize()} {values['mechanism']}" for direction in _DIRECTIONS}
    return [
        *(
            blocks_picture(joint, knee.mechanisms(joint, way)[index], angle, f"{name}, magnified 3 times")
            for way, name in names.items()
        ),
        *(Note(f"{name}. {_STRETCHED[way][index]}") for way, name in names.items()),
    ]


def _cuts(values: Values) -> list[Panel]:
    joint = varied_knee({"specimen": "V01", **values})
    cuts = lay_out(joint)
    arms = (
        ("I", num(cuts.bar_y + cuts.o[1], 0), num(cuts.bar_x - cuts.o[0], 0)),
        ("II", num(cuts.bar_y + cuts.q[1], 0), "not stretched"),
        ("III", "not stretched", num(cuts.bar_x - cuts.p[0], 0)),
    )
    measures = ", ".join(f"{name[0]}_{{{name[2]}}} = {num(value, 3)}" for name, value in cuts.values.items())
    return [
        cuts_picture(joint),
        Table(
            ("Mechanism", "beam bars", "column bars"), arms, "Working depth, from the bars to the strut's far edge (mm)"
        ),
        Note(f"{measures}."),
    ]


def _mechanisms(direction: Direction, values: Values) -> list[Panel]:
    joint = varied_knee(values)
    results = knee.mechanisms(joint, direction)
    weakest, runner_up, _ = sorted(results, key=lambda result: result.moment)
    beam = BEAM.moment(joint, direction)
    return [
        *(mechanism_picture(joint, result, result is weakest, _FULL_FORCE) for result in results),
        slider_chart(
            values, _SLIDERS["column_steel"], direction, weakest.moment, 60 if direction == "opening" else 100
        ),
        Note(
            f"The joint's weakest mechanism is {weakest.mechanism}, at {kNm(weakest.moment)}: "
            f"{percent(weakest.moment / beam)} of the beam's flexural strength. "
            f"Next comes {runner_up.mechanism}, at {kNm(runner_up.moment)}."
        ),
        *_warnings(weakest),
    ]


def _bodies(direction: Direction, values: Values) -> list[Panel]:
    joint = varied_knee(values)
    result = knee.mechanisms(joint, direction)[NUMERALS.index(values["mechanism"])]
    rows = [
        (
            body.name,
            num(fx / 1e3, 1),
            num(fy / 1e3, 1),
            num((moment - body.applied_moment) / 1e6, 1),
            num(body.applied_moment / 1e6, 1),
        )
        for body in result.bodies
        for fx, fy, moment in [body.imbalance()]
    ]
    header = ("", "sum to the right (kN)", "sum upwards (kN)", "their moment (kN·m)", "member's moment (kN·m)")
    beyond = [
        f"the {member} bars would need {kN(force)}, but yield at {kN(result.values[f'T_{member[0]}y'])}"
        for member in ("beam", "column")
        if (force := result.values.get(f"T_{member[0]}", 0.0)) > 1.001 * result.values[f"T_{member[0]}y"]
    ]
    caveat = f" It cannot be reached: {'; '.join(beyond)}." if beyond else ""
    return [
        *(body_picture(joint, result, body) for body in result.bodies),
        Table(header, rows, "The forces on each body; moments are about the node, anticlockwise"),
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
    joint, curves = varied_knee(both), (BEAM, _BALANCED, JOINT)
    results = {direction: knee.ultimate(joint, direction) for direction in _DIRECTIONS}
    return [
        *(mechanism_picture(joint, result, full_force=2 * _FULL_FORCE) for result in results.values()),
        *(
            slider_chart(both, _ALL_STEEL, way, r.moment, top=200, curves=curves, also_moving=("column_steel",))
            for way, r in results.items()
        ),
        *(
            Note(
                f"{way.capitalize()}: the beam's bars yield at {kN(result.values['T_by'])} and their limit is "
                f"{kN(result.values['T_bb'])}. The joint carries {kNm(result.moment)} by {result.mechanism}, in which "
                f"{_OUTCOMES[result.capped]}."
            )
            for way, result in results.items()
        ),
        *_warnings(*results.values()),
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
    return [
        slider_chart(values, slider, "opening", opening.moment, top=80),
        slider_chart(values, slider, "closing", closing.moment, top=80),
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

EXPLORERS = (
    Explorer(
        id="knee.both-ways",
        title="One knee, opened and closed",
        controls=knee_controls("V01", *_MAIN),
        view=_both_ways,
        try_this="Shorten the bottom bars' anchorage. Then add column steel, and then hoops.",
        notice="The two struts cross each other. The opening strut runs between the ends of the bars, so it shrinks "
        "with their anchorage; the closing strut hardly notices.",
        presets=knee_presets(*_MAIN),
    ),
    Explorer(
        id="knee.deformation",
        title="The blocks of a knee, turning",
        controls=(_MECHANISM, Slider("rotation", "Joint rotation", low=0, high=4, step=0.1, default=3, unit="%")),
        view=_deformation,
        try_this="Take the rotation to zero and back, for each of the three mechanisms.",
        notice="Follow the red. Each mechanism stretches its own main bars. When the knee opens, the outer corner "
        "lifts away in one piece, and only the hoops tie its middle back.",
    ),
    Explorer(
        id="knee.cuts",
        title="The ends of the bars fix the cuts",
        controls=tuple(control for control in knee_controls("V01", *ANCHORAGES) if isinstance(control, Slider)),
        view=_cuts,
        try_this="Shorten the bottom bars, and watch the column bars' working depth. Then shorten the column bars.",
        notice="Each member's lever arm is set by the anchorage of the other member's bars. Whatever lies outside "
        "AC is lost to an opening knee.",
    ),
    Explorer(
        id="knee.opening",
        title="Three ways to open",
        controls=knee_controls("V04", *_MAIN, "column_anchorage"),
        view=partial(_mechanisms, "opening"),
        try_this="V04 is almost a three-way tie. Take a little column steel away, then add some. Go back to V04 and "
        "shorten the bottom bars' anchorage.",
        notice="A weak column or short bottom bars give III, and a strong column gives II. Mechanism I wins only in a "
        "narrow band between. Once II governs, more column steel buys nothing.",
        presets=knee_presets(*_MAIN, "column_anchorage"),
    ),
    Explorer(
        id="knee.opening-bodies",
        title="The three bodies of an opening knee",
        controls=(_MECHANISM, *knee_controls("V01", *_FEW)),
        view=partial(_bodies, "opening"),
        try_this="Take the hoops to zero, and look at the outer corner. Then step through the mechanisms.",
        notice="With no hoops nothing at all acts on the outer corner. With hoops it is a small beam, pulled at its "
        "middle and propped at both ends.",
        presets=knee_presets(*_FEW),
    ),
    Explorer(
        id="knee.closing",
        title="Three ways to close",
        controls=knee_controls("V02", *_MAIN[:3], "top_anchorage"),
        view=partial(_mechanisms, "closing"),
        try_this="Take column steel away until II is the weakest. Go back to V02, and add hoops.",
        notice="The strut runs one way in all three: only the place of yielding changes. Hoops lift all three. "
        "With no hoops, or with heavy bars, the joint falls below the beam.",
        presets=knee_presets(*_MAIN[:3], "top_anchorage"),
    ),
    Explorer(
        id="knee.closing-bodies",
        title="The four bodies of a closing knee",
        controls=(_MECHANISM, *knee_controls("V02", *_FEW)),
        view=partial(_bodies, "closing"),
        try_this="Compare the force in the bend with the force in the top bars. Then choose mechanism III.",
        notice="The bend carries less than the straight bar. To yield the bend, the straight bars would have to carry "
        "more than they can.",
        presets=knee_presets(*_FEW),
    ),
    Explorer(
        id="knee.balanced",
        title="Too much steel for the strut",
        controls=(_ALL_STEEL, *knee_controls("V01", *_STRUT)),
        view=_balanced,
        try_this="Add steel until the yield marks vanish from the opening knee. Then shorten the anchorage.",
        notice="The opening strut is full with about half the steel that fills the closing one. Past that point, "
        "more steel strengthens the beam and leaves the joint where it was.",
        presets=knee_presets("beam_steel", *_STRUT, specimens=("V01", "V03", "V06", "V07", "V09")),
    ),
    Explorer(
        id="knee.parameters",
        title="One factor at a time, both ways",
        controls=(Choice("factor", "Plot against", tuple(_FACTORS), "column steel"), *knee_controls("V01", *_EVERY)),
        view=_parameters,
        try_this="Plot against each of the three anchorage lengths in turn, and then against the concrete strength.",
        notice="The bottom bars' and the column bars' anchorages matter to opening, and hardly at all to closing. "
        "While the bars yield, stronger concrete does little for an opening knee.",
        presets=knee_presets(*_EVERY),
    ),
)
