"""A specimen's joint as its test goes on. The cracks' paths are a sketch; which cracks and yields there are is data."""

from jointlib.exhibits.interior.blocks import Move, block_moves, block_outlines, draw_gaps, draw_moved_bars, upside_down
from jointlib.mechanics.geometry import between
from jointlib.model.joint import Joint
from jointlib.prose import kN, percent
from jointlib.views.joint_drawing import draw_yield, extent
from jointlib.views.picture import Picture, Point
from jointlib.views.sketch import Sketch

from .loading import Event, Progress

_MAGNIFIED = 5
_PIXELS_PER_NEWTON = 1.8e-3
_HEADLINES = {
    "corner_crack": "a crack starts from a corner",
    "diagonal_crack": "a diagonal crack opens",
    "hoop_yield": "the hoops yield",
    "beam_yield": "the beam bars yield",
    "column_yield": "the column bars yield",
    "peak": "the load peaks",
}


def damage_picture(joint: Joint, progress: Progress) -> Picture:
    """An interior or exterior joint at the end of its path, with the marks of every event so far."""
    now, box, (x, y) = progress.path[-1], extent(joint, stub=0.4), (joint.column_depth / 2, joint.beam_depth / 2)
    title = f"Latest event: {_HEADLINES[progress.events[-1].name]}" if progress.events else "Before any crack"
    key = f"jagged: crack · ◆ bar has yielded · movement × {_MAGNIFIED}"
    sketch = Sketch(
        (box[0] - 0.2 * x, box[1] - 0.2 * y, box[2] + 0.2 * x, box[3] + 0.55 * y), title, height=350, margin=2, key=key
    )
    moves = block_moves(joint, theta_b=0, theta_c=_MAGNIFIED * abs(now.rotation), xi_1=0.35, xi_2=0.2)
    if joint.beams == 1:
        moves["left"] = moves["lower"]  # with no beam there, the outer face stays with a column
    if now.rotation < 0:
        moves = upside_down(moves)
    outlines = [list(map(moves[block], outline)) for block, outline in block_outlines(joint, box).items()]
    draw_gaps(sketch, outlines)
    for outline in outlines:
        sketch.polygon(outline, "wash", stroke="wash")
    for outline in outlines:
        sketch.line(outline[1:], "muted")
    draw_moved_bars(sketch, joint, box, moves, stretched="muted")
    for event in progress.events:
        _draw_event(sketch, joint, event, moves)
    top = moves["upper"]((0, box[3] + 0.12 * y))
    sketch.force(top, (-now.shear, 0), pixels=_PIXELS_PER_NEWTON * abs(now.shear) / joint.beams)
    sketch.canvas.text(sketch.at((0, box[3] + 0.45 * y)), f"{kN(abs(now.shear))}, drift {percent(abs(now.drift), 1)}")
    return sketch.picture(f"The {joint.shape} joint under test. {title}.")


def _draw_event(sketch: Sketch, joint: Joint, event: Event, moves: dict[str, Move]) -> None:
    x, y = joint.column_depth / 2, joint.beam_depth / 2

    def on_diagonal(across: float, up: float) -> Point:
        """Half-way between the two blocks that meet there; the shares of the panel are as for positive sway."""
        point = across * x, event.sign * up * y
        beam, column = moves["right" if across > 0 else "left"], moves["upper" if point[1] > 0 else "lower"]
        return between(beam(point), column(point), share=0.5)

    for side in (1, -1)[: joint.beams]:
        if event.name == "corner_crack":
            sketch.crack((on_diagonal(side, side), on_diagonal(0.55 * side, 0.55 * side)), width=1.4)
        elif event.name == "beam_yield":
            draw_yield(sketch, on_diagonal(side * joint.g_b, side * joint.g_b), along=(1, 0))
        elif event.name == "column_yield":
            draw_yield(sketch, on_diagonal(side * joint.g_c, side * joint.g_c), along=(0, 1))
    if event.name == "diagonal_crack":
        sketch.crack((on_diagonal(-0.75, 0.75), on_diagonal(0.75, -0.75)), width=1.4)
    elif event.name == "hoop_yield":
        for level in (joint.g_b / 3, -joint.g_b / 3):
            sketch.canvas.marker(sketch.at(on_diagonal(-level, level)), "diamond", "red", size=3.5)
