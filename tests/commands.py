"""Running the command in the tests, and saving one table in the many ways that people do."""

import contextlib
import csv
import io
import json
from pathlib import Path
from typing import NamedTuple

import openpyxl

from jointlib.cli import main

EXAMPLES = Path(__file__).parent.parent / "examples"


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def run(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
    return Outcome(status, out.getvalue(), err.getvalue())


def example_rows():
    """The header and the rows of ``examples/joints.csv``."""
    return list(csv.reader((EXAMPLES / "joints.csv").read_text(encoding="utf-8").splitlines()))


def joint_table(*changes):
    """A header, then specimen B02 once for each dict of changed cells."""
    header, b02 = example_rows()[:2]
    rows = [dict(zip(header, b02, strict=True)) | change for change in changes]
    columns = list(dict.fromkeys(column for row in rows for column in row))
    return [columns, *([row.get(column, "") for column in columns] for row in rows)]


def save(folder, rows, name="table.csv", encoding="utf-8", delimiter=",", ending="\n"):
    path = folder / name
    if name.endswith(".xlsx"):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append([_typed(cell) for cell in row])
        book.save(path)
    else:
        with open(path, "w", encoding=encoding, newline="") as stream:
            csv.writer(stream, delimiter=delimiter, lineterminator=ending).writerows(rows)
    return path


def _typed(cell):
    try:
        return float(cell)
    except (TypeError, ValueError):
        return cell or None


def each_cell(rows, change):
    """The same table with every cell below the header changed."""
    return [rows[0], *([change(cell) for cell in row] for row in rows[1:])]


def full_width(text):
    return "".join(chr(ord(c) + 0xFEE0) if "!" <= c <= "~" else c for c in text)


def layouts(rows):
    """By name: the same table laid out another way, and the keywords with which to save it."""
    header, *body = rows
    comma = each_cell(rows, lambda cell: cell.replace(".", ","))
    titled = [["Tests of 2024"], [], ["Checked by", "the second shift"], [], *rows]
    noted = [[*header, "備考"], *([*row, "確認済み"] for row in body)]
    return {
        "workbook": (rows, {"name": "table.xlsx"}),
        "workbook with a title and a margin": ([["", *row] for row in titled], {"name": "table.xlsx"}),
        "byte-order mark": (rows, {"encoding": "utf-8-sig", "ending": "\r\n"}),
        "utf-16": (noted, {"encoding": "utf-16", "delimiter": "\t", "ending": "\r\n"}),
        "utf-16 with no mark": (rows, {"encoding": "utf-16-be"}),
        "shift-jis": (noted, {"encoding": "cp932"}),
        "windows-1252": ([[*header, "Prüfer"], *([*row, "geprüft"] for row in body)], {"encoding": "cp1252"}),
        "old Mac line ends": (rows, {"ending": "\r"}),
        "tabs": (rows, {"delimiter": "\t"}),
        "semicolons": (rows, {"delimiter": ";"}),
        "semicolons and decimal commas": (comma, {"delimiter": ";"}),
        "tabs and decimal commas": (comma, {"delimiter": "\t"}),
        "quoted decimal commas": (comma, {}),
        "title": (titled, {}),
        "blank rows": ([header, [], body[0], [""] * len(header), *body[1:], [], []], {}),
        "extra columns": ([["no.", *header, "x2"], *([str(i), *row, "7"] for i, row in enumerate(body))], {}),
        "trailing commas": ([header, *([*row, ""] for row in body)], {}),
        "another order": ([row[::-1] for row in rows], {}),
        "capitals and spaces": ([[f" {cell.upper().replace('_', ' ')} " for cell in header], *body], {}),
        "header repeated": ([header, body[0], header, *body[1:]], {}),
        "code fence": ([["```csv"], *rows, ["```"]], {}),
        "totals": ([*rows, ["Total", *[""] * (len(header) - 2), "12"]], {}),
        "full-width numbers": (each_cell(rows, lambda c: full_width(c) if c[:1] in "-0123456789" else c), {}),
    }
