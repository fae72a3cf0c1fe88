"""Chapter 4: the exterior joint."""

from dataclasses import replace
from functools import lru_cache

from jointlib.assessment import assess
from jointlib.exhibits.common.specimen_sliders import is_as_tested, specimen_controls, specimen_presets, varied_specimen
from jointlib.exhibits.common.studies import BEAM, curve_lines
from jointlib.exhibits.common.verdict import verdict, warning_notes
from jointlib.mechanics import exterior
from jointlib.mechanics.exterior.explain import PULL_OUT_ANCHORAGE, may_pull_out
from jointlib.model.joint import Joint
from jointlib.prose import kN, kNm, num
from jointlib.specimens import specimen, specimen_test
from jointlib.views.chart import Axis, Chart, Guide, Line, Points, steps
from jointlib.views.explorer import Choice, Control, Explorer, Slider, Value, Values
from jointlib.views.joint_drawing import free_body_picture, joint_picture
from jointlib.views.panels import Note, Panel, Table
from jointlib.views.picture import Path, Picture

from .design_explorers import ARROWS, MAP, PARAMETERS, mechanism_title, weakest_picture
from .drawings import blocks_picture
from .figures import COLUMN_END, DIAGONAL, NAMES, anchorage_ratio, with_anchorage

_SPECIMENS = (*(f"L{number:02}" for number in range(1, 12)), "M02", "M04", "O01", "O02", "O03", "O04")
_FULL_FORCE = 330e3
_LENGTH = Axis("Anchorage length / column depth", low=0.4, high=0.9)
_LENGTHS = steps(low=0.4, high=0.9, count=21)
_MECHANISMS = {f"{key}: {name.lower()}": key for key, name in NAMES.items()}


def _joint(values: Values) -> Joint:
    joint = with_anchorage(varied_specimen(values), values["anchorage_ratio"])
    return joint.replace(anchorage=values.get("anchorage", joint.anchorage), column_ties=values.get("ties", 0.0))


@lru_cache(maxsize=32)
def _strength_lines(joint: Joint) -> list[Line]:
    joints = [(ratio, with_anchorage(joint, ratio)) for ratio in _LENGTHS[::2]]
    return curve_lines((BEAM, COLUMN_END, DIAGONAL), joints, per_volume=False)


def _measured(values: Values) -> list[Points]:
    """The tests that differ from this joint in nothing but their anchorage length."""
    names = [
        name
        for name in _SPECIMENS
        if specimen(name).anchorage == values["anchorage"] and is_as_tested({**values, "specimen": name})
    ]
    peaks = [(anchorage_ratio(specimen(name)), (specimen_test(name).peak_moment() or 0) / 1e6) for name in names]
    return [Points("measured", peaks, marker="square", names=names, show_names=True)] if names else []


