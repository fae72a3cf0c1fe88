"""Lecture 1: the usual design of a joint, and the tests that it cannot explain."""

from ...assessment import assess
from ...prose import kNm, num, percent
from ...specimens import specimen_test
from .slide import Lecture, Slide, guess


def lecture() -> Lecture:
    """With its numbers from the library."""
    test = specimen_test("B02")
    b02, peak = assess(test.joint), test.peak_moment() or 0.0
    slides = (
        Slide(
            "This joint passed its check",
            task="Where is the movement: in the beams, in the columns, or between them?",
            explorer="front.motion",
            notes="Let it play for a while and say nothing. Then take the purple knob and push the column yourself. "
            "The members hardly bend. By the end of the lecture the class should know why no code expected this.",
        ),
        Slide(
            "An earthquake bends every member into an S",
            task="Where does each member bend hardest?",
            explorer="front.frame",
            notes="Drag the roof both ways. The moment is zero half-way along each member, so we can cut there and "
            "study one joint with a piece of each member. That is also what a laboratory tests.",
        ),
        Slide(
            "One joint, cut out at its inflection points",
            task="Sketch the moment diagram before the frame is pushed.",
            explorer="primer.sway; storey_shear=0",
            notes="Give them two minutes, then push. Every moment is largest at the joint and changes side there. "
            "Go through the four shapes.",
        ),
        Slide(
            "The node moment puts every strength on one scale",
            equation=r"\sum M = m_c V_c \frac{H}{2} = m_b V_b \frac{L}{2} \tag{P-1}",
            points=(
                "The [columns]{.jl-green} turn the joint one way, and the [beams]{.jl-blue} turn it the other.",
                "The joint does not spin, so the two sums are equal. Either is the **node moment**.",
                "A laboratory reports the storey shear $V_c$. It is the same load in another unit.",
            ),
            notes="Each member is a cantilever from its inflection point. m_b and m_c count the beams and columns.",
        ),
        guess("primer.stronger-concrete", notes="Most expect the concrete to matter far more than it does."),
        Slide(
            "A member's strength follows its steel",
            task="Compare twice the concrete strength with twice the steel.",
            explorer="primer.flexure; B01",
            notes="Try both. Then define the strength ratio: the columns' strength over the beams'.",
        ),
        Slide(
            "The plan: the beams hinge, and nothing else does",
            equation=r"\text{strength ratio} = \frac{\sum M_{cu}}{\sum M_{bu}} > 1 \tag{P-4}",
            points=(
                "Hinges in the [beams]{.jl-blue} spread over many floors, and absorb much energy.",
                "Hinges in the [columns]{.jl-green} let one storey fold up by itself.",
                "The plan takes for granted that the [joint]{.jl-red} can pass the moment from one to the other.",
            ),
            notes="Ask whether a ratio of 1.05 would do. By this reasoning it would. Leave that standing.",
        ),
        guess("primer.shear-in-joint", notes="Ask one voter for each option to defend it."),
        Slide(
            "The joint carries far more shear than the column",
            task="One beam pulls and the other pushes, and both point the same way.",
            explorer="primer.joint-shear; B01",
            notes="Many expect the two beams' forces to cancel. One beam pulls on the top of the panel while "
            "the other pushes on it, and both forces point the same way. Balance the upper half on the board.",
        ),
        Slide(
            "So the codes check that shear",
            equation=r"V_j = T + T' - V_c, \qquad \text{shear margin} = \frac{V_{ju}}{V_j} \ge 1 \tag{P-5, P-6}",
            points=(
                "The demand, $V_j$, comes from the beam bars at yield.",
                "The strength, $V_{ju}$, is a concrete stress, fitted to tests, times the joint's area.",
                "**The column's bars appear in neither.**",
            ),
            notes="Ask which bars appear in the check before you show the points.",
        ),
        Slide(
            "A strut or a truss can take the shear across",
            task="Hand the shear to the truss, and watch the hoops that it needs.",
            explorer="codes.strut-and-truss; truss_share=0",
            notes="Optional. Every share is in equilibrium, so statics cannot choose one. That is why the codes "
            "differ so widely on hoops.",
        ),
        Slide(
            "Specimen B02 met both rules",
            points=(
                f"Its strength ratio is {num(b02.strength_ratio)}, and its shear margin {num(b02.shear_margin or 0)}.",
                f"Its beams are good for {kNm(b02.beam_moment)}, and so are its columns.",
                "**What did it carry?**",
                f"{kNm(peak)}, or {percent(peak / b02.beam_moment)} of that. No member reached its strength.",
            ),
            notes="Stop at the question and collect guesses. A beam that truly hinges usually passes its calculated "
            "strength, since its bars harden, so the shortfall is larger than it looks.",
        ),
        Slide(
            "The plan, and what happened",
            task="Watch where the bars turn red.",
            explorer="front.two-ways",
            notes="On the left only beam bars stretch. On the right the column bars stretch too, inside the joint.",
        ),
        guess("introduction.column-bars", notes="By the usual design, nothing should change."),
        Slide(
            "Three tests that differ only in their column bars",
            task="L01, L02 and L03 have one beam and one shear margin. Play each.",
            explorer="introduction.events; specimen=L01; progress=0",
            notes="The peak climbs with bars that the check does not look at. L03's "
            "columns are twice as strong as its beam, and their bars yield all the same. Ask what stretched them.",
        ),
        guess("introduction.passing", notes="The check is meant to make the answer none."),
        Slide(
            "No shear margin sorts the good joints from the bad",
            task="Get rid of the red triangles by the margin alone. Then try the strength ratio.",
            explorer="introduction.rule; the shear check",
            notes="Each point is a test. These specimens were built to find the problem, so the share that falls "
            "short is no estimate of the share in real buildings.",
        ),
        Slide(
            "The sway pulls two corners open",
            task="What does each step add to the drawing?",
            explorer="front.forces",
            notes="At the last step, ask where they have seen a crack held shut by yielding bars, beside squeezed "
            "concrete. It is a beam at its bending strength.",
        ),
        Slide(
            "The joint has a bending strength of its own",
            task="Add column steel. Does the shear check notice?",
            explorer="front.idea; B02",
            notes="The shear check stays where it is, while the joint's moment strength rises past the beams'.",
        ),
        Slide(
            "As strong as the beams is not yet safe from damage",
            task="The joint ratio is the joint's strength over its weaker members'. Where is the evidence?",
            explorer="introduction.states",
            notes="Below 1 the joint hinges. From 1 the members should reach their strength, but the joint may still "
            "crack open: no beam of series B hinged, not even B04's. From 1.5 it counts as protected. That rests on "
            "one study that the thesis cites, and on hoops that do not yield. None of these tests gets so far.",
        ),
        Slide(
            "What to take away",
            points=(
                "The usual design asks for a strength ratio and a shear margin of at least 1.",
                "Joints that meet both can still fall short of their beams.",
                "They yield in **moment**: beam bars and column bars cross the same cracks.",
                "A joint **hinges** below a joint ratio of 1, is **damaged** from 1, and is **protected** from 1.5.",
                "Next time we cut along those cracks, and find that strength by hand.",
            ),
            notes="Set the primer and chapter 1, with their questions, and the first page of chapter 3 to read.",
        ),
    )
    return Lecture("1-why-joints-fail", "Why joints fail", "Is a joint that passes its check strong enough?", slides)
