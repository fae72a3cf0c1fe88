"""How every code meets a joint as it is built. A code's rules are for plain joints, so all of this is ours.

Each check is the worst over ``cases``. Where a code has no rule for what was built, its check may fail, but not pass.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ..mechanics.brackets import for_the_codes, sections
from ..mechanics.shear import JointShear, pairing_shear
from ..model.as_built import beams, derived
from ..model.bars import in_whole_bars, parse_bars
from ..model.errors import OutsideTheory
from ..model.fields import is_same
from ..model.joint import Direction, Joint
from ..model.notices import Notice
from .check import Check, Provision, phrase, where
from .interface import Case, Code
from .stand_in import FACES, StandIn, as_built, stop_inside

_THROUGH_BARS = ("beam-bar-bond", "beam-bar-size")
_ANCHORAGES = ("anchorage", "beam-bar-anchorage", "column-bar-anchorage")

_SLAB = phrase("code-slab", "{name[slab_bars]} pull with the beam's top bars, in each check that this makes worse")
_UNLIKE = phrase(
    "code-unlike-members",
    "where a rule is for like members, it takes the bars that the sway pulls, and the worst of each beam paired with "
    "each column; a shallower beam has its share of the hoops",
)
_CENTRED = phrase(
    "code-centred", "with no rule for an offset beam, a check fails if it would with the beam on the centre line"
)
_HOOKED = phrase(
    "code-as-hooked", "bars with no hook or head given are straight, and their anchorage fails if a hook's would"
)
_THROUGH = phrase("code-as-through", "a rule for bars that pass through is applied to those that stop in the joint too")
_NO_OFFSET_RULE = phrase("code-no-offset-rule", "our sources give no rule for an offset beam ({name[eccentricity]})")
_NO_STRAIGHT_RULE = phrase("code-no-straight-rule", "our sources give no rule for straight bars ({name[anchorage]})")
_NO_STOPPING_RULE = phrase(
    "code-no-stopping-rule", "our sources give no such rule for bars that stop between two beams"
)
NO_RULE = (_NO_OFFSET_RULE, _NO_STRAIGHT_RULE, _NO_STOPPING_RULE)
"""The reasons for a check not being made that are given even of a code that was not asked for."""


class Found(NamedTuple):
    """A check, and the case that gave it."""

    check: Check
    case: Case


def cases(
    joint: Joint, direction: Direction, beam_moment: float, column_moment: float, *, by_name: bool = True
) -> list[Case]:
    """A plain joint itself. Else each pairing of a beam with a column; with a slab, each with its bars, then without.

    Moments are N·mm at the node.
    """
    columns_hinge = column_moment <= beam_moment * (1 + 1e-9)
    if not (joint.as_built or stop_inside(joint)):
        return [Case(joint, direction, _shear(joint, direction, beam_moment), columns_hinge, by_name)]
    found = []
    named = zip(sections(joint, direction), for_the_codes(joint, direction), strict=True)
    pairings = [(case.assumes, pairing, _details(joint, pairing)) for case, pairing in named]
    for slab in dict.fromkeys((joint.slab_bars, 0.0)):
        built = derived(joint, axial_load=joint.load(direction), axial_load_negative=None, slab_bars=slab)
        for words, pairing, details in pairings:
            stand_in = StandIn.of(built, pairing, **details)
            shear = _shear(stand_in, direction, beam_moment)
            found.append(Case(stand_in, direction, shear, columns_hinge, by_name, pairing=words))
    return found


def _shear(joint: Joint, direction: Direction, beam_moment: float) -> JointShear | None:
    try:
        return pairing_shear(joint, direction, beam_moment)
    except OutsideTheory:
        return None


def _details(built: Joint, pairing: Joint) -> dict[str, Any]:
    """What a code reads and the mechanics do not: the anchorage of both faces at once, and the hoops' size."""
    details: dict[str, Any] = {"anchorage": "hooked"} if _straight(built) else {}
    stepped = pairing.column_depth < built.column_depth
    for face in FACES if built.shape == "exterior" else stop_inside(built):
        length = built.anchorage_length(face) or 0.0
        room = pairing.column_depth - pairing.column_cover if stepped else length
        details[face.replace("bars", "anchorage_length")] = min(length, room)
    if pairing.hoops != built.hoops:
        details["hoops"] = in_whole_bars(built.hoops, pairing.bars("hoops").area) or pairing.hoops
    return details


