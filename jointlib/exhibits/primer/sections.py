"""A column and a beam cut across, with the name of each part."""

from jointlib.model.joint import Joint
from jointlib.views.chart import steps
from jointlib.views.picture import Picture, Point, Tone
from jointlib.views.sketch import Sketch

_BARS_IN_A_FACE = 4
_BAR_PIXELS = 5


def _section(title: str, key: str, x: float, y: float, cover: float) -> Sketch:
    """Concrete ``2x`` across and ``2y`` high, with a ring just outside the main bars."""
    sketch = Sketch((-x, -y, x, y), title, height=310, margin=52, key=key)
    sketch.polygon(((-x, -y), (x, -y), (x, y), (-x, y)), "wash", stroke="muted")
    u, v = x - 0.6 * cover, y - 0.6 * cover
    sketch.polygon(((-u, -v), (u, -v), (u, v), (-u, v)), None, stroke="ink", width=1.2)
    return sketch


def _point_out(sketch: Sketch, text: str, at: Point, offset: Point, tone: Tone) -> None:
    """A name ``offset`` pixels from a point, with a line to it."""
    start = sketch.at(at)
    end = start[0] + offset[0], start[1] + offset[1]
    sketch.canvas.line((start, end), tone, width=0.8)
    if offset[0]:
        beside = end[0] + (3 if offset[0] > 0 else -3), end[1]
        sketch.canvas.text(beside, text, tone, anchor="start" if offset[0] > 0 else "end")
    else:
        sketch.canvas.text((end[0], end[1] + (8 if offset[1] > 0 else -8)), text, tone)


def _sizes(sketch: Sketch, x: float, y: float, across: str, upright: str) -> None:
    gap = 18 / sketch.scale
    sketch.dimension((-x, -y - gap), (x, -y - gap), "")
    sketch.canvas.text(sketch.at((0, -y - 1.7 * gap)), across, size=13)
    sketch.dimension((-x - gap, -y), (-x - gap, y), "")
    sketch.canvas.text(sketch.at((-x - 1.4 * gap, 0)), upright, size=13, anchor="end")


def column_section_picture(joint: Joint) -> Picture:
    """The column from above, cut inside the joint. It is given two mid bars, to show where they go."""
    x, y, cover = joint.column_depth / 2, joint.column_width / 2, joint.column_cover
    sketch = _section("The column, cut through the joint", "seen from above; the beams run left and right", x, y, cover)
    leg = y - 0.6 * cover
    for side in (1, -1):
        sketch.line(((0.6 * cover - x, side * leg), (x - 0.6 * cover, side * leg)), "red", width=3)
        for level in steps(low=cover - y, high=y - cover, count=_BARS_IN_A_FACE):
            sketch.canvas.marker(sketch.at((side * (x - cover), level)), tone="green", size=_BAR_PIXELS)
        sketch.canvas.marker(sketch.at((0, side * (y - cover))), tone="green", size=_BAR_PIXELS, hollow=True)
    _point_out(sketch, "one leg of a hoop", (0.4 * x, leg), offset=(0, -26), tone="red")
    _point_out(sketch, "mid bar", (0, 0.95 * (y - cover)), offset=(0, 24), tone="green")
    _point_out(sketch, "one face's bars", (x - cover, (cover - y) / 3), offset=(-20, 0), tone="green")
    _point_out(sketch, "face", (x, 0.3 * y), offset=(16, 0), tone="ink")
    _sizes(sketch, x, y, across="depth D_{c}", upright="width b_{c}")
    return sketch.picture(
        "A square column with a row of main bars inside its left face and its right face, and a mid bar half-way "
        "along each of the other two. A hoop runs round them all. Its two sides that run along the beams are its legs."
    )


def beam_section_picture(joint: Joint) -> Picture:
    """The beam from its end."""
    x, y, cover = joint.beam_width / 2, joint.beam_depth / 2, joint.beam_cover
    sketch = _section("The beam, cut across", "seen from the beam's end", x, y, cover)
    for side in (1, -1):
        for line in steps(low=cover - x, high=x - cover, count=_BARS_IN_A_FACE):
            sketch.canvas.marker(sketch.at((line, side * (y - cover))), tone="blue", size=_BAR_PIXELS)
    _point_out(sketch, "top bars", ((cover - x) / 3, y - cover), offset=(0, 20), tone="blue")
    _point_out(sketch, "bottom bars", ((cover - x) / 3, cover - y), offset=(0, -20), tone="blue")
    _point_out(sketch, "stirrup", (x - 0.6 * cover, 0), offset=(24, 0), tone="ink")
    _point_out(sketch, "face", (0, y), offset=(0, -16), tone="ink")
    ruler = x + 12 / sketch.scale
    sketch.line(((x - cover, y - cover), (ruler, y - cover)), "muted", width=0.6, dash="dotted")
    sketch.dimension((ruler, y - cover), (ruler, y), "")
    sketch.canvas.text(sketch.at((ruler + 8 / sketch.scale, y - cover / 2)), "cover", anchor="start")
    _sizes(sketch, x, y, across="width b_{b}", upright="depth D_{b}")
    return sketch.picture(
        "A beam with a row of main bars under its top face and another above its bottom face, inside a stirrup. The "
        "cover runs from the face to the centre of the bars."
    )
