"""``jointlib check``: assess every joint of a table."""

import argparse
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from operator import attrgetter
from typing import TYPE_CHECKING

from ..assessment import Assessment, assess
from ..codes import CODES
from ..files.errors import BadCell, FileError, quoted
from ..files.output import atomic_binary, refuse_overwriting
from ..model.errors import JointError
from ..reports.results import Cases, Pair, assessment_table, json_lines
from ..summary import by_name, csv_columns, csv_lines, flat_row, summarise
from . import common
from .common import Status

if TYPE_CHECKING:
    from ..files.joints import JointRow, JointTable

_CONDITIONS: dict[str, tuple[str, Callable[[Assessment], bool]]] = {
    "hinges": ("the joint hinges", lambda result: result.joint_state == "hinges"),
    "damaged": ("the joint is not protected", lambda result: result.joint_state != "protected"),
    "joint": ("the joint governs", lambda result: result.governs == "joint"),
    "checks": ("a code check fails", lambda result: any(check.status == "fails" for check in result.checks)),
    "unchecked": ("a provision is not checked", lambda result: any(check.reason for check in result.checks)),
    "warnings": ("there is a warning", lambda result: bool(result.warnings)),
    "uncertain": ("the verdict is in doubt", lambda result: not result.certain),
}
_FAIL_ON = {
    "hinges": ("hinges",),
    "damaged": ("damaged",),
    "joint": ("joint",),
    "checks": ("checks", "unchecked"),
    "failed-checks": ("checks",),
    "warnings": ("warnings",),
    "uncertain": ("uncertain",),
}
_EPILOG = """\
examples:
  jointlib check joints.csv                       a table on the screen
  jointlib check joints.xlsx -o results.xlsx      as a workbook; or results.csv
  jointlib check joints.xlsx -o report.html       with drawings, in one file
  jointlib check joints.csv --format json         for a program
  jointlib check joints.csv --worst               each joint once: its worst case
  jointlib check joints.csv --code ec8            the checks of Eurocode 8
  jointlib check joints.csv --fail-on hinges      status 3 if a joint hinges

exit status:
  0 every row was assessed    1 some rows were bad; the rest were assessed
  2 nothing was assessed      3 no row was bad, and --fail-on was met"""


def add_parser(subparsers: common.Subparsers) -> None:
    """Add the command."""
    parser = subparsers.add_parser(
        "check",
        help="assess a table of joints",
        description="Assess each joint of a table in both directions of sway: whether it hinges, is\n"
        "damaged or is protected; the strengths behind that; the code checks; its spring.",
        epilog=_EPILOG,
    )
    parser.add_argument("file", metavar="FILE", help="CSV or .xlsx, as from jointlib template; - for standard input")
    common.add_output_options(parser, "xlsx")
    parser.add_argument(
        "--worst",
        action="store_true",
        help="one result for each name: the case and direction of its lowest joint ratio, with the doubts and the "
        "worst checks of them all",
    )
    parser.add_argument(
        "--code",
        action="append",
        default=[],
        choices=tuple(CODES),
        metavar="NAME",
        help=f"make only this code's checks: {', '.join(CODES)}; may be repeated (default: the first three)",
    )
    parser.add_argument(
        "--fail-on",
        action="append",
        default=[],
        choices=tuple(_FAIL_ON),
        metavar="WHAT",
        help="exit with status 3 if any joint hinges (hinges), hinges or is damaged (damaged), or governs (joint); if "
        "any code check fails or is not checked (checks), or fails outright (failed-checks); if there is any warning "
        "(warnings); or if any verdict is in doubt (uncertain); may be repeated",
    )
    block = parser.add_argument_group("the title block of a report or a workbook")
    block.add_argument("--job", metavar="TEXT", help="the job's name or number")
    block.add_argument("--engineer", metavar="TEXT", help="who is responsible")
    block.add_argument("--date", metavar="TEXT", help="as it is to be shown; default, beside either of those: today")
    common.add_reading_options(parser)
    parser.set_defaults(run=_run)


