"""Section 6.6: a joint's loops, and their energy and damping."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from jointlib.exhibits.common.specimen_sliders import specimen_controls, specimen_presets, varied_specimen
from jointlib.exhibits.common.verdict import warning_notes
from jointlib.mechanics import members
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.mechanics.hysteresis.damping import from_loop, hinge_loop, loop_terms, shortcut_terms
from jointlib.mechanics.hysteresis.rules import Point, work
from jointlib.mechanics.hysteresis.spring import halves, sides
from jointlib.model.errors import JointError, OutsideTheory
from jointlib.model.joint import Joint
from jointlib.prose import kNm, num, percent
from jointlib.specimens import specimen
from jointlib.views.chart import Area, Axis, Chart, Guide, Line, Points
from jointlib.views.explorer import Choice, Entry, Explorer, Slider, Values
from jointlib.views.panels import Note, Panel, Table

from .drawings import cracks_picture
from .figures import DAMPING, Series, backbone_line, cycles, damping_lines, on_loop_axes, plotted

_SPECIMENS = ("B01", "B02", "B05", "D06", "H01", "L02", "L05", "V01")
_SLIDERS = ("column_steel", "beam_steel", "hoops", "fc", "axial_load")
_REACH = 0.055

PROTOCOLS = {
    "equal cycles": cycles((1, 1)),
    "growing cycles": cycles((0.125, 0.25, 0.5, 0.75, 1)),
    "one-sided cycles": [0.4, 0, 0.7, 0, 1, 0, 1, 0],
    "irregular": [0.15, -0.3, 0.55, -0.2, 0.25, -1, -0.45, -0.8, 0.7, -0.5, 0.3, -0.15, 0],
}
"""Reversals, as shares of the largest rotation. All are made up for teaching."""

_STAGES = {
    "At rest": "Nothing has moved yet.",
    "On the backbone": "The joint is at its largest rotation so far.",
    "Unloading": "The joint springs back, but gives up only the elastic part of its rotation.",
    "Reloading elastically": "The joint climbs back along its unloading line.",
    "Slipping": "The bars are now too long for the panel, so the cracks stay open and the strut is idle.",
    "Hardening": "The crack has shut at the centre, the strut bears again, and the bars take up load.",
}


@lru_cache(maxsize=16)
def _model(joint: Joint) -> Hysteresis:
    return Hysteresis(joint)


@lru_cache(maxsize=16)
def _warnings(model: Hysteresis) -> list[Note]:
    """The backbone's, and one if a member gives way first."""
    joint, notes = model.joint, warning_notes(model.warnings)
    for way, side in zip(joint.directions, sides(model), strict=True):
        moment, member = min((members.beam_moment(joint, way), "beam"), (members.column_moment(joint, way), "column"))
        if moment < side.backbone[-1][1]:
            said = f"The {member} hinges at {kNm(moment)} in {way} sway, so a frame would not take the joint past that."
            return [Note(said, "warning"), *notes]
    return notes


def _stage(model: Hysteresis, path: Sequence[Point], heading: int, amplitude: float) -> str:
    """Which branch the end of a path is on; ``heading`` is the sign of its last movement."""
    rotation, moment = heading * path[-1][0], heading * path[-1][1]
    if not amplitude:
        return "At rest"
    if rotation >= amplitude:
        return "On the backbone"
    if moment < 0:
        return "Unloading"
    half = halves(model, amplitude)[heading < 0]
    if half.residual == half.start or moment < half.moment(rotation) - 1e-9 * half.tip[1]:
        return "Reloading elastically"
    return "Slipping" if rotation < half.hardening[0] else "Hardening"


def _scrubber(values: Values) -> list[Panel]:
    model = _model(varied_specimen(values))
    turns = [0.0, *(share * values["amplitude"] / 100 for share in PROTOCOLS[values["protocol"]])]
    along = values["position"] / 100 * (len(turns) - 1)
    leg = min(max(math.ceil(along), 1), len(turns) - 1)
    start, end = turns[leg - 1], turns[leg]
    path = model.path([*turns[1:leg], end - (leg - along) * (end - start)])
    (rotation, moment), amplitude = path[-1], max(abs(point[0]) for point in path)
    stage = _stage(model, path, 1 if end > start else -1, amplitude)
    series: list[Series] = [
        backbone_line(model, _REACH),
        Line("to come", plotted(model.path(turns[1:])), "muted", width=0.7),
        Line("so far", plotted(path), "red"),
        Points("now", plotted(path[-1:]), "red", hollow=True, size=5.5),
    ]
    now = f"rotation {percent(rotation, 2)}, moment {kNm(moment)}"
    title = f"{model.joint.shape.capitalize()} joint, {values['protocol']}"
    return [
        on_loop_axes(model, series, _REACH, title, f"Pinched loops, with a point at {now}."),
        cracks_picture(model, rotation, moment, amplitude, stage),
        Note(f"{stage}: {now}. {_STAGES[stage]}"),
        *_warnings(model),
    ]


