"""A knee that closes (thesis 5.6 to 5.8).

The moment follows from the forces across BD, and so from the force T_a in the bend of the top bars. The three
mechanisms differ only in what sets T_a: the top bars yield across OC (I), the column's outer bars yield across OA (II),
or the bend itself yields (III).
"""

import math
from typing import NamedTuple

from ...model import section
from ...model.errors import OutsideTheory
from ...model.joint import Joint
from .. import remarks
from ..geometry import band, between, clip
from ..result import Point, Resistance
from ..ties import Ties
from .layout import Cuts, Link, Mechanism, free_bodies


class _Wedge(NamedTuple):
    """The body COD or AOD, which a main bar pulls one way and the ties the other: (5-57) to (5-61), with C_4 = 0."""

    along: float  # the share of T_a along the main bar
    across: float  # and along the ties
    reach: float  # from the main bar to O
    offset: float  # from the ties to O, towards the member
    turn: float  # the moment of a unit T_a, with the main bar's line and the ties' line as the two levers
    ties: float  # T_m or T_h
    block: float  # b_c β3 f_c

    def tied(self, ties: float) -> "_Wedge":
        """The same with this force in its ties."""
        return (
            self
            if ties == self.ties
            else _Wedge(self.along, self.across, self.reach, self.offset, self.turn, ties, self.block)
        )

    def imbalance(self, main: float, bend: float) -> float:
        """The moment left over when the strut has ``main`` along the bar and the bend pulls with ``bend``."""
        other = self.ties + self.across * bend
        strut = (self.reach - main / (2 * self.block)) * main - (self.offset + other / (2 * self.block)) * other
        return strut + self.turn * bend

    def bend_force(self, tension: float) -> float:
        """T_a for this force in the main bar: (5-64) and (5-78)."""
        slope = self._slope() - self.along * (self.reach - tension / self.block)
        return _larger_root(1 / (2 * self.block), slope, self.imbalance(tension, 0.0))

    def most_tension(self) -> float:
        """The main bar's force when the stress block reaches that bar, beyond which more would hold less."""
        main = self.reach * self.block
        curvature = self.across**2 / (2 * self.block)
        return main + self.along * _larger_root(curvature, self._slope(), self.imbalance(main, 0.0))

    def tension(self, bend: float) -> float | None:
        """The main bar's force for this T_a; None if the concrete could not hold the wedge."""
        square = self.reach**2 + 2 * self.imbalance(0.0, bend) / self.block
        return None if square < 0 else self.block * (self.reach - math.sqrt(square)) + self.along * bend

    def _slope(self) -> float:
        return self.turn - self.across * (self.offset + self.ties / self.block)


def _larger_root(curvature: float, slope: float, constant: float) -> float:
    """Of ``constant + slope T - curvature T²``."""
    square = slope**2 + 4 * curvature * constant
    if square < 0:
        raise OutsideTheory("beam_top_bars", None, remarks.NO_BEND_FORCE())
    return (slope + math.sqrt(square)) / (2 * curvature)


class _Corner(NamedTuple):
    """The horizontal or the vertical forces at the inner corner."""

    half: float  # D / 2
    bar: float  # g D / 2
    yield_force: float  # of the bars on the compression side
    least_force: float  # (5-62)
    block: float  # b_b β3 f_c

    def forces(self, pull: float) -> tuple[float, float]:
        """T_b2 and C_2x, or T_c2 and C_2y, when ties, bend and shear add up to ``pull``: (5-59), (5-67), (5-68)."""
        second = min(self.yield_force, max(self.least_force, (self.half - self.bar) * self.block - pull))
        return second, second + pull

    def moment(self, pull: float) -> float:
        """Their moment about the joint's centre."""
        second, concrete = self.forces(pull)
        return concrete * (self.half - concrete / (2 * self.block)) - second * self.bar


class _State(NamedTuple):
    name: str
    number: str
    top: _Wedge
    side: _Wedge
    bend: float  # T_a
    tension: float  # the force in whichever bar sets T_a
    capped: tuple[str, ...]


