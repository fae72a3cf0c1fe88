"""Chapter 5's equilibrium in steps. Each step adds one force to the drawing and one term to the equation."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate
from typing import NamedTuple

from jointlib.exhibits.common.running_sum import Addend, addends, running_sum
from jointlib.exhibits.common.specimen_sliders import specimen_controls, varied_specimen
from jointlib.mechanics import knee
from jointlib.mechanics.knee.layout import Cuts, lay_out
from jointlib.mechanics.result import Force, FreeBody, Resistance
from jointlib.model.joint import Direction, Joint
from jointlib.prose import kN, kNm
from jointlib.views.explorer import Control, Explorer, Stepper, Values
from jointlib.views.panels import Equation, Note, Panel, Term
from jointlib.views.picture import Picture, Point
from jointlib.views.sketch import Sketch

from .drawings import TONES, beam_side, draw_body, drawn_forces

_FULL_FORCE = 200e3
_PARTS = {"C_{1}": ("C_{1x}", "C_{1y}"), "C_{2}": ("C_{2x}", "C_{2y}"), "T_{a}": ("T_{ah}", "T_{av}")}


class _Moments(NamedTuple):
    """A sum of moments on one body of mechanism I."""

    direction: Direction
    title: str
    body: Callable[[Joint, Resistance], FreeBody]
    about: Callable[[Cuts], Point]
    clockwise: bool  # whether that counts as positive
    before: str
    steps: tuple[Addend, ...]
    armless: tuple[str, ...]
    after: str


_OPENING_FORCES = addends("knee.opening-forces")

_OPENING = _Moments(
    direction="opening",
    title="The beam's block, BOC",
    body=lambda _, result: result.bodies[0],
    about=lambda _: (0.0, 0.0),
    clockwise=True,
    before="The beam turns its block anticlockwise with the moment M_{j}. The forces on the cuts must turn it back.",
    steps=addends("knee.opening-moments"),
    armless=("T_{h}", "V_{b}", "V_{c}"),
    after="The hoops and the two shears act on lines through the node. They have no arm, so they add nothing.",
)

_CLOSING = _Moments(
    direction="closing",
    title="The beam's side of BD",
    body=beam_side,
    about=lambda _: (0.0, 0.0),
    clockwise=False,
    before="The beam turns this body clockwise with the moment M_{j}. The forces on the cut BD must turn it back.",
    steps=addends("knee.closing-moments"),
    armless=("T_{h}", "V_{b}", "V_{c}"),
    after=_OPENING.after,
)

_WEDGE = _Moments(
    direction="closing",
    title="The top wedge, COD",
    body=lambda _, result: result.bodies[2],
    about=lambda cuts: (0.0, cuts.bar_y),
    clockwise=True,
    before="No member is attached to the wedge, so its moments must add up to zero. We take them about the dot, where "
    "the top bars cross the column's axis.",
    steps=addends("knee.closing-wedge"),
    armless=("T_{b}", "T_{ah}"),
    after="The top bars and the level part of the bend's force act on a line through the dot, so they add nothing.",
)


def _components(cuts: Cuts, body: FreeBody) -> dict[str, Force]:
    """A body's forces by their symbols, with each sloping force split into its two parts."""
    found = {force.symbol: force for force in drawn_forces(cuts, body)}
    for symbol, (across, up) in _PARTS.items():
        if force := found.pop(symbol, None):
            found |= {across: replace(force, symbol=across, fy=0.0), up: replace(force, symbol=up, fx=0.0)}
    return found


def _sketch(joint: Joint, result: Resistance, body: FreeBody, forces: Sequence[Force], title: str, key: str) -> Sketch:
    cuts, (xs, ys) = lay_out(joint), zip(*body.outline, strict=True)
    frame = min(xs) - 0.6 * cuts.x, min(ys) - 0.2 * cuts.y, max(xs) + 0.3 * cuts.x, 1.3 * cuts.y
    sketch = Sketch(frame, title, height=350, margin=22, key=key)
    draw_body(sketch, cuts, result, body)
    for force in forces:
        pixels = 18 + 30 * min(math.hypot(force.fx, force.fy) / _FULL_FORCE, 1)
        push = force.kind == "concrete" or result.values.get(force.symbol.replace("{", "").rstrip("}"), 0) < 0
        sketch.force(force.at, (force.fx, force.fy), pixels, force.symbol, TONES[force.symbol], push)
    return sketch


def _forces(values: Values) -> list[Panel]:
    joint, steps = varied_specimen(values), _OPENING_FORCES[: round(values["step"])]
    result = knee.mechanisms(joint, "opening")[0]
    acting = _components(lay_out(joint), result.bodies[0])
    shown = [acting[step.force] for step in steps]
    sketch = _sketch(joint, result, result.bodies[0], shown, _OPENING.title, key="horizontal forces only")
    terms = [step.term(TONES, kN(acting[step.force].fx), new=step is steps[-1]) for step in steps]
    return [
        sketch.picture(f"The beam's block, with {', '.join(step.force for step in steps)}."),
        Equation([*terms, "= 0" if steps == _OPENING_FORCES else "…"], "To the right:"),
        Note(steps[-1].words),
    ]


