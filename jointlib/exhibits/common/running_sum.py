"""What the derivations in steps share: their steps, and a sum of moments as it builds up."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from jointlib.mechanics.result import Force, FreeBody
from jointlib.prose import kNm, num
from jointlib.specimens import read_data
from jointlib.views.canvas import Canvas
from jointlib.views.panels import Term
from jointlib.views.picture import Picture, Tone


class Addend(NamedTuple):
    """A force's part in a sum, and what is said as it is added. In a sum of moments it has an arm, or adds no term."""

    force: str
    sign: str
    arm: str
    words: str

    def term(self, tones: Mapping[str, Tone], number: str, *, new: bool) -> Term:
        """As it stands in the equation, over its ``number``."""
        text = f"{self.sign} {self.force}" + f" · {self.arm}" * bool(self.arm)
        return Term(text.strip(), tones[self.force], number, new)


def addends(explorer_id: str) -> tuple[Addend, ...]:
    """That explorer's rows of ``data/derivations.csv``."""
    rows = (row for row in read_data("derivations.csv") if row["explorer"] == explorer_id)
    return tuple(Addend(*(row[name] for name in Addend._fields)) for row in rows)


def components(body: FreeBody) -> dict[str, Force]:
    """A free body's forces by their symbols, with each concrete force split into its two parts."""
    found = {force.symbol: force for force in body.forces if force.kind != "concrete"}
    for force in (force for force in body.forces if force.kind == "concrete"):
        for axis, part in (("x", replace(force, fy=0.0)), ("y", replace(force, fx=0.0))):
            symbol = f"{force.symbol[:-1]}{axis}}}"
            found[symbol] = replace(part, symbol=symbol)
    return found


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
