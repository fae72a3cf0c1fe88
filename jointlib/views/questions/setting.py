"""A question is a function that sets a problem: on the book's own numbers for seed 0, and on new ones for any other."""

from collections.abc import Callable
from dataclasses import dataclass
from random import Random
from typing import TypeVar

from ...model.errors import JointError
from .kinds import Numerical, Problem

T = TypeVar("T")
_DRAWS = 60


class Unsuitable(ValueError):
    """These numbers do not make the problem that the question means to set."""


def require(condition: object, what: str = "a condition of the question") -> None:
    """State what the wording takes for granted. New numbers that break it are drawn again; the book's are an error."""
    if not condition:
        raise Unsuitable(f"{what} does not hold")


class Draw:
    """The numbers of a problem. The first argument of each method is the book's own."""

    def __init__(self, random: Random | None) -> None:
        self._random = random

    def pick(self, own: T, *others: T) -> T:
        """One of these."""
        return (own, *others)[self._index(1 + len(others))] if self._random else own

    def between(self, own: float, *, low: float, high: float, step: float) -> float:
        """A round number from ``low`` to ``high``."""
        return round(low + step * self._index(int((high - low) / step + 1e-9) + 1), 9) if self._random else own

    def _index(self, count: int) -> int:
        # Of Random's methods, only random() gives the same sequence in every version of Python.
        return int(self._random.random() * count) if self._random else 0


@dataclass(frozen=True)
class Question:
    """Readers' stored progress holds ``id``, so it never changes."""

    id: str
    """The name of its folder in ``exhibits``, a dot, and a name of its own: ``interior.node-moment``."""
    title: str
    make: Callable[..., Problem]

    @property
    def varies(self) -> bool:
        """Whether it can be set on new numbers: its function takes a ``Draw``."""
        return self.make.__code__.co_argcount > 0

    def problem(self, seed: int = 0) -> Problem:
        """The same problem for the same seed, on any machine."""
        if not self.varies:
            return self.make()
        if seed == 0:
            return self.make(Draw(None))
        draw = Draw(Random(f"{self.id} {seed}"))
        for _ in range(_DRAWS):
            try:
                problem = self.make(draw)
            except (Unsuitable, JointError):
                continue
            if not isinstance(problem, Numerical) or problem.slips_are_distinct:
                return problem
        raise Unsuitable(f"{self.id}: none of {_DRAWS} draws met its conditions and kept its slips apart")

    def another(self, present: Problem, seed: int) -> tuple[int, Problem]:
        """The first seed from ``seed`` on whose problem reads differently from the present one, and that problem."""
        for candidate in range(seed, seed + _DRAWS):
            problem = self.problem(candidate)
            if problem.ask != present.ask:
                break
        return candidate, problem


def question(id: str, title: str) -> Callable[[Callable[..., Problem]], Question]:
    """Declare a question. Its function runs only when the question is shown or answered."""
    return lambda make: Question(id, title, make)
