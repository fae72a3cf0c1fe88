"""Which branch of its loops a joint is on, and what it is doing there, in words."""

from collections.abc import Sequence
from functools import lru_cache

from jointlib.exhibits.common.verdict import warning_notes
from jointlib.mechanics import members
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.mechanics.hysteresis.rules import Point
from jointlib.mechanics.hysteresis.spring import halves, sides
from jointlib.model.joint import Joint
from jointlib.prose import kNm, percent
from jointlib.views.panels import Note

# The sentences are of much the same length, so that a playing explorer keeps its height.
STAGES = {
    "At rest": "The joint is new. Its concrete has no cracks, and its bars have never been stretched. It is as stiff "
    "as it will ever be, and it is waiting for its first push.",
    "On the backbone": "The joint has never turned this far. The strut pushes and the bars pull. Once the bars have "
    "yielded, each further turn makes them longer for good.",
    "Unloading": "The moment comes off, and the joint springs back a little. The bars give back only their elastic "
    "stretch. Any stretch beyond yield stays in them.",
    "Reloading elastically": "The joint climbs back up the line that it came down. Its bars stretch like springs, so "
    "this branch does no new damage and loses no energy.",
    "Slipping": "The stretched bars hold open the crack that this push needs to shut. The concrete cannot push "
    "across a gap, so the blocks turn almost freely.",
    "Hardening": "One crack has shut at the centre, so the strut can push again. The bars take up the load, and the "
    "moment climbs back towards the backbone.",
}


@lru_cache(maxsize=16)
def model_of(joint: Joint) -> Hysteresis:
    """The joint's hysteresis, kept from one frame to the next."""
    return Hysteresis(joint)


@lru_cache(maxsize=16)
def loop_warnings(model: Hysteresis) -> list[Note]:
    """The backbone's, and one if a member gives way first."""
    joint, notes = model.joint, warning_notes(model.warnings)
    for way, side in zip(joint.directions, sides(model), strict=True):
        moment, member = min((members.beam_moment(joint, way), "beam"), (members.column_moment(joint, way), "column"))
        if moment < side.backbone[-1][1]:
            said = f"The {member} hinges at {kNm(moment)} in {way} sway, so a frame would not take the joint past that."
            return [Note(said, "warning"), *notes]
    return notes


def stage_at(model: Hysteresis, path: Sequence[Point], heading: int, amplitude: float) -> str:
    """Which of ``STAGES`` the end of a path is on; ``heading`` is the sign of its last movement."""
    rotation, moment = heading * path[-1][0], heading * path[-1][1]
    if not amplitude:
        return "At rest"
    if rotation >= amplitude:
        return "On the backbone"
    if moment < 0:
        return "Unloading"
    half = halves(model, amplitude)[heading < 0]
    if half.residual == half.start or moment < half.moment(rotation) - 1e-9 * half.tip[1]:
        return "Reloading elastically"
    return "Slipping" if rotation < half.hardening[0] else "Hardening"


def stage_note(stage: str) -> Note:
    """The branch's name and its sentence."""
    return Note(f"{stage}: {STAGES[stage]}")


def reading(point: Point) -> str:
    """A point of a loop, for a chart's title."""
    return f"Rotation {percent(point[0], 2)}, moment {kNm(point[1])}"
