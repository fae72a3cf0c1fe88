"""Chapter 7's questions."""

from jointlib.assessment import assess
from jointlib.exhibits.common.challenges import aimed_at
from jointlib.exhibits.common.verdict import strength_bars
from jointlib.exhibits.common.working import Working
from jointlib.mechanics.practical import backbone
from jointlib.model.joint import Joint
from jointlib.model.states import PROTECTED_FROM, ratio_text
from jointlib.prose import kN, kNm, num, percent
from jointlib.specimens import specimen, specimen_test
from jointlib.views.explorer import Slider, Values
from jointlib.views.questions import (
    Attempt,
    Challenge,
    Draw,
    MultipleChoice,
    Numerical,
    Prediction,
    Slip,
    question,
    require,
    right,
    wrong,
)

from .explorers import gains
from .full_size import office_joint, with_mid_bar_force

_STEEL_PRICE = 50
"""Assumed: what a volume of steel costs, over the same volume of concrete."""


@question("summary.best-tenth", "A tenth more of one thing")
def best_tenth() -> Prediction:
    gain = gains(specimen("B01"), "positive", "ultimate moment")
    concrete, hoops, steel, width = (
        gain[name] for name in ("concrete strength", "joint hoops", "column steel", "column width")
    )
    require(steel > 2 * max(concrete, hoops, width))
    return Prediction(
        ask="You may give specimen B01 a tenth more of one of these. Which adds most to its joint's ultimate moment?",
        options=(
            wrong(
                "Concrete strength",
                f"The shear check would say so. But stronger concrete only narrows the strut, and adds "
                f"{percent(concrete, 1)}.",
            ),
            wrong("Joint hoops", f"The hoops carry little force, so a tenth more adds only {percent(hoops, 1)}."),
            right("Column bars", f"They cross the joint's cracks with a long lever, and add {percent(steel, 1)}."),
            wrong("Column width", f"A wider column holds the same bars, so it adds only {percent(width, 1)}."),
        ),
        explorer="summary.levers",
        settings={"specimen": "B01"},
        see="Compare the four red bars. Then see which changes, not offered here, do better still.",
    )


@question("summary.one-line", "A full-size joint, in one line")
def one_line(draw: Draw) -> Numerical:
    side, fc = draw.between(600, low=550, high=750, step=50), draw.between(30, low=27, high=42, step=3)
    bars = f"{draw.pick(6, 5, 7)}-D25"
    sizes = dict.fromkeys(("beam_width", "beam_depth", "column_width", "column_depth"), side)
    steel = dict.fromkeys(("beam_top_bars", "beam_bottom_bars", "column_bars"), bars)
    joint = office_joint("interior", axial_ratio=0, mid_bars=0).replace(
        **sizes, **steel, fc=fc, hoops=0, beam_cover=side / 10, column_cover=side / 10
    )
    curve = backbone(joint)
    require(not curve.capped, "bars within their limits")
    v = curve.values
    w = Working(T=v["T_by"], D=side, g=v["g"], f_c=fc, beta_u3=v["beta_u3"], L=joint.span, H=joint.height)
    w.step("The corners' factor", "k_u = 1 + ((1 - g)/g)**2")
    w.step("What the strut takes off the lever", "s = T/(beta_u3*f_c*D**2)")
    w.step("The shears' factor", "k = 1/(1 - (g + 2*s)*(D/H + D/L)/2)")
    w.step("The ultimate moment", "SM_ju = 2*k*T*D*(k_u*g - s)", "kN·m", "(7-12)")
    moment, lever = v["M_ju"], w["k_u"] * v["g"]
    return Numerical(
        ask=f"An interior joint's beams and columns are all {side:g} mm square, with g = {v['g']:g}. The bars of each "
        f"face yield at T = {kN(v['T_by'])}, which is within their limit. There are no hoops, mid bars or axial "
        f"load. Take f_c = {fc:g} MPa, β_u3 = {v['beta_u3']:g}, L = {num(joint.span, 0, 'mm')} and "
        f"H = {num(joint.height, 0, 'mm')}. Find its ultimate moment by (7-12).",
        answer=moment,
        unit="kN·m",
        slips=(
            Slip(moment / 2, "That is one beam's share. Two beams and two columns meet at this node."),
            Slip(2 * moment, "You added the beams' moments to the columns'. Equation (7-12) takes their mean."),
            Slip(moment / w["k"], "That leaves out the members' shears. Multiply by k."),
            Slip(moment * lever / (lever - w["s"]), "The strut's width shortens the lever. Take its term off k_u g."),
        ),
        hints=(
            "The panel is square, so R_1 = 1 and cos²φ = sin²φ = 1/2. Every member's end has the same moment.",
            "Put the strut's width into (7-13), and β_u1 cancels. Each end then has T D (k_u g − s), where "
            "s = T / (β_u3 f_c D²).",
            f"Here s = {num(w['s'], 3)}, and both lever arms in k are g + 2s.",
        ),
        working=w.lines,
        lesson=f"The strut takes {percent(w['s'] / lever)} off the lever. The concrete's strength enters only through "
        "that small term, which is why it matters so little.",
    )


