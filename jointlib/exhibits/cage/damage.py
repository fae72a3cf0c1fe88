"""A joint that has broken, as a solid: its four blocks, and a drawing of what appendix A1 says of the tests."""

import math
from dataclasses import replace
from itertools import pairwise, product

from jointlib.exhibits.interior.blocks import block_moves, block_outlines
from jointlib.mechanics.geometry import band
from jointlib.prose import percent
from jointlib.specimens import specimen, specimen_test
from jointlib.views.picture import Point, Tone
from jointlib.views.solid import Face, Rod, Solid

from .layout import Cage
from .solids import cage_of, cage_solid

_SPECIMEN = "B01"
_EVENTS = ("corner_crack", "diagonal_crack", "beam_yield", "peak")
_SPALLING, _CRUSHED = 0.04, 0.07
"""Drifts, rad, from the account of series I. Series B's stops at 3 %."""
_WIDTHS = (0.9, 1.1, 2.0, 4.0, 5.0, 6.0)
"""Of the cracks as drawn at each stage, mm. None was measured."""


def blocks_solid(cage: Cage, rotation: float, opacity: float) -> Solid:
    """An interior joint whose beams and columns have turned against each other by ``rotation``, rad."""
    joint, x, y = cage.joint, cage.x, cage.y
    moves = block_moves(joint, rotation / 2, rotation / 2, xi_1=0.0, xi_2=0.0)
    faces: list[Face] = []
    for name, outline in block_outlines(
        joint, (-x - cage.stub, -y - cage.stub / 2, x + cage.stub, y + cage.stub / 2)
    ).items():
        tone: Tone = "blue" if name in ("left", "right") else "green"
        stub = joint.beam_width if tone == "blue" else joint.column_width
        for polygon, width in (((*outline[:2], outline[-1]), joint.column_width), (outline[1:], stub)):
            front, back = ([(*moves[name](point), side * width / 2) for point in polygon] for side in (1, -1))
            walls = [(a, c, d, b) for (a, c), (b, d) in pairwise(zip(front * 2, back * 2, strict=True))][: len(front)]
            faces += [Face(f, tuple(pairwise((*f, f[0]))), tone) for f in (tuple(front), tuple(back[::-1]), *walls)]
    bars: list[Rod] = []
    for bar in (bar for bar in cage.bars if bar.field.startswith(("beam", "column_bars"))):
        (start, end), z = sorted(point[:2] for point in bar.points), bar.points[0][2]
        level, share = start[1] == end[1], start[1] / y if start[1] == end[1] else start[0] / x
        near, far = ("left", "right") if level else ("lower", "upper")
        middle = ("upper" if share > 0 else "lower") if level else "right" if share > 0 else "left"
        cuts = [(s * abs(share) * x, share * y) if level else (share * x, s * abs(share) * y) for s in (-1, 1)]
        for block, ends in zip((near, middle, far), pairwise((start, *cuts, end)), strict=True):
            bars.append(Rod(tuple((*moves[block](at), z) for at in ends), bar.diameter, "blue" if level else "green"))
        for cut, block in zip(cuts, (near, far), strict=True):
            if math.dist(*(gap := (moves[block](cut), moves[middle](cut)))) > 1:
                bars.append(Rod(tuple((*at, z) for at in gap), bar.diameter, "red" if cut[0] * cut[1] > 0 else "muted"))
    alt = "The joint, split along its diagonals into four blocks. Bars bridge the two cracks that open."
    frame = tuple((1.1 * a, 1.1 * b, c) for a, b, c in cage_solid(cage, "cage.blocks").frame)
    return Solid("cage.blocks", alt, frame, tuple(bars), tuple(faces), opacity, view=(18, 12))


def drift_at(stage: int) -> str:
    """Where a stage's drift comes from, and what it was."""
    if stage > len(_EVENTS):
        return f"Series I, {f'at {percent(_CRUSHED, 0)}' if stage == 6 else f'beyond {percent(_SPALLING, 0)}'} drift"
    reading = specimen_test(_SPECIMEN).reading(_EVENTS[stage - 1], "positive")
    return _SPECIMEN + (f", at {percent(reading.drift, 2)} drift" if reading and reading.drift else ", at a small load")


def damaged_solid(stage: int) -> Solid:
    """Stages 1 to 6. The cracks' places follow the text; their wiggles, and the spalled patch's edge, are made up."""
    cage = cage_of(specimen(_SPECIMEN))
    x, y, z = cage.x, cage.y, cage.joint.column_width / 2
    layers: list[tuple[tuple[Point, ...], Tone, float]] = []
    for across, up in product((1, -1), repeat=2):
        steps = range(12, 6 if stage == 1 else -1, -1)
        line = [
            (across * x * i / 12, up * y * (i + 0.35 * math.sin(5 * i + across) * (0 < i < 12)) / 12) for i in steps
        ]
        layers += [(band(a, b, _WIDTHS[stage - 1])[::-1], "ink", 0.2) for a, b in pairwise(line)]
    if stage > len(_EVENTS):
        size = 0.35 if stage == 5 else 0.72
        radii = [size * (1 + 0.17 * math.sin(2.4 * i * i)) for i in range(18)]
        rim = [(x * r * math.cos(i * math.tau / 18), y * r * math.sin(i * math.tau / 18)) for i, r in enumerate(radii)]
        layers += [(((0, 0), a, b), "muted", 0.5) for a, b in pairwise((*rim, rim[0]))]
        for level in (bar.points[0][1] + bar.diameter / 2 for bar in cage.bars if bar.field == "hoops" and stage == 6):
            half = 0.9 * x * math.sqrt(max(size**2 - (level / y) ** 2, 0))
            layers.append((band((-half, level), (half, level), cage.tie)[::-1], "red", 0.8))
    marks = tuple(
        Face(tuple((a, b, side * (z + proud)) for a, b in polygon[::side]), tone=tone)
        for (polygon, tone, proud), side in product(layers, (1, -1))
    )
    alt = f"A drawing of a damaged joint, at stage {stage} of 6."
    return replace(
        cage_solid(cage, "cage.damage"), alt=alt, rods=(), opacity=1.0, marks=marks, labels=(), view=(22, 12)
    )
