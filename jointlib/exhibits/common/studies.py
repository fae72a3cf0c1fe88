"""Charts that the strength chapters share: parameter studies (3.5, 4.7), and curves against test points."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from jointlib.accuracy import assessed
from jointlib.exhibits.common.joints import made_up_joint
from jointlib.mechanics import members
from jointlib.mechanics.shear import joint_shear
from jointlib.model.errors import JointError
from jointlib.model.joint import Direction, Joint
from jointlib.specimens import read_data, specimen, specimen_test, specimen_tests
from jointlib.views.chart import XY, Axis, Chart, Guide, Line, Points, steps
from jointlib.views.explorer import Choice, Slider, Value, Values
from jointlib.views.picture import Dash, Tone

STRESS_AXIS = "Node moment / joint volume (MPa)"
_Fixed = tuple[tuple[str, Value], ...]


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
        with suppress(JointError):
            if joint:
                return x, curve.moment(joint, joint.direction(direction)) / (joint.volume if per_volume else 1e6)
        return None

    return [Line(c.label, [point(c, *pair) for pair in joints], c.tone, c.dash, c.width) for c in curves]


class Sweep(NamedTuple):
    """The joints that ``build`` makes as the ``moving`` sliders run together through ``places``."""

    build: Callable[[Values], Joint]
    moving: tuple[str, ...]
    places: tuple[float, ...]

    def series(
        self, values: Values, curves: tuple[Curve, ...], moment: float, peak: float | None, direction: str | None = None
    ) -> list[Line | Points | Guide]:
        """The curves in kN·m, with this joint's ``moment`` and any measured ``peak``. Dragging redraws only those."""
        at, fixed = values[self.moving[0]], tuple(item for item in values.items() if item[0] not in self.moving)
        measured = [Points(f"{values['specimen']}, measured", [(at, peak / 1e6)], marker="square")] if peak else []
        here = Points("this joint", [(at, moment / 1e6)], "red", hollow=True, size=5)
        return [Guide(x=at), *_swept_lines(self, fixed, curves, direction), *measured, here]


@lru_cache(maxsize=64)
def _swept_lines(sweep: Sweep, fixed: _Fixed, curves: tuple[Curve, ...], direction: str | None) -> list[Line]:
    return curve_lines(curves, _swept_joints(sweep, fixed), direction, per_volume=False)


@lru_cache(maxsize=2)
def _swept_joints(sweep: Sweep, fixed: _Fixed) -> list[tuple[float, Joint | None]]:
    return joints_at(lambda x: sweep.build(dict(fixed) | dict.fromkeys(sweep.moving, x)), sweep.places)


