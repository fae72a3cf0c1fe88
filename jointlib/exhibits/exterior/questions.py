"""Chapter 4's questions. The numerical ones are in ``calculations``."""

from jointlib.assessment import assess
from jointlib.exhibits.common.challenges import aimed_at
from jointlib.exhibits.common.studies import Design
from jointlib.exhibits.common.verdict import strength_bars
from jointlib.mechanics import exterior
from jointlib.model.bars import STEEL_DENSITY
from jointlib.model.joint import Joint
from jointlib.model.states import ratio_text
from jointlib.prose import kN, num, percent
from jointlib.specimens import specimen, specimen_test
from jointlib.views.explorer import Slider, Values
from jointlib.views.questions import Attempt, Challenge, MultipleChoice, Prediction, question, require, right, wrong

from . import calculations


def _peak(name: str) -> float:
    return specimen_test(name).peak_moment() or 0.0


@question("exterior.shorter-bars", "Stop the bars sooner")
def shorter_bars() -> Prediction:
    long, short = (exterior.ultimate(specimen(name)).moment for name in ("L03", "L06"))
    require(0.08 < 1 - short / long < 0.15 and _peak("L06") < _peak("L03"))
    return Prediction(
        ask="In specimen L03 the beam's bars reach 80 % of the way through the column. In L06 they stop at 65 %. "
        "Nothing else differs, and steel plates on the bars' ends hold them firmly in both. How does L06 compare?",
        options=(
            wrong(
                "It is just as strong, since the bars hold",
                "Holding the bars is not enough. Where they are held decides where the cracks run.",
            ),
            right(
                "It is about a tenth weaker",
                f"The theory gives {percent(1 - short / long)} less, and the test gave "
                f"{percent(1 - _peak('L06') / _peak('L03'))} less.",
            ),
            wrong(
                "It is stronger, since its strut is shorter",
                "The strut is shorter, but it is also steeper, and its lever arm has shrunk.",
            ),
        ),
        explorer="exterior.anchorage",
        settings={"specimen": "L06", "anchorage_ratio": 0.65},
        see="The long crack has followed the end of the bars, and the red ring in the chart is below the beam's line.",
    )


@question("exterior.which-mechanism", "Name the mechanism")
def which_mechanism() -> MultipleChoice:
    return MultipleChoice(
        ask="After a test on an exterior joint, the gauges show that the hoops and the column's near bars yielded. The "
        "beam's bars and the column's outer bars did not. Which mechanism formed?",
        options=(
            wrong(
                "I, diagonal cracks", "Its second crack crosses the beam's top bars too, and they would have yielded."
            ),
            wrong("II, outer bars", "That opens only the main crack, and yields the outer bars."),
            right("III, column end", "Its second crack runs along the top bars, so it stretches the near bars alone."),
            wrong(
                "IV, pull-out", "The wedge moves square to the near bars, which bends them but hardly stretches them."
            ),
        ),
    )


@question("exterior.outer-bars-force", "The bars on the compressed side")
def outer_bars_force() -> Prediction:
    force = exterior.ultimate(specimen("L06")).values["T_e"]
    require(force > 0)
    return Prediction(
        ask="The beam is pushed down, and bending compresses the upper column's outer face. What do L06's outer bars "
        "do where they cross the main crack, just above the joint?",
        options=(
            wrong("They push", "They would in an ordinary column. But the main crack is open at that face."),
            wrong(
                "They carry nothing", "Then the upper column would carry more moment than the lower, which it cannot."
            ),
            right(
                "They pull",
                f"They pull with {kN(force)}. The column's compression has moved in to the anchorage, and the bars "
                "lie behind it.",
            ),
        ),
        explorer="exterior.forces",
        settings={"step": 3},
        see="The arrow T_e pulls the block down, just as the near bars' arrow does.",
    )


@question("exterior.over-the-limit", "Bring the bars under the limit")
def over_the_limit() -> MultipleChoice:
    joint = specimen("L11")
    plain, hooped, longer = (
        exterior.ultimate(variant)
        for variant in (joint, joint.replace(hoops="12-D6"), joint.replace(beam_anchorage_length=180))
    )
    heavier = exterior.ultimate(joint.replace(column_bars="9-D13"))
    require("beam" in hooped.capped and "beam" in heavier.capped and not longer.capped)
    return MultipleChoice(
        ask=f"L11's top bars would yield at {kN(plain.values['T_by'])}, but its strut limits them to "
        f"{kN(plain.values['T_bb'])}. Which change lets them yield?",
        options=(
            wrong(
                "Three times as many hoops",
                f"The hoops are not in (4-32), and the limit moves only to {kN(hooped.values['T_bb'])}. They do raise "
                f"the joint's moment by {percent(hooped.moment / plain.moment - 1)}, because their force bypasses "
                "the strut.",
            ),
            right(
                "An anchorage of 180 mm in place of 156 mm",
                "The strut is flatter, so more of its force is horizontal. The limit rises to "
                f"{kN(longer.values['T_bb'])}.",
            ),
            wrong(
                "Half as many column bars again",
                f"More steel cannot relieve crushing concrete. The limit is then {kN(heavier.values['T_bb'])}.",
            ),
        ),
    )


