"""A section at its ultimate moment: its bars, its strains and its forces, side by side."""

from ..model.section import ULTIMATE_STRAIN, Section
from .canvas import Canvas
from .picture import Picture


def section_picture(section: Section, axial_load: float, title: str, full_force: float) -> Picture:
    """With the compression face on top. ``full_force`` (N) is the force drawn at full length."""
    state, canvas = section.flexure(axial_load), Canvas(height=250)
    top = canvas.title(title) + 44
    bottom, right = top + 150, 90

    def level(depth: float) -> float:
        return top + 150 * min(depth / section.depth, 1.0)

    for x, heading in (((10 + right) / 2, "side view"), (158, "strain (%)"), (285, "forces (kN)")):
        canvas.text((x, top - 32), heading, "muted", size=11)
    block = level(state.block_depth)
    canvas.polygon(((10, top), (right, top), (right, bottom), (10, bottom)), "wash", opacity=1, stroke="muted")
    canvas.polygon(((10, top), (right, top), (right, block), (10, block)), "blue", opacity=0.28)
    for layer in section.layers:
        canvas.line(((10, level(layer.depth)), (right, level(layer.depth))), "ink", 1 + layer.area / 250)

    # The strain line is drawn at one width, whatever its slope; the numbers give its size.
    stretch = ULTIMATE_STRAIN * (section.depth / state.neutral_axis - 1)
    pixels, axis = 48 / max(stretch, 2 * ULTIMATE_STRAIN), level(state.neutral_axis)
    shortened, stretched = 165 + pixels * ULTIMATE_STRAIN, 165 - pixels * stretch
    canvas.polygon(
        ((165, top), (shortened, top), (stretched, bottom), (165, bottom)), "muted", opacity=0.2, stroke="ink"
    )
    canvas.text((shortened, top - 9), f"−{100 * ULTIMATE_STRAIN:.1f}", "blue", size=11)
    canvas.text((stretched, bottom + 10), f"{100 * stretch:+.1f}".replace("-", "−"), "red", size=11)
    canvas.line(((10, axis), (250, axis)), "muted", width=1, dash="dotted")
    canvas.text((right + 4, axis + 9), f"c = {state.neutral_axis:.0f} mm", "muted", size=11, anchor="start", halo=True)

    canvas.line(((270, top), (270, bottom)), "muted")
    canvas.polygon(((270, top), (292, top), (292, block), (270, block)), "blue", opacity=0.28, stroke="blue")
    canvas.text((281, top - 9), "β_{3} f_{c}", "blue", size=11)
    full = max(full_force, state.concrete_force, *map(abs, state.bar_forces))
    middle = (top + block) / 2
    canvas.arrow((302 + 45 * state.concrete_force / full, middle), (292, middle), "blue", hollow=True)
    canvas.text((328, middle - 13), f"C {state.concrete_force / 1e3:.0f}", "blue", bold=True)
    for layer, force in zip(section.layers, state.bar_forces, strict=True):
        y, length = level(layer.depth), 10 + 45 * abs(force) / full
        if force > 0:
            canvas.arrow((270, y), (270 + length, y), "red")
        else:
            canvas.arrow((270, y), (270 - length, y), "blue", hollow=True)
        text = f"T {force / 1e3:.0f}" if force > 0 else f"C_{{s}} {-force / 1e3:.0f}"
        canvas.text((296 if force > 0 else 240, y + 14), text, "red" if force > 0 else "blue", bold=True, halo=True)
    return canvas.picture(
        f"A section at {state.moment / 1e6:.1f} kN·m. Its neutral axis is {state.neutral_axis:.0f} mm below the "
        f"compression face, and its stress block carries {state.concrete_force / 1e3:.0f} kN."
    )
