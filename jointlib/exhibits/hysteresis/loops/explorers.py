"""Section 6.6: a joint's loops, and their energy and damping."""

import math
from dataclasses import replace
from functools import lru_cache

from jointlib.exhibits.common.specimen_sliders import specimen_controls, specimen_presets, varied_specimen
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.mechanics.hysteresis.damping import from_loop, hinge_loop, loop_terms, shortcut_terms
from jointlib.mechanics.hysteresis.rules import work
from jointlib.mechanics.hysteresis.spring import halves, sides
from jointlib.model.errors import OutsideTheory
from jointlib.prose import kNm, num, percent
from jointlib.specimens import specimen
from jointlib.views.chart import Area, Axis, Chart, Guide, Line, Points
from jointlib.views.explorer import Choice, Entry, Explorer, Play, Slider, Values
from jointlib.views.panels import Note, Panel, Table

from .drawings import cracks_picture
from .figures import DAMPING, Series, backbone_line, cycles, damping_lines, on_loop_axes, plotted
from .motions import SLIP, TRACE, moving_panels, typed_rotations
from .stages import loop_warnings, model_of

_SPECIMENS = ("B01", "B02", "B05", "D06", "H01", "L02", "L05", "V01")
_SLIDERS = ("column_steel", "beam_steel", "hoops", "fc", "axial_load")

PROTOCOLS = {
    "equal cycles": cycles((1, 1)),
    "growing cycles": cycles((0.125, 0.25, 0.5, 0.75, 1)),
    "one-sided cycles": [0.4, 0, 0.7, 0, 1, 0, 1, 0],
    "irregular": [0.15, -0.3, 0.55, -0.2, 0.25, -1, -0.45, -0.8, 0.7, -0.5, 0.3, -0.15, 0],
}
"""Reversals, as shares of the largest rotation. All are made up for teaching."""


def _scrubber(values: Values) -> list[Panel]:
    model = model_of(varied_specimen(values))
    turns = [0.0, *(share * values["amplitude"] / 100 for share in PROTOCOLS[values["protocol"]])]
    along = values["position"] / 100 * (len(turns) - 1)
    leg = min(max(math.ceil(along), 1), len(turns) - 1)
    start, end = turns[leg - 1], turns[leg]
    to_come = Line("to come", plotted(model.path(turns[1:])), "muted", width=0.7)
    return moving_panels(model, [*turns[1:leg], end - (leg - along) * (end - start)], behind=[to_come])


_JOINTS = {
    "interior (B02)": ("B02", {}),
    "interior under axial load (H01)": ("H01", {}),
    "exterior (L02)": ("L02", {}),
    "exterior (L02 with half its bottom bars)": ("L02", {"beam_bottom_bars": "2-D13"}),
    "knee (V01)": ("V01", {}),
}


def _history(values: Values) -> list[Panel]:
    name, changes = _JOINTS[values["joint"]]
    model = model_of(specimen(name).replace(**changes))
    turns = [turn / 100 for turn in typed_rotations(values["reversals"], "Reversals", furthest=10)]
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
        *loop_warnings(model),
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


_DUCTILITY = Slider("ductility", "Ductility μ_{j}", low=1, high=6, step=0.1, default=4)
_DUCTILITY_AXIS = Axis(_DUCTILITY.label, low=_DUCTILITY.low, high=_DUCTILITY.high)


def _steady_chart(model: Hysteresis, ductility: float, series: list[Series], alt: str) -> Chart:
    reach = 0.03 * math.ceil(1.02 * model.amplitude(_DUCTILITY.high) / 0.03)
    return on_loop_axes(model, series, reach, f"Steady loops at μ_{{j}} = {ductility:g}", alt)


