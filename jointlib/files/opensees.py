"""A joint's hysteresis as an OpenSeesPy script.

No OpenSees material has the rules of thesis 6.6, so the spring is up to three materials in parallel:

- ``Hysteretic`` from the origin straight to first yield, so that it unloads at the yield secant, and pinched;
- ``ElasticPP``, a friction that stands for the axial load's share of the hardening moment;
- ``ElasticMultiLinear``, whatever the other two lack of the backbone before yield, removed once the joint yields.

The backbone is then exact. The pinching is solved so that the steady loops have the model's area.
"""

import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from importlib.metadata import version

from ..mechanics.hysteresis import Hysteresis
from ..mechanics.hysteresis.rules import Point, Side, interpolate
from ..mechanics.hysteresis.spring import halves, sides
from ..model.roots import find_root

DUCTILITIES = (2, 3, 4, 5, 6)
"""The values of μ_j, in the positive direction, over which the loop energy is matched."""
ENERGY_TOLERANCE = 0.15
"""A spring further from the model than this carries a warning."""

_MARGIN = 0.01  # Hysteretic divides by zero when its pinch point reaches a corner of its loop


@dataclass(frozen=True)
class Spring:
    """The materials' parameters, in rad and N·mm."""

    model: Hysteresis
    friction: Point
    """The rotation and the moment at which the friction slides. The moment is zero if there is none."""
    pinch_x: float
    pinch_y: float
    energy_errors: tuple[float, ...]
    """The spring's loop area over the model's, less one, at each of ``DUCTILITIES``."""

    @property
    def warnings(self) -> tuple[str, ...]:
        """The model's, and one if the spring cannot follow it."""
        worst = max(map(abs, self.energy_errors))
        miss = (
            f"The spring's loop energy is up to {100 * worst:.0f} % from the model's at ductilities 2 to 6: "
            "its fixed pinching cannot follow this joint's loops closely."
        )
        return self.model.warnings + (miss,) * (worst > ENERGY_TOLERANCE)


def spring_for(model: Hysteresis) -> Spring:
    """The spring with friction or the one without, whichever is nearer the model in loop energy.

    The axial moment M_N adds M_N (θ_0 + θ_m) to the loop's area. So does a friction of M_N / 2 that slides at half
    the elastic rotation.
    """
    both = sides(model)
    slides_at = min(side.yield_point[0] for side in both) / 2
    axial = min(min(side.axial_moment, side.yield_point[1]) for side in both)
    springs = [_matched(model, (slides_at, moment)) for moment in (0.0, max(0.0, axial / 2))]
    return min(springs, key=lambda spring: max(map(abs, spring.energy_errors)))


