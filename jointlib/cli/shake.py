"""``jointlib shake``: a building in an earthquake."""

import argparse
import glob
import os
from functools import partial
from typing import TYPE_CHECKING, TextIO

from ..files.errors import FileError
from ..files.output import refuse_overwriting
from ..model.errors import JointError
from . import common
from .common import Status
from .cores import each_as_done

if TYPE_CHECKING:
    from ..building import Building
    from ..building.history import Progress
    from ..files.motions import MotionReading
    from ..reports.shake_report import Run
    from ..reports.suite_report import SuiteRun

EXAMPLE, EL_CENTRO = "example", "el-centro"
"""These stand for the package's own building and motion, unless there is a file of that name."""
_LARGEST_SA = 20

_EPILOG = """\
examples:
  jointlib shake example el-centro                  the package's own frame and motion
  jointlib shake example el-centro --joints rigid   the frame that a designer assumes
  jointlib shake building.csv RSN753.AT2 --scale 0.8 -o report.html      with plots
  jointlib shake building.xlsx motion.txt --unit gal --step 0.01
  jointlib shake building.csv records/*.AT2 --sa 0.6       a suite, on every core

A building is a table of joints with three more columns: floor (1 is the first
above the ground), line (column lines from the left) and weight (kN at that joint).

exit status:
  0 the frame stands    1 it collapsed, a step did not converge, or one of several
  motions could not be run    2 nothing was analysed"""


def add_parser(subparsers: common.Subparsers) -> None:
    """Add the command."""
    parser = subparsers.add_parser(
        "shake",
        help="shake a building with an earthquake",
        description="Shake a plane frame whose joints may hinge: each storey's drift, what yielded,\n"
        "and where the energy went.",
        epilog=_EPILOG,
    )
    parser.add_argument("building", metavar="BUILDING", help=f"a table of joints, or the word {EXAMPLE}")
    parser.add_argument("--case", metavar="LABEL", help="which load case, where the table has several")
    parser.add_argument(
        "motions", metavar="MOTION", nargs="+", help=f"a record as downloaded, or plain text; or {EL_CENTRO}"
    )
    parser.add_argument(
        "--sa", type=float, metavar="G", help="scale each motion to this spectral acceleration at the first period, g"
    )
    add_frame_options(parser)
    common.add_output_options(parser)
    add_motion_options(parser)
    common.add_reading_options(parser)
    parser.set_defaults(run=_run)


def add_frame_options(parser: "argparse._ActionsContainer") -> None:
    """``--scale``, ``--damping`` and ``--joints``."""
    parser.add_argument("--scale", type=float, default=1.0, metavar="S", help="a factor on the motion; default: 1")
    parser.add_argument(
        "--damping", type=float, default=0.05, metavar="Z", help="the first mode's share of critical; default: 0.05"
    )
    parser.add_argument("--joints", choices=("hinging", "rigid"), default="hinging", help="default: hinging")


def add_motion_options(parser: argparse.ArgumentParser) -> None:
    """``--unit``, ``--step`` and ``--component``, for ``motion_from``."""
    group = parser.add_argument_group("reading the motion (needed only when a message asks)")
    group.add_argument("--unit", metavar="UNIT", help="of plain text: g, gal, m/s2, cm/s2, mm/s2, in/s2 or ft/s2")
    group.add_argument("--step", type=float, metavar="SECONDS", help="between the points of a single column")
    group.add_argument("--component", metavar="NAME", help="of a file of several; default: the first horizontal")


def building_path(name: str) -> str:
    """The file that a BUILDING argument stands for."""
    from ..specimens import data_path

    return str(data_path("building.csv")) if name == EXAMPLE and not os.path.isfile(name) else name


def motion_from(options: argparse.Namespace, name: str | None = None) -> "MotionReading":
    """Read a MOTION argument: the one named, or else that of ``--motion``."""
    from ..building import el_centro
    from ..files.motions import read_motion
    from ..specimens import data_path

    name = options.motion if name is None else name
    own = name == EL_CENTRO and not os.path.isfile(name)
    path = data_path("el-centro.csv") if own else name
    refuse_overwriting(path, options.output or "")
    unit = options.unit and options.unit.lower().replace("^", "").replace("²", "2")
    reading = read_motion(path, unit=unit, step=options.step, component=options.component)
    return reading._replace(motion=el_centro(), layout="El Centro 1940", component="NS") if own else reading


