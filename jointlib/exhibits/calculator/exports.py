"""The files behind the calculator's Export menu."""

from collections.abc import Callable

from jointlib.assessment import Assessment
from jointlib.exhibits.common.verdict import spring_chart
from jointlib.model.errors import JointError, OutsideTheory
from jointlib.model.rows import COLUMNS
from jointlib.model.units import Units
from jointlib.summary import csv_lines, csv_text
from jointlib.views.chart_layout import to_picture
from jointlib.views.explorer import Download, Values
from jointlib.views.panels import Drawn
from jointlib.views.picture import runs
from jointlib.views.svg import to_svg
from jointlib.working.steps import Step

from . import details, drawings, report
from .building import building
from .fixing import remedies
from .form import UNITS, as_row, read
from .study import Study, study

_EXCEL = "\ufeff"  # without this mark it misreads UTF-8


def _study(values: Values) -> Study:
    return study(read(values)[0], values["code"])


def _results(values: Values) -> str:
    return _EXCEL + csv_text(_study(values).ways)


def _building(values: Values) -> str:
    joints, faults, _ = building(values["rows"], values["code"])
    if faults:
        raise OutsideTheory("rows", "", "Mend the pasted rows first, or a joint would be missing from the file")
    return _EXCEL + csv_text([way for joint in joints for way in joint.results])


def _sheet(values: Values) -> str:
    def plain(text: str) -> str:
        return "".join(f"[{piece}]" if low else piece for piece, low in runs(text))

    working = report.working(_study(values), values["direction"], remedies(values), UNITS[values["units"]])
    rows = (
        {"section": heading} | {key: plain(text) for key, text in step._asdict().items()}
        for heading, steps in working.items()
        for step in steps
    )
    return _EXCEL + "".join(csv_lines(("section", *Step._fields), rows))


def _loops(values: Values) -> str:
    units = UNITS[values["units"]]
    rotation, moment = "rotation (rad)", f"moment ({units.unit('kN·m')})"
    rows = ({rotation: at, moment: size} for at, size in details.loop_path(_study(values), units))
    return _EXCEL + "".join(csv_lines((rotation, moment), rows))


def _inputs(values: Values) -> str:
    joint, _ = read(values)
    return _EXCEL + "".join(csv_lines(COLUMNS, [as_row(joint)]))


def _picture(name: str, draw: Callable[[Study, Assessment, Units], Drawn | None]) -> Download:
    def content(values: Values) -> str:
        found = _study(values)
        if not (drawn := draw(found, found.chosen(values["direction"]), UNITS[values["units"]])):
            raise JointError(name.lower(), None, "the theory gives none for this joint")
        return to_svg(to_picture(drawn), standalone=True)

    return Download(f"{name} (SVG)", f"{name.lower()}.svg", "image/svg+xml", content)


DOWNLOADS = (
    Download("Inputs (CSV)", "joint.csv", "text/csv", _inputs),
    Download("Results (CSV)", "results.csv", "text/csv", _results),
    Download("Sheet (CSV)", "sheet.csv", "text/csv", _sheet),
    Download("Loops (CSV)", "loops.csv", "text/csv", _loops),
    Download("Pasted rows’ results (CSV)", "building.csv", "text/csv", _building),
    _picture("Elevation", lambda found, _, units: drawings.elevation(found.joint, units).picture),
    _picture("Sections", lambda found, _, units: drawings.sections(found.joint, units).picture),
    _picture("Mechanism", lambda _, result, units: details.mechanism(result, units)),
    _picture("Backbone", lambda _, result, units: spring_chart(result, units)),
    _picture("Loops", lambda found, _, units: details.loops(found, units)),
)
