"""Chapter 5's numerical questions."""

import math

from jointlib.exhibits.common.studies import BEAM
from jointlib.exhibits.common.working import Working
from jointlib.mechanics import knee
from jointlib.mechanics.knee.layout import lay_out
from jointlib.model.joint import Joint
from jointlib.prose import kN, kNm, num, percent
from jointlib.specimens import specimen
from jointlib.views.questions import Draw, Numerical, Slip, question, require

from .roof import ROOF
from .working import add_closing_moment, closing_limit_working, given


def _with_beam_bars(joint: Joint, count: int) -> Joint:
    return joint.replace(beam_top_bars=f"{count}-D13", beam_bottom_bars=f"{count}-D13")


def _section(joint: Joint) -> str:
    return (
        f"A knee's beam and column are both {joint.beam_depth:g} mm square, with their bars {joint.beam_cover:g} mm "
        "from each face"
    )


@question("knee.beam-in-tension", "A beam that is also a tie")
def beam_in_tension(draw: Draw) -> Numerical:
    joint = _with_beam_bars(specimen("V01"), draw.pick(3, 4, 5))
    joint = joint.replace(span=draw.pick(1400, 1600, 1800), height=draw.pick(1400, 1200, 1600))
    pull, arm = joint.beam_tension_area("opening") * joint.beam_fy, joint.g_b * joint.beam_depth
    w = Working(T=pull, j=arm, D_c=joint.column_depth, L=joint.span, H=joint.height)
    w.step("The share of M_j that reaches the column's face", "n = 1 - D_c/L")
    w.step("With N = 2 M_j / H, solve n M_j = T j − N j / 2", "M_j = T*j/(n + j/H)", "kN·m")
    return Numerical(
        ask=f"{_section(joint)}. L is {joint.span:,.0f} mm and H is {joint.height:,.0f} mm. The bars in one face of "
        f"the beam yield at T = {kN(pull, 1)}.\n\nUnder an axial tension N, take the beam's strength at the column's "
        "face as T j − N j / 2, where j is the distance between its top and bottom bars. At what node moment does "
        "the beam yield when the knee opens?",
        answer=w["M_j"],
        unit="kN·m",
        slips=(
            Slip(pull * arm / w["n"], "You left out the beam's tension. It equals the column's shear, 2 M_j / H."),
            Slip(pull * arm / (w["n"] - arm / joint.height), "That is for closing. Opening puts the beam in tension."),
            Slip(w["n"] * w["M_j"], "That is the moment at the column's face. Carry it on to the node."),
        ),
        hints=(
            "The beam's tension is the column's shear, so N = 2 M_j / H.",
            "The moment falls in a straight line to zero at L/2. At the column's face it is M_j (1 − D_c/L).",
        ),
        working=w.lines,
        lesson=f"A full analysis of the section gives {kNm(BEAM.moment(joint, 'opening'))}, because the real "
        "compression acts nearer to the face than the bars do.",
    )


@question("knee.corner-prop", "Propping the outer corner")
def corner_prop(draw: Draw) -> Numerical:
    joint = ROOF.replace(
        hoops=f"{draw.pick(8, 6, 10, 12)}-D13", beam_anchorage_length=draw.between(400, low=400, high=480, step=20)
    )
    cuts, v = lay_out(joint), knee.mechanisms(joint, "opening")[0].values
    w = Working(T_h=v["T_h"], z_b=cuts.bar_y, y_A=-cuts.a[1])
    w.step("The share that goes to A", "p_h = z_b/(z_b + y_A)", "", "(5-8)")
    w.step("The push in the top bars, from (5-11)", "push = (1 - p_h)*T_h", "kN")
    return Numerical(
        ask=f"In a full-size knee that opens, the hoops pull on the outer corner with {kN(v['T_h'])}. The top bars lie "
        f"{cuts.bar_y:.0f} mm above the node, and A lies {-cuts.a[1]:.0f} mm below it. How hard do the top bars push?",
        answer=-v["T_b2"],
        unit="kN",
        slips=(
            Slip(v["C_3x"], "That is the push at A. The nearer prop takes the larger share."),
            Slip(v["T_h"] / 2, "The props would share equally only if the hoops pulled half-way between them."),
            Slip(v["T_h"], "The top bars are only one of two props. The concrete at A takes a share."),
        ),
        hints=("Treat the block as a simply supported beam under one load, and take moments about A.",),
        working=w.lines,
        lesson="Only the rest of the hoops' pull is left to load the strut of mechanism I.",
    )


