"""The controls that vary an exterior specimen, and the joint that they describe."""

from dataclasses import replace
from functools import lru_cache

from jointlib.exhibits.common.joints import anchorage_ratio, with_anchorage
from jointlib.exhibits.common.specimen_sliders import specimen_controls, specimen_presets, varied_specimen
from jointlib.model.joint import Joint
from jointlib.specimens import specimen
from jointlib.views.explorer import Choice, Control, Play, Slider, Value, Values

from .curves import NAMES

SPECIMENS = (*(f"L{number:02}" for number in range(1, 12)), "M02", "M04", "O01", "O02", "O03", "O04")
MECHANISMS = {f"{key}: {name.lower()}": key for key, name in NAMES.items()}

LENGTH = Slider("anchorage_ratio", "Anchorage length / column depth", low=0.4, high=0.9, step=0.01, default=0.65)
MECHANISM = Choice("mechanism", "Mechanism", tuple(MECHANISMS), next(iter(MECHANISMS)))
ROTATION = Slider("rotation", "Rotation, as drawn", low=0, high=16, step=0.1, default=14, unit="%")
TIES = Slider("ties", "Column ties beside the anchorage, all legs", low=0, high=200, step=1, default=63, unit="mm²")
TURNING = Play("rotation", seconds=3)

_OF_THE_JOINT = ("specimen", "anchorage_ratio", "anchorage", "column_steel", "beam_steel", "hoops", "fc", "ties")


def joint_controls(default: str, *sliders: str) -> tuple[Control, ...]:
    """The anchorage length, the named sliders and the kind of anchorage, set to one specimen."""
    length = replace(LENGTH, default=anchorage_ratio(specimen(default)))
    kind = Choice("anchorage", "Beam bars", ("headed", "hooked"), "headed")
    return length, *specimen_controls(SPECIMENS, default, *sliders), kind


def joint_presets(*sliders: str) -> dict[str, dict[str, Value]]:
    """A preset of ``joint_controls`` for each specimen."""
    return {
        name: settings
        | {"anchorage_ratio": anchorage_ratio(specimen(name)), "anchorage": str(specimen(name).anchorage)}
        for name, settings in specimen_presets(SPECIMENS, *sliders).items()
    }


def joint_of(values: Values) -> Joint:
    """The joint that the controls describe. It is kept, since it does not change from one frame to the next."""
    return _joint(**{name: values[name] for name in _OF_THE_JOINT if name in values})


@lru_cache(maxsize=8)
def _joint(**values: float | str) -> Joint:
    joint = with_anchorage(varied_specimen(values), float(values["anchorage_ratio"]))
    return joint.replace(anchorage=values.get("anchorage", joint.anchorage), column_ties=values.get("ties", 0.0))
