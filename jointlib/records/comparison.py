"""A joint's model taken through the peaks of a measured record, and how far the two differ."""

import math
from typing import NamedTuple

import numpy as np

from ..assessment import assess
from ..files.limits import MAX_MODEL_PEAKS
from ..mechanics.brackets import sections
from ..mechanics.hysteresis.spring import side_of, with_sides
from ..mechanics.practical.curve import BackbonePoint
from ..mechanics.practical.frame import Subassemblage
from ..model.errors import JointError
from ..model.joint import Joint
from ..model.roots import find_root
from ..views.chart import XY
from .half_cycles import HalfCycle, split
from .record import Record

_LARGEST_DRIFT = 0.5  # rad; a larger one is a wrong unit


class Difference(NamedTuple):
    """One quantity in the test and in the model, in the record's units. None where it has no value."""

    quantity: str
    test: float | None
    model: float | None


def differences(record: Record, joint: Joint) -> tuple[list[Difference], bool]:
    """The strength each way, the energy and the damping; and whether the members would hinge on the way."""
    path, hinges = model_path(record, joint)
    x, force = np.array(path).T
    test, model = _measures(record.half_cycles), _measures(split(x, force))
    return [Difference(quantity, test[quantity], model[quantity]) for quantity in test], bool(hinges)


def _measures(halves: tuple[HalfCycle, ...]) -> dict[str, float | None]:
    """The damping is the half-cycles' mean, each weighted by its W_e, so that small noisy ones count for little."""
    damped = [half for half in halves if half.damping is not None]
    stored = math.pi * sum(half.displacement * half.force for half in damped)
    return {
        "positive strength": max((h.max_force for h in halves if h.direction == "positive"), default=None),
        "negative strength": min((h.max_force for h in halves if h.direction == "negative"), default=None),
        "energy": sum(half.energy for half in halves),
        "damping": sum(half.energy for half in damped) / stored if stored else None,
    }


def model_path(record: Record, joint: Joint) -> tuple[list[XY], list[float]]:
    """The model's path in the record's units, and the levels, if it reaches them, at which members would hinge."""
    if (record.displacement_unit, record.force_unit) == ("mm", "N·mm"):
        raise JointError("force_unit", "N·mm", "a moment can be set beside the model only against a rotation, not mm")
    if len(record.half_cycles) > MAX_MODEL_PEAKS:
        raise JointError("half-cycles", len(record.half_cycles), f"the model follows at most {MAX_MODEL_PEAKS:,}")
    # Of a joint as built: the worst bracket's loops each way, and the mean flexibility of unlike members.
    results = [assess(joint, direction) for direction in joint.directions]
    positive, negative = (side_of(result.backbone, result.direction) for result in results)
    spring = with_sides(joint, positive, negative, *(result.backbone for result in results))
    frames = [[Subassemblage(case.joint, way) for case in sections(joint, way)] for way in joint.directions]
    length = 1.0 if record.displacement_unit == "rad" else joint.columns * joint.height / 2
    per_moment = joint.storey_shear(1.0) if record.force_unit == "N" else 1.0
    targets = [peak / length for peak in (*(h.displacement for h in record.half_cycles), record.displacement[-1])]
    if (largest := float(max(map(abs, targets)))) > _LARGEST_DRIFT:
        raise JointError("drift", largest, "is too large an angle in rad to set beside the model; check the unit")

    def flexure(moment: float) -> float:
        if record.force_unit == "N·mm":
            return 0.0
        drifts = [frame.at(BackbonePoint(0.0, abs(moment))).drift for frame in frames[moment < 0]]
        return math.copysign(sum(drifts) / len(drifts), moment)

    rotations: list[float] = []

    def rotation_at(drift: float) -> float:
        return find_root(lambda r: r + flexure(spring.moments([*rotations, r])[-1]) - drift, -1.0, 1.0)

    for target in targets:
        rotations.append(rotation_at(float(target)))
    corners = spring.path(rotations)
    if record.half_cycles and (last := record.half_cycles[-1]).complete:
        # The test ends unloaded, and so must the model, whatever its residual rotation.
        sign, to_peak = math.copysign(1, last.max_force), spring.path(rotations[:-1])
        back = spring.path([*rotations[:-1], -sign * _LARGEST_DRIFT])[len(to_peak) :]
        unloaded = next((at for at, moment in back if sign * moment <= 1e-9 * abs(to_peak[-1][1])), rotations[-1])
        corners = spring.path([*rotations[:-1], unloaded])
    path = [(length * (rotation + flexure(moment)), per_moment * moment) for rotation, moment in corners]
    strengths = zip((1, -1), (result.member_moment for result in results), strict=True)
    return path, [sign * most * per_moment for sign, most in strengths if any(sign * m > most for _, m in corners)]
