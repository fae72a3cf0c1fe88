"""A joint of a real building's size: what mid bars do to it under axial load, as printed and as corrected."""

from collections.abc import Mapping
from functools import lru_cache

from jointlib.assessment import Assessment, assess
from jointlib.exhibits.common.joints import made_up_joint
from jointlib.exhibits.common.verdict import doubt, state_sentence
from jointlib.mechanics import interior
from jointlib.mechanics.result import Solution
from jointlib.mechanics.ties import Ties
from jointlib.model.joint import Joint
from jointlib.prose import kN, kNm, num, percent
from jointlib.views.chart import XY, Axis, Chart, Guide, Line, Points, steps
from jointlib.views.explorer import Choice, Explorer, Play, Slider, Values
from jointlib.views.joint_drawing import joint_picture
from jointlib.views.panels import Equation, Note, Panel, Term
from jointlib.views.picture import Handle, Tone

AXIAL = Slider("axial_ratio", "Axial load ratio", low=0, high=0.7, step=0.01, default=0.3)
MID_BARS = Slider("mid_bars", "Mid bars", low=0, high=14, step=2, default=14)
_SHARE = Slider("share", "Force in the mid bars", low=0, high=100, step=1, default=100, unit="% of yield")
_MOMENT = "Node moment (kN·m)"
_FULL_ARROW = 3500e3


def office_joint(shape: str = "exterior", axial_ratio: float = 0.3, mid_bars: int = 14) -> Joint:
    """An ``exterior`` or ``interior`` joint low in an office frame. It is made up, and was never tested."""
    side, fc, ends_here = 700, 30, shape == "exterior"
    return made_up_joint(
        shape,
        beam=(450, 800),
        column=(side, side),
        bars="5-D29",
        cover=70,
        fc=fc,
        span=7000,
        beam_top_bars="6-D29",
        beam_bottom_bars="4-D29",
        column_mid_bars=f"{mid_bars}-D29",
        hoops="12-D13",
        axial_load=axial_ratio * side**2 * fc,
        anchorage="headed" if ends_here else None,
        beam_anchorage_length=550 if ends_here else None,
    )


@lru_cache(maxsize=32)
def _by_mid_bars(shape: str, axial_ratio: float) -> dict[int, Assessment]:
    return {count: assess(office_joint(shape, axial_ratio, count)) for count in range(0, round(MID_BARS.high) + 1, 2)}


def _two_answers(values: Values) -> list[Panel]:
    shape, mid_bars = values["shape"], round(values["mid_bars"])
    result = assess(office_joint(shape, values["axial_ratio"], mid_bars))
    curve = _by_mid_bars(shape, values["axial_ratio"]).items()
    ours = [(n, each.joint_moment / 1e6) for n, each in curve]
    chart = Chart(
        title="What mid bars do to the joint's strength",
        x=Axis("Number of mid bars", low=MID_BARS.low, high=MID_BARS.high),
        y=Axis(_MOMENT, low=0, high=2000 if shape == "exterior" else 3500),
        series=[
            Line("beam in flexure", [(n, each.beam_moment / 1e6) for n, each in curve], "blue", "dashed"),
            Line("as printed", [(n, (each.printed_joint_moment or 0) / 1e6) for n, each in curve], "red", "dotted"),
            Line("as corrected", ours, "red", width=3),
        ],
        alt="Once the strut is full, more mid bars lower the strength as printed. As corrected they never do.",
        legend=True,
        handles=[Handle(MID_BARS.name, "Change the mid bars", mid_bars, tuple((point[0], point) for point in ours))],
    )
    forces = ("T_{c}", "T_{m}", "C_{1}")
    picture = joint_picture(result.joint, result.resistance, "As corrected: forces in kN", forces, _FULL_ARROW)
    return [chart, picture, _in_words(result)]


def _in_words(result: Assessment) -> Note:
    printed = kNm(result.printed_joint_moment, 0) if result.printed_joint_moment else "no strength"
    used = ""
    if result.resistance and (most := result.joint.mid_bar_yield_force):
        used = f", with the mid bars at {percent(result.resistance.values['T_m'] / most)} of yield"
    return Note(
        f"As printed the joint has {printed}; as corrected, {kNm(result.joint_moment, 0)}{used}. "
        f"{state_sentence(result, doubted=False)}.{doubt(result)}"
    )


