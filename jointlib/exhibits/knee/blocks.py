"""A knee's free bodies as rigid blocks that turn against each other (thesis 5.1 and 5.6).

Points are complex numbers here, so that a turn is a product.
"""

import cmath
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise, permutations
from typing import NamedTuple

from jointlib.mechanics.geometry import overlap
from jointlib.mechanics.knee.layout import Cuts, lay_out
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Joint
from jointlib.views.joint_drawing import BarLine, bar_lines, bar_width, extent
from jointlib.views.picture import Box, Handle, Picture, Point, Tone
from jointlib.views.sketch import Sketch

Move = Callable[[complex], complex]
MOST_TURN = 0.2
"""The largest turn of the beam that the drawing has room for, rad."""
_OPENING = ("opening I", "opening II", "opening III", "opening, balanced failure")
_KEY = "grey gap: crack · solid blue: blocks pressed together · thick red: bar stretched across a crack · ○ pivot"
_TINTS: dict[str, Tone] = {"beam": "blue", "column": "green"}


def _turn(pivot: complex, angle: float) -> Move:
    return lambda point: pivot + (point - pivot) * cmath.rect(1, angle)


def _following(pivot: complex, point: complex, leader: Move) -> Move:
    """The turn about ``pivot`` that keeps ``point`` in touch with the block that ``leader`` moves."""
    return _turn(pivot, cmath.phase((leader(point) - pivot) / (point - pivot)))


def _beam_pivot(cuts: Cuts, result: Resistance) -> complex:
    """Where the beam's block rocks on the column's: at the edge of the concrete that is pressed between them."""
    if result.mechanism in _OPENING:
        return complex(*result.cracks[1][-1])
    b, o = complex(*cuts.b), complex(*cuts.o)
    return b + (o - b) * min(0.5, result.values["a_2x"] / (o - b).imag)


def block_moves(cuts: Cuts, result: Resistance, angle: float) -> dict[str, Move]:
    """Where each body's points go when the beam turns by ``angle`` (rad) and the column stands still."""
    a, c, d, o = (complex(*point) for point in (cuts.a, cuts.c, cuts.d, cuts.o))
    still = _turn(pivot=0, angle=0)
    if result.mechanism in _OPENING:
        beam = _turn(_beam_pivot(cuts, result), angle)
        return {"column": still, "beam": beam, "outer corner": _following(a, c, beam)}
    beam = _turn(_beam_pivot(cuts, result), -angle)
    top, side = {
        "closing II": (beam, _following(o, d, beam)),
        "closing III": (beam, still),
    }.get(result.mechanism, (_following(d, o, beam), still))
    return {"column": still, "beam": beam, "top wedge": top, "side wedge": side}


def _box(joint: Joint) -> Box:
    left, bottom, _, top = extent(joint, stub=0.4)
    return left, bottom, extent(joint, stub=0.7)[2], top


def beam_tip(joint: Joint, result: Resistance, angle: float) -> Point:
    """Where the middle of the beam's drawn end lies when the beam has turned by ``angle``."""
    tip = block_moves(lay_out(joint), result, angle)["beam"](_box(joint)[2])
    return tip.real, tip.imag


class _Blocks(NamedTuple):
    """What stays the same from frame to frame."""

    outlines: dict[str, list[complex]]
    seams: list[tuple[str, str, complex, complex]]  # two bodies, and the ends of an edge that they share
    meeting: tuple[complex, list[str]]  # the point where most bodies meet, and those bodies
    bars: list[tuple[BarLine, list[tuple[str, complex, complex]]]]


