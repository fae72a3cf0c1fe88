"""Chapter 3's numerical questions."""

import math

from jointlib.exhibits.common.working import Working
from jointlib.mechanics import interior
from jointlib.model.joint import Joint
from jointlib.model.section import BETA_3, ULTIMATE_STRAIN, beta_1
from jointlib.prose import kN, kNm, num, percent
from jointlib.specimens import specimen
from jointlib.views.questions import Draw, Numerical, Slip, question, require

from .working import strength_working


def _with_bars(joint: Joint, bars: str) -> Joint:
    return joint.replace(beam_top_bars=bars, beam_bottom_bars=bars, column_bars=bars)


@question("interior.strut-force", "The push in the strut")
def strut_force(draw: Draw) -> Numerical:
    bars, legs = draw.pick(4, 3, 5), draw.pick(8, 4, 6, 10)
    joint = _with_bars(specimen("B01"), f"{bars}-D13").replace(hoops=f"{legs}-D6", height=draw.pick(1400, 1200, 1800))
    v = interior.ultimate(joint).values
    w = Working(T_b=v["T_b"], T_h=v["T_h"], V_c=v["V_c"])
    w.step("The strut's horizontal force", "C_1x = T_b + T_h/2 - V_c/2", "kN", "(3-1)")
    return Numerical(
        ask=f"In an interior joint, the beam's tension bars pull with {kN(v['T_b'], 1)}. All the hoops together pull "
        f"with {kN(v['T_h'], 1)}, and the column's shear is {kN(v['V_c'], 1)}. The beams have no axial load. How hard "
        "does one half of the strut push horizontally?",
        answer=v["C_1x"],
        unit="kN",
        tolerance=0.01,
        slips=(
            Slip(v["C_1x"] + v["T_h"] / 2, "The strut takes only half of the hoops' force. The corner takes the rest."),
            Slip(v["C_1x"] + v["V_c"], "The column's shear relieves the strut. It is the corner that it adds to."),
            Slip(v["C_1x"] - v["V_c"] / 2, "Only half of the column's shear comes off the strut."),
        ),
        hints=("You want C_1x. Find its line in (3-1).", "Add half of the hoops' force, and take off half the shear."),
        working=w.lines,
        lesson="The hoops and the shear work against each other, so the strut mostly mirrors the beam's bars.",
    )


@question("interior.lever-arm", "The strut's lever arm")
def lever_arm(draw: Draw) -> Numerical:
    depth, width = draw.between(650, low=550, high=800, step=50), draw.between(620, low=550, high=750, step=50)
    fc, bars = draw.between(30, low=24, high=42, step=3), draw.pick(7, 5, 6)
    sizes = {"beam_depth": depth, "beam_width": 400, "column_width": width, "column_depth": width}
    joint = _with_bars(specimen("B01").replace(**sizes, span=6000, height=3500, beam_cover=70, fc=fc), f"{bars}-D25")
    v, spacing = interior.ultimate(joint).values, joint.g_b * depth
    w = Working(C_1x=v["C_1x"], b_c=width, beta_3=BETA_3, f_c=fc, g_b=joint.g_b, D_b=depth)
    w.step("The depth of the strut's stress block", "a_1x = C_1x/(b_c*beta_3*f_c)", "mm")
    w.step("The arm", "j_1x = (g_b*D_b - a_1x)/2", "mm", "(3-2)")
    return Numerical(
        ask=f"A full-size beam is {joint.beam_width:g} mm wide and {depth:g} mm deep, and its top and bottom bars are "
        f"{spacing:.0f} mm apart. The column is {width:g} mm wide, and f_c is {fc:g} MPa. In the joint, C_1x is "
        f"{kN(v['C_1x'])}. How long is the arm j_1x, from the top bars to that force?",
        answer=(spacing - v["a_1x"]) / 2,
        unit="mm",
        slips=(
            Slip(spacing - v["a_1x"] / 2, "That is a beam's arm. In the joint, the strut is at mid-depth."),
            Slip(spacing / 2 - v["a_1x"], "The force acts half-way up its stress block, so take off only half of a."),
            Slip(
                (spacing - v["a_1x"] * width / joint.beam_width) / 2,
                "You used the beam's width. The strut spreads over the whole width of the column.",
            ),
        ),
        hints=(
            "First find how deep a stress block this force needs, at 0.85 f_c on the column's width.",
            f"The block is {num(v['a_1x'], 0, 'mm')} deep and starts at the beam's axis. The top bars lie "
            f"{num(spacing / 2, 0, 'mm')} above that axis.",
        ),
        working=w.lines,
        lesson="That is less than half of the arm that the same bars have in the beam.",
    )


