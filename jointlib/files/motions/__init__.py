"""A ground motion from a file, as an agency gives it or as plain text. The contents say which layout, not the name."""

import re
from pathlib import Path
from typing import NamedTuple

from ...building.motion import GRAVITY, Motion
from ...model.errors import JointError
from ...model.notices import Kind, Notice
from ...model.units import ACCELERATIONS
from ..errors import FileError, FilePath, quoted
from .headings import VERTICAL, component_key, size_of
from .layouts import channels_in
from .text import MAX_MOTION_BYTES as MAX_MOTION_BYTES
from .text import Trace, Unusable, lines_of, wrong_quantity

LARGEST_PEAK = 10
"""In g. No earthquake has come near it, so a larger peak is a wrong unit."""
_WEAK_PEAK, _STRONG_PEAK = 0.005, 2
"""In g. Beyond these a wrong unit is likely enough to mention."""

_CHOSEN = Kind("motion-component", "note", "It has the components {names}.", "--component takes another.")
_VERTICAL = Kind("motion-vertical", "caution", "That is the vertical component, and it is applied sideways.")
_WEAK = Kind("motion-weak", "caution", "A peak of {peak:.1g} g is no earthquake for a building.", "Check the unit.")
_STRONG = Kind("motion-strong", "caution", "Few earthquakes have reached {peak:.2g} g.", "Check the unit.")


class MotionReading(NamedTuple):
    """A motion, and what was taken from its file. It prints as a sentence that says so."""

    motion: Motion
    layout: str
    """Such as ``PEER``, ``ESM`` or ``plain text``."""
    unit: str
    """Of the file's numbers. The motion itself is in mm/s²."""
    component: str
    """Empty if the file names none."""
    notices: tuple[Notice, ...] = ()
    """What was chosen for you, and anything that looks wrong."""

    def __str__(self) -> str:
        motion, component = self.motion, f", component {self.component}" if self.component else ""
        shown = self.unit if self.unit in ACCELERATIONS else "g"
        read = (
            f"{self.layout}{component}: {len(motion.accelerations):,} points at a step of {motion.step:g} s, in "
            f"{self.unit}, with a peak of {motion.peak / ACCELERATIONS[shown]:.4g} {shown}."
        )
        return " ".join((read, *self.notices))


def read_motion(
    path: FilePath, *, unit: str | None = None, step: float | None = None, component: str | None = None
) -> MotionReading:
    """Read a file of accelerations, or raise a ``FileError`` that says why not.

    ``unit`` (such as ``gal``, ``m/s2`` or ``0.01 g``) and ``step`` (s) are for a file that does not state them, and
    must not contradict one that does. ``component`` is a name or a number from 1; without it, the first horizontal one.
    """
    if unit is not None:
        size_of(unit)
    try:
        lines = lines_of(path)
        if quantity := {".VT2": "velocities", ".DT2": "displacements"}.get(Path(path).suffix.upper()):
            raise wrong_quantity(quantity)
        layout, channels = channels_in(lines)
        return _completed(layout, _chosen(channels, component), unit, step, Path(path).name)
    except (Unusable, JointError) as error:
        raise FileError(path, str(error)) from None


def _chosen(channels: list[Trace], component: str | None) -> Trace:
    names = [channel.name or str(number) for number, channel in enumerate(channels, 1)]
    listed = ", ".join(names)
    if component is None:
        index = next((i for i, name in enumerate(names) if not VERTICAL.match(name)), 0)
    elif (key := component_key(component)) in (keys := list(map(component_key, names))):
        index = keys.index(key)
    elif re.fullmatch(r"[1-9]\d?", key) and int(key) <= len(names):
        index = int(key) - 1
    elif len(names) == 1:
        raise Unusable("it has only one component, so leave out --component")
    else:
        raise Unusable(f"it has no component {quoted(component.upper())}; give --component one of {listed}")
    chosen = channels[index]._replace(name=names[index]) if len(names) > 1 else channels[0]
    notices = [_CHOSEN(names=listed)] * (len(names) > 1 and component is None)
    return chosen._replace(notices=(*chosen.notices, *notices, *[_VERTICAL()] * bool(VERTICAL.match(chosen.name))))


def _completed(layout: str, found: Trace, unit: str | None, step: float | None, name: str) -> MotionReading:
    """The file's unit and step, or else those given; never a guess, and never one against the other."""
    if found.unit and unit and not abs(size_of(found.unit) / size_of(unit) - 1) < 1e-9:
        raise Unusable(f"the file states its unit as {found.unit}, not {unit}; leave out --unit, or mend its heading")
    if found.step and step is not None and not abs(step / found.step - 1) < 1e-3:
        raise Unusable(f"the file's time step is {found.step:g} s, not {step:g} s; leave out --step")
    unit, step = found.unit or unit, found.step or step
    peak = max(map(abs, found.values), default=0.0)
    if unit is None or step is None:
        choices = f"one of {', '.join(ACCELERATIONS)}, or a multiple such as 0.01g"
        missing = [f"its unit (its peak is {peak:.4g}): add --unit with {choices}"] * (unit is None)
        missing += ["its time step: add --step SECONDS"] * (step is None)
        stated = ", ".join(["acc (gal)"] * (unit is None) + ["dt = 0.01"] * (step is None))
        advice = f'; or, since an option holds for every file, start this one with a line such as "{stated}"'
        raise Unusable("the file does not state " + "; nor ".join(missing) + advice * (layout == "plain text"))
    size = size_of(unit)
    if not (in_g := peak * size / GRAVITY) <= LARGEST_PEAK:
        where = "correct the unit in its heading" if found.unit else "check --unit"
        raise Unusable(f"its peak of {peak:.4g} {unit} is over {LARGEST_PEAK} g, beyond any earthquake; {where}")
    motion = Motion([size * value for value in found.values], step=step, name=name)
    unlikely = [_WEAK(peak=in_g)] * (in_g < _WEAK_PEAK) + [_STRONG(peak=in_g)] * (in_g > _STRONG_PEAK)
    trusted = found.unit and layout != "plain text"
    return MotionReading(motion, layout, unit, found.name, found.notices if trusted else (*found.notices, *unlikely))
