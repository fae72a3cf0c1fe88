"""The joint's elevation and its members' sections, dimensioned, with a light for each box."""

import math
from collections.abc import Iterator, Sequence

from jointlib.model.as_built import beams, columns, derived
from jointlib.model.bars import Layer
from jointlib.model.joint import Joint
from jointlib.model.units import Units
from jointlib.reading.units import convert
from jointlib.views.canvas import Canvas
from jointlib.views.form import Drawing
from jointlib.views.joint_drawing import bar_lines, extent
from jointlib.views.picture import WIDTH, Anchor, Box, Point, Text, Tone

from .boxes import FACE_LENGTHS

_HEIGHT = 262
_MOST_DOTS = 24


class _Drafting:
    """A canvas in pixels, and over it one more for each box, on which that box's part of the drawing is lit."""

    def __init__(self, units: Units) -> None:
        self.units, self.canvas = units, Canvas(_HEIGHT)
        self.lit: dict[str, Canvas] = {}

    def light(self, name: str) -> Canvas:
        return self.lit.setdefault(name, Canvas(_HEIGHT))

    def words(
        self,
        name: str,
        at: Point,
        text: str,
        anchor: Anchor = "middle",
        upright: bool = False,
        tone: Tone | None = "ink",
    ) -> None:
        """With no ``tone`` they show only when lit. They are moved as far as they must be to stay in the frame."""
        text = text if len(text) <= 26 else f"{text[:25]}…"
        left, top, right, bottom = Text(at, text, size=13, anchor=anchor, bold=True, upright=upright).box()
        dx, dy = max(0, 3 - left) - max(0, right - WIDTH + 3), max(0, 1 - top) - max(0, bottom - _HEIGHT + 1)
        at = at[0] + dx, at[1] + dy
        if tone:
            self.canvas.text(at, text, tone, anchor=anchor, upright=upright, halo=True)
        lit = self.light(name)
        lit.polygon(_corners((left + dx - 2, top + dy, right + dx + 2, bottom + dy)), "purple")
        lit.text(at, text, "paper", size=13, anchor=anchor, bold=True, upright=upright)

    def dimension(
        self, name: str, start: Point, end: Point, text: str, aside: float = -9, lit_only: bool = False
    ) -> None:
        """A level or plumb line with ticks. Its figure stands ``aside`` pixels below it, or to its right."""
        upright = abs(end[0] - start[0]) < abs(end[1] - start[1])
        for canvas in [self.light(name)] + [self.canvas] * (not lit_only):
            tone: Tone = "muted" if canvas is self.canvas else "purple"
            width = 0.8 if canvas is self.canvas else 2.6
            canvas.line((start, end), tone, width)
            for x, y in (start, end):
                canvas.line(((x - 4, y), (x + 4, y)) if upright else ((x, y - 4), (x, y + 4)), tone, width)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if text:
            at = (x + aside, y) if upright else (x, y + aside)
            self.words(name, at, text, upright=upright, tone=None if lit_only else "ink")

    def length(self, size: float) -> str:
        return self.units.number(size, "mm")

    def finish(self, title: str, alt: str) -> Drawing:
        self.canvas.text((4, 9), f"{title} ({self.units.unit('mm')})", anchor="start", bold=True)
        return Drawing(self.canvas.picture(alt), {name: lit.picture(name) for name, lit in self.lit.items()})


def _corners(box: Box) -> tuple[Point, ...]:
    left, top, right, bottom = box
    return (left, top), (right, top), (right, bottom), (left, bottom)


def bars_named(joint: Joint, field: str, units: Units) -> str:
    """As they were written, or their area."""
    bars = joint.bars(field)
    return str(getattr(joint, field)) if bars.diameter else units.text(bars.area, "mm²") if bars.layers else "none"


