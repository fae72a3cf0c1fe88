"""The exterior joint's four mechanisms (thesis chapter 4).

I: the beam bars and the near column bars yield across the diagonal cracks. II: the outer column bars yield.
III: the near column bars yield across a crack at the column's end. IV: the beam bars pull out a wedge.

Both columns carry the same shear and moment. In the ``positive`` direction the beam's top bars are in tension.
"""

import math
from collections.abc import Callable, Iterable
from functools import lru_cache, partial
from typing import NamedTuple, TypedDict, Unpack

from ...model.errors import JointError, NoStrength
from ...model.joint import Direction, Joint
from ...model.roots import first_fixed_point
from ..remarks import NO_MOMENT
from ..result import Resistance, Solution
from ..ties import Ties
from ..trial import Solver, Trial
from .explain import Case, State, explain, may_pull_out
from .limit import Limit, reinforcement_limit
from .statics import Corner, Panel, node_moment, panel_of

__all__ = ["Options", "balanced", "mechanisms", "ultimate"]

_NO_MOMENT = NO_MOMENT(source="equations (4-2) and (4-3)")

# The verdict and the thesis as printed share this limit, and an assessment asks for both.
_limit_at_yield = lru_cache(maxsize=4)(reinforcement_limit)


class Options(TypedDict, total=False):
    """What the thesis leaves open."""

    axial_share: float
    """r: the share of the beam's shear taken off the opening column's axial load. 0.5, as in the tests."""
    tie_level: float
    """g_s and g_w: twice the height of ``column_ties`` above the beam's axis, over D_b. 1: at the beam's face."""
    bend_share: float
    """T_a / T_b for hooked bars. 0.4, the one value that the thesis names (4.8)."""
    anchorage_in_limit: bool
    """Count T_a and T_s in the reinforcement limit, as (4-32) does. False, as 4.8 concludes."""


class Strengths(NamedTuple):
    """Node moments (N·mm) without their explanations, for plotting curves. None where a state has no moment."""

    mechanisms: dict[str, float]
    yielding: float | None
    balanced: float | None
    limit: Limit


def ultimate(joint: Joint, direction: str | None = None, **options: Unpack[Options]) -> Resistance:
    """The joint's strength: the weakest of ``mechanisms``."""
    case = _case(joint, direction, **options)
    return explain(case, min(_states(case), key=lambda state: state.moment))


def mechanisms(joint: Joint, direction: str | None = None, **options: Unpack[Options]) -> dict[str, Resistance]:
    """Every mechanism that could set the strength, by name.

    I and III are left out if the closing corner would crush first. IV needs ``column_ties`` and an anchorage shorter
    than 0.6 of the column's depth.
    """
    case = _case(joint, direction, **options)
    return {state.mechanism: explain(case, state) for state in _states(case)}


def pull_out(joint: Joint, direction: str | None = None, **options: Unpack[Options]) -> Resistance:
    """Mechanism IV, whatever the anchorage: (4-64), or the moment at which (4-62) is first met if that is more."""
    case = _case(joint, direction, **options)
    return explain(case, _wedge(case.panel))


def yielding(joint: Joint, direction: str | None = None, **options: Unpack[Options]) -> Resistance:
    """M_ju1 of section 4.2: mechanism I with its bars at yield, whether or not the strut can take it."""
    case = _case(joint, direction, **options)
    return _chosen(case, case.panel.T_by, case.panel.T_cy)


def balanced(joint: Joint, direction: str | None = None, **options: Unpack[Options]) -> Resistance:
    """M_jb of section 4.3.6: mechanism I with its bars at the reinforcement limit, whatever they could carry."""
    case = _case(joint, direction, **options)
    return _chosen(case, case.limit.T_bb, case.limit.T_cb)


def strengths(joint: Joint, direction: str | None = None, **options: Unpack[Options]) -> Strengths:
    """The moments of ``mechanisms``, ``yielding`` and ``balanced`` at once, and the reinforcement limit."""
    case = _case(joint, direction, **options)
    panel, limit = case.panel, case.limit
    states = _diagonals(panel, panel.T_by, panel.T_cy), _diagonals(panel, limit.T_bb, limit.T_cb)
    at_yield, at_limit = (state.moment if state and state.moment > 0 else None for state in states)
    return Strengths({state.mechanism: state.moment for state in _states(case)}, at_yield, at_limit, limit)


