"""An explorer as ipywidgets, for Jupyter."""

import base64
from typing import Any

import anywidget
import ipywidgets as w
import traitlets

from ..model.errors import JointError
from . import downloads, markup
from .explorer import Choice, Control, Download, Explorer, Play, Slider, Stepper, Toggle, Values
from .panels import inline, to_html
from .picture import text_width
from .questions.kinds import stops
from .svg import safe

_FRAME_RATE = 20
"""Frames a second: each goes to the kernel and back."""


def stand_in(lack: str, still: str = "") -> str:
    """What a reader sees in place of a widget: the cure, and a still. A front end of ours that starts hides it."""
    return (
        f'<div class="jl-stand-in"><p><b>{lack}.</b> Run the cell again. If this stays, install ipywidgets and '
        "anywidget where Jupyter itself is installed, and restart it; in VS Code, let widget scripts be downloaded "
        f"(<code>jupyter.widgetScriptSources</code>).</p><div inert>{still}</div></div>"
    )


class _Dragging(anywidget.AnyWidget):
    """Unseen, it tells the kernel where the handles beside it are dragged. The sliders work without it."""

    _esm = markup.asset("handles.js") + markup.asset("handles_widget.js")
    steps = traitlets.Dict().tag(sync=True)
    dragged = traitlets.Dict().tag(sync=True)


class _Solids(anywidget.AnyWidget):
    """Unseen, it brings the script that draws and turns solids. Without it they are stills."""

    _esm = markup.asset("solid.js") + "export default { render() {} };"


class ExplorerWidget(w.VBox):
    """The controls above the panels. ``values`` are the present settings, and ``inputs`` the widget of each."""

    def __init__(self, explorer: Explorer) -> None:
        self.explorer, self.values = explorer, explorer.defaults
        self._setting = False
        self.inputs: dict[str, Any] = {}
        self.output, self.saved = w.HTML(), w.HTML()
        self.presets = w.Dropdown(options=list(explorer.presets), value=None)
        self.presets.observe(self._preset_chosen, "value")
        self.reset = w.Button(description="Reset")
        self.reset.on_click(lambda _: self.set(explorer.defaults))
        self.downloads = _row([])
        self.dragging: Any = None

        cells = [_labelled("Start from", self.presets)] if explorer.presets else []
        for heading, group in markup.visible_groups(explorer):
            if heading:
                cells.append(w.HTML(f"<b>{inline(heading)}</b>", layout={"width": "100%"}))
            cells += map(self._add_input, group)
        cells.append(self.reset)
        if folded := markup.folded_controls(explorer):
            self.more = w.Accordion([_row([self._add_input(control) for control in folded])], selected_index=None)
            self.more.set_title(0, "More controls")
            self.more.layout.width = "100%"
            cells.append(self.more)
        title = w.HTML(f'<style>{markup.stylesheet()}</style><p class="jl-title">{inline(explorer.title)}</p>')
        guide = w.HTML(markup.guide_html(explorer))
        below = [self.output, guide, self.downloads, self.saved]
        if markup.is_form(explorer):
            self.output.add_class("jl-form")
            below.append(below.pop(0))
        super().__init__([title, _row(cells), *below])
        self.add_class("jl-widget")
        self.set(explorer.defaults)
        if "<jl-solid" in self.output.value:
            unseen = w.VBox([_Solids()], layout={"height": "0", "overflow": "hidden"})
            self.children: tuple[Any, ...] = (*self.children, unseen)

    def set(self, changes: Values) -> None:
        """Move some controls, and draw once."""
        self.values = self.explorer.values({**self.values, **changes})
        self._setting = True
        try:
            for name in changes.keys() & self.inputs.keys():
                _put(self.inputs[name], self.values[name])
        finally:
            self._setting = False
        self._draw()

    def _add_input(self, control: Control) -> Any:
        widget = self.inputs[control.name] = _input(control)
        widget.observe(lambda change: self._moved(control.name, change["new"]), "value")
        _labelled(markup.label_with_unit(control), widget)
        readings = [_reading(control, widget)] if isinstance(control, Slider) and control.sideways else []
        if self.explorer.play and self.explorer.play.control == control.name:
            self.player = _player(widget, self.explorer.play, self.explorer.slider(control.name))
            return _row([self.player, widget, *readings])
        if isinstance(control, Stepper):
            self.back, self.next = (w.Button(description=name, layout={"width": "70px"}) for name in ("Back", "Next"))
            self.back.on_click(lambda _: self._slide(control.name, widget.value - control.step))
            self.next.on_click(lambda _: self._slide(control.name, widget.value + control.step))
            return _row([self.back, self.next, widget])
        return _row([widget, *readings]) if readings else widget

    def _slide(self, name: str, value: float) -> None:
        self.inputs[name].value = self.explorer.slider(name).nearest(value)

    def _let_handles_move(self) -> None:
        self.dragging = _Dragging(steps={c.name: c.step for c in self.explorer.controls if isinstance(c, Slider)})
        self.dragging.observe(lambda change: self._slide(change["new"]["name"], change["new"]["value"]), "dragged")
        unseen = w.VBox([self.dragging], layout={"height": "0", "overflow": "hidden"})  # or its error, if it fails
        cure = w.HTML(stand_in("The sliders work, but the purple knob needs anywidget"))
        self.children = (*self.children, unseen, cure)

    def _moved(self, name: str, value: Any) -> None:
        if not self._setting:
            self.values[name] = value
            self._draw()

    def _preset_chosen(self, change: Any) -> None:
        if not self._setting and change["new"] is not None:
            self.set(self.explorer.presets[change["new"]])

    def _draw(self) -> None:
        self.values.update(self.explorer.followed(self.values))
        panels = self.explorer.panels(self.values)
        self.output.value, self.saved.value = to_html(panels), ""
        if self.dragging is None and 'class="jl-handle"' in self.output.value:
            self._let_handles_move()
        matching = markup.matching_presets(self.explorer, self.values)
        if self.presets.value not in matching:
            self._setting = True
            self.presets.value = next(iter(matching), None)
            self._setting = False
        self._files = {file.label: file for file in downloads.offered(self.explorer, panels)}
        if list(self._files) != [button.description for button in self.downloads.children]:
            self.downloads.children = [w.Button(description=label, layout={"width": "auto"}) for label in self._files]
            for button in self.downloads.children:
                button.on_click(lambda pressed: self._save(self._files[pressed.description]))

    def _save(self, file: Download) -> None:
        try:
            content = base64.b64encode(file.content(self.explorer.values(self.values)).encode()).decode()
        except JointError as error:
            self.saved.value = safe(downloads.refusal(error, self.explorer.controls))
            return
        name = safe(file.filename)
        self.saved.value = f'<a download="{name}" href="data:{safe(file.media_type)};base64,{content}">Save {name}</a>'


