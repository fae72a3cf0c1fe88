"""What every design check returns."""

import math
from dataclasses import dataclass
from numbers import Real

from ..model.errors import JointError


@dataclass(frozen=True)
class Check:
    """One provision of one edition of a design code, applied to one joint."""

    code: str
    """The code and its edition, such as ``AIJ 1999``."""
    name: str
    """What is checked, such as ``joint shear``."""
    equation: str
    """The thesis's number for the provision, such as ``2-1``."""
    demand: float
    """What the joint must bear or have, in ``unit``."""
    capacity: float
    """What it can bear or has, in ``unit``."""
    unit: str
    """``kN``, ``MPa``, ``%`` or ``mm``: a check is in the units in which it is read."""

    @property
    def ratio(self) -> float | None:
        """Demand over capacity. None when there is no capacity at all, as in a joint with no hoops: that fails."""
        return self.demand / self.capacity if self.capacity > 0 else None

    @property
    def passes(self) -> bool:
        """Whether the capacity meets the demand. A joint designed exactly to the limit does, despite rounding."""
        return self.demand <= self.capacity * (1 + 1e-9)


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
