"""The figures of chapter 4."""

from collections.abc import Callable, Sequence
from functools import partial

from jointlib.accuracy import assessed
from jointlib.exhibits.common.joints import scaled_steel
from jointlib.mechanics import exterior, members
from jointlib.mechanics.members import strength_ratio_of
from jointlib.specimens import SpecimenTest, specimen, specimen_tests
from jointlib.views.chart import Axis, Chart, Guide, Line, Points
from jointlib.views.figure import Figure
from jointlib.views.picture import Picture

from .blocks import at_yield, blocks_picture, freedoms_picture
from .bodies import body_picture
from .curves import (
    NAMES,
    ONE_TIE,
    against_tests,
    anchorage_ratio,
    beam_steel_percent,
    by_ratio,
    parameter_study,
    with_anchorage,
    with_hoops,
)
from .drawings import cracks_picture


def _deformations() -> list[Picture]:
    joint = specimen("L06")
    found = exterior.mechanisms(joint) | {"IV": exterior.pull_out(joint.replace(column_ties=ONE_TIE))}
    return [
        blocks_picture(joint, key, angle=0.14, title=f"{key}: {name.lower()}", yielding=at_yield(found[key]))
        for key, name in NAMES.items()
    ]


def _anchorages() -> list[Picture]:
    return [
        blocks_picture(specimen(name), "I", angle=0.14, title=f"{kind} bars: {name}")
        for kind, name in (("Hooked", "O04"), ("Headed", "L11"))
    ]


def _bodies(name: str, mechanism: str) -> list[Picture]:
    joint = specimen(name).replace(column_ties=ONE_TIE) if mechanism == "IV" else specimen(name)
    result = exterior.mechanisms(joint)[mechanism]
    return [body_picture(joint, result, body, f"{name}: {body.name}") for body in result.bodies]


def beam_yielded(test: SpecimenTest) -> bool:
    """Whether a gauge on the beam bars reached yield, in either direction and at any drift."""
    return any(test.status("beam_yield", way) == "measured" for way in test.joint.directions)


def _flexure(test: SpecimenTest) -> float:
    return min(assessed(test.name).beam_moment, assessed(test.name).column_moment)


def _points(label: str, tests: Sequence[SpecimenTest], x_of: Callable[[SpecimenTest], float], hollow: bool) -> Points:
    at = [(x_of(test), (test.peak_moment() or 0.0) / _flexure(test)) for test in tests]
    return Points(label, at, hollow=hollow, names=[test.name for test in tests], size=3.5)


def _tests(anchorage: str) -> list[SpecimenTest]:
    return [test for test in specimen_tests("exterior") if not test.excluded and test.joint.anchorage == anchorage]


_REACHED = Axis("Measured peak / flexural strength", low=0.4, high=1.2)


def _against_limit(in_full: bool, *anchorages: str) -> list[Chart]:
    def ratio(test: SpecimenTest) -> float:
        values = exterior.ultimate(test.joint, anchorage_in_limit=in_full).values
        return values["T_by"] / values["T_bb"]

    x = Axis("Beam yield force / reinforcement limit", low=0, high=1.4)
    return [
        Chart(
            title=f"{anchorage.capitalize()} bars",
            x=x,
            y=_REACHED,
            series=[
                Guide("limit", x=1),
                Guide(y=1),
                *(
                    _points(label, [test for test in _tests(anchorage) if beam_yielded(test) == seen], ratio, not seen)
                    for label, seen in (("beam bars yielded", True), ("did not yield", False))
                ),
            ],
            alt=f"Tests with {anchorage} bars: {_REACHED.label.lower()} against {x.label.lower()}.",
        )
        for anchorage in anchorages
    ]


def _against_strength(in_full: bool) -> list[Chart]:
    def ratio(test: SpecimenTest) -> float:
        return exterior.ultimate(test.joint, anchorage_in_limit=in_full).moment / _flexure(test)

    x = Axis("Joint strength / flexural strength", low=0.4, high=1.2)
    theory = Line("theory", ((0, 0), (1, 1), (2, 1)), "red")
    tests = [_points(f"{kind} bars", _tests(kind), ratio, kind == "headed") for kind in ("headed", "hooked")]
    alt = f"The exterior tests: {_REACHED.label.lower()} against {x.label.lower()}."
    return [Chart(title="A weak joint caps the frame", x=x, y=_REACHED, series=[theory, *tests], alt=alt)]


