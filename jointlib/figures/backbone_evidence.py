"""Chapter 6's points and limits beside all the measurements of appendix A1."""

import math
from functools import cache
from typing import Literal, NamedTuple

from ..accuracy import GROUPS, Comparison, summarise
from ..mechanics.practical import BackbonePoint
from ..mechanics.practical.frame import Subassemblage
from ..mechanics.practical.variants import derived_moment
from ..pictures.chart import Axis, Chart, Guide, Line, Points
from ..pictures.panels import Table
from ..specimens import Reading, SpecimenTest, specimen, specimen_tests

Quantity = Literal["cracking load", "cracking drift", "yield load", "yield drift", "peak load"]


def first_yield(test: SpecimenTest, direction: str | None = None) -> Reading | None:
    """The earlier of the beam's and the column's yield: by drift, or by load where the drifts are not printed."""
    readings = [r for event in ("beam_yield", "column_yield") if (r := test.reading(event, direction))]
    timed = all(reading.drift is not None for reading in readings)
    return min(readings, key=lambda reading: (reading.drift or 0.0) if timed else reading.load, default=None)


def measured(test: SpecimenTest, quantity: Quantity, direction: str | None = None) -> float | None:
    """A load as moments summed at the node (N·mm), or a storey drift (rad).

    With no ``direction``, a peak is the larger of the two and any other reading is of the first.
    """
    if quantity == "peak load":
        return test.peak_moment(direction)
    reading = first_yield(test, direction) if "yield" in quantity else test.reading("diagonal_crack", direction)
    if reading is None:
        return None
    if "load" in quantity:
        return reading.load / test.joint.storey_shear(1.0)
    return reading.drift if reading.drift and reading.drift > 0 else None


def cracking_point(frame: Subassemblage) -> BackbonePoint:
    """By the formulas, before any remedy: a crack appears at this moment whatever the bars then do."""
    return BackbonePoint(frame.backbone.values["theta_jc"], frame.backbone.values["M_jc"])


def calculated(frame: Subassemblage, quantity: Quantity) -> float | None:
    """The same by chapter 6. Yield and peak are those of the joint or of the members, whichever comes first."""
    first, strength = frame.first_yield(), frame.backbone.practical_moment
    if first is None or strength is None:
        return None
    if quantity == "peak load":
        return min(strength, frame.flexural_strength)
    sway = frame.at(cracking_point(frame)) if "cracking" in quantity else first
    return sway.drift if "drift" in quantity else sway.shear / frame.joint.storey_shear(1.0)


@cache
def specimen_frame(name: str, direction: str | None = None) -> Subassemblage:
    """A specimen with its members."""
    return Subassemblage(specimen(name), direction)


@cache
def pairs(quantity: Quantity, group: str) -> tuple[Comparison, ...]:
    """Every test of one of ``accuracy.GROUPS`` that the theory covers and that has this measurement."""
    shape, way = GROUPS[group]
    return tuple(
        Comparison(test.name, way, seen, expected)
        for test in specimen_tests(shape)
        if not test.excluded
        and (seen := measured(test, quantity, way))
        and (expected := calculated(specimen_frame(test.name, way), quantity))
    )


def accuracy_table() -> Table:
    """Cracking and first yield for each group of tests. The peak is with the other strengths, in appendix A1."""

    def cell(quantity: Quantity, group: str) -> str:
        if len(some := pairs(quantity, group)) < 2:
            return "not printed"
        n, mean, cov, *_ = summarise(some)
        return f"{mean:.2f}, {cov:.2f} ({n})"

    quantities: tuple[Quantity, ...] = ("cracking load", "cracking drift", "yield load", "yield drift")
    rows = [(quantity.capitalize(), *(cell(quantity, group) for group in GROUPS)) for quantity in quantities]
    caption = "Measured / calculated: mean, coefficient of variation (number of tests)"
    return Table(("", *map(str.capitalize, GROUPS)), rows, caption)


def _marks(some: tuple[Comparison, ...], points: list[tuple[float, float]]) -> Points:
    return Points(f"{len(some)} tests", points, hollow=True, names=[pair.name for pair in some], size=3)


def agreement_chart(quantity: Quantity, group: str) -> Chart:
    """Measured against calculated, a point for each test; loads as stresses, so that sizes compare."""
    some, drift = pairs(quantity, group), "drift" in quantity
    scales = [100.0 if drift else 1 / specimen(pair.name).volume for pair in some]
    points = [(scale * pair.calculated, scale * pair.measured) for scale, pair in zip(scales, some, strict=True)]
    top = 1.1 * max(max(point) for point in points)
    unit = "storey drift (%)" if drift else "moment / volume (MPa)"
    return Chart(
        f"{group.capitalize()}: {quantity}", Axis(f"Calculated {unit}", 0, top), Axis(f"Measured {unit}", 0, top),
        [Line("equal", ((0, 0), (top, top)), "red", width=1.2), _marks(some, points)],
        f"Measured against calculated {quantity} for the {group} tests. The mean ratio is {summarise(some).mean:.2f}.",
    )  # fmt: skip


