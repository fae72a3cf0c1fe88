"""A knee that opens (thesis 5.2 to 5.5).

In all three mechanisms the crack AC cuts off the outer corner. In I the rest splits along BO and both members' bars
yield; in II it splits at the beam's end, and in III at the column's. The horizontal and the vertical forces never meet
in one term, so one class, ``_Axis``, serves for both.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from ...model import section
from ...model.joint import Joint
from ..geometry import between, clip
from ..remarks import STRUT_IN_TENSION, TIE_NAMES, TIES_UNUSABLE
from ..result import Point, Resistance
from .layout import Cuts, Link, Mechanism, free_bodies


class _Forces(NamedTuple):
    """The forces along one axis, N, and their part of the node moment, N·mm."""

    tension: float  # T_b or T_c
    ties: float  # T_h or T_m
    concrete: float  # C_1, C_4 or C_5
    moment: float


class _Axis(NamedTuple):
    """The beam's (horizontal) or the column's (vertical) forces. ``shear`` is always the other member's."""

    bar: float  # g D / 2
    yield_force: float
    ties: float  # T_hy or T_my
    prop: float  # C_3x / T_h or C_2y / T_m: the share of the ties' pull that props the outer corner, (5-8), (5-9)
    block: float  # b β3 f_c: the force in one mm of stress block
    to_o: float  # from the tension bars to O
    to_end: float  # from the tension bars to the end of the other member's bars
    strut: float  # the most that the strut carries, (5-28) and (5-29)

    def limit(self, shear: float) -> float:
        """T_bb or T_cb, equations (5-32) and (5-33)."""
        return self.strut - self.prop * self.ties + shear

    def across_bo(self, shear: float) -> _Forces:
        """Mechanism I: equations (5-5) and (5-13)."""
        most = min(self.strut, self.block * self.to_o) + shear
        ties = min(self.ties, most / self.prop)
        tension = min(self.yield_force, most - self.prop * ties)
        return self._bending(tension, ties, tension + self.prop * ties - shear, self.to_o)

    def across_own_end(self, shear: float) -> _Forces:
        """The member whose end cracks in II or III: (5-38) and (5-46). The ties never put the block in tension."""
        ties = min(self.ties, max(0.0, self.yield_force - shear) / (1 - self.prop))
        relief = (1 - self.prop) * ties + shear
        tension = min(self.yield_force, self.block * self.to_end + relief)
        return self._bending(tension, ties, tension - relief, self.to_end)

    def along_other_end(self, shear: float) -> _Forces:
        """The member that stays whole in II or III, whose forces slide along the crack: (5-39) and (5-45)."""
        sliding = shear - self.prop * self.ties
        return _Forces(0.0, self.ties, sliding, (sliding + (1 - self.prop) * self.ties) * self.bar)

    def _bending(self, tension: float, ties: float, concrete: float, reach: float) -> _Forces:
        bars = (tension + (1 - self.prop) * ties) * self.bar
        return _Forces(tension, ties, concrete, bars + concrete * (reach - self.bar - concrete / (2 * self.block)))


_Cut = Callable[[_Axis, float], _Forces]
_CUTS: dict[str, tuple[_Cut, _Cut]] = {
    "I": (_Axis.across_bo, _Axis.across_bo),
    "II": (_Axis.across_own_end, _Axis.along_other_end),
    "III": (_Axis.along_other_end, _Axis.across_own_end),
}


def mechanisms(joint: Joint, layout: Cuts) -> tuple[Mechanism, ...]:
    """Mechanisms I, II and III. In I the bars stop at the reinforcement limit, beam and column each by itself."""
    axes = _axes(joint, layout)
    return tuple(_mechanism(joint, layout, axes, number) for number in _CUTS)


def balanced(joint: Joint, layout: Cuts) -> Mechanism:
    """Mechanism I with both members' bars at the reinforcement limit."""
    beam, column = (axis._replace(yield_force=math.inf) for axis in _axes(joint, layout))
    return _mechanism(joint, layout, (beam, column), "I", "opening, balanced failure")


def _reaches(layout: Cuts) -> Point:
    """D_c' and D_b': from the inner corner to AC, along the beam's soffit and along the column's inner face."""
    return layout.x - layout.ac_at_y(-layout.y)[0], layout.y + layout.ac_at_x(layout.x)[1]


