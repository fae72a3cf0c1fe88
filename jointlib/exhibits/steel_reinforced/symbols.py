"""Drawings that name the paper's symbols."""

from dataclasses import replace

from jointlib.companions.steel_reinforced import SteelCore
from jointlib.mechanics.shear import effective_width
from jointlib.model.joint import Joint
from jointlib.views.canvas import Canvas
from jointlib.views.joint_drawing import draw_bars, draw_concrete, extent
from jointlib.views.picture import Picture
from jointlib.views.sketch import Sketch

from .drawings import PARTS, draw_core, rectangle


def limit_drift_picture() -> Picture:
    """A sketch of load against drift, which defines R_80."""
    canvas = Canvas(height=210)
    canvas.title("The limit drift (a sketch, not a test)")
    left, foot, peak, limit = 60, 180, 50, 270
    fallen = foot - 0.8 * (foot - peak)
    canvas.arrow((left, foot), (345, foot), "muted", width=1)
    canvas.arrow((left, foot), (left, 30), "muted", width=1)
    canvas.line(((left, peak), (150, peak)), "muted", dash="dotted")
    canvas.line(((left, fallen), (limit, fallen), (limit, foot)), "muted", dash="dotted")
    curve = (
        (left, foot),
        (80, 110),
        (105, 68),
        (125, 55),
        (150, peak),
        (185, 53),
        (230, 63),
        (limit, fallen),
        (330, 106),
    )
    canvas.line(curve, "red", width=2)
    canvas.marker((limit, fallen), tone="red")
    for y, text in ((peak, "peak"), (fallen, "80 %"), (130, "load")):
        canvas.text((left - 6, y), text, "muted", anchor="end")
    canvas.text((limit, foot + 13), "R_{80}", "red", bold=True)
    canvas.text((165, foot + 13), "drift", "muted")
    return canvas.picture(
        "The load rises to a peak and then falls. R80 is the drift at which 80 % of the peak is left."
    )


def widths_picture(joint: Joint, core: SteelCore) -> Picture:
    """A tee's horizontal cut, with the widths of equation (2) and the plates of equation (3)."""
    x, half, width = joint.column_depth / 2, joint.column_width / 2, effective_width(joint) / 2
    u, flange = core.column_depth / 2, core.column_flange_width / 2
    sketch = Sketch((-1.5 * x, -1.25 * half, 1.5 * x, half), "The column, cut and seen from above", height=290)
    sketch.polygon(rectangle(-x, -half, x, half), "wash", opacity=1, stroke="muted")
    for side in (1, -1):
        sketch.polygon(rectangle(-x, side * flange, x, side * width), *PARTS[0][1:], "orange")
        sketch.canvas.text(sketch.at((0, side * (flange + 0.7 * (width - flange)))), "outer")
    sketch.polygon(rectangle(-x, -flange, x, flange), *PARTS[1][1:], "orange")
    sketch.canvas.text(sketch.at((0, -0.55 * flange)), "enclosed", halo=True)
    sketch.line(((-u, 0), (u, 0)), "purple", width=3)
    for side in (1, -1):
        sketch.line(((side * u, -flange), (side * u, flange)), "purple", width=4.5)
    sketch.canvas.text(sketch.at((0, 0.5 * flange)), "panel, t_{p} thick", "purple", halo=True)
    sketch.canvas.text(sketch.at((u, 1.35 * flange)), "flange, t_{f}", "purple", halo=True)
    sketch.dimension((-1.3 * x, -width), (-1.3 * x, width), "b_{j}")
    sketch.dimension((1.15 * x, -flange), (1.15 * x, flange), "B_{s}")
    sketch.dimension((-u, -1.22 * half), (u, -1.22 * half), "D_{sh}")
    return sketch.picture("An H section in the column. A strip as wide as its flanges is enclosed; the rest is outer.")


def lengths_picture(tee: Joint, core: SteelCore) -> Picture:
    """A tee from the side, with the lengths of equation (4)."""
    box = left, bottom, right, _ = extent(tee, stub=0.3)
    x, y, v = tee.column_depth / 2, tee.beam_depth / 2, core.beam_depth / 2
    sketch = Sketch((1.3 * left, bottom - 0.4 * y, 1.3 * right, y), "The tee, seen from the side", height=290)
    draw_concrete(sketch, tee, box)
    draw_core(sketch, tee, core, box)
    draw_bars(sketch, tee, box)
    sketch.dimension((1.24 * left, -y), (1.24 * left, y), "D_{g}")
    sketch.dimension((1.08 * right, -v), (1.08 * right, v), "D_{sv}")
    sketch.dimension((1.1 * x, -y), (1.1 * x, (tee.column_anchorage_length or 2 * y) - y), "ℓ_{ac}")
    sketch.dimension((-x, bottom - 0.35 * y), (x, bottom - 0.35 * y), "D_{c}")
    return sketch.picture("The depths of the beam, its steel section and the column, and the column bars' anchorage.")


def frame_picture(tee: Joint) -> Picture:
    """A tee out to its inflection points, with the forces that load its vertical cut."""
    x, y, reach, drop = tee.column_depth / 2, tee.beam_depth / 2, 0.3 * tee.span, tee.height / 2
    key = "○ inflection point · beams drawn short · dashed: the vertical cut"
    sketch = Sketch((-reach, -drop, reach, 3 * y), "What loads the vertical cut", height=290, margin=26, key=key)
    draw_concrete(sketch, tee, (-reach, -drop, reach, y))
    for end in ((-reach, 0), (reach, 0), (0, -drop)):
        sketch.canvas.marker(sketch.at(end), hollow=True)
    sketch.line(((0, -y), (0, y)), "red", width=2, dash="dashed")
    sketch.force((0, -drop), (1, 0), pixels=50, text="Q_{c}")
    sketch.force((reach, 0), (0, -1), pixels=38, text="Q_{c}h/2ℓ")
    sketch.force((-reach, 0), (0, 1), pixels=38)
    sketch.force((0.7 * x, -y), (0, 1), pixels=44, text="push", tone="blue", push=True)
    sketch.force((-0.7 * x, -y), (0, -1), pixels=44, text="pull", tone="red")
    sketch.dimension((-0.7 * x, -0.75 * drop), (0.7 * x, -0.75 * drop), "j_{tce}")
    sketch.dimension((-0.85 * reach, -drop), (-0.85 * reach, 0), "h/2")
    sketch.dimension((-0.55 * reach, -drop), (-0.55 * reach, -y), "h_{o}/2")
    sketch.dimension((-reach, 2.4 * y), (reach, 2.4 * y), "ℓ")
    sketch.dimension((x, 1.4 * y), (reach, 1.4 * y), "ℓ_{o}/2")
    picture = sketch.picture(
        "The column's shear bends it, so one of its faces pulls down on the joint and the other pushes up. Each "
        "beam's shear acts against the nearer of those two forces."
    )
    return replace(picture, large=True)
