"""Chapter 6's points and limits against the measurements of appendix A1."""

import math
from functools import cache
from typing import Literal, NamedTuple

from ..mechanics.practical import BackbonePoint
from ..mechanics.practical.frame import Subassemblage
from ..mechanics.practical.variants import derived_moment
from ..specimens import Reading, SpecimenTest, specimen, specimen_tests
from . import GROUPS, Comparison

Quantity = Literal["cracking load", "cracking drift", "yield load", "yield drift", "peak load"]


def first_yield(test: SpecimenTest, direction: str | None = None) -> Reading | None:
    """The earlier of the beam's and the column's yield: by drift, or by load where the drifts are not printed."""
    readings = [r for event in ("beam_yield", "column_yield") if (r := test.reading(event, direction))]
    timed = all(reading.drift is not None for reading in readings)
    return min(readings, key=lambda reading: (reading.drift or 0.0) if timed else reading.load, default=None)


def measured(test: SpecimenTest, quantity: Quantity, direction: str | None = None) -> float | None:
    """A load as moments summed at the node (N·mm), or a storey drift (rad).

    With no ``direction``, a peak is the larger of the two and any other reading is of the first.
    """
    if quantity == "peak load":
        return test.peak_moment(direction)
    reading = first_yield(test, direction) if "yield" in quantity else test.reading("diagonal_crack", direction)
    if reading is None:
        return None
    if "load" in quantity:
        return reading.load / test.joint.storey_shear(1.0)
    return reading.drift if reading.drift and reading.drift > 0 else None


def cracking_point(frame: Subassemblage) -> BackbonePoint:
    """By the formulas, before any remedy: a crack appears at this moment whatever the bars then do."""
    return BackbonePoint(frame.backbone.values["theta_jc"], frame.backbone.values["M_jc"])


def calculated(frame: Subassemblage, quantity: Quantity) -> float | None:
    """The same by chapter 6. Yield and peak are those of the joint or of the members, whichever comes first."""
    first, strength = frame.first_yield(), frame.backbone.practical_moment
    if first is None or strength is None:
        return None
    if quantity == "peak load":
        return min(strength, frame.flexural_strength)
    sway = frame.at(cracking_point(frame)) if "cracking" in quantity else first
    return sway.drift if "drift" in quantity else sway.shear / frame.joint.storey_shear(1.0)


@cache
def specimen_frame(name: str, direction: str | None = None) -> Subassemblage:
    """A specimen with its members."""
    return Subassemblage(specimen(name), direction)


@cache
def pairs(quantity: Quantity, group: str) -> tuple[Comparison, ...]:
    """Every test of one of ``accuracy.GROUPS`` that the theory covers and that has this measurement."""
    shape, way = GROUPS[group]
    return tuple(
        Comparison(test.name, way, seen, expected)
        for test in specimen_tests(shape)
        if not test.excluded
        and (seen := measured(test, quantity, way))
        and (expected := calculated(specimen_frame(test.name, way), quantity))
    )


def derivation_gaps() -> dict[str, float]:
    """For each exterior and knee test: the ultimate moment of 6.5.2 or 6.5.3 over that of the summary, 6.5.4."""
    tests = [test for shape in ("exterior", "knee") for test in specimen_tests(shape) if not test.excluded]
    return {test.name: derived_moment(test.joint) / specimen_frame(test.name).backbone.values["M_ju"] for test in tests}


class LimitTest(NamedTuple):
    """One test against the reinforcement limits."""

    name: str
    demand: float
    """Yield force over limit, for the member that is further within its limit: above 1, no bar should yield."""
    yielded: bool
    """Whether any main bar was seen to yield by the peak; or at all, where the drifts are not printed."""
    reached: float
    """Measured peak over the flexural strength of the weaker members."""


def limit_tests(group: str) -> list[LimitTest]:
    """The tests of one of ``accuracy.GROUPS`` whose records say whether the bars yielded."""
    (shape, way), found = GROUPS[group], []
    for test in specimen_tests(shape):
        peak, first = test.reading("peak", way), first_yield(test, way)
        never = all(test.status(event, way) == "no_yield" for event in ("beam_yield", "column_yield"))
        if test.excluded or peak is None or not (first or never):
            continue
        frame = specimen_frame(test.name, way)
        v = frame.backbone.values
        column = (v["T_cy"] + v["N_c"] / 2) / (v["T_cb"] + v["N_c"] / 2) if "T_cb" in v else math.inf
        in_time = first is not None and (first.drift or 0.0) <= (peak.drift or math.inf)
        reached = peak.load / test.joint.storey_shear(frame.flexural_strength)
        found.append(LimitTest(test.name, min(v["T_by"] / v["T_bb"], column), in_time, reached))
    return found