_INDEX, _DIAGONAL, _BALANCE, _ANCHORAGE, _PARAMETERS, _TESTS = (
    f"04-exterior/{page}"
    for page in ("index", "1-diagonal-cracks", "2-balanced-failure", "3-short-anchorage", "4-parameters", "5-tests")
)
_RANGES = (
    "The axes' ranges are ours; headed bars and an anchorage of 0.75 of the column's depth are assumed. "
    "Curves end where no amount of column steel gives the strength ratio."
)
_GROUPS = "The grouping of the specimens is ours, and column ties are not counted."
_MAGNIFIED = "The movements are magnified, and the pivots are placed for the drawing."
_DATABASE = "The database's rows are not available, so this shows the exterior tests of appendix A1."
_YIELD = f"{_DATABASE} Gauge readings stand in for the reported failure type."
_TYPES = "It counts the failure types reported in the database, whose rows are not available."

FIGURES = (
    Figure(
        "4-1",
        title="Cracks in an exterior joint",
        status="redrawn",
        page=_INDEX,
        panels=lambda: [cracks_picture(specimen("L06"))],
    ),
    Figure(
        "4-2",
        title="The six degrees of freedom",
        status="redrawn",
        page=_INDEX,
        panels=lambda: [freedoms_picture(specimen("L03"))],
    ),
    Figure(
        "4-3",
        title="The four ways to deform",
        status="redrawn",
        page=_INDEX,
        panels=_deformations,
        reason=f"{_MAGNIFIED} A column tie is drawn in IV only.",
    ),
    Figure(
        "4-4",
        title="Forces on the cuts of mechanisms I and II",
        status="redrawn",
        page=_DIAGONAL,
        panels=partial(_bodies, "L06", "I"),
    ),
    Figure(
        "4-5",
        title="Deformation at balanced failure",
        status="redrawn",
        page=_BALANCE,
        panels=_anchorages,
        reason=_MAGNIFIED,
    ),
    Figure(
        "4-6",
        title="Forces on the cuts of mechanism III",
        status="redrawn",
        page=_ANCHORAGE,
        panels=partial(_bodies, "L05", "III"),
    ),
    Figure(
        "4-7",
        title="Forces on the cuts of mechanism IV",
        status="redrawn",
        page=_ANCHORAGE,
        panels=partial(_bodies, "L08", "IV"),
        reason="The wedge is assumed to cross one column tie.",
    ),
    Figure(
        "4-8",
        title="Strength against concrete strength",
        status="recomputed",
        page=_PARAMETERS,
        panels=by_ratio("fc"),
        reason=_RANGES,
    ),
    Figure(
        "4-9",
        title="Strength against beam steel",
        status="recomputed",
        page=_PARAMETERS,
        panels=by_ratio("beam_steel"),
        reason=_RANGES,
    ),
    Figure(
        "4-10",
        title="Strength against the strength ratio",
        status="recomputed",
        page=_PARAMETERS,
        panels=partial(parameter_study, "strength_ratio", "beam_steel", "beam steel {:.1f} %"),
        reason=_RANGES,
    ),
    Figure(
        "4-11",
        title="Strength against axial load",
        status="recomputed",
        page=_PARAMETERS,
        panels=by_ratio("axial_ratio"),
        reason=_RANGES,
    ),
    Figure(
        "4-12",
        title="Strength against joint hoops",
        status="recomputed",
        page=_PARAMETERS,
        panels=by_ratio("hoop_ratio"),
        reason=_RANGES,
    ),
    Figure(
        "4-13",
        title="Strength against anchorage length",
        status="recomputed",
        page=_PARAMETERS,
        panels=by_ratio("anchorage_ratio"),
        reason="The axes' ranges are ours, and headed bars are assumed.",
    ),
    Figure(
        "4-14",
        title="Tests that vary the amount of steel",
        status="recomputed",
        page=_TESTS,
        panels=partial(
            against_tests,
            Axis("Beam tension steel (%)", low=0.5, high=2.0),
            beam_steel_percent,
            scaled_steel,
            ("Strength ratio 2.0, anchorage 0.65", "L06 L11"),
            ("Strength ratio about 1.5, anchorage 0.65", "L05 L10"),
            ("Hooked bars, anchorage 0.65", "O04"),
        ),
        reason=f"{_GROUPS} The curves scale beam and column bars together; L10 has a little less "
        "column steel than that.",
    ),
    Figure(
        "4-15",
        title="Tests that vary the hoops",
        status="recomputed",
        page=_TESTS,
        panels=partial(
            against_tests,
            Axis("Joint hoop ratio (%)", low=0.0, high=1.0),
            lambda joint: 100 * joint.hoop_ratio,
            with_hoops,
            ("Anchorage 0.8", "M01 L02 M02"),
            ("Anchorage 0.65", "M03 L05 M04"),
            ("Deep beam, anchorage 0.65", "P02 P04"),
        ),
        reason=_GROUPS,
    ),
    Figure(
        "4-16",
        title="Tests that vary the strength ratio",
        status="recomputed",
        page=_TESTS,
        panels=partial(
            against_tests,
            Axis("Column strength / beam strength", low=0.6, high=3.6),
            strength_ratio_of,
            members.column_bars_for_ratio,
            ("Anchorage 0.8", "L01 L02 L03"),
            ("Anchorage 0.65", "L04 L05 L06"),
            ("Anchorage 0.5", "L07 L08 L09"),
            ("Heavy beam, anchorage 0.65", "L10 L11"),
            ("Deep column, anchorage 0.65", "N02 N03 N04"),
            ("Deep beam, anchorage 0.65", "P01 P02 P03"),
            ("Hooked bars, anchorage 0.65", "O02 O03"),
        ),
        reason=_GROUPS,
    ),
    Figure(
        "4-17",
        title="Tests that vary the anchorage length",
        status="recomputed",
        page=_TESTS,
        panels=partial(
            against_tests,
            Axis("Anchorage length / column depth", low=0.4, high=0.9),
            anchorage_ratio,
            with_anchorage,
            ("Strength ratio 1.0", "L01 L04 L07"),
            ("Strength ratio 1.5", "L02 L05 K02"),
            ("Strength ratio 2.0", "L03 L06 L08"),
            ("Hooked bars, strength ratio 1.5", "O01 O03"),
            ("Deep column, strength ratio 1.4", "N01 N02"),
            ("Deep column, strength ratio 2.05", "N03 N05"),
        ),
        reason=_GROUPS,
    ),
    Figure(
        "4-18",
        title="The reinforcement limit with the force in the bend",
        status="stand-in",
        page=_TESTS,
        panels=partial(_against_limit, True, "hooked", "headed"),
        reason=_YIELD,
    ),
    Figure(
        "4-19",
        title="Joint strength ratio and reported failure type",
        status="unavailable",
        page=_TESTS,
        panels=None,
        reason=_TYPES,
    ),
    Figure(
        "4-20",
        title="Measured and calculated strength, with the force in the bend in the limit",
        status="stand-in",
        page=_TESTS,
        panels=partial(_against_strength, True),
        reason=_DATABASE,
    ),
    Figure(
        "4-21",
        title="The reinforcement limit without the force in the bend",
        status="stand-in",
        page=_TESTS,
        panels=partial(_against_limit, False, "hooked"),
        reason=_YIELD,
    ),
    Figure(
        "4-22",
        title="Joint strength ratio and reported failure type, without the force in the bend",
        status="unavailable",
        page=_TESTS,
        panels=None,
        reason=_TYPES,
    ),
    Figure(
        "4-23",
        title="Measured and calculated strength, without the force in the bend in the limit",
        status="stand-in",
        page=_TESTS,
        panels=partial(_against_strength, False),
        reason=_DATABASE,
    ),
)
