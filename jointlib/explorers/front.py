"""The front page: the book's one idea."""

from ..assessment import assess
from ..pictures.joint_drawing import joint_picture
from ..pictures.panels import Panel
from ..specimens import specimen_test
from .base import Explorer, Values
from .common import is_as_tested, specimen_controls, specimen_presets, strength_bars, varied_specimen, verdict

_SPECIMENS = ("B01", "B02", "B04", "B05", "B06")


def _idea(values: Values) -> list[Panel]:
    result = assess(varied_specimen(values))
    measured = specimen_test(values["specimen"]).peak_moment() if is_as_tested(values) else None
    return [
        strength_bars(result, 200, measured),
        joint_picture(result.joint, result.resistance, "The joint at its own strength, forces in kN",
                      ("T_{b}", "T_{c}"), 380e3, 290),
        verdict(result),
    ]  # fmt: skip


EXPLORERS = (
    Explorer(
        "front.idea",
        "It passes the shear check. Is it as strong as its beams?",
        specimen_controls(_SPECIMENS, "B02", "column_steel"),
        _idea,
        try_this="Start from B02, and add column steel until the beams govern.",
        notice="The shear check never moves, because it does not look at the column bars. The joint's strength does.",
        presets=specimen_presets(_SPECIMENS, "column_steel"),
    ),
)
