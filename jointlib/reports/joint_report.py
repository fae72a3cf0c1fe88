"""The HTML report of ``jointlib check``: every result in a table, then each joint drawn."""

import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice

from ..assessment import Assessment
from ..codes import Check, not_made
from ..exhibits.common.advice import AIMS, aim, headline, what_it_takes
from ..exhibits.common.verdict import spring_chart, strength_bars, warning_notes
from ..files.errors import BadCell, printable
from ..files.limits import MAX_DRAWN
from ..model.rows import row_from_joint
from ..model.states import STATES, ratio_text
from ..prose import kNm, num
from ..reading.cells import shown
from ..reading.columns import GUIDE
from ..remedies import CHANGES, all_fixes
from ..summary import joint_notices, worse_way, worst_case
from ..views.check_bars import check_bars
from ..views.joint_drawing import joint_picture
from ..views.panels import Panel, Table, to_html
from ..views.picture import verbatim
from . import html_page
from .results import STATE_KEY, Cases, Footnotes, Pair, assessment_columns, assessment_row, how_to_read


def joint_report(
    source: str,
    joints: Iterable[Cases],
    faults: Sequence[BadCell],
    notes: Sequence[str],
    *,
    job: Mapping[str, str],
    cases: bool,
    worst: bool,
) -> Iterator[str]:
    """The page, in pieces. ``faults`` and ``notes`` need not be complete until ``joints`` is exhausted.

    ``job`` fills the title block. The table has a column for ``cases``, and with ``worst`` only a row for each joint.
    """
    remaining = iter(joints)
    drawn = list(islice(remaining, MAX_DRAWN))
    counts: Counter[str] = Counter()
    footnotes = Footnotes()

    def rows(group: Iterable[Cases], linked: bool) -> Iterator[dict[str, object]]:
        for i, joint in enumerate(group, 1):
            results = joint.results
            counts["all"] += 1
            counts[worse_way(results).joint_state] += 1
            counts["failing"] += any(check.status == "fails" for result in results for check in result.checks)
            counts["unchecked"] += any(check.reason for result in results for check in result.checks)
            counts["in doubt"] += bool(joint.unread) or not all(result.certain for result in results)
            for pair in joint.shown(worst):
                yield from (row | {"anchor": linked and f"joint-{i}"} for row in footnotes.rows(pair, ", "))

    def body() -> Iterator[str]:
        with tempfile.TemporaryFile("w+", encoding="utf-8") as table:  # the totals go above it
            groups = (rows(drawn, True), rows(remaining, False))
            columns = assessment_columns(cases=cases)
            table.writelines(html_page.table(columns, (row for group in groups for row in group)))
            yield html_page.title_block(job)
            yield _totals(counts, len({fault.row for fault in faults}), footnotes.scatter, cases)
            yield from html_page.listing("Rows that were not assessed", faults)
            yield from html_page.listing("How the file was read", notes)
            yield f"<h2>Results</h2><p>{html_page.text(how_to_read(worst))}</p>\n"
            table.seek(0)
            yield from table
        for heading, marks in footnotes.groups():
            yield f"<h3>{heading}</h3><ul>\n"
            yield from (f"<li><b>{mark}</b> {html_page.text(warning)}</li>\n" for warning, mark in marks.items())
            yield "</ul>\n"
        yield from (_section(i, joint) for i, joint in enumerate(drawn, 1))

    return html_page.page(f"Beam-column joints: {source}", body())


def _totals(counts: Counter[str], bad_rows: int, scatter: str, cases: bool) -> str:
    total = counts["all"]
    states = "".join(
        f"<li>{STATES[state].label}: <b>{counts[state]:,}</b>. {html_page.text(meaning)}</li>"
        for state, meaning in STATE_KEY.items()
    )
    words = f"In doubt: <b>{counts['in doubt']:,}</b>. Failing a code check: <b>{counts['failing']:,}</b>."
    words += f" With a provision not checked: <b>{counts['unchecked']:,}</b>." * bool(counts["unchecked"])
    words += f" Rows not assessed: <b>{bad_rows:,}</b>." * bool(bad_rows)
    words += f" Only the first {MAX_DRAWN} are drawn below the table." * (total > MAX_DRAWN)
    where = "worst case and direction" if cases else "worse direction"
    lead = f"Joints assessed: <b>{total:,}</b>. By the joint ratio, in the {where} of sway:"
    return f"<p>{lead}</p><ul>{states}</ul><p>{words}</p><p>{html_page.text(scatter)}</p>\n"


