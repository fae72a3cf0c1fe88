"""Chapter 6's formulas as one factor varies, through the tests that vary it (6.3.5, 6.4.5, 6.5.5)."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from jointlib.accuracy.backbone import Quantity, calculated, cracking_point, measured
from jointlib.exhibits.common.joints import anchorage_ratio, scaled_steel, with_anchorage, with_hoops
from jointlib.mechanics import members
from jointlib.mechanics.practical import BackbonePoint
from jointlib.mechanics.practical.frame import Subassemblage
from jointlib.mechanics.practical.variants import as_printed
from jointlib.model.joint import Direction, Joint
from jointlib.specimens import read_data, specimen, specimen_test
from jointlib.views.chart import XY, Axis, Chart, Line, Points, steps


class Factor(NamedTuple):
    """Something that the tests vary: how to read it off a joint, and how to set it."""

    label: str
    read: Callable[[Joint], float]
    apply: Callable[[Joint, float], Joint]


def _beam_steel(joint: Joint) -> float:
    return joint.bars("beam_top_bars").area


FACTORS = {
    "concrete": Factor("Concrete strength (MPa)", lambda joint: joint.fc, lambda joint, fc: joint.replace(fc=fc)),
    "steel": Factor(
        "Beam steel (mm²), column steel in step",
        _beam_steel,
        lambda joint, area: scaled_steel(joint, area / _beam_steel(joint)),
    ),
    "strength ratio": Factor(
        "Column strength / beam strength",
        lambda joint: members.column_moment(joint, joint.direction()) / members.beam_moment(joint, joint.direction()),
        members.column_bars_for_ratio,
    ),
    "anchorage": Factor("Anchorage length / column depth", anchorage_ratio, with_anchorage),
    "hoops": Factor("Joint hoop ratio (%)", lambda joint: 100 * joint.hoop_ratio, with_hoops),
}


class Series(NamedTuple):
    """Tests that differ mainly in one of ``FACTORS``. The curves vary the first of them from ``low`` to ``high``."""

    factor: str
    names: str
    low: float
    high: float
    direction: Direction | None = None

    @property
    def title(self) -> str:
        """The shape and the specimens."""
        shape = f"{self.direction} knee" if self.direction else specimen(self.names[:3]).shape
        return f"{shape} {self.names}"


SERIES = tuple(
    Series(row["factor"], row["specimens"], float(row["low"]), float(row["high"]), row["direction"] or None)
    for row in read_data("test-trends.csv")
)


@cache
def _frames(series: Series) -> list[tuple[float, Subassemblage]]:
    first, apply = specimen(series.names[:3]), FACTORS[series.factor].apply
    return [(x, Subassemblage(apply(first, x), series.direction)) for x in steps(series.low, series.high, count=21)]


def _printed_yield(frame: Subassemblage) -> BackbonePoint | None:
    """First yield with no remedy of ours, as long as it means anything."""
    point = as_printed(frame.joint, frame.direction)[0]
    return point if min(point) > 0 else None


@cache
def trend_chart(series: Series, quantity: Quantity) -> Chart:
    """A load against the factor; or the joint's rotation, with the storey drift that the tests do print."""
    turning = "drift" in quantity
    scale = 100 if turning else 1e-6

    def along(value: Callable[[Subassemblage], float | None]) -> list[XY | None]:
        return [(x, scale * y) if (y := value(frame)) and y > 0 else None for x, frame in _frames(series)]

    def part(point: BackbonePoint | None) -> float | None:
        return point[0 if turning else 1] if point else None

    def own(frame: Subassemblage) -> float | None:
        if "cracking" in quantity:
            return part(cracking_point(frame))
        return part(frame.backbone.first_yield if "yield" in quantity else frame.backbone.ultimate)

    lines = [Line("joint's rotation" if turning else "joint", along(own), "red", width=3)]
    if turning:
        lines.append(Line("storey drift", along(lambda frame: calculated(frame, quantity)), "purple", "dash-dot"))
    elif quantity != "cracking load":
        weaker = along(lambda frame: frame.member_yield if "yield" in quantity else frame.flexural_strength)
        lines.append(Line("weaker members", weaker, "blue", "dashed"))
    seen = {
        name: (FACTORS[series.factor].read(specimen(name)), scale * value)
        for name in series.names.split()
        if (value := measured(specimen_test(name), quantity, series.direction))
    }
    drawn = [point for line in lines for point in line.points if point]
    top = 1.2 * max(y for _, y in (*drawn, *seen.values()))
    if "yield" in quantity:
        printed = along(lambda frame: part(_printed_yield(frame)))
        if printed != lines[0].points:
            lines.append(Line("as printed", printed, "muted", "dotted", width=1.5))
    label = "measured drift" if turning else "measured"
    marks = [Points(label, list(seen.values()), names=list(seen), show_names=True)] if seen else []
    x, event = FACTORS[series.factor].label, quantity.split()[0]
    y = f"Angle at {event} (%)" if turning else f"{event.capitalize()} moment (kN·m)"
    title = series.title[0].upper() + series.title[1:] + ("" if seen else f": no {quantity.split()[1]} printed")
    alt = f"{title}. The calculated {quantity} against {x.lower()}, with the measurements that are printed."
    return Chart(
        title=title,
        x=Axis(x, series.low, series.high),
        y=Axis(y, low=0, high=top),
        series=[*lines, *marks],
        alt=alt,
        height=260,
        legend=True,
    )


def trend_charts(factor: str, quantity: Quantity) -> list[Chart]:
    """A panel for each series of tests that varies this factor."""
    return [trend_chart(series, quantity) for series in SERIES if series.factor == factor]
