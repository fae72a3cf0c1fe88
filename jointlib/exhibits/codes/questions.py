"""Chapter 2's questions."""

import math

from jointlib.codes import aci2019, aij1999, aij2004
from jointlib.exhibits.common.working import Working
from jointlib.mechanics.shear import shear_strength
from jointlib.model.states import ratio_text
from jointlib.prose import kN, kNm, num, percent
from jointlib.specimens import specimen
from jointlib.views.questions import Draw, MultipleChoice, Numerical, Prediction, Slip, question, require, right, wrong

from .family import OUTSIDE_COLUMN, Family, designed, meets_the_rules
from .figures import shear_at_beam_yield
from .working import aci_shear

_NEAR_THE_LIMITS = {"ratio": 1.36, "shear": 0.95}


@question("codes.strut-width", "What the hoops leave to the strut")
def strut_width(draw: Draw) -> Numerical:
    fc, legs = draw.between(29, low=24, high=42, step=1), draw.pick(4, 6, 8, 10)
    joint = specimen("B01").replace(fc=fc, hoops=f"{legs}-D6")
    shear, hoops = shear_at_beam_yield(joint), joint.hoop_yield_force
    w = Working(V_j=shear, T_hy=hoops, f_c=fc, b_c=joint.column_width)
    w.step("The strut's share of the shear", "V_s = V_j - T_hy", "kN")
    w.step("Its thrust, since cos ψ = 1/√2", "C = V_s*sqrt(2)", "kN")
    w.step("Its width", "w = C/(0.85*f_c*b_c)", "mm")
    return Numerical(
        ask=f"A square panel, {joint.column_width:g} mm thick, carries a joint shear of {kN(shear)}. Its hoops yield "
        f"at {kN(hoops, 1)}, and f_c is {fc:g} MPa. Let the truss carry all that the hoops can hold, and the strut the "
        "rest. How wide must the strut be, at a stress of 0.85 f_c?",
        answer=w["w"],
        unit="mm",
        slips=(
            Slip(w["w"] * shear / w["V_s"], "That gives the strut the whole shear. The truss takes its share first."),
            Slip(
                w["w"] / math.sqrt(2),
                "That is for the horizontal force alone. The strut slopes, so its thrust is more.",
            ),
            Slip(0.85 * w["w"], "That stresses the strut to f_c. Use 0.85 f_c."),
        ),
        hints=(
            "The hoops' pull equals the truss's share of the shear.",
            f"That leaves {kN(w['V_s'])} for a strut at 45 degrees. Find its thrust, and then its width.",
        ),
        working=w.lines,
        lesson=f"The hoops can carry only {percent(hoops / shear)} of the shear, so the joint relies on its strut.",
    )


@question("codes.deep-beam", "A taller panel")
def deep_beam() -> MultipleChoice:
    return MultipleChoice(
        ask="A square panel is made twice as tall, and carries the same joint shear, all of it as a truss. What "
        "happens to the two pulls that the steel must supply?",
        options=(
            wrong("Both double", "The hoops balance the horizontal shear, and that has not changed."),
            wrong(
                "The hoops' pull halves", "There is room for more hoops, but together they still hold the whole shear."
            ),
            right(
                "The hoops' pull stays, and the vertical pull doubles",
                "T_h = V_t at any slope, while T_m = V_t tan ψ, and tan ψ has doubled. A strut would be worse off too: "
                "the steeper it is, the more thrust it needs to carry the same horizontal force.",
            ),
            wrong("Neither changes", "The small struts are steeper, so they push harder on the top and the bottom."),
        ),
    )


@question("codes.aij-strength", "The shear strength by AIJ 1999")
def aij_strength(draw: Draw) -> Numerical:
    fc, size = draw.between(30, low=24, high=48, step=3), draw.between(650, low=600, high=800, step=50)
    beam, length = draw.pick(450, 400, 350), 0.8 * size
    sizes = {"column_width": size, "column_depth": size, "beam_width": beam, "beam_anchorage_length": length}
    joint = OUTSIDE_COLUMN.replace(fc=fc, **sizes)
    w = Working(f_c=fc, b_c=size, b_b=beam, D_j=length, kappa=0.7, phi=0.85)
    w.step("The stress", "F_j = 0.8*f_c**0.7", "MPa")
    w.step("The width that counts", "b_j = b_b + 2*min((b_c - b_b)/4, D_j/4)", "mm")
    w.step("The strength", "V_ju = kappa*phi*F_j*b_j*D_j", "kN", "(2-1)")
    return Numerical(
        ask=f"An exterior joint has a column {size:g} mm square and a centred beam {beam:g} mm wide, whose bars reach "
        f"{length:g} mm into the column. There is no transverse beam, and f_c is {fc:g} MPa. Find V_ju by (2-1).",
        answer=shear_strength(joint),
        unit="kN",
        slips=(
            Slip(w["V_ju"] / 0.7, "That is for an interior joint. An exterior joint has κ = 0.7."),
            Slip(w["V_ju"] / 0.8, "You used the column's whole depth. D_j stops where the beam's bars stop."),
            Slip(
                w["V_ju"] * beam / w["b_j"],
                "You used the beam's width. Half of each overhang of the column counts too.",
            ),
        ),
        hints=(
            "Read κ and φ from the table under (2-1). D_j is the length of the bars inside the column.",
            f"The column overhangs the beam by {(size - beam) / 2:g} mm on each side, so b_j is {w['b_j']:g} mm.",
        ),
        working=w.lines,
        lesson="You needed no bar's area and no hoop: this strength belongs to the concrete alone.",
    )


