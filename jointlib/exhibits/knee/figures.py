"""The figures of chapter 5."""

from dataclasses import replace
from functools import lru_cache, partial

from jointlib.exhibits.common.joints import scaled_steel
from jointlib.exhibits.common.studies import BEAM, COLUMN, Curve, Factor, comparison_charts, over_flexure_chart
from jointlib.mechanics import knee, members
from jointlib.model.joint import Direction, Joint
from jointlib.specimens import specimen
from jointlib.views.chart import Axis, Chart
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


_STEEL = Factor(
    "Beam tension steel (%)",
    lambda j, way: 100 * j.beam_tension_area(way) / (j.beam_width * (j.beam_depth - j.beam_cover)),
    scaled_steel,
    low=0.6,
    high=2.4,
    study="knee steel",
)
_HOOPS = Factor(
    "Joint hoop ratio (%)",
    lambda j, _: 100 * j.hoop_ratio,
    lambda j, area: j.replace(hoops=area),
    low=0,
    high=460,
    study="knee hoops",
)
_RATIO = Factor(
    "Column strength / beam strength",
    lambda j, way: members.column_moment(j, way) / members.beam_moment(j, way),
    lambda j, area: j.replace(column_bars=area),
    low=220,
    high=960,
    study="knee ratio",
)
_ANCHORAGE = Factor(
    "Bottom bars' anchorage / column depth",
    lambda j, _: (j.beam_anchorage_length or 0.0) / j.column_depth,
    lambda j, ratio: j.replace(beam_anchorage_length=ratio * j.column_depth),
    low=0.5,
    high=0.9,
    study="knee anchorage",
)


def _compare(factor: Factor, direction: Direction) -> list[Chart]:
    charts = comparison_charts(factor, CURVES, direction)
    y = replace(max((chart.y for chart in charts), key=lambda y: y.high or 0), low=1 if direction == "opening" else 2)
    return [replace(chart, y=y, height=330, legend=True) for chart in charts]


def _over_flexure(x: Axis, against_limit: bool) -> list[Chart]:
    y = Axis("Measured peak / flexural strength", low=0.6, high=1.3)
    return [
        over_flexure_chart(way.capitalize(), x, y, shape="knee", direction=way, against_limit=against_limit)
        for way in specimen("V01").directions
    ]


PANELS = {
    "5-1": partial(_cracks, "opening"),
    "5-2": partial(_deformed, "opening"),
    "5-3": partial(_stresses, "opening", 0),
    "5-4": partial(_crushing, "opening"),
    "5-5": partial(_stresses, "opening", 1),
    "5-6": partial(_stresses, "opening", 2),
    "5-7": partial(_cracks, "closing"),
    "5-8": partial(_deformed, "closing"),
    "5-9": partial(_stresses, "closing", 0),
    "5-10": partial(_crushing, "closing"),
    "5-11": partial(_compare, _STEEL, "opening"),
    "5-12": partial(_compare, _HOOPS, "opening"),
    "5-13": partial(_compare, _RATIO, "opening"),
    "5-14": partial(_compare, _ANCHORAGE, "opening"),
    "5-15": partial(_compare, _STEEL, "closing"),
    "5-16": partial(_compare, _HOOPS, "closing"),
    "5-17": partial(_compare, _RATIO, "closing"),
    "5-18": partial(_over_flexure, Axis("Beam yield force / reinforcement limit", low=0, high=1.2), True),
    "5-20": partial(_over_flexure, Axis("Joint strength / flexural strength", low=0.6, high=1.3), False),
}
