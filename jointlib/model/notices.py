"""What the library has to say of a joint or an input, as data. Code reads a notice's key, and never its sentence.

A ``Kind`` is declared once, beside the rule that raises it. Calling it with its quantities gives a ``Notice``.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from .units import SI, Quantity, Units

Level = Literal["note", "caution", "doubt", "fault"]

KINDS: dict[str, "Kind"] = {}
"""Every kind that has been declared, by its key."""

BOTH_WAYS = "both"
_SWAYS = {
    "positive": "Positive sway",
    "negative": "Negative sway",
    "opening": "Opening sway",
    "closing": "Closing sway",
    BOTH_WAYS: "Both directions of sway",
}


class Voice(NamedTuple):
    """How one reader is spoken to: in which units, and with which names for the inputs."""

    units: Units = SI
    names: Mapping[str, str] = {}
    """By field. A field that is not here goes by its own name, as in Python and in a table."""


PLAIN = Voice()


@dataclass(frozen=True)
class Kind:
    """One thing that the library may have to say, with its wording.

    The wording is for ``str.format``. A ``Quantity`` prints with its unit, ``{length.number}`` prints it without, and
    ``{name[hoops]}`` is the reader's name for that field. A format such as ``:.0f`` holds in the book's own units.
    """

    key: str
    """Lasting: programs and stored results know a notice by it."""
    level: Level
    fact: str
    advice: str = ""
    fields: tuple[str, ...] = field(default=(), kw_only=True)

    def __post_init__(self) -> None:
        if KINDS.setdefault(self.key, self) != self:
            raise ValueError(f"two kinds of notice have the key {self.key}")

    def __call__(self, *, fields: tuple[str, ...] = (), **quantities: Any) -> "Notice":
        return Notice(self, quantities, fields or self.fields)


class Notice(str):
    """A warning, caution, doubt or fault. As a string it is its sentence in SI units, with the fields' own names."""

    kind: Kind
    quantities: Mapping[str, Any]
    """What the sentence quotes, by name. An amount that has a unit is a pair of ``amount`` and ``unit``."""
    fields: tuple[str, ...]
    """The inputs that it concerns."""
    direction: str | None
    """The direction of sway that it concerns; None if it is not about one."""

    def __new__(
        cls, kind: Kind, quantities: Mapping[str, Any], fields: tuple[str, ...] = (), direction: str | None = None
    ) -> "Notice":
        notice = super().__new__(cls, _sentence(kind, quantities, direction, PLAIN))
        notice.kind, notice.quantities, notice.fields, notice.direction = kind, quantities, fields, direction
        return notice

    def __reduce__(self) -> tuple[type["Notice"], tuple[object, ...]]:
        return Notice, (self.kind, self.quantities, self.fields, self.direction)

    @property
    def key(self) -> str:
        """What kind of notice it is, such as ``methods-disagree``. A key keeps its meaning in every release."""
        return self.kind.key

    @property
    def level(self) -> Level:
        """A ``caution`` bears on the strength, a ``doubt`` also on the verdict; a ``fault`` refuses an input."""
        return self.kind.level

    @property
    def text(self) -> str:
        """The sentence, as a plain string."""
        return str(self)


def toward(notice: Notice, direction: str | None) -> Notice:
    """The same notice, about one direction of sway. A doubt then names it."""
    return Notice(notice.kind, notice.quantities, notice.fields, direction)


def merged(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    """Each notice of one joint once. One that stands in both directions of sway says so."""
    groups: dict[str, list[Notice]] = {}
    for notice in notices:
        groups.setdefault(toward(notice, None), []).append(notice)
    return tuple(
        toward(group[0], BOTH_WAYS) if len({notice.direction for notice in group}) > 1 else group[0]
        for group in groups.values()
    )


def say(text: str, voice: Voice = PLAIN, *, advice: bool = True) -> str:
    """A notice's sentence for one reader, with or without what to do about it. Other text is left as it is."""
    return _sentence(text.kind, text.quantities, text.direction, voice, advice) if isinstance(text, Notice) else text


def _sentence(
    kind: Kind, quantities: Mapping[str, Any], direction: str | None, voice: Voice, advice: bool = True
) -> str:
    text = f"{kind.fact} {kind.advice}" if advice and kind.advice else kind.fact
    if "{" in text:
        spoken = {name: _spoken(value, voice) for name, value in quantities.items()}
        text = text.format_map({"name": _Names(voice.names)} | spoken)
    return f"{_SWAYS[direction]}: {text}" if direction and kind.level == "doubt" else text


def _spoken(value: object, voice: Voice) -> object:
    if isinstance(value, Quantity):
        return _Amount(value, voice.units)
    if isinstance(value, FieldName):
        return _Names(voice.names)[value]
    return say(value, voice) if isinstance(value, Notice) else value


class FieldName(str):
    """Among a notice's quantities, a field that is known only when it is raised. It prints as the reader's name."""

    __slots__ = ()


class _Names(dict[str, str]):
    def __missing__(self, name: str) -> str:
        return name


@dataclass(frozen=True)
class _Amount:
    quantity: Quantity
    units: Units
    with_unit: bool = True

    @property
    def number(self) -> "_Amount":
        return _Amount(self.quantity, self.units, with_unit=False)

    def __format__(self, spec: str) -> str:
        amount, ours = self.quantity
        unit = self.units.unit(ours)
        number = format(amount, spec) if spec and unit == ours else self.units.number(amount, ours)
        return f"{number} {unit}".strip() if self.with_unit else number
