"""The figures of appendix A2."""

from collections import Counter
from functools import cache, partial

from jointlib.accuracy import GROUPS, assessed
from jointlib.accuracy.database import BY_YEAR, SHAPES, SIZES, cracking_stresses
from jointlib.accuracy.outcomes import admitted, outcomes
from jointlib.exhibits.introduction.figures import outcome_chart
from jointlib.model.joint import Shape
from jointlib.model.ranges import TestedRange, tested_ranges
from jointlib.specimens import specimen_tests
from jointlib.views.chart import XY, Area, Axis, Chart, Guide, Line, Points

_HEIGHT = "storey height"


@cache
def specimen_ranges(shape: Shape) -> dict[str, dict[str, TestedRange]]:
    """By quantity and then by name: where each specimen of this shape stands, in its first direction."""
    found: dict[str, dict[str, TestedRange]] = {}
    for test in specimen_tests(shape):
        joint, result = test.joint, assessed(test.name)
        height = TestedRange(_HEIGHT, "mm", *SIZES["storey height H"][SHAPES.index(shape)], joint.height)
        for one in (*tested_ranges(joint, joint.beam_tension_area(result.direction), result.strength_ratio), height):
            found.setdefault(one.quantity, {})[test.name] = one
    return found


def _outline(counts: dict[int, int], width: float = 1.0, offset: float = 0.0) -> list[XY]:
    """A histogram as one line. Bin ``i`` starts at ``i * width + offset``."""
    bins = range(min(counts), max(counts) + 1)
    tops = [((i + side) * width + offset, counts.get(i, 0)) for i in bins for side in (0, 1)]
    return [(tops[0][0], 0), *tops, (tops[-1][0], 0)]


def _years() -> list[Chart]:
    charts = []
    for name, first in (("Interior and exterior joints", 0), ("Tees and knees", 2)):
        counts = {year: by_shape[first] + by_shape[first + 1] for year, by_shape in BY_YEAR.items()}
        outline, title = _outline(counts, offset=-0.5), f"{name}: {sum(counts.values())}"
        alt = f"{title} specimens, by year of publication. The busiest year is {max(counts, key=counts.__getitem__)}."
        series = (Area("", outline), Line("", outline, width=1.2))
        charts.append(
            Chart(
                title=title,
                x=Axis("Year published", low=1974, high=2015),
                y=Axis("Specimens", low=0, high=60),
                series=series,
                alt=alt,
                height=220,
            )
        )
    return charts


def _box(shape: Shape, title: str, across: str, up: str) -> Chart:
    """Two quantities of our specimens, in the rectangle that the database's two ranges make."""
    xs, ys = specimen_ranges(shape)[across], specimen_ranges(shape)[up]
    x, y = next(iter(xs.values())), next(iter(ys.values()))
    corners = [(x.low, y.low), (x.high, y.low), (x.high, y.high), (x.low, y.high)]
    names = [name for name in xs if name in ys]
    ours = Points("", [(xs[name].value, ys[name].value) for name in names], hollow=True, names=names, size=3)

    def axis(one: TestedRange) -> Axis:
        return Axis(one.quantity.capitalize() + (f" ({one.unit})" if one.unit else ""), 0 if one.low > 0 else None)

    alt = f"{up.capitalize()} against {across} for our {len(names)} {shape} specimens, beside the database's ranges."
    return Chart(
        title=title, x=axis(x), y=axis(y), series=(Area("database's ranges", corners), ours), alt=alt, height=220
    )


def _properties(shape: Shape) -> list[Chart]:
    last = "axial load ratio" if shape == "interior" else "anchorage length ratio"
    return [
        _box(shape, "Materials", "concrete strength", "main bar strength"),
        _box(shape, "Main bars", "beam tension steel", "column steel"),
        _box(shape, "Hoops", "hoop ratio", "hoop strength"),
        _box(shape, f"Size and {last.rsplit(' ', 1)[0]}", last, _HEIGHT),
    ]


def _strength_ratios() -> list[Chart]:
    charts, width = [], 0.25
    for group, (shape, way) in GROUPS.items():
        ratios = [assessed(test.name, way).strength_ratio for test in specimen_tests(shape)]
        outline = _outline(Counter(int(round(ratio, 2) / width) for ratio in ratios), width)
        series = (Area("", outline), Line("", outline, width=1.2), Guide("most of the database →", x=1.5))
        alt = f"The strength ratios of our {len(ratios)} tests ({group}): {min(ratios):.2f} to {max(ratios):.2f}."
        x, y = Axis("Column strength / beam strength", low=0, high=4), Axis("Specimens", low=0, high=30)
        charts.append(Chart(title=group.capitalize(), x=x, y=y, series=series, alt=alt, height=200))
    return charts


def _cracking() -> list[Chart]:
    charts = []
    for group in GROUPS:
        tests, top = cracking_stresses(group), 8.0 if group == "interior" else 5.0
        points = [(test.calculated, test.measured) for test in tests]
        series = (
            Line("equal", ((0, 0), (top, top)), "orange", "dotted"),
            Points(f"{len(tests)} tests", points, hollow=True, names=[test.name for test in tests], size=3),
        )
        alt = f"Measured against calculated joint shear stress at the diagonal crack, for the {group} tests."
        x, y = Axis("By (A2-1) (MPa)", low=0, high=top), Axis("Measured stress (MPa)", low=0, high=top)
        charts.append(Chart(title=group.capitalize(), x=x, y=y, series=series, alt=alt, height=240))
    return charts


def _by_margin() -> list[Chart]:
    groups = {group: [test for test in outcomes() if test.group == group] for group in GROUPS}
    return [
        outcome_chart(g.capitalize(), "shear_margin", tests, admitted(tests), limit=1.0) for g, tests in groups.items()
    ]


PANELS = {
    "A2-1": _years,
    "A2-2": partial(_properties, "interior"),
    "A2-3": partial(_properties, "exterior"),
    "A2-5": partial(_properties, "knee"),
    "A2-6": _strength_ratios,
    "A2-7": _cracking,
    "A2-9": _by_margin,
}
