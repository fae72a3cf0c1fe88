"""The explorers in which the mechanisms move. Only the moving drawing is made afresh for each frame."""

from dataclasses import replace
from functools import lru_cache

from jointlib.exhibits.common.verdict import warning_notes
from jointlib.mechanics import exterior, members
from jointlib.mechanics.exterior.explain import PULL_OUT_ANCHORAGE, may_pull_out
from jointlib.mechanics.result import Resistance
from jointlib.model.errors import OutsideTheory
from jointlib.model.joint import Joint
from jointlib.prose import kNm, num, percent
from jointlib.specimens import specimen
from jointlib.views.chart import Bar, BarChart
from jointlib.views.chart_layout import to_picture
from jointlib.views.explorer import Choice, Explorer, Values
from jointlib.views.joint_drawing import joint_picture
from jointlib.views.panels import Note, Panel, Table
from jointlib.views.picture import Picture

from .blocks import MAGNIFIED, at_yield, blocks_picture
from .bodies import acting, body_picture
from .controls import LENGTH, MECHANISM, MECHANISMS, ROTATION, TIES, TURNING, joint_controls, joint_of, joint_presets
from .curves import NAMES, ONE_TIE, mechanism_title, remarks_on
from .drawings import anchorage_handle

_STORIES = {
    "I": "A second crack runs from the opening corner. The beam's top bars and the column's near bars both cross it, "
    "and both yield. So do the hoops, across the main crack.",
    "II": "Only the main crack opens. The beam and the upper column swing away as one piece, and the column's outer "
    "bars yield.",
    "III": "The upper column rocks on the end of the top bars, and its near bars yield. No crack crosses the top bars, "
    "so they do not yield.",
    "IV": "The top bars drag a wedge out of the column, which stays in one piece behind it. The hoops and the column's "
    "tie yield, but no main bar does.",
}
_HOOK = "The hook is credited with the thesis's force here. The library's verdict gives it none, and so is lower."


def cautions(joint: Joint, resistance: Resistance, *, pull_out_shown: bool = False) -> list[Note]:
    """What to bear in mind about a moment by the thesis as printed."""
    hook = [_HOOK] * (joint.anchorage == "hooked")
    return warning_notes([*remarks_on(resistance, pull_out_shown=pull_out_shown), *hook])


@lru_cache(maxsize=8)
def _solved(joint: Joint, mechanism: str) -> Resistance:
    """Mechanism IV is given one column tie."""
    if mechanism == "IV":
        return exterior.pull_out(joint.replace(column_ties=ONE_TIE))
    if (found := exterior.mechanisms(joint).get(mechanism)) is None:
        raise OutsideTheory("mechanism", mechanism, "The closing corner would crush before this mechanism could form.")
    return found


def _moving(joint: Joint, resistance: Resistance, values: Values, title: str, height: float = 330) -> Picture:
    handle = anchorage_handle(joint, LENGTH) if LENGTH.name in values else None
    angle = values["rotation"] / 100
    return blocks_picture(joint, resistance.mechanism, angle, title, at_yield(resistance), height, handle)


@lru_cache(maxsize=4)
def _at_rest(joint: Joint, mechanism: str) -> Picture:
    return joint_picture(joint, _solved(joint, mechanism), "The same cracks, at rest", height=380)


def _motion(values: Values) -> list[Panel]:
    key = MECHANISMS[values["mechanism"]]
    joint = specimen("L08" if key == "IV" else "L06")
    title = f"{key}. {NAMES[key]}, magnified {MAGNIFIED} times"
    return [_moving(joint, _solved(joint, key), values, title, height=380), _at_rest(joint, key), Note(_STORIES[key])]


@lru_cache(maxsize=4)
def _contest(joint: Joint, ties: float) -> tuple[Resistance, list[Panel]]:
    """The weakest mechanism, and the panels that rank all four. The ties are counted against pull-out only."""
    found = exterior.mechanisms(joint)
    if ties and may_pull_out(joint):
        found["IV"] = exterior.pull_out(joint.replace(column_ties=ties))
    weakest = min(found.values(), key=lambda resistance: resistance.moment)
    bars = [
        Bar(f"{key}. {NAMES[key]}", state.moment / 1e6, "red", marked=True, note="governs")
        if state is weakest
        else Bar(f"{key}. {NAMES[key]}", state.moment / 1e6)
        for key, state in found.items()
    ]
    alt = "; ".join(f"{bar.label} needs {bar.value:.1f} kN·m" for bar in bars) + "."
    chart = BarChart(title="The moment that each mechanism needs", unit="kN·m", bars=bars, alt=alt, high=150)
    said = f"Mechanism {weakest.mechanism} is the weakest, so the joint carries {kNm(weakest.moment)}."
    if not may_pull_out(joint):
        said += f" Pull-out is counted only when the anchorage is under {PULL_OUT_ANCHORAGE:g} of the column's depth."
    if weakest.mechanism == "IV":
        said += " That rests on the assumed ties, so the library's verdict reports it only as a doubt."
    return weakest, [to_picture(chart), Note(said), *cautions(joint, weakest, pull_out_shown="IV" in found)]


def _easiest(values: Values) -> list[Panel]:
    joint = joint_of({**values, "ties": 0.0})
    weakest, ranking = _contest(joint, values["ties"])
    return [_moving(joint, weakest, values, mechanism_title(weakest)), *ranking]


