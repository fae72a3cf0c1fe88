"""The map of where today's codes pass a full-size joint, and of the state that the theory gives it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby, pairwise

from jointlib.accuracy.outcomes import outcomes
from jointlib.assessment import Assessment
from jointlib.codes import CODES
from jointlib.exhibits.common.states import STATE_TONES
from jointlib.model.states import STATES, ratio_text
from jointlib.prose import num, percent
from jointlib.views.chart import XY, Area, Axis, Chart, Guide, Line, Points
from jointlib.views.explorer import Choice, Explorer, Slider, Values
from jointlib.views.panels import Note, Panel, Table
from jointlib.views.picture import Handle

from .family import (
    ENOUGH_HOOPS,
    RATIOS,
    SHEAR,
    SHEARS,
    STRONG_COLUMN,
    Family,
    Row,
    at_the_limits,
    designed,
    least_allowed,
    rows,
    shear_limit,
)

TODAY = ("aci318-19", "ec8")
AXIAL_RATIOS = ("0", "0.1", "0.2", "0.3", "0.4", "0.5")
CODE_HOOPS, TEST_HOOPS = "the code's least", "0.3 %, like most tests"
_LEFT, _RIGHT, _BOTTOM, _TOP = RATIOS[0], RATIOS[-1], SHEARS[0], SHEARS[-1]
_KNOB = 0.35  # the width of a knob that a finger can take, as a strength ratio


def _doubted(found: Sequence[Row]) -> Iterator[Area]:
    """A grey cell round each joint whose verdict is in doubt."""
    edges = [_LEFT, *((a + b) / 2 for a, b in pairwise(RATIOS)), _RIGHT]
    half = (SHEARS[1] - SHEARS[0]) / 2
    for row in found:
        for doubted, run in groupby(range(len(RATIOS)), row.doubted.__getitem__):
            cells, low, high = list(run), row.shear - half, row.shear + half
            left, right = edges[cells[0]], edges[cells[-1] + 1]
            if doubted:
                yield Area("", [(left, low), (right, low), (right, high), (left, high)], "muted", 0.2)


@lru_cache(maxsize=32)
def _regions(family: Family, code: str) -> tuple[Area | Line | Points, ...]:
    found = rows(family, code)
    least = [(row.least, row.shear) for row in found]
    damaged = [(row.damaged, row.shear) for row in found]
    protected = [(row.protected, row.shear) for row in found]
    right = [(max(_RIGHT, row.least), row.shear) for row in found]
    bands = zip(STATE_TONES.values(), pairwise((least, damaged, protected, right)), (0.34, 0.1, 0.22), strict=True)
    series: list[Area | Line | Points] = [
        *(Area("", start + end[::-1], tone, opacity) for tone, (start, end), opacity in bands),
        *_doubted(found),
        Line("red: joint hinges", _border(damaged, least), STATE_TONES["hinges"], width=1.8),
        Line("blue: protected", _border(protected, right), STATE_TONES["protected"], "dashed", width=1.4),
    ]
    tests = [test for test in outcomes() if test.group == family.shape]
    for label, short in (("test fell short", True), ("test held", False)):
        some = [test for test in tests if (test.delivered < 1) == short]
        places = [(test.strength_ratio, 1 / test.shear_margin) for test in some]
        names = [f"{test.name}: {percent(test.delivered)} of its members' strength" for test in some]
        series.append(Points(label, places, marker="cross" if short else "circle", hollow=True, names=names, size=3))
    return tuple(series)


def _border(border: Sequence[XY], edge: Sequence[XY]) -> list[XY | None]:
    """Only where it stands clear of the map's ``edge``, and one step beyond."""
    real = [abs(point[0] - end[0]) > 1e-3 for point, end in zip(border, edge, strict=True)]
    return [point if any(real[max(i - 1, 0) : i + 2]) else None for i, point in enumerate(border)]


def _limits(family: Family, code: str, result: Assessment) -> Iterator[Line]:
    """The code's border; none where a rule that the map's axes cannot meet fails, such as the hooks' reach."""
    limit = shear_limit(family, code)
    if limit and not _barred_by(result):
        edge = [(row.allowed, row.shear) for row in rows(family, code) if row.shear < limit]
        if limit < _TOP:
            edge += [(least_allowed(family, code, limit), limit), (_RIGHT, limit)]
        yield Line("code's limits", edge, "ink", "dotted", width=2.6)


