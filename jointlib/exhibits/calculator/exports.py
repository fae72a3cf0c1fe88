"""The files behind the calculator's Export menu."""

from collections.abc import Callable

from jointlib.assessment import Assessment
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.model.errors import JointError, OutsideTheory
from jointlib.model.rows import COLUMNS, row_from_joint
from jointlib.sheet.steps import Step
from jointlib.sheet.units import Units
from jointlib.summary import csv_lines, csv_text
from jointlib.views.chart_layout import to_picture
from jointlib.views.explorer import Download, Values
from jointlib.views.panels import Drawn
from jointlib.views.picture import runs
from jointlib.views.svg import to_svg

from . import details, drawings, report
from .building import building
from .fixing import remedies
from .form import UNITS, read, settled
from .study import study

_EXCEL = "\ufeff"  # without this mark it misreads UTF-8


def _results(values: Values) -> str:
    return _EXCEL + csv_text(study(read(values)[0], values["code"]).ways)


def _building(values: Values) -> str:
    joints, faults, _ = building(values["rows"], values["code"])
    if faults:
        raise OutsideTheory("rows", "", "Mend the pasted rows first, or a joint would be missing from the file")
    return _EXCEL + csv_text([way for _, found in joints for way in found.ways])


def _sheet(values: Values) -> str:
    found = study(read(values)[0], values["code"])

    def plain(text: str) -> str:
        return "".join(f"[{piece}]" if low else piece for piece, low in runs(text))

    working = report.working(found, values["direction"], remedies(values), UNITS[values["units"]])
    rows = (
        {"section": heading} | {key: plain(text) for key, text in step._asdict().items()}
        for heading, steps in working.items()
        for step in steps
    )
    return _EXCEL + "".join(csv_lines(("section", *Step._fields), rows))


def _loops(values: Values) -> str:
    units = UNITS[values["units"]]
    rotation, moment = "rotation (rad)", f"moment ({units.unit('kN·m')})"
    path = Hysteresis(read(values)[0]).path(details.LOADING)
    rows = ({rotation: at, moment: units.value(size / 1e6, "kN·m")} for at, size in path)
    return _EXCEL + "".join(csv_lines((rotation, moment), rows))


def _inputs(values: Values) -> str:
    joint, _ = read(values)
    return _EXCEL + "".join(csv_lines(COLUMNS, [{**row_from_joint(joint), **settled(joint)}]))


def _picture(name: str, draw: Callable[[Assessment, Units], Drawn | None]) -> Download:
    def content(values: Values) -> str:
        result = study(read(values)[0], values["code"]).chosen(values["direction"])
        if not (drawn := draw(result, UNITS[values["units"]])):
            raise JointError(name.lower(), None, "the theory gives none for this joint")
        return to_svg(to_picture(drawn), standalone=True)

    return Download(f"{name} (SVG)", f"{name.lower()}.svg", "image/svg+xml", content)


DOWNLOADS = (
    Download("Inputs (CSV)", "joint.csv", "text/csv", _inputs),
    Download("Results (CSV)", "results.csv", "text/csv", _results),
    Download("Sheet (CSV)", "sheet.csv", "text/csv", _sheet),
    Download("Loops (CSV)", "loops.csv", "text/csv", _loops),
    Download("Pasted rows’ results (CSV)", "building.csv", "text/csv", _building),
    _picture("Elevation", lambda result, units: drawings.elevation(result.joint, units).picture),
    _picture("Sections", lambda result, units: drawings.sections(result.joint, units).picture),
    _picture("Mechanism", details.mechanism),
    _picture("Backbone", details.backbone),
    _picture("Loops", details.loops),
)
