"""Chapter 1: what the shear check lets through."""

from jointlib.accuracy import GROUPS, assessed
from jointlib.accuracy.outcomes import admitted, fell_short, outcomes
from jointlib.prose import kN, num, percent
from jointlib.specimens import EVENTS, specimen_test
from jointlib.views.canvas import Marker
from jointlib.views.chart import Axis, Chart, Guide, Points
from jointlib.views.explorer import Choice, Explorer, Slider, Values
from jointlib.views.joint_drawing import joint_picture
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import Tone

from .figures import outcome_chart


def _rule(values: Values) -> list[Panel]:
    tests = [test for test in outcomes() if values["joints"] in ("all", test.group)]
    allowed = admitted(tests, values["shear_margin"], values["strength_ratio"])
    text = f"This rule allows {len(allowed)} of the {len(tests)} results."
    if short := fell_short(allowed):
        worst = min(short, key=lambda test: test.delivered)
        text += f" Of those, {len(short)} fell short; the worst, {worst.name}, gave {percent(worst.delivered, 1)}."
    elif allowed:
        text += " None of those fell short."
    return [
        outcome_chart("By shear margin", "shear_margin", tests, allowed, values["shear_margin"]),
        outcome_chart("The same tests, by strength ratio", "strength_ratio", tests, allowed, values["strength_ratio"]),
        Note(text),
    ]


_MARKS: tuple[tuple[str, Tone, Marker, float], ...] = (
    ("diagonal_crack", "muted", "cross", 4),
    ("peak", "ink", "square", 6),
    ("beam_yield", "blue", "circle", 7),
    ("column_yield", "green", "triangle", 4),
)


def _events(values: Values) -> list[Panel]:
    test, way = specimen_test(values["specimen"]), values["direction"]
    result = assessed(test.name, way)
    joint, beam, margin = test.joint, result.beam_moment, result.shear_margin or 0.0
    series: list[Guide | Points] = [
        Guide("joint shear strength", y=joint.storey_shear(margin * beam) / 1e3, tone="orange"),
        Guide("beam strength", y=joint.storey_shear(beam) / 1e3, tone="blue", dash="dashed"),
    ]
    seen = []
    for event, tone, marker, size in _MARKS:
        reading = test.reading(event, way)
        if reading and reading.drift is not None:
            at = 100 * reading.drift, reading.load / 1e3
            series.append(Points(EVENTS[event], [at], tone, marker, hollow=event != "peak", size=size))
            seen.append(f"{EVENTS[event]} at {kN(reading.load)}")
    chart = Chart(
        title=f"{test.name}, as measured",
        x=Axis("Storey drift (%)", low=0, high=3.5),
        y=Axis("Storey shear (kN)", low=0, high=100 if joint.beams == 2 else 50),
        series=series,
        alt=f"{test.name}: {', '.join(seen)}.",
    )
    text = f"Shear margin {num(margin)}, strength ratio {num(result.strength_ratio)}."
    for member in ("beam", "column"):
        if test.status(f"{member}_yield", way) == "no_yield":
            text += f" The {member} bars never yielded."
    if peak := test.peak_moment(way):
        text += f" The peak was {percent(peak / beam)} of the beam's strength."
    return [joint_picture(joint, title=f"{test.name}, to scale", height=310), chart, Note(text)]


EXPLORERS = (
    Explorer(
        id="introduction.rule",
        title="Write a design rule, and try it on the tests",
        controls=(
            Slider("shear_margin", "Least shear margin", low=0.5, high=2.0, step=0.05, default=1.0),
            Slider("strength_ratio", "Least strength ratio", low=0.5, high=3.0, step=0.05, default=0.5),
            Choice("joints", "Joints", ("all", *GROUPS), "all"),
        ),
        view=_rule,
        try_this="Get rid of the red triangles by raising the shear margin alone. Then put it back to 1, and raise the "
        "strength ratio too.",
        notice="Joints fall short on both sides of a margin of 1, and well beyond it. Among those that pass, the "
        "worst have columns and beams of about the same strength.",
        presets={
            "the shear check": {"shear_margin": 1.0, "strength_ratio": 0.5},
            "a generous margin": {"shear_margin": 1.4, "strength_ratio": 0.5},
            "both a margin and strong columns": {"shear_margin": 1.2, "strength_ratio": 1.6},
        },
    ),
    Explorer(
        id="introduction.events",
        title="What yielded, and when",
        controls=(
            Choice("specimen", "Specimen", ("L01", "L02", "L03", "B02", "B05", "B06"), "L01"),
            Choice("direction", "Direction of sway", ("positive", "negative"), "positive"),
        ),
        view=_events,
        try_this="Step from L01 to L03, which differ only in their column bars. B02, B05 and B06 are interior joints "
        "that differ in the same way.",
        notice="Within each set the two lines stay put, but the peak climbs. The column's bars yield in all but B06, "
        "even where the columns are twice as strong as the beam.",
    ),
)
