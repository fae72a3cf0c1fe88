"""The figures of chapter 5."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial
from typing import NamedTuple

from jointlib.exhibits.common.joints import scaled_steel
from jointlib.exhibits.common.studies import BEAM, COLUMN, Curve, comparison_charts, over_flexure_chart
from jointlib.mechanics import knee, members
from jointlib.model.joint import Direction, Joint
from jointlib.specimens import specimen
from jointlib.views.chart import Axis, Chart, steps
from jointlib.views.figure import Figure
from jointlib.views.joint_drawing import joint_picture
from jointlib.views.picture import Picture

from .blocks import blocks_picture
from .drawings import beam_side, body_picture, load_path_picture, mechanism_picture
from .symbols import closing_strut_picture, cuts_picture, working_triangle_picture

NUMERALS = ("I", "II", "III")
_moments = lru_cache(maxsize=256)(knee.moments)


def _mechanism_moment(index: int, joint: Joint, direction: Direction) -> float:
    return _moments(joint, direction)[index]


JOINT = Curve("joint", lambda joint, direction: min(_moments(joint, direction)), "red", width=3)
CURVES = (
    JOINT._replace(label="the joint: least of I to III", tone="faint", width=8),
    BEAM._replace(width=1.5),
    COLUMN._replace(width=1.5),
    Curve("I", partial(_mechanism_moment, 0), "red"),
    Curve("II", partial(_mechanism_moment, 1), "red", "dotted", width=2.2),
    Curve("III", partial(_mechanism_moment, 2), "purple", width=1),
)
"""Too close together to be labelled on the curves, so their charts have a legend."""


def _cracks(direction: Direction) -> list[Picture]:
    joint = specimen("V01")
    results = knee.mechanisms(joint, direction)
    cracks = tuple(dict.fromkeys(crack for result in results for crack in result.cracks))
    if direction == "closing":  # I and II run on along III's crack, which is drawn once
        cracks = (cracks[0][:2], cracks[1][:2], cracks[2])
    cracked = replace(knee.ultimate(joint, direction), cracks=cracks, struts=(), yielded=())
    return [joint_picture(joint, cracked, f"Where the {direction} knee can crack"), load_path_picture(joint, direction)]


def _deformed(direction: Direction) -> list[Picture]:
    joint = specimen("V01")
    return [
        blocks_picture(joint, result, angle=0.16, title=f"{direction.capitalize()} {numeral}, much magnified")
        for numeral, result in zip(NUMERALS, knee.mechanisms(joint, direction), strict=True)
    ]


def _crushing(direction: Direction) -> list[Picture]:
    joint = specimen("V01")
    result = knee.balanced(joint, direction)
    return [
        blocks_picture(joint, result, angle=0.16, title="Balanced failure, much magnified"),
        (working_triangle_picture if direction == "opening" else closing_strut_picture)(joint, result),
    ]


def _stresses(direction: Direction, index: int) -> list[Picture]:
    joint = specimen("V01")
    result = knee.mechanisms(joint, direction)[index]
    if direction == "closing":
        return [cuts_picture(joint), body_picture(joint, result, beam_side(joint, result))]
    body = result.bodies[result.mechanism == "opening III"]
    return [mechanism_picture(joint, result), body_picture(joint, result, body)]


class _Factor(NamedTuple):
    """What a group of tests varies: its axis, how to read it off a joint, and how to change it."""

    label: str
    x_of: Callable[[Joint, Direction], float]
    vary: Callable[[Joint, float], Joint]
    low: float
    high: float
    groups: tuple[tuple[str, str], ...]


_STEEL = _Factor(
    "Beam tension steel (%)",
    lambda j, way: 100 * j.beam_tension_area(way) / (j.beam_width * (j.beam_depth - j.beam_cover)),
    scaled_steel,
    low=0.6,
    high=2.4,
    groups=(("Equal members, two hoops", "V01 V09"),),
)
_HOOPS = _Factor(
    "Joint hoop ratio (%)",
    lambda j, _: 100 * j.hoop_ratio,
    lambda j, area: j.replace(hoops=area),
    low=0,
    high=460,
    groups=(
        ("Equal members, long anchorage", "V01 V06"),
        ("Equal members, short anchorage", "V03 V07"),
        ("Stronger column, short anchorage", "V04 V08"),
    ),
)
_RATIO = _Factor(
    "Column strength / beam strength",
    lambda j, way: members.column_moment(j, way) / members.beam_moment(j, way),
    lambda j, area: j.replace(column_bars=area),
    low=220,
    high=960,
    groups=(
        ("Long anchorage, two hoops", "V01 V02"),
        ("Short anchorage, two hoops", "V03 V04 V05"),
        ("Short anchorage, four hoops", "V07 V08"),
    ),
)
_ANCHORAGE = _Factor(
    "Bottom bars' anchorage / column depth",
    lambda j, _: (j.beam_anchorage_length or 0.0) / j.column_depth,
    lambda j, ratio: j.replace(beam_anchorage_length=ratio * j.column_depth),
    low=0.5,
    high=0.9,
    groups=(
        ("Equal members, two hoops", "V01 V03"),
        ("Stronger column, two hoops", "V02 V04"),
        ("Equal members, four hoops", "V06 V07"),
    ),
)


def _compare(factor: _Factor, direction: Direction) -> list[Chart]:
    """A panel for each group of tests; its curves vary the group's first specimen."""
    charts = comparison_charts(
        factor.label,
        lambda joint: factor.x_of(joint, direction),
        factor.vary,
        over=steps(factor.low, factor.high, count=31),
        groups=dict(factor.groups),
        curves=CURVES,
        direction=direction,
    )
    y = replace(max((chart.y for chart in charts), key=lambda y: y.high or 0), low=1 if direction == "opening" else 2)
    return [replace(chart, y=y, height=330, legend=True) for chart in charts]


