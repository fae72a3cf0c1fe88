"""The numbers that a figure plots, as rows of a table."""

from collections.abc import Iterator, Sequence

from .chart import BarChart, Chart, Guide, Points
from .panels import Drawn
from .picture import Path, Picture, Text

COLUMNS = ("panel", "title", "series", "name", "x", "y", "x_label", "y_label")
Row = dict[str, str | float | None]


def plotted_numbers(panels: Sequence[Drawn]) -> Iterator[Row]:
    """A row for each point. A gap in a curve has no x and no y; a guide line has one of the two."""
    for number, panel in enumerate(panels, 1):
        rows = (
            _chart(panel)
            if isinstance(panel, Chart)
            else _bars(panel)
            if isinstance(panel, BarChart)
            else _drawing(panel)
        )
        for row in rows:
            yield dict.fromkeys(COLUMNS) | {"panel": number} | row


def _chart(chart: Chart) -> Iterator[Row]:
    for series in chart.series:
        common: Row = {"title": chart.title, "series": series.label, "x_label": chart.x.label, "y_label": chart.y.label}
        if isinstance(series, Guide):
            yield common | {"x": series.x, "y": series.y}
            continue
        names = series.names if isinstance(series, Points) else ()
        for index, point in enumerate(series.points):
            x, y = point or (None, None)
            yield common | {"name": names[index] if names else None, "x": x, "y": y}


def _bars(chart: BarChart) -> Iterator[Row]:
    for bar in chart.bars:
        yield {"title": chart.title, "series": bar.label, "x": bar.value, "x_label": chart.unit}


def _drawing(picture: Picture) -> Iterator[Row]:
    """A drawing's shapes, in the picture's own pixels; its labels carry the forces."""
    for number, shape in enumerate(picture.shapes, 1):
        for x, y in shape.points if isinstance(shape, Path) else (shape.at,):
            yield {
                "series": f"shape {number}",
                "name": shape.text if isinstance(shape, Text) else None,
                "x": round(x, 2),
                "y": round(y, 2),
                "x_label": "from the left (px)",
                "y_label": "from the top (px)",
            }
