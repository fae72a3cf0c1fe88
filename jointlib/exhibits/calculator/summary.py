"""The first screen: what governs, how sure that is, the code's checks, and the fixes to click."""

import math
from collections.abc import Iterator, Sequence

from jointlib.assessment import Assessment
from jointlib.codes import SOURCES, Check, tally
from jointlib.remedies import short_of
from jointlib.sheet.units import Units
from jointlib.specimens import SpecimenTest
from jointlib.views.form import Act, Headline, Meter, Meters, Offer, Outcome
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import Tone

from .boxes import reworded
from .fixing import Remedy
from .study import Study

_LIMIT = 0.6
"""Where a ratio of 1 stands along a check's bar."""


def summary(
    study: Study, target: float, fixes: Sequence[Remedy], test: SpecimenTest | None, units: Units
) -> Iterator[Panel]:
    """For the worse direction of sway, whichever is worked out in full."""
    yield headline(study, units)
    if study.doubts:
        more = f" And {len(study.doubts) - 1} more, under Cautions." * (len(study.doubts) > 1)
        yield Note(f"In doubt. {reworded(study.doubts[0], units)}{more}", "warning")
    yield strengths(study.weaker, test, units)
    yield _checks(study)
    yield _offer(study, target, fixes)


def headline(study: Study, units: Units) -> Headline:
    """What governs, and in one breath whatever keeps that from being good news."""
    result, joint = study.weaker, study.joint
    beams = "beams" if joint.beams == 2 else "beam"
    strength = units.text(result.moment / 1e6, "kN·m")
    share = (
        f"{math.floor(100 * result.moment / result.beam_moment)} % of the {beams}’{'s' * (joint.beams == 1)} strength"
    )
    if not result.moment:
        words = "The joint governs: the theory leaves it no strength"
    elif result.governs == "beam":
        words = f"The {beams} {'hinge' if joint.beams == 2 else 'hinges'} first, at {strength}"
    else:
        words = f"The {result.governs} governs, at {strength}: {share}"
    failed, unmade = len(study.with_status("fails")), len(study.with_status("not checked"))
    if result.governs == "beam" and (failed or study.doubts):
        fails = f"{failed} check{'s fail' if failed > 1 else ' fails'}"
        words += ", but " + " and ".join(["that is in doubt"] * bool(study.doubts) + [fails] * bool(failed))
    more = [f"That is in {result.direction} sway."] * (joint.beams == 1)
    if result.moment:
        more.append(f"The storey shear is then {units.text(result.storey_shear / 1e3, 'kN')}.")
    if not study.doubts:
        more.append("The theory’s two methods agree on what governs, within the tested ranges.")
    if unmade:
        more.append(f"Not checked: {unmade} of the code’s provisions.")
    outcome: Outcome = "bad" if result.governs != "beam" or failed else "doubt" if study.doubts or unmade else "good"
    return Headline(f"{words}.", outcome, " ".join(more))


def strengths(result: Assessment, test: SpecimenTest | None, units: Units) -> Meters:
    """The three strengths, the joint's by its second method, and the test's if there was one."""
    joint = result.joint
    rows: list[tuple[str, float | None, Tone]] = [
        ("Beams" if joint.beams == 2 else "Beam", result.beam_moment, "blue"),
        ("Columns" if joint.columns == 2 else "Column", result.column_moment, "green"),
        ("Joint", result.joint_moment, "red"),
        ("Joint, practical formula", result.practical_moment if result.resistance else None, "red"),
        ("Measured peak", test.peak_moment(result.direction) if test else None, "ink"),
    ]
    greatest, weakest = max(moment or 0.0 for _, moment, _ in rows), ("beam", "column", "joint").index(result.governs)
    meters = [
        Meter(label, moment / greatest, units.number(moment / 1e6, "kN·m"), tone, strong=i == weakest)
        for i, (label, moment, tone) in enumerate(rows)
        if moment is not None
    ]
    return Meters(f"Strength at the node ({units.unit('kN·m')})", meters)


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
    key = "Demand / capacity." + " Rules from secondary sources." * (codes[0] in SOURCES)
    return Meters(f"{'Checks' if len(codes) > 1 else codes[0]}: {tally(study.checks)}", meters, _LIMIT, key)


def _offer(study: Study, target: float, fixes: Sequence[Remedy]) -> Offer:
    ratio = short_of(study.ratio)
    if study.ratio < target:
        acts = [Act(remedy.label, f"fix:{remedy.fix.field}") for remedy in fixes if remedy.boxes]
        if not acts:
            return Offer(
                f"Joint / beam is {ratio}, and no single change reaches {short_of(target)}. Try less beam steel."
            )
        return Offer(f"Joint / beam is {ratio}. To reach {short_of(target)}, apply one:", acts)
    failed = dict.fromkeys(check.name for check in study.with_status("fails"))
    left = {
        "strengthen the column": study.weaker.governs == "column",
        "strengthen the joint, which still governs": study.weaker.governs == "joint",
        f"meet the code on {', '.join(failed)}": failed,
        "settle the doubt": study.doubts,
        "check by hand what is not checked here": study.with_status("not checked"),
    }
    to_do = "; ".join(task for task, needed in left.items() if needed)
    rest = f"Still to do: {to_do}." if to_do else "These checks find nothing to fix."
    return Offer(f"Joint / beam is {ratio}, which reaches the target of {short_of(target)}. {rest}")
