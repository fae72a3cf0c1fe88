"""What an explorer or a figure shows: pictures, charts, tables and sentences, and their HTML."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from .chart import BarChart, Chart
from .chart_layout import to_picture
from .picture import Handle, Picture, Tone, runs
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


@dataclass(frozen=True)
class Term:
    """A piece of an equation, in the tone of its arrow, with its number under it. The ``new`` one is boxed."""

    text: str
    tone: Tone = "ink"
    number: str = ""
    new: bool = False


@dataclass(frozen=True)
class Equation:
    """One line of a derivation. A plain string among its terms is an operator or a bracket."""

    terms: Sequence[Term | str]
    caption: str = ""


class Block:
    """A panel that writes its own HTML, as those of ``form.py`` do."""

    def html(self) -> str:
        """With all of its text escaped."""
        raise NotImplementedError


Drawn = Picture | Chart | BarChart
Panel = Drawn | Table | Note | Equation | Block


def to_html(panels: Sequence[Panel]) -> str:
    """Pictures flow side by side where there is room; tables and notes take a row each."""
    return '<div class="jl-panels">' + "".join(map(panel_html, panels)) + "</div>"


def inline(text: str) -> str:
    """Escaped text, with its subscripts."""
    return "".join(f"<sub>{safe(piece)}</sub>" if low else safe(piece) for piece, low in runs(text))


def panel_html(panel: Panel) -> str:
    """One panel."""
    if isinstance(panel, Block):
        return panel.html()
    if isinstance(panel, Note):
        return f'<p class="jl-note jl-{panel.kind}">{inline(panel.text)}</p>'
    if isinstance(panel, Equation):
        terms = " ".join(_term(Term(term) if isinstance(term, str) else term) for term in panel.terms)
        return f'<p class="jl-equation"><span class="jl-status">{inline(panel.caption)}</span> {terms}</p>'
    if not isinstance(panel, Table):
        picture = to_picture(panel)
        handles = "".join(_handle(handle, picture) for handle in picture.handles)
        return f'<div class="jl-picture{" jl-large" * picture.large}">{to_svg(picture)}{handles}</div>'
    caption = f"<caption>{inline(panel.caption)}</caption>" if panel.caption else ""
    head = "".join(f'<th scope="col">{inline(cell)}</th>' if cell else "<td></td>" for cell in panel.header)
    body = "".join(
        f'<tr><th scope="row">{inline(first)}</th>' + "".join(f"<td>{inline(cell)}</td>" for cell in rest) + "</tr>"
        for first, *rest in panel.rows
    )
    table = f"<table>{caption}<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    return f'<div class="jl-table" tabindex="0">{table}</div>'


def _term(term: Term) -> str:
    number = f" <small>{inline(term.number)}</small>" if term.number else ""
    return f'<span class="jl-term jl-{term.tone}{" jl-new" * term.new}"><span>{inline(term.text)}</span>{number}</span>'


def _handle(handle: Handle, picture: Picture) -> str:
    """It lies over the SVG, so its places are fractions of the picture's size. ``handles.js`` makes it move."""
    track = [[value, round(x / picture.width, 4), round(y / picture.height, 4)] for value, (x, y) in handle.track]
    (x, y), label = handle.at, safe(handle.label)
    (x0, y0), (x1, y1) = handle.track[0][1], handle.track[-1][1]
    return (
        f'<span class="jl-handle" role="slider" tabindex="0" aria-label="{label}" title="{label}" '
        f'aria-orientation="{"vertical" if abs(y1 - y0) > abs(x1 - x0) else "horizontal"}" '
        f'aria-valuemin="{track[0][0]:g}" aria-valuemax="{track[-1][0]:g}" aria-valuenow="{handle.value:g}" '
        f'data-control="{safe(handle.control)}" data-track="{json.dumps(track)}" '
        f'style="left:{x / picture.width:.2%};top:{y / picture.height:.2%}"></span>'
    )
