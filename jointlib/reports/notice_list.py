"""The kinds of notice that an assessment can give, read off the modules that declare them, for the manual."""

from string import Formatter

from .. import summary
from ..mechanics import doubts, remarks
from ..mechanics.practical import curve
from ..model import ranges
from ..model.notices import Kind
from ..views.panels import Table

_DECLARED = {
    kind for home in (doubts, ranges, remarks, curve, summary) for kind in vars(home).values() if isinstance(kind, Kind)
}
KINDS = sorted(_DECLARED | {remedy.kind for remedy in curve.REMEDIES.values()}, key=lambda kind: kind.key)


def notice_table(level: str) -> Table:
    """Each key of one level with its wording, in which a quantity stands as its name in angle brackets."""
    rows = [(kind.key, _outline(kind.fact)) for kind in KINDS if kind.level == level]
    return Table(("key", "says"), rows, f"Level: {level}")


def _outline(wording: str) -> str:
    def shown(slot: str) -> str:
        return slot.removeprefix("name[")[:-1] if slot.endswith("]") else f"‹{slot.removesuffix('.number')}›"

    return "".join(text + (shown(slot) if slot else "") for text, slot, _, _ in Formatter().parse(wording))
