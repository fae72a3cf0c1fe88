"""Each row of the specimen table, checked by recomputing the strength ratio and shear margin that the thesis prints."""

from typing import Literal, NamedTuple

from ..accuracy import assessed
from ..assessment import assess
from ..mechanics.shear import effective_width
from ..model.joint import Direction, Joint
from ..pictures.panels import Table
from ..specimens import SpecimenTest, specimen_tests
from .specimens_drawing import name_ranges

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
                checks.append(RowCheck(test.name, way, quantity, printed, ours, *_their_way(test, quantity, ours)))
    return checks


def agreeing(checks: list[RowCheck], their_way: bool = False) -> tuple[int, int]:
    """How many specimens agree in every direction (if allowed, by the table's convention), and of how many."""
    names = {check.name for check in checks}
    misses = {c.name for c in checks if not (c.near(c.ours) or (their_way and c.near(c.their_way)))}
    return len(names - misses), len(names)


def exceptions_table(quantity: Quantity) -> Table:
    """The printed values that ours miss, each with its cause."""
    groups: dict[tuple[str, ...], list[str]] = {}
    for check in row_checks(quantity):
        if not check.near(check.ours):
            explained = check.near(check.their_way)
            cause = check.convention if explained else f"{check.direction}: not reproduced"
            cells = f"{check.printed:.2f}", f"{check.ours:.2f}", f"{check.their_way:.2f}" if explained else "–", cause
            groups.setdefault(cells, []).append(check.name)
    rows = [(name_ranges(names), *cells) for cells, names in groups.items()]
    header = ("Specimen", "Printed", "Ours", "Ours, the table's way", "Cause")
    return Table(header, rows, f"Every {quantity} that we miss")


def _their_way(test: SpecimenTest, quantity: Quantity, ours: float) -> tuple[float, str]:
    joint = test.joint
    if test.name == "A02":
        result = assess(joint.replace(shape="exterior", anchorage="hooked", beam_anchorage_length=joint.column_depth))
        value = result.strength_ratio if quantity == "strength ratio" else result.shear_margin or 0.0
        return value, "one beam loaded: counted as an exterior joint"
    if quantity == "shear margin" and test.eccentricity:
        # Flush with one face of the column, the beam has one overhang, of the whole difference in width.
        width = joint.beam_width + min((joint.column_width - joint.beam_width) / 2, joint.column_depth / 4)
        return ours * width / effective_width(joint), "eccentric beam: a narrower effective width"
    if quantity == "strength ratio" and joint.layer_gap:
        return assess(_lumped(joint)).strength_ratio, "two layers of bars lumped at their centroid"
    return ours, ""


def _lumped(joint: Joint) -> Joint:
    """Each face's bars as one layer. Unequal beam faces get the mean inset, which keeps the lever arm between them."""
    areas = {face: joint.bars(face).area for face in ("beam_top_bars", "beam_bottom_bars", "column_bars")}
    beam_cover = (1 - joint.g_b) * joint.beam_depth / 2
    return joint.replace(**areas, beam_cover=beam_cover, column_cover=joint.inset("column_bars"))