@question("knee.column-end", "Mechanism III, by hand")
def column_end(draw: Draw) -> Numerical:
    joint = specimen("V01").replace(
        column_bars=f"{draw.pick(3, 4)}-D13", beam_anchorage_length=draw.between(156, low=156, high=192, step=12)
    )
    joint = joint.replace(fc=draw.pick(joint.fc, 24, 36))
    result = knee.mechanisms(joint, "opening")[2]
    v, w = result.values, given(joint, "opening")
    require(not result.capped and not result.warnings)
    for name, value in (("T_c", v["T_c"]), ("T_h", v["T_h"]), ("V", v["V_b"]), ("p_h", v["C_3x"] / v["T_h"])):
        w.let(name, value)
    w.step("One mm of stress block", "k = b*beta_3*f_c", "N/mm")
    w.step("The push beside P", "C_5y = T_c - V", "kN", "(5-46)")
    w.step("Its arm", "j = l_dh - c - C_5y/(2*k)", "mm")
    w.step("The node moment", "M_j = C_5y*j + V*z + (V + (1 - 2*p_h)*T_h)*z", "kN·m", "(5-47)")
    couple, unrelieved = w["C_5y"] * w["j"], w["T_c"] * (w["j"] - w["V"] / (2 * w["k"]))
    return Numerical(
        ask=f"{_section(joint)}, and f_c is {joint.fc:g} MPa. The beam's bottom bars reach {w['l_dh']:.0f} mm into the "
        f"column. The column's inner bars yield at {kN(v['T_c'], 1)} and the hoops at {kN(v['T_h'], 1)}, and p_h is "
        f"{num(w['p_h'])}. There are no mid bars. Take both shears as {kN(v['V_b'], 1)}, which is where trial and "
        "error leaves them. At what node moment does the knee open by mechanism III?",
        answer=result.moment,
        unit="kN·m",
        slips=(
            Slip(couple, "That is the first line of (5-47) alone. The shears and the hoops add two more lines."),
            Slip(result.moment - couple + unrelieved, "The column is in tension, so take V_b off T_c to get C_5y."),
            Slip(
                result.moment + w["C_5y"] * (w["D"] - w["l_dh"]),
                "You used the column's whole depth. It works only as far as the bottom bars reach.",
            ),
        ),
        hints=(
            "Find C_5y from (5-46), and k from 0.85 f_c on the column's width.",
            f"C_5y is {kN(w['C_5y'], 1)}, and z is {w['z']:.0f} mm. Now add up the three lines of (5-47).",
        ),
        working=w.lines,
        lesson=f"The first line gives {percent(couple / result.moment)} of it. There the working depth is "
        f"{w['l_dh'] - w['c']:.0f} mm, although the column's effective depth is {w['D'] - w['c']:.0f} mm.",
    )


@question("knee.bend-force", "How much reaches the bend?")
def bend_force(draw: Draw) -> Numerical:
    joint = ROOF.replace(beam_top_bars=f"{draw.pick(4, 3, 5, 6)}-{draw.pick('D25', 'D22', 'D29')}")
    pull = joint.beam_tension_area("closing") * joint.beam_fy
    w = Working(T_b=pull)
    w.step("Equation (5-64) becomes (T_b − T_ah) z = T_av z, and T_av = T_ah", "T_ah = T_b/2", "kN")
    w.step("The whole force", "T_a = sqrt(2)*T_ah", "kN", "(5-56)")
    return Numerical(
        ask="Take an ideal square knee. BD is at 45°, O is at the node, s = z, and there are no mid bars. Its concrete "
        f"is so strong that the stress blocks have no depth. The top bars yield across OC at {kN(pull)}. What is the "
        "force T_a in their bend?",
        answer=w["T_a"],
        unit="kN",
        slips=(
            Slip(pull, "That would be so for a rope round a pulley. But these bars are bonded to the wedge."),
            Slip(w["T_ah"], "That is one part of the force, T_ah or T_av. Put the two parts together."),
            Slip(math.sqrt(2) * pull, "That is the resultant of two pulls of T_b. T_a is the force along the bar."),
        ),
        hints=(
            "In (5-64), strike out e_x, e_y and both terms in 1/k. Then put in C_1x from (5-57).",
            "At 45° the two parts of T_a are equal.",
        ),
        working=w.lines,
        lesson="The straight bar hands part of its force to the strut before it reaches the bend. So it yields "
        "first, and mechanism III cannot govern such a knee.",
    )