def moment_only(joint: Joint, direction: Direction) -> float:
    """The moment of ``ultimate`` (N·mm), without the cost of explaining it."""
    case = _case(joint, direction)
    if case.panel.T_s and may_pull_out(joint):
        return min(state.moment for state in _states(case))
    return _weakest(case, Solver(first_fixed_point)).moment


def trial(joint: Joint, direction: Direction) -> Trial:
    """Mechanisms I to III for any forces in the hoops, mid bars and column ties, and none in a hook's bend."""
    full = panel_of(joint, direction, axial_share=0.5, tie_level=1.0)

    most = Ties.at_yield(joint)
    limit_solver, solver = Solver(first_fixed_point), Solver(first_fixed_point)

    def case_with(ties: Ties) -> Case:
        bare = full._replace(T_h=ties.hoops, T_m=ties.mid_bars)
        panel = bare._replace(T_s=ties.column_ties) if ties.column_ties else bare
        limit = _limit_at_yield(full) if ties == most else reinforcement_limit(bare, limit_solver.moment)
        return Case(panel, limit, direction == "negative")

    def weakest(ties: Ties) -> Solution:
        case = case_with(ties)
        state = _weakest(case, solver)
        overfull = ties.mid_bars > 0 and case.limit.T_cb <= full.column_range[0]
        return Solution(state.moment, partial(explain, case, state), overfull)

    def moments(ties: Ties) -> dict[str, float]:
        return {state.mechanism: state.moment for state in _states(case_with(ties), with_wedge=False)}

    def harmless(moment: float) -> Ties:
        """Hoops on a compressed column, until (4-6) meets (4-7): so far the corner grows no deeper."""
        corner = full.corner_block * (full.y - full.y_b2) - full.beam_range[0] - full.shears(moment)[0]
        return Ties(mid_bars=0.0, hoops=corner - most.column_ties if joint.axial_load >= 0 else 0.0)

    return Trial(weakest, moments, harmless, most)


def by_outer_force(
    joint: Joint, forces: Iterable[float], direction: str | None = None, **options: Unpack[Options]
) -> list[tuple[float, float, float]]:
    """For each T_e (N), the node moment that (4-2), (4-51) and (4-3) would each allow by itself.

    Mechanisms I and III are where the first and the second meet the third; II is the third at the bars' yield force.
    """
    panel, limit, _ = _case(joint, direction, **options)
    T_b, T_c = min(panel.T_by, limit.T_bb), min(panel.T_cy, limit.T_cb)

    def allowed(T_e: float) -> tuple[float, float, float]:
        return (
            node_moment(lambda moment: panel.upper_on_diagonals(moment, T_b, T_c, T_e)),
            node_moment(lambda moment: panel.upper_on_column_end(moment, T_e)),
            node_moment(lambda moment: panel.strongest_corner(moment, T_e)[1]),
        )

    return [allowed(T_e) for T_e in forces]


def _case(
    joint: Joint,
    direction: str | None,
    *,
    axial_share: float = 0.5,
    tie_level: float = 1.0,
    bend_share: float = 0.4,
    anchorage_in_limit: bool = False,
) -> Case:
    if joint.shape != "exterior":
        raise JointError("shape", joint.shape, "chapter 4 covers exterior joints only")
    for name, value, low, high in (
        ("axial_share", axial_share, 0, 1),
        ("tie_level", tie_level, 1, joint.height / joint.beam_depth),
        ("bend_share", bend_share, 0, 1),
    ):
        if isinstance(value, bool) or not isinstance(value, int | float) or not low <= value <= high:
            raise JointError(name, value, f"must be a number from {low:g} to {high:.3g}")
    way = joint.direction(direction)
    bare = panel_of(joint, way, axial_share, tie_level)
    ties = Ties.at_yield(joint).column_ties
    share = bend_share if joint.anchorage == "hooked" else 0.0
    limit = _limit_at_yield(bare.anchored(ties, share * bare.T_by) if anchorage_in_limit else bare)
    return Case(bare.anchored(ties, share * min(bare.T_by, limit.T_bb)), limit, way == "negative")


