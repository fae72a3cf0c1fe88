"""Chapter 5's questions. The numerical ones are in ``calculations``."""

from jointlib.assessment import assess
from jointlib.exhibits.common.challenges import aimed_at
from jointlib.exhibits.common.joints import scaled_steel
from jointlib.exhibits.common.studies import BEAM
from jointlib.mechanics import knee
from jointlib.model.bars import STEEL_DENSITY
from jointlib.model.joint import Joint
from jointlib.prose import kN, kNm, num, percent
from jointlib.specimens import specimen, specimen_test, specimen_tests
from jointlib.views.explorer import Slider, Values
from jointlib.views.joint_drawing import joint_picture
from jointlib.views.questions import Attempt, Challenge, MultipleChoice, Prediction, question, require, right, wrong

from . import calculations
from .explorers import strengths
from .roof import ROOF
from .sliders import frame_moment, varied_knee


@question("knee.which-way", "Opened or closed?")
def which_way() -> Prediction:
    opened, closed = (specimen_test("V01").peak_moment(way) or 0.0 for way in ("opening", "closing"))
    require(0.55 < opened / closed < 0.7)
    return Prediction(
        ask="Specimen V01 has the same bars in both faces of its beam, and in both faces of its column. It was pulled "
        "open and pushed shut in turn. How did its two strengths compare?",
        options=(
            wrong("They were about equal", "Each member is symmetric, but the corner that joins them is not."),
            wrong("It was much weaker when closed", "A bent bar carries a pull round the outer corner very well."),
            right("It was much weaker when opened", f"It carried {kNm(closed)} closed, and only {kNm(opened)} opened."),
        ),
        explorer="knee.both-ways",
        settings={"specimen": "V01"},
        see="The two bar charts have one scale. Every strength is lower in opening, and the joint's is lowest.",
    )


@question("knee.strong-column", "Will a strong column mend it?")
def strong_column() -> Prediction:
    start = specimen("V04")
    area = round(2 * start.bars("column_bars").area, -1)
    before, after = (knee.ultimate(joint, "opening") for joint in (start, start.replace(column_bars=area)))
    share = after.moment / BEAM.moment(start, "opening")
    require(after.mechanism == "opening II" and after.moment < 1.01 * before.moment and share < 1)
    return Prediction(
        ask=f"Specimen V04's joint opens at {kNm(before.moment)}, a little before its beam yields. In an interior "
        "joint, more column bars would mend that. What does the theory say if we double V04's column steel?",
        options=(
            wrong("The joint passes the beam", "Two of the mechanisms do rise past the beam, but the third does not."),
            right(
                "The joint gains next to nothing",
                f"A crack can go round the column's bars, so the joint stays at {percent(share)} of the beam.",
            ),
            wrong("The joint gains, but not enough", "It would gain only if every mechanism stretched those bars."),
        ),
        explorer="knee.opening",
        settings={"column_steel": area},
        see="The crack now runs up beside the column's bars. In the chart, the line of mechanism II is level.",
    )


@question("knee.weak-link", "Which link yields?")
def weak_link() -> Prediction:
    top, column, bend = knee.mechanisms(specimen("V02"), "closing")
    require(top.moment < column.moment < bend.moment)
    return Prediction(
        ask="Specimen V02 has three top bars in its beam, and four bars of the same size in its column's outer face. "
        "If its joint is closed until it gives way, where do the bars yield?",
        options=(
            right(
                "In the top bars, before they reach the bend",
                f"They yield at a node moment of {kNm(top.moment)}. The bend then carries only "
                f"{percent(top.values['T_a'] / top.values['T_b'])} of their force.",
            ),
            wrong(
                "In the bend",
                f"The bars shed some force into the concrete on the way, so the bend would need {kNm(bend.moment)}.",
            ),
            wrong("In the column's outer bars", f"There are more of them, so they would need {kNm(column.moment)}."),
        ),
        explorer="knee.closing",
        settings={"specimen": "V02"},
        see="The red diamond lies on the straight part of the top bars, where the crack reaches the top of the joint.",
    )