def elevation(joint: Joint, units: Units) -> Drawing:
    """To scale, but for the members, which are cut short. Unlike beams are drawn level on top, and columns centred."""
    left_depth, upper = joint.left_beam_depth or joint.beam_depth, (joint.upper_column_depth or joint.column_depth) / 2
    panel = derived(joint, beam_depth=max(joint.beam_depth, left_depth))
    x, y = joint.column_depth / 2, panel.beam_depth / 2
    sheet, box = _Drafting(units), extent(derived(panel, column_depth=2 * max(x, upper)), stub=0.42)
    left, bottom, right, top = box
    scale = min(226 / (right - left), 176 / (top - bottom))

    def at(across: float, up: float) -> Point:
        return 186 + scale * (across - (left + right) / 2), 128 - scale * (up - (bottom + top) / 2)

    under_left, under_right = y - left_depth, y - joint.beam_depth
    half = ((upper, y), (upper, top), (-upper, top), (-upper, y), (left, y), (left, under_left), (-x, under_left))
    outline = [at(*p) for p in (*half, (-x, bottom), (x, bottom), (x, under_right), (right, under_right), (right, y))]
    sheet.canvas.polygon(outline, "wash", stroke="muted")
    sheet.light("fc").polygon(outline, "purple", opacity=0.2)
    sheet.light("shape").polygon(outline, None, stroke="purple", width=2.5)
    hoops = _hoop_lines(panel)
    for level in hoops:
        ends = at(-x + 0.7 * joint.column_cover, level), at(x - 0.7 * joint.column_cover, level)
        sheet.canvas.line(ends, "red", width=1, dash="dashed")
        for name in ("hoops", "hoop_fy", "hoop_spacing", "hoop_legs"):
            sheet.light(name).line(ends, "purple", width=2.2)
    for bar in _main_bars(joint, panel, box):
        points, in_beam = [at(*point) for point in bar], bar[0][1] == bar[1][1]
        sheet.canvas.line(points, "blue" if in_beam else "green", width=1.6)
        sheet.light("beam_fy" if in_beam else "column_fy").line(points, "purple", width=3)
        if len(points) > 2:
            sheet.light("anchorage").line(points[1:], "purple", width=3.5)

    (x0, y0), (x1, y1), (cx, cy) = at(left, top), at(right, bottom), at(0, 0)
    west, east, north, south = at(-x, 0)[0], at(x, 0)[0], at(0, y)[1], at(0, -y)[1]
    sheet.dimension("column_depth", (west, y1 + 7), (east, y1 + 7), sheet.length(joint.column_depth), aside=10)
    sheet.dimension(
        "beam_depth", (x1 + 8, north), (x1 + 8, at(0, under_right)[1]), sheet.length(joint.beam_depth), aside=11
    )
    _lengths(sheet, joint, (x0, y0, x1, y1), (cx, cy))
    if joint.beams == 1 and (length := joint.beam_anchorage_length):
        ends = (at(x - length, 0)[0], south + 9), (east, south + 9)
        sheet.dimension("beam_anchorage_length", *ends, sheet.length(length), aside=10)
    for name, level, aside in zip(FACE_LENGTHS, (north - 6, south + 9), (-9, 10), strict=True):
        if length := getattr(joint, name):
            ends = (at(x - length, 0)[0], level), (east, level)
            shared = aside > 0 and joint.beams == 1 and bool(joint.beam_anchorage_length)  # that one has this place
            sheet.dimension(name, *ends, sheet.length(length), aside=aside, lit_only=aside < 0 or shared)
    if joint.left_beam_depth:
        ends = (x0 - 6, north), (x0 - 6, at(0, under_left)[1])
        sheet.dimension("left_beam_depth", *ends, sheet.length(left_depth), aside=-9)
    if joint.upper_column_depth:
        ends = (at(-upper, 0)[0], y0 + 7), (at(upper, 0)[0], y0 + 7)
        sheet.dimension("upper_column_depth", *ends, sheet.length(2 * upper), aside=10)
    unlike: tuple[tuple[str, Point, Anchor, Tone], ...] = (
        ("left_beam_top_bars", (west - 6, north - 10), "end", "blue"),
        ("left_beam_bottom_bars", (west - 6, at(0, under_left)[1] + 12), "end", "blue"),
        ("upper_column_bars", (max(east, at(upper, 0)[0]) + 6, north - 12), "start", "green"),
    )
    for name, place, anchor, tone in unlike:
        if getattr(joint, name):
            sheet.words(name, place, bars_named(joint, name, units), anchor, tone=tone)
    if joint.columns == 1 and (length := joint.column_anchorage_length):
        ends = (east + 9, at(0, length - y)[1]), (east + 9, south)
        sheet.dimension("column_anchorage_length", *ends, sheet.length(length), aside=10)

    tail, tip = ((cx, y0 - 20), (cx, y0 - 2))[:: -1 if joint.axial_load < 0 else 1]
    if joint.axial_load:
        sheet.canvas.arrow(tail, tip)
    sheet.light("axial_load").arrow(tail, tip, "purple", width=2.6)
    loads = [units.number(load / 1e3, "kN") for load in dict.fromkeys(map(joint.load, joint.directions))]
    sheet.words("axial_load", (cx + 11, y0 - 13), f"N = {' or '.join(loads)}\u00a0{units.unit('kN')}", "start")
    sheet.lit["axial_load_negative"] = sheet.light("axial_load")
    beside = east + 6
    sheet.words("hoops", (beside, south + 13), f"hoops {bars_named(joint, 'hoops', units)}", "start", tone="red")
    concrete = f"{convert(joint.fc, 'MPa', 'psi'):,.0f} psi" if units.us else units.text(joint.fc, "MPa")
    sheet.words("fc", (beside, south + 29), f"f_{{c}} = {concrete}", "start")
    sheet.words("column_ties", (cx, north - 10), f"ties {bars_named(joint, 'column_ties', units)}", tone=None)
    for name in ("transverse_beams", "aci_transverse_width"):
        sheet.light(name).polygon(_corners((west, north, east, south)), "purple", opacity=0.25, stroke="purple")
    alt = (
        f"Elevation of the {joint.shape} joint: a beam {units.text(joint.beam_depth, 'mm')} deep meets a column "
        f"{units.text(joint.column_depth, 'mm')} deep."
    )
    return sheet.finish("Elevation", alt)