@lru_cache(maxsize=4)
def _balance(joint: Joint, mechanism: str, member: str) -> list[Panel]:
    result = _solved(joint, mechanism)
    body = next((body for body in result.bodies if member in body.name), result.bodies[1])
    forces, (across, up, turning) = acting(body.forces), body.imbalance()
    table = Table(
        ("", *(force.symbol for force in forces), "member", "sum"),
        [
            ("→ kN", *(num(fx / 1e3, 0) for fx in (*(force.fx for force in forces), 0, across))),
            ("↑ kN", *(num(fy / 1e3, 0) for fy in (*(force.fy for force in forces), 0, up))),
            ("↺ kN·m", *(num(m / 1e6, 1) for m in (*(f.moment for f in forces), body.applied_moment, turning))),
        ],
    )
    return [body_picture(joint, result, body, f"Free body: {body.name}", height=320), table]


def _free_body(values: Values) -> list[Panel]:
    joint, key = joint_of(values), MECHANISMS[values["mechanism"]]
    result = _solved(joint, key)
    return [_moving(joint, result, values, mechanism_title(result), height=320), *_balance(joint, key, values["body"])]


@lru_cache(maxsize=4)
def _against_members(joint: Joint) -> list[Panel]:
    end = _solved(joint, "III").moment
    columns, beam = members.column_moment(joint, "positive"), members.beam_moment(joint, "positive")
    bars = [
        Bar("Columns in flexure, on paper", columns / 1e6, "green"),
        Bar("Beam in flexure", beam / 1e6, "blue", marked=beam <= end),
        Bar("The column's end, mechanism III", end / 1e6, "red", marked=end < beam),
    ]
    alt = "; ".join(f"{bar.label}: {bar.value:.1f} kN·m" for bar in bars) + "."
    return [
        to_picture(BarChart(title="Strength, as moment at the node", unit="kN·m", bars=bars, alt=alt, high=100)),
        Note(
            f"On paper the columns are {num(columns / beam, 1)} times as strong as the beam. Mechanism III leaves them "
            f"{percent(end / columns)} of that strength, which is {percent(end / beam)} of the beam's."
        ),
    ]


def _short_column(values: Values) -> list[Panel]:
    joint = joint_of(values)
    return [
        _moving(joint, _solved(joint, "III"), values, "The upper column rocks on the anchorage"),
        *_against_members(joint),
    ]


def _wedge(values: Values) -> list[Panel]:
    joint = specimen("L08")
    title = f"The wedge of L08, magnified {MAGNIFIED} times"
    return [_moving(joint, _solved(joint, "IV"), values, title, height=380), _at_rest(joint, "IV")]


_STEEL = ("column_steel", "beam_steel", "hoops")

MOTIONS = (
    Explorer(
        id="exterior.motion",
        title="Watch each mechanism move",
        controls=(MECHANISM, ROTATION),
        view=_motion,
        try_this="Press Play, and choose each mechanism in turn. Watch which bars turn red, and which of them yield.",
        notice="The main crack opens in all four. What differs is the second crack, and so the bars that must stretch. "
        "The drawings are of L06, and of L08 for pull-out. The pivots are placed for the drawing, not calculated.",
        play=TURNING,
    ),
    Explorer(
        id="exterior.mechanisms",
        title="The joint takes the easiest way",
        controls=(*joint_controls("L03", *_STEEL), ROTATION, TIES),
        view=_easiest,
        try_this="Drag the end of the top bars towards the beam, and watch the shortest bar in the chart change.",
        notice="Mechanism I gives way to III, and then to IV. At the very shortest, III returns. Mechanism II stays "
        "far the strongest. One column tie is assumed here, and it is counted against pull-out only.",
        presets=joint_presets(*_STEEL),
        play=TURNING,
        folded=("beam_steel", "hoops", "anchorage", "ties"),
    ),
    Explorer(
        id="exterior.free-body",
        title="What holds each block",
        controls=(
            MECHANISM,
            Choice("body", "Free body", ("upper column", "lower column", "beam"), "upper column"),
            replace(ROTATION, default=10),
            *joint_controls("L06", "column_steel"),
        ),
        view=_free_body,
        try_this="Choose the beam as the free body, and check that it balances too. Then drag the end of the top bars.",
        notice="The last column stays at zero for every block. Mechanism IV is shown with one column tie, and the "
        "others with none.",
        play=TURNING,
        folded=("anchorage_ratio", "column_steel", "anchorage"),
    ),
    Explorer(
        id="exterior.short-column",
        title="An exterior joint with strong columns",
        controls=(*joint_controls("L05", "column_steel"), ROTATION),
        view=_short_column,
        try_this="Press Play. Then drag the end of the top bars, and compare the red bar in the chart with the green.",
        notice="The column pivots where the beam's bars end. The concrete behind that point carries no compression, "
        "but the strength on paper counts all of it.",
        play=TURNING,
        folded=("anchorage",),
    ),
    Explorer(
        id="exterior.wedge",
        title="The top bars drag a wedge out",
        controls=(ROTATION,),
        view=_wedge,
        try_this="Press Play, and look for the steel that holds the wedge back.",
        notice="Only the thin hoops and one column tie yield. No crack crosses the top bars, so they can be as strong "
        "as you like and it will not help.",
        play=TURNING,
    ),
)
