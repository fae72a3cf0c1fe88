"""An assessment as bars, as a sentence, and as a spring."""

from collections.abc import Callable, Sequence

from jointlib.assessment import Assessment
from jointlib.model.fields import ON_A_PAGE
from jointlib.model.notices import say
from jointlib.model.states import PROTECTED_BASIS, STATES, ratio_text, scatter
from jointlib.model.units import SI, Units
from jointlib.prose import kNm
from jointlib.spring import spring_corners
from jointlib.summary import lower_by_formula
from jointlib.views.chart import Axis, Bar, BarChart, Chart, Guide, Line, Points
from jointlib.views.panels import Note
from jointlib.views.picture import Tone


def strength_bars(result: Assessment, high: float | None = None, measured: float | None = None) -> BarChart:
    """The shear check and the three strengths as node moments, the weakest marked. ``high`` is in kN·m."""
    joint, governs = result.joint, result.governs
    rows: tuple[tuple[str, str, float | None, Tone], ...] = (
        ("shear", "Joint, by the shear check", result.shear.moment if result.shear else None, "orange"),
        ("beam", f"{'Beams' if joint.beams == 2 else 'Beam'} in flexure", result.beam_moment, "blue"),
        ("column", f"{'Columns' if joint.columns == 2 else 'Column'} in flexure", result.column_moment, "green"),
        ("joint", "Joint, in moment", result.joint_moment, "red"),
        ("test", "Measured peak", measured, "ink"),
    )
    bars = [
        Bar(label, moment / 1e6, tone, key == governs, "governs" if key == governs else "")
        for key, label, moment, tone in rows
        if moment is not None
    ]
    alt = "Strengths as node moments: " + "; ".join(f"{bar.label} {bar.value:.1f} kN·m" for bar in bars) + "."
    return BarChart(title="Strength, as moment at the node", unit="kN·m", bars=bars, alt=alt, high=high)


def state_sentence(result: Assessment, *, doubted: bool) -> str:
    """The state and the ratio, which lead every verdict. It has no full stop, so that more may follow."""
    return f"{STATES[result.joint_state].label}{', in doubt' * doubted}: joint ratio {ratio_text(result.joint_ratio)}"


def state_meaning(result: Assessment, moment_text: Callable[[float], str] = kNm) -> str:
    """What the state means; where the ratio comes from, if not from the strength shown; and the tests' scatter."""
    words = [f"{STATES[result.joint_state].meaning.capitalize()}."]
    if practical := lower_by_formula(result):
        words.append(f"The ratio uses section 6.5.4's lower {moment_text(practical)}.")
    if result.joint_state == "protected":
        words.append(PROTECTED_BASIS)
    return " ".join((*words, scatter(result.joint.shape)))


def verdict(result: Assessment, *, brief: bool = False) -> Note:
    """The joint's state, what is weakest, and what the shear check says. ``brief`` is for a reader's first page."""
    share, margin, check = 100 * result.moment / result.beam_moment, result.shear_margin, ""
    if margin is not None:
        check = f" The shear check {'passes' if margin >= 1 else 'fails'} (margin {ratio_text(margin)})."
    if brief:
        state = f"{state_sentence(result, doubted=not result.certain)}, by the lower of two methods."
        return Note(f"{state} {STATES[result.joint_state].meaning.capitalize()}.{check}{doubt(result)}")
    short = "" if result.governs == "beam" else f", {share:.0f} % of the beam's strength"
    weakest = f"The {result.governs} is weakest, at {kNm(result.moment)}{short}."
    found = weakest if result.moment else "The theory leaves the joint no strength, so it governs."
    state = f"{state_sentence(result, doubted=not result.certain)}. {state_meaning(result)}"
    return Note(f"{state} {found} Column / beam strength is {result.strength_ratio:.2f}.{check}{doubt(result)}")


def doubt(result: Assessment) -> str:
    """What follows a verdict, after a space: the first doubt, without its advice. Empty if certain."""
    if result.certain:
        return ""
    return " This is in doubt." + f" {say(result.notices[0], ON_A_PAGE, advice=False)}" * bool(result.moment)


def spring_chart(result: Assessment, units: Units = SI) -> Chart | None:
    """The spring that has the verdict's strength, against the weaker members' strength; None if there is none."""
    corners = zip(("cracking", "first yield", "ultimate"), spring_corners(result), strict=True)
    named = {(100 * at.rotation, units.value(at.moment / 1e6, "kN·m")): name for name, at in corners if at}
    if not named:
        return None
    (rotation, moment), unit, beam = max(named), units.unit("kN·m"), result.beam_moment <= result.column_moment
    members = Guide(
        f"{'beam' if beam else 'column'} in flexure",
        y=units.value(result.member_moment / 1e6, "kN·m"),
        tone="blue" if beam else "green",
        dash="dashed" if beam else "dash-dot",
    )
    return Chart(
        title="The joint as a spring",
        x=Axis("Joint rotation (%)", low=0, high=1.4 * rotation),
        y=Axis(f"Moment at the node ({unit})", low=0),
        series=[
            members,
            Line("", [(0, 0), *named, (1.4 * rotation, moment)], "red"),
            Points("", list(named), "red", names=list(named.values()), show_names=True),
        ],
        alt=f"The joint's moment rises to {moment:.1f} {unit} at a rotation of {rotation:.2f} %.",
    )


def warning_notes(warnings: Sequence[str]) -> list[Note]:
    """Each warning as a panel."""
    return [Note(say(warning, ON_A_PAGE), "warning") for warning in warnings]
