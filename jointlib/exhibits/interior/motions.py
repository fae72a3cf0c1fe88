"""How the four blocks move, and how the strut's width decides whether it crushes before the bars yield."""

from functools import lru_cache

from jointlib.mechanics import interior
from jointlib.model.section import ULTIMATE_STRAIN
from jointlib.prose import num, percent
from jointlib.specimens import specimen
from jointlib.views.chart import Axis, Chart, Guide, Line, Points, steps
from jointlib.views.explorer import Explorer, Play, Slider, Toggle, Values
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import Handle, Picture

from .blocks import blocks_picture
from .symbols import pivots_sketch

_MAGNIFIED = 8
_XI_1 = Slider("xi_1", "Compressed share at the centre, ξ₁", low=0.1, high=0.7, step=0.01, default=0.35)
_XI_2 = Slider("xi_2", "Compressed share at the corners, ξ₂", low=0.05, high=0.45, step=0.01, default=0.2)
_STRUT = Slider("xi_1", "The strut's share of the diagonal, ξ₁", low=0.2, high=0.7, step=0.01, default=0.35)


def _deformation(values: Values) -> list[Panel]:
    joint = specimen("B02")
    theta, xi_1, xi_2 = values["rotation"] / 100, values["xi_1"], values["xi_2"]
    drawn = _MAGNIFIED * theta / 2
    title = f"B02, movements magnified {_MAGNIFIED} times"
    stretch = theta * (1 - xi_1 - xi_2) * joint.beam_depth / 2
    return [
        blocks_picture(joint, drawn, drawn, xi_1, xi_2, title, mirrored=values["reverse"]),
        _pivots(xi_1, xi_2, mirrored=values["reverse"]),
        Note(f"Every bar across the panel gets {num(abs(stretch), 2, 'mm')} {'shorter' if stretch < 0 else 'longer'}."),
    ]


@lru_cache(maxsize=4)
def _pivots(xi_1: float, xi_2: float, mirrored: bool) -> Picture:
    joint = specimen("B02")
    x, y = joint.column_depth / 2, joint.beam_depth / 2 * (-1 if mirrored else 1)
    sketch = pivots_sketch(joint, xi_1, xi_2, "The panel at rest, and its pivots", mirrored)
    outwards = tuple((share, (share * x, share * y)) for share in (_XI_1.low, _XI_1.high))
    inwards = tuple((share, ((1 - share) * x, (share - 1) * y)) for share in (_XI_2.low, _XI_2.high))
    sketch.handle(Handle("xi_1", "Move the strut's edge", xi_1, outwards))
    sketch.handle(Handle("xi_2", "Move the compressed corner's edge", xi_2, inwards))
    return sketch.picture("The panel's diagonals, with the pivots that part their open and their pressed stretches.")


def _strut(values: Values) -> list[Panel]:
    joint = specimen("B03").replace(beam_fy=values["fy"], column_fy=values["fy"])
    v, xi_1 = interior.ultimate(joint).values, values["xi_1"]
    xi_2, half = v["xi_2x"] + v["xi_2y"], joint.beam_depth / 2

    def rotation(share: float) -> float:
        return 2 * ULTIMATE_STRAIN / share  # (3-19), for a square panel

    def stretch(share: float) -> float:
        return (1 - share - xi_2) * rotation(share) * half

    # (3-22) and (3-23) with the tension bars at yield, and the mean of the two.
    alpha = (v["T_b2"] / v["T_by"] + v["T_c2"] / v["T_cy"]) / 2
    needed = (1 + alpha) / 2 * joint.beam_fy / joint.steel_modulus * joint.g_b * joint.column_depth
    sketch = pivots_sketch(joint, xi_1, xi_2, "The panel of B03")
    edge = tuple((share, (share * half, share * half)) for share in (_STRUT.low, _STRUT.high))
    sketch.handle(Handle("xi_1", "Move the strut's edge", xi_1, edge))
    chart = Chart(
        title="When the strut crushes",
        x=Axis("The strut's share of the diagonal, ξ_{1}", low=_STRUT.low, high=_STRUT.high),
        y=Axis("Stretch of the bars (mm)", low=0, high=2.5),
        series=[
            Guide("balanced", x=v["xi_1"], tone="purple", dash="dash-dot"),
            Guide("needed to yield", y=needed, dash="dashed"),
            Line("stretch reached", [(s, stretch(s)) for s in steps(_STRUT.low, _STRUT.high, count=26)], "red"),
            Points("this strut", [(xi_1, stretch(xi_1))], "red", hollow=True, size=5),
        ],
        alt="The wider the strut, the less the bars have stretched by the time that it crushes.",
        height=312,
    )
    outcome = "the bars yield first" if stretch(xi_1) >= needed else "the strut crushes first"
    return [
        sketch.picture(f"The strut covers {percent(xi_1)} of the diagonal that crosses it."),
        chart,
        Note(
            f"This strut crushes at a rotation of {percent(rotation(xi_1), 2)}. The bars have then stretched "
            f"{num(stretch(xi_1), 2, 'mm')}, and they need {num(needed, 2, 'mm')} to yield. So {outcome}."
        ),
    ]


MOTIONS = (
    Explorer(
        id="interior.deformation",
        title="Four blocks, turning against each other",
        controls=(
            Slider("rotation", "Joint rotation θ", low=0, high=4, step=0.02, default=3, unit="%"),
            _XI_1,
            _XI_2,
            Toggle("reverse", "Sway the other way"),
        ),
        view=_deformation,
        try_this="Press Play, and watch the gaps open. While it plays, drag the strut's edge outwards by its knob.",
        notice="The panel does not lean over like a sheared square: it swells. Beam bars and column bars cross the "
        "same corner crack, so they stretch together. A wider compressed zone leaves them less stretch.",
        presets={
            "light steel: a narrow strut": {"xi_1": 0.2, "xi_2": 0.15},
            "heavy steel: a wide strut": {"xi_1": 0.55, "xi_2": 0.25},
        },
        play=Play("rotation", seconds=2.5, swing=True),
        folded=("xi_1", "xi_2", "reverse"),
    ),
    Explorer(
        id="interior.strut",
        title="How wide can the strut be?",
        controls=(
            _STRUT,
            Slider("fy", "Yield strength of the bars", low=295, high=785, step=5, default=425, unit="MPa"),
        ),
        view=_strut,
        try_this="Drag the strut's edge outwards until it crushes before the bars yield. Then try stronger steel.",
        notice="A wide strut loses twice. It crushes at a smaller rotation, and its pivot lies nearer to the bars, so "
        "each unit of rotation stretches them less.",
    ),
)
