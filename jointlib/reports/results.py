"""Rows of results as an aligned table for a terminal, and as JSON."""

import json
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import ClassVar, NamedTuple

from ..assessment import Assessment
from ..codes import basis, not_made
from ..files.errors import printable
from ..model.notices import BOTH_WAYS
from ..model.states import PROTECTED_BASIS, STATES, ratio_text, scatter
from ..summary import joint_notices, lower_by_formula, worse_way, worst_case

_WIDEST = 40
"""A longer cell pushes the rest of its own row along, instead of widening the whole table."""


Pair = Sequence[Assessment]
"""One row of a table of joints, in its two directions."""


class Cases(NamedTuple):
    """The rows of one joint."""

    pairs: Sequence[Pair]
    unread: Sequence[int] = ()
    """The numbers of its other rows, which could not be assessed."""

    @property
    def results(self) -> list[Assessment]:
        """Every case in each direction."""
        return [result for pair in self.pairs for result in pair]

    @property
    def worst_pair(self) -> Pair:
        """The case with the lowest joint ratio."""
        lowest = worse_way(self.results)
        return next(pair for pair in self.pairs if pair[0].joint is lowest.joint)

    def shown(self, worst: bool) -> Sequence[Pair]:
        """The results to list: every case, or the one that stands for them all."""
        return [[worst_case(self.results, self.unread)]] if worst else self.pairs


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


_COLUMNS = (
    Shown("name", "name"),
    Shown("direction", "direction"),
    Shown("ratio", "joint", "ratio", "s"),
    Shown("joint_state", "joint", "state"),
    Shown("verdict", "verdict"),
    Shown("passed", "checks", "passed"),
    Shown("shape", "shape"),
    Shown("beam_moment", "beam", "kN·m", ".1f"),
    Shown("column_moment", "column", "kN·m", ".1f"),
    Shown("joint_moment", "joint", "kN·m", ".1f"),
    Shown("lower", "(6.5.4", "if lower)", "s"),
    Shown("governs", "governs"),
    Shown("storey_shear", "storey", "shear kN", ".1f"),
    Shown("strength_ratio", "column", "/ beam", "s"),
    Shown("shear_margin", "shear", "margin", "s"),
    Shown("marks", "see", "below"),
)
HOW_TO_READ = (
    "The joint ratio is the number to design with: the joint's strength over that of the weaker members. Where the "
    "practical formula of section 6.5.4 gives less than that best estimate, the ratio uses the figure in brackets. "
    "Moments are summed at the node. The least of beam, column and joint governs, and gives the storey shear. The "
    "shear margin is that of AIJ 1999. A verdict in doubt is never a pass."
)
WORST_ONLY = (
    "Each joint is shown once, in the case and direction of its lowest joint ratio. Each of its checks is the worst of "
    "all its cases and directions, and a doubt in any of them puts it in doubt."
)
STATE_KEY = {key: f"{state.span.capitalize()}: {state.meaning}." for key, state in STATES.items()}
STATE_KEY["protected"] += f" {PROTECTED_BASIS}"


def assessment_columns(*, cases: bool) -> Sequence[Shown]:
    """With the case after the name, for a table that has any."""
    name, *rest = _COLUMNS
    return (name, Shown("case", "case"), *rest) if cases else _COLUMNS


def assessment_row(result: Assessment) -> dict[str, object]:
    """What ``assessment_columns`` show, but for the marks."""
    unmade, lower = sum(bool(check.reason) for check in result.checks), lower_by_formula(result)
    return {
        "name": result.joint.name,
        "case": result.joint.case,
        "shape": result.joint.shape,
        "direction": result.direction,
        "ratio": ratio_text(result.joint_ratio),
        "joint_state": result.joint_state,
        "verdict": "certain" if result.certain else "in doubt",
        "beam_moment": result.beam_moment / 1e6,
        "column_moment": result.column_moment / 1e6,
        "joint_moment": result.joint_moment / 1e6,
        "lower": f"({lower / 1e6:.1f})" if lower else "",
        "governs": result.governs,
        "storey_shear": result.storey_shear / 1e3 or None,
        "strength_ratio": ratio_text(result.strength_ratio),
        "shear_margin": ratio_text(result.shear.margin) if result.shear else None,
        "passed": f"{sum(check.passes for check in result.checks)} of {len(result.checks)}"
        + f", {unmade} not checked" * bool(unmade),
    }


