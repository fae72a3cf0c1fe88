"""The figures of chapter 6, but for the loops of figure 6-37."""

from collections.abc import Callable
from functools import partial

from ..accuracy import GROUPS
from ..mechanics.practical import backbone
from ..pictures import backbone_sketches as sketches
from ..pictures.chart import Chart
from ..pictures.interior_blocks import blocks_picture
from ..pictures.picture import Picture
from ..specimens import specimen
from .backbone_evidence import Quantity, against_members_chart, agreement_chart, limit_chart
from .backbone_trends import trend_charts
from .base import Figure

_INDEX, _POINTS, _SHAPES, _TESTS, _LIMIT = (
    f"06-hysteresis/{page}" for page in ("index", "1-three-points", "2-backbone", "3-tests", "6-limit")
)
_TRENDS = "06-hysteresis/7-trends"
_DISCUSSED = (10, 25, 32)  # the trend figures that stand with the tests; the rest have a page to themselves
_GROUPING = "The grouping of the specimens is ours; each panel's curves vary its first specimen."
_NO_ROTATIONS = (
    "The measured joint rotations are not printed, so we add the calculated storey drift and plot the measured drifts "
    "against that."
)
_DATABASE = "The database's rows are not available, so this shows the tests of appendix A1, which include no tee."
_FACTORS = {
    "concrete": "concrete strength", "steel": "the amount of steel", "strength ratio": "the strength ratio",
    "anchorage": "anchorage length", "hoops": "joint hoops",
}  # fmt: skip


def _five(first: int, subject: str, quantity: Quantity) -> list[Figure]:
    """The thesis sets each quantity against the same five factors, in five consecutive figures."""
    reason = f"{_GROUPING} {_NO_ROTATIONS}" if "drift" in quantity else _GROUPING
    return [
        Figure(f"6-{first + i}", f"{subject} against {words}", "recomputed",
               _TESTS if first + i in _DISCUSSED else _TRENDS, partial(trend_charts, factor, quantity), reason)
        for i, (factor, words) in enumerate(_FACTORS.items())
    ]  # fmt: skip


def _each_group(chart: Callable[[str], Chart]) -> Callable[[], list[Chart]]:
    return lambda: [chart(group) for group in GROUPS]


def _deformed(strut: str, angle: float, title: str) -> list[Picture]:
    joint = specimen("B01")
    values = backbone(joint).values
    return [blocks_picture(joint, angle, angle, values[strut], 1 - values["g"], title)]


FIGURES = (
    Figure("6-1", "What the joint's rotation includes", "redrawn", _INDEX,
           lambda: [sketches.scope_picture(specimen("B02"))]),
    Figure("6-2", "The measured moment and rotation of joint B02", "unavailable", _INDEX, None,
           "It is a measured record of joint rotation, which the thesis does not print as numbers."),
    Figure("6-3", "Principal stresses in a square panel", "redrawn", _POINTS,
           lambda: [sketches.principal_stress_picture(at_corners) for at_corners in (False, True)]),
    Figure("6-4", "Deformation at cracking", "redrawn", _POINTS,
           partial(_deformed, "xi_ic", 0.05, "B01 just cracked, much magnified")),
    Figure("6-5", "Stresses on the diagonals at cracking", "redrawn", _POINTS,
           lambda: [sketches.cracking_stress_picture(specimen("B01"))]),
    Figure("6-6", "Stresses in a closing knee at cracking", "redrawn", _SHAPES,
           lambda: [sketches.closing_stress_picture(specimen("V01"))], "The compressed zone is schematic."),
    *_five(7, "Cracking moment", "cracking load"),
    *_five(12, "Rotation at cracking", "cracking drift"),
    Figure("6-17", "Measured against calculated cracking moment", "stand-in", _TESTS,
           _each_group(partial(agreement_chart, "cracking load")), _DATABASE),
    Figure("6-18", "Deformation at first yield", "redrawn", _POINTS,
           partial(_deformed, "xi_iy", 0.1, "B01 at first yield, much magnified")),
    *_five(19, "First-yield moment", "yield load"),
    *_five(24, "Rotation at first yield", "yield drift"),
    Figure("6-29", "Measured against calculated first-yield moment", "stand-in", _TESTS,
           _each_group(partial(against_members_chart, "yield load")), _DATABASE),
    *_five(30, "Ultimate moment", "peak load"),
    Figure("6-35", "Measured against calculated ultimate moment", "stand-in", _TESTS,
           _each_group(partial(against_members_chart, "peak load")), _DATABASE),
    Figure("6-36", "Joint strength ratio and reported failure type", "unavailable", _TESTS, None,
           "It counts the failure types reported in the database, whose rows are not available."),
    Figure("6-38", "The ties that relieve an exterior joint's strut", "redrawn", _LIMIT,
           lambda: [sketches.ties_picture(specimen("L05"))], "The zone is our reading of the text."),
    Figure("6-39", "The reinforcement limit and what the tests did", "stand-in", _LIMIT, _each_group(limit_chart),
           f"{_DATABASE} It plots the strength reached, and whether bars yielded, in place of the failure type."),
)  # fmt: skip
