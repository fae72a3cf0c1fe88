"""One joint from its cells, whether they come from a row of a table or from the calculator's boxes."""

import math
import re
from collections.abc import Mapping
from typing import NamedTuple, cast

from ..model.bars import parse_bars
from ..model.errors import JointError, amended, fault, fault_of, guess, refusal
from ..model.fields import AS_BUILT, BAR_FIELDS, FACE_BARS, FIELDS, MAIN_BARS
from ..model.joint import Joint
from ..model.notices import Kind, Notice
from ..model.rows import joint_from_row
from ..model.rules import OUT_OF_RANGE
from ..model.units import Quantity
from .bars import HoopSet, names_a_size, read_bars, read_hoop_set
from .cells import Cell, Formatted, Numbers, Unreadable, is_none, looks_numeric, plain, shown
from .columns import GUIDE, Column
from .faults import quoted, remark
from .grades import concrete_grade, steel_grade
from .headings import Place
from .plausible import SPACING, oddities, us_customary
from .units import convert, find_unit

_WORDS = {
    "shape": {
        "十字": "interior",
        "十": "interior",
        "cruciform": "interior",
        "ト": "exterior",
        "卜": "exterior",
        "ト字": "exterior",
        "t": "tee",
        "t字": "tee",
        "l": "knee",
        "l字": "knee",
    },
    "anchorage": {
        "head": "headed",
        "機械式": "headed",
        "定着板": "headed",
        "hook": "hooked",
        "折曲げ": "hooked",
        "折り曲げ": "hooked",
        "直線": "straight",
        "ストレート": "straight",
        "no hook": "straight",
        "unhooked": "straight",
    },
}
_WORD_ENDING = re.compile(r"(?:[形型]|[- ]shaped?)?(?:接合部|定着| joint| bars?| ends?)?$")
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_DATE = re.compile(rf"\d+-{_MONTH}(?:-\d+)?|{_MONTH}-\d+|\d+[-/.]\d+[-/.]\d+(?: [\d:]+)?|\d+月\d+日", re.IGNORECASE)
_FEET_AND_INCHES = re.compile(
    r"(?:(?P<feet>\d+(?:\.\d+)?) ?(?:['′]|ft\.?) ?-? ?)?"
    r"(?:(?P<inches>\d+(?:\.\d+)?)??[- ]?(?:(?<![\d.])(?P<above>\d+)[/⁄](?P<below>2|4|8|16))? ?(?:[\"”]|''|′′|in\.?))?"
)
_SIMPLE = re.compile(r"[0-9]{1,9}(?:\.[0-9]{1,2})?")
"""Most cells are such a number, which can be read in one way only."""
_GRADES = {"fc": concrete_grade, "beam_fy": steel_grade, "column_fy": steel_grade, "hoop_fy": steel_grade}
_LARGEST_COUNT = 20
"""A whole number up to this is a count of bars without their size: no real group of bars has so small an area."""
_MOST_KILONEWTONS = 20_000
"""A greater load is likely to be in newtons, and a lesser one in kN."""
_LEAST_CLEAR = 10
"""mm. A smaller clear cover or gap is in cm or inches."""
_READ_AS = Kind("read-as", "note", "read as {amount:.10g}; ")
_IF_MEANT = Kind("if-meant", "note", ". If it is meant, write {amount:.10g}{more}")
_A_DATE = fault("date", "this looks like a date; format the spreadsheet's column as text and type it again")
_NO = ("no", "false", "same", "同上", "無", "無し", "なし")
"""How a table says that a joint has no slab or offset, or that a member is like its twin."""
_UNREAD = "?"
"""Stands for a bad cell. It is sure to be refused, so that no rule between fields is judged on it."""


class Reading(NamedTuple):
    """A joint, or why the cells are not one."""

    joint: Joint | None
    values: Mapping[str, object]
    """By column, as ``joint_from_row`` takes them."""
    rules: Mapping[str, Notice]
    """The rule that each bad cell breaks, in the order of the columns."""
    notes: tuple[tuple[str, Notice], ...]
    """A column, and what the user should know of how its cell was read."""


