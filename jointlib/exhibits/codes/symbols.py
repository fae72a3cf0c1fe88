"""Small drawings that show what chapter 2's symbols stand for. They are not to the scale of any joint."""

import math

from jointlib.views.picture import Handle, Picture, Point, Tone
from jointlib.views.sketch import Sketch

_SQUARE = ((-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0))
_MAGNIFIED = 20


def _write(sketch: Sketch, at: Point, text: str, tone: Tone = "ink") -> None:
    sketch.canvas.text(sketch.at(at), text, tone, size=13, bold=tone != "muted")


def _arrow(sketch: Sketch, tail: Point, tip: Point, tone: Tone = "ink", push: bool = False) -> None:
    sketch.canvas.arrow(sketch.at(tail), sketch.at(tip), tone, 2.2, hollow=push)


def _box(x: float, y: float) -> list[Point]:
    return [(x * u, y * v) for u, v in _SQUARE]


def strut_forces_picture() -> Picture:
    """The two pushes on a corner of the panel, and the thrust along its diagonal."""
    sketch = Sketch((-2.0, -1.35, 1.6, 1.8), "The strut's thrust", height=250, margin=4)
    sketch.polygon(_SQUARE, "wash", stroke="muted")
    sketch.polygon(((-1, 1), (-0.7, 1), (1, -0.7), (1, -1), (0.7, -1), (-1, 0.7)), "blue", opacity=0.25)
    sketch.line(((-1, 1), (1, -1)), "muted", dash="dotted")
    _arrow(sketch, (-1.8, 1), (-1, 1), "blue", push=True)
    _arrow(sketch, (-1, 1.8), (-1, 1), "blue", push=True)
    _arrow(sketch, (-0.05, 0.05), (-0.85, 0.85), "blue", push=True)
    angles = [math.pi * (1 - i / 32) for i in range(9)]
    sketch.line([(1 + 0.7 * math.cos(angle), -1 + 0.7 * math.sin(angle)) for angle in angles])
    _write(sketch, (-1.5, 0.78), "V_{s}", "blue")
    _write(sketch, (-0.4, 1.5), "V_{s} tan ψ", "blue")
    _write(sketch, (-0.05, 0.5), "C", "blue")
    _write(sketch, (0.12, -0.68), "ψ")
    _write(sketch, (0, -1.2), "D_{c}", "muted")
    _write(sketch, (1.25, 0), "D_{b}", "muted")
    return sketch.picture("A horizontal and a vertical push on the panel's corner balance the thrust of the strut.")


def truss_cut_picture() -> Picture:
    """Half of the panel, cut parallel to the truss's small struts."""
    sketch = Sketch((-1.7, -1.35, 2.3, 1.6), "Half of the truss, cut along the diagonal", height=250, margin=4)
    sketch.polygon(((-1, 1), (1, 1), (1, -1)), "wash", stroke="muted")
    for shift in (0.4, 0.8, 1.2, 1.6):
        sketch.line(((shift - 1, 1), (1, shift - 1)), "blue", width=2)
    _arrow(sketch, (-0.5, 1.14), (0.5, 1.14))
    _arrow(sketch, (1.14, -0.5), (1.14, 0.5))
    _arrow(sketch, (0, 0), (-1, 0), "red")
    _arrow(sketch, (0, 0), (0, -1), "red")
    _write(sketch, (0, 1.38), "bond, V_{t}")
    _write(sketch, (1.8, 0.14), "bond,")
    _write(sketch, (1.8, -0.14), "V_{t} tan ψ")
    _write(sketch, (-1, -0.22), "hoops, T_{h}", "red")
    _write(sketch, (0, -1.2), "mid bars, T_{m}", "red")
    return sketch.picture("Bond pulls the half panel to the right and upwards. The hoops and mid bars hold it back.")


def bond_picture() -> Picture:
    """One bar through the joint, with the forces on it."""
    sketch = Sketch((-2.3, -1.0, 2.3, 0.8), "One beam bar, through the joint", height=170, margin=4)
    sketch.polygon(_box(1.2, 0.65), "wash", stroke="muted")
    sketch.polygon(_box(1.2, 0.09), "muted", stroke="ink")
    _arrow(sketch, (1.2, 0), (2.2, 0), "red")
    _arrow(sketch, (-2.0, 0), (-1.2, 0), "blue", push=True)
    for x in (-0.6, 0.2, 1.0):
        for side in (0.2, -0.2):
            _arrow(sketch, (x, side), (x - 0.45, side))
    _write(sketch, (1.75, 0.25), "σ_{yu}", "red")
    _write(sketch, (-1.7, 0.25), "γ σ_{yu}", "blue")
    _write(sketch, (0, 0.45), "bond stress τ_{j}")
    _write(sketch, (0, -0.47), "diameter d_{b}", "muted")
    sketch.dimension((-1.2, -0.8), (1.2, -0.8), "D")
    return sketch.picture("A bar is pulled at one face of the joint and pushed at the other. Bond holds it back.")


