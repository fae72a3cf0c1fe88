"""Each row of the specimen table, checked by recomputing the strength ratio and shear margin that the thesis prints."""

from typing import Literal, NamedTuple

from ..assessment import assess
from ..mechanics.shear import shear_strength
from ..model.joint import Direction, Joint
from ..specimens import SpecimenTest, specimen_tests
from . import assessed

Quantity = Literal["strength ratio", "shear margin"]


class RowCheck(NamedTuple):
    """A printed number beside ours. ``their_way`` is ours again, under the ``convention`` of the thesis's table."""

    name: str
    direction: Direction
    quantity: Quantity
    printed: float
    ours: float
    their_way: float
    convention: str

    def near(self, value: float) -> bool:
        """Whether a value is within 0.03 of a printed ratio, or 3 % of a printed margin."""
        return abs(value - self.printed) <= 0.03 * (self.printed if self.quantity == "shear margin" else 1)


def row_checks(quantity: Quantity) -> list[RowCheck]:
    """Every printed value of the quantity: one for each specimen, and two for a knee."""
    checks = []
    for test in specimen_tests():
        for way in test.joint.directions[: 2 if test.shape == "knee" else 1]:
            if quantity == "strength ratio":
                printed, ours = test.printed_strength_ratio(way), assessed(test.name, way).strength_ratio
            else:
                printed, ours = test.printed_shear_margin(way), assessed(test.name, way).shear_margin or 0.0
            if printed is not None:
                theirs = _their_way(test, way, quantity, ours)
                checks.append(RowCheck(test.name, way, quantity, printed, ours, *theirs))
    return checks


def agreeing(checks: list[RowCheck], their_way: bool = False) -> tuple[int, int]:
    """How many specimens agree in every direction (if allowed, by the table's convention), and of how many."""
    names = {check.name for check in checks}
    misses = {c.name for c in checks if not (c.near(c.ours) or (their_way and c.near(c.their_way)))}
    return len(names - misses), len(names)


def _their_way(test: SpecimenTest, way: Direction, quantity: Quantity, ours: float) -> tuple[float, str]:
    joint = test.joint
    if test.name == "A02":
        result = assess(joint.replace(shape="exterior", anchorage="hooked", beam_anchorage_length=joint.column_depth))
        value = result.strength_ratio if quantity == "strength ratio" else result.shear_margin or 0.0
        return value, "one beam loaded: counted as an exterior joint"
    if quantity == "strength ratio" and joint.layer_gap:
        return assess(_lumped(joint)).strength_ratio, "two layers of bars lumped at their centroid"
    if way == "opening":
        return _opening_with_closing_shear(test, quantity), "opening, probably with the forces of closing"
    return ours, "cause unknown"


def _opening_with_closing_shear(test: SpecimenTest, quantity: Quantity) -> float:
    """Opening, but with the shear of closing: taken off the bars' pull, or pushing on both members."""
    joint = test.joint
    shear = joint.storey_shear(assessed(test.name, "closing").beam_moment)
    if quantity == "shear margin":
        return shear_strength(joint, "opening") / (joint.beam_tension_area("opening") * joint.beam_fy - shear)
    return joint.column_section.flexure(shear).moment / joint.beam_section(False).flexure(shear).moment


def _lumped(joint: Joint) -> Joint:
    """Each face's bars as one layer. Unequal beam faces get the mean inset, which keeps the lever arm between them."""
    areas = {face: joint.bars(face).area for face in ("beam_top_bars", "beam_bottom_bars", "column_bars")}
    beam_cover = (1 - joint.g_b) * joint.beam_depth / 2
    return joint.replace(**areas, beam_cover=beam_cover, column_cover=joint.inset("column_bars"))
