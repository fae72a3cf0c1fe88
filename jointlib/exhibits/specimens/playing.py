"""A specimen under its loading test, drawn as in chapter 1."""

from dataclasses import replace
from functools import cache

from jointlib.accuracy import assessed
from jointlib.exhibits.introduction import loading
from jointlib.exhibits.introduction.damage import damage_picture
from jointlib.prose import kN, num, percent
from jointlib.specimens import specimen_test
from jointlib.views.chart import Axis
from jointlib.views.explorer import Choice, Explorer, Play, Values
from jointlib.views.panels import Note, Panel

PLAYED = ("B01", "B02", "B03", "B06", "B09", "B10", "C01", "G01", "L01", "L02", "L05", "L11", "P02")
"""The loops leave the members elastic and stop at 3 % drift. So each of these has a joint that is calculated to be
weaker than its members, and peaks that were measured within that drift."""


@cache
def _load_axis(name: str) -> Axis:
    test = specimen_test(name)
    most = test.joint.storey_shear(max(test.peak_moment() or 0.0, assessed(name).beam_moment)) / 1e3
    return Axis("Storey shear (kN)", low=-1.3 * most, high=1.3 * most)


@cache
def _outcome(name: str) -> Note:
    test, result = specimen_test(name), assessed(name)
    peak = test.peak_moment() or 0.0
    return Note(
        f"{name} has a shear margin of {num(result.shear_margin or 0.0)} and a strength ratio of "
        f"{num(result.strength_ratio)}. It peaked at {kN(test.joint.storey_shear(peak))}, which is "
        f"{percent(peak / result.beam_moment)} of the beam's strength."
    )


def _test(values: Values) -> list[Panel]:
    name = values["specimen"]
    so_far = loading.so_far(name, values["progress"] / 100)
    loops = replace(loading.loops_chart(name, so_far), y=_load_axis(name))
    return [damage_picture(specimen_test(name).joint, so_far), loops, _outcome(name)]


TEST = Explorer(
    id="specimens.test",
    title="A specimen under test",
    controls=(loading.PROGRESS, Choice("specimen", "Specimen", PLAYED, "B01")),
    view=_test,
    try_this="Press Play, and note the order of the cracks and the yields. Then watch B03, which has far more steel, "
    "and P02, an exterior joint with a deep beam.",
    notice="The markers are measured and the loops are calculated, so a gap between them is the theory's error. It is "
    "small for B01 and large for B10.",
    play=Play("progress", seconds=22),
)
