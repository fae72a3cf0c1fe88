"""Chapter 4: the exterior joint. Those that move are in ``motions``, and those in steps in ``derivations``."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from jointlib.exhibits.common.joints import anchorage_ratio, with_anchorage
from jointlib.exhibits.common.specimen_sliders import is_as_tested, specimen_controls, specimen_presets
from jointlib.exhibits.common.studies import BEAM, curve_lines
from jointlib.mechanics import exterior, members
from jointlib.mechanics.result import Resistance
from jointlib.model.joint import Joint
from jointlib.prose import kN, kNm, percent
from jointlib.specimens import specimen, specimen_test
from jointlib.views.chart import Axis, Chart, Guide, Line, Points, steps
from jointlib.views.explorer import Explorer, Values
from jointlib.views.joint_drawing import joint_picture
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import Picture

from .controls import LENGTH, SPECIMENS, TIES, joint_controls, joint_of, joint_presets
from .curves import COLUMN_END, DIAGONAL, mechanism_title
from .derivations import DERIVATIONS
from .design_explorers import MAP, PARAMETERS
from .drawings import anchorage_handle
from .motions import MOTIONS, cautions

_ARROWS = {
    "I": ("T_{b}", "T_{c}", "C_{1}"),
    "II": ("T_{e}", "T_{h}", "C_{2}"),
    "III": ("T_{c}", "C_{4}", "C_{2}"),
    "IV": ("T_{w}", "T_{h}", "C_{2}"),
}
"""The forces that tell each mechanism's story."""

_FULL_FORCE = 330e3
_LENGTH = Axis(LENGTH.label, low=LENGTH.low, high=LENGTH.high)
_LENGTHS = steps(LENGTH.low, LENGTH.high, count=11)


def _to_drag(joint: Joint, resistance: Resistance, forces: Sequence[str] = ()) -> Picture:
    """A mechanism, with a knob on the end of the top bars."""
    handles = [anchorage_handle(joint, LENGTH)]
    return joint_picture(joint, resistance, mechanism_title(resistance), forces, _FULL_FORCE, handles=handles)


@lru_cache(maxsize=32)
def _strength_lines(joint: Joint) -> list[Line]:
    joints = [(ratio, with_anchorage(joint, ratio)) for ratio in _LENGTHS]
    return curve_lines((BEAM, COLUMN_END, DIAGONAL), joints, per_volume=False)


def _measured(values: Values) -> list[Points]:
    """The tests that differ from this joint in nothing but their anchorage length."""
    names = [
        name
        for name in SPECIMENS
        if specimen(name).anchorage == values["anchorage"] and is_as_tested({**values, "specimen": name})
    ]
    peaks = [(anchorage_ratio(specimen(name)), (specimen_test(name).peak_moment() or 0) / 1e6) for name in names]
    return [Points("measured", peaks, marker="square", names=names, show_names=True)] if names else []


