"""The primer's questions."""

from jointlib.assessment import assess
from jointlib.exhibits.common.working import Working
from jointlib.mechanics import members
from jointlib.model.joint import Joint
from jointlib.prose import kN, kNm, num, percent
from jointlib.specimens import specimen
from jointlib.views.questions import Draw, MultipleChoice, Numerical, Prediction, Slip, question, require, right, wrong

from .working import beam_working


def _full_size(draw: Draw) -> Joint:
    """An interior joint of ordinary sizes, in B01's materials."""
    bars, column = f"{draw.pick(4, 3, 5)}-D25", draw.between(600, low=550, high=750, step=50)
    return specimen("B01").replace(
        span=draw.between(6000, low=5000, high=7000, step=500),
        height=draw.between(3500, low=3000, high=4000, step=250),
        beam_width=400,
        beam_depth=draw.between(650, low=550, high=750, step=50),
        beam_cover=60,
        beam_top_bars=bars,
        beam_bottom_bars=bars,
        column_width=column,
        column_depth=column,
    )


@question("primer.beam-shear", "From the storey shear to the beam's")
def beam_shear(draw: Draw) -> Numerical:
    joint = _full_size(draw).replace(shape="exterior", anchorage="headed", beam_anchorage_length=450)
    shear = 1e3 * draw.between(140, low=80, high=240, step=10)
    w = Working(V_c=shear, H=joint.height, L=joint.span)
    w.step("The two columns give the node moment", "SM = 2*V_c*H/2", "kN·m", "(P-1)")
    w.step("The one beam balances all of it", "V_b = SM/(L/2)", "kN", "(P-1)")
    return Numerical(
        ask=f"An exterior joint stands in a frame with a span of {joint.span / 1e3:g} m and a storey height of "
        f"{joint.height / 1e3:g} m. Its storey shear is {kN(shear)}. What is the shear in its beam?",
        answer=joint.beam_shear(shear / joint.storey_shear(1.0)),
        unit="kN",
        slips=(
            Slip(w["V_b"] / 2, "That would do for an interior joint. Here one beam balances two columns."),
            Slip(2 * shear * joint.span / joint.height, "The lengths are upside down: a longer beam needs less shear."),
        ),
        hints=("Find the node moment first. Each column has a lever of H/2.", "The beam has a lever of L/2."),
        working=w.lines,
    )


@question("primer.stronger-concrete", "Concrete twice as strong")
def stronger_concrete() -> Prediction:
    joint = specimen("B01")
    before, after = (members.beam_moment(joint.replace(fc=fc), "positive") for fc in (joint.fc, 2 * joint.fc))
    require(0 < after / before - 1 < 0.1)
    return Prediction(
        ask="We cast B01's beams again with concrete twice as strong, and the same bars. How much stronger are they?",
        options=(
            wrong("Twice as strong", "The concrete's push need only match the bars' pull, and that has not changed."),
            wrong("About half as strong again", "Only the lever arm can grow, and it was nearly the whole depth."),
            right(
                "A few per cent",
                f"They gain {percent(after / before - 1)}. The bars pull as before. The stress block is thinner, "
                "which lengthens the lever arm a little.",
            ),
        ),
        explorer="primer.flexure",
        settings={"fc": 2 * joint.fc, "member": "beam"},
        see=f"The blue stress block has thinned, and the beams have gone from {kNm(before)} to {kNm(after)}.",
    )


@question("primer.beam-strength", "The beams' strength at the node")
def beam_strength(draw: Draw) -> Numerical:
    joint = _full_size(draw)
    w = beam_working(joint)
    return Numerical(
        ask=f"An interior joint's beams are {joint.beam_width:g} mm wide and {joint.beam_depth:g} mm deep. Each has "
        f"{num(w['A'], 0, 'mm²')} of steel in its top and in its bottom, with a cover of {joint.beam_cover:g} mm. "
        f"f_y is {joint.beam_fy:g} MPa and f_c is {joint.fc:g} MPa. The span is {joint.span:g} mm, and the column is "
        f"{joint.column_depth:g} mm deep. Find the beams' flexural strength as a node moment.",
        answer=members.beam_moment(joint, "positive"),
        unit="kN·m",
        slips=(
            Slip(w["SM_bu"] / 2, "That is one beam. The node moment is the sum of both."),
            Slip(2 * w["M_u"], "That is the moment at the column's faces. Carry it on to the node with (P-3)."),
            Slip(w["SM_bu"] * w["d"] / (w["d"] - w["a"] / 2), "The arm is less than d: the push acts at a depth a/2."),
        ),
        hints=(
            "Find the bars' pull, and then the depth of the stress block that matches it.",
            f"One beam carries {kNm(w['M_u'])} at the column's face.",
        ),
        working=w.lines,
        lesson="It counts the compressed bars too, and they change very little.",
    )


@question("primer.shear-in-joint", "How much shear is in the joint?")
def shear_in_joint() -> Prediction:
    result = assess(specimen("B01"))
    assert result.shear is not None
    column = result.joint.storey_shear(result.beam_moment)
    require(4 < result.shear.demand / column < 6)
    return Prediction(
        ask=f"When B01's beams yield, its columns carry a shear of {kN(column)}. What is the horizontal shear half-way "
        "up the joint between them?",
        options=(
            wrong("The same", "It would be, if nothing pushed on the column there. But both beams do."),
            right(
                "About five times as much, the other way",
                f"It is {kN(result.shear.demand)}. One beam's pull and the other's push add up.",
            ),
            wrong("Zero", "The two beams do not cancel. One pulls and the other pushes, and both act the same way."),
        ),
        explorer="primer.joint-shear",
        settings={},
        see="In the chart, the shear jumps across to a far larger value between the beam's top and bottom bars.",
    )


@question("primer.column-bars", "More bars in the column")
def column_bars() -> MultipleChoice:
    before, after = assess(specimen("B01")), assess(specimen("B01").replace(column_bars="6-D13"))
    require(before.shear_margin == after.shear_margin)
    return MultipleChoice(
        ask="Give B01's columns six bars in each face instead of four. Which of the designer's two numbers change?",
        options=(
            wrong("Both", "Look for the column's bars in (P-5), and in the shear strength. They are in neither."),
            right(
                "Only the strength ratio",
                f"It rises from {num(before.strength_ratio)} to {num(after.strength_ratio)}. The shear check does not "
                "look at the column's bars at all. Remember this in chapter 1.",
            ),
            wrong(
                "Only the shear margin", "The columns have become stronger and the beams have not, so (P-4) changes."
            ),
        ),
    )


QUESTIONS = (beam_shear, stronger_concrete, beam_strength, shear_in_joint, column_bars)
