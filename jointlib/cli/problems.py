"""``jointlib problems``: a different problem set for each student of a class, and an answer key."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from ..files.errors import FileError
from ..model.errors import JointError
from .common import Subparsers, progress, tell

if TYPE_CHECKING:
    from ..views.questions import Question

MOST_STUDENTS = 999
_COUNT = 5
_EXAMPLES = """examples:
  jointlib problems --list                           the questions that can be set
  jointlib problems week-3 --students 40             five questions, from any chapter
  jointlib problems week-3 --names class.txt --only interior --count 3 --seed 2031
  jointlib problems quiz --students 40 --only interior.node-moment

files written:
  students/     a sheet for each student, as HTML
  class.html    all the sheets, for printing
  key.html      every answer, with its working and the usual slips
  answers.csv   every answer, with the lowest and highest values to accept

Anyone with the same seed and release can make the same key. For marked work, choose a seed and keep it to yourself."""


def add_parser(subparsers: Subparsers) -> None:
    """Add the command."""
    parser = subparsers.add_parser(
        "problems",
        help="write a different problem set for each student, and a key",
        description="Set the book's numerical questions to a class: the same questions for all,\n"
        "on each student's own numbers.",
        epilog=_EXAMPLES,
    )
    parser.add_argument("folder", metavar="DIR", type=Path, nargs="?", help="a new or empty folder")
    who = parser.add_mutually_exclusive_group()
    who.add_argument("--students", metavar="N", type=int, help="how many; their sheets are numbered")
    who.add_argument("--names", metavar="FILE", type=Path, help="a text file with one student on each line")
    parser.add_argument(
        "--only", metavar="ID", action="append", default=[], help="a topic or a question, as listed; repeatable"
    )
    parser.add_argument(
        "--count", metavar="N", type=int, help=f"questions in a set (default: {_COUNT}, or all of --only)"
    )
    parser.add_argument("--seed", type=int, default=1, help="the same seed gives the same sets (default: 1)")
    parser.add_argument("--title", default="Problem set", help="the heading of each sheet")
    parser.add_argument("--list", action="store_true", help="print the questions that can be set, and exit")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> None:
    from ..reports import problem_sets
    from ..views.questions.markup import plain

    questions = _wanted(problem_sets.settable(), options.only)
    if options.list:
        width = max(len(question.id) for question in questions)
        return print("\n".join(f"{question.id:{width}}  {plain(question.title)}" for question in questions))
    folder = options.folder
    if folder is None:
        raise JointError("DIR", None, "name a folder for the sets, such as: jointlib problems week-3 --students 40")
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise FileError(folder, "this already holds something, perhaps a key that you need; give a new or empty folder")
    names = _names(options)
    if options.count is not None and not 1 <= options.count <= len(questions):
        raise JointError("--count", options.count, f"must be from 1 to {len(questions)}, the questions to choose from")
    count = options.count or (len(questions) if options.only else _COUNT)
    questions = problem_sets.sample(questions, count, options.seed)
    sets = list(progress(problem_sets.deal(questions, names, options.seed), len(names), "students"))
    problem_sets.write(sets, folder, options.title, options.seed)
    if repeats := len(sets) - len(set(map(problem_sets.wording, sets))):
        tell(f"warning: {repeats} of the sets repeat another, for want of new numbers; set more questions")
    tell(
        f"wrote {len(sets)} set{'s' * (len(sets) != 1)} to {folder / 'students'}, and the key to {folder / 'key.html'}"
    )


def _wanted(questions: list["Question"], only: list[str]) -> list["Question"]:
    names = [{question.id, question.id.partition(".")[0]} for question in questions]
    if unknown := set(only).difference(*names):
        raise JointError(
            "--only", min(unknown), "is no topic or question that can be set; see jointlib problems --list"
        )
    return [question for question, own in zip(questions, names, strict=True) if not only or own.intersection(only)]


def _names(options: argparse.Namespace) -> list[str]:
    from ..files.encoding import detect_encoding

    if options.names is None:
        if options.students is None or not 1 <= options.students <= MOST_STUDENTS:
            raise JointError(
                "--students", options.students, f"give a number from 1 to {MOST_STUDENTS}, or --names FILE"
            )
        return [f"Student {number}" for number in range(1, options.students + 1)]
    if options.names.suffix.lower() in (".xlsx", ".xls", ".ods", ".docx"):
        raise FileError(options.names, "save the class list as plain text, with one student on each line")
    encoding = detect_encoding(options.names, options.names)
    if encoding.note:
        tell(f"{options.names} is not UTF-8, and was read as {encoding.codec}; check the names on the sheets")
    lines = options.names.read_text(encoding=encoding.codec, errors="replace").splitlines()
    names = [" ".join(line.split()) for line in lines if line.strip()]
    if not 1 <= len(names) <= MOST_STUDENTS:
        raise FileError(options.names, f"must name from 1 to {MOST_STUDENTS} students, one on each line")
    return names
