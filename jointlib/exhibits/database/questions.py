"""Appendix A2's questions."""

import math

from jointlib.accuracy.database import REPORTED, ours
from jointlib.assessment import assess
from jointlib.codes.aij1999 import cracking_stress
from jointlib.exhibits.common.working import Working
from jointlib.model.ranges import UNTESTED
from jointlib.prose import kN, num
from jointlib.views.questions import Draw, MultipleChoice, Numerical, Prediction, Slip, question, require, right, wrong

from .explorers import RANGES, chosen_joint


@question("database.odd-joint", "An odd joint")
def odd_joint() -> Prediction:
    settings = {"fc": 15, "fy": 1400}
    result = assess(chosen_joint(RANGES.values(settings)))
    margin = result.shear_margin or 0.0
    require(margin < 0.5 and not any(notice.kind is UNTESTED for notice in result.notices))
    return Prediction(
        ask=f"Take an interior joint of a building's size. Give it very weak concrete, of {settings['fc']} MPa, and "
        f"very strong bars, of {settings['fy']:,} MPa. Nobody would build that. Do the tested ranges object?",
        options=(
            right(
                "No, it is inside every range",
                "A range looks at one quantity at a time, and cannot see an odd pairing. It takes a calculation to "
                f"object: this joint's shear margin is only {num(margin)}.",
            ),
            wrong("Yes, to the concrete", "Some specimen in the database had weaker concrete still."),
            wrong("Yes, to the bars", "Some specimen in the database had stronger bars still."),
        ),
        explorer="database.ranges",
        settings=settings,
        see="The first two marks stand at opposite ends of their bands, but both are inside.",
    )


@question("database.cracking-stress", "When does the joint crack?")
def diagonal_crack(draw: Draw) -> Numerical:
    fc, load = draw.between(36, low=24, high=60, step=3), draw.between(2500, low=1000, high=5000, step=500)
    joint = chosen_joint(RANGES.values({"fc": fc, "axial_load": load}))
    w = Working(f_c=fc, N=joint.axial_load, b_c=joint.column_width, D_c=joint.column_depth)
    w.step("The concrete's tensile strength", "f_t = 0.4*sqrt(f_c)", "MPa", "(A2-1)")
    w.step("The axial stress", "sigma_0 = N/(b_c*D_c)", "MPa")
    w.step("The shear stress at cracking", "tau_jc = sqrt(f_t**2 + f_t*sigma_0)", "MPa", "(A2-1)")
    answer, found = cracking_stress(joint, tensile_factor=0.4), REPORTED["A2-4"]["interior"]
    low, high = (answer * (found.mean + side * found.deviation) for side in (-1, 1))
    return Numerical(
        ask=f"An interior joint has {fc:g} MPa concrete. Its column is {joint.column_depth:g} mm square, and carries "
        f"{kN(joint.axial_load)}. By (A2-1), at what shear stress does the joint crack?",
        answer=answer,
        unit="MPa",
        slips=(
            Slip(w["f_t"], "That is the stress with no axial load. The column's compression delays the crack."),
            Slip(answer**2, "Take the square root."),
            Slip(math.hypot(w["f_t"], w["sigma_0"]), "The second term is f_t times σ_0, and not σ_0 squared."),
        ),
        hints=("Find f_t first. Then find σ_0, the load over the column's area.",),
        working=w.lines,
        lesson="Do not trust that too closely. One standard deviation either side of the database's mean runs from "
        f"{num(low, 1)} to {num(high, 1, 'MPa')}.",
    )


@question("database.which-knees", "Which knees should you believe?")
def which_knees() -> MultipleChoice:
    theirs, own = REPORTED["6-4"]["knee, opening"], ours("6-4", "knee, opening")
    assert own
    require(theirs.least < theirs.mean < 1 < own.least and own.deviation < theirs.deviation / 2)
    return MultipleChoice(
        ask=f"For opening knees, measured over calculated is {num(own.mean)} ± {num(own.deviation)} in our {own.n} "
        f"tests, and {num(theirs.mean)} ± {num(theirs.deviation)} in the database's {theirs.n}. You are checking a "
        "knee in a building. Which figure should guide you?",
        options=(
            wrong(
                "Ours, because it scatters less",
                "Our knees are one series, of one size and one concrete. They agree because they are alike.",
            ),
            wrong(
                "The average of the two",
                f"That would give one series as much weight as all {theirs.n} tests, and hide the unsafe ones.",
            ),
            right(
                "The database's",
                "Your knee may be unlike ours, and the database covers many more kinds. One of its knees carried only "
                f"{num(theirs.least)} times the calculated moment, so the formula needs a margin.",
            ),
        ),
    )


QUESTIONS = (odd_joint, diagonal_crack, which_knees)
