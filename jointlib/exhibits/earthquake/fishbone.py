"""The model as a drawing: a frame cut into fishbones, and the springs at one node."""

import math

from jointlib.views.canvas import Canvas
from jointlib.views.picture import Picture, Point, Tone


def cut_picture() -> Picture:
    """Three column lines, drawn apart, each with its half-beams on rollers."""
    canvas = Canvas(260)
    canvas.title("The frame, cut at the middle of each beam")
    ground, levels = 222, (172, 122, 72)
    canvas.line(((26, ground), (334, ground)), width=2)
    for x, sides in ((50, (1,)), (180, (-1, 1)), (310, (-1,))):
        canvas.line(((x, ground), (x, levels[-1])), "green", width=3)
        for y in levels:
            for side in sides:
                canvas.line(((x, y), (x + 52 * side, y)), "blue", width=3)
                _roller(canvas, (x + 52 * side, y))
            canvas.marker((x, y), "square", "red", size=5)
    for y in levels:
        canvas.arrow((12, y), (42, y))
    canvas.text((180, 44), "The three nodes of a floor sway together.", "muted")
    canvas.text((180, 242), "Each beam's cut end rests on a roller.", "muted")
    return canvas.picture("Three columns, each with half-beams that end on rollers, like three fishbones.")


def node_picture() -> Picture:
    """One node, drawn open, with its springs."""
    canvas = Canvas(260)
    canvas.title("The springs at one node")
    x, y = 180, 140
    for sign in (-1, 1):
        canvas.line(((x, y + 44 * sign), (x, y + 106 * sign)), "green", width=5)
        canvas.line(((x + 44 * sign, y), (x + 160 * sign, y)), "blue", width=5)
        _roller(canvas, (x + 160 * sign, y + 2))
        canvas.marker((x, y + 40 * sign), "diamond", "green", size=6)
        canvas.marker((x + 40 * sign, y), "circle", "blue", size=6)
    canvas.line(((x, y - 34), (x, y + 34)), "muted", width=3)
    canvas.line(((x - 34, y), (x + 34, y)), "muted", width=3)
    coil = [(5 + 0.3 * i, math.pi * i / 12) for i in range(61)]
    canvas.line([(x + r * math.cos(turn), y + r * math.sin(turn)) for r, turn in coil], "red", width=2)
    labels: list[tuple[Point, str, Tone]] = [
        ((x + 14, y - 84), "elastic column", "green"),
        ((x + 14, y - 42), "column's hinge", "green"),
        ((x + 44, y - 16), "beam's hinge", "blue"),
        ((x - 150, y - 16), "elastic beam", "blue"),
        ((x + 28, y + 32), "the joint's spring", "red"),
        ((x - 150, y + 52), "two rigid arms", "muted"),
    ]
    for at, text, tone in labels:
        canvas.text(at, text, tone, anchor="start")
    canvas.line(((x - 68, y + 48), (x - 28, y + 4)), "muted")
    canvas.line(((x - 68, y + 48), (x - 4, y + 28)), "muted")
    return canvas.picture("Two rigid arms cross at the node. A spring joins them, and each member ends in a hinge.")


def _roller(canvas: Canvas, under: Point) -> None:
    x, y = under
    canvas.marker((x, y + 6), "circle", "ink", size=3.5, hollow=True)
    canvas.line(((x - 7, y + 10.5), (x + 7, y + 10.5)))
