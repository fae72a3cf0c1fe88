"""Chapter 4's equilibrium in steps. Each step adds one force to the drawing and one term to the equation."""

from collections.abc import Sequence
from functools import partial
from itertools import accumulate
from typing import NamedTuple

from jointlib.exhibits.common.running_sum import Addend, addends, components, running_sum
from jointlib.exhibits.common.specimen_sliders import specimen_controls
from jointlib.mechanics import exterior
from jointlib.mechanics.result import Force
from jointlib.prose import kN, kNm
from jointlib.views.canvas import Canvas
from jointlib.views.explorer import Explorer, Stepper, Values
from jointlib.views.panels import Equation, Note, Panel, Term
from jointlib.views.picture import Picture
from jointlib.views.sketch import Sketch

from .bodies import TONES, body_sketch, draw_force, draw_member_moment
from .controls import LENGTH, joint_of


class _Moments(NamedTuple):
    """The moments on one block of one mechanism."""

    mechanism: str
    body: str
    symbol: str
    levers: Sequence[Addend]


_PUSHES = addends("exterior.forces")
_UPPER = _Moments("I", "upper column", "M_{c1}", addends("exterior.upper-moments"))
_LOWER = _Moments("I", "lower column", "M_{c2}", addends("exterior.lower-moments"))
_COLUMN_END = _Moments("III", "upper column", "M_{c1}", addends("exterior.column-end"))


def _chain(forces: Sequence[Force]) -> Picture:
    """The forces head to tail."""
    canvas, pixels = Canvas(height=300), 0.85e-3
    canvas.title("The same forces, head to tail")
    x, y = 80.0, 56.0
    canvas.marker((x, y), hollow=True, size=4)
    for force in forces:
        tone = TONES[force.symbol]
        tail, x, y = (x, y), x + pixels * force.fx, y - pixels * force.fy
        canvas.arrow(tail, (x, y), tone, width=2.5, hollow=force.kind == "concrete")
        canvas.label([((tail[0] + x) / 2, (tail[1] + y) / 2)], force.symbol, tone, bold=True)
    return canvas.picture("The forces so far, each starting where the last one ended. In balance, the chain closes.")


def _forces(values: Values) -> list[Panel]:
    joint, pushes = joint_of({"specimen": "L06", "anchorage_ratio": LENGTH.default}), _PUSHES[: round(values["step"])]
    resistance = exterior.mechanisms(joint)["I"]
    body = resistance.bodies[0]
    acting, key = components(body), "shaded: compressed concrete · dotted: the joint · ● its centre"
    sketch = body_sketch(joint, resistance, body, "The upper column's block in L06", key, height=300)
    sums: dict[bool, list[Term | str]] = {False: [], True: []}
    for push in pushes:
        force = acting[push.force]
        draw_force(sketch, force, force.symbol)
        sums[not force.fx].append(push.term(TONES, kN(force.fx + force.fy), new=push is pushes[-1]))
    drawn = [push.force for push in pushes]
    return [
        sketch.picture(f"The upper column's block, with {', '.join(drawn)}."),
        _chain([acting[symbol] for symbol in drawn]),
        Equation([*sums[False], "= 0" if "C_{1x}" in drawn else "…"], "To the right:"),
        Equation([*sums[True], "= 0" if "C_{1y}" in drawn else "…"], "Upwards:"),
        Note(pushes[-1].words),
    ]


def _draw_arm(sketch: Sketch, force: Force, arm: str) -> None:
    """A thick line from the centre, square to the force, as far as its line of action."""
    (u, v), tone = force.at, TONES[force.symbol]
    foot = (0.0, v) if force.fx else (u, 0.0)
    sketch.line((force.at, foot), tone, width=0.9, dash="dotted")
    sketch.line(((0.0, 0.0), foot), tone, width=3, keep_clear=3)
    sketch.label((foot[0] / 2, foot[1] / 2), arm, tone)


def _moments(of: _Moments, values: Values) -> list[Panel]:
    joint, levers = joint_of(values), of.levers[: round(values["step"])]
    resistance = exterior.mechanisms(joint)[of.mechanism]
    body = next(body for body in resistance.bodies if body.name == of.body)
    acting, newest = components(body), levers[-1]
    key = "● the joint's centre · thick line: the newest force's arm"
    sketch = body_sketch(joint, resistance, body, f"The {body.name}'s block", key, height=340)
    for lever in levers:
        draw_force(sketch, acting[lever.force], lever.force)
    draw_member_moment(sketch, joint, body, of.symbol)
    if newest.arm:
        _draw_arm(sketch, acting[newest.force], newest.arm)
    resisted = {lever.force: -acting[lever.force].moment for lever in of.levers if lever.arm}
    turning = [lever for lever in levers if lever.arm]
    terms = [at.term(TONES, kNm(resisted[at.force]), new=at is newest) for at in turning]
    so_far = {lever.force: resisted[lever.force] for lever in turning}
    full = max(40e6, *accumulate(resisted.values()))
    whole = Term(of.symbol, number=kNm(body.applied_moment))
    return [
        sketch.picture(f"The {body.name}'s block, with {', '.join(lever.force for lever in levers)}."),
        running_sum(so_far, TONES, (of.symbol, body.applied_moment), rows=len(resisted), full=full, height=340),
        Equation([whole, "=", *terms, *["…"] * (len(levers) < len(of.levers))]),
        Note(newest.words),
    ]


def _stepper(steps: Sequence[object]) -> Stepper:
    return Stepper("step", "Step", low=1, high=len(steps), step=1, default=1)


DERIVATIONS = (
    Explorer(
        id="exterior.forces",
        title="Balance the upper column, one force at a time",
        controls=(_stepper(_PUSHES),),
        view=_forces,
        try_this="Press Next, and find each new arrow in the drawing, in the chain and in the sums.",
        notice="The strut pushes about as hard as the bars pull, in both directions.",
    ),
    Explorer(
        id="exterior.upper-moments",
        title="Take moments on the upper column",
        controls=(_stepper(_UPPER.levers), LENGTH, *specimen_controls(("L06",), "L06")),
        view=partial(_moments, _UPPER),
        try_this="Before each step, guess whether the next force helps or hinders. At the last step, shorten the "
        "anchorage.",
        notice="The anchorage sets the arm of the last term. A short anchorage moves the strut towards the near bars.",
    ),
    Explorer(
        id="exterior.lower-moments",
        title="Take moments on the lower column",
        controls=(_stepper(_LOWER.levers), LENGTH, *specimen_controls(("L06",), "L06")),
        view=partial(_moments, _LOWER),
        try_this="Step to the end, and look for the anchorage among the arms.",
        notice="It is not there. The closing corner lies at the column's face, wherever the beam's bars end.",
    ),
    Explorer(
        id="exterior.column-end",
        title="Take moments on the column's end",
        controls=(_stepper(_COLUMN_END.levers), LENGTH, *specimen_controls(("L05",), "L05")),
        view=partial(_moments, _COLUMN_END),
        try_this="Step to the end. Then shorten the anchorage until the concrete's term changes sign.",
        notice="Once the concrete pushes on the beam's side of the centre, its moment counts against the bars'.",
    ),
)
