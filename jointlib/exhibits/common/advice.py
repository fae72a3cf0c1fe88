"""What the calculator and the report tell an engineer of a joint in both directions: its standing, and its fixes."""

from collections.abc import Sequence

from jointlib.assessment import Assessment
from jointlib.model.notices import PLAIN, Voice, say
from jointlib.model.states import DAMAGED_FROM, PROTECTED_FROM
from jointlib.model.units import SI, Units
from jointlib.remedies import CHANGES, Fix, short_of
from jointlib.summary import place, worse_way
from jointlib.views.form import Headline, Outcome

from .verdict import state_meaning, state_sentence

AIMS = {DAMAGED_FROM: "For the members to reach their strength", PROTECTED_FROM: "To protect the joint"}
"""The joint ratios for which fixes are offered."""


def headline(ways: Sequence[Assessment], units: Units = SI) -> Headline:
    """The state in the worse direction, and in one breath whatever keeps that from being good news."""
    result, doubted = worse_way(ways), not all(way.certain for way in ways)
    failed = {(check.code, check.name) for way in ways for check in way.checks if check.status == "fails"}
    unmade = {(check.code, check.name) for way in ways for check in way.checks if check.reason} - failed
    weak_column = any(way.governs == "column" for way in ways)
    words = [state_sentence(result, doubted=doubted)] + ["the column is weaker than the beam"] * weak_column
    words += ["the theory leaves it no strength"] * (not result.moment)
    words += [f"{len(failed)} check{'s fail' if len(failed) > 1 else ' fails'}"] * bool(failed)
    more = [state_meaning(result, lambda moment: units.text(moment / 1e6, "kN·m"))]
    if len(ways) > len(result.joint.directions):
        more.append(f"The ratio is that of {place(result.joint.case, result.direction)}, the worst.")
    elif result.joint.beams == 1 or len({round(way.joint_ratio, 9) for way in ways}) > 1:
        more.append(f"The ratio is that of {result.direction} sway, the worse.")
    more += [f"Not checked: {len(unmade)} of the code’s provisions."] * bool(unmade)
    outcome: Outcome = "good"
    if result.joint_state == "hinges" or weak_column or failed:
        outcome = "bad"
    elif result.joint_state == "damaged" or unmade or any(way.cautions for way in ways):
        outcome = "doubt"
    return Headline(f"{'; '.join(words)}.", outcome, " ".join(more))


def aim(target: float) -> str:
    """What a fix is for, to head a list of them."""
    return f"{AIMS[target]} (ratio {target:g})" if target in AIMS else f"To reach a joint ratio of {target:g}"


def what_it_takes(fix: Fix, ways: Sequence[Assessment], voice: Voice = PLAIN) -> str:
    """How far to go and what is then left to do; or how far this change falls short."""
    if fix.needed is not None:
        return " ".join((f"Raise it to {say(fix.amount_in_words, voice)}.", *left_to_do(fix, ways, voice)))
    best = "the joint has no strength" if fix.ratio is None else f"the best is {short_of(fix.ratio)}"
    return f"This alone cannot. Up to {say(CHANGES[fix.field].end, voice)}, {best}."


def left_to_do(fix: Fix, ways: Sequence[Assessment], voice: Voice) -> list[str]:
    """Each kind of the fix's warnings once, without its advice. A doubt that ``ways`` have now is not told again."""
    now = {notice.key for way in ways for notice in way.notices if notice.level == "doubt"}
    new = {warning.key: warning for warning in reversed(fix.warnings) if warning.key not in now}
    stays = not now.isdisjoint(warning.key for warning in fix.warnings)
    return ["The verdict stays in doubt."] * stays + [say(each, voice, advice=False) for each in reversed(new.values())]
