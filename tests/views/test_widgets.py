"""The two front ends' markup and widgets, without a browser."""

import base64
import re
from xml.etree import ElementTree

import pytest

from jointlib import JointError, notebook
from jointlib.exhibits import every_explorer, find_explorer
from jointlib.views import markup
from jointlib.views.explorer import Choice, Download, Entry, Explorer, Slider, Toggle
from jointlib.views.panels import Note
from jointlib.views.widgets import ExplorerWidget

TEXT = '"><i>&'


def halved(values):
    if values["x"] < 0:
        raise JointError("x", values["x"], "must not be negative")
    return f"{values['x'] / 2} {values['name']} {values['on']} {values['pick']}"


SAMPLE = Explorer(
    "sample.one",
    TEXT,
    (
        Slider("x", TEXT, -1, 9, 1, 4, TEXT),
        Entry("name", TEXT, TEXT, TEXT, TEXT),
        Toggle("on", TEXT),
        Choice("pick", TEXT, (TEXT, "b"), TEXT),
    ),
    lambda values: [Note(halved(values))],
    TEXT,
    TEXT,
    {TEXT: {"x": 2.5}},
    (Download(TEXT, "half.txt", "text/plain", halved),),
)


def saved(widget, button=0):
    widget.downloads.children[button].click()
    return base64.b64decode(re.search(r'base64,([^"]*)', widget.saved.value)[1]).decode()


def test_every_explorer_opens_as_widgets_at_its_defaults():
    for explorer in every_explorer():
        widget = ExplorerWidget(explorer)
        assert widget.output.value == explorer.render()
        assert all(field.value == explorer.defaults[name] for name, field in widget.inputs.items())


def test_each_kind_of_control_redraws_and_reset_undoes_it():
    widget = ExplorerWidget(SAMPLE)
    for name, value in {"x": 7, "name": "J1", "on": True, "pick": "b"}.items():
        widget.inputs[name].value = value
    assert "3.5 J1 True b" in widget.output.value
    assert saved(widget) == "3.5 J1 True b"
    widget.reset.click()
    assert widget.output.value == SAMPLE.render()
    assert widget.inputs["x"].value == 4


def test_a_preset_sets_hidden_choices_and_can_be_chosen_again():
    idea = find_explorer("front.idea")
    widget = ExplorerWidget(idea)
    for _ in range(2):
        widget.presets.value = "B01"
        assert widget.output.value == idea.render(idea.presets["B01"]) != idea.render()
        widget.inputs["column_steel"].value = 1000
        assert widget.values["specimen"] == "B01"
    assert ElementTree.fromstring(saved(widget)).tag.endswith("svg")


def test_a_refusal_is_a_sentence_and_the_next_value_recovers():
    widget = ExplorerWidget(SAMPLE)
    widget.inputs["x"].value = -1
    widget.downloads.children[0].click()
    assert "must not be negative" in widget.output.value
    assert widget.saved.value.startswith("Nothing to download")
    widget.inputs["x"].value = 1
    assert widget.output.value == SAMPLE.render({"x": 1})


def test_text_stays_text_in_the_page():
    html = markup.explorer_html(SAMPLE)
    assert "<i>" not in html
    assert "&quot;&gt;&lt;i&gt;&amp;" in html


def test_show_refuses_a_mixture():
    with pytest.raises(TypeError, match="one explorer"):
        notebook.show("front.idea", Note("and a note"))


def test_a_slider_takes_a_value_between_its_stops_and_keeps_the_others():
    widget = ExplorerWidget(SAMPLE)
    widget.set({"x": 2.25})
    assert (widget.inputs["x"].value, widget.inputs["x"].label) == (2.25, "2.25")
    assert widget.output.value == SAMPLE.render({"x": 2.25})
    widget.inputs["x"].index += 1
    assert widget.values["x"] == 3


@pytest.mark.parametrize(
    ("shown", "words"),
    [
        (lambda: notebook.show(SAMPLE), "2.0 &quot;"),
        (lambda: notebook.show("calculator.joint"), "jl-worksheet"),
        (lambda: notebook.ask("interior.node-moment"), "node moment"),
        (lambda: notebook.ask("loops.upright"), "</li><li>"),
    ],
)
def test_a_front_end_without_widgets_is_sent_a_still_and_the_cure(shown, words, monkeypatch):
    sent = []
    monkeypatch.delenv(markup.STATIC_PAGE, raising=False)
    monkeypatch.setattr(notebook, "display", lambda bundle, raw=False: sent.append(bundle))
    shown()
    assert words in sent[-1]["text/html"] and "install ipywidgets" in sent[-1]["text/html"]
