"""Chapter 1: what the shear check lets through."""

from jointlib.accuracy import GROUPS, assessed
from jointlib.accuracy.outcomes import admitted, fell_short, outcomes
from jointlib.prose import num, percent
from jointlib.specimens import specimen_test
from jointlib.views.explorer import Choice, Explorer, Play, Slider, Values
from jointlib.views.panels import Note, Panel

from . import loading
from .damage import damage_picture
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


def _events(values: Values) -> list[Panel]:
    test, way = specimen_test(values["specimen"]), values["direction"]
    result, so_far = assessed(test.name, way), loading.so_far(test.name, values["progress"] / 100)
    text = f"Shear margin {num(result.shear_margin or 0.0)}, strength ratio {num(result.strength_ratio)}."
    for member in ("beam", "column"):
        if test.status(f"{member}_yield", way) == "no_yield":
            text += f" The {member} bars never yielded."
    if peak := test.peak_moment(way):
        text += f" The measured peak in {way} sway was {percent(peak / result.beam_moment)} of the beam's strength."
    return [damage_picture(test.joint, so_far), loading.loops_chart(test.name, so_far), Note(text)]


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
            Slider("progress", "How far through the test", low=0, high=100, step=0.1, default=100, unit="%"),
            Choice("specimen", "Specimen", ("L01", "L02", "L03", "B02", "B05", "B06"), "L01"),
            Choice("direction", "Peak to report", ("positive", "negative"), "positive"),
        ),
        view=_events,
        try_this="Press Play, and watch what happens to L01, and in what order. Then try L02 and L03. B02, B05 "
        "and B06 are interior joints, which also differ only in their column bars.",
        notice="Within each set the beam's strength stays put, but the peak climbs. The column's bars yield in all but "
        "B06, even where the columns are twice as strong as the beam.",
        play=Play("progress", seconds=22),
        folded=("direction",),
    ),
)