class Run:
    """One pass over a table, which keeps what has to be said at the end."""

    def __init__(self, table: "JointTable", path: str, codes: Sequence[str] = (), fail_on: Sequence[str] = ()) -> None:
        self.table, self.path, self.codes = table, path, codes
        self.faults: list[BadCell] = []
        self.assessed = 0
        self.met = {condition: 0 for choice in fail_on for condition in _FAIL_ON[choice]}

    def joints(self, *, grouped: bool = False, name: str | None = None) -> Iterator[Cases]:
        """Each good row, or if ``grouped`` the rows of each name; with a ``name``, only its rows.

        With none at all it raises, so that no output is replaced.
        """
        rows = (row for row in self.table if name in (None, row.name))
        groups: Iterable[list[JointRow]] = ([row] for row in rows)
        total = self.table.length
        if grouped:
            groups = by_name(rows, attrgetter("name"))
            total = len(groups)
        for group in common.progress(groups, total, "joints"):
            found = {row.number: self._pair(row) for row in group}
            if pairs := [pair for pair in found.values() if pair]:
                yield Cases(pairs, [number for number, pair in found.items() if not pair])
        self.faults.sort(key=attrgetter("row"))
        if not self.assessed:
            why = "no row can be assessed" if self.faults or name is None else f"no joint is named {quoted(name)}"
            raise FileError(self.path, why, self.faults)

    def _pair(self, row: "JointRow") -> Pair:
        """Empty for a bad row."""
        self.faults += row.faults
        if row.joint is None:
            return ()
        try:
            pair = [assess(row.joint, direction, codes=self.codes) for direction in row.joint.directions]
        except JointError as error:
            self.faults.append(BadCell(row.number, "", None, str(error), row.name))
            return ()
        self.assessed += 1
        for condition in self.met:
            self.met[condition] += any(map(_CONDITIONS[condition][1], pair))
        return pair


def _title_block(options: argparse.Namespace) -> dict[str, str]:
    date = options.date or ((options.job or options.engineer) and time.strftime("%Y-%m-%d"))
    given = {"Job": options.job, "Engineer": options.engineer, "Date": date}
    return {label: words for label, words in given.items() if words}


def _lines(run: Run, form: str, options: argparse.Namespace) -> Iterator[str]:
    """The output, in pieces."""
    cases, worst = run.table.has_cases, options.worst
    joints = run.joints(grouped=worst or (cases and form == "html"))
    if form == "html":
        from ..reports.joint_report import joint_report

        source, job = common.title(run.path), _title_block(options)
        return joint_report(source, joints, run.faults, run.table.notes, job=job, cases=cases, worst=worst)
    pairs = (pair for joint in joints for pair in joint.shown(worst))
    if form == "table":
        return assessment_table(pairs, cases=cases, worst=worst)
    results = (result for pair in pairs for result in pair)
    if form == "csv":
        return csv_lines(csv_columns(run.codes), map(flat_row, results))
    return json_lines(map(summarise, results))


def _write(run: Run, form: str, options: argparse.Namespace) -> None:
    if form != "xlsx":
        with common.open_output(options.output, form) as stream:
            for piece in _lines(run, form, options):
                stream.write(piece)
        return
    from ..reports.results_workbook import write_workbook

    about, joints = _title_block(options) | {"Table": common.title(run.path)}, run.joints(grouped=options.worst)
    with atomic_binary(options.output) as binary:
        write_workbook(binary, about, joints, run.faults, run.table.notes, worst=options.worst)


def _run(options: argparse.Namespace) -> Status:
    from ..files.joints import open_joints

    form = common.output_format(options)
    if options.output not in (None, "-"):
        refuse_overwriting(options.file, options.output)
    with open_joints(options.file, **common.reading_options(options)) as table:
        run = Run(table, options.file, options.code, options.fail_on)
        _write(run, form, options)
    if _title_block(options) and form not in ("html", "xlsx"):
        common.tell("note: only a report (.html) and a workbook (.xlsx) show --job, --engineer and --date")
    common.tell_notes(table.notes)
    rows = "cases" if table.has_cases else "joints"
    for condition, count in run.met.items():
        if count:
            common.tell(f"{_CONDITIONS[condition][0]} in {count:,} of {run.assessed:,} {rows}")
    if run.faults:
        return common.tell_faults(options.file, run.faults, run.assessed, "assessed")
    return Status.CONDITION_MET if any(run.met.values()) else Status.DONE
