"""The equilibrium of each piece of a cracked exterior joint (thesis 4.2, 4.4 to 4.6), in N and mm.

The beam is on the right with its top bars in tension. The main crack runs from the closing corner, bottom right,
through the end of those bars, and on to the column's outer face. The lower column lies below it.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from ...model import section
from ...model.as_built import beam_anchorage
from ...model.errors import OutsideTheory
from ...model.joint import Direction, Joint
from ...model.roots import first_fixed_point
from ..remarks import ENDS_BEFORE_NEAR_BARS


class Corner(NamedTuple):
    """The forces across the main crack that are not known beforehand; tension in a bar is positive."""

    T_b2: float
    C_2x: float
    T_e: float
    T_c2: float
    C_2y: float


class Panel(NamedTuple):
    """A joint in one direction of sway, in the thesis's symbols. Positions are from the joint's centre."""

    joint: Joint
    x: float  # D_c / 2
    y: float  # D_b / 2
    x_c: float  # g_c D_c / 2
    y_b: float  # up to the beam's tension bars: g_b D_b / 2 if the beam is symmetrical
    y_b2: float  # down to its other bars
    x_a: float  # the anchorage, D_c / 2 - D_h
    y_s: float  # g_s D_b / 2, and g_w D_b / 2
    R_h: float
    centre_block: float  # b_c β3 f_c: the force in one mm of stress block at the centre
    corner_block: float  # b_b β3 f_c
    T_by: float
    T_cy: float
    beam_range: tuple[float, float]  # of T_b2, equation (4-7)
    column_range: tuple[float, float]  # of T_c2
    T_h: float
    T_m: float
    r: float
    T_s: float = 0.0
    T_ah: float = 0.0
    T_av: float = 0.0

    @property
    def x_o(self) -> float:
        """e D_c: where the main crack crosses the beam's axis."""
        return self.x - self.y / self.R_h

    def anchored(self, ties: float, bend: float) -> "Panel":
        """The same with T_s in the column ties, and T_a in the hook at right angles to the main crack."""
        cos = 1 / math.hypot(1, self.R_h)
        return self._replace(T_s=ties, T_ah=bend * self.R_h * cos, T_av=bend * cos)

    def shears(self, moment: float) -> tuple[float, float]:
        """V_c and V_b at this node moment."""
        return moment / self.joint.height, 2 * moment / self.joint.span

    def beam_corner(self, clamping: float) -> tuple[float, float, float]:
        """T_b2 by (4-6) within (4-7), C_2x, and their moment, given the other forces that C_2x balances."""
        least, most = self.beam_range
        bars = self.corner_block * (self.y - self.y_b2) - clamping
        bars = least if bars < least else most if bars > most else bars
        concrete = bars + clamping
        return bars, concrete, concrete * (self.y - concrete / (2 * self.corner_block)) - bars * self.y_b2

    def _lower_column(self, moment: float) -> tuple[float, float, float, float]:
        """T_b2, C_2x, the terms of (4-3) that T_e does not touch, and the rest of C_2y in (4-1)."""
        V_c, V_b = self.shears(moment)
        T_b2, C_2x, resisted = self.beam_corner(self.T_h + self.T_s + self.T_ah + V_c)
        resisted += self.T_ah * self.y_b + self.T_s * self.y_s - self.T_av * self.x_a
        return T_b2, C_2x, resisted, self.T_m + self.T_av + self.joint.axial_load + (1 - self.r) * V_b

    def strongest_corner(self, moment: float, ceiling: float) -> tuple[Corner, float]:
        """The forces and M_c2 of (4-3) with T_e at ``ceiling``, or short of it where more would lower M_c2."""
        T_b2, C_2x, resisted, clamping = self._lower_column(moment)
        least, most = self.column_range
        block = self.corner_block
        T_e = min(ceiling, block * (self.x + self.x_c) - clamping - least)
        T_c2 = min(most, max(least, block * (self.x - self.x_c) - clamping - T_e))
        C_2y = T_c2 + T_e + clamping
        resisted += (T_e - T_c2) * self.x_c + C_2y * (self.x - C_2y / (2 * block))
        return Corner(T_b2, C_2x, T_e, T_c2, C_2y), resisted

    def corner(self, moment: float) -> Corner:
        """The forces with which the lower column carries half of ``moment``: (4-3) solved for T_e.

        If it cannot, they are those of its greatest moment.
        """
        T_b2, C_2x, resisted, clamping = self._lower_column(moment)
        least, most = self.column_range
        x, x_c, block = self.x, self.x_c, self.corner_block
        wanted = moment / 2 - resisted + clamping * x_c  # = C_2y (x + x_c - C_2y / 2 block) - 2 T_c2 x_c
        C_2y = block * (x - x_c)
        T_c2 = (C_2y * (x + x_c - C_2y / (2 * block)) - wanted) / (2 * x_c)
        if not least <= T_c2 <= most:
            T_c2 = least if T_c2 < least else most
            C_2y = block * (x + x_c - math.sqrt(max(0.0, (x + x_c) ** 2 - 2 * (wanted + 2 * T_c2 * x_c) / block)))
        return Corner(T_b2, C_2x, C_2y - T_c2 - clamping, T_c2, C_2y)

    def strut(self, moment: float, T_b: float, T_c: float, T_e: float) -> tuple[float, float]:
        """C_1x and C_1y, equation (4-1)."""
        V_c, V_b = self.shears(moment)
        return (
            T_b - self.T_s - self.T_ah - V_c,
            T_c + self.T_m + T_e + self.T_av + self.joint.axial_load - self.r * V_b,
        )

    def upper_on_diagonals(self, moment: float, T_b: float, T_c: float, T_e: float) -> float:
        """M_c1 of mechanism I, equation (4-2)."""
        C_1x, C_1y = self.strut(moment, T_b, T_c, T_e)
        bars = (T_b - self.T_ah) * self.y_b - self.T_s * self.y_s + (T_c - T_e) * self.x_c + self.T_av * self.x_a
        return bars - C_1y * self.x_o - (C_1x**2 + C_1y**2) / (2 * self.centre_block)

    def bearing(self, moment: float, T_e: float) -> tuple[float, float, float]:
        """T_c, C_4x and C_4y, equation (4-50).

        Ours: T_c stops short of yield once the stress block reaches those bars, where (4-51) has its maximum.
        """
        V_c, V_b = self.shears(moment)
        others = self.T_m + T_e + self.joint.axial_load - self.r * V_b
        T_c = min(self.T_cy, max(self.column_range[0], self.centre_block * (self.x_c - self.x_a) - others))
        return T_c, -self.T_s - V_c, T_c + others

    def upper_on_column_end(self, moment: float, T_e: float) -> float:
        """M_c1 of mechanism III, equation (4-51)."""
        T_c, C_4x, C_4y = self.bearing(moment, T_e)
        bars = (T_c - T_e) * self.x_c - self.T_s * self.y_s
        return bars - C_4x * self.y_b - C_4y * (self.x_a + C_4y / (2 * self.centre_block))

    def wedge(self) -> tuple[float, float, float, float]:
        """T_b2, C_2x, C_2y and M_j of mechanism IV: equations (4-63) to (4-65), with the beam's shear solved for."""
        T_b2, C_2x, resisted = self.beam_corner(self.T_h + self.T_s + self.T_ah)
        C_2y = self.corner_block * (self.x - self.x_c)
        resisted += self.T_ah * self.y_b + self.T_s * self.y_s + self.T_av * (self.x_c - self.x_a)
        resisted += C_2y * (self.x - self.x_c) / 2
        return T_b2, C_2x, C_2y, resisted / (1 - 2 * self.x_c / self.joint.span)