@question("summary.three-times", "Three times the size")
def three_times() -> MultipleChoice:
    small = specimen("L02")
    lengths = [f"{member}_{size}" for member in ("beam", "column") for size in ("width", "depth", "cover")]
    large = small.replace(
        **{name: 3 * getattr(small, name) for name in (*lengths, "beam_anchorage_length", "span", "height")},
        **{name: 9 * small.bars(name).area for name in ("beam_top_bars", "beam_bottom_bars", "column_bars", "hoops")},
    )
    before, after = (backbone(joint).points[-1] for joint in (small, large))
    require(round(after.moment / before.moment, 6) == 27 and round(after.rotation / before.rotation, 6) == 1)
    return MultipleChoice(
        ask=f"Specimen L02 reaches {kNm(before.moment)} at a rotation of {percent(before.rotation, 2)}. Build it three "
        "times as large in every direction, with the same materials and steel ratios. What do the formulas give now?",
        options=(
            wrong("9 times the moment, at the same rotation", "The forces grow 9 times, but their levers grow too."),
            right(
                "27 times the moment, at the same rotation",
                f"They give {kNm(after.moment, 0)} at {percent(after.rotation, 2)}. Forces grow 9 times and levers 3 "
                "times, while each strut keeps its share of the panel. So the formulas have no size effect. That is "
                "an assumption: cracking and bond in real concrete do depend on size, and few tests were full size.",
            ),
            wrong(
                "27 times the moment, at 3 times the rotation",
                "The cracks do open 3 times as wide. But they are also 3 times as long, so the angle is the same.",
            ),
        ),
    )


@question("summary.eccentric", "Beams at the column's edge")
def eccentric() -> Prediction:
    centred, offset = (specimen_test(name).peak_moment() or 0.0 for name in ("F01", "F02"))
    require(0.28 < 1 - offset / centred < 0.38)
    return Prediction(
        ask=f"F01 has its beams on the column's centre line, and it carried {kNm(centred)}. F02 has the same beams "
        "moved sideways, flush with the column's edge. What did F02 carry?",
        options=(
            wrong("About the same", "That is what the thesis says, because a flat drawing cannot show the offset."),
            wrong("About a tenth less", "It lost much more, because the far side of the column hardly helped."),
            right("About a third less", f"It carried {kNm(offset)}. The column bars far from the beams never yielded."),
        ),
        explorer="summary.wide-column",
        settings={"tests": "F01 and F02"},
        see="The two dotted lines are the tests. The red dot is the thesis's one answer for both.",
    )


