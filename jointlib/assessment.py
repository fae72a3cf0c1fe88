"""One call: a joint in, every result out."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal, TypeVar

from .codes import Check, checks
from .mechanics import exterior, interior, knee, members
from .mechanics.practical import Backbone, backbone
from .mechanics.result import Resistance
from .mechanics.shear import JointShear, joint_shear
from .model.errors import OutsideTheory
from .model.joint import Direction, Joint
from .model.ranges import range_warnings

T = TypeVar("T")

_ULTIMATE: dict[str, Callable[[Joint, Direction], Resistance | None]] = {
    "interior": lambda joint, _: interior.ultimate(joint),
    "exterior": exterior.ultimate,
    "knee": knee.ultimate,
    "tee": lambda joint, _: None,
}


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
    """The weakest joint mechanism of chapters 3 to 5, with its forces. A tee has no such chapter, and so has None."""
    backbone: Backbone
    """The joint's moment against its rotation, by the practical formulas of chapter 6."""
    checks: tuple[Check, ...]
    """The design codes' joint provisions, each as demand, capacity and ratio."""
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
        """The joint's ultimate moment by chapters 3 to 5; for a tee, ``practical_moment``."""
        if self.joint.shape == "tee":
            return self.practical_moment
        return self.resistance.moment if self.resistance else None

    @property
    def practical_moment(self) -> float | None:
        """The joint's ultimate moment by the practical formula of section 6.5.4."""
        return self.backbone.practical_moment

    @property
    def mechanism(self) -> str | None:
        """How the joint itself would fail, whether or not it governs."""
        if self.joint.shape == "tee" and self.practical_moment:
            return "practical formula"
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


def assess(joint: Joint, direction: str | None = None, *, codes: str | Iterable[str] | None = None) -> Assessment:
    """Assess a joint in one of ``joint.directions``; the first, if none is given.

    ``codes`` chooses the checks: any of ``aij1999``, ``aci318-08``, ``nzs1995``, ``aci318-19`` and ``ec8``. Without
    it they are those of the first three that the joint gives enough for.
    """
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
    resistance = attempt(lambda: _ULTIMATE[joint.shape](joint, way))
    curve = backbone(joint, way)
    warnings += (*(resistance.warnings if resistance else ()), *curve.warnings)
    return Assessment(
        joint, way, beam, column, shear, resistance, curve, checks(joint, way, beam, column, codes), tuple(warnings)
    )
