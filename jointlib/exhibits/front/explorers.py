"""The front page: the book's one idea."""

from jointlib.assessment import assess
from jointlib.exhibits.common.specimen_sliders import is_as_tested, specimen_controls, specimen_presets, varied_specimen
from jointlib.exhibits.common.verdict import strength_bars, verdict
from jointlib.specimens import specimen_test
from jointlib.views.explorer import Explorer, Values
from jointlib.views.joint_drawing import joint_picture
from jointlib.views.panels import Panel

_SPECIMENS = ("B01", "B02", "B04", "B05", "B06")


def _idea(values: Values) -> list[Panel]:
    result = assess(varied_specimen(values))
    measured = specimen_test(values["specimen"]).peak_moment() if is_as_tested(values) else None
    return [
        strength_bars(result, high=200, measured=measured),
        joint_picture(
            result.joint,
            result.resistance,
            "The joint at its own strength, forces in kN",
            ("T_{b}", "T_{c}"),
            full_force=380e3,
            height=290,
        ),
        verdict(result),
    ]


EXPLORERS = (
    Explorer(
        id="front.idea",
        title="It passes the shear check. Is it as strong as its beams?",
        controls=specimen_controls(_SPECIMENS, "B02", "column_steel"),
        view=_idea,
        try_this="Start from B02, and add column steel until the beams govern.",
        notice="The shear check never moves, because it does not look at the column bars. The joint's strength does.",
        presets=specimen_presets(_SPECIMENS, "column_steel"),
    ),
)
