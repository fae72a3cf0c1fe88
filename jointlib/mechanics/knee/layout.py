"""What opening and closing share: the two cuts through a knee (5.2.1), and the free bodies between them.

B is the inner corner. One cut, AC, joins the ends of the beam's bottom bars (P) and of the column's inner bars (Q), and
runs on to the column's outer face (A) and the beam's top (C). The other, BD, runs from B through the bend of the top
bars to the outside (D). They cross at O.
"""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Literal, NamedTuple

from ...model.as_built import beam_anchorage
from ...model.errors import NoStrength, OutsideTheory
from ...model.joint import Joint
from ...model.roots import first_fixed_point
from ..remarks import ENDS_NEAR_CORNER, NO_MOMENT
from ..result import Force, FreeBody, Point, Resistance, Solution
from ..trial import Resisted


class Cuts(NamedTuple):
    """The cuts of one joint, in mm from its centre."""

    x: float  # D_c / 2
    y: float  # D_b / 2
    bar_x: float  # g_c D_c / 2
    bar_y: float  # g_b D_b / 2
    r_1: float  # the slope of BD
    r_2: float  # the slope of AC
    o: Point
    p: Point
    q: Point
    bend: Point

    def ac_at_x(self, x: float) -> Point:
        """Where AC meets a vertical line."""
        return x, self.o[1] + self.r_2 * (x - self.o[0])

    def ac_at_y(self, y: float) -> Point:
        """Where AC meets a horizontal line."""
        return self.o[0] + (y - self.o[1]) / self.r_2, y

    def bd_at_x(self, x: float) -> Point:
        """Where BD meets a vertical line."""
        return x, self.r_1 * (self.x - x) - self.y

    def bd_at_y(self, y: float) -> Point:
        """Where BD meets a horizontal line."""
        return self.x - (y + self.y) / self.r_1, y

    @property
    def a(self) -> Point:
        """The end of AC on the column's outer face."""
        return self.ac_at_x(-self.x)

    @property
    def b(self) -> Point:
        """The inner corner."""
        return self.x, -self.y

    @property
    def c(self) -> Point:
        """The end of AC on the beam's top."""
        return self.ac_at_y(self.y)

    @property
    def d(self) -> Point:
        """The outer end of BD: on the top, or on the outer face if the bend is very near it."""
        return max(self.bd_at_y(self.y), self.bd_at_x(-self.x))

    @property
    def beam_end(self) -> tuple[Point, Point]:
        """The bottom and top of a cut across the beam, clear of the cracks."""
        right = max(self.x, self.c[0]) + 0.25 * self.y
        return (right, -self.y), (right, self.y)

    @property
    def column_end(self) -> tuple[Point, Point]:
        """The left and right of a cut across the column, clear of the cracks."""
        bottom = min(-self.y, self.a[1]) - 0.25 * self.x
        return (-self.x, bottom), (self.x, bottom)

    @property
    def values(self) -> dict[str, float]:
        """The thesis's measures of the cuts, equations (5-3) and (5-4)."""
        return {
            "R_1": self.r_1,
            "R_2": self.r_2,
            "e_x": self.o[0] / (2 * self.x),
            "e_y": -self.o[1] / (2 * self.y),
            "l_dh": self.x - self.p[0],
            "l_dv": self.y + self.q[1],
        }


def lay_out(joint: Joint, l_dh: float | None = None, l_dv: float | None = None) -> Cuts:
    """Equations (5-1) and (5-2), for a knee. AC passes the bars' ends, or the lengths given."""
    x, y = joint.column_depth / 2, joint.beam_depth / 2
    bar_x, bar_y = joint.g_c * x, joint.g_b * y
    l_dh, l_dv = l_dh or beam_anchorage(joint) or 0.0, l_dv or joint.column_anchorage_length or 0.0
    l_top = joint.beam_top_anchorage_length or joint.beam_anchorage_length or 0.0
    p, q = (x - l_dh, -bar_y), (bar_x, l_dv - y)
    if p[0] >= bar_x:
        raise OutsideTheory("beam_anchorage_length", l_dh, ENDS_NEAR_CORNER(bars="beam's bottom bars"))
    r_1, r_2 = (y + bar_y) / l_top, (q[1] - p[1]) / (q[0] - p[0])
    if r_2 <= 0 or r_1 * (x - bar_x) >= l_dv:
        raise OutsideTheory("column_anchorage_length", l_dv, ENDS_NEAR_CORNER(bars="column bars' or the top bars"))
    if r_1 * l_dh <= y - bar_y:
        raise OutsideTheory("beam_anchorage_length", l_dh, ENDS_NEAR_CORNER(bars="beam's bottom bars"))
    x_h = (r_2 * l_dh + y - bar_y) / (r_1 + r_2)
    return Cuts(x, y, bar_x, bar_y, r_1, r_2, (x - x_h, r_1 * x_h - y), p, q, (x - l_top, bar_y))


class Mechanism(NamedTuple):
    """A mechanism that is not yet solved."""

    resisted: Resisted
    explain: Callable[[float], Resistance]
    """At the node moment that ``resisted`` gives back."""

    def solved(self, joint: Joint) -> Solution:
        """Its moment, and the way to its explanation."""
        moment = node_moment(joint, self.resisted)
        return Solution(moment, partial(self.explain, moment))


def node_moment(joint: Joint, resisted: Resisted) -> float:
    """The node moment whose shears give that same moment back: (5-15), exactly."""
    if not (moment := first_fixed_point(resisted)):
        raise NoStrength("fc", joint.fc, NO_MOMENT(source="chapter 5"))
    return moment


class Link(NamedTuple):
    """A force (N) that the body ``by`` puts on the body ``on``, and so feels the other way itself."""

    on: str
    by: str
    symbol: str
    kind: Literal["bar", "concrete"]
    at: Point
    fx: float
    fy: float


def free_bodies(
    joint: Joint, outlines: Mapping[str, tuple[Point, ...]], links: Iterable[Link], moment: float
) -> tuple[FreeBody, ...]:
    """Each body with its forces. The first outline holds the beam and the second the column; opening is positive."""
    forces: dict[str, list[Force]] = {name: [] for name in outlines}
    for on, by, symbol, kind, at, fx, fy in links:
        forces[on].append(Force(symbol, kind, at, fx, fy))
        forces[by].append(Force(symbol, kind, at, -fx, -fy))
    applied = dict(zip(outlines, (1.0, -1.0), strict=False))
    for name, sign in applied.items():
        forces[name].append(Force("V_{b}", "load", (0.0, 0.0), 0.0, sign * joint.beam_shear(moment)))
        forces[name].append(Force("V_{c}", "load", (0.0, 0.0), sign * joint.storey_shear(moment), 0.0))
    return tuple(
        FreeBody(name, outline, tuple(forces[name]), applied.get(name, 0.0) * moment)
        for name, outline in outlines.items()
    )
