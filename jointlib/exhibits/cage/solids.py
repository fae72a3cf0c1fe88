"""A cage as a solid, in the book's colours, with what must be said of it."""

from collections.abc import Iterator
from functools import lru_cache

from jointlib.model.fields import ON_A_PAGE
from jointlib.model.notices import Voice, say
from jointlib.views.panels import Note, Panel
from jointlib.views.picture import Tone
from jointlib.views.solid import Label, Rod, Solid, skin, toward

from .layout import Bar, Cage

cage_of = lru_cache(maxsize=8)(Cage)


def rods(bar: Bar) -> Iterator[Rod]:
    """A bar in its member's colour, and any head: assumed 2.25 d across, to bear on four times the bar's area."""
    tone: Tone = "green" if "column" in bar.field else "blue" if bar.field.endswith("_bars") else "muted"
    yield Rod(bar.points, bar.diameter, "red" if bar.field == "hoops" else tone, bar.assumed)
    if bar.headed:
        before, end = bar.points[-2:]
        yield Rod((toward(end, before, 0.7 * bar.diameter), end), 2.25 * bar.diameter, tone, bar.assumed)


@lru_cache(maxsize=8)
def cage_solid(cage: Cage, name: str) -> Solid:
    """In faint concrete, with a cross wherever bars do not fit."""
    faces = skin(cage.concrete)
    return Solid(
        name=name,
        alt=f"The cage of the {cage.joint.shape} joint: green column bars, blue beam bars, and any hoops in red.",
        frame=tuple(corner for face in faces for corner in face.points),
        rods=tuple(rod for bar in cage.bars for rod in rods(bar)),
        faces=faces,
        opacity=0.2,
        labels=tuple(Label(at, "✕", "orange") for at in dict.fromkeys(cage.trouble)),
    )


def fit_notes(cage: Cage, voice: Voice = ON_A_PAGE) -> list[Panel]:
    """Where bars do not fit, and then what was assumed."""
    faults = [say(notice, voice) for notice in cage.notices if notice.level == "caution"]
    assumed = " ".join(say(notice, voice) for notice in cage.notices if notice.level == "note")
    verdict = (
        "Not all the bars fit." + " Crosses mark where." * bool(cage.trouble)
        if faults
        else "The main bars pass one another, with room."
    )
    return [Note(verdict), *(Note(fault, "warning") for fault in faults), Note(assumed, "warning")]
