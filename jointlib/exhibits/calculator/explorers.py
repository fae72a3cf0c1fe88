"""The calculator: any joint typed in, with its results, what would fix it, and a calculation sheet."""

from collections.abc import Iterator, Mapping

from jointlib.model.errors import JointError
from jointlib.model.fields import BAR_FIELDS
from jointlib.model.notices import Notice
from jointlib.model.units import SI, Units
from jointlib.specimens import SpecimenTest, specimen_test
from jointlib.views.explorer import Choice, Control, Entry, Toggle, Value, Values
from jointlib.views.form import Boxes, BoxState, Form, Region, Section
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import verbatim

from . import details, report
from .boxes import AIM, BOXES, BUILT, GROUPS, INPUTS, OTHERS, label, title, unit
from .building import MOST_ROWS, building, building_panels
from .cage import cage_panels
from .drawings import elevation, sections
from .exports import DOWNLOADS
from .fixing import remedies
from .form import UNITS, Typed, believed, converted, is_bare, opened, spoken, understand, used
from .starts import FIRST, PRESETS, STARTS
from .study import CODES, DIRECTIONS, study
from .summary import summary

_LABELS = {"headed": "heads or plates", "hooked": "hooks", "straight": "straight ends"}

CONTROLS: tuple[Control, ...] = (
    *(
        Choice(name, label(box), tuple(map(str, INPUTS[name].choices)), FIRST[name], labels=_LABELS)
        if INPUTS[name].is_text and INPUTS[name].choices
        else Entry(name, label(box), FIRST[name], group=box.group)
        for name, box in BOXES.items()
    ),
    Entry("target", title("target"), "1.0"),
    Choice("direction", title("direction"), tuple(DIRECTIONS), "the weaker"),
    Entry("job", title("job")),
    Toggle("sheet", title("sheet"), default=True),
    Choice("units", "Units", tuple(UNITS), "SI"),
    Choice("code", "Code", tuple(CODES), "ACI 318-19"),
    Choice("cage", "The cage", ("hidden", "shown"), "hidden", hidden=True),
    Entry("rows", "A whole building", longest=20_000_000),
)


def _view(values: Values) -> list[Panel]:
    typed, units, start = understand(values), UNITS[values["units"]], _start(values)
    boxes = Boxes(dict(_states(values, typed, units)), start, report.footer(values))
    pasted = Region("building", building_panels(values["rows"], values["code"]))
    if not (joint := typed.joint):
        return [*_faults(values, typed.faults), boxes, pasted]
    found, fixes, test = study(joint, values["code"]), remedies(values), _as_tested(values, start)
    drawings = elevation(joint, units), sections(joint, units)
    cautions = details.cautions(found, test, units)
    more: list[Panel] = [
        *([Region("remarks", cautions, "Cautions")] if cautions else []),
        details.checks(found, units),
        *details.fix_table(found, fixes, units),
        details.both_directions(found, units),
        *details.brackets(found, units),
        *details.spring_table(found, units),
        Region("charts", list(details.behaviour(found, found.chosen(values["direction"]), units))),
    ]
    if values["sheet"]:
        sheet = list(report.sheet(values, typed, found, fixes, drawings, test))
    else:
        sheet = []
        more.append(Region("remarks", details.assumptions(found, typed, units), "Assumptions"))
    glance = Region("summary", list(summary(found, typed.target, fixes, test, units))), Region("drawings", drawings)
    return [
        boxes,
        Region("side", [Region("glance", glance, scrolls=True)]),
        pasted,
        Region("cage", cage_panels(joint, units, shown=values["cage"] == "shown")),
        Region("more-results", more, f"{verbatim(joint.name) or 'This joint'}, in detail"),
        Region("sheet", sheet, "Beam-column joint: calculation sheet" * bool(sheet), scrolls=True),
    ]


def _states(values: Values, typed: Typed, units: Units) -> Iterator[tuple[str, BoxState]]:
    """Each box's unit, and its fault or how it was read. One for another shape or code is hidden, unless it is bad."""
    read_here = used(values)
    for name in BOXES:
        if name not in read_here:
            yield name, BoxState(unused=True)
            continue
        text = values[name]
        shown_unit = unit(name, units) if is_bare(text) or (not text.strip() and name not in BAR_FIELDS) else ""
        said = _under_box(name, values, typed)
        other_code = INPUTS[name].code not in ("", *(CODES[values["code"]] or ()))
        notable = BOXES[name].group == BUILT and bool(text.strip())
        yield name, BoxState(shown_unit, said, name in typed.faults, unused=other_code and not said, notable=notable)
    yield "target", BoxState(said=_under_box("target", values, typed), bad="target" in typed.faults)


