"""A joint's hysteresis as a script for OpenSees, in Python or in Tcl.

The model of thesis 6.6 remembers the largest excursion in either direction. OpenSees's pinching materials remember each
direction's own, and so dissipate too much whenever the amplitude grows. Only ``MinMax`` remembers as the model does.

So the range of amplitude is cut into *stages*. Each is the model's steady loop at one amplitude, built from
``ElasticPPGap`` *wedges*, with an ``ElasticMultiLinear`` part that brings it onto the backbone. The spring is the last
stage plus the difference of every stage from the next, and ``MinMax`` removes each difference at the end of its stage.
Both stages are on the backbone at that moment, so nothing jumps.
"""

import re
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib.metadata import version
from importlib.resources import files
from typing import NamedTuple

from ..assessment import Assessment
from ..mechanics.hysteresis import Hysteresis
from ..mechanics.hysteresis.rules import HalfLoop, Point, Side
from ..mechanics.hysteresis.spring import halves, sides
from ..model.notices import Kind, Notice
from ..model.states import STATES, ratio_text
from ..model.units import Quantity
from ..summary import joint_notices
from .spring_table import SIGNS

DUCTILITIES = (2, 3, 4, 5, 6)
"""The values of μ_j, in the positive direction, at which the loop energy is compared."""
ENERGY_TOLERANCE = 0.15
"""A spring further from the model than this carries a warning."""
_LOOSE = Kind(
    "spring-energy", "caution", "The spring's loop energy is up to {miss:.0f} from the model's at ductilities 2 to 6."
)

_STAGE = 0.12  # of the way from the hardening point to the tip; the loop's area is then right within about 5 %
_REACH, _LEAST_REACH = 8, 0.1  # the last stage starts past this ductility, and past this many rad
_ELASTIC = 0.999  # ElasticPPGap divides by zero if its two slopes are equal


class Wedge(NamedTuple):
    """Slack up to ``start``, then loading along a line, and unloading more steeply to zero. In magnitudes."""

    start: float
    stiffness: float
    """Of unloading. A negative wedge takes from another."""
    ratio: float
    """The slope of loading over that of unloading."""

    def moment(self, rotation: float) -> float:
        """While loading."""
        return self.ratio * self.stiffness * max(0.0, rotation - self.start)

    def area(self, amplitude: float) -> float:
        """The energy lost on the way to this rotation and back."""
        return self.moment(amplitude) * (amplitude - self.start) * (1 - self.ratio) / 2


class Stage(NamedTuple):
    """The spring while its largest excursion is between two rotations. The last has no ``end``."""

    begin: float
    end: float | None
    wedges: tuple[tuple[Wedge, ...], ...]
    """For the positive side, then for the negative."""


@dataclass(frozen=True)
class Spring:
    """The materials' parameters, in rad and N·mm."""

    model: Hysteresis
    stages: tuple[Stage, ...]

    def energy(self, amplitude: float) -> float:
        """The area of the steady loop."""
        stage = next(stage for stage in self.stages if stage.end is None or amplitude < stage.end)
        return sum(wedge.area(amplitude) for side in stage.wedges for wedge in side)

    @property
    def energy_errors(self) -> tuple[float, ...]:
        """The spring's loop area over the model's, less one, at each of ``DUCTILITIES``."""
        areas = [(self.energy(at), self.model.energy(at)) for at in map(self.model.amplitude, DUCTILITIES)]
        return tuple(theirs / ours - 1 if ours else 0.0 for theirs, ours in areas)


def spring_notices(spring: Spring, results: Sequence[Assessment]) -> list[Notice]:
    """The joint's doubts and cautions, the remarks on its backbones, and one if OpenSees cannot follow the model."""
    of_backbones, worst = spring.model.warnings, max(map(abs, spring.energy_errors))
    said = [notice for notice in joint_notices(results) if notice.level != "note" or notice in of_backbones]
    return said + [_LOOSE(miss=Quantity(100 * worst, "%"))] * (worst > ENERGY_TOLERANCE)


def spring_for(model: Hysteresis) -> Spring:
    """Each stage has the loop of its middle. It is short beside the elastic rotation, so the other side stays slack."""
    both = sides(model)
    first_yield = min(side.yield_point[0] for side in both)
    reach = max(_LEAST_REACH, *(side.amplitude(_REACH) for side in both))
    begin = min(side.backbone[0][0] for side in both)
    stages = [Stage(0.0, begin, ((), ()))]
    while begin < reach:
        step = min(
            min(_STAGE * (begin - half.hardening[0]), (begin - half.residual) / 2) for half in halves(model, begin)
        )
        end = begin + max(step, _STAGE * first_yield)
        stages.append(Stage(begin, end, tuple(tuple(_wedges(half)) for half in halves(model, (begin + end) / 2))))
        begin = end
    return Spring(model, (*stages, Stage(begin, None, ((), ()))))


def _wedges(half: HalfLoop) -> Iterator[Wedge]:
    """One for the slip, and one for the change of slope at the hardening point. Both unload to θ_0."""
    (hardens_at, hardening), (amplitude, peak) = half.hardening, half.tip
    slip = hardening / (hardens_at - half.start) if hardening else 0.0
    for start, slope in ((half.start, slip), (hardens_at, (peak - hardening) / (amplitude - hardens_at) - slip)):
        ratio = (amplitude - half.residual) / (amplitude - start)
        if slope and ratio < _ELASTIC:
            yield Wedge(start, slope / ratio, ratio)


