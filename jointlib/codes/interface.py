"""What a design code declares of itself, and what it is told of a joint."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..mechanics.shear import JointShear
from ..model.joint import Direction, Joint
from ..model.notices import Kind, Notice
from ..working.steps import Sheet
from .check import Check, phrase

SECOND_HAND = Kind(
    "code-second-hand",
    "note",
    "{code} ({scope}) is taken from secondary sources, not from the standard: confirm each clause there.",
)
NO_SHEAR = phrase("code-no-shear", "the column is so short that equation (2-2) gives no joint shear")
NO_CORE = phrase("code-no-core", "give the column's bars by size, and a cover that leaves a core")
BEAM_BARS_UNSIZED = phrase("beam-bars-unsized", "give the beam's bars by size, not as an area")
COLUMN_BARS_UNSIZED = phrase("column-bars-unsized", "give the column's bars by size, not as an area")


class Case(NamedTuple):
    """A joint in one direction of sway, as its beams yield."""

    joint: Joint
    """A plain joint: for one as it is built, a ``StandIn``. ``flexure`` still gives the real members' strengths."""
    direction: Direction
    shear: JointShear | None
    """Of equation (2-2); None where that has no answer."""
    columns_hinge: bool = False
    """Whether the columns are no stronger than the beams."""
    by_name: bool = True
    """Whether the code was asked for, and is not just one of those that apply by default."""
    pairing: tuple[str, ...] = ()
    """Which of unlike members it has, in words."""


class Side(NamedTuple):
    """The last line of a check's demand or capacity, on the sheet."""

    what: str
    line: str
    """Such as ``T_hy = A_h*f_yh``. A symbol alone has no formula."""
    equation: str = ""
    """If it is not the check's own."""


Sides = tuple[Side, Side]
HOOPS_PROVIDED = Side("Provided", "T_hy = A_h*f_yh")


@dataclass(frozen=True, kw_only=True)
class Code:
    """One edition of a design code. Its module makes one of these, and ``CODES`` lists it."""

    name: str
    """As ``assess`` and ``jointlib check --code`` take it."""
    edition: str
    """The ``code`` of each of its checks."""
    checks: Callable[[Case], Iterable[Check]]
    """Every provision that applies, with those that cannot be checked. Each is worked out only as it is reached."""
    working: Mapping[str, Callable[[Sheet, Case], Sides]]
    """By a check's key: writes its steps after the members' flexure, and returns its demand and its capacity."""
    uncovered: Notice
    """What the code also asks of a joint, and no check covers."""
    opening: Callable[[Sheet, Case], None] | None = None
    """Writes the steps that come before all its checks."""
    builds_on: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """By a check's key: the earlier checks whose symbols its working uses."""
    allows_an_offset: tuple[str, ...] = ()
    """The keys of the checks that have a rule for an offset beam, or need none. No other can then pass."""
    counts_the_slab: tuple[str, ...] = ()
    """The keys of the checks in which the code itself counts slab bars. In any other, doing so is marked as assumed."""
    source: Notice | None = None
    """What must be said of where its rules come from, if not from the thesis."""
    by_default: bool = False
    """Whether it applies when no code is asked for."""
    short_name: str = ""
    """For a menu, if not ``edition``."""

    @property
    def label(self) -> str:
        """Its name in the calculator's menu, which links hold."""
        return self.short_name or self.edition
