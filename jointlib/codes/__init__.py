"""The joint provisions of design codes, a module for each: the editions of thesis 2.5, ACI 318-19 and Eurocode 8."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ..mechanics.shear import JointShear, joint_shear
from ..model.errors import JointError, OutsideTheory
from ..model.joint import Direction, Joint
from . import aci2008, aci2019, aij1999, ec8, nzs1995
from .check import Check as Check
from .check import not_checked

CODES = {
    "aij1999": aij1999.EDITION,
    "aci318-08": aci2008.EDITION,
    "nzs1995": nzs1995.EDITION,
    "aci318-19": aci2019.EDITION,
    "ec8": ec8.EDITION,
}
"""Each name that ``assess`` and ``jointlib check --code`` take, and its edition."""
SOURCES = {aci2019.EDITION: aci2019.SOURCE, ec8.EDITION: ec8.SOURCE}
"""What must be said beside the checks of an edition that is not in the thesis."""
_IN_THE_THESIS = ("aij1999", "aci318-08", "nzs1995")
_NO_SHEAR = "the column is so short that equation (2-2) gives no joint shear"


def code_names(codes: str | Iterable[str] | None) -> tuple[str, ...]:
    """One name or several, each once and in its order; ``JointError`` for any that is not in ``CODES``."""
    if codes is None:
        return ()
    names = list(codes) if isinstance(codes, Iterable) and not isinstance(codes, str) else [codes]
    for name in names:
        if not isinstance(name, str) or name not in CODES:
            raise JointError("codes", name, f"must be among {', '.join(CODES)}")
    return tuple(dict.fromkeys(names))


def checks(
    joint: Joint,
    direction: Direction,
    beam_moment: float,
    column_moment: float,
    codes: str | Iterable[str] | None = None,
) -> tuple[Check, ...]:
    """The named codes' checks when the beams yield, with those that cannot be made. Moments are N·mm at the node.

    With no names: those checks of the thesis's editions that the joint gives enough for.
    """
    way, names = joint.direction(direction), code_names(codes)
    try:
        shear = joint_shear(joint, way, beam_moment)
    except OutsideTheory:
        shear = None
    provisions = {
        "aij1999": lambda: _aij1999(joint, shear, columns_hinge=column_moment <= beam_moment * (1 + 1e-9)),
        "aci318-08": lambda: _aci2008(joint, shear),
        "nzs1995": lambda: _nzs1995(joint, shear, by_name=bool(names)),
        "aci318-19": lambda: aci2019.checks(joint, way),
        "ec8": lambda: ec8.checks(joint, way),
    }
    found = [check for name in names or _IN_THE_THESIS for check in provisions[name]()]
    return tuple(found if names else [check for check in found if not check.reason])


def _aij1999(joint: Joint, shear: JointShear | None, columns_hinge: bool) -> Iterator[Check]:
    """The column bars' bond is checked only where the columns would hinge, being no stronger than the beams."""
    edition = aij1999.EDITION
    yield aij1999.shear_check(shear) if shear else not_checked(edition, "joint shear", "2-1", _NO_SHEAR)
    bonded: dict[aij1999.Member, bool] = {"beam": joint.beams == 2, "column": joint.columns == 2 and columns_hinge}
    for member in (member for member, applies in bonded.items() if applies):
        yield aij1999.bond_check(joint, member) or not_checked(
            edition, f"{member} bar bond", "2-5", f"give the {member}'s bars by size, not as an area"
        )
    yield aij1999.hoop_check(joint)


def _aci2008(joint: Joint, shear: JointShear | None) -> Iterator[Check]:
    edition = aci2008.EDITION
    yield aci2008.shear_check(joint, shear) if shear else not_checked(edition, "joint shear", "2-20", _NO_SHEAR)
    yield aci2008.hoop_check(joint) or not_checked(edition, "hoop force", "2-21", aci2019.NO_CORE)


def _nzs1995(joint: Joint, shear: JointShear | None, by_name: bool) -> Iterator[Check]:
    """Asked for by name, every code calls its shear check ``joint shear``."""
    edition = nzs1995.EDITION
    if shear is None:
        yield not_checked(edition, "joint shear", "2-22", _NO_SHEAR)
    else:
        stress = nzs1995.shear_check(joint, shear)
        yield replace(stress, name="joint shear") if by_name else stress
    made = nzs1995.reinforcement_checks(joint, shear) if shear else ()
    yield from made
    wanted = [("hoop force", "2-23" if joint.beams == 2 else "2-24"), ("vertical bar force", "2-25")]
    for name, equation in wanted[len(made) :]:
        yield not_checked(edition, name, equation, "the thesis's rule has no value for this joint")


def named(found: Iterable[Check], status: str) -> str:
    """The code and name of each check that has this ``status``, with semicolons between."""
    return "; ".join(f"{check.code} {check.name}" for check in found if check.status == status)


def tally(found: Iterable[Check]) -> str:
    """Such as ``3 pass, 1 fails, 2 not checked``."""
    counts: Counter[str] = Counter(check.status for check in found)
    plural = {"passes": "pass", "fails": "fail", "not checked": "not checked"}
    said = [f"{n} {status if n == 1 else plural[status]}" for status in plural if (n := counts[status])]
    return ", ".join(said) or "none checked"


def not_made(found: Sequence[Check]) -> tuple[str, ...]:
    """A sentence for each reason why some of a code's checks were not made."""
    groups: dict[tuple[str, str], list[str]] = {}
    for check in found:
        if check.reason:
            groups.setdefault((check.code, check.reason), []).append(check.name)
    return tuple(f"{code}, not checked: {', '.join(names)}; {reason}." for (code, reason), names in groups.items())


def basis(found: Sequence[Check]) -> tuple[str, ...]:
    """Sentences on what the checks rest on: their sources, and each thing assumed."""
    sources = [SOURCES[check.code] for check in found if check.code in SOURCES]
    assumed = [f"{check.code}, assumed: {phrase}." for check in found for phrase in check.assumed]
    return tuple(dict.fromkeys(sources + assumed))


def notes(found: Sequence[Check]) -> tuple[str, ...]:
    """All the sentences to show beside the checks: ``basis``, then ``not_made``."""
    return basis(found) + not_made(found)
