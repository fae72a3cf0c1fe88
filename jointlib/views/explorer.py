"""An explorer, described once for both front ends: controls, and a pure function from their values to panels."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..model.errors import JointError, OutsideTheory
from ..model.fields import LABELS
from ..model.notices import Voice, say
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
    sideways: bool = False
    """Its sign is a direction on the screen, so it reads ``← 60`` and ``60 →`` instead of −60 and 60."""

    def reading(self, value: float) -> str:
        """The value as it is written beside the slider."""
        if not (self.sideways and value):
            return f"{value:.5g}"
        return f"← {-value:.5g}" if value < 0 else f"{value:.5g} →"

    def accept(self, value: object) -> float:
        """The value if this control could hold it; else ``JointError``."""
        if isinstance(value, bool) or not isinstance(value, int | float) or not math.isfinite(value):
            raise JointError(self.label, value, "must be a number")
        if not self.low - 1e-9 <= value <= self.high + 1e-9:
            raise JointError(self.label, value, f"must be from {self.low:g} to {self.high:g} {self.unit}".strip())
        return float(value)

    def nearest(self, value: float) -> float:
        """The step that lies nearest to a value."""
        last = int((self.high - self.low) / self.step + 1e-9)
        return round(self.low + self.step * min(max(round((value - self.low) / self.step), 0), last), 9)


@dataclass(frozen=True)
class Stepper(Slider):
    """The step of a derivation: a slider with Back and Next. On paper and without scripts, its last step is shown."""


@dataclass(frozen=True)
class Choice:
    """One of a list. A ``hidden`` one is set only by presets: the specimen that the sliders vary, say."""

    name: str
    label: str
    options: tuple[str, ...]
    default: str
    hidden: bool = False
    labels: Mapping[str, str] = field(default_factory=dict, hash=False)
    """What the reader sees of an option, if not the option itself. Links hold the option; a label may change."""

    @property
    def menu(self) -> dict[str, str]:
        """Each option, and its label."""
        return {option: self.labels.get(option, option) for option in self.options}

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
    hidden: bool = False
    """Set only by presets and by the explorer's ``follow``."""
    longest: int = 200

    def accept(self, value: object) -> str:
        """The value if this control could hold it; else ``JointError``."""
        if not isinstance(value, str) or len(value) > self.longest:
            raise JointError(self.label, str(value)[:20], f"must be text of at most {self.longest} characters")
        return value


Control = Slider | Choice | Toggle | Entry


def is_hidden(control: Control) -> bool:
    """Whether the reader has no box or menu for it."""
    return isinstance(control, Choice | Entry) and control.hidden


def worded(error: JointError, controls: Sequence[Control] = ()) -> str:
    """Why there is no result, by the labels that the reader sees. A number is not quoted, since it is in our units."""
    names = LABELS | {control.name: control.label for control in controls}
    voice = Voice(names={name: f"“{label}”" for name, label in names.items()})
    if isinstance(error, OutsideTheory):
        return say(error.rule, voice).rstrip(".") + "."
    sentences = []
    for name, value, rule in error.problems:
        label = names.get(name) or name[:1].upper() + name[1:].replace("_", " ")
        typed = f" is “{value}”" if value and isinstance(value, str) else ""
        sentences.append(f"{label}{typed}: {say(rule, voice).rstrip('.')}.")
    return " ".join(sentences)


@dataclass(frozen=True)
class Play:
    """Runs the slider named ``control`` from end to end in ``seconds``, over and over. Each frame is a redraw."""

    control: str
    seconds: float
    swing: bool = False
    """Go to and fro like a pendulum, instead of resting at the end and starting again."""
    at_once: bool = False
    """Start unasked, with frames worked out when the book is built standing in until Python has started."""

    def frames(self, slider: Slider, rate: int) -> list[float]:
        """The slider's values through one round, at ``rate`` frames a second."""
        count = round(self.seconds * rate)
        if self.swing:
            shares = [(1 - math.cos(math.pi * i / count)) / 2 for i in range(2 * count)]
        else:
            shares = [min(i / count, 1) for i in range(count + rate)]
        return [slider.nearest(slider.low + share * (slider.high - slider.low)) for share in shares]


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
    play: Play | None = None
    folded: tuple[str, ...] = ()
    """The names of the lesser controls, which stand under "More controls"."""
    follow: Callable[[Values], Mapping[str, Value]] | None = None
    """New values for hidden controls, worked out before each redraw: how a slider's path is remembered, say."""

    def slider(self, name: str) -> Slider:
        """The slider of this name; ``KeyError`` if there is none."""
        return {control.name: control for control in self.controls if isinstance(control, Slider)}[name]

    def followed(self, given: Values) -> Mapping[str, Value]:
        """What ``follow`` changes at these values; nothing, if they cannot be used."""
        try:
            return self.follow(self.values(given)) if self.follow else {}
        except JointError:
            return {}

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

    def linked(self, given: Values) -> dict[str, Value]:
        """The values that a link stands for, whichever release made it."""
        return self.values(given)

    def panels(self, given: Values | None = None) -> Sequence[Panel]:
        """What the reader sees for these values; one sentence, if the theory cannot take them."""
        try:
            return self.view(self.values(given))
        except JointError as error:
            return [Note(f"No result for these settings. {worded(error, self.controls)}", "error")]

    def render(self, given: Values | None = None) -> str:
        """The panels as HTML."""
        return to_html(self.panels(given))
