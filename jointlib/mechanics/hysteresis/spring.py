"""A joint as a rotational spring: the rules of ``rules.py`` with their parameters read from its two backbones."""

import math
import sys
from array import array
from collections.abc import Iterable, Set
from dataclasses import dataclass, field
from numbers import Real

from ...model.as_built import plain
from ...model.errors import JointError, OutsideTheory
from ...model.joint import Direction, Joint
from ...model.notices import Kind, Notice
from ..practical import Backbone, backbone
from . import damping, rules

_NO_LOOPS = Kind("no-loops", "fault", "No loops in the {way} direction. {why}")
_PLAIN_FIELDS = Kind(
    "plain-fields-only",
    "caution",
    "These loops read only the plain fields: the right beam and the lower column, with each sway's own axial load and "
    "anchorage length. They know nothing of a slab, an offset beam, unlike members or straight bars.",
    "For the loops of the worst bracket, use Hysteresis(assess(joint).modelled).",
)


@dataclass(frozen=True)
class Hysteresis:
    """The slip hysteresis of a joint, in rad and N·mm summed at the node.

    Positive rotation is the first of ``joint.directions``: for a knee, opening. Every call starts from an undamaged
    joint at rest. A joint with no backbone in either direction raises ``JointError``, which says why.
    """

    joint: Joint
    backbones: tuple[Backbone, Backbone] = field(init=False, repr=False, compare=False)
    """For positive and for negative rotation."""
    _sides: tuple[rules.Side, rules.Side] = field(init=False, repr=False, compare=False)
    _left_out: tuple[Notice, ...] = field(init=False, default=(), repr=False, compare=False)

    def __post_init__(self) -> None:
        if not isinstance(self.joint, Joint):
            raise JointError("joint", self.joint, "must be a Joint")
        ways = self.joint.directions
        curves = tuple(backbone(plain(self.joint, way), way) for way in ways)
        object.__setattr__(self, "backbones", curves)
        object.__setattr__(self, "_sides", tuple(map(side_of, curves, ways)))
        object.__setattr__(self, "_left_out", (_PLAIN_FIELDS(),) if self.joint.as_built else ())

    @property
    def warnings(self) -> tuple[Notice, ...]:
        """Those of the two backbones, each once. For a joint as built, the first says what the loops leave out."""
        return (*self._left_out, *dict.fromkeys(warning for curve in self.backbones for warning in curve.warnings))

    def moments(self, rotations: Iterable[float]) -> list[float]:
        """The moment at each rotation of a history. Steps may be of any size: only the reversals matter."""
        return rules.walk(*self._sides, _history(rotations), rules.State())[0]

    def path(self, rotations: Iterable[float]) -> list[tuple[float, float]]:
        """(rotation, moment) from the origin through a history, with every corner added, ready to plot."""
        return rules.trace(*self._sides, _history(rotations))

    def loop(self, amplitude: float) -> list[tuple[float, float]]:
        """The steady loop between plus and minus ``amplitude``: its corners in order, the first repeated last.

        It starts at zero moment on the negative side; the positive hardening point, tip and residual rotation follow.
        """
        up, down = halves(self, _at_least("amplitude", amplitude, 1e-12, "must be a positive rotation in rad"))
        return [*up.corners, *((-rotation, -moment) for rotation, moment in down.corners[1:])]

    def energy(self, amplitude: float) -> float:
        """ΔW, the area of the steady loop, N·mm."""
        return max(0.0, rules.work(self.loop(amplitude)))

    def damping(self, amplitude: float) -> float:
        """h_eq, the equivalent viscous damping from the steady loop's area, as a fraction of critical."""
        return damping.from_loop(self.loop(amplitude))

    def shortcut_damping(self, amplitude: float) -> float:
        """h_eq by the thesis's shortcut (6-304), which is derived for beam bars that yield before the column's.

        Ours: a direction counts in proportion to its peak moment, and for nothing before it yields. Raises
        ``JointError`` where weak columns or axial tension make the formula negative.
        """
        amplitude = _at_least("amplitude", amplitude, 1e-12, "must be a positive rotation in rad")
        weighted = sum(
            side.moment(amplitude) * sum(damping.shortcut_terms(curve.values, side.ductility(amplitude)).values())
            for side, curve in zip(self._sides, self.backbones, strict=True)
            if amplitude >= side.yield_point[0]
        )
        if weighted < 0:
            rule = "(6-304) gives a negative damping for this joint: its columns are too weak or in too much tension"
            raise OutsideTheory("amplitude", amplitude, rule)
        return weighted / sum(side.moment(amplitude) for side in self._sides)

    def amplitude(self, ductility: float, direction: str | None = None) -> float:
        """The rotation at which the ductility μ_j of (6-300) is reached in a direction; the first, if none is given.

        μ_j is a peak rotation over its elastic part, M_m θ_jy / M_jy.
        """
        side = self._sides[self.joint.directions.index(self.joint.direction(direction))]
        return side.amplitude(_at_least("ductility", ductility, 1.0, "must be a number, 1 or more"))


