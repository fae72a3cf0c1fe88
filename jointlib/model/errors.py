"""The library's one error type."""

from collections.abc import Sequence
from typing import NamedTuple


class Problem(NamedTuple):
    """One input that breaks one rule."""

    field: str
    value: object
    rule: str

    def __str__(self) -> str:
        if self.value is None or self.value == "":
            return f"{self.field} is missing: {self.rule}"
        shown = f"{self.value:.10g}" if isinstance(self.value, float) else repr(self.value)
        return f"{self.field} = {shown}: {self.rule}"


class JointError(ValueError):
    """Impossible input. ``problems`` holds every fault found; ``field``, ``value`` and ``rule`` are the first."""

    def __init__(self, field: str, value: object, rule: str, more: Sequence[Problem] = ()) -> None:
        super().__init__(field, value, rule, tuple(more))
        self.field, self.value, self.rule = field, value, rule
        self.problems = (Problem(field, value, rule), *more)

    def __str__(self) -> str:
        return "; ".join(map(str, self.problems))


class OutsideTheory(JointError):
    """A joint that can be built, but for which a formula has no answer. ``assess`` turns it into a warning."""

    def __str__(self) -> str:
        return self.rule


class NoStrength(OutsideTheory):
    """The formula applies, and leaves the joint no moment: the loads ask more of it than it has."""


def raise_if_any(problems: Sequence[Problem]) -> None:
    """Raise one error that carries all the problems, if there are any."""
    if problems:
        raise JointError(*problems[0], problems[1:])
