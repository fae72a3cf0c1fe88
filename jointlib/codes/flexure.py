"""The members' strengths as today's codes ask for them: at the joint's faces, with factors on the materials."""

from dataclasses import replace
from functools import lru_cache

from ..mechanics.members import each_beam, each_column
from ..model.joint import Direction, Joint
from ..model.notices import Notice
from ..model.section import Section
from ..working import members
from ..working.sections import Materials, section_steps
from ..working.steps import Sheet
from .check import phrase, where
from .stand_in import as_built

_AT_THE_FACES = phrase(
    "at-the-faces", "the members' strengths are summed at the joint's faces, with the same axial load on each column"
)
_NO_SLAB = phrase("slab-bars-counted", "there are no slab bars, or they are counted in {name[beam_top_bars]}")


def assumed(joint: Joint) -> tuple[Notice, ...]:
    """What a strong-column check that uses these strengths takes for granted."""
    return where((True, _AT_THE_FACES), (not as_built(joint).slab_bars, _NO_SLAB))


def beam_strength(joint: Joint, direction: Direction, concrete: float = 1.0, steel: float = 1.0) -> float:
    """The beams' moments summed at the faces, N·mm, with f_c times ``concrete`` and f_y times ``steel``."""
    return sum(_strength(own.beam_section(top), 0.0, concrete, steel) for own, top in _beams(joint, direction))


def _beams(joint: Joint, direction: Direction) -> list[tuple[Joint, bool]]:
    built = as_built(joint)
    if built.as_built:
        return each_beam(built, direction)
    return [(built, top) for top in ((True, False) if built.beams == 2 else (direction in ("positive", "closing"),))]


def column_strength(joint: Joint, concrete: float = 1.0, steel: float = 1.0) -> float:
    """The columns' moments summed at the faces, N·mm, likewise; nil for one that cannot then carry its axial load."""
    built = as_built(joint)
    columns = each_column(built, built.directions[0]) if built.as_built else [built] * built.columns
    return sum(_strength(own.column_section, own.axial_load, concrete, steel) for own in columns)


def column_shear(joint: Joint, direction: Direction, concrete: float = 1.0, steel: float = 1.0) -> float:
    """The shear (N) in the column above, when the beams reach ``beam_strength``. Each has its own span."""
    at_node = sum(
        _strength(own.beam_section(top), 0.0, concrete, steel) * own.span / (own.span - own.column_depth)
        for own, top in _beams(joint, direction)
    )
    return joint.storey_shear(at_node) * (joint.columns == 2)


@lru_cache(maxsize=256)
def _strength(section: Section, axial_load: float, concrete: float, steel: float) -> float:
    factored = replace(section, fc=concrete * section.fc, fy=steel * section.fy)
    tension, compression = factored.axial_limits()
    return factored.flexure(axial_load).moment if tension < axial_load < compression else 0.0


def beam_steps(s: Sheet, joint: Joint, direction: Direction, total: str, using: Materials) -> str:
    """The working of ``beam_strength``, as the symbol ``total``. Returns the formula of ``column_shear``."""
    built = as_built(joint)
    beams = members.beams(built, direction)
    worked: dict[Section, str] = {}
    for beam in beams:
        if beam.section not in worked:
            worked[beam.section] = "M_top" if beam.hogs else "M_bot"
            s.remark(f"The {beam.name} in flexure, with its {members.pulled(built, beam)} in tension:")
            section_steps(s, _at(s, beam.section, using), "b", worked[beam.section], 0.0, using, beam.size)
    s.step("Beams at the faces", f"{total} = {' + '.join(worked[beam.section] for beam in beams)}", "kN·m")
    if members.unlike(built, "left_"):
        return f"({' + '.join(f'{worked[beam.section]}*{beam.to_node}' for beam in beams)})/H"
    return f"{total}*L/((L - {beams[0].face})*H)"


def column_steps(s: Sheet, joint: Joint, total: str, using: Materials) -> str:
    """The working of ``column_strength``. Returns its last line, for the symbol ``total``."""
    columns, terms = members.columns(as_built(joint)), []
    for column, name in zip(columns, ("M_low", "M_up") if columns[1:] else ("M_col",), strict=True):
        section = _at(s, column.section, using)
        tension, compression = section.axial_limits()
        if tension < joint.axial_load < compression:
            s.remark(f"The {column.name} in flexure, under its axial load:")
            section_steps(s, section, "c", name, joint.axial_load, using, column.size)
            terms.append(name if columns[1:] else f"m_c*{name}")
        else:
            s.remark(f"At these strengths the {column.name} cannot carry its axial load, and has no moment to give.")
    return f"{total} = {' + '.join(terms)}" if terms else total


def _at(s: Sheet, section: Section, using: Materials) -> Section:
    return replace(section, fc=s[using.concrete], fy=s[using.steel])
