"""Chapter 3's questions. The numerical ones are in ``calculations``."""

from jointlib.assessment import assess
from jointlib.exhibits.common.challenges import aimed_at
from jointlib.exhibits.common.joints import scaled_steel
from jointlib.exhibits.common.specimen_sliders import varied_specimen
from jointlib.exhibits.common.verdict import strength_bars
from jointlib.mechanics import interior
from jointlib.model.joint import Joint
from jointlib.model.states import DAMAGED_FROM, ratio_text
from jointlib.prose import kN, kNm, num, percent
from jointlib.specimens import SpecimenTest, specimen, specimen_test
from jointlib.views.explorer import Slider, Values
from jointlib.views.questions import Attempt, Challenge, MultipleChoice, Prediction, question, require, right, wrong

from . import calculations
from .parameters import joint_over_beams


@question("interior.equal-members", "Equal beams and columns")
def equal_members() -> Prediction:
    result = assess(specimen("B02"))
    share = result.moment / result.beam_moment
    require(result.governs == "joint" and (result.shear_margin or 0) >= 1 and 0.85 < share < 0.95)
    return Prediction(
        ask=f"Specimen B02's beams can carry {kNm(result.beam_moment)} at the node, and so can its columns. Its "
        "joint passes the shear check. How much can the frame carry?",
        options=(
            wrong(
                "The members' full strength", "That is what the codes expect, but they check only the joint's shear."
            ),
            right("About a tenth less", f"By this chapter's theory, the joint yields at {percent(share)} of that."),
            wrong(
                "About half",
                "The joint does govern, but it uses the same bars as the members, so it is not far behind.",
            ),
        ),
        explorer="interior.strength",
        settings={"specimen": "B02"},
        see="In the chart, the joint's red curve passes under the point where the members' two curves cross.",
    )


@question("interior.which-bars", "Which bars are stretched?")
def which_bars() -> Prediction:
    return Prediction(
        ask="The beams' blocks turn one way, and the columns' blocks turn the other. Which of the bars that cross the "
        "panel get longer?",
        options=(
            wrong(
                "Only the beam bars", "That is so in a beam hinge. But these cracks slope, and cross upright bars too."
            ),
            wrong(
                "No bar, since the panel only leans over",
                "A panel in pure shear would lean without stretching its bars. These blocks push each other apart.",
            ),
            right(
                "Beam bars, column bars and hoops alike",
                "The blocks rock on each other and so move apart. The panel swells both in width and in height.",
            ),
        ),
        explorer="interior.deformation",
        settings={"rotation": 4},
        see="The red lengths of bar bridge the cracks. There are both level and upright ones at each opening corner.",
    )


@question("interior.compression-side", "The bars on the compression side")
def compression_side() -> Prediction:
    forces = interior.ultimate(specimen("B02")).values
    share = forces["T_b2"] / forces["T_by"]
    require(0 < share < 1)
    return Prediction(
        ask="In the beam next door, these bars are squeezed. What force in them, where they cross the joint's "
        "diagonal, gives B02's joint its greatest moment?",
        options=(
            wrong("A push, as in the beam", "A push would relieve the corner concrete, which has the longer arm."),
            right(
                "A pull, well below yield",
                f"They pull with {percent(share)} of their yield force. The corner concrete pushes that much harder, "
                "and it lies further from the centre than they do.",
            ),
            wrong(
                "No force at all", "That is not far off. But a small pull makes a useful couple with the corner's push."
            ),
            wrong(
                "Their yield force, in tension",
                "That much pull would deepen the corner's stress block past the bars, and lose more arm than it gains.",
            ),
        ),
        explorer="interior.free-body",
        settings={"second_bar": round(100 * share)},
        see="The ring now stands on top of the curve, on the side of zero where the bars pull.",
    )


@question("interior.more-steel", "Half as much steel again")
def more_steel() -> Prediction:
    start, end = 1000, 1500
    light, heavy = (
        interior.ultimate(varied_specimen({"specimen": "B02", "beam_steel": area, "column_steel": area}))
        for area in (start, end)
    )
    gain = heavy.moment / light.moment - 1
    require(len(heavy.capped) == 2 and abs(gain) < 0.05)
    return Prediction(
        ask=f"A joint of B02's size has {start:,} mm² of steel in every face, and carries {kNm(light.moment)}. We "
        f"raise that to {end:,} mm², in beams and columns alike. What does the joint gain?",
        options=(
            wrong("About half as much again", "The members gain nearly that, but the joint's strut cannot keep up."),
            wrong("About a quarter", "A shorter lever arm is not the only loss. The added bars never reach yield."),
            right("Next to nothing", f"It carries {kNm(heavy.moment)}. The strut crushes before the bars can yield."),
        ),
        explorer="interior.balanced",
        settings={"beam_steel": end},
        see="The yield marks have gone from the drawing, and the red curve has levelled off.",
    )


