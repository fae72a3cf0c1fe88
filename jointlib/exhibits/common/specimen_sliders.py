"""The sliders that vary a specimen."""

from collections.abc import Sequence
from dataclasses import replace

from jointlib.model.joint import Joint
from jointlib.specimens import specimen
from jointlib.views.explorer import Choice, Control, Slider, Value, Values

_SLIDERS = {
    slider.name: slider
    for slider in (
        Slider("column_steel", "Column steel, each face", low=200, high=1600, step=10, default=200, unit="mm²"),
        Slider("beam_steel", "Beam steel, each face", low=200, high=1600, step=10, default=200, unit="mm²"),
        Slider("hoops", "Joint hoops, all legs", low=0, high=900, step=10, default=0, unit="mm²"),
        Slider("fc", "Concrete strength", low=15, high=80, step=0.5, default=15, unit="MPa"),
        Slider("axial_load", "Column axial load", low=-300, high=1200, step=10, default=0, unit="kN"),
    )
}
"""The ranges suit the 1/3-scale specimens. Each explorer takes the defaults from a specimen."""
_BARS = {"column_steel": "column_bars", "beam_steel": "beam_top_bars", "hoops": "hoops"}


def specimen_controls(specimens: Sequence[str], default: str, *sliders: str) -> tuple[Control, ...]:
    """The named sliders set to the default specimen, and the hidden choice of the specimen that they vary."""
    start = _settings(default, sliders)
    return (
        *(replace(_SLIDERS[name], default=float(start[name])) for name in sliders),
        Choice("specimen", "Specimen", tuple(specimens), default, hidden=True),
    )


def specimen_presets(specimens: Sequence[str], *sliders: str) -> dict[str, dict[str, Value]]:
    """A preset for each specimen."""
    return {name: _settings(name, sliders) for name in specimens}


def _settings(name: str, sliders: Sequence[str]) -> dict[str, Value]:
    joint = specimen(name)
    own = {"fc": joint.fc, "axial_load": joint.axial_load / 1e3} | {key: joint.bars(_BARS[key]).area for key in _BARS}
    return {"specimen": name} | {slider: round(own[slider], 6) for slider in sliders}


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
