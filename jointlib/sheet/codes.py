"""The sheet's sections on the design codes: each check's demand, its capacity and their ratio."""

from itertools import groupby

from ..assessment import Assessment
from ..codes import Check, basis, code_of
from ..codes.interface import Case, Sides
from ..model.notices import Kind
from ..working.steps import Sheet, in_library_units

_NOT_MADE = Kind("check-not-made", "note", "{check}: {reason}")


def checks(s: Sheet, result: Assessment) -> None:
    """A section for each code, under its name: what it rests on, and then each of its checks, made or not."""
    case = Case(result.joint, result.direction, result.shear)
    for code, group in groupby(result.checks, code_of):
        s.section(code.name, f"Code checks: {code.edition}")
        own = list(group)
        for sentence in basis(own):
            s.remark(sentence)
        if code.opening:
            code.opening(s, case)
        for check in own:
            if check.reason:
                s.remark(_NOT_MADE(check=_heading(check), reason=check.reason), check.status, _source(check))
            else:
                _outcome(s, check, code.working[check.key](s, case))


def _outcome(s: Sheet, check: Check, sides: Sides) -> None:
    for (what, line, equation), value in zip(sides, (check.demand, check.capacity), strict=True):
        write, amount = s.step if " = " in line else s.given, in_library_units(value or 0.0, check.unit)
        write(what, line, unit=check.unit, equation=equation or _source(check), value=amount)
    if check.ratio is not None:
        demand, capacity = (side.line.split()[0] for side in sides)
        s.step(f"{_heading(check)}: {check.status}", f"ratio = {demand}/{capacity}", "", "", check.ratio)
    else:
        s.given(f"{_heading(check)}: {check.status}", "capacity", 0.0, check.unit)


def _heading(check: Check) -> str:
    return check.name.capitalize()


def _source(check: Check) -> str:
    return f"({check.equation})" if check.in_thesis else check.equation
