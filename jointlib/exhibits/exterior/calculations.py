"""Chapter 4's numerical questions."""

import math

from jointlib.exhibits.common.working import Working
from jointlib.mechanics import exterior, members
from jointlib.model.joint import Joint
from jointlib.model.section import BETA_3, beta_1
from jointlib.prose import kN, kNm, num, percent
from jointlib.specimens import specimen
from jointlib.views.questions import Draw, Numerical, Slip, question, require


def _specimen(draw: Draw, name: str, length: float) -> Joint:
    """A specimen of series L, or one like it with another anchorage (mm) and concrete."""
    return specimen(name).replace(
        beam_anchorage_length=draw.between(length, low=144, high=192, step=6),
        fc=draw.between(specimen(name).fc, low=24, high=36, step=2),
    )


@question("exterior.offset", "Where the cuts meet")
def offset(draw: Draw) -> Numerical:
    column, beam = draw.between(600, low=500, high=800, step=50), draw.between(700, low=600, high=900, step=50)
    length = column * draw.pick(0.7, 0.6, 0.65, 0.75)
    joint = specimen("L06").replace(
        column_depth=column, beam_depth=beam, beam_cover=70, beam_anchorage_length=length, span=6000, height=3500
    )
    answer = exterior.ultimate(joint).values["e"] * column
    w = Working(D_b=beam, D_c=column, D_h=length, g_b=joint.g_b)
    w.step("The main crack's slope", "R_h = (1 + g_b)*D_b/(2*D_h)")
    w.step("The distance from the centre", "eD_c = D_c/2 - D_b/(2*R_h)", "mm")
    return Numerical(
        ask=f"An exterior joint has a column {column:g} mm deep and a beam {beam:g} mm deep. The beam's bars lie 70 mm "
        f"from its top and bottom faces, and reach {length:g} mm into the column. How far from the joint's centre does "
        "the main crack cross the beam's axis?",
        answer=answer,
        unit="mm",
        slips=(
            Slip(column / 2 - answer, "That is the distance from the column's near face. Measure from the centre."),
            Slip((column - length) / 2, "The crack reaches the end of the bars at their level, not at the top face."),
        ),
        hints=(
            f"The crack climbs {beam - 70:g} mm over the anchorage length. Find its slope.",
            f"To reach the beam's axis it must climb {beam / 2:g} mm. How far into the column has it run by then?",
        ),
        working=w.lines,
        lesson="The strut's arm to the near bars is shorter by that much than it would be in an interior joint.",
    )


@question("exterior.upper-moment", "The upper column's moment")
def upper_moment(draw: Draw) -> Numerical:
    joint = _specimen(draw, "L03", length=192)
    state = exterior.mechanisms(joint)["I"]
    v, arm, answer = state.values, joint.g_b * joint.beam_depth / 2, state.moment / 2
    shift, k_c = v["e"] * joint.column_depth, joint.column_width * BETA_3 * joint.fc
    w = Working(
        y_b=arm, x_c=arm, eD_c=shift, k_c=k_c, **{name: v[name] for name in ("T_b", "T_c", "T_e", "C_1x", "C_1y")}
    )
    w.step("The bars' moment", "M_T = T_b*y_b + (T_c - T_e)*x_c", "kN·m")
    w.step("The strut's moment, against them", "M_C = C_1x**2/(2*k_c) + C_1y*(eD_c + C_1y/(2*k_c))", "kN·m")
    w.step("The upper column's moment", "M_c1 = M_T - M_C", "kN·m", "(4-2)")
    return Numerical(
        ask=f"An exterior joint with headed bars is in mechanism I. The bars pull with T_b = {kN(v['T_b'], 1)}, T_c = "
        f"{kN(v['T_c'], 1)} and T_e = {kN(v['T_e'], 1)}, each {arm:.0f} mm from the centre. The strut pushes with C_1x "
        f"= {kN(v['C_1x'], 1)} and C_1y = {kN(v['C_1y'], 1)}. Also, eD_{{c}} is {num(shift, 1, 'mm')} and k_c is "
        f"{num(k_c, 0, 'N/mm')}. What moment M_c1 does the upper column carry?",
        answer=answer,
        unit="kN·m",
        tolerance=0.01,
        slips=(
            Slip(answer + v["C_1y"] * shift, "You left out eD_{c}. The strut does not start at the joint's centre."),
            Slip(answer + 2 * v["T_e"] * arm, "The outer bars pull on the far side of the centre, so they subtract."),
            Slip(2 * answer, "That is the node moment. Each column carries half of it."),
        ),
        hints=("Use (4-2), with no hook and no ties.", f"The three sets of bars give {kNm(w['M_T'])} between them."),
        working=w.lines,
        lesson=f"The lower column carries the same, so the joint's strength in mechanism I is {kNm(state.moment)}.",
    )


