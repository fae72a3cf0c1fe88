"""The calculator: any joint typed in, with its results, what would fix it, and a calculation sheet."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from jointlib.assessment import Assessment, assess
from jointlib.exhibits.common.verdict import doubt, strength_bars, warning_notes
from jointlib.exhibits.hysteresis.loops.figures import MOMENT, ROTATION, cycles, loop_chart, plotted
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.model.errors import JointError, OutsideTheory
from jointlib.model.joint import Joint
from jointlib.model.rows import COLUMNS, row_from_joint
from jointlib.prose import kN, kNm, num
from jointlib.remedies import CHANGES, Fix, fixes, short_of
from jointlib.sheet import calculation, joint_ratio
from jointlib.sheet.steps import Step
from jointlib.specimens import SpecimenTest, specimen_test
from jointlib.summary import csv_lines, csv_text
from jointlib.views.chart import Axis, Chart, Guide, Line, Points
from jointlib.views.check_bars import check_bars
from jointlib.views.explorer import Download, Explorer, Values
from jointlib.views.joint_drawing import joint_picture
from jointlib.views.panels import Note, Panel, Table
from jointlib.views.picture import runs, verbatim

from .form import CONTROLS, DIRECTIONS, PRESETS, in_words, read

_LOADING = cycles((0.005, 0.01, 0.02, 0.03, 0.04))
"""Joint rotations, rad; made up."""
_EXCEL = "\ufeff"  # without this mark it misreads UTF-8


@lru_cache(maxsize=4)
def _both_ways(joint: Joint) -> tuple[Assessment, ...]:
    return tuple(assess(joint, way) for way in joint.directions)


def _chosen(joint: Joint, values: Values) -> Assessment:
    results, index = _both_ways(joint), DIRECTIONS[values["direction"]]
    return min(results, key=lambda result: round(joint_ratio(result), 9)) if index is None else results[index]


def _as_tested(values: Values) -> SpecimenTest | None:
    """The specimen that the boxes hold, if nothing about it has been changed."""
    preset = PRESETS.get(f"{values['name']}, {values['shape']}")
    return specimen_test(values["name"]) if preset and preset.items() <= values.items() else None


def _view(values: Values) -> list[Panel]:
    try:
        joint, target = read(values)
    except JointError as error:
        return [Note(sentence, "error") for sentence in in_words(error.problems)]
    result, test, remedies = _chosen(joint, values), _as_tested(values), fixes(joint, target)
    title = f"If the joint fails: {'mechanism ' * (joint.shape == 'exterior')}{result.mechanism}"
    return [
        _verdict(result),
        joint_picture(joint, result.resistance, title if result.resistance else f"The {joint.shape} joint", height=290),
        strength_bars(result, measured=test.peak_moment(result.direction) if test else None),
        *_about(test),
        *warning_notes(result.warnings),
        *_fixes(remedies),
        check_bars(result.checks),
        *_curves(result),
        _summary(joint),
        *(_sheet(result, remedies) if values["sheet"] else ()),
    ]


def _verdict(result: Assessment) -> Note:
    joint = result.joint
    name = f"{verbatim(joint.name)}: {joint.shape}" if joint.name else joint.shape.capitalize()
    strength = f"at {kNm(result.moment)}, a storey shear of {kN(result.storey_shear, 1)}"
    if not result.joint_moment:
        outcome = "The theory gives the joint no strength, so the joint governs."
    else:
        ratio = short_of(joint_ratio(result))
        outcome = f"The {result.governs} governs, {strength}. Joint strength / beam strength is {ratio}."
    return Note(f"{name} joint, {result.direction} sway. {outcome}{doubt(result)}")


def _about(test: SpecimenTest | None) -> Iterator[Note]:
    if test and test.excluded:
        yield Note(f"The theory does not cover this test: {test.excluded.rstrip('.')}.", "warning")
    if test and test.notes:
        yield Note(f"About this specimen: {test.notes.rstrip('.')}.", "warning")


def _fixes(remedies: Sequence[Fix]) -> list[Panel]:
    target = f"{remedies[0].target:g}"
    if remedies[0].needed == remedies[0].present:
        return [Note(f"Joint / beam reaches the target of {target} in both directions, so there is nothing to fix.")]
    rows = []
    for fix in remedies:
        words, unit, end = CHANGES[fix.field]
        if fix.needed is not None:
            outcome = " ".join((f"Raise it to {num(fix.needed, 0, unit)}.", *fix.warnings))
        else:
            best = "the joint has no strength" if fix.ratio is None else f"the best is {short_of(fix.ratio)}"
            outcome = f"This alone cannot. Up to {end}, {best}."
        rows.append((words.capitalize(), num(fix.present, 0, unit), outcome))
    caption = f"What would lift joint / beam to {target} in both directions"
    return [Table(("One change, alone", "Now", "What it takes"), rows, caption)]


def _curves(result: Assessment) -> Iterator[Panel]:
    """The backbone and the loops, as far as there are any. The assessment's warnings say why one is missing."""
    curve = result.backbone
    corners = {"cracking": curve.cracking, "first yield": curve.first_yield, "ultimate": curve.ultimate}
    named = {plotted([point])[0]: name for name, point in corners.items() if point}
    if not named:
        return
    rotation, moment = max(named)
    member, strength = min(("beam", result.beam_moment), ("column", result.column_moment), key=lambda pair: pair[1])
    series: list[Line | Points | Guide] = [
        Guide(
            f"{member} hinges",
            y=strength / 1e6,
            tone="blue" if member == "beam" else "green",
            dash="dashed" if member == "beam" else "dash-dot",
        ),
        Line("", [(0, 0), *named, (1.4 * rotation, moment)], "red"),
        Points("", list(named), "red", names=list(named.values()), show_names=True),
    ]
    alt = f"The joint's moment rises to {moment:.1f} kN·m at a rotation of {rotation:.2f} %."
    yield Chart(
        title="Backbone, by the practical formulas",
        x=Axis(ROTATION, low=0, high=1.4 * rotation),
        y=Axis(MOMENT, low=0),
        series=series,
        alt=alt,
    )
    try:
        yield loop_chart(Hysteresis(result.joint), _LOADING, "Loops of the joint alone, under made-up cycles")
    except OutsideTheory as reason:
        yield Note(str(reason), "warning")