def sides(spring: Hysteresis) -> tuple[rules.Side, rules.Side]:
    """The parameters of the positive and of the negative direction, for the rest of the library."""
    return spring._sides


def with_sides(joint: Joint, positive: rules.Side, negative: rules.Side, *backbones: Backbone) -> Hysteresis:
    """A joint's spring with other parameters, such as the verdict's, and the two backbones that they came from."""
    spring = object.__new__(Hysteresis)
    curves = backbones or tuple(backbone(plain(joint, way), way) for way in joint.directions)
    vars(spring).update(joint=joint, backbones=curves, _sides=(positive, negative))
    return spring


def halves(spring: Hysteresis, amplitude: float) -> tuple[rules.HalfLoop, rules.HalfLoop]:
    """The positive and the negative half of the steady loop, each in magnitudes."""
    positive, negative = spring._sides
    return rules.half_loop(positive, negative, amplitude), rules.half_loop(negative, positive, amplitude)


def side_of(curve: Backbone, direction: Direction) -> rules.Side:
    """Ours: ξ_iu is the mean of the two struts of 6.5.4, each no wider than at balanced failure, as in the backbone."""
    if curve.first_yield is None:
        raise OutsideTheory("direction", direction, _NO_LOOPS(way=direction, why=curve.warnings[0]))
    v = curve.values
    struts = ("xi_iu1",) if direction == "closing" else ("hxi_iu", "vxi_iu")
    xi = sum(min(max(v[strut], 0.0), v["xi_ib"]) for strut in struts) / len(struts)
    axial_ratio = v["N_c"] / (v["b_j"] * v["D_c"] * v["f_c"])
    axial_moment = v["m_c"] * (v["lambda_h"] * v["g_c"] - axial_ratio / 2) * v["N_c"] * v["D_c"] / 4
    return rules.Side(curve.points, curve.first_yield, xi / v["g"], axial_moment)


def _history(rotations: Iterable[float]) -> "array[float]":
    """Finite floats, from any iterable of numbers; an array or a series converts itself faster than we could."""
    rule = "must be a flat sequence of finite numbers, in rad"
    listed = rotations.tolist() if hasattr(rotations, "tolist") else rotations
    # A set has no order, and a mapping or a DataFrame would yield its keys.
    if isinstance(listed, str | bytes | Set) or hasattr(listed, "keys") or not isinstance(listed, Iterable):
        raise JointError("rotations", type(rotations), rule)
    values = list(listed)
    try:
        history = array("d", values)
    except (TypeError, OverflowError):
        pass
    else:
        if all(map(math.isfinite, history)):
            return history
    index = next(i for i, value in enumerate(values) if not _is_finite(value))
    raise JointError(f"rotations[{index}]", values[index], f"the rotations {rule}")


def _is_finite(value: float) -> bool:
    return isinstance(value, Real) and abs(value) <= sys.float_info.max


def _at_least(name: str, value: float, least: float, rule: str) -> float:
    if not _is_finite(value) or value < least:
        raise JointError(name, value, rule)
    return float(value)
