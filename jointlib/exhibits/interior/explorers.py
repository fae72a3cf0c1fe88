"""Chapter 3: the interior joint."""

from dataclasses import replace
from functools import lru_cache

from jointlib.assessment import Assessment, assess
from jointlib.exhibits.common.specimen_sliders import is_as_tested, specimen_controls, specimen_presets, varied_specimen
from jointlib.exhibits.common.studies import BEAM, COLUMN, GRADE, Curve, DesignControls, Sweep
from jointlib.exhibits.common.verdict import verdict, warning_notes
from jointlib.mechanics import interior
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Joint
from jointlib.prose import kN, kNm, num
from jointlib.specimens import specimen_test
from jointlib.views.chart import XY, Axis, Chart, Guide, Line, Points, steps
from jointlib.views.explorer import Choice, Explorer, Slider, Values
from jointlib.views.joint_drawing import free_body_picture, joint_picture
from jointlib.views.panels import Note, Panel, Table

from .derivations import DERIVATIONS
from .figures import BALANCED, JOINT, STUDY_CURVES, YIELDING
from .motions import MOTIONS
from .symbols import TONES

_SERIES_B = tuple(f"B{number:02}" for number in range(1, 12))
_ARROWS, _FULL_FORCE = ("T_{b}", "T_{c}", "C_{1}"), 450e3
_ultimate = lru_cache(maxsize=8)(interior.ultimate)


def _verdicts(result: Assessment) -> list[Note]:
    """The verdict; and a note where this chapter's curves, which are the thesis's as printed, differ from it."""
    printed = _ultimate(result.joint).moment
    ours = f"The drawing and curves are the thesis's. With our corrections the joint has {kNm(result.joint_moment)}."
    return [verdict(result), *warning_notes([ours] * (abs(result.joint_moment - printed) >= 0.005 * printed))]