def _elastic(side: Side, stage: Stage, wedges: Sequence[Wedge]) -> list[Point]:
    """The backbone less the wedges within the stage; before it, a straight line up from θ_0. The origin is left out."""
    end = stage.end or 2 * max(stage.begin, side.backbone[-1][0])
    corners = [stage.begin, *(at for at, _ in side.backbone if stage.begin < at < end), end]
    points = [(at, side.moment(at) - sum(wedge.moment(at) for wedge in wedges)) for at in corners]
    return [point for point in [(side.residual(stage.begin), 0.0), *points] if point[0] > 0]


def parameters(spring: Spring) -> str:
    """The text of a Python list of the stages, in rad and N·mm, for the function in ``DEFINE_SPRING``."""
    rows = []
    for stage in spring.stages:
        up, down = map(_elastic, sides(spring.model), (stage, stage), stage.wedges)
        wedges = ", ".join(
            f"({sign}, {sign * wedge.start:.9g}, {wedge.stiffness:.9g}, {wedge.ratio:.9g})"
            for sign, side in zip((1, -1), stage.wedges, strict=True)
            for wedge in side
        )
        rows.append(f"    ({stage.end!r}, [{wedges}], {_listed([*_turned(down)[::-1], (0.0, 0.0), *up])}),\n")
    return f"[\n{''.join(rows)}]"


def script(spring: Spring, results: Sequence[Assessment], *, tcl: bool = False) -> str:
    """A Python module or a Tcl script, all ASCII. The name and the case appear only as escaped strings."""
    joint, (positive, negative) = spring.model.joint, sides(spring.model)
    suffix, quoted, listed = ("tcl", _tcl_string, _tcl_list) if tcl else ("py", ascii, str)
    return template(f"spring.{suffix}").format(
        header=_header(spring, results),
        name=quoted(joint.name),
        case=quoted(joint.case),
        order=_ORDERS.get(joint.shape, ""),
        backbone=listed(_listed([*_turned(negative.backbone)[::-1], *positive.backbone])),
        parameters=listed(parameters(spring)),
        define_spring=template(f"define_spring.{suffix}"),
    )


def _header(spring: Spring, results: Sequence[Assessment]) -> str:
    joint = spring.model.joint
    loads = dict.fromkeys(f"{joint.load(way) / 1e3:g} kN" for way in joint.directions)
    return template("spring_header").format(
        version=version("jointlib"),
        shape=joint.shape,
        sign=SIGNS[joint.shape],
        axial_load=f" in {joint.directions[0]} sway, else ".join(loads),
        errors=", ".join(f"{round(100 * error):+d} %" for error in spring.energy_errors),
        verdicts="".join(map(_verdict, results)),
        warnings="".join(
            _comment(f"{'DOUBT' if notice.level == 'doubt' else 'WARNING'}: {notice}")
            for notice in spring_notices(spring, results)
        ),
        reach=spring.stages[-1].begin,
    )


def _tcl_list(python: str) -> str:
    """Nested lists of numbers, digit for digit."""
    return python.translate(str.maketrans("[]()", "{}{}", ",")).replace("None", "{}")


def _tcl_string(text: str) -> str:
    """In quotation marks, with all but the plainest characters as their UTF-16 codes, so that Tcl obeys none."""

    def escaped(found: re.Match[str]) -> str:
        return "".join(f"\\u{code}" for code in found[0].encode("utf-16-be", "surrogatepass").hex(" ", 2).split())

    return '"' + re.sub(r"[^A-Za-z0-9 _.+-]", escaped, text) + '"'


def template(name: str) -> str:
    """The fixed text of a generated script, from ``templates/``."""
    return (files(__package__) / "templates" / f"{name}.txt").read_text(encoding="utf-8")


def _verdict(result: Assessment) -> str:
    state = f"{STATES[result.joint_state].label.lower()}{', in doubt' * (not result.certain)}"
    return _comment(
        f"{result.direction.capitalize()} sway: strength {result.joint_moment / 1e6:.1f} kN·m; "
        f"joint ratio {ratio_text(result.joint_ratio)}, {state}."
        + (f" As built, the worst bracket (ours): {result.brackets[0].assumes}." if result.brackets[1:] else "")
    )


def _turned(points: Sequence[Point]) -> list[Point]:
    return [(-rotation, 0.0 - moment) for rotation, moment in points]


def _listed(points: Sequence[Point]) -> str:
    """Rotations keep every digit, since OpenSees needs them strictly in order however close they are."""
    return "[" + ", ".join(f"({rotation!r}, {moment:.9g})" for rotation, moment in points) + "]"


def _comment(text: str) -> str:
    plain = text.translate(_ASCII).encode("ascii", "backslashreplace").decode()
    return textwrap.fill(plain, 100, initial_indent="# ", subsequent_indent="#   ") + "\n"


_ASCII = str.maketrans("·−²’\u00a0", "*-2' ")

_ORDER = "# That is for a beam to the {} of the column. For one to the {}, swap the two nodes in zeroLength.\n"
_ORDERS = {"exterior": _ORDER.format("right", "left"), "knee": _ORDER.format("left", "right")}

DEFINE_SPRING = template("define_spring.py")
"""The text of the function that builds a spring from its ``parameters``. A script needs it once, and ``ops``."""
