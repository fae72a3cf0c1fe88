"""Rows pasted from a spreadsheet: every joint of a building in its worst case, weakest first."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from jointlib.assessment import Assessment
from jointlib.codes import tally
from jointlib.model.errors import JointError, amended
from jointlib.model.notices import Notice
from jointlib.model.states import PROTECTED_BASIS, STATES, ratio_text, scatter
from jointlib.reading.faults import BadCell, TableError
from jointlib.reading.table import JointRow, JointTable, pasted_sheet
from jointlib.summary import by_name, place, worst_case
from jointlib.views.explorer import worded
from jointlib.views.form import Act, Rows, Strong
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import verbatim

from .study import assessed

MOST_ROWS = 500
"""More would keep the page busy for too long."""
_MOST_NOTES = 12
_REMEDIES = {
    "no-header": "copy the headings too",
    "decimal-mark": "; write it with a fourth decimal, or with no mark between thousands",
}
_COMMAND = "Save the table as a file, and run “jointlib check” on it."


class Listed(NamedTuple):
    """One joint: the row of its worst case, that case as ``jointlib check --worst`` has it, and all of its results."""

    row: JointRow
    worst: Assessment
    results: list[Assessment]


class Building(NamedTuple):
    """The joints, weakest first; why some rows are not among them; and how the table was read."""

    joints: list[Listed]
    faults: list[str]
    notes: list[str]


@lru_cache(maxsize=2)
def building(text: str, code: str) -> Building:
    """Read as ``jointlib check`` reads a file."""
    if not text.strip():
        return Building([], [], [])
    try:
        sheet = pasted_sheet(text)
        table = JointTable(sheet)
        if table.length > MOST_ROWS:
            return Building([], [f"This is {table.length:,} rows, and the page takes {MOST_ROWS}. {_COMMAND}"], [])
        rows = list(table)
    except TableError as error:
        return Building([], [_for_the_page(fault) for fault in error.cells or [error.rule]], [])
    ways: dict[int, tuple[Assessment, ...]] = {}
    faults: list[str] = []
    for row in rows:
        faults += map(_for_the_page, row.faults)
        try:
            ways |= {row.number: assessed(row.joint, code).ways} if row.joint else {}
        except JointError as error:
            faults.append(_for_the_page(BadCell(row.number, "", None, worded(error), row.name)))
    joints = []
    for cases in by_name(rows, lambda row: row.name):
        if results := [way for row in cases for way in ways.get(row.number, ())]:
            worst = worst_case(results, unread=[row.number for row in cases if row.number not in ways])
            joints.append(Listed(next(row for row in cases if row.joint is worst.joint), worst, results))
    joints.sort(key=lambda joint: joint.worst.joint_ratio)
    if faults:
        unread = len(rows) - len(ways)
        faults.insert(0, f"{unread} of the {len(rows)} rows could not be read, and may hold the weakest joint.")
    return Building(joints, faults, list(map(_for_the_page, table.notes)))


def _for_the_page(message: BadCell | str) -> str:
    """As a sentence, and with nothing of the command's options."""
    rule = message.rule if isinstance(message, BadCell) else message
    if isinstance(rule, Notice) and rule.key in _REMEDIES:
        rule = amended(rule, remedy=_REMEDIES[rule.key])
    text = str(message._replace(rule=rule)) if isinstance(message, BadCell) else rule
    return f"{text[0].upper()}{text[1:].rstrip('.')}."


@lru_cache(maxsize=2)
def building_panels(text: str, code: str) -> list[Panel]:
    """Nothing, until something is pasted."""
    joints, faults, notes = building(text, code)
    panels: list[Panel] = [Note(verbatim(fault), "error") for fault in _few(faults)]
    if joints:
        found = [joint.worst for joint in joints]
        states = Counter(worst.joint_state for worst in found)
        doubted = sum(not worst.certain for worst in found)
        failing = sum(map(_fails, found))
        cases = sum(len(joint.results) for joint in joints) // 2
        caption = (
            f"{len(found)} joint{'s' * (len(found) > 1)}{f' in {cases} cases' * (cases > len(found))}, weakest first. "
            + "".join(f"{words.label} (ratio {words.span}): {states[state]}. " for state, words in STATES.items())
            + f"The verdict is in doubt in {doubted}, and a check fails in {failing}."
        )
        header = (
            "Open",
            "Joint ratio",
            "State",
            "Verdict",
            "Worst in",
            "Governs",
            "Shape",
            "Least column / beam",
            code,
        )
        basis = " ".join((PROTECTED_BASIS, *dict.fromkeys(scatter(worst.joint.shape) for worst in found)))
        panels += [Note(caption), Rows(header, [_line(*joint) for joint in joints]), Note(basis, "warning")]
    return panels + [Note(verbatim(note), "warning") for note in _few(notes)]


def _few(sentences: list[str]) -> Iterator[str]:
    yield from sentences[:_MOST_NOTES]
    if len(sentences) > _MOST_NOTES:
        yield f"And {len(sentences) - _MOST_NOTES:,} more."


def _fails(result: Assessment) -> bool:
    return any(check.status == "fails" for check in result.checks)


def _line(row: JointRow, worst: Assessment, results: list[Assessment]) -> tuple[str | Act, ...]:
    state, checks = worst.joint_state, tally(worst.checks)
    governs = next((way.governs for way in (worst, *results) if way.governs != "beam"), "beam")
    unlabelled = len(results) > 2 and not worst.joint.case
    return (
        Act(verbatim(row.name), f"row:{row.number}"),
        ratio_text(worst.joint_ratio) if worst.joint_ratio else Strong("no strength"),
        Strong(state) if state == "hinges" else state,
        "certain" if worst.certain else Strong("in doubt"),
        f"row {row.number}, " * unlabelled + verbatim(place(worst.joint.case, worst.direction)),
        governs if governs == "beam" else Strong(governs),
        worst.joint.shape,
        ratio_text(min(way.strength_ratio for way in results)),
        Strong(checks) if _fails(worst) else checks,
    )
