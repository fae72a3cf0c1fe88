"""One call: a joint in, every result out."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, TypeVar

from .mechanics import interior, members
from .mechanics.result import Resistance
from .mechanics.shear import JointShear, joint_shear
from .model.errors import OutsideTheory
from .model.joint import Direction, Joint
from .model.ranges import range_warnings

T = TypeVar("T")


@dataclass(frozen=True)
class Assessment:
    """One joint in one direction of sway. Moments are summed at the node, N·mm; forces are in N.

    A result that the theory cannot give is None, and ``warnings`` says why.
    """

    joint: Joint
    direction: Direction
    beam_moment: float
    """The beams' flexural strength."""
    column_moment: float
    """The columns' flexural strength."""
    shear: JointShear | None
    """The AIJ 1999 joint shear check."""
    resistance: Resistance | None
    """The weakest joint mechanism of chapters 3 to 5, with its forces."""
    warnings: tuple[str, ...]

    @property
    def strength_ratio(self) -> float:
        """Column strength over beam strength."""
        return self.column_moment / self.beam_moment

    @property
    def shear_margin(self) -> float | None:
        """AIJ 1999 joint shear strength over the joint shear at beam yield."""
        return self.shear.margin if self.shear else None

    @property
    def joint_moment(self) -> float | None:
        """The joint's ultimate moment."""
        return self.resistance.moment if self.resistance else None

    @property
    def mechanism(self) -> str | None:
        """How the joint itself would fail, whether or not it governs."""
        return self.resistance.mechanism if self.resistance else None

    @property
    def moment(self) -> float:
        """The least of the beam, column and joint moments."""
        return min(self.beam_moment, self.column_moment, self.joint_moment or self.beam_moment)

    @property
    def governs(self) -> Literal["beam", "column", "joint"]:
        """Which of the three is weakest."""
        least = self.moment
        return "beam" if least == self.beam_moment else "column" if least == self.column_moment else "joint"

    @property
    def storey_shear(self) -> float:
        """The column shear at ``moment``."""
        return self.joint.storey_shear(self.moment)


def assess(joint: Joint, direction: str | None = None) -> Assessment:
    """Assess a joint in one of ``joint.directions``; the first, if none is given."""
    way = joint.direction(direction)
    beam, column = members.beam_moment(joint, way), members.column_moment(joint, way)
    warnings = list(range_warnings(joint, joint.beam_tension_area(way), column / beam))

    def attempt(compute: Callable[[], T]) -> T | None:
        try:
            return compute()
        except OutsideTheory as reason:
            warnings.append(str(reason))
            return None

    shear = attempt(lambda: joint_shear(joint, way, beam))
    resistance = attempt(lambda: interior.ultimate(joint)) if joint.shape == "interior" else None
    warnings += resistance.warnings if resistance else ()
    return Assessment(joint, way, beam, column, shear, resistance, tuple(warnings))