def mechanisms(joint: Joint, layout: Cuts) -> tuple[Mechanism, ...]:
    """Mechanisms I, II and III. In I the top bars stop at the reinforcement limit."""
    return Knee(joint, layout).mechanisms(Ties.at_yield(joint))


class Knee:
    """What the mechanisms of one closing knee share, whatever the forces in its ties."""

    def __init__(self, joint: Joint, layout: Cuts) -> None:
        self._joint, self._layout = joint, layout
        self._wedges, self._corners, self._limit = _wedges(joint, layout), _corners(joint, layout), _limit(joint)[1]
        self._beam, self._column = joint.beam_tension_area("closing") * joint.beam_fy, joint.column_yield_force
        self._shears = joint.storey_shear(1.0), joint.beam_shear(1.0)

    def mechanisms(self, ties: Ties) -> tuple[Mechanism, ...]:
        """I, II and III with these forces, or as much of the mid bars' as each has room for."""
        return tuple(map(self._mechanism, self._states(ties)))

    def balanced(self) -> Mechanism:
        """Mechanism I with the top bars at the reinforcement limit."""
        return self._mechanism(self._top_bars(*self._wedges, math.inf, "closing, balanced failure"))

    def useful(self, ties: Ties) -> Ties:
        """The same forces, less any part of the mid bars' for which neither I nor II has room."""
        first, second, _ = self._states(ties)
        room = max(first.top.ties, self._room(first.top, second.bend))
        return ties._replace(mid_bars=min(ties.mid_bars, room))

    def _room(self, top: _Wedge, bend: float) -> float:
        """What the top bars, when short of yield, leave of the strut for the mid bars."""
        needed = top.tension(bend) or top.reach * top.block + top.along * bend
        return (self._limit - needed) / self._layout.r_1

    def _states(self, ties: Ties) -> tuple[_State, _State, _State]:
        top, side = self._wedges[0].tied(ties.mid_bars), self._wedges[1].tied(ties.hoops)
        held = min(self._column, side.most_tension())
        first, bend = self._top_bars(top, side, self._beam, "closing I"), side.bend_force(held)
        second = top
        if first.top.ties < top.ties:
            second = top.tied(min(top.ties, max(first.top.ties, self._room(top, bend))))
        return (
            first,
            _State("closing II", "II", second, side, bend, held, ("column",) if held < self._column else ()),
            _State("closing III", "III", top, side, self._beam, self._beam, ()),
        )

    def _top_bars(self, top: _Wedge, side: _Wedge, yield_force: float, name: str) -> _State:
        """The top bars have first call on the strut of (5-103), and the mid bars take what is left of it."""
        tension = min(yield_force, self._limit)
        top = top.tied(min(top.ties, (self._limit - tension) / self._layout.r_1))
        tension = min(tension, top.most_tension())
        capped = ("beam",) if tension < yield_force else ()
        return _State(name, "I", top, side, top.bend_force(tension), tension, capped)

    def _mechanism(self, state: _State) -> Mechanism:
        """The moments about the centre of all that crosses BD: the first line of section 5.7.3."""
        layout, (beam, column), (v_c, v_b) = self._layout, self._corners, self._shears
        t_ah, t_av = state.top.along * state.bend, state.top.across * state.bend
        bend = t_ah * layout.bend[1] - t_av * layout.bend[0]
        pull_x, pull_y = t_ah + state.side.ties, t_av + state.top.ties
        return Mechanism(
            lambda moment: bend + beam.moment(pull_x + v_c * moment) + column.moment(pull_y + v_b * moment),
            lambda moment: _explain(self._joint, layout, self._corners, state, moment),
        )


def balanced(joint: Joint, layout: Cuts) -> Mechanism:
    """Mechanism I with the top bars at the reinforcement limit."""
    return Knee(joint, layout).balanced()


def _limit(joint: Joint) -> tuple[float, float]:
    """ξ_1 and T_bb of (5-109) and (5-111), with ξ_4y = ξ_2x and α_b = 1 as in section 6.7.3, and C_2x from (5-67)."""
    beta_1, stretch = section.beta_1(joint.fc), joint.beam_fy / (joint.steel_modulus * section.ULTIMATE_STRAIN)
    xi_1 = max(0.0, 1 - (1 - joint.g_b) / ((1 + joint.g_b) * beta_1)) / (1 + stretch)
    return xi_1, xi_1 * beta_1 * section.BETA_3 * joint.fc * joint.column_width * joint.beam_depth


