"""Lecture 2: the moment strength of the interior joint from its free body; then the exterior joint and the knee."""

from .slide import Lecture, Slide, guess


def lecture() -> Lecture:
    """Its slides, in order."""
    slides = (
        guess(
            "interior.which-bars",
            task="Cracks along both diagonals cut the joint into four blocks, one on the end of each member.",
            notes="Bring a paper cross, cut along both diagonals, and turn its pieces as you ask.",
        ),
        Slide(
            "Cracks cut the joint into four blocks",
            task="Watch the gaps open, and find the bars that cross each.",
            explorer="interior.deformation; rotation=0",
            notes="Play it. The "
            "panel does not lean like a sheared square: it swells. Beam and column bars cross the same corner crack.",
        ),
        Slide(
            "Cut one block free, and balance its forces",
            task="Before each step: which way does the next force point?",
            explorer="interior.forces",
            notes="This is equation (3-1). Each concrete force mirrors one set of bars. At the last step add hoops: "
            "half of their force goes to the strut, and half to the corner.",
        ),
        Slide(
            "Take moments about the centre",
            task="Before each step: will the next force help or hinder?",
            explorer="interior.moments",
            notes="This is equation (3-6). The two sets of tension bars do most of the work. At the last step add "
            "column steel.",
        ),
        Slide(
            "The column's bars help to hold the beam's moment",
            equation=r"\begin{aligned} M_j ={} & C_{1x} j_{1x} + C_{2x} j_{2x} + \tfrac12 V_c\, g_b D_b \\"
            r" {}+{} & C_{1y} j_{1y} + C_{2y} j_{2y} + \tfrac12 V_b\, g_c D_c \end{aligned} \tag{3-6}",
            points=(
                "The first line comes from the [beam's bars]{.jl-blue}, and the second from the [column's]{.jl-green}.",
                "No shear check has a second line. It answers the puzzle of the last lecture.",
                "$M_j$ balances **one** beam. The node moment is $2 M_j$.",
            ),
            notes="Each C is a concrete force, and each j its arm to the bars that it mirrors.",
        ),
        guess("interior.compression-side", notes="Compression is the natural guess."),
        Slide(
            "The bars on the compression side pull",
            task="Find the force in them that gives the largest moment.",
            explorer="interior.free-body; B02; second_bar=0",
            notes="The sums stay at zero for every setting, so equilibrium does not fix this force. The thesis takes "
            "the peak, (3-7). It is a tension, and the peak is so flat that its exact place matters little.",
        ),
        Slide(
            "A formula for hand calculation",
            equation=r"\begin{aligned} M_{jh} &= P_b\,(g_b D_b - a_b) + \tfrac14 (1 - g_b)^2 D_b^2\, b_b \beta_3 f_c \\"
            r" M_j &= \frac{M_{jh} + M_{jv}}{2 - \gamma_h D_b / H - \gamma_v D_c / L} \end{aligned} \tag{3-11, 3-10}",
            points=(
                r"$P_b = T_{by} + T_{hy}/2$ pulls on the strut, whose block is $a_b = P_b / (b_c \beta_3 f_c)$ deep.",
                r"$\gamma_h = g_b + 2 a_b / D_b$ brings in the column's shear.",
                r"$M_{jv}$ and $\gamma_v$ are the same, with $P_c = T_{cy} + (N_c + T_{my})/2$.",
            ),
            notes="Copy these to the board: the next slide needs them. They hold while the bars yield, and while the "
            "compression-side bars stay within (3-8).",
        ),
        Slide(
            "Your turn",
            task="In pairs: one finds $M_{jh}$, and the other $M_{jv}$.",
            question="interior.node-moment",
            notes="Allow ten minutes. Type in the answers that they call out, the wrong ones first: each usual slip "
            "gets its own reply.",
        ),
        Slide(
            "The joint is the average of its members, less a loss",
            task="Add column steel slowly. Where is the joint furthest below both members?",
            explorer="interior.strength; B02; column_steel=400",
            notes="In a member the compression sits at the far edge. In the joint it sits in the middle, and its "
            "depth comes off the lever arm. Between equal members the average is no more than either, so the loss "
            "puts the joint below both.",
        ),
        guess("interior.more-steel", notes="Optional, with the next slide."),
        Slide(
            "Too much steel crushes the strut first",
            task="Add steel until the yield marks vanish. What lifts the ceiling?",
            explorer="interior.balanced; B01",
            notes="Compare it with an over-reinforced beam. Stronger concrete lifts the ceiling, and hoops hardly do.",
        ),
        guess(
            "exterior.shorter-bars",
            task="At the frame's edge there is only one beam, and its bars must stop inside the joint.",
            notes="Most will say that a bar which holds is long enough.",
        ),
        Slide(
            "An exterior joint is only as deep as its anchorage",
            task="Drag the end of the top bars towards the beam, and watch the cracks.",
            explorer="exterior.anchorage; L03",
            notes="The long crack and the strut both start where the bars end. With a short anchorage "
            "the upper crack turns and runs along the top bars, and another mechanism takes over.",
        ),
        Slide(
            "The bars' length is a lever arm",
            task="Before each step: will the next force help or hinder?",
            explorer="exterior.upper-moments",
            notes="The method is the interior joint's, on another block. At the last step shorten the anchorage: it "
            "sets the arm of the last term.",
        ),
        Slide(
            "It can come apart in four ways",
            task="Play each mechanism. Which bars turn red?",
            explorer="exterior.motion",
            notes="Optional, with the next slide. Every mechanism has the long crack to the end of the top bars. They "
            "differ in the second crack, and so in the bars that must stretch.",
        ),
        Slide(
            "The joint takes the easiest of them",
            task="Shorten the anchorage from end to end, and follow the shortest bar of the chart.",
            explorer="exterior.mechanisms; L03",
            notes="Optional. Mechanism I gives way to III, and then to IV.",
        ),
        Slide(
            "At the roof's corner, sway opens the joint and closes it",
            task="Drag the beam's end up and down. When is the bent bar pulled tight?",
            explorer="knee.cycle",
            notes="Optional, with the next two slides. Closing pulls the bent bar tight, and opening lifts the outer "
            "corner away. Have them draw each strut before you move the beam.",
        ),
        guess(
            "knee.which-way", notes="Optional. The bars are symmetrical, so many will say that the strengths are too."
        ),
        Slide(
            "A knee is weaker opened than closed",
            task="Follow each strut. Then drag the end of the bottom bars.",
            explorer="knee.both-ways; V01",
            notes="Optional. In opening the compression cannot turn the outer corner, so it cuts across, "
            "and both members are in tension. Warn them that closing knees have failed at the top bars' anchorage, "
            "below the calculated moment.",
        ),
        Slide(
            "What to take away",
            points=(
                "Each crack is a section in flexure: bars pull at one end, and concrete pushes at the other.",
                "The joint falls furthest behind when beams and columns are equally strong.",
                "The bars yield only if the strut can hold them.",
                "Where bars stop in a joint, their length sets its lever arm.",
            ),
            notes="Set chapter 3's questions, and the first pages of chapters 4 and 6 to read.",
        ),
    )
    return Lecture("2-the-mechanisms", "The mechanisms", "Where does a joint's strength come from?", slides)
