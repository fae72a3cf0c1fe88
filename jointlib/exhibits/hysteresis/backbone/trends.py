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
from jointlib.specimens import specimen, specimen_test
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


SERIES = (
    *(Series("concrete", names, low=20, high=70) for names in ("B01 E01", "B02 D09 E02", "B03 E03")),
    *(Series("steel", names, low=300, high=1200) for names in ("B01 B02 B03", "E01 E02 E03")),
    Series("steel", "D05 D01 D08", low=500, high=1600),
    Series("steel", "L06 L11", low=300, high=900),
    Series("steel", "V01 V09", low=250, high=750, direction="opening"),
    Series("steel", "V01 V09", low=250, high=750, direction="closing"),
    *(
        Series("strength ratio", names, low=0.5, high=2.2)
        for names in ("B01 B04", "B02 B05 B06", "D01 D02 D03", "D05 D04 D06 D07")
    ),
    *(
        Series("strength ratio", names, low=0.8, high=3.5)
        for names in ("L01 L02 L03", "L04 L05 L06", "L07 L08 L09", "N02 N03 N04", "P01 P02 P03")
    ),
    Series("strength ratio", "V03 V04 V05", low=0.7, high=2.2, direction="opening"),
    *(
        Series("anchorage", names, low=0.45, high=0.85)
        for names in ("L01 L04 L07", "L02 L05 K02", "L03 L06 L08", "N01 N02", "N03 N05")
    ),
    Series("anchorage", "V01 V03", low=0.55, high=0.85, direction="opening"),
    *(Series("hoops", names, low=0.0, high=1.0) for names in ("M01 L02 M02", "M03 L05 M04", "P02 P04")),
    Series("hoops", "V01 V06", low=0.0, high=1.0, direction="opening"),
    Series("hoops", "V01 V06", low=0.0, high=1.0, direction="closing"),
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
