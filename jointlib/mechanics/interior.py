"""The interior joint's moment mechanism (thesis chapter 3).

The two diagonals cut the panel into four triangles. The right beam's top bars are in tension, so the corners at top
right and bottom left open, and the strut runs from top left to bottom right.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Literal, NamedTuple

from ..model import section
from ..model.errors import JointError, NoStrength
from ..model.joint import Direction, Joint
from ..model.notices import Notice
from ..model.roots import first_fixed_point
from . import remarks
from .geometry import clip, half_turn
from .result import Force, FreeBody, Point, Resistance, Solution
from .ties import Ties
from .trial import Resisted, Solver, Trial

__all__ = ["balanced", "ultimate"]


class _Forces(NamedTuple):
    """The forces along one axis, N."""

    tension: float  # T_b or T_c
    second: float  # T_b2 or T_c2, on the member's compression side; tension positive
    centre: float  # C_1
    corner: float  # C_2


class _Axis(NamedTuple):
    """The beam's (horizontal) or the column's (vertical) part of the mechanism: no term of (3-6) mixes the two."""

    depth: float  # D
    g: float
    yield_force: float  # T_y
    yield_strain: float
    ties: float  # T_h or T_m
    axial: float  # N
    centre_block: float  # b_c β3 f_c: the force in one mm of the central strut
    corner_block: float  # b_b β3 f_c: the same at the corner
    diagonal_share: float  # cos²φ or sin²φ: 1/(1 + R²) or 1/(1 + 1/R²)
    least_force: float  # the most compression a bar takes: it yields, or the concrete beside it crushes. (3-8)

    def forces(self, shear: float, tension: float, second: float | None = None) -> _Forces:
        """Equation (3-1). ``shear`` is the other member's; ``second`` defaults to (3-7) within (3-8)."""
        clamping = (self.axial + self.ties) / 2
        if second is None:
            best = (1 - self.g) * self.depth * self.corner_block / 2 - clamping - shear / 2
            second = self.least_force if best < self.least_force else min(self.yield_force, best)
        return _Forces(tension, second, tension + clamping - shear / 2, second + clamping + shear / 2)

    def corner_width(self, forces: _Forces, beta_1: float) -> float:
        """ξ_2, equation (3-26)."""
        return forces.corner / (beta_1 * self.corner_block * self.depth)

    def stretch(self, forces: _Forces) -> float:
        """This axis's term in the denominator of (3-27)."""
        mean_strain = (1 + forces.second / self.yield_force) / 2 * self.yield_strain
        return self.diagonal_share * self.g * mean_strain / section.ULTIMATE_STRAIN

    def limit(self, forces: _Forces, block_width: float) -> float:
        """T_bb or T_cb when the strut's stress block has the width ξ_1 β1: equations (3-28) and (3-29)."""
        return self.diagonal_share * block_width * self.centre_block * self.depth - (forces.centre - forces.tension)

    def harmless_ties(self, shear: float) -> float:
        """The force in the ties up to which the bars of (3-7) take it all, so that the corner grows no wider."""
        best = ((1 - self.g) * self.depth * self.corner_block - shear - self.axial) / 2
        return 2 * (best - self.least_force) if best <= self.yield_force else 0.0

    def moment(self, forces: _Forces) -> float:
        """This axis's terms of equation (3-6), as the moment of each force about the joint's centre."""
        bars = (forces.tension - forces.second) * self.g * self.depth / 2
        corner = forces.corner * (self.depth - forces.corner / self.corner_block) / 2
        return bars + corner - forces.centre**2 / (2 * self.centre_block)


class _State(NamedTuple):
    beam: _Forces
    column: _Forces
    xi_1: float
    xi_2: tuple[float, float]
    limits: tuple[float, float]  # T_bb, T_cb


Rule = Callable[[float, float], float]
"""Chooses a tension bar force from its yield force and its reinforcement limit."""


_RULES: dict[str, Rule] = {"ultimate": min, "yielding": lambda force, _: force, "balanced": lambda _, limit: limit}


