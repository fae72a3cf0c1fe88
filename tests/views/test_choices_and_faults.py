"""A choice's label is apart from its value, and a fault is told by the reader's labels."""

from joints import B01

from jointlib.model.errors import JointError
from jointlib.views import links
from jointlib.views.explorer import Choice, Explorer, Slider
from jointlib.views.markup import explorer_html
from jointlib.views.panels import Note
from jointlib.views.widgets import ExplorerWidget


def view(values):
    if values["ends"] == "hooked":
        raise JointError("strength_ratio", 1.5, "no column gives this")
    return [Note(f"{B01.replace(axial_load=1e3 * values['axial_load']).axial_ratio:.2f}")]


ENDS = Choice("ends", "Bar ends", ("headed", "hooked"), "headed", labels={"hooked": "hooks <90°>"})
EXPLORER = Explorer("front.trial", "Trial", (Slider("axial_load", "Load", -900, 900, 10, 0, "kN"), ENDS), view, "", "")


def test_a_menu_shows_labels_and_a_link_holds_values():
    assert '<option value="hooked">hooks &lt;90°&gt;</option>' in explorer_html(EXPLORER)
    assert links.read(EXPLORER, links.fragment(EXPLORER, {"ends": "hooked"}))["ends"] == "hooked"
    widget = ExplorerWidget(EXPLORER)
    widget.set({"ends": "hooked"})
    assert widget.values["ends"] == "hooked"


def test_a_fault_names_the_control_and_never_the_field():
    (overloaded,) = EXPLORER.panels({"axial_load": -900})
    assert overloaded.text.startswith("No result for these settings. Load: the column cannot carry -900 kN; ")
    (no_column,) = EXPLORER.panels({"ends": "hooked"})
    assert no_column.text == "No result for these settings. Strength ratio: no column gives this."
