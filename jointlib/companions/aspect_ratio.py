"""Takimoto and Kamimura: an interior joint's strength as a short column, and how far a beam bar pulls out of it.

N, mm and MPa. Strains are fractions, with tension positive.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from ..codes.aij1999 import KGF_PER_CM2
from ..codes.check import at_least, number, positive
from ..mechanics.shear import effective_width
from ..model.errors import JointError, OutsideTheory
from ..model.joint import Joint
from .inputs import concrete_strength, length, strain, within

__all__ = [
    "TESTED_ASPECT_RATIOS",
    "ColumnShear",
    "PullOut",
    "StressBlock",
    "bending_strain",
    "block_strain",
    "column_shear",
    "guideline_shear",
    "joint_shear",
    "pull_out",
    "stress_block",
]

TESTED_ASPECT_RATIOS = (0.6, 3.0)
"""The least and greatest beam depth over column depth among the paper's 173 tests."""


@dataclass(frozen=True)
class ColumnShear:
    """A joint's shear strength by the column formula, term by term."""

    concrete: float
    """The term that falls as the joint grows taller, N."""
    hoops: float
    """The hoops' term, N."""
    axial: float
    """The axial load's term, N; negative under tension."""
    shear_span_ratio: float
    """M/Qd = j_b / 2d."""

    @property
    def total(self) -> float:
        """The strength, N."""
        return self.concrete + self.hoops + self.axial


def column_shear(joint: Joint, size_factor: float = 0.72) -> ColumnShear:
    """Equation (1), reconstructed as the mean form of Arakawa's column formula: our copy has only its symbols.

    The width is the mean of the beam's and the column's throughout, and M/Qd has no lower limit. ``size_factor`` is
    k_u; 0.72 is its value for full-size members, and is assumed.
    """
    j_b, d = _lever_arm(joint), joint.column_depth - joint.inset("column_bars")
    width = (joint.beam_width + joint.column_width) / 2
    area, span_ratio = width * 7 / 8 * d, j_b / (2 * d)
    p_t = 100 * joint.bars("column_bars").area / (width * d)
    factor = 0.068 * within("size_factor", size_factor, 0.5, 1.5) / 0.72
    result = ColumnShear(
        factor * p_t**0.23 * (joint.fc + 18) / (span_ratio + 0.12) * area,
        0.85 * math.sqrt(joint.hoop_yield_force / (width * j_b)) * area,
        0.1 * joint.axial_ratio * joint.fc * area,
        span_ratio,
    )
    if result.total <= 0:
        raise OutsideTheory("axial_load", joint.axial_load, "Under this tension the column formula gives no strength.")
    return result


def guideline_shear(joint: Joint) -> float:
    """Equation (2), 1.56 σ_B^0.712 b_j D_j with stresses in kgf/cm², converted to N.

    This is the paper's form of the AIJ strength. It has no factor φ for the lack of transverse beams.
    """
    _interior(joint)
    stress: float = 1.56 * (joint.fc / KGF_PER_CM2) ** 0.712 * KGF_PER_CM2
    return stress * effective_width(joint) * joint.column_depth


def joint_shear(joint: Joint, moment: float) -> float:
    """Equation (3), 2 M_B / j_b − Q, in N, when the moments summed at the node are ``moment`` (N·mm)."""
    per_moment = (1 - joint.column_depth / joint.span) / _lever_arm(joint) - 1 / joint.height
    if per_moment <= 0:
        raise OutsideTheory("height", joint.height, "The members are so short that equation (3) gives no joint shear.")
    return at_least(0, "moment", moment) * per_moment


def _interior(joint: Joint) -> None:
    if joint.shape != "interior":
        raise JointError("shape", joint.shape, "Takimoto and Kamimura cover interior joints only")


def _lever_arm(joint: Joint) -> float:
    """j_b: 7/8 of the beam's effective depth, the mean for its top and bottom bars."""
    _interior(joint)
    return 7 / 8 * joint.beam_depth * (1 + joint.g_b) / 2


@dataclass(frozen=True)
class PullOut:
    """How far a bar has moved towards the beam that pulls it, relative to the concrete."""

    push_in: float
    """S_1: its movement into the joint at the compressed face, mm."""
    elongation: float
    """S_2: its stretch within the joint, mm."""
    slips: tuple[tuple[float, float], ...]
    """Position and slip at each gauge and at the two faces, mm."""

    @property
    def total(self) -> float:
        """ΔS = S_1 + S_2: its movement out of the pulled face, mm."""
        return self.push_in + self.elongation