@question("interior.strong-bars", "Fewer, stronger bars")
def strong_bars() -> MultipleChoice:
    mild = specimen("B02")
    strong = scaled_steel(mild, scale=0.5).replace(beam_fy=2 * mild.beam_fy, column_fy=2 * mild.column_fy)
    before, after = (interior.ultimate(joint).values["T_bb"] for joint in (mild, strong))
    require(after < before)
    return MultipleChoice(
        ask="To ease congestion, a designer replaces B02's bars with bars of half the area and twice the strength. "
        "The yield forces do not change. What happens to the reinforcement limit?",
        options=(
            right(
                "It falls",
                f"It falls from {kN(before)} to {kN(after)}. The yield strain has doubled, so the joint must rotate "
                "further before its bars yield, and only a narrower strut survives that rotation.",
            ),
            wrong("It stays the same", "Equilibrium is unchanged, but the limit also depends on strain. See (3-27)."),
            wrong("It rises", "The limit is set by what the concrete can take, and stronger steel does not help that."),
        ),
    )


@question("interior.best-remedy", "Which change would mend it?")
def best_remedy() -> Prediction:
    concrete, columns = joint_over_beams(fc=45), joint_over_beams(strength_ratio=1.5)
    hoops, beams = joint_over_beams(hoop_ratio=0.45), joint_over_beams(beam_steel=2.25)
    require(columns > 1 > max(concrete, hoops) and beams < joint_over_beams())
    return Prediction(
        ask="You may raise one thing by half. Unless it is the strength ratio itself, the column is adjusted to "
        "keep that ratio at 1. Which change stops this joint from hinging?",
        options=(
            wrong(
                "The concrete's strength",
                f"The shear check would reward it, but the joint ratio reaches only {ratio_text(concrete)}.",
            ),
            wrong("The hoops", f"There is little force in them. The joint ratio reaches {ratio_text(hoops)}."),
            right(
                "The strength ratio, by adding column bars",
                f"The joint ratio reaches {ratio_text(columns)}. That gives the beams their strength, but does not "
                "spare the joint from damage.",
            ),
            wrong(
                "The beam bars",
                f"The beams gain more than the joint does, so the joint ratio falls to {ratio_text(beams)}.",
            ),
        ),
        explorer="interior.parameters",
        settings={"strength_ratio": 1.5},
        see="At the dotted upright line, the joint's red curve has climbed above the beams' dashed one.",
    )


@question("interior.unsafe-miss", "Which miss matters most?")
def unsafe_miss() -> MultipleChoice:
    b10, g02, d06 = (specimen_test(name) for name in ("B10", "G02", "D06"))

    def ratio(test: SpecimenTest) -> float:
        return (test.peak_moment() or 0.0) / assess(test.joint).moment

    require(ratio(b10) > ratio(g02) > 1 > ratio(d06))
    return MultipleChoice(
        ask="Here are three misses, each as measured over calculated strength. Which should worry a designer most?",
        options=(
            wrong(
                f"B10, with a thick cover: {num(ratio(b10))}",
                "It is the largest miss. But the joint was stronger than calculated, which costs only material.",
            ),
            wrong(f"G02, with short members: {num(ratio(g02))}", "This joint too had strength to spare."),
            right(
                f"D06, with a deep column: {num(ratio(d06))}",
                "It is the only one below 1. A designer would have counted on strength that was not there.",
            ),
        ),
    )


@question("interior.least-steel", "Let B02's beams reach their strength")
def least_steel() -> Challenge:
    start = specimen("B02")

    def redesigned(values: Values) -> Joint:
        return start.replace(column_bars=f"{values['bars']:g}-D13", hoops=f"{values['legs']:g}-D6")

    def steel(joint: Joint) -> float:
        return 2 * joint.bars("column_bars").area + joint.bars("hoops").area

    def trial(values: Values) -> Attempt:
        result = assess(redesigned(values))
        return aimed_at(DAMAGED_FROM, result, lambda: [strength_bars(result, high=160)])

    return Challenge(
        ask="B02's joint gives way before its beams do. Bring its joint ratio to 1, beyond doubt, with the least "
        "added steel. Count the area added to both column faces and to the hoops.",
        controls=(
            Slider("bars", "D13 bars in each column face", low=5, high=9, step=1, default=5),
            Slider("legs", "D6 hoop legs", low=4, high=28, step=2, default=4),
        ),
        trial=trial,
        cost=lambda values: steel(redesigned(values)) - steel(start),
        cost_name="added steel",
        unit="mm²",
        hints=("Move one slider at a time, and compare the strength gained for each 100 mm².",),
        lesson="Each added force deepens its own stress block, so each remedy gives less the more of it there is. "
        "The beams should now reach their strength, but at a ratio of 1 the joint will still be damaged.",
    )


QUESTIONS = (
    equal_members,
    which_bars,
    calculations.strut_force,
    calculations.lever_arm,
    compression_side,
    calculations.node_moment,
    calculations.break_even,
    more_steel,
    calculations.limit,
    strong_bars,
    best_remedy,
    least_steel,
    unsafe_miss,
)
