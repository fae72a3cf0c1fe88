"""Chapter 6's two explorers that set the backbone beside the tests. ``explorers`` lists them."""

from jointlib.accuracy.backbone import Quantity, calculated, measured, specimen_frame
from jointlib.exhibits.common.verdict import warning_notes
from jointlib.mechanics.practical import BackbonePoint
from jointlib.prose import kN, num, percent
from jointlib.specimens import EVENTS, specimen_test, specimen_tests
from jointlib.views.canvas import Marker
from jointlib.views.chart import Axis, Bar, BarChart, Chart, Guide, Line, Points, steps
from jointlib.views.explorer import Choice, Explorer, Toggle, Values
from jointlib.views.panels import Note, Panel, Table

from .trends import SERIES, trend_chart

_REACH = 4.5  # % of drift: past every recorded peak
_MARKERS: dict[str, tuple[Marker, bool]] = {
    "diagonal_crack": ("cross", False),
    "beam_yield": ("circle", True),
    "column_yield": ("triangle", True),
    "peak": ("square", False),
}


def _drift(values: Values) -> list[Panel]:
    test = specimen_test(values["specimen"])
    way = test.joint.directions[values["reverse"]]
    frame = specimen_frame(test.name, way)
    first, path = frame.first_yield(), [(100 * sway.drift, sway.shear / 1e3) for sway in frame.curve()]
    assert first  # every specimen has a backbone
    rigid = [
        frame.at(BackbonePoint(rotation=0.0, moment=moment))
        for moment in steps(low=0, high=frame.flexural_strength, count=13)
    ]
    alone = [(100 * sway.drift, sway.shear / 1e3) for sway in rigid]
    series: list[Line | Points | Guide] = [
        Line("members alone", [*alone, (_REACH, alone[-1][1])], "blue", "dashed"),
        Line("with the joint", [*path, (_REACH, path[-1][1])], "red", width=3),
    ]
    loads = [alone[-1][1]]
    for event, (marker, hollow) in _MARKERS.items():
        if reading := test.reading(event, way):
            loads.append(load := reading.load / 1e3)
            if reading.drift is not None and reading.drift > 0:
                series.append(Points(EVENTS[event], [(100 * reading.drift, load)], "ink", marker, hollow))
            else:
                series.append(Guide(EVENTS[event], y=load, tone="ink"))
    alt = f"Storey shear against drift for {test.name}, calculated with and without the joint's rotation, and measured."
    x, y = Axis("Storey drift (%)", low=0, high=_REACH), Axis("Storey shear (kN)", low=0, high=1.15 * max(loads))
    parts = [
        Bar("Joint rotation", 100 * first.joint, "red", marked=True),
        Bar("Beam flexure", 100 * first.beams, "blue"),
        Bar("Column flexure", 100 * first.columns, "green"),
    ]
    shares = "; ".join(f"{bar.label} {bar.value:.2f} %" for bar in parts)
    moment, drift = measured(test, "yield load", way), measured(test, "yield drift", way)
    seen = "No yield is recorded in this direction."
    if moment:
        seen = f"The test yielded at {kN(test.joint.storey_shear(moment))}"
        seen += f" and {percent(drift, 2)}." if drift else "."
    return [
        Chart(title=f"{test.name}: {test.shape}, {way}", x=x, y=y, series=series, alt=alt, height=300, legend=True),
        BarChart(
            title="Calculated drift at first yield",
            unit="%",
            bars=parts,
            alt=f"The drift at first yield: {shares}.",
            high=1.5,
            digits=2,
        ),
        Note(
            f"Calculated first yield is at {kN(first.shear)} and {percent(first.drift, 2)}, of which the joint gives "
            f"{percent(first.joint / first.drift)}. {seen}"
        ),
        *warning_notes(frame.backbone.warnings),
    ]


_SERIES = {f"{series.factor}: {series.title}": series for series in SERIES}
_QUANTITIES: dict[str, tuple[Quantity, ...]] = {
    "cracking": ("cracking load", "cracking drift"),
    "first yield": ("yield load", "yield drift"),
    "ultimate": ("peak load",),
}


def _tests(values: Values) -> list[Panel]:
    series, quantities = _SERIES[values["series"]], _QUANTITIES[values["point"]]

    def ratio(name: str, quantity: Quantity) -> float | None:
        seen = measured(specimen_test(name), quantity, series.direction)
        expected = calculated(specimen_frame(name, series.direction), quantity)
        return seen / expected if seen and expected else None

    ratios = {name: [ratio(name, quantity) for quantity in quantities] for name in sorted(series.names.split())}
    rows = [(name, *(num(value) if value else "not printed" for value in row)) for name, row in ratios.items()]
    loads = {name: row[0] for name, row in ratios.items() if row[0]}
    worst = max(loads, key=lambda name: max(loads[name], 1 / loads[name]))
    return [
        *(trend_chart(series, quantity) for quantity in quantities),
        Table(("", *map(str.capitalize, quantities)), rows, "Measured / calculated"),
        Note(f"The widest miss in load is {worst}, which reached {percent(loads[worst])} of the calculation."),
    ]


DRIFT = Explorer(
    id="backbone.drift",
    title="Storey shear against drift",
    controls=(
        Choice("specimen", "Specimen", tuple(test.name for test in specimen_tests() if not test.excluded), "B01"),
        Toggle("reverse", "Sway the other way"),
    ),
    view=_drift,
    try_this="Compare B01 with B04, whose columns are stronger. Then try L02, P02 and both directions of V02.",
    notice="The members alone are far too stiff. A dotted line is a load whose drift is not printed. Most tests reach "
    "their peak at a much larger drift than the backbone does.",
)
TESTS = Explorer(
    id="backbone.tests",
    title="The formulas through the tests, one factor at a time",
    controls=(
        Choice("point", "Point", tuple(_QUANTITIES), "first yield"),
        Choice("series", "Tests", tuple(_SERIES), "strength ratio: exterior L01 L02 L03"),
    ),
    view=_tests,
    try_this="Follow one series through all three points. Then find the series that the formulas fit worst.",
    notice="Compare loads with the lower of the red and the blue curve, and drifts with the purple one. The curves "
    "use the first specimen's materials; the table uses each specimen's own.",
)