def joints_at(build: Callable[[float], Joint], places: Sequence[float]) -> list[tuple[float, Joint | None]]:
    """The joint at each place; None where there can be none."""
    joints: dict[float, Joint | None] = dict.fromkeys(places)
    for x in places:
        with suppress(JointError):
            joints[x] = build(x)
    return list(joints.items())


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

    @property
    def table(self) -> str:
        """Which of the thesis's tables it is."""
        return f"table {'4-1' if self.shape == 'exterior' else '3-1'}"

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
    joint = made_up_joint(
        design.shape,
        name=design.table,
        beam=(beam_width, beam_depth),
        column=(column, column),
        bars=bars,
        cover=cover,
        fc=design.fc,
        height=3500,
        beam_fy=fy,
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


_SLIDERS = {
    "anchorage_ratio": ("anchorage length", "Anchorage length / column depth", 0.01, ""),
    "strength_ratio": ("strength ratio", "Column strength / beam strength", 0.05, ""),
    "fc": ("concrete strength", "Concrete strength", 1, "MPa"),
    "beam_steel": ("beam steel", "Beam tension steel", 0.05, "%"),
    "axial_ratio": ("axial load", "Axial load ratio", 0.01, ""),
    "hoop_ratio": ("joint hoops", "Joint hoop ratio", 0.05, "%"),
}
"""Each factor's name in a sentence, and its slider's label, step and unit."""
GRADE = Choice("grade", "Steel", ("345 MPa bars", "490 MPa bars"), "345 MPa bars")


class DesignControls:
    """An explorer's controls for the joint of table 3-1 or 4-1, which start at ``strength_ratio``."""

    def __init__(self, shape: Literal["interior", "exterior"], *, strength_ratio: float) -> None:
        self.shape, self.presets = shape, dict[str, dict[str, Value]]()
        names = [name for name in _SLIDERS if shape == "exterior" or name != "anchorage_ratio"]
        for high in (False, True):
            design = Design.of_table(shape, high).but(strength_ratio=strength_ratio)
            title = f"{design.table}, {'high' if high else 'normal'} strength"
            self.presets[title] = {"grade": GRADE.options[high]} | {name: getattr(design, name) for name in names}
        start = next(iter(self.presets.values()))
        self.sliders = {name: _slider(name, float(start[name])) for name in names}
        self.factors = {_SLIDERS[name][0]: name for name in names}
        self.factor = Choice("factor", "Plot against", tuple(self.factors), "strength ratio")

    def design(self, values: Values) -> Design:
        """The design that the controls are set to."""
        return Design(self.shape, values["grade"] == GRADE.options[1], **{name: values[name] for name in self.sliders})

    def chart(self, values: Values, curves: Sequence[Curve], high: float) -> Chart:
        """The curves against the chosen factor, with the design's own value marked."""
        factor, title = self.factors[values["factor"]], f"Varying the {values['factor']}"
        return study_chart(self.design(values), factor, curves, title, high, count=12, mark=True)


def _slider(name: str, default: float) -> Slider:
    (_, label, step, unit), axis = _SLIDERS[name], FACTORS[name]
    return Slider(name, label, low=axis.low or 0.0, high=axis.high or 1.0, step=step, default=default, unit=unit)


@lru_cache(maxsize=64)
def _study_lines(design: Design, factor: str, curves: tuple[Curve, ...], count: int) -> list[Line]:
    places = steps(FACTORS[factor].low or 0.0, FACTORS[factor].high or 1.0, count)
    return curve_lines(curves, joints_at(lambda x: design.but(**{factor: x}).joint(), places))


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


def table_charts(
    shape: Literal["interior", "exterior"], factor: str, curves: Sequence[Curve], highs: tuple[float, float]
) -> list[Chart]:
    """Table 3-1 or 4-1 as one factor varies, in both grades of material and at three levels of a second factor.

    ``highs`` are the tops of the axes for the normal and the high-strength materials, MPa.
    """
    second, name = "strength_ratio", "strength ratio {:.1f}"
    if factor == second:
        second, name = "beam_steel", "beam steel {:.1f} %"
    return [
        study_chart(
            Design.of_table(shape, high).but(**{second: level}),
            factor,
            curves,
            f"{'High' if high else 'Normal'} strength, {name.format(level)}",
            high=highs[high],
        )
        for level in (1.0, 1.5, 2.0)
        for high in (False, True)
    ]


class Factor(NamedTuple):
    """What groups of tests vary: its axis, how to read it off a joint, and how to change it from low to high."""

    label: str
    x_of: Callable[[Joint, Direction], float]
    vary: Callable[[Joint, float], Joint]
    low: float
    high: float
    study: str
    """Whose rows of ``data/test-groups.csv`` hold the groups."""


def comparison_charts(
    factor: Factor, curves: Sequence[Curve], direction: Direction | None = None, count: int = 31
) -> list[Chart]:
    """A panel for each group: curves that vary its first specimen, and the peaks (with no direction, the larger)."""

    def x_of(joint: Joint) -> float:
        return factor.x_of(joint, joint.direction(direction))

    def chart(title: str, tests: Sequence[str]) -> Chart:
        peaks = {
            test.name: (x_of(test.joint), peak / test.joint.volume)
            for test in map(specimen_test, tests)
            if (peak := test.peak_moment(direction))
        }
        measured = Points("measured peak", list(peaks.values()), names=list(peaks), show_names=True)
        joints = [factor.vary(specimen(tests[0]), x) for x in steps(factor.low, factor.high, count)]
        lines = curve_lines(curves, [(x_of(joint), joint) for joint in joints], direction)
        y, label = Axis(STRESS_AXIS, low=0, high=1.45 * max(stress for _, stress in peaks.values())), factor.label
        alt = f"{title}: calculated strengths against {label.lower()}, with the measured peaks of {', '.join(tests)}."
        return Chart(title=title, x=Axis(label), y=y, series=[*lines, measured], alt=alt)

    rows = read_data("test-groups.csv")
    return [chart(row["title"], row["specimens"].split()) for row in rows if row["study"] == factor.study]


def over_flexure_chart(
    title: str, x: Axis, y: Axis, *, shape: str, direction: Direction | None = None, against_limit: bool
) -> Chart:
    """Each test's peak over its weaker members' strength, against its bars over their limit or its joint's strength."""
    points = {}
    for test in specimen_tests(shape):
        result, peak = assessed(test.name, direction), test.peak_moment(direction)
        if peak and not test.excluded and (printed := result.printed_resistance):
            flexure, values = result.member_moment, printed.values
            ratio = values["T_by"] / values["T_bb"] if against_limit else printed.moment / flexure
            points[test.name] = ratio, peak / flexure
    start, end = (0.6, 1.3) if shape == "knee" else (0, 2)
    theory = Line("theory", ((start, start), (1, 1), (end, 1)), "red")
    guides = (Guide("limit", x=1), Guide("flexural strength", y=1)) if against_limit else (theory,)
    tests = Points(f"{len(points)} {shape} tests", list(points.values()), hollow=True, names=list(points), size=3)
    alt = f"{title}: {y.label.lower()} against {x.label.lower()}, for the {shape} tests."
    return Chart(title=title, x=x, y=y, series=[*guides, tests], alt=alt)
