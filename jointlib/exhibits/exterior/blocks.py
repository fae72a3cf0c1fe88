"""The exterior joint's three blocks, moving against each other (thesis 4.1).

The beam is on the right with its top bars in tension.
"""

import itertools
import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from jointlib.mechanics.geometry import between, overlap
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Joint
from jointlib.views.joint_drawing import BarLine, bar_lines, bar_width, draw_yield, extent
from jointlib.views.picture import Handle, Picture, Point
from jointlib.views.sketch import Sketch

from .drawings import layout

Polygon = tuple[Point, ...]
Move = Callable[[Point], Point]

MAGNIFIED = 8
"""How many times larger the movements are drawn than they are."""


class _Run(NamedTuple):
    """The part of a bar that one block holds."""

    block: str
    points: Polygon


class _CutBar(NamedTuple):
    """A bar or a hoop, cut where it crosses the cracks."""

    line: BarLine
    runs: tuple[_Run, ...]
    head: Polygon


class Bridge(NamedTuple):
    """A bar where it crosses a crack, between the moved blocks."""

    symbol: str
    start: Point
    end: Point
    along: Point
    stretch: float
    """The bar's real lengthening, over the lengthening that would yield all of it that lies in the joint."""


def _blocks(joint: Joint, mechanism: str) -> dict[str, Polygon]:
    at, (left, bottom, right, top) = layout(joint), extent(joint)
    x, y = at.opening
    beam_stub = at.closing, (right, -y), (right, y), at.opening
    foot = (left, bottom), (x, bottom), at.closing
    if mechanism == "IV":
        return {
            "lower": (*foot, at.anchorage, at.wedge, (x, top), (left, top)),
            "beam": (*beam_stub, at.wedge, at.anchorage),
        }
    head = (x, top), (left, top), at.leaves, at.anchorage
    blocks: dict[str, Polygon] = {"lower": (*foot, at.anchorage, at.leaves)}
    if mechanism == "II":
        return blocks | {"beam": (*beam_stub, *head)}
    cut = (at.meet,) if mechanism == "I" else (at.crossing, at.anchorage)
    return blocks | {"beam": (*beam_stub, *cut), "upper": (*reversed(cut), at.opening, *head)}


def _turn(pivot: Point, angle: float, lands: Point | None = None) -> Move:
    """A rotation about ``pivot``, which itself goes to ``lands``."""
    cos, sin, (u, v) = math.cos(angle), math.sin(angle), lands or pivot
    return lambda p: (
        u + (p[0] - pivot[0]) * cos - (p[1] - pivot[1]) * sin,
        v + (p[0] - pivot[0]) * sin + (p[1] - pivot[1]) * cos,
    )


def block_moves(joint: Joint, mechanism: str, angle: float) -> dict[str, Move]:
    """Where each block's points go. The lower column is held still, and the beam turns clockwise on the closing corner.

    In I and III the upper column rides on the beam's block, and turns back just enough to leave the outer bars their
    length; ``angle`` (rad) is then the sum of the two rotations. The pivots' places are chosen for the drawing.
    """
    at = layout(joint)
    pivot = between(at.closing, at.meet, share=0.25)
    if mechanism in ("II", "IV"):
        return {"lower": lambda point: point, "beam": _turn(pivot, -angle)}
    ends = (at.meet, at.opening) if mechanism == "I" else (at.anchorage, at.crossing)
    hinge, outer_bars = between(*ends, share=0.2), -at.crossing[0]
    upper_share = (pivot[0] - hinge[0]) / (pivot[0] - outer_bars)
    beam = _turn(pivot, -angle * (1 - upper_share))
    return {"lower": lambda point: point, "beam": beam, "upper": _turn(hinge, angle * upper_share, beam(hinge))}


def _edges(polygon: Polygon) -> Iterator[tuple[Point, Point]]:
    return itertools.pairwise((*polygon, polygon[0]))


def _contains(polygon: Polygon, point: Point) -> bool:
    x, y = point
    return bool(
        sum(
            x < a[0] + (y - a[1]) * (b[0] - a[0]) / (b[1] - a[1])
            for a, b in _edges(polygon)
            if (a[1] > y) != (b[1] > y)
        )
        % 2
    )


def _pieces(line: Sequence[Point], blocks: dict[str, Polygon]) -> Iterator[tuple[str, Point, Point]]:
    """A line cut at the blocks' edges, each piece with the block that holds it."""
    for a, b in itertools.pairwise(line):
        shares = {0.0, 1.0}
        for p, q in itertools.chain.from_iterable(map(_edges, blocks.values())):
            ex, ey = q[0] - p[0], q[1] - p[1]
            if across := (b[0] - a[0]) * ey - (b[1] - a[1]) * ex:
                shares.add(round(((p[0] - a[0]) * ey - (p[1] - a[1]) * ex) / across, 6))
        for start, end in itertools.pairwise(sorted(share for share in shares if 0 <= share <= 1)):
            u, v = between(a, b, (start + end) / 2)
            # Nudged down, so that a bar lying in a crack stays with the block below it.
            if block := next((name for name, shape in blocks.items() if _contains(shape, (u, v - 1e-6))), None):
                yield block, between(a, b, start), between(a, b, end)


