"""The knee joint's moment mechanisms (thesis chapter 5): three in opening and three in closing.

The beam is on the right and the column below. The thesis gives a knee no axial force but the one that the other
member's shear brings, so ``axial_load`` is left out, with a warning. So are the ties and stirrups outside the panel.
"""

from dataclasses import replace
from functools import partial

from ...model.errors import Caution, JointError
from ...model.joint import Direction, Joint
from ..result import Resistance, Solution
from ..ties import Ties, Trial
from . import closing, opening
from .layout import Layout, lay_out

__all__ = ["balanced", "mechanisms", "ultimate"]

_NO_AXIAL_LOAD = Caution(
    "Chapter 5 has no axial load on a knee: the joint's moment leaves axial_load out. Use the practical formula of "
    "6.5.4 if it gives less."
)


def ultimate(joint: Joint, direction: str) -> Resistance:
    """The joint's strength in ``opening`` or ``closing``: the weakest of its three mechanisms."""
    return _explained(joint, min(_solutions(joint, direction), key=lambda solution: solution.moment))


def mechanisms(joint: Joint, direction: str) -> tuple[Resistance, ...]:
    """Mechanisms I, II and III of this direction, each as if the other two could not happen."""
    return tuple(_explained(joint, solution) for solution in _solutions(joint, direction))


def moments(joint: Joint, direction: str) -> tuple[float, ...]:
    """The moments of ``mechanisms`` (N·mm), without the cost of their free bodies."""
    return tuple(solution.moment for solution in _solutions(joint, direction))


def balanced(joint: Joint, direction: str) -> Resistance:
    """M_jb of sections 5.3.5 and 5.8.5: the bars at the reinforcement limit, whatever they could carry."""
    layout = _layout(joint)
    solve = opening.balanced if joint.direction(direction) == "opening" else closing.balanced
    return _explained(joint, solve(joint, layout))


def trial(joint: Joint, direction: Direction) -> Trial:
    """The three mechanisms for any forces in the hoops and mid bars. In opening, more of either always helps."""
    layout = _layout(joint)

    def solve(ties: Ties) -> dict[str, Solution]:
        found = opening.solutions(joint, layout) if direction == "opening" else closing.solutions(joint, layout, ties)
        return {
            number: Solution(solution.moment, partial(_explained, joint, solution))
            for number, solution in zip(("I", "II", "III"), found, strict=True)
        }

    return Trial(solve, lambda _: Ties.at_yield(joint) if direction == "opening" else Ties(mid_bars=0.0, hoops=0.0))


def _layout(joint: Joint) -> Layout:
    if joint.shape != "knee":
        raise JointError("shape", joint.shape, "chapter 5 covers knee joints only")
    return lay_out(joint)


def _solutions(joint: Joint, direction: str) -> tuple[Solution, ...]:
    layout = _layout(joint)
    solve = opening.solutions if joint.direction(direction) == "opening" else closing.solutions
    return solve(joint, layout)


def _explained(joint: Joint, solution: Solution) -> Resistance:
    resistance = solution.explain()
    left_out: list[str] = []
    if joint.axial_load:
        left_out.append(_NO_AXIAL_LOAD)
    if joint.bars("column_ties").layers:
        left_out.append("A knee joint's moment counts only the hoops inside the panel, and leaves column_ties out.")
    return replace(resistance, warnings=(*resistance.warnings, *left_out)) if left_out else resistance
