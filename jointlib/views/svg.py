"""A picture's SVG. All text is escaped here."""

import re
from html import escape

from .picture import DASHES, PALETTE, Dot, Path, Picture, Text, Tone, runs

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_THEMED = {tone: f"var(--jl-{tone},{light})" for tone, (light, _) in PALETTE.items()}
_FIXED = {tone: light for tone, (light, _) in PALETTE.items()}


def safe(text: str) -> str:
    """Text as it may stand in SVG or HTML, in an element or an attribute."""
    return escape(_NOT_XML.sub("\ufffd", text))


def to_svg(picture: Picture, standalone: bool = False) -> str:
    """In a page the tones follow the theme's ``--jl-*`` variables; a ``standalone`` file is on white."""
    colours = _FIXED if standalone else _THEMED
    width, height = f"{picture.width:g}", f"{picture.height:g}"
    alt = safe("".join(piece for piece, _ in runs(picture.alt)))
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" height="{height}" '
        f'role="img" aria-label="{alt}" font-family="Helvetica,Arial,\'Liberation Sans\',sans-serif" '
        'stroke-miterlimit="2">'
    ]
    if standalone:
        parts.append(f'<rect width="{width}" height="{height}" fill="{colours["paper"]}"/>')
    for shape in picture.shapes:
        parts.append(_text(shape, colours) if isinstance(shape, Text) else _outline(shape, colours))
    return "".join(parts) + "</svg>"


def _outline(shape: Path | Dot, colours: dict[Tone, str]) -> str:
    style = f"fill:{colours[shape.fill] if shape.fill else 'none'}"
    if shape.stroke:
        style += f";stroke:{colours[shape.stroke]};stroke-width:{shape.width:.3g}"
    if isinstance(shape, Dot):
        tag, place = "circle", f'cx="{shape.at[0]:.1f}" cy="{shape.at[1]:.1f}" r="{shape.radius:.1f}"'
    else:
        tag = "polygon" if shape.closed else "polyline"
        place = 'points="' + " ".join([f"{x:.1f},{y:.1f}" for x, y in shape.points]) + '"'
        if shape.dash != "solid":
            style += ";stroke-dasharray:" + ",".join(map(str, DASHES[shape.dash]))
        if shape.fill_opacity < 1:
            style += f";fill-opacity:{shape.fill_opacity:g}"
    end = f"><title>{safe(shape.title)}</title></{tag}>" if shape.title else "/>"
    return f'<{tag} {place} style="{style}"{end}'


def _text(text: Text, colours: dict[Tone, str]) -> str:
    x, y = text.at
    style = f"fill:{colours[text.tone]};font-size:{text.size:g}px" + (";font-weight:600" if text.bold else "")
    if text.halo:
        style += f";stroke:{colours['paper']};stroke-width:3;stroke-linejoin:round;paint-order:stroke"
    turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if text.upright else ""
    body, lowered, drop = "", False, 0.25 * text.size
    for piece, low in runs(text.text):
        if low:
            body += f'<tspan dy="{0 if lowered else drop:g}" font-size="{0.78 * text.size:.1f}">{safe(piece)}</tspan>'
        else:
            body += f'<tspan dy="{-drop:g}">{safe(piece)}</tspan>' if lowered else safe(piece)
        lowered = low
    baseline = y + 0.35 * text.size
    return f'<text x="{x:.1f}" y="{baseline:.1f}" text-anchor="{text.anchor}" style="{style}"{turn}>{body}</text>'
