"""What every design check returns, and the provision that makes it."""

import math
from dataclasses import dataclass, field
from numbers import Real
from typing import Any, Literal, NamedTuple, TypeVar

from ..model.errors import JointError
from ..model.notices import Kind, Notice

T = TypeVar("T")


@dataclass(frozen=True)
class Check:
    """One provision of one edition of a design code, applied to one joint.

    Where codes are asked for by name, a provision that cannot be worked out is a check too. It has a ``reason``, it
    has no demand and no capacity, and it does not pass.
    """

    code: str
    """The code and its edition, such as ``AIJ 1999``."""
    name: str
    """What is checked, such as ``joint shear``."""
    equation: str
    """The thesis's number for the provision, such as ``2-1``; or the code's own, if the thesis does not have it."""
    demand: float | None
    """What the joint must bear or have, in ``unit``."""
    capacity: float | None
    """What it can bear or has, in ``unit``."""
    unit: str
    """``kN``, ``kN·m``, ``MPa``, ``%`` or ``mm``: a check is in the units in which it is read."""
    assumed: tuple[str, ...] = ()
    """What had to be assumed, each as a phrase."""
    reason: str = ""
    """Why the provision was not checked, as a phrase; empty if it was."""
    key: str = field(default="", kw_only=True, compare=False)
    """What is checked, for programs, such as ``joint-shear``. It lasts, and every code uses the same for the same."""
    in_thesis: bool = field(default=False, kw_only=True, compare=False)
    """Whether the rule, and so ``equation``, is taken from the thesis."""

    @property
    def clause(self) -> str:
        """Where to look it up, such as ``18.8.4.3``, ``(5.33)`` or ``thesis (2-1)``."""
        return f"thesis ({self.equation})" if self.in_thesis else self.equation

    @property
    def ratio(self) -> float | None:
        """Demand over capacity. None if not checked, or with no capacity at all, as in a joint with no hoops."""
        if self.demand is None or self.capacity is None:
            return None
        return self.demand / self.capacity if self.capacity > 0 else None

    @property
    def passes(self) -> bool:
        """Whether the capacity meets the demand. A joint designed exactly to the limit does, despite rounding."""
        return self.demand is not None and self.capacity is not None and self.demand <= self.capacity * (1 + 1e-9)

    @property
    def status(self) -> Literal["passes", "fails", "not checked"]:
        """The outcome in words."""
        return "not checked" if self.demand is None else "passes" if self.passes else "fails"


class Provision(NamedTuple):
    """One rule of one code: all that its ``Check`` holds whatever the joint."""

    code: str
    key: str
    name: str
    equation: str
    unit: str
    in_thesis: bool = False

    def check(self, demand: float | None, capacity: float, assumed: tuple[str, ...] = ()) -> Check:
        """Its outcome for a joint, with both sides in ``unit``."""
        code, key, name, equation, unit, in_thesis = self
        return Check(code, name, equation, demand, capacity, unit, assumed, key=key, in_thesis=in_thesis)

    def not_checked(self, reason: Notice) -> Check:
        """For a joint that lacks an input, or whose rule we do not have."""
        code, key, name, equation, _, in_thesis = self
        return Check(code, name, equation, None, None, unit="", reason=reason, key=key, in_thesis=in_thesis)


def phrase(key: str, words: str, **quantities: Any) -> Notice:
    """A reason or an assumption whose words are the same for every joint."""
    return Kind(key, "note", words)(**quantities)


def where(*assumptions: tuple[object, T]) -> tuple[T, ...]:
    """Those of the assumptions whose condition holds."""
    return tuple(words for holds, words in assumptions if holds)


def number(name: str, value: float) -> float:
    """``value``, if it is a finite number; else ``JointError``."""
    if isinstance(value, bool) or not isinstance(value, (float, Real)) or not math.isfinite(value):
        raise JointError(name, value, "must be a finite number")
    return value


def at_least(least: float, name: str, value: float) -> float:
    """``value``, if it is a finite number no smaller than ``least``; else ``JointError``."""
    if number(name, value) < least:
        raise JointError(name, value, f"must be at least {least:g}")
    return value


def positive(name: str, value: float) -> float:
    """``value``, if it is a finite number above zero; else ``JointError``."""
    if number(name, value) <= 0:
        raise JointError(name, value, "must be above 0")
    return value