def _under_box(name: str, values: Values, typed: Typed) -> str:
    """A box's fault, or else how it was read, as a sentence."""
    if name not in typed.faults:
        return f"This {typed.notes[name]}." if name in typed.notes else ""
    text = spoken(typed.faults[name], values, subject="this ")
    return f"{text[0].upper()}{text[1:]}."


def _faults(values: Values, faults: Mapping[str, Notice]) -> Iterator[Note]:
    ordered = [name for name in (*BOXES, *OTHERS) if name in faults]
    for name in (name for name in ordered if values[name].strip()):
        yield Note(f"{title(name)} is “{verbatim(values[name])}”: {verbatim(spoken(faults[name], values))}.", "error")
    if empty := [title(name) for name in ordered if not values[name].strip()]:
        yield Note(f"Still to fill in: {', '.join(empty)}.", "error")


def _typed_in(boxes: Mapping[str, str], units: Units) -> dict[str, str]:
    return {**boxes, **converted(boxes, SI, units)}


def _start(values: Values) -> str:
    """The joint under "Start from" that the boxes hold, if nothing about it has been changed."""
    for name in (values["name"], f"{values['name']}, {values['shape']}"):
        if name in PRESETS and _typed_in(PRESETS[name], UNITS[values["units"]]).items() <= values.items():
            return str(name)
    return ""


def _as_tested(values: Values, start: str) -> SpecimenTest | None:
    return specimen_test(values["name"]) if start and start != values["name"] else None


def _act(values: Values, act: str) -> Mapping[str, Value]:
    """A start, a change of units, another aim, a fix, a pasted row to open, or a reset."""
    kind, _, which = act.partition(":")
    units = UNITS[values["units"]]
    if kind == "reset":
        return {control.name: control.default for control in CONTROLS}
    if kind == "start" and which in STARTS:
        return _typed_in(STARTS[which], units)
    if kind == "units" and which in UNITS:
        return {**converted(values, units, UNITS[which]), "units": which}
    if kind == "aim":
        return {"target": which}
    if kind == "cage":
        return {"cage": which}
    if kind == "fix":
        for remedy in remedies(values):
            if remedy.fix.field == which and remedy.boxes:
                return remedy.boxes
    if kind == "row":
        for row, worst, _ in building(values["rows"], values["code"]).joints:
            if str(row.number) == which:
                return _typed_in(opened(worst.joint), units)
    raise JointError("button", act, "the boxes have changed since it was offered")


def _upgrade(given: Values) -> Values:
    """A link with no units is from before there was a choice of them, or of the code.

    One with no slab is from when only a knee read the top bars' anchorage: another shape had it hidden.
    """
    if "slab_bars" not in given and given.get("shape") != "knee":
        given = {**given, "beam_top_anchorage_length": ""}
    if "units" in given:
        return given
    values = {**{control.name: control.default for control in CONTROLS}, "code": "The thesis's three", **given}
    return values | believed(values)


EXPLORERS = (
    Form(
        id="calculator.joint",
        title="Your own joint",
        controls=CONTROLS,
        view=_view,
        try_this="Start from a joint like yours and type over it. Then apply one of the fixes.",
        notice="Cover runs to the centre of the bars, and the axial load is positive in compression.",
        presets=PRESETS,
        downloads=DOWNLOADS,
        toolbar=("units", "code"),
        sections=(
            *(Section(group, tuple(boxes), folded=i >= 4) for i, (group, boxes) in enumerate(GROUPS.items())),
            Section(AIM, tuple(OTHERS)),
        ),
        pasted="rows",
        help={name: box.help for name, box in (BOXES | OTHERS).items()}
        | {
            "rows": f"Paste up to {MOST_ROWS} rows from a spreadsheet, with their headings, to see every joint at "
            "once; rows with one name are its load cases. Export, then Inputs, gives a table to start from. Numbers "
            "are in mm, MPa and kN, unless a heading says otherwise, as fc (psi) does. Nothing leaves your browser, "
            "and the rows are not put in a link."
        },
        starts=tuple(STARTS),
        act=_act,
        acting=("units",),
        upgrade=_upgrade,
    ),
)
