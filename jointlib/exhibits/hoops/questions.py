"""Questions on the leaflet's rule for hoops."""

from jointlib.companions import hoops as leaflet
from jointlib.prose import num, percent
from jointlib.views.questions import Draw, MultipleChoice, Numerical, Prediction, Slip, question, require, right, wrong

from .explorers import example, sets_needed
from .working import ratio_working

_DRIFT = leaflet.design_drift("exterior", "II")


def _exterior_ratio(fc: float, margin: float = 1.1, transverse_beams: int = 0) -> float:
    return leaflet.required_ratio(
        "exterior", _DRIFT, fc=fc, hoop_fy=leaflet.SD295A_STRENGTH, margin=margin, transverse_beams=transverse_beams
    )


@question("hoops.transverse-beams", "Beams on the joint's sides")
def transverse_beams() -> Prediction:
    joint = example("exterior")
    ratios = [_exterior_ratio(joint.fc, transverse_beams=beams) for beams in (0, 2)]
    bare, covered = (sets_needed(joint, ratio, joint.replace(hoops="2-D13").bars("hoops").area) for ratio in ratios)
    require(bare == 2 * covered and ratios[1] == leaflet.LEAST_RATIO)
    return Prediction(
        ask=f"By this page's rule, an exterior joint with bare sides needs {bare} sets of hoops. Now a beam frames "
        "into each of those two sides, at right angles to the sway. How many sets does the joint need?",
        options=(
            wrong("Just as many", "Those beams carry none of this sway's load, but they do stop the joint swelling."),
            right(
                "Half as many",
                f"It needs {covered}. The beams hold the cracked joint together, which is the hoops' job too.",
            ),
            wrong(
                "No hoops at all",
                f"The beams do most of the work, but the rule never allows less than {percent(ratios[1], 1)} of hoops.",
            ),
        ),
        explorer="hoops.design",
        settings={"transverse_beams": "both sides", "sets": covered},
        see="The red line has risen. It now crosses the target inside the grey band, so the floor sets the hoops.",
    )


@question("hoops.required-ratio", "Hoops for a roof joint")
def required_ratio(draw: Draw) -> Numerical:
    shape, beams = draw.pick("knee", "tee"), draw.pick(0, 1)
    fc, hoop_fy = draw.between(30, low=24, high=48, step=3), draw.pick(785, 490, 390)
    margin = draw.pick(1.1, 1.2, 1.3)
    w = ratio_working(shape, "II", fc=fc, hoop_fy=hoop_fy, margin=margin, transverse_beams=beams)
    drift = w["R_uD"]

    def ratio(drift: float, margin: float) -> float:
        return leaflet.required_ratio(
            shape, drift, fc=fc, hoop_fy=hoop_fy, margin=margin, transverse_beams=beams, floor=False
        )

    answer, first_class = ratio(drift, margin), ratio(leaflet.design_drift(shape, "I"), margin)
    require(answer > leaflet.LEAST_RATIO and first_class > 0)
    return Numerical(
        ask=f"A {shape} in class II has {('no transverse beam', 'one transverse beam')[beams]}, {fc:g} MPa concrete "
        f"and a strength margin of {margin}. Its hoops yield at {hoop_fy} MPa. For this joint the leaflet gives "
        f"R_80a = {leaflet.TABLE_2[shape][0]} λ_p, α_wo = {w['alpha_wo']} and β_w = {w['beta_w']}. The design drift is "
        f"1/{1 / drift:.0f} in class II, and 1/{1 / leaflet.design_drift(shape, 'I'):.0f} in class I. What hoop ratio "
        "does equation (7.1) ask for?",
        answer=answer,
        unit="%",
        slips=(
            Slip(ratio(drift, margin=1), "You have left out the margin. It raises the basic drift R_80a."),
            Slip(first_class, "That is for class I, where no hinge is planned beside the joint."),
            Slip(
                w["R_80"] / w["R_80a"] * fc / (w["beta_w"] * hoop_fy),
                "You have asked the hoops for the whole drift. Subtract α_wo, which the joint manages without them.",
            ),
            Slip(
                (drift / w["R_80a"] - w["alpha_wo"]) * fc / (w["beta_w"] * hoop_fy),
                "You have left out the safety factor of 2 on the drift.",
            ),
        ),
        hints=(
            "Double the design drift, and divide it by the basic drift R_80a.",
            f"That gives {num(w['R_80'] / w['R_80a'], 3)}. The hoops must supply whatever α_wo leaves of it.",
        ),
        working=w.lines,
        lesson=f"In class I the equation would ask for only {percent(first_class, 2)}"
        + (", and the floor would govern." if first_class < leaflet.LEAST_RATIO else "."),
    )


@question("hoops.stronger-concrete", "Stronger concrete under the same beams")
def stronger_concrete() -> MultipleChoice:
    weak, strong = 30, 48
    grown = 1.1 * (strong / weak) ** 0.7
    before, by_table, after = _exterior_ratio(weak), _exterior_ratio(strong), _exterior_ratio(strong, grown)
    require(0.85 < after / before < 1.15)
    return MultipleChoice(
        ask=f"An exterior joint in class II has {weak} MPa concrete and a margin of 1.1, and needs "
        f"{percent(before, 2)} of hoops. The concrete is changed to {strong} MPa, and nothing else is. Assume that "
        "the joint's strength is proportional to F_c to the power 0.7, as in the AIJ formula. What does it need now?",
        options=(
            wrong(
                "Far more hoops",
                f"Reading down the table gives {percent(by_table, 2)}. But the table holds the margin at 1.1, and "
                "this joint's margin has grown.",
            ),
            right(
                "About the same hoops",
                f"It needs {percent(after, 2)}. The margin grows to {num(grown)}, which shrinks the bracket of "
                "(7.1). That nearly cancels the larger F_c outside the bracket.",
            ),
            wrong("Only the floor", "The larger margin does help, but F_c also multiplies the whole of (7.1)."),
        ),
    )


QUESTIONS = (transverse_beams, required_ratio, stronger_concrete)
