"""Appendix A1's questions."""

from statistics import NormalDist

from jointlib.accuracy import METHODS, assessed, comparisons, summarise
from jointlib.assessment import assess
from jointlib.exhibits.common.working import Working
from jointlib.prose import kN, num, percent
from jointlib.specimens import specimen, specimen_test
from jointlib.views.questions import Draw, MultipleChoice, Numerical, Prediction, Slip, question, require, right, wrong


@question("specimens.failed-check", "A joint that fails the shear check")
def failed_check() -> Prediction:
    margin, first_yield = assessed("B03").shear_margin or 0.0, specimen_test("B03").reading("beam_yield")
    require(margin < 0.65 and first_yield)
    return Prediction(
        ask=f"Specimen B03 has heavy bars. By the shear check, its joint has only {percent(margin)} of the strength "
        "that it needs to make the beam bars yield. What did the gauges on those bars show?",
        options=(
            right(
                "The bars yielded",
                f"They yielded at a storey shear of {kN(first_yield.load if first_yield else 0.0)}, inside the joint, "
                "where they cross its diagonal.",
            ),
            wrong("The bars came near to yield, and stopped short", "They went further than even that."),
            wrong("The bars stayed far below yield", "That is what the check says, but the joint carried far more."),
        ),
        explorer="specimens.test",
        settings={"specimen": "B03"},
        see="The level red diamonds in the drawing mark where the beam bars yielded. The blue circles in the chart "
        "mark when. Press Play to see it happen.",
    )


@question("specimens.node-moment", "From storey shear to node moment")
def node_moment(draw: Draw) -> Numerical:
    test = specimen_test(draw.pick("V01", "V03", "V05", "V09", "L03", "L10", "N01", "P04", "B03", "E02", "G02"))
    joint, peak = test.joint, test.peak_moment() or 0.0
    w = Working(V_c=joint.storey_shear(peak), H=joint.height, n=joint.columns)
    w.step("Each column brings to the node", "M_c = V_c*H/2", "kN·m")
    w.step(f"There {'is one column' if joint.columns == 1 else 'are two columns'}", "SM = n*M_c", "kN·m")
    if joint.columns == 1:
        miscount = Slip(2 * peak, "That would be right with two columns. A knee has only one, of length H/2.")
    else:
        miscount = Slip(peak / 2, "That is one column's moment. Add that of the other.")
    return Numerical(
        ask=f"The {joint.shape} joint {test.name} peaked at a storey shear of {kN(w['V_c'], 1)}. It has "
        f"H = {num(joint.height, 0, 'mm')}, and its beam is {joint.beam_depth:g} mm deep. What was the node moment?",
        answer=peak,
        unit="kN·m",
        slips=(
            miscount,
            Slip(
                peak * (1 - joint.beam_depth / joint.height),
                "You have stopped at the beam's surface. The lever runs on to the joint's centre.",
            ),
        ),
        hints=("Each column is a lever from its pin to the joint's centre, H/2 long. How many columns are there?",),
        working=w.lines,
        lesson="So storey shears can be compared only between frames of the same shape and height.",
    )


@question("specimens.best-change", "Four ways to mend L05")
def best_change() -> MultipleChoice:
    def gain(name: str) -> float:
        return (specimen_test(name).peak_moment() or 0.0) / (specimen_test("L05").peak_moment() or 1.0) - 1

    def margin(name: str) -> float:
        return assessed(name).shear_margin or 0.0

    require(gain("M04") > max(map(gain, ("L02", "L06", "O03"))) and margin("L06") == margin("L05") < margin("L02"))
    return MultipleChoice(
        ask=f"L05 passes the shear check, with a margin of {num(margin('L05'))}, yet it fell short of its beam's "
        "strength. Four other specimens each change one thing about it. Find them in this page's tables. Which change "
        "raised the peak most?",
        options=(
            wrong(
                "Longer beam bars (L02)",
                f"This is the only change that the shear check rewards: the margin rises to {num(margin('L02'))}. "
                f"The peak rose by {percent(gain('L02'))}, but another change did better.",
            ),
            wrong("One more bar in each column face (L06)", f"That helped, but only by {percent(gain('L06'))}."),
            right(
                "Three times the hoops and ties (M04)",
                f"The peak rose by {percent(gain('M04'))}. The shear strength does not count hoops or ties at all.",
            ),
            wrong("Bends in place of heads (O03)", f"The bends added {percent(gain('O03'))}, which is not the most."),
        ),
    )


@question("specimens.design-factor", "A factor for design")
def design_factor(draw: Draw) -> Numerical:
    shape, method = draw.pick("exterior", "interior"), draw.pick(*METHODS)
    odds = draw.pick(20, 40, 100)
    found, z = summarise(comparisons(method, shape)), round(NormalDist().inv_cdf(1 - 1 / odds), 2)
    mean, cov = round(found.mean, 3), round(found.cov, 3)
    w = Working(mean=mean, CoV=cov, z=z)
    w.step("The standard deviation", "SD = mean*CoV")
    w.step("The factor", "factor = mean - z*SD")
    return Numerical(
        ask=f"For the {found.n} {shape} tests and the method “{method}”, measured over calculated has a mean of "
        f"{num(mean, 3)} and a CoV of {num(cov, 3)}. You want a factor on the calculated strength, such that only one "
        f"joint in {odds} is weaker than the result. Assume a normal distribution, in which one value in {odds} lies "
        f"more than {z} standard deviations below the mean. What is the factor?",
        answer=w["factor"],
        unit="",
        tolerance=0.01,
        slips=(
            Slip(mean, "That removes the bias alone. Half of the joints would be weaker than the result."),
            Slip(mean + z * w["SD"], "That is the strong end of the scatter. Go down from the mean, not up."),
            Slip(mean - w["SD"], f"That is one standard deviation below the mean. Go {z} of them."),
            *([Slip(mean - z * cov, "The CoV is a share. Multiply it by the mean first.")] if mean > 1.15 else []),
        ),
        hints=("The standard deviation is the mean times the CoV.",),
        working=w.lines,
        lesson=f"The average joint is then {num(mean / w['factor'])} times as strong as its factored strength. That "
        "reserve depends on the CoV alone, so only scatter costs material. A real design factor would need more tests.",
    )


@question("specimens.lost-cell", "Which length did N04 have?")
def lost_cell() -> MultipleChoice:
    test = specimen_test("N04")
    lengths, printed = (272, 221, 170), test.printed_shear_margin() or 0.0
    long, middle, short = (assess(specimen("N04").replace(beam_anchorage_length=length)) for length in lengths)
    margins = [result.shear_margin or 0.0 for result in (long, middle, short)]
    require(abs(margins[1] / printed - 1) < 0.01 and long.strength_ratio == short.strength_ratio)
    return MultipleChoice(
        ask="In our copy, series N has three anchorage lengths for five specimens: 272, 221 and 170 mm. The last "
        f"stands under N04. With that length we calculate a shear margin of {num(margins[2])}, but the thesis prints "
        f"{num(printed)}. The shear strength is proportional to the anchorage length. Which length did N04 have?",
        options=(
            wrong("272 mm", f"That would make the margin {num(margins[0])}, which is too much."),
            right(
                "221 mm",
                f"That makes the margin {num(margins[1])}. The strength ratio is {num(middle.strength_ratio)} with "
                "any of the three lengths, which is why it takes both printed numbers to check a row.",
            ),
            wrong("170 mm", "A merged cell can land under the wrong specimen. The printed margin rules this one out."),
        ),
    )


QUESTIONS = (failed_check, node_moment, best_change, design_factor, lost_cell)