_JOINTS = {
    "interior (B02)": ("B02", {}),
    "interior under axial load (H01)": ("H01", {}),
    "exterior (L02)": ("L02", {}),
    "exterior (L02 with half its bottom bars)": ("L02", {"beam_bottom_bars": "2-D13"}),
    "knee (V01)": ("V01", {}),
}


def _reversals(text: str) -> list[float]:
    """Rotations in rad, from per cents parted by spaces or by a comma and a space."""
    rule = "must be numbers from −10 to 10, such as 3, −1.5, 2"
    words = re.split(r"[,;]?\s+|[,;](?=[-+])", text.replace("−", "-").strip(" ,;"))
    for word in words:
        if not re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)", word) or abs(float(word)) > 10:
            raise JointError("Reversals", word, f"they {rule}, with a space between them")
    return [float(word) / 100 for word in words]


def _history(values: Values) -> list[Panel]:
    name, changes = _JOINTS[values["joint"]]
    model, turns = _model(specimen(name).replace(**changes)), _reversals(values["reversals"])
    path, amplitude = model.path(turns), max(map(abs, turns))
    ends = list(zip(turns, model.moments(turns), strict=True))
    series: list[Series] = [
        Area("", plotted(model.loop(amplitude)) if amplitude else [], "red", opacity=0.12),
        backbone_line(model, reach := max(0.045, 1.1 * amplitude)),
        Line("path", plotted(path), "red", width=1.5),
        Points("reversals", plotted(ends), names=[str(i + 1) for i in range(len(ends))], show_names=True, size=2.5),
    ]
    alt = f"The path through {len(turns)} reversals, over the shaded loop of the largest excursion."
    return [
        on_loop_axes(model, series, reach, "Shaded: the loop of the largest excursion", alt),
        cracks_picture(model, *path[-1], amplitude, "At the last point", min(5, 0.25 / (amplitude or 1))),
        Note(f"The path ends at {kNm(path[-1][1])}. The work done on the joint is {num(work(path) / 1e6, 2, 'kJ')}."),
        *_warnings(model),
    ]


@lru_cache(maxsize=16)
def _against_ductility(model: Hysteresis) -> tuple[list[Line], list[Line]]:
    """The damping and the energy of the joint's loop, of the shortcut and of a beam hinge."""
    ductility = {model.amplitude(mu): mu for mu in (1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6)}
    damping = damping_lines(model, list(ductility), ductility.__getitem__)
    full = [math.pi * at * sum(side.moment(at) for side in sides(model)) / 1e6 for at in ductility]  # 4π W_e, kJ
    energy = [
        replace(line, points=[p and (p[0], p[1] / 100 * whole) for p, whole in zip(line.points, full, strict=True)])
        for line in damping
    ]
    return damping, energy


def _terms(model: Hysteresis, ductility: float) -> Table:
    """Where the damping comes from, term by term, with both directions taken as the first."""
    exact = loop_terms(sides(model)[0], model.amplitude(ductility))
    short = shortcut_terms(model.backbones[0].values, ductility)
    names = {"strut": "Strut", "reserve": "Reserve after yield", "axial load": "Axial load"}
    rows = [(label, percent(exact[key], 1), percent(short[key], 1)) for key, label in names.items()]
    rows.append(("Sum", percent(sum(exact.values()), 1), percent(sum(short.values()), 1)))
    caption = "" if sides(model)[0] == sides(model)[1] else f"As if both directions were {model.joint.directions[0]}"
    return Table(("Damping from", "loop's area", "shortcut (6-304)"), rows, caption)


