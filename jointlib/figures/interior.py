"""The figures of chapter 3."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from ..assessment import assess
from ..mechanics import interior, members
from ..model.joint import Joint
from ..model.section import beta_1
from ..pictures.chart import Axis, Chart, Guide, Line, Points, steps
from ..pictures.interior_blocks import blocks_picture, freedoms_picture
from ..pictures.interior_symbols import pivots_picture
from ..pictures.joint_drawing import free_body_picture, joint_picture
from ..pictures.picture import Picture
from ..specimens import specimen, specimen_tests
from .base import Figure
from .studies import BEAM, COLUMN, SHEAR_CHECK, Curve, Design, comparison_chart, study_chart

JOINT = Curve("joint", lambda joint, _: interior.moment_only(joint, "ultimate"), "red", width=3)
YIELDING = Curve("bars yield, M_{ju}", lambda joint, _: interior.moment_only(joint, "yielding"), "muted", width=1)
BALANCED = Curve("balanced, M_{jb}", lambda joint, _: interior.moment_only(joint, "balanced"), "purple", "dash-dot")
STUDY_CURVES = (SHEAR_CHECK, BEAM, BALANCED, JOINT)


def _cracks() -> list[Picture]:
    joint = specimen("B02")
    return [joint_picture(joint, replace(interior.ultimate(joint), struts=()), "Cracks of B02, for one direction")]


def _deformed(name: str, title: str, with_pivots: bool = False) -> list[Picture]:
    joint = specimen(name)
    values = interior.ultimate(joint).values
    xi_1 = (values["a_1x"] / joint.beam_depth + values["a_1y"] / joint.column_depth) / beta_1(joint.fc)
    xi_2 = values["xi_2x"] + values["xi_2y"]
    blocks = blocks_picture(joint, 0.12, 0.12, xi_1, xi_2, title)
    return [blocks, pivots_picture(joint, xi_1, xi_2)] if with_pivots else [blocks]


def _stresses() -> list[Picture]:
    joint = specimen("B02")
    title, forces = "B02 at its calculated strength, forces in kN", ("T_{b}", "T_{c}", "C_{1}", "C_{2}")
    return [joint_picture(joint, interior.ultimate(joint), title, forces)]


def _bodies() -> list[Picture]:
    joint = specimen("B02")
    result = interior.ultimate(joint)
    return [free_body_picture(joint, result, body) for body in result.bodies[:2]]


def _study(factor: str, panel_factor: str, levels: Sequence[float], level_name: str) -> list[Chart]:
    """Table 3-1 in both grades of material, a panel for each level of a second factor."""
    return [
        study_chart(
            Design.of_table("interior", high).but(**{panel_factor: level}), factor, STUDY_CURVES,
            f"{'High' if high else 'Normal'} strength, {level_name.format(level)}", 16 if high else 12,
        )
        for level in levels
        for high in (False, True)
    ]  # fmt: skip


def _by_ratio(factor: str) -> Callable[[], list[Chart]]:
    return partial(_study, factor, "strength_ratio", (1.0, 1.5, 2.0), "strength ratio {:.1f}")


def scaled_steel(joint: Joint, scale: float) -> Joint:
    """The same joint with every main bar's area multiplied by ``scale``."""
    faces = ("beam_top_bars", "beam_bottom_bars", "column_bars")
    return joint.replace(**{face: joint.bars(face).scaled_to(scale * joint.bars(face).area) for face in faces})


def _compare(
    label: str, x_of: Callable[[Joint], float], vary: Callable[[Joint, float], Joint], low: float, high: float,
    *groups: tuple[str, str],
) -> list[Chart]:  # fmt: skip
    """A panel for each titled group of tests; its curves vary the group's first specimen."""
    return [
        comparison_chart(
            title, label, x_of, [vary(specimen(names.split()[0]), x) for x in steps(low, high, 31)],
            (BEAM, COLUMN, JOINT), names.split(),
        )
        for title, names in groups
    ]  # fmt: skip


def _beam_steel_stress(joint: Joint) -> float:
    effective_depth = joint.beam_depth * (1 + joint.g_b) / 2
    return joint.beam_tension_area("positive") * joint.beam_fy / (joint.beam_width * effective_depth)


def _with_spacing(joint: Joint, g: float) -> Joint:
    return joint.replace(beam_cover=(1 - g) * joint.beam_depth / 2, column_cover=(1 - g) * joint.column_depth / 2)


def _over_flexure(title: str, x: Axis, against_limit: bool) -> list[Chart]:
    """Every interior test within the theory: its peak over the flexural strength of its weaker members."""
    points, names = [], []
    for test in specimen_tests("interior"):
        result, peak = assess(test.joint), test.peak_moment()
        if not test.excluded and peak and result.resistance:
            flexure, values = min(result.beam_moment, result.column_moment), result.resistance.values
            ratio = values["T_by"] / values["T_bb"] if against_limit else result.resistance.moment / flexure
            points.append((ratio, peak / flexure))
            names.append(test.name)
    guides: list[Guide | Line] = (
        [Guide("limit", x=1), Guide("flexural strength", y=1)]
        if against_limit
        else [Line("theory", ((0, 0), (1, 1), (2, 1)), "red")]
    )
    tests = Points(f"{len(points)} interior tests", points, hollow=True, names=names, size=3)
    y = Axis("Measured peak / flexural strength", 0.4, 1.4)
    return [Chart(title, x, y, [*guides, tests], f"{title}: {y.label.lower()} against {x.label.lower()}.")]