def core_picture() -> Picture:
    """The column's section, with its core."""
    sketch = Sketch((-2.0, -1.1, 2.2, 1.1), "The column's core, seen from above", height=205, margin=4)
    sketch.polygon(_SQUARE, "wash", stroke="ink")
    sketch.polygon(_box(0.8, 0.8), "orange", opacity=0.2, stroke="red", width=2)
    for x in (-0.69, 0.69):
        for y in (-0.69, -0.23, 0.23, 0.69):
            sketch.canvas.marker(sketch.at((x, y)), size=3.5)
    sketch.dimension((-1.25, -0.8), (-1.25, 0.8), "b_{core}")
    _write(sketch, (0, 0), "core, A_{ch}")
    sketch.line(((0.8, 0.45), (1.25, 0.45)), "red")
    _write(sketch, (1.55, 0.45), "hoop", "red")
    sketch.line(((1, -0.6), (1.15, -0.6)))
    _write(sketch, (1.7, -0.6), "whole, A_{g}")
    return sketch.picture("The core is the part of the column's section that the hoop encloses.")


def racked_picture(strain: float, greatest: float) -> Picture:
    """The panel at a shear ``strain`` (%), with a knob that leans it as far as ``greatest`` (%)."""
    lean, most = (2 * _MAGNIFIED * percent / 100 for percent in (strain, greatest))
    key = f"the strain is drawn {_MAGNIFIED} times too large"
    sketch = Sketch((-1.5, -1.45, 2.1, 1.5), "The panel in shear", height=290, margin=4, key=key)
    sketch.polygon(_SQUARE, None, stroke="muted", dash="dotted")
    sketch.polygon(((-1, -1), (1, -1), (1 + lean, 1), (lean - 1, 1)), "orange", opacity=0.2, stroke="orange", width=1.5)
    for side in (1, -1):
        middle = lean * (side > 0)
        _arrow(sketch, (middle - 0.5 * side, 1.13 * side), (middle + 0.5 * side, 1.13 * side))
        ends = [(1.13 * side + lean * (y + 1) / 2, y) for y in (-0.5 * side, 0.5 * side)]
        _arrow(sketch, ends[0], ends[1])
    _write(sketch, (lean, 1.34), "shear stress τ")
    sketch.polygon(((-1, -1), (-1, 1), (lean - 1, 1)), "ink", opacity=0.25)
    sketch.line(((0.4 * lean - 1, 0.6), (0.6 * lean - 0.6, 0.3)))
    _write(sketch, (0.6 * lean - 0.1, 0.16), f"angle γ = {strain:.2f} %")
    sketch.handle(Handle("strain", "Lean the panel over", strain, ((0.0, (1.0, 1.0)), (greatest, (1 + most, 1.0)))))
    return sketch.picture(f"Shear stresses on its four sides lean the square panel over by {strain:.2f} %.")


def cracking_picture() -> Picture:
    """A small square of the panel, its stresses, and the crack that they open."""
    sketch = Sketch((-2.4, -1.9, 2.4, 1.9), "A small square of the panel", height=240, margin=4)
    sketch.polygon(_SQUARE, "wash", stroke="muted")
    sketch.crack(((-0.6, 0.95), (0.6, -0.95)))
    for side in (1, -1):
        _arrow(sketch, (-0.6 * side, 1.13 * side), (0.6 * side, 1.13 * side))
        _arrow(sketch, (1.13 * side, -0.6 * side), (1.13 * side, 0.6 * side))
        _arrow(sketch, (0, 1.9 * side), (0, 1.25 * side), "blue", push=True)
        _arrow(sketch, (0.1 * side, 0.06 * side), (0.7 * side, 0.44 * side), "red")
    _write(sketch, (1.4, 0), "τ")
    _write(sketch, (0.32, 1.62), "σ_{0}", "blue")
    _write(sketch, (0.4, 0.62), "f_{t}", "red")
    return sketch.picture(
        "Shear and compression leave a tension on a slanting plane, which cracks when it reaches f_t."
    )
