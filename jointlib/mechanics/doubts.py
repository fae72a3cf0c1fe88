"""Why a verdict may not be believed, as sentences that say what to do. The rules are ours."""

from collections.abc import Iterator

from ..model.errors import OutsideTheory
from ..model.joint import Direction, Joint
from . import exterior
from .exterior.explain import PULL_OUT_ANCHORAGE, UNCHECKED_PULL_OUT, may_pull_out
from .knee.closing import ANCHORAGE

NO_STRENGTH = (
    "The theory leaves the joint no strength, so the joint governs and no storey shear can be relied on. Enlarge the "
    "column, or lessen its axial load."
)
PRACTICAL_ONLY = (
    "Chapters 3 to 5 have no answer for this joint, so the verdict rests on the practical formula of 6.5.4 alone. "
    "Lengthen the anchorages, or check the joint by a strut-and-tie model."
)
TEE = (
    "A tee has no mechanism in the thesis: the verdict rests on the practical formula of 6.5.4 alone, and the column "
    "bars' anchorage is not checked. Check that anchorage separately."
)
_LOWER = "Design for the lower of the two, or strengthen the joint until both pass."
ONLY_MECHANISM_FAILS = f"The methods disagree: the joint governs by chapters 3 to 5, but not by 6.5.4. {_LOWER}"
ONLY_FORMULA_FAILS = f"The methods disagree: the joint governs by 6.5.4, but not by chapters 3 to 5. {_LOWER}"


def disagreement(mechanism: float, practical: float, member: float) -> Iterator[str]:
    """A sentence, if the two methods' joint moments fall on opposite sides of the weaker member's."""
    if (mechanism < member) != (practical < member):
        yield ONLY_MECHANISM_FAILS if mechanism < member else ONLY_FORMULA_FAILS


def unchecked(joint: Joint, direction: Direction) -> Iterator[str]:
    """A sentence for each way of failing that the joint's moment does not cover."""
    if joint.shape == "tee":
        yield TEE
    elif direction == "closing":
        yield ANCHORAGE
    elif joint.shape == "exterior" and may_pull_out(joint):
        yield _pull_out(joint, direction) if joint.bars("column_ties").layers else UNCHECKED_PULL_OUT


def _pull_out(joint: Joint, direction: Direction) -> str:
    try:
        moment = f"{exterior.pull_out(joint, direction, bend_share=0.0).moment / 1e6:.0f} kN·m"
    except OutsideTheory:
        moment = "no moment"
    return (
        "The anchorage is short enough to pull out (4.6), which the joint's moment leaves out. If column_ties counts "
        f"every leg that the wedge crosses, pull-out gives {moment}. Design for no more than that, or lengthen the "
        f"anchorage to at least {PULL_OUT_ANCHORAGE:g} of the column's depth."
    )
