"""What is typed into the calculator: how it is read, and how a joint or a change of units is typed back."""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from jointlib.model.errors import NOT_A_NUMBER, Problem, amended, fault, raise_if_any
from jointlib.model.fields import BAR_FIELDS
from jointlib.model.joint import Joint
from jointlib.model.notices import Notice, Voice, say
from jointlib.model.rows import row_from_joint
from jointlib.model.units import SI, US, US_CUSTOMARY, Units
from jointlib.reading.bars import read_hoop_set
from jointlib.reading.cells import Numbers, plain
from jointlib.reading.headings import Place
from jointlib.reading.row import read_row
from jointlib.reading.units import convert
from jointlib.views.explorer import Entry, Values

from .boxes import FACE_LENGTHS, INPUTS, NAMES, STOP, STOP_FIELD, unit

UNITS = {"SI": SI, "US": US}
_FIGURES = 5
_STOPS = (*FACE_LENGTHS, STOP)
_NEEDED = fault("needed", "{this}is needed")
_NO_TARGET = fault("not-a-target", "{this}must be a number above 0 and at most 10, such as 1.0 or 1.5")
_NOTHING_THERE = ("not-an-amount", "no-bars")
"""The faults that an empty box causes, and that have no more to say than that it is needed."""


class Typed(NamedTuple):
    """The boxes, understood. With any fault there is no joint."""

    joint: Joint | None
    target: float
    faults: Mapping[str, Notice]
    """Why each bad box is bad."""
    notes: Mapping[str, str]
    """How a box was read, where that is not plain."""


def used(values: Values) -> list[str]:
    """The boxes that the shape has a use for, and the bars' ends if any stop short.

    The other boxes are hidden and not read, but keep what they hold.
    """
    stopped = any(values[name].strip() for name in _STOPS)
    return [
        name for name, field in INPUTS.items() if values["shape"] in field.shapes or (stopped and name == "anchorage")
    ]


def is_bare(text: str) -> bool:
    """Whether a box holds numbers alone, and so is in the unit that stands beside it."""
    return bool(re.fullmatch(r"[-+\d.,' ]*\d[.,]?", plain(text)))


def understand(values: Values) -> Typed:
    """Read the boxes as a row of a table is read, with each box's unit as its heading's."""
    cells = tuple((column, values[column]) for column in used(values))
    return _understand(cells, values["target"], UNITS[values["units"]])


@lru_cache(maxsize=32)
def _understand(boxes: tuple[tuple[str, str], ...], typed_target: str, units: Units) -> Typed:
    box_of = {_field_of(box): box for box, _ in boxes}
    cells = {_field_of(box): text for box, text in boxes}
    name = cells.pop("name").strip()
    places = {column: Place(0, unit(column, units), spacing_unit=units.unit("mm")) for column in cells}
    numbers = _numbers(cells)
    joint, _, rules, notes = read_row(name, cells, places, numbers)
    faults = {box_of[column]: _fault(column, cells[column], rule, units) for column, rule in rules.items()}
    target = 0.0
    with suppress(ValueError):
        number, written_unit = numbers.read(typed_target)
        target = 0.0 if written_unit else number
    if not 0 < target <= 10:
        faults["target"] = _NO_TARGET
    said: dict[str, str] = {}
    for column, note in notes:
        if note.key == "read-ratio-as-load" and is_bare(cells[column]):  # unlike a heading, a box's unit is ours
            wording = "this looks like the ratio N / (b D fc). If it is a load, write {load} {unit}"
            faults[box_of[column]] = fault("ratio-in-box", wording, load=plain(cells[column]), unit=unit(column, units))
        words = say(amended(note, this="", guess="" if units.us else note.quantities["guess"]), Voice(units, NAMES))
        said[column] = f"{said[column]}; and {words}" if column in said else words
    if joint and joint.shape == "interior":  # the box for their ends has only now appeared, in another group
        ends = f"is taken with {joint.anchorage} ends, as {NAMES['anchorage']} says"
        said = {_field_of(box): ends for box in _STOPS if cells[_field_of(box)].strip()} | said
    return Typed(None if faults else joint, target, faults, {box_of[column]: said[column] for column in said})


def _field_of(box: str) -> str:
    return STOP_FIELD if box == STOP else box


def _numbers(cells: Mapping[str, str]) -> Numbers:
    """1.400 has a decimal point, unless the other boxes have decimal commas."""
    return Numbers(lambda: cells.values(), delimiter=",")


