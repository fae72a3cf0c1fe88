"""A numbered figure of the thesis, and what we have in its place."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from .panels import Drawn

Status = Literal["recomputed", "redrawn", "stand-in", "unavailable"]
STATUSES: dict[Status, str] = {
    "recomputed": "Our reconstruction, recomputed.",
    "redrawn": "Our reconstruction, redrawn.",
    "stand-in": "A stand-in for the thesis's figure.",
    "unavailable": "Not available.",
}


@dataclass(frozen=True)
class Figure:
    """One definition feeds both the book and ``jointlib figures``."""

    number: str
    """As in the thesis: ``3-7``, ``A1-12``."""
    title: str
    """In our words."""
    status: Status
    page: str
    """The page of the book that treats it, from ``chapters/`` and without its suffix: ``03-interior/3-parameters``."""
    panels: Callable[[], Sequence[Drawn]] | None = None
    """None only when it is unavailable."""
    reason: str = ""
    """Why it is unavailable or a stand-in; otherwise anything that we had to assume."""

    @property
    def note(self) -> str:
        """The status and the reason, in sentences."""
        return f"{STATUSES[self.status]} {self.reason[:1].upper()}{self.reason[1:]}".rstrip(". ") + "."
