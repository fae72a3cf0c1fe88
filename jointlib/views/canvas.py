"""Builds a picture in pixels, and finds each label a clear place."""

import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Literal

from .occupancy import Occupancy
from .picture import WIDTH, Anchor, Box, Dash, Dot, Handle, Path, Picture, Point, Text, Tone, is_wide, text_width

Marker = Literal["circle", "square", "triangle", "diamond", "cross"]

_MARKERS: dict[Marker, tuple[Point, ...]] = {
    "square": ((-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)),
    "triangle": ((0, -1.25), (1.15, 0.85), (-1.15, 0.85)),
    "diamond": ((0, -1.3), (1.2, 0), (0, 1.3), (-1.2, 0)),
    "cross": ((-1, -1), (1, 1), (0, 0), (1, -1), (-1, 1), (0, 0)),
}
_TEXT_WEIGHT = 20
_TITLE_LINES = 4
_LETTER = re.compile(r"_\{[^{}]*\}|.")
_STARTS_NO_LINE = "、。，．・：；？！）］｝」』】〕ーァィゥェォッャュョぁぃぅぇぉっゃゅょ々,.:;?!)]"
_ENDS_NO_LINE = "（［｛「『【〔(["
_AROUND = ((0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1))


@lru_cache(maxsize=256)
def wrap(text: str, size: float, width: float = WIDTH - 12, bold: bool = False) -> tuple[str, ...]:
    """Break text into lines that fit: at spaces, beside wide letters, and inside a word that no line could hold."""
    lines: list[str] = []
    for word in text.split():
        gap = " "
        for piece in (word,) if word.isascii() else _unbroken(word):
            for part in (piece,) if text_width(piece, size, bold) <= width else _LETTER.findall(piece):
                if lines and text_width(joined := lines[-1] + gap + part, size, bold) <= width:
                    lines[-1] = joined
                else:
                    lines.append(part)
                gap = ""
    return tuple(lines)


def _unbroken(word: str) -> list[str]:
    """The pieces between which Japanese and Chinese, having no spaces, may start a new line."""
    pieces = [""]
    for letter in _LETTER.findall(word):
        last, first = pieces[-1][-1:], letter[0]
        held = first in _STARTS_NO_LINE or last in _ENDS_NO_LINE or first == "_" or unicodedata.combining(first)
        if not held and (is_wide(last) or is_wide(first)):
            pieces.append("")
        pieces[-1] += letter
    return pieces


def title_lines(text: str) -> tuple[str, ...]:
    """A heading as it is drawn. Only one that would crowd out its picture is cut short."""
    lines = wrap(text, size=13, bold=True)
    if len(lines) <= _TITLE_LINES:
        return lines
    return (*lines[: _TITLE_LINES - 1], f"{lines[_TITLE_LINES - 1][:-2]}…")


