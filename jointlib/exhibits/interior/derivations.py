"""Chapter 3's equilibrium in steps. Each step adds one force to the drawing and one term to the equation."""

import math
from collections.abc import Sequence

from jointlib.exhibits.common.running_sum import addends, components, running_sum
from jointlib.exhibits.common.specimen_sliders import specimen_controls, varied_specimen
from jointlib.mechanics import interior
from jointlib.mechanics.geometry import overlap
from jointlib.mechanics.result import Force, FreeBody, Resistance
from jointlib.prose import kN, kNm
from jointlib.views.explorer import Explorer, Stepper, Values
from jointlib.views.panels import Equation, Note, Panel, Term
from jointlib.views.picture import Picture
from jointlib.views.sketch import Sketch

from .symbols import TONES

_FULL_FORCE = 400e3
_TO_THE_RIGHT = {"right beam": ("C_{1x}", "C_{2x}"), "upper column": ("T_{b}", "C_{2x}")}
"""The forces that point to the right when they are positive."""

_FORCE_STEPS, _LEVERS = addends("interior.forces"), addends("interior.moments")
_BEFORE = "The beam turns its triangle clockwise with the moment M_{j}. The forces on the two cuts must turn it back."
_AFTER = "The hoops and the beam's shear act at the centre itself. They have no arm, so they add nothing to the sum."


def _draw_body(sketch: Sketch, resistance: Resistance, body: FreeBody, forces: Sequence[Force]) -> None:
    sketch.polygon(body.outline, "wash", opacity=1, stroke="ink", width=1.3)
    for strut in resistance.struts:
        sketch.polygon(overlap(body.outline, strut), "blue", opacity=0.14)
    for force in forces:
        pixels = 18 + 50 * min(math.hypot(force.fx, force.fy) / _FULL_FORCE, 1)
        push = force.kind == "concrete"
        sketch.force(force.at, (force.fx, force.fy), pixels, force.symbol, TONES[force.symbol], push)


def _forces(values: Values) -> list[Panel]:
    joint, step = varied_specimen(values), round(values["step"])
    resistance, symbols = interior.ultimate(joint), [each.force for each in _FORCE_STEPS[:step]]
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    pictures, equations = [], []
    for body, frame in zip(resistance.bodies, ((-x, -y, 1.5 * x, y), (-x, -y / 2, x, 1.5 * y)), strict=False):
        name, acting = f"The {body.name}'s triangle", components(body)
        shown = [acting[symbol] for symbol in symbols if symbol in acting]
        rightwards = _TO_THE_RIGHT[body.name]
        sketch = Sketch(frame, name, height=300, margin=30, key="horizontal forces only")
        _draw_body(sketch, resistance, body, shown)
        pictures.append(sketch.picture(f"{name}, with {', '.join(force.symbol for force in shown)}."))
        terms: list[Term | str] = [
            Term(
                f"{'+' if force.symbol in rightwards else '−'} {force.symbol}",
                TONES[force.symbol],
                kN(force.fx),
                new=force.symbol == symbols[-1],
            )
            for force in shown
        ]
        equations.append(Equation([*terms, "= 0" if step == len(_FORCE_STEPS) else "…"], f"{name}:"))
    return [*pictures, *equations, Note(_FORCE_STEPS[step - 1].words)]


def _moments_picture(resistance: Resistance, step: int) -> Picture:
    body, acting = resistance.bodies[0], components(resistance.bodies[0])
    x, y = body.outline[-1]
    key = "● the joint's centre · the newest force's arm is measured"
    sketch = Sketch((-0.6 * x, -y, 1.4 * x, y), "The right beam's triangle", height=350, margin=44, key=key)
    shown = [acting[lever.force] for lever in _LEVERS[: step - 1]]
    through_centre = [acting["T_{h}"], acting["V_{b}"]] if step > len(_LEVERS) + 1 else []
    _draw_body(sketch, resistance, body, [*shown, *through_centre])
    sketch.moment((x, 0), anticlockwise=False, text="M_{j}", radius=30)
    if shown and not through_centre:
        force, arm = shown[-1], _LEVERS[step - 2].arm
        (u, v), tone = force.at, TONES[force.symbol]
        start, end = ((-0.75 * x, 0.0), (-0.75 * x, v)) if force.fx else ((0.0, 1.3 * y), (u, 1.3 * y))
        sketch.line(((0, 0), start), "muted", width=0.8, dash="dotted")
        sketch.line((force.at, end), tone, width=0.8, dash="dotted")
        sketch.dimension(start, end, "")
        if force.fx:
            sketch.label((start[0], v / 2), arm, tone)
        else:
            sketch.canvas.text(sketch.at((-0.06 * x, start[1])), arm, tone, anchor="end")
    sketch.canvas.marker(sketch.at((0, 0)), size=3)
    return sketch.picture(f"The beam's triangle, with {', '.join(['M_{j}', *(force.symbol for force in shown)])}.")


def _moments(values: Values) -> list[Panel]:
    resistance, step = interior.ultimate(varied_specimen(values)), round(values["step"])
    acting, levers = components(resistance.bodies[0]), _LEVERS[: step - 1]
    terms = [at.term(TONES, kNm(acting[at.force].moment), new=i == step - 2) for i, at in enumerate(levers)]
    beam = Term("M_{j}", number=kNm(resistance.moment / 2), new=step == 1)
    moments = {lever.force: acting[lever.force].moment for lever in levers}
    horizontal, vertical = terms[:4], terms[4:]
    return [
        _moments_picture(resistance, step),
        running_sum(moments, TONES, ("M_{j}", resistance.moment / 2), rows=len(_LEVERS), full=75e6, height=350),
        Equation([beam, "=", *horizontal]),
        Equation([*vertical, *["…"] * (len(levers) < len(_LEVERS))]),
        Note((_BEFORE, *(lever.words for lever in _LEVERS), _AFTER)[step - 1]),
    ]


DERIVATIONS = (
    Explorer(
        id="interior.forces",
        title="Add up the horizontal forces, one at a time",
        controls=(
            Stepper("step", "Step", low=1, high=len(_FORCE_STEPS), step=1, default=1),
            *specimen_controls(("B02",), "B02", "hoops"),
        ),
        view=_forces,
        try_this="Press Next, and find each new arrow in the sums, where a force to the right is positive. At the last "
        "step, add hoops.",
        notice="The strut takes up only half of any force that the hoops add. The other half goes to the corner.",
    ),
    Explorer(
        id="interior.moments",
        title="Take moments about the centre, one force at a time",
        controls=(
            Stepper("step", "Step", low=1, high=len(_LEVERS) + 2, step=1, default=1),
            *specimen_controls(("B02",), "B02", "column_steel"),
        ),
        view=_moments,
        try_this="Before each step, guess whether the next force helps or hinders. At the last step, add column steel.",
        notice="The two sets of tension bars do most of the work, and the column's do as much as the beam's.",
    ),
)