def _damping(values: Values) -> list[Panel]:
    model, ductility = _model(varied_specimen(values)), values["ductility"]
    amplitude = model.amplitude(ductility)
    loop, hinge = model.loop(amplitude), hinge_loop(*halves(model, amplitude))
    series: list[Series] = [
        Area("", plotted(hinge), "blue", opacity=0.08),
        Area("", plotted(loop), "red", opacity=0.25),
        Line("joint", plotted(loop), "red"),
        Line("beam hinge", plotted(hinge), "blue", "dashed"),
    ]
    damping, energy = _against_ductility(model)
    x, now = Axis("Ductility μ_{j}", low=1, high=6), Guide(x=ductility)
    area, full = percent(model.damping(amplitude), 1), percent(from_loop(hinge), 1)
    try:
        shortcut = f"The shortcut gives {percent(model.shortcut_damping(amplitude), 1)}."
    except OutsideTheory as error:
        shortcut = f"The shortcut {error}."
    lost = num(model.energy(amplitude) / 1e6, 2, "kJ")
    said = f"Each cycle dissipates {lost}: a damping of {area}, against {full} for a beam hinge."
    reach = 0.03 * math.ceil(1.02 * model.amplitude(6) / 0.03)
    top = 10 * math.ceil(max(point[1] for line in energy for point in line.points if point) / 10)
    return [
        on_loop_axes(model, series, reach, f"Steady loops at μ_{{j}} = {ductility:g}", said),
        Chart(
            title="Damping",
            x=x,
            y=Axis(DAMPING, low=0, high=30),
            series=[now, *damping],
            alt=f"{said} {shortcut}",
            height=312,
            legend=True,
        ),
        Chart(
            title="Energy",
            x=x,
            y=Axis("Dissipated in one cycle (kJ)", low=0, high=top),
            series=[now, *energy],
            alt=said,
            height=240,
            legend=True,
        ),
        _terms(model, ductility),
        Note(f"{said} {shortcut}"),
        *_warnings(model),
    ]


EXPLORERS = (
    Explorer(
        id="loops.scrubber",
        title="Follow a joint round its loops",
        controls=(
            Slider("position", "Position along the loading", low=0, high=100, step=0.2, default=50, unit="%"),
            Choice("protocol", "Loading", tuple(PROTOCOLS), "equal cycles"),
            Slider("amplitude", "Largest joint rotation", low=0.5, high=5, step=0.1, default=4, unit="%"),
            *specimen_controls(_SPECIMENS, "B02", *_SLIDERS),
        ),
        view=_scrubber,
        try_this="Drag the position slowly from the start, and watch the centre of the joint. Then add axial load.",
        notice="The moment stays low while the cracks are open at the centre, and climbs as soon as one shuts. "
        "Axial load lifts that low stretch and fattens the loop.",
        presets=specimen_presets(_SPECIMENS, *_SLIDERS),
    ),
    Explorer(
        id="loops.history",
        title="Any history: type your own",
        controls=(
            Entry("reversals", "Rotation at each reversal", "4, -4, 3, 2.2, 3.6, -1", "%"),
            Choice("joint", "Joint", tuple(_JOINTS), "interior (B02)"),
        ),
        view=_history,
        try_this="Go through the presets. Then add reversals of your own, and try to leave the shaded loop.",
        notice="Once the largest excursion is over, the path stays within that loop. A short reversal runs down an "
        "elastic line and back up the same line, and costs no energy.",
        presets={
            "a reversal in mid-branch": {"reversals": "4, -4, 3, 2.2, 3.6, -1", "joint": "interior (B02)"},
            "inner loops": {"reversals": "4, -3, 3, -2, 2, -1, 1", "joint": "interior under axial load (H01)"},
            "one big push": {"reversals": "4, -3", "joint": "interior (B02)"},
            "before yield": {"reversals": "0.5, -0.5, 0.7, 0", "joint": "interior (B02)"},
            "unequal directions": {"reversals": "2, -2, 4, -4, 4", "joint": "knee (V01)"},
        },
    ),
    Explorer(
        id="loops.damping",
        title="A joint's loop beside a beam hinge's",
        controls=(
            Slider("ductility", "Ductility μ_{j}", low=1, high=6, step=0.1, default=4),
            *specimen_controls(_SPECIMENS, "B02", *_SLIDERS),
        ),
        view=_damping,
        try_this="Raise the ductility. Then drag the column steel from end to end, and add axial load.",
        notice="Without axial load the joint stays far below the hinge. The shortcut starts below the loop that it "
        "stands for, and overtakes it when the columns are strong.",
        presets=specimen_presets(_SPECIMENS, *_SLIDERS),
    ),
)