class Footnotes:
    """All that is said below a table: each distinct sentence once, under the mark that its rows carry."""

    _GROUPS: ClassVar = {
        "doubt": ("D", "Doubts, because of which a verdict is not certain"),
        "failed": ("F", "Code checks that fail"),
        "caution": ("C", "Cautions, which bear on the strength"),
        "note": ("", "Notes, on how the results were reached"),
    }

    def __init__(self) -> None:
        self._numbers: dict[str, dict[str, int]] = {group: {} for group in self._GROUPS}
        self._basis: dict[str, str] = {}
        self._scatter: dict[str, None] = {}

    def rows(self, pair: Sequence[Assessment], separator: str = ",") -> Iterator[dict[str, object]]:
        """One joint's row for each direction, with its marks."""
        notices = joint_notices(pair)
        self._scatter[scatter(pair[0].joint.shape)] = None
        for result in pair:
            said: dict[str, list[str]] = {group: [] for group in self._GROUPS}
            for notice in notices:
                if notice.direction in (result.direction, BOTH_WAYS, None):
                    said[notice.level].append(notice)
            said["failed"] += (f"{check.code} {check.name}" for check in result.checks if check.status == "fails")
            said["note"] += not_made(result.checks)
            self._basis |= dict.fromkeys(basis(result.checks), "")
            marks = (mark for group, sentences in said.items() for mark in self._marks(group, sentences))
            yield assessment_row(result) | {"marks": separator.join(marks)}

    def _marks(self, group: str, sentences: Iterable[str]) -> list[str]:
        known, (letter, _) = self._numbers[group], self._GROUPS[group]
        numbers = [known.setdefault(str(sentence), len(known) + 1) for sentence in sentences]
        return [f"{letter}{number}" for number in sorted(numbers)]

    @property
    def scatter(self) -> str:
        """How far tests of the table's shapes fell from their calculated strength."""
        return " ".join(self._scatter)

    def groups(self) -> Iterator[tuple[str, dict[str, str]]]:
        """A heading, and each sentence with its mark, for each group that has any."""
        for group, (letter, heading) in self._GROUPS.items():
            if known := self._numbers[group]:
                yield heading, {sentence: f"{letter}{number}" for sentence, number in known.items()}
        if self._basis:
            yield "What the code checks rest on, wherever it applies", self._basis


def assessment_table(pairs: Iterable[Pair], *, cases: bool, worst: bool) -> Iterator[str]:
    """A line for each joint and direction; then how to read them, and the footnotes."""
    footnotes = Footnotes()
    yield from table_lines(assessment_columns(cases=cases), (row for pair in pairs for row in footnotes.rows(pair)))
    yield f"\n{textwrap.fill(how_to_read(worst), 100)}\n\n"
    yield from (_hanging(f"  {state:<11}", meaning) for state, meaning in STATE_KEY.items())
    yield f"\n{textwrap.fill(footnotes.scatter, 100)}\n"
    for heading, marks in footnotes.groups():
        yield f"\n{heading}:\n"
        yield from (_hanging(f"{mark or '-':>3}  ", sentence) for sentence, mark in marks.items())


def how_to_read(worst: bool) -> str:
    """What stands beside the table of results."""
    return f"{HOW_TO_READ} {WORST_ONLY}" if worst else HOW_TO_READ


def _hanging(mark: str, text: str) -> str:
    return textwrap.fill(printable(text), 100, initial_indent=mark, subsequent_indent=" " * len(mark)) + "\n"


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
