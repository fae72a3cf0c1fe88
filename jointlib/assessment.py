"""One call: a joint in, every result out."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from .codes import Check, checks
from .mechanics import corrected, doubts, members
from .mechanics.practical import Backbone, backbone
from .mechanics.result import Resistance
from .mechanics.shear import JointShear, joint_shear
from .model.errors import Caution, Doubt, NoStrength, OutsideTheory
from .model.joint import Direction, Joint
from .model.ranges import range_warnings
from .model.states import JointState, state_of

Basis = Literal["mechanism", "practical formula", "no strength"]


@dataclass(frozen=True)
class Assessment:
    """One joint in one direction of sway. Moments are summed at the node, N·mm; forces are in N.

    The verdict is the thesis with our corrections; ``printed_joint_moment`` has none of them. A result that the theory
    cannot give is None, and ``warnings`` says why.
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
    """The weakest mechanism of chapters 3 to 5 as corrected, with its forces. None unless ``basis`` is a mechanism."""
    backbone: Backbone
    """The joint's moment against its rotation, by the practical formulas of chapter 6."""
    checks: tuple[Check, ...]
    """The design codes' joint provisions, each as demand, capacity and ratio."""
    warnings: tuple[str, ...]
    """Everything worth saying about the result, ``cautions`` first."""
    cautions: tuple[str, ...] = ()
    """The warnings that bear on the strength or the verdict, ``doubts`` first. Each says what to do."""
    doubts: tuple[str, ...] = ()
    """The cautions because of which the verdict is not ``certain``."""
    printed_joint_moment: float | None = None
    """The joint's ultimate moment by chapters 3 to 5 as the thesis has them. A tee has no such chapter."""
    basis: Basis = "mechanism"
    """What ``joint_moment`` rests on: a ``mechanism``, the ``practical formula`` alone, or ``no strength``."""

    @property
    def certain(self) -> bool:
        """Whether both methods agree, on a joint like the tests, with a sound mechanism and no failure unchecked."""
        return not self.doubts

    @property
    def printed_resistance(self) -> Resistance | None:
        """The mechanism behind ``printed_joint_moment``, with its forces."""
        return corrected.as_printed(self.joint, self.direction)

    @property
    def strength_ratio(self) -> float:
        """Column strength over beam strength."""
        return self.column_moment / self.beam_moment

    @property
    def shear_margin(self) -> float | None:
        """AIJ 1999 joint shear strength over the joint shear at beam yield."""
        return self.shear.margin if self.shear else None

    @property
    def joint_moment(self) -> float:
        """The joint's ultimate moment, as ``basis`` says. Zero if it has no strength."""
        if self.resistance:
            return self.resistance.moment
        return 0.0 if self.basis == "no strength" else self.practical_moment or 0.0

    @property
    def practical_moment(self) -> float | None:
        """The joint's ultimate moment by the practical formula of section 6.5.4."""
        return self.backbone.practical_moment

    @property
    def member_moment(self) -> float:
        """The flexural strength of the weaker members, beams or columns."""
        return min(self.beam_moment, self.column_moment)

    @property
    def joint_ratio(self) -> float:
        """The number to design with: the lower of ``joint_moment`` and ``practical_moment``, over ``member_moment``."""
        return min(self.joint_moment, self.practical_moment or self.joint_moment) / self.member_moment

    @property
    def joint_state(self) -> JointState:
        """``hinges`` below a ``joint_ratio`` of 1; ``damaged`` from 1; ``protected`` from 1.5."""
        return state_of(self.joint_ratio)

    @property
    def mechanism(self) -> str | None:
        """How the joint itself would fail, whether or not it governs."""
        if self.basis == "practical formula":
            return "practical formula"
        return self.resistance.mechanism if self.resistance else None

    @property
    def moment(self) -> float:
        """The least of the beam, column and joint moments."""
        return min(self.beam_moment, self.column_moment, self.joint_moment)

    @property
    def governs(self) -> Literal["beam", "column", "joint"]:
        """Which of the three is weakest."""
        least = self.moment
        return "beam" if least == self.beam_moment else "column" if least == self.column_moment else "joint"

    @property
    def storey_shear(self) -> float:
        """The column shear at ``moment``; zero if the joint has no strength."""
        return self.joint.storey_shear(self.moment)


def assess(joint: Joint, direction: str | None = None, *, codes: str | Iterable[str] | None = None) -> Assessment:
    """Assess a joint in one of ``joint.directions``; the first, if none is given.

    ``codes`` chooses the checks: any of ``aij1999``, ``aci318-08``, ``nzs1995``, ``aci318-19`` and ``ec8``. Without
    it they are those of the first three that the joint gives enough for.
    """
    way = joint.direction(direction)
    beam, column = members.beam_moment(joint, way), members.column_moment(joint, way)
    curve, notes = backbone(joint, way), []
    try:
        shear = joint_shear(joint, way, beam)
    except OutsideTheory as reason:
        shear = None
        notes.append(str(reason))

    resistance, printed = None, None
    basis: Basis = "practical formula" if curve.practical_moment else "no strength"
    if joint.shape != "tee":
        try:
            found = corrected.strength(joint, way)
            resistance, printed, basis = found.explain(), corrected.printed_moment(found, way), "mechanism"
            notes += resistance.warnings
        except OutsideTheory as reason:
            basis = "no strength" if isinstance(reason, NoStrength) else basis
            printed = getattr(corrected.as_printed(joint, way), "moment", None)
            notes.append(str(reason))

    reasons: list[str] = []
    if resistance:
        reasons += doubts.disagreement(resistance.moment, curve.practical_moment or 0.0, min(beam, column))
    elif basis == "no strength":
        reasons.append(doubts.NO_STRENGTH)
    elif joint.shape != "tee":
        reasons.append(doubts.PRACTICAL_ONLY)
    reasons += (*doubts.unchecked(joint, way), *range_warnings(joint, joint.beam_tension_area(way), column / beam))
    reasons += (note for note in notes if isinstance(note, Doubt))
    cautions = (*reasons, *(note for note in notes if isinstance(note, Caution)))
    return Assessment(
        joint=joint,
        direction=way,
        beam_moment=beam,
        column_moment=column,
        shear=shear,
        resistance=resistance,
        backbone=curve,
        checks=checks(joint, way, beam, column, codes),
        warnings=_once_each((*cautions, *notes, *curve.warnings)),
        cautions=_once_each(cautions),
        doubts=_once_each(reasons),
        printed_joint_moment=printed,
        basis=basis,
    )


def joint_moment(joint: Joint, direction: Direction) -> float:
    """``Assessment.joint_moment`` (N·mm) without the cost of the rest: for searches and curves."""
    try:
        if joint.shape != "tee":
            return corrected.strength(joint, direction).weakest.moment
    except NoStrength:
        return 0.0
    except OutsideTheory:
        pass  # the practical formula stands in
    return backbone(joint, direction).practical_moment or 0.0


def _once_each(sentences: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(map(str, sentences)))
