"""A form's HTML, the same in the book and in Jupyter."""

import json
from collections.abc import Sequence

from .explorer import Choice, Control, Entry, Toggle
from .form import Boxes, BoxState, Form, Section
from .markup import options_html
from .panels import inline, to_html
from .svg import safe


def form_html(form: Form) -> str:
    """The boxes at their first values, beside the first result."""
    panels, controls = form.panels(), {control.name: control for control in form.controls}
    boxes = next(panel for panel in panels if isinstance(panel, Boxes))
    prefix = form.id.replace(".", "-")

    def box(name: str) -> str:
        return _box(f"{prefix}-{name}", controls[name], form.help.get(name, ""), boxes.states.get(name, BoxState()))

    def section(part: Section) -> str:
        fields, heading = "".join(map(box, part.names)), inline(part.heading)
        if part.folded:
            return f"<details><summary>{heading}</summary>{fields}</details>"
        return f"<fieldset><legend>{heading}</legend>{fields}</fieldset>"

    settings = {"defaults": form.defaults, "presets": [], "hidden": [], "acting": form.acting, "pasted": form.pasted}
    paste = f"{prefix}-{form.pasted}"
    return (
        f'<div class="jl-explorer jl-typed jl-form jl-worksheet" role="group" data-state="static" '
        f'aria-label="{safe(form.title)}" id="{prefix}-explorer" data-explorer="{safe(form.id)}" '
        f'data-settings="{safe(json.dumps(settings))}">'
        f"{_toolbar(form, [controls[name] for name in form.toolbar], boxes.start)}"
        '<p class="jl-message" role="status"></p>'
        '<noscript><p class="jl-message">The boxes need JavaScript. The results are for their first values.</p>'
        '</noscript><div class="jl-desk">'
        f'<div class="jl-boxes"><div class="jl-peek" aria-hidden="true"></div>'
        f"{''.join(map(section, form.sections))}</div>"
        f'<div class="jl-paste"><label class="jl-heading" for="{paste}">{inline(controls[form.pasted].label)}</label>'
        f'<p id="{paste}-help">{inline(form.help[form.pasted])}</p>'
        f'<textarea id="{paste}" name="{form.pasted}" rows="3" wrap="off" spellcheck="false" autocomplete="off" '
        f'aria-describedby="{paste}-help"></textarea></div>'
        f'<div class="jl-output">{to_html(panels)}</div></div></div>'
    )


def _toolbar(form: Form, menus: Sequence[Control], start: str) -> str:
    starts = f'<option value="" disabled{" selected" * (not start)}>Choose…</option>'
    starts += options_html({name: name for name in form.starts}, start)
    fields = f'<label><span>Start from</span><select data-starts autocomplete="off">{starts}</select></label>'
    fields += "".join(f"<label><span>{inline(menu.label)}</span>{_field(menu, '')}</label>" for menu in menus)
    files = "".join(
        f'<button type="button" data-action="download">{safe(file.label)}</button>' for file in form.downloads
    )
    return (
        f'<div class="jl-toolbar">{fields}<div class="jl-tools">'
        '<button type="button" data-undo disabled>Undo</button>'
        '<button type="button" data-act="reset">Reset</button>'
        '<button type="button" data-action="link">Copy link</button>'
        f'<details class="jl-menu"><summary>Export</summary><div>{files}</div></details>'
        '<button type="button" data-print>Print</button></div></div>'
    )


def _box(identity: str, control: Control, help_text: str, state: BoxState) -> str:
    field = _field(control, f' id="{identity}" aria-describedby="{identity}-unit {identity}-help {identity}-said"')
    return (
        f'<div class="jl-box"{" hidden" * state.unused}><label for="{identity}">{inline(control.label)}</label>{field}'
        f'<span class="jl-unit" id="{identity}-unit">{safe(state.unit)}</span>'
        f'<span class="jl-help" id="{identity}-help">{inline(help_text)}</span>'
        f'<span class="jl-said" id="{identity}-said">{safe(state.said)}</span></div>'
    )


def _field(control: Control, attributes: str) -> str:
    common = f'name="{safe(control.name)}" autocomplete="off"{attributes}'
    if isinstance(control, Choice):
        return f"<select {common}>{options_html(control.menu, control.default)}</select>"
    if isinstance(control, Toggle):
        return f'<input type="checkbox" {common}{" checked" * control.default}>'
    if isinstance(control, Entry):
        text = f'value="{safe(control.default)}" maxlength="{control.longest}" spellcheck="false" autocapitalize="off"'
        return f'<input type="text" {common} {text}>'
    raise TypeError("a form has no sliders")
