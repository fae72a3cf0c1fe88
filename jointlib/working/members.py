"""Each beam and column of a joint, with the symbols that its own sizes have on a sheet."""

from typing import NamedTuple

from ..mechanics.members import each_beam, each_column
from ..model.fields import TWINS
from ..model.joint import Direction, Joint
from ..model.section import Section


class Member(NamedTuple):
    """Where two members differ, each has symbols of its own: R and L for the beams, 1 below and 2 above."""

    name: str
    """Such as ``left beam``."""
    section: Section
    size: tuple[str, str]
    """The symbols of its width and its depth."""
    length: str
    face: str
    """The formula of the joint's size along it."""
    hogs: bool = False

    @property
    def to_node(self) -> str:
        """The factor that carries its moment from the joint's face to the node."""
        return f"{self.length}/({self.length} - {self.face})"


def unlike(joint: Joint, prefix: str) -> bool:
    """Whether the ``left_`` beam, or the ``upper_`` column, is described apart from the other."""
    return any(getattr(joint, prefix + name) for name in TWINS[prefix])


def beams(joint: Joint, direction: Direction) -> list[Member]:
    """The hogging beam first, with the slab's bars."""
    face = "max(D_c1, D_c2)" if unlike(joint, "upper_") else "D_c"
    found = []
    for own, hogs in each_beam(joint, direction):
        name, depth, length = "beam", "D_b", "L"
        if unlike(joint, "left_"):
            right = hogs == (direction == "positive")
            name, depth, length = ("right beam", "D_bR", "L_R") if right else ("left beam", "D_bL", "L_L")
        found.append(Member(name, own.beam_section(hogs), ("b_b", depth), length, face, hogs))
    return found


def pulled(joint: Joint, beam: Member) -> str:
    """The bars that one of the joint's beams has in tension, in words."""
    return "bottom bars" if not beam.hogs else "top bars and the slab's" if joint.slab_bars else "top bars"


def columns(joint: Joint) -> list[Member]:
    """The lower column and the upper; one only, unless they differ."""
    face = "max(D_bR, D_bL)" if unlike(joint, "left_") else "D_b"
    if not unlike(joint, "upper_"):
        return [Member("column", joint.column_section, ("b_c", "D_c"), "H", face)]
    named = zip(("lower column", "upper column"), each_column(joint, joint.directions[0]), strict=True)
    return [
        Member(name, own.column_section, (f"b_c{i}", f"D_c{i}"), "H", face) for i, (name, own) in enumerate(named, 1)
    ]
