"""A starter table of joints, with one example of each shape."""

import csv
from collections.abc import Sequence
from typing import BinaryIO, TextIO

from ..model.fields import BAR_FIELDS, FIELDS
from ..model.rows import COLUMNS, REQUIRED_COLUMNS, TEXT_COLUMNS

_FRAME = {
    "fc": 30,
    "beam_width": 450,
    "beam_depth": 650,
    "beam_top_bars": "4-D25",
    "beam_bottom_bars": "3-D25",
    "beam_cover": 70,
    "beam_fy": 345,
    "column_width": 620,
    "column_depth": 620,
    "column_bars": "4-D25",
    "column_mid_bars": "4-D25",
    "column_cover": 70,
    "column_fy": 345,
    "hoops": "8-D13",
    "hoop_fy": 295,
    "span": 6000,
    "height": 3500,
}
_EXAMPLES: tuple[dict[str, object], ...] = (
    {"shape": "interior", "beam_top_bars": "4+2-D25", "beam_bottom_bars": "4-D25", "layer_gap": 70, "axial_load": 1700},
    {"shape": "exterior", "axial_load": 900, "anchorage": "hooked", "beam_anchorage_length": 470},
    {"shape": "tee", "anchorage": "headed", "column_anchorage_length": 520},
    {"shape": "knee", "anchorage": "headed", "beam_anchorage_length": 500, "column_anchorage_length": 520},
)
_FORMATTED_ROWS = 2000


def _rows() -> list[Sequence[object]]:
    header = [f"{column} ({unit})" if (unit := _unit(column)) else column for column in COLUMNS]
    joints = [_FRAME | example | {"name": f"Example {example['shape']}"} for example in _EXAMPLES]
    return [header, *([joint.get(column) for column in COLUMNS] for joint in joints)]


def _unit(column: str) -> str:
    return "" if column in BAR_FIELDS else FIELDS[column].unit


def write_csv(stream: TextIO) -> None:
    """Every column, with its unit."""
    csv.writer(stream, lineterminator="\n").writerows(_rows())


def write_workbook(stream: BinaryIO) -> None:
    """The same with lists to choose from and a sheet of guidance. Bars are text cells, so that none becomes a date."""
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.datavalidation import DataValidation

    book = Workbook()
    joints, guide = book.worksheets[0], book.create_sheet("Guide")
    joints.title, joints.freeze_panes = "Joints", "B2"
    for row in _rows():
        joints.append(list(row))
    guide.append(["Column", "Unit", "Required", "Meaning"])
    for i, column in enumerate(COLUMNS, 1):
        letter = get_column_letter(i)
        joints.column_dimensions[letter].width = max(18 * (column == "name"), len(str(joints.cell(1, i).value)) + 4)
        if column in (*TEXT_COLUMNS, *BAR_FIELDS):
            joints.column_dimensions[letter].number_format = "@"
            for cell in joints[letter]:
                cell.number_format = "@"
        if column in TEXT_COLUMNS and (choices := FIELDS[column].choices):
            choose = DataValidation(type="list", formula1=f'"{",".join(map(str, choices))}"', allow_blank=True)
            choose.add(f"{letter}2:{letter}{_FORMATTED_ROWS}")
            joints.add_data_validation(choose)
        guide.append([column, FIELDS[column].unit, "yes" * (column in REQUIRED_COLUMNS), FIELDS[column].meaning])
    for letter, width in zip("ABCD", (28, 8, 10, 90), strict=True):
        guide.column_dimensions[letter].width = width
    for cell in (*joints[1], *guide[1]):
        cell.font = Font(bold=True)
    book.save(stream)
