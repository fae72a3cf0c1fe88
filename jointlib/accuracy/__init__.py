"""Measured over calculated strength, on the tests of appendix A1 that the theory covers."""

import statistics
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import NamedTuple

from ..assessment import Assessment, assess
from ..model.errors import JointError
from ..model.joint import Direction
from ..specimens import specimen, specimen_tests


def _or_flexure(result: Assessment, joint_moment: float | None) -> float | None:
    return None if joint_moment is None else min(result.beam_moment, result.column_moment, joint_moment)


METHODS: dict[str, Callable[[Assessment], float | None]] = {
    "joint theory": lambda result: _or_flexure(result, result.joint_moment),
    "practical formula": lambda result: _or_flexure(result, result.practical_moment),
    "flexure alone": lambda result: min(result.beam_moment, result.column_moment),
    "shear check": lambda result: _or_flexure(result, result.shear.moment if result.shear else None),
}
"""Each method's strength as a node moment (N·mm): the least of the beams, the columns and its joint strength."""


def printed_theory(result: Assessment) -> float | None:
    """A method like ``joint theory``, but for chapters 3 to 5 as the thesis has them, with no correction of ours."""
    return _or_flexure(result, result.printed_joint_moment)


GROUPS: dict[str, tuple[str, Direction | None]] = {
    "interior": ("interior", None),
    "exterior": ("exterior", None),
    "knee, opening": ("knee", "opening"),
    "knee, closing": ("knee", "closing"),
}
"""The shape and direction of each group of tests that has its own statistics."""


class Comparison(NamedTuple):
    """One test's peak beside one method's strength, as node moments in N·mm."""

    name: str
    direction: Direction | None
    measured: float
    calculated: float

    @property
    def ratio(self) -> float:
        """Measured over calculated: above 1, the method is on the safe side."""
        return self.measured / self.calculated


class Summary(NamedTuple):
    """Statistics of measured over calculated; ``cov`` is the sample standard deviation over the mean."""

    n: int
    mean: float
    cov: float
    least: float
    greatest: float


@cache
def assessed(name: str, direction: Direction | None = None) -> Assessment:
    """The assessment of a specimen."""
    return assess(specimen(name), direction)


def comparisons(
    method: str | Callable[[Assessment], float | None], shape: str, direction: Direction | None = None
) -> list[Comparison]:
    """Every test of this shape that has a printed peak and is not excluded, against one of ``METHODS`` or a function.

    With no ``direction`` the measured peak is the larger of the two, except that a knee gives a comparison for each.
    A test for which the method has no answer is left out, which shows in ``Summary.n``.
    """
    if isinstance(method, str) and method not in METHODS:
        raise JointError("method", method, f"must be one of {', '.join(METHODS)}")
    strength = METHODS[method] if isinstance(method, str) else method
    return [
        Comparison(test.name, way, measured, calculated)
        for test in specimen_tests(shape)
        if not test.excluded
        for way in (test.joint.directions if test.shape == "knee" and direction is None else (direction,))
        if (measured := test.peak_moment(way)) and (calculated := strength(assessed(test.name, way)))
    ]


def summarise(ratios: Iterable[Comparison | float]) -> Summary:
    """The statistics of two or more comparisons, or of plain ratios."""
    values = [item.ratio if isinstance(item, Comparison) else item for item in ratios]
    if len(values) < 2:
        raise JointError("ratios", len(values), "statistics need at least two")
    mean = statistics.fmean(values)
    return Summary(len(values), mean, statistics.stdev(values) / mean, min(values), max(values))


UNSAFE = 0.9
"""A test that reached less than this share of its calculated strength counts as a clear overestimate."""


def worst_misses(method: str, count: int, groups: Sequence[str] = tuple(GROUPS)) -> list[Comparison]:
    """The tests furthest from a method's strength, on either side."""
    tests = [test for group in groups for test in comparisons(method, *GROUPS[group])]
    return sorted(tests, key=lambda test: -max(test.ratio, 1 / test.ratio))[:count]
