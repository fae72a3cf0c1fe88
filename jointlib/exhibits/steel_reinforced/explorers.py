"""Tagawa, Adachi and Masuo: tee and knee joints with a steel core. The example joint is ours."""

from dataclasses import replace

from jointlib.companions.steel_reinforced import SteelCore, strength
from jointlib.exhibits.common.joints import made_up_joint
from jointlib.mechanics.shear import effective_width
from jointlib.prose import kN, num, percent
from jointlib.views.explorer import Choice, Explorer, Slider, Toggle, Values
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import Handle

from .drawings import core_picture, cut_picture, shares_picture

TEE = made_up_joint(
    "tee", beam=(500, 700), column=(700, 650), bars=2000, cover=60, anchorage="headed", column_anchorage_length=500
).replace(column_bars=2500, beam_fy=345, column_fy=345, hoop_fy=None)
CORE = SteelCore(
    column_depth=400,
    column_flange_width=200,
    column_flange_thickness=16,
    beam_depth=450,
    beam_flange_width=150,
    beam_flange_thickness=14,
    panel_thickness=9,
    panel_fy=325,
)
_CASES = {"tee": "positive", "knee, closing": "closing", "knee, opening": "opening"}
_ANCHORAGE = Slider("column_anchorage", "Column bar anchorage", low=350, high=630, step=10, default=500, unit="mm")


def _bar_head(length: float) -> Handle:
    line = TEE.column_cover - TEE.column_depth / 2
    track = tuple((end, (line, end - TEE.beam_depth / 2)) for end in (_ANCHORAGE.low, _ANCHORAGE.high))
    return Handle(_ANCHORAGE.name, "Move the column bar's head", length, track)


def _strength(values: Values) -> list[Panel]:
    direction = _CASES[values["case"]]
    joint = TEE.replace(fc=values["fc"], column_anchorage_length=values["column_anchorage"])
    if values["case"] != "tee":
        joint = joint.replace(shape="knee", beam_anchorage_length=values["beam_anchorage"])
    core = replace(CORE, column_flange_width=values["flange_width"], panel_thickness=values["panel_thickness"])
    steel = core if values["steel"] else None
    result, plain = strength(joint, steel, direction), strength(joint, None, direction)
    cut, width = getattr(result, result.governs), effective_width(joint)
    text = f"The {result.governs} cut governs, at a column shear of {kN(result.storey_shear)}."
    if steel:
        text += (
            f" That is {num(result.storey_shear / plain.storey_shear)} times the strength with no core. The steel "
            f"panel carries {percent(cut.panel / cut.total)} of it, and the concrete that the flanges enclose "
            f"{percent(cut.enclosed / cut.total)}."
        )
    return [
        core_picture(joint, steel, direction, result.governs, [_bar_head(values[_ANCHORAGE.name])]),
        shares_picture(result, full_shear=1800e3),
        cut_picture(joint, steel, width, result.horizontal, horizontal=True),
        cut_picture(joint, steel, width, result.vertical, horizontal=False),
        Note(text),
    ]


EXPLORERS = (
    Explorer(
        id="steel_reinforced.strength",
        title="A roof joint round a steel core (our example)",
        controls=(
            Choice("case", "Joint", tuple(_CASES), "tee"),
            Toggle("steel", "Steel core", default=True),
            Slider(
                "flange_width",
                "Column flange width",
                low=150,
                high=400,
                step=10,
                default=CORE.column_flange_width,
                unit="mm",
            ),
            Slider(
                "panel_thickness", "Panel thickness", low=6, high=25, step=1, default=CORE.panel_thickness, unit="mm"
            ),
            _ANCHORAGE,
            Slider(
                "beam_anchorage", "Beam bar anchorage, in a knee", low=350, high=580, step=10, default=480, unit="mm"
            ),
            Slider("fc", "Concrete strength", low=21, high=60, step=1, default=TEE.fc, unit="MPa"),
        ),
        view=_strength,
        try_this="Switch the core off and on. Widen the flanges, and drag the column bar's head. Then close and "
        "open a knee.",
        notice="Wider flanges add no web, yet the joint gains: they turn outer concrete into enclosed concrete, "
        "which counts twice. A longer bar helps only the outer concrete.",
        folded=("beam_anchorage", "fc"),
    ),
)
