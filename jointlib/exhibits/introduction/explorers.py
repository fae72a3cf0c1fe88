"""Chapter 1: what the shear check lets through, and the three states beside the tests."""

from dataclasses import replace

from jointlib.accuracy import GROUPS, assessed
from jointlib.accuracy.outcomes import admitted, fell_short, outcomes
from jointlib.accuracy.states import tests_by_state
from jointlib.exhibits.common.states import state_bands
from jointlib.model.states import STATES
from jointlib.prose import num, percent
from jointlib.specimens import specimen_test
from jointlib.views.chart import Points
from jointlib.views.chart_layout import to_picture
from jointlib.views.explorer import Choice, Explorer, Play, Slider, Values
from jointlib.views.panels import Note, Panel

from . import loading
from .damage import damage_picture
from .figures import outcome_chart

_JOINTS = Choice("joints", "Joints", ("all", *GROUPS), "all")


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


def _states(values: Values) -> list[Panel]:
    by_state = {
        state: [test for test in tests if values["joints"] in ("all", test.group)]
        for state, tests in tests_by_state().items()
    }
    tests = [test for group in by_state.values() for test in group]
    said = " ".join(
        f"{STATES[state].label}: " + (f"{len(fell_short(group))} of {len(group)} fell short." if group else "no test.")
        for state, group in by_state.items()
    )
    chart = outcome_chart("The tests, by joint ratio", "joint_ratio", tests, allowed=tests, limit=1.1)
    bands = state_bands(((0.5, 1), (1.3, 1)), top=1.9, turned=True, names_at=1.24)
    marks = (series for series in chart.series if not isinstance(series, Points) or series.points)
    chart = replace(chart, series=[*bands, *marks], alt=f"Measured peak against the joint ratio. {said}")
    return [replace(to_picture(chart), large=True), Note(said)]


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
            _JOINTS,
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
            loading.PROGRESS,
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
    Explorer(
        id="introduction.states",
        title="Three states, and the evidence for each",
        controls=(_JOINTS,),
        view=_states,
        try_this="Count the tests in each band. Then look at each shape of joint alone.",
        notice="Nearly all the evidence lies left of the dotted line, at 1.1. None lies among the protected joints.",
    ),
)
