"""Chapter 4's explorers of the full-size joint of table 4-1. ``explorers`` lists them."""

from dataclasses import replace

from jointlib.assessment import Assessment, assess
from jointlib.exhibits.common.studies import FACTORS, GRADE, Design, DesignControls
from jointlib.exhibits.common.verdict import verdict, warning_notes
from jointlib.mechanics.doubts import NO_STRENGTH, PRACTICAL_ONLY
from jointlib.model.errors import OutsideTheory
from jointlib.views.chart import Chart, Points
from jointlib.views.explorer import Choice, Explorer, Slider, Values
from jointlib.views.joint_drawing import joint_picture
from jointlib.views.panels import Panel
from jointlib.views.picture import Handle

from .curves import STUDY_CURVES, mechanism_title, remarks_on
from .drawings import anchorage_handle
from .failure_map import ANCHORAGES, RATIOS, regions

_NO_MECHANISM = (NO_STRENGTH, PRACTICAL_ONLY)
_DESIGN = DesignControls("exterior", strength_ratio=1.5)
_RATIO, _ANCHORAGE = _DESIGN.sliders["strength_ratio"], _DESIGN.sliders["anchorage_ratio"]


def _outcome(result: Assessment, length: Slider) -> list[Panel]:
    """The joint's weakest mechanism, with a knob for the slider ``length``, and the verdict."""
    if (resistance := result.resistance) is None:
        raise OutsideTheory("joint", None, next(notice for notice in result.notices if notice.kind in _NO_MECHANISM))
    title, handles = mechanism_title(resistance), [anchorage_handle(result.joint, length)]
    picture = joint_picture(result.joint, resistance, title, height=312, handles=handles)
    return [picture, verdict(result), *warning_notes(remarks_on(resistance))]


def _parameters(values: Values) -> list[Panel]:
    design = _DESIGN.design(values)
    outcome = _outcome(assess(design.joint()), _ANCHORAGE)
    return [replace(_DESIGN.chart(values, STUDY_CURVES, high=10 if design.high_strength else 7), legend=True), *outcome]


def _map(values: Values) -> list[Panel]:
    steel, hoops = (float(values[name].split()[0]) for name in ("beam_steel", "hoop_ratio"))
    base = Design.of_table("exterior").but(beam_steel=steel, hoop_ratio=hoops)
    ratio, length = values["strength_ratio"], values["anchorage_ratio"]
    joint = base.but(strength_ratio=ratio, anchorage_ratio=length).joint().replace(anchorage=values["anchorage"])
    shaded = regions(base.joint().replace(anchorage=values["anchorage"]))
    chart = Chart(
        title="The joint's state, and how it hinges",
        x=replace(FACTORS["strength_ratio"], low=RATIOS[0], high=RATIOS[1]),
        y=replace(FACTORS["anchorage_ratio"], low=ANCHORAGES[0], high=ANCHORAGES[1]),
        series=[*shaded, Points("this joint", [(ratio, length)], "ink", hollow=True, size=5)],
        alt="A map over strength ratio and anchorage length, with these regions from weak columns to strong: "
        + "; ".join(region.label for region in shaded if region.label)
        + ".",
        height=312,
        handles=[
            Handle("strength_ratio", "Change the column's strength", ratio, tuple((x, (x, length)) for x in RATIOS))
        ],
    )
    return [chart, *_outcome(assess(joint), MAP.slider("anchorage_ratio"))]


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
    try_this="Drag the knob in the map to strengthen the column, and the knob in the joint to lengthen the anchorage. "
    "Try to stop the joint from hinging with each alone, and then with both.",
    notice="The beam reaches its strength only towards the top right, and even there the joint is damaged. A lighter "
    "beam, or more hoops, enlarges that region.",
    folded=("anchorage",),
)
PARAMETERS = Explorer(
    id="exterior.parameters",
    title="A full-size exterior joint, one factor at a time",
    controls=(_DESIGN.factor, GRADE, *({_RATIO.name: _RATIO} | _DESIGN.sliders).values()),
    view=_parameters,
    try_this="Plot against each factor in turn, and compare the slopes of I and III.",
    notice="Mechanism III gains most from the column's bars and the anchorage. Mechanism I gains more from hoops. "
    "The column steel is chosen afresh at every point to hold the strength ratio.",
    presets=_DESIGN.presets,
    folded=("grade", "fc", "beam_steel", "axial_ratio", "hoop_ratio"),
)
