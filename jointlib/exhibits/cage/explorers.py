"""The explorers of "The real joint". The words of their steps are in ``data/cage_steps.csv``."""

from dataclasses import replace

from jointlib.exhibits.common.joints import made_up_joint
from jointlib.model.fields import FIELDS, SHAPES
from jointlib.specimens import read_data
from jointlib.views.explorer import Choice, Explorer, Slider, Stepper, Toggle, Values
from jointlib.views.panels import Note, Panel
from jointlib.views.solid import Label

from .damage import blocks_solid, damaged_solid, drift_at
from .layout import Bar
from .solids import cage_of, cage_solid, rods

_MORE = {"column_mid_bars": "4-D25", "hoops": "16-D13", "hoop_legs": 4}
JOINT = made_up_joint("interior", beam=(450, 700), column=(700, 700), bars="4-D25", cover=65, **_MORE)
_WORDS = {(row["explorer"], int(row["step"])): row["words"] for row in read_data("cage_steps.csv")}
_ADDED = {"beam_bottom_bars": 2, "hoops": 3, "beam_top_bars": 4, "stirrups": 5, "transverse_beams": 6}
_POURED, _FLAT = 7, 8
_CONCRETE = Slider("concrete", "Concrete", low=0, high=100, step=5, default=25, unit="%")


def _turn(values: Values) -> list[Panel]:
    shape, lengths = values["shape"], ("beam_anchorage_length", "column_anchorage_length")
    ends = {name: 600 for name in lengths if shape in FIELDS[name].shapes}
    cage = cage_of(JOINT.replace(shape=shape, anchorage=values["ends"], **ends), floor=values["floor"])
    labels = (
        Label((0, cage.soffit - cage.stub / 3, cage.core[1]), "column bars", "green"),
        Label((cage.x + cage.stub / 2, cage.y + 60, -cage.half), "beam bars", "blue"),
        Label((0, 0, cage.core[1]), "joint hoops", "red"),
    )
    solid = cage_solid(cage, "cage.turn")
    return [replace(solid, opacity=values["concrete"] / 100, labels=labels * (values["concrete"] < 80))]


def _added(bar: Bar) -> int:
    return 5 if bar.field == "ties" and bar.points[0][1] > 0 else _ADDED.get(bar.field, 1)


def _build(values: Values) -> list[Panel]:
    step, cage = int(values["step"]), cage_of(JOINT.replace(transverse_beams=2))
    shown = [bar for bar in cage.bars if _added(bar) <= step and not (step == _FLAT and bar.assumed)]
    solid = cage_solid(cage_of(JOINT) if step == _FLAT else cage, "cage.build")
    solid = replace(solid, rods=tuple(rod for bar in shown for rod in rods(bar)), opacity=float(step == _POURED))
    solid = replace(solid, view=(0, 0), opacity=0.3) if step == _FLAT else solid
    return [solid if step >= _POURED else replace(solid, faces=()), Note(_WORDS["build", step])]


def _damage(values: Values) -> list[Panel]:
    stage = int(values["stage"])
    return [damaged_solid(stage), Note(f"A drawing, not a photograph. {drift_at(stage)}. {_WORDS['damage', stage]}")]


EXPLORERS = (
    Explorer(
        id="cage.turn",
        title="Inside a joint",
        controls=(
            _CONCRETE,
            Choice("shape", "Shape", SHAPES, "interior"),
            Choice("ends", "Bars that end in the joint", ("hooked", "headed", "straight"), "hooked"),
            Toggle("floor", "Slab and transverse beams"),
        ),
        view=_turn,
        try_this="Turn it until you look down the column. Then choose the exterior shape, and find the hooks.",
        notice="The joint is made up, and of full size. The grey bars, and every bend and tail, are assumed.",
    ),
    Explorer(
        id="cage.build",
        title="Build the cage",
        controls=(Stepper("step", "Step", low=1, high=_FLAT, step=1, default=1),),
        view=_build,
        try_this="Stop at step 6, and look for a way to get one more hoop into the joint.",
        notice="A hoop is a closed ring. It can only go on from above, before the top bars are in its way.",
    ),
    Explorer(
        id="cage.blocks",
        title="The four blocks",
        controls=(
            Slider("rotation", "Rotation, magnified", low=0, high=16, step=0.5, default=12, unit="%"),
            replace(_CONCRETE, default=100),
        ),
        view=lambda values: [blocks_solid(cage_of(JOINT), values["rotation"] / 100, values["concrete"] / 100)],
        try_this="Close the cracks and open them again. Then fade the concrete, and find the bars that cross them.",
        notice="Only the main bars are drawn. They are red where they bridge an open crack.",
    ),
    Explorer(
        id="cage.damage",
        title="Damage, drift by drift",
        controls=(Stepper("stage", "Stage", low=1, high=6, step=1, default=4),),
        view=_damage,
        try_this="Go back to the first cracks, and then on to the end.",
        notice="The damage gathers in the joint, and the members stay nearly whole.",
    ),
)
