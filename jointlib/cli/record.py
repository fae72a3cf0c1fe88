"""``jointlib record``: the half-cycles of a measured displacement-force record."""

import argparse

from ..files.errors import FileError, quoted
from ..files.output import refuse_overwriting
from ..model.errors import JointError
from . import common
from .common import Status

_EPILOG = """\
examples:
  jointlib record test.csv                        a table on the screen
  jointlib record test.xlsx -o cycles.csv         for a spreadsheet
  jointlib record log.txt --displacement 3 --force "Load cell"
  jointlib record test.csv -o test.html --model joints.csv --name B02

exit status:
  0 every row was used    1 some rows were bad; the rest were used
  2 nothing was analysed"""


def add_parser(subparsers: common.Subparsers) -> None:
    """Add the command."""
    parser = subparsers.add_parser(
        "record",
        help="split a measured record into half-cycles",
        description="Split a measured displacement-force record into half-cycles, each with its\n"
        "peak, energy and equivalent damping, and mark those on the envelope.",
        epilog=_EPILOG,
    )
    parser.add_argument("file", metavar="FILE", help="text or .xlsx, a row for each sample; - for standard input")
    common.add_output_options(parser)
    parser.add_argument("--displacement", metavar="COLUMN", help="its heading or number; may be drift or rotation")
    parser.add_argument("--force", metavar="COLUMN", help="its heading or number; may be moment")
    parser.add_argument("--model", metavar="JOINTS", help="a table of joints: compare one's model; HTML draws it")
    parser.add_argument("--name", metavar="JOINT", help="which joint of that table; needed unless it has only one")
    parser.add_argument("--case", metavar="LABEL", help="which of that joint's cases, if it has several")
    parser.add_argument(
        "--zero",
        choices=("auto", "first", "none"),
        default="auto",
        help="take off a plain offset (auto), the first sample, or nothing",
    )
    parser.add_argument("--flip", choices=("force", "displacement"), help="reverse this column's sign")
    parser.add_argument("--keep-outliers", action="store_true", help="use values that look overrange")
    common.add_reading_options(parser)
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> Status:
    from ..files.joints import read_joint
    from ..records.mending import Mending
    from ..records.output import comparison, lines
    from ..records.reader import read_samples

    form, joint = common.output_format(options), None
    for flag, value in (("--name", options.name), ("--case", options.case)):
        if value is not None and options.model is None:
            raise JointError(flag, value, "needs --model, the table that holds this joint")
    if options.model is not None:
        refuse_overwriting(options.model, options.output or "")
        joint = read_joint(options.model, options.name, case=options.case)
    with common.open_output(options.output, form, options.file) as stream:
        reading = read_samples(
            options.file,
            options.displacement,
            options.force,
            **common.reading_options(options),
            mending=Mending(zero=options.zero, flip=options.flip, keep_outliers=options.keep_outliers),
            progress=lambda rows, total: common.progress(rows, total, "points"),
        )
        if not reading.record.half_cycles:
            common.tell_notes(reading.notes)
            rule = "found no half-cycle: the displacement and the force never leave their noise together"
            raise FileError(options.file, rule, reading.faults)
        compared = comparison(reading, joint) if joint else []
        for piece in lines(reading, form, common.title(options.file), joint, compared):
            stream.write(piece)
    if joint:
        # Beside data on standard output, sentences go to standard error.
        say = print if form == "table" or options.output not in (None, "-") else common.tell
        for sentence in (f"The model of {quoted(joint.name)} against the test:", *(f"  {line}" for line in compared)):
            say(sentence)
    common.tell_notes(reading.notes)
    if reading.faults:
        return common.tell_faults(options.file, reading.faults, len(reading.rows), "used")
    return Status.DONE
