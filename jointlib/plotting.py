"""Charts and drawings through matplotlib, laid out exactly as in the book."""

import math
import warnings
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby
from pathlib import Path as FilePath
from string import ascii_lowercase
from typing import Any, BinaryIO

import matplotlib as mpl
from matplotlib import patheffects
from matplotlib.collections import PathCollection
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, findfont, fontManager, get_font
from matplotlib.path import Path as Outline
from matplotlib.text import Text as Lettering
from matplotlib.textpath import TextToPath
from matplotlib.transforms import Affine2D, Transform

from .views.canvas import wrap
from .views.chart_layout import to_picture
from .views.panels import Drawn
from .views.picture import DASHES, PALETTE, WIDTH, Dot, Path, Picture, Text, Tone, runs

__all__ = ["plot", "save"]

_POINTS = 85 / 25.4 * 72 / WIDTH  # in a pixel: a panel is 85 mm wide, one column of a journal
_FONTS = ["STIXGeneral", "DejaVu Sans"]  # both come with matplotlib, so every machine draws the same file
_JAPANESE = ("Noto Serif CJK JP", "Noto Sans CJK JP", "Yu Mincho", "Hiragino Mincho ProN", "IPAexMincho", "MS Mincho")
_LETTER_SCALE = 1.1  # STIX is smaller than the page's type at the same size
_GAP = 12
_REPEATABLE: dict[Any, Any] = {"svg.hashsalt": "jointlib", "pdf.fonttype": 42}
_NO_DATE = {"pdf": {"CreationDate": None}, "svg": {"Date": None}}


def plot(*panels: Drawn, caption: str = "") -> Figure:
    """A matplotlib figure of one or more charts or drawings, two to a row, each 85 mm wide."""
    if not panels or not all(isinstance(panel, Drawn) for panel in panels):
        raise TypeError("plot takes one or more charts or drawings")
    pictures = [to_picture(panel) for panel in panels]
    width = min(2, len(pictures)) * (WIDTH + _GAP) + _GAP
    placed = list(_arranged(pictures, caption, width))
    height = max(top + picture.height for picture, _, top in placed) + _GAP
    figure = Figure((width * _POINTS / 72, height * _POINTS / 72), facecolor="white")
    for picture, left, top in placed:
        to_figure = Affine2D().translate(left, top - height).scale(1 / width, -1 / height)
        _draw(figure, picture, to_figure + figure.transFigure)
    return figure


def save(figure: Figure, file: str | FilePath | BinaryIO, form: str | None = None) -> None:
    """Write a figure as ``pdf``, ``svg`` or ``png`` (300 dpi), the same bytes each time. The default is the suffix."""
    if form is None and isinstance(file, str | FilePath):
        form = FilePath(file).suffix.removeprefix(".").lower()
    # A machine's own fonts may be OpenType, which matplotlib embeds soundly in a PDF only as Type 3.
    borrowed = any(set(text.get_fontfamily()) > set(_FONTS) for text in figure.findobj(Lettering))
    with mpl.rc_context(_REPEATABLE | ({"pdf.fonttype": 3} if borrowed else {})):
        figure.savefig(file, format=form or None, dpi=300, metadata=_NO_DATE.get(form or ""))


def _arranged(pictures: Sequence[Picture], caption: str, width: float) -> Iterator[tuple[Picture, float, float]]:
    """Each picture with its left and top; their letters and the caption are pictures too."""
    top = float(_GAP)
    for first in range(0, len(pictures), 2):
        row = pictures[first : first + 2]
        bottom = top + max(picture.height for picture in row)
        for column, picture in enumerate(row):
            left = _GAP + column * (WIDTH + _GAP)
            yield picture, left, top
            if 1 < len(pictures) <= len(ascii_lowercase):
                yield Picture(16, "", (Text((WIDTH / 2, 8), f"({ascii_lowercase[first + column]})"),)), left, bottom
        top = bottom + (28 if len(pictures) > 1 else 6)
    if lines := wrap(caption, 11, width - 2 * _GAP):
        texts = tuple(Text((0, 7 + 14 * i), line, "muted", 11, "start") for i, line in enumerate(lines))
        yield Picture(14 * len(lines), "", texts), _GAP, top


def _draw(figure: Figure, picture: Picture, transform: Transform) -> None:
    for order, (_, run) in enumerate(groupby(picture.shapes, lambda shape: isinstance(shape, Text))):
        shapes = list(run)
        if outlines := [shape for shape in shapes if not isinstance(shape, Text)]:
            figure.add_artist(_collection(outlines, transform)).set_zorder(order)
        for text in (shape for shape in shapes if isinstance(shape, Text)):
            for piece in _lettering(text, transform):
                figure.add_artist(piece).set_zorder(order)


