"""``jointlib shake``: a building in an earthquake."""

import argparse
import os
from typing import TYPE_CHECKING

from ..files.output import refuse_overwriting
from ..model.errors import JointError
from . import common
from .common import Status

if TYPE_CHECKING:
    from ..files.motions import MotionReading

EXAMPLE, EL_CENTRO = "example", "el-centro"
"""These stand for the package's own building and motion, unless there is a file of that name."""

_EPILOG = """\
examples:
  jointlib shake example el-centro                  the package's own frame and motion
  jointlib shake example el-centro --joints rigid   the frame that a designer assumes
  jointlib shake building.csv RSN753.AT2 --scale 0.8 -o report.html      with plots
  jointlib shake building.xlsx motion.txt --unit gal --step 0.01

A building is a table of joints with three more columns: floor (1 is the first
above the ground), line (column lines from the left) and weight (kN at that joint).

exit status:
  0 the frame stands    1 it collapsed, or a step did not converge
  2 nothing was analysed"""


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
    parser.add_argument("motion", metavar="MOTION", help=f"PEER, K-NET, KiK-net, JMA or plain text; or {EL_CENTRO}")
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
    group.add_argument("--component", metavar="NAME", help="of a JMA file: NS (the default), EW or UD")


def building_path(name: str) -> str:
    """The file that a BUILDING argument stands for."""
    from ..specimens import data_path

    return str(data_path("building.csv")) if name == EXAMPLE and not os.path.isfile(name) else name


def motion_from(options: argparse.Namespace) -> "MotionReading":
    """Read the MOTION argument."""
    from ..building import el_centro
    from ..files.motions import read_motion
    from ..specimens import data_path

    own = options.motion == EL_CENTRO and not os.path.isfile(options.motion)
    path = data_path("el-centro.csv") if own else options.motion
    refuse_overwriting(path, options.output or "")
    unit = options.unit and options.unit.lower().replace("^", "").replace("²", "2")
    reading = read_motion(path, unit=unit, step=options.step, component=options.component)
    return reading._replace(motion=el_centro(), layout="El Centro 1940", component="NS") if own else reading


def _run(options: argparse.Namespace) -> Status:
    from ..building import shake
    from ..files.buildings import open_building
    from ..reports.shake_report import Run, lines

    if options.building == options.motion == "-":
        raise JointError("MOTION", "-", "only one of the two files can come from standard input")
    form, path = common.output_format(options), building_path(options.building)
    with common.open_output(options.output, form, path) as stream:
        building, notes = open_building(path, **common.reading_options(options))
        reading = motion_from(options)
        notes += (f"read {reading}",)
        common.tell_notes(notes[:-1])
        common.tell_notes(notes[-1:])
        response = shake(
            building,
            reading.motion,
            scale=options.scale,
            damping=options.damping,
            joints=options.joints,
            progress=lambda steps, total: common.progress(steps, total, "steps"),
        )
        run = Run(building, reading, options.scale, options.damping, options.joints, response, notes)
        stream.writelines(lines(run, form, common.title(options.building)))
    if response.outcome == "stands":
        return Status.DONE
    common.tell(response.cautions[0])
    return Status.BAD_ROWS