def _section(number: int, cases: Cases) -> str:
    """One joint: its standing over all its cases, then the worst of them drawn."""
    first, second = pair = cases.worst_pair
    joint, several = first.joint, len(cases.pairs) > 1
    inputs = "".join(
        f"<li>{column}: <b>{html_page.text(shown(value))}</b> {GUIDE[column].unit * isinstance(value, float)}</li>"
        for column, value in row_from_joint(joint).items()
        if (value or (column == "axial_load_negative" and value is not None)) and column != "name"
    )
    same = assessment_row(first) | {"direction": ""} == assessment_row(second) | {"direction": ""}
    same = same and (not joint.as_built or (first.checks, first.brackets) == (second.checks, second.brackets))
    ways = [("Either direction", first)] if same else [(f"{way.direction.capitalize()} sway", way) for way in pair]
    case = html_page.text(f", case {joint.case}" if joint.case else "")
    figures = "".join(f"<h3>{heading}{case}</h3>{to_html(_panels(result))}" for heading, result in ways)
    if fixes := [_fixes(pair, target) for target in AIMS if worse_way(pair).joint_ratio < target]:
        again = "<p>That is for this case. Check the others again after any change.</p>" * several
        figures += f"<h3>What would fix it{case}</h3>{to_html(fixes)}{again}"
    lead = to_html([*_standing(cases), *([_cases(cases.pairs)] if several else [])])
    return (
        f'<section id="joint-{number}"><h2>{html_page.text(joint.name)}</h2>'
        f'{lead}<ul class="inputs">{inputs}</ul>{figures}</section>\n'
    )


def _standing(cases: Cases) -> list[Panel]:
    """The headline; the doubts and cautions of the worst case; then those that only another case has."""
    pair, whole = cases.worst_pair, worst_case(cases.results, cases.unread)
    told = {(notice.key, notice.fields) for result in pair for notice in result.notices}
    others = [n for n in whole.notices if not n.direction and (n.quantities.get("key"), n.fields) not in told]
    lowest = worse_way(pair)
    lead = headline([whole if result is lowest else result for result in cases.results])
    cautions = warning_notes([*(notice for notice in joint_notices(pair) if notice.level != "note"), *others])
    return [replace(lead, more=_plain(lead.more)), *(replace(note, text=_plain(note.text)) for note in cautions)]


def _cases(pairs: Sequence[Pair]) -> Table:
    """Each case in its worse direction, with the inputs that set it apart."""
    given = [row_from_joint(pair[0].joint) for pair in pairs]
    differ = [column for column in given[0] if column != "case" and len({row[column] for row in given}) > 1]
    rows = [
        (
            _plain(worse.joint.case),
            ", ".join(_input(column, row[column]) for column in differ),
            worse.direction,
            ratio_text(worse.joint_ratio),
            worse.joint_state + ", in doubt" * any(not result.certain for result in pair),
        )
        for pair, row, worse in zip(pairs, given, map(worse_way, pairs), strict=True)
    ]
    return Table(("Case", "Differs in", "Worse sway", "Joint ratio", "State"), rows, "Its cases; the worst is drawn")


def _input(column: str, value: str | float | None) -> str:
    if value is None:
        return f"no {column}"
    return f"{column} {shown(value)} {GUIDE[column].unit * isinstance(value, float)}".strip()


def _plain(words: str) -> str:
    """Words that may hold a case's label, which is the user's text."""
    return verbatim(printable(words))


def _brackets(result: Assessment) -> Table:
    rows = [
        (each.assumes.capitalize(), kNm(each.joint_moment), ratio_text(each.lower_moment / result.member_moment))
        for each in result.brackets
    ]
    caption = "As built, it lies between these plain joints (ours). The first is drawn, and gives the verdict"
    return Table(("Taken as", "Joint strength", "Joint ratio"), rows, caption)


def _panels(result: Assessment) -> list[Panel]:
    title = f"Joint mechanism: {result.mechanism}" if result.resistance else "The joint"
    panels: list[Panel] = [_brackets(result)] if result.brackets[1:] else []
    panels.append(joint_picture(result.modelled, result.resistance, title))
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
