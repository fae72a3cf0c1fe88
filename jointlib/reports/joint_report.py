"""The HTML report of ``jointlib check``: every result in a table, then each joint drawn."""

import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from ..assessment import Assessment
from ..codes import SOURCES, Check, not_made
from ..exhibits.common.verdict import fix_panels, strength_bars, verdict, warning_notes
from ..files.errors import BadCell
from ..files.limits import MAX_DRAWN
from ..model.rows import row_from_joint
from ..reading.cells import shown
from ..reading.columns import GUIDE
from ..remedies import all_fixes
from ..views.chart import Axis, Chart, Line, Points
from ..views.check_bars import check_bars
from ..views.joint_drawing import joint_picture
from ..views.panels import Panel, Table, to_html
from . import html_page
from .results import ASSESSMENT_COLUMNS, Footnotes, assessment_row

Pair = Sequence[Assessment]
"""One joint in its two directions."""


def joint_report(source: str, pairs: Iterable[Pair], faults: Sequence[BadCell], notes: Sequence[str]) -> Iterator[str]:
    """The page, in pieces. ``faults`` and ``notes`` need not be complete until ``pairs`` is exhausted."""
    remaining = iter(pairs)
    drawn = list(islice(remaining, MAX_DRAWN))
    counts: Counter[str] = Counter()
    footnotes = Footnotes()

    def rows(group: Iterable[Pair], linked: bool) -> Iterator[dict[str, object]]:
        for i, pair in enumerate(group, 1):
            counts["all"] += 1
            counts["weak"] += any(result.governs == "joint" for result in pair)
            counts["unchecked"] += any(check.reason for result in pair for check in result.checks)
            counts["in doubt"] += not all(result.certain for result in pair)
            for result in pair:
                yield assessment_row(result) | footnotes.marks(result, ", ") | {"anchor": linked and f"joint-{i}"}

    def body() -> Iterator[str]:
        columns = (*ASSESSMENT_COLUMNS, *Footnotes.COLUMNS)
        with tempfile.TemporaryFile("w+", encoding="utf-8") as table:  # the totals go above it
            groups = (rows(drawn, True), rows(remaining, False))
            table.writelines(html_page.table(columns, (row for group in groups for row in group)))
            yield _totals(counts, len({fault.row for fault in faults}))
            yield from html_page.listing("Rows that were not assessed", faults)
            yield from html_page.listing("How the file was read", notes)
            yield (
                "<h2>Results</h2><p>Moments are summed over the members at the node. The strength ratio is column over "
                "beam, the shear margin is that of AIJ 1999, and the storey shear is that at the least of "
                "beam, column and joint. The column headed 6.5.4 is the joint by the practical formula, a second "
                "opinion.</p>\n"
            )
            table.seek(0)
            yield from table
        for heading, marks in footnotes.groups():
            yield f"<h3>{heading}</h3><ul>\n"
            yield from (f"<li><b>{mark}</b> {html_page.text(warning)}</li>\n" for warning, mark in marks.items())
            yield "</ul>\n"
        yield from (_section(i, pair) for i, pair in enumerate(drawn, 1))

    return html_page.page(f"Beam-column joints: {source}", body())


def _totals(counts: Counter[str], bad_rows: int) -> str:
    total = counts["all"]
    words = f"Joints assessed: <b>{total:,}</b>. Weaker than their beams and columns: <b>{counts['weak']:,}</b>."
    words += f" In doubt: <b>{counts['in doubt']:,}</b>."
    words += f" With a provision not checked: <b>{counts['unchecked']:,}</b>." * bool(counts["unchecked"])
    words += f" Rows not assessed: <b>{bad_rows:,}</b>." * bool(bad_rows)
    words += f" Only the first {MAX_DRAWN} are drawn below the table." * (total > MAX_DRAWN)
    return f"<p>{words}</p>\n"


def _section(number: int, pair: Pair) -> str:
    joint, (first, second) = pair[0].joint, pair
    inputs = "".join(
        f"<li>{column}: <b>{html_page.text(shown(value))}</b> {GUIDE[column].unit * isinstance(value, float)}</li>"
        for column, value in row_from_joint(joint).items()
        if value and column != "name"
    )
    same = assessment_row(first) | {"direction": ""} == assessment_row(second) | {"direction": ""}
    ways = [("Either direction", first)] if same else [(result.direction.capitalize(), result) for result in pair]
    figures = "".join(f"<h3>{heading}</h3>{to_html(_panels(result))}" for heading, result in ways)
    if any(result.joint_moment < result.beam_moment for result in pair):
        figures += f"<h3>What would fix it</h3>{to_html(fix_panels(all_fixes(joint)))}"
    return (
        f'<section id="joint-{number}"><h2>{html_page.text(joint.name)}</h2>'
        f'<ul class="inputs">{inputs}</ul>{figures}</section>\n'
    )


def _panels(result: Assessment) -> list[Panel]:
    title = f"Joint mechanism: {result.mechanism}" if result.resistance else "The joint"
    panels: list[Panel] = [verdict(result), joint_picture(result.joint, result.resistance, title)]
    panels += [strength_bars(result), check_bars(result.checks)]
    if result.backbone.points:
        panels.append(_backbone(result))
    if any(check.code in SOURCES for check in result.checks):
        panels.append(_checks(result.checks))
    return [*panels, *warning_notes((*result.cautions, *not_made(result.checks)))]


def _checks(checks: Sequence[Check]) -> Table:
    def figure(value: float | None, unit: str = "", digits: int = 1) -> str:
        return "-" if value is None else f"{value:,.{digits}f} {unit}".strip()

    rows = [
        (
            f"{check.code} {check.name}",
            check.clause,
            *(
                figure(side, check.unit, 2 if check.unit in ("%", "MPa") else 1)
                for side in (check.demand, check.capacity)
            ),
            figure(check.ratio, digits=2),
            check.status,
        )
        for check in checks
    ]
    return Table(("Check", "Clause", "Demand", "Capacity", "Ratio", "Outcome"), rows)


def _backbone(result: Assessment) -> Chart:
    curve = result.backbone
    corners = {"cracking": curve.cracking, "first yield": curve.first_yield, "ultimate": curve.ultimate}
    named = {(100 * p.rotation, p.moment / 1e6): name for name, p in corners.items() if p}
    last = max(named)
    return Chart(
        "Backbone, by the practical formulas",
        Axis("Joint rotation (%)", 0, 1.4 * last[0]),
        Axis("Moment at the node (kN·m)", 0),
        (
            Line("", [(0, 0), *named, (1.4 * last[0], last[1])], "red"),
            Points("", list(named), "red", names=list(named.values()), show_names=True),
        ),
        f"The joint's moment rises to {last[1]:.1f} kN·m at a rotation of {last[0]:.2f} %.",
    )
