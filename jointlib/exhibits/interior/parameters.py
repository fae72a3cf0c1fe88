"""What each of a designer's choices does to a full-size joint, as a share of its beams' strength."""

from collections.abc import Sequence

from jointlib.exhibits.common.studies import FACTORS, Design
from jointlib.mechanics import interior, members
from jointlib.model.errors import JointError
from jointlib.views.chart import XY, Axis, Chart, Guide, Line, steps
from jointlib.views.picture import Dash

_DASHES: tuple[Dash, ...] = ("solid", "dash-dot", "dotted")
_NAMES = {"strength_ratio": "strength ratio {:g}", "beam_steel": "beam steel {:g} %"}


def joint_over_beams(**changes: float) -> float:
    """The joint's strength, by the thesis as printed, over the beams'; for table 3-1 with some ratios changed."""
    joint = Design.of_table("interior").but(**changes).joint()
    return interior.moment_only(joint, "ultimate") / members.beam_moment(joint, "positive")


def share_chart(title: str, factor: str, second_factor: str, levels: Sequence[float]) -> Chart:
    """That share as one of ``FACTORS`` varies, with a curve for each level of a second."""

    def point(value: float, level: float) -> XY | None:
        try:
            return value, joint_over_beams(**{factor: value, second_factor: level})
        except JointError:
            return None

    axis = FACTORS[factor]
    values = steps(axis.low or 0.0, axis.high or 1.0, count=25)
    lines = [
        Line(_NAMES[second_factor].format(level), [point(value, level) for value in values], "red", dash)
        for level, dash in zip(levels, _DASHES, strict=False)
    ]
    return Chart(
        title=title,
        x=axis,
        y=Axis("Joint strength / beam strength", low=0.6, high=1.5),
        series=[Guide("beams", y=1, tone="blue", dash="dashed"), *lines],
        alt=f"{title}: the joint's strength over the beams', against {axis.label.lower()}.",
    )
