"""Play, handles, steps and remembered paths, without a browser."""

import pytest

from jointlib.exhibits import every_explorer
from jointlib.views import markup
from jointlib.views.chart_layout import to_picture
from jointlib.views.explorer import Entry, Explorer, Play, Slider, Stepper
from jointlib.views.panels import Drawn, Equation, Note, Term, to_html
from jointlib.views.picture import Handle, Picture
from jointlib.views.widgets import ExplorerWidget

X = Slider("x", "x", low=-1, high=1, step=0.01, default=0.5)
TEXT = '"><i>&'


def knob(values):
    handle = Handle("x", TEXT, values["x"], ((-1, (0, 10)), (0, (100, 10)), (1, (100, 60))))
    return [Picture(80, "A knob.", (), handles=(handle,)), Note(f"{values['step']:g} after {values['path']}")]


SAMPLE = Explorer(
    id="sample.knob",
    title="A knob",
    controls=(
        X,
        Stepper("step", "Step", low=1, high=3, step=1, default=1),
        Slider("lesser", "Lesser", low=0, high=1, step=1, default=0),
        Entry("path", "Path", hidden=True),
    ),
    view=knob,
    try_this="Drag.",
    notice="It moves.",
    play=Play("x", seconds=1),
    folded=("lesser",),
    follow=lambda values: {"path": "far"} if values["x"] < -0.9 else {},
)


@pytest.mark.parametrize(("value", "at"), [(-2, (0, 10)), (-0.5, (50, 10)), (0.5, (100, 35)), (3, (100, 60))])
def test_a_knob_lies_on_its_track(value, at):
    assert knob({**SAMPLE.defaults, "x": value})[0].handles[0].at == pytest.approx(at)


@pytest.mark.parametrize("swing", [False, True])
def test_a_round_reaches_both_ends_on_the_sliders_steps(swing):
    frames = Play("x", seconds=1, swing=swing).frames(X, rate=30)
    assert (frames[0], frames[30]) == (-1, 1)
    assert all(round(frame, 2) == frame for frame in frames)
    assert frames[-1] == pytest.approx(-1 if swing else 1, abs=0.02)


def test_in_jupyter_it_plays_and_goes_on_from_where_it_was_scrubbed_to():
    widget = ExplorerWidget(SAMPLE)
    widget.player.value = 10
    assert widget.values["x"] == 0
    widget.inputs["x"].value = 0.52
    assert widget.values["x"] == 0.52
    widget.player.value += 1
    assert widget.values["x"] == 0.6


def test_in_jupyter_the_first_press_plays_from_the_start_and_so_does_one_at_the_end():
    widget = ExplorerWidget(SAMPLE)
    assert widget.player.value == widget.player.max  # from which ipywidgets' Play goes back to its first frame
    for value in (X.high, X.default):
        widget.player.value = 0
        assert widget.values["x"] == X.low
        widget.inputs["x"].value = value
        assert (widget.player.value, widget.values["x"]) == (widget.player.max, value)


def test_in_jupyter_a_drag_moves_the_slider_and_the_path_is_remembered_until_reset():
    widget = ExplorerWidget(SAMPLE)
    for value in (-7, 0.123):
        widget.dragging.dragged = {"name": "x", "value": value}
    assert widget.inputs["x"].value == 0.12
    assert "1 after far" in widget.output.value
    widget.reset.click()
    assert widget.output.value == SAMPLE.render()


def test_in_jupyter_steps_stop_at_the_ends_and_folded_controls_work():
    widget = ExplorerWidget(SAMPLE)
    for button, step in ((widget.back, 1), (widget.next, 2), (widget.next, 3), (widget.next, 3)):
        button.click()
        assert widget.values["step"] == step
    widget.inputs["lesser"].value = 1
    assert widget.values["lesser"] == 1


def test_text_stays_text_in_handles_and_equations():
    html = markup.explorer_html(SAMPLE) + to_html([Equation([Term(TEXT, "red", TEXT), TEXT], TEXT)])
    assert "<i>" not in html
    assert 'name="path"' not in html


@pytest.mark.parametrize("explorer", every_explorer(), ids=lambda explorer: explorer.id)
def test_what_an_explorer_plays_drags_and_folds_is_there(explorer):
    assert set(explorer.folded) <= explorer.defaults.keys()
    if play := explorer.play:
        slider = explorer.slider(play.control)
        assert (slider.high - slider.low) / slider.step >= 30 * play.seconds, "too few steps for 30 frames a second"
    for picture in (to_picture(panel) for panel in explorer.panels() if isinstance(panel, Drawn)):
        for handle in picture.handles:
            assert handle.value == pytest.approx(explorer.slider(handle.control).default)
            assert [value for value, _ in handle.track] == sorted(value for value, _ in handle.track)
            assert 0 <= handle.at[0] <= picture.width and 0 <= handle.at[1] <= picture.height
