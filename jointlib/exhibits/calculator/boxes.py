"""The calculator's boxes, read off the declaration of a joint's fields."""

from jointlib.model import fields
from jointlib.model.fields import FIELDS, ON_A_PAGE, SHAPES, Box
from jointlib.model.units import Units

BUILT = fields.GROUPS[-1]
STOP, STOP_FIELD = "column_stop_length", "column_anchorage_length"
"""A second box for that field, read between two columns. There the first is hidden, and may hold a roof joint's."""
FACE_LENGTHS = ("beam_top_anchorage_length", "beam_bottom_anchorage_length")

_STOP = FIELDS[STOP_FIELD]._replace(
    box=Box(BUILT, FIELDS[STOP_FIELD].box.label, "only if they stop inside the joint"), shapes=("interior", "exterior")
)
_LAST = {name: FIELDS[name]._replace(shapes=SHAPES) for name in FACE_LENGTHS} | {STOP: _STOP}
INPUTS = {name: field for name, field in FIELDS.items() if name not in _LAST} | _LAST
"""By box, the field that it fills and the shapes that show it. Bars may stop short in every shape."""
BOXES = {name: field.box for group in fields.GROUPS for name, field in INPUTS.items() if field.box.group == group}
GROUPS = {group: [name for name, box in BOXES.items() if box.group == group] for group in fields.GROUPS}
AIM = "The aim, and the sheet"
OTHERS = {
    "target": Box(AIM, "Target joint ratio", "at 1 the members reach their strength; 1.5 protects"),
    "direction": Box(AIM, "Direction of sway", "which one is worked out in full"),
    "job": Box(AIM, "Job name", "for the sheet"),
    "sheet": Box(AIM, "Show the sheet", "below the results, as it will print"),
}
NAMES = ON_A_PAGE.names
"""How a sentence names each box."""


def title(name: str) -> str:
    """A box's name, away from its group."""
    return (BOXES.get(name) or OTHERS[name]).label


def label(box: Box) -> str:
    """A box's name under its group's heading, which it need not repeat."""
    short = box.label.removeprefix(f"{box.group} ") if box.group in ("Beam", "Column") else box.label
    return short[0].upper() + short[1:]


def unit(name: str, units: Units) -> str:
    """Of a bare number in the box."""
    measure = INPUTS[name].measure
    return (units.us and measure.us_unit) or units.unit(measure.unit) if measure else ""