@question("knee.heavy-bars", "Twice the steel")
def heavy_bars() -> MultipleChoice:
    light, heavy = (
        knee.ultimate(joint, "closing").moment / BEAM.moment(joint, "closing")
        for joint in (specimen("V02"), scaled_steel(specimen("V02"), scale=2))
    )
    require(heavy < 1 < light)
    return MultipleChoice(
        ask=f"In closing, V02's joint has {percent(light)} of its beam's strength. We double all the main bars, and "
        "leave the hoops and the concrete alone. What becomes of that share?",
        options=(
            wrong("It rises", "The joint does get stronger, but the beam gains more."),
            wrong("It stays the same", "That would need every term of (5-87) to double, and several hold no main bar."),
            right(
                "It falls, and the joint now governs",
                f"It falls to {percent(heavy)}. The hoops and the inner corner add no more than before, while the "
                "strut's stress blocks deepen and shorten its arm.",
            ),
        ),
    )


@question("knee.first-limit", "Which strut fills first?")
def first_limit() -> Prediction:
    area = 1200
    joint = varied_knee({"specimen": "V01", "beam_steel": area, "column_steel": area})
    opened, closed = (knee.ultimate(joint, way) for way in ("opening", "closing"))
    require(len(opened.capped) == 2 and not closed.capped)
    return Prediction(
        ask=f"We give V01 about three times its steel: {area:,} mm² in every face. In which direction does the strut "
        "now crush before the bars can yield?",
        options=(
            wrong(
                "In closing, which carries the larger moment",
                "The moment is larger, but the closing strut is wider and takes only a part of the bars' pull.",
            ),
            right(
                "In opening",
                f"The beam's bars would yield at {kN(opened.values['T_by'])}. The opening strut can hold only "
                f"{kN(opened.values['T_bb'])} of that.",
            ),
            wrong("In both", f"The closing strut could hold a pull of {kN(closed.values['T_bb'])}, so it has room."),
        ),
        explorer="knee.balanced",
        settings={"beam_steel": area},
        see="The opening knee has no yield marks, and its red curve has levelled off. Now change the direction.",
    )


@question("knee.short-bars", "Short bars and the limit")
def short_bars() -> MultipleChoice:
    long, short = (knee.balanced(specimen(name), "opening").values for name in ("V01", "V03"))
    beam, column = (1 - short[limit] / long[limit] for limit in ("T_bb", "T_cb"))
    require(beam > 2 * column > 0)
    return MultipleChoice(
        ask=f"V03 is V01 with its bottom bars shortened from {long['l_dh']:.0f} mm to {short['l_dh']:.0f} mm. Which "
        "limit falls more in opening? Decide from (5-32) and (5-33), without calculating.",
        options=(
            right(
                "The beam's, T_bb",
                f"It falls by {percent(beam)}, and the column's by {percent(column)}. The strut gets narrower and also "
                "steeper, and a steep strut is poor at resisting a horizontal pull.",
            ),
            wrong(
                "The column's, T_cb",
                "The strut does get narrower. But it also gets steeper, which helps it to resist a vertical pull.",
            ),
            wrong("Both fall alike", "They would if the strut kept its slope. But P moves while Q stays, so AC turns."),
        ),
    )


@question("knee.best-change", "Which change helps most?")
def best_change() -> Prediction:
    start = specimen("V01")

    def gain(**change: float) -> float:
        return knee.ultimate(start.replace(**change), "opening").moment / knee.ultimate(start, "opening").moment - 1

    reach, steel = 0.9, 1.5 * start.beam_tension_area("opening")
    added = reach * start.column_depth - (start.beam_anchorage_length or 0.0)
    longer, beam = gain(beam_anchorage_length=reach * start.column_depth), gain(beam_bottom_bars=steel)
    concrete, hoops = gain(fc=1.5 * start.fc), gain(hoops=1.5 * start.bars("hoops").area)
    require(longer > 2 * max(concrete, hoops) and abs(beam) < 0.001)
    return Prediction(
        ask="V01's joint opens by mechanism III. Which one change adds most to its opening strength?",
        options=(
            wrong("Concrete half as strong again", f"That only thins a stress block. It adds {percent(concrete)}."),
            wrong("Half as many hoops again", f"They have little leverage in III, and add {percent(hoops)}."),
            wrong("Half as many bottom bars again", "The crack of III does not cross those bars, so they add nothing."),
            right(
                f"Bottom bars that are {added:.0f} mm longer",
                f"They add {percent(longer)}. Their length is the lever arm of the column's bars.",
            ),
        ),
        explorer="knee.parameters",
        settings={"factor": "bottom bars' anchorage", "bottom_anchorage": reach},
        see="In opening, the line of mechanism III climbs steadily with the bars' length. Closing hardly changes.",
    )


