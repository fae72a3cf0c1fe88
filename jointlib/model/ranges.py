"""The ranges of the tests on which the thesis checked its formulas (table A2-3)."""

from typing import NamedTuple

from .joint import Joint, Shape
from .notices import Kind, Notice
from .units import Quantity


class TestedRange(NamedTuple):
    """A quantity, the least and greatest value among the tests of one shape, and one joint's value."""

    quantity: str
    unit: str
    low: float
    high: float
    value: float

    @property
    def inside(self) -> bool:
        """Whether the value is in range, allowing for the rounding of the printed table."""
        slack = 0.002 * max(abs(self.low), abs(self.high)) if self.unit == "MPa" else 0.005
        return self.low - slack <= self.value <= self.high + slack


_SHAPES: tuple[Shape, ...] = ("interior", "exterior", "tee", "knee")
# For a tee the table gives the column's bar strength and anchorage, and the beam-to-column strength ratio.
TABLE_A2_3: dict[tuple[str, str], tuple[tuple[float, float] | None, ...]] = {
    ("concrete strength", "MPa"): ((13.6, 190), (17.2, 179), (19.2, 70.6), (20.1, 72.0)),
    ("main bar strength", "MPa"): ((310, 1428), (323, 1172), (336, 805), (361, 805)),
    ("hoop strength", "MPa"): ((204, 1479), (250, 1463), (258, 1127), (233, 1481)),
    ("beam tension steel", "%"): ((0.54, 3.18), (0.63, 2.70), (0.48, 1.67), (0.36, 1.90)),
    ("column steel", "%"): ((0.62, 6.29), (0.62, 5.51), (0.95, 2.62), (1.00, 3.82)),
    ("hoop ratio", "%"): ((0.0, 2.10), (0.0, 1.38), (0.20, 0.67), (0.0, 0.75)),
    ("axial load ratio", ""): ((-0.33, 0.43), (-0.22, 0.60), (0.0, 0.0), (0.0, 0.0)),
    ("anchorage length ratio", ""): (None, (0.50, 1.0), (0.67, 1.0), (0.65, 1.0)),
    ("strength ratio", ""): ((0.50, 4.42), (0.51, 7.52), (1 / 2.96, 1 / 0.46), (0.59, 4.20)),
}
# Advice is given only where following it makes a better joint: nobody should weaken a column to match the tests.
_TOO_LOW = {
    "concrete strength": "Use stronger concrete",
    "column steel": "Add column bars",
    "hoop ratio": "Add hoops",
    "axial load ratio": "Lessen the column's tension",
    "anchorage length ratio": "Lengthen the anchorage",
    "strength ratio": "Strengthen the column",
}
_TOO_HIGH = {"beam tension steel": "Enlarge the beam", "axial load ratio": "Enlarge the column"}
_FIELDS = {
    "concrete strength": ("fc",),
    "main bar strength": ("beam_fy", "column_fy"),
    "hoop strength": ("hoop_fy",),
    "beam tension steel": ("beam_top_bars", "beam_bottom_bars"),
    "column steel": ("column_bars", "column_mid_bars"),
    "hoop ratio": ("hoops",),
    "axial load ratio": ("axial_load",),
    "anchorage length ratio": ("beam_anchorage_length", "column_anchorage_length"),
}
UNTESTED = Kind(
    "outside-tested-range",
    "doubt",
    "The {quantity}, {value:.3g}, is outside the range tested for {shape} joints ({low.number:.4g} to {high:.4g}, "
    "table A2-3).",
    "{remedy} confirm the result another way.",
)
WIDE_BEAM = Kind(
    "wide-beam",
    "doubt",
    "The beam is wider than the column; no such joint is among the thesis's tests (A2.1).",
    "Count only the beam bars that pass inside the column, and check the rest separately.",
    fields=("beam_width", "column_width"),
)


def tested_ranges(joint: Joint, beam_tension_area: float, strength_ratio: float) -> tuple[TestedRange, ...]:
    """Where a joint stands in each range that applies to it.

    Span and height are left out: the tests are mostly at reduced scale, and the formulas have no size effect.
    """
    tee = joint.shape == "tee"
    anchored = joint.column_anchorage_length if tee else joint.beam_anchorage_length
    column_steel = sum(layer.area for layer in joint.column_section.layers)
    values = (
        joint.fc,
        joint.column_fy if tee else joint.beam_fy,
        joint.hoop_fy if joint.hoop_ratio else None,
        100 * beam_tension_area / (joint.beam_width * joint.beam_depth * (1 + joint.g_b) / 2),
        100 * column_steel / (joint.column_width * joint.column_depth),
        100 * joint.hoop_ratio,
        joint.axial_ratio,
        anchored and anchored / (joint.beam_depth if tee else joint.column_depth),
        strength_ratio,
    )
    shape = _SHAPES.index(joint.shape)
    return tuple(
        TestedRange(*quantity, *limits, value)
        for (quantity, by_shape), value in zip(TABLE_A2_3.items(), values, strict=True)
        if (limits := by_shape[shape]) and value is not None
    )


def range_warnings(joint: Joint, beam_tension_area: float, strength_ratio: float) -> tuple[Notice, ...]:
    """A doubt for each way in which the joint is unlike every test."""
    outside = [_untested(joint, r) for r in tested_ranges(joint, beam_tension_area, strength_ratio) if not r.inside]
    return (*outside, WIDE_BEAM()) if joint.beam_width > joint.column_width else tuple(outside)


def _untested(joint: Joint, tested: TestedRange) -> Notice:
    remedy = (_TOO_LOW if tested.value < tested.low else _TOO_HIGH).get(tested.quantity)
    if not tested.low and not tested.high:  # no size of column brings a load to zero
        remedy = None
    return UNTESTED(
        quantity=tested.quantity,
        shape=joint.shape,
        value=Quantity(tested.value, tested.unit),
        low=Quantity(tested.low, tested.unit),
        high=Quantity(tested.high, tested.unit),
        remedy=f"{remedy}, or" if remedy else "That need be no fault of the design: keep it, and",
        fields=_FIELDS.get(tested.quantity, ()),
    )