def _steel_chart(
    values: Values, moving: tuple[str, ...], curves: tuple[Curve, ...], label: str, moment: float
) -> Chart:
    area, peak = values[moving[0]], specimen_test(values["specimen"]).peak_moment() if is_as_tested(values) else None
    sweep = Sweep(varied_specimen, moving, tuple(steps(low=200, high=1600, count=21)))
    top = max(200, 50 * (1 + 1.15 * moment // 50e6))
    alt = f"Node moments against {label.lower()}. At {area:.0f} mm² the joint carries {kNm(moment)}."
    return Chart(
        title="Strength",
        x=Axis(f"{label} (mm²)", low=200, high=1600),
        y=Axis("Node moment (kN·m)", low=0, high=top),
        series=sweep.series(values, curves, moment, peak),
        alt=alt,
        height=312,
    )


def _strength(values: Values) -> list[Panel]:
    result = assess(varied_specimen(values))
    resistance = _ultimate(result.joint)
    title = f"{resistance.mechanism.capitalize()}: {kNm(resistance.moment)}"
    return [
        joint_picture(result.joint, resistance, title, _ARROWS, _FULL_FORCE),
        _steel_chart(values, ("column_steel",), (BEAM, COLUMN, JOINT), "Column steel, each face", resistance.moment),
        *_verdicts(result),
        *warning_notes(resistance.warnings),
    ]


@lru_cache(maxsize=8)
def _second_bar_curve(joint: Joint) -> list[XY | None]:
    """The node moment (kN·m) against T_b2 (% of yield), wherever the corner concrete pushes."""
    states = ((share, _with_second_bar(joint, share)) for share in steps(low=-50, high=100, count=31))
    return [(share, state.moment / 1e6) if state.values["C_2x"] >= 0 else None for share, state in states]


def _with_second_bar(joint: Joint, share: float) -> Resistance:
    best = _ultimate(joint).values
    return interior.with_bar_forces(joint, best["T_b"], best["T_c"], share / 100 * best["T_by"])


def _free_body(values: Values) -> list[Panel]:
    joint = varied_specimen(values)
    best, result = _ultimate(joint).values, _with_second_bar(joint, values["second_bar"])
    body = next(body for body in result.bodies if body.name == values["body"])
    chart = Chart(
        title="The compression-side bars' best force",
        x=Axis("T_{b2} (% of yield, tension positive)", low=-50, high=100),
        y=Axis("Node moment (kN·m)", low=0, high=160),
        series=[
            Guide("best", x=100 * best["T_b2"] / best["T_by"]),
            Line("equation (3-6)", _second_bar_curve(joint), "red"),
            Points("this free body", [(values["second_bar"], result.moment / 1e6)], "red", hollow=True, size=5),
        ],
        alt="The joint's moment rises with the force in the compression-side bars to a flat peak, then falls.",
        height=342,
    )
    groups = {"Bars": "bar", "Concrete": "concrete", "From the member": "load"}
    rows = []
    for label, kind in groups.items():
        forces = [force for force in body.forces if force.kind == kind]
        moment = sum(force.moment for force in forces) + (body.applied_moment if kind == "load" else 0.0)
        rows.append((label, sum(force.fx for force in forces), sum(force.fy for force in forces), moment))
    table = Table(
        ("", "to the right (kN)", "upwards (kN)", "anticlockwise (kN·m)"),
        [
            (label, num(fx / 1e3, 1), num(fy / 1e3, 1), num(m / 1e6, 1))
            for label, fx, fy, m in (*rows, ("Sum", *body.imbalance()))
        ],
    )
    pulls = "The sums are zero, but only because the corner concrete pulls. Real concrete cannot, so this is ruled out."
    warnings = warning_notes([pulls] if result.values["C_2x"] < 0 else [])
    return [free_body_picture(joint, result, body, full_force=330e3, height=360, tones=TONES), chart, table, *warnings]


def _balanced(values: Values) -> list[Panel]:
    both = {**values, "column_steel": values["beam_steel"]}
    result = assess(varied_specimen(both))
    resistance = _ultimate(result.joint)
    force, limit = resistance.values["T_by"], resistance.values["T_bb"]
    outcome = "the strut crushes first" if "beam" in resistance.capped else "the bars yield first"
    curves = (BEAM, YIELDING, BALANCED, JOINT)
    return [
        joint_picture(result.joint, resistance, resistance.mechanism.capitalize(), _ARROWS, _FULL_FORCE),
        _steel_chart(both, ("beam_steel", "column_steel"), curves, "Steel in each face", resistance.moment),
        Note(
            f"The beam bars yield at {kN(force)} and the reinforcement limit is {kN(limit)}, so {outcome}. "
            f"The joint carries {kNm(resistance.moment)}."
        ),
        *warning_notes(resistance.warnings),
    ]


_DESIGN = DesignControls("interior", strength_ratio=1.0)


def _parameters(values: Values) -> list[Panel]:
    design = _DESIGN.design(values)
    result = assess(design.joint())
    resistance = _ultimate(result.joint)
    return [
        _DESIGN.chart(values, STUDY_CURVES, high=16 if design.high_strength or design.fc > 40 else 12),
        joint_picture(
            result.joint, resistance, resistance.mechanism.capitalize(), _ARROWS, full_force=3500e3, height=300
        ),
        *_verdicts(result),
        *warning_notes(resistance.warnings),
    ]


_ALL = ("column_steel", "beam_steel", "hoops", "fc", "axial_load")
_EQUAL = ("B01", "B02", "B03", "B07", "B08", "B09", "B10")
_STEEL_SLIDER, *_BALANCED_CONTROLS = specimen_controls(_EQUAL, "B02", "beam_steel", "fc", "hoops")

EXPLORERS = (
    Explorer(
        id="interior.strength",
        title="The strength of an interior joint",
        controls=specimen_controls(_SERIES_B, "B02", *_ALL),
        view=_strength,
        try_this="Pick B02 and drag the column steel from one end to the other. Then add hoops.",
        notice="The red curve dips under both members only where their curves cross. More column steel widens the "
        "strut and strengthens the joint, until the strut is full and the column bars stop yielding.",
        presets=specimen_presets(_SERIES_B, *_ALL),
        folded=("beam_steel", "fc", "axial_load"),
    ),
    *MOTIONS,
    *DERIVATIONS,
    Explorer(
        id="interior.free-body",
        title="One triangle in equilibrium",
        controls=(
            Slider(
                "second_bar",
                "Compression-side beam bars, T_{b2}",
                low=-50,
                high=100,
                step=1,
                default=80,
                unit="% of yield",
            ),
            Choice("body", "Free body", ("right beam", "upper column", "left beam", "lower column"), "right beam"),
            *specimen_controls(_SERIES_B, "B02", "column_steel", "hoops"),
        ),
        view=_free_body,
        try_this="Drag the force in the compression-side bars, and look for the largest moment.",
        notice="The sums stay at zero for every setting: equilibrium alone does not fix that force. The best "
        "value is a tension, and the peak is so flat that the exact value matters little.",
        presets=specimen_presets(_SERIES_B, "column_steel", "hoops"),
        folded=("column_steel", "hoops"),
    ),
    Explorer(
        id="interior.balanced",
        title="Too much steel for the strut",
        controls=(replace(_STEEL_SLIDER, label="Steel in each face, beams and columns"), *_BALANCED_CONTROLS),
        view=_balanced,
        try_this="Add steel until the yield marks vanish from the drawing. Then raise the concrete strength.",
        notice="Past the crossing, steel buys almost nothing and the joint falls far behind the beams. "
        "Stronger concrete lifts the ceiling; hoops hardly do.",
        presets=specimen_presets(_EQUAL, "beam_steel", "fc", "hoops"),
        folded=("hoops",),
    ),
    Explorer(
        id="interior.parameters",
        title="A full-size joint, one factor at a time",
        controls=(*_DESIGN.sliders.values(), _DESIGN.factor, GRADE),
        view=_parameters,
        try_this="Find the strength ratio at which the joint overtakes the beams. Add beam steel and look again.",
        notice="The column steel is chosen afresh at every point to hold the strength ratio. "
        "With heavy beams the joint reaches its ceiling first, and no column is strong enough.",
        presets=_DESIGN.presets,
        folded=("grade", "fc", "axial_ratio", "hoop_ratio"),
    ),
)
