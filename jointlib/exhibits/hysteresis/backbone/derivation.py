"""The backbone of a square interior joint, built in steps: a force and its term at a time, and then a point."""

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from jointlib.mechanics.practical import Backbone, backbone
from jointlib.prose import kNm, num, percent
from jointlib.specimens import specimen
from jointlib.views.chart import Axis, Chart, Guide, Line, Points
from jointlib.views.explorer import Explorer, Stepper, Values
from jointlib.views.panels import Equation, Note, Panel, Term
from jointlib.views.picture import Picture, Point, Tone
from jointlib.views.sketch import Sketch

from .state_drawing import STATES, State, stage

SPECIMEN = "B04"
"""Its panel is square, its beam bars yield first, and it needs no remedy: the sentences below rely on all three."""

_FULL_FORCE = 300e3
_SHOWN_TO = 1.6
"""The rotation at the chart's edge, %."""


class Arrow(NamedTuple):
    """A force on the beam's triangle, whose corners are O (0, 0), A (1, 1) and B (1, −1)."""

    name: str
    at: Point
    towards: Point
    force: float
    push: bool = False


class Part(NamedTuple):
    """One term of a beam's moment (N·mm), and the forces that give it."""

    formula: str
    tone: Tone
    moment: float
    arrows: tuple[Arrow, ...]


class Step(NamedTuple):
    """The terms so far, of which one is ``new``; a step with none new places the point."""

    state: State
    parts: Sequence[Part]
    new: int | None
    words: str


def _cracking(curve: Backbone) -> list[Step]:
    v = curve.values
    g, xi, cut = v["g"], v["xi_ic"], v["D_b"] / 2**0.5
    pull, push = v["f_t"] * v["b_j"] * cut / 2, xi * v["f_t"] * v["b_j"] * cut
    tension = Arrow("tension", (1 / 3, -1 / 3), (-1, -1), pull), Arrow("corner", (1, -1), (1, 1), pull, push=True)
    strut = Arrow("strut", (xi / 3, xi / 3), (1, -1), push, push=True), Arrow("bars", (g, g), (-1, 1), push)
    parts = [
        Part("f_{t}b_{j}ℓ²/3", "orange", pull * 2 / 3 * cut, tension),
        Part("ξ_{ic}g f_{t}b_{j}ℓ²", "blue", push * g * cut, strut),
    ]
    said = (
        "The cut OB, of length ℓ, has not cracked yet. Its concrete pulls, and the corner B pushes back. This couple "
        "resists the beam's moment. The 2 counts both beams, and k is the shear factor.",
        "On the cut OA the strut pushes near the centre, and the bars pull across the corner crack. They make a "
        "second couple, which completes the cracking moment.",
    )
    point = "The strut is still elastic, so its stress gives its strain, and its strain gives the rotation. That is "
    return [*_adding("cracking", parts, said), Step("cracking", parts, None, point + "the first point.")]


def _first_yield(curve: Backbone) -> list[Step]:
    v = curve.values
    g, pull, depth, block = v["g"], v["T_by"], v["D_b"], v["beta_y1"] * v["xi_iy"]
    strut = Arrow("strut", (block / 2, block / 2), (1, -1), pull * 2**0.5, push=True)
    parts = [
        Part("T_{by}g D_{b}/2", "red", pull * g * depth / 2, (Arrow("T_{by}", (g, g), (-1, 0), pull),)),
        Part("T_{c}g D_{c}/2", "green", pull * g * depth / 2, (Arrow("T_{c}", (g, g), (0, 1), pull),)),
        Part("T_{by}β_{y1}ξ_{iy}D_{b}/2", "blue", -pull * block * depth / 2, (strut,)),
        Part("T_{h}D_{b}/4", "orange", v["T_h"] * depth / 4, (Arrow("T_{h}", (0, 0), (-1, 0), v["T_h"]),)),
    ]
    said = (
        "Now the diagonal has cracked, and the concrete's pull is gone. We start a new sum of moments about O. The "
        "beam bars have just reached their yield force.",
        "The column bars cross the same crack. The strut lies along the diagonal, so they pull just as hard as the "
        "beam bars. They are stronger, and have not yielded.",
        "The strut balances both pulls. It pushes half a stress block away from O, and so it turns the triangle the "
        "wrong way. Its term is taken off.",
        "The hoops pull with less than their yield force. Half of their pull is balanced by concrete at the corner B. "
        "That corner is far from O, so the hoops add a little moment.",
    )
    point = (
        "The beam's end has turned far enough to stretch its bars to yield. The column's end has turned only part of "
        "that way. Their sum places the second point."
    )
    return [*_adding("first yield", parts, said), Step("first yield", parts, None, point)]


