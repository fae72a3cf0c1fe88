"""The HTML of explorers and figures, and the style sheet that the book and Jupyter share."""

import json
from collections.abc import Mapping, Sequence
from importlib import resources
from itertools import groupby

from . import downloads
from .explorer import Choice, Control, Entry, Explorer, Slider, Stepper, Toggle, Values, is_hidden
from .figure import Figure
from .panels import Panel, inline, to_html
from .picture import PALETTE, runs
from .svg import safe

STATIC_PAGE = "JOINTLIB_STATIC_PAGE"
"""An environment variable, set while the book is built: explorers are then plain HTML, not ipywidgets."""
_FRAME_RATE = 60
_STAND_IN_RATE = 15
"""Frames a second, in the page: once Python is there, and before."""


def stylesheet() -> str:
    """The palette as ``--jl-*`` variables in both themes, and the rules for panels."""
    light, dark = (";".join(f"--jl-{tone}:{pair[i]}" for tone, pair in PALETTE.items()) for i in (0, 1))
    dark_roots = 'html[data-theme="dark"],body[data-jp-theme-light="false"],body.vscode-dark'
    tones = "".join(f".jl-{tone}{{color:var(--jl-{tone})}}" for tone in PALETTE)
    # In Jupyter, a symbol has the light theme's colour written on it.
    tones += "".join(f'.katex [style*="{PALETTE[tone][0]}"]{{color:var(--jl-{tone})!important}}' for tone in PALETTE)
    return f":root{{{light}}}\n@media screen{{{dark_roots}{{{dark}}}}}\n{tones}\n{asset('panels.css')}"


def asset(name: str) -> str:
    """A style sheet or script that the book and Jupyter share."""
    return resources.files("jointlib.views").joinpath(name).read_text(encoding="utf-8")


def panels_html(panels: Sequence[Panel]) -> str:
    """Panels without a caption."""
    return f'<div class="jl-figure">{to_html(panels)}</div>'


def figure_html(figure: Figure) -> str:
    """A figure of the thesis, with its number, title and status."""
    return (
        f'<figure class="jl-figure" id="fig-{safe(figure.number.lower())}">'
        f"{to_html(figure.panels()) if figure.panels else ''}"
        f"<figcaption><b>Figure {safe(figure.number)}.</b> {inline(figure.title.rstrip('.'))}. "
        f'<span class="jl-status">{inline(figure.note)}</span></figcaption></figure>'
    )


def guide_html(explorer: Explorer) -> str:
    """What to try and what to notice."""
    return (
        f'<div class="jl-guide"><p><b>Try this.</b> {inline(explorer.try_this)}</p>'
        f"<p><b>Notice.</b> {inline(explorer.notice)}</p></div>"
    )


def visible_groups(explorer: Explorer) -> list[tuple[str, list[Control]]]:
    """The controls that a reader sees at first, in order, under their headings ("" for none)."""
    shown = [control for control in explorer.controls if not is_hidden(control) and control.name not in explorer.folded]
    return [(name, list(run)) for name, run in groupby(shown, lambda c: c.group if isinstance(c, Entry) else "")]


def folded_controls(explorer: Explorer) -> list[Control]:
    """The controls under "More controls"."""
    return [control for control in explorer.controls if control.name in explorer.folded]


def is_form(explorer: Explorer) -> bool:
    """Whether its controls stand under headings. A form's results run to pages, so its guide and files go above."""
    return any(heading for heading, _ in visible_groups(explorer))


def label_with_unit(control: Control) -> str:
    """``Concrete strength (MPa)``."""
    unit = control.unit if isinstance(control, Slider | Entry) else ""
    return f"{control.label} ({unit})" if unit else control.label


def matching_presets(explorer: Explorer, values: Values) -> list[str]:
    """The presets that these values satisfy."""
    return [name for name, preset in explorer.presets.items() if all(values[key] == preset[key] for key in preset)]


