"""The map of where today's codes pass a full-size joint, and where the theory says that it hinges."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby, pairwise

from jointlib.accuracy.outcomes import outcomes
from jointlib.assessment import Assessment
from jointlib.codes import CODES
from jointlib.prose import num, percent
from jointlib.views.chart import XY, Area, Axis, Chart, Guide, Line, Points
from jointlib.views.explorer import Choice, Explorer, Slider, Values
from jointlib.views.panels import Note, Panel, Table
from jointlib.views.picture import Handle

from .family import (
    RATIOS,
    RULES,
    SHEARS,
    Family,
    Row,
    at_the_limits,
    designed,
    least_allowed,
    rows,
    shares,
    shear_limit,
)

TODAY = ("aci318-19", "ec8")
CODE_HOOPS, TEST_HOOPS = "the code's least", "0.3 %, like most tests"
_LEFT, _RIGHT, _BOTTOM, _TOP = RATIOS[0], RATIOS[-1], SHEARS[0], SHEARS[-1]
_KNOB = 0.35  # the width of a knob that a finger can take, as a strength ratio


def _unlike_tests(found: Sequence[Row]) -> Iterator[Area]:
    """A grey cell round each such joint."""
    edges = [_LEFT, *((a + b) / 2 for a, b in pairwise(RATIOS)), _RIGHT]
    half = (SHEARS[1] - SHEARS[0]) / 2
    for row in found:
        for unlike, run in groupby(range(len(RATIOS)), row.unlike_tests.__getitem__):
            cells, low, high = list(run), row.shear - half, row.shear + half
            left, right = edges[cells[0]], edges[cells[-1] + 1]
            if unlike:
                yield Area("", [(left, low), (right, low), (right, high), (left, high)], "muted", 0.16)


@lru_cache(maxsize=32)
def _regions(family: Family, code: str) -> tuple[Area | Line | Points, ...]:
    found = rows(family, code)
    least, hinges, disputed = (
        [(getattr(row, border), row.shear) for row in found] for border in ("least", "hinges", "disputed")
    )
    series: list[Area | Line | Points] = [*_unlike_tests(found)]
    series.append(Area("", [(_LEFT, _TOP), (_LEFT, _BOTTOM), *least], "muted", 0.16))
    series.append(Area("", least + hinges[::-1], "red", 0.34))
    series.append(Area("", hinges + disputed[::-1], "red", 0.12))
    limit = shear_limit(family, code)
    edge = [(row.allowed, row.shear) for row in found if row.shear < limit]
    if limit < _TOP:
        edge += [(least_allowed(family, code, limit), limit), (_RIGHT, limit)]
    tests = [test for test in outcomes() if test.group == family.shape]
    series += [
        Line("deep red: joint hinges", _border(hinges, least), "red", width=1.8),
        Line("pale red: it may hinge", _border(disputed, least), "red", "dashed", width=1.2),
        Line("code's limits", edge, "orange", "dotted", width=3),
    ]
    for label, short in (("test fell short", True), ("test held", False)):
        some = [test for test in tests if (test.delivered < 1) == short]
        places = [(test.strength_ratio, 1 / test.shear_margin) for test in some]
        names = [f"{test.name}: {percent(test.delivered)} of its members' strength" for test in some]
        series.append(Points(label, places, marker="cross" if short else "circle", hollow=True, names=names, size=3))
    return tuple(series)


def _border(border: Sequence[XY], least: Sequence[XY]) -> list[XY | None]:
    """Only where there is something to its left, and one step beyond."""
    real = [point[0] > start[0] + 1e-3 for point, start in zip(border, least, strict=True)]
    return [point if any(real[max(i - 1, 0) : i + 2]) else None for i, point in enumerate(border)]


def _chart(family: Family, code: str, values: Values, result: Assessment) -> Chart:
    ratio, shear, edition = values["ratio"], values["shear"], CODES[code].edition
    along = ((_LEFT, (_LEFT, shear)), (_RIGHT, (_RIGHT, shear)))
    edge = _RIGHT if ratio < _RIGHT - _KNOB else _LEFT  # or this knob would cover the other
    up = ((_BOTTOM, (edge, _BOTTOM)), (_TOP, (edge, _TOP)))
    return Chart(
        title=f"{edition}: {family.shape} joint",
        x=Axis("Column strength / beam strength", low=_LEFT, high=_RIGHT),
        y=Axis("Joint shear / AIJ strength", low=_BOTTOM, high=_TOP),
        series=[
            *_regions(family, code),
            Guide(y=shear, tone="purple", dash="solid"),
            Points("", [(result.strength_ratio, shear)], "purple", "diamond", size=5),
        ],
        alt=f"{edition} allows a strength ratio down to {rows(family, code)[0].allowed:.2f} and a joint shear up "
        f"to {shear_limit(family, code):.2f} of the AIJ strength. For the marked joint: {theory_says(result)}.",
        height=270,
        legend=True,
        handles=(
            Handle("ratio", "Strengthen the column", ratio, along),
            Handle("shear", "Add beam bars, and so joint shear", shear, up),
        ),
    )


def code_says(result: Assessment) -> str:
    """On the three rules of the map."""
    failed = [check.name for check in result.checks if check.key in RULES and not check.passes]
    return f"fails {', '.join(failed)}" if failed else "all three pass"


def theory_says(result: Assessment) -> str:
    """The verdict in a few words, with its doubt."""
    hinging = sum(share < 1 for share in shares(result))
    if hinging == 1:
        return "in doubt: methods disagree"
    return f"{result.governs} hinges" + ", in doubt" * (not result.certain)


def table(results: dict[str, Assessment]) -> Table:
    """What the code and the theory say of each joint."""
    lines = [
        (
            label,
            percent(result.joint.hoop_ratio, 2),
            code_says(result),
            " and ".join(map(percent, shares(result))),
            theory_says(result),
        )
        for label, result in results.items()
    ]
    return Table(("", "Hoops", "Shear, column, hoops", "Joint / member", "The theory"), lines)


def limits_table(*families: tuple[str, Family]) -> Table:
    """The same for each named family's joint at the limits of each code."""
    return table(
        {f"{name}, {CODES[code].edition}": at_the_limits(family, code) for name, family in families for code in TODAY}
    )