def _main_bars(joint: Joint, panel: Joint, box: Box) -> Iterator[tuple[Point, ...]]:
    """Each layer's points, mm. ``panel`` is the joint with its deeper beam. Of two members, each has its own bars."""
    x, y = joint.column_depth / 2, panel.beam_depth / 2
    for bar in bar_lines(panel, box):
        if bar.main and (joint.beams if bar.points[0][1] == bar.points[1][1] else joint.columns) == 1:
            yield bar.points
    both = beams(joint)
    for side, edge, beam in zip((1, -1), (box[2], box[0]), both, strict=True) if joint.beams == 2 else ():
        for height, _ in derived(joint, **beam).beam_section(top_in_tension=True).layers:
            face = "beam_top_bars" if height > beam["beam_depth"] / 2 else "beam_bottom_bars"
            reach = joint.anchorage_length(face) or (x if both[0] == both[1] else 2 * x)
            level = y - beam["beam_depth"] + height
            yield (edge, level), (side * (x - reach), level)
    both = columns(joint)
    for side, edge, column in zip((-1, 1), (box[1], box[3]), both, strict=True) if joint.columns == 2 else ():
        reach = joint.column_anchorage_length or (y if both[0] == both[1] else 2 * y)
        for depth, _ in derived(joint, **column).column_section.layers:
            line = depth - column["column_depth"] / 2
            yield (line, edge), (line, side * (y - reach))


def _hoop_lines(joint: Joint) -> list[float]:
    """The levels of the sets, mm above the joint's centre. Two legs are drawn to a set, unless the joint says."""
    if not (layers := joint.bars("hoops").layers):
        return []
    legs = sum(layer.count or 0 for layer in layers)
    sets = min(12, max(1, round(legs / (joint.hoop_legs or 2)) if legs else round(joint.hoop_ratio / 0.0014)))
    pitch = min(joint.hoop_spacing or math.inf, joint.g_b * joint.beam_depth / sets)
    return [pitch * (i - (sets - 1) / 2) for i in range(sets)]


