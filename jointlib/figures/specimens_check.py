"""Each row of the specimen table, checked by recomputing the strength ratio and shear margin that the thesis prints."""

from typing import Literal, NamedTuple

from ..accuracy import assessed
from ..assessment import assess
from ..mechanics.shear import effective_width, shear_strength
from ..model.joint import Direction, Joint
from ..pictures.canvas import Marker
from ..pictures.chart import Axis, Chart, Line, Points
from ..pictures.panels import Table
from ..pictures.picture import Tone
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
                theirs = _their_way(test, way, quantity, ours)
                checks.append(RowCheck(test.name, way, quantity, printed, ours, *theirs))
    return checks


def agreeing(checks: list[RowCheck], their_way: bool = False) -> tuple[int, int]:
    """How many specimens agree in every direction (if allowed, by the table's convention), and of how many."""
    names = {check.name for check in checks}
    misses = {c.name for c in checks if not (c.near(c.ours) or (their_way and c.near(c.their_way)))}
    return len(names - misses), len(names)


def check_chart(quantity: Quantity) -> Chart:
    """Our value against the printed one, for every row."""
    checks, top = row_checks(quantity), 3.5 if quantity == "strength ratio" else 2.5

    def points(label: str, near: bool, tone: Tone, marker: Marker) -> Points:
        chosen = [check for check in checks if check.near(check.ours) == near]
        return Points(label, [(c.printed, c.ours) for c in chosen], tone, marker, True, [c.name for c in chosen])

    series = (
        Line("", [(0.0, 0.0), (top, top)], "muted", width=1),
        points("agrees", True, "ink", "circle"),
        points("exception", False, "red", "triangle"),
    )
    alt = f"Our {quantity} against the printed one. Most points lie on the diagonal; the rest are tabulated below."
    return Chart(quantity.capitalize(), Axis("Printed in the thesis", 0, top), Axis("Ours", 0, top), series, alt, 330)


def exceptions_table(quantity: Quantity) -> Table:
    """The printed values that ours miss, each with its cause."""
    groups: dict[tuple[str, ...], list[str]] = {}
    for check in row_checks(quantity):
        if not check.near(check.ours):
            cause = check.convention + ("" if check.near(check.their_way) else "; a gap remains")
            cells = f"{check.printed:.2f}", f"{check.ours:.2f}", f"{check.their_way:.2f}", cause
            groups.setdefault(cells, []).append(check.name)
    rows = [(name_ranges(names), *cells) for cells, names in groups.items()]
    header = ("Specimen", "Printed", "Ours", "Ours, their way", "Cause")
    return Table(header, rows, f"Every {quantity} that we miss")


def _their_way(test: SpecimenTest, way: Direction, quantity: Quantity, ours: float) -> tuple[float, str]:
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