def against_members_chart(quantity: Literal["yield load", "peak load"], group: str) -> Chart:
    """The measured load against the joint's, each over what the weaker members would carry by themselves."""
    some, points = pairs(quantity, group), []
    for pair in some:
        frame = specimen_frame(pair.name, pair.direction)
        own = frame.backbone.first_yield if quantity == "yield load" else frame.backbone.ultimate
        members = frame.member_yield if quantity == "yield load" else frame.flexural_strength
        assert own  # a test with no backbone has no pair
        points.append((own.moment / members, pair.measured / members))
    name = "yield" if quantity == "yield load" else "strength"
    x, y = Axis(f"Joint's {name} / members' {name}", 0.2, 1.4), Axis(f"Measured / members' {name}", 0.2, 1.4)
    series: list[Line | Points] = [Line("theory", ((0, 0), (1, 1), (2, 1)), "red"), _marks(some, points)]
    alt = f"The measured {quantity} of the {group} tests against the joint's, each over the members' {name}."
    return Chart(group.capitalize(), x, y, series, alt)


def derivation_gaps() -> dict[str, float]:
    """For each exterior and knee test: the ultimate moment of 6.5.2 or 6.5.3 over that of the summary, 6.5.4."""
    tests = [test for shape in ("exterior", "knee") for test in specimen_tests(shape) if not test.excluded]
    return {test.name: derived_moment(test.joint) / specimen_frame(test.name).backbone.values["M_ju"] for test in tests}


def derivation_chart() -> Chart:
    """``derivation_gaps`` against the hoops, which cause much of the gap in exterior joints."""
    gaps, marks = derivation_gaps(), []
    for shape in ("exterior", "knee"):
        names = [name for name in gaps if specimen(name).shape == shape]
        forces = [specimen_frame(name).backbone.values for name in names]
        points = [(v["T_hy"] / v["T_b"], gaps[name]) for name, v in zip(names, forces, strict=True)]
        knee = shape == "knee"
        label = "knee, opening" if knee else shape
        marks.append(Points(label, points, "red", "square" if knee else "circle", not knee, names, size=3))
    return Chart(
        "The derivations against their summary", Axis("Hoops' force / beam bars' force, T_{hy}/T_{b}", 0, 1.6),
        Axis("Derived / summary moment", 0.8, 1.25), [Guide("the same", y=1), *marks],
        "For exterior joints the derivation gives more than the summary as hoops are added; for knees it gives less.",
    )  # fmt: skip


class LimitTest(NamedTuple):
    """One test against the reinforcement limits."""

    name: str
    demand: float
    """Yield force over limit, for the member that is further within its limit: above 1, no bar should yield."""
    yielded: bool
    """Whether any main bar was seen to yield by the peak; or at all, where the drifts are not printed."""
    reached: float
    """Measured peak over the flexural strength of the weaker members."""


def limit_tests(group: str) -> list[LimitTest]:
    """The tests of one of ``accuracy.GROUPS`` whose records say whether the bars yielded."""
    (shape, way), found = GROUPS[group], []
    for test in specimen_tests(shape):
        peak, first = test.reading("peak", way), first_yield(test, way)
        never = all(test.status(event, way) == "no_yield" for event in ("beam_yield", "column_yield"))
        if test.excluded or peak is None or not (first or never):
            continue
        frame = specimen_frame(test.name, way)
        v = frame.backbone.values
        column = (v["T_cy"] + v["N_c"] / 2) / (v["T_cb"] + v["N_c"] / 2) if "T_cb" in v else math.inf
        in_time = first is not None and (first.drift or 0.0) <= (peak.drift or math.inf)
        reached = peak.load / test.joint.storey_shear(frame.flexural_strength)
        found.append(LimitTest(test.name, min(v["T_by"] / v["T_bb"], column), in_time, reached))
    return found


def limit_chart(group: str) -> Chart:
    """The strength that each test reached against its steel over the limit, marked by whether its bars yielded."""
    tests = limit_tests(group)
    marks = [
        Points(label, [(t.demand, t.reached) for t in some], marker="circle" if yielded else "square",
               hollow=yielded, names=[t.name for t in some], show_names=not yielded, size=3.5)
        for label, yielded in (("bars yielded by the peak", True), ("later, or never", False))
        if (some := [t for t in tests if t.yielded == yielded])
    ]  # fmt: skip
    return Chart(
        group.capitalize(), Axis("Yield force / reinforcement limit", 0, 2),
        Axis("Measured peak / flexural strength", 0.4, 1.4), [Guide("limit", x=1), Guide(y=1), *marks],
        f"For the {group} tests, the strength reached against the bars' yield force over the reinforcement limit.",
    )  # fmt: skip