def panel_of(joint: Joint, direction: Direction, axial_share: float, tie_level: float) -> Panel:
    """The panel, as yet with no force in its column ties or its hooks."""
    pulled, pushed = ("beam_top_bars", "beam_bottom_bars")[:: 1 if direction == "positive" else -1]
    x, y, length = joint.column_depth / 2, joint.beam_depth / 2, beam_anchorage(joint) or joint.column_depth
    x_c, y_b = joint.g_c * x, y - joint.inset(pulled)
    if x - length >= x_c:
        raise OutsideTheory("beam_anchorage_length", length, ENDS_BEFORE_NEAR_BARS())
    stress, crushing = section.BETA_3 * joint.fc, section.ULTIMATE_STRAIN * joint.steel_modulus
    second, column = joint.bars(pushed).area, joint.bars("column_bars").area
    return Panel(
        joint,
        x,
        y,
        x_c,
        y_b,
        y - joint.inset(pushed),
        x - length,
        tie_level * y,
        (y + y_b) / length,
        joint.column_width * stress,
        min(joint.beam_width, joint.column_width) * stress,
        joint.bars(pulled).area * joint.beam_fy,
        joint.column_yield_force,
        (-second * min(joint.beam_fy, crushing), second * joint.beam_fy),
        (-column * min(joint.column_fy, crushing), column * joint.column_fy),
        joint.hoop_yield_force,
        joint.mid_bar_yield_force,
        axial_share,
    )


def node_moment(column_moment: Callable[[float], float]) -> float:
    """The node moment that is twice ``column_moment`` of itself.

    Zero if the column resists nothing, and infinite if the shears raise its resistance faster than they load it.
    """
    return first_fixed_point(lambda moment: 2 * column_moment(moment))
