"""What a mechanism returns: its moment, and everything needed to explain and to draw it.

Coordinates are mm from the joint's centre, x to the right and y up. Moments are anticlockwise positive. A single
beam is on the right, and a single column below.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Literal, NamedTuple

from ..model.notices import Notice

Point = tuple[float, float]


@dataclass(frozen=True)
class Force:
    """A force on a free body, N, and the point where it acts."""

    symbol: str
    """The thesis's symbol, with any subscript in braces: ``T_{b2}``."""
    kind: Literal["bar", "concrete", "load"]
    at: Point
    fx: float
    fy: float

    @property
    def moment(self) -> float:
        """About the joint's centre, N·mm."""
        return self.at[0] * self.fy - self.at[1] * self.fx


@dataclass(frozen=True)
class FreeBody:
    """A piece of the joint, cut along its cracks, with all that acts on it."""

    name: str
    outline: tuple[Point, ...]
    forces: tuple[Force, ...]
    applied_moment: float
    """The member's moment at the node, N·mm; the member's shear and axial load are among the forces."""

    def imbalance(self) -> tuple[float, float, float]:
        """The sums of horizontal forces, vertical forces (N) and moments (N·mm): all zero in equilibrium."""
        return (
            sum(force.fx for force in self.forces),
            sum(force.fy for force in self.forces),
            sum(force.moment for force in self.forces) + self.applied_moment,
        )


@dataclass(frozen=True)
class Resistance:
    """One mechanism of one joint at its ultimate moment."""

    mechanism: str
    """A short name, such as ``bar yielding``."""
    moment: float
    """Summed over the members at the node, N·mm."""
    values: Mapping[str, float]
    """The quantities of the derivation by their symbols (``T_b``, ``C_1x``, ``xi_1``), in N and mm."""
    bodies: tuple[FreeBody, ...]
    cracks: tuple[tuple[Point, ...], ...]
    """Each open crack as a line of points."""
    struts: tuple[tuple[Point, ...], ...]
    """Each zone of compressed concrete as a polygon, at the width of its stress block."""
    yielded: tuple[tuple[str, Point], ...] = ()
    """The symbol of each bar force that is at tension yield, and where the bar crosses its crack."""
    capped: tuple[str, ...] = ()
    """The members (``beam``, ``column``) whose bars are held below yield because the strut crushes first."""
    warnings: tuple[Notice, ...] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "values", MappingProxyType(dict(self.values)))

    def __reduce__(self) -> tuple[type["Resistance"], tuple[object, ...]]:
        """Pickle and copy through the constructor, since a read-only mapping does neither."""
        return Resistance, tuple((vars(self) | {"values": dict(self.values)}).values())


class Solution(NamedTuple):
    """A mechanism's moment (N·mm), and a way to build its explanation if that is wanted."""

    moment: float
    explain: Callable[[], Resistance]
    overfull: bool = False
    """Whether the ties press the strut beyond its strength, even with the main bars pushing back all that they can."""