def ultimate(joint: Joint) -> Resistance:
    """The joint's strength: bars at yield, or at the reinforcement limit (3-29), beam and column each by itself."""
    return _explain(joint, *_solve(joint, _axes(joint), min, min))


def yielding(joint: Joint) -> Resistance:
    """M_ju of section 3.3: every tension bar at yield, whether or not the strut can take it."""
    return _explain(joint, *_solve(joint, _axes(joint), _RULES["yielding"], _RULES["yielding"]), "bar yielding")


def balanced(joint: Joint) -> Resistance:
    """M_jb of section 3.4.6: beam and column bars both at the reinforcement limit, whatever they could carry."""
    return _explain(joint, *_solve(joint, _axes(joint), _RULES["balanced"], _RULES["balanced"]), "balanced failure")


def moment_only(joint: Joint, state: Literal["ultimate", "yielding", "balanced"]) -> float:
    """The moment (N·mm) of the function of that name, without the cost of explaining it: for plotting curves."""
    return _solve(joint, _axes(joint), _RULES[state], _RULES[state])[2]


def with_bar_forces(joint: Joint, beam: float, column: float, beam_second: float | None = None) -> Resistance:
    """Equation (3-6) for chosen T_b, T_c and, if given, T_b2 (N): an equilibrium short of the ultimate state."""
    solved = _solve(joint, _axes(joint), lambda *_: beam, lambda *_: column, beam_second)
    return _explain(joint, *solved, "chosen bar forces")


def trial(joint: Joint, direction: Direction) -> Trial:
    """``ultimate`` for any forces in the hoops and mid bars. It is the same in either direction."""
    beam, column = _axes(joint)

    solver = Solver(partial(_node_moment, joint))

    def weakest(ties: Ties) -> Solution:
        axes = beam._replace(ties=ties.hoops), column._replace(ties=ties.mid_bars)
        _, state, moment = _solve(joint, axes, min, min, settle=solver.moment)
        overfull = any(
            axis.ties and (limit < axis.least_force or not state.xi_1)
            for axis, limit in zip(axes, state.limits, strict=True)
        )
        return Solution(moment, partial(_explain, joint, axes, state, moment), overfull)

    def harmless(moment: float) -> Ties:
        return Ties(column.harmless_ties(joint.beam_shear(moment)), beam.harmless_ties(joint.storey_shear(moment)))

    return Trial(weakest, lambda ties: {"ultimate": weakest(ties).moment}, harmless, Ties.at_yield(joint))


def _axes(joint: Joint) -> tuple[_Axis, _Axis]:
    if joint.shape != "interior":
        raise JointError("shape", joint.shape, "chapter 3 covers interior joints only")
    stress = section.BETA_3 * joint.fc
    blocks = joint.column_width * stress, min(joint.beam_width, joint.column_width) * stress
    cos2 = 1 / (1 + (joint.beam_depth / joint.column_depth) ** 2)
    beam_force, modulus = joint.beam_tension_area("positive") * joint.beam_fy, joint.steel_modulus
    crushing = section.ULTIMATE_STRAIN * modulus
    return (
        _Axis(
            joint.beam_depth,
            joint.g_b,
            beam_force,
            joint.beam_fy / modulus,
            joint.hoop_yield_force,
            0.0,
            *blocks,
            cos2,
            -beam_force * min(1.0, crushing / joint.beam_fy),
        ),
        _Axis(
            joint.column_depth,
            joint.g_c,
            joint.column_yield_force,
            joint.column_fy / modulus,
            joint.mid_bar_yield_force,
            joint.axial_load,
            *blocks,
            1 - cos2,
            -joint.column_yield_force * min(1.0, crushing / joint.column_fy),
        ),
    )


