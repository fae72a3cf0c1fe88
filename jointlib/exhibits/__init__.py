"""All that the book shows, in a folder for each chapter. A folder is imported only when something in it is wanted.

A chapter lists its explorers in ``explorers.EXPLORERS`` and its questions in ``questions.QUESTIONS``. The thesis's
figures are listed in ``data/figures.csv``, and a chapter's ``figures.PANELS`` holds what draws each, by its number.
"""

import importlib
import pkgutil
from functools import cache
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from jointlib.specimens import read_data
from jointlib.views.explorer import Explorer
from jointlib.views.figure import Figure

if TYPE_CHECKING:  # a page's explorers start without it
    from jointlib.views.questions import Question


@cache
def _folders() -> dict[str, str]:
    """Each folder's import path by its own name, which is how the ids of its exhibits begin."""
    found: dict[str, str] = {}
    for parent in (__name__, f"{__name__}.hysteresis"):  # chapter 6 is in two halves
        inside = pkgutil.iter_modules(importlib.import_module(parent).__path__)
        found |= {module.name: f"{parent}.{module.name}" for module in inside if module.ispkg}
    return dict(sorted(found.items()))


def _listed(folder: str, kind: str, name: str) -> Any:
    """What a folder's module ``kind`` holds under this name; nothing, if it has no such module."""
    if folder not in _folders() or not find_spec(module := f"{_folders()[folder]}.{kind}"):
        return ()
    return getattr(importlib.import_module(module), name)


def every_explorer() -> list[Explorer]:
    """All of them."""
    return [explorer for folder in _folders() for explorer in _listed(folder, "explorers", "EXPLORERS")]


def find_explorer(explorer_id: str) -> Explorer:
    """The explorer with this id; ``KeyError`` if there is none."""
    explorers: tuple[Explorer, ...] = _listed(explorer_id.partition(".")[0], "explorers", "EXPLORERS")
    for explorer in explorers:
        if explorer.id == explorer_id:
            return explorer
    raise KeyError(f"no explorer is called {explorer_id!r}")


def every_figure() -> list[Figure]:
    """Our reconstructions of the thesis's figures, in the thesis's order."""
    panels: dict[str, Any] = {}
    for folder in _folders():
        panels.update(_listed(folder, "figures", "PANELS"))
    return [Figure(**row, panels=panels.get(row["number"])) for row in read_data("figures.csv")]


def find_figure(number: str) -> Figure:
    """The figure with this number; ``KeyError`` if there is none."""
    for figure in every_figure():
        if figure.number == number:
            return figure
    raise KeyError(f"the thesis has no figure {number!r}")


def every_question() -> list["Question"]:
    """All of them."""
    return [question for folder in _folders() for question in _listed(folder, "questions", "QUESTIONS")]


def find_question(question_id: str) -> "Question":
    """The question with this id; ``KeyError`` if there is none."""
    questions: tuple[Question, ...] = _listed(question_id.partition(".")[0], "questions", "QUESTIONS")
    for question in questions:
        if question.id == question_id:
            return question
    raise KeyError(f"no question is called {question_id!r}")
