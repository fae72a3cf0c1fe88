"""Charts that the strength chapters share: parameter studies (3.5, 4.7), and curves against test points."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from jointlib.mechanics import members
from jointlib.mechanics.shear import joint_shear
from jointlib.model.errors import JointError
from jointlib.model.joint import Direction, Joint
from jointlib.specimens import specimen_test
from jointlib.views.chart import XY, Axis, Chart, Guide, Line, Points, steps
from jointlib.views.picture import Dash, Tone

STRESS_AXIS = "Node moment / joint volume (MPa)"


class Curve(NamedTuple):
    """A node moment (N·mm) as a function of the joint, and how to draw it."""

    label: str
    moment: Callable[[Joint, Direction], float]
    tone: Tone
    dash: Dash = "solid"
    width: float = 2.0


BEAM = Curve("beam", members.beam_moment, "blue", "dashed")
COLUMN = Curve("column", members.column_moment, "green", "dash-dot")
SHEAR_CHECK = Curve(
    "shear check",
    lambda joint, way: joint_shear(joint, way, members.beam_moment(joint, way)).moment,
    "orange",
    "dotted",
)


def curve_lines(
    curves: Sequence[Curve],
    joints: Sequence[tuple[float, Joint | None]],
    direction: str | None = None,
    per_volume: bool = True,
) -> list[Line]:
    """Each curve over joints paired with their x, in MPa of joint volume or in kN·m; a gap where it has no value."""

    def point(curve: Curve, x: float, joint: Joint | None) -> XY | None:
        if joint is None:
            return None
        try:
            return x, curve.moment(joint, joint.direction(direction)) / (joint.volume if per_volume else 1e6)
        except JointError:
            return None

    return [Line(c.label, [point(c, *pair) for pair in joints], c.tone, c.dash, c.width) for c in curves]


@dataclass(frozen=True)
class Design:
    """The full-size joint of table 3-1 (interior) or 4-1 (exterior), described by its ratios."""

    shape: Literal["interior", "exterior"]
    high_strength: bool
    fc: float
    axial_ratio: float
    beam_steel: float = 1.5
    """Tension bars over b d, %."""
    strength_ratio: float = 1.0
    hoop_ratio: float = 0.3
    """%."""
    anchorage_ratio: float = 0.75
    """Exterior only. Table 4-1 does not give it, so this default is assumed."""

    @staticmethod
    def of_table(shape: Literal["interior", "exterior"], high_strength: bool = False) -> "Design":
        """The table's own values, for its normal or its high-strength materials."""
        axial_ratio = 0.15 if shape == "interior" else 0.05
        return Design(shape, high_strength, fc=48.0 if high_strength else 30.0, axial_ratio=axial_ratio)

    def but(self, **changes: Any) -> "Design":
        """The same design with some ratios changed."""
        return replace(self, **changes)

    def joint(self) -> Joint:
        """The joint, with as much column steel as the strength ratio takes; ``JointError`` if none will do."""
        return _joint(self)


@lru_cache(maxsize=2048)
def _joint(design: Design) -> Joint:
    exterior = design.shape == "exterior"
    column = 580.0 if exterior else 620.0
    beam_width, beam_depth, cover = 450, 650, 70
    bars = design.beam_steel / 100 * beam_width * (beam_depth - cover)
    fy, hoop_fy = (490.0, 685.0) if design.high_strength else (345.0, 295.0)
    joint = Joint(
        name=f"table {'4-1' if exterior else '3-1'}",
        shape=design.shape,
        fc=design.fc,
        span=6000,
        height=3500,
        beam_width=beam_width,
        beam_depth=beam_depth,
        beam_top_bars=bars,
        beam_bottom_bars=bars,
        beam_cover=cover,
        beam_fy=fy,
        column_width=column,
        column_depth=column,
        column_bars=bars,
        column_cover=cover,
        column_fy=fy,
        hoops=design.hoop_ratio / 100 * column * (beam_depth - 2 * cover),
        hoop_fy=hoop_fy,
        axial_load=design.axial_ratio * column**2 * design.fc,
        anchorage="headed" if exterior else None,
        beam_anchorage_length=design.anchorage_ratio * column if exterior else None,
    )
    return members.column_bars_for_ratio(joint, design.strength_ratio)


FACTORS = {
    "fc": Axis("Concrete strength (MPa)", low=20, high=80),
    "beam_steel": Axis("Beam tension steel (%)", low=0.5, high=3.0),
    "strength_ratio": Axis("Column strength / beam strength", low=0.8, high=3.0),
    "axial_ratio": Axis("Axial load ratio", low=0.0, high=0.3),
    "hoop_ratio": Axis("Joint hoop ratio (%)", low=0.0, high=1.5),
    "anchorage_ratio": Axis("Anchorage length / column depth", low=0.5, high=1.0),
}
"""The range over which we vary each field of a ``Design``. The thesis's own ranges are lost with its pictures."""


@lru_cache(maxsize=64)
def _study_lines(design: Design, factor: str, curves: tuple[Curve, ...], count: int) -> list[Line]:
    def build(value: float) -> Joint | None:
        try:
            return design.but(**{factor: value}).joint()
        except JointError:
            return None

    axis = FACTORS[factor]
    return curve_lines(curves, [(x, build(x)) for x in steps(axis.low or 0.0, axis.high or 1.0, count)])


def study_chart(
    design: Design,
    factor: str,
    curves: Sequence[Curve],
    title: str,
    high: float | None = None,
    count: int = 25,
    mark: bool = False,
) -> Chart:
    """The curves as one factor varies and the design's other ratios hold. ``mark`` shows the design's own value."""
    lines = _study_lines(design.but(**{factor: 0.0}), factor, tuple(curves), count)
    guides = [Guide(x=getattr(design, factor))] if mark else []
    axis = FACTORS[factor]
    alt = f"{title}: {', '.join(curve.label for curve in curves)} against {axis.label.lower()}."
    return Chart(title=title, x=axis, y=Axis(STRESS_AXIS, low=0, high=high), series=[*guides, *lines], alt=alt)


def comparison_chart(
    title: str,
    x_label: str,
    x_of: Callable[[Joint], float],
    joints: Sequence[Joint],
    curves: Sequence[Curve],
    tests: Sequence[str],
    direction: str | None = None,
) -> Chart:
    """Curves through ``joints`` beside the measured peaks of the named tests (the larger direction, if none given)."""
    peaks = [
        (test.name, (x_of(test.joint), peak / test.joint.volume))
        for test in map(specimen_test, tests)
        if (peak := test.peak_moment(test.joint.direction(direction) if direction else None))
    ]
    measured = Points("measured peak", [at for _, at in peaks], names=[name for name, _ in peaks], show_names=True)
    lines = curve_lines(curves, [(x_of(joint), joint) for joint in joints], direction)
    top = 1.45 * max(at[1] for _, at in peaks)
    alt = f"{title}: calculated strengths against {x_label.lower()}, with the measured peaks of {', '.join(tests)}."
    return Chart(title=title, x=Axis(x_label), y=Axis(STRESS_AXIS, low=0, high=top), series=[*lines, measured], alt=alt)