@lru_cache(maxsize=8)
def _cut_bars(joint: Joint, mechanism: str) -> list[_CutBar]:
    blocks, lines = _blocks(joint, mechanism), bar_lines(joint, extent(joint))
    if mechanism == "IV":
        side, level = joint.column_depth / 2 - 0.7 * joint.column_cover, 0.58 * joint.beam_depth
        lines.append(BarLine(((-side, level), (side, level)), joint.bars("column_ties").area, main=False))
    cut = []
    for line in lines:
        head = line.points[2:] if len(line.points) == 4 else ()
        runs = []
        for block, group in itertools.groupby(
            _pieces(line.points[:2] if head else line.points, blocks), lambda p: p[0]
        ):
            pieces = list(group)
            runs.append(_Run(block, (pieces[0][1], *(piece[2] for piece in pieces))))
        cut.append(_CutBar(line, tuple(runs), head))
    return cut


def _symbol(joint: Joint, bar: BarLine, at: Point) -> str:
    """The force in a bar where it crosses a crack at this point."""
    (x, y), upright = at, bar.points[0][0] == bar.points[1][0]
    if not bar.main:
        return "T_{w}" if y > joint.beam_depth / 2 else "T_{h}"
    if upright and x < joint.g_c * joint.column_depth / 4:
        return "T_{e}" if x < -joint.g_c * joint.column_depth / 4 else "T_{m}"
    return f"T_{{{'c' if upright else 'b'}{'' if y > 0 else '2'}}}"


def bridges(joint: Joint, mechanism: str, angle: float) -> Iterator[Bridge]:
    """Every crossing of a crack by a bar or a hoop, at a rotation of ``angle`` as drawn."""
    drawn, real = block_moves(joint, mechanism, angle), block_moves(joint, mechanism, angle / MAGNIFIED)
    for bar in _cut_bars(joint, mechanism):
        for before, after in itertools.pairwise(bar.runs):
            (u, v), (x, y) = after.points[:2]
            size = math.hypot(x - u, y - v)
            along = (x - u) / size, (y - v) / size
            start, end = real[before.block]((u, v)), real[after.block]((u, v))
            opening = (end[0] - start[0]) * along[0] + (end[1] - start[1]) * along[1]
            if not bar.line.main:
                stress_length = (joint.hoop_fy or joint.column_fy) * joint.g_c * joint.column_depth
            elif along[0]:
                stress_length = joint.beam_fy * (joint.beam_anchorage_length or joint.column_depth)
            else:
                stress_length = joint.column_fy * joint.g_b * joint.beam_depth
            yield Bridge(
                symbol=_symbol(joint, bar.line, (u, v)),
                start=drawn[before.block]((u, v)),
                end=drawn[after.block]((u, v)),
                along=along,
                stretch=opening * joint.steel_modulus / stress_length,
            )


def at_yield(resistance: Resistance) -> frozenset[str]:
    """The symbols of the forces that a mechanism takes at yield."""
    return frozenset(("T_{h}", "T_{m}", "T_{w}", *(symbol for symbol, _ in resistance.yielded)))


def _gaps(joint: Joint, mechanism: str, moves: Mapping[str, Move]) -> Iterator[list[Point]]:
    """The space between each two neighbouring blocks, and where three meet."""
    at = layout(joint)
    fork = at.meet if mechanism == "I" else at.anchorage
    cracks: dict[tuple[str, str], Polygon]
    if "upper" in moves:
        second = (at.opening,) if mechanism == "I" else (at.crossing, at.opening)
        cracks = {
            ("lower", "beam"): (at.closing, fork),
            ("lower", "upper"): (fork, at.anchorage, at.leaves),
            ("beam", "upper"): (fork, *second),
        }
        yield [move(fork) for move in moves.values()]
    else:
        cracks = {("lower", "beam"): (at.closing, fork, at.wedge if mechanism == "IV" else at.leaves)}
    for (one, other), crack in cracks.items():
        yield [*map(moves[one], crack), *map(moves[other], reversed(crack))]


