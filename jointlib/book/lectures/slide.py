"""A lecture as data. Its text may hold ``$mathematics$``, ``**bold**`` and a ``[colour]{.jl-red}``."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...views.panels import Panel


@dataclass(frozen=True)
class Slide:
    """A title that states one thing, over points, an equation, panels, a live explorer or a question."""

    title: str
    notes: str
    """For the speaker: what to do, and what to draw out."""
    equation: str = ""
    """TeX, set above the points."""
    points: Sequence[str] = ()
    """They appear one at a time."""
    panels: Sequence[Panel] = ()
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


def guess(question: str, notes: str, task: str = "") -> Slide:
    """A vote on one of the book's predictions. It sets the explorer of the next slide.

    ``task`` says what the chapter's prose would have said before the question.
    """
    notes = f"Take a show of hands, and enter the winner. {notes}"
    return Slide("Commit to a guess", task=task, question=question, notes=notes)