_MECHANISM, _BALANCE, _PARAMETERS, _TESTS = (
    f"03-interior/{page}" for page in ("1-mechanism", "2-balanced-failure", "3-parameters", "4-tests")
)
_RANGES = "The axes' ranges are ours. Curves end where no amount of column steel gives the strength ratio."
_GROUPS = "The grouping of the specimens is ours."
_DATABASE = "The database's rows are not available, so this shows the interior tests of appendix A1."

FIGURES = (
    Figure("3-1", "Cracks in an interior joint", "redrawn", "03-interior/index", _cracks),
    Figure("3-2", "The nine degrees of freedom", "redrawn", "03-interior/index",
           lambda: [freedoms_picture(specimen("B02"))]),
    Figure("3-3", "Deformation at the ultimate state", "redrawn", "03-interior/index",
           partial(_deformed, "B01", "B01 at its peak, much magnified")),
    Figure("3-4", "Stresses on the two diagonals", "redrawn", _MECHANISM, _stresses),
    Figure("3-5", "Forces on the free bodies", "redrawn", _MECHANISM, _bodies),
    Figure("3-6", "Deformation at balanced failure", "redrawn", _BALANCE,
           partial(_deformed, "B03", "B03 as its strut crushes, much magnified", with_pivots=True)),
    Figure("3-7", "Strength against concrete strength", "recomputed", _PARAMETERS, _by_ratio("fc"), _RANGES),
    Figure("3-8", "Strength against beam steel", "recomputed", _PARAMETERS, _by_ratio("beam_steel"), _RANGES),
    Figure("3-9", "Strength against the strength ratio", "recomputed", _PARAMETERS,
           partial(_study, "strength_ratio", "beam_steel", (1.0, 1.5, 2.0), "beam steel {:.1f} %"), _RANGES),
    Figure("3-10", "Strength against axial load", "recomputed", _PARAMETERS, _by_ratio("axial_ratio"), _RANGES),
    Figure("3-11", "Strength against joint hoops", "recomputed", _PARAMETERS, _by_ratio("hoop_ratio"), _RANGES),
    Figure("3-12", "Tests that vary the concrete strength", "recomputed", _TESTS, partial(
        _compare, "Concrete strength (MPa)", lambda joint: joint.fc, lambda joint, fc: joint.replace(fc=fc), 20, 70,
        ("4-D13 each face", "B01 E01"), ("5-D13 each face", "B02 E02"), ("5-D16 each face", "B03 E03"),
    ), _GROUPS),
    Figure("3-13", "Tests that vary the amount of steel", "recomputed", _TESTS, partial(
        _compare, "Beam steel ratio × yield strength (MPa)", _beam_steel_stress, scaled_steel, 0.5, 2.5,
        ("Square panel, normal concrete", "B01 B02 B03"), ("Square panel, strong concrete", "E01 E02 E03"),
        ("Column twice as deep as the beam", "D01 D05 D08"),
    ), _GROUPS),
    Figure("3-14", "Tests that vary the strength ratio", "recomputed", _TESTS, partial(
        _compare, "Column strength / beam strength", lambda joint: assess(joint).strength_ratio,
        members.column_bars_for_ratio, 0.5, 2.5,
        ("Square panel, 4-D13 beams", "B01 B04"), ("Square panel, 5-D13 beams", "B02 B05 B06"),
        ("Deep column, lighter beams", "D01 D02 D03"), ("Deep column, heavier beams", "D05 D04 D06 D07"),
    ), _GROUPS),
    Figure("3-15", "Tests that vary the distance between the bars", "recomputed", _TESTS, partial(
        _compare, "Bar spacing ratio g", lambda joint: joint.g_b, _with_spacing, 0.45, 0.85,
        ("4-D13 each face", "B01 B07 B08"), ("5-D16 each face", "B03 B09 B10"),
    ), _GROUPS),
    Figure("3-16", "Tests that vary the span", "recomputed", _TESTS, partial(
        _compare, "Span and height (mm)", lambda joint: joint.span,
        lambda joint, span: joint.replace(span=span, height=span), 600, 2000, ("5-D13 each face", "G01 G02 B02"),
    ), _GROUPS),
    Figure("3-17", "The reinforcement limit and the strength reached", "stand-in", _TESTS, partial(
        _over_flexure, "Past the limit", Axis("Beam yield force / reinforcement limit", 0), True,
    ), f"{_DATABASE} It plots the strength reached in place of the reported failure type."),
    Figure("3-18", "Joint strength ratio and reported failure type", "unavailable", _TESTS, None,
           "It counts the failure types reported in the database, whose rows are not available."),
    Figure("3-19", "Measured strength against the joint strength ratio", "stand-in", _TESTS, partial(
        _over_flexure, "A weak joint caps the frame", Axis("Joint strength / flexural strength", 0.4, 1.6), False,
    ), _DATABASE),
)  # fmt: skip
