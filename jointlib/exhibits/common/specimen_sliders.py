"""The sliders that vary a specimen."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from jointlib.model.joint import Joint
from jointlib.specimens import specimen
from jointlib.views.explorer import Choice, Control, Slider, Value, Values


class _Quantity(NamedTuple):
    """What a slider varies, and how to read its value off a joint. The ranges suit the 1/3-scale specimens."""

    label: str
    low: float
    high: float
    step: float
    unit: str
    read: Callable[[Joint], float]

    def slider(self, name: str, default: float) -> Slider:
        return Slider(name, self.label, low=self.low, high=self.high, step=self.step, default=default, unit=self.unit)


def _steel(label: str, bars: str, low: float, high: float) -> _Quantity:
    return _Quantity(label, low=low, high=high, step=10, unit="mm²", read=lambda joint: joint.bars(bars).area)


_SLIDERS = {
    "column_steel": _steel("Column steel, each face", "column_bars", low=200, high=1600),
    "beam_steel": _steel("Beam steel, each face", "beam_top_bars", low=200, high=1600),
    "hoops": _steel("Joint hoops, all legs", "hoops", low=0, high=900),
    "fc": _Quantity("Concrete strength", low=15, high=80, step=0.5, unit="MPa", read=lambda joint: joint.fc),
    "axial_load": _Quantity(
        "Column axial load", low=-300, high=1200, step=10, unit="kN", read=lambda joint: joint.axial_load / 1e3
    ),
}


def specimen_controls(specimens: Sequence[str], default: str, *sliders: str) -> tuple[Control, ...]:
    """The named sliders set to the default specimen, and the hidden choice of the specimen that they vary."""
    start = _settings(default, sliders)
    return (
        *(_SLIDERS[name].slider(name, default=float(start[name])) for name in sliders),
        Choice("specimen", "Specimen", tuple(specimens), default, hidden=True),
    )


def specimen_presets(specimens: Sequence[str], *sliders: str) -> dict[str, dict[str, Value]]:
    """A preset for each specimen."""
    return {name: _settings(name, sliders) for name in specimens}


def _settings(name: str, sliders: Sequence[str]) -> dict[str, Value]:
    return {"specimen": name} | {slider: round(_SLIDERS[slider].read(specimen(name)), 6) for slider in sliders}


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
