"""The calculation sheet, fit to file: title block, drawings, inputs, results, cautions and the working."""

from collections.abc import Iterator, Sequence

from jointlib.exhibits.common.advice import headline
from jointlib.model.notices import Voice
from jointlib.model.units import Units
from jointlib.sheet import VERSION, calculation
from jointlib.specimens import SpecimenTest
from jointlib.views.explorer import Values
from jointlib.views.form import Drawing, Region, Rows
from jointlib.views.panels import Note, Panel, Table
from jointlib.views.picture import verbatim
from jointlib.working.steps import Step

from . import details
from .boxes import GROUPS, NAMES, title, unit
from .fixing import Remedy
from .form import UNITS, Typed, is_bare, used
from .study import Study


def footer(values: Values) -> str:
    """For each printed page."""
    names = [name if len(name) <= 40 else f"{name[:39]}…" for name in (values["job"].strip(), values["name"].strip())]
    return " · ".join(filter(None, (*names, f"jointlib {VERSION}")))


def sheet(
    values: Values,
    typed: Typed,
    study: Study,
    fixes: Sequence[Remedy],
    drawings: Sequence[Drawing],
    test: SpecimenTest | None,
) -> Iterator[Panel]:
    """The results first, for whoever reads one page; then the working, for whoever checks it."""
    units = UNITS[values["units"]]
    block = (
        ("Job", verbatim(values["job"]), "By, date", ""),
        ("Joint", verbatim(values["name"]), "Checked", ""),
        ("Code", values["code"], "Program", f"jointlib {VERSION}, {'US' if units.us else 'SI'} units"),
    )
    yield Region("title-block", [Rows((), block)])
    yield headline(study.ways, units)
    if cautions := details.cautions(study, test, units):
        yield Region("remarks", cautions, "Cautions: the verdict is in doubt" if study.doubts else "Cautions")
    yield Region("drawings", [drawing.picture for drawing in drawings])
    yield Region("inputs", _inputs(values, units))
    yield details.both_directions(study, units)
    yield from details.spring_table(study, units)
    yield details.checks(study, units)
    yield from details.fix_table(study, fixes, units)
    scope = Note(
        "The joint's strength follows Kusuhara (2016), with our corrections; its author has not reviewed them. This "
        "sheet is for study and comparison, and is no substitute for a design to the code itself.",
        "warning",
    )
    yield Region("remarks", [*details.assumptions(study, typed, units), scope], "Assumptions")
    system = "kip, in, ksi and rad, unless its line says otherwise" if units.us else "N, mm, MPa and rad"
    key = (
        f"Numbers go into a formula in {system}. Outside the code checks, equations and sections (§) are those of "
        "Kusuhara (2016). A value found by trial is given first, and the steps after it work back to it."
    )
    yield Region("remarks", [Note(key, "warning")], f"Working, {study.chosen(values['direction']).direction} sway")
    for number, (heading, steps) in enumerate(working(study, values["direction"], fixes, units).items(), 1):
        rows = [_row(step, units) for step in steps]
        yield Table(("Step", "Symbols", "Numbers", "Result", "Source"), rows, f"{number}. {heading}")


def _inputs(values: Values, units: Units) -> list[Rows]:
    """Every box that is filled, as it was typed, in two columns."""
    read = used(values)
    rows = [
        (title(name), verbatim(values[name].strip()) + (f" {unit(name, units)}" if is_bare(values[name]) else ""))
        for group in GROUPS.values()
        for name in group
        if name in read and name != "name" and values[name].strip()
    ]
    half = (len(rows) + 1) // 2
    return [Rows((), rows[:half], "Inputs"), Rows((), rows[half:], "Inputs, continued")]


def working(study: Study, direction: str, fixes: Sequence[Remedy], units: Units) -> dict[str, list[Step]]:
    """In the chosen direction; and in the other, whatever differs of a check that is worse there."""
    chosen = study.chosen(direction)
    other = next((way for check, way in study.checks.items() if check not in chosen.checks), None)
    return dict(calculation(chosen, [remedy.fix for remedy in fixes], Voice(units, NAMES), other).values())


def _row(step: Step, units: Units) -> tuple[str, ...]:
    if not step.symbol:
        return "", details.typeset(step.what, units), "", step.result, step.equation
    symbols = f"{step.symbol} = {step.formula}" if step.formula else step.symbol
    return verbatim(step.what), symbols, step.numbers and f"= {step.numbers}", f"= {step.result}", step.equation
