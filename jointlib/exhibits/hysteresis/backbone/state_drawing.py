"""A joint of any shape at one point of its backbone, as the formulas of chapter 6 picture it."""

import math
from typing import Literal, NamedTuple

from jointlib.mechanics.geometry import between, clip
from jointlib.mechanics.practical import Backbone
from jointlib.mechanics.practical.curve import Stage, stages
from jointlib.model.joint import Direction, Joint
from jointlib.views.joint_drawing import draw_bars, draw_concrete, extent
from jointlib.views.picture import Picture, Point
from jointlib.views.sketch import Sketch

State = Literal["cracking", "first yield", "ultimate"]
STATES: tuple[State, ...] = ("cracking", "first yield", "ultimate")


class _StrutLine(NamedTuple):
    """The strut's centre line, and the re-entrant corners that open, in mm."""

    start: Point
    end: Point
    opening: tuple[Point, ...]


def _layout(joint: Joint, direction: Direction, curve: Backbone) -> _StrutLine:
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    back, top = x - curve.values["D_jh"], curve.values["D_jv"] - y
    if direction == "opening":
        return _StrutLine((back, -y), (x, top), ((x, -y),))
    if direction == "closing":
        return _StrutLine((back, y), (x, -y), ())
    points = [(back, top), (x, -y), *[(x, y)] * (joint.columns == 2), *[(-x, -y)] * (joint.beams == 2)]
    if direction == "negative":
        points = [(-u, v) if joint.shape == "tee" else (u, -v) for u, v in points]
    return _StrutLine(points[0], points[1], tuple(points[2:]))


def stage(curve: Backbone, state: State) -> Stage:
    """What the formulas give for that state."""
    return stages(curve.values)[STATES.index(state)]


def strut_widths(curve: Backbone, state: State) -> tuple[float, ...]:
    """ξ as the rotations use it: one width, or a closing knee's two. A closing knee cracks without a strut."""
    v = curve.values
    if state == "cracking":
        return (min(v["xi_ic"], 1.0),) if "xi_ic" in v else ()
    if "xi_iy1" in v:
        widths = (v["xi_iy1"], v["xi_iy2"]) if state == "first yield" else (v["xi_iu1"], v["xi_iu2"])
        return tuple(min(width, v["xi_ib"]) for width in widths)
    return (min(v["xi_iy"] if state == "first yield" else max(v["hxi_iu"], v["vxi_iu"]), v["xi_ib"]),)


def yielding(curve: Backbone, state: State) -> tuple[str, ...]:
    """The members (``beam``, ``column``) whose bars the formulas take to be at yield."""
    v = curve.values
    if state == "cracking" or "crushing before yield" in curve.remedies:
        return ()
    if state == "ultimate" and curve.column_limit is not None:
        return tuple(member for member in ("beam", "column") if member not in curve.capped)
    ends = stage(curve, state)
    moments = {"beam": v["m_b"] * ends.beam_moment, "column": v["m_c"] * ends.column_moment}
    return tuple(member for member, moment in moments.items() if math.isclose(moment, min(moments.values())))


def state_picture(
    joint: Joint, direction: Direction, curve: Backbone, state: State, title: str = "", panel: bool = False
) -> Picture:
    """The cracks, the strut to scale and the bars at yield; with ``panel``, the working panel too.

    ``curve`` is the joint's backbone, and is not empty.
    """
    box = extent(joint)
    sketch = Sketch(
        box,
        title or state.capitalize(),
        height=330,
        margin=8,
        key="shaded: strut · jagged: crack · thick red: bar at yield",
    )
    layout, widths, members = _layout(joint, direction, curve), strut_widths(curve, state), yielding(curve, state)
    start, end, opening = layout
    draw_concrete(sketch, joint, box)
    if widths:
        sketch.polygon(_strut(layout, widths, state == "cracking"), "blue", opacity=0.28, stroke="blue", width=0.7)
    draw_bars(sketch, joint, box)
    centre, stage = between(start, end, share=0.5), STATES.index(state)
    reach, weight = (0.18, 0.3, 0.4)[stage], (1.2, 1.8, 2.6)[stage]
    sketch.crack((between(start, end, 0.5 - reach), between(start, end, 0.5 + reach)), weight)
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    beam_inset, column_inset = joint.beam_cover, joint.column_cover
    if opening:
        cracks = [(corner, between(centre, corner, widths[0])) for corner in opening]
        crossings = {
            "beam": [between(corner, centre, beam_inset / abs(corner[1] - centre[1])) for corner in opening],
            "column": [between(corner, centre, column_inset / abs(corner[0] - centre[0])) for corner in opening],
        }
    else:  # a closing knee cracks across the ends of its members, from the outside
        cracks = [((x, y), (x, y - 3 * reach * y)), ((-x, -y), (3 * reach * x - x, -y))]
        crossings = {"beam": [(x, y - beam_inset)], "column": [(column_inset - x, -y)]}
    for crack in cracks:
        sketch.crack(crack, weight)
    for member in members:
        dx, dy = (0.3 * x, 0.0) if member == "beam" else (0.0, 0.3 * y)
        for u, v in crossings[member]:
            sketch.line(((u - dx, v - dy), (u + dx, v + dy)), "red", width=5)
    if panel:
        _draw_panel(sketch, layout, "D_{b}" if direction == "closing" else "D_{jv}")
    found = f"The {' and '.join(members)} bars are at yield." if members else "No bar is at yield."
    return sketch.picture(f"The {joint.shape} joint at its {state} point, with its cracks and its strut. {found}")


def _draw_panel(sketch: Sketch, layout: _StrutLine, height: str) -> None:
    """The rectangle whose diagonal is the strut's line, with its sides named."""
    (left, right), (bottom, top) = (sorted(pair) for pair in zip(layout.start, layout.end, strict=True))
    sketch.polygon(
        ((left, bottom), (right, bottom), (right, top), (left, top)),
        None,
        opacity=1,
        stroke="purple",
        width=1.6,
        dash="dashed",
    )
    gap = 24 / sketch.scale
    sketch.dimension((left, bottom - gap), (right, bottom - gap), "D_{jh}")
    sketch.dimension((right + gap, bottom), (right + gap, top), height)


def _strut(layout: _StrutLine, widths: tuple[float, ...], both_sides: bool) -> tuple[Point, ...]:
    """The compression zone reaches ξ of the way from the centre line to each opening corner."""
    start, end, opening = layout
    centre = between(start, end, share=0.5)
    corners = (end[0], start[1]), (start[0], end[1])
    if len(widths) == 1:
        widths = tuple(widths[0] if both_sides or _among(corner, opening) else 0.0 for corner in corners)
    one, other = (
        [share * (c - m) for c, m in zip(corner, centre, strict=True)]
        for corner, share in zip(corners, widths, strict=True)
    )
    far = between(start, end, share=-1), between(start, end, share=2)
    band = [(u + dx, v + dy) for (dx, dy), line in ((one, far), (other, far[::-1])) for u, v in line]
    (left, right), (bottom, top) = sorted((start[0], end[0])), sorted((start[1], end[1]))
    return clip(band, left, bottom, right, top)


def _among(point: Point, points: tuple[Point, ...]) -> bool:
    return any(math.dist(point, other) < 1e-6 for other in points)
