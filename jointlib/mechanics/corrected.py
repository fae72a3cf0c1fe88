"""The joint strength of the verdict: chapters 3 to 5 with our corrections, beside the same as printed.

- Hoops, mid bars and column ties take the forces that give the greatest moment (``ties``).
- A hook's bend is given no force.
- Pull-out (4.6) sets no moment, since the thesis gives no way to count the ties that resist it. It is a doubt.
- An opening knee may crack beyond the ends of its bars, as it would if they were longer.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from ..model.errors import OutsideTheory
from ..model.joint import Direction, Joint
from . import exterior, interior, knee
from .exterior.explain import may_pull_out
from .remarks import TIE_NAMES, TIES_EASED, TIES_UNUSABLE
from .result import Resistance, Solution
from .ties import Ties, strongest

_TRIALS = {"interior": interior.trial, "exterior": exterior.trial, "knee": knee.trial}


class Strength(NamedTuple):
    """One joint's weakest mechanism, with the forces in its ties that make it strongest."""

    joint: Joint
    ties: Ties
    weakest: Solution
    at_yield: float | None
    """The moment with all the ties at yield, N·mm, if there is one."""

    def explain(self) -> Resistance:
        """That mechanism, with its forces."""
        resistance = self.weakest.explain()
        said = {notice.fields for notice in resistance.warnings if notice.key == TIES_UNUSABLE.key}
        eased = [
            TIES_EASED(ties=name, fields=(field,))
            for (field, name), force, most in zip(TIE_NAMES.items(), self.ties, Ties.at_yield(self.joint), strict=True)
            if force < most and (field,) not in said
        ]
        return replace(resistance, warnings=(*resistance.warnings, *eased)) if eased else resistance


def strength(joint: Joint, direction: Direction) -> Strength:
    """For any shape but a tee. Raises ``NoStrength`` if no forces give a moment, or else ``OutsideTheory``."""
    trial = _TRIALS[joint.shape](joint, direction)
    solved: dict[Ties, Solution | OutsideTheory] = {}

    def solution(ties: Ties) -> Solution | OutsideTheory:
        if ties not in solved:
            try:
                solved[ties] = trial.weakest(ties)
            except OutsideTheory as reason:
                solved[ties] = reason
        return solved[ties]

    def moment(ties: Ties) -> float:
        found = solution(ties)
        return 0.0 if isinstance(found, OutsideTheory) or found.overfull else found.moment

    at_yield = solution(Ties.at_yield(joint))
    ties = strongest(moment, trial.most, trial.harmless)
    found = solution(ties)
    if isinstance(found, OutsideTheory):
        raise found
    return Strength(joint, ties, found, None if isinstance(at_yield, OutsideTheory) else at_yield.moment)


def moments(joint: Joint, direction: Direction) -> Mapping[str, float]:
    """Every mechanism's moment (N·mm) by its name, with the forces that ``strength`` gives to the ties."""
    return _TRIALS[joint.shape](joint, direction).moments(strength(joint, direction).ties)


def as_printed(joint: Joint, direction: Direction) -> Resistance | None:
    """The weakest mechanism of chapters 3 to 5 with no correction. None for a tee, and where they have no answer."""
    try:
        if joint.shape == "interior":
            return interior.ultimate(joint)
        if joint.shape == "exterior":
            return exterior.ultimate(joint, direction)
        return knee.ultimate(joint, direction) if joint.shape == "knee" else None
    except OutsideTheory:
        return None


def printed_moment(found: Strength, direction: Direction) -> float | None:
    """The moment of ``as_printed``, N·mm, solved afresh only where more than the ties differ."""
    joint = found.joint
    try:
        if joint.shape == "exterior" and (joint.anchorage == "hooked" or may_pull_out(joint)):
            return exterior.moment_only(joint, direction)
        return min(knee.moments(joint, direction)) if direction == "opening" else found.at_yield
    except OutsideTheory:
        return None
