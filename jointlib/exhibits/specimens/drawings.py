"""The tested specimens to scale: the whole subassembly, its members' sections, and its joint's reinforcement."""

from collections.abc import Callable, Hashable, Sequence
from itertools import groupby

from jointlib.model.bars import Bars
from jointlib.model.joint import Joint
from jointlib.specimens import SpecimenTest
from jointlib.views.canvas import Canvas, wrap
from jointlib.views.joint_drawing import bar_lines, extent, outline_of
from jointlib.views.picture import WIDTH, Box, Picture, Point
from jointlib.views.sketch import Sketch

_PER_ROW = 3
_CELL = WIDTH / _PER_ROW
_LINE = 13
_SIDE_COVER = 24.0
"""From a section's side to its corner bars, mm. The thesis's text does not give it; it serves the drawing only."""

Place = Callable[[Point], Point]


def name_ranges(names: Sequence[str]) -> str:
    """Names with their runs shortened: ``B01, B04, D01–D03``."""
    numbered = enumerate(names)
    runs = [[name for _, name in run] for _, run in groupby(numbered, lambda n: (n[1][0], int(n[1][1:]) - n[0]))]
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(run) for run in runs)


def elevation(joint: Joint, title: str) -> Picture:
    """The subassembly out to its inflection points, with its main dimensions."""
    x, y, reach, rise = joint.column_depth / 2, joint.beam_depth / 2, joint.span / 2, joint.height / 2
    left, top = -reach if joint.beams == 2 else -x, rise if joint.columns == 2 else y
    box = left, -rise, reach, top
    gap = 0.07 * max(reach - left, top + rise)
    sketch = Sketch(
        (left - gap, -rise - gap, reach + gap, top),
        title,
        height=330,
        margin=26,
        key="mm · circles: inflection points · red: joint hoops",
    )
    _side_view(sketch.canvas, joint, box, sketch.at)
    ends = [(reach, 0.0), (0.0, -rise)] + [(left, 0.0)] * (joint.beams - 1) + [(0.0, top)] * (joint.columns - 1)
    for end in ends:
        sketch.canvas.marker(sketch.at(end), hollow=True)
    start, head = left if joint.beams == 2 else 0.0, top if joint.columns == 2 else 0.0
    span = f"L = {joint.span:.0f}" if joint.beams == 2 else f"L/2 = {reach:.0f}"
    height = f"H = {joint.height:.0f}" if joint.columns == 2 else f"H/2 = {rise:.0f}"
    sketch.dimension((start, -rise - gap), (reach, -rise - gap), span)
    sketch.dimension((left - gap, -rise), (left - gap, head), "")
    at = sketch.at((left - gap, (head - rise) / 2))
    sketch.canvas.text((at[0] - 10, at[1]), height, "muted", size=11, upright=True)
    sketch.label((0.65 * reach, y), f"beam {joint.beam_width:.0f} × {joint.beam_depth:.0f}", "blue")
    sketch.canvas.text(
        sketch.at((x + gap / 3, -0.7 * rise)),
        f"column {joint.column_width:.0f} × {joint.column_depth:.0f}",
        "green",
        anchor="start",
    )
    return sketch.picture(f"{title}: side view of the {joint.shape} subassembly to scale, {span} mm and {height} mm.")


def sections(tests: Sequence[SpecimenTest]) -> list[Picture]:
    """Each different beam and column section among the tests, at one scale. A column's depth runs up the page."""
    beams = [_beam_cell(group) for group in _alike(tests, _beam_key)]
    columns = [_column_cell(group) for group in _alike(tests, lambda test: (_column_key(test), test.eccentricity))]
    scale = min(0.36, (_CELL - 14) / max(test.joint.column_width for test in tests))
    beam_depth = max(test.joint.beam_depth for test in tests)
    column_depth = max(test.joint.column_depth for test in tests)
    if len(beams) + len(columns) <= 2 * _PER_ROW:
        return [_grid("Sections", beams + columns, scale, max(beam_depth, column_depth))]
    return [_grid("Beam sections", beams, scale, beam_depth), _grid("Column sections", columns, scale, column_depth)]


def joint_details(tests: Sequence[SpecimenTest]) -> Picture:
    """Each different arrangement of hoops and anchorage."""
    groups = _alike(tests, lambda t: (t.joint.hoops, t.joint.beam_anchorage_length, t.joint.beam_depth))
    boxes = [extent(test.joint, stub=0.2) for test in tests]
    scale = (_CELL - 14) / max(box[2] - box[0] for box in boxes)
    return _grid("Joints", [_joint_cell(group) for group in groups], scale, max(box[3] - box[1] for box in boxes))


Cell = tuple[Callable[[Canvas, Place, float], None], list[str]]
"""How to draw something about the origin, given where a point falls and the scale; and the lines of its caption."""


def _alike(tests: Sequence[SpecimenTest], key: Callable[[SpecimenTest], Hashable]) -> list[list[SpecimenTest]]:
    groups: dict[Hashable, list[SpecimenTest]] = {}
    for test in tests:
        groups.setdefault(key(test), []).append(test)
    return list(groups.values())


def _beam_key(test: SpecimenTest) -> Hashable:
    joint = test.joint
    return joint.beam_width, joint.beam_depth, joint.beam_top_bars, joint.beam_bottom_bars, joint.beam_cover


def _column_key(test: SpecimenTest) -> Hashable:
    joint = test.joint
    return joint.column_width, joint.column_depth, joint.column_bars, joint.column_mid_bars, joint.column_cover


