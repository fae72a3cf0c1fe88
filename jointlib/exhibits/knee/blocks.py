"""A knee's free bodies as rigid blocks that turn against each other (thesis 5.1 and 5.6).

Points are complex numbers here, so that a turn is a product.
"""

import cmath
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise

from jointlib.mechanics.geometry import overlap
from jointlib.mechanics.knee.layout import Layout, lay_out
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Joint
from jointlib.views.joint_drawing import bar_lines, bar_width, extent
from jointlib.views.picture import Picture, Point
from jointlib.views.sketch import Sketch

Move = Callable[[complex], complex]
_KEY = "gap: crack · shaded: blocks pressed together · thick red: bar stretched across a crack"


def _turn(pivot: complex, angle: float) -> Move:
    return lambda point: pivot + (point - pivot) * cmath.rect(1, angle)


def _following(pivot: complex, point: complex, leader: Move) -> Move:
    """The turn about ``pivot`` that keeps ``point`` in touch with the block that ``leader`` moves."""
    return _turn(pivot, cmath.phase((leader(point) - pivot) / (point - pivot)))


def block_moves(cuts: Layout, result: Resistance, angle: float) -> dict[str, Move]:
    """Where each body's points go when the beam turns by ``angle`` (rad) and the column stands still."""
    a, b, c, d, o = (complex(*point) for point in (cuts.a, cuts.b, cuts.c, cuts.d, cuts.o))
    still = _turn(pivot=0, angle=0)
    if result.mechanism.startswith("opening"):
        beam = _turn(complex(*result.cracks[1][-1]), angle)
        return {"column": still, "beam": beam, "outer corner": _following(a, c, beam)}
    beam = _turn(b + (o - b) * min(0.5, result.values["a_2x"] / (o - b).imag), -angle)
    top, side = {
        "closing II": (beam, _following(o, d, beam)),
        "closing III": (beam, still),
    }.get(result.mechanism, (_following(d, o, beam), still))
    return {"column": still, "beam": beam, "top wedge": top, "side wedge": side}


def blocks_picture(joint: Joint, result: Resistance, angle: float, title: str) -> Picture:
    """The mechanism with the beam turned by ``angle``, as drawn, of up to 0.12 rad."""
    cuts, box = lay_out(joint), extent(joint, stub=0.45)
    room = 0.3 * max(cuts.x, cuts.y)
    sketch = Sketch(
        (box[0] - room, box[1], box[2] + room / 2, box[3] + 1.2 * room), title, height=330, margin=6, key=_KEY
    )
    longer = {point: (box[2], point[1]) for point in cuts.beam_end}
    longer |= {point: (point[0], box[1]) for point in cuts.column_end}
    outlines = {body.name: [complex(*longer.get(point, point)) for point in body.outline] for body in result.bodies}
    moves = block_moves(cuts, result, angle)

    def placed(name: str, points: Sequence[complex]) -> list[Point]:
        return [(point.real, point.imag) for point in map(moves[name], points)]

    for name, outline in outlines.items():
        sketch.polygon(placed(name, outline), "wash", opacity=1, stroke="muted")
    if angle:
        other, convex = ("beam", "column") if result.mechanism == "opening III" else ("column", "beam")
        sketch.polygon(
            overlap(placed(convex, outlines[convex]), placed(other, outlines[other])),
            "blue",
            opacity=0.6,
            stroke="blue",
        )
    for bar in bar_lines(joint, box):
        bent = bar.points[0][1] > 0 and bar.main
        width, last = bar_width(sketch, bar) if bar.main else 1.0, None
        points = [complex(*point) for point in bar.points[: 3 if bent else 2]]
        if not bar.main:  # a hoop ends at the column's bars, so the crack beside them passes it by
            points = [complex(side * 0.98 * cuts.bar_x, points[0].imag) for side in (-1, 1)]
        # A main bar beside a pivot only seems to stretch: the theory has it pushing.
        least = (0.008 + 0.15 * angle * bar.main) * cuts.y
        for name, start, end in _pieces(points, outlines):
            here, there = placed(name, (start, end))
            sketch.line((here, there), "muted", width, "solid" if bar.main else "dashed")
            if last and ((complex(*here) - complex(*last)) / (end - start) * abs(end - start)).real > least:
                sketch.line((last, here), "red", width + 2)
            last = there
    return sketch.picture(f"The knee split into rigid blocks as in {result.mechanism}, with the beam turned.")


def _pieces(
    points: Sequence[complex], outlines: Mapping[str, Sequence[complex]]
) -> Iterator[tuple[str, complex, complex]]:
    """A bar cut wherever it crosses from one body to the next: each piece's body, start and end."""
    for start, end in pairwise(points):
        crossings = {name: list(_crossings(start, end, outline)) for name, outline in outlines.items()}
        stops = sorted({0.0, 1.0, *(round(at, 4) for found in crossings.values() for at in found if 0 < at < 1)})
        for low, high in pairwise(stops):
            for name, found in crossings.items():
                if sum(at > (low + high) / 2 for at in found) % 2:
                    yield name, start + low * (end - start), start + high * (end - start)


def _crossings(start: complex, end: complex, outline: Sequence[complex]) -> Iterator[float]:
    """Where the endless line through two points crosses an outline: 0 at ``start`` and 1 at ``end``."""
    corners = [(point - start) / (end - start) for point in outline]
    for p, q in pairwise((*corners, corners[0])):
        if (p.imag > 1e-9) != (q.imag > 1e-9):
            yield p.real + (q.real - p.real) * p.imag / (p.imag - q.imag)