def _pressed(joint: Joint, mechanism: str, moves: Mapping[str, Move]) -> Iterator[Polygon]:
    """Where two blocks overlap."""
    at = layout(joint)
    tip = [moves["beam"](point) for point in (at.closing, at.meet, at.opening)]
    yield overlap(tip, (at.closing, at.anchorage, (at.anchorage[0], at.closing[1])))
    if "upper" in moves:
        cut = (at.opening, at.meet) if mechanism == "I" else (at.crossing, at.anchorage)
        above = [moves["upper"](point) for point in (*cut, (at.anchorage[0], extent(joint)[3]))]
        yield overlap(above, [moves["beam"](point) for point in (*cut, at.closing)])


def blocks_picture(
    joint: Joint,
    mechanism: str,
    angle: float,
    title: str = "",
    yielding: Collection[str] = (),
    height: float = 330,
    handle: Handle | None = None,
) -> Picture:
    """The blocks of a mechanism after a rotation of ``angle`` (as drawn; up to 0.16 rad).

    A bar whose force is among ``yielding`` gets a yield mark once its crack has opened far enough. The
    ``handle`` rides with the end of the top bars.
    """
    (left, bottom, right, top), moves = extent(joint), block_moves(joint, mechanism, angle)
    room = 0.1 * max(joint.column_depth, joint.beam_depth)
    key = "grey: crack · dark blue: squeezed · red: stretched" + " · ◆ yields" * bool(yielding)
    sketch = Sketch((left - room, bottom, right + 1.6 * room, top + 1.6 * room), title, height, margin=4, key=key)
    for gap in _gaps(joint, mechanism, moves):
        sketch.polygon(gap, "ink", opacity=0.55)
    for name, shape in _blocks(joint, mechanism).items():
        outline = list(map(moves[name], shape))
        sketch.polygon(outline, "paper")
        sketch.polygon(outline, "blue" if name == "beam" else "green", opacity=0.13, stroke="muted")
    for zone in _pressed(joint, mechanism, moves):
        sketch.polygon(zone, "blue", opacity=0.85, stroke="blue")
    for bar in _cut_bars(joint, mechanism):
        width = bar_width(sketch, bar.line) if bar.line.main else 1.0
        for run in bar.runs:
            sketch.line(list(map(moves[run.block], run.points)), "muted", width, "solid" if bar.line.main else "dashed")
        sketch.line(list(map(moves[bar.runs[-1].block], bar.head)), "muted", width)
    for bridge in bridges(joint, mechanism, angle):
        stretched = bridge.stretch > 0.15
        sketch.line((bridge.start, bridge.end), "red" if stretched else "muted", width=3.5 if stretched else 2)
        if bridge.symbol in yielding and bridge.stretch >= 1:
            along = None if bridge.symbol in ("T_{h}", "T_{w}") else bridge.along
            draw_yield(sketch, between(bridge.start, bridge.end, share=0.5), along)
    if handle:
        (x, y), (u, v) = handle.at, moves.get("upper", moves["beam"])(handle.at)
        track = tuple((value, (point[0] + u - x, point[1] + v - y)) for value, point in handle.track)
        sketch.handle(replace(handle, track=track))
    return sketch.picture(
        f"Mechanism {mechanism}, much magnified: the joint split into {len(moves)} blocks that turn against each "
        "other, with the bars stretched across the gaps."
    )


def freedoms_picture(joint: Joint) -> Picture:
    """The three blocks drawn apart, two of them each with its two translations and its rotation."""
    (left, bottom, right, top), x, y = extent(joint), joint.column_depth / 2, joint.beam_depth / 2
    sketch = Sketch(
        (left, bottom, right + 0.4 * x, top + 0.45 * y), "Two blocks move against the third", height=350, margin=14
    )
    shifts = {"lower": (0.0, 0.0), "beam": (0.4 * x, 0.0), "upper": (0.08 * x, 0.3 * y)}
    for name, shape in _blocks(joint, "I").items():
        dx, dy = shifts[name]
        sketch.polygon(
            [(u + dx, v + dy) for u, v in shape], "faint" if name == "lower" else "wash", opacity=1, stroke="muted"
        )
    for name, at in (
        ("upper column", (0.08 * x, top + 0.42 * y)),
        ("beam", (1.6 * x, -0.72 * y)),
        ("lower column,", (-0.2 * x, -y)),
        ("held still", (-0.2 * x, -1.2 * y)),
    ):
        sketch.canvas.text(sketch.at(at), name)
    for foot in ((1.55 * x, -0.15 * y), (0.1 * x, 1.25 * y)):
        sketch.force(foot, (1, 0), pixels=34, text="u", tone="blue")
        sketch.force(foot, (0, 1), pixels=34, text="v", tone="blue")
        sketch.moment(foot, anticlockwise=True, text="θ", facing=1.25 * math.pi, radius=18, tone="red")
    return sketch.picture(
        "The joint cut into three blocks. The lower column, which owns the outer face, is held still; the beam and the "
        "upper column can each move sideways, move up and rotate, which makes six degrees of freedom."
    )
