"""A form: an explorer whose boxes answer back, and whose results hold buttons. ``form.js`` runs it in both front ends.

Its view returns ``Region``s. While a box is bad it also returns error notes, and leaves out the regions that it cannot
work out; the front end keeps the last good ones, and shows them as out of date.
"""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from .chart_layout import to_picture
from .explorer import Explorer, Value, Values
from .panels import Block, Panel, inline, panel_html
from .picture import Picture, Tone
from .svg import safe, to_svg

Outcome = Literal["good", "doubt", "bad"]


class Section(NamedTuple):
    """Boxes under a heading. A ``folded`` one opens by itself when one of its boxes turns bad or notable."""

    heading: str
    names: tuple[str, ...]
    folded: bool = False


@dataclass(frozen=True, kw_only=True)
class Form(Explorer):
    """``toolbar`` and ``sections`` name its controls; ``pasted`` is the one that takes many lines."""

    toolbar: tuple[str, ...]
    sections: tuple[Section, ...]
    pasted: str
    """What is pasted stays out of links."""
    help: Mapping[str, str]
    starts: tuple[str, ...]
    """The choices under "Start from". Choosing one is the act ``start:NAME``."""
    act: Callable[[Values, str], Mapping[str, Value]]
    """The controls that an act changes. Choosing ``NAME`` in a menu of ``acting`` is the act ``CONTROL:NAME``."""
    acting: tuple[str, ...] = ()
    """The menus that change other controls too, as a change of units does."""
    upgrade: Callable[[Values], Values] = dict
    """The values of a link from an earlier release, as this one needs them."""

    def linked(self, given: Values) -> dict[str, Value]:
        """The values that a link stands for."""
        self.values(given)
        return self.values(self.upgrade(given))


class BoxState(NamedTuple):
    """What stands beside one box."""

    unit: str = ""
    said: str = ""
    """Why it is bad, or else how it was read."""
    bad: bool = False
    unused: bool = False
    notable: bool = False
    """It holds something that must not go unseen, so its fold opens, and counts it."""


@dataclass(frozen=True)
class Boxes(Block):
    """Unseen: the state of each box, the start that the boxes hold, and the line at the foot of each printed page."""

    states: Mapping[str, BoxState]
    start: str = ""
    footer: str = ""

    def html(self) -> str:
        """As data for ``form.js``."""
        boxes = {name: state._asdict() for name, state in self.states.items() if any(state)}
        data = json.dumps({"boxes": boxes, "start": self.start, "footer": self.footer}, ensure_ascii=False)
        return f'<div hidden data-boxes="{safe(data)}"></div>'


@dataclass(frozen=True)
class Region(Block):
    """Panels that the style sheet places together, as ``.jl-NAME``."""

    name: str
    panels: Sequence[Panel]
    heading: str = ""
    scrolls: bool = False

    def html(self) -> str:
        """A section of the output."""
        heading = f'<p class="jl-heading">{inline(self.heading)}</p>' if self.heading else ""
        reachable = f' tabindex="0" role="group" aria-label="{safe(self.name.capitalize())}"' if self.scrolls else ""
        body = "".join(map(panel_html, self.panels))
        return f'<div class="jl-{self.name}" data-region="{self.name}"{reachable}>{heading}{body}</div>'


def within(panels: Sequence[Panel]) -> Iterator[Panel]:
    """The panels, with each region's own in its place, and each drawing as its picture."""
    for panel in panels:
        if isinstance(panel, Region):
            yield from within(panel.panels)
        else:
            yield panel.picture if isinstance(panel, Drawing) else panel


@dataclass(frozen=True)
class Drawing(Block):
    """A picture, and what to draw over it while each box has the focus."""

    picture: Picture
    lights: Mapping[str, Picture]

    def html(self) -> str:
        """The lights lie over the picture, unseen until ``form.js`` marks one."""
        lights = "".join(
            f'<div class="jl-light" data-for="{name}" aria-hidden="true">{to_svg(light)}</div>'
            for name, light in self.lights.items()
        )
        return f'<div class="jl-picture">{to_svg(to_picture(self.picture))}{lights}</div>'


@dataclass(frozen=True)
class Headline(Block):
    """The result in a sentence, and how good it is."""

    words: str
    outcome: Outcome
    more: str = ""

    def html(self) -> str:
        """A note whose edge and mark show the outcome."""
        return f'<p class="jl-note jl-verdict jl-{self.outcome}"><b>{inline(self.words)}</b> {inline(self.more)}</p>'


class Meter(NamedTuple):
    """A label, a bar that fills ``share`` of its track, and a reading."""

    label: str
    share: float | None
    reading: str
    tone: Tone
    strong: bool = False


@dataclass(frozen=True)
class Meters(Block):
    """Bars that take little room. ``limit`` is the share at which a line crosses them."""

    caption: str
    meters: Sequence[Meter]
    limit: float | None = None
    key: str = ""
    """Small print under them."""

    def html(self) -> str:
        """A table, so that it reads without its bars."""
        line = "" if self.limit is None else f'<u style="left:{self.limit:.0%}"></u>'
        rows = ""
        for label, share, reading, tone, strong in self.meters:
            bar = "" if share is None else f'<i class="jl-{tone}" style="width:{min(max(share, 0), 1):.1%}"></i>{line}'
            kind = ' class="jl-strong"' * strong
            rows += f'<tr{kind}><th scope="row">{inline(label)}</th><td>{bar}</td><td>{inline(reading)}</td></tr>'
        foot = f'<tfoot><tr><td colspan="3">{inline(self.key)}</td></tr></tfoot>' if self.key else ""
        return f'<table class="jl-meters"><caption>{inline(self.caption)}</caption>{rows}{foot}</table>'


class Act(NamedTuple):
    """A button, and the name that it gives to the form's ``act``."""

    label: str
    name: str

    def html(self) -> str:
        """The button."""
        return f'<button type="button" data-act="{safe(self.name)}">{inline(self.label)}</button>'


@dataclass(frozen=True)
class Offer(Block):
    """A sentence, buttons after it, and one that undoes whichever was pressed."""

    words: str
    acts: Sequence[Act] = ()

    def html(self) -> str:
        """The last button is shown only once there is something to undo."""
        undo = '<button type="button" data-undo hidden>Undo the fix</button>'
        return f'<p class="jl-offer"><span>{inline(self.words)}</span> {" ".join(map(Act.html, self.acts))} {undo}</p>'


class Strong(str):
    """A cell to be noticed."""


@dataclass(frozen=True)
class Rows(Block):
    """A table as wide as its place, whose cells may be buttons."""

    header: Sequence[str]
    rows: Sequence[Sequence[str | Act]]
    caption: str = ""

    def html(self) -> str:
        """It scrolls in its own box if it must."""
        caption = f"<caption>{inline(self.caption)}</caption>" if self.caption else ""
        head = "".join(f'<th scope="col">{inline(cell)}</th>' if cell else "<td></td>" for cell in self.header)
        body = "".join(
            f'<tr><th scope="row">{_cell(first)}</th>{"".join(f"<td>{_cell(cell)}</td>" for cell in rest)}</tr>'
            for first, *rest in self.rows
        )
        table = f"<table>{caption}{f'<thead><tr>{head}</tr></thead>' if head else ''}<tbody>{body}</tbody></table>"
        return f'<div class="jl-rows" tabindex="0">{table}</div>'


def _cell(cell: str | Act) -> str:
    if isinstance(cell, Act):
        return cell.html()
    return f"<b>{inline(cell)}</b>" if isinstance(cell, Strong) else inline(cell)
