"""An assessment as bars and as a sentence, and its fixes as a table."""

from collections.abc import Callable, Sequence

from jointlib.assessment import Assessment
from jointlib.model.notices import say
from jointlib.model.states import PROTECTED_BASIS, STATES, ratio_text
from jointlib.prose import kNm, num
from jointlib.remedies import CHANGES, Fix, short_of
from jointlib.summary import lower_by_formula
from jointlib.views.chart import Bar, BarChart
from jointlib.views.panels import Note, Panel, Table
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
    """What the state means; and where the ratio comes from, if not from the strength that is shown."""
    words = [f"{STATES[result.joint_state].meaning.capitalize()}."]
    if practical := lower_by_formula(result):
        words.append(f"The ratio uses the lower strength of section 6.5.4, {moment_text(practical)}.")
    if result.joint_state == "protected":
        words.append(PROTECTED_BASIS)
    return " ".join(words)


def verdict(result: Assessment) -> Note:
    """The joint's state; then what is weakest, and what the shear check says."""
    margin, share = result.shear_margin, 100 * result.moment / result.beam_moment
    check = "" if margin is None else f" The shear check {'passes' if margin >= 1 else 'fails'} (margin {margin:.2f})."
    short = "" if result.governs == "beam" else f", {share:.0f} % of the beam's strength"
    weakest = f"The {result.governs} is weakest, at {kNm(result.moment)}{short}."
    found = weakest if result.moment else "The theory leaves the joint no strength, so it governs."
    state = f"{state_sentence(result, doubted=not result.certain)}. {state_meaning(result)}"
    return Note(f"{state} {found} Column / beam strength is {result.strength_ratio:.2f}.{check}{doubt(result)}")


def doubt(result: Assessment) -> str:
    """What follows a verdict, after a space: the first doubt, without its advice. Empty if certain."""
    if result.certain:
        return ""
    return " This is in doubt." + f" {say(result.doubts[0], advice=False)}" * bool(result.moment)


def fix_panels(remedies: Sequence[Fix]) -> list[Panel]:
    """What each change, made alone, would take; or that there is nothing to fix."""
    target = f"{remedies[0].target:g}"
    if remedies[0].needed == remedies[0].present:
        return [Note(f"Joint / beam reaches the target of {target} in both directions, so there is nothing to fix.")]
    rows = []
    for fix in remedies:
        words, unit, end = CHANGES[fix.field]
        if fix.needed is not None:
            outcome = " ".join((f"Raise it to {fix.amount_in_words}.", *fix.warnings))
        else:
            best = "the joint has no strength" if fix.ratio is None else f"the best is {short_of(fix.ratio)}"
            outcome = f"This alone cannot. Up to {end}, {best}."
        rows.append((words.capitalize(), num(fix.present, 0, unit), outcome))
    caption = f"What would lift joint / beam to {target} in both directions"
    return [Table(("One change, alone", "Now", "What it takes"), rows, caption)]


def warning_notes(warnings: Sequence[str]) -> list[Note]:
    """Each warning as a panel."""
    return [Note(warning, "warning") for warning in warnings]