@question("knee.closing-moment", "From the bend to the moment")
def closing_moment(draw: Draw) -> Numerical:
    joint = _with_beam_bars(specimen("V02"), draw.pick(3, 4)).replace(hoops=f"{draw.pick(8, 6, 10)}-D6")
    joint = joint.replace(height=draw.pick(1400, 1200, 1800))
    result, w = knee.mechanisms(joint, "closing")[0], given(joint, "closing")
    v = result.values
    w.let("T_a", v["T_a"])
    w.let("T_hy", v["T_h"])
    w.step("One mm of stress block", "k = b*beta_3*f_c", "N/mm")
    w.step("Each part of the bend's force", "T_ah = T_a/sqrt(2)", "kN", "(5-56)")
    add_closing_moment(w)
    require(math.isclose(w["M_j"], result.moment, rel_tol=1e-6))
    lift = w["M_j"] / w["M_0"]
    return Numerical(
        ask=f"{_section(joint)}, and f_c is {joint.fc:g} MPa. L is {joint.span:,.0f} mm and H is {joint.height:,.0f} "
        f"mm. BD is at 45°, and s = z. As the knee closes, the bend pulls with {kN(v['T_a'], 1)} and the hoops with "
        f"{kN(v['T_h'], 1)}. There are no mid bars, and (5-67) and (5-68) hold. What is the node moment?",
        answer=result.moment,
        unit="kN·m",
        slips=(
            Slip(w["M_0"], "You left out the shears. Each puts the other member in compression, which helps."),
            Slip(w["M_j"] + 4 * (v["T_a"] - w["T_ah"]) * w["z"] * lift, "Split T_a into its two parts, by (5-56)."),
            Slip(w["M_j"] - v["T_h"] * w["z"] * lift, "You left out the hoops. They cross BD too."),
            Slip(w["M_j"] - w["k"] * w["c"] ** 2 * lift, "You left out the inner corner's two couples, k c²/2 each."),
        ),
        hints=(
            "Write out (5-87) with V_c = 2 M_j / H and V_b = 2 M_j / L, and gather M_j on the left.",
            f"The terms without a shear add up to {kNm(w['M_0'])}.",
        ),
        working=w.lines,
        lesson=f"The shears supply {percent(1 - 1 / lift)} of it, because these members are so short.",
    )


@question("knee.closing-limit", "The closing limit of a roof corner")
def closing_limit(draw: Draw) -> Numerical:
    joint = ROOF.replace(
        fc=draw.between(30, low=24, high=42, step=3),
        beam_depth=draw.between(700, low=600, high=800, step=50),
        beam_fy=draw.pick(390, 345, 490),
    )
    v, w = knee.balanced(joint, "closing").values, closing_limit_working(joint)
    return Numerical(
        ask=f"A roof beam is {joint.beam_width:g} mm wide and {joint.beam_depth:g} mm deep, with its bars "
        f"{joint.beam_cover:g} mm from each face. Its column is {joint.column_width:g} mm wide. The concrete has f_c = "
        f"{joint.fc:g} MPa and β_1 = {num(w['beta_1'], 3)}, and crushes at a strain of {percent(w['eps_u'], 1)}. The "
        f"bars yield at a strain of {percent(w['eps_y'], 3)}. What is the limit on the top bars' force in closing?",
        answer=v["T_bb"],
        unit="kN",
        slips=(
            Slip(v["T_bb"] * joint.beam_width / joint.column_width, "The strut spreads over the column's whole width."),
            Slip(v["T_bb"] / w["beta_1"], "The stress block covers only β_1 of the strut's width."),
            Slip(v["T_bb"] * (1 + w["eps_y"] / w["eps_u"]), "You left out the denominator of (5-109)."),
        ),
        hints=("Start from ξ_2x D_b = c_b / β_1, and find ξ_1 from (5-109).", f"ξ_1 is {num(v['xi_1'])}. Use (5-111)."),
        working=w.lines,
        lesson=f"Four D25 top bars of this steel would use only {percent(v['T_by'] / v['T_bb'])} of that.",
    )