def _lengths(sheet: _Drafting, joint: Joint, box: Box, centre: Point) -> None:
    """The span and the height, with a break in each line. With one member, half of it is drawn, from the centre."""
    (left, top, right, bottom), (x, y) = box, centre

    def figure(symbol: str, members: int, *sizes: float | None) -> str:
        drawn = [size * members / 2 for size in dict.fromkeys(sizes) if size]
        numbers = [f"{convert(size, 'mm', 'ft'):.4g} ft" if sheet.units.us else sheet.length(size) for size in drawn]
        return f"{symbol}{' / 2' * (members == 1)} = {' and '.join(numbers)}"

    level, plumb = _HEIGHT - 21, left - 26
    across = (left - 14 if joint.beams == 2 else x, level), (right + 14, level)
    down = (plumb, top - 12 if joint.columns == 2 else y), (plumb, bottom + 12)
    sheet.dimension("span", *across, figure("L", joint.beams, joint.left_span, joint.span), aside=13)
    sheet.lit["left_span"] = sheet.light("span")
    sheet.dimension("height", *down, figure("H", joint.columns, joint.height), aside=-11)
    for cut in (right, left)[: joint.beams]:
        sheet.canvas.line(((cut - 4, level), (cut - 2, level - 5), (cut + 2, level + 5), (cut + 4, level)), "muted")
    for cut in (bottom, top)[: joint.columns]:
        sheet.canvas.line(((plumb, cut - 4), (plumb - 5, cut - 2), (plumb + 5, cut + 2), (plumb, cut + 4)), "muted")