@question("codes.ductility-margin", "The margin that ductility asks for")
def ductility_margin(draw: Draw) -> Numerical:
    ductility, hoops = draw.pick(4, 3.5, 5, 6), draw.pick(0.6, 0.5, 0.8, 0.9)
    w = Working(mu=ductility, p_jw=hoops)
    w.step("The least shear margin", "alpha = (2.4 + mu/(0.4*p_jw + 0.88))/4.6", "", "(2-3)")
    margin, fewest = (aij1999.required_margin(ductility, ratio) for ratio in (hoops / 100, 0.003))
    return Numerical(
        ask=f"A frame must reach a ductility factor of {ductility:g}, and its joints have a hoop ratio of {hoops:g} %. "
        "What shear margin does AIJ 1999 ask of them?",
        answer=margin,
        unit="",
        tolerance=0.01,
        slips=(
            Slip(aij1999.required_margin(ductility, hoops / 1e4), "In (2-3) the hoop ratio goes in as a percentage."),
            Slip(1 / margin, "That is demand over capacity. The margin is its inverse, and is at least 1."),
        ),
        hints=(f"Use (2-3), with p_jw = {hoops:g}. Work out the divisor of μ first.",),
        working=w.lines,
        lesson=f"With the fewest hoops allowed it would be {num(fewest)}. In these guidelines hoops buy a little "
        "ductility, and no strength.",
    )


@question("codes.bond-depth", "How deep a column does bond ask for?")
def bond_depth(draw: Draw) -> Numerical:
    fy, fc = draw.pick(400, 345, 390, 490), draw.between(30, low=24, high=48, step=3)
    bar, share = draw.pick(25, 22, 29, 32), draw.pick(0.2, 0.1, 0.3)
    w = Working(f_c=fc, sigma_0=share * fc, sigma_yu=fy, d_b=bar, gamma=1)
    w.step("The bond strength", "tau_u = 0.7*(1 + sigma_0/f_c)*f_c**(2/3)", "MPa", "(2-5)")
    w.step("The depth at which τ_j equals it", "D = (1 + gamma)*sigma_yu*d_b/(4*tau_u)", "mm", "(2-4)")
    return Numerical(
        ask=f"An interior joint has equal top and bottom beam bars, {bar:g} mm in diameter, with σ_yu = {fy:g} MPa. "
        f"The concrete has f_c = {fc:g} MPa, and the column's axial stress is {share:g} f_c. What is the least depth "
        "of column that satisfies (2-4) and (2-5)?",
        answer=aij1999.bond_stress(fy, bar, length=1, gamma=1) / aij1999.bond_strength(fc, share * fc),
        unit="mm",
        slips=(
            Slip(w["D"] / 2, "That counts the pull alone. The bar is pushed at the other face too, so 1 + γ = 2."),
            Slip(w["D"] * (1 + share), "That leaves out the axial stress, which clamps the bar and helps its bond."),
        ),
        hints=("Find τ_u first.", f"It is {num(w['tau_u'], 2, 'MPa')}. Set τ_j equal to it, and solve (2-4) for D."),
        working=w.lines,
        lesson=f"That is {num(w['D'] / bar, 0)} bar diameters. Bond alone can decide the size of a column.",
    )


@question("codes.cracking-stress", "When does the panel crack?")
def cracking_stress(draw: Draw) -> Numerical:
    fc, share = draw.between(29, low=24, high=42, step=1), draw.pick(0.2, 0.1, 0.15, 0.25)
    joint = specimen("B01").replace(fc=fc, axial_load=share * fc * 240**2, tensile_strength=None)
    w = Working(f_c=fc, sigma_0=share * fc)
    w.step("The tensile strength", "f_t = 0.4*sqrt(f_c)", "MPa")
    w.step("The cracking stress", "tau_cr = sqrt(f_t**2 + f_t*sigma_0)", "MPa", "(2-9)")
    return Numerical(
        ask=f"A column has f_c = {fc:g} MPa and an axial stress of {share:g} f_c. At what shear stress does its joint "
        "crack, by AIJ 2004?",
        answer=aij2004.shear_backbone(joint)[0][1],
        unit="MPa",
        slips=(
            Slip(w["f_t"], "That is f_t, which is the answer only when there is no axial load."),
            Slip(aij1999.cracking_stress(joint), "That has the f_t of AIJ 1999. The 2004 guidelines take 0.4 √f_c."),
            Slip(w["tau_cr"] ** 2, "Take the square root."),
        ),
        hints=("The table of points A to D gives f_t.", f"f_t is {num(w['f_t'], 2, 'MPa')}. Put it into (2-9)."),
        working=w.lines,
        lesson=f"The axial load multiplies the cracking stress by {num(w['tau_cr'] / w['f_t'])}. It leaves the "
        "strength κ φ F_j as it was.",
    )


