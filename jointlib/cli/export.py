"""``jointlib export``: one joint of a table as an OpenSeesPy spring, or a building as an OpenSeesPy frame."""

import argparse
import os

from ..assessment import assess
from ..files.errors import FileError
from ..model.errors import JointError
from ..spring import verdict_spring
from . import shake
from .common import Subparsers, add_reading_options, open_output, reading_options, tell, tell_notes

_EXAMPLES = """examples:
  jointlib export joints.csv --name B02 -o b02_spring.py
  python b02_spring.py        # checks the backbone in OpenSees; needs openseespy
  jointlib export building.csv -o frame.py      a table with floor, line and weight
  python frame.py             # shakes the whole frame in OpenSees"""

_OF_A_FRAME = ("motion", "scale", "damping", "joints", "unit", "step", "component")


def add_parser(subparsers: Subparsers) -> None:
    """Add the command."""
    parser = subparsers.add_parser(
        "export",
        help="write a joint's spring, or a whole frame, for OpenSeesPy",
        description="Write an OpenSeesPy script: a rotational spring with a joint's strength and\n"
        "pinching, or a building's whole frame with such a spring at each joint.",
        epilog=_EXAMPLES,
    )
    parser.add_argument("file", metavar="FILE", help="a table of joints, as for check; or a building, as for shake")
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--name", metavar="JOINT", help="which joint; needed unless the table has only one")
    which.add_argument(
        "--frame", action="store_true", help="the whole frame; the default for a building of several joints"
    )
    parser.add_argument("-o", "--output", metavar="OUT", help="a file, replaced whole or not at all; default: print")
    frame = parser.add_argument_group("for a whole frame")
    frame.add_argument("--motion", default=shake.EL_CENTRO, help="the motion that the script holds; default: el-centro")
    shake.add_frame_options(frame)
    shake.add_motion_options(parser)
    add_reading_options(parser)
    parser.set_defaults(run=_run, untouched={name: parser.get_default(name) for name in _OF_A_FRAME})


def _run(options: argparse.Namespace) -> None:
    from ..files.joints import read_joint
    from ..reports.opensees import script, spring_for, spring_notices

    path = shake.building_path(options.file)
    changed = [name for name, default in options.untouched.items() if getattr(options, name) != default]
    if changed and options.name is not None:
        raise JointError(f"--{changed[0]}", getattr(options, changed[0]), "is for a whole frame; leave out --name")
    if options.frame or changed or (options.name is None and _is_building(path, options)):
        _export_frame(path, options)
        return
    joint = read_joint(path, options.name, **reading_options(options))
    results = [assess(joint, direction) for direction in joint.directions]
    spring = spring_for(verdict_spring(results))
    text = script(spring, results)
    with open_output(options.output, "py", source=path) as stream:
        stream.write(text)
    for notice in spring_notices(spring, results):
        tell(f"{'doubt' if notice.level == 'doubt' else 'warning'}: {notice}")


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

    building, notes = read_building(path, **reading_options(options))
    reading = shake.motion_from(options)
    text = frame_script(building, reading.motion, scale=options.scale, damping=options.damping, joints=options.joints)
    with open_output(options.output, "py", source=path) as stream:
        stream.write(text)
    tell_notes((*notes, f"read {reading}"))
    for caution in frame_cautions(building, options.joints):
        tell(f"warning: {caution}")
