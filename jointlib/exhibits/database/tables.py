"""The thesis's tables of its database, with our statistics beside them."""

from jointlib.accuracy.database import (
    COLUMNS,
    COMPARED,
    FAILURES,
    REPORTED,
    SHAPES,
    SHORT_OF_FLEXURE,
    SIZES,
    Reported,
    ours,
)
from jointlib.accuracy.outcomes import admitted, fell_short, outcomes
from jointlib.model.ranges import TABLE_A2_3
from jointlib.prose import percent
from jointlib.specimens import specimen
from jointlib.views.panels import Table


def accuracy_table(table: str) -> Table:
    """One of ``REPORTED`` beside ours."""

    def cells(found: Reported | None) -> tuple[str, ...]:
        if found is None:
            return "–", "", ""
        n, mean, deviation, least, greatest = found
        return str(n), f"{mean:.2f}\u00a0±\u00a0{deviation:.2f}", f"{least:.2f}\u2060–\u2060{greatest:.2f}"

    rows = [(name.capitalize(), *cells(REPORTED[table].get(name)), *cells(ours(table, name))) for name in COLUMNS]
    header = ("", "Database: n", "mean ± SD", "range", "Ours: n", "mean ± SD", "range")
    return Table(header, rows, f"Table {table}. Measured over calculated {COMPARED[table][0]}")


def failures_table() -> Table:
    """Table A2-2."""
    totals = map(sum, zip(*FAILURES.values(), strict=True))
    rows = [(name, *map(str, counts)) for name, counts in (*FAILURES.items(), ("All", totals))]
    return Table(("", *map(str.capitalize, COLUMNS)), rows, "Table A2-2. How the specimens were reported to fail")


def ranges_table() -> Table:
    """Table A2-3, as the warnings use it."""

    def cell(limits: tuple[float, float] | None, unit: str) -> str:
        if limits is None:
            return "–"
        ends = (f"{end:g}" if unit in ("MPa", "mm") else f"{end:.2f}" for end in dict.fromkeys(limits))
        return " to ".join(ends).replace("-", "−")

    every = TABLE_A2_3 | {(name, "mm"): limits for name, limits in SIZES.items()}
    rows = [
        (name[0].upper() + name[1:] + (f" ({unit})" if unit else ""), *(cell(limits, unit) for limits in by_shape))
        for (name, unit), by_shape in every.items()
    ]
    return Table(("", *map(str.capitalize, SHAPES)), rows, "Table A2-3. The ranges of the database")


def shortfall_table() -> Table:
    """``SHORT_OF_FLEXURE`` beside ours."""
    rows = []
    for (shape, anchorage), share in SHORT_OF_FLEXURE.items():
        tests = [t for t in admitted(outcomes()) if t.group == shape and specimen(t.name).anchorage == anchorage]
        name = shape.capitalize() + (f", {anchorage} bars" if anchorage else "")
        rows.append((name, percent(share), f"{len(fell_short(tests))} of {len(tests)}"))
    return Table(("", "Database", "Ours"), rows, "Passed the shear check, yet fell short of the flexural strength")