def _barred_by(result: Assessment) -> list[str]:
    failed = (check for check in result.checks if check.status == "fails")
    return [check.name for check in failed if check.key not in (SHEAR, STRONG_COLUMN, *ENOUGH_HOOPS)]


def _chart(family: Family, code: str, values: Values, result: Assessment) -> Chart:
    ratio, shear, edition = values["ratio"], values["shear"], CODES[code].edition
    along = ((_LEFT, (_LEFT, shear)), (_RIGHT, (_RIGHT, shear)))
    edge = _RIGHT if ratio < _RIGHT - _KNOB else _LEFT  # or this knob would cover the other
    up = ((_BOTTOM, (edge, _BOTTOM)), (_TOP, (edge, _TOP)))
    limits, allows = list(_limits(family, code, result)), "passes no joint here"
    if limits:
        least, most = rows(family, code)[0].allowed, shear_limit(family, code)
        allows = f"allows a strength ratio down to {least:.2f} and a joint shear up to {most:.2f} of the AIJ strength"
    return Chart(
        title=f"{edition}: {family.shape} joint" + ", none passes" * (not limits),
        x=Axis("Column strength / beam strength", low=_LEFT, high=_RIGHT),
        y=Axis("Joint shear / AIJ strength", low=_BOTTOM, high=_TOP),
        series=[
            *_regions(family, code),
            *limits,
            Guide(y=shear, tone="purple", dash="solid"),
            Points("", [(result.strength_ratio, shear)], "purple", "diamond", size=5),
        ],
        alt=f"{edition} {allows}. For the marked joint: {theory_says(result)}.",
        height=270,
        legend=True,
        handles=(
            Handle("ratio", "Strengthen the column", ratio, along),
            Handle("shear", "Add beam bars, and so joint shear", shear, up),
        ),
    )


def code_says(result: Assessment) -> str:
    """Of the checks that can be made with the beam's bars as an area."""
    failed = [check.name for check in result.checks if check.status == "fails"]
    unchecked = any(check.key == "anchorage" and check.reason for check in result.checks)
    return f"fails {', '.join(failed)}" if failed else "passes all three" + "; hooks not checked" * unchecked


def theory_says(result: Assessment) -> str:
    """The joint's state, with its doubt."""
    return STATES[result.joint_state].label.lower() + ", in doubt" * (not result.certain)


def table(results: dict[str, Assessment]) -> Table:
    """What the code and the theory say of each joint."""
    lines = [
        (label, percent(it.joint.hoop_ratio, 2), code_says(it), ratio_text(it.joint_ratio), theory_says(it))
        for label, it in results.items()
    ]
    return Table(("", "Hoops", "The code", "Joint ratio", "The theory"), lines)


def axial_table(code: str, *families: tuple[str, Family]) -> Table:
    """Each named family's joint at the limits of one code, under each axial load of the map."""

    def cell(family: Family, load: str) -> str:
        result = at_the_limits(replace(family, axial_ratio=float(load)), code)
        return f"{ratio_text(result.joint_ratio)}: {theory_says(result)}"

    lines = [(load, *(cell(family, load) for _, family in families)) for load in AXIAL_RATIOS]
    return Table(("Axial load ratio", *(name for name, _ in families)), lines, "Joint ratio at the code's limits")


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
    if (least := results[TODAY[0]].strength_ratio) > values["ratio"] + 0.005:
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
        Choice("axial_ratio", "Axial load ratio", AXIAL_RATIOS, "0"),
        Choice("anchorage", "Exterior hooks / column depth", ("0.65", "0.75", "0.85"), "0.85"),
    ),
    view=_view,
    folded=("axial_ratio", "anchorage"),
    try_this="One knob is your joint, and slides along the purple line. The knob at the edge moves that line up and "
    "down. Bring the joint into the corner of the dotted limits. Then give it transverse "
    "beams, make it an exterior joint, or take most of its hoops away.",
    notice="The code's limits on shear and column strength pass what lies below and to the right of its dotted line. "
    "Wherever red reaches into that corner, they pass a joint that hinges. Between the red and the blue the joint is "
    "damaged, and in the grey its verdict is in doubt.",
)
