"""A joint on the move: round one loop branch by branch, through a loading, and wherever the reader drags it."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from jointlib.exhibits.common.specimen_sliders import specimen_controls, varied_specimen
from jointlib.mechanics.geometry import between
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.model.errors import JointError
from jointlib.specimens import specimen
from jointlib.views.chart import Area, Chart, Line, Points
from jointlib.views.explorer import Entry, Explorer, Play, Slider, Value, Values
from jointlib.views.panels import Panel
from jointlib.views.picture import Handle

from .drawings import cracks_picture
from .figures import Series, backbone_line, on_loop_axes, plotted
from .stages import loop_warnings, model_of, reading, stage_at, stage_note

REACH = 0.055
"""The rotation at the ends of the charts, rad."""

SLIP_AMPLITUDE = 0.04
_BRANCHES = ("On the backbone", *["Unloading", "Slipping", "Hardening"] * 2)
UPRIGHT_BRANCH = 5
"""Where the slider stands at C, from which the joint slips back through upright."""
_TURN = Slider("rotation", "Joint rotation", low=-5, high=5, step=0.05, default=0, unit="%")
_REMEMBERED = 60
"""The reversals that a traced path keeps before it starts to forget its smallest inner cycles."""


def _slip(values: Values) -> list[Panel]:
    """Each branch takes one unit of the slider, however short it is, so that there is time to read about it."""
    model = model_of(specimen("B02"))
    loop = model.loop(SLIP_AMPLITUDE)
    corners = [(0.0, 0.0), *loop[2:], *loop[1:3]]
    branch = max(math.ceil(values["branch"]), 1)
    rotation, _ = between(corners[branch - 1], corners[branch], share=values["branch"] - branch + 1)
    before = [corner for corner, _ in corners[1:branch]]
    path, done = model.path([*before, rotation]), model.path(before)
    stage = _BRANCHES[branch - 1] if values["branch"] else "At rest"
    series: list[Series] = [
        Line("", plotted(model.path([corner for corner, _ in corners[1:]])), "faint", width=1.5),
        Line("", plotted(done), "red", width=1.5),
        Line("", plotted([done[-1], *(path[1:] if branch == 1 else path[-1:])]), "red", width=4.5),
        Points("", plotted([loop[2], loop[3], loop[6], loop[1]]), names="ABCD", show_names=True, size=2),
        Points("", plotted(path[-1:]), "red", hollow=True, size=5.5),
    ]
    amplitude = rotation if branch == 1 else SLIP_AMPLITUDE
    return [
        cracks_picture(model, *path[-1], amplitude, stage, magnified=6),
        on_loop_axes(model, series, 0.05, reading(path[-1]), f"A pinched loop. {reading(path[-1])}."),
        stage_note(stage),
    ]


def moving_panels(model: Hysteresis, turns: Sequence[float], behind: Sequence[Series] = ()) -> list[Panel]:
    """The path through ``turns`` (rad) over the series ``behind``, the joint at its end, and what it is doing."""
    path, amplitude = model.path(turns), max(map(abs, turns))
    stage = stage_at(model, path, 1 if turns[-1] > [0.0, *turns][-2] else -1, amplitude)
    series: list[Series] = [
        backbone_line(model, REACH),
        *behind,
        Line("so far", plotted(path), "red"),
        Points("now", plotted(path[-1:]), "red", hollow=True, size=5.5),
    ]
    return [
        on_loop_axes(model, series, REACH, reading(path[-1]), f"The joint's path so far. {reading(path[-1])}."),
        cracks_picture(model, *path[-1], amplitude, stage),
        stage_note(stage),
        *loop_warnings(model),
    ]


def typed_rotations(text: str, label: str, furthest: float) -> list[float]:
    """Per cents up to ± ``furthest``, parted by spaces or by a comma and a space."""
    rule = f"must be numbers from −{furthest:g} to {furthest:g}, such as 3, −1.5, 2"
    words = re.split(r"[,;]?\s+|[,;](?=[-+])", text.replace("−", "-").strip(" ,;"))
    for word in words:
        if not re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)", word) or abs(float(word)) > furthest:
            raise JointError(label, word, f"they {rule}, with a space between them")
    return [float(word) for word in words]


def extended(turns: Sequence[float], rotation: float) -> list[float]:
    """A path from zero, given by its reversals and its end, carried on to ``rotation``.

    A long path forgets its smallest cycle that lies within the swings on both sides. The joint has forgotten that
    cycle too, so no later moment changes.
    """
    path = [0.0]
    for turn in (*turns, rotation):
        if len(path) > 1 and (path[-1] - path[-2]) * (turn - path[-1]) >= 0:
            path[-1] = turn
        elif turn != path[-1]:
            path.append(turn)
    while len(path) > _REMEMBERED:
        swings = [abs(end - start) for start, end in pairwise(path)]
        inner = [i for i in range(1, len(swings) - 1) if swings[i] <= min(swings[i - 1], swings[i + 1])]
        if not inner:
            break
        smallest = min(inner, key=swings.__getitem__)
        del path[smallest : smallest + 2]
    return path[1:] or [0.0]


def _traced(values: Values) -> list[float]:
    return extended(typed_rotations(values["path"], "The rotations so far", _TURN.high), values["rotation"])


def _remember(values: Values) -> dict[str, Value]:
    return {"path": " ".join(f"{round(turn, 4):g}" for turn in _traced(values))}


def _trace(values: Values) -> list[Panel]:
    model, turns = model_of(varied_specimen(values)), [turn / 100 for turn in _traced(values)]
    amplitude = max(map(abs, turns))
    fence = Area("", plotted(model.loop(amplitude)) if amplitude > 1e-9 else [], "red", opacity=0.12)
    chart, *rest = moving_panels(model, turns, behind=[fence])
    assert isinstance(chart, Chart)
    level = model.moments(turns)[-1] / 1e6
    track = tuple((end, (end, level)) for end in (_TURN.low, _TURN.high))
    return [replace(chart, handles=[Handle(_TURN.name, "Turn the joint", values["rotation"], track)]), *rest]


SLIP = Explorer(
    id="loops.slip",
    title="Once round a joint's loop",
    controls=(Slider("branch", "Branches travelled", low=0, high=len(_BRANCHES), step=0.005, default=6.6),),
    view=_slip,
    try_this="Press Play, and watch the very centre of the joint. Pause on each branch to read what is happening.",
    notice="The moment is large only while there is blue at the centre. While the blocks do not press there, the joint "
    "swings through upright with almost no resistance.",
    play=Play("branch", seconds=24),
)
TRACE = Explorer(
    id="loops.trace",
    title="Trace a loop by hand",
    controls=(
        _TURN,
        *specimen_controls(("B02",), "B02", "axial_load"),
        Entry("path", "The rotations so far", "0", "%", hidden=True, longest=3000),
    ),
    view=_trace,
    try_this="Drag the purple knob to the right, then to the left, and back again. Turn round half-way up a branch. "
    "Reset gives you a new joint.",
    notice="The shaded fence appears when the bars yield, and it grows on both sides whenever you push past its tip. "
    "You can never get back to the stiff line on which you started.",
    follow=_remember,
    folded=("axial_load",),
)
