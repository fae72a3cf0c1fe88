"""Lecture 3: the joint as a spring, its loops and damping, and what a designer can do."""

from .slide import Lecture, Slide, guess


def lecture() -> Lecture:
    """With its numbers from the library."""
    slides = (
        Slide(
            "A joint that yields is a spring",
            task="Step through its three states. What would a rigid joint's curve be?",
            explorer="backbone.points; B01, interior; state=cracking",
            notes="A rigid joint is the vertical axis. Then add steel: it hardly moves the cracking point, and moves "
            "the other two up and to the right.",
        ),
        Slide(
            "The members alone are far too stiff",
            task="How much of the drift does a rigid joint leave out?",
            explorer="backbone.drift; specimen=B01",
            notes="Optional. Compare B01 with B04, whose columns are stronger. Most tests reach their peak at a much "
            "larger drift than the backbone does; say so.",
        ),
        Slide(
            "Sway it back, and both cracks stand open",
            task="Stop where the curve goes flat. What carries the moment there?",
            explorer="loops.scrubber; B02; position=0",
            notes="Go slowly. The moment stays low while the cracks are open at the centre, and climbs as soon as one "
            "shuts. That is the pinch. Axial load lifts the low stretch.",
        ),
        Slide(
            "A loop's area is the energy that it absorbs",
            equation=r"h_{eq} = \frac{1}{4\pi}\, \frac{\Delta W}{W_e}",
            points=(
                r"$\Delta W$ is the area of one loop.",
                "$W_e$ is what a linear spring would store at the same peak: half the moment times the rotation.",
                "$h_{eq}$ is the **equivalent damping**. Two frames of one strength can differ widely in it.",
            ),
            notes="Have them find it for a rectangular loop: 2 over pi. No real member comes near that.",
        ),
        Slide(
            "A joint damps much less than a beam's hinge",
            task="Compare the areas. Then add axial load.",
            explorer="loops.damping; B02",
            notes="Ask in which storeys of a tall frame a yielding joint damps least: the upper ones, which have "
            "little axial load.",
        ),
        Slide(
            "What does a tenth more buy?",
            task="Compare steel with concrete. Then try B03, which has too much steel.",
            explorer="summary.levers; B01",
            notes="Strength depends on the steel and the depths, and hardly on the concrete. The shear check ranks "
            "them the other way round. Past the reinforcement limit, the concrete takes over.",
        ),
        guess("interior.best-remedy", notes="Give each group one of the remedies to argue for."),
        Slide(
            "At full size, a ratio of 1 is not enough",
            task="Find the strength ratio at which the joint overtakes the beams. Then add beam steel.",
            explorer="interior.parameters; table 3-1, normal strength",
            notes="Try each remedy in turn. With heavy beams the joint reaches its "
            "ceiling first, and no column is strong enough.",
        ),
        Slide(
            "Mend it with the least steel",
            question="interior.least-steel",
            notes="Optional. Let each group call out a design, and score it. The best mixes the two remedies.",
        ),
        Slide(
            "An exterior joint needs a strong column and a long anchorage",
            task="Steer the joint to where the beam hinges.",
            explorer="exterior.map; strength_ratio=1.2; anchorage_ratio=0.65",
            notes="Try the column alone, then the anchorage alone, then both. A lighter beam, or more hoops, enlarges "
            "the region in which the beam hinges.",
        ),
        Slide(
            "Should we believe it?",
            task="Go from flexure alone to the joint theory. Then find its worst misses.",
            explorer="specimens.accuracy; method=flexure alone; tests=exterior",
            notes="Points below the line were weaker than predicted. Ask which they would design with: a method that "
            "is right on average but scatters, or one that is always a fifth too low. A factor removes a bias, and "
            "nothing removes scatter.",
        ),
        Slide(
            "What we do not know",
            points=(
                "The tests are about a third of full size, and nearly all lack axial load.",
                "The theory takes the bars as anchored. Some closing knees were not.",
                "It sees one plane: no slab, no eccentric beam, and no sway in two directions.",
                "This book has no measured loops to check the loops and the damping against.",
                "It explains; it is **no substitute for the code in force**.",
            ),
            notes="The shear check is not useless: it is a fair guard against crushing of the strut. It only cannot "
            "see the joint's bars yield.",
        ),
        Slide(
            "What to take away",
            points=(
                "Check a joint in **moment**, as well as in shear.",
                "To make the beams hinge: stronger columns, longer anchorage, more hoops, lighter beams.",
                "If a joint may yield, model it as a spring, with its thin loops.",
            ),
            notes="Hand out a problem set from jointlib problems, and point to the calculator for their own joints.",
        ),
    )
    return Lecture(
        "3-hysteresis-and-design",
        "Hysteresis and design",
        "What does a yielding joint cost, and what mends it?",
        slides,
    )
