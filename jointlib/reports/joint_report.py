"""The HTML report of ``jointlib check``: every result in a table, then each joint drawn."""

import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from ..assessment import Assessment
from ..codes import Check, not_made
from ..exhibits.common.advice import AIMS, aim, headline, what_it_takes
from ..exhibits.common.verdict import spring_chart, strength_bars, warning_notes
from ..files.errors import BadCell
from ..files.limits import MAX_DRAWN
from ..model.rows import row_from_joint
from ..model.states import STATES
from ..prose import num
from ..reading.cells import shown
from ..reading.columns import GUIDE
from ..remedies import CHANGES, all_fixes
from ..summary import joint_notices, worse_way
from ..views.check_bars import check_bars
from ..views.joint_drawing import joint_picture
from ..views.panels import Panel, Table, to_html
from . import html_page
from .results import ASSESSMENT_COLUMNS, HOW_TO_READ, STATE_KEY, Footnotes, assessment_row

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
            counts[worse_way(pair).joint_state] += 1
            counts["failing"] += any(check.status == "fails" for result in pair for check in result.checks)
            counts["unchecked"] += any(check.reason for result in pair for check in result.checks)
            counts["in doubt"] += not all(result.certain for result in pair)
            yield from (row | {"anchor": linked and f"joint-{i}"} for row in footnotes.rows(pair, ", "))

    def body() -> Iterator[str]:
        with tempfile.TemporaryFile("w+", encoding="utf-8") as table:  # the totals go above it
            groups = (rows(drawn, True), rows(remaining, False))
            table.writelines(html_page.table(ASSESSMENT_COLUMNS, (row for group in groups for row in group)))
            yield _totals(counts, len({fault.row for fault in faults}), footnotes.scatter)
            yield from html_page.listing("Rows that were not assessed", faults)
            yield from html_page.listing("How the file was read", notes)
            yield f"<h2>Results</h2><p>{html_page.text(HOW_TO_READ)}</p>\n"
            table.seek(0)
            yield from table
        for heading, marks in footnotes.groups():
            yield f"<h3>{heading}</h3><ul>\n"
            yield from (f"<li><b>{mark}</b> {html_page.text(warning)}</li>\n" for warning, mark in marks.items())
            yield "</ul>\n"
        yield from (_section(i, pair) for i, pair in enumerate(drawn, 1))

    return html_page.page(f"Beam-column joints: {source}", body())


def _totals(counts: Counter[str], bad_rows: int, scatter: str) -> str:
    total = counts["all"]
    states = "".join(
        f"<li>{STATES[state].label}: <b>{counts[state]:,}</b>. {html_page.text(meaning)}</li>"
        for state, meaning in STATE_KEY.items()
    )
    words = f"In doubt: <b>{counts['in doubt']:,}</b>. Failing a code check: <b>{counts['failing']:,}</b>."
    words += f" With a provision not checked: <b>{counts['unchecked']:,}</b>." * bool(counts["unchecked"])
    words += f" Rows not assessed: <b>{bad_rows:,}</b>." * bool(bad_rows)
    words += f" Only the first {MAX_DRAWN} are drawn below the table." * (total > MAX_DRAWN)
    lead = f"Joints assessed: <b>{total:,}</b>. By the joint ratio, in the worse direction of sway:"
    return f"<p>{lead}</p><ul>{states}</ul><p>{words}</p><p>{html_page.text(scatter)}</p>\n"


def _section(number: int, pair: Pair) -> str:
    joint, (first, second) = pair[0].joint, pair
    inputs = "".join(
        f"<li>{column}: <b>{html_page.text(shown(value))}</b> {GUIDE[column].unit * isinstance(value, float)}</li>"
        for column, value in row_from_joint(joint).items()
        if value and column != "name"
    )
    same = assessment_row(first) | {"direction": ""} == assessment_row(second) | {"direction": ""}
    ways = [("Either direction", first)] if same else [(f"{way.direction.capitalize()} sway", way) for way in pair]
    figures = "".join(f"<h3>{heading}</h3>{to_html(_panels(result))}" for heading, result in ways)
    cautions = [notice for notice in joint_notices(pair) if notice.level != "note"]
    lead = to_html([headline(pair), *warning_notes(cautions)])
    if fixes := [_fixes(pair, target) for target in AIMS if worse_way(pair).joint_ratio < target]:
        figures += f"<h3>What would fix it</h3>{to_html(fixes)}"
    return (
        f'<section id="joint-{number}"><h2>{html_page.text(joint.name)}</h2>'
        f'{lead}<ul class="inputs">{inputs}</ul>{figures}</section>\n'
    )


def _panels(result: Assessment) -> list[Panel]:
    title = f"Joint mechanism: {result.mechanism}" if result.resistance else "The joint"
    panels: list[Panel] = [joint_picture(result.joint, result.resistance, title)]
    panels += [strength_bars(result), check_bars(result.checks)]
    if chart := spring_chart(result):
        panels.append(chart)
    if any(not check.in_thesis for check in result.checks):
        panels.append(_checks(result.checks))
    return [*panels, *warning_notes(not_made(result.checks))]


def _fixes(pair: Pair, target: float) -> Table:
    """What each change, made alone, would take."""
    rows = [
        (CHANGES[fix.field].words.capitalize(), num(fix.present, 0, CHANGES[fix.field].unit), what_it_takes(fix, pair))
        for fix in all_fixes(pair[0].joint, target)
    ]
    return Table(("One change, alone", "Now", "What it takes"), rows, f"{aim(target)}, in both directions")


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
