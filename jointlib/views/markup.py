"""The HTML of explorers and figures, and the style sheet that the book and Jupyter share."""

import json
from collections.abc import Sequence
from importlib import resources
from itertools import groupby

from . import downloads
from .explorer import Choice, Control, Entry, Explorer, Slider, Toggle, Values
from .figure import Figure
from .panels import Panel, inline, to_html
from .picture import PALETTE, runs
from .svg import safe

STATIC_PAGE = "JOINTLIB_STATIC_PAGE"
"""An environment variable, set while the book is built: explorers are then plain HTML, not ipywidgets."""


def stylesheet() -> str:
    """The palette as ``--jl-*`` variables in both themes, and the rules for panels."""
    light, dark = (";".join(f"--jl-{tone}:{pair[i]}" for tone, pair in PALETTE.items()) for i in (0, 1))
    dark_roots = 'html[data-theme="dark"],body[data-jp-theme-light="false"],body.vscode-dark'
    rules = resources.files("jointlib.views").joinpath("panels.css").read_text(encoding="utf-8")
    return f":root{{{light}}}\n@media screen{{{dark_roots}{{{dark}}}}}\n{rules}"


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
    """The controls that a reader sees, in order, under their headings ("" for none)."""
    shown = [control for control in explorer.controls if not (isinstance(control, Choice) and control.hidden)]
    return [(name, list(run)) for name, run in groupby(shown, lambda c: c.group if isinstance(c, Entry) else "")]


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
    settings = {
        "defaults": explorer.defaults,
        "presets": [[name, dict(preset)] for name, preset in explorer.presets.items()],
        "hidden": [c.name for c in explorer.controls if isinstance(c, Choice) and c.hidden],
    }
    controls = _presets(explorer) + "".join(
        f"<fieldset><legend>{inline(name)}</legend>{''.join(map(_control, group))}</fieldset>"
        if name
        else "".join(map(_control, group))
        for name, group in visible_groups(explorer)
    )
    panels = explorer.panels()
    files = "".join(_button("download", file.label) for file in downloads.offered(explorer, panels))
    typed = any(isinstance(control, Entry) for control in explorer.controls)
    actions = _button("reset", "Reset") + _button("link", "Copy link") + _button("print", "Print") * typed
    form = is_form(explorer)
    body = f'<div class="jl-controls">{controls}</div><div class="jl-output">{to_html(panels)}</div>'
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


def _button(action: str, label: str) -> str:
    return f'<button type="button" data-action="{action}">{safe(label)}</button>'


def _options(options: Sequence[str], chosen: str) -> str:
    return "".join(
        f'<option value="{safe(option)}"{" selected" * (option == chosen)}>{safe(option)}</option>'
        for option in options
    )


def _presets(explorer: Explorer) -> str:
    if not explorer.presets:
        return ""
    chosen = next(iter(matching_presets(explorer, explorer.defaults)), "")
    return (
        '<label class="jl-control jl-presets"><span>Start from</span><select autocomplete="off">'
        f'<option value="" disabled{" selected" * (not chosen)}>Choose…</option>'
        f"{_options(list(explorer.presets), chosen)}</select></label>"
    )


def _control(control: Control) -> str:
    label, common = inline(label_with_unit(control)), f'name="{safe(control.name)}" autocomplete="off"'
    if isinstance(control, Slider):
        return (
            f'<label class="jl-control jl-slider"><span>{label}</span>'
            f'<span class="jl-reading" aria-hidden="true">{control.default:.5g}</span>'
            f'<input type="range" {common} min="{control.low}" max="{control.high}" step="{control.step}" '
            f'value="{control.default}"></label>'
        )
    if isinstance(control, Choice):
        field = f"<select {common}>{_options(control.options, control.default)}</select>"
        return f'<label class="jl-control"><span>{label}</span>{field}</label>'
    if isinstance(control, Toggle):
        field = f'<input type="checkbox" {common}{" checked" * control.default}>'
        return f'<label class="jl-control jl-toggle">{field}<span>{label}</span></label>'
    field = f'<input type="text" {common} value="{safe(control.default)}" maxlength="200" spellcheck="false">'
    return f'<label class="jl-control jl-entry"><span>{label}</span>{field}</label>'
