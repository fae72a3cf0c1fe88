"""Chapter 8's explorers: two buildings in one earthquake, and the same two pushed slowly over."""

from collections import Counter
from functools import lru_cache

from jointlib.building import Building, Response
from jointlib.building.history import TESTED_DRIFT
from jointlib.building.parts import parts_of
from jointlib.model.states import state_of
from jointlib.prose import kN, percent
from jointlib.views.chart import Axis
from jointlib.views.explorer import Explorer, Play, Slider, Values
from jointlib.views.panels import Note, Panel

from . import designs
from .charts import pushover_chart
from .designs import frame_of, largest_drift, pushed, shaken, strength, strength_lost
from .drawings import damage_picture, weak_joints
from .replay import Replay, reach_of

_DESIGN = (
    Slider("ratio", "Column-to-beam strength", low=1, high=2.4, step=0.1, default=designs.RATIO),
    Slider("hoops", "Joint hoop ratio", low=0.1, high=0.9, step=0.1, default=100 * designs.HOOPS, unit="%"),
    Slider("storeys", "Storeys", low=1, high=6, step=1, default=designs.STOREYS),
)


def _building(ratio: float, hoops: float, storeys: float) -> Building:
    return frame_of(storeys=round(storeys), ratio=ratio, hoops=hoops / 100)


@lru_cache(maxsize=8)
def _replays(ratio: float, hoops: float, storeys: float, scale: float) -> tuple[Replay, Replay, Note]:
    building = _building(ratio, hoops, storeys)
    rigid, hinging = shaken(building, "rigid", scale), shaken(building, "hinging", scale)
    reach = reach_of((rigid, hinging))
    return (
        Replay("Rigid joints", building, rigid, reach),
        Replay("Hinging joints", building, hinging, reach),
        outcome_note(rigid, hinging),
    )


def outcome_note(rigid: Response, hinging: Response) -> Note:
    """The two largest drifts. A frame that did not stand gets the reason instead."""
    if rigid.energy and hinging.energy:
        first, second = largest_drift(rigid), largest_drift(hinging)
        text = (
            f"The largest storey drift is {percent(first, 2)} with rigid joints and {percent(second, 2)} with hinging "
            f"joints: {percent(abs(second / first - 1))} {'more' if second >= first else 'less'}. The beams' hinges "
            f"dissipate {percent(rigid.energy.beams / rigid.energy.input)} and "
            f"{percent(hinging.energy.beams / hinging.energy.input)} of the energy."
        )
    else:
        text = " ".join(
            f"With {name} joints: "
            + (f"the largest drift is {percent(max(run.peak_drift), 2)}." if run.peak_drift else run.cautions[0])
            for name, run in (("rigid", rigid), ("hinging", hinging))
        )
    if any(drift > TESTED_DRIFT for run in (rigid, hinging) for drift in run.peak_drift or ()):
        return Note(f"{text} Past {percent(TESTED_DRIFT)} a real frame loses strength, and may do worse.", "warning")
    return Note(text, "verdict" if rigid.energy and hinging.energy else "warning")


def _shake(values: Values) -> list[Panel]:
    rigid, hinging, note = _replays(values["ratio"], values["hoops"], values["storeys"], values["scale"])
    return [rigid.picture(values["time"]), hinging.picture(values["time"]), note]


def push_panels(building: Building, drift: float = 3.0, shear: float | None = None) -> list[Panel]:
    """Both pushovers, on axes that end at this drift (%) and shear (kN); and what yielded with hinging joints."""
    pushes = {"rigid": pushed(building, "rigid"), "hinging": pushed(building, "hinging")}
    return [
        pushover_chart(pushes, Axis("Roof drift (%)", low=0, high=drift), Axis("Base shear (kN)", low=0, high=shear)),
        damage_picture(building, pushes["hinging"].damage, "With hinging joints, at the end of the push"),
    ]


def _push(values: Values) -> list[Panel]:
    building = _building(values["ratio"], values["hoops"], values["storeys"])
    lost, weak = strength_lost(building), weak_joints(building)
    states = Counter(state_of(parts_of(building, node).joint_ratio) for node in building.nodes)
    yielded = {
        (part.floor, part.line) for part in pushed(building, "hinging").damage if part.part == "joint" and part.yielded
    }
    return [
        *push_panels(building, shear=200 + 220 * len(building.floors)),
        Note(
            f"With rigid joints the frame carries {kN(strength(building, 'rigid'))}. With hinging joints it carries "
            f"{kN(strength(building, 'hinging'))}, which is {percent(abs(lost))} {'less' if lost >= 0 else 'more'}. "
            f"Of its joints, {len(weak)} would hinge in one sway or the other, and this push has yielded "
            f"{len(weak & yielded)} of those (the filled squares). Another {states['damaged']} count as damaged, and "
            f"{states['protected']} as protected."
        ),
    ]


EXPLORERS = (
    Explorer(
        id="earthquake.shake",
        title="Two buildings in one earthquake",
        controls=(
            Slider("time", "Time", low=0, high=designs.SECONDS, step=0.02, default=designs.SECONDS, unit="s"),
            *_DESIGN,
            Slider("scale", "Shaking, times El Centro", low=0.5, high=3, step=0.25, default=designs.SCALE),
        ),
        view=_shake,
        try_this="Press Play, and watch where the marks appear. Then raise the column-to-beam strength until the "
        "second building's beam at A yields too. Each new design takes a moment to work out.",
        notice="The beam and the joint at A carry the same moment, so the weaker of them limits the other. A "
        "beam that has not yielded stays on one straight line; only one that has yielded draws loops.",
        play=Play("time", seconds=designs.SECONDS),
    ),
    Explorer(
        id="earthquake.push",
        title="The same two buildings, pushed slowly over",
        controls=_DESIGN,
        view=_push,
        try_this="Raise the column-to-beam strength a step at a time, until the gap between the curves' tops stops "
        "narrowing. Then add hoops, and find that ratio again.",
        notice="Joints that hinge lower the top of the red curve. With or without them it climbs more slowly than "
        "the blue one, because even a strong joint cracks.",
    ),
)
