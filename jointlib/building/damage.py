"""What an analysis has done to each joint and each member's end."""

from typing import NamedTuple

from .fishbone import Fishbone, PartKind


class Damage(NamedTuple):
    """One joint, the beams at it, or one end of the column below it."""

    name: str
    floor: int
    line: int
    part: PartKind
    """``joint``, ``beam``, ``column top`` or ``column foot``."""
    yielded: bool
    rotation: float
    """The largest, rad: for a joint all of it, and for a member what lay beyond yield."""
    energy: float
    """Dissipated, N·mm."""


def damage_of(frame: Fishbone) -> tuple[Damage, ...]:
    """Every spring, from the ground up. All must have been committed."""
    found = [
        Damage(
            name=node.name,
            floor=node.floor,
            line=node.line,
            part=kind,
            yielded=spring.yielded,
            rotation=spring.peak,
            energy=max(0.0, spring.work - spring.stored) if spring.peak else 0.0,
        )
        for spring, _, _, kind, node, _ in frame.links
    ]
    return tuple(sorted(found, key=lambda damage: (damage.floor, damage.line)))
