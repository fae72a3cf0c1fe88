"""The ``jointlib`` command.

Every module here that has ``add_parser(subparsers)`` is a subcommand. It sets ``run`` with ``set_defaults``: a
function of the parsed arguments that returns an exit status, or None for success. It imports anything slow inside
``run``, and reports a user's mistake by raising ``JointError`` or ``OSError``.
"""

import argparse
import errno
import importlib
import os
import pkgutil
import sys
from collections.abc import Sequence

from ..model.errors import JointError
from .common import HelpFormatter, Status, prepare_console, tell

_FIRST = ("check", "template", "record")
_EPILOG = """\
examples:
  jointlib template joints.xlsx       write a table to fill in
  jointlib check joints.xlsx          assess every joint in it
  jointlib record test.csv            energy and damping of a measured record
  jointlib check --help               a command's own options and examples

exit status:
  0 done    1 done, but for some bad rows    2 a wrong command or unusable file
  3 a --fail-on condition was met    70 a bug    130 Ctrl-C    141 closed pipe"""


class _Parser(argparse.ArgumentParser):
    """Subcommands inherit this class. Abbreviated flags are refused, since a later flag could make one ambiguous."""

    def __init__(self, **options: object) -> None:
        super().__init__(**{"formatter_class": HelpFormatter, "allow_abbrev": False, **options})  # type: ignore[arg-type]


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status."""
    arguments = list(sys.argv[1:] if argv is None else argv)
    prepare_console()
    try:
        status = _run(arguments)
        sys.stdout.flush()
        return status
    except KeyboardInterrupt:
        tell("interrupted")
        return Status.INTERRUPTED
    except JointError as error:
        tell(f"error: {error}")
        return Status.UNUSABLE
    except OSError as error:
        if error.filename is None:
            _abandon_stdout()
        # Windows reports a closed pipe as an invalid argument.
        if isinstance(error, BrokenPipeError) or (
            os.name == "nt" and error.errno == errno.EINVAL and not error.filename
        ):
            return Status.CLOSED_PIPE
        tell(f"error: {f'{error.filename}: ' if error.filename else ''}{error.strerror or error}")
        return Status.UNUSABLE
    except Exception as error:
        if os.environ.get("JOINTLIB_DEBUG"):
            raise
        tell(f"internal error: {type(error).__name__}: {error}\nThis is a bug. Set JOINTLIB_DEBUG=1 to see where.")
        return Status.BUG


def _run(arguments: list[str]) -> int:
    parser = _Parser(prog="jointlib", description="Reinforced-concrete beam-column joints.", epilog=_EPILOG)
    parser.add_argument("--version", action="store_true", help="print the version and exit")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND")
    found = {module.name for module in pkgutil.iter_modules(__path__)} - {"common"}
    for name in found.intersection(arguments[:1]) or (*_FIRST, *sorted(found.difference(_FIRST))):
        module = importlib.import_module(f"{__name__}.{name}") if name in found else None
        if add_parser := getattr(module, "add_parser", None):
            add_parser(subparsers)
    options = parser.parse_args(arguments)
    if options.version:
        from importlib.metadata import version

        print(f"jointlib {version('jointlib')}")
        return Status.DONE
    if not hasattr(options, "run"):
        parser.print_help(sys.stderr)
        return Status.UNUSABLE
    return int(options.run(options) or Status.DONE)


def _abandon_stdout() -> None:
    """If standard output cannot be written, keep Python from trying again, with a traceback, as it exits."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
