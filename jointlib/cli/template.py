"""``jointlib template``: a table of joints to fill in."""

import argparse
import os
import sys
from pathlib import Path

from ..files.errors import FileError
from ..files.output import atomic_binary
from .common import Subparsers, open_output, tell

_EPILOG = """\
examples:
  jointlib template joints.xlsx       a workbook, with a guide to the columns
  jointlib template joints.csv
  jointlib template                   print the CSV"""


def add_parser(subparsers: Subparsers) -> None:
    """Add the command."""
    parser = subparsers.add_parser(
        "template",
        help="write a table of joints to fill in",
        description="Write a starter table for jointlib check, with an example of each shape.",
        epilog=_EPILOG,
    )
    where = parser.add_mutually_exclusive_group()
    where.add_argument("file", metavar="FILE", nargs="?", help="a new .csv or .xlsx file; default: print CSV")
    where.add_argument("-o", "--output", metavar="FILE", help="the same")
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> None:
    from ..reports.template import write_csv, write_workbook

    path = options.file or options.output
    if path in (None, "-"):
        return write_csv(sys.stdout)
    suffix = Path(path).suffix.lower()
    if suffix not in (".csv", ".xlsx"):
        raise FileError(path, "a template's name must end in .csv or .xlsx")
    if os.path.lexists(path) and not options.force:
        raise FileError(path, "this exists already; choose another name, or add --force to replace it")
    if suffix == ".xlsx":
        with atomic_binary(path) as binary:
            write_workbook(binary)
    else:
        with open_output(path, "csv") as stream:
            write_csv(stream)
    tell(f"wrote {path}; replace its examples with your joints, then run jointlib check on it")
