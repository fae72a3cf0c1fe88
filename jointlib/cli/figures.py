"""``jointlib figures``: our reconstructions of the thesis's figures, as files."""

import argparse
from pathlib import Path

from ..files.errors import FileError
from ..model.errors import JointError
from .common import Subparsers, progress, tell

_EXAMPLES = """examples:
  jointlib figures out                 all that we can draw
  jointlib figures out 3-7 A1-2        only these two"""


def add_parser(subparsers: Subparsers) -> None:
    """Add the command."""
    parser = subparsers.add_parser(
        "figures",
        help="write the thesis's figures, as we reconstruct them",
        description="Write each figure as PDF, SVG and PNG, with its numbers as CSV.\n"
        "index.csv gives the status of every figure of the thesis.",
        epilog=_EXAMPLES,
    )
    parser.add_argument("folder", metavar="DIR", type=Path, help="made if need be; files of the same name are replaced")
    parser.add_argument("numbers", metavar="NUMBER", nargs="*", default=[], help="such as 3-7; default: all")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> None:
    from ..exhibits import every_figure
    from ..reports.figures import drawn_files, write_files, write_index

    known = {figure.number: figure for figure in every_figure()}
    asked = dict.fromkeys(number.upper() for number in options.numbers)
    if unknown := [number for number in asked if number not in known]:
        last = {number.partition("-")[0]: number for number in known}
        ranges = ", ".join(f"{chapter}-1 to {number}" for chapter, number in last.items())
        raise JointError("figure", ", ".join(unknown), f"the thesis's figures are {ranges}")
    if options.folder.exists() and not options.folder.is_dir():
        raise FileError(options.folder, "is a file, and the figures need a folder")
    options.folder.mkdir(parents=True, exist_ok=True)
    for figure in map(known.__getitem__, asked):
        if figure.panels is None:
            tell(f"figure {figure.number} is unavailable. {figure.reason}")
    available = [number for number in asked or known if known[number].panels]
    for files in progress(drawn_files(available), len(available), "figures"):
        write_files(files, options.folder)
    write_index(options.folder)
    tell(f"wrote {len(available)} figure{'s' * (len(available) != 1)} and index.csv to {options.folder}")
