"""An assessment as a row of results, in kN, kN·m and rad, and as CSV. Standard library only: the browser uses it."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from operator import attrgetter
from typing import Any, NamedTuple, TypeVar

from .assessment import Assessment
from .codes import CODES, Check, code_of, named, notes
from .mechanics.brackets import Bracket
from .mechanics.practical.curve import BackbonePoint
from .model.notices import Kind, Notice, merged, toward
from .model.states import STATES, ratio_text
from .model.units import Quantity
from .spring import spring_corners, spring_points

T = TypeVar("T")
_LEVELS = ("doubt", "caution", "note")
_DOUBT_ELSEWHERE = Kind("doubt-in-another-case", "doubt", "In {place}: {warning}")
_CAUTION_ELSEWHERE = Kind("caution-in-another-case", "caution", "In {place}: {warning}")
_CASE_NOT_READ = Kind(
    "case-not-read", "doubt", "Row {row} is another case of this joint, and was not assessed.", "Mend that row."
)


class Output(NamedTuple):
    """One key of the JSON or column of the CSV, and how it is read off an assessment."""

    read: Callable[[Assessment], Any]
    meaning: str = ""
    unit: str = ""
    numeric: bool = False


def _number(field: str, meaning: str, unit: str = "") -> Output:
    read, size = attrgetter(field), {"": 1.0, "kN": 1e3, "kN·m": 1e6}[unit]
    return Output(lambda result: (value := read(result)) and value / size, meaning, unit, numeric=True)


def _corner(point: Callable[[Assessment], BackbonePoint | None]) -> tuple[Output, Output]:
    """Its rotation and its moment."""
    return (
        Output(lambda result: at.rotation if (at := point(result)) else None, unit="rad", numeric=True),
        Output(lambda result: at.moment / 1e6 if (at := point(result)) else None, unit="kN·m", numeric=True),
    )


def _points(points: Iterable[BackbonePoint]) -> list[list[float]]:
    return [[rotation, moment / 1e6] for rotation, moment in points]


def _check(check: Check) -> dict[str, Any]:
    derived = {"ratio": check.ratio, "passes": check.passes, "status": check.status, "clause": check.clause}
    given = {name: value for name, value in vars(check).items() if name != "in_thesis"}
    return given | derived | {"assumed": list(check.assumed)}


def _bracket(bracket: Bracket, result: Assessment) -> dict[str, Any]:
    return {
        "assumes": bracket.assumes,
        "joint_moment": bracket.joint_moment / 1e6,
        "practical_moment": bracket.practical_moment and bracket.practical_moment / 1e6,
        "joint_ratio": bracket.lower_moment / result.member_moment,
    }


def _notice(notice: Notice) -> dict[str, Any]:
    quantities = {name: q._asdict() if isinstance(q, Quantity) else q for name, q in notice.quantities.items()}
    said = {"key": notice.key, "level": notice.level, "text": notice.text}
    return said | {"fields": list(notice.fields), "direction": notice.direction, "quantities": quantities}


_JSON = {
    "name": Output(attrgetter("joint.name"), "The joint's name."),
    "shape": Output(attrgetter("joint.shape"), "interior, exterior, tee or knee."),
    "direction": Output(attrgetter("direction"), "positive or negative; for a knee, opening or closing."),
    "joint_ratio": _number(
        "joint_ratio", "To design with: the lower of joint_moment and practical_moment, over the weaker member's."
    ),
    "joint_state": Output(
        attrgetter("joint_state"), f"By that ratio: {'; '.join(f'{key}, {s.span}' for key, s in STATES.items())}."
    ),
    "strength_ratio": _number("strength_ratio", "column_moment over beam_moment."),
    "shear_margin": _number(
        "shear_margin", "The joint's shear strength by AIJ 1999, over its shear when the beams yield."
    ),
    "beam_moment": _number("beam_moment", "The beams' flexural strength.", "kN·m"),
    "column_moment": _number("column_moment", "The columns' flexural strength.", "kN·m"),
    "joint_moment": _number(
        "joint_moment", "The joint's strength: chapters 3 to 5 as corrected, or else practical_moment.", "kN·m"
    ),
    "practical_moment": _number(
        "practical_moment", "The joint's strength by the practical formula of section 6.5.4.", "kN·m"
    ),
    "storey_shear": _number(
        "storey_shear", "The column shear at the least of beam_moment, column_moment and joint_moment.", "kN"
    ),
    "governs": Output(attrgetter("governs"), "Which of those three is least: beam, column or joint."),
    "mechanism": Output(attrgetter("mechanism"), "How the joint itself would fail, whether or not it governs."),
    "spring": Output(
        lambda result: _points(spring_points(result)),
        "For a frame program: rotation and moment at each corner after the origin, as magnitudes, up to joint_moment.",
        "rad, kN·m",
    ),
    "backbone": Output(
        lambda result: _points(result.backbone.points),
        "The same by the thesis's chapter 6, which takes no account of joint_moment.",
        "rad, kN·m",
    ),
    "checks": Output(
        lambda result: [_check(check) for check in result.checks],
        "Each design-code check: code, name, equation, clause, demand, capacity, unit, ratio, passes, status, "
        "assumed, and the reason if it was not checked.",
    ),
    "warnings": Output(
        lambda result: list(result.warnings),
        "Sentences: where the joint is unlike the tests, and why any result is missing.",
    ),
    "notices": Output(
        lambda result: [_notice(notice) for notice in result.notices],
        "Each of the warnings as data: key, level, text, fields, direction and quantities.",
    ),
    "printed_joint_moment": _number(
        "printed_joint_moment", "The joint's strength by chapters 3 to 5 as the thesis has them.", "kN·m"
    ),
    "certain": Output(attrgetter("certain"), "False if the verdict is in doubt; the first of the cautions say why."),
    "cautions": Output(
        lambda result: list(result.cautions),
        "Those of the warnings that bear on the strength or the verdict. Each says what to do.",
    ),
    "code_notes": Output(
        lambda result: list(notes(result.checks)),
        "Sentences on the codes asked for: their sources, what was assumed and what was not checked.",
    ),
    "case": Output(attrgetter("joint.case"), "The row's load case or plan direction; empty if it has none."),
    "brackets": Output(
        lambda result: [_bracket(bracket, result) for bracket in result.brackets],
        "For a joint as built, the plain joints between which it lies (ours), the worst first: what each assumes, and "
        "its joint_moment, practical_moment and joint_ratio. The results are the first one's.",
    ),
}
KEYS = {key: (output.unit, output.meaning) for key, output in _JSON.items()}
"""Each key of ``summarise``, with its unit and meaning. Moments are summed over the members at the node."""


def _as_in_json(keys: str) -> dict[str, Output]:
    return {key: _JSON[key] for key in keys.split()}


# Spreadsheets refer to these by position, so a new column goes last.
_CSV = _as_in_json("name shape direction strength_ratio shear_margin beam_moment column_moment joint_moment")
_CSV |= _as_in_json("practical_moment storey_shear governs mechanism")
_CSV["cracking_rotation"], _CSV["cracking_moment"] = _corner(lambda result: result.backbone.cracking)
_CSV["yield_rotation"], _CSV["yield_moment"] = _corner(lambda result: result.backbone.first_yield)
_CSV["ultimate_rotation"], _CSV["ultimate_moment"] = _corner(lambda result: result.backbone.ultimate)
_CSV["failed_checks"] = Output(lambda result: named(result.checks, "fails"))
_CSV["warnings"] = Output(lambda result: " ".join(result.warnings))
_CSV |= _as_in_json("printed_joint_moment certain")
_CSV["cautions"] = Output(lambda result: " ".join(result.cautions))
_CSV["not_checked"] = Output(lambda result: named(result.checks, "not checked"))
_CSV["code_notes"] = Output(lambda result: " ".join(notes(result.checks)))
_CSV |= _as_in_json("joint_ratio joint_state")
_CSV["spring_cracking_rotation"], _CSV["spring_cracking_moment"] = _corner(lambda r: spring_corners(r).cracking)
_CSV["spring_yield_rotation"], _CSV["spring_yield_moment"] = _corner(lambda r: spring_corners(r).first_yield)
_CSV["spring_ultimate_rotation"], _CSV["spring_ultimate_moment"] = _corner(lambda r: spring_corners(r).ultimate)
_CSV |= _as_in_json("case")
_DEFAULT_CODES = tuple(name for name, code in CODES.items() if code.by_default)
CHECK_PARTS = ("demand", "capacity", "ratio", "unit")


@cache
def _check_columns(code: str, key: str) -> dict[str, str]:
    """Such as ``aij1999_joint_shear_demand``, for each of ``CHECK_PARTS``."""
    return {f"{code}_{key}_{part}".replace("-", "_"): part for part in CHECK_PARTS}


def csv_columns(codes: Iterable[str] = ()) -> tuple[str, ...]:
    """The columns of every table, then those of each check of these codes; with none, of the default three."""
    checks = ((name, key) for name in dict.fromkeys(codes) or _DEFAULT_CODES for key in CODES[name].working)
    return (*_CSV, *(column for check in checks for column in _check_columns(*check)))


def numeric_columns(columns: Iterable[str]) -> list[str]:
    """Those that hold numbers."""
    return [column for column in columns if (_CSV[column].numeric if column in _CSV else not column.endswith("_unit"))]


CSV_COLUMNS = csv_columns()

# A spreadsheet set to another list separator also starts a cell after a semicolon or a tab.
_FORMULA = re.compile(r'(^|[;\t\r\n])(?=[\s"]*[-=+@－＝＋＠])')
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_REWRITTEN = re.compile(
    rf"\d+(?:[-/:]\d+)+|\d+(?:\.\d+){{2}}|0\d+|\d+\.\d*0|[\d.]+e[-+]?\d+|\d{{12,}}|{_MONTH}[- ]?\d+|\d+[- ]?{_MONTH}",
    re.IGNORECASE,
)


def summarise(result: Assessment) -> dict[str, Any]:
    """One object of ``jointlib check --format json``. A result that the theory cannot give is None."""
    return {key: output.read(result) for key, output in _JSON.items()}


def flat_row(result: Assessment) -> dict[str, Any]:
    """The same with one value for each of ``csv_columns``, but for the checks that the joint does not have."""
    row = {column: output.read(result) for column, output in _CSV.items()}
    for check in result.checks:
        row |= {column: getattr(check, part) for column, part in _check_columns(code_of(check).name, check.key).items()}
    return row


def worse_way(results: Iterable[Assessment]) -> Assessment:
    """Of one joint's directions, that with the lower ``joint_ratio``; the first, if they are alike."""
    return min(results, key=lambda result: round(result.joint_ratio, 9))