def _over_flexure(x: Axis, against_limit: bool) -> list[Chart]:
    y = Axis("Measured peak / flexural strength", low=0.6, high=1.3)
    return [
        over_flexure_chart(way.capitalize(), x, y, shape="knee", direction=way, against_limit=against_limit)
        for way in specimen("V01").directions
    ]


_INDEX, _OPENING, _CLOSING, _BALANCE, _TESTS = (
    f"05-knee/{page}" for page in ("index", "1-opening", "2-closing", "3-balanced-failure", "5-tests")
)
_ASSUMED = "The anchorage lengths of the column bars and of the top bars are assumed."
_CRACKS = "These are the theory's cracks, not those of a tested specimen."
_GROUPS = f"The grouping of the specimens is ours. {_ASSUMED}"
_DATABASE = "The database's rows are not available, so this shows the knee tests of appendix A1."

FIGURES = (
    Figure(
        "5-1",
        title="Cracks in a knee that opens",
        status="redrawn",
        page=_INDEX,
        panels=partial(_cracks, "opening"),
        reason=_CRACKS,
    ),
    Figure(
        "5-2",
        title="Opening: deformation at the ultimate state",
        status="redrawn",
        page=_OPENING,
        panels=partial(_deformed, "opening"),
    ),
    Figure(
        "5-3",
        title="Opening I: forces on the cuts",
        status="redrawn",
        page=_OPENING,
        panels=partial(_stresses, "opening", 0),
    ),
    Figure(
        "5-4",
        title="Opening: deformation at balanced failure",
        status="redrawn",
        page=_BALANCE,
        panels=partial(_crushing, "opening"),
    ),
    Figure(
        "5-5",
        title="Opening II: forces on the cuts",
        status="redrawn",
        page=_OPENING,
        panels=partial(_stresses, "opening", 1),
    ),
    Figure(
        "5-6",
        title="Opening III: forces on the cuts",
        status="redrawn",
        page=_OPENING,
        panels=partial(_stresses, "opening", 2),
    ),
    Figure(
        "5-7",
        title="Cracks in a knee that closes",
        status="redrawn",
        page=_INDEX,
        panels=partial(_cracks, "closing"),
        reason=_CRACKS,
    ),
    Figure(
        "5-8",
        title="Closing: deformation at the ultimate state",
        status="redrawn",
        page=_CLOSING,
        panels=partial(_deformed, "closing"),
    ),
    Figure(
        "5-9",
        title="Closing: the cuts and the forces on them",
        status="redrawn",
        page=_CLOSING,
        panels=partial(_stresses, "closing", 0),
    ),
    Figure(
        "5-10",
        title="Closing: deformation at balanced failure",
        status="redrawn",
        page=_BALANCE,
        panels=partial(_crushing, "closing"),
    ),
    *(
        Figure(
            number,
            title=f"{way.capitalize()}: tests that vary {what}",
            status="recomputed",
            page=_TESTS,
            panels=partial(_compare, factor, specimen("V01").direction(way)),
            reason=_GROUPS,
        )
        for number, way, what, factor in (
            ("5-11", "opening", "the amount of steel", _STEEL),
            ("5-12", "opening", "the joint hoops", _HOOPS),
            ("5-13", "opening", "the strength ratio", _RATIO),
            ("5-14", "opening", "the anchorage length", _ANCHORAGE),
            ("5-15", "closing", "the amount of steel", _STEEL),
            ("5-16", "closing", "the joint hoops", _HOOPS),
            ("5-17", "closing", "the strength ratio", _RATIO),
        )
    ),
    Figure(
        "5-18",
        title="The reinforcement limit and the strength reached",
        status="stand-in",
        page=_TESTS,
        panels=partial(_over_flexure, Axis("Beam yield force / reinforcement limit", low=0, high=1.2), True),
        reason=f"{_DATABASE} It plots the strength reached in place of the reported failure type.",
    ),
    Figure(
        "5-19",
        title="Joint strength ratio and reported failure type",
        status="unavailable",
        page=_TESTS,
        panels=None,
        reason="It counts the failure types reported in the database, whose rows are not available.",
    ),
    Figure(
        "5-20",
        title="Measured strength against the joint strength ratio",
        status="stand-in",
        page=_TESTS,
        panels=partial(_over_flexure, Axis("Joint strength / flexural strength", low=0.6, high=1.3), False),
        reason=f"{_DATABASE} None of them failed in its anchorage, so it cannot show the unsafe closing results.",
    ),
)
