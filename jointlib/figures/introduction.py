"""The figures of chapter 1, and the tests as the shear check sees them."""

from collections.abc import Sequence
from functools import cache
from typing import Literal, NamedTuple

from ..accuracy import GROUPS, assessed, comparisons
from ..pictures.chart import Axis, Chart, Guide, Points
from .base import Figure


class Outcome(NamedTuple):
    """What one test delivered."""

    name: str
    group: str
    """One of ``accuracy.GROUPS``."""
    shear_margin: float
    strength_ratio: float
    delivered: float
    """The peak over the flexural strength of its weaker members."""


@cache
def outcomes() -> tuple[Outcome, ...]:
    """Every test that has a printed peak and that the theory covers. A knee counts once in each direction."""
    found = []
    for group, (shape, direction) in GROUPS.items():
        for test in comparisons("flexure alone", shape, direction):
            result = assessed(test.name, direction)
            name = f"{test.name} {direction}" if direction else test.name
            found.append(Outcome(name, group, result.shear_margin or 0.0, result.strength_ratio, test.ratio))
    return tuple(found)


def admitted(tests: Sequence[Outcome], shear_margin: float = 1.0, strength_ratio: float = 0.0) -> list[Outcome]:
    """The tests with at least this margin and this strength ratio, each read to two decimals."""
    return [
        test
        for test in tests
        if round(test.shear_margin, 2) >= round(shear_margin, 2)
        and round(test.strength_ratio, 2) >= round(strength_ratio, 2)
    ]


def fell_short(tests: Sequence[Outcome]) -> list[Outcome]:
    """The tests that never reached their members' flexural strength."""
    return [test for test in tests if test.delivered < 1]


_AXES = {
    "shear_margin": Axis("Joint shear margin, AIJ 1999", 0.5, 2.3),
    "strength_ratio": Axis("Column strength / beam strength", 0.5, 3.5),
}


def outcome_chart(
    title: str, against: Literal["shear_margin", "strength_ratio"], tests: Sequence[Outcome],
    allowed: Sequence[Outcome], limit: float,
) -> Chart:  # fmt: skip
    """What the tests delivered, with those that a design rule has ``allowed`` picked out and its ``limit`` drawn."""
    short = fell_short(allowed)

    def placed(group: Sequence[Outcome]) -> list[tuple[float, float]]:
        return [(getattr(test, against), test.delivered) for test in group]

    barred, reached = sorted(set(tests) - set(allowed)), sorted(set(allowed) - set(short))
    series = (
        Guide("flexural strength", y=1, tone="blue", dash="dashed"),
        Guide(x=limit, tone="orange"),
        Points("ruled out", placed(barred), "muted", "cross", names=[t.name for t in barred], size=2.5),
        Points("reached it", placed(reached), hollow=True, names=[t.name for t in reached], size=3.5),
        Points("fell short", placed(short), "red", "triangle", names=[t.name for t in short], size=3.5),
    )
    alt = (
        f"Measured peak over flexural strength against {_AXES[against].label}. Of {len(allowed)} tests that the rule "
        f"allows, {len(short)} fell short."
    )
    return Chart(title, _AXES[against], Axis("Measured peak / flexural strength", 0.5, 1.3), series, alt)


def _by_margin() -> list[Chart]:
    groups = {shape: [test for test in outcomes() if test.group == shape] for shape in ("interior", "exterior")}
    return [
        outcome_chart(f"{len(tests)} {shape} joints", "shear_margin", tests, admitted(tests), 1.0)
        for shape, tests in groups.items()
    ]


FIGURES = (
    Figure(
        "1-1", "Failure modes against the joint shear margin", "unavailable", "01-introduction/index",
        reason="It counts the database's tests by their reported failure mode. The database's rows are not available, "
        "and the tables of appendix A1 give no failure mode.",
    ),
    Figure(
        "1-2", "Peak strength against the joint shear margin", "stand-in", "01-introduction/index", _by_margin,
        "The database's rows are not available, so this shows the tests of appendix A1. Where the columns are the "
        "weaker members, the peak is divided by their strength.",
    ),
)  # fmt: skip