def _input(control: Control) -> Any:
    if isinstance(control, Slider):
        # A FloatSlider would move a preset's value, such as a specimen's bar area, to the nearest step.
        return w.SelectionSlider(options=_options({control.default, *stops(control)}), value=control.default)
    if isinstance(control, Choice):
        return w.Dropdown(options=[(label, value) for value, label in control.menu.items()], value=control.default)
    if isinstance(control, Toggle):
        return w.Checkbox(control.default, indent=False)
    return w.Text(control.default)


def _options(values: set[Any]) -> list[tuple[str, float]]:
    return [(f"{stop:.5g}", stop) for stop in sorted(values)]


def _put(widget: Any, value: Any) -> None:
    """Set an input. A slider gains a stop for a value between two of its own, as a preset or a prediction may give."""
    with widget.hold_sync():
        if isinstance(widget, w.SelectionSlider) and value not in (held := {stop for _, stop in widget.options}):
            widget.options = _options({*held, value})
        widget.value = value


def _player(slider: Any, play: Play, control: Slider) -> Any:
    """Play and pause buttons that run a slider on from wherever it was scrubbed to. A swing goes on until paused."""
    frames, scrubbing = play.frames(control, _FRAME_RATE), False

    def frame_at(value: float) -> int:
        if not play.swing and value in (control.default, frames[-1]):
            return len(frames) - 1  # from which Play starts at the beginning; the default is only a good still
        return min(range(len(frames)), key=lambda frame: abs(frames[frame] - value))

    def played(change: Any) -> None:
        if not scrubbing:
            slider.value = frames[change["new"]]

    def scrubbed(change: Any) -> None:
        nonlocal scrubbing
        if change["new"] != frames[player.value]:
            scrubbing = True
            player.value = frame_at(change["new"])
            scrubbing = False

    player = w.Play(value=frame_at(slider.value), max=len(frames) - 1, interval=1000 // _FRAME_RATE)
    setattr(player, "repeat" if player.has_trait("repeat") else "_repeat", play.swing)  # ipywidgets 8, or 7
    player.observe(played, "value")
    slider.observe(scrubbed, "value")
    return player


def _labelled(label: str, widget: Any) -> Any:
    # ipywidgets 7 has no such switch, and always takes a description as HTML.
    widget.description_allow_html, widget.description = True, inline(label)
    widget.style.description_width = "initial"
    with_track = f"{max(420, 240 + 1.2 * text_width(label, size=13)):.0f}px"
    widget.layout.width = with_track if isinstance(widget, w.SelectionSlider) else "auto"
    widget.layout.max_width = "100%"
    return widget


def _reading(slider: Slider, widget: Any) -> Any:
    """A label that follows the slider, in place of its own signed number."""
    widget.readout, label = False, w.Label(layout={"width": "60px"})
    w.dlink((widget, "value"), (label, "value"), slider.reading)
    return label


def _row(children: list[Any]) -> Any:
    return w.HBox(children, layout={"flex_flow": "row wrap", "grid_gap": "2px 16px"})