def _fault(column: str, text: str, rule: Notice, units: Units) -> Notice:
    """A cell's fault as a box's: with nothing of files or options, and in US units if those were chosen."""
    if not text.strip() and rule.key in _NOTHING_THERE:
        return _NEEDED
    if rule.key == "date":
        return NOT_A_NUMBER
    if rule.key == "decimal-mark":
        return amended(rule, remedy=", so write it with no mark between thousands")
    if units.us:  # the library guesses at a slip on the understanding that SI was meant
        return amended(rule, guess="", reading="", unit=unit(column, units))
    guess, remedy = rule.quantities["guess"], rule.quantities["remedy"]
    if rule.key == "us-units" or (guess and set(guess.quantities["units"]) & set(US_CUSTOMARY)):
        return amended(rule, remedy=f"{remedy}. For US units, choose them above")
    return rule


def spoken(rule: Notice, values: Values, subject: str = "") -> str:
    """A box's fault in the chosen units, and with the other boxes' names."""
    return say(amended(rule, this=subject), Voice(UNITS[values["units"]], NAMES))


def read(values: Values) -> tuple[Joint, float]:
    """The joint and the target ratio; else ``JointError``, with every fault."""
    typed = understand(values)
    raise_if_any([Problem(name, values[name], spoken(rule, values)) for name, rule in typed.faults.items()])
    assert typed.joint
    return typed.joint, typed.target


def as_boxes(row: Values) -> dict[str, str]:
    """A row of a table as the boxes hold it in SI."""
    texts = {column: box_text(row.get(column))[: Entry.longest] for column in INPUTS}
    if row.get("axial_load_negative") == 0:  # empty would mean the other sway's load
        texts["axial_load_negative"] = "0"
    return texts | {"anchorage": texts["anchorage"] or "headed"}


def box_text(cell: str | float | None) -> str:
    """One cell; zero is an empty box."""
    return cell if isinstance(cell, str) else f"{cell:.10g}" if cell else ""


def converted(boxes: Values, source: Units, target: Units) -> dict[str, str]:
    """The boxes that hold a bare number or spacing, rewritten. One that names its own unit, size or grade stays."""
    texts = {column: boxes[column] for column in boxes if column in INPUTS and INPUTS[column].unit}
    numbers, changes = _numbers(texts), {}
    for column, text in texts.items() if source != target else ():
        old, new = unit(column, source), unit(column, target)
        with suppress(ValueError):  # it is no number, and stays as it was typed
            hoops = read_hoop_set(plain(text)) if column == "hoops" else None
            if hoops and re.fullmatch(r"[\d.,]+", hoops.spacing):
                legs = f"{hoops.legs}-" if hoops.legs else ""
                changes[column] = f"{legs}{hoops.size}@{hoops.spacing}{source.unit('mm')}"
                continue
            parts = [numbers.read(part) for part in (plain(text).split("+") if column in BAR_FIELDS else [text])]
            if not any(written for _, written in parts):
                changes[column] = "+".join(_shortest(value, old, new) for value, _ in parts)
    return changes


def _shortest(value: float, old: str, new: str) -> str:
    """The roundest number that gives ``value`` back, so that 450 mm is still 450 after a visit to inches."""
    exact = convert(value, old, new)
    rounded = [float(f"{exact:.{figures}g}") for figures in range(1, _FIGURES + 1)]
    same = (each for each in rounded if f"{convert(each, new, old):.{_FIGURES}g}" == f"{value:.{_FIGURES}g}")
    return f"{next(same, rounded[-1]):.10g}"


def believed(given: Values) -> dict[str, str]:
    """For SI boxes that are known to be meant: each doubted number with its unit, which settles it."""
    settled: dict[str, str] = {}
    for _ in range(2):  # a load that looks like a ratio is doubted only once the other boxes are sound
        doubted = [name for name in understand({**given, **settled}).faults if name in INPUTS and is_bare(given[name])]
        settled |= {name: f"{plain(given[name])} {INPUTS[name].unit}".strip() for name in doubted}
    return settled if understand({**given, **settled}).joint else {}


def _in_boxes(joint: Joint) -> dict[str, str]:
    """A length whose box this shape hides moves to the boxes that it shows."""
    row = row_from_joint(joint)
    if joint.beams == 2:
        row |= {name: row[name] or joint.beam_anchorage_length for name in FACE_LENGTHS}
    if not joint.anchorage and any(row[name] for name in (*FACE_LENGTHS, STOP_FIELD)):
        row["anchorage"] = "straight"  # as the codes take an end that is not stated
    return as_boxes(row | {STOP: joint.column_anchorage_length if joint.columns == 2 else None})


def _settled(joint: Joint) -> dict[str, str]:
    return believed(_in_boxes(joint) | {"units": "SI", "target": "1"})


def opened(joint: Joint) -> dict[str, str]:
    """A joint as the boxes hold it in SI."""
    return _in_boxes(joint) | _settled(joint)


def as_row(joint: Joint) -> dict[str, str | float | None]:
    """A joint as a row of a table, with a unit on each number that would be doubted without one."""
    return {**row_from_joint(joint), **{_field_of(box): text for box, text in _settled(joint).items()}}
