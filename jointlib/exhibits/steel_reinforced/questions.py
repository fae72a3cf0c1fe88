"""Questions on joints with a steel core."""

import math
from dataclasses import replace

from jointlib.companions.steel_reinforced import SteelCore, strength
from jointlib.prose import kN, num, percent
from jointlib.views.questions import Draw, MultipleChoice, Numerical, Prediction, Slip, question, require, right, wrong

from .explorers import CORE, TEE
from .working import cut_working


@question("steel_reinforced.core-gain", "What does the core add?")
def core_gain() -> Prediction:
    cut, plain = strength(TEE, CORE).vertical, strength(TEE).vertical
    gain = cut.total - plain.total
    require(1.7 < gain / cut.panel < 2.3)
    return Prediction(
        ask=f"A plain concrete roof joint can carry {kN(plain.total)} of shear. We bury a steel frame in it, whose "
        f"web plate alone can carry {kN(cut.panel)}. How much does the joint gain?",
        options=(
            wrong("Less than the plate's strength", "The plate displaces little concrete, and it yields in full."),
            wrong("Just the plate's strength", "The frame has flanges too, and they confine the concrete between."),
            right(
                "About twice the plate's strength",
                f"By this page's formula it gains {kN(gain)}, or {num(gain / cut.panel, 1)} times the plate's "
                "strength. The concrete between the steel flanges is confined, and counts double.",
            ),
        ),
        explorer="steel_reinforced.strength",
        settings={},
        see="In each bar, the plate is the purple part, and the confined concrete is the dark part beside it. Switch "
        "the core off, and see how much of the bar goes.",
    )


@question("steel_reinforced.vertical-cut", "The strength of a vertical cut")
def vertical_cut(draw: Draw) -> Numerical:
    tee = TEE.replace(
        fc=draw.between(27, low=24, high=36, step=3),
        column_anchorage_length=draw.between(460, low=400, high=540, step=20),
    )
    core = replace(CORE, column_flange_width=draw.pick(250, 200, 300), panel_thickness=draw.pick(12, 9, 16))
    cut, w = strength(tee, core).vertical, cut_working(tee, core)
    return Numerical(
        ask=f"A tee has {tee.fc:g} MPa concrete, an effective width of {w['b_j']:g} mm and no transverse beams. Its "
        f"beam is {tee.beam_depth:g} mm deep, and its column bars are anchored for {w['l_ac']:g} mm. The column's "
        f"steel flange is {w['B_s']:g} mm wide. The beam's steel section is {core.beam_depth:g} mm deep, with flanges "
        f"{w['t_f']:g} mm thick. The panel is {w['t_p']:g} mm thick, and yields in tension at {core.panel_fy:g} MPa. "
        "What shear can the vertical cut carry?",
        answer=cut.total,
        unit="kN",
        tolerance=0.01,
        slips=(
            Slip(cut.total - cut.panel, "That is the concrete alone. Add the steel panel."),
            Slip(cut.total - cut.enclosed / 2, "The enclosed concrete has twice the outer concrete's shape factor."),
            Slip(cut.total + (math.sqrt(3) - 1) * cut.panel, "Steel yields sooner in shear. Divide by √3."),
            Slip(cut.total + (1 / w["phi"] - 1) * cut.outer, "With no transverse beams, the outer concrete takes φ."),
            Slip(cut.total - (1 - w["phi"]) * cut.enclosed, "The factor φ applies to the outer concrete only."),
        ),
        hints=(
            "Add three parts: the outer concrete, the enclosed concrete and the panel.",
            f"The outer concrete counts up to the bars' heads, {num(cut.outer_depth, 0, 'mm')}. The enclosed concrete "
            f"counts up to the top flange, {num(cut.enclosed_depth, 0, 'mm')}.",
        ),
        working=w.lines,
        lesson=f"The panel supplies only {percent(cut.panel / cut.total)} of it.",
    )


@question("steel_reinforced.opening-knee", "A knee that opens")
def opening_knee() -> MultipleChoice:
    knee = TEE.replace(shape="knee", beam_anchorage_length=480)

    def share(core: SteelCore | None) -> float:
        return strength(knee, core, "opening").storey_shear / strength(knee, core, "closing").storey_shear

    require(share(None) + 0.03 < share(CORE) < 0.9)
    return MultipleChoice(
        ask=f"By the shape factors, a plain knee has {percent(share(None))} of its closing strength when it opens. "
        "What share does the same knee have with a steel core?",
        options=(
            wrong("The same share", "Both kinds of concrete do lose that much. But the panel has no shape factor."),
            right(
                "A somewhat larger share",
                f"Our example, made a knee, has {percent(share(CORE))}. The panel is as strong one way as the other.",
            ),
            wrong("All of it", "Only the panel is the same both ways, and the concrete carries most of the shear."),
        ),
    )


QUESTIONS = (core_gain, vertical_cut, opening_knee)
