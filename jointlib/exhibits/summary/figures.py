"""The one figure of chapter 7."""

import math

from jointlib.views.canvas import Canvas
from jointlib.views.picture import WIDTH, Picture, Point, Tone

_HEIGHT, _CENTRE = 290, (WIDTH / 2, 152.0)
_FACE, _TIP = 44, 122  # px from the centre to the panel's face, and to the end of a member
_ARMS: dict[Point, Tone] = {(1, 0): "blue", (-1, 0): "blue", (0, 1): "green", (0, -1): "green"}


def _along(arm: Point, distance: float, aside: float = 0.0) -> Point:
    return _CENTRE[0] + arm[0] * distance - arm[1] * aside, _CENTRE[1] + arm[1] * distance + arm[0] * aside


def _spiral(canvas: Canvas, at: Point, radius: float, tone: Tone) -> None:
    """A rotational spring of two turns and a quarter."""
    shares = [i / 60 for i in range(61)]
    polar = [(radius * (0.15 + 0.85 * share), 2 * math.pi * 2.25 * share) for share in shares]
    canvas.line([(at[0] + r * math.cos(angle), at[1] - r * math.sin(angle)) for r, angle in polar], tone, width=1.8)


def _frame(title: str, hinge: float) -> Canvas:
    """The panel, and four members that each end in a hinge of their own, ``hinge`` px from the centre."""
    canvas = Canvas(_HEIGHT)
    canvas.title(title)
    corners = [_along(arm, _FACE, _FACE) for arm in ((1, 0), (0, 1), (-1, 0), (0, -1))]
    canvas.polygon(corners, "wash", opacity=1, stroke="faint")
    for arm, tone in _ARMS.items():
        canvas.line(
            (_along(arm, hinge + 9), _along(arm, _TIP)), tone, width=2.5, dash="dashed" if arm[0] else "dash-dot"
        )
        canvas.marker(_along(arm, hinge), "circle", tone, size=9, hollow=True)
        _spiral(canvas, _along(arm, hinge), radius=7, tone=tone)
    canvas.text(_along((1, 0), _TIP + 6), "beam", "blue", anchor="start")
    canvas.text(_along((0, -1), _TIP - 8, aside=8), "column", "green", anchor="start")
    canvas.text(_along((-1, 0), hinge + 46, aside=-22), "member's hinge", "blue")
    return canvas


def _one_spring() -> Picture:
    canvas = _frame("One spring, between beams and columns", _FACE + 9)
    for arm, tone in _ARMS.items():
        canvas.line((_CENTRE, _along(arm, _FACE)), tone, width=5)
    canvas.marker(_CENTRE, "circle", "red", size=23, hollow=True)
    _spiral(canvas, _CENTRE, radius=23, tone="red")
    canvas.marker(_CENTRE, "circle", "ink", size=3.5)
    canvas.line((_along((1, 0), distance=17, aside=17), _along((1, 0), distance=56, aside=56)), "muted")
    canvas.text(_along((1, 0), distance=52, aside=66), "pin and spring: θ_{j}", "red", anchor="start", bold=True)
    return canvas.picture("The beams and the columns cross at a pin, and one rotational spring joins the two.")


def _four_springs() -> Picture:
    canvas = _frame("A spring at each member's end", _FACE + 34)
    for arm in _ARMS:
        canvas.line((_CENTRE, _along(arm, _FACE)), "ink", width=5)
        canvas.line((_along(arm, _FACE + 20), _along(arm, _FACE + 25)), "ink", width=2.5)
        canvas.marker(_along(arm, _FACE + 10), "circle", "red", size=10, hollow=True)
        _spiral(canvas, _along(arm, _FACE + 10), radius=8, tone="red")
    canvas.text(_along((1, 0), distance=22, aside=-14), "rigid")
    canvas.text(_along((1, 0), _FACE + 8, aside=24), "part of θ_{j}", "red", anchor="start", bold=True)
    canvas.text(_along((0, 1), _FACE + 12, aside=-16), "the rest of θ_{j}", "red", anchor="start", bold=True)
    return canvas.picture("The joint is a rigid cross. Each arm has a joint spring, in series with the member's hinge.")


PANELS = {
    "7-1": lambda: [_one_spring(), _four_springs()],
}