def _ultimate(curve: Backbone) -> list[Step]:
    v = curve.values
    g, beam, column, depth = v["g"], v["T_b"], v["T_c"], v["D_b"]
    blocks = v["beta_u1"] * v["hxi_iu"] / 2, v["beta_u1"] * v["vxi_iu"] / 2
    strut = Arrow("strut", (sum(blocks) / 2, sum(blocks) / 2), (beam, -column), (beam + column) / 2**0.5, push=True)
    corner = Arrow("corner", (0.94, -0.94), (1, 1), force=0.0, push=True)
    parts = [
        Part("T_{by}g D_{b}/2", "red", beam * g * depth / 2, (Arrow("T_{by}", (g, g), (-1, 0), beam),)),
        Part("T_{cy}g D_{c}/2", "green", column * g * depth / 2, (Arrow("T_{cy}", (g, g), (0, 1), column),)),
        Part("strut", "blue", -(blocks[0] * beam + blocks[1] * column) * depth / 2, (strut,)),
        Part("T_{hy}D_{b}/8", "orange", v["T_hy"] * depth / 8, (Arrow("T_{hy}", (0, 0), (-1, 0), v["T_hy"]),)),
        Part("corner", "purple", (v["hk_u"] - 1) * g * (beam + column) * depth / 2, (corner,)),
    ]
    swings = (
        "The beam bars can give no more, so the strut swings steeper and leans on the column bars until they yield "
        "too. The hoops yield as well. The thesis now gives them half of the lever that they had at first yield."
    )
    presses = (
        "The concrete in the closing corner pushes on a longer lever than the bars beside it. The thesis allows for "
        "it by adding a small share of the bars' moment."
    )
    point = (
        "Both sets of bars are at yield strain right through the joint, so both ends turn in full. That places the "
        "last point. Beyond it, the backbone is level."
    )
    return [
        Step("ultimate", parts[:-1], new=1, words=swings),
        Step("ultimate", parts, new=len(parts) - 1, words=presses),
        Step("ultimate", parts, None, point),
    ]


def _adding(state: State, parts: Sequence[Part], sentences: Sequence[str]) -> list[Step]:
    return [Step(state, parts[: i + 1], i, words) for i, words in enumerate(sentences)]


@cache
def derivation() -> tuple[Backbone, list[Step]]:
    """The specimen's backbone, and the steps that lead to it."""
    curve = backbone(specimen(SPECIMEN))
    return curve, [*_cracking(curve), *_first_yield(curve), *_ultimate(curve)]


def _letter(state: State) -> str:
    return "cyu"[STATES.index(state)]


def node_moment(curve: Backbone, step: Step) -> float:
    """The terms so far, for two beams and with the shears' help, N·mm."""
    return 2 * stage(curve, step.state).shear_factor * sum(part.moment for part in step.parts)


