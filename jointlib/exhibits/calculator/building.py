"""Rows pasted from a spreadsheet: every joint of a building, weakest first."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from jointlib.codes import tally
from jointlib.model.errors import JointError, amended
from jointlib.model.notices import Notice
from jointlib.model.states import PROTECTED_BASIS, STATES, ratio_text, scatter
from jointlib.reading.faults import BadCell, TableError
from jointlib.reading.table import JointRow, JointTable, pasted_sheet
from jointlib.views.form import Act, Rows, Strong
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import verbatim

from .study import Study, assessed

MOST_ROWS = 500
"""More would keep the page busy for too long."""
_MOST_NOTES = 12
_REMEDIES = {
    "no-header": "copy the headings too",
    "decimal-mark": "; write it with a fourth decimal, or with no mark between thousands",
}
_COMMAND = "Save the table as a file, and run “jointlib check” on it."


class Building(NamedTuple):
    """The good rows, weakest first; why the others are not among them; and how the table was read."""

    joints: list[tuple[JointRow, Study]]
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
    joints: list[tuple[JointRow, Study]] = []
    faults: list[str] = []
    for row in rows:
        faults += map(_for_the_page, row.faults)
        try:
            joints += [(row, assessed(row.joint, code))] if row.joint else []
        except JointError as error:
            faults.append(_for_the_page(BadCell(row.number, "", None, str(error), row.name)))
    joints.sort(key=lambda pair: pair[1].ratio)
    if faults:
        left_out = len(rows) - len(joints)
        faults.insert(0, f"{left_out} of the {len(rows)} rows could not be read, and may hold the weakest joint.")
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
        found = [study for _, study in joints]
        states = Counter(study.weaker.joint_state for study in found)
        doubted = sum(bool(study.doubts) for study in found)
        failing = sum(bool(study.with_status("fails")) for study in found)
        caption = (
            f"{len(found)} joint{'s' * (len(found) > 1)}, weakest first. "
            + "".join(f"{words.label} (ratio {words.span}): {states[state]}. " for state, words in STATES.items())
            + f"The verdict is in doubt in {doubted}, and a check fails in {failing}."
        )
        header = ("Open", "Joint ratio", "State", "Verdict", "Governs", "Shape", "Column / beam", code)
        basis = " ".join((PROTECTED_BASIS, *dict.fromkeys(scatter(study.joint.shape) for study in found)))
        panels += [Note(caption), Rows(header, [_line(row, study) for row, study in joints]), Note(basis, "warning")]
    return panels + [Note(verbatim(note), "warning") for note in _few(notes)]


def _few(sentences: list[str]) -> Iterator[str]:
    yield from sentences[:_MOST_NOTES]
    if len(sentences) > _MOST_NOTES:
        yield f"And {len(sentences) - _MOST_NOTES:,} more."


def _line(row: JointRow, study: Study) -> tuple[str | Act, ...]:
    state, checks = study.weaker.joint_state, tally(study.checks)
    governs = next((way.governs for way in (study.weaker, *study.ways) if way.governs != "beam"), "beam")
    return (
        Act(verbatim(row.name), f"row:{row.number}"),
        ratio_text(study.ratio) if study.ratio else Strong("no strength"),
        Strong(state) if state == "hinges" else state,
        Strong("in doubt") if study.doubts else "methods agree",
        governs if governs == "beam" else Strong(governs),
        study.joint.shape,
        ratio_text(min(way.strength_ratio for way in study.ways)),
        Strong(checks) if study.with_status("fails") else checks,
    )
