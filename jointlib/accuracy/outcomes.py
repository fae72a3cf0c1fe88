"""What each test delivered, beside its shear margin and its strength ratio (thesis chapter 1)."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from ..model.states import JointState, state_of
from . import GROUPS, assessed, comparisons


class Outcome(NamedTuple):
    """What one test delivered."""

    name: str
    group: str
    """One of ``accuracy.GROUPS``."""
    shear_margin: float
    strength_ratio: float
    delivered: float
    """The peak over the flexural strength of its weaker members."""
    joint_ratio: float

    @property
    def state(self) -> JointState:
        """What the verdict says of it."""
        return state_of(self.joint_ratio)


@cache
def outcomes() -> tuple[Outcome, ...]:
    """Every test that has a printed peak and that the theory covers. A knee counts once in each direction."""
    found = []
    for group, (shape, direction) in GROUPS.items():
        for test in comparisons("flexure alone", shape, direction):
            result = assessed(test.name, direction)
            name = f"{test.name} {direction}" if direction else test.name
            found.append(
                Outcome(name, group, result.shear_margin or 0.0, result.strength_ratio, test.ratio, result.joint_ratio)
            )
    return tuple(found)


def admitted(tests: Sequence[Outcome], shear_margin: float = 1.0, strength_ratio: float = 0.0) -> list[Outcome]:
    """The tests with at least this margin and this strength ratio, each read to two decimals."""
    return [
        test
        for test in tests
        if round(test.shear_margin, 2) >= round(shear_margin, 2)
        and round(test.strength_ratio, 2) >= round(strength_ratio, 2)
    ]


def fell_short(tests: Sequence[Outcome]) -> list[Outcome]:
    """The tests that never reached their members' flexural strength."""
    return [test for test in tests if test.delivered < 1]
