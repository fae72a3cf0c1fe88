"""A lecture as data. Its text may hold ``$mathematics$``, ``**bold**`` and a ``[colour]{.jl-red}``.

Each is a TOML file in this folder, with the fields of ``Slide`` as its keys. ``{{peak}}`` there is one of ``_numbers``.
"""

import re
import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ...assessment import assess
from ...prose import kNm, num, percent
from ...specimens import specimen_test


@dataclass(frozen=True)
class Slide:
    """A title that states one thing, over points, an equation, a live explorer or a question."""

    title: str
    notes: str
    """For the speaker: what to do, and what to draw out."""
    equation: str = ""
    """TeX, set above the points."""
    points: Sequence[str] = ()
    """They appear one at a time."""
    explorer: str = ""
    """As in the ``{explorer}`` role: ``interior.strength; B02; hoops=0``."""
    question: str = ""
    """The id of one of the book's. A prediction's explorer must be on a later slide."""
    task: str = ""
    """One line under the title: what the class is to do or to watch."""


@dataclass(frozen=True)
class Lecture:
    """``name`` is its page's address, which teachers' links hold."""

    name: str
    title: str
    asks: str
    """The question that it answers."""
    slides: Sequence[Slide]


def _guess(guess: str, notes: str, task: str = "") -> Slide:
    """A vote on one of the book's predictions. It sets the explorer of the next slide.

    ``task`` says what the chapter's prose would have said before the question.
    """
    notes = f"Take a show of hands, and enter the winner. {notes}"
    return Slide("Commit to a guess", task=task, question=guess, notes=notes)


def _numbers() -> dict[str, str]:
    """What the slides quote of specimen B02."""
    test = specimen_test("B02")
    b02, peak = assess(test.joint), test.peak_moment() or 0.0
    return {
        "strength_ratio": num(b02.strength_ratio),
        "shear_margin": num(b02.shear_margin or 0),
        "beam_moment": kNm(b02.beam_moment),
        "peak": kNm(peak),
        "share": percent(peak / b02.beam_moment),
    }


def lectures() -> list[Lecture]:
    """In the order of their files' names, with their numbers computed."""
    found, numbers = [], _numbers()
    for file in sorted(Path(__file__).parent.glob("[0-9]*.toml")):
        text = re.sub(r"\{\{(\w+)\}\}", lambda name: numbers[name[1]], file.read_text(encoding="utf-8"))
        fields = tomllib.loads(text)
        slides = [_guess(**slide) if "guess" in slide else Slide(**slide) for slide in fields.pop("slides")]
        found.append(Lecture(name=file.stem, slides=slides, **fields))
    return found
