"""Rows of results as an aligned table for a terminal, and as JSON."""

import json
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ..assessment import Assessment
from ..codes import basis, named, not_made
from ..files.errors import printable
from ..summary import flat_row

_WIDEST = 40
"""A longer cell pushes the rest of its own row along, instead of widening the whole table."""


class Shown(NamedTuple):
    """A column of a table for people. Numbers have a ``style``, such as ``.2f``; text has none."""

    key: str
    heading: str
    unit: str = ""
    style: str = ""

    def text(self, row: Mapping[str, object]) -> str:
        """This column's cell of a row."""
        value = row[self.key]
        return "-" if value is None else format(value, self.style) if self.style else printable(str(value))


ASSESSMENT_COLUMNS = (
    Shown("name", "name"),
    Shown("shape", "shape"),
    Shown("direction", "direction"),
    Shown("strength_ratio", "strength", "ratio", ".2f"),
    Shown("shear_margin", "shear", "margin", ".2f"),
    Shown("beam_moment", "beam", "kN·m", ".1f"),
    Shown("column_moment", "column", "kN·m", ".1f"),
    Shown("joint_moment", "joint", "kN·m", ".1f"),
    Shown("practical_moment", "by 6.5.4", "kN·m", ".1f"),
    Shown("storey_shear", "storey shear", "kN", ".1f"),
    Shown("governs", "governs"),
    Shown("verdict", "verdict"),
    Shown("passed", "checks", "passed"),
)


def assessment_row(result: Assessment) -> dict[str, object]:
    """What ``ASSESSMENT_COLUMNS`` show."""
    unmade = sum(bool(check.reason) for check in result.checks)
    return flat_row(result) | {
        "storey_shear": result.storey_shear / 1e3 or None,
        "verdict": "certain" if result.certain else "in doubt",
        "passed": f"{sum(check.passes for check in result.checks)} of {len(result.checks)}"
        + f", {unmade} not checked" * bool(unmade),
    }


class Footnotes:
    """The distinct warnings of a table, each under one number, with the cautions kept apart."""

    COLUMNS = (Shown("cautions", "cautions"), Shown("notes", "notes"))

    def __init__(self) -> None:
        self.cautions: dict[str, str] = {}
        self.notes: dict[str, str] = {}
        self.codes: dict[str, str] = {}

    def marks(self, result: Assessment, separator: str = ",") -> dict[str, str]:
        """A result's cells of ``COLUMNS``: C1, C2 for its cautions, and 1, 2 for its other warnings."""
        others = [warning for warning in result.warnings if warning not in result.cautions]
        rests_on, failed = basis(result.checks), named(result.checks, "fails")
        self.codes |= dict.fromkeys(rests_on, "-")
        others += not_made(result.checks)
        if rests_on and failed:
            others.append(f"Fails: {failed}.")
        cells = {}
        for key, known, prefix, own in (
            ("cautions", self.cautions, "C", result.cautions),
            ("notes", self.notes, "", others),
        ):
            marks = [known.setdefault(warning, f"{prefix}{len(known) + 1}") for warning in own]
            cells[key] = separator.join(sorted(marks, key=lambda mark: (len(mark), mark)))
        return cells

    def groups(self) -> Iterator[tuple[str, dict[str, str]]]:
        """A heading, and each warning with its mark, for the cautions and then the notes if there are any."""
        if self.cautions:
            yield "Cautions, which bear on the strength or the verdict", self.cautions
        if self.notes:
            yield "Notes, on how the results were reached", self.notes
        if self.codes:
            yield "What the code checks rest on, wherever it applies", self.codes


def assessment_table(results: Iterable[Assessment]) -> Iterator[str]:
    """A line for each result. Each distinct warning is printed once, below, under the mark that its rows carry."""
    footnotes = Footnotes()
    rows = (assessment_row(result) | footnotes.marks(result) for result in results)
    yield from table_lines((*ASSESSMENT_COLUMNS, *Footnotes.COLUMNS), rows)
    yield "\nMoments are summed at the node. The storey shear is that at the least of beam, column and joint.\n"
    for heading, marks in footnotes.groups():
        yield f"\n{heading}:\n"
        for warning, mark in marks.items():
            yield textwrap.fill(warning, 100, initial_indent=f"{mark:>3}  ", subsequent_indent=" " * 5) + "\n"


def table_lines(columns: Sequence[Shown], rows: Iterable[Mapping[str, object]]) -> Iterator[str]:
    """Headings, units and rows, with text to the left and numbers to the right."""
    widths = [max(len(column.heading), len(column.unit)) for column in columns]
    packed = ["\t".join(column.heading for column in columns), "\t".join(column.unit for column in columns)]
    for row in rows:  # kept as one string a row, which takes a fifth of the memory of its cells
        cells = [column.text(row) for column in columns]
        widths = [max(width, min(_WIDEST, _width(cell))) for width, cell in zip(widths, cells, strict=True)]
        packed.append("\t".join(cells))
    for line in packed:
        padded = (
            " " * (width - _width(cell)) + cell if column.style else cell + " " * (width - _width(cell))
            for column, width, cell in zip(columns, widths, line.split("\t"), strict=True)
        )
        yield "  ".join(padded).rstrip() + "\n"


def _width(text: str) -> int:
    """In a terminal, where a Japanese character takes two places and a combining accent none."""
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


def json_lines(rows: Iterable[Mapping[str, object]]) -> Iterator[str]:
    """A list with one object on each line."""
    yield "["
    for i, row in enumerate(rows):
        yield ("," if i else "") + "\n" + json.dumps(row, ensure_ascii=False, allow_nan=False)
    yield "\n]\n"
