"""The joint strength of the verdict: chapters 3 to 5 with our corrections, beside the same as printed.

- Hoops, mid bars and column ties take the forces that give the greatest moment (``ties``).
- A hook's bend is given no force.
- Pull-out (4.6) sets no moment, since the thesis gives no way to count the ties that resist it. It is a doubt.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from ..model.errors import OutsideTheory
from ..model.joint import Direction, Joint
from . import exterior, interior, knee
from .exterior.explain import may_pull_out
from .result import Resistance, Solution
from .ties import Ties, strongest

_CHAPTERS = {"interior": interior, "exterior": exterior, "knee": knee}
_NAMES = ("column's mid bars", "hoops", "column ties")


class Strength(NamedTuple):
    """The mechanisms of one joint, by name, with the same forces in its ties."""

    joint: Joint
    ties: Ties
    mechanisms: Mapping[str, Solution]
    at_yield: float | None
    """The moment with all the ties at yield, N·mm, if there is one."""

    @property
    def moment(self) -> float:
        """That of the weakest mechanism, N·mm."""
        return min(solution.moment for solution in self.mechanisms.values())

    def explain(self) -> Resistance:
        """The weakest mechanism, with its forces."""
        resistance = min(self.mechanisms.values(), key=lambda solution: solution.moment).explain()
        eased = [
            f"The {name} are taken below yield, where the joint's moment is greatest; this correction is ours."
            for name, force, most in zip(_NAMES, self.ties, Ties.at_yield(self.joint), strict=True)
            if force < most
        ]
        return replace(resistance, warnings=(*resistance.warnings, *eased)) if eased else resistance


def strength(joint: Joint, direction: Direction) -> Strength:
    """For any shape but a tee. Raises ``NoStrength`` if no forces give a moment, or else ``OutsideTheory``."""
    solve, harmless = _CHAPTERS[joint.shape].trial(joint, direction)
    solved: dict[Ties, Mapping[str, Solution] | OutsideTheory] = {}
    moments: dict[Ties, float] = {}

    def moment(ties: Ties) -> float:
        if ties not in moments:
            try:
                solved[ties] = found = solve(ties)
                moments[ties] = min(solution.moment for solution in found.values())
            except OutsideTheory as reason:
                solved[ties], moments[ties] = reason, 0.0
        return moments[ties]

    most = Ties.at_yield(joint)
    at_yield = moment(most)
    ties = strongest(moment, most, harmless(at_yield))
    if isinstance(found := solved[ties], OutsideTheory):
        raise found
    return Strength(joint, ties, found, at_yield or None)


def as_printed(joint: Joint, direction: Direction) -> Resistance | None:
    """The weakest mechanism of chapters 3 to 5 with no correction. None for a tee, and where they have no answer."""
    try:
        if joint.shape == "interior":
            return interior.ultimate(joint)
        return None if joint.shape == "tee" else _CHAPTERS[joint.shape].ultimate(joint, direction)
    except OutsideTheory:
        return None


def printed_moment(found: Strength, direction: Direction) -> float | None:
    """The moment of ``as_printed``, N·mm, solved afresh only where more than the ties differ."""
    joint = found.joint
    if joint.shape != "exterior" or not (joint.anchorage == "hooked" or may_pull_out(joint)):
        return found.at_yield
    try:
        return exterior.moment_only(joint, direction)
    except OutsideTheory:
        return None