@question("codes.before-crushing", "A margin against crushing")
def before_crushing() -> MultipleChoice:
    joints = [specimen(name) for name in ("B01", "N02")]
    interior, exterior = (aij1999.peak_stress(joint) / aij2004.shear_backbone(joint)[1][1] for joint in joints)
    require(math.isclose(interior, exterior))
    return MultipleChoice(
        ask="By AIJ 2004, what is the least shear margin that keeps a joint's strain within 0.4 % when its beams "
        "yield?",
        options=(
            wrong("1", "With a margin of 1 the joint reaches point C, where its strain is 1 %."),
            right(
                num(interior),
                "That strain is point B, where the stress is 0.85 of the strength. So the margin must be 1 / 0.85.",
            ),
            wrong("2.5", "That is the ratio of the strains at C and B. A margin compares stresses."),
            wrong(
                "It depends on the joint's shape and concrete",
                "Those set the strength. But point B is always the same share of that strength, so they cancel.",
            ),
        ),
    )


@question("codes.at-the-limits", "Two joints that just pass")
def at_the_limits() -> Prediction:
    outside = designed(Family("exterior"), "aci318-19", **_NEAR_THE_LIMITS)
    inside = designed(Family("interior"), "aci318-19", ratio=1.36, shear=0.70)
    require(meets_the_rules(inside) and meets_the_rules(outside))
    require((inside.joint_state, outside.joint_state) == ("damaged", "hinges"))
    inner, outer = ratio_text(inside.joint_ratio), ratio_text(outside.joint_ratio)
    return Prediction(
        ask="An interior joint and an exterior joint have no transverse beams. Each is designed just to meet "
        "ACI 318-19, with the most joint shear, the weakest column and the fewest hoops that it allows. By the moment "
        "theory, which of them lets its beams reach their strength?",
        options=(
            wrong("Both", f"That is the code's intention, but the exterior joint's ratio is only {outer}."),
            right(
                "Only the interior joint",
                f"Its joint ratio is {inner}. So its beams should reach their strength, though the joint is damaged "
                f"and far from protected. The exterior joint, at {outer}, hinges.",
            ),
            wrong(
                "Only the exterior joint",
                "It has one beam to hold, but its bars end inside the joint, which costs more.",
            ),
            wrong(
                "Neither",
                "The strong column and the hoops both add to a joint's moment. Inside they add enough for the beams' "
                "strength, though not enough to protect the joint.",
            ),
        ),
        explorer="codes.today",
        settings={"shape": "exterior", **_NEAR_THE_LIMITS},
        see="The left map shows the exterior joint. It sits in the corner of the dotted limits, in the red.",
    )


@question("codes.aci-shear", "The joint shear by ACI 318-19")
def aci_joint_shear(draw: Draw) -> Numerical:
    bars, height = draw.pick(8, 5, 6, 7), draw.between(3200, low=3000, high=4200, step=200)
    joint = OUTSIDE_COLUMN.replace(beam_top_bars=f"{bars}-25mm", height=height)
    w = aci_shear(joint)
    return Numerical(
        ask=f"An exterior joint's top bars have A_top = {num(w['A_top'], 0, 'mm²')} and f_y = {joint.beam_fy:g} MPa. "
        f"With them at 1.25 f_y, the beam's moment at the column's face is {kNm(w['M_pr'], 0)}. The column is "
        f"{joint.column_depth:g} mm deep, L is {joint.span:g} mm and H is {height:g} mm. Find the joint shear V_u.",
        answer=1e3 * (aci2019.strength.shear_check(joint, "positive").demand or 0.0),
        unit="kN",
        tolerance=0.005,
        slips=(
            Slip(w["T"], "That is the bars' pull. The column's shear acts against it."),
            Slip(w["T"] / 1.25 - w["V_c"], "That has the bars at f_y. The code takes them at 1.25 f_y."),
            Slip(
                w["T"] - w["M_pr"] / height, "Carry the beam's moment from the face to the node before you divide by H."
            ),
        ),
        hints=(
            "The joint shear is the bars' pull less the column's shear.",
            "The column's shear is the node moment over H. The node moment is L / (L − D_c) times that at the face.",
        ),
        working=w.lines[:3],
    )


QUESTIONS = (
    strut_width,
    deep_beam,
    aij_strength,
    ductility_margin,
    bond_depth,
    cracking_stress,
    before_crushing,
    at_the_limits,
    aci_joint_shear,
)
