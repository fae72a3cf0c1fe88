"""How a knee's blocks move as it opens and closes."""

from functools import cache

from jointlib.mechanics import knee
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Direction
from jointlib.specimens import specimen
from jointlib.views.explorer import Choice, Explorer, Play, Slider, Values
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import Handle, Picture

from .blocks import MOST_TURN, beam_tip, blocks_picture
from .drawings import load_path_picture
from .figures import NUMERALS

_MOST_ROTATION = 4
_DRAWN = MOST_TURN / _MOST_ROTATION
"""The turn that is drawn (rad) for each per cent of the joint's rotation."""
_MAGNIFIED = f"magnified {100 * _DRAWN:.0f} times"

_STRETCHED: dict[Direction, tuple[str, str, str]] = {
    "opening": (
        "The crack from the inner corner stretches the beam's bottom bars and the column's inner bars together.",
        "The crack along the column's inner bars stretches only the beam's bottom bars.",
        "The crack along the beam's bottom bars stretches only the column's inner bars.",
    ),
    "closing": (
        "The crack opens at the top of the joint, and stretches the beam's top bars before they reach their bend.",
        "The crack opens at the outer face, and stretches the column's outer bars and the tail beside them.",
        "The crack opens at the outer corner, and stretches the top bars in their bend.",
    ),
}


@cache
def _mechanism(direction: Direction, index: int) -> Resistance:
    return knee.mechanisms(specimen("V01"), direction)[index]


@cache
def _load_path(direction: Direction) -> Picture:
    return load_path_picture(specimen("V01"), direction)


def _direction(rotation: float) -> Direction:
    return "opening" if rotation >= 0 else "closing"


def _cycle(values: Values) -> list[Panel]:
    joint, rotation = specimen("V01"), values["rotation"]
    way = _direction(rotation)
    track = tuple(
        (end, beam_tip(joint, _mechanism(_direction(end), index=0), _DRAWN * abs(end)))
        for end in (-_MOST_ROTATION, 0, _MOST_ROTATION)
    )
    knob = Handle("rotation", "Lift or lower the beam", rotation, track)
    says = {
        "opening": "The beam is lifted, and the knee opens. The bars at the inner corner are stretched.",
        "closing": "The beam is lowered, and the knee closes. The bent bars round the outside are stretched.",
    }
    return [
        blocks_picture(joint, _mechanism(way, index=0), _DRAWN * abs(rotation), f"V01, movements {_MAGNIFIED}", knob),
        _load_path(way),
        Note(says[way] if rotation else "The knee is at rest, and its cracks are shut."),
    ]


def _deformation(values: Values) -> list[Panel]:
    joint, index, angle = specimen("V01"), NUMERALS.index(values["mechanism"]), _DRAWN * values["rotation"]
    names = {direction: f"{direction.capitalize()} {values['mechanism']}" for direction in _STRETCHED}
    return [
        *(blocks_picture(joint, _mechanism(way, index), angle, f"{name}, {_MAGNIFIED}") for way, name in names.items()),
        *(Note(f"{name}. {_STRETCHED[way][index]}") for way, name in names.items()),
    ]


MOTIONS = (
    Explorer(
        id="knee.cycle",
        title="Open it, and close it",
        controls=(
            Slider(
                "rotation",
                "Joint rotation, positive to open",
                low=-_MOST_ROTATION,
                high=_MOST_ROTATION,
                step=0.02,
                default=3,
                unit="%",
            ),
        ),
        view=_cycle,
        try_this="Drag the beam's end up and down by its knob, or press Play. Follow the dark bar that bends round "
        "the outer corner.",
        notice="Opening does not stretch the bent bar, and lifts the outer corner away. Closing pulls the bent bar "
        "tight. The strut changes from one diagonal to the other.",
        play=Play("rotation", seconds=4, swing=True),
    ),
    Explorer(
        id="knee.deformation",
        title="Three mechanisms each way",
        controls=(
            Choice("mechanism", "Mechanism", NUMERALS, "I"),
            Slider("rotation", "Joint rotation", low=0, high=_MOST_ROTATION, step=0.02, default=3, unit="%"),
        ),
        view=_deformation,
        try_this="Press Play. While it plays, choose each of the three mechanisms.",
        notice="Follow the red. Each mechanism stretches its own main bars. When the knee opens, the outer corner "
        "lifts away in one piece, and only the hoops tie its middle back.",
        play=Play("rotation", seconds=2.5, swing=True),
    ),
)
