"""Chapter 4's explorers of the full-size joint of table 4-1. ``explorers`` lists them."""

from dataclasses import replace

from jointlib.assessment import Assessment, assess
from jointlib.exhibits.common.studies import FACTORS, Design, study_chart
from jointlib.exhibits.common.verdict import verdict, warning_notes
from jointlib.mechanics.result import Resistance
from jointlib.model.errors import OutsideTheory
from jointlib.prose import kNm
from jointlib.views.chart import Chart, Points
from jointlib.views.explorer import Choice, Explorer, Slider, Value, Values
from jointlib.views.joint_drawing import joint_picture
from jointlib.views.panels import Panel
from jointlib.views.picture import Picture

from .failure_map import ANCHORAGES, RATIOS, regions
from .figures import NAMES, STUDY_CURVES

ARROWS = {
    "I": ("T_{b}", "T_{c}", "C_{1}"),
    "II": ("T_{e}", "T_{h}", "C_{2}"),
    "III": ("T_{c}", "C_{4}", "C_{2}"),
    "IV": ("T_{w}", "T_{h}", "C_{2}"),
}
"""The forces that tell each mechanism's story."""

_FACTORS = {
    "anchorage length": "anchorage_ratio",
    "strength ratio": "strength_ratio",
    "concrete strength": "fc",
    "beam steel": "beam_steel",
    "axial load": "axial_ratio",
    "joint hoops": "hoop_ratio",
}
_GRADES = ("345 MPa bars", "490 MPa bars")


def mechanism_title(resistance: Resistance) -> str:
    """The mechanism's number and name, and its moment."""
    name = "Strut crushes" if resistance.capped and resistance.mechanism == "I" else NAMES[resistance.mechanism]
    return f"{resistance.mechanism}. {name}: {kNm(resistance.moment)}"


def weakest_picture(result: Assessment, full_force: float) -> Picture:
    """The joint's weakest mechanism."""
    if (resistance := result.resistance) is None:
        raise OutsideTheory("joint", None, next(warning for warning in result.warnings if "(4-" in warning))
    return joint_picture(
        result.joint, resistance, mechanism_title(resistance), ARROWS[resistance.mechanism], full_force
    )


def _outcome(result: Assessment) -> list[Panel]:
    picture = weakest_picture(result, full_force=3000e3)
    return [picture, verdict(result), *warning_notes(result.resistance.warnings if result.resistance else ())]


def _parameters(values: Values) -> list[Panel]:
    design = Design("exterior", values["grade"] == _GRADES[1], **{name: values[name] for name in _FACTORS.values()})
    outcome = _outcome(assess(design.joint()))
    chart = study_chart(
        design,
        _FACTORS[values["factor"]],
        STUDY_CURVES,
        f"Varying the {values['factor']}",
        10 if design.high_strength else 7,
        count=12,
        mark=True,
    )
    return [replace(chart, legend=True), *outcome]


def _map(values: Values) -> list[Panel]:
    steel, hoops = (float(values[name].split()[0]) for name in ("beam_steel", "hoop_ratio"))
    base = Design.of_table("exterior").but(beam_steel=steel, hoop_ratio=hoops)
    ratio, length = values["strength_ratio"], values["anchorage_ratio"]
    joint = base.but(strength_ratio=ratio, anchorage_ratio=length).joint().replace(anchorage=values["anchorage"])
    shaded = regions(base.joint().replace(anchorage=values["anchorage"]))
    chart = Chart(
        title="What fails first",
        x=replace(FACTORS["strength_ratio"], low=RATIOS[0], high=RATIOS[1]),
        y=replace(FACTORS["anchorage_ratio"], low=ANCHORAGES[0], high=ANCHORAGES[1]),
        series=[*shaded, Points("this joint", [(ratio, length)], "ink", hollow=True, size=5)],
        alt="A map over strength ratio and anchorage length, with these regions from weak columns to strong: "
        + "; ".join(region.label for region in shaded if region.label)
        + ".",
        height=312,
    )
    return [chart, *_outcome(assess(joint))]


def _table_4_1(high_strength: bool) -> dict[str, Value]:
    design = Design.of_table("exterior", high_strength).but(strength_ratio=1.5)
    return {"grade": _GRADES[high_strength]} | {name: getattr(design, name) for name in _FACTORS.values()}


def _slider(name: str, label: str, step: float, unit: str = "") -> Slider:
    axis = FACTORS[name]
    return Slider(
        name,
        label,
        low=axis.low or 0.0,
        high=axis.high or 1.0,
        step=step,
        default=float(_table_4_1(high_strength=False)[name]),
        unit=unit,
    )


_RATIO = _slider("strength_ratio", "Column strength / beam strength", step=0.05)
_ANCHORAGE = _slider("anchorage_ratio", "Anchorage length / column depth", step=0.01)

MAP = Explorer(
    id="exterior.map",
    title="A map of failures",
    controls=(
        replace(_RATIO, low=RATIOS[0], high=RATIOS[1]),
        replace(_ANCHORAGE, low=ANCHORAGES[0], high=ANCHORAGES[1]),
        Choice("beam_steel", "Beam tension steel", ("1.0 %", "1.5 %", "2.0 %"), "1.5 %"),
        Choice("hoop_ratio", "Joint hoop ratio", ("0.3 %", "0.6 %", "0.9 %"), "0.3 %"),
        Choice("anchorage", "Beam bars", ("headed", "hooked"), "headed"),
    ),
    view=_map,
    try_this="Try to make the beam hinge by the column alone, then by the anchorage alone, and then by both. "
    "Then change the beam steel and the hoops.",
    notice="The beam hinges only towards the top right: it takes a strong column and a long anchorage together. "
    "A lighter beam, or more hoops, enlarges that region.",
)
PARAMETERS = Explorer(
    id="exterior.parameters",
    title="A full-size exterior joint, one factor at a time",
    controls=(
        Choice("factor", "Plot against", tuple(_FACTORS), "strength ratio"),
        Choice("grade", "Steel", _GRADES, _GRADES[0]),
        _RATIO,
        _ANCHORAGE,
        _slider("fc", "Concrete strength", step=1, unit="MPa"),
        _slider("beam_steel", "Beam tension steel", step=0.05, unit="%"),
        _slider("axial_ratio", "Axial load ratio", step=0.01),
        _slider("hoop_ratio", "Joint hoop ratio", step=0.05, unit="%"),
    ),
    view=_parameters,
    try_this="Plot against each factor in turn, and compare the slopes of I and III.",
    notice="III answers most to the column's bars and to the anchorage, and I to the hoops. "
    "The column steel is chosen afresh at every point to hold the strength ratio.",
    presets={
        "table 4-1, normal strength": _table_4_1(high_strength=False),
        "table 4-1, high strength": _table_4_1(high_strength=True),
    },
)