def word(column: str, cell: Cell) -> str:
    """A shape or an anchorage, in the library's word for it."""
    text = _WORD_ENDING.sub("", plain(cell).lower().rstrip(".。"), count=1)
    return _WORDS[column].get(text, text) or plain(cell)


def read_row(
    name: str,
    cells: Mapping[str, Cell],
    places: Mapping[str, Place],
    numbers: Numbers,
    guide: Mapping[str, Column] = GUIDE,
) -> Reading:
    """Read the cells, by column. ``places`` says what each one's heading said, such as its unit."""
    reading = _Row(cells, places, numbers, guide).read(name)
    if reading.rules and all(_may_go(column, places, reading.values) for column in reading.rules):
        row = _Row(cells, places, numbers, guide)
        for column, rule in reading.rules.items():
            row.ignore(column, rule)
        return without if (without := row.read(name)).joint else reading
    return reading


def _may_go(column: str, places: Mapping[str, Place], values: Mapping[str, object]) -> bool:
    """Whether a bad cell may be ignored. An offset may, only if it is no number or lies far outside the column."""
    if column not in values or column not in places or not places[column].dispensable:
        return False
    offset, width = values[column], values.get("column_width")
    return not (
        column == "eccentricity" and isinstance(offset, float) and isinstance(width, float) and abs(offset) <= width
    )