def _run(options: argparse.Namespace) -> Status:
    from ..files.buildings import read_building
    from ..reports.shake_report import lines

    names = [found for name in options.motions for found in _matching(name)]
    if [options.building, *names].count("-") > 1:
        raise JointError("MOTION", "-", "only one of the files can come from standard input")
    if options.sa is not None and not 0 < options.sa <= _LARGEST_SA:
        raise JointError("--sa", options.sa, f"is in g, above 0 and at most {_LARGEST_SA}")
    if options.sa is not None and options.scale != 1:
        raise JointError("--scale", options.scale, "--sa sets the scale, so give only one of them")
    form, path = common.output_format(options), building_path(options.building)
    for name in names:
        refuse_overwriting(name, options.output or "")
    with common.open_output(options.output, form, path) as stream:
        building, notes = read_building(path, case=options.case, **common.reading_options(options))
        common.tell_notes(notes)
        if len(names) > 1:
            return _suite(building, names, options, list(notes), stream)
        reading = motion_from(options, names[0])
        common.tell_notes([note := f"read {reading}"])
        run = _shaken(building, reading, options, lambda steps, total: common.progress(steps, total, "steps"))
        stream.writelines(lines(run, form, common.title(options.building), (*notes, note)))
    if run.response.outcome == "stands":
        return Status.DONE
    common.tell(run.response.cautions[0])
    return Status.BAD_ROWS


def _matching(name: str) -> list[str]:
    """The files that a pattern stands for, which Windows's shells leave to the program."""
    return [name] if os.path.exists(name) else sorted(glob.glob(name)) or [name]


def _shaken(
    building: "Building", reading: "MotionReading", options: argparse.Namespace, progress: "Progress | None" = None
) -> "Run":
    from ..building import modes, shake, spectral_acceleration
    from ..building.motion import GRAVITY
    from ..reports.shake_report import Run

    motion, scale, damping, joints = reading.motion, options.scale, options.damping, options.joints
    if options.sa is not None:
        own = spectral_acceleration(motion, modes(building, joints=joints, count=1)[0].period) / GRAVITY
        if options.sa > 1000 * own:
            rule = f"is over 1,000 times this motion's own {own:.2g} g; check its unit, or take a stronger one"
            raise JointError("--sa", options.sa, rule)
        scale = options.sa / own
    response = shake(building, motion, scale=scale, damping=damping, joints=joints, progress=progress)
    return Run(building, reading, scale, damping, joints, response)


def _member(building: "Building", options: argparse.Namespace, reading: "MotionReading") -> "SuiteRun | str":
    """One run of a suite, in a process of its own; or why it cannot be made."""
    from ..reports.suite_report import member

    try:
        return member(_shaken(building, reading, options), drawn=common.output_format(options) == "html")
    except JointError as error:
        return str(error)


def _suite(
    building: "Building", names: list[str], options: argparse.Namespace, notes: list[str], stream: TextIO
) -> Status:
    from ..building import el_centro, modes
    from ..building.history import check_shaking
    from ..reports.suite_report import lines, summary

    # What would stop every run is told once.
    check_shaking(el_centro(), options.scale, options.damping)
    modes(building, joints=options.joints, count=1)
    readings, members, not_run = [], [], []

    def lose(name: str, error: object) -> None:
        not_run.append({"name": common.title(name), "error": f"{common.title(name)}: {error}"})
        common.tell(f"error: {name}: {error}")

    for name in names:
        try:
            readings.append(motion_from(options, name))
            notes.append(f"{common.title(name)}: read {readings[-1]}")
            common.tell_notes(notes[-1:])
        except (FileError, OSError) as error:
            lose(name, error.rule if isinstance(error, FileError) else error.strerror)
    done = dict(common.progress(each_as_done(partial(_member, building, options), readings), len(readings), "motions"))
    for index, reading in enumerate(readings):
        if isinstance(member := done[index], str):
            lose(reading.motion.name, member)
        else:
            members.append(member)
            if member.result["outcome"] != "stands":
                common.tell(f"{reading.motion.name}: {member.result['cautions'][0]}")
    if not members:
        raise JointError("motions", len(names), "none of them could be run")
    storeys, form = len(building.floors), common.output_format(options)
    result = summary([member.result for member in members], not_run, storeys)
    stream.writelines(lines(members, result, storeys, form, common.title(options.building), notes))
    return Status.DONE if result["greatest_drift"] and not not_run else Status.BAD_ROWS
