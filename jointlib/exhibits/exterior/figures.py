"""The figures of chapter 4."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from jointlib.accuracy import assessed
from jointlib.exhibits.common.joints import anchorage_ratio, scaled_steel, with_anchorage, with_hoops
from jointlib.exhibits.common.studies import BEAM, COLUMN, Factor, comparison_charts, table_charts
from jointlib.mechanics import exterior, members
from jointlib.mechanics.members import strength_ratio_of
from jointlib.specimens import SpecimenTest, specimen, specimen_tests
from jointlib.views.chart import Axis, Chart, Guide, Line, Points
from jointlib.views.picture import Picture

from .blocks import at_yield, blocks_picture, freedoms_picture
from .bodies import body_picture
from .curves import COLUMN_END, DIAGONAL, NAMES, ONE_TIE, STUDY_CURVES, beam_steel_percent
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


def _study(factor: str) -> list[Chart]:
    return [replace(chart, legend=True) for chart in table_charts("exterior", factor, STUDY_CURVES, highs=(7, 10))]


def _compare(factor: Factor) -> list[Chart]:
    return comparison_charts(factor, (BEAM, COLUMN, COLUMN_END, DIAGONAL), count=25)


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


_STEEL = Factor(
    "Beam tension steel (%)",
    lambda joint, _: beam_steel_percent(joint),
    scaled_steel,
    low=0.5,
    high=2.0,
    study="exterior steel",
)
_HOOPS = Factor(
    "Joint hoop ratio (%)",
    lambda joint, _: 100 * joint.hoop_ratio,
    with_hoops,
    low=0.0,
    high=1.0,
    study="exterior hoops",
)
_RATIO = Factor(
    "Column strength / beam strength",
    lambda joint, _: strength_ratio_of(joint),
    members.column_bars_for_ratio,
    low=0.6,
    high=3.6,
    study="exterior ratio",
)
_ANCHORAGE = Factor(
    "Anchorage length / column depth",
    lambda joint, _: anchorage_ratio(joint),
    with_anchorage,
    low=0.4,
    high=0.9,
    study="exterior anchorage",
)

PANELS = {
    "4-1": lambda: [cracks_picture(specimen("L06"))],
    "4-2": lambda: [freedoms_picture(specimen("L03"))],
    "4-3": _deformations,
    "4-4": partial(_bodies, "L06", "I"),
    "4-5": _anchorages,
    "4-6": partial(_bodies, "L05", "III"),
    "4-7": partial(_bodies, "L08", "IV"),
    "4-8": partial(_study, "fc"),
    "4-9": partial(_study, "beam_steel"),
    "4-10": partial(_study, "strength_ratio"),
    "4-11": partial(_study, "axial_ratio"),
    "4-12": partial(_study, "hoop_ratio"),
    "4-13": partial(_study, "anchorage_ratio"),
    "4-14": partial(_compare, _STEEL),
    "4-15": partial(_compare, _HOOPS),
    "4-16": partial(_compare, _RATIO),
    "4-17": partial(_compare, _ANCHORAGE),
    "4-18": partial(_against_limit, True, "hooked", "headed"),
    "4-20": partial(_against_strength, True),
    "4-21": partial(_against_limit, False, "hooked"),
    "4-23": partial(_against_strength, False),
}
