"""The figures of chapter 1, and the tests as the shear check sees them."""

from collections.abc import Sequence
from functools import cache
from typing import Literal, NamedTuple

from ..mechanics import members
from ..mechanics.shear import joint_shear
from ..pictures.chart import Axis, Chart, Guide, Points
from ..specimens import specimen_tests
from .base import Figure


class Outcome(NamedTuple):
    """What one test delivered."""

    name: str
    shape: str
    shear_margin: float
    strength_ratio: float
    delivered: float
    """The larger of its two peaks over the flexural strength of its weaker members."""


@cache
def outcomes() -> tuple[Outcome, ...]:
    """Every interior and exterior test that has a printed peak and that the theory covers."""
    found = []
    for test in (*specimen_tests("interior"), *specimen_tests("exterior")):
        if not test.excluded and (peak := test.peak_moment()):
            beam, column = members.beam_moment(test.joint, "positive"), members.column_moment(test.joint, "positive")
            margin = joint_shear(test.joint, "positive", beam).margin
            found.append(Outcome(test.name, test.shape, margin, column / beam, peak / min(beam, column)))
    return tuple(found)


def admitted(tests: Sequence[Outcome], shear_margin: float = 1.0, strength_ratio: float = 0.0) -> list[Outcome]:
    """The tests with at least this margin and this strength ratio, each read to two decimals as the thesis prints it."""
    return [t for t in tests if round(t.shear_margin, 2) >= shear_margin and round(t.strength_ratio, 2) >= strength_ratio]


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

    barred, reached = [t for t in tests if t not in allowed], [t for t in allowed if t not in short]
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
    groups = {shape: [test for test in outcomes() if test.shape == shape] for shape in ("interior", "exterior")}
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