def _wedges(joint: Joint, layout: Cuts) -> tuple[_Wedge, _Wedge]:
    cos = 1 / math.hypot(1, layout.r_1)
    sin, block = layout.r_1 * cos, joint.column_width * section.BETA_3 * joint.fc
    (o_x, o_y), (bend_x, bend_y) = layout.o, layout.bend
    side_turn = cos * (layout.bar_x + bend_x) - sin * bend_y
    return (
        _Wedge(sin, cos, layout.bar_y - o_y, o_x, cos * bend_x, joint.mid_bar_yield_force, block),
        _Wedge(cos, sin, layout.bar_x + o_x, -o_y, side_turn, joint.hoop_yield_force, block),
    )


def _corners(joint: Joint, layout: Cuts) -> tuple[_Corner, _Corner]:
    block = min(joint.beam_width, joint.column_width) * section.BETA_3 * joint.fc
    crushing = joint.steel_modulus * section.ULTIMATE_STRAIN
    beam, column = joint.beam_compression_area("closing"), joint.bars("column_bars").area
    return (
        _Corner(layout.y, layout.bar_y, beam * joint.beam_fy, -beam * min(joint.beam_fy, crushing), block),
        _Corner(layout.x, layout.bar_x, column * joint.column_fy, -column * min(joint.column_fy, crushing), block),
    )


def _explain(joint: Joint, layout: Cuts, corners: tuple[_Corner, _Corner], state: _State, moment: float) -> Resistance:
    top, side, number = state.top, state.side, state.number
    v_c, v_b = joint.storey_shear(moment), joint.beam_shear(moment)
    t_ah, t_av = top.along * state.bend, top.across * state.bend
    (t_b2, c_2x), (t_c2, c_2y) = corners[0].forces(t_ah + side.ties + v_c), corners[1].forces(t_av + top.ties + v_b)
    xi_1, limit = _limit(joint)
    values = layout.values | {
        "T_a": state.bend,
        "T_ah": t_ah,
        "T_av": t_av,
        "T_h": side.ties,
        "T_m": top.ties,
        "V_c": v_c,
        "V_b": v_b,
        "T_b2": t_b2,
        "C_2x": c_2x,
        "a_2x": c_2x / corners[0].block,
        "T_c2": t_c2,
        "C_2y": c_2y,
        "a_2y": c_2y / corners[1].block,
        "T_by": joint.beam_tension_area("closing") * joint.beam_fy,
        "T_cy": joint.column_yield_force,
        "T_bb": limit,
        "xi_1": xi_1,
    }
    # A mechanism that does not govern may ask more of a wedge than it can hold. That wedge is then left uncut.
    if (t_b := state.tension if number == "I" else top.tension(state.bend)) is not None:
        c_1x, c_1y = t_b - t_ah, top.ties + t_av
        values |= {"T_b": t_b, "C_1x": c_1x, "C_1y": c_1y, "a_1x": c_1x / top.block, "a_1y": c_1y / top.block}
    if (t_c := state.tension if number == "II" else side.tension(state.bend)) is not None:
        c_3x, c_3y = side.ties + t_ah, t_c - t_av
        values |= {"T_c": t_c, "C_3x": c_3x, "C_3y": c_3y, "a_3x": c_3x / side.block, "a_3y": c_3y / side.block}
    symbol, crossing, crack = {
        "I": ("T_{b}", layout.ac_at_y(layout.bar_y), (layout.c, layout.o, layout.d)),
        "II": ("T_{c}", layout.ac_at_x(-layout.bar_x), (layout.a, layout.o, layout.d)),
        "III": ("T_{a}", layout.bend, (layout.d, between(layout.o, layout.b, 0.5))),
    }[number]
    warnings = [remarks.CLOSING_ANCHORAGE()]
    if top.ties < joint.mid_bar_yield_force:
        ties = "column_mid_bars"
        warnings.append(remarks.TIES_UNUSABLE(ties=remarks.TIE_NAMES[ties], mechanism=state.name, fields=(ties,)))
    if values["a_2x"] > layout.y or values["a_2y"] > layout.x:
        warnings.append(remarks.CORNER_PAST_CENTRE())
    return Resistance(
        mechanism=state.name,
        moment=moment,
        values=values,
        bodies=free_bodies(joint, _outlines(layout, values), _links(layout, values), -moment),
        cracks=(crack,),
        struts=_struts(layout, values),
        yielded=() if state.capped else ((symbol, crossing),),
        capped=state.capped,
        warnings=tuple(warnings),
    )


