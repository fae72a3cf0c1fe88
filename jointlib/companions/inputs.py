"""Bounds on the numbers that the companion formulas take. They are wide, and catch a value in the wrong unit."""

from ..codes.check import number
from ..model.errors import JointError


def within(name: str, value: float, low: float, high: float, unit: str = "") -> float:
    """``value``, if it is a number from ``low`` to ``high``; else ``JointError``."""
    if not low <= number(name, value) <= high:
        raise JointError(name, value, f"must be from {low:g} to {high:g} {unit}".strip())
    return float(value)


def length(name: str, value: float) -> float:
    """A dimension of a member or a plate, mm."""
    return within(name, value, 1, 1e4, "mm")


def concrete_strength(value: float) -> float:
    """f_c, MPa."""
    return within("fc", value, 1, 250, "MPa")


def steel_strength(name: str, value: float) -> float:
    """A yield strength, MPa."""
    return within(name, value, 100, 2500, "MPa")


def strain(name: str, value: float) -> float:
    """A strain, as a plain fraction."""
    return within(name, value, -0.2, 0.2, "(a fraction, not per cent or microstrain)")