@dataclass(frozen=True, kw_only=True)
class PlacedCheck(Check):
    """A check of ``worst_case``, with the case and the direction in which it is at its worst."""

    case: str
    direction: str


def by_name(rows: Iterable[T], name: Callable[[T], str]) -> list[list[T]]:
    """The cases of each joint, in the order in which the names first appear."""
    groups: dict[str, list[T]] = {}
    for row in rows:
        groups.setdefault(name(row), []).append(row)
    return list(groups.values())


def worst_case(results: Sequence[Assessment], unread: Iterable[int] = ()) -> Assessment:
    """Of all one joint's cases and directions, that with the lowest ``joint_ratio``; but it hides nothing of the rest.

    Each check is its own worst among them. It gains each kind of doubt and caution that only they have, and a doubt for
    each of the joint's rows that is ``unread``.
    """
    worst = worse_way(results)
    checks: dict[tuple[str, str], tuple[Check, Assessment]] = {}
    notices = [*worst.notices, *(_CASE_NOT_READ(row=row) for row in unread)]
    told = {(notice.key, notice.fields) for notice in notices}
    for result in (worst, *sorted(results, key=attrgetter("joint_ratio"))):
        for check in result.checks:
            held, _ = checks.setdefault((check.code, check.key), (check, result))
            if _gravity(check) > _gravity(held):
                checks[check.code, check.key] = check, result
        for notice in result.notices:
            if notice.level != "note" and (notice.key, notice.fields) not in told:
                told.add((notice.key, notice.fields))
                kind = _DOUBT_ELSEWHERE if notice.level == "doubt" else _CAUTION_ELSEWHERE
                where = place(result.joint.case, result.direction)
                notices.append(kind(fields=notice.fields, place=where, warning=toward(notice, None), key=notice.key))
    notices.sort(key=lambda notice: _LEVELS.index(notice.level))
    return replace(
        worst,
        checks=tuple(PlacedCheck(**vars(c), case=of.joint.case, direction=of.direction) for c, of in checks.values()),
        notices=tuple(notices),
        warnings=tuple(notice.text for notice in notices),
        cautions=tuple(notice.text for notice in notices if notice.level != "note"),
        doubts=tuple(notice.text for notice in notices if notice.level == "doubt"),
    )