def _outlines(layout: Cuts, values: dict[str, float]) -> dict[str, tuple[Point, ...]]:
    a, b, c, d, o = layout.a, layout.b, layout.c, layout.d, layout.o
    outer = ((-layout.x, layout.y),)
    top, side = ((d, *outer, c), (d, a)) if d[0] == -layout.x else ((d, c), (d, *outer, a))
    outlines = {
        "beam": (b, *((o, c) if "T_b" in values else top), *layout.beam_end[::-1]),
        "column": (b, *((o, a) if "T_c" in values else side), *layout.column_end),
    }
    wedges = (("top wedge", "T_b", top), ("side wedge", "T_c", side))
    return outlines | {name: (o, *points) for name, key, points in wedges if key in values}


def _links(layout: Cuts, v: dict[str, float]) -> list[Link]:
    top, side = "top wedge" if "T_b" in v else "beam", "side wedge" if "T_c" in v else "column"
    (o_x, o_y), corner = layout.o, (layout.x - v["a_2y"] / 2, v["a_2x"] / 2 - layout.y)
    links = [
        Link(top, side, "T_{a}", "bar", layout.bend, -v["T_ah"], -v["T_av"]),
        Link(top, "column", "T_{m}", "bar", layout.bd_at_x(0.0), 0.0, -v["T_m"]),
        Link("beam", side, "T_{h}", "bar", layout.ac_at_y(0.0), -v["T_h"], 0.0),
        Link("beam", "column", "T_{b2}", "bar", layout.bd_at_y(-layout.bar_y), -v["T_b2"], 0.0),
        Link("beam", "column", "T_{c2}", "bar", layout.bd_at_x(layout.bar_x), 0.0, -v["T_c2"]),
        Link("beam", "column", "C_{2}", "concrete", corner, v["C_2x"], v["C_2y"]),
    ]
    if "T_b" in v:
        links += (
            Link(top, "beam", "T_{b}", "bar", layout.ac_at_y(layout.bar_y), v["T_b"], 0.0),
            Link(top, "beam", "C_{1}", "concrete", (o_x + v["a_1y"] / 2, o_y + v["a_1x"] / 2), -v["C_1x"], v["C_1y"]),
        )
    if "T_c" in v:
        at = o_x - v["a_3y"] / 2, o_y - v["a_3x"] / 2
        links += (
            Link(side, "column", "T_{c}", "bar", layout.ac_at_x(-layout.bar_x), 0.0, -v["T_c"]),
            Link(side, "column", "C_{3}", "concrete", at, -v["C_3x"], v["C_3y"]),
        )
    return links


def _struts(layout: Cuts, values: dict[str, float]) -> tuple[tuple[Point, ...], ...]:
    """The strut from the bend to the inner corner, as wide as the blocks on both sides of O, and that corner."""
    x, y, cos = layout.x, layout.y, 1 / math.hypot(1, layout.r_1)
    sin = layout.r_1 * cos
    above, below = (
        max(0.0, values.get(height, 0.0) * sin + values.get(width, 0.0) * cos)
        for height, width in (("a_1y", "a_1x"), ("a_3y", "a_3x"))
    )
    start, end = ((u + (above - below) / 2 * sin, v + (above - below) / 2 * cos) for u, v in (layout.d, layout.b))
    left, top = x - max(0.0, values["a_2y"]), max(0.0, values["a_2x"]) - y
    return (
        clip(band(start, end, above + below), layout.bend[0], -y, x, layout.bar_y),
        clip(((x, -y), (x, top), (left, top), (left, -y)), -x, -y, x, y),
    )
