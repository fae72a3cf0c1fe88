"""Chapter 3's questions."""

from jointlib.assessment import assess
from jointlib.exhibits.common.verdict import strength_bars
from jointlib.exhibits.common.working import Working
from jointlib.mechanics import interior
from jointlib.model.joint import Joint
from jointlib.model.section import BETA_3
from jointlib.prose import kN, kNm, num, percent
from jointlib.specimens import specimen
from jointlib.views.explorer import Slider, Values
from jointlib.views.questions import (
    Challenge,
    Draw,
    MultipleChoice,
    Numerical,
    Prediction,
    Slip,
    Trial,
    question,
    require,
    right,
    wrong,
)


@question("interior.equal-members", "Equal beams and columns")
def equal_members() -> Prediction:
    result = assess(specimen("B02"))
    share = result.moment / result.beam_moment
    require(result.governs == "joint" and (result.shear_margin or 0) >= 1 and 0.85 < share < 0.95)
    return Prediction(
        ask=f"Specimen B02's beams can carry {kNm(result.beam_moment)} at the node, and so can its columns. Its "
        "joint passes the shear check. What does the theory say that the frame can carry?",
        options=(
            wrong(
                "The members' full strength", "That is what the codes expect, but they check only the joint's shear."
            ),
            right("About a tenth less", f"The joint yields in moment, at {percent(share)} of the members' strength."),
            wrong(
                "About half",
                "The joint does govern, but it uses the same bars as the members, so it is not far behind.",
            ),
        ),
        explorer="interior.strength",
        settings={"specimen": "B02"},
        see="In the chart, the joint's red curve passes under the point where the members' two curves cross.",
    )


@question("interior.node-moment", "A joint's strength, by hand")
def node_moment(draw: Draw) -> Numerical:
    bars, legs = draw.pick(4, 3, 5), draw.pick(4, 2, 6, 8)
    fc, span = draw.between(29, low=24, high=42, step=1), draw.between(1400, low=1400, high=2400, step=200)
    faces = dict.fromkeys(("beam_top_bars", "beam_bottom_bars", "column_bars"), f"{bars}-D13")
    joint = specimen("B01").replace(**faces, hoops=f"{legs}-D6", fc=fc, span=span, height=span)
    result = interior.ultimate(joint)
    require(not result.capped and result.values["T_b2"] < result.values["T_by"], "the hand formula's range")

    T_y, T_hy = joint.column_yield_force, joint.hoop_yield_force
    w = Working(D=joint.beam_depth, b=joint.beam_width, g=joint.g_b, L=span, f_c=fc, beta_3=BETA_3, T_y=T_y, T_hy=T_hy)
    w.step("The horizontal pull on the strut", "P_b = T_y + T_hy/2", "kN")
    w.step("Its stress block", "a_b = P_b/(b*beta_3*f_c)", "mm")
    w.step("The vertical stress block, with no mid bars or axial load", "a_c = T_y/(b*beta_3*f_c)", "mm")
    w.step("The corner's term, alike both ways", "M_2 = (1 - g)**2*D**2*b*beta_3*f_c/4", "kN·m")
    w.step("The horizontal forces", "M_jh = P_b*(g*D - a_b) + M_2", "kN·m", "(3-11)")
    w.step("The vertical forces", "M_jv = T_y*(g*D - a_c) + M_2", "kN·m", "(3-13)")
    w.step("The two shear factors together", "gamma = 2*g + 2*(a_b + a_c)/D", "", "(3-12) and (3-14)")
    w.step("One beam's share", "M_j = (M_jh + M_jv)/(2 - gamma*D/L)", "kN·m", "(3-10)")
    w.step("The node moment", "SM = 2*M_j", "kN·m")
    whole_arm = w["SM"] * (1 + (w["P_b"] * w["a_b"] + T_y * w["a_c"]) / (w["M_jh"] + w["M_jv"]))
    return Numerical(
        ask=f"An interior joint's beams and columns are all {joint.beam_depth:g} mm square, with g = {joint.g_b:g} "
        f"and L = H = {span:g} mm. Each face has {bars} D13 bars, which together yield at {kN(T_y, 1)}. The hoops "
        f"yield at {kN(T_hy, 1)}, and f_c is {fc:g} MPa. There is no axial load, and no mid bar. "
        "Find the joint's node moment by (3-10).",
        answer=result.moment,
        unit="kN·m",
        slips=(
            Slip(w["M_j"], "That is M_j, which balances one beam. The node moment is that of both."),
            Slip(w["M_jh"] + w["M_jv"], "That leaves out the shears. The divisor of (3-10) is less than 2."),
            Slip(whole_arm, "Your lever arm is the whole of g D. Take the stress block's depth, a, off it."),
        ),
        hints=(
            "Start with the pull on the strut in each direction. Half of the hoops' force joins the beam bars'.",
            f"Each pull needs a stress block. The horizontal one is {num(w['a_b'], 1, 'mm')} deep. Now use (3-11).",
            f"M_jh is {kNm(w['M_jh'])}. Find M_jv in the same way, and put both into (3-10).",
        ),
        working=w.lines,
        lesson="It keeps the small terms in V², which the hand formula drops.",
    )


@question("interior.compression-side", "The bars on the compression side")
def compression_side() -> MultipleChoice:
    forces = interior.ultimate(specimen("B02")).values
    require(0 < forces["T_b2"] < forces["T_by"])
    return MultipleChoice(
        ask="B02's joint is at its strength. What do a beam's compression-side bars carry where they cross the "
        "joint's diagonal crack?",
        options=(
            wrong(
                "Compression, as in the beam", "They are compressed in the beam, but the opening crack stretches them."
            ),
            wrong("Nothing", "A bar that crosses a widening crack is stretched, and so it pulls."),
            right(
                "Tension, below yield",
                f"They pull with {percent(forces['T_b2'] / forces['T_by'])} of their yield force, the value at which "
                "the corner's force times its arm is greatest.",
            ),
            wrong(
                "Their yield force, in tension",
                "That much pull would deepen the corner's stress block past the bars, and lose more arm than it gains.",
            ),
        ),
    )


@question("interior.least-steel", "Make B02's beams hinge")
def least_steel() -> Challenge:
    start = specimen("B02")

    def redesigned(values: Values) -> Joint:
        return start.replace(column_bars=f"{values['bars']:g}-D13", hoops=f"{values['legs']:g}-D6")

    def steel(joint: Joint) -> float:
        return 2 * joint.bars("column_bars").area + joint.bars("hoops").area

    def trial(values: Values) -> Trial:
        result = assess(redesigned(values))
        share = (result.joint_moment or 0) / result.beam_moment
        says = f"The joint has {percent(share, 1)} of the beams' strength."
        return Trial(met=share >= 1, says=says, panels=lambda: [strength_bars(result, high=160)])

    return Challenge(
        ask="B02's joint gives way before its beams do. Make it at least as strong as they are, with the least "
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
        lesson="Each added force deepens its own stress block, so each remedy gives less the more of it there is.",
    )


QUESTIONS = (equal_members, node_moment, compression_side, least_steel)
