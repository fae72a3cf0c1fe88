"""What stands under the summary and goes into the sheet: checks, fixes, cautions, and how the joint would fail."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from jointlib.assessment import Assessment
from jointlib.codes import basis
from jointlib.exhibits.common.advice import aim, left_to_do, what_it_takes
from jointlib.exhibits.common.verdict import spring_chart, warning_notes
from jointlib.model import states
from jointlib.model.errors import OutsideTheory
from jointlib.model.notices import Voice, say
from jointlib.model.units import Units
from jointlib.specimens import SpecimenTest
from jointlib.spring import spring_corners, verdict_spring
from jointlib.summary import lower_by_formula
from jointlib.views.chart import Axis, Chart, Line
from jointlib.views.form import Region, Rows, Strong
from jointlib.views.joint_drawing import joint_picture
from jointlib.views.panels import Drawn, Note, Panel
from jointlib.views.picture import verbatim

from .boxes import NAMES, title, unit
from .fixing import Remedy
from .form import Typed
from .study import Study
from .summary import ratio_text

LOADING = (*(sign * amplitude for amplitude in (0.005, 0.01, 0.02, 0.03, 0.04) for sign in (1, -1)), 0.0)
"""Joint rotations at each reversal, rad; made up."""
_NONE_IF_EMPTY = {
    "axial_load": "no axial load",
    "hoops": "no hoops",
    "column_mid_bars": "no mid bars in the column",
    "transverse_beams": "no transverse beams",
    "slab_bars": "no slab bars",
}


def typeset(sentence: str, units: Units) -> str:
    """A sentence of a code's, which holds no text of the user's, for this reader; f_cd gets its subscript."""
    return re.sub(r"\b([fV])_([A-Za-z]{1,3})\b", r"\1_{\2}", say(sentence, Voice(units, NAMES)))


def _by_direction(study: Study, columns: Sequence[dict[str, str]], caption: str) -> Rows:
    header = ("", *(f"{way.direction.capitalize()} sway" for way in study.ways))
    rows = [(name, *(column[name] for column in columns)) for name in columns[0]]
    return Rows(header, [row for row in rows if any(row[1:])], caption)


def _moment(moment: float, units: Units) -> str:
    return units.text(moment / 1e6, "kN·m") if moment else "none"


def both_directions(study: Study, units: Units) -> Rows:
    """The state, and the strengths behind it."""
    columns = [
        {
            "Joint ratio": Strong(states.ratio_text(way.joint_ratio)),
            "State": Strong(states.STATES[way.joint_state].label + ", in doubt" * (not way.certain)),
            "Beam strength": _moment(way.beam_moment, units),
            "Column strength": _moment(way.column_moment, units),
            "Joint strength": _moment(way.joint_moment, units),
            "Lower by 6.5.4, for the ratio": _moment(lower, units) if (lower := lower_by_formula(way)) else "",
            "Column / beam": states.ratio_text(way.strength_ratio),
            "Governs": way.governs,
            "Storey shear": units.text(way.storey_shear / 1e3, "kN") if way.moment else "none",
        }
        for way in study.ways
    ]
    return _by_direction(study, columns, "Strengths, as moments at the node")


def brackets(study: Study, units: Units) -> Iterator[Rows]:
    """The worst and the best of the plain joints that stand for one as built; nothing, if statics settles it."""
    rows = [
        (
            way.direction.capitalize(),
            bracket.assumes.capitalize(),
            _moment(bracket.joint_moment, units),
            (str if i else Strong)(states.ratio_text(bracket.lower_moment / way.member_moment)),
        )
        for way in study.ways
        if way.brackets[1:]
        for i, bracket in enumerate((way.brackets[0], way.brackets[-1]))
    ]
    if rows:
        caption = "As built, the joint lies between these cases. They are ours, and the worst one counts"
        yield Rows(("Sway", "Taken to have", "Joint strength", "Joint ratio"), rows, caption)


def spring_table(study: Study, units: Units) -> Iterator[Rows]:
    """The corners to type into a frame program; nothing, if there is no spring either way."""
    columns = [
        {
            name: f"{at.rotation:.5f} rad, {_moment(at.moment, units)}" if at else ""
            for name, at in zip(("Cracking", "First yield", "Ultimate"), spring_corners(way), strict=True)
        }
        for way in study.ways
    ]
    if (table := _by_direction(study, columns, "The joint as a spring, for a frame program")).rows:
        yield table


def checks(study: Study, units: Units) -> Rows:
    """Each with its clause, in the direction in which it is worse."""
    rows = []
    for check, way in study.checks.items():
        sides = ["" if side is None else units.text(side, check.unit) for side in (check.demand, check.capacity)]
        differs = any(check not in other.checks for other in study.ways)
        name = f"{check.code}, {check.name}" + f" ({way.direction})" * differs
        why = f": {typeset(check.reason, units)}" if check.reason else ""
        outcome = check.status if check.passes else Strong(check.status + why)
        rows.append((name, check.clause, *sides, "" if check.reason else ratio_text(check), outcome))
    return Rows(("Check", "Clause", "Demand", "Capacity", "Ratio", "Outcome"), rows, "Code checks")


def fix_table(study: Study, fixes: Sequence[Remedy], units: Units) -> Iterator[Region]:
    """Nothing, if the target is reached."""
    if fixes:
        caption = f"{aim(fixes[0].fix.target)}: each change alone, for both directions"
        yield Region("fixes", [Rows((), [_fix_row(study, remedy, units) for remedy in fixes], caption)])


def _fix_row(study: Study, remedy: Remedy, units: Units) -> tuple[str, str]:
    (fix, boxes, label, ratio), voice = remedy, Voice(units, NAMES)
    if boxes:
        also = [f"{title(n)} becomes {text} {unit(n, units)}." for n, text in boxes.items() if text and n != fix.field]
        then = f"The joint ratio is then {states.ratio_text(ratio)}."
        return label, " ".join((*also, then, *left_to_do(fix, study.ways, voice)))
    if fix.needed:
        return label, f"It takes {say(fix.amount_in_words, voice)}, and a little more falls short again."
    return label, what_it_takes(fix, study.ways, voice)


def cautions(study: Study, test: SpecimenTest | None, units: Units) -> list[Note]:
    """All that bears on the verdict, doubts first. What the data say of a specimen is quoted as it stands."""
    sentences = [say(caution, Voice(units, NAMES)) for caution in study.cautions]
    if test and test.excluded:
        sentences.insert(0, f"The theory does not cover this test: {test.excluded.rstrip('.')}.")
    if test and test.notes:
        sentences.append(f"About this specimen: {test.notes.rstrip('.')}.")
    return warning_notes(sentences)


def assumptions(study: Study, typed: Typed, units: Units) -> list[Note]:
    """How the boxes were read, what an empty one stands for, and what the codes assume."""
    joint = study.joint
    sentences = [f"{title(name)}: this {verbatim(note)}." for name, note in typed.notes.items()]
    if absent := [words for field, words in _NONE_IF_EMPTY.items() if not getattr(joint, field)]:
        sentences.append(f"The joint is taken to have {', '.join(absent)}.")
    estimated = {"E_{c}": joint.concrete_modulus, "f_{t}": joint.tensile_strength}
    if empty := [name for name, value in estimated.items() if value is None]:
        sentences.append(
            f"For the backbone, {' and '.join(empty)} {'are' if empty[1:] else 'is'} estimated from f_{{c}}."
        )
    centred = "" if joint.eccentricity else " its beams are centred on the column,"
    sentences.append(
        f"The frame is plane,{centred} and its members bend about points halfway along the span and the storey."
    )
    return warning_notes([*sentences, *(typeset(note, units) for note in basis(list(study.checks)))])


def mechanism(result: Assessment, units: Units) -> Drawn:
    """How the joint itself would fail, whether or not it governs."""
    name = f"{'mechanism ' * (result.joint.shape == 'exterior')}{result.mechanism}"
    heading = f"If the joint fails: {name}" if result.resistance else "The theory has no mechanism for this joint"
    picture = joint_picture(result.modelled, result.resistance, heading, height=290)
    alt = f"The {result.joint.shape} joint at {_moment(result.joint_moment, units)} ({name}), with its cracks."
    return replace(picture, alt=alt) if result.resistance else picture


def loop_path(study: Study, units: Units) -> list[tuple[float, float]]:
    """The spring through ``LOADING``, in rad and the reader's unit of moment; ``OutsideTheory`` if there is none."""
    return [(at, units.value(moment / 1e6, "kN·m")) for at, moment in verdict_spring(study.ways).path(LOADING)]


def loops(study: Study, units: Units) -> Chart:
    """``loop_path``, drawn."""
    path = [(100 * rotation, moment) for rotation, moment in loop_path(study, units)]
    return Chart(
        title="Loops of the joint alone, under made-up cycles",
        x=Axis("Joint rotation (%)"),
        y=Axis(f"Moment at the node ({units.unit('kN·m')})"),
        series=[Line("", path, "red", width=1.5)],
        alt=f"Pinched loops that reach {max(abs(moment) for _, moment in path):.0f} {units.unit('kN·m')}.",
    )


def behaviour(study: Study, result: Assessment, units: Units) -> Iterator[Panel]:
    """The mechanism and the spring in one direction, and the loops; then what should be known of them."""
    yield mechanism(result, units)
    remarks: list[str] = [notice for notice in result.notices if notice.level == "note"]
    if chart := spring_chart(result, units):
        yield chart
        try:
            yield loops(study, units)
        except OutsideTheory as reason:
            remarks.append(reason.rule)
    yield from warning_notes([say(remark, Voice(units, NAMES)) for remark in remarks])