def _summary(joint: Joint) -> Table:
    def column(result: Assessment) -> dict[str, str]:
        moments = {
            "Beam strength": result.beam_moment,
            "Column strength": result.column_moment,
            "Joint strength": result.joint_moment,
            "Joint, by the practical formula": result.practical_moment,
        }
        return {name: kNm(moment) if moment else "none" for name, moment in moments.items()} | {
            "Column / beam": num(result.strength_ratio),
            "Joint / beam": short_of(joint_ratio(result)) if result.joint_moment else "none",
            "Shear margin, AIJ 1999": "none" if result.shear_margin is None else short_of(result.shear_margin),
            "Governs": result.governs if result.certain else f"{result.governs}, in doubt",
            "Storey shear": kN(result.storey_shear, 1) if result.moment else "none",
        }

    first, second = map(column, _both_ways(joint))
    return Table(("", *joint.directions), [(name, first[name], second[name]) for name in first], "Both directions")


def _sheet(result: Assessment, remedies: Sequence[Fix]) -> Iterator[Panel]:
    yield Note(
        f"Calculation sheet, {result.direction} sway. Numbers go into a formula in N, mm, MPa and rad. Equations and "
        "sections (§) are those of Kusuhara (2016). For study and comparison: not a code design."
    )
    for number, (title, steps) in enumerate(calculation(result, remedies).items(), 1):
        yield Table(("Step", "Symbols", "Numbers", "Result", "Source"), list(map(_row, steps)), f"{number}. {title}")


def _row(step: Step) -> tuple[str, ...]:
    symbols = f"{step.symbol} = {step.formula}" if step.formula else step.symbol
    return verbatim(step.what), symbols, step.numbers and f"= {step.numbers}", f"= {step.result}", step.equation


def _results_file(values: Values) -> str:
    return _EXCEL + csv_text(_both_ways(read(values)[0]))


def _sheet_file(values: Values) -> str:
    joint, target = read(values)

    def plain(text: str) -> str:
        return "".join(f"[{piece}]" if low else piece for piece, low in runs(text))

    rows = (
        {"section": title} | {key: plain(text) for key, text in step._asdict().items()}
        for title, steps in calculation(_chosen(joint, values), fixes(joint, target)).items()
        for step in steps
    )
    return _EXCEL + "".join(csv_lines(("section", *Step._fields), rows))


def _loops_file(values: Values) -> str:
    columns = ("rotation (rad)", "moment (kN·m)")
    path = Hysteresis(read(values)[0]).path(_LOADING)
    return _EXCEL + "".join(csv_lines(columns, ({columns[0]: at, columns[1]: moment / 1e6} for at, moment in path)))


def _joint_file(values: Values) -> str:
    return _EXCEL + "".join(csv_lines(COLUMNS, [row_from_joint(read(values)[0])]))


EXPLORERS = (
    Explorer(
        id="calculator.joint",
        title="Your own joint",
        controls=CONTROLS,
        view=_view,
        try_this="Start from a joint like yours and type over it. Then type in one of the amounts that would fix it.",
        notice="Cover runs to the centre of the bars. Write bars as 4-D13, 5+2-D13, 4-#8 or 3-20mm, or as an area "
        "in mm². Axial load is positive in compression.",
        presets=PRESETS,
        downloads=(
            Download("Results (CSV)", "results.csv", "text/csv", _results_file),
            Download("Sheet (CSV)", "sheet.csv", "text/csv", _sheet_file),
            Download("Loops (CSV)", "loops.csv", "text/csv", _loops_file),
            Download("Inputs (CSV)", "joint.csv", "text/csv", _joint_file),
        ),
    ),
)