def sections(joint: Joint, units: Units) -> Drawing:
    """To one scale. The column is in plan, with the beam coming from the right."""
    sheet = _Drafting(units)
    scale = min(268 / (joint.beam_width + joint.column_depth), 150 / max(joint.beam_depth, joint.column_width))
    spare = (268 - scale * (joint.beam_width + joint.column_depth)) / 3
    beam = _outline(sheet, "Beam", 36 + spare, scale * joint.beam_width, scale * joint.beam_depth)
    column = _outline(sheet, "Column", beam[2] + 46 + spare, scale * joint.column_depth, scale * joint.column_width)
    gap = scale * (joint.layer_gap or 0.0)
    for (left, top, right, bottom), level, plumb in (
        (beam, "beam_width", "beam_depth"),
        (column, "column_depth", "column_width"),
    ):
        sheet.dimension(level, (left, top - 8), (right, top - 8), sheet.length(getattr(joint, level)))
        sheet.dimension(plumb, (left - 9, top), (left - 9, bottom), sheet.length(getattr(joint, plumb)), aside=-10)

    (left, top, right, bottom), cover = beam, scale * joint.beam_cover
    inset = min(cover, (right - left) / 4)
    for field, face, inwards, row in (("beam_top_bars", top, 1, 0), ("beam_bottom_bars", bottom, -1, 1)):
        for i, layer in enumerate(joint.bars(field).layers):
            y = face + inwards * (cover + i * gap)
            _bars(sheet, field, layer, (left + inset, y), (right - inset, y), scale)
        words = f"{('top', 'bottom')[row]} {bars_named(joint, field, units)}"
        sheet.words(field, (4, 220 + 16 * row), words, "start", tone="blue")
        if len(joint.bars(field).layers) > 1:
            ends = (right + 5, face + inwards * cover), (right + 5, face + inwards * (cover + gap))
            sheet.dimension("layer_gap", *ends, sheet.length(joint.layer_gap or 0.0), aside=13, lit_only=True)
    _cover(sheet, "beam_cover", joint.beam_cover, (right + 5, bottom), (right + 5, bottom - cover), (4, 252))

    (left, top, right, bottom), cover = column, scale * joint.column_cover
    inset = min(cover, (bottom - top) / 4)
    for face, inwards in ((left, 1), (right, -1)):
        for i, layer in enumerate(joint.bars("column_bars").layers):
            x = face + inwards * (cover + i * gap)
            _bars(sheet, "column_bars", layer, (x, top + inset), (x, bottom - inset), scale)
            if i and "layer_gap" not in sheet.lit:
                ends = (x - gap, bottom + 5), (x, bottom + 5)
                sheet.dimension("layer_gap", *ends, sheet.length(joint.layer_gap or 0.0), aside=13, lit_only=True)
    if (mid := joint.bars("column_mid_bars")).layers:
        count = sum(layer.count or 0 for layer in mid.layers)
        rows = max(1, count // 2)
        pitch = (right - left - 2 * cover) / (rows + 1)
        side = Layer(mid.area / 2, rows if count else None, mid.diameter)
        for y in (top + inset, bottom - inset):
            _bars(sheet, "column_mid_bars", side, (left + cover + pitch, y), (right - cover - pitch, y), scale)
    for row, (field, words) in enumerate((("column_bars", "each face"), ("column_mid_bars", "mid"))):
        sheet.words(field, (356, 220 + 16 * row), f"{words} {bars_named(joint, field, units)}", "end", tone="green")
    _cover(sheet, "column_cover", joint.column_cover, (right - cover, bottom + 5), (right, bottom + 5), (356, 252))
    _as_built(sheet, joint, beam, column, scale)
    alt = (
        f"Sections. The beam is {sheet.length(joint.beam_width)} by {units.text(joint.beam_depth, 'mm')}, and the "
        f"column {sheet.length(joint.column_width)} by {units.text(joint.column_depth, 'mm')}."
    )
    return sheet.finish("Sections", alt)


def _as_built(sheet: _Drafting, joint: Joint, beam: Box, column: Box, scale: float) -> None:
    """The slab's bars beside the beam; and on the column's plan, the beam's offset and the column above."""
    left, top, right, _ = beam
    if joint.slab_bars:
        level = top + scale * joint.beam_cover
        for ends in (((left - 7, level), (left, level)), ((right, level), (right + 20, level))):
            sheet.canvas.line(ends, "blue", width=3, dash="dotted")
            sheet.light("slab_bars").line(ends, "purple", width=6)
        sheet.words("slab_bars", (4, 24), f"slab {bars_named(joint, 'slab_bars', sheet.units)}", "start", tone="blue")
    x, y, right = (column[0] + column[2]) / 2, (column[1] + column[3]) / 2, column[2]
    if joint.eccentricity:
        middle, half = y + scale * abs(joint.eccentricity), scale * joint.beam_width / 2
        stub = _corners((right, max(middle - half, 36), min(right + 14, WIDTH - 2), min(middle + half, 210)))
        sheet.canvas.polygon(stub, "wash", stroke="blue")
        sheet.dimension("eccentricity", (right + 6, y), (right + 6, middle), "")
        sheet.words(
            "eccentricity", (356, 9), f"beam offset {sheet.length(abs(joint.eccentricity))}", "end", tone="blue"
        )
    if joint.upper_column_width or joint.upper_column_depth:
        above = columns(joint)[1]
        dx, dy = (
            min(scale * above[name] / 2, most) for name, most in (("column_depth", WIDTH - 2 - x), ("column_width", 82))
        )
        corners = _corners((x - dx, y - dy, x + dx, y + dy))
        sheet.canvas.line((*corners, corners[0]), "green", width=1, dash="dashed")
        words = f"above {sheet.length(above['column_depth'])} × {sheet.length(above['column_width'])}"
        sheet.words("upper_column_width", (356, 24), words, "end", tone="green")


def _outline(sheet: _Drafting, member: str, left: float, width: float, height: float) -> Box:
    box = left, 128 - height / 2, left + width, 128 + height / 2
    sheet.canvas.polygon(_corners(box), "wash", stroke="muted")
    sheet.canvas.text((left + width / 2, 128), member.lower(), "muted", size=11)
    return box


def _cover(sheet: _Drafting, name: str, size: float, start: Point, end: Point, words_at: Point) -> None:
    sheet.dimension(name, start, end, "")
    sheet.words(name, words_at, f"to bar centre {sheet.length(size)}", "start" if words_at[0] < WIDTH / 2 else "end")


def _bars(sheet: _Drafting, field: str, layer: Layer, start: Point, end: Point, scale: float) -> None:
    """A dot for each bar, evenly from ``start`` to ``end``; a band, if only their area is known."""
    tone: Tone = "blue" if field.startswith("beam") else "green"
    if not layer.count or layer.count > _MOST_DOTS:
        band: Sequence[Point] = (start, end) if start != end else ((start[0] - 3, start[1]), (start[0] + 3, start[1]))
        sheet.canvas.line(band, tone, width=3)
        sheet.light(field).line(band, "purple", width=6)
        return
    radius = min(7.0, max(1.3, scale * (layer.diameter or 0.0) / 2 - 0.5))
    for i in range(layer.count):
        share = i / (layer.count - 1) if layer.count > 1 else 0.5
        at = start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])
        sheet.canvas.marker(at, tone=tone, size=radius)
        sheet.light(field).marker(at, tone="purple", size=radius + 1.8)