def _strut_width(joint: Joint, layout: Cuts) -> float:
    """ξ_1 of (5-27), with the bars at their yield strain all along (α_b = α_c = 1), as in section 6.7.3."""
    across, up = _reaches(layout)
    cos2, crushing = 1 / (1 + layout.r_2**2), joint.steel_modulus * section.ULTIMATE_STRAIN
    beam = cos2 * (layout.x - layout.p[0]) / across * joint.beam_fy / crushing
    column = (1 - cos2) * (layout.y + layout.q[1]) / up * joint.column_fy / crushing
    return (1 - (layout.y - layout.bar_y) / up - (layout.x - layout.bar_x) / across) / (1 + beam + column)


def _axes(joint: Joint, layout: Cuts) -> tuple[_Axis, _Axis]:
    stress, bar_x, bar_y = section.BETA_3 * joint.fc, layout.bar_x, layout.bar_y
    (across, up), cos2 = _reaches(layout), 1 / (1 + layout.r_2**2)
    strut = max(0.0, _strut_width(joint, layout)) * section.beta_1(joint.fc) * joint.column_width * stress
    return (
        _Axis(
            bar_y,
            joint.beam_tension_area("opening") * joint.beam_fy,
            joint.hoop_yield_force,
            bar_y / (bar_y - layout.a[1]),
            min(joint.beam_width, joint.column_width) * stress,
            bar_y + layout.o[1],
            bar_y + layout.q[1],
            cos2 * up * strut,
        ),
        _Axis(
            bar_x,
            joint.column_yield_force,
            joint.mid_bar_yield_force,
            bar_x / (bar_x + layout.c[0]),
            joint.column_width * stress,
            bar_x - layout.o[0],
            bar_x - layout.p[0],
            (1 - cos2) * across * strut,
        ),
    )


def _mechanism(joint: Joint, layout: Cuts, axes: tuple[_Axis, _Axis], number: str, name: str = "") -> Mechanism:
    (beam, column), (horizontal, vertical) = axes, _CUTS[number]
    v_c, v_b = joint.storey_shear(1.0), joint.beam_shear(1.0)
    return Mechanism(
        lambda moment: horizontal(beam, v_c * moment).moment + vertical(column, v_b * moment).moment,
        lambda moment: _explain(joint, layout, axes, number, moment, name or f"opening {number}"),
    )


def _explain(
    joint: Joint, layout: Cuts, axes: tuple[_Axis, _Axis], number: str, moment: float, name: str
) -> Resistance:
    beam, column = axes
    v_c, v_b = joint.storey_shear(moment), joint.beam_shear(moment)
    h, v = _CUTS[number][0](beam, v_c), _CUTS[number][1](column, v_b)
    c_3x, c_2y = beam.prop * h.ties, column.prop * v.ties
    concrete = {"I": "1", "II": "4", "III": "5"}[number]
    values = layout.values | {
        "T_h": h.ties,
        "T_b2": c_3x - h.ties,
        "C_3x": c_3x,
        "T_m": v.ties,
        "T_c2": c_2y - v.ties,
        "C_2y": c_2y,
        f"C_{concrete}x": h.concrete,
        f"C_{concrete}y": v.concrete,
        "V_c": v_c,
        "V_b": v_b,
        "T_by": joint.beam_tension_area("opening") * joint.beam_fy,
        "T_cy": joint.column_yield_force,
        "T_bb": beam.limit(v_c),
        "T_cb": column.limit(v_b),
        "xi_1": _strut_width(joint, layout),
    }
    a_x, a_y = h.concrete / beam.block, v.concrete / column.block
    split = _split(layout, number, a_x, a_y)
    links = _corner_links(layout, values, number)
    links.append(
        Link(
            "beam",
            "column",
            f"C_{{{concrete}}}",
            "concrete",
            split.resultant,
            -h.concrete if number == "III" else h.concrete,
            -v.concrete if number == "II" else v.concrete,
        )
    )
    yielded, capped, warnings = [], [], []
    for member, axis, forces, block, at, pull in (
        ("beam", beam, h, (f"a_{concrete}x", a_x), split.beam_bars, (-h.tension, 0.0)),
        ("column", column, v, (f"a_{concrete}y", a_y), split.column_bars, (0.0, -v.tension)),
    ):
        if forces.ties < axis.ties:
            ties = "hoops" if member == "beam" else "column_mid_bars"
            warnings.append(TIES_UNUSABLE(ties=TIE_NAMES[ties], mechanism=name, fields=(ties,)))
        if at is None:
            continue
        values |= {f"T_{member[0]}": forces.tension, block[0]: block[1]}
        links.append(Link("beam", "column", f"T_{{{member[0]}}}", "bar", at, *pull))
        if forces.tension < axis.yield_force:
            capped.append(member)
        else:
            yielded.append((f"T_{{{member[0]}}}", at))
        if forces.concrete < -1e-6:
            warnings.append(STRUT_IN_TENSION(strut=name, member=member))
    outlines = {
        "beam": (*split.crack, layout.c, *layout.beam_end[::-1]),
        "column": (*split.crack, layout.a, *layout.column_end),
        "outer corner": (layout.a, layout.c, (-layout.x, layout.y)),
    }
    return Resistance(
        mechanism=name,
        moment=moment,
        values=values,
        bodies=free_bodies(joint, outlines, links, moment),
        cracks=((layout.a, layout.c), (*split.crack[:-1], split.tip)),
        struts=_struts(layout, number, split.edge),
        yielded=tuple(yielded),
        capped=tuple(capped),
        warnings=tuple(warnings),
    )