@question("exterior.stronger-column", "Which bars yield?")
def stronger_column() -> Prediction:
    result = assess(specimen("L05"))
    require(result.governs == "joint" and result.mechanism == "III")
    require(all(specimen_test("L05").reading(event) for event in ("column_yield", "beam_yield")))
    return Prediction(
        ask=f"The columns of the exterior joint L05 are {num(result.strength_ratio, 1)} times as strong as its beam. "
        "The beam's bars reach 65 % of the way through the column. By this chapter's theory, which main bars yield "
        "and so set the frame's strength?",
        options=(
            wrong(
                "The beam's, since it is the weaker member",
                "That is what the strength ratio promises. But by the theory the frame stops at "
                f"{percent(result.moment / result.beam_moment)} of the beam's strength.",
            ),
            right(
                "The column's, although it is the stronger member",
                "The column can use only the part of its depth that lies in front of the anchorage. In the test "
                "its bars did yield, though so did the beam's.",
            ),
            wrong(
                "Neither, since the concrete crushes first", "L05 is under its reinforcement limit, so its strut holds."
            ),
        ),
        explorer="exterior.short-column",
        settings={"rotation": 16},
        see="The yield mark is on the column's near bars, and no crack crosses the beam's top bars.",
    )


@question("exterior.column-alone", "Will a strong column do?")
def column_alone() -> Prediction:
    result = assess(Design.of_table("exterior").but(strength_ratio=3.0).joint())
    require(result.joint_state == "hinges")
    return Prediction(
        ask="A full-size exterior joint has 1.5 % of beam steel, ordinary hoops, and an anchorage of three quarters of "
        "the column's depth. We add column bars until the joint is as strong as its beam. How many times as "
        "strong as the beam must the columns be?",
        options=(
            wrong(
                "About 1.2 times",
                "That is about what the codes ask for. There the column's end gives way, by mechanism III.",
            ),
            wrong("About twice", "That shuts off mechanism III. But mechanism I is still weaker than the beam."),
            right(
                "Even three times is not enough",
                f"The joint ratio is then {ratio_text(result.joint_ratio)}. Its strut is full, so more column bars "
                "add almost nothing.",
            ),
        ),
        explorer="exterior.map",
        settings={"strength_ratio": 3.0},
        see="The knob is at the map's right edge, and the joint still hinges.",
    )


@question("exterior.least-steel", "Keep the joint from hinging")
def least_steel() -> Challenge:
    base = Design.of_table("exterior").joint().replace(beam_top_bars="6-D25", beam_bottom_bars="6-D25")
    target = 1.1

    def redesigned(values: Values) -> Joint:
        bars, legs = f"{values['bars']:g}-D25", f"{2 * values['hoops']:g}-D13"
        return base.replace(column_bars=bars, hoops=legs, beam_anchorage_length=values["length"])

    def mass(values: Values) -> float:
        joint = redesigned(values)
        column = 2 * joint.bars("column_bars").area * joint.height
        hoops = 2 * joint.bars("hoops").area * (joint.column_depth - joint.column_cover)
        return STEEL_DENSITY * (column + hoops + 2 * joint.bars("beam_top_bars").area * float(values["length"]))

    def trial(values: Values) -> Attempt:
        result = assess(redesigned(values))
        more = f", by mechanism {result.mechanism}"
        return aimed_at(target, result, lambda: [strength_bars(result, high=2000)], more=more)

    controls = (
        Slider("bars", "D25 bars in each column face", low=4, high=9, step=1, default=4),
        Slider("hoops", "D13 hoops in the joint", low=3, high=7, step=1, default=3),
        Slider("length", "Anchorage length", low=380, high=480, step=25, default=380, unit="mm"),
    )
    start = mass({control.name: control.default for control in controls})
    return Challenge(
        ask="The exterior joint of table 4-1 has six headed D25 bars in each face of its beam. Bring its joint "
        f"ratio to {target:g}, beyond doubt, with the least added mass of steel. A column bar runs "
        f"the whole storey of {base.height:g} mm, and a hoop has four sides of "
        f"{base.column_depth - base.column_cover:g} mm.",
        controls=controls,
        trial=trial,
        cost=lambda values: mass(values) - start,
        cost_name="added steel",
        unit="kg",
        hints=(
            "Compare the strength that each slider gains for one kilogram.",
            "Hoops do most for mechanism I, and column bars do most for mechanism III.",
        ),
        lesson="A longer anchorage costs least and helps every mechanism that governs, so use it up first. Column "
        "bars are dear, because they run the whole storey. The beam should now reach its strength, but so near a "
        "ratio of 1 the joint will still be damaged.",
    )


@question("exterior.hook-credit", "What is a hook worth?")
def hook_credit() -> MultipleChoice:
    hooked, headed = (exterior.ultimate(specimen(name)).moment for name in ("O02", "L04"))
    bare = exterior.ultimate(specimen("O02"), bend_share=0).moment
    require(bare < _peak("O02") < hooked)
    return MultipleChoice(
        ask="O02 is L04 with hooks in place of heads. With T_a = 0.4 T_b, the theory makes it "
        f"{percent(hooked / headed - 1)} stronger than L04. In the tests it was "
        f"{percent(_peak('O02') / _peak('L04') - 1)} stronger. What force should a designer give the hook?",
        options=(
            wrong(
                "The thesis's 0.4 T_b",
                f"O02 reached only {percent(_peak('O02') / hooked)} of the strength that this predicts.",
            ),
            wrong(
                "The force that makes the theory match O02",
                "That would hide the theory's caution about L04 inside a factor fitted to one test.",
            ),
            right(
                "No force at all",
                f"O02 then carried {percent(_peak('O02') / bare - 1)} more than calculated, much as its headed twin "
                "did. The library's verdict does this.",
            ),
        ),
    )


QUESTIONS = (
    shorter_bars,
    which_mechanism,
    calculations.offset,
    outer_bars_force,
    calculations.upper_moment,
    calculations.hoop_gain,
    calculations.beam_limit,
    over_the_limit,
    stronger_column,
    calculations.column_end_estimate,
    calculations.ties,
    column_alone,
    least_steel,
    hook_credit,
)