@lru_cache(maxsize=8)
def _blocks(joint: Joint, bodies: tuple[tuple[str, tuple[Point, ...]], ...]) -> _Blocks:
    cuts, box = lay_out(joint), _box(joint)
    longer = {point: (box[2], point[1]) for point in cuts.beam_end}
    longer |= {point: (point[0], box[1]) for point in cuts.column_end}
    outlines = {name: [complex(*longer.get(point, point)) for point in outline] for name, outline in bodies}

    def touches(name: str, point: complex) -> bool:
        return any(abs(point - p) + abs(point - q) < abs(p - q) + 1e-6 for p, q in _edges(outlines[name]))

    seams = [
        (one, other, p, q)
        for one, other in permutations(outlines, 2)
        for p, q in _edges(outlines[one])
        if touches(other, p) and touches(other, q)
    ]
    corners = ((point, [name for name in outlines if touches(name, point)]) for point in outlines["beam"])
    bars = []
    for bar in sorted(bar_lines(joint, box), key=lambda bar: bar.bent):
        points = [complex(*point) for point in (bar.points if bar.bent else bar.points[:2])]
        if not bar.main:  # a hoop ends at the column's bars, so the crack beside them passes it by
            points = [complex(side * 0.98 * cuts.bar_x, points[0].imag) for side in (-1, 1)]
        bars.append((bar, list(_pieces(points, outlines))))
    return _Blocks(outlines, seams, max(corners, key=lambda corner: len(corner[1])), bars)


def blocks_picture(joint: Joint, result: Resistance, angle: float, title: str, handle: Handle | None = None) -> Picture:
    """The mechanism with the beam turned by ``angle``, as drawn, of up to ``MOST_TURN``."""
    cuts, box = lay_out(joint), _box(joint)
    room = 0.3 * max(cuts.x, cuts.y)
    frame = box[0] - room, box[1], box[2] + room, box[3] + 1.7 * room
    sketch = Sketch(frame, title, height=330, margin=4, key=_KEY)
    blocks = _blocks(joint, tuple((body.name, body.outline) for body in result.bodies))
    moves = block_moves(cuts, result, angle)

    def placed(name: str, *points: complex) -> list[Point]:
        return [(point.real, point.imag) for point in map(moves[name], points)]

    for one, other, p, q in blocks.seams:
        sketch.polygon([*placed(one, p, q), *placed(other, q, p)], "muted", stroke="muted")
    centre, names = blocks.meeting
    around = [name for name in ("beam", "top wedge", "side wedge", "outer corner", "column") if name in names]
    sketch.polygon([placed(name, centre)[0] for name in around], "muted", stroke="muted")
    outlines = {name: placed(name, *outline) for name, outline in blocks.outlines.items()}
    for name, outline in outlines.items():
        sketch.polygon(outline, "paper")
        sketch.polygon(outline, _TINTS.get(name, "muted"), opacity=0.13, stroke="muted")
    if angle:
        other, convex = ("beam", "column") if result.mechanism == "opening III" else ("column", "beam")
        sketch.polygon(overlap(outlines[convex], outlines[other]), "blue", opacity=0.85)
    for bar, pieces in blocks.bars:
        width, last = bar_width(sketch, bar) if bar.main else 1.0, None
        # A main bar beside a pivot only seems to stretch: the theory has it pushing.
        least = (0.008 + 0.15 * angle * bar.main) * cuts.y
        if bar.bent and result.mechanism in _OPENING:
            least = math.inf
        tone: Tone = "ink" if bar.bent else "muted"
        for name, start, end in pieces:
            here, there = placed(name, start, end)
            sketch.line((here, there), tone, width, "solid" if bar.main else "dashed", keep_clear=0)
            if last and ((complex(*here) - complex(*last)) / (end - start) * abs(end - start)).real > least:
                sketch.line((last, here), "red", width + 2, keep_clear=0)
            last = there
        if not bar.bent:
            anchorage = (complex(*point) for point in bar.points[2:])
            sketch.line(placed(pieces[-1][0], *anchorage), tone, width, keep_clear=0)
    sketch.canvas.marker(sketch.at(placed("beam", _beam_pivot(cuts, result))[0]), hollow=True, size=3)
    if handle:
        sketch.handle(handle)
    return sketch.picture(f"The knee split into rigid blocks as in {result.mechanism}, with the beam turned.")


def _edges(outline: Sequence[complex]) -> Iterator[tuple[complex, complex]]:
    return pairwise((*outline, outline[0]))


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
    for p, q in _edges([(point - start) / (end - start) for point in outline]):
        if (p.imag > 1e-9) != (q.imag > 1e-9):
            yield p.real + (q.real - p.real) * p.imag / (p.imag - q.imag)
