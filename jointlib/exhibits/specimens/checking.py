"""The printed strength ratios and shear margins beside ours, as a chart and a table."""

from jointlib.accuracy.printed import Quantity, row_checks
from jointlib.views.canvas import Marker
from jointlib.views.chart import Axis, Chart, Line, Points
from jointlib.views.panels import Table
from jointlib.views.picture import Tone

from .drawings import name_ranges


def check_chart(quantity: Quantity) -> Chart:
    """Our value against the printed one, for every row."""
    checks, top = row_checks(quantity), 3.5 if quantity == "strength ratio" else 2.5

    def points(label: str, near: bool, tone: Tone, marker: Marker) -> Points:
        chosen = [check for check in checks if check.near(check.ours) == near]
        return Points(
            label, [(c.printed, c.ours) for c in chosen], tone, marker, hollow=True, names=[c.name for c in chosen]
        )

    series = (
        Line("", [(0.0, 0.0), (top, top)], "muted", width=1),
        points("agrees", True, "ink", "circle"),
        points("exception", False, "red", "triangle"),
    )
    alt = f"Our {quantity} against the printed one. Most points lie on the diagonal; the rest are tabulated below."
    return Chart(
        title=quantity.capitalize(),
        x=Axis("Printed in the thesis", low=0, high=top),
        y=Axis("Ours", low=0, high=top),
        series=series,
        alt=alt,
        height=330,
    )


def exceptions_table(quantity: Quantity) -> Table:
    """The printed values that ours miss, each with its cause."""
    groups: dict[tuple[str, ...], list[str]] = {}
    for check in row_checks(quantity):
        if not check.near(check.ours):
            cause = check.convention + ("" if check.near(check.their_way) else "; a gap remains")
            cells = f"{check.printed:.2f}", f"{check.ours:.2f}", f"{check.their_way:.2f}", cause
            groups.setdefault(cells, []).append(check.name)
    rows = [(name_ranges(names), *cells) for cells, names in groups.items()]
    header = ("Specimen", "Printed", "Ours", "Ours, their way", "Cause")
    return Table(header, rows, f"Every {quantity} that we miss")