def _anchorage(values: Values) -> list[Panel]:
    result, ratio = assess(_joint(values)), values["anchorage_ratio"]
    picture = weakest_picture(result, _FULL_FORCE)
    series: list[Line | Points | Guide] = [Guide(x=ratio), *_strength_lines(with_anchorage(result.joint, ratio=1))]
    series += _measured(values)
    series.append(Points("this joint", [(ratio, (result.joint_moment or 0) / 1e6)], "red", hollow=True, size=5))
    top = max(75, 25 * (1 + 1.1 * max(result.beam_moment, result.joint_moment or 0) // 25e6))
    alt = "Both joint mechanisms weaken as the anchorage shortens, III more steeply than I; the beam does not change."
    chart = Chart(
        title="Strength", x=_LENGTH, y=Axis("Node moment (kN·m)", low=0, high=top), series=series, alt=alt, height=312
    )
    return [picture, chart, verdict(result), *warning_notes(result.resistance.warnings if result.resistance else ())]


def _framed(picture: Picture) -> Picture:
    right, bottom = picture.width - 1, picture.height - 1
    frame = Path(((1, 1), (right, 1), (right, bottom), (1, bottom)), "red", width=2, closed=True)
    return replace(picture, shapes=(*picture.shapes, frame))


def _side_by_side(values: Values) -> list[Panel]:
    joint = _joint(values)
    found = exterior.mechanisms(joint)
    weakest = min(found.values(), key=lambda resistance: resistance.moment)
    pictures = []
    for key, name in NAMES.items():
        if resistance := found.get(key):
            title = mechanism_title(resistance) + (", governs" if resistance is weakest else "")
            picture = joint_picture(joint, resistance, title, ARROWS[key], _FULL_FORCE, height=300)
            pictures.append(_framed(picture) if resistance is weakest else picture)
        elif key == "IV":
            why = "needs column ties" if may_pull_out(joint) else f"only if anchorage < {PULL_OUT_ANCHORAGE}"
            cracked = replace(exterior.pull_out(joint), struts=(), yielded=())
            picture = joint_picture(joint, cracked, f"IV. {name}: {why}", height=300)
            pictures.append(replace(picture, alt="The wedge of mechanism IV, which is not checked for this joint."))
        else:
            pictures.append(joint_picture(joint, None, f"{key}. {name}: the corner crushes first", height=300))
    note = Note(f"Mechanism {weakest.mechanism} is the weakest, so the joint carries {kNm(weakest.moment)}.")
    return [*pictures, note, *warning_notes(weakest.warnings)]


def _free_bodies(values: Values) -> list[Panel]:
    key = _MECHANISMS[values["mechanism"]]
    joint = _joint({**values, "ties": 63.0 * (key == "IV")})
    result = exterior.pull_out(joint) if key == "IV" else exterior.mechanisms(joint).get(key)
    if result is None:
        return [Note("The closing corner would crush before this mechanism could form.", "warning")]
    body = next((body for body in result.bodies if values["body"] in body.name), result.bodies[1])
    rows = [(force.symbol, force.fx, force.fy, force.moment) for force in body.forces if force.fx or force.fy]
    table = Table(
        ("", "to the right (kN)", "upwards (kN)", "anticlockwise (kN·m)"),
        [
            (label, num(fx / 1e3, 1), num(fy / 1e3, 1), num(moment / 1e6, 1))
            for label, fx, fy, moment in (*rows, ("Member", 0, 0, body.applied_moment), ("Sum", *body.imbalance()))
        ],
    )
    return [
        blocks_picture(joint, key, values["rotation"] / 100, mechanism_title(result)),
        free_body_picture(joint, result, body, full_force=_FULL_FORCE),
        table,
    ]


def _outer_force(values: Values) -> list[Panel]:
    joint = _joint(values)
    found, shares = exterior.mechanisms(joint), steps(low=-50, high=100, count=16)
    allowed = exterior.by_outer_force(joint, [share / 100 * joint.column_yield_force for share in shares])
    first, third, lower = (
        [(x, row[i] / 1e6) if row[i] else None for x, row in zip(shares, allowed, strict=True)] for i in range(3)
    )
    meetings = [(100 * state.values["T_e"] / joint.column_yield_force, state.moment / 1e6) for state in found.values()]
    chart = Chart(
        title="What each column would allow",
        x=Axis("T_{e} (% of yield, tension positive)", low=-50, high=105),
        y=Axis("Node moment (kN·m)", low=0, high=max(150, 50 * (1 + found["II"].moment // 50e6))),
        series=[
            Line("lower column", lower, "green", "dash-dot"),
            Line("upper column, I", first, "red", width=2.5),
            Line("upper column, III", third, "ink", width=1.3),
            Points("mechanisms", meetings, hollow=True, names=list(found), show_names=True),
        ],
        alt="More pull in the outer bars strengthens the lower column and weakens the upper one; the lines cross.",
        height=312,
    )
    weakest = min(found.values(), key=lambda resistance: resistance.moment)
    force = weakest.values["T_e"]
    return [
        chart,
        joint_picture(joint, weakest, mechanism_title(weakest), ("T_{e}", "T_{c}", "C_{2}"), _FULL_FORCE),
        Note(
            f"The columns share the moment equally when the outer bars {'pull' if force >= 0 else 'push'} with "
            f"{kN(abs(force))}. Their yield force is {kN(joint.column_yield_force)}."
        ),
        *warning_notes(weakest.warnings),
    ]


@lru_cache(maxsize=32)
def _limit_lines(joint: Joint) -> list[Line]:
    def limits(anchorage: str) -> list[tuple[float, float]]:
        variant = joint.replace(anchorage=anchorage)
        return [(x, exterior.strengths(with_anchorage(variant, x)).limit.T_bb / 1e3) for x in _LENGTHS[::2]]

    return [
        Line("limit, hooked", limits("hooked"), "purple", "dash-dot"),
        Line("limit, headed", limits("headed"), "purple"),
    ]


def _limit(values: Values) -> list[Panel]:
    joint = _joint(values)
    result, ratio = exterior.mechanisms(joint).get("I") or exterior.ultimate(joint), values["anchorage_ratio"]
    force, limit = result.values["T_by"], result.values["T_bb"]
    chart = Chart(
        title="The beam bars' reinforcement limit",
        x=_LENGTH,
        y=Axis("Force (kN)", low=0, high=800),
        series=[
            Guide(x=ratio),
            Guide("yield force", y=force / 1e3, tone="blue", dash="dashed"),
            *_limit_lines(with_anchorage(joint, ratio=1)),
            Points("this joint", [(ratio, limit / 1e3)], "red", hollow=True, size=5),
        ],
        alt="The limit rises steeply with the anchorage length, and is higher for hooked bars than for headed bars.",
        height=312,
    )
    outcome = "the strut crushes first" if force > limit else "the bars yield first"
    return [
        joint_picture(joint, result, mechanism_title(result), ARROWS[result.mechanism], _FULL_FORCE),
        chart,
        Note(f"The beam bars yield at {kN(force)} and their limit is {kN(limit)}, so in mechanism I {outcome}."),
        *warning_notes(result.warnings),
    ]


@lru_cache(maxsize=32)
def _tie_lines(joint: Joint) -> list[Line]:
    areas = steps(low=10, high=200, count=7)
    joints = [joint.replace(column_ties=area) for area in areas]
    wedges = list(zip(areas, (exterior.pull_out(tied).values for tied in joints), strict=True))
    return [
        Line("wedge, (4-64)", [(x, v["M_wedge"] / 1e6) for x, v in wedges], "muted", "dashed"),
        Line("condition, (4-62)", [(x, v["T_w"] * joint.height / 1e6) for x, v in wedges], "purple"),
        *curve_lines((COLUMN_END, DIAGONAL), list(zip(areas, joints, strict=True)), per_volume=False),
    ]


def _pull_out(values: Values) -> list[Panel]:
    joint = _joint({**values, "anchorage_ratio": 0.5})
    result, ties = exterior.ultimate(joint), values["ties"]
    chart = Chart(
        title="Pull-out against the other mechanisms",
        x=Axis("Column ties crossed, all legs (mm²)", low=0, high=200),
        y=Axis("Node moment (kN·m)", low=0, high=100),
        series=[
            Guide(x=ties),
            *_tie_lines(joint.replace(column_ties=0.0)),
            Points("this joint", [(ties, result.moment / 1e6)], "red", hollow=True, size=5),
        ],
        alt="Pull-out needs the higher of two lines that rise with the ties; with enough ties it passes I and III.",
        height=312,
    )
    return [
        joint_picture(joint, result, mechanism_title(result), ARROWS[result.mechanism], _FULL_FORCE),
        chart,
        Note(
            f"The ties can hold {kN(ties * (joint.hoop_fy or 0))}. Pull-out would take "
            f"{kNm(exterior.pull_out(joint).moment)}, and mechanism {result.mechanism} governs."
        ),
    ]


def _controls(default: str, *sliders: str) -> tuple[Control, ...]:
    length = Slider(
        "anchorage_ratio", _LENGTH.label, low=0.4, high=0.9, step=0.01, default=anchorage_ratio(specimen(default))
    )
    kind = Choice("anchorage", "Beam bars", ("headed", "hooked"), "headed")
    return length, *specimen_controls(_SPECIMENS, default, *sliders), kind


def _presets(*sliders: str) -> dict[str, dict[str, Value]]:
    return {
        name: settings
        | {"anchorage_ratio": anchorage_ratio(specimen(name)), "anchorage": str(specimen(name).anchorage)}
        for name, settings in specimen_presets(_SPECIMENS, *sliders).items()
    }


_STEEL = ("column_steel", "beam_steel", "hoops")
_TIES = Slider("ties", "Column ties beside the anchorage, all legs", low=0, high=200, step=1, default=63, unit="mm²")
_SHORT = ("L07", "L08", "L09")

EXPLORERS = (
    Explorer(
        id="exterior.anchorage",
        title="The strength of an exterior joint",
        controls=_controls("L03", *_STEEL, "fc"),
        view=_anchorage,
        try_this="Shorten the anchorage slowly, and watch the cracks. Then add column steel, or take some away.",
        notice="At first the crack from the top corner aims at the strut: mechanism I. With a short anchorage it "
        "turns and runs along the top bars, and mechanism III takes over. More column steel puts that off.",
        presets=_presets(*_STEEL, "fc"),
    ),
    Explorer(
        id="exterior.mechanisms",
        title="Four mechanisms, side by side",
        controls=(*_controls("L03", *_STEEL), _TIES),
        view=_side_by_side,
        try_this="Shorten the anchorage from end to end, and follow the red frame. Then add column ties.",
        notice="Every mechanism has the long crack from the bottom corner. They differ in the second crack, and in "
        "which bars yield. Mechanism II is far the strongest. "
        "One column tie is assumed here, which adds a little to each moment.",
        presets=_presets(*_STEEL),
    ),
    Explorer(
        id="exterior.free-body",
        title="How the blocks move, and what holds each one",
        controls=(
            Choice("mechanism", "Mechanism", tuple(_MECHANISMS), next(iter(_MECHANISMS))),
            Choice("body", "Free body", ("upper column", "lower column", "beam"), "upper column"),
            Slider("rotation", "Rotation, as drawn", low=0, high=14, step=0.5, default=10, unit="%"),
            *_controls("L06", "column_steel"),
        ),
        view=_free_bodies,
        try_this="Shorten the anchorage, and watch the moment of the concrete force in the table.",
        notice="The concrete force moves towards the beam, and its moment turns against the bars'. The sums stay at "
        "zero. Mechanism IV is shown with one column tie, and the others with none.",
    ),
    Explorer(
        id="exterior.outer-bars",
        title="The outer bars share the moment out",
        controls=_controls("L05", "column_steel", "hoops"),
        view=_outer_force,
        try_this="Add hoops, and watch where the lines cross. Then try to push a crossing out to the yield force.",
        notice="Hoops lift the lower column's line, so the outer bars need pull less. That relieves the upper column. "
        "The crossings stay short of yield, so mechanism II is not reached.",
        presets=_presets("column_steel", "hoops"),
    ),
    Explorer(
        id="exterior.limit",
        title="A short anchorage leaves a small strut",
        controls=_controls("L06", "beam_steel", "fc"),
        view=_limit,
        try_this="Shorten the anchorage until the beam bars' yield mark vanishes. Then change to hooked bars.",
        notice="The same beam is well under its limit with a long anchorage, and over it with a short one.",
        presets=_presets("beam_steel", "fc"),
    ),
    Explorer(
        id="exterior.pull-out",
        title="Ties against pull-out, with the bars ending at the column's centre",
        controls=(replace(_TIES, low=10), *specimen_controls(_SHORT, "L08", "column_steel", "hoops")),
        view=_pull_out,
        try_this="One tie has 63 mm². Add a second. Then go back to one, and add joint hoops instead.",
        notice="The condition, not the wedge's own strength, usually sets the moment. It depends on the ties alone, "
        "so hoops inside the joint do little against pull-out.",
        presets=specimen_presets(_SHORT, "column_steel", "hoops"),
    ),
    MAP,
    PARAMETERS,
)