def _straight(joint: Joint) -> bool:
    """Bars that stop between two beams are straight unless the joint says otherwise."""
    ending = joint.shape != "interior" or bool(stop_inside(joint))
    return ending and joint.anchorage in ("straight", None)


def checks(code: Code, among: Sequence[Case]) -> Iterable[Check]:
    """A code's checks of the joint whose ``cases`` these are."""
    joint = among[0].joint
    if isinstance(joint, StandIn):
        return (check for check, _ in at_their_worst(code, among))
    found = code.checks(among[0])
    ending = joint.beam_anchorage_length or joint.column_anchorage_length
    return (_as_through(joint, check) for check in found) if ending else found


def at_their_worst(code: Code, among: Sequence[Case]) -> list[Found]:
    """Each of a code's checks over the stand-ins, with what had to be assumed, or why it cannot be passed."""
    by_key: dict[str, list[Found]] = {}
    for case in among:
        for check in code.checks(case):
            by_key.setdefault(check.key, []).append(Found(check, case))
    built = as_built(among[0].joint)
    found = [_worst(code, built, group) for group in by_key.values()]
    stopping = stop_inside(built)
    if (stopping or _straight(built)) and by_key.keys().isdisjoint(_ANCHORAGES[:2] if stopping else _ANCHORAGES):
        reason = _NO_STOPPING_RULE if stopping else _NO_STRAIGHT_RULE
        found.append(Found(Provision(code.edition, "anchorage", "anchorage", "", "mm").not_checked(reason), among[0]))
    return found


def _as_through(joint: Joint, check: Check) -> Check:
    """A length for all of a member's bars, where they are taken to pass through, changes no number, but is marked."""
    if check.key == "column-bar-bond":
        length, depth = joint.column_anchorage_length, joint.beam_depth
    elif check.key in _THROUGH_BARS and joint.beams == 2 and not stop_inside(joint):
        length, depth = joint.beam_anchorage_length, joint.column_depth
    else:
        return check
    stops = length and not is_same(length, depth) and not check.reason
    return replace(check, assumed=(*check.assumed, _THROUGH)) if stops else check


def _gravity(found: Found) -> tuple[int, float]:
    """A failure is worse than a check not made, and that than a pass. Rounding does not choose between equals."""
    check = found.check
    ratio = math.inf if check.ratio is None else round(check.ratio, 9)
    return ("passes", "not checked", "fails").index(check.status), ratio


def _worst(code: Code, built: Joint, group: list[Found]) -> Found:
    whole = [found for found in group if as_built(found.case.joint).slab_bars == built.slab_bars]
    bare = [found for found in group if as_built(found.case.joint).slab_bars != built.slab_bars]
    bare = [found for found in bare if not found.check.reason]
    check, case = worst = max(whole + bare or group, key=_gravity)
    if check.reason:
        return worst
    without = [(other.demand, other.capacity) for other, its in bare if its.pairing == case.pairing]
    by_slab = built.slab_bars and (check.demand, check.capacity) not in without
    by_pairing = len({_gravity(found) for found in whole}) > 1 or (check.key in _THROUGH_BARS and _unlike_bars(built))
    assumed = where((by_slab and check.key not in code.counts_the_slab, _SLAB), (by_pairing, _UNLIKE))
    for stand_in_rule, no_rule in _gaps(code, built, check.key):
        if check.passes or (no_rule is _NO_STOPPING_RULE and stop_inside(built) == FACES):
            return Found(replace(check, demand=None, capacity=None, unit="", assumed=(), reason=no_rule), case)
        assumed += (stand_in_rule,)
    return Found(_as_through(built, replace(check, assumed=check.assumed + assumed) if assumed else check), case)


def _unlike_bars(joint: Joint) -> bool:
    right, left = beams(joint)
    return any(parse_bars(right[face]) != parse_bars(left[face]) for face in FACES)


def _gaps(code: Code, built: Joint, key: str) -> Iterator[tuple[Notice, Notice]]:
    """Where a check's rule is not for this joint: what a failure assumes, and why there can be no pass."""
    if built.eccentricity and key not in code.allows_an_offset:
        yield _CENTRED, _NO_OFFSET_RULE
    if key in _ANCHORAGES and _straight(built):
        yield _HOOKED, _NO_STRAIGHT_RULE
    if key in _THROUGH_BARS and stop_inside(built):
        yield _THROUGH, _NO_STOPPING_RULE