@question("knee.roof-corner", "Improve a roof corner")
def roof_corner() -> Challenge:
    target, hoop_length = 0.85, 1000

    def redesigned(values: Values) -> Joint:
        return ROOF.replace(
            beam_anchorage_length=values["bottom"],
            column_anchorage_length=values["column"],
            column_bars=f"{values['bars']:g}-D25",
            hoops=f"{values['legs']:g}-D13",
        )

    controls = (
        Slider("bottom", "Reach of the bottom bars", low=400, high=520, step=30, default=400, unit="mm"),
        Slider("column", "Reach of the column's bars", low=470, high=620, step=30, default=470, unit="mm"),
        Slider("bars", "D25 bars in each column face", low=4, high=6, step=1, default=4),
        Slider("legs", "D13 hoop legs", low=8, high=20, step=4, default=8),
    )
    start = {control.name: control.default for control in controls}
    bottom = ROOF.beam_tension_area("opening")
    bar, leg = ROOF.bars("column_bars").area / start["bars"], ROOF.bars("hoops").area / start["legs"]

    def mass(values: Values) -> float:
        column = 2 * values["bars"] * bar * (ROOF.height + values["column"])
        return STEEL_DENSITY * float(bottom * values["bottom"] + column + values["legs"] * leg * hoop_length)

    def trial(values: Values) -> Attempt:
        joint = redesigned(values)
        result = assess(joint, "opening")
        return aimed_at(
            target,
            result,
            more=f", by {result.mechanism}",
            panels=lambda: [
                joint_picture(joint, result.resistance, "The roof corner, opening", height=290),
                strengths(joint, "opening", result.joint_moment, high=700),
            ],
        )

    return Challenge(
        ask=f"Bring this roof corner's joint ratio in opening up to {target:g}, with no doubt attached. "
        "Add as little steel as you can. An extra column bar runs the "
        f"whole {num(ROOF.height / 1e3, 1, 'm')} of the storey, and each hoop leg takes "
        f"{hoop_length / 1e3:g} m of bar.",
        controls=controls,
        trial=trial,
        cost=lambda values: mass(values) - mass(start),
        cost_name="added steel",
        unit="kg",
        hints=(
            "See which mechanism governs, and change what its equation contains. Then look again.",
            "Mechanism III depends on the reach of the bottom bars, and II on the reach of the column's bars.",
        ),
        lesson="A few more centimetres of bar lengthen a lever arm, and weigh far less than a new bar does. "
        "The joint is much improved, but below a ratio of 1 it still hinges.",
    )


@question("knee.assumed-length", "Is our assumption to blame?")
def assumed_length() -> MultipleChoice:
    tests = specimen_tests("knee")
    longest = tests[0].joint.beam_depth - 4
    least = min(
        (test.peak_moment("opening") or 0.0)
        / frame_moment(test.joint.replace(column_anchorage_length=longest), "opening")
        for test in tests
    )
    require(least > 1.05)
    return MultipleChoice(
        ask=f"We assumed the length of the column's bars. Suppose that they reached {longest:g} mm, which is all but "
        "the top of the beam. Would that close the gap between the theory and the opening tests?",
        options=(
            wrong(
                "Yes, because that length is a lever arm",
                "It is the lever arm of mechanism II. But III governs the knees with equal members.",
            ),
            right(
                "No, every test would still be stronger",
                f"Even the nearest would be {percent(least - 1)} above the theory. Mechanism III barely depends on "
                "this length, so the gap belongs to the theory.",
            ),
            wrong(
                "It would overshoot, and make the theory unsafe",
                "The joint's strength cannot rise past mechanism III, which is set by the length of the bottom bars.",
            ),
        ),
    )


QUESTIONS = (
    which_way,
    calculations.beam_in_tension,
    strong_column,
    calculations.corner_prop,
    calculations.column_end,
    weak_link,
    calculations.bend_force,
    calculations.closing_moment,
    heavy_bars,
    first_limit,
    calculations.closing_limit,
    short_bars,
    best_change,
    roof_corner,
    assumed_length,
)
