"""ACI 318-19 for the joints of special moment frames, in N, mm and MPa, from secondary sources."""

from collections.abc import Iterator

from ..check import Check, phrase
from ..interface import SECOND_HAND, Case, Code
from . import bars, hoops, strength
from .bars import head_length as head_length
from .bars import hook_length as hook_length


def checks(case: Case) -> Iterator[Check]:
    """Every provision that applies to the joint."""
    yield from strength.checks(case.joint, case.direction)
    yield from bars.checks(case.joint)
    yield from hoops.checks(case.joint)


_WORKING = strength.WORKING | bars.WORKING | hoops.WORKING
CODE = Code(
    name="aci318-19",
    edition=strength.EDITION,
    checks=checks,
    opening=strength.waiver_step,
    working=_WORKING,
    builds_on={hoops.HEAVY_LOAD.key: (hoops.FORCE.key,)},
    allows_an_offset=tuple(_WORKING),
    counts_the_slab=(strength.COLUMNS.key,),
    source=SECOND_HAND(code=strength.EDITION, scope="special moment frames"),
    uncovered=phrase(
        "aci318-19-uncovered",
        "the slab's effective width (6.3.2.1), the factors ψ of headed bars, the bends and tails of hooks, hoops and "
        "cross-ties, the bars' clear spacing, and sway across the frame",
    ),
)
