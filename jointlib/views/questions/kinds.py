"""The four kinds of problem, and how each marks an answer.

In every text, ``T_b2`` or ``T_{b2}`` makes a subscript, and a blank line starts a paragraph.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Literal, NamedTuple

from ...model.errors import JointError
from ..explorer import Choice, Slider, Toggle, Value, Values, worded
from ..panels import Panel
from . import quantities


class Reply(NamedTuple):
    """What a reader is told. The state stays ``open`` when what was given could not be read as an answer."""

    state: Literal["open", "right", "wrong"]
    text: str
    score: int | None = None
    """Out of 100, for a design that meets its brief."""


class Slip(NamedTuple):
    """The value that a usual mistake leads to, in the library's units, and what to tell a reader who made it."""

    value: float
    reply: str


@dataclass(frozen=True, kw_only=True)
class Numerical:
    """A number to work out by hand."""

    ask: str
    answer: float
    """In the library's units: N, mm, MPa, rad, s, or a fraction."""
    unit: str
    """The unit asked for: ``kN·m``, ``%``, ``""`` for a ratio, or a word such as ``bars`` for a count."""
    tolerance: float = 0.02
    """As a share of the answer. The reader is told it. 0 asks for an exact count."""
    slips: Sequence[Slip]
    """Wrong units, a wrong sign and a near miss get their replies without being listed."""
    hints: Sequence[str]
    working: Sequence[str]
    """The hand calculation, a step to a line. It must arrive at the answer, within the tolerance."""
    lesson: str = ""
    """What the answer shows; said with a right answer, and after the working."""
    panels: Sequence[Panel] = ()
    """A drawing or a table of data, under the question."""

    @property
    def printed_answer(self) -> str:
        """With its unit, and with enough figures for the tolerance."""
        return quantities.printed(self.answer, self.unit, figures=3 if self.tolerance >= 0.01 else 4)

    @property
    def slips_are_distinct(self) -> bool:
        """Whether no number could pass both for the answer and for a slip, and no two slips coincide."""
        values = [slip.value for slip in self.slips]
        clear = all(
            abs(value - self.answer) > self.tolerance * (abs(value) + abs(self.answer)) + 1e-9 for value in values
        )
        return clear and not any(self._near(a, b, 0.5) for i, a in enumerate(values) for b in values[:i])

    def mark(self, typed: str) -> Reply:
        """Mark what the reader typed."""
        try:
            meanings = quantities.read(typed, self.unit)
        except quantities.Unreadable as error:
            return Reply("open", str(error))
        if any(self._near(value, self.answer) for value in meanings):
            return Reply("right", f"The library gives {self.printed_answer}. {self.lesson}".strip())
        for slips in (self.slips, self._slips_of_any_question()):
            made = [(abs(v - slip.value), slip.reply) for v in meanings for slip in slips if self._near(v, slip.value)]
            if made:
                return Reply("wrong", min(made)[1])
        value = min(meanings, key=lambda value: abs(value - self.answer))
        way = "high" if value > self.answer else "low"
        if self._near(value, self.answer, 3):
            return Reply("wrong", f"That is close, but a little too {way}. Keep more figures in each step.")
        return Reply("wrong", f"That is too {way}. Check each step, or take a hint.")

    def _near(self, value: float, target: float, tolerances: float = 1) -> bool:
        return abs(value - target) <= (tolerances * self.tolerance + 1e-9) * abs(target)

    def _slips_of_any_question(self) -> list[Slip]:
        slips = [Slip(-self.answer, "The size is right, but the sign is not.")]
        if self.unit == "%":
            slips.append(Slip(self.answer / 100, "That is the fraction. The question asks for per cent."))
        elif self.unit in ("", "rad"):
            slips.append(Slip(self.answer * 100, "That is in per cent. Divide by 100, or type the % sign."))
        elif self.unit == "kN·m":
            slips.append(Slip(self.answer * 1e6, "That is the moment in N·mm. One kN·m is a million N·mm."))
        elif self.unit == "kN":
            slips.append(Slip(self.answer * 1e3, "That is the force in N. One kN is a thousand N."))
        for factor, name in ((1e3, "a thousand"), (1e6, "a million")):
            for value, way in ((self.answer * factor, "large"), (self.answer / factor, "small")):
                reply = f"The figures are right, but the number is {name} times too {way}. Your units are mixed."
                slips += [] if any(self._near(value, slip.value) for slip in slips) else [Slip(value, reply)]
        return slips


class Option(NamedTuple):
    """One thing to choose, and what its chooser is told."""

    text: str
    why: str
    is_right: bool


