"""The figures of chapter 3."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from jointlib.assessment import assess
from jointlib.exhibits.common.joints import scaled_steel
from jointlib.exhibits.common.studies import (
    BEAM,
    COLUMN,
    SHEAR_CHECK,
    Curve,
    Design,
    comparison_charts,
    over_flexure_chart,
    study_chart,
)
from jointlib.mechanics import interior, members
from jointlib.model.joint import Joint
from jointlib.specimens import specimen
from jointlib.views.chart import Axis, Chart, steps
from jointlib.views.figure import Figure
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


def _study(factor: str, panel_factor: str, levels: Sequence[float], level_name: str) -> list[Chart]:
    """Table 3-1 in both grades of material, a panel for each level of a second factor."""
    return [
        study_chart(
            Design.of_table("interior", high).but(**{panel_factor: level}),
            factor,
            STUDY_CURVES,
            f"{'High' if high else 'Normal'} strength, {level_name.format(level)}",
            high=16 if high else 12,
        )
        for level in levels
        for high in (False, True)
    ]


def _by_ratio(factor: str) -> Callable[[], list[Chart]]:
    return partial(_study, factor, "strength_ratio", (1.0, 1.5, 2.0), "strength ratio {:.1f}")


_compare = partial(comparison_charts, curves=(BEAM, COLUMN, JOINT))


def _beam_steel_stress(joint: Joint) -> float:
    effective_depth = joint.beam_depth * (1 + joint.g_b) / 2
    return joint.beam_tension_area("positive") * joint.beam_fy / (joint.beam_width * effective_depth)


def _with_spacing(joint: Joint, g: float) -> Joint:
    return joint.replace(beam_cover=(1 - g) * joint.beam_depth / 2, column_cover=(1 - g) * joint.column_depth / 2)


def _over_flexure(title: str, x: Axis, against_limit: bool) -> list[Chart]:
    y = Axis("Measured peak / flexural strength", low=0.4, high=1.4)
    return [over_flexure_chart(title, x, y, shape="interior", against_limit=against_limit)]


_MECHANISM, _BALANCE, _PARAMETERS, _TESTS = (
    f"03-interior/{page}" for page in ("1-mechanism", "2-balanced-failure", "3-parameters", "4-tests")
)
_RANGES = "The axes' ranges are ours. Curves end where no amount of column steel gives the strength ratio."
_GROUPS = "The grouping of the specimens is ours."
_DATABASE = "The database's rows are not available, so this shows the interior tests of appendix A1."

FIGURES = (
    Figure("3-1", title="Cracks in an interior joint", status="redrawn", page="03-interior/index", panels=_cracks),
    Figure(
        "3-2",
        title="The nine degrees of freedom",
        status="redrawn",
        page="03-interior/index",
        panels=lambda: [freedoms_picture(specimen("B02"))],
    ),
    Figure(
        "3-3",
        title="Deformation at the ultimate state",
        status="redrawn",
        page="03-interior/index",
        panels=partial(_deformed, "B01", "B01 at its peak, much magnified"),
    ),
    Figure("3-4", title="Stresses on the two diagonals", status="redrawn", page=_MECHANISM, panels=_stresses),
    Figure("3-5", title="Forces on the free bodies", status="redrawn", page=_MECHANISM, panels=_bodies),
    Figure(
        "3-6",
        title="Deformation at balanced failure",
        status="redrawn",
        page=_BALANCE,
        panels=partial(_deformed, "B03", "B03 as its strut crushes, much magnified", with_pivots=True),
    ),
    Figure(
        "3-7",
        title="Strength against concrete strength",
        status="recomputed",
        page=_PARAMETERS,
        panels=_by_ratio("fc"),
        reason=_RANGES,
    ),
    Figure(
        "3-8",
        title="Strength against beam steel",
        status="recomputed",
        page=_PARAMETERS,
        panels=_by_ratio("beam_steel"),
        reason=_RANGES,
    ),
    Figure(
        "3-9",
        title="Strength against the strength ratio",
        status="recomputed",
        page=_PARAMETERS,
        panels=partial(_study, "strength_ratio", "beam_steel", (1.0, 1.5, 2.0), "beam steel {:.1f} %"),
        reason=_RANGES,
    ),
    Figure(
        "3-10",
        title="Strength against axial load",
        status="recomputed",
        page=_PARAMETERS,
        panels=_by_ratio("axial_ratio"),
        reason=_RANGES,
    ),
    Figure(
        "3-11",
        title="Strength against joint hoops",
        status="recomputed",
        page=_PARAMETERS,
        panels=_by_ratio("hoop_ratio"),
        reason=_RANGES,
    ),
    Figure(
        "3-12",
        title="Tests that vary the concrete strength",
        status="recomputed",
        page=_TESTS,
        panels=partial(
            _compare,
            "Concrete strength (MPa)",
            lambda joint: joint.fc,
            lambda joint, fc: joint.replace(fc=fc),
            over=steps(low=20, high=70, count=31),
            groups={"4-D13 each face": "B01 E01", "5-D13 each face": "B02 E02", "5-D16 each face": "B03 E03"},
        ),
        reason=_GROUPS,
    ),
    Figure(
        "3-13",
        title="Tests that vary the amount of steel",
        status="recomputed",
        page=_TESTS,
        panels=partial(
            _compare,
            "Beam steel ratio × yield strength (MPa)",
            _beam_steel_stress,
            scaled_steel,
            over=steps(low=0.5, high=2.5, count=31),
            groups={
                "Square panel, normal concrete": "B01 B02 B03",
                "Square panel, strong concrete": "E01 E02 E03",
                "Column twice as deep as the beam": "D01 D05 D08",
            },
        ),
        reason=_GROUPS,
    ),
    Figure(
        "3-14",
        title="Tests that vary the strength ratio",
        status="recomputed",
        page=_TESTS,
        panels=partial(
            _compare,
            "Column strength / beam strength",
            lambda joint: assess(joint).strength_ratio,
            members.column_bars_for_ratio,
            over=steps(low=0.5, high=2.5, count=31),
            groups={
                "Square panel, 4-D13 beams": "B01 B04",
                "Square panel, 5-D13 beams": "B02 B05 B06",
                "Deep column, lighter beams": "D01 D02 D03",
                "Deep column, heavier beams": "D05 D04 D06 D07",
            },
        ),
        reason=_GROUPS,
    ),
    Figure(
        "3-15",
        title="Tests that vary the distance between the bars",
        status="recomputed",
        page=_TESTS,
        panels=partial(
            _compare,
            "Bar spacing ratio g",
            lambda joint: joint.g_b,
            _with_spacing,
            over=steps(low=0.45, high=0.85, count=31),
            groups={"4-D13 each face": "B01 B07 B08", "5-D16 each face": "B03 B09 B10"},
        ),
        reason=_GROUPS,
    ),
    Figure(
        "3-16",
        title="Tests that vary the span",
        status="recomputed",
        page=_TESTS,
        panels=partial(
            _compare,
            "Span and height (mm)",
            lambda joint: joint.span,
            lambda joint, span: joint.replace(span=span, height=span),
            over=steps(low=600, high=2000, count=31),
            groups={"5-D13 each face": "G01 G02 B02"},
        ),
        reason=_GROUPS,
    ),
    Figure(
        "3-17",
        title="The reinforcement limit and the strength reached",
        status="stand-in",
        page=_TESTS,
        panels=partial(
            _over_flexure,
            "Past the limit",
            Axis("Beam yield force / reinforcement limit", low=0),
            against_limit=True,
        ),
        reason=f"{_DATABASE} It plots the strength reached in place of the reported failure type.",
    ),
    Figure(
        "3-18",
        title="Joint strength ratio and reported failure type",
        status="unavailable",
        page=_TESTS,
        panels=None,
        reason="It counts the failure types reported in the database, whose rows are not available.",
    ),
    Figure(
        "3-19",
        title="Measured strength against the joint strength ratio",
        status="stand-in",
        page=_TESTS,
        panels=partial(
            _over_flexure,
            "A weak joint caps the frame",
            Axis("Joint strength / flexural strength", low=0.4, high=1.6),
            against_limit=False,
        ),
        reason=_DATABASE,
    ),
)