def _solve(
    joint: Joint,
    axes: tuple[_Axis, _Axis],
    beam_rule: Rule,
    column_rule: Rule,
    beam_second: float | None = None,
    settle: Callable[[Resisted], float] | None = None,
) -> tuple[tuple[_Axis, _Axis], _State, float]:
    """Find the node moment whose member shears, put into (3-6), give that same moment back."""
    beam, column = axes
    beta_1 = section.beta_1(joint.fc)
    unit_shears = joint.storey_shear(1.0), joint.beam_shear(1.0)

    def state(moment: float) -> _State:
        V_c, V_b = unit_shears[0] * moment, unit_shears[1] * moment
        h, v = beam.forces(V_c, beam.yield_force, beam_second), column.forces(V_b, column.yield_force)
        xi_2x, xi_2y = beam.corner_width(h, beta_1), column.corner_width(v, beta_1)
        xi_1 = max(0.0, 1 - xi_2x - xi_2y) / (1 + beam.stretch(h) + column.stretch(v))  # (3-27)
        T_bb, T_cb = beam.limit(h, xi_1 * beta_1), column.limit(v, xi_1 * beta_1)
        if (T_b := beam_rule(h.tension, max(T_bb, beam.least_force))) != h.tension:
            h = beam.forces(V_c, T_b, h.second)
        if (T_c := column_rule(v.tension, max(T_cb, column.least_force))) != v.tension:
            v = column.forces(V_b, T_c, v.second)
        return _State(h, v, xi_1, (xi_2x, xi_2y), (T_bb, T_cb))

    def resisted(moment: float) -> float:
        now = state(moment)
        return 2 * (beam.moment(now.beam) + column.moment(now.column))

    moment = settle(resisted) if settle else _node_moment(joint, resisted)
    return axes, state(moment), moment


def _node_moment(joint: Joint, resisted: Resisted) -> float:
    if not (moment := first_fixed_point(resisted)):
        raise NoStrength("axial_load", joint.axial_load, remarks.NO_MOMENT(source="equation (3-6)"))
    return moment


def _explain(joint: Joint, axes: tuple[_Axis, _Axis], state: _State, moment: float, name: str = "") -> Resistance:
    beam, column = axes
    h, v = state.beam, state.column
    capped = tuple(
        member
        for member, axis, forces, limit in zip(("beam", "column"), axes, (h, v), state.limits, strict=True)
        if limit < axis.yield_force and forces.tension == max(limit, axis.least_force)
    )
    values = {
        "T_b": h.tension,
        "T_b2": h.second,
        "C_1x": h.centre,
        "C_2x": h.corner,
        "T_h": beam.ties,
        "T_c": v.tension,
        "T_c2": v.second,
        "C_1y": v.centre,
        "C_2y": v.corner,
        "T_m": column.ties,
        "T_by": beam.yield_force,
        "T_cy": column.yield_force,
        "T_bb": state.limits[0],
        "T_cb": state.limits[1],
        "N_c": joint.axial_load,
        "V_c": joint.storey_shear(moment),
        "V_b": joint.beam_shear(moment),
        "a_1x": h.centre / beam.centre_block,
        "a_1y": v.centre / column.centre_block,
        "a_2x": h.corner / beam.corner_block,
        "a_2y": v.corner / column.corner_block,
        "xi_1": state.xi_1,
        "xi_2x": state.xi_2[0],
        "xi_2y": state.xi_2[1],
    }
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    crossings = {"T_{b}": (joint.g_b * x, joint.g_b * y), "T_{c}": (joint.g_c * x, joint.g_c * y)}
    yielded = tuple(
        (symbol, point)
        for (symbol, at), axis, forces in zip(crossings.items(), axes, (h, v), strict=True)
        if forces.tension >= axis.yield_force
        for point in (at, (-at[0], -at[1]))
    )
    # The corner cracks stop at the strut's edge, and the central crack at the compressed corners.
    root = min(1.0, max(0.0, (values["a_1x"] / y + values["a_1y"] / x) / 2))
    reach = min(1.0, max(0.0, 1 - max(values["a_2x"] / y, values["a_2y"] / x)))
    corner_crack = ((x, y), (root * x, root * y))
    if not name:
        name = (
            f"{capped[0]} bars at the limit" if len(capped) == 1 else "balanced failure" if capped else "bar yielding"
        )
    return Resistance(
        mechanism=name,
        moment=moment,
        values=values,
        bodies=_free_bodies(joint, values, moment / 2),
        cracks=(corner_crack, half_turn(corner_crack), ((-reach * x, reach * y), (reach * x, -reach * y))),
        struts=_struts(x, y, values),
        yielded=yielded,
        capped=capped,
        warnings=tuple(_warnings(joint, values, state.limits[1] < column.least_force)),
    )