def _colour(tone: Tone | None, opacity: float = 1.0) -> tuple[float, float, float, float]:
    return to_rgba(PALETTE[tone][0], opacity) if tone else (0, 0, 0, 0)


def _collection(shapes: Sequence[Path | Dot], transform: Transform) -> PathCollection:
    outlines, faces, dashes = [], [], []
    for shape in shapes:
        if isinstance(shape, Dot):
            outlines.append(Outline.circle(shape.at, shape.radius))
        else:
            outlines.append(Outline(shape.points + shape.points[: shape.closed], closed=shape.closed))
        faces.append(_colour(shape.fill, getattr(shape, "fill_opacity", 1.0)))
        # matplotlib measures dashes in line widths.
        pattern = DASHES[shape.dash] if isinstance(shape, Path) else ()
        dashes.append((0, [length / shape.width for length in pattern]) if pattern else "solid")
    return PathCollection(
        outlines,
        facecolors=faces,
        edgecolors=[_colour(shape.stroke) for shape in shapes],
        linestyles=dashes,
        linewidths=[shape.width * _POINTS for shape in shapes],
        joinstyle="round",
        transform=transform,
    )


@cache
def _letters(family: str) -> frozenset[int]:
    """The code points that an installed font can draw."""
    try:
        path = findfont(FontProperties(family=[family]), fallback_to_default=False)
        return frozenset(get_font(path).get_charmap())
    except (OSError, RuntimeError, ValueError):  # not installed, or a file that FreeType cannot open
        return frozenset()


def _families(text: str) -> tuple[str, ...]:
    """Our own fonts, and this machine's for any letter that they lack. A letter that no font has is warned of."""
    families = list(_FONTS)
    missing = {ord(letter) for letter in text if letter.isprintable()}.difference(*map(_letters, _FONTS))
    installed = sorted({font.name for font in fontManager.ttflist if "Last Resort" not in font.name}) if missing else []
    for family in (*(name for name in _JAPANESE if name in installed), *installed):
        if missing and not missing.isdisjoint(_letters(family)):
            families.append(family)
            missing -= _letters(family)
    if missing:
        warnings.warn(
            f"no installed font can draw {''.join(map(chr, sorted(missing)))!r} in {text!r}. For Japanese, install "
            f"{_JAPANESE[0]} (on Debian, fonts-noto-cjk), then delete the font list in {mpl.get_cachedir()}",
            stacklevel=2,
        )
    return tuple(families)


@cache
def _font(families: tuple[str, ...], size: float, bold: bool) -> FontProperties:
    return FontProperties(
        family=list(families), weight="bold" if bold else "normal", size=size * _LETTER_SCALE * _POINTS
    )


@cache
def _advance(text: str, font: FontProperties) -> float:
    """How far the pen moves, in pixels. The bars keep the spaces at either end from being trimmed."""
    measure = TextToPath().get_text_width_height_descent
    return (measure(f"|{text}|", font, False)[0] - measure("||", font, False)[0]) / _POINTS


def _lettering(text: Text, transform: Transform) -> Iterator[Lettering]:
    """A piece for each run, so that subscripts need no TeX and a user's dollar signs stay text."""
    words = text.text.replace("\u2060", "")
    families = tuple(_FONTS) if words.isascii() else _families(words)
    pieces = [
        (piece, low, _font(families, text.size * (0.78 if low else 1.0), text.bold)) for piece, low in runs(words)
    ]
    advances = [_advance(piece, font) for piece, _, font in pieces]
    along = -math.fsum(advances) * {"start": 0.0, "middle": 0.5, "end": 1.0}[text.anchor]
    halo = [patheffects.withStroke(linewidth=3 * _POINTS, foreground="white")] if text.halo else []
    for (piece, low, font), advance in zip(pieces, advances, strict=True):
        down = text.size * (0.6 if low else 0.35)
        dx, dy = (down, -along) if text.upright else (along, down)
        yield Lettering(
            text.at[0] + dx,
            text.at[1] + dy,
            piece,
            color=_colour(text.tone),
            fontproperties=font,
            rotation=90 * text.upright,
            rotation_mode="anchor",
            parse_math=False,
            usetex=False,
            transform=transform,
            path_effects=halo,
        )
        along += advance