class Canvas:
    """Shapes are drawn in the order given; labels are placed last, where they cover least."""

    def __init__(self, height: float) -> None:
        self.height = height
        self.label_area: Box = (1, 1, WIDTH - 1, height - 1)
        self._shapes: list[Path | Dot | Text] = []
        self._labels: list[tuple[Sequence[Point], str, Tone, float, bool]] = []
        self._handles: list[Handle] = []
        # What labels keep off, each with its weight. Many pictures have no label, so the grid is filled only at need.
        self._lines: list[tuple[Sequence[Point], int]] = []
        self._boxes: list[tuple[Box, int]] = []

    def title(self, text: str) -> float:
        """Write a heading, and return the y below it."""
        lines = title_lines(text)
        for i, line in enumerate(lines):
            self.text((WIDTH / 2, 11 + 16 * i), line, size=13, bold=True)
        return 4 + 16 * len(lines)

    def line(
        self, points: Sequence[Point], tone: Tone = "ink", width: float = 1, dash: Dash = "solid", keep_clear: int = 1
    ) -> None:
        """A line. ``keep_clear`` is how much labels avoid it; 0 for a grid line."""
        if len(points) < 2:
            return
        self._shapes.append(path := Path(tuple(points), tone, None, width, dash))
        if keep_clear:
            self._lines.append((path.points, keep_clear))

    def polygon(
        self,
        points: Sequence[Point],
        fill: Tone | None,
        opacity: float = 1,
        stroke: Tone | None = None,
        width: float = 1,
        dash: Dash = "solid",
        title: str = "",
    ) -> None:
        """A closed shape. Labels keep off an outline drawn in ink."""
        if len(points) > 2:
            self._shapes.append(Path(tuple(points), stroke, fill, width, dash, opacity, closed=True, title=title))
            if stroke == "ink":
                self._lines.append(((*points, points[0]), 1))

    def marker(
        self,
        at: Point,
        kind: Marker = "circle",
        tone: Tone = "ink",
        size: float = 4,
        hollow: bool = False,
        title: str = "",
    ) -> None:
        """A point symbol."""
        fill: Tone = "paper" if hollow else tone
        if kind == "circle":
            self._shapes.append(Dot(at, size, tone, fill, title=title))
        else:
            corners = [(at[0] + size * x, at[1] + size * y) for x, y in _MARKERS[kind]]
            self.polygon(corners, fill, opacity=1, stroke=tone, width=1.5, title=title)
        self._keep_off((at[0] - size, at[1] - size, at[0] + size, at[1] + size), weight=4)

    def arrow(self, tail: Point, tip: Point, tone: Tone = "ink", width: float = 2, hollow: bool = False) -> None:
        """A straight arrow. A hollow head marks compression, so that it reads without colour."""
        self.curved_arrow((tail, tip), tone, width, hollow)

    def curved_arrow(self, points: Sequence[Point], tone: Tone = "ink", width: float = 2, hollow: bool = False) -> None:
        """An arrow along a line of points."""
        before, tip = points[-2:]
        length = math.dist(before, tip)
        if length < 0.5:
            return
        ux, uy = (tip[0] - before[0]) / length, (tip[1] - before[1]) / length
        head = min(5 + 2 * width, math.dist(points[0], tip))
        x, y, half = tip[0] - ux * head, tip[1] - uy * head, 0.48 * head
        self.line((*(p for p in points[:-1] if math.dist(p, tip) >= head), (x, y)), tone, width, keep_clear=3)
        corners = (tip, (x - uy * half, y + ux * half), (x + uy * half, y - ux * half))
        self.polygon(corners, "paper" if hollow else tone, opacity=1, stroke=tone, width=1.5 if hollow else 0.5)
        self._keep_off((min(x, tip[0]) - 2, min(y, tip[1]) - 2, max(x, tip[0]) + 2, max(y, tip[1]) + 2), weight=3)

    def text(
        self,
        at: Point,
        text: str,
        tone: Tone = "ink",
        size: float = 12,
        anchor: Anchor = "middle",
        bold: bool = False,
        upright: bool = False,
        halo: bool = False,
    ) -> None:
        """Text at a fixed place."""
        self._shapes.append(Text(at, text, tone, size, anchor, bold, upright, halo))

    def label(self, near: Sequence[Point], text: str, tone: Tone = "ink", size: float = 12, bold: bool = False) -> None:
        """Text beside any one of the points ``near``; earlier points are preferred."""
        if near and text:
            self._labels.append((near, text, tone, size, bold))

    def handle(self, handle: Handle) -> None:
        """Something to drag, with its track in pixels. Labels keep off it."""
        self._handles.append(handle)
        x, y = handle.at
        self._keep_off((x - 9, y - 9, x + 9, y + 9), weight=10)

    def picture(self, alt: str) -> Picture:
        """Place the labels and finish."""
        if self._labels:
            self._place_labels()
        return Picture(self.height, alt, tuple(self._shapes), handles=tuple(self._handles))

    def _keep_off(self, box: Box, weight: int) -> None:
        self._boxes.append((box, weight))

    def _covered(self) -> Occupancy:
        taken = Occupancy(self.height)
        for points, weight in self._lines:
            taken.take_along(points, weight)
        for box, weight in self._boxes:
            taken.take(box, weight)
        for shape in self._shapes:
            if isinstance(shape, Text):
                taken.take(shape.box(), _TEXT_WEIGHT)
        return taken

    def _place_labels(self) -> None:
        left, top, right, bottom = self.label_area
        taken = self._covered()
        for near, text, tone, size, bold in self._labels:
            dx, dy = text_width(text, size, bold) / 2, 0.55 * size
            best, least = near[0], math.inf
            for rank, (x, y) in enumerate(_places(near, dx, dy)):
                if 0.03 * rank >= least:
                    break
                at = min(max(x, left + dx), right - dx), min(max(y, top + dy), bottom - dy)
                cost = 0.03 * rank + taken.cost((at[0] - dx, at[1] - dy, at[0] + dx, at[1] + dy))
                if cost < least:
                    best, least = at, cost
            self._shapes.append(placed := Text(best, text, tone, size, bold=bold, halo=True))
            taken.take(placed.box(), _TEXT_WEIGHT)
        self._labels.clear()


def _places(near: Sequence[Point], dx: float, dy: float) -> Iterator[Point]:
    for gap in (6, 14) if len(near) < 4 else (6,):
        for x, y in near:
            for i, j in _AROUND:
                margin = gap * (0.6 if i and j else 1)
                yield x + i * (dx + margin), y + j * (dy + margin)