@question("exterior.hoop-gain", "What hoops add")
def hoop_gain(draw: Draw) -> Numerical:
    legs, strength = draw.pick(4, 2, 6), draw.pick(334, 295, 345, 390)
    joint = specimen("L06").replace(hoop_fy=strength)
    more = joint.replace(hoops=f"{4 + legs}-D6")
    gain = exterior.mechanisms(more)["I"].moment - exterior.mechanisms(joint)["I"].moment
    pull, arm = more.hoop_yield_force - joint.hoop_yield_force, joint.g_b * joint.beam_depth / 2
    w = Working(n=legs, A=pull / strength / legs, f_y=strength, g_b=joint.g_b, D_b=joint.beam_depth)
    w.step("The added pull", "T = n*A*f_y", "kN")
    w.step("The bottom bars pull that much less, so the gain is", "M = T*g_b*D_b/2", "kN·m")
    return Numerical(
        ask=f"An exterior joint's top and bottom beam bars are {2 * arm:.0f} mm apart. We add {legs} hoop legs, each "
        f"of 31.67 mm² and {strength} MPa. The hoops have no arm about the centre, and yet they help. How much do they "
        "add to the lower column's moment M_c2, if T_e, the shears and the corner's forces stay as they are?",
        answer=pull * arm,
        unit="kN·m",
        slips=(
            Slip(2 * pull * arm, "The arm runs from the centre to the bottom bars, which is half of their spacing."),
            Slip(
                pull * arm / 2,
                "Here the hoops' whole force goes to the corner. It is an interior joint that halves it.",
            ),
        ),
        hints=(
            "C_2x does not change. So by (4-1), whatever the hoops pull, the bottom bars need not.",
            "In (4-3) the bottom bars count against the moment, with the arm y_b.",
        ),
        working=w.lines,
        lesson=f"That is a fair estimate for the whole joint. With every force free to change, L06 gains {kNm(gain)}.",
    )


@question("exterior.beam-limit", "The top bars' limit")
def beam_limit(draw: Draw) -> Numerical:
    joint = _specimen(draw, "L11", length=174)
    v, depth = exterior.balanced(joint).values, joint.beam_depth
    w = Working(xi_1=v["xi_1"], beta_1=beta_1(joint.fc), D_b=depth, R_h=v["R_h"], V_c=v["V_c"])
    w.let("k_c", joint.column_width * BETA_3 * joint.fc)
    w.step("The strut's slope", "cos2 = 1/(1 + R_h**2)")
    w.step("Its horizontal force", "C_1x = xi_1*beta_1*k_c*D_b*cos2", "kN", "(4-28)")
    w.step("The limit", "T_bb = C_1x + V_c", "kN", "(4-32)")
    return Numerical(
        ask=f"An exterior joint's main crack has the slope R_h = {num(v['R_h'], 3)}, and its beam is {depth:g} mm "
        f"deep. At balanced failure ξ_1 is {num(v['xi_1'], 3)}, and the column's shear is {kN(v['V_c'], 1)}. "
        f"Take β_1 as {num(w['beta_1'], 3)} and k_c as {num(w['k_c'], 0, 'N/mm')}. What is the top bars' "
        "reinforcement limit?",
        answer=v["T_bb"],
        unit="kN",
        slips=(
            Slip(w["C_1x"], "That is the strut's share. The column's shear holds some of the pull as well."),
            Slip(w["C_1x"] - v["V_c"], "The column's shear relieves the strut, so it raises the limit."),
            Slip(
                w["C_1x"] / math.sqrt(w["cos2"]) + v["V_c"],
                "The cosine comes twice: for the strut's width, and for its direction.",
            ),
        ),
        hints=("R_h is tan φ, so cos²φ is 1 / (1 + R_h²).", "Find C_1x from (4-28), and then use (4-32)."),
        working=w.lines,
        lesson=f"Six D13 bars yield at {kN(v['T_by'])}, so they would be "
        f"{'under' if v['T_by'] < v['T_bb'] else 'over'} it.",
    )


