"""The ranges of the tests on which the thesis checked its formulas (table A2-3). {_EXTRAPOLATED}"""

from typing import NamedTuple

from .joint import Joint, Shape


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
_EXTRAPOLATED = "Bring it into that range, or confirm the result another way."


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


def range_warnings(joint: Joint, beam_tension_area: float, strength_ratio: float) -> tuple[str, ...]:
    """A sentence for each way in which the joint is unlike every test."""
    warnings = [
        f"The {r.quantity}, {f'{r.value:.3g} {r.unit}'.strip()}, is outside the range tested for {joint.shape} joints "
        f"({r.low:.4g} to {f'{r.high:.4g} {r.unit}'.strip()}, table A2-3). {_EXTRAPOLATED}"
        for r in tested_ranges(joint, beam_tension_area, strength_ratio)
        if not r.inside
    ]
    if joint.beam_width > joint.column_width:
        wide = "The beam is wider than the column; no such joint is among the thesis's tests (A2.1)."
        warnings.append(f"{wide} Count only the beam bars that pass inside the column, and check the rest separately.")
    return tuple(warnings)