def _grid(title: str, cells: Sequence[Cell], scale: float, depth: float) -> Picture:
    captions = [[piece for line in lines for piece in wrap(line, size=11, width=_CELL - 6)] for _, lines in cells]
    starts = range(0, len(cells), _PER_ROW)
    heights = [scale * depth + _LINE * max(map(len, captions[i : i + _PER_ROW])) + 20 for i in starts]
    canvas = Canvas(26 + sum(heights))
    canvas.title(title)
    for i, ((draw, _), caption) in enumerate(zip(cells, captions, strict=True)):
        row, column = divmod(i, _PER_ROW)
        in_row = min(_PER_ROW, len(cells) - row * _PER_ROW)
        x, y = WIDTH / 2 + _CELL * (column - (in_row - 1) / 2), 28 + sum(heights[:row]) + scale * depth / 2
        draw(canvas, _placer(x, y, scale), scale)
        for k, line in enumerate(caption):
            canvas.text((x, y + scale * depth / 2 + 12 + _LINE * k), line, size=11)
    return canvas.picture(f"{title}, to scale. " + "; ".join(", ".join(lines) for _, lines in cells) + ".")


def _placer(x: float, y: float, scale: float) -> Place:
    return lambda point: (x + scale * point[0], y - scale * point[1])


def _rectangle(width: float, depth: float, centre: float = 0.0) -> list[Point]:
    return [(centre + i * width / 2, j * depth / 2) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def _rows(bars: Bars, outer: float, gap: float) -> list[tuple[float, int, float]]:
    """The level, count and diameter of each layer, from the ``outer`` level inwards."""
    step = gap if outer < 0 else -gap
    return [(outer + i * step, layer.count or 0, layer.diameter or 0.0) for i, layer in enumerate(bars.layers)]


def _section(
    width: float, depth: float, rows: Sequence[tuple[float, int, float]], beam: Sequence[Point] = ()
) -> Callable[[Canvas, Place, float], None]:
    def draw(canvas: Canvas, place: Place, scale: float) -> None:
        canvas.polygon([place(point) for point in _rectangle(width, depth)], "wash", opacity=1, stroke="muted")
        canvas.polygon([place(point) for point in beam], "blue", opacity=0.15, stroke="blue", width=1, dash="dashed")
        for level, count, diameter in rows:
            for i in range(count):
                across = (width - 2 * _SIDE_COVER) * (i / (count - 1) - 0.5)
                canvas.marker(place((across, level)), size=max(1.0, scale * diameter / 2 - 0.5))

    return draw


def _names(group: Sequence[SpecimenTest]) -> str:
    return name_ranges([test.name for test in group])


def _beam_cell(group: Sequence[SpecimenTest]) -> Cell:
    joint = group[0].joint
    level, gap = joint.beam_depth / 2 - joint.beam_cover, joint.layer_gap or 0.0
    rows = _rows(joint.bars("beam_top_bars"), level, gap) + _rows(joint.bars("beam_bottom_bars"), -level, gap)
    top, bottom = joint.beam_top_bars, joint.beam_bottom_bars
    bars = [f"{top} each face"] if top == bottom else [f"{top} top", f"{bottom} bottom"]
    size = f"beam {joint.beam_width:.0f} × {joint.beam_depth:.0f}"
    return _section(joint.beam_width, joint.beam_depth, rows), [_names(group), size, *bars, f"g = {joint.g_b:.2f}"]


def _column_cell(group: Sequence[SpecimenTest]) -> Cell:
    joint, offset = group[0].joint, group[0].eccentricity
    level, gap, face = joint.column_depth / 2 - joint.column_cover, joint.layer_gap or 0.0, joint.bars("column_bars")
    rows = _rows(face, level, gap) + _rows(face, -level, gap)
    lines = [_names(group), f"column {joint.column_width:.0f} × {joint.column_depth:.0f}"]
    lines += [f"{joint.column_bars} each face", f"g = {joint.g_c:.2f}"]
    if mid := joint.bars("column_mid_bars").diameter:
        rows += [(at - joint.column_depth / 2, 2, mid) for at, _ in joint.column_section.layers[len(rows) :]]
        lines.append(f"{joint.column_mid_bars} between")
    beam = _rectangle(joint.beam_width, joint.column_depth, offset) if offset else []
    lines += [f"beam {offset:.0f} off centre"] if offset else []
    return _section(joint.column_width, joint.column_depth, rows, beam), lines


def _joint_cell(group: Sequence[SpecimenTest]) -> Cell:
    joint = group[0].joint
    box = extent(joint, stub=0.2)
    middle = (box[0] + box[2]) / 2, (box[1] + box[3]) / 2

    def draw(canvas: Canvas, place: Place, _: float) -> None:
        _side_view(canvas, joint, box, lambda point: place((point[0] - middle[0], point[1] - middle[1])))

    lines = [_names(group), f"hoop legs {str(joint.hoops).replace('&', ' and ')}"]
    if joint.beam_anchorage_length:
        lines.append(f"{joint.anchorage}, {joint.beam_anchorage_length:.0f} mm in")
    return draw, lines


def _side_view(canvas: Canvas, joint: Joint, box: Box, place: Place) -> None:
    outline = outline_of(joint, box)
    canvas.polygon([place(point) for point in outline], "wash", opacity=1, stroke="muted")
    canvas.line([place(point) for point in (*outline, outline[0])], "muted")
    for bar in bar_lines(joint, box):
        canvas.line([place(point) for point in bar.points], "ink" if bar.main else "red", 1.2 if bar.main else 1)
