"""A tee or a knee round a steel core: from the side, across each cut, and as shares of its strength."""

from collections.abc import Sequence

from jointlib.companions.steel_reinforced import JointStrength, Shares, SteelCore
from jointlib.model.joint import Joint
from jointlib.views.canvas import Canvas
from jointlib.views.joint_drawing import draw_bars, draw_concrete, extent
from jointlib.views.picture import Box, Handle, Picture, Point, Tone
from jointlib.views.sketch import Sketch

PARTS: tuple[tuple[str, Tone, float], ...] = (
    ("outer concrete", "orange", 0.18),
    ("enclosed concrete", "orange", 0.55),
    ("steel panel", "purple", 0.9),
)


def rectangle(left: float, bottom: float, right: float, top: float) -> tuple[Point, ...]:
    """Its four corners."""
    return (left, bottom), (right, bottom), (right, top), (left, top)


def draw_core(sketch: Sketch, joint: Joint, steel: SteelCore, box: Box) -> None:
    """The steel sections and their panel, from the side."""
    left, bottom, right, _ = box
    u, v = steel.column_depth / 2, steel.beam_depth / 2
    start = left if joint.beams == 2 else -u
    for web in (rectangle(start, -v, right, v), rectangle(-u, bottom, u, -v)):
        sketch.polygon(web, "purple", opacity=0.12)
    sketch.polygon(rectangle(-u, -v, u, v), "purple", 0.2 + steel.panel_thickness / 60)
    for side in (1, -1):
        sketch.line(((start, side * v), (right, side * v)), "purple", width=3)
        sketch.line(((side * u, bottom), (side * u, v)), "purple", width=3)


def core_picture(
    joint: Joint, steel: SteelCore | None, direction: str, governs: str, handles: Sequence[Handle] = ()
) -> Picture:
    """The side view, with the two cuts; the one that ``governs`` is solid. The handles' tracks are in mm."""
    box = _, bottom, right, _ = extent(joint, stub=0.45)
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    title = "Tee" if joint.shape == "tee" else f"Knee, {direction}"
    key = "grey: bars · " + ("purple: steel core · " if steel else "") + "red: the two cuts"
    sketch = Sketch((-right, bottom - 0.4 * y, right, 1.3 * y), title, height=290, margin=6, key=key)
    for handle in handles:
        sketch.handle(handle)
    draw_concrete(sketch, joint, box)
    if steel:
        draw_core(sketch, joint, steel, box)
    draw_bars(sketch, joint, box)
    cuts = {"horizontal": ((-1.1 * x, 0), (1.1 * x, 0)), "vertical": ((0, -1.1 * y), (0, 1.1 * y))}
    for name, ends in cuts.items():
        sketch.line(ends, "red", 2.5 if name == governs else 1.5, "solid" if name == governs else "dashed")
    sketch.canvas.text(
        sketch.at((1.15 * x, 0)), "horizontal", "red", size=12, anchor="start", bold=governs == "horizontal", halo=True
    )
    sketch.canvas.text(sketch.at((0, 1.24 * y)), "vertical", "red", bold=governs == "vertical")
    way = -1 if direction == "opening" else 1
    sketch.force((-way * 20 / sketch.scale, bottom - 0.2 * y), (way, 0), pixels=40, text="Q_{c}")
    core = "with an H section in each member" if steel else "with no steel core"
    return sketch.picture(f"Side view of the {joint.shape} {core}. The {governs} cut is the weaker.")


def cut_picture(joint: Joint, steel: SteelCore | None, width: float, shares: Shares, horizontal: bool) -> Picture:
    """The areas that count across one cut, within the effective ``width`` (mm). Lengths start at the loaded face."""
    name, face = ("Horizontal", "beam") if horizontal else ("Vertical", "column")
    depth = joint.column_depth if horizontal else joint.beam_depth
    half, reach = joint.column_width / 2, max(joint.column_depth, joint.beam_depth) / 2
    key = f"lengths that count, in mm, from the {face}'s face"
    sketch = Sketch(
        (-reach, -half, reach, half), f"{name} cut: {shares.total / 1e3:,.0f} kN", height=230, margin=6, key=key
    )

    def place(along: float, across: float) -> Point:
        return (depth / 2 - along, across) if horizontal else (across, along - depth / 2)

    def patch(start: float, end: float, low: float, high: float) -> tuple[Point, ...]:
        return rectangle(*place(start, low), *place(end, high))

    sketch.polygon(patch(0, depth, -half, half), "wash", opacity=1, stroke="muted")
    flange = steel.column_flange_width / 2 if steel else 0.0
    for side in (1, -1):
        sketch.polygon(patch(0, shares.outer_depth, side * flange, side * width / 2), *PARTS[0][1:], "orange")
    labels = [(f"outer {shares.outer_depth:.0f}", -(flange + width / 2) / 2)]
    if steel:
        sketch.polygon(patch(0, shares.enclosed_depth, -flange, flange), *PARTS[1][1:], "orange")
        own = (steel.column_depth if horizontal else steel.beam_depth) / 2
        plate = flange if horizontal else steel.beam_flange_width / 2
        near, far = depth / 2 - own, depth / 2 + own
        sketch.line((place(near, 0), place(far, 0)), "purple", max(1.5, steel.panel_thickness * sketch.scale))
        for along in (near, far):
            sketch.line((place(along, -plate), place(along, plate)), "purple", width=3.5)
        labels.append((f"enclosed {shares.enclosed_depth:.0f}", 0.0))
    for (text, across), length in zip(labels, (shares.outer_depth, shares.enclosed_depth), strict=False):
        u, v = sketch.at(place(length / 2, across))
        shift = 0 if across else 10
        at = (u, v - shift) if horizontal else (u + shift, v)
        sketch.canvas.text(at, text, size=11, upright=not horizontal, halo=True)
    return sketch.picture(f"The {name.lower()} cut. Lengths that count: {', '.join(t for t, _ in labels)} mm.")


def shares_picture(result: JointStrength, full_shear: float) -> Picture:
    """Each cut's strength as a column shear, part by part. ``full_shear`` (N) fills the width, unless a bar is more."""
    canvas = Canvas(height=290)
    y = canvas.title("Column shear at the joint's strength, kN") + 22
    cuts = {"horizontal": result.horizontal, "vertical": result.vertical}
    scale = 340 / max(full_shear, *(cut.storey_shear for cut in cuts.values()))
    for name, cut in cuts.items():
        governs, x = name == result.governs, 10.0
        text = f"{name.capitalize()} cut: {cut.storey_shear / 1e3:,.0f}" + (", governs" if governs else "")
        canvas.text((x, y), text, anchor="start", bold=governs)
        for force, (_, tone, opacity) in zip((cut.outer, cut.enclosed, cut.panel), PARTS, strict=True):
            shear = cut.storey_shear * force / cut.total
            if shear:
                canvas.polygon(rectangle(x, y + 11, x + scale * shear, y + 39), tone, opacity, tone)
            if scale * shear > 20:
                canvas.text((x + scale * shear / 2, y + 49), f"{shear / 1e3:.0f}", "muted", size=11)
            x += scale * shear
        y += 80
    for part, tone, opacity in PARTS:
        canvas.polygon(rectangle(left=10, bottom=y - 6, right=28, top=y + 6), tone, opacity, tone)
        canvas.text((35, y), part, anchor="start")
        y += 20
    listed = " and ".join(f"{cut.storey_shear / 1e3:.0f} kN on the {name} cut" for name, cut in cuts.items())
    return canvas.picture(f"Outer concrete, enclosed concrete and steel panel add up to a column shear of {listed}.")