def with_mid_bar_force(joint: Joint, share: float) -> Solution:
    """An interior joint's mechanism with its mid bars at this share of their yield force."""
    ties = Ties(mid_bars=share * joint.mid_bar_yield_force, hoops=joint.hoop_yield_force)
    return interior.trial(joint, "positive").weakest(ties)


@lru_cache(maxsize=64)
def _by_force(axial_ratio: float) -> tuple[list[XY], XY]:
    """The moment (kN·m) against the mid bars' force (% of yield), and the point that the verdict takes."""
    joint = office_joint("interior", axial_ratio)
    result = assess(joint)
    used = result.resistance.values["T_m"] if result.resistance else 0.0
    best = 100 * used / joint.mid_bar_yield_force
    shares = sorted({best, *steps(_SHARE.low, _SHARE.high, count=21)})
    return [(x, with_mid_bar_force(joint, x / 100).moment / 1e6) for x in shares], (best, result.joint_moment / 1e6)


def _mid_bar_force(values: Values) -> list[Panel]:
    joint, share = office_joint("interior", values["axial_ratio"]), values["share"]
    resistance, (curve, best) = with_mid_bar_force(joint, share / 100).explain(), _by_force(values["axial_ratio"])
    chart = Chart(
        title="What the mid bars' force is worth",
        x=Axis("Force in the mid bars (% of yield)", low=0, high=100),
        y=Axis(_MOMENT, low=1400, high=3000),
        series=[
            Guide("the greatest", y=best[1]),
            Line("", curve, "red", width=3),
            Points("as printed", [curve[-1]], "red", "square", hollow=True, size=7),
            Points("as corrected", [best], "red", "triangle", size=6),
        ],
        alt="The moment rises with the mid bars' force until the strut is full, and falls after that.",
        handles=[Handle(_SHARE.name, "Change the mid bars' force", share, tuple((point[0], point) for point in curve))],
    )
    face = resistance.values["T_c"]
    state = "The strut has room, and the column's face bars yield"
    if "column" in resistance.capped:
        state = f"The strut is full, so the column's face bars {'pull' if face >= 0 else 'push'} with {kN(abs(face))}"
    return [
        chart,
        joint_picture(joint, resistance, "Forces in kN", ("T_{c}", "T_{m}", "C_{1}"), _FULL_ARROW),
        _sharing(resistance.values),
        Note(f"{state}. The joint carries {kNm(resistance.moment, 0)}."),
    ]


def _sharing(forces: Mapping[str, float]) -> Equation:
    """The vertical line of (3-1), with each term's number."""

    def term(text: str, tone: Tone, force: float) -> Term:
        return Term(text, tone, num(force / 1e3, 0))

    return Equation(
        (
            *(term("C_{1y}", "blue", forces["C_1y"]), "=", term("T_{c}", "red", forces["T_c"])),
            *("+", term("T_{m}/2", "red", forces["T_m"] / 2), "+", term("N_{c}/2", "ink", forces["N_c"] / 2)),
            *("−", term("V_{b}/2", "ink", forces["V_b"] / 2)),
        ),
        caption="The strut's vertical force, in kN",
    )


EXPLORERS = (
    Explorer(
        id="summary.full-size",
        title="A joint low in an office building",
        controls=(MID_BARS, AXIAL, Choice("shape", "Joint", ("exterior", "interior"), "exterior")),
        view=_two_answers,
        try_this="Take the mid bars away, two at a time. Then take off the axial load, and put the bars back.",
        notice="With no mid bars the red curves are one. Under load, more bars lower only the dotted one.",
    ),
    Explorer(
        id="summary.mid-bar-force",
        title="How hard should the mid bars pull?",
        controls=(_SHARE, Slider("axial_ratio", "Axial load ratio", low=0, high=0.5, step=0.01, default=0.2)),
        view=_mid_bar_force,
        try_this="Press Play, or drag the knob, and watch the face bars' force in the sum. Then raise the axial load.",
        notice="The moment is greatest where the face bars just yield as the strut fills. More axial load moves that "
        "point to the left, until the mid bars are best left idle.",
        play=Play(_SHARE.name, seconds=2.5, swing=True),
    ),
)
