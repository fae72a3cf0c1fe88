"""The backbone: the three points of the summary formulas, put in order by the remedies that the book explains."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import NamedTuple

from ...model.joint import Direction, Joint
from ...model.notices import Kind, Notice
from ...model.units import Quantity
from . import closing, diagonal
from .panel import Panel, Values, panel

_REMEDIES = {
    "crushing before yield": (
        "By the limits of 6.7 the strut crushes before any bar yields. The backbone's first-yield point holds the "
        "bars at those limits and marks that crushing"
    ),
    "strut at balanced width": (
        "The strut comes out wider than at balanced failure, where chapter 6's rotations grow without limit. They use"
        " the balanced width instead, so read them as rough"
    ),
    "yield above ultimate": (
        "The first-yield formula gives more than the ultimate moment, so that point is lowered to it along its secant"
    ),
    "yield before cracking": (
        "The cracking formula gives more than the bars can carry once the crack is there, so that point is lowered to"
        " the first-yield moment along its secant"
    ),
    "cracking left out": (
        "The cracking formulas make the joint softer than it is at first yield, so the backbone leaves that point out"
    ),
    "ultimate on the yield secant": (
        "The ultimate formulas make the joint stiffer than it is at first yield, so that point is moved out to the "
        "yield secant"
    ),
    "ultimate cut short": (
        "On the yield secant the ultimate moment lies far beyond any test's rotation, so the backbone levels off "
        "short of that moment. Do not rely on the curve beyond first yield"
    ),
}
REMEDIES = {
    name: Kind(name.replace(" ", "-"), "note", f"{what}; this remedy is ours.")() for name, what in _REMEDIES.items()
}
"""What we do where the formulas, taken literally, give no usable curve; and the warning that says so."""

LATEST_PEAK = 0.04
"""The drift, rad, in whose cycle the last of appendix A1's tests peaked. A joint's rotation is only a part of it."""

FURTHEST_MOVE = 0.05
"""Ours: the rotation, rad, at which the move to the yield secant stops. It is a round figure past every test's peak."""

_PULLED_APART = Kind(
    "no-backbone-in-tension",
    "note",
    "There is no backbone: the axial tension alone is enough to yield the bars of the column's faces.",
    fields=("axial_load",),
)
_NO_SHEAR_FACTOR = Kind(
    "no-backbone-short-members",
    "note",
    "There is no backbone: the members are so short, for this much steel, that the shear factor of chapter 6 has no "
    "value.",
    fields=("span", "height"),
)
_NO_LEVER_ARM = Kind(
    "no-backbone-wide-strut",
    "note",
    "There is no backbone: the steel asks for a strut so wide that the formulas of chapter 6 leave it no lever arm.",
)
_EXTRAPOLATED = Kind(
    "rotation-extrapolated",
    "note",
    "The backbone's ultimate rotation, {rotation:.1f}, is an extrapolation: no test of appendix A1 peaked much beyond "
    f"a drift of {100 * LATEST_PEAK:.0f} %.",
)

_STRUTS = ("xi_iy", "hxi_iu", "vxi_iu", "xi_iy1", "xi_iy2", "xi_iu1", "xi_iu2")
_APART = 1 + 1e-9  # rotations nearer than this are one point


class BackbonePoint(NamedTuple):
    """A corner of the backbone, as magnitudes."""

    rotation: float
    """θ_j: the beam's face against the column's face, rad."""
    moment: float
    """Summed over the members at the node, N·mm."""


class Stage(NamedTuple):
    """One of the three points as its formulas give it, before they are put in order. Cracking has no parts."""

    rotation: float
    moment: float
    shear_factor: float
    """k_j: what the members' shears add."""
    beam_moment: float = 0.0
    """Of one beam's end, N·mm."""
    column_moment: float = 0.0
    beam_rotation: float = 0.0
    """The part of the rotation at the beam's end, rad."""

    @property
    def point(self) -> BackbonePoint:
        """Its rotation and moment."""
        return BackbonePoint(self.rotation, self.moment)


def stages(v: Mapping[str, float]) -> tuple[Stage, Stage, Stage]:
    """Cracking, first yield and ultimate, from the ``values`` of a backbone that is not empty."""
    return (
        Stage(v["theta_jc"], v["M_jc"], v["k_jc"]),
        Stage(v["theta_jy"], v["M_jy"], v["k_jy"], v["bM_jy"], v["cM_jy"], v["btheta_jy"]),
        Stage(v["theta_ju"], v["M_ju"], v["k_ju"], v["bM_ju"], v["cM_ju"], v.get("btheta_ju", 0.0)),
    )


