"""The members' strengths as today's codes ask for them: at the joint's faces, with factors on the materials."""

from dataclasses import replace
from functools import lru_cache

from ..model.joint import Direction, Joint
from ..model.section import Section
from ..working.sections import Materials, section_steps
from ..working.steps import Sheet
from .check import phrase

AT_THE_FACES = phrase(
    "at-the-faces", "the members' strengths are summed at the joint's faces, with the columns at {name[axial_load]}"
)
SLAB_BARS = phrase("slab-bars-counted", "any slab bars are counted in {name[beam_top_bars]}")
COLUMN_SHEAR = "L/((L - D_c)*H)"
"""The factor in ``column_shear``, on the sheet."""


def beam_strength(joint: Joint, direction: Direction, concrete: float = 1.0, steel: float = 1.0) -> float:
    """The beams' moments summed at the faces, N·mm, with f_c times ``concrete`` and f_y times ``steel``."""
    return sum(_strength(joint.beam_section(top), 0.0, concrete, steel) for top in _top_in_tension(joint, direction))


def _top_in_tension(joint: Joint, direction: Direction) -> tuple[bool, ...]:
    return (True, False) if joint.beams == 2 else (direction in ("positive", "closing"),)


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


def beam_steps(s: Sheet, joint: Joint, direction: Direction, total: str, using: Materials) -> None:
    """The working of ``beam_strength``, as the symbol ``total``."""
    ways = _top_in_tension(joint, direction)
    worked: dict[Section, str] = {}
    for top in ways:
        if (section := joint.beam_section(top)) not in worked:
            worked[section] = "M_top" if top else "M_bot"
            s.remark(f"The beam in flexure, with its {'top' if top else 'bottom'} bars in tension:")
            section_steps(s, _at(s, section, using), "b", worked[section], axial=0.0, using=using)
    terms = " + ".join(worked[joint.beam_section(top)] for top in ways)
    s.step("Beams at the faces", f"{total} = {terms}", "kN·m")


def column_steps(s: Sheet, joint: Joint, total: str, using: Materials) -> str:
    """The working of ``column_strength``. Returns its last line, for the symbol ``total``."""
    section = _at(s, joint.column_section, using)
    tension, compression = section.axial_limits()
    if not tension < joint.axial_load < compression:
        s.remark("At these strengths the column cannot carry its axial load, and has no moment to give.")
        return total
    s.remark("The column in flexure, under its axial load:")
    section_steps(s, section, "c", "M_col", axial=joint.axial_load, using=using)
    return f"{total} = m_c*M_col"


def _at(s: Sheet, section: Section, using: Materials) -> Section:
    return replace(section, fc=s[using.concrete], fy=s[using.steel])
