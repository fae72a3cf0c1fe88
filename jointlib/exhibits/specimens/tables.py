"""The tests as tables: the whole programme, one series, and the readings of one specimen."""

from collections.abc import Callable
from itertools import groupby

from jointlib.accuracy import METHODS, assessed
from jointlib.model.joint import Direction, Joint
from jointlib.prose import kN, num, percent
from jointlib.specimens import EVENTS, Reading, SpecimenTest, specimen_tests
from jointlib.views.panels import Table

from .drawings import name_ranges

QUESTIONS = {
    "A": "a pilot: both beams loaded, or one",
    "B": "amount of steel, strength ratio, bar spacing",
    "C": "beam width, carbon-fibre strengthening",
    "D": "deep columns; unequal top and bottom bars",
    "E": "high-strength concrete",
    "F": "wide columns, eccentric beams",
    "G": "short members",
    "H": "enough joint steel for the beams to hinge",
    "I": "long beams, spliced column bars",
    "K": "restraint of the beam's tip",
    "L": "anchorage length, strength ratio, beam steel",
    "M": "joint hoops and column ties",
    "N": "deep columns",
    "O": "bent bars in place of headed bars",
    "P": "deep beams",
    "V": "strength ratio, anchorage length, hoops",
}
"""What each series varied."""

_VARIED: dict[str, Callable[[Joint], str]] = {
    "Beam bars": lambda j: " / ".join(dict.fromkeys(map(str, (j.beam_top_bars, j.beam_bottom_bars)))),
    "Column bars": lambda j: str(j.column_bars),
    "g_{b}": lambda j: num(j.g_b),
    "Beam (mm)": lambda j: f"{j.beam_width:.0f} × {j.beam_depth:.0f}",
    "Span (mm)": lambda j: f"{j.span:.0f}",
    "Reach": lambda j: num((j.beam_anchorage_length or j.column_depth) / j.column_depth),
    "Hoops (%)": lambda j: num(100 * j.hoop_ratio),
}
_STATUSES = {
    "no_yield": "did not yield",
    "gauge_failed": "gauge failed",
    "dash": "a dash in the table",
    "unreadable": "unreadable in our copy",
    "not_printed": "–",
}


def programme_table() -> Table:
    """One row for each series."""
    rows = []
    for series, group in groupby(specimen_tests(), lambda test: test.series):
        tests = list(group)
        rows.append((name_ranges([test.name for test in tests]), tests[0].shape, QUESTIONS[series]))
    return Table(("Specimens", "Joint", "What the series varies"), rows)


def excluded_table() -> Table:
    """The tests that no statistic counts, with the reason."""
    reasons: dict[str, list[str]] = {}
    for test in specimen_tests():
        if reason := test.excluded or ("" if test.peak_moment() else "the thesis prints no peak load"):
            reasons.setdefault(reason, []).append(test.name)
    return Table(("Specimen", "Left out because"), [(name_ranges(names), why) for why, names in reasons.items()])


def series_table(first: str, last: str, direction: Direction | None = None) -> Table:
    """The specimens from ``first`` to ``last``: whatever differs among them, and what each carried."""
    tests = [test for test in specimen_tests() if first <= test.name <= last]
    varied = {label: cell for label, cell in _VARIED.items() if len({cell(test.joint) for test in tests}) > 1}
    rows = []
    for test in tests:
        result, peak = assessed(test.name, direction), test.peak_moment(direction)
        covered = not test.excluded
        flexure = METHODS["flexure alone"](result)
        rows.append(
            (
                test.name,
                *(cell(test.joint) for cell in varied.values()),
                num(result.strength_ratio) if covered else "–",
                num(result.shear_margin) if covered and result.shear_margin else "–",
                num(test.joint.storey_shear(peak) / 1e3, 1) if peak else "–",
                num(peak / flexure) if covered and peak and flexure else "–",
            )
        )
    header = ("Test", *varied, "Strength ratio", "Shear margin", "Peak (kN)", "Peak / flexure")
    return Table(header, rows, direction.capitalize() if direction else "")


def readings_table(test: SpecimenTest) -> Table:
    """Every event that the thesis tabulates for the specimen, as magnitudes in each direction."""
    rows: list[tuple[str, ...]] = []
    for event, words in EVENTS.items():
        cells = [_cell(test.reading(event, way), test.status(event, way)) for way in test.joint.directions]
        if set(cells) == {"–"} and (unsigned := test.reading(event)):
            rows.append((f"{words.capitalize()} (direction not printed)", _cell(unsigned, "measured"), "–"))
        elif set(cells) != {"–"}:
            rows.append((words.capitalize(), *cells))
    header = ("Event", *(way.capitalize() for way in test.joint.directions))
    return Table(header, rows, f"Measured on {test.name}: storey shear and drift")


def _cell(reading: Reading | None, status: str) -> str:
    if reading is None:
        return _STATUSES[status]
    return kN(reading.load, 1) + ("" if reading.drift is None else f" at {percent(reading.drift, 2)}")
