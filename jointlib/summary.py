"""An assessment as a row of results, in kN, kN·m and rad, and as CSV. Standard library only: the browser uses it."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from .assessment import Assessment
from .codes import Check, named, notes
from .model.states import ratio_text

KEYS = {
    "name": ("", "The joint's name."),
    "shape": ("", "interior, exterior, tee or knee."),
    "direction": ("", "positive or negative; for a knee, opening or closing."),
    "strength_ratio": ("", "column_moment over beam_moment."),
    "shear_margin": ("", "The joint's shear strength by AIJ 1999, over its shear when the beams yield."),
    "beam_moment": ("kN·m", "The beams' flexural strength."),
    "column_moment": ("kN·m", "The columns' flexural strength."),
    "joint_moment": ("kN·m", "The joint's strength: chapters 3 to 5 as corrected, or else practical_moment."),
    "practical_moment": ("kN·m", "The joint's strength by the practical formula of section 6.5.4."),
    "storey_shear": ("kN", "The column shear at the least of beam_moment, column_moment and joint_moment."),
    "governs": ("", "Which of those three is least: beam, column or joint."),
    "mechanism": ("", "How the joint itself would fail, whether or not it governs."),
    "backbone": ("rad, kN·m", "The joint's rotation and moment at each corner after the origin, as magnitudes."),
    "checks": (
        "",
        (
            "Each design-code check: code, name, equation, clause, demand, capacity, unit, ratio, passes, status, "
            "assumed, and the reason if it was not checked."
        ),
    ),
    "warnings": ("", "Sentences: where the joint is unlike the tests, and why any result is missing."),
    "printed_joint_moment": ("kN·m", "The joint's strength by chapters 3 to 5 as the thesis has them."),
    "certain": ("", "False if the verdict is in doubt; the first of the cautions say why."),
    "cautions": ("", "Those of the warnings that bear on the strength or the verdict. Each says what to do."),
    "code_notes": ("", "Sentences on the codes asked for: their sources, what was assumed and what was not checked."),
}
"""Each key of ``summarise``, with its unit and meaning. Moments are summed over the members at the node."""

_SINGLE = tuple(KEYS)[: tuple(KEYS).index("backbone")]
CSV_COLUMNS = (
    *_SINGLE,
    *(f"{point}_{axis}" for point in ("cracking", "yield", "ultimate") for axis in ("rotation", "moment")),
    "failed_checks",
    "warnings",
    "printed_joint_moment",
    "certain",
    "cautions",
    "not_checked",
    "code_notes",
)

# A spreadsheet set to another list separator also starts a cell after a semicolon or a tab.
_FORMULA = re.compile(r'(^|[;\t\r\n])(?=[\s"]*[-=+@－＝＋＠])')
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_REWRITTEN = re.compile(
    rf"\d+(?:[-/:]\d+)+|\d+(?:\.\d+){{2}}|0\d+|\d+\.\d*0|[\d.]+e[-+]?\d+|\d{{12,}}|{_MONTH}[- ]?\d+|\d+[- ]?{_MONTH}",
    re.IGNORECASE,
)


def summarise(result: Assessment) -> dict[str, Any]:
    """One object of ``jointlib check --format json``. A result that the theory cannot give is None."""
    return _single_values(result) | {
        "backbone": [[rotation, moment / 1e6] for rotation, moment in result.backbone.points],
        "checks": [_check(check) for check in result.checks],
        "warnings": list(result.warnings),
        **_doubt(result),
        "cautions": list(result.cautions),
        "code_notes": list(notes(result.checks)),
    }


def _check(check: Check) -> dict[str, Any]:
    derived = {"ratio": check.ratio, "passes": check.passes, "status": check.status, "clause": check.clause}
    return vars(check) | derived | {"assumed": list(check.assumed)}


def flat_row(result: Assessment) -> dict[str, Any]:
    """The same with one value in each of ``CSV_COLUMNS``."""
    row, curve = _single_values(result), result.backbone
    for name, point in (("cracking", curve.cracking), ("yield", curve.first_yield), ("ultimate", curve.ultimate)):
        row[f"{name}_rotation"], row[f"{name}_moment"] = (point.rotation, point.moment / 1e6) if point else (None, None)
    row["failed_checks"] = named(result.checks, "fails")
    row["warnings"] = " ".join(result.warnings)
    row |= _doubt(result) | {"cautions": " ".join(result.cautions)}
    return row | {"not_checked": named(result.checks, "not checked"), "code_notes": " ".join(notes(result.checks))}


def _doubt(result: Assessment) -> dict[str, Any]:
    printed = result.printed_joint_moment
    return {"printed_joint_moment": printed and printed / 1e6, "certain": result.certain}


def _single_values(result: Assessment) -> dict[str, Any]:
    return {
        "name": result.joint.name,
        "shape": result.joint.shape,
        "direction": result.direction,
        "strength_ratio": result.strength_ratio,
        "shear_margin": result.shear_margin,
        "beam_moment": result.beam_moment / 1e6,
        "column_moment": result.column_moment / 1e6,
        "joint_moment": result.joint_moment / 1e6,
        "practical_moment": result.practical_moment and result.practical_moment / 1e6,
        "storey_shear": result.storey_shear / 1e3,
        "governs": result.governs,
        "mechanism": result.mechanism,
    }


def lower_by_formula(result: Assessment) -> float | None:
    """``practical_moment``, where ``joint_ratio`` comes from it and would print otherwise from ``joint_moment``."""
    differs = ratio_text(result.joint_moment / result.member_moment) != ratio_text(result.joint_ratio)
    return result.practical_moment if differs else None


def csv_text(results: Iterable[Assessment]) -> str:
    """What ``jointlib check --format csv`` prints. In a file, put a byte-order mark before it, for Excel."""
    return "".join(csv_lines(CSV_COLUMNS, map(flat_row, results)))


def csv_lines(columns: Sequence[str], rows: Iterable[Mapping[str, object]]) -> Iterator[str]:
    """A header and a line for each row, with numbers to ten figures and None as an empty cell."""
    yield _line(columns)
    for row in rows:
        yield _line([_cell(row[column]) for column in columns])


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
