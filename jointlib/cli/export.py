"""``jointlib export``: a joint as an OpenSees spring, every spring as a table, or a building as a frame."""

import argparse
import os
from collections.abc import Iterator
from typing import Any

from ..assessment import assess
from ..files.errors import FileError, quoted
from ..model.errors import JointError
from ..spring import verdict_spring
from . import shake
from .check import Run
from .common import Status, Subparsers, add_reading_options, open_output, reading_options, tell, tell_faults, tell_notes

_EXAMPLES = """examples:
  jointlib export joints.csv --name B02 -o b02_spring.py
  python b02_spring.py        # checks the backbone in OpenSees; needs openseespy
  jointlib export joints.csv --name B02 -o b02_spring.tcl     the same, in Tcl
  jointlib export joints.csv -o springs.csv     every spring, for a hinge or link
  jointlib export building.csv -o frame.py      a table with floor, line and weight
  python frame.py             # shakes the whole frame in OpenSees"""

_FORMATS = {".tcl": "tcl", ".csv": "csv"}
_OF_A_FRAME = ("motion", "scale", "damping", "joints", "unit", "step", "component")


def add_parser(subparsers: Subparsers) -> None:
    """Add the command."""
    parser = subparsers.add_parser(
        "export",
        help="write springs for OpenSees or a frame program, or a whole frame",
        description="Write an OpenSees script: a rotational spring with a joint's strength and\n"
        "pinching, or a building's whole frame with such a spring at each joint.\n"
        "Or write every joint's spring as a table, for any frame program.",
        epilog=_EXAMPLES,
    )
    parser.add_argument("file", metavar="FILE", help="a table of joints, as for check; or a building, as for shake")
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--name", metavar="JOINT", help="which joint; a script needs it unless the table has only one")
    which.add_argument(
        "--frame", action="store_true", help="the whole frame; the default for a building of several joints"
    )
    parser.add_argument("--case", metavar="LABEL", help="which case, where a joint has several")
    parser.add_argument("--format", choices=("py", "tcl", "csv"), help="default: from the output's suffix, or else py")
    parser.add_argument("-o", "--output", metavar="OUT", help="a file, replaced whole or not at all; default: print")
    frame = parser.add_argument_group("for a whole frame")
    frame.add_argument("--motion", default=shake.EL_CENTRO, help="the motion that the script holds; default: el-centro")
    shake.add_frame_options(frame)
    shake.add_motion_options(parser)
    add_reading_options(parser)
    parser.set_defaults(run=_run, untouched={name: parser.get_default(name) for name in _OF_A_FRAME})


def _run(options: argparse.Namespace) -> Status:
    path, suffix = shake.building_path(options.file), os.path.splitext(options.output or "")[1].lower()
    if suffix in (".xlsx", ".xls", ".ods"):
        raise FileError(options.output, "springs are written as .py, .tcl or .csv; the workbook of check has them too")
    form = options.format or _FORMATS.get(suffix, "py")
    changed = [name for name, default in options.untouched.items() if getattr(options, name) != default]
    if changed and options.name is not None:
        raise JointError(f"--{changed[0]}", getattr(options, changed[0]), "is for a whole frame; leave out --name")
    if options.frame or changed or (form == "py" and options.name is None and _is_building(path, options)):
        if form != "py":
            raise JointError("format", form, "a whole frame is written only for OpenSeesPy, as .py")
        _export_frame(path, options)
    elif form == "csv":
        return _export_table(path, options)
    else:
        _export_spring(path, form, options)
    return Status.DONE


def _export_spring(path: str, form: str, options: argparse.Namespace) -> None:
    from ..files.joints import read_joint
    from ..reports.opensees import script, spring_for, spring_notices

    joint = read_joint(path, options.name, case=options.case, **reading_options(options))
    results = [assess(joint, direction) for direction in joint.directions]
    spring = spring_for(verdict_spring(results))
    text = script(spring, results, tcl=form == "tcl")
    with open_output(options.output, form, source=path) as stream:
        stream.write(text)
    for notice in spring_notices(spring, results):
        tell(f"{'doubt' if notice.level == 'doubt' else 'warning'}: {notice}")


def _export_table(path: str, options: argparse.Namespace) -> Status:
    from ..files.joints import open_joints
    from ..reports import spring_table

    doubted: list[str] = []
    springless: list[str] = []

    def points(run: Run) -> Iterator[dict[str, Any]]:
        wanted, found = options.case and options.case.strip(), False
        for cases in run.joints(name=options.name and options.name.strip()):
            for pair in (pair for pair in cases.pairs if wanted in (None, pair[0].joint.case)):
                rows, found = spring_table.rows(pair), True
                doubted.extend([rows[0]["name"]] * (not rows[0]["certain"]))
                springless.extend([rows[0]["name"]] * any(row["moment"] is None for row in rows))
                yield from rows
        if not found:
            raise FileError(path, f"there is no case {quoted(wanted)}", run.faults)

    with open_output(options.output, "csv", path) as stream, open_joints(path, **reading_options(options)) as table:
        run = Run(table, path)
        for line in spring_table.table_lines(points(run)):
            stream.write(line)
    tell_notes(table.notes)
    for names, words in ((doubted, "doubt: the verdict is in doubt"), (springless, "error: there is no spring")):
        if names:
            more = f" and {len(names) - 1:,} more" * bool(names[1:])
            tell(f"{words} for {quoted(names[0])}{more}; the table's cautions say why")
    if run.faults:
        return tell_faults(path, run.faults, run.assessed, "written")
    return Status.BAD_ROWS if springless else Status.DONE


def _is_building(path: str, options: argparse.Namespace) -> bool:
    """Whether a file has a building's columns and more than one joint. A pipe cannot be read twice."""
    from ..files.joints import open_joints
    from ..reading.columns import BUILDING

    if not os.path.isfile(path):
        return False
    try:
        with open_joints(path, extra=BUILDING, **reading_options(options)) as table:
            rows = iter(table)
            return next(rows, None) is not None and next(rows, None) is not None
    except FileError:
        return False


def _export_frame(path: str, options: argparse.Namespace) -> None:
    from ..building.doubts import frame_cautions
    from ..files.buildings import read_building
    from ..reports.opensees_frame import frame_script

    building, notes = read_building(path, case=options.case, **reading_options(options))
    reading = shake.motion_from(options)
    text = frame_script(building, reading.motion, scale=options.scale, damping=options.damping, joints=options.joints)
    with open_output(options.output, "py", source=path) as stream:
        stream.write(text)
    tell_notes((*notes, f"read {reading}"))
    for caution in frame_cautions(building, options.joints):
        tell(f"warning: {caution}")
