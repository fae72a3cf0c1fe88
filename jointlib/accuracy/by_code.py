"""Which of the tested interior and exterior joints a code of today would have let through."""

from collections.abc import Collection
from functools import cache

from ..codes import checks
from . import assessed
from .outcomes import Outcome, outcomes


def meeting(code: str, provisions: Collection[str]) -> list[Outcome]:
    """The tests that pass the checks with these keys, with their measured strengths in place of specified ones."""
    tests = (test for test in outcomes() if test.group in ("interior", "exterior"))
    return [test for test in tests if all(_passes(test.name, code)[key] for key in provisions)]


@cache
def _passes(name: str, code: str) -> dict[str, bool]:
    result = assessed(name)
    found = checks(result.joint, result.direction, result.beam_moment, result.column_moment, code)
    return {check.key: check.passes for check in found}
