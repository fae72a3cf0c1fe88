"""The working of the members' strengths as today's codes ask for them: at the faces, with factored materials."""

from dataclasses import replace

from ..model.joint import Direction, Joint
from ..model.section import Section
from .members import Materials, section_steps
from .steps import Sheet


def beams(s: Sheet, joint: Joint, direction: Direction, total: str, using: Materials) -> None:
    """The beams' moments with no axial force, summed as the symbol ``total``."""
    ways = (True, False) if joint.beams == 2 else (direction in ("positive", "closing"),)
    worked: dict[Section, str] = {}
    for top in ways:
        if (section := joint.beam_section(top)) not in worked:
            worked[section] = "M_top" if top else "M_bot"
            s.remark(f"The beam in flexure, with its {'top' if top else 'bottom'} bars in tension:")
            section_steps(s, _at(s, section, using), "b", worked[section], axial=0.0, using=using)
    terms = " + ".join(worked[joint.beam_section(top)] for top in ways)
    s.step("Beams at the faces", f"{total} = {terms}", "kN·m")


def column(s: Sheet, joint: Joint, using: Materials) -> str | None:
    """One column under the axial load. Returns the symbol of its moment; None if it cannot carry that load."""
    section = _at(s, joint.column_section, using)
    tension, compression = section.axial_limits()
    if not tension < joint.axial_load < compression:
        s.remark("At these strengths the column cannot carry its axial load, and has no moment to give.")
        return None
    s.remark("The column in flexure, under its axial load:")
    section_steps(s, section, "c", "M_col", axial=joint.axial_load, using=using)
    return "M_col"


def _at(s: Sheet, section: Section, using: Materials) -> Section:
    return replace(section, fc=s[using.concrete], fy=s[using.steel])