def _anchorage(values: Values) -> list[Panel]:
    joint, ratio = joint_of(values), values["anchorage_ratio"]
    result, beam = exterior.ultimate(joint), members.beam_moment(joint, "positive")
    chart = Chart(
        title="Strength",
        x=_LENGTH,
        y=Axis("Node moment (kN·m)", low=0, high=max(75, 25 * (1 + 1.1 * max(beam, result.moment) // 25e6))),
        series=[
            Guide(x=ratio),
            *_strength_lines(with_anchorage(joint, ratio=1)),
            *_measured(values),
            Points("this joint", [(ratio, result.moment / 1e6)], "red", hollow=True, size=5),
        ],
        alt="Both joint mechanisms weaken as the anchorage shortens, III more steeply than I; the beam stays level.",
        height=312,
    )
    share = result.moment / beam
    outcome = "the joint gives way first" if share < 1 else "the beam can reach that strength"
    if abs(share - 1) < 0.02:
        outcome = "either of the two may give way first"
    said = f"The joint can carry {kNm(result.moment)}. That is {percent(share)} of the beam's strength, so {outcome}."
    return [_to_drag(joint, result), chart, Note(said), *cautions(joint, result)]


def _outer_force(values: Values) -> list[Panel]:
    joint = joint_of(values)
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
        _to_drag(joint, weakest, ("T_{e}", "T_{c}", "C_{2}")),
        Note(
            f"The columns share the moment equally when the outer bars {'pull' if force >= 0 else 'push'} with "
            f"{kN(abs(force))}. Their yield force is {kN(joint.column_yield_force)}."
        ),
        *cautions(joint, weakest),
    ]


@lru_cache(maxsize=32)
def _limit_lines(joint: Joint) -> list[Line]:
    def limits(anchorage: str) -> list[tuple[float, float]]:
        variant = joint.replace(anchorage=anchorage)
        return [(x, exterior.strengths(with_anchorage(variant, x)).limit.T_bb / 1e3) for x in _LENGTHS]

    return [
        Line("limit, hooked", limits("hooked"), "purple", "dash-dot"),
        Line("limit, headed", limits("headed"), "purple"),
    ]


def _limit(values: Values) -> list[Panel]:
    joint = joint_of(values)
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
        _to_drag(joint, result, _ARROWS[result.mechanism]),
        chart,
        Note(f"The beam bars yield at {kN(force)} and their limit is {kN(limit)}, so in mechanism I {outcome}."),
        *cautions(joint, result),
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
    joint = joint_of({**values, "anchorage_ratio": 0.5})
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
        joint_picture(joint, result, mechanism_title(result), _ARROWS[result.mechanism], _FULL_FORCE),
        chart,
        Note(
            f"The ties can hold {kN(ties * (joint.hoop_fy or 0))}. Pull-out would take "
            f"{kNm(exterior.pull_out(joint).moment)}, and mechanism {result.mechanism} governs."
        ),
    ]


_STEEL = ("column_steel", "beam_steel", "hoops")
_SHORT = ("L07", "L08", "L09")

EXPLORERS = (
    Explorer(
        id="exterior.anchorage",
        title="The strength of an exterior joint",
        controls=joint_controls("L03", *_STEEL, "fc"),
        view=_anchorage,
        try_this="Drag the purple knob, at the end of the top bars, slowly towards the beam. Then change the column "
        "steel.",
        notice="The long crack and the strut both follow the end of the bars. As they steepen, the joint weakens. "
        "At last the short crack turns and runs along the top bars, which is a different way to fail.",
        presets=joint_presets(*_STEEL, "fc"),
        folded=("beam_steel", "hoops", "fc", "anchorage"),
    ),
    Explorer(
        id="exterior.outer-bars",
        title="The outer bars share the moment out",
        controls=joint_controls("L05", "hoops", "column_steel"),
        view=_outer_force,
        try_this="Add hoops, and watch where the lines cross. Then try to push a crossing out to the yield force.",
        notice="Hoops lift the lower column's line, so the outer bars need pull less. That relieves the upper column. "
        "The crossings stay short of yield, so mechanism II is not reached.",
        presets=joint_presets("column_steel", "hoops"),
        folded=("column_steel", "anchorage"),
    ),
    Explorer(
        id="exterior.limit",
        title="A short anchorage leaves a small strut",
        controls=joint_controls("L06", "beam_steel", "fc"),
        view=_limit,
        try_this="Drag the end of the top bars towards the beam, until their yield mark vanishes. Then change to "
        "hooked bars.",
        notice="The same beam is well under its limit with a long anchorage, and over it with a short one.",
        presets=joint_presets("beam_steel", "fc"),
        folded=("beam_steel", "fc"),
    ),
    Explorer(
        id="exterior.pull-out",
        title="Ties against pull-out, with the bars ending at the column's centre",
        controls=(replace(TIES, low=10), *specimen_controls(_SHORT, "L08", "column_steel", "hoops")),
        view=_pull_out,
        try_this="One tie has 63 mm². Add a second. Then go back to one, and add joint hoops instead.",
        notice="Pull-out needs the higher of its two lines, and that is usually the condition (4-62). Only the ties "
        "appear in that condition, so hoops inside the joint do little against pull-out.",
        presets=specimen_presets(_SHORT, "column_steel", "hoops"),
    ),
    *MOTIONS,
    *DERIVATIONS,
    MAP,
    PARAMETERS,
)
