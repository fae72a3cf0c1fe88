"""``jointlib export``: one joint of a table as an OpenSeesPy spring."""

import argparse

from .common import Subparsers, add_reading_options, open_output, reading_options, tell

_EXAMPLES = """examples:
  jointlib export joints.csv --name B02 -o b02_spring.py
  python b02_spring.py        # checks the backbone in OpenSees; needs openseespy"""


def add_parser(subparsers: Subparsers) -> None:
    """Add the command."""
    parser = subparsers.add_parser(
        "export",
        help="write a joint as an OpenSeesPy rotational spring",
        description="Write an OpenSeesPy script with a rotational spring that follows a joint's backbone and pinching.",
        epilog=_EXAMPLES,
    )
    parser.add_argument("file", metavar="FILE", help="a table of joints, as for check")
    parser.add_argument("--name", metavar="JOINT", help="which joint; needed unless the table has only one")
    parser.add_argument("-o", "--output", metavar="OUT", help="a file, replaced whole or not at all; default: print")
    add_reading_options(parser)
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> None:
    from ..files.joints import read_joint
    from ..files.opensees import script, spring_for
    from ..mechanics.hysteresis import Hysteresis

    spring = spring_for(Hysteresis(read_joint(options.file, options.name, **reading_options(options))))
    text = script(spring)
    with open_output(options.output, "py", source=options.file) as stream:
        stream.write(text)
    for warning in spring.warnings:
        tell(f"warning: {warning}")
