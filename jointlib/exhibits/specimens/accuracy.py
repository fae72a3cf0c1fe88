"""Measured against calculated strength, as tables and charts."""

from collections.abc import Callable, Sequence

from jointlib.accuracy import (
    GROUPS,
    METHODS,
    UNSAFE,
    Comparison,
    assessed,
    comparisons,
    printed_theory,
    summarise,
    worst_misses,
)
from jointlib.assessment import Assessment
from jointlib.exhibits.common.joints import anchorage_ratio
from jointlib.specimens import specimen
from jointlib.views.canvas import Marker
from jointlib.views.chart import XY, Axis, Chart, Guide, Line, Points
from jointlib.views.panels import Table

FACTORS: dict[str, tuple[Axis, Callable[[Assessment], float]]] = {
    "strength ratio": (
        Axis("Column strength / beam strength", low=0.5, high=3.5),
        lambda result: result.strength_ratio,
    ),
    "shear margin": (Axis("Joint shear margin", low=0.4, high=2.4), lambda result: result.shear_margin or 0.0),
    "anchorage length": (
        Axis("Beam bars' reach / column depth", low=0.4, high=1.1),
        lambda result: anchorage_ratio(result.joint),
    ),
    "joint proportions": (
        Axis("Beam depth / column depth", low=0.25, high=2.25),
        lambda result: result.joint.beam_depth / result.joint.column_depth,
    ),
    "bar spacing": (Axis("Beam's bar spacing ratio g_{b}", low=0.45, high=0.9), lambda result: result.joint.g_b),
    "joint hoops": (Axis("Joint hoop ratio (%)", low=0.0, high=1.0), lambda result: 100 * result.joint.hoop_ratio),
}
"""What an error might depend on."""

_MARKERS: dict[str, tuple[Marker, bool]] = {
    "interior": ("circle", True),
    "exterior": ("triangle", False),
    "knee, opening": ("square", True),
    "knee, closing": ("cross", False),
}


def accuracy_table() -> Table:
    """Every method on every group of tests."""
    rows = []
    for group, selection in GROUPS.items():
        for method in METHODS:
            tests = comparisons(method, *selection)
            n, mean, cov, least, greatest = summarise(tests)
            low = sum(test.ratio < UNSAFE for test in tests)
            cells = str(n), f"{mean:.2f}", f"{cov:.2f}", f"{least:.2f}–{greatest:.2f}", str(low)
            rows.append((f"{group.capitalize()}: {method}", *cells))
    header = ("Tests and method", "n", "Mean", "CoV", "Range", f"Below {UNSAFE}")
    return Table(header, rows, "Measured peak over calculated strength")


def corrections_table() -> Table:
    """The joint theory as printed, beside the same with our corrections."""
    rows = []
    for group, selection in GROUPS.items():
        printed, ours = (summarise(comparisons(method, *selection)) for method in (printed_theory, "joint theory"))
        pairs = (f"{getattr(printed, key):.2f} → {getattr(ours, key):.2f}" for key in ("mean", "cov", "least"))
        rows.append((group.capitalize(), str(ours.n), *pairs))
    return Table(("Tests", "n", "Mean", "CoV", "Lowest"), rows, "The joint theory: as printed → as corrected")


def misses_table(count: int) -> Table:
    """The ``count`` tests that the joint theory underestimates most, then those that it overestimates most."""
    method = "joint theory"
    tests = sorted((test for group in GROUPS.values() for test in comparisons(method, *group)), key=lambda t: -t.ratio)
    rows = []
    for test in (*tests[:count], *tests[-count:]):
        result = assessed(test.name, test.direction)
        weakest = f"joint: {result.mechanism}" if result.governs == "joint" else result.governs
        moments = f"{test.measured / 1e6:.1f}", f"{test.calculated / 1e6:.1f}"
        rows.append((test.name, *moments, f"{test.ratio:.2f}", weakest))
    header = ("Test", "Measured (kN·m)", "Calculated (kN·m)", "Ratio", "Calculated weakest part")
    return Table(header, rows, f"{method.capitalize()}: the {count} highest ratios and the {count} lowest")


def parity_chart(method: str, groups: Sequence[str] = tuple(GROUPS)) -> Chart:
    """Measured against calculated node moment, each over the joint's volume."""

    def point(test: Comparison) -> XY:
        volume = specimen(test.name).volume
        return test.calculated / volume, test.measured / volume

    top = 16.0 if "interior" in groups else 6.0
    equal = Line("equal", [(0.0, 0.0), (top, top)], "muted", width=1)
    alt = f"Measured against calculated strength by the {method}. Points below the diagonal are overestimated."
    return Chart(
        title=method.capitalize(),
        x=Axis("Calculated moment / joint volume (MPa)", low=0, high=top),
        y=Axis("Measured (MPa)", low=0, high=top),
        series=[equal, *_markers(method, groups, point)],
        alt=alt,
        height=340,
    )


def error_chart(method: str, factor: str, groups: Sequence[str] = tuple(GROUPS)) -> Chart:
    """Measured over calculated against one of ``FACTORS``, with the two worst misses named."""
    axis, value = FACTORS[factor]

    def point(test: Comparison) -> XY:
        return value(assessed(test.name, test.direction)), test.ratio

    worst = worst_misses(method, count=2, groups=groups)
    rings = Points(
        "worst misses",
        [point(test) for test in worst],
        "red",
        hollow=True,
        names=[test.name for test in worst],
        show_names=True,
        size=7,
    )
    alt = f"Measured over calculated by the {method}, against the {factor}. The worst miss is {worst[0].name}."
    series: list[Guide | Points] = [Guide(y=1.0, dash="solid"), rings, *_markers(method, groups, point)]
    return Chart(
        title=f"{method.capitalize()}: the error",
        x=axis,
        y=Axis("Measured / calculated", low=0.4, high=2.0),
        series=series,
        alt=alt,
        height=340,
    )


def _markers(method: str, groups: Sequence[str], point: Callable[[Comparison], XY]) -> list[Points]:
    found = {group: comparisons(method, *GROUPS[group]) for group in groups}
    return [
        Points(group, [point(t) for t in tests], "ink", *_MARKERS[group], [t.name for t in tests], size=3.2)
        for group, tests in found.items()
    ]
