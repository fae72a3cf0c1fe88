"""Lecture 3: the joint as a spring, its loops, a building that has them, and what a designer can do."""

from .slide import Lecture, Slide, guess


def lecture() -> Lecture:
    """Its slides, in order."""
    slides = (
        Slide(
            "A joint that yields is a spring",
            task="Equilibrium gives each point's height. What gives its rotation?",
            explorer="backbone.steps",
            notes="The strain of the materials does. Go briskly through the forces, which they know from the last "
            "lecture. Ask what a rigid joint's curve would be: the vertical axis.",
        ),
        guess("backbone.more-steel", notes="The bars yield at the same strain, so many expect no change."),
        Slide(
            "More steel makes it yield later",
            task="Step through the three states. Which point does the steel hardly move?",
            explorer="backbone.points; B01, interior",
            notes="The cracking point. The other two move up and to the right, since a wider strut leaves the bars a "
            "shorter lever.",
        ),
        Slide(
            "The members alone are far too stiff",
            task="How much of the drift does a rigid joint leave out?",
            explorer="backbone.drift; specimen=B01",
            notes="Optional. Compare B01 with B04, whose columns are stronger. Most tests reach their peak at a much "
            "larger drift than the backbone does; say so.",
        ),
        guess("loops.upright", notes="Ask what a steel beam would do."),
        Slide(
            "Sway it back, and both cracks stand open",
            task="Play it, and pause where the curve goes flat. What carries the moment there?",
            explorer="loops.slip",
            notes="Go slowly. The moment stays low while the cracks are open at the centre, and climbs as soon as one "
            "shuts. That is the pinch.",
        ),
        Slide(
            "The joint remembers its largest push",
            task="Drag it to and fro. Can you get back to the stiff line on which it started?",
            explorer="loops.trace",
            notes="Hand the mouse to a student. Once the bars have yielded there is no way back. Reset gives a new "
            "joint.",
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
        guess(
            "earthquake.beams-share",
            task="We shake one four-storey frame twice: with rigid joints, and with joints that can hinge.",
            notes="Its columns are stronger than its beams, and every joint passes the shear check.",
        ),
        Slide(
            "In a building, the joints take the beams' damage",
            task="Play it. Where do the marks appear in each building?",
            explorer="earthquake.shake",
            notes="Blue dots are beam hinges, and red squares are joints that have yielded. Compare the loops at A. "
            "Say that the building is made up, and that this model is ours and has met no shaking-table test. A new "
            "design takes a moment to work out.",
        ),
        Slide(
            "What does a tenth more buy?",
            task="Compare steel with concrete. Then try B03, which has too much steel.",
            explorer="summary.levers; B01",
            notes="Strength depends on the steel and the depths, and hardly on the concrete. The shear check ranks "
            "them the other way round. Past the reinforcement limit, the concrete takes over.",
        ),
        guess(
            "interior.best-remedy",
            task="A full-size interior joint passes its shear check, but is weaker than its beams.",
            notes="Give each group one of the remedies to argue for.",
        ),
        Slide(
            "At full size, a strength ratio of 1 is not enough",
            task="Find the strength ratio at which the joint overtakes the beams. Then add beam steel.",
            explorer="interior.parameters; table 3-1, normal strength",
            notes="Try each remedy in turn. With heavy beams the joint reaches its "
            "ceiling first, and no column is strong enough. Point out that a joint which only just overtakes its beams "
            "is damaged, and not protected.",
        ),
        Slide(
            "Axial load helps, until the strut is full",
            task="Drag the load up. Where does it stop helping, and where do the two methods part?",
            explorer="summary.axial-load",
            notes="In the grey zone the mechanism's moment falls away and the practical formula's does not. "
            "No test that we have decides between them, and the fall is probably the model's, not the joint's.",
        ),
        Slide(
            "Mend it with the least steel",
            question="interior.least-steel",
            notes="Optional. Let each group call out a design, and score it. The best mixes the two remedies.",
        ),
        guess("exterior.column-alone", notes="Optional, with the next slide."),
        Slide(
            "An exterior joint needs a strong column and a long anchorage",
            task="Drag the two knobs until the joint no longer hinges.",
            explorer="exterior.map; strength_ratio=1.2; anchorage_ratio=0.65",
            notes="Optional. Try the column alone, then the anchorage alone, then both. A lighter beam, or more "
            "hoops, enlarges the region in which the beam reaches its strength. The joint is still damaged there.",
        ),
        guess(
            "earthquake.closing-ratio",
            task="Back to the four-storey frame, which has both interior and exterior joints.",
            notes="Optional, with the next slide. Its edge joints are not those of the last slide: for one thing, "
            "their anchorage is longer.",
        ),
        Slide(
            "Stronger columns win back most of the strength, but not the stiffness",
            task="Raise the ratio until the gap stops narrowing. What still differs?",
            explorer="earthquake.push",
            notes="Optional. The red curve still climbs more slowly, since even a strong joint cracks. So an analysis "
            "that needs the drift should give the joints their springs.",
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
                "Above an axial load ratio of about 0.4, the theory does not know a joint's strength.",
                "The joint ratio of 1.5 that protects a joint rests on one study.",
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
                "Design with the **joint ratio**: 1 gives the members their strength, and 1.5 protects the joint.",
                "To raise it: stronger columns, longer anchorage, more hoops, lighter beams.",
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
