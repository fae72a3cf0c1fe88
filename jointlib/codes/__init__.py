"""The joint provisions of design codes. Each is one module, which declares a ``Code``; ``CODES`` lists them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache

from ..model.errors import JointError
from ..model.joint import Direction, Joint
from ..model.notices import Kind, Notice
from . import aci2008, aci2019, aij1999, as_built, ec8, nzs1995
from .check import Check as Check
from .interface import Code

CODES = {code.name: code for code in (aij1999.CODE, aci2008.CODE, nzs1995.CODE, aci2019.CODE, ec8.CODE)}
"""By the name that ``assess`` and ``jointlib check --code`` take."""

_UNCOVERED = Kind("code-uncovered", "note", "{code} asks for more, which no check here covers: {what}.")
_ASSUMED = Kind("code-assumed", "note", "{code}, assumed: {what}.")
_NOT_MADE = Kind("code-not-checked", "note", "{code}, not checked: {names}; {reason}.")


def code_of(check: Check) -> Code:
    """The code that made one of an assessment's checks."""
    return next(code for code in CODES.values() if code.edition == check.code)


def code_names(codes: str | Iterable[str] | None) -> tuple[str, ...]:
    """One name or several, each once and in its order; ``JointError`` for any that is not in ``CODES``."""
    if codes is None:
        return ()
    names = list(codes) if isinstance(codes, Iterable) and not isinstance(codes, str) else [codes]
    for name in names:
        if not isinstance(name, str) or name not in CODES:
            raise JointError("codes", name, f"must be among {', '.join(CODES)}")
    return tuple(dict.fromkeys(names))


def checks(
    joint: Joint,
    direction: Direction,
    beam_moment: float,
    column_moment: float,
    codes: str | Iterable[str] | None = None,
) -> tuple[Check, ...]:
    """The named codes' checks when the beams yield, with those that cannot be made. Moments are N·mm at the node.

    With no names: those checks of the thesis's editions that the joint gives enough for, and any for which they
    have no rule because of how it is built.
    """
    way, names = joint.direction(direction), code_names(codes)
    among = as_built.cases(joint, way, beam_moment, column_moment, by_name=bool(names))
    if names:
        return tuple(check for name in names for check in as_built.checks(CODES[name], among))
    found = (check for code in CODES.values() if code.by_default for check in as_built.checks(code, among))
    return tuple(check for check in found if not check.reason or check.reason in as_built.NO_RULE)


def named(found: Iterable[Check], status: str) -> str:
    """The code and name of each check that has this ``status``, with semicolons between."""
    return "; ".join(f"{check.code} {check.name}" for check in found if check.status == status)


def tally(found: Iterable[Check]) -> str:
    """Such as ``3 pass, 1 fails, 2 not checked``."""
    counts: Counter[str] = Counter(check.status for check in found)
    plural = {"passes": "pass", "fails": "fail", "not checked": "not checked"}
    said = [f"{n} {status if n == 1 else plural[status]}" for status in plural if (n := counts[status])]
    return ", ".join(said) or "none checked"


def not_made(found: Sequence[Check]) -> tuple[Notice, ...]:
    """A sentence for each reason why some of a code's checks were not made."""
    groups: dict[tuple[str, str], list[str]] = {}
    for check in found:
        if check.reason:
            groups.setdefault((check.code, check.reason), []).append(check.name)
    return tuple(_NOT_MADE(code=code, names=", ".join(names), reason=why) for (code, why), names in groups.items())


def basis(found: Sequence[Check]) -> tuple[Notice, ...]:
    """Sentences on what the checks rest on: their sources, what they leave out, and each thing assumed."""
    codes = [code_of(check) for check in {check.code: check for check in found}.values()]
    sources = [code.source for code in codes if code.source]
    uncovered = [_sentence(_UNCOVERED, code.edition, code.uncovered) for code in codes]
    assumed = [_sentence(_ASSUMED, check.code, what) for check in found for what in check.assumed]
    return tuple(dict.fromkeys(sources + uncovered + assumed))


@lru_cache(maxsize=256)
def _sentence(kind: Kind, code: str, what: str) -> Notice:
    return kind(code=code, what=what)


def notes(found: Sequence[Check]) -> tuple[Notice, ...]:
    """All the sentences to show beside the checks: ``basis``, then ``not_made``."""
    return basis(found) + not_made(found)