class _Split(NamedTuple):
    """The cut between the beam's body and the column's."""

    crack: tuple[Point, ...]  # from B to AC
    tip: Point  # where the open part of it ends
    resultant: Point
    edge: Point  # the far edge of the stress block
    beam_bars: Point | None  # where they cross, if they do
    column_bars: Point | None


def _split(layout: Cuts, number: str, a_x: float, a_y: float) -> _Split:
    b, o, p, q = layout.b, layout.o, layout.p, layout.q
    crossing = layout.bar_x, -layout.bar_y
    if number == "II":
        edge = q[0], q[1] - max(0.0, a_x)
        return _Split((b, crossing, q), edge, (q[0], q[1] - a_x / 2), edge, crossing, None)
    if number == "III":
        edge = p[0] + max(0.0, a_y), p[1]
        return _Split((b, crossing, p), edge, (p[0] + a_y / 2, p[1]), edge, None, crossing)
    edge = o[0] + max(0.0, a_y), o[1] - max(0.0, a_x)
    closed = (layout.ac_at_x(edge[0])[1] - edge[1]) / _reaches(layout)[1]
    resultant = o[0] + a_y / 2, o[1] - a_x / 2
    bars = layout.bd_at_y(-layout.bar_y), layout.bd_at_x(layout.bar_x)
    return _Split((b, o), between(o, b, min(1.0, closed)), resultant, edge, *bars)


def _corner_links(layout: Cuts, values: dict[str, float], number: str) -> list[Link]:
    """What holds the outer corner. The ties end in whichever body keeps the middle of the panel."""
    corner = "outer corner"
    hoops, mid_bars = "column" if number == "II" else "beam", "beam" if number == "III" else "column"
    return [
        Link(corner, "beam", "T_{b2}", "bar", layout.ac_at_y(layout.bar_y), values["T_b2"], 0.0),
        Link(corner, hoops, "T_{h}", "bar", layout.ac_at_y(0.0), values["T_h"], 0.0),
        Link(corner, "column", "C_{3x}", "concrete", layout.a, -values["C_3x"], 0.0),
        Link(corner, "column", "T_{c2}", "bar", layout.ac_at_x(-layout.bar_x), 0.0, -values["T_c2"]),
        Link(corner, mid_bars, "T_{m}", "bar", layout.ac_at_x(0.0), 0.0, -values["T_m"]),
        Link(corner, "beam", "C_{2y}", "concrete", layout.c, 0.0, values["C_2y"]),
    ]


def _struts(layout: Cuts, number: str, edge: Point) -> tuple[tuple[Point, ...], ...]:
    """The strut under AC from one anchorage to the other and, in II and III, the cracked member's own block."""
    p, q = layout.p, layout.q
    drop = layout.ac_at_x(edge[0])[1] - edge[1]
    strip = (p, q, (q[0], q[1] - drop), (p[0], p[1] - drop))
    struts = [clip(strip, p[0], p[1], q[0], q[1])]
    if number == "II":
        struts.append((q, edge, (layout.x, edge[1]), (layout.x, q[1])))
    elif number == "III":
        struts.append((p, edge, (edge[0], -layout.y), (p[0], -layout.y)))
    return tuple(struts)