def _draw_arm(sketch: Sketch, cuts: Cuts, body: FreeBody, about: Point, force: Force, step: Addend) -> None:
    left, top, tone = min(u for u, _ in body.outline) - 0.55 * cuts.x, 1.25 * cuts.y, TONES[step.force]
    start, end = ((left, point[1]) if force.fx else (point[0], top) for point in (about, force.at))
    sketch.line((about, start), "muted", width=0.8, dash="dotted")
    sketch.line((force.at, end), tone, width=0.8, dash="dotted")
    sketch.dimension(start, end, "")
    sketch.label(((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), "arm", tone)


def _moments_picture(sum_: _Moments, joint: Joint, result: Resistance, number: int) -> Picture:
    cuts, body, steps = lay_out(joint), sum_.body(joint, result), sum_.steps[: number - 1]
    acting, last = _components(cuts, body), number > len(sum_.steps) + 1
    symbols = [*(step.force for step in steps), *(sum_.armless if last else ())]
    key = "● moments are taken about this point"
    sketch = _sketch(joint, result, body, [acting[symbol] for symbol in symbols], sum_.title, key)
    if body.applied_moment:
        sketch.moment((cuts.beam_end[0][0], 0), anticlockwise=body.applied_moment > 0, text="M_{j}", radius=26)
    if steps and not last:
        _draw_arm(sketch, cuts, body, sum_.about(cuts), acting[steps[-1].force], steps[-1])
    sketch.canvas.marker(sketch.at(sum_.about(cuts)), size=3)
    return sketch.picture(f"{sum_.title}, with {', '.join(symbols) or 'no force yet'}.")


def _moments(sum_: _Moments, values: Values) -> list[Panel]:
    joint, number = varied_specimen(values), round(values["step"])
    cuts, result = lay_out(joint), knee.mechanisms(joint, sum_.direction)[0]
    body, (u, v), steps = sum_.body(joint, result), sum_.about(cuts), sum_.steps[: number - 1]
    every = {
        symbol: (-1 if sum_.clockwise else 1) * (force.moment - u * force.fy + v * force.fx)
        for symbol, force in _components(cuts, body).items()
    }
    terms = [step.term(TONES, kNm(every[step.force]), new=i == number - 2) for i, step in enumerate(steps)]
    goal = abs(body.applied_moment)
    start = Term("M_{j}", number=kNm(goal), new=number == 1) if goal else "0"
    full = 1.1 * max(accumulate(every[step.force] for step in sum_.steps))
    so_far = {step.force: every[step.force] for step in steps}
    return [
        _moments_picture(sum_, joint, result, number),
        running_sum(so_far, TONES, ("M_{j}" if goal else "goal", goal), rows=len(sum_.steps), full=full, height=350),
        Equation([start, "=", *terms, *["…"] * (steps != sum_.steps)]),
        Note((sum_.before, *(step.words for step in sum_.steps), sum_.after)[number - 1]),
    ]


def _controls(steps: int, name: str, slider: str) -> tuple[Control, ...]:
    return Stepper("step", "Step", low=1, high=steps, step=1, default=1), *specimen_controls((name,), name, slider)


DERIVATIONS = (
    Explorer(
        id="knee.opening-forces",
        title="Opening I: add up the horizontal forces",
        controls=_controls(len(_OPENING_FORCES), "V04", "hoops"),
        view=_forces,
        try_this="Press Next, and find each new arrow in the sum. At the last step, add hoops.",
        notice="The top bars give back more than half of the hoops' pull, so the strut feels only the rest.",
    ),
    Explorer(
        id="knee.opening-moments",
        title="Opening I: take moments about the node",
        controls=_controls(len(_OPENING.steps) + 2, "V04", "column_steel"),
        view=partial(_moments, _OPENING),
        try_this="Before each step, guess whether the next force helps or hinders. At the last step, add column steel.",
        notice="The two sets of tension bars do nearly all the work. Both parts of the strut's force work against "
        "them, because O lies on the bars' side of the node.",
    ),
    Explorer(
        id="knee.closing-moments",
        title="Closing: take moments about the node",
        controls=_controls(len(_CLOSING.steps) + 2, "V02", "hoops"),
        view=partial(_moments, _CLOSING),
        try_this="Press Next, and follow the sum. At the last step, add hoops, and see which term grows.",
        notice="The bend and the inner corner lie on opposite sides of the node, so both help. Hoops have no arm, "
        "but their pull makes the bottom bars push harder.",
    ),
    Explorer(
        id="knee.closing-wedge",
        title="Closing I: what holds the top wedge?",
        controls=_controls(len(_WEDGE.steps) + 2, "V02", "fc"),
        view=partial(_moments, _WEDGE),
        try_this="Press Next until the sum is back at zero. Then make the concrete stronger.",
        notice="Stronger concrete needs shallower stress blocks. The strut's long arm grows, so the bend pulls harder.",
    ),
)
