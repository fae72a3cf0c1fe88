"""Appendix A1: the tests one at a time, and all together."""

from jointlib.accuracy import GROUPS, METHODS, UNSAFE, assessed, comparisons, summarise
from jointlib.assessment import Assessment
from jointlib.exhibits.common.verdict import verdict
from jointlib.mechanics.practical.frame import Subassemblage
from jointlib.prose import kN, num
from jointlib.specimens import EVENTS, SpecimenTest, specimen_test, specimen_tests
from jointlib.views.canvas import Marker
from jointlib.views.chart import Axis, Bar, BarChart, Chart, Guide, Line, Points
from jointlib.views.explorer import Choice, Explorer, Values
from jointlib.views.joint_drawing import joint_picture
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import Tone

from .accuracy import FACTORS, error_chart, parity_chart
from .drawings import sections
from .playing import TEST
from .tables import QUESTIONS, readings_table

_WAYS = ("positive, or opening", "negative, or closing")
_VIEWS = ("its strength", "its mechanism and bars", "its readings")
_MARKS: dict[str, tuple[Tone, Marker]] = {
    "diagonal_crack": ("muted", "cross"),
    "hoop_yield": ("muted", "diamond"),
    "beam_yield": ("blue", "circle"),
    "column_yield": ("green", "triangle"),
    "peak": ("ink", "square"),
}
_TONES: dict[str, Tone] = {
    "joint theory": "red",
    "practical formula": "purple",
    "flexure alone": "blue",
    "shear check": "orange",
}


def _scale(test: SpecimenTest) -> float:
    """The top of the load axis, kN: the same for a whole series, so that its specimens can be compared."""
    series = specimen_tests(series=test.series)
    most = max(t.joint.storey_shear(t.peak_moment() or assessed(t.name).moment) for t in series) / 1e3
    return 10 * (1 + 1.25 * most // 10)


def _load_chart(test: SpecimenTest, result: Assessment) -> Chart:
    joint, way = test.joint, result.direction
    series: list[Line | Points | Guide] = []
    if not test.excluded and (curve := Subassemblage(joint, way).curve()):
        points = [(100 * state.drift, state.shear / 1e3) for state in curve]
        series.append(Line("calculated, chapter 6", [*points, (max(5.0, points[-1][0]), points[-1][1])], "purple"))
    seen = []
    for event, (tone, marker) in _MARKS.items():
        if reading := test.reading(event, way):
            seen.append(f"{EVENTS[event]} at {kN(reading.load)}")
            if reading.drift is not None:
                at = 100 * reading.drift, reading.load / 1e3
                series.append(Points(EVENTS[event], [at], tone, marker, hollow=event != "peak", size=5))
            elif event == "peak":
                series.append(Guide("measured peak, drift lost", y=reading.load / 1e3, tone="ink"))
    alt = f"{test.name}, {way}: {', '.join(seen) or 'no measurement is printed'}."
    axes = Axis("Storey drift (%)", low=0, high=5), Axis("Storey shear (kN)", low=0, high=_scale(test))
    return Chart(f"{test.name}, {way}", *axes, series, alt, 330)


def _predictions(test: SpecimenTest, result: Assessment) -> BarChart:
    peak, load = test.peak_moment(result.direction), test.joint.storey_shear
    bars = [Bar("Measured peak", load(peak) / 1e3, "ink", marked=True)] if peak else []
    for method, strength in METHODS.items():
        if moment := strength(result):
            note = f"test / this = {num(peak / moment)}" if peak else ""
            bars.append(Bar(method.capitalize(), load(moment) / 1e3, _TONES[method], note=note))
    alt = "Storey shears: " + "; ".join(f"{bar.label} {bar.value:.1f} kN" for bar in bars) + "."
    return BarChart(title="Strength, as storey shear", unit="kN", bars=bars, alt=alt, high=_scale(test))


def _record(test: SpecimenTest) -> list[Panel]:
    joint, readings = test.joint, readings_table(test)
    about = (
        f"Series {test.series} ({QUESTIONS[test.series]}), table {test.source_table} of the thesis. "
        f"Concrete {num(joint.fc, 1, 'MPa')}; beam bars {num(joint.beam_fy, 0, 'MPa')}; "
        f"column bars {num(joint.column_fy, 0, 'MPa')}. {test.notes}"
    )
    return [*([readings] if readings.rows else []), Note(about.strip())]


def _browse(values: Values) -> list[Panel]:
    test = specimen_test(values["specimen"])
    result = assessed(test.name, test.joint.directions[_WAYS.index(values["direction"])])
    panels: list[Panel]
    if values["show"] == "its strength":
        panels = [_load_chart(test, result), *([] if test.excluded else [_predictions(test, result)])]
    elif values["show"] == "its readings":
        panels = _record(test)
    else:
        mechanism = None if test.excluded else result.resistance
        title = f"{test.name}, weakest mechanism: {mechanism.mechanism}" if mechanism else f"{test.name}, to scale"
        panels = [joint_picture(test.joint, mechanism, title), *sections([test])]
    if test.excluded:
        return [*panels, Note(f"The theory does not cover {test.name}, because {test.excluded}.", "warning")]
    return [*panels, verdict(result)]


def _accuracy(values: Values) -> list[Panel]:
    method, groups = values["method"], tuple(GROUPS) if values["tests"] == "all" else (values["tests"],)
    found = [test for group in groups for test in comparisons(method, *GROUPS[group])]
    summary, lowest = summarise(found), min(found, key=lambda test: test.ratio)
    text = (
        f"Over {summary.n} peaks, measured over calculated has a mean of {num(summary.mean)} and a CoV of "
        f"{num(summary.cov)}. It is below {UNSAFE} for {sum(test.ratio < UNSAFE for test in found) or 'none'} of them; "
        f"the lowest is {lowest.name}, at {num(lowest.ratio)}."
    )
    return [parity_chart(method, groups), error_chart(method, values["factor"], groups), Note(text)]


EXPLORERS = (
    TEST,
    Explorer(
        id="specimens.browser",
        title="The specimen browser",
        controls=(
            Choice("specimen", "Specimen", tuple(test.name for test in specimen_tests()), "L01"),
            Choice("direction", "Direction of sway", _WAYS, _WAYS[0]),
            Choice("show", "Show", _VIEWS, _VIEWS[0]),
        ),
        view=_browse,
        try_this="Step from L01 to L03, which differ only in their column bars. Use Show to see each one's mechanism "
        "and readings. Then open and close the knee V01.",
        notice="L01 passes the shear check, yet its beam bars never yield. Each step to L03 adds column steel and "
        "raises the peak, while flexure and the shear check predict no change at all.",
        presets={
            "equal beams and columns (B02)": {"specimen": "B02"},
            "a hidden weak column (L01)": {"specimen": "L01"},
            "a knee (V01)": {"specimen": "V01"},
            "the theory's worst miss (B10)": {"specimen": "B10"},
        },
    ),
    Explorer(
        id="specimens.accuracy",
        title="Measured against calculated",
        controls=(
            Choice("method", "Method", tuple(METHODS), "shear check"),
            Choice("tests", "Tests", ("all", *GROUPS), "all"),
            Choice("factor", "Plot the error against", tuple(FACTORS), "strength ratio"),
        ),
        view=_accuracy,
        try_this="Choose the exterior joints and go through the four methods. Then take the joint theory, and look for "
        "a factor along which its error drifts.",
        notice="Points below the line are joints weaker than predicted. The shear check leaves many there, most of "
        "them at low strength ratios. The joint theory leaves few, but it underestimates many of the others.",
    ),
)
