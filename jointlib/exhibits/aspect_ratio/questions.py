"""Questions on aspect ratio and pull-out."""

import math

from jointlib.companions import aspect_ratio as paper
from jointlib.exhibits.common.working import Working
from jointlib.prose import num, percent
from jointlib.specimens import specimen
from jointlib.views.questions import Draw, Numerical, Prediction, Slip, question, require, right, wrong

from .explorers import reshaped, shear_by_moment
from .working import add_slips


@question("aspect_ratio.tall-joint", "Beams three times as deep")
def tall_joint() -> Prediction:
    square = specimen("D09")
    tall = reshaped(square, ratio=3)
    by_column = paper.column_shear(tall).total / paper.column_shear(square).total
    by_moment = shear_by_moment(tall) / shear_by_moment(square)
    require(by_column < by_moment < 0.9)
    return Prediction(
        ask="Shear crosses a joint in a diagonal strut of concrete. We make a square joint three times as tall, and "
        "keep its column and its main bars. What happens to the horizontal shear that it can carry?",
        options=(
            right(
                "It falls",
                f"The strut stands steeper, so less of its thrust is horizontal. The joint keeps {percent(by_column)} "
                f"of its shear by this page's formula, and {percent(by_moment)} by chapter 3's theory.",
            ),
            wrong("It stays the same", "So says the shear check, which sees only the area of a horizontal cut."),
            wrong("It rises", "There is more concrete, but a horizontal cut through the joint is no larger."),
        ),
        explorer="aspect_ratio.strength",
        settings={"aspect_ratio": 3},
        see="Both theories' curves fall towards the right of the chart, while the code's dotted line stays level.",
    )


@question("aspect_ratio.steep-strut", "A steeper strut")
def steep_strut(draw: Draw) -> Numerical:
    depth = draw.between(240, low=400, high=800, step=50)
    tall = depth * draw.pick(2, 1.4, 1.6, 1.8, 2.4, 3)
    w = Working(D_c=depth, D_b=tall)
    w.step("cos α in the square joint", "c_1 = D_c/sqrt(D_c**2 + D_c**2)")
    w.step("cos α in the tall joint", "c_2 = D_c/sqrt(D_c**2 + D_b**2)")
    w.step("The share of its shear that the joint keeps", "share = c_2/c_1", "%")
    return Numerical(
        ask=f"A joint is {depth:g} mm square. Its beams are then deepened to {tall:g} mm. Let the strut run from "
        "corner to corner, and crush at the same thrust as before. What share of its shear does the joint keep?",
        answer=math.cos(math.atan2(tall, depth)) / math.cos(math.pi / 4),
        unit="%",
        slips=(
            Slip(w["c_2"], "That is the share of the thrust that is horizontal. Compare it with the square joint's."),
            Slip(depth / tall, "That would hold the thrust's vertical part fixed. It is the whole thrust that is."),
            Slip(w["share"] * tall / depth, "That is for the vertical part, sin α. The shear is the horizontal part."),
        ),
        hints=(
            "The shear is C cos α, and C does not change.",
            "cos α is the column's depth over the length of the joint's diagonal.",
        ),
        working=w.lines,
        lesson="The joint's moment need not fall, because the deeper beam has a longer lever arm.",
    )


@question("aspect_ratio.beam-rotation", "From gauges to drift")
def beam_rotation(draw: Draw) -> Numerical:
    column, beam, cover = draw.pick(300, 250, 350, 400), draw.pick(300, 250, 350, 400), draw.pick(35, 40, 45)
    length, concrete = draw.between(180, low=120, high=240, step=20), -draw.between(10, low=6, high=14, step=1) / 1e4
    left, middle = draw.between(3, low=1, high=6, step=1) / 1e4, draw.between(12, low=9, high=14, step=1) / 1e4
    pulled = draw.between(18, low=16, high=19, step=1) / 1e4
    gauges = [(-length, 0.0), (0, left), (column / 2, middle), (column, pulled)]  # the first strain cancels out
    slip, arm = paper.pull_out(gauges, column, concrete), beam - 2 * cover
    w = Working(l=length, D_c=column, D_b=beam, d_c=cover, eps_A=left, eps_M=middle, eps_B=pulled, eps_c=concrete)
    add_slips(w)
    w.step("The beam's rotation", "theta = (S_1 + S_2)/(D_b - 2*d_c)", "%")
    return Numerical(
        ask=f"A bar crosses a column {column} mm deep. Its strain is {percent(left, 2)} at the pushed face, "
        f"{percent(middle, 2)} half-way across and {percent(pulled, 2)} at the pulled face. At the pushed face the "
        f"concrete's strain is {percent(concrete, 2)}, and slip begins {length:g} mm before that face. Take all "
        f"strains to vary in straight lines.\n\nThe beam is {beam} mm deep, with bars {cover} mm from its top and "
        "bottom. Assume that it turns about its compression bars. Through what angle does the pull-out turn it, in per "
        "cent of a radian?",
        answer=slip.total / arm,
        unit="%",
        slips=(
            Slip(slip.elongation / arm, "That is the elongation alone. Add the push-in at the other face."),
            Slip(slip.total / beam, "Divide by the distance between the top and bottom bars, not by the whole depth."),
            Slip(
                (slip.total + slip.push_in) / arm,
                "The push-in is a triangle, because bar and concrete have the same strain where slip begins. Halve it.",
            ),
        ),
        hints=(
            "Each slip is an area on the chart of strains. The push-in is a triangle, and the elongation two trapezia.",
            f"The push-in is {num(slip.push_in, 3, 'mm')}, and the elongation {num(slip.elongation, 3, 'mm')}.",
        ),
        working=w.lines,
        lesson="If both beams do this, the storey drifts by about the same angle. A model with rigid joints misses it.",
    )


QUESTIONS = (tall_joint, steep_strut, beam_rotation)
