"""The library's one error type."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from .notices import Kind, Notice
from .units import Measure

_LOOKS_LIKE = Kind("looks-like", "note", "; it looks like {words}")
UNIT_WORDS = {"m": "metres", "in": "inches", "ft": "feet", "kip": "kips"}


class Problem(NamedTuple):
    """One input that breaks one rule."""

    field: str
    value: object
    rule: str

    def __str__(self) -> str:
        if self.value is None or self.value == "":
            return f"{self.field} is missing: {self.rule}"
        shown = f"{self.value:.10g}" if isinstance(self.value, float) else repr(self.value)
        return f"{self.field} = {shown}: {self.rule}"


class JointError(ValueError):
    """Impossible input. ``problems`` holds every fault found; ``field``, ``value`` and ``rule`` are the first."""

    def __init__(self, field: str, value: object, rule: str, more: Sequence[Problem] = ()) -> None:
        super().__init__(field, value, rule, tuple(more))
        self.field, self.value, self.rule = field, value, rule
        self.problems = (Problem(field, value, rule), *more)

    def __str__(self) -> str:
        return "; ".join(map(str, self.problems))


class OutsideTheory(JointError):
    """A joint that can be built, but for which a formula has no answer. ``assess`` turns it into a warning."""

    def __str__(self) -> str:
        return self.rule


class NoStrength(OutsideTheory):
    """The formula applies, and leaves the joint no moment: the loads ask more of it than it has."""


def raise_if_any(problems: Sequence[Problem]) -> None:
    """Raise one error that carries all the problems, if there are any."""
    if problems:
        raise JointError(*problems[0], problems[1:])


def fault(key: str, wording: str, **quantities: Any) -> Notice:
    """Why an input is refused, declared where it is found. The wording is a ``Kind``'s, without a full stop.

    A reader of the input may fill in four more quantities: ``this``, the subject, where the wording lacks one; how the
    input was read, ``reading``; the ``guess`` at its unit; and a ``remedy``.
    """
    kind = Kind(key, "fault", f"{{reading}}{wording}{{guess}}{{remedy}}")
    return Notice(kind, dict.fromkeys(("this", "reading", "guess", "remedy"), "") | quantities)


def refusal(key: str, wording: str, **quantities: Any) -> ValueError:
    """A ``fault``, to be raised by what reads one value and does not know its field."""
    return ValueError(fault(key, wording, **quantities))


def fault_of(error: ValueError) -> Notice:
    """The fault that a ``refusal`` or a ``JointError`` carries."""
    rule = error.rule if isinstance(error, JointError) else error.args[0]
    return rule if isinstance(rule, Notice) else fault("unreadable", "{reason}", reason=str(rule))


def amended(notice: Notice, *fields: str, **quantities: Any) -> Notice:
    """The same notice about these fields, or with some other quantities."""
    return Notice(notice.kind, {**notice.quantities, **quantities}, fields or notice.fields, notice.direction)


def guess(measure: Measure | None, value: float, *others: str) -> Notice | str:
    """Which units a number seems to be in, or what else it may be, to end a fault. Empty if nothing fits."""
    units = measure.looks_like(value) if measure else ()
    *first, last = [*(UNIT_WORDS.get(unit, unit) for unit in units), *others] or [""]
    return last and _LOOKS_LIKE(units=units, words=f"{', '.join(first)} or {last}" if first else last)


NOT_A_NUMBER = fault("not-a-number", "{this}must be a number")
