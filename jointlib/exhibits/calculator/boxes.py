"""The calculator's boxes, read off the declaration of a joint's fields."""

from jointlib.model import fields
from jointlib.model.fields import FIELDS, ON_A_PAGE, Box
from jointlib.model.units import Units

BOXES = {name: field.box for group in fields.GROUPS for name, field in FIELDS.items() if field.box.group == group}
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
    measure = FIELDS[name].measure
    return (units.us and measure.us_unit) or units.unit(measure.unit) if measure else ""
