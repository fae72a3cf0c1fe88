"""The first screen: the joint's state, how sure that is, the code's checks, and the fixes to click."""

from collections.abc import Iterator, Sequence

from jointlib.assessment import Assessment
from jointlib.codes import Check, tally
from jointlib.exhibits.common.advice import aim, headline
from jointlib.model.notices import Voice, say
from jointlib.model.states import DAMAGED_FROM, PROTECTED_FROM
from jointlib.model.units import Units
from jointlib.specimens import SpecimenTest
from jointlib.views.form import Act, Meter, Meters, Offer
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import Tone

from .boxes import NAMES
from .fixing import Remedy
from .study import Study

_LIMIT = 0.6
"""Where a ratio of 1 stands along a check's bar."""
_OTHER_AIMS = {DAMAGED_FROM: "What stops it hinging?", PROTECTED_FROM: "What would protect it?"}


def summary(
    study: Study, target: float, fixes: Sequence[Remedy], test: SpecimenTest | None, units: Units
) -> Iterator[Panel]:
    """For the worse direction of sway, whichever is worked out in full."""
    yield headline(study.ways, units)
    if study.doubts:
        more = f" And {len(study.doubts) - 1} more, under Cautions." * (len(study.doubts) > 1)
        yield Note(f"In doubt. {say(study.doubts[0], Voice(units, NAMES))}{more}", "warning")
    yield strengths(study.weaker, test, units)
    yield _checks(study)
    yield _offer(study, target, fixes)


def strengths(result: Assessment, test: SpecimenTest | None, units: Units) -> Meters:
    """The three strengths, and the test's if there was one."""
    joint = result.joint
    rows: list[tuple[str, float | None, Tone]] = [
        ("Beams" if joint.beams == 2 else "Beam", result.beam_moment, "blue"),
        ("Columns" if joint.columns == 2 else "Column", result.column_moment, "green"),
        ("Joint", result.joint_moment, "red"),
        ("Measured peak", test.peak_moment(result.direction) if test else None, "ink"),
    ]
    greatest, weakest = max(moment or 0.0 for _, moment, _ in rows), ("beam", "column", "joint").index(result.governs)
    meters = [
        Meter(label, moment / greatest, units.number(moment / 1e6, "kN·m"), tone, strong=i == weakest)
        for i, (label, moment, tone) in enumerate(rows)
        if moment is not None
    ]
    key = (
        f"As built: the worst of {len(result.brackets)} cases, with {result.brackets[0].assumes}."
        if result.brackets[1:]
        else ""
    )
    return Meters(f"Strength at the node ({units.unit('kN·m')})", meters, key=key)


def ratio_text(check: Check) -> str:
    """Demand over capacity, rounded up where it fails, so that a failure never reads as 1.00."""
    if check.ratio is None:
        return "none provided" if check.status == "fails" else "not checked"
    return f"{check.ratio if check.passes else max(check.ratio, 1.01):.2f}" if check.ratio < 100 else "over 100"


def _checks(study: Study) -> Meters:
    codes = list(dict.fromkeys(check.code for check in study.checks))
    meters = [
        Meter(
            f"{check.code} {check.name}" if len(codes) > 1 else check.name.capitalize(),
            None if check.reason else _LIMIT * (2.0 if check.ratio is None else check.ratio),
            ratio_text(check) + (f"{':' * (check.ratio is None)} fails" if check.status == "fails" else ""),
            "orange",
            strong=check.status == "fails",
        )
        for check in study.checks
    ]
    key = "Demand / capacity." + " Rules from secondary sources." * any(not check.in_thesis for check in study.checks)
    return Meters(f"{'Checks' if len(codes) > 1 else codes[0]}: {tally(study.checks)}", meters, _LIMIT, key)


def _offer(study: Study, target: float, fixes: Sequence[Remedy]) -> Offer:
    """The fixes for the target, or what is still to do. Another aim is a click away, since each search takes time."""
    acts = [Act(remedy.label, f"fix:{remedy.fix.field}") for remedy in fixes if remedy.boxes]
    others = [Act(label, f"aim:{ratio:g}") for ratio, label in _OTHER_AIMS.items() if study.ratio < ratio != target]
    if study.ratio < target:
        words = f"{aim(target)}, " + ("apply one:" if acts else "no one change will do: try two, or less beam steel.")
    else:
        rest = _still_to_do(study) or "These checks find nothing to fix." * (not others)
        words = f"The ratio reaches the target of {target:g}. {rest}".strip()
    return Offer(words, acts + others)


def _still_to_do(study: Study) -> str:
    failed = dict.fromkeys(check.name for check in study.with_status("fails"))
    left = {
        "strengthen the column": any(way.governs == "column" for way in study.ways),
        f"meet the code on {', '.join(failed)}": failed,
        "settle the doubt": study.doubts,
        "heed the cautions": study.cautions and not study.doubts,
        "check by hand what is not checked here": study.with_status("not checked"),
    }
    to_do = "; ".join(task for task, needed in left.items() if needed)
    return to_do and f"Still to do: {to_do}."
