"""The knee joint's moment mechanisms (thesis chapter 5): three in opening and three in closing.

The beam is on the right and the column below. The thesis gives a knee no axial force but the one that the other
member's shear brings, so ``axial_load`` is left out, with a warning. So are the ties and stirrups outside the panel.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from ...model.errors import JointError, OutsideTheory
from ...model.joint import Direction, Joint
from ..remarks import KNEE_AXIAL_LOAD, KNEE_TIES
from ..result import Resistance, Solution
from ..ties import Ties
from ..trial import Solver, Trial
from . import closing, opening
from .layout import Cuts, Mechanism, lay_out, node_moment

__all__ = ["balanced", "mechanisms", "ultimate"]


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
    return _explained(joint, solve(joint, layout).solved(joint))


def trial(joint: Joint, direction: Direction) -> Trial:
    """The three mechanisms for any forces in the hoops and mid bars. In opening, more of either always helps."""
    layout, solver = _layout(joint), Solver(partial(node_moment, joint))

    most = harmless = Ties.at_yield(joint)
    candidates: Callable[[Ties], Sequence[Mechanism]]
    if direction == "closing":
        closed = closing.Knee(joint, layout)
        candidates, harmless = closed.mechanisms, Ties(mid_bars=0.0, hoops=0.0)
        with suppress(OutsideTheory):  # lesser forces may yet have an answer
            most = closed.useful(most)
    else:

        def candidates(_: Ties) -> Sequence[Mechanism]:
            return [mechanism for cut in _opening_cuts(joint, layout) for mechanism in opening.mechanisms(joint, cut)]

    def weakest(ties: Ties) -> Solution:
        found = candidates(ties)
        index, moment = solver.weakest(*(mechanism.resisted for mechanism in found))
        return Solution(moment, partial(_explained, joint, Solution(moment, partial(found[index].explain, moment))))

    def least_of_each(ties: Ties) -> dict[str, float]:
        found = [mechanism.solved(joint).moment for mechanism in candidates(ties)]
        return {number: min(found[place::3]) for place, number in enumerate(("I", "II", "III"))}

    return Trial(weakest, least_of_each, lambda _: harmless, most)


def _opening_cuts(joint: Joint, layout: Cuts) -> list[Cuts]:
    """AC through the ends of the bars, and through where they would end if they reached the far bars. Ours.

    A crack that longer bars would force is open to shorter bars too, and it can leave the ties less leverage. No
    length beyond the far bars is counted.
    """
    own, far = (layout.x - layout.p[0], layout.y + layout.q[1]), (layout.x + layout.bar_x, layout.y + layout.bar_y)
    across, up = (sorted({min(length, most), most}) for length, most in zip(own, far, strict=True))
    return [layout if (l_dh, l_dv) == own else lay_out(joint, l_dh, l_dv) for l_dh in across for l_dv in up]


def _layout(joint: Joint) -> Cuts:
    if joint.shape != "knee":
        raise JointError("shape", joint.shape, "chapter 5 covers knee joints only")
    return lay_out(joint)


def _solutions(joint: Joint, direction: str) -> tuple[Solution, ...]:
    layout = _layout(joint)
    build = opening.mechanisms if joint.direction(direction) == "opening" else closing.mechanisms
    return tuple(mechanism.solved(joint) for mechanism in build(joint, layout))


def _explained(joint: Joint, solution: Solution) -> Resistance:
    resistance = solution.explain()
    given = ((KNEE_AXIAL_LOAD, joint.axial_load), (KNEE_TIES, joint.bars("column_ties").area))
    left_out = [kind() for kind, amount in given if amount]
    return replace(resistance, warnings=(*resistance.warnings, *left_out)) if left_out else resistance
