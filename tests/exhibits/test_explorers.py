"""Every explorer, swept over its controls' ends, its presets and seeded random settings."""

import random
import re

import pytest

from jointlib.exhibits import every_explorer, find_explorer
from jointlib.views.chart_layout import to_picture
from jointlib.views.explorer import Choice, Entry, Slider, Toggle
from jointlib.views.form import within
from jointlib.views.panels import Block, Drawn, Equation, Note, Table, to_html
from jointlib.views.picture import Text

RANDOM_SETTINGS = 25
TYPED = ("", "0", "-1", "1e-9", "1e308", "nan", "<b>柱")
NOT_A_NUMBER = re.compile(r"\b(nan|inf)\b")

each_explorer = pytest.mark.parametrize("explorer", every_explorer(), ids=lambda explorer: explorer.id)


def ends(control):
    match control:
        case Slider():
            return control.low, control.high
        case Choice():
            return control.options
        case Toggle():
            return False, True
    return TYPED


def at_random(control, rng):
    if isinstance(control, Slider):
        steps = int((control.high - control.low) / control.step + 1e-9)
        return round(control.low + control.step * rng.randint(0, steps), 9)
    if isinstance(control, Entry):
        numeric = re.fullmatch(r"[\d.]+", control.default)
        return f"{float(control.default) * rng.uniform(0.7, 1.4):.4g}" if numeric else control.default
    return rng.choice(ends(control))


def settings(explorer):
    rng = random.Random(explorer.id)
    sliders = [control for control in explorer.controls if isinstance(control, Slider)]
    yield {}
    yield from explorer.presets.values()
    yield from ({control.name: end} for control in explorer.controls for end in ends(control))
    yield from ({slider.name: ends(slider)[side] for slider in sliders} for side in (0, 1))
    for _ in range(RANDOM_SETTINGS):
        yield {control.name: at_random(control, rng) for control in explorer.controls}


def faults(panels):
    """What is wrong with these panels, in words."""
    if not panels:
        yield "nothing is shown"
    for panel in within(panels):
        if isinstance(panel, Drawn):
            picture = to_picture(panel)
            yield from (f"outside the frame: {shape!r:.160}" for shape in picture.outside_frame())
            if not picture.alt.strip():
                yield "a picture has no text alternative"
            texts = [picture.alt, *(shape.text for shape in picture.shapes if isinstance(shape, Text))]
        elif isinstance(panel, Block):
            texts = [panel.html()]
        elif isinstance(panel, Equation):
            texts = [f"{term.text} {term.number}" for term in panel.terms if not isinstance(term, str)]
        else:
            texts = [cell for row in panel.rows for cell in row] if isinstance(panel, Table) else [panel.text]
        yield from (f"not a number: {text}" for text in texts if NOT_A_NUMBER.search(text))


@each_explorer
def test_no_setting_breaks_it(explorer):
    found = {}
    for values in settings(explorer):
        explorer.values(values)  # or a preset that no control can hold would pass as a polite refusal
        try:
            panels = explorer.panels(values)
        except Exception as error:
            error.add_note(f"with {values}")
            raise
        quoted = "nan" in values.values()  # what the reader typed may be quoted back
        found |= {fault: values for fault in faults(panels) if not (quoted and fault.startswith("not a number"))}
    assert not found, "\n".join(f"{fault}\n    with {values}" for fault, values in list(found.items())[:6])


@each_explorer
def test_it_opens_with_a_result_and_a_guide(explorer):
    assert find_explorer(explorer.id) is explorer
    assert explorer.try_this and explorer.notice
    assert len(explorer.defaults) == len(explorer.controls), "two controls share a name"
    assert not [panel for panel in explorer.panels() if isinstance(panel, Note) and panel.kind == "error"]
    for download in explorer.downloads:
        assert download.content(explorer.values())


@each_explorer
def test_its_view_is_pure(explorer):
    first = to_html(explorer.panels())
    explorer.panels({control.name: at_random(control, random.Random(1)) for control in explorer.controls})
    assert to_html(explorer.panels()) == first
