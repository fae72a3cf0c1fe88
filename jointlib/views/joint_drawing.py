"""A joint of any shape, to scale, with the cracks, struts and forces of a computed mechanism."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..mechanics.geometry import clip, clip_line, overlap
from ..mechanics.result import Force, FreeBody, Resistance
from ..model.joint import Joint
from ..prose import num
from .picture import Box, Handle, Picture, Point, Tone
from .sketch import Sketch

_YIELD_REACH = 12
"""Half the length of a yield mark, in pixels."""


class BarLine(NamedTuple):
    """One layer of bars, or one hoop, seen from the side."""

    points: tuple[Point, ...]
    area: float
    main: bool
    bent: bool = False
    """A knee's top bars: a straight length, the points of a quarter circle, and the end of the tail."""


def extent(joint: Joint, stub: float = 0.4) -> Box:
    """The panel with a stub of each member, ``stub`` times the panel's larger side long."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    reach = 2 * stub * max(x, y)
    return -x - (reach if joint.beams == 2 else 0), -y - reach, x + reach, y + (reach if joint.columns == 2 else 0)


def bend_points(corner: Point, radius: float) -> tuple[Point, ...]:
    """The quarter circle by which a bar that comes from the right turns down, where it would have had a ``corner``."""
    angles = (math.pi / 2 * i / 8 for i in range(9))
    return tuple((corner[0] + radius * (1 - math.sin(a)), corner[1] - radius * (1 - math.cos(a))) for a in angles)


def bar_lines(joint: Joint, box: Box) -> list[BarLine]:
    """The main bars, with their heads or hooks, and the hoops, within ``box``."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    left, bottom, right, top = box
    lines = []
    # Hoops come two legs to a set unless that would crowd the drawing; an area alone gets a set for each 0.14 %.
    if hoops := joint.bars("hoops").layers:
        legs = sum(layer.count or 0 for layer in hoops)
        sets = min(8, max(1, legs // 2 if legs else round(joint.hoop_ratio / 0.0014)))
        for i in range(sets):
            level, side = (2 * (i + 1) / (sets + 1) - 1) * joint.g_b * y, x - 0.7 * joint.column_cover
            lines.append(BarLine(((-side, level), (side, level)), joint.bars("hoops").area / sets, main=False))
    for depth, area in joint.beam_section(top_in_tension=True).layers:
        level = depth - y
        length = joint.anchorage_length("beam_top_bars" if level > 0 else "beam_bottom_bars")
        if joint.beams == 2 or length is None:
            lines.append(BarLine(((left, level), (right, level)), area, main=True))
            continue
        end = x - length
        if joint.anchorage == "straight":
            lines.append(BarLine(((right, level), (end, level)), area, main=True))
        elif joint.shape == "knee" and level > 0:
            # A tail that would hide behind the column's outer bars is drawn just inside them.
            outer, clear = joint.column_cover - x, 0.45 * joint.column_cover
            end = outer + clear if abs(end - outer) < clear else end
            bend = bend_points((end, level), radius=min(x, y, length) / 3)
            lines.append(BarLine(((right, level), *bend, (end, bottom)), area, main=True, bent=True))
        elif joint.anchorage == "hooked":
            tail = level - math.copysign(min(0.85 * y, abs(level)), level)
            lines.append(BarLine(((right, level), (end, level), (end, tail)), area, main=True))
        else:
            head = 0.6 * joint.beam_cover
            lines.append(
                BarLine(((right, level), (end, level), (end, level - head), (end, level + head)), area, main=True)
            )
    for depth, area in joint.column_section.layers:
        line = depth - x
        if joint.columns == 2 or joint.column_anchorage_length is None:
            lines.append(BarLine(((line, bottom), (line, top)), area, main=True))
        else:
            end, head = joint.column_anchorage_length - y, 0.6 * joint.column_cover
            plate = () if joint.anchorage == "straight" else ((line - head, end), (line + head, end))
            lines.append(BarLine(((line, bottom), (line, end), *plate), area, main=True))
    return lines


def bar_width(sketch: Sketch, bar: BarLine) -> float:
    """In pixels: as thick as one of four bars with the layer's area, so that more steel looks like more."""
    return min(7.0, max(1.0, sketch.scale * math.sqrt(bar.area / math.pi) * 0.42))


def outline_of(joint: Joint, box: Box) -> tuple[Point, ...]:
    """The panel and its stubs, as far as ``box``."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    left, bottom, right, top = box
    above, behind = ((x, y), (x, top), (-x, top)), ((-x, y), (left, y), (left, -y))
    below, ahead = ((-x, -y), (-x, bottom), (x, bottom)), ((x, -y), (right, -y), (right, y))
    return *above, *behind, *below, *ahead


def draw_concrete(sketch: Sketch, joint: Joint, box: Box) -> None:
    """The panel and its stubs."""
    sketch.polygon(outline_of(joint, box), "wash", opacity=1, stroke="muted")


def draw_bars(sketch: Sketch, joint: Joint, box: Box) -> None:
    """All the reinforcement."""
    for bar in sorted(bar_lines(joint, box), key=lambda bar: bar.bent):
        width = bar_width(sketch, bar) if bar.main else 1
        sketch.line(bar.points, "ink" if bar.bent else "muted", width, "solid" if bar.main else "dashed")


def draw_struts(sketch: Sketch, resistance: Resistance, box: Box) -> None:
    """The compressed concrete."""
    for strut in resistance.struts:
        sketch.polygon(clip(strut, *box), "blue", opacity=0.28, stroke="blue", width=0.7)


def draw_yield(sketch: Sketch, at: Point, along: Point | None) -> None:
    """A diamond drawn out ``along`` the bar that yields, so that where two bars cross it is clear which one does."""
    x, y = sketch.at(at)
    if along is None or not (size := math.hypot(*along)):
        sketch.canvas.marker((x, y), "diamond", "red", size=4.5)
        return
    u, v, long, wide = along[0] / size, -along[1] / size, _YIELD_REACH, 0.45 * _YIELD_REACH
    tips = [(x + side * long * u, y + side * long * v) for side in (1, -1)]
    flanks = [(x - side * wide * v, y + side * wide * u) for side in (1, -1)]
    sketch.canvas.line(tips, "red", keep_clear=4)
    sketch.canvas.polygon((tips[0], flanks[0], tips[1], flanks[1]), "red")


def _squeezed(resistance: Resistance, force: Force) -> bool:
    return force.kind == "bar" and resistance.values[force.symbol.replace("{", "").rstrip("}")] < 0


def _clear_of_marks(sketch: Sketch, resistance: Resistance, force: Force) -> Force:
    """A bar's force, slid along its own line until its arrow is clear of a yield mark: its own, or a crossing bar's."""
    reach = _YIELD_REACH / sketch.scale
    marked = any(symbol == force.symbol or math.dist(at, force.at) < reach for symbol, at in resistance.yielded)
    if force.kind != "bar" or not marked:
        return force
    slide = (reach + 3 / sketch.scale) / (math.hypot(force.fx, force.fy) or 1.0)
    slide *= -1 if _squeezed(resistance, force) else 1  # a push ends at its point
    return replace(force, at=(force.at[0] + slide * force.fx, force.at[1] + slide * force.fy))


def joint_picture(
    joint: Joint,
    resistance: Resistance | None = None,
    title: str = "",
    forces: Sequence[str] = (),
    full_force: float | None = None,
    height: float = 330,
    handles: Sequence[Handle] = (),
) -> Picture:
    """The joint, and a mechanism on it if one is given.

    ``forces`` names the symbols to draw as arrows, each as it acts on the first free body that has it.
    ``full_force`` (N) is the force drawn at full length; fix it under a slider, so that arrows grow.
    ``handles`` have their tracks in mm.
    """
    box = extent(joint)
    sketch = Sketch(box, title, height, margin=8, key=_key(resistance) if resistance else "")
    for handle in handles:
        sketch.handle(handle)
    draw_concrete(sketch, joint, box)
    if resistance is None:
        draw_bars(sketch, joint, box)
        return sketch.picture(f"Side view of the {joint.shape} joint and its bars, to scale.")
    draw_struts(sketch, resistance, box)
    draw_bars(sketch, joint, box)
    for crack in resistance.cracks:
        for stretch in clip_line(crack, box):
            sketch.crack(stretch)
    every = [force for body in resistance.bodies for force in body.forces]
    shown = tuple(next(force for force in every if force.symbol == symbol) for symbol in forces)
    shown = tuple(_clear_of_marks(sketch, resistance, force) for force in shown)
    draw_forces(sketch, resistance, shown, box, full_force, pixels=(12, 50))
    for symbol, point in resistance.yielded:
        along = next(((force.fx, force.fy) for force in every if force.symbol == symbol), None)
        draw_yield(sketch, _within(point, box), along)
    return sketch.picture(
        f"The {joint.shape} joint at {resistance.moment / 1e6:.1f} kN·m ({resistance.mechanism}), to scale, "
        "with its cracks, its compressed concrete and the bars that yield."
    )


def free_body_picture(
    joint: Joint,
    resistance: Resistance,
    body: FreeBody,
    title: str = "",
    full_force: float | None = None,
    height: float = 380,
    tones: Mapping[str, Tone] | None = None,
) -> Picture:
    """One free body, with every force on it in kN and the member's moment."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    xs, ys = zip(*body.outline, *(_within(force.at, (-x, -y, x, y)) for force in body.forces), strict=True)
    box = min(xs), min(ys), max(xs), max(ys)
    sketch = Sketch(
        box,
        title or f"Free body: {body.name}",
        height=height,
        margin=66,
        key="forces in kN · solid head pulls, hollow pushes",
    )
    sketch.polygon(body.outline, "wash", opacity=1, stroke="ink", width=1.3)
    for strut in resistance.struts:
        sketch.polygon(overlap(body.outline, strut), "blue", opacity=0.28)
    labels = draw_forces(sketch, resistance, body.forces, box, full_force, pixels=(16, 58), tones=tones)
    if body.applied_moment:
        centre = [sum(point[axis] for point in body.outline) / len(body.outline) for axis in (0, 1)]
        sideways = "beam" in body.name
        at = (box[2 if centre[0] > 0 else 0], 0.0) if sideways else (0.0, box[3 if centre[1] > 0 else 1])
        text = f"{abs(body.applied_moment) / 1e6:.1f} kN·m"
        sketch.moment(at, body.applied_moment > 0, text, math.atan2(at[1], at[0]))
    return sketch.picture(f"The free body of the {body.name} with the forces on it, in kN: {', '.join(labels)}.")


def draw_forces(
    sketch: Sketch,
    resistance: Resistance,
    forces: Sequence[Force],
    box: Box,
    full_force: float | None,
    pixels: tuple[float, float],
    tones: Mapping[str, Tone] | None = None,
) -> list[str]:
    """Arrows in proportion to the forces, from the least of ``pixels`` to the greatest; returns their labels.

    A compressed bar pushes as the concrete does, and its label is negative as in the equations. ``tones`` gives
    some symbols colours of their own.
    """
    sizes = [math.hypot(force.fx, force.fy) for force in forces]
    full = max([full_force or 0.0, *sizes])
    by_kind: dict[str, Tone] = {"bar": "red", "concrete": "blue", "load": "ink"}
    labels = []
    for force, size in zip(forces, sizes, strict=True):
        if size > 1e-4 * full:
            squeezed = _squeezed(resistance, force)
            labels.append(f"{force.symbol} {num((-size if squeezed else size) / 1e3, 0)}")
            sketch.force(
                _within(force.at, box),
                (force.fx, force.fy),
                max(pixels[0], pixels[1] * size / full),
                labels[-1],
                (tones or {}).get(force.symbol, by_kind[force.kind]),
                push=squeezed or force.kind == "concrete",
            )
    return labels


def _key(resistance: Resistance) -> str:
    shown = {
        "shaded: compressed concrete": resistance.struts,
        "jagged: crack": resistance.cracks,
        "◆ bar yields": resistance.yielded,
    }
    return " · ".join(words for words, drawn in shown.items() if drawn)


def _within(point: Point, box: Box) -> Point:
    return min(max(point[0], box[0]), box[2]), min(max(point[1], box[1]), box[3])
