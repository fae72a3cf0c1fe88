"""The three states of a joint, by its strength over that of its weaker member (thesis 7.2)."""

import math
from typing import Literal, NamedTuple

JointState = Literal["hinges", "damaged", "protected"]

DAMAGED_FROM = 1.0
"""From this ratio the members reach their strength."""
PROTECTED_FROM = 1.5
"""From this ratio the joint stays nearly whole, by one study that the thesis cites, and if its hoops do not yield."""


class StateWords(NamedTuple):
    """How every page, table and sheet names a state."""

    label: str
    span: str
    meaning: str


STATES: dict[JointState, StateWords] = {
    "hinges": StateWords("Joint hinges", f"below {DAMAGED_FROM:g}", "the joint yields before its members do"),
    "damaged": StateWords(
        "Joint damaged",
        f"from {DAMAGED_FROM:g} to {PROTECTED_FROM:g}",
        "the members should reach their strength, but the joint may still crack open and pinch the loops",
    ),
    "protected": StateWords(
        "Joint protected", f"from {PROTECTED_FROM:g}", "the members hinge, and the joint should stay nearly whole"
    ),
}
PROTECTED_BASIS = f"The {PROTECTED_FROM:g} rests on one study that the thesis cites, and on hoops that do not yield."


class Scatter(NamedTuple):
    """Measured over calculated strength in one group of tests."""

    tests: int
    least: float
    greatest: float


SCATTER = {
    "interior": Scatter(tests=35, least=0.91, greatest=1.58),
    "exterior": Scatter(tests=29, least=1.04, greatest=1.42),
    "knee": Scatter(tests=18, least=1.11, greatest=1.31),
}
"""By shape, as ``jointlib.accuracy`` finds it; a knee counts in each direction. It is kept here because working it out
takes longer than a whole ``check``, and a test holds it to the tests."""


def scatter(shape: str) -> str:
    """A sentence to stand beside a state: how far the tests of this shape fell from their calculated strength."""
    if shape not in SCATTER:
        return f"We have no test of a {shape} joint."
    tests, least, greatest = SCATTER[shape]
    return f"The {tests} {shape} tests reached {least:.2f} to {greatest:.2f} times their calculated strength."


def joint_ratio(joint_moment: float, practical_moment: float | None, member_moment: float) -> float:
    """The lower of the two methods' moments, or the first if there is no second, over the weaker members'."""
    return min(joint_moment, practical_moment or joint_moment) / member_moment


def state_of(ratio: float) -> JointState:
    """The state of a joint with this ``joint_ratio``."""
    return "hinges" if ratio < DAMAGED_FROM else "damaged" if ratio < PROTECTED_FROM else "protected"


def ratio_text(ratio: float) -> str:
    """A ratio to two decimals; but one just short of a state's threshold never reads as reaching it."""
    rounded = round(ratio, 2)
    return f"{rounded if state_of(rounded) == state_of(ratio) else math.floor(100 * ratio) / 100:.2f}"
