"""An explorer, described once for both front ends: controls, and a pure function from their values to panels."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..model.errors import JointError
from .panels import Note, Panel, to_html

Value = float | str | bool
Values = Mapping[str, Any]


@dataclass(frozen=True)
class Slider:
    """A number, in the page's units. A preset may set it between two steps."""

    name: str
    label: str
    low: float
    high: float
    step: float
    default: float
    unit: str = ""

    def accept(self, value: object) -> float:
        """The value if this control could hold it; else ``JointError``."""
        if isinstance(value, bool) or not isinstance(value, int | float) or not math.isfinite(value):
            raise JointError(self.label, value, "must be a number")
        if not self.low - 1e-9 <= value <= self.high + 1e-9:
            raise JointError(self.label, value, f"must be from {self.low:g} to {self.high:g} {self.unit}".strip())
        return float(value)


@dataclass(frozen=True)
class Choice:
    """One of a list. A ``hidden`` one is set only by presets: the specimen that the sliders vary, say."""

    name: str
    label: str
    options: tuple[str, ...]
    default: str
    hidden: bool = False

    def accept(self, value: object) -> str:
        """The value if this control could hold it; else ``JointError``."""
        if not isinstance(value, str) or value not in self.options:
            raise JointError(self.label, value, "is not one of the choices")
        return value


@dataclass(frozen=True)
class Toggle:
    """On or off."""

    name: str
    label: str
    default: bool = False

    def accept(self, value: object) -> bool:
        """The value if this control could hold it; else ``JointError``."""
        if not isinstance(value, bool):
            raise JointError(self.label, value, "must be on or off")
        return value


@dataclass(frozen=True)
class Entry:
    """A line of text that the reader types. Entries with the same ``group`` stand under that heading."""

    name: str
    label: str
    default: str = ""
    unit: str = ""
    group: str = ""

    def accept(self, value: object) -> str:
        """The value if this control could hold it; else ``JointError``."""
        if not isinstance(value, str) or len(value) > 200:
            raise JointError(self.label, str(value)[:20], "must be text of at most 200 characters")
        return value


Control = Slider | Choice | Toggle | Entry


@dataclass(frozen=True)
class Download:
    """A file made from the present values."""

    label: str
    filename: str
    media_type: str
    content: Callable[[Values], str]


@dataclass(frozen=True)
class Explorer:
    """Shared links hold ``id`` and the controls' names and values, so those never change and ranges never narrow."""

    id: str
    """The name of its folder in ``exhibits``, a dot, and a name of its own: ``interior.free-body``."""
    title: str
    controls: tuple[Control, ...]
    view: Callable[[Values], Sequence[Panel]]
    """May raise ``JointError``, which the reader sees as a sentence."""
    try_this: str
    notice: str
    presets: Mapping[str, Mapping[str, Value]] = field(default_factory=dict)
    """Named settings, such as specimens. A control that a preset does not name keeps its value."""
    downloads: tuple[Download, ...] = ()

    @property
    def defaults(self) -> dict[str, Value]:
        """Every control at its first value."""
        return {control.name: control.default for control in self.controls}

    def values(self, given: Values | None = None) -> dict[str, Value]:
        """The defaults overlaid with ``given``, each checked by its control."""
        given = given or {}
        if unknown := given.keys() - self.defaults.keys():
            raise JointError("control", min(unknown), "this explorer has no such control")
        return {control.name: control.accept(given.get(control.name, control.default)) for control in self.controls}

    def panels(self, given: Values | None = None) -> Sequence[Panel]:
        """What the reader sees for these values; one sentence, if the theory cannot take them."""
        try:
            return self.view(self.values(given))
        except JointError as error:
            return [Note(f"No result for these settings. {str(error).rstrip('.')}.", "error")]

    def render(self, given: Values | None = None) -> str:
        """The panels as HTML."""
        return to_html(self.panels(given))