@dataclass(frozen=True)
class Backbone:
    """A joint's moment against its rotation in one direction of sway (thesis 6.3 to 6.5), and its limits (6.7).

    The curve runs from the origin through ``points`` and is level beyond them. Along it the moment never falls and
    the secant stiffness never rises.
    """

    cracking: BackbonePoint | None
    """The diagonal crack; None if the backbone is empty or a remedy left it out."""
    first_yield: BackbonePoint | None
    """The first main bars yield inside the joint; None if the backbone is empty."""
    ultimate: BackbonePoint | None
    """The joint's greatest moment, which may be the first-yield point again; None if the backbone is empty."""
    practical_moment: float | None
    """The ultimate moment of 6.5.4, N·mm, which no remedy alters; None if the formula gives no positive moment."""
    beam_limit: float
    """T_bb: the most force in one beam's tension bars that lets them yield before the strut crushes, N."""
    column_limit: float | None
    """T_cb: the same for one column face, N; negative if the axial load alone is too much. None for a closing knee."""
    capped: tuple[str, ...]
    """The members (``beam``, ``column``) whose bars are stronger than their limit."""
    remedies: tuple[str, ...]
    """The short name of each remedy of ours that acted. Each has a sentence in ``warnings``."""
    warnings: tuple[Notice, ...]
    values: Mapping[str, float] = field(hash=False, repr=False)
    """Inputs and steps by their symbols, in N, mm, MPa and rad. A leading b, c, h or v is the thesis's left
    subscript. ``M_jc``, ``theta_jc``, ``M_jy`` and so on are the three points before they are put in order."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "values", MappingProxyType(dict(self.values)))

    def __reduce__(self) -> tuple[type["Backbone"], tuple[object, ...]]:
        """Pickle and copy through the constructor, since a read-only mapping does neither."""
        return Backbone, tuple((vars(self) | {"values": dict(self.values)}).values())

    @property
    def points(self) -> tuple[BackbonePoint, ...]:
        """The distinct corners after the origin, strictly in order of rotation; or none, and ``warnings`` says why."""
        return tuple(dict.fromkeys(point for point in (self.cracking, self.first_yield, self.ultimate) if point))


def backbone(joint: Joint, direction: str | None = None) -> Backbone:
    """The backbone in one of ``joint.directions``; the first, if none is given."""
    way = joint.direction(direction)
    p = panel(joint, way)
    formulas = closing if way == "closing" else diagonal
    limit = formulas.limits(p)
    values: Values = p._asdict() | limit | formulas.cracking(p) | formulas.ultimate(p, limit)
    pulled_apart = way != "closing" and p.T_cy + p.N_c / 2 <= 0
    if not pulled_apart:
        values |= formulas.first_yield(p, limit)
    obstacle = _PULLED_APART if pulled_apart else _obstacle(values)
    points: tuple[BackbonePoint | None, ...] = (None, None, None)
    capped = ("beam",) * (limit["T_b"] < p.T_by) + ("column",) * (limit["T_c"] < p.T_cy)
    remedies: list[str] = []
    if not obstacle:
        values |= yield_point(p, values)
        top_bars_held = way == "closing" and bool(capped)
        if len(capped) == 2 or (top_bars_held and values["M_jy0"] < values["cM_jy"]):
            remedies.append("crushing before yield")
        if top_bars_held or any(values.get(strut, 0.0) > values["xi_ib"] for strut in _STRUTS):
            remedies.append("strut at balanced width")
        points = _in_order(values, remedies)
    warnings = [obstacle()] if obstacle else [REMEDIES[name] for name in remedies]
    if points[2] and points[2].rotation > LATEST_PEAK:
        warnings.append(_EXTRAPOLATED(rotation=Quantity(100 * points[2].rotation, "%")))
    return Backbone(
        cracking=points[0],
        first_yield=points[1],
        ultimate=points[2],
        practical_moment=values["M_ju"] if values["M_ju"] > 0 else None,
        beam_limit=limit["T_bb"],
        column_limit=limit.get("T_cb"),
        capped=capped,
        remedies=tuple(remedies),
        warnings=tuple(warnings),
        values=values,
    )


def practical_moment(joint: Joint, direction: Direction) -> float | None:
    """``Backbone.practical_moment`` (N·mm) without the cost of the rest: for searches."""
    p, formulas = panel(joint, direction), closing if direction == "closing" else diagonal
    return max(formulas.ultimate(p, formulas.limits(p))["M_ju"], 0.0) or None


def _obstacle(values: Values) -> Kind | None:
    """Why the formulas do not apply, if they do not."""
    if not (values["k_jc"] and values["k_jy"] and values["k_ju"]):
        return _NO_SHEAR_FACTOR
    return _NO_LEVER_ARM if min(values[key] for key in ("M_ju", "bM_jy", "cM_jy", "M_jy0")) <= 0 else None


def yield_point(p: Panel, values: Values) -> Values:
    """(6-190) and (6-199): each end turns in proportion to the share of its own yield moment that it carries."""
    beams, columns = p.m_b * values["bM_jy"], p.m_c * values["cM_jy"]
    rotation = values["M_jy0"] * (values["btheta_jy"] / beams + values["ctheta_jy"] / columns)
    return {"M_jy": values["k_jy"] * values["M_jy0"], "theta_jy": rotation}


def _in_order(values: Values, remedies: list[str]) -> tuple[BackbonePoint | None, BackbonePoint, BackbonePoint]:
    """Keep the moment from falling and the secant stiffness from rising. No step makes the curve jump."""
    crack, first, last = (stage.point for stage in stages(values))
    if first.moment > last.moment:
        remedies.append("yield above ultimate")
        first = _along_secant(first, last.moment)
    softer = crack.rotation * _APART >= _along_secant(first, crack.moment).rotation
    if crack.moment > first.moment:
        remedies.append("yield before cracking")
        crack = _along_secant(crack, first.moment)
    if softer:
        remedies.append("cracking left out")
    earliest = _along_secant(first, last.moment)
    if last.rotation < earliest.rotation:
        if last.moment > first.moment:
            remedies.append("ultimate on the yield secant")
        furthest = max(FURTHEST_MOVE, last.rotation, first.rotation)
        last = earliest
        if last.rotation > furthest * _APART:
            remedies.append("ultimate cut short")
            last = BackbonePoint(furthest, first.moment * furthest / first.rotation)
    if last.rotation <= first.rotation * _APART:
        first = last
    return None if softer else crack, first, last


def _along_secant(point: BackbonePoint, moment: float) -> BackbonePoint:
    return BackbonePoint(point.rotation * (moment / point.moment), moment)
