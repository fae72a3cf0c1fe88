"""What each of a designer's choices does to a full-size joint's ratio."""

from collections.abc import Sequence

from jointlib.assessment import assess
from jointlib.exhibits.common.states import RATIO_AXIS, state_bands
from jointlib.exhibits.common.studies import FACTORS, Design, joints_at
from jointlib.views.chart import Axis, Chart, Line, steps
from jointlib.views.picture import Dash

_DASHES: tuple[Dash, ...] = ("solid", "dash-dot", "dotted")
_TABLE, _TOP = Design.of_table("interior"), 1.7
_NAMES = {"strength_ratio": "strength ratio {:g}", "beam_steel": "beam steel {:g} %"}


def joint_over_beams(**changes: float) -> float:
    """The joint ratio of table 3-1, with some of its ratios changed."""
    return assess(_TABLE.but(**changes).joint()).joint_ratio


def share_chart(title: str, factor: str, second_factor: str, levels: Sequence[float]) -> Chart:
    """That ratio as one of ``FACTORS`` varies, with a curve for each level of a second."""

    def line(level: float, dash: Dash) -> Line:
        joints = joints_at(lambda x: _TABLE.but(**{factor: x, second_factor: level}).joint(), values)
        points = [(x, assess(joint).joint_ratio) if joint else None for x, joint in joints]
        return Line(_NAMES[second_factor].format(level), points, "red", dash)

    axis = FACTORS[factor]
    values = steps(axis.low or 0.0, axis.high or 1.0, count=25)
    return Chart(
        title=title,
        x=axis,
        y=Axis(RATIO_AXIS, low=0.6, high=_TOP),
        series=[*state_bands(((values[0], 1), (values[-1], 1)), top=_TOP), *map(line, levels, _DASHES)],
        alt=f"{title}: the joint ratio and its three states, against {axis.label.lower()}.",
    )
