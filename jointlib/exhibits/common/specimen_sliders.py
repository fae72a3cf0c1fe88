"""The sliders that vary a specimen."""

from collections.abc import Callable, Sequence

from jointlib.model.joint import Joint
from jointlib.specimens import specimen
from jointlib.views.explorer import Choice, Control, Slider, Value, Values

# name: label, low, high, step, unit, and how to read the value off a joint. The ranges suit the 1/3-scale specimens.
_SLIDERS: dict[str, tuple[str, float, float, float, str, Callable[[Joint], float]]] = {
    "column_steel": ("Column steel, each face", 200, 1600, 10, "mm²", lambda j: j.bars("column_bars").area),
    "beam_steel": ("Beam steel, each face", 200, 1600, 10, "mm²", lambda j: j.bars("beam_top_bars").area),
    "hoops": ("Joint hoops, all legs", 0, 900, 10, "mm²", lambda j: j.bars("hoops").area),
    "fc": ("Concrete strength", 15, 80, 0.5, "MPa", lambda j: j.fc),
    "axial_load": ("Column axial load", -300, 1200, 10, "kN", lambda j: j.axial_load / 1e3),
}


def specimen_controls(specimens: Sequence[str], default: str, *sliders: str) -> tuple[Control, ...]:
    """The named sliders set to the default specimen, and the hidden choice of the specimen that they vary."""
    start = _settings(default, sliders)
    return (
        *(Slider(name, *_SLIDERS[name][:4], float(start[name]), _SLIDERS[name][4]) for name in sliders),
        Choice("specimen", "Specimen", tuple(specimens), default, hidden=True),
    )


def specimen_presets(specimens: Sequence[str], *sliders: str) -> dict[str, dict[str, Value]]:
    """A preset for each specimen."""
    return {name: _settings(name, sliders) for name in specimens}


def _settings(name: str, sliders: Sequence[str]) -> dict[str, Value]:
    return {"specimen": name} | {slider: round(_SLIDERS[slider][5](specimen(name)), 6) for slider in sliders}


def varied_specimen(values: Values) -> Joint:
    """The chosen specimen with each of the shared sliders that is among ``values`` applied."""
    joint = specimen(values["specimen"])
    changes: dict[str, object] = {name: values[name] for name in ("fc", "hoops") if name in values}
    if "axial_load" in values:
        changes["axial_load"] = values["axial_load"] * 1e3
    if "column_steel" in values:
        changes["column_bars"] = joint.bars("column_bars").scaled_to(values["column_steel"])
    if "beam_steel" in values:
        scale = values["beam_steel"] / joint.bars("beam_top_bars").area
        for face in ("beam_top_bars", "beam_bottom_bars"):
            changes[face] = joint.bars(face).scaled_to(scale * joint.bars(face).area)
    return joint.replace(**changes)


def is_as_tested(values: Values) -> bool:
    """Whether the shared sliders all stand at the chosen specimen's own values."""
    own = _settings(values["specimen"], [name for name in _SLIDERS if name in values])
    return all(values[name] == value for name, value in own.items())
