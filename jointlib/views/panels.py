"""What an explorer or a figure shows: pictures, charts, tables and sentences, and their HTML."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from .chart import BarChart, Chart
from .chart_layout import to_picture
from .picture import Picture, runs
from .svg import safe, to_svg


@dataclass(frozen=True)
class Table:
    """Rows of text; the first cell of each is its heading."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    caption: str = ""


@dataclass(frozen=True)
class Note:
    """A sentence: the verdict, a warning, or why there is no figure."""

    text: str
    kind: Literal["verdict", "warning", "error"] = "verdict"


Drawn = Picture | Chart | BarChart
Panel = Drawn | Table | Note


def to_html(panels: Sequence[Panel]) -> str:
    """Pictures flow side by side where there is room; tables and notes take a row each."""
    return '<div class="jl-panels">' + "".join(map(_panel, panels)) + "</div>"


def inline(text: str) -> str:
    """Escaped text, with its subscripts."""
    return "".join(f"<sub>{safe(piece)}</sub>" if low else safe(piece) for piece, low in runs(text))


def _panel(panel: Panel) -> str:
    if isinstance(panel, Note):
        return f'<p class="jl-note jl-{panel.kind}">{inline(panel.text)}</p>'
    if not isinstance(panel, Table):
        return f'<div class="jl-picture">{to_svg(to_picture(panel))}</div>'
    caption = f"<caption>{inline(panel.caption)}</caption>" if panel.caption else ""
    head = "".join(f'<th scope="col">{inline(cell)}</th>' if cell else "<td></td>" for cell in panel.header)
    body = "".join(
        f'<tr><th scope="row">{inline(first)}</th>' + "".join(f"<td>{inline(cell)}</td>" for cell in rest) + "</tr>"
        for first, *rest in panel.rows
    )
    table = f"<table>{caption}<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    return f'<div class="jl-table" tabindex="0">{table}</div>'
