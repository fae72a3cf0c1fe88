"""The figures of chapter 6, but for the loops of figure 6-37."""

from collections.abc import Callable
from functools import partial

from jointlib.accuracy import GROUPS
from jointlib.accuracy.backbone import Quantity
from jointlib.exhibits.interior.blocks import blocks_picture
from jointlib.mechanics.practical import backbone
from jointlib.specimens import specimen
from jointlib.views.chart import Chart
from jointlib.views.picture import Picture

from . import sketches
from .evidence import against_members_chart, agreement_chart, limit_chart
from .trends import trend_charts

_FACTORS = ("concrete", "steel", "strength ratio", "anchorage", "hoops")


def _five(first: int, quantity: Quantity) -> dict[str, Callable[[], list[Chart]]]:
    """The thesis sets each quantity against the same five factors, in five consecutive figures."""
    return {f"6-{first + i}": partial(trend_charts, factor, quantity) for i, factor in enumerate(_FACTORS)}


def _each_group(chart: Callable[[str], Chart]) -> Callable[[], list[Chart]]:
    return lambda: [chart(group) for group in GROUPS]


def _deformed(strut: str, angle: float, title: str) -> list[Picture]:
    joint = specimen("B01")
    values = backbone(joint).values
    return [blocks_picture(joint, angle, angle, values[strut], 1 - values["g"], title)]


PANELS = {
    "6-1": lambda: [sketches.scope_picture(specimen("B02"))],
    "6-3": lambda: [sketches.principal_stress_picture(at_corners) for at_corners in (False, True)],
    "6-4": partial(_deformed, "xi_ic", 0.05, "B01 just cracked, much magnified"),
    "6-5": lambda: [sketches.cracking_stress_picture(specimen("B01"))],
    "6-6": lambda: [sketches.closing_stress_picture(specimen("V01"))],
    **_five(first=7, quantity="cracking load"),
    **_five(first=12, quantity="cracking drift"),
    "6-17": _each_group(partial(agreement_chart, "cracking load")),
    "6-18": partial(_deformed, "xi_iy", 0.1, "B01 at first yield, much magnified"),
    **_five(first=19, quantity="yield load"),
    **_five(first=24, quantity="yield drift"),
    "6-29": _each_group(partial(against_members_chart, "yield load")),
    **_five(first=30, quantity="peak load"),
    "6-35": _each_group(partial(against_members_chart, "peak load")),
    "6-38": lambda: [sketches.ties_picture(specimen("L05"))],
    "6-39": _each_group(limit_chart),
}