@question("interior.node-moment", "A joint's strength, by hand")
def node_moment(draw: Draw) -> Numerical:
    bars, legs = draw.pick(4, 3, 5), draw.pick(4, 2, 6, 8)
    fc, span = draw.between(29, low=24, high=42, step=1), draw.between(1400, low=1400, high=2400, step=200)
    joint = _with_bars(specimen("B01"), f"{bars}-D13").replace(hoops=f"{legs}-D6", fc=fc, span=span, height=span)
    result, w = interior.ultimate(joint), strength_working(joint)
    require(not result.capped and result.values["T_b2"] < result.values["T_by"], "the hand formula's range")
    both = w["M_jh"] + w["M_jv"]
    whole_arm = w["SM_j"] * (1 + (w["P_b"] * w["a_b"] + w["P_c"] * w["a_c"]) / both)
    return Numerical(
        ask=f"An interior joint's beams and columns are all {joint.beam_depth:g} mm square, with g = {joint.g_b:g} "
        f"and L = H = {span:g} mm. Each face has {bars} D13 bars, which together yield at {kN(w['T_by'], 1)}. The "
        f"hoops yield at {kN(w['T_hy'], 1)}, and f_c is {fc:g} MPa. There is no axial load, and no mid bar. "
        "Find the joint's node moment by (3-10).",
        answer=result.moment,
        unit="kN·m",
        slips=(
            Slip(w["M_j"], "That is M_j, which balances one beam. The node moment is that of both."),
            Slip(both, "That leaves out the shears. The divisor of (3-10) is less than 2."),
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


@question("interior.break-even", "How little steel does it take?")
def break_even(draw: Draw) -> Numerical:
    width, cover = draw.pick(240, 300, 400, 500), draw.pick(24, 40, 50, 60)
    fc, fy = draw.between(29, low=24, high=42, step=3), draw.pick(378, 345, 390, 490)
    w = Working(b=width, c=cover, beta_3=BETA_3, f_c=fc, f_y=fy)
    w.step("The joint's loss, T a = k a², equals its gain, k c²/2, when", "a = c/sqrt(2)", "mm")
    w.step("The pull that needs so deep a block", "T = a*b*beta_3*f_c", "kN")
    w.step("The steel that yields at that pull", "A = T/f_y", "mm²")
    return Numerical(
        ask=f"An interior joint has equal beams and columns, {width:g} mm wide with a cover of {cover:g} mm. f_c is "
        f"{fc:g} MPa and f_y is {fy:g} MPa. Leave out hoops, axial load and shear. With how much steel in each face "
        "is the joint just as strong as its members?",
        answer=w["A"],
        unit="mm²",
        slips=(
            Slip(w["A"] * math.sqrt(2), "The members have half of the cover's term too, so the joint gains only half."),
            Slip(w["A"] / math.sqrt(2), "The loss T a grows with the square of a, so you need a square root."),
            Slip(w["A"] / BETA_3, "The stress block carries 0.85 f_c, not f_c."),
        ),
        hints=(
            "A member has T g D + k c²/2, and the joint has T g D + k c² − T a, where k = b β_3 f_c. Set them equal.",
            "Since T = k a, the loss is k a². Solve for a, and then go back to T.",
        ),
        working=w.lines,
        lesson="Most beams in an earthquake-resisting frame have more. So between equal members, a joint that is "
        "weaker than they are is the normal case.",
    )


@question("interior.limit", "A reinforcement limit, by hand")
def limit(draw: Draw) -> Numerical:
    fc, legs = draw.between(36, low=24, high=48, step=3), draw.pick(8, 6, 10, 12)
    joint = specimen("B03").replace(fc=fc, hoops=f"{legs}-D6")
    v, depth = interior.ultimate(joint).values, joint.beam_depth
    w = Working(xi_1=v["xi_1"], beta_1=beta_1(fc), beta_3=BETA_3, f_c=fc, b_c=joint.column_width, D_b=depth, cos2=0.5)
    w.let("T_h", v["T_h"])
    w.let("V_c", v["V_c"])
    w.step(
        "The most that the strut can push horizontally", "C_1x = xi_1*beta_1*beta_3*f_c*b_c*D_b*cos2", "kN", "(3-28)"
    )
    w.step("The beam's limit", "T_bb = C_1x - T_h/2 + V_c/2", "kN", "(3-29)")
    return Numerical(
        ask=f"A joint's beams and columns are all {depth:g} mm square. f_c is {fc:g} MPa, so β_1 is "
        f"{num(beta_1(fc), 3)}. With concrete that crushes at {percent(ULTIMATE_STRAIN, 1)}, (3-27) gives ξ_1 = "
        f"{num(v['xi_1'], 3)}. The hoops pull with {kN(v['T_h'], 1)}, and the column's shear is {kN(v['V_c'], 1)}. "
        "Find the beam's reinforcement limit, T_bb.",
        answer=v["T_bb"],
        unit="kN",
        slips=(
            Slip(v["T_bb"] + v["T_h"], "The hoops lean on the same strut, so they lower the limit."),
            Slip(v["T_bb"] - v["V_c"], "The column's shear relieves the strut, so it raises the limit."),
            Slip(
                v["T_bb"] + w["C_1x"] * (math.sqrt(2) - 1),
                "You need cos φ twice: once for the strut's width, and once for the horizontal part of its force.",
            ),
        ),
        hints=(
            "The panel is square, so its diagonal slopes at 45° and cos²φ is one half.",
            f"By (3-28), the strut can push horizontally with {kN(w['C_1x'])}. Now use (3-29).",
        ),
        working=w.lines,
        lesson="Beam bars that are stronger than this cannot yield in the joint, because the strut crushes first.",
    )