@question("exterior.column-end-estimate", "A column only as deep as the anchorage")
def column_end_estimate(draw: Draw) -> Numerical:
    joint = _specimen(draw, "L04", length=156).replace(column_bars=f"{draw.pick(2, 3)}-D13")
    length, cover, pull = joint.beam_anchorage_length or 0.0, joint.column_cover, joint.column_yield_force
    w = Working(T_c=pull, b_c=joint.column_width, beta_3=BETA_3, f_c=joint.fc, D_h=length, c=cover)
    w.step("The stress block's depth", "a = T_c/(b_c*beta_3*f_c)", "mm")
    w.step("One column's moment", "M_c1 = T_c*(D_h - c - a/2)", "kN·m")
    w.step("Both columns", "M_j = 2*M_c1", "kN·m")
    full = exterior.mechanisms(joint)["III"].moment
    return Numerical(
        ask=f"A column is {joint.column_depth:g} mm square, with f_c = {joint.fc:g} MPa. Its near bars lie {cover:g} "
        f"mm from its face, and yield at {kN(pull, 1)}. The beam's bars reach {length:g} mm into it. Estimate the node "
        "moment of mechanism III, counting only the near bars and the concrete that balances them.",
        answer=w["M_j"],
        unit="kN·m",
        slips=(
            Slip(w["M_c1"], "That is the upper column alone. The lower column carries as much again."),
            Slip(
                w["M_j"] + 2 * pull * (joint.column_depth - length),
                "You used the whole depth. The compression can land no further out than the anchorage.",
            ),
            Slip(w["M_j"] + 2 * pull * cover, "The arm starts at the near bars, not at the face. Take off the cover."),
        ),
        hints=(
            "Treat the upper column as a section in bending, whose depth is D_h.",
            "The node moment is twice that column's moment.",
        ),
        working=w.lines,
        lesson=f"With the outer bars and the shears, (4-51) gives {kNm(full)}. On paper the columns have "
        f"{kNm(members.column_moment(joint, 'positive'))}.",
    )


@question("exterior.ties", "Ties against pull-out")
def ties(draw: Draw) -> Numerical:
    joint = specimen("L08").replace(height=draw.pick(1400, 1000, 1200, 1600), hoop_fy=draw.pick(334, 295, 345, 390))
    beam, strength = members.beam_moment(joint, "positive"), joint.hoop_fy or 0.0
    w = Working(M_j=beam, H=joint.height, f_y=strength)
    w.step("The column's shear", "V_c = M_j/H", "kN")
    w.step("The area that matches it", "A_w = V_c/f_y", "mm²", "(4-62)")
    tied = joint.replace(column_ties=w["A_w"])
    left = exterior.ultimate(tied)
    require(math.isclose(exterior.pull_out(tied).moment, beam) and left.moment < beam)
    return Numerical(
        ask=f"A beam's bars end at the column's centre. The beam's strength is {kNm(beam)} at the node, and the storey "
        f"is {joint.height:g} mm high. The column's ties yield at {strength:g} MPa. What area of tie legs must cross "
        "the wedge, to hold off pull-out up to the beam's strength?",
        answer=w["A_w"],
        unit="mm²",
        slips=(
            Slip(w["A_w"] / 2, "The column's shear is the whole node moment over H, not one column's moment over H."),
            Slip(w["A_w"] * 2, "H is the whole storey's height, and it goes with the whole node moment."),
            Slip(
                joint.beam_tension_area("positive") * joint.beam_fy / strength,
                "The ties need not match the top bars' pull. By (4-62), they need only match the column's shear.",
            ),
        ),
        hints=("By (4-62), the wedge is held while the ties can match the column's shear.", "V_c is M_j / H."),
        working=w.lines,
        lesson=f"Yet L08's beam would still not hinge. Mechanism {left.mechanism} takes over, at "
        f"{percent(left.moment / beam)} of the beam's strength. Ties cannot give the joint back its depth.",
    )