@question("summary.slab", "What a slab does to the ratio")
def slab(draw: Draw) -> Numerical:
    added, bars = draw.pick(0.5, 0.3, 0.4, 0.6), draw.pick(6, 7, 8)
    joint = specimen("B04").replace(column_bars=f"{bars}-D13")
    bare, top = assess(joint), joint.bars("beam_top_bars")
    helped = assess(joint.replace(beam_top_bars=top.scaled_to((1 + added) * top.area)))
    w = Working(s=added)
    w.let("SM_j", bare.joint_moment, "kN·m")
    w.let("SM_bu", bare.beam_moment, "kN·m")
    w.step("The beams, of which one gains from the slab", "SMp_bu = (1 + s)*SM_bu/2 + SM_bu/2", "kN·m")
    w.step("The joint over the beams", "r = SM_j/SMp_bu")
    ratio = bare.joint_moment / bare.beam_moment
    return Numerical(
        ask=f"An interior joint can carry {kNm(bare.joint_moment)} at the node. Its two beams have equal top and "
        f"bottom bars, and together can carry {kNm(bare.beam_moment)}. A slab now adds {percent(added)} to the top "
        "bars. Take a beam's strength as proportional to its tension steel, and suppose that the slab does not help "
        "the joint. What is the joint's strength over the beams' now?",
        answer=bare.joint_moment / helped.beam_moment,
        unit="",
        tolerance=0.03,
        slips=(
            Slip(ratio, "That is the ratio with no slab. The slab's bars make the beams stronger."),
            Slip(ratio / (1 + added), "Only one beam has its top in tension. The other gains nothing from the slab."),
        ),
        hints=(
            "When the frame sways, which of the two beams has its top bars in tension?",
            f"One beam gains {percent(added)} and the other gains nothing. Divide the joint's moment by their sum.",
        ),
        working=w.lines,
        lesson=f"With no slab it was {num(ratio)}. Even if the slab's bars helped the joint in full, it would fall to "
        f"{num(helped.joint_moment / helped.beam_moment)}. So leaving the slab out is not a safe simplification.",
    )


@question("summary.undamaged", "Protect B01's joint")
def undamaged() -> Challenge:
    start = specimen("B01")

    def redesigned(values: Values) -> Joint:
        return start.replace(column_depth=values["depth"], column_bars=f"{values['bars']:g}-D13")

    def material(joint: Joint) -> float:
        return joint.column_width * joint.column_depth + _STEEL_PRICE * 2 * joint.bars("column_bars").area

    def trial(values: Values) -> Attempt:
        result = assess(redesigned(values))
        return aimed_at(PROTECTED_FROM, result, lambda: [strength_bars(result, high=560)])

    return Challenge(
        ask=f"Protect B01's joint: bring its joint ratio to {PROTECTED_FROM:g}, beyond doubt. Change only its column, "
        "and do it as cheaply as you can. "
        f"We assume that 1 mm² of steel in the column's section costs as much as {_STEEL_PRICE} mm² of concrete, and "
        "we count the cost in mm² of concrete.",
        controls=(
            Slider("bars", "D13 bars in each column face", low=4, high=12, step=1, default=4),
            Slider("depth", "Column depth", low=240, high=440, step=20, default=240, unit="mm"),
        ),
        trial=trial,
        cost=lambda values: material(redesigned(values)) - material(start),
        cost_name="added cost",
        unit="mm²",
        hints=(
            "Try bars alone, and see where the ratio stops rising. Bars past the reinforcement limit add nothing.",
            "A deeper column gives every bar a longer lever, so the two changes multiply.",
        ),
        lesson="Neither bars nor depth can do it alone, and the column ends up far stronger than the beams. That "
        "is why the thesis would sooner let the joint yield, and calculate what follows. A real design would add "
        "hoops too, since B01 has fewer than the AIJ's least, and protection rests on hoops that hold.",
    )


