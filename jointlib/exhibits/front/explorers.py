"""The front page: the book's one idea."""

from dataclasses import replace
from functools import cache

from jointlib.assessment import assess
from jointlib.exhibits.common.specimen_sliders import is_as_tested, specimen_controls, specimen_presets, varied_specimen
from jointlib.exhibits.common.verdict import strength_bars, verdict
from jointlib.exhibits.front import forces, sway
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Joint
from jointlib.specimens import specimen, specimen_test
from jointlib.views.explorer import Explorer, Play, Slider, Stepper, Values
from jointlib.views.joint_drawing import joint_picture
from jointlib.views.panels import Note, Panel

_SPECIMENS = ("B01", "B02", "B04", "B05", "B06")
_SWAY = Slider("sway", "Sway", low=-sway.FARTHEST, high=sway.FARTHEST, step=0.05, default=3, unit="%", sideways=True)
_STRONGEST = 300  # kN·m: above every bar at every setting, so that the scale never moves


@cache
def _tested() -> tuple[Joint, Resistance]:
    """The joint that the page follows throughout, and its mechanism."""
    result = assess(specimen("B02"))
    assert result.resistance is not None
    return result.joint, result.resistance


def _motion(values: Values) -> list[Panel]:
    return [replace(sway.joint_hinging(*_tested(), values["sway"]), large=True)]


def _frame(values: Values) -> list[Panel]:
    return [replace(sway.frame_picture(values["sway"]), large=True)]


def _two_ways(values: Values) -> list[Panel]:
    joint, resistance = _tested()
    return [
        sway.beam_hinging(joint, values["sway"], "The plan: the beams give way"),
        sway.joint_hinging(joint, resistance, values["sway"], "The test: the joint gives way"),
    ]


def _forces(values: Values) -> list[Panel]:
    step = round(values["step"])
    return [replace(forces.forces_picture(*_tested(), step), large=True), Note(forces.STEPS[step - 1])]


def _idea(values: Values) -> list[Panel]:
    result = assess(varied_specimen(values))
    measured = specimen_test(values["specimen"]).peak_moment() if is_as_tested(values) else None
    return [
        strength_bars(result, high=_STRONGEST, measured=measured),
        joint_picture(result.joint, result.resistance, "The joint at its own strength", height=290),
        verdict(result, brief=True),
    ]


EXPLORERS = (
    Explorer(
        id="front.motion",
        title="A joint that passed its shear check, swaying to and fro",
        controls=(_SWAY,),
        view=_motion,
        try_this="Take hold of the purple knob, and push the column's top yourself.",
        notice="The beams and the columns hardly bend. All the movement is in the joint, which has split into four.",
        play=Play("sway", seconds=2.4, swing=True, at_once=True),
    ),
    Explorer(
        id="front.frame",
        title="A frame in an earthquake",
        controls=(_SWAY,),
        view=_frame,
        try_this="Drag the roof to one side, and then to the other.",
        notice="Every member bends into an S, so it bends hardest at its two ends, where the joints are.",
    ),
    Explorer(
        id="front.two-ways",
        title="Two ways to give way",
        controls=(_SWAY,),
        view=_two_ways,
        try_this="Push either column's top, and watch where the bars turn red.",
        notice="In the plan, only the beam bars stretch. In the test, beam and column bars both stretch, inside the "
        "joint.",
        play=Play("sway", seconds=2.4, swing=True),
    ),
    Explorer(
        id="front.forces",
        title="What the sway does to the joint",
        controls=(Stepper("step", "Step", low=1, high=len(forces.STEPS), step=1, default=1),),
        view=_forces,
        try_this="Press Next, and find the one thing that each step adds to the drawing.",
        notice="Two corners are pulled open and two are pushed shut. When the sway reverses, they change places.",
    ),
    Explorer(
        id="front.idea",
        title="It passes the shear check. Is it as strong as its beams?",
        controls=specimen_controls(_SPECIMENS, "B02", "column_steel"),
        view=_idea,
        try_this="Start from B02, and add column steel until the joint no longer hinges.",
        notice="The shear check never moves, because it does not look at the column bars. The joint's strength does. "
        "In the drawing, the thick lines are the main bars and the dashed lines are hoops.",
        presets=specimen_presets(_SPECIMENS, "column_steel"),
    ),
)