def _triangle(step: Step) -> Picture:
    title, key = f"The beam's triangle at {step.state}", "solid head pulls, hollow head pushes · jagged: crack"
    sketch = Sketch((-0.45, -1.15, 1.35, 1.3), title, height=312, margin=22, key=key)
    sketch.polygon(((0, 0), (1, 1), (1, -1)), "wash", opacity=1, stroke="ink", width=1.3)
    sketch.crack(((1, 1), (0.5, 0.5)))
    if step.state != "cracking":
        sketch.crack(((0, 0), (0.8, -0.8)))
    for name, point in (("O", (-0.07, -0.14)), ("A", (1.12, 1)), ("B", (1.12, -1))):
        sketch.canvas.text(sketch.at(point), name, "muted", bold=True)
    sketch.moment((1.05, 0), anticlockwise=False, text="beam", facing=0.0)
    for part in step.parts:
        for arrow in part.arrows:
            pixels = 24 + 40 * min(arrow.force / _FULL_FORCE, 1)
            sketch.force(arrow.at, arrow.towards, pixels, arrow.name, part.tone, arrow.push)
    names = ", ".join(arrow.name for part in step.parts for arrow in part.arrows)
    return sketch.picture(f"The triangle between the joint's centre and the beam's face, with these forces: {names}.")


def _moment_equation(curve: Backbone, step: Step) -> Equation:
    at = _letter(step.state)
    terms: list[Term | str] = [Term(f"ΣM_{{j{at}}}", number=kNm(node_moment(curve, step))), "="]
    terms += [Term("2k", number=f"2 × {num(stage(curve, step.state).shear_factor)}"), "("]
    for i, part in enumerate(step.parts):
        terms += ["−" if part.moment < 0 else "+"] if i else []
        terms.append(Term(part.formula, part.tone, num(abs(part.moment) / 1e6, 1), new=i == step.new))
    whole = math.isclose(node_moment(curve, step), stage(curve, step.state).moment)
    return Equation([*terms, ")" if whole else "+ … )"])


def _rotation_equation(curve: Backbone, state: State) -> Equation:
    v, at, found = curve.values, _letter(state), stage(curve, state)
    whole = Term(f"θ_{{j{at}}}", number=percent(found.rotation, 2), new=True)
    if state == "cracking":
        strain = Term("2f_{t}/E_{c}", "blue", percent(2 * v["f_t"] / v["E_c"], 3))
        return Equation([whole, "=", Term("2/ξ_{ic}", number=num(2 / v["xi_ic"])), "×", strain])
    beam = found.beam_rotation
    column = Term("the column's end", "green", percent(found.rotation - beam, 2))
    return Equation([whole, "=", Term("the beam's end", "red", percent(beam, 2)), "+", column])


def _chart(curve: Backbone, step: Step) -> Chart:
    placed = STATES.index(step.state) + (step.new is None)
    corners = [(100 * point.rotation, point.moment / 1e6) for point in curve.points[:placed]]
    level = [(_SHOWN_TO, corners[-1][1])] if placed == len(STATES) else []
    series: list[Line | Points | Guide] = [
        Line("", [(0.0, 0.0), *corners, *level], "red", width=3),
        Points("", corners, "red", names=STATES[:placed], show_names=True),
    ]
    if step.new is not None:
        series.append(Guide("the sum so far", y=node_moment(curve, step) / 1e6, tone="ink", dash="dashed"))
    return Chart(
        title=f"The backbone of {SPECIMEN}",
        x=Axis("Joint rotation (%)", low=0, high=_SHOWN_TO),
        y=Axis("Node moment (kN·m)", low=0, high=120),
        series=series,
        alt=f"The backbone, with {placed} of its three points placed.",
        height=312,
    )


def _view(values: Values) -> list[Panel]:
    curve, steps = derivation()
    step = steps[round(values["step"]) - 1]
    equations = [_moment_equation(curve, step)]
    if step.new is None:
        equations.append(_rotation_equation(curve, step.state))
    return [_triangle(step), _chart(curve, step), *equations, Note(step.words)]


STEPS = Explorer(
    id="backbone.steps",
    title="Build the backbone, one force at a time",
    controls=(Stepper("step", "Step", low=1, high=11, step=1, default=1),),
    view=_view,
    try_this="Press Next. Each new arrow brings a term of its own colour, with its moment in kN·m written under it.",
    notice="Each point takes two moves. Equilibrium gives its height, and the strain of the materials gives its place "
    "along the axis.",
)