def _states(case: Case, with_wedge: bool = True) -> list[State]:
    panel, limit = case.panel, case.limit
    found = (
        _diagonals(panel, min(panel.T_by, limit.T_bb), min(panel.T_cy, limit.T_cb)),
        _outer_bars(panel),
        _column_end(panel),
        _wedge(panel) if with_wedge and panel.T_s and may_pull_out(panel.joint) else None,
    )
    states = [state for state in found if state]
    if min(state.moment for state in states) <= 0:
        raise NoStrength("axial_load", panel.joint.axial_load, _NO_MOMENT)
    return states


def _weakest(case: Case, solver: Solver) -> State:
    """The weakest of I to III. Where ``_states`` leaves out I or III, II is weaker anyway."""
    panel, limit = case.panel, case.limit
    T_b, T_c = min(panel.T_by, limit.T_bb), min(panel.T_cy, limit.T_cb)
    index, moment = solver.weakest(
        lambda moment: 2 * panel.upper_on_diagonals(moment, T_b, T_c, panel.corner(moment).T_e),
        lambda moment: 2 * panel.strongest_corner(moment, panel.T_cy)[1],
        lambda moment: 2 * panel.upper_on_column_end(moment, panel.corner(moment).T_e),
    )
    if moment <= 0:
        raise NoStrength("axial_load", panel.joint.axial_load, _NO_MOMENT)
    if index == 1:
        return State("II", moment, panel.strongest_corner(moment, panel.T_cy)[0])
    corner = panel.corner(moment)
    if index == 0:
        return State("I", moment, corner, T_b, T_c)
    return State("III", moment, corner, None, panel.bearing(moment, corner.T_e)[0])


def _chosen(case: Case, T_b: float, T_c: float) -> Resistance:
    state = _diagonals(case.panel, T_b, T_c)
    if state is None or state.moment <= 0:
        raise NoStrength("axial_load", case.panel.joint.axial_load, _NO_MOMENT)
    return explain(case, state)


def _diagonals(panel: Panel, T_b: float, T_c: float) -> State | None:
    found = _equal_moments(panel, lambda moment, T_e: panel.upper_on_diagonals(moment, T_b, T_c, T_e))
    return found and State("I", *found, T_b, T_c)


def _column_end(panel: Panel) -> State | None:
    found = _equal_moments(panel, panel.upper_on_column_end)
    return found and State("III", *found, None, panel.bearing(found[0], found[1].T_e)[0])


def _equal_moments(panel: Panel, upper: Callable[[float, float], float]) -> tuple[float, Corner] | None:
    """Equation (4-5): T_e gives both columns the same moment. None if the lower one cannot carry it."""
    moment = node_moment(lambda moment: upper(moment, panel.corner(moment).T_e))
    if 2 * panel.strongest_corner(moment, math.inf)[1] < moment:
        return None
    return moment, panel.corner(moment)


def _outer_bars(panel: Panel) -> State:
    moment = node_moment(lambda moment: panel.strongest_corner(moment, panel.T_cy)[1])
    return State("II", moment, panel.strongest_corner(moment, panel.T_cy)[0])


def _wedge(panel: Panel) -> State:
    """Until V_c passes T_w the upper column bears on the wedge at the anchorage, and C_5y makes up the moment."""
    T_b2, C_2x, C_2y, free = panel.wedge()
    if free <= 0:
        raise NoStrength("hoops", panel.joint.hoops, NO_MOMENT(source="equation (4-64)"))
    moment = max(free, panel.T_s * panel.joint.height)
    C_5y = (moment - free) * (1 - 2 * panel.x_c / panel.joint.span) / (panel.x_c - panel.x_a)
    # Equation (4-63) fixes only T_c - T_c2, and the moment does not depend on how that is shared.
    T_c = (panel.T_av + C_5y + panel.shears(moment)[1] - C_2y) / 2
    return State("IV", moment, Corner(T_b2, C_2x, 0.0, -T_c, C_2y), None, T_c, C_5y)
