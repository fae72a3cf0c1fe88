"""A picture as data: paths, dots and text in pixels, y down. Drawings and charts both end up as one of these."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

from ..mechanics.geometry import Box as Box
from ..mechanics.geometry import between
from ..mechanics.result import Point as Point

Tone = Literal["ink", "muted", "faint", "wash", "paper", "blue", "red", "orange", "green", "purple"]
Dash = Literal["solid", "dashed", "dotted", "dash-dot"]
Anchor = Literal["start", "middle", "end"]

WIDTH = 360
"""Every picture is this wide, so that its text is readable at its natural size on a 375 px phone."""

PALETTE: dict[Tone, tuple[str, str]] = {
    "ink": ("#1f2933", "#e6e9ee"),
    "muted": ("#5b6673", "#a5afbb"),
    "faint": ("#d3d8de", "#414955"),
    "wash": ("#eef0f3", "#272d36"),
    "paper": ("#ffffff", "#14181e"),
    "blue": ("#0b62b8", "#6cb4ff"),
    "red": ("#c22b1d", "#ff8b7d"),
    "orange": ("#a85a00", "#f3b04e"),
    "green": ("#17753f", "#62d08f"),
    "purple": ("#7a3fb5", "#c9a2f7"),
}
"""Each tone in the light and in the dark theme. The joint and tension are red, beams and compression blue,
columns green, the shear check orange, and measurements ink."""

DASHES: dict[Dash, tuple[float, ...]] = {"solid": (), "dashed": (7, 4), "dotted": (1.5, 3.5), "dash-dot": (8, 3, 2, 3)}

_SUBSCRIPT = re.compile(r"_\{([^{}]*)\}")


def runs(text: str) -> list[tuple[str, bool]]:
    """Split ``T_{b2} = 5`` into pieces, each with whether it is a subscript. That is the only markup there is."""
    return [(piece, bool(i % 2)) for i, piece in enumerate(_SUBSCRIPT.split(text)) if piece]


def verbatim(text: str) -> str:
    """A user's text, made safe from being read as a subscript."""
    return text.replace("_{", "_\u2060{")


def is_wide(letter: str) -> bool:
    """Whether it fills a square, as kanji, kana and full-width Latin letters do."""
    return unicodedata.east_asian_width(letter) in ("W", "F")


@lru_cache(maxsize=1024)
def _ems(letter: str) -> float:
    if is_wide(letter):
        return 1.0
    if letter in " .,:;ilft()j/'|r":
        return 0.3
    return 0.85 if letter in "mwMW%" else 0.68 if letter.isupper() else 0.57


@lru_cache(maxsize=2048)
def text_width(text: str, size: float, bold: bool = False) -> float:
    """An estimate in pixels, for keeping labels apart and in the frame."""
    ems = sum(sum(map(_ems, piece)) * (0.78 if low else 1.0) for piece, low in runs(text))
    return ems * size * (1.07 if bold else 1.0)


class Path(NamedTuple):
    """A line through points, or a polygon when it is ``closed``."""

    points: tuple[Point, ...]
    stroke: Tone | None = "ink"
    fill: Tone | None = None
    width: float = 1.0
    dash: Dash = "solid"
    fill_opacity: float = 1.0
    closed: bool = False
    title: str = ""
    """Shown when the pointer rests on it."""

    def box(self) -> Box:
        """Left, top, right and bottom."""
        xs, ys = zip(*self.points, strict=True)
        return min(xs), min(ys), max(xs), max(ys)


class Dot(NamedTuple):
    """A circle."""

    at: Point
    radius: float
    stroke: Tone | None = None
    fill: Tone | None = "ink"
    width: float = 1.5
    title: str = ""

    def box(self) -> Box:
        """Left, top, right and bottom."""
        return self.at[0] - self.radius, self.at[1] - self.radius, self.at[0] + self.radius, self.at[1] + self.radius


class Text(NamedTuple):
    """One line of text; ``at`` is at the middle of its height."""

    at: Point
    text: str
    tone: Tone = "ink"
    size: float = 12.0
    anchor: Anchor = "middle"
    bold: bool = False
    upright: bool = False
    """Turned to read from bottom to top."""
    halo: bool = False
    """Edged with the paper's colour, to stay readable over lines."""

    def box(self) -> Box:
        """Left, top, right and bottom, estimated."""
        (x, y), width, half = self.at, text_width(self.text, self.size, self.bold), 0.58 * self.size
        before = {"start": 0.0, "middle": width / 2, "end": width}[self.anchor]
        if self.upright:
            return x - half, y + before - width, x + half, y + before
        return x - before, y - half, x - before + width, y + half


@dataclass(frozen=True)
class Handle:
    """A knob that the reader drags to move the slider named ``control``, which now stands at ``value``."""

    control: str
    label: str
    """What dragging it does, for a screen reader and as a tip: ``Push the column's top``."""
    value: float
    track: tuple[tuple[float, Point], ...]
    """Where the knob lies at two or more rising values of the slider; it runs straight between them."""

    @property
    def at(self) -> Point:
        """Where the knob is; at the track's end, if the value lies beyond it."""
        for (low, start), (high, end) in pairwise(self.track):
            if self.value <= high and high > low:
                return between(start, end, max(self.value - low, 0.0) / (high - low))
        return self.track[-1][1]


@dataclass(frozen=True)
class Picture:
    """Shapes from back to front, and a sentence that says what they show."""

    height: float
    alt: str
    shapes: tuple[Path | Dot | Text, ...]
    width: float = WIDTH
    handles: tuple[Handle, ...] = ()
    large: bool = False
    """Shown half as large again where there is room: for a drawing that stands alone."""

    def outside_frame(self) -> list[Path | Dot | Text]:
        """The shapes that cross the edge or have no finite position; none, in a sound picture."""

        def inside(shape: Path | Dot | Text) -> bool:
            left, top, right, bottom = shape.box()
            corners = shape.points if isinstance(shape, Path) else ((left, top), (right, bottom))
            return all(-1 <= x <= self.width + 1 and -1 <= y <= self.height + 1 for x, y in corners)

        return [shape for shape in self.shapes if not inside(shape)]
