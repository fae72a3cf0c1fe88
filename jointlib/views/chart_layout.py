"""Lays a chart out as a picture."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from ..mechanics.geometry import between, clip, clip_line, inside
from .canvas import Canvas, title_lines
from .chart import XY, Area, BarChart, Chart, Guide, Line, Points, tick_step
from .picture import WIDTH, Box, Picture, Point, text_width


def to_picture(panel: Chart | BarChart | Picture) -> Picture:
    """Any drawn panel as a picture."""
    if isinstance(panel, Picture):
        return panel
    return _bar_chart(panel) if isinstance(panel, BarChart) else _chart(panel)


def _chart(chart: Chart) -> Picture:
    (x0, x1), (y0, y1) = chart.limits()
    x_ticks, y_ticks = _ticks(x0, x1), _ticks(y0, y1)
    legend = _legend(chart)
    canvas = Canvas(chart.height + (18 * (legend[-1][2] + 1) if legend else 0))
    left = 26 + max(text_width(label, size=11) for _, label in y_ticks)
    top, right, bottom = canvas.title(chart.title) + 6, WIDTH - 14.0, chart.height - 40
    frame = canvas.label_area = (left, top, right, bottom)

    def place(point: XY) -> Point:
        return left + (point[0] - x0) / (x1 - x0) * (right - left), top + (y1 - point[1]) / (y1 - y0) * (bottom - top)

    for value, label in x_ticks:
        x = place((value, y0))[0]
        canvas.line(((x, top), (x, bottom)), "wash" if value else "faint", keep_clear=0)
        canvas.text((min(x, WIDTH - text_width(label, size=11) / 2), bottom + 11), label, "muted", size=11)
    for value, label in y_ticks:
        y = place((x0, value))[1]
        canvas.line(((left, y), (right, y)), "wash" if value else "faint", keep_clear=0)
        canvas.text((left - 5, y), label, "muted", size=11, anchor="end")
    canvas.line(((left, top), (left, bottom), (right, bottom)), "muted", keep_clear=0)
    canvas.text(((left + right) / 2, bottom + 28), chart.x.label)
    canvas.text((9, (top + bottom) / 2), chart.y.label, upright=True)

    for series in chart.series:
        if isinstance(series, Guide):
            level = series.y or 0.0
            ends = ((x0, level), (x1, level)) if series.x is None else ((series.x, y0), (series.x, y1))
            _line(
                canvas,
                Line(series.label, ends, series.tone, series.dash, width=1.2),
                place,
                frame,
                labelled=True,
                spots=(0.95, 0.05, 0.8),
            )
        elif isinstance(series, Line):
            _line(canvas, series, place, frame, not chart.legend, (0.8, 0.93, 0.65, 0.5, 0.35, 0.2, 0.07))
        elif isinstance(series, Points):
            _points(canvas, series, place, frame)
        else:
            _area(canvas, series, place, frame)
    for handle in chart.handles:
        canvas.handle(replace(handle, track=tuple((value, place(point)) for value, point in handle.track)))
    for entry, x, row in legend:
        y = chart.height + 6 + 18 * row
        if isinstance(entry, Line):
            canvas.line(((x, y), (x + 22, y)), entry.tone, entry.width, entry.dash)
        else:
            canvas.marker((x + 14, y), entry.marker, entry.tone, entry.size, entry.hollow)
        canvas.text((x + 26, y), entry.label, size=11, anchor="start")
    return canvas.picture(chart.alt)


def _ticks(low: float, high: float) -> list[tuple[float, str]]:
    step = tick_step(low, high)
    digits = max(0, -math.floor(math.log10(step) + 1e-9))
    values = [i * step for i in range(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)]
    return [(value, f"{value:.{digits}f}".replace("-", "−")) for value in values]


def _legend(chart: Chart) -> list[tuple[Line | Points, float, int]]:
    """Each entry with its x and its row."""
    entries: dict[str, tuple[Line | Points, float, int]] = {}
    x, row = 10.0, 0
    for series in chart.series:
        listed = isinstance(series, Points) or chart.legend
        if listed and isinstance(series, Line | Points) and series.label and series.label not in entries:
            width = 26 + text_width(series.label, size=11)
            if x + width > WIDTH - 2:
                x, row = 10.0, row + 1
            entries[series.label] = series, x, row
            x += width + 8
    return list(entries.values())


def _finite(point: XY) -> XY:
    if not math.isfinite(point[0] + point[1]):
        raise ValueError(f"a chart cannot plot {point}; use None for a gap")
    return point


def _line(
    canvas: Canvas, line: Line, place: Callable[[XY], Point], frame: Box, labelled: bool, spots: Sequence[float]
) -> None:
    stretches = clip_line([point and place(_finite(point)) for point in line.points], frame)
    for stretch in stretches:
        canvas.line(stretch, line.tone, line.width, line.dash, keep_clear=2)
    if labelled and stretches:
        longest = max(stretches, key=len)
        along = [spot * (len(longest) - 1) for spot in spots]
        canvas.label([between(longest[int(i)], longest[int(i) + 1], i % 1) for i in along], line.label, line.tone)


def _points(canvas: Canvas, points: Points, place: Callable[[XY], Point], frame: Box) -> None:
    for point, name in zip(points.points, points.names or [""] * len(points.points), strict=True):
        if inside(at := place(_finite(point)), frame):
            canvas.marker(at, points.marker, points.tone, points.size, points.hollow, name)
            if points.show_names:
                canvas.label([at], name, points.tone, size=11)


def _area(canvas: Canvas, area: Area, place: Callable[[XY], Point], frame: Box) -> None:
    if corners := clip([place(_finite(point)) for point in area.points], *frame):
        canvas.polygon(corners, area.tone, area.opacity)
        xs, ys = zip(*corners, strict=True)
        canvas.label([(sum(xs) / len(xs), sum(ys) / len(ys))], area.label, area.tone, size=11)


def _bar_chart(chart: BarChart) -> Picture:
    pitch, left, full = 42, 12, WIDTH - 24
    canvas = Canvas(12 + 16 * len(title_lines(chart.title)) + pitch * len(chart.bars))
    top = canvas.title(chart.title) + 14
    high = max([chart.high or 0.0, *(bar.value for bar in chart.bars)]) or 1.0
    for row, bar in enumerate(chart.bars):
        y, end = top + pitch * row, left + full * max(bar.value, 0.0) / high
        value = f"{bar.value:.{chart.digits}f} {chart.unit}".strip() + (f", {bar.note}" if bar.note else "")
        canvas.text((left, y), bar.label, anchor="start", bold=bar.marked)
        canvas.text((left + full, y), value, anchor="end", bold=bar.marked)
        corners = ((left, y + 10), (end, y + 10), (end, y + 26), (left, y + 26))
        canvas.polygon(corners, bar.tone, 1 if bar.marked else 0.25, bar.tone)
    return canvas.picture(chart.alt)