class _Row:
    def __init__(
        self, cells: Mapping[str, Cell], places: Mapping[str, Place], numbers: Numbers, guide: Mapping[str, Column]
    ) -> None:
        self.cells, self.places, self.numbers, self.guide = cells, places, numbers, guide
        self.values: dict[str, object] = {}
        self.rules: dict[str, Notice] = {}
        self.notes: list[tuple[str, Notice]] = []
        self.own_unit: set[str] = set()
        """The columns whose cell states its unit, and so is believed."""

    def read(self, name: str) -> Reading:
        self.values["name"] = name
        for column, cell in self.cells.items():
            try:
                self.values[column] = self._value(column, cell)
            except ValueError as error:
                self._refuse(column, fault_of(error))
        stated = {column for column, place in self.places.items() if place.unit}
        numbers = {column: value for column, value in self.values.items() if isinstance(value, float)}
        for column, rule in us_customary(numbers, stated | self.own_unit):
            self._refuse(column, rule)
        hoop_set = self.values.get("hoops")
        if isinstance(hoop_set, HoopSet):
            self.values["hoops"] = f"{hoop_set.legs or 2}-{hoop_set.size}"
        self._clear_distances()
        if isinstance(hoop_set, HoopSet):
            try:
                self._count_hoops(hoop_set)
            except ValueError as error:
                self._refuse("hoops", fault_of(error))
        joint, broken = self._joint()
        if self._judge(stated, broken):
            joint, broken = self._joint()
        rules = {column: self._as_read(column, rule) for column, rule in broken.items()} | self.rules
        if rules:
            return Reading(None, self.values, {column: rules[column] for column in self.guide if column in rules}, ())
        return Reading(joint, self.values, {}, tuple(self.notes))

    def ignore(self, column: str, rule: Notice) -> None:
        self._note(column, remark("ignored-cell", "is ignored: {rule}", rule=rule))
        self.cells = {other: cell for other, cell in self.cells.items() if other != column}

    def _refuse(self, column: str, rule: Notice) -> None:
        self.rules[column], self.values[column] = amended(rule, column), _UNREAD

    def _note(self, column: str, note: Notice) -> None:
        self.notes.append((column, amended(note, column, this=f"{quoted(as_shown(self.cells[column]))} ")))

    def _joint(self) -> tuple[Joint | None, dict[str, Notice]]:
        try:
            return joint_from_row(self.values), {}
        except JointError as error:
            return None, {field: cast(Notice, rule) for field, _, rule in reversed(error.problems)}

    def _judge(self, stated: set[str], broken: Mapping[str, Notice]) -> bool:
        """Refuse or mention what is implausible, and say whether anything was refused."""
        before = len(self.rules)
        sound = {c: value for c, value in self.values.items() if c not in broken or broken[c].key not in OUT_OF_RANGE}
        for column, oddity in list(oddities(sound, stated)):
            if column not in self.cells:
                continue
            if oddity.level == "note":
                self._note(column, oddity)
            elif column not in self.own_unit:
                bare = isinstance(self.values[column], float)
                remedy = _IF_MEANT(amount=self._amount(column), more=oddity.quantities["remedy"]) if bare else ""
                self._refuse(column, self._as_read(column, amended(oddity, remedy=remedy)))
        return len(self.rules) > before

    def _amount(self, column: str) -> Quantity:
        return Quantity(cast(float, self.values[column]), self.guide[column].unit)

    def _as_read(self, column: str, rule: Notice) -> Notice:
        """The rule, with how the cell was understood if it would otherwise seem not to fit."""
        value = self.values.get(column)
        if not isinstance(value, float) or plain(self.cells.get(column, "")).removesuffix(".0") == f"{value:.15g}":
            return rule
        return amended(rule, reading=_READ_AS(amount=self._amount(column)))

    def _value(self, column: str, cell: Cell) -> str | float | HoopSet | None:
        """The cell as ``joint_from_row`` takes it, but for hoops at a spacing."""
        if column == "case" and not isinstance(cell, Unreadable):
            return None if is_none(plain(cell)) else shown(as_shown(cell))
        if column in ("floor", "line") and not isinstance(cell, Unreadable):  # a building's reader numbers them
            return None if is_none(plain(cell)) else plain(cell)
        if isinstance(cell, str) and not self.places[column].unit and _SIMPLE.fullmatch(cell):
            if column not in BAR_FIELDS and column not in _WORDS:
                return float(cell)
        elif isinstance(cell, Unreadable):
            raise ValueError(cell.rule)
        if isinstance(cell, Formatted) and self.guide[column].unit and not find_unit(cell.after):
            cell = as_shown(cell)
        text = plain(cell)
        if is_none(text) or (column in AS_BUILT and text.lower() in _NO):
            return None
        if column in _WORDS:
            return word(column, text)
        if text.startswith("@"):
            if column != "hoop_spacing":
                raise refusal(
                    "spacing-alone", "this is a spacing alone; give hoops as legs, size and spacing, as in 2-D13@100"
                )
            cell = text = text[1:].strip()
        if not text.isdigit():
            if text.startswith("=") or (text.startswith("#") and text.endswith(("!", "?", "N/A", "##"))):
                raise refusal("formula", "this is a spreadsheet's formula or error, where its result should be")
            if _DATE.fullmatch(text) and not looks_numeric(text):
                raise ValueError(_A_DATE)
            if column in _GRADES and (strength := _GRADES[column](text)):
                nominal = Quantity(strength, "MPa")
                self._note(
                    column, remark("read-grade", "is read as its nominal strength, {amount:.4g}", amount=nominal)
                )
                return strength
            if column in _GRADES:
                return self._strength(column, cell, text)
        return self._bars(column, cell, text) if column in BAR_FIELDS else self._number(column, cell)

    def _strength(self, column: str, cell: Cell, text: str) -> float:
        """A number, which may follow its symbol, as in f'c = 4000 psi."""
        if labelled := re.fullmatch(r"f['′]?ck? ?=? ?(\d.*)" if column == "fc" else r"fyk? ?= ?(\d.*)", text, re.I):
            cell = labelled[1]
        elif text[:1].isalpha():
            grades = "Fc36 or C30/37" if column == "fc" else "SD390, B500B or Grade 60"
            raise refusal("not-a-grade", "{this}must be a number, or a grade such as {grades}", grades=grades)
        return self._number(column, cell)

    def _bars(self, column: str, cell: Cell, text: str) -> str | float | HoopSet:
        if names_a_size(text):
            if "mm" in text.lower():
                self.own_unit.add(column)
            if column == "hoops" and (hoop_set := read_hoop_set(text)):
                return hoop_set
            if column == "slab_bars" and "@" in text:
                wording = "a spacing does not say how many; give the bars within the effective width, as in 6-D10"
                raise refusal("slab-spacing", wording)
            spec, assumed = read_bars(text)
            if assumed and column in FACE_BARS:
                self._note(column, remark("read-bars", "is read as {bars}, {assumed}", bars=spec, assumed=assumed))
            return spec
        parts = re.split(r"(?<=\d) ?\+", text) if isinstance(cell, str) else [cell]
        areas = [self._number(column, part) for part in parts]
        if column not in self.own_unit and all(0 < area <= _LARGEST_COUNT and area.is_integer() for area in areas):
            wording = "a bare number is an area in {unit}, but this looks like a count; add the size: {count}-D13"
            raise refusal("count-alone", wording, unit="mm²", count=text)
        return areas[0] if len(areas) == 1 else "+".join(f"{area:.6f}" for area in areas)

    def _number(self, column: str, cell: Cell) -> float:
        ours, heading = self.guide[column].unit, self.places[column].unit
        value, unit = self._quantity(cell, ours)
        if isinstance(cell, Formatted) and ours:
            value, unit = cell.displayed, cell.after
            if heading and convert(1.0, heading, ours) != convert(1.0, unit, ours):
                wording = "its number format shows {shown} but the heading says {heading}; make them agree"
                raise refusal("format-unit", wording, shown=unit, heading=heading)
        elif unit:
            self.own_unit.add(column)
        elif self.places[column].symbol_or_unit and 0 < abs(value) < _MOST_KILONEWTONS:
            raise refusal("bare-n", "the heading's N could be newtons or the load's symbol; end it with (kN) or (N)")
        if unit and not ours:
            raise refusal("has-unit", "{this}must be a number, with no unit")
        if unit == "%":
            what = "the bars, or their area" if column in BAR_FIELDS else "it"
            raise refusal("ratio", "this is a ratio; give {what} in {unit}", what=what, unit=ours)
        if re.match(r"[xX×*] ?\d", unit):
            raise refusal("two-dimensions", "this is two dimensions; give the width and the depth separately")
        return convert(value, unit or heading, ours) if ours and (unit or heading) else value

    def _quantity(self, cell: Cell, ours: str) -> tuple[float, str]:
        """A number and its unit. A length may be in feet and inches, as in 19'-8" or 2 1/2"."""
        if ours == "mm" and isinstance(cell, str) and not cell.isdigit():
            found = _FEET_AND_INCHES.fullmatch(plain(cell))
            if found and any(found.groups()) and not re.fullmatch(r"[\d.]+ ?(?:in|ft)\.?", found[0]):
                feet, inches, above, below = (float(part or 0) for part in found.groups())
                return 12 * feet + inches + above / (below or 1), "in"
        return self.numbers.read(cell)

    def _diameter(self, *columns: str) -> float | None:
        """Of the largest outer bar among these, mm; None unless all are given by size."""
        try:
            found = [parse_bars(str(self.values.get(column) or "")).layers[0].diameter for column in columns]
        except (JointError, IndexError):
            return None
        return max(filter(None, found)) if all(found) else None

    def _clear_distances(self) -> None:
        """Turn a clear cover or gap into ours, which run to the centres of the bars."""
        for column, faces in (("beam_cover", MAIN_BARS[:2]), ("column_cover", MAIN_BARS[2:]), ("layer_gap", ())):
            clear = self.values.get(column)
            if not isinstance(clear, float) or not self.places[column].clear or clear <= 0:
                continue
            layered = [face for face in FACE_BARS if "+" in str(self.values.get(face))]
            if not faces and not layered:
                self.values[column] = None
                continue
            bar, hoop = self._diameter(*(faces or layered)), self._diameter("hoops")
            if clear < _LEAST_CLEAR and column not in self.own_unit:
                likely = guess(FIELDS[column].measure, clear)
                self._refuse(column, fault("tiny-clear", "this is too little for a clear distance", guess=likely))
            elif bar and not faces:
                self.values[column] = round(clear + bar, 6)
                wording = "is a clear gap; with one bar it is {gap:g} from centre to centre"
                self._note(column, remark("read-clear-gap", wording, **_mm(gap=clear + bar)))
            elif bar and hoop:
                centre = self.values[column] = round(clear + hoop + bar / 2, 6)
                wording = "is a clear cover; with a stirrup assumed as thick as the hoops, {hoop:g}, and half a bar, "
                wording += "it is {centre:g} to the centre of the bars"
                self._note(column, remark("read-clear-cover", wording, **_mm(hoop=hoop, centre=centre)))
            else:
                wording = "this is a clear distance, and only bars and hoops given by size show where the bars' "
                wording += "centres are; give the distance to their centres, under the heading {heading}"
                self._refuse(column, fault("clear-without-sizes", wording, heading=column))

    def _count_hoops(self, hoops: HoopSet) -> None:
        """The whole spacings between the deeper beam's innermost top and bottom bars: the fewest sets possible."""
        spacing, unit = self._quantity(hoops.spacing, "mm")
        spacing = convert(spacing, unit or self.places["hoops"].spacing_unit, "mm")
        if spacing < SPACING.amount:
            wording = "a spacing of {spacing:g} is too close; write its unit, as in @10cm or @4in"
            raise refusal("close-sets", wording, **_mm(spacing=spacing))
        own_column = self.values.get("hoop_legs")
        legs = hoops.legs or (int(own_column) if isinstance(own_column, float) and own_column.is_integer() else 0)
        if not legs:
            example = f"2-{hoops.size}@{hoops.spacing}"
            raise refusal(
                "no-legs", "say how many legs of each set run along the beam, as in {example}", example=example
            )
        if isinstance(own_column, float) and own_column and own_column != legs:
            wording = "this has {legs} legs in a set, but {name[hoop_legs]} is {given:g}; give them once"
            raise refusal("legs-differ", wording, legs=legs, given=own_column)
        if not 2 <= legs <= 16:
            raise refusal("leg-count", "a hoop set has from 2 to 16 legs that run along the beam")
        given = self.values.get("hoop_spacing")
        if isinstance(given, float) and given and not math.isclose(given, spacing, rel_tol=0.005):
            wording = "this is at {spacing:g}, but {name[hoop_spacing]} is {given:g}; give the spacing once"
            raise refusal("spacings-differ", wording, **_mm(spacing=spacing, given=given))
        sizes = [
            self.values.get(column) or 0.0 for column in ("beam_depth", "left_beam_depth", "beam_cover", "layer_gap")
        ]
        if not all(isinstance(size, float) for size in sizes):
            return  # that cell is refused, and so is the joint
        right, left, cover, gap = cast(list[float], sizes)

        def inner_layers(side: str) -> int:
            return sum(str(self.values.get(side + f) or self.values.get(f)).count("+") for f in MAIN_BARS[:2])

        beams = ((right, ""), (left or right, "left_"))
        depth, room = max((depth, depth - 2 * cover - inner_layers(side) * gap) for depth, side in beams)
        sets = math.floor(max(room, 0) / spacing + 0.002)  # sizes converted from other units are rounded
        if not sets and room > 0 and depth >= 80:
            wording = "the beam's bars are only {room:g} apart; give every leg between them, as in 2-D13"
            raise refusal("no-set-fits", wording, **_mm(room=room))
        self.values |= {"hoops": f"{sets * legs}-{hoops.size}", "hoop_spacing": given or spacing, "hoop_legs": legs}
        wording = "is read as {sets} set{s} of {legs} legs in the {room:.4g} between the beam's bars: {bars}"
        counts = {"sets": sets, "s": "s" * (sets > 1), "legs": legs, "bars": self.values["hoops"]}
        self._note("hoops", remark("read-hoop-sets", wording, **counts, **_mm(room=room)))


def _mm(**lengths: float) -> dict[str, Quantity]:
    return {name: Quantity(length, "mm") for name, length in lengths.items()}


def as_shown(cell: Cell) -> Cell:
    """A number with the words that its format puts round it, as in 4-D25 or SD345."""
    return f"{cell.before}{cell.displayed:.15g}{cell.after}" if isinstance(cell, Formatted) else cell