def _struts(x: float, y: float, values: dict[str, float]) -> tuple[tuple[Point, ...], ...]:
    """The central strut, whose half spans the stress blocks a_1y by a_1x, and the two compressed corners."""
    a_1x, a_1y, a_2x, a_2y = (max(0.0, values[key]) for key in ("a_1x", "a_1y", "a_2x", "a_2y"))
    edge = ((a_1y - 2 * x, a_1x + 2 * y), (a_1y + 2 * x, a_1x - 2 * y))
    corner = clip(((x, -y), (x, a_2x - y), (x - a_2y, a_2x - y), (x - a_2y, -y)), -x, -y, x, y)
    return clip((*edge, *half_turn(edge)), -x, -y, x, y), corner, half_turn(corner)


def _free_bodies(joint: Joint, values: dict[str, float], member_moment: float) -> tuple[FreeBody, ...]:
    x, y, v = joint.column_depth / 2, joint.beam_depth / 2, values
    g_b, g_c, centre = joint.g_b, joint.g_c, (0.0, 0.0)
    # What the triangle above, and the one below, do to the right beam's triangle.
    opening_cut = (
        Force("T_{b}", "bar", (g_b * x, g_b * y), -v["T_b"], 0.0),
        Force("T_{c}", "bar", (g_c * x, g_c * y), 0.0, v["T_c"]),
        Force("C_{1}", "concrete", (v["a_1y"] / 2, v["a_1x"] / 2), v["C_1x"], -v["C_1y"]),
    )
    closing_cut = (
        Force("T_{b2}", "bar", (g_b * x, -g_b * y), -v["T_b2"], 0.0),
        Force("T_{c2}", "bar", (g_c * x, -g_c * y), 0.0, -v["T_c2"]),
        Force("C_{2}", "concrete", (x - v["a_2y"] / 2, v["a_2x"] / 2 - y), v["C_2x"], v["C_2y"]),
    )
    right = FreeBody(
        "right beam",
        (centre, (x, -y), (x, y)),
        (
            *opening_cut,
            *closing_cut,
            Force("T_{h}", "bar", centre, -v["T_h"], 0.0),
            Force("V_{b}", "load", centre, 0.0, -v["V_b"]),
        ),
        -member_moment,
    )
    # The upper triangle feels the reactions: from the right triangle, and from its twin on the left.
    reactions = [Force(f.symbol, f.kind, f.at, -f.fx, -f.fy) for f in (*opening_cut, *map(_turned, closing_cut))]
    upper = FreeBody(
        "upper column",
        (centre, (x, y), (-x, y)),
        (
            *reactions,
            Force("T_{m}", "bar", centre, 0.0, -v["T_m"]),
            Force("N_{c}", "load", centre, 0.0, -v["N_c"]),
            Force("V_{c}", "load", centre, -v["V_c"], 0.0),
        ),
        member_moment,
    )
    twins = (
        FreeBody(name, half_turn(body.outline), tuple(map(_turned, body.forces)), body.applied_moment)
        for name, body in (("left beam", right), ("lower column", upper))
    )
    return (right, upper, *twins)


def _turned(force: Force) -> Force:
    return Force(force.symbol, force.kind, (-force.at[0], -force.at[1]), -force.fx, -force.fy)


def _warnings(joint: Joint, values: dict[str, float], overfull: bool) -> Iterator[Notice]:
    if min(values["C_1x"], values["C_1y"]) < -1e-6:
        yield remarks.STRUT_IN_TENSION(strut="(3-1)", member="weaker")
    if values["xi_1"] == 0:
        yield remarks.NO_ROOM()
    elif overfull:
        yield remarks.OVERFULL()
    elif min(values["T_bb"], values["T_cb"]) < 0:
        yield remarks.STRUT_FULL(equation="3-29")
    if joint.column_width > 2 * joint.beam_width:
        yield remarks.WIDE_COLUMN(section="3.2.3")