def _matched(model: Hysteresis, friction: Point) -> Spring:
    """pinch_y from the hardening moment in the middle of the range; pinch_x for equal errors above and below."""
    slides_at, force = friction
    rest = [_less(side, force) for side in sides(model)]
    amplitudes = [model.amplitude(ductility) for ductility in DUCTILITIES]
    energies = [model.energy(amplitude) for amplitude in amplitudes]

    def errors(pinch_x: float, pinch_y: float) -> tuple[float, ...]:
        return tuple(
            (4 * force * (amplitude - slides_at) + _pinched_area(rest, amplitude, pinch_x, pinch_y)) / energy - 1
            for amplitude, energy in zip(amplitudes, energies, strict=True)
        )

    def bias(pinch_x: float, pinch_y: float) -> float:
        return max(found := errors(pinch_x, pinch_y)) + min(found)

    middle = halves(model, amplitudes[len(amplitudes) // 2])
    height = sum(half.hardening[1] - force for half in middle) / sum(half.tip[1] - force for half in middle)
    # A pinch point that high may leave the loop too fat whatever pinch_x is; it is then lowered.
    pinch_y = _zero_of(lambda y: bias(1 - _MARGIN, y), 0.0, min(max(height, 0.0), 1 - _MARGIN))
    pinch_x = _zero_of(lambda x: -bias(x, pinch_y), _MARGIN, 1 - _MARGIN)
    return Spring(model, friction, pinch_x, pinch_y, errors(pinch_x, pinch_y))


def _zero_of(rising: Callable[[float], float], low: float, high: float) -> float:
    """Where a rising function is zero, or the nearer end."""
    return low if rising(low) >= 0 else high if rising(high) <= 0 else find_root(rising, low, high, 1e-9)


def _pinched_area(both: Sequence[Side], amplitude: float, pinch_x: float, pinch_y: float) -> float:
    """The area of Hysteretic's steady loop, which unloads at its steepest slope.

    It reloads from zero moment to pinch_y of the peak, pinch_x of the way to the unloading line, and on to the peak.
    """
    peaks = [side.moment(amplitude) for side in both]
    elastic = [peak / max(branch[3] for branch in side.branches) for side, peak in zip(both, peaks, strict=True)]
    width, area = 2 * amplitude - sum(elastic), 0.0
    for peak, recovery in zip(peaks, elastic, strict=True):
        slip = pinch_x * width - (1 - pinch_x) * pinch_y * recovery  # from zero moment to the pinch point
        level = pinch_y if slip >= 0 else pinch_y + (1 - pinch_y) * slip / (slip - width)  # no steeper than elastic
        area += peak * (width * (1 + level) - max(slip, 0.0)) / 2
    return area


def _less(side: Side, force: float) -> Side:
    """The side that is left for Hysteretic: three points from first yield on, with the friction taken off."""
    first, last = ((rotation, moment - force) for rotation, moment in (side.yield_point, side.backbone[-1]))
    second = last if last[0] > first[0] else (2 * last[0], last[1])
    return Side((first, second, (2 * second[0], second[1])), first, side.strut_share, 0.0)


def _remainder(side: Side, friction: Point, end: float) -> list[Point]:
    """The backbone less the other two materials, from the origin (left out) to beyond ``end``."""
    rest = _less(side, friction[1])
    corners = {rotation for rotation, _ in side.backbone} | ({friction[0]} if friction[1] else set())
    return [
        (at, side.moment(at) - rest.moment(at) - interpolate(((0.0, 0.0), friction), at))
        for at in sorted(corners)
        if at < side.yield_point[0]
    ] + [(side.yield_point[0], 0.0), (2 * end, 0.0)]


def script(spring: Spring) -> str:
    """The text of a Python module, all ASCII. The joint's name appears only as an escaped string."""
    joint, (positive, negative) = spring.model.joint, sides(spring.model)
    force = spring.friction[1]
    end = max(positive.yield_point[0], negative.yield_point[0])
    up, down = (_remainder(side, spring.friction, end) for side in (positive, negative))
    errors = ", ".join(f"{round(100 * error):+d} %" for error in spring.energy_errors)
    return _TEMPLATE.format(
        version=version("jointlib"),
        name=ascii(joint.name),
        shape=joint.shape,
        sign=_SIGNS.get(joint.shape, "the two directions of sway are alike"),
        order=_ORDERS.get(joint.shape, ""),
        axial_load=joint.axial_load / 1e3,
        errors=errors,
        warnings="".join(_comment(f"WARNING: {warning}") for warning in spring.warnings),
        backbone=_rows([*_turned(negative.backbone)[::-1], *positive.backbone]),
        envelope=_rows([*_less(positive, force).backbone, *_turned(_less(negative, force).backbone)]),
        pinch_x=spring.pinch_x,
        pinch_y=spring.pinch_y,
        remainder=_rows([*_turned(down)[::-1], (0.0, 0.0), *up]),
        end=end,
        friction=_FRICTION.format(rotation=spring.friction[0], moment=force) if force else "",
    )


def _turned(points: Sequence[Point]) -> list[Point]:
    return [(-rotation, 0.0 - moment) for rotation, moment in points]


def _rows(points: Sequence[Point]) -> str:
    """Rotations keep every digit, since OpenSees needs them strictly in order however close they are."""
    return "".join(f"    ({rotation!r}, {moment:.7g}),\n" for rotation, moment in points)


def _comment(text: str) -> str:
    plain = text.encode("ascii", "backslashreplace").decode()
    return textwrap.fill(plain, 100, initial_indent="# ", subsequent_indent="#   ") + "\n"


_SIGNS = {"exterior": "positive puts the beam's top bars in tension", "knee": "positive opens the joint"}

_ORDER = "# That is for a beam to the {} of the column. For one to the {}, swap the two nodes in zeroLength.\n"
_ORDERS = {"exterior": _ORDER.format("right", "left"), "knee": _ORDER.format("left", "right")}

_FRICTION = """
    # The axial load's share of the hardening moment, as friction: its stiffness, and the rotation where it slides.
    ops.uniaxialMaterial("ElasticPP", tag + 4, moment_unit * {moment:.7g} / {rotation!r}, {rotation!r})
    parts.append(tag + 4)
"""

_TEMPLATE = '''\
# A rotational spring for a reinforced-concrete beam-column joint, written by jointlib {version}.
# Backbone and slip hysteresis after F. Kusuhara, doctoral thesis, University of Tokyo, 2016, chapter 6.
#
# Units: rotation in rad, moment in N*mm. For a model in kN and m, pass moment_unit=1e-6.
# Moment: summed over the beams (or over the columns) at the joint's centre.
# Rotation: of the beams' ends against the columns' ends. It includes the cracks at the members' faces.
# Shape: {shape}; {sign}.
# Column axial load: {axial_load:g} kN, compression positive, taken as constant.
# Steady loop energy against the jointlib model, at ductilities 2, 3, 4, 5, 6: {errors}.
# The first cycle at a new amplitude dissipates more than the model's: Hysteretic aims at each direction's own peak.
# The moment stays level beyond the last point: loss of strength is not modelled.
{warnings}#
# In a 2D frame, end the columns at one node and the beams at another in the same place, then:
#     joint_spring(1)
#     ops.element("zeroLength", element_tag, beam_node, column_node, "-mat", 1, "-dir", 6)
#     ops.equalDOF(column_node, beam_node, 1, 2)
{order}
import openseespy.opensees as ops

JOINT_NAME = {name}

# Every point below is (rotation in rad, moment in N*mm).
# The backbone that the materials add up to, for reference.
BACKBONE = [
{backbone}]

# From first yield on: three positive points, then three negative ones.
YIELDED = [
{envelope}]
PINCH_X, PINCH_Y = {pinch_x:.6f}, {pinch_y:.6f}

# What the backbone has above the other materials before yield, chiefly the uncracked concrete's stiffness.
BEFORE_YIELD = [
{remainder}]
YIELD_ROTATION = {end!r}


def joint_spring(tag, moment_unit=1.0):
    """Define the spring as uniaxial material `tag`. It also takes up the tags from tag + 1 to tag + 4."""
    # The pinched loops. With no damage and beta = 0, it unloads at the yield secant.
    points = [number for rotation, moment in YIELDED for number in (moment_unit * moment, rotation)]
    ops.uniaxialMaterial("Hysteretic", tag + 1, *points, PINCH_X, PINCH_Y, 0.0, 0.0, 0.0)

    # Elastic, and gone for good once the joint has yielded. Its moment is zero by then, so nothing jumps.
    rotations = [rotation for rotation, _ in BEFORE_YIELD]
    moments = [moment_unit * moment for _, moment in BEFORE_YIELD]
    ops.uniaxialMaterial("ElasticMultiLinear", tag + 2, 0.0, "-strain", *rotations, "-stress", *moments)
    ops.uniaxialMaterial("MinMax", tag + 3, tag + 2, "-min", -YIELD_ROTATION, "-max", YIELD_ROTATION)
    parts = [tag + 1, tag + 3]
{friction}
    ops.uniaxialMaterial("Parallel", tag, *parts)
    return tag


if __name__ == "__main__":
    # Run alone, this file defines material 1 and turns a copy of it through the positive backbone.
    joint_spring(1)
    ops.testUniaxialMaterial(joint_spring(6))
    print("rotation (rad)   OpenSees (kN*m)   jointlib (kN*m)")
    for rotation, moment in BACKBONE:
        if rotation > 0:
            ops.setStrain(rotation)
            print(f"{{rotation:14.5f}}{{ops.getStress() / 1e6:18.2f}}{{moment / 1e6:18.2f}}")
'''
