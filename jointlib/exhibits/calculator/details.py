"""What stands under the summary and goes into the sheet: checks, fixes, cautions, and how the joint would fail."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from jointlib.assessment import Assessment
from jointlib.codes import notes as code_notes
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.model.errors import OutsideTheory
from jointlib.remedies import CHANGES, short_of
from jointlib.sheet import joint_ratio
from jointlib.sheet.units import Units
from jointlib.specimens import SpecimenTest
from jointlib.views.chart import Axis, Chart, Guide, Line, Points
from jointlib.views.form import Region, Rows, Strong
from jointlib.views.joint_drawing import joint_picture
from jointlib.views.panels import Drawn, Note, Panel
from jointlib.views.picture import verbatim

from .boxes import reworded, title, typeset, unit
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
}
_ROTATION = "Joint rotation (%)"


def both_directions(study: Study, units: Units) -> Rows:
    """The strengths and ratios."""

    def column(result: Assessment) -> dict[str, str]:
        moments = {
            "Beam strength": result.beam_moment,
            "Column strength": result.column_moment,
            "Joint strength": result.joint_moment,
            "Joint, by the practical formula (6.5.4)": result.practical_moment,
            "Joint, by the thesis as printed": result.printed_joint_moment,
        }
        return {name: units.text(moment / 1e6, "kN·m") if moment else "none" for name, moment in moments.items()} | {
            "Column / beam": short_of(result.strength_ratio),
            "Joint / beam": short_of(joint_ratio(result)),
            "Governs": Strong(result.governs + ("" if result.certain else ", in doubt")),
            "Storey shear": units.text(result.storey_shear / 1e3, "kN") if result.moment else "none",
        }

    first, second = map(column, study.ways)
    header = ("", *(f"{way.direction.capitalize()} sway" for way in study.ways))
    return Rows(header, [(name, first[name], second[name]) for name in first], "Strengths, as moments at the node")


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


def fix_table(fixes: Sequence[Remedy], units: Units) -> Iterator[Region]:
    """Nothing, if the target is reached."""
    rows = []
    for fix, boxes, label, ratio in fixes:
        if boxes:
            also = [
                f"{title(n)} becomes {text} {unit(n, units)}." for n, text in boxes.items() if text and n != fix.field
            ]
            outcome = " ".join((*also, f"Joint / beam is then {short_of(ratio)}.", *fix.warnings))
        elif fix.needed:
            outcome = f"It takes {fix.amount_in_words}, and a little more falls short again."
        else:
            best = f"the best is {short_of(ratio)}" if ratio else "the joint has no strength"
            outcome = f"This alone cannot. Up to {CHANGES[fix.field].end}, {best}."
        rows.append((label, reworded(outcome, units)))
    if rows:
        target = short_of(fixes[0].fix.target)
        caption = f"Each change alone, to lift joint / beam to {target} in both directions"
        yield Region("fixes", [Rows((), rows, caption)])


def cautions(study: Study, test: SpecimenTest | None, units: Units) -> list[Note]:
    """All that bears on the verdict, doubts first."""
    sentences = [reworded(caution, units) for caution in study.cautions]
    if test and test.excluded:
        sentences.insert(0, f"The theory does not cover this test: {units.sentence(test.excluded).rstrip('.')}.")
    if test and test.notes:
        sentences.append(f"About this specimen: {units.sentence(test.notes).rstrip('.')}.")
    return [Note(sentence, "warning") for sentence in sentences]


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
    sentences.append(
        "The frame is plane, its beams are centred on the column, and its members bend about points halfway along "
        "the span and the storey. Slab bars count only if they are among the beam's bars."
    )
    # Why a check was not made stands beside it.
    sentences += [typeset(n, units) for n in code_notes(list(study.checks)) if ", not checked: " not in n]
    return [Note(sentence, "warning") for sentence in sentences]


def mechanism(result: Assessment, units: Units) -> Drawn:
    """How the joint itself would fail, whether or not it governs."""
    name = f"{'mechanism ' * (result.joint.shape == 'exterior')}{result.mechanism}"
    heading = f"If the joint fails: {name}" if result.resistance else "The theory has no mechanism for this joint"
    picture = joint_picture(result.joint, result.resistance, heading, height=290)
    return replace(picture, alt=units.sentence(picture.alt))


def backbone(result: Assessment, units: Units) -> Chart | None:
    """As far as there is one."""
    curve = result.backbone
    corners = {"cracking": curve.cracking, "first yield": curve.first_yield, "ultimate": curve.ultimate}
    named = {_plotted(point, units): name for name, point in corners.items() if point}
    if not named:
        return None
    rotation, moment = max(named)
    member, strength = min(("beam", result.beam_moment), ("column", result.column_moment), key=lambda pair: pair[1])
    series: list[Line | Points | Guide] = [
        Guide(
            f"{member} hinges",
            y=units.value(strength / 1e6, "kN·m"),
            tone="blue" if member == "beam" else "green",
            dash="dashed" if member == "beam" else "dash-dot",
        ),
        Line("", [(0, 0), *named, (1.4 * rotation, moment)], "red"),
        Points("", list(named), "red", names=list(named.values()), show_names=True),
    ]
    return Chart(
        title="Backbone, by the practical formulas",
        x=Axis(_ROTATION, low=0, high=1.4 * rotation),
        y=Axis(f"Moment at the node ({units.unit('kN·m')})", low=0),
        series=series,
        alt=f"The joint's moment rises to {moment:.1f} {units.unit('kN·m')} at a rotation of {rotation:.2f} %.",
    )


def loops(result: Assessment, units: Units) -> Chart:
    """``OutsideTheory`` if the joint has none."""
    path = [_plotted(point, units) for point in Hysteresis(result.joint).path(LOADING)]
    return Chart(
        title="Loops of the joint alone, under made-up cycles",
        x=Axis(_ROTATION),
        y=Axis(f"Moment at the node ({units.unit('kN·m')})"),
        series=[Line("", path, "red", width=1.5)],
        alt=f"Pinched loops that reach {max(abs(moment) for _, moment in path):.0f} {units.unit('kN·m')}.",
    )


def _plotted(point: tuple[float, float], units: Units) -> tuple[float, float]:
    return 100 * point[0], units.value(point[1] / 1e6, "kN·m")


def behaviour(result: Assessment, units: Units) -> Iterator[Panel]:
    """The mechanism, the backbone and the loops; then what should be known of them."""
    yield mechanism(result, units)
    remarks = [warning for warning in result.warnings if warning not in result.cautions]
    if chart := backbone(result, units):
        yield chart
        try:
            yield loops(result, units)
        except OutsideTheory as reason:
            remarks.append(str(reason))
    yield from (Note(reworded(remark, units), "warning") for remark in dict.fromkeys(remarks))
