"""The figures of chapter 6, but for the loops of figure 6-37."""

from collections.abc import Callable
from functools import partial

from jointlib.accuracy import GROUPS
from jointlib.accuracy.backbone import Quantity
from jointlib.exhibits.interior.blocks import blocks_picture
from jointlib.mechanics.practical import backbone
from jointlib.specimens import specimen
from jointlib.views.chart import Chart
from jointlib.views.figure import Figure
from jointlib.views.picture import Picture

from . import sketches
from .evidence import against_members_chart, agreement_chart, limit_chart
from .trends import trend_charts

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
    "concrete": "concrete strength",
    "steel": "the amount of steel",
    "strength ratio": "the strength ratio",
    "anchorage": "anchorage length",
    "hoops": "joint hoops",
}


def _five(first: int, subject: str, quantity: Quantity) -> list[Figure]:
    """The thesis sets each quantity against the same five factors, in five consecutive figures."""
    reason = f"{_GROUPING} {_NO_ROTATIONS}" if "drift" in quantity else _GROUPING
    return [
        Figure(
            f"6-{first + i}",
            title=f"{subject} against {words}",
            status="recomputed",
            page=_TESTS if first + i in _DISCUSSED else _TRENDS,
            panels=partial(trend_charts, factor, quantity),
            reason=reason,
        )
        for i, (factor, words) in enumerate(_FACTORS.items())
    ]


def _each_group(chart: Callable[[str], Chart]) -> Callable[[], list[Chart]]:
    return lambda: [chart(group) for group in GROUPS]


def _deformed(strut: str, angle: float, title: str) -> list[Picture]:
    joint = specimen("B01")
    values = backbone(joint).values
    return [blocks_picture(joint, angle, angle, values[strut], 1 - values["g"], title)]


FIGURES = (
    Figure(
        "6-1",
        title="What the joint's rotation includes",
        status="redrawn",
        page=_INDEX,
        panels=lambda: [sketches.scope_picture(specimen("B02"))],
    ),
    Figure(
        "6-2",
        title="The measured moment and rotation of joint B02",
        status="unavailable",
        page=_INDEX,
        panels=None,
        reason="It is a measured record of joint rotation, which the thesis does not print as numbers.",
    ),
    Figure(
        "6-3",
        title="Principal stresses in a square panel",
        status="redrawn",
        page=_POINTS,
        panels=lambda: [sketches.principal_stress_picture(at_corners) for at_corners in (False, True)],
    ),
    Figure(
        "6-4",
        title="Deformation at cracking",
        status="redrawn",
        page=_POINTS,
        panels=partial(_deformed, "xi_ic", 0.05, "B01 just cracked, much magnified"),
    ),
    Figure(
        "6-5",
        title="Stresses on the diagonals at cracking",
        status="redrawn",
        page=_POINTS,
        panels=lambda: [sketches.cracking_stress_picture(specimen("B01"))],
    ),
    Figure(
        "6-6",
        title="Stresses in a closing knee at cracking",
        status="redrawn",
        page=_SHAPES,
        panels=lambda: [sketches.closing_stress_picture(specimen("V01"))],
        reason="The compressed zone is schematic.",
    ),
    *_five(first=7, subject="Cracking moment", quantity="cracking load"),
    *_five(first=12, subject="Rotation at cracking", quantity="cracking drift"),
    Figure(
        "6-17",
        title="Measured against calculated cracking moment",
        status="stand-in",
        page=_TESTS,
        panels=_each_group(partial(agreement_chart, "cracking load")),
        reason=_DATABASE,
    ),
    Figure(
        "6-18",
        title="Deformation at first yield",
        status="redrawn",
        page=_POINTS,
        panels=partial(_deformed, "xi_iy", 0.1, "B01 at first yield, much magnified"),
    ),
    *_five(first=19, subject="First-yield moment", quantity="yield load"),
    *_five(first=24, subject="Rotation at first yield", quantity="yield drift"),
    Figure(
        "6-29",
        title="Measured against calculated first-yield moment",
        status="stand-in",
        page=_TESTS,
        panels=_each_group(partial(against_members_chart, "yield load")),
        reason=_DATABASE,
    ),
    *_five(first=30, subject="Ultimate moment", quantity="peak load"),
    Figure(
        "6-35",
        title="Measured against calculated ultimate moment",
        status="stand-in",
        page=_TESTS,
        panels=_each_group(partial(against_members_chart, "peak load")),
        reason=_DATABASE,
    ),
    Figure(
        "6-36",
        title="Joint strength ratio and reported failure type",
        status="unavailable",
        page=_TESTS,
        panels=None,
        reason="It counts the failure types reported in the database, whose rows are not available.",
    ),
    Figure(
        "6-38",
        title="The ties that relieve an exterior joint's strut",
        status="redrawn",
        page=_LIMIT,
        panels=lambda: [sketches.ties_picture(specimen("L05"))],
        reason="The zone is our reading of the text.",
    ),
    Figure(
        "6-39",
        title="The reinforcement limit and what the tests did",
        status="stand-in",
        page=_LIMIT,
        panels=_each_group(limit_chart),
        reason=f"{_DATABASE} It plots the strength reached, and whether bars yielded, in place of the failure type.",
    ),
)
