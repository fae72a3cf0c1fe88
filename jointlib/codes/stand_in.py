"""The plain joint that a code is shown in place of one as it is built."""

from dataclasses import replace
from functools import cached_property
from typing import Any

from ..model.as_built import derived
from ..model.bars import Bars
from ..model.fields import is_same
from ..model.joint import Joint

FACES = ("beam_top_bars", "beam_bottom_bars")


class StandIn(Joint):
    """One beam paired with one column, under the load of one sway. It keeps the offset, and each face's anchorage.

    The slab's bars are among its top bars, which keep their diameter and their centroid.
    """

    built: Joint
    """The joint that it stands for, under the same load."""

    @classmethod
    def of(cls, built: Joint, pairing: Joint, **changes: Any) -> "StandIn":
        """``pairing`` with some fields changed, standing for ``built``."""
        stand_in = object.__new__(cls)
        vars(stand_in).update(vars(derived(pairing, slab_bars=0.0, **changes)), built=built)
        return stand_in

    def bars(self, field: str) -> Bars:
        """The parsed bars of a field; for the top bars, with the slab's."""
        return self._top_bars if field == "beam_top_bars" else super().bars(field)

    @cached_property
    def _top_bars(self) -> Bars:
        own = super().bars("beam_top_bars")
        more = 1 + self.built.bars("slab_bars").area / own.area
        return Bars(tuple(replace(layer, area=more * layer.area) for layer in own.layers))


def as_built(joint: Joint) -> Joint:
    """The joint that a stand-in stands for, whose members have their own sections; any other joint itself."""
    return joint.built if isinstance(joint, StandIn) else joint


def stop_inside(joint: Joint) -> tuple[str, ...]:
    """The faces whose bars stop short between two beams. Giving a length for either face says that some do."""
    if joint.beams == 1 or not (joint.beam_top_anchorage_length or joint.beam_bottom_anchorage_length):
        return ()
    lengths = {face: joint.anchorage_length(face) for face in FACES}
    return tuple(face for face, length in lengths.items() if length and not is_same(length, joint.column_depth))
