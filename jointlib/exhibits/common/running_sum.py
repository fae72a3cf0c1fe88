"""A sum of moments as it builds up, for the derivations in steps."""

from collections.abc import Mapping

from jointlib.prose import kNm, num
from jointlib.views.canvas import Canvas
from jointlib.views.picture import Picture, Tone


def running_sum(
    moments: Mapping[str, float],
    tones: Mapping[str, Tone],
    target: tuple[str, float],
    *,
    rows: int,
    full: float,
    height: float,
) -> Picture:
    """Each force's moment (N·mm) as an arrow that starts where the one before it ended.

    ``target`` is the symbol and the size of the moment to be reached. There is room for ``rows`` forces, and for a sum
    from zero to ``full``.
    """
    canvas, total, (name, goal) = Canvas(height), 0.0, target
    top, bottom, left = canvas.title("The sum so far, kN·m") + 28, height - 30, 56
    row = (bottom - top) / rows

    def across(moment: float) -> float:
        return left + 250 * moment / full

    canvas.line(((left, top), (left, bottom)), "muted")
    canvas.text((left, bottom + 11), "0", "muted")
    canvas.line(((across(goal), top), (across(goal), bottom)), "ink", dash="dashed")
    canvas.text((across(goal), top - 11), f"{name} = {num(goal / 1e6, 1)}", bold=True)
    for number, (symbol, moment) in enumerate(moments.items()):
        level, tone = top + row * (number + 0.5), tones[symbol]
        start, total = across(total), total + moment
        canvas.text((left - 10, level), symbol, tone, size=13, anchor="end", bold=True)
        canvas.line(((start, level - row * bool(number)), (start, level)), "muted", width=0.8, dash="dotted")
        canvas.arrow((start, level), (across(total), level), tone, width=3)
        canvas.text((352, level), f"{moment / 1e6:+.1f}".replace("-", "−"), tone, anchor="end")
    return canvas.picture(f"The forces so far resist {kNm(total)} of the {kNm(goal)} that is applied.")