def _damping(values: Values) -> list[Panel]:
    model, ductility = model_of(varied_specimen(values)), values["ductility"]
    amplitude = model.amplitude(ductility)
    loop, hinge = model.loop(amplitude), hinge_loop(*halves(model, amplitude))
    series: list[Series] = [
        Area("", plotted(hinge), "blue", opacity=0.08),
        Area("", plotted(loop), "red", opacity=0.25),
        Line("joint", plotted(loop), "red"),
        Line("beam hinge", plotted(hinge), "blue", "dashed"),
    ]
    area, full = percent(model.damping(amplitude), 1), percent(from_loop(hinge), 1)
    try:
        shortcut = f"The shortcut gives {percent(model.shortcut_damping(amplitude), 1)}."
    except OutsideTheory as error:
        shortcut = f"The shortcut {error}."
    said = f"The joint's loop is worth a damping of {area}, against {full} for a beam hinge."
    return [
        _steady_chart(model, ductility, series, said),
        Chart(
            title="Damping",
            x=_DUCTILITY_AXIS,
            y=Axis(DAMPING, low=0, high=30),
            series=[Guide(x=ductility), *_against_ductility(model)[0]],
            alt=f"{said} {shortcut}",
            height=312,
            legend=True,
        ),
        Note(f"{said} {shortcut}"),
        *loop_warnings(model),
    ]


def lobes_and_waists(model: Hysteresis, amplitude: float) -> list[Area]:
    """Each half of the loop in two parts, whose areas are the two terms of ΔW."""
    areas = []
    for sign, half in zip((1, -1), halves(model, amplitude), strict=True):
        start, hardening, tip, unloaded = plotted((sign * x, sign * y) for x, y in half.corners)
        foot = hardening[0], 0.0
        areas += [
            Area("lobe" * (sign > 0), (foot, tip, unloaded), "blue", opacity=0.3),
            Area("waist" * (sign < 0), (start, hardening, tip, foot), "orange", opacity=0.55),
        ]
    return areas


def _energy(values: Values) -> list[Panel]:
    model, ductility = model_of(varied_specimen(values)), values["ductility"]
    amplitude, energy = model.amplitude(ductility), _against_ductility(model)[1]
    series: list[Series] = [*lobes_and_waists(model, amplitude), Line("joint", plotted(model.loop(amplitude)), "red")]
    said = f"Each cycle dissipates {num(model.energy(amplitude) / 1e6, 2, 'kJ')}."
    top = 10 * math.ceil(max(point[1] for line in energy for point in line.points if point) / 10)
    return [
        _steady_chart(model, ductility, series, f"The loop, divided into two lobes and a waist. {said}"),
        Chart(
            title="Energy",
            x=_DUCTILITY_AXIS,
            y=Axis("Dissipated in one cycle (kJ)", low=0, high=top),
            series=[Guide(x=ductility), *energy],
            alt=said,
            height=312,
            legend=True,
        ),
        _terms(model, ductility),
        Note(said),
        *loop_warnings(model),
    ]


EXPLORERS = (
    SLIP,
    TRACE,
    Explorer(
        id="loops.scrubber",
        title="Any joint, through a loading test",
        controls=(
            Slider("position", "Position along the loading", low=0, high=100, step=0.1, default=50, unit="%"),
            Choice("protocol", "Loading", tuple(PROTOCOLS), "equal cycles"),
            Slider("amplitude", "Largest joint rotation", low=0.5, high=5, step=0.1, default=4, unit="%"),
            *specimen_controls(_SPECIMENS, "B02", *_SLIDERS),
        ),
        view=_scrubber,
        try_this="Press Play, and choose growing cycles. While it plays, open More controls and add axial load.",
        notice="Each larger cycle stretches the bars further, so the next slip is longer. Axial load lifts the slip "
        "branch and fattens the loop.",
        play=Play("position", seconds=20),
        folded=("amplitude", *_SLIDERS),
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
        controls=(_DUCTILITY, *specimen_controls(_SPECIMENS, "B02", *_SLIDERS)),
        view=_damping,
        try_this="Raise the ductility, and compare the red area with the blue one. Then add axial load.",
        notice="Without axial load the joint stays far below the hinge, however far it is pushed. Axial load thickens "
        "the loop's waist, and wins back much of the loss.",
        presets=specimen_presets(_SPECIMENS, *_SLIDERS),
        folded=("column_steel", "beam_steel", "hoops"),
    ),
    Explorer(
        id="loops.energy",
        title="Where the energy goes",
        controls=(*specimen_controls(("B02",), "B02", "axial_load", "column_steel", "fc"), _DUCTILITY),
        view=_energy,
        try_this="Add axial load, and watch the orange waist. Then take the load off, and make the concrete stronger.",
        notice="The axial load thickens the waist. Stronger concrete needs a narrower strut, which makes the blue "
        "lobes thinner.",
        folded=("column_steel", "ductility"),
    ),
)