def pull_out(bar_strains: Iterable[tuple[float, float]], column_depth: float, concrete_strain: float) -> PullOut:
    """Equation (4), from pairs of position (mm) and bar strain, joined by straight lines.

    Position is 0 at the joint's compressed face and ``column_depth`` at its pulled face. The first pair is X_c, the
    point in the compressed beam where slip begins; gauges past the pulled face serve only to find the strain at it.
    ``concrete_strain`` is ε_c at the compressed face, negative, from ``bending_strain`` or ``block_strain``. We assume
    that the concrete's strain runs straight to it from the bar's own at X_c.
    """
    depth, gauges = length("column_depth", column_depth), _gauges(bar_strains)
    start, start_strain = gauges[0]
    if start > 0 or gauges[-1][0] < depth:
        rule = f"must reach from the compressed face (0) or before it to the pulled face ({depth:g} mm)"
        raise JointError("bar_strains", (start, gauges[-1][0]), rule)
    if strain("concrete_strain", concrete_strain) > 0:
        raise JointError("concrete_strain", concrete_strain, "is a compression, so it must be negative or zero")
    strains = {x: value for x, value in gauges if x <= depth}
    for (a, first), (b, second) in pairwise(gauges):
        strains |= {face: first + (second - first) * (face - a) / (b - a) for face in (0.0, depth) if a < face < b}
    slips = {start: 0.0}
    for a, b in pairwise(sorted(strains)):
        concrete = concrete_strain + (start_strain - concrete_strain) * (a + b) / 2 / start if b <= 0 else 0.0
        slips[b] = slips[a] + ((strains[a] + strains[b]) / 2 - concrete) * (b - a)
    return PullOut(slips[0.0], slips[depth] - slips[0.0], tuple(slips.items()))


def _gauges(bar_strains: Iterable[tuple[float, float]]) -> list[tuple[float, float]]:
    try:
        pairs = [(x, value) for x, value in bar_strains]
    except (TypeError, ValueError):
        raise JointError("bar_strains", bar_strains, "must be pairs of position and strain") from None
    gauges = [(within("position", x, -1e5, 1e5, "mm"), strain("bar strain", value)) for x, value in pairs]
    if len(gauges) < 2 or any(a >= b for (a, _), (b, _) in pairwise(gauges)):
        raise JointError("bar_strains", [x for x, _ in gauges], "needs two or more positions, in rising order")
    return gauges


def bending_strain(
    moment: float,
    *,
    width: float,
    depth: float,
    cover: float,
    tension_area: float,
    compression_area: float,
    concrete_modulus: float,
    steel_modulus: float = 200_000.0,
) -> float:
    """Method 1: ε_c by bending theory under the beam's face ``moment`` (N·mm). Compression is negative.

    The paper does not spell the theory out. We assume a cracked elastic section, and read the strain at the level of
    the compression bars, ``cover`` mm from the face.
    """
    d = _effective_depth(width, depth, cover)
    modulus = within("concrete_modulus", concrete_modulus, 1e3, 1e5, "MPa")
    n = within("steel_modulus", steel_modulus, 1e5, 1e6, "MPa") / modulus
    far = n * within("tension_area", tension_area, 1, width * depth / 4, "mm²")
    near = (n - 1) * within("compression_area", compression_area, 0, width * depth / 4, "mm²")
    axis = (math.sqrt((far + near) ** 2 + 2 * width * (far * d + near * cover)) - far - near) / width
    if axis <= cover:
        raise OutsideTheory("cover", cover, "The neutral axis lies outside the compression bars, so none is pushed in.")
    inertia = width * axis**3 / 3 + near * (axis - cover) ** 2 + far * (d - axis) ** 2
    return -at_least(0, "moment", moment) * (axis - cover) / (modulus * inertia)


@dataclass(frozen=True)
class StressBlock:
    """The rectangle of concrete stress that balances a beam's measured moment and bar forces."""

    force: float
    """C_c, equation (5), N."""
    lever_arm: float
    """j_b, from the tension bars to that force, equation (6), mm."""
    depth: float
    """a_b, equation (7), mm."""
    stress: float
    """Equation (8), MPa, compression positive."""


def stress_block(
    moment: float, tension: float, compression: float, *, width: float, depth: float, cover: float
) -> StressBlock:
    """Method 2, equations (5) to (8), from the face ``moment`` (N·mm) and the forces in the two rows of bars (N).

    ``compression`` is negative once lost bond has put the compression bars in tension.
    """
    d = _effective_depth(width, depth, cover)
    force = positive("tension", tension) - number("compression", compression)
    if force <= 0:
        raise JointError("compression", compression, "must be less than the tension, to leave the concrete a force")
    lever_arm = (positive("moment", moment) - (d - cover) * compression) / force
    block = 2 * (d - lever_arm)
    if not 0 < block <= depth:
        rule = f"No stress block within the beam balances this moment and these bar forces: (7) gives {block:.0f} mm."
        raise OutsideTheory("moment", moment, rule)
    return StressBlock(force, lever_arm, block, force / (block * width))


def block_strain(stress: float, fc: float, peak_strain: float = 0.002) -> float:
    """Method 2: ε_c, negative, at the block's compressive ``stress`` (MPa).

    The paper reads it off each specimen's cylinder test. We assume a parabola that reaches ``fc`` at ``peak_strain``.
    """
    peak = within("peak_strain", peak_strain, 0.0005, 0.01, "(a fraction, positive)")
    if at_least(0, "stress", stress) > concrete_strength(fc):
        rule = f"The block's stress, {stress:.1f} MPa, is above the concrete's strength, so method 2 gives no strain."
        raise OutsideTheory("stress", stress, rule)
    return peak * (math.sqrt(1 - stress / fc) - 1)


def _effective_depth(width: float, depth: float, cover: float) -> float:
    length("width", width)
    if length("depth", depth) <= 2 * length("cover", cover):
        raise JointError("cover", cover, f"must be less than half the beam's depth, {depth / 2:g} mm")
    return depth - cover
