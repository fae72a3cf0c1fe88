"""The sheet's sections on the design codes: each check's demand, its capacity and their ratio."""

from collections.abc import Sequence
from itertools import groupby

from ..assessment import Assessment
from ..codes import Check, as_built, basis, code_of
from ..codes.interface import Case, Code, Sides
from ..codes.stand_in import StandIn
from ..model.notices import Kind
from ..working.steps import Sheet, in_library_units
from .as_built import stand_in

_NOT_MADE = Kind("check-not-made", "note", "{check}: {reason}")


def checks(s: Sheet, result: Assessment) -> None:
    """A section for each code, under its name: what it rests on, and then each of its checks, made or not."""
    cases = as_built.cases(result.joint, result.direction, result.beam_moment, result.column_moment)
    for code, group in groupby(result.checks, code_of):
        s.section(code.name, f"Code checks: {code.edition}")
        own = list(group)
        for sentence in basis(own):
            s.remark(sentence)
        if not isinstance(cases[0].joint, StandIn):
            _work(s, code, cases[0], own)
            continue
        worst = {check.key: case for check, case in as_built.at_their_worst(code, cases)}
        for case in cases:
            if made := [check for check in own if worst[check.key] is case and not check.reason]:
                stand_in(s, case)
                with s.aside():
                    _work(s, code, case, made)
        for check in own:
            if check.reason:
                _not_made(s, check)


def _work(s: Sheet, code: Code, case: Case, reported: Sequence[Check]) -> None:
    """The checks that are reported of one case, each after the steps of any other that it builds on."""
    if code.opening:
        code.opening(s, case)
    worked = {check.key for check in reported}
    for check in reported:
        if check.reason:
            _not_made(s, check)
            continue
        for key in code.builds_on.get(check.key, ()):
            if key not in worked:
                worked.add(key)
                for earlier in (other for other in code.checks(case) if other.key == key and not other.reason):
                    s.remark(f"{_heading(check)} builds on this case's {earlier.name}, which is not the one reported:")
                    _sides(s, earlier, code.working[key](s, case))
        _outcome(s, check, code.working[check.key](s, case))


def _not_made(s: Sheet, check: Check) -> None:
    s.remark(_NOT_MADE(check=_heading(check), reason=check.reason), check.status, _source(check))


def _sides(s: Sheet, check: Check, sides: Sides) -> None:
    for (what, line, equation), value in zip(sides, (check.demand, check.capacity), strict=True):
        write, amount = s.step if " = " in line else s.given, in_library_units(value or 0.0, check.unit)
        write(what, line, unit=check.unit, equation=equation or _source(check), value=amount)


def _outcome(s: Sheet, check: Check, sides: Sides) -> None:
    _sides(s, check, sides)
    if check.ratio is not None:
        demand, capacity = (side.line.split()[0] for side in sides)
        s.step(f"{_heading(check)}: {check.status}", f"ratio = {demand}/{capacity}", "", "", check.ratio)
    else:
        s.given(f"{_heading(check)}: {check.status}", "capacity", 0.0, check.unit)


def _heading(check: Check) -> str:
    return check.name.capitalize()


def _source(check: Check) -> str:
    return f"({check.equation})" if check.in_thesis else check.equation