def _gravity(check: Check) -> tuple[int, float]:
    """A failure is worse than a provision not checked, and that than any pass. No capacity at all is worst."""
    ratio = (0.0 if check.passes else float("inf")) if check.ratio is None else round(check.ratio, 9)
    return ("passes", "not checked", "fails").index(check.status), ratio


def place(case: str, direction: str) -> str:
    """Such as ``case E+, negative sway``."""
    return f"case {case}, " * bool(case) + f"{direction} sway"


def joint_notices(results: Iterable[Assessment]) -> list[Notice]:
    """All that is said of one joint in its two directions, each once: doubts, then cautions, then notes."""
    found = merged(notice for result in results for notice in result.notices)
    return sorted(found, key=lambda notice: _LEVELS.index(notice.level))


def lower_by_formula(result: Assessment) -> float | None:
    """``practical_moment``, where ``joint_ratio`` comes from it and would print otherwise from ``joint_moment``."""
    differs = ratio_text(result.joint_moment / result.member_moment) != ratio_text(result.joint_ratio)
    return result.practical_moment if differs else None


def csv_text(results: Iterable[Assessment]) -> str:
    """What ``jointlib check --format csv`` prints. In a file, put a byte-order mark before it, for Excel."""
    listed = list(results)
    codes = [code_of(check) for result in listed for check in result.checks]
    columns = CSV_COLUMNS if all(code.by_default for code in codes) else csv_columns(code.name for code in codes)
    return "".join(csv_lines(columns, map(flat_row, listed)))


def csv_lines(columns: Sequence[str], rows: Iterable[Mapping[str, object]]) -> Iterator[str]:
    """A header and a line for each row, with numbers to ten figures and None or nothing as an empty cell."""
    yield _line(columns)
    for row in rows:
        yield _line([_cell(row.get(column)) for column in columns])


def _line(cells: Sequence[object]) -> str:
    line = io.StringIO()
    csv.writer(line).writerow(cells)  # its own line end makes it quote a cell with either half of one
    return line.getvalue().removesuffix("\r\n") + "\n"


def _cell(value: object) -> object:
    if isinstance(value, float):
        return f"{value:.10g}"
    return kept_as_text(value) if isinstance(value, str) else value


def kept_as_text(text: str) -> str:
    """With an apostrophe before what a spreadsheet would run as a formula, or rewrite as a date or a number."""
    return f"'{text}" if _REWRITTEN.fullmatch(text) else _FORMULA.sub(r"\1'", text)
