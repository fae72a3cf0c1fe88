"""An assessment as bars and as a sentence, and its fixes as a table."""

from collections.abc import Sequence

from jointlib.assessment import Assessment
from jointlib.prose import kNm, num
from jointlib.remedies import CHANGES, Fix, short_of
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


def verdict(result: Assessment) -> Note:
    """What the shear check says, and what is in fact weakest."""
    margin, share = result.shear_margin, 100 * result.moment / result.beam_moment
    check = "" if margin is None else f"The shear check {'passes' if margin >= 1 else 'fails'} (margin {margin:.2f}). "
    weakest = f"The {result.governs} is weakest, at {result.moment / 1e6:.1f} kN·m"
    outcome = "so the beam hinges" if result.governs == "beam" else f"{share:.0f} % of the beam's strength"
    found = f"{weakest}, {outcome}." if result.moment else "The theory leaves the joint no strength, so it governs."
    return Note(f"{check}Column strength / beam strength is {result.strength_ratio:.2f}. {found}{doubt(result)}")


def doubt(result: Assessment) -> str:
    """What follows a verdict, after a space: the first doubt, and both methods' numbers. Empty if certain."""
    if result.certain:
        return ""
    mechanism = kNm(result.joint_moment) if result.resistance else "no answer"
    practical = kNm(result.practical_moment) if result.practical_moment else "no answer"
    reason = f" {result.doubts[0].partition('. ')[0].rstrip('.')}." if result.moment else ""  # no strength is said
    numbers = f"For the joint, chapters 3 to 5 give {mechanism} and section 6.5.4 gives {practical}."
    return f" This is in doubt.{reason} {numbers}"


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
