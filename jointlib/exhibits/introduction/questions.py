"""Chapter 1's questions."""

from jointlib.accuracy import assessed
from jointlib.accuracy.outcomes import admitted, fell_short, outcomes
from jointlib.exhibits.common.working import Working
from jointlib.prose import kNm, num, percent
from jointlib.specimens import specimen_test
from jointlib.views.questions import Draw, Numerical, Prediction, Slip, question, require, right, wrong


@question("introduction.passing", "Does passing the check deliver the strength?")
def passing() -> Prediction:
    passed = admitted(outcomes())
    short = fell_short(passed)
    require(0.4 < len(short) / len(passed) < 0.7)
    return Prediction(
        ask=f"This book has {len(passed)} test results from joints that pass the shear check. Most have columns not "
        "much stronger than their beams. How many gave way before the members reached their flexural strength?",
        options=(
            wrong("Not one", "That is what the check is taken to promise, but it does not keep that promise."),
            wrong("One or two, by chance", "Scatter would explain a few. There are far more, and some miss widely."),
            right("About half", f"{len(short)} of them did."),
        ),
        explorer="introduction.rule",
        settings={},
        see="Each red triangle is a joint that passed the check and still fell short.",
    )


@question("introduction.column-bars", "Twice the column bars")
def column_bars() -> Prediction:
    weak, strong = (specimen_test(name).peak_moment() or 0.0 for name in ("L01", "L03"))
    require(1.25 < strong / weak < 1.4)
    return Prediction(
        ask="L01's columns are already a little stronger than its beam. L03 is the same, but with twice as many column "
        "bars. How does its peak load compare with L01's?",
        options=(
            wrong("It is the same", "So says the usual reasoning: the beam is the weakest part, and it is unchanged."),
            right("It is about a third higher", f"The node moment rose from {kNm(weak)} to {kNm(strong)}."),
            wrong("It is twice as high", "It does rise, but the beam's own strength puts a ceiling on it."),
        ),
        explorer="introduction.events",
        settings={"specimen": "L03"},
        see="L03's black squares reach the beam's dashed line. Choose L01, and they stop well short of it.",
    )


@question("introduction.shear-reached", "Did it fail in shear?")
def shear_reached(draw: Draw) -> Numerical:
    name = draw.pick("L01", "L04", "L05", "L06", "N01", "N02", "O02", "O03", "D01", "D02", "P02", "P03", "P04")
    result, peak = assessed(name, "positive"), specimen_test(name).peak_moment() or 0.0
    margin = result.shear_margin or 0.0
    require(margin > 1.1 and 0 < peak < result.beam_moment)
    w = Working(SM=peak, SM_bu=result.beam_moment, margin=margin)
    w.step("At the beam's strength, the joint would use this share of its shear strength", "full = 1/margin", "%")
    w.step("At the peak it used less, in proportion to the load", "share = full*SM/SM_bu", "%")
    return Numerical(
        ask=f"Specimen {name} has a shear margin of {num(margin)}, and a beam strength of {kNm(result.beam_moment)} at "
        f"the node. It peaked at {kNm(peak)}. Take the joint shear to be proportional to the load. What share of the "
        "code's shear strength did the joint carry at its peak?",
        answer=w["share"],
        unit="%",
        slips=(
            Slip(w["full"], "That is the share at the beam's full strength, which this specimen never reached."),
            Slip(peak / result.beam_moment, "That is its share of the beam's strength. Now bring in the margin."),
            Slip(peak / result.beam_moment * margin, "The margin is strength over demand, so divide by it."),
        ),
        hints=(
            "The margin is the shear strength over the joint shear when the beam yields.",
            f"So at the beam's strength, the joint would be using {percent(w['full'])} of its shear strength.",
        ),
        working=w.lines,
        lesson="The joint gave way with much of its shear strength unused.",
    )


QUESTIONS = (passing, column_bars, shear_reached)