def right(text: str, why: str) -> Option:
    """The right option, and why it is."""
    return Option(text, why, is_right=True)


def wrong(text: str, why: str) -> Option:
    """A tempting option, and why it is wrong."""
    return Option(text, why, is_right=False)


@dataclass(frozen=True, kw_only=True)
class MultipleChoice:
    """One right option among several, shown in the order given."""

    ask: str
    options: Sequence[Option]
    panels: Sequence[Panel] = ()

    @property
    def answer(self) -> Option:
        """The right option."""
        return next(option for option in self.options if option.is_right)

    def mark(self, chosen: int) -> Reply:
        """Mark the option at this index."""
        option = self.options[chosen]
        return Reply("right" if option.is_right else "wrong", option.why)


@dataclass(frozen=True, kw_only=True)
class Prediction(MultipleChoice):
    """A guess, after which an explorer on the same page goes to the setting that shows what happens."""

    explorer: str
    """Its id."""
    settings: Mapping[str, Value]
    """A control that is not named goes to its default."""
    see: str
    """Where to look in the explorer, and what happens there; said after any guess."""

    def mark(self, chosen: int) -> Reply:
        """Mark the guess, and say what the explorer shows."""
        reply = super().mark(chosen)
        return Reply(reply.state, f"{reply.text}\n\n{self.see}")


class Attempt(NamedTuple):
    """How one design fares: whether it meets the brief, a sentence that says why, and what to draw."""

    met: bool
    says: str
    panels: Callable[[], Sequence[Panel]] = tuple
    """A function, so that the search for the best design draws nothing."""


@dataclass(frozen=True, kw_only=True)
class Challenge:
    """Meet a brief at the least cost. The controls' defaults must fail it."""

    ask: str
    controls: Sequence[Slider | Choice | Toggle]
    trial: Callable[[Values], Attempt]
    """May raise ``JointError``, which fails the design with that sentence."""
    cost: Callable[[Values], float]
    """In the library's units. It is found for every design, so it must be plain arithmetic."""
    cost_name: str
    """Such as ``added steel``."""
    unit: str
    hints: Sequence[str]
    lesson: str
    """Why the best design is the best."""

    def values(self, given: Values) -> dict[str, Value]:
        """The defaults overlaid with ``given``, each checked by its control."""
        return {control.name: control.accept(given.get(control.name, control.default)) for control in self.controls}

    def attempt(self, given: Values) -> Attempt:
        """The trial of a design, which may be an impossible one."""
        try:
            return self.trial(self.values(given))
        except JointError as error:
            return Attempt(met=False, says=f"There is no result for this design. {worded(error, self.controls)}")

    def designs(self) -> list[dict[str, Value]]:
        """Every design that the controls can be set to, cheapest first."""
        names = [control.name for control in self.controls]
        every = (dict(zip(names, values, strict=True)) for values in product(*map(stops, self.controls)))
        return sorted(every, key=self.cost)

    def best(self) -> dict[str, Value]:
        """The cheapest design that meets the brief, found by trying every cheaper one."""
        for design in self.designs():
            if self.attempt(design).met:
                return design
        raise ValueError("no design meets this challenge's brief")

    def printed_cost(self, design: Values) -> str:
        """With its unit."""
        return quantities.printed(self.cost(self.values(design)), self.unit)

    def mark(self, design: Values, best: Values) -> Reply:
        """Score a design against ``best()``, which the page holds ready: 100 times the least cost over its own."""
        trial = self.attempt(design)
        if not trial.met:
            return Reply("wrong", f"This design does not meet the brief, so it has no score. {trial.says}")
        cost, least = self.cost(self.values(design)), self.cost(self.values(best))
        yours = f"Your design meets the brief, and its {self.cost_name} is {self.printed_cost(design)}."
        if cost <= least * (1 + 1e-9):
            score, rival = 100, f"The library finds none better. {self.lesson}"
        else:
            score, rival = int(100 * least / cost), f"The best that the library finds needs {self.printed_cost(best)}."
        return Reply("right", f"Score: {score} out of 100. {yours} {rival}", score)


def stops(control: Slider | Choice | Toggle) -> Sequence[Value]:
    """Every value that a control can be set to."""
    if isinstance(control, Slider):
        count = int((control.high - control.low) / control.step + 1e-9)
        return [round(control.low + i * control.step, 9) for i in range(count + 1)]
    return control.options if isinstance(control, Choice) else (False, True)


Problem = Numerical | MultipleChoice | Challenge
