"""The workbook of ``jointlib check``: a sheet each for the results, the checks, the springs and the warnings."""

import re
from collections.abc import Iterable, Mapping, Sequence
from importlib.metadata import version
from typing import Any, BinaryIO

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from ..codes import basis
from ..files.errors import BadCell
from ..model.states import scatter
from ..summary import KEYS, flat_row, summarise
from . import spring_table
from .html_page import FOOTER
from .results import STATE_KEY, Cases, how_to_read

SHEET_ROWS = 1_048_576
"""All that a sheet holds. The rest go on to another."""

_WHERE = ("name", "case", "direction")
_RESULTS = (
    *(*_WHERE, "joint_ratio", "joint_state", "certain", "shape", "beam_moment", "column_moment", "joint_moment"),
    *("practical_moment", "governs", "storey_shear", "strength_ratio", "shear_margin", "mechanism"),
    *("failed_checks", "not_checked", "cautions"),
)
_CHECKS = (*_WHERE, "code", "check", "clause", "demand", "capacity", "unit", "ratio", "status", "reason", "assumed")
_WIDTHS = dict.fromkeys(("name", "check", "sign_convention", "item"), 24) | {"case": 14, "code": 15, "key": 26}
_WIDTHS |= dict.fromkeys(("failed_checks", "not_checked", "cautions", "reason", "assumed"), 45) | {"text": 120}
_WIDTHS |= {"mechanism": 17, "clause": 15, "point": 12}
_NUMBER_FORMATS = {"kN": "0.0", "kN·m": "0.0", "rad": "0.00000", "": "0.000"}
_RED, _ORANGE = (PatternFill("solid", fgColor=colour) for colour in ("F8D0CB", "FDE5C2"))
_FILLS: dict[str, dict[object, PatternFill]] = {
    "joint_state": {"hinges": _RED, "damaged": _ORANGE},
    "certain": {False: _ORANGE},
    "status": {"fails": _RED, "not checked": _ORANGE},
    "level": {"doubt": _ORANGE},
}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")  # a spreadsheet reads _x0041_ as A


class _Rows:
    """A sheet that is written as it goes, under headings that stay in view and filter."""

    def __init__(self, book: Workbook, title: str, units: Mapping[str, str], *, wrapped: bool = False) -> None:
        self._book, self._title, self._units, self._wrapped = book, title, units, wrapped
        self._sheets = 0
        self._start()

    def _start(self) -> None:
        self._sheets += 1
        self._sheet = sheet = self._book.create_sheet(self._title + f" {self._sheets}" * (self._sheets > 1))
        self._rows, sheet.freeze_panes, sheet.print_title_rows = 1, "B2", "1:1"
        sheet.page_setup.orientation = "landscape"
        headings = []
        for i, (key, unit) in enumerate(self._units.items(), 1):
            headings.append(cell := WriteOnlyCell(sheet, words := f"{key} ({unit})" if unit else key))
            cell.font = Font(bold=True)
            sheet.column_dimensions[get_column_letter(i)].width = max(_WIDTHS.get(key, 11), len(words) + 4)
        sheet.append(headings)
        self._last_column = get_column_letter(len(headings))

    def add(self, row: Mapping[str, Any]) -> None:
        """One row, which may have more keys than the sheet has columns."""
        if self._rows == SHEET_ROWS:
            self._start()
        self._sheet.append([self._cell(key, row[key]) for key in self._units])
        self._rows += 1
        self._sheet.auto_filter.ref = f"A1:{self._last_column}{self._rows}"

    def _cell(self, key: str, value: Any) -> object:
        if value is None or value == "":
            return None
        if isinstance(value, str):
            cell = WriteOnlyCell(self._sheet, _AN_ESCAPE.sub("_x005F_", _NOT_IN_XML.sub("\ufffd", value)))
            cell.data_type = "s"  # never a formula, nor an error such as #N/A
            if key in ("name", "case") or self._wrapped:
                cell.quotePrefix = True  # nor after it has been edited
        else:
            cell = WriteOnlyCell(self._sheet, value)
            if isinstance(value, float):
                cell.number_format = _NUMBER_FORMATS[self._units[key]]
        if fill := _FILLS.get(key, {}).get(value):
            cell.fill = fill
        if self._wrapped:
            cell.alignment = Alignment(wrap_text=True, vertical="top")
        return cell


def write_workbook(
    stream: BinaryIO,
    about: Mapping[str, str],
    joints: Iterable[Cases],
    faults: Sequence[BadCell],
    notes: Sequence[str],
    *,
    worst: bool,
) -> None:
    """``about`` heads the last sheet. ``faults`` and ``notes`` need not be complete until ``joints`` is exhausted."""
    book = Workbook(write_only=True)
    try:
        said = _write_results(book, joints, worst)
        if faults:
            unread = _Rows(book, "Not assessed", {"row": "", "text": ""}, wrapped=True)
            for fault in faults:
                unread.add({"row": fault.row, "text": str(fault)})
        items = [*about.items(), ("Computed by", FOOTER.format(version=version("jointlib")))]
        items += [("Results", how_to_read(worst)), *STATE_KEY.items()]
        items += [(key, KEYS[key][1]) for key in _RESULTS if key in KEYS]
        items += [("Checks", "The ratio is demand over capacity."), ("Springs", spring_table.HOW_TO_USE), *said]
        sheet = _Rows(book, "About", {"item": "", "text": ""}, wrapped=True)
        for item, text in (*items, *(("How the file was read", note) for note in notes)):
            sheet.add({"item": item, "text": text})
    except BaseException:
        for unfinished in book.worksheets:  # or each complains as it is collected
            unfinished.close()
        raise
    book.save(stream)


def _write_results(book: Workbook, joints: Iterable[Cases], worst: bool) -> Iterable[tuple[str, str]]:
    """The four sheets of results. It returns what must be said once of them all."""
    results = _Rows(book, "Results", {key: KEYS.get(key, ("",))[0] for key in _RESULTS})
    checks = _Rows(book, "Checks", dict.fromkeys(_CHECKS, ""))
    springs = _Rows(book, "Springs", spring_table.UNITS)
    warnings = _Rows(book, "Warnings", dict.fromkeys((*_WHERE, "level", "key", "text"), ""))
    said: dict[tuple[str, str], None] = {}
    for cases in joints:
        for result in (result for shown in cases.shown(worst) for result in shown):
            results.add(row := flat_row(result))
            for check in summarise(result)["checks"]:  # under --worst, each has a case and a direction of its own
                words = {"name": row["name"], "check": check["name"], "assumed": "; ".join(check["assumed"])}
                checks.add(row | check | words)
            for notice in result.notices:
                warnings.add(row | {"level": notice.level, "key": notice.key, "text": notice.text})
            said["Scatter", scatter(result.joint.shape)] = None
            said |= {("Codes", sentence): None for sentence in basis(result.checks)}
        for pair in [cases.worst_pair] if worst else cases.pairs:
            for point in spring_table.rows(pair):
                springs.add(point)
    return sorted(said, key=lambda item: item[0])
