"""A picture's SVG. All text is escaped here.

Most of a picture stays the same from one frame to the next, and writing numbers is slow, so the pieces are cached.
"""

import re
from functools import lru_cache
from html import escape
from itertools import chain

from .picture import DASHES, PALETTE, Dash, Dot, Path, Picture, Point, Text, Tone, runs

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_THEMED = {tone: f"var(--jl-{tone},{light})" for tone, (light, _) in PALETTE.items()}
_FIXED = {tone: light for tone, (light, _) in PALETTE.items()}


def safe(text: str) -> str:
    """Text as it may stand in SVG or HTML, in an element or an attribute."""
    return escape(_NOT_XML.sub("\ufffd", text))


def to_svg(picture: Picture, standalone: bool = False) -> str:
    """In a page the tones follow the theme's ``--jl-*`` variables; a ``standalone`` file is on white."""
    width, height = f"{picture.width:g}", f"{picture.height:g}"
    alt = safe("".join(piece for piece, _ in runs(picture.alt)))
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" height="{height}" '
        f'role="img" aria-label="{alt}" font-family="Helvetica,Arial,\'Liberation Sans\',sans-serif" '
        'stroke-miterlimit="2">'
    ]
    if standalone:
        parts.append(f'<rect width="{width}" height="{height}" fill="{_FIXED["paper"]}"/>')
    for shape in picture.shapes:
        write = _text if isinstance(shape, Text) else _outline
        try:
            parts.append(write(shape, standalone))
        except TypeError:  # a point given as a list or an array cannot be a cache's key
            parts.append(write.__wrapped__(shape, standalone))
    return "".join(parts) + "</svg>"


@lru_cache(maxsize=2048)
def _outline(shape: Path | Dot, standalone: bool) -> str:
    if isinstance(shape, Dot):
        tag, place = "circle", f'cx="{shape.at[0]:.1f}" cy="{shape.at[1]:.1f}" r="{shape.radius:.1f}"'
        style = _style(shape.fill, shape.stroke, shape.width, "solid", 1.0, standalone)
    else:
        tag, place = "polygon" if shape.closed else "polyline", _points(shape.points)
        style = _style(shape.fill, shape.stroke, shape.width, shape.dash, shape.fill_opacity, standalone)
    end = f"><title>{safe(shape.title)}</title></{tag}>" if shape.title else "/>"
    return f'<{tag} {place} style="{style}"{end}'


def _points(points: tuple[Point, ...]) -> str:
    return 'points="' + " ".join(["%.1f,%.1f"] * len(points)) % tuple(chain.from_iterable(points)) + '"'


@lru_cache(maxsize=512)
def _style(fill: Tone | None, stroke: Tone | None, width: float, dash: Dash, opacity: float, standalone: bool) -> str:
    colours = _FIXED if standalone else _THEMED
    style = f"fill:{colours[fill] if fill else 'none'}"
    if stroke:
        style += f";stroke:{colours[stroke]};stroke-width:{width:.3g}"
    if dash != "solid":
        style += ";stroke-dasharray:" + ",".join(map(str, DASHES[dash]))
    if opacity < 1:
        style += f";fill-opacity:{opacity:g}"
    return style


@lru_cache(maxsize=1024)
def _text(text: Text, standalone: bool) -> str:
    (x, y), style = text.at, _text_style(text.tone, text.size, text.bold, text.halo, standalone)
    place = f'x="{x:.1f}" y="{y + 0.35 * text.size:.1f}" text-anchor="{text.anchor}"'
    turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if text.upright else ""
    return f'<text {place} style="{style}"{turn}>{_text_body(text.text, text.size)}</text>'


@lru_cache(maxsize=256)
def _text_style(tone: Tone, size: float, bold: bool, halo: bool, standalone: bool) -> str:
    colours = _FIXED if standalone else _THEMED
    style = f"fill:{colours[tone]};font-size:{size:g}px" + (";font-weight:600" if bold else "")
    if halo:
        style += f";stroke:{colours['paper']};stroke-width:3;stroke-linejoin:round;paint-order:stroke"
    return style


@lru_cache(maxsize=512)
def _text_body(text: str, size: float) -> str:
    body, lowered, drop = "", False, 0.25 * size
    for piece, low in runs(text):
        if low:
            body += f'<tspan dy="{0 if lowered else drop:g}" font-size="{0.78 * size:.1f}">{safe(piece)}</tspan>'
        else:
            body += f'<tspan dy="{-drop:g}">{safe(piece)}</tspan>' if lowered else safe(piece)
        lowered = low
    return body
