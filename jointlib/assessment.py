"""One call: a joint in, every result out."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple, cast

from .codes import Check, checks
from .mechanics import corrected, doubts, members
from .mechanics.brackets import Bracket, brackets
from .mechanics.practical import Backbone, backbone
from .mechanics.practical.curve import practical_moment
from .mechanics.result import Resistance
from .mechanics.shear import JointShear, joint_shear
from .model.errors import NoStrength, OutsideTheory
from .model.joint import Direction, Joint
from .model.notices import Notice, toward
from .model.ranges import range_warnings
from .model.states import JointState, joint_ratio, state_of

Basis = Literal["mechanism", "practical formula", "no strength"]
_LEVELS = ("doubt", "caution", "note")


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
    """The cautions because of which the verdict is not ``certain``. Each names its direction of sway."""
    printed_joint_moment: float | None = None
    """The joint's ultimate moment by chapters 3 to 5 as the thesis has them. A tee has no such chapter."""
    basis: Basis = "mechanism"
    """What ``joint_moment`` rests on: a ``mechanism``, the ``practical formula`` alone, or ``no strength``."""
    notices: tuple[Notice, ...] = ()
    """One for each of ``warnings``, in their order, with its key, level and quantities."""
    brackets: tuple[Bracket, ...] = ()
    """For a joint as built: the plain joints between which it lies, the worst first. Empty for a plain joint."""

    @property
    def modelled(self) -> Joint:
        """The plain joint that ``resistance``, ``backbone`` and the joint's moments are of: the worst bracket's."""
        return self.brackets[0].joint if self.brackets else self.joint

    @property
    def certain(self) -> bool:
        """Whether there is no doubt: the methods agree, on a joint like the tests, that cannot fail in another way."""
        return not self.doubts

    @property
    def printed_resistance(self) -> Resistance | None:
        """The mechanism behind ``printed_joint_moment``, with its forces."""
        return corrected.as_printed(self.modelled, self.direction)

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
        """The best estimate of the joint's ultimate moment, as ``basis`` says. Zero if it has no strength."""
        mechanism = self.resistance.moment if self.resistance else 0.0 if self.basis == "no strength" else None
        return _best_estimate(mechanism, lambda: self.practical_moment)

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
        return joint_ratio(self.joint_moment, self.practical_moment, self.member_moment)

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
    between = _brackets(joint, way) if joint.as_built else ()
    modelled = between[0].joint if between else joint
    curve, remarks = backbone(modelled, way), []
    try:
        shear = joint_shear(joint, way, beam)
    except OutsideTheory as reason:
        shear = None
        remarks.append(cast(Notice, reason.rule))

    solved = _solved(modelled, way)
    resistance = solved.found.explain() if solved.found else None
    if solved.found and resistance:
        printed = corrected.printed_moment(solved.found, way)
        remarks += resistance.warnings
    else:
        printed = getattr(corrected.as_printed(modelled, way), "moment", None)
        remarks += solved.reasons

    moments = doubts.Moments(beam, column, solved.moment, curve.practical_moment, printed)
    strength = _best_estimate(solved.moment, lambda: curve.practical_moment)
    said = (
        *doubts.of_the_anchorages(joint, way),
        *doubts.of_the_brackets(joint, between, moments.member),
        *doubts.of_the_methods(modelled, moments),
        *doubts.of_the_shear(shear.margin if shear else None, strength, moments),
        *doubts.unchecked([bracket.joint for bracket in between] or [joint], way),
        *doubts.of_the_corrections(moments),
        *range_warnings(between[0].whole if between else joint, modelled.beam_tension_area(way), column / beam),
        *doubts.of_the_hoops(modelled, joint_ratio(strength, curve.practical_moment, moments.member)),
        *remarks,
        *curve.warnings,
    )
    gravest_first = sorted(dict.fromkeys(said), key=lambda notice: _LEVELS.index(notice.level))
    notices = tuple(toward(notice, way) for notice in gravest_first)
    return Assessment(
        joint=joint,
        direction=way,
        beam_moment=beam,
        column_moment=column,
        shear=shear,
        resistance=resistance,
        backbone=curve,
        checks=checks(joint, way, beam, column, codes),
        warnings=tuple(notice.text for notice in notices),
        cautions=tuple(notice.text for notice in notices if notice.level != "note"),
        doubts=tuple(notice.text for notice in notices if notice.level == "doubt"),
        printed_joint_moment=printed,
        basis="mechanism" if resistance else "practical formula" if strength else "no strength",
        notices=notices,
        brackets=between,
    )


def joint_moment(joint: Joint, direction: Direction) -> float:
    """``Assessment.joint_moment`` (N·mm) without the cost of the rest: for searches and curves."""
    if joint.as_built:
        return _brackets(joint, direction)[0].joint_moment
    return _best_estimate(_solved(joint, direction).moment, lambda: practical_moment(joint, direction))


def ratio_only(joint: Joint, direction: Direction) -> float:
    """``Assessment.joint_ratio``, likewise."""
    member = min(members.beam_moment(joint, direction), members.column_moment(joint, direction))
    if joint.as_built:
        return _brackets(joint, direction)[0].lower_moment / member
    return joint_ratio(*_both_methods(joint, direction), member)


def _both_methods(joint: Joint, direction: Direction) -> tuple[float, float | None]:
    return joint_moment(joint, direction), practical_moment(joint, direction)


def _brackets(joint: Joint, direction: Direction) -> tuple[Bracket, ...]:
    return tuple(brackets(joint, direction, lambda case: _both_methods(case, direction)))


class _Solved(NamedTuple):
    """What chapters 3 to 5 say of a joint. ``moment`` is None where they do not apply."""

    moment: float | None
    found: corrected.Strength | None = None
    reasons: tuple[Notice, ...] = ()


def _solved(joint: Joint, direction: Direction) -> _Solved:
    if joint.shape == "tee":
        return _Solved(moment=None)
    try:
        found = corrected.strength(joint, direction)
    except OutsideTheory as reason:
        return _Solved(moment=0.0 if isinstance(reason, NoStrength) else None, reasons=(cast(Notice, reason.rule),))
    return _Solved(found.weakest.moment, found)


def _best_estimate(mechanism: float | None, practical: Callable[[], float | None]) -> float:
    """The verdict's fallback: the mechanism's moment, even if zero; with no mechanism, that of 6.5.4; else nothing."""
    return (practical() or 0.0) if mechanism is None else mechanism
