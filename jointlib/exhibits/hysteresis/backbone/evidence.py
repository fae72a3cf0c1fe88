"""Chapter 6's points and limits beside all the measurements of appendix A1."""

from typing import Literal

from jointlib.accuracy import GROUPS, Comparison, summarise
from jointlib.accuracy.backbone import Quantity, derivation_gaps, limit_tests, pairs, specimen_frame
from jointlib.specimens import specimen
from jointlib.views.chart import Axis, Chart, Guide, Line, Points
from jointlib.views.panels import Table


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
        title=f"{group.capitalize()}: {quantity}",
        x=Axis(f"Calculated {unit}", low=0, high=top),
        y=Axis(f"Measured {unit}", low=0, high=top),
        series=[Line("equal", ((0, 0), (top, top)), "red", width=1.2), _marks(some, points)],
        alt=f"Measured against calculated {quantity} for the {group} tests. The mean ratio is "
        f"{summarise(some).mean:.2f}.",
    )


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
    x, y = (
        Axis(f"Joint's {name} / members' {name}", low=0.2, high=1.4),
        Axis(f"Measured / members' {name}", low=0.2, high=1.4),
    )
    series: list[Line | Points] = [Line("theory", ((0, 0), (1, 1), (2, 1)), "red"), _marks(some, points)]
    alt = f"The measured {quantity} of the {group} tests against the joint's, each over the members' {name}."
    return Chart(title=group.capitalize(), x=x, y=y, series=series, alt=alt)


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
        title="The derivations against their summary",
        x=Axis("Hoops' force / beam bars' force, T_{hy}/T_{b}", low=0, high=1.6),
        y=Axis("Derived / summary moment", low=0.8, high=1.25),
        series=[Guide("the same", y=1), *marks],
        alt="For exterior joints the derivation gives more than the summary as hoops are added; for "
        "knees it gives less.",
    )


def limit_chart(group: str) -> Chart:
    """The strength that each test reached against its steel over the limit, marked by whether its bars yielded."""
    tests = limit_tests(group)
    marks = [
        Points(
            label,
            [(t.demand, t.reached) for t in some],
            marker="circle" if yielded else "square",
            hollow=yielded,
            names=[t.name for t in some],
            show_names=not yielded,
            size=3.5,
        )
        for label, yielded in (("bars yielded by the peak", True), ("later, or never", False))
        if (some := [t for t in tests if t.yielded == yielded])
    ]
    return Chart(
        title=group.capitalize(),
        x=Axis("Yield force / reinforcement limit", low=0, high=2),
        y=Axis("Measured peak / flexural strength", low=0.4, high=1.4),
        series=[Guide("limit", x=1), Guide(y=1), *marks],
        alt=f"For the {group} tests, the strength reached against the bars' yield force over the reinforcement limit.",
    )