@question("summary.mid-bars", "Fourteen more bars")
def mid_bars() -> Prediction:
    bare, full = (assess(office_joint(mid_bars=count)).printed_joint_moment or 0.0 for count in (0, 14))
    require(0.25 < 1 - full / bare < 0.38)
    return Prediction(
        ask=f"With no mid bars, chapter 4's equations give this joint {kNm(bare, 0)}. We add fourteen mid bars, and "
        "use the same equations, exactly as the thesis prints them. What do they give now?",
        options=(
            wrong("About a third more", "More steel ought to help. But the axial load has already filled the strut."),
            wrong("About the same", "That is the sensible answer, and our corrected one. It is not what they give."),
            right("About a third less", f"They give {kNm(full, 0)}. The rest of this page explains why."),
        ),
        explorer="summary.full-size",
        settings={"mid_bars": 14},
        see="The dotted red curve is the theory as printed. It falls away from the solid one as the bars are added.",
    )


@question("summary.full-strut", "What is left for the face bars?")
def full_strut(draw: Draw) -> Numerical:
    ratio, count = draw.between(0.25, low=0.2, high=0.35, step=0.01), draw.pick(8, 6, 10)
    joint = office_joint("interior", ratio, count)
    resistance = with_mid_bar_force(joint, share=1).explain()
    v = resistance.values
    require("column" in resistance.capped and v["T_c"] > 0.15 * v["T_cy"], "a full strut, and face bars that pull")
    w = Working(**{name: v[name] for name in ("C_1y", "N_c", "T_m", "V_b")})
    w.step("The face bars' pull", "T_c = C_1y - (N_c + T_m)/2 + V_b/2", "kN", "(3-1)")
    return Numerical(
        ask=f"The strut of an interior joint is full when its vertical force C_1y is {kN(v['C_1y'])}. The column "
        f"carries {kN(v['N_c'])}, and the beam's shear is {kN(v['V_b'])}. As printed, the {count} mid bars yield, and "
        f"pull with {kN(v['T_m'])} in all. How hard can the bars in the column's face pull?",
        answer=v["T_c"],
        unit="kN",
        slips=(
            Slip(v["T_c"] - (v["N_c"] + v["T_m"]) / 2, "The strut takes only half of the load and the mid bars' pull."),
            Slip(v["T_c"] + v["T_m"] / 2, "That leaves out the mid bars. Half of their pull goes through the strut."),
            Slip(v["T_c"] - v["V_b"], "The beam's shear relieves the strut, so it leaves more room for the bars."),
            Slip(v["T_c"] - v["V_b"] / 2, "That leaves out the beam's shear. Add half of it."),
        ),
        hints=("Solve C_1y = T_c + (N_c + T_m)/2 − V_b/2 for T_c.",),
        working=w.lines,
        lesson=f"That is {percent(v['T_c'] / v['T_cy'])} of their yield force. The mid bars have crowded them out.",
    )


@question("summary.heavy-column", "A heavily loaded joint")
def heavy_column() -> MultipleChoice:
    joint = office_joint(axial_ratio=0.5)
    changed = (joint, joint.replace(fc=36), joint.replace(column_bars="6-D29"), joint.replace(column_mid_bars="18-D29"))
    now, concrete, face, mid = (assess(each).joint_ratio for each in changed)
    require(concrete > 1 > max(face, mid, now))
    return MultipleChoice(
        ask=f"At an axial load ratio of 0.5, the office joint has a joint ratio of {ratio_text(now)}, and the load "
        "alone fills its strut. The load stays as it is. Which change lifts that ratio to 1?",
        options=(
            right(
                f"Concrete of 36 MPa, in place of {joint.fc:g}",
                f"It reaches {ratio_text(concrete)}. Stronger concrete did little for B01, whose strut had room to "
                "spare. Here the strut is the very thing that runs out. The load is still heavy, so the doubt stays.",
            ),
            wrong(
                "Six bars in each column face, in place of five",
                "That was the cure for B01. Here the strut has no room for their pull. They only take a little load "
                f"off the concrete, and the ratio reaches {ratio_text(face)}.",
            ),
            wrong(
                "Eighteen mid bars, in place of fourteen",
                f"The first fourteen are idle already. The ratio is {ratio_text(mid)}.",
            ),
        ),
    )


QUESTIONS = (best_tenth, one_line, three_times, eccentric, undamaged, slab, mid_bars, full_strut, heavy_column)
