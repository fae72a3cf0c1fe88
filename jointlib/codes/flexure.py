"""The members' strengths as today's codes ask for them: at the joint's faces, with factors on the materials."""

from dataclasses import replace
from functools import lru_cache

from ..model.joint import Direction, Joint
from ..model.section import Section

AT_THE_FACES = "the members' strengths are summed at the joint's faces, with the columns at axial_load"
SLAB_BARS = "any slab bars are counted in beam_top_bars"


def beam_strength(joint: Joint, direction: Direction, concrete: float = 1.0, steel: float = 1.0) -> float:
    """The beams' moments summed at the faces, N·mm, with f_c times ``concrete`` and f_y times ``steel``."""
    top_in_tension = (True, False) if joint.beams == 2 else (direction in ("positive", "closing"),)
    return sum(_strength(joint.beam_section(top), 0.0, concrete, steel) for top in top_in_tension)


def column_strength(joint: Joint, concrete: float = 1.0, steel: float = 1.0) -> float:
    """The columns' moments summed at the faces, N·mm, likewise; nil if they cannot then carry their axial load."""
    return joint.columns * _strength(joint.column_section, joint.axial_load, concrete, steel)


def column_shear(joint: Joint, beam_moment: float) -> float:
    """The shear (N) in the column above, when the beams' moments at the faces sum to ``beam_moment`` (N·mm)."""
    return joint.storey_shear(beam_moment * joint.span / (joint.span - joint.column_depth)) * (joint.columns == 2)


@lru_cache(maxsize=256)
def _strength(section: Section, axial_load: float, concrete: float, steel: float) -> float:
    factored = replace(section, fc=concrete * section.fc, fy=steel * section.fy)
    tension, compression = factored.axial_limits()
    return factored.flexure(axial_load).moment if tension < axial_load < compression else 0.0