def explorer_html(explorer: Explorer) -> str:
    """Native inputs beside the default figure. ``book/static/explorer.js`` brings them to life."""
    settings: dict[str, object] = {
        "defaults": explorer.defaults,
        "presets": [[name, dict(preset)] for name, preset in explorer.presets.items()],
        "hidden": [c.name for c in explorer.controls if isinstance(c, Choice) and c.hidden],
    }
    if explorer.play:
        frames = explorer.play.frames(explorer.slider(explorer.play.control), _FRAME_RATE)
        settings["play"] = {"control": explorer.play.control, "frames": frames, "rate": _FRAME_RATE}
    panels = explorer.panels()
    files = "".join(_button("download", file.label) for file in downloads.offered(explorer, panels))
    typed = any(isinstance(control, Entry) and not control.hidden for control in explorer.controls)
    actions = _button("reset", "Reset") + _button("link", "Copy link") + _button("print", "Print") * typed
    form = is_form(explorer)
    body = (
        f'<div class="jl-controls">{_controls(explorer)}</div><div class="jl-output">{to_html(panels)}</div>'
        f"{_last_step(explorer)}{_stand_ins(explorer)}"
    )
    parts = [f'<div class="jl-body">{body}</div>', f'{guide_html(explorer)}<div class="jl-downloads">{files}</div>']
    if form:
        parts.reverse()
    return (
        f'<div class="jl-explorer{" jl-typed" * typed}{" jl-form" * form}" role="group" data-state="static" '
        f'aria-label="{safe("".join(piece for piece, _ in runs(explorer.title)))}" '
        f'id="{safe(explorer.id.replace(".", "-"))}-explorer" data-explorer="{safe(explorer.id)}" '
        f'data-settings="{safe(json.dumps(settings))}">'
        f'<div class="jl-head"><p class="jl-title">{inline(explorer.title)}</p>'
        f'<div class="jl-actions">{actions}{_button("fill", "Full screen")}</div></div>'
        '<p class="jl-message" role="status"></p>'
        '<noscript><p class="jl-message">The controls need JavaScript. The figure shows their first settings.</p>'
        f"</noscript>{''.join(parts)}</div>"
    )


def _controls(explorer: Explorer) -> str:
    """What plays or steps comes first, then the presets, the other controls and the folded ones."""
    played = explorer.play.control if explorer.play else None
    first, rest = "", ""
    for heading, group in visible_groups(explorer):
        fields = ""
        for control in group:
            if control.name == played:
                first += f'<div class="jl-transport">{_button("play", "Play")}{_control(control)}</div>'
            elif isinstance(control, Stepper):
                buttons = _button("back", "Back") + _button("next", "Next")
                first += f'<div class="jl-transport">{buttons}{_control(control)}</div>'
            else:
                fields += _control(control)
        rest += f"<fieldset><legend>{inline(heading)}</legend>{fields}</fieldset>" if heading else fields
    if folded := "".join(map(_control, folded_controls(explorer))):
        rest += f'<details class="jl-more"><summary>More controls</summary><div>{folded}</div></details>'
    return first + _presets(explorer) + rest


def _last_step(explorer: Explorer) -> str:
    """A derivation's whole result, for paper and for a page without scripts."""
    last = {control.name: control.high for control in explorer.controls if isinstance(control, Stepper)}
    return f'<div class="jl-still">{explorer.render(last)}</div>' if last else ""


def _stand_ins(explorer: Explorer) -> str:
    """The frames that an explorer which starts unasked shows until Python is there, by the slider's value."""
    if not (explorer.play and explorer.play.at_once):
        return ""
    name = explorer.play.control
    values = sorted(set(explorer.play.frames(explorer.slider(name), _STAND_IN_RATE)))
    frames = json.dumps([[value, explorer.render({name: value})] for value in values]).replace("</", "<\\/")
    return f'<script type="application/json" class="jl-stand-ins">{frames}</script>'


def _button(action: str, label: str) -> str:
    return f'<button type="button" data-action="{action}">{safe(label)}</button>'


def options_html(menu: Mapping[str, str], chosen: str) -> str:
    """The inside of a ``select``, from each value and its label."""
    return "".join(
        f'<option value="{safe(value)}"{" selected" * (value == chosen)}>{safe(label)}</option>'
        for value, label in menu.items()
    )


def _presets(explorer: Explorer) -> str:
    if not explorer.presets:
        return ""
    chosen = next(iter(matching_presets(explorer, explorer.defaults)), "")
    return (
        '<label class="jl-control jl-presets"><span>Start from</span><select autocomplete="off">'
        f'<option value="" disabled{" selected" * (not chosen)}>Choose…</option>'
        f"{options_html({name: name for name in explorer.presets}, chosen)}</select></label>"
    )


def _control(control: Control) -> str:
    label, common = inline(label_with_unit(control)), f'name="{safe(control.name)}" autocomplete="off"'
    if isinstance(control, Slider):
        return (
            f'<label class="jl-control jl-slider"><span>{label}</span>'
            f'<span class="jl-reading" aria-hidden="true">{control.reading(control.default)}</span>'
            f'<input type="range" {common} min="{control.low}" max="{control.high}" step="{control.step}" '
            f'value="{control.default}"{" data-sideways" * control.sideways}></label>'
        )
    if isinstance(control, Choice):
        field = f"<select {common}>{options_html(control.menu, control.default)}</select>"
        return f'<label class="jl-control"><span>{label}</span>{field}</label>'
    if isinstance(control, Toggle):
        field = f'<input type="checkbox" {common}{" checked" * control.default}>'
        return f'<label class="jl-control jl-toggle">{field}<span>{label}</span></label>'
    field = f'<input type="text" {common} value="{safe(control.default)}" maxlength="{control.longest}" '
    field += 'spellcheck="false">'
    return f'<label class="jl-control jl-entry"><span>{label}</span>{field}</label>'
