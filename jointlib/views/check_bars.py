"""Design checks as bars of demand over capacity."""

from collections.abc import Sequence
from itertools import groupby

from ..codes import Check, named
from .canvas import Canvas
from .picture import Picture

_LEFT, _UNIT, _LONGEST = 146, 64, 2.1


def check_bars(checks: Sequence[Check]) -> Picture:
    """A bar for each check, under its code, against a line at 1. A check that fails is solid, and says so.

    One that was not made has no bar, and says so.
    """
    canvas = Canvas(50 + 21 * (len(checks) + len({check.code for check in checks})))
    y = top = canvas.title("Demand / capacity") + 4
    for code, group in groupby(checks, lambda check: check.code):
        canvas.text((6, y + 11), code, anchor="start", bold=True)
        y += 21
        for check in group:
            canvas.text((12, y + 9), check.name, anchor="start")
            canvas.text((356, y + 9), _outcome(check), anchor="end", bold=not check.passes)
            if not check.reason:
                ratio = check.ratio or (0.0 if check.passes else _LONGEST)
                end = _LEFT + _UNIT * min(_LONGEST, ratio)
                corners = ((_LEFT, y + 2), (end, y + 2), (end, y + 16), (_LEFT, y + 16))
                canvas.polygon(corners, "orange", 0.2 if check.passes else 1, "orange")
            y += 21
    canvas.line(((_LEFT + _UNIT, top + 14), (_LEFT + _UNIT, y + 3)), "ink", width=1.2)
    canvas.text((_LEFT + _UNIT, y + 12), "limit, 1", size=11)
    failed, unmade = named(checks, "fails"), named(checks, "not checked")
    alt = f"Demand over capacity in {len(checks)} checks. Failed: {failed or 'none'}."
    return canvas.picture(alt + f" Not checked: {unmade}." * bool(unmade))


def _outcome(check: Check) -> str:
    if check.ratio is None:
        return "none: fails" if check.status == "fails" else check.status
    if check.passes:
        return f"{check.ratio:.2f}"
    return f"{check.ratio:.2f} fails" if check.ratio < 10 else "> 10 fails"
