"""Design checks as bars of demand over capacity."""

from collections.abc import Sequence
from itertools import groupby

from ..codes import Check
from .canvas import Canvas
from .picture import Picture

_LEFT, _UNIT, _LONGEST = 124, 74, 2.2


def check_bars(checks: Sequence[Check]) -> Picture:
    """A bar for each check, under its code, against a line at 1. A check that fails is solid, and says so."""
    canvas = Canvas(50 + 21 * (len(checks) + len({check.code for check in checks})))
    y = top = canvas.title("Demand / capacity") + 4
    for code, group in groupby(checks, lambda check: check.code):
        canvas.text((6, y + 11), code, anchor="start", bold=True)
        y += 21
        for check in group:
            ratio = check.ratio
            end = _LEFT + _UNIT * min(_LONGEST, _LONGEST if ratio is None else ratio)
            canvas.text((14, y + 9), check.name, anchor="start")
            corners = ((_LEFT, y + 2), (end, y + 2), (end, y + 16), (_LEFT, y + 16))
            canvas.polygon(corners, "orange", 0.2 if check.passes else 1, "orange")
            value = "∞" if ratio is None else f"{ratio:.2f}" if ratio < 100 else "> 100"
            canvas.text((356, y + 9), value if check.passes else f"{value} fails", anchor="end", bold=not check.passes)
            y += 21
    canvas.line(((_LEFT + _UNIT, top + 14), (_LEFT + _UNIT, y + 3)), "ink", width=1.2)
    canvas.text((_LEFT + _UNIT, y + 12), "limit, 1", size=11)
    failed = [f"{check.code} {check.name}" for check in checks if not check.passes]
    return canvas.picture(f"Demand over capacity in {len(checks)} checks. Failed: {', '.join(failed) or 'none'}.")
