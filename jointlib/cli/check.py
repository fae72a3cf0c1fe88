"""``jointlib check``: assess every joint of a table."""

import argparse
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from ..assessment import Assessment, assess
from ..codes import CODES
from ..files.errors import BadCell, FileError
from ..model.errors import JointError
from ..reports.results import assessment_table, json_lines
from ..summary import CSV_COLUMNS, csv_lines, flat_row, summarise
from . import common
from .common import Status

if TYPE_CHECKING:
    from ..files.joints import JointTable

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
  jointlib check joints.xlsx -o results.csv       for a spreadsheet
  jointlib check joints.xlsx -o report.html       with drawings, in one file
  jointlib check joints.csv --format json         for a program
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
    common.add_output_options(parser)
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
    common.add_reading_options(parser)
    parser.set_defaults(run=_run)


class _Run:
    """One pass over a table, which keeps what has to be said at the end."""

    def __init__(self, table: "JointTable", options: argparse.Namespace) -> None:
        self.table, self.path, self.codes = table, options.file, options.code
        self.faults: list[BadCell] = []
        self.assessed = 0
        self.met = {condition: 0 for choice in options.fail_on for condition in _FAIL_ON[choice]}

    def pairs(self) -> Iterator[list[Assessment]]:
        """Each good joint in its two directions. With none at all it raises, so that no output is replaced."""
        for row in common.progress(self.table, self.table.length, "joints"):
            self.faults += row.faults
            if row.joint is None:
                continue
            try:
                pair = [assess(row.joint, direction, codes=self.codes) for direction in row.joint.directions]
            except JointError as error:
                self.faults.append(BadCell(row.number, "", None, str(error), row.name))
                continue
            self.assessed += 1
            for condition in self.met:
                self.met[condition] += any(map(_CONDITIONS[condition][1], pair))
            yield pair
        if not self.assessed:
            raise FileError(self.path, "no row can be assessed", self.faults)

    def lines(self, form: str) -> Iterator[str]:
        """The output, in pieces."""
        if form == "html":
            from ..reports.joint_report import joint_report

            return joint_report(common.title(self.path), self.pairs(), self.faults, self.table.notes)
        if form == "table":
            return assessment_table(self.pairs())
        results = (result for pair in self.pairs() for result in pair)
        return csv_lines(CSV_COLUMNS, map(flat_row, results)) if form == "csv" else json_lines(map(summarise, results))


def _run(options: argparse.Namespace) -> Status:
    from ..files.joints import open_joints

    form = common.output_format(options)
    with (
        common.open_output(options.output, form, options.file) as stream,
        open_joints(options.file, **common.reading_options(options)) as table,
    ):
        run = _Run(table, options)
        for piece in run.lines(form):
            stream.write(piece)
    common.tell_notes(table.notes)
    for condition, count in run.met.items():
        if count:
            common.tell(f"{_CONDITIONS[condition][0]} in {count:,} of {run.assessed:,} joints")
    if run.faults:
        return common.tell_faults(options.file, run.faults, run.assessed, "assessed")
    return Status.CONDITION_MET if any(run.met.values()) else Status.DONE
