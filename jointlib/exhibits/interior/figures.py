"""The figures of chapter 3."""

from dataclasses import replace
from functools import partial

from jointlib.assessment import assess
from jointlib.exhibits.common.joints import scaled_steel
from jointlib.exhibits.common.studies import (
    BEAM,
    COLUMN,
    SHEAR_CHECK,
    Curve,
    Factor,
    comparison_charts,
    over_flexure_chart,
    table_charts,
)
from jointlib.mechanics import interior, members
from jointlib.model.joint import Direction, Joint
from jointlib.specimens import specimen
from jointlib.views.chart import Axis, Chart
from jointlib.views.joint_drawing import free_body_picture, joint_picture
from jointlib.views.picture import Picture

from .blocks import blocks_picture, compressed_shares, freedoms_picture
from .cuts import concrete_picture, steel_picture
from .symbols import TONES, pivots_picture

JOINT = Curve("joint", lambda joint, _: interior.moment_only(joint, "ultimate"), "red", width=3)
YIELDING = Curve("bars yield, M_{ju}", lambda joint, _: interior.moment_only(joint, "yielding"), "muted", width=1)
BALANCED = Curve("balanced, M_{jb}", lambda joint, _: interior.moment_only(joint, "balanced"), "purple", "dash-dot")
STUDY_CURVES = (SHEAR_CHECK, BEAM, BALANCED, JOINT)


def _cracks() -> list[Picture]:
    joint = specimen("B02")
    return [joint_picture(joint, replace(interior.ultimate(joint), struts=()), "Cracks of B02, for one direction")]


def _deformed(name: str, title: str, with_pivots: bool = False) -> list[Picture]:
    joint = specimen(name)
    xi_1, xi_2 = compressed_shares(joint, interior.ultimate(joint))
    blocks = blocks_picture(joint, theta_b=0.12, theta_c=0.12, xi_1=xi_1, xi_2=xi_2, title=title)
    return [blocks, pivots_picture(joint, xi_1, xi_2)] if with_pivots else [blocks]


def _stresses() -> list[Picture]:
    joint = specimen("B02")
    result = interior.ultimate(joint)
    return [steel_picture(joint, result), concrete_picture(joint, result)]


def _bodies() -> list[Picture]:
    joint = specimen("B02")
    result = interior.ultimate(joint)
    return [free_body_picture(joint, result, body, tones=TONES) for body in result.bodies[:2]]


def _study(factor: str) -> list[Chart]:
    return table_charts("interior", factor, STUDY_CURVES, highs=(12, 16))


def _compare(factor: Factor) -> list[Chart]:
    return comparison_charts(factor, (BEAM, COLUMN, JOINT))


def _beam_steel_stress(joint: Joint, direction: Direction) -> float:
    effective_depth = joint.beam_depth * (1 + joint.g_b) / 2
    return joint.beam_tension_area(direction) * joint.beam_fy / (joint.beam_width * effective_depth)


def _with_spacing(joint: Joint, g: float) -> Joint:
    return joint.replace(beam_cover=(1 - g) * joint.beam_depth / 2, column_cover=(1 - g) * joint.column_depth / 2)


def _over_flexure(title: str, x: Axis, against_limit: bool) -> list[Chart]:
    y = Axis("Measured peak / flexural strength", low=0.4, high=1.4)
    return [over_flexure_chart(title, x, y, shape="interior", against_limit=against_limit)]


_CONCRETE = Factor(
    "Concrete strength (MPa)",
    lambda joint, _: joint.fc,
    lambda joint, fc: joint.replace(fc=fc),
    low=20,
    high=70,
    study="interior concrete",
)
_STEEL = Factor(
    "Beam steel ratio × yield strength (MPa)",
    _beam_steel_stress,
    scaled_steel,
    low=0.5,
    high=2.5,
    study="interior steel",
)
_RATIO = Factor(
    "Column strength / beam strength",
    lambda joint, _: assess(joint).strength_ratio,
    members.column_bars_for_ratio,
    low=0.5,
    high=2.5,
    study="interior ratio",
)
_SPACING = Factor(
    "Bar spacing ratio g",
    lambda joint, _: joint.g_b,
    _with_spacing,
    low=0.45,
    high=0.85,
    study="interior spacing",
)
_SPAN = Factor(
    "Span and height (mm)",
    lambda joint, _: joint.span,
    lambda joint, span: joint.replace(span=span, height=span),
    low=600,
    high=2000,
    study="interior span",
)

PANELS = {
    "3-1": _cracks,
    "3-2": lambda: [freedoms_picture(specimen("B02"))],
    "3-3": partial(_deformed, "B01", "B01 at its peak, much magnified"),
    "3-4": _stresses,
    "3-5": _bodies,
    "3-6": partial(_deformed, "B03", "B03 as its strut crushes, much magnified", with_pivots=True),
    "3-7": partial(_study, "fc"),
    "3-8": partial(_study, "beam_steel"),
    "3-9": partial(_study, "strength_ratio"),
    "3-10": partial(_study, "axial_ratio"),
    "3-11": partial(_study, "hoop_ratio"),
    "3-12": partial(_compare, _CONCRETE),
    "3-13": partial(_compare, _STEEL),
    "3-14": partial(_compare, _RATIO),
    "3-15": partial(_compare, _SPACING),
    "3-16": partial(_compare, _SPAN),
    "3-17": partial(
        _over_flexure,
        "Past the limit",
        Axis("Beam yield force / reinforcement limit", low=0),
        against_limit=True,
    ),
    "3-19": partial(
        _over_flexure,
        "A weak joint caps the frame",
        Axis("Joint strength / flexural strength", low=0.4, high=1.6),
        against_limit=False,
    ),
}