def _view(values: Values) -> list[Panel]:
    family = Family(
        shape=values["shape"],
        axial_ratio=float(values["axial_ratio"]),
        anchorage=float(values["anchorage"]) if values["shape"] == "exterior" else Family.anchorage,
        few_hoops=values["hoops"] == TEST_HOOPS,
        confined=values["transverse_beams"] == "2",
    )
    results = {code: designed(family, code, values["ratio"], values["shear"]) for code in TODAY}
    panels: list[Panel] = [_chart(family, code, values, result) for code, result in results.items()]
    panels.append(table({CODES[code].edition: result for code, result in results.items()}))
    if (least := results["ec8"].strength_ratio) > values["ratio"] + 0.005:
        panels.append(Note(f"The thinnest column bars already give a ratio of {num(least)}, so that joint is shown."))
    return panels


MAP = Explorer(
    id="codes.today",
    title="Where the code passes a joint, and where it hinges",
    controls=(
        Slider("ratio", "Column / beam strength", low=_LEFT, high=_RIGHT, step=0.01, default=1.8),
        Slider("shear", "Joint shear / AIJ strength", low=_BOTTOM, high=_TOP, step=0.01, default=0.62),
        Choice("shape", "Shape", ("interior", "exterior"), "interior"),
        Choice("hoops", "Joint hoops", (CODE_HOOPS, TEST_HOOPS), CODE_HOOPS),
        Choice("transverse_beams", "Transverse beams", ("0", "2"), "0"),
        Choice("axial_ratio", "Axial load ratio", ("0", "0.1", "0.2"), "0"),
        Choice("anchorage", "Exterior hooks / column depth", ("0.65", "0.75", "0.85"), "0.85"),
    ),
    view=_view,
    folded=("axial_ratio", "anchorage"),
    try_this="One knob is your joint, and slides along the purple line. The knob at the edge moves that line up and "
    "down. Bring the joint into the corner of the dotted limits. Then give it transverse "
    "beams, make it an exterior joint, or take most of its hoops away.",
    notice="The code passes what lies below and to the right of its dotted line. Wherever red reaches into that "
    "corner, the code passes a joint that may hinge. Grey joints are unlike any test, so their verdict is in doubt.",
)
