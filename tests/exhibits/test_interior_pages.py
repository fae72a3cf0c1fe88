"""Chapter 3's derivations, and the motions of the primer and chapter 1, show what their pages say."""

import re
from itertools import pairwise

import pytest
from pytest import approx

from jointlib import specimen
from jointlib.exhibits import find_explorer
from jointlib.exhibits.interior.working import limit_working, strength_working
from jointlib.exhibits.introduction import loading
from jointlib.exhibits.primer.working import beam_working
from jointlib.mechanics import interior, members
from jointlib.specimens import specimen_test
from jointlib.views import markup
from jointlib.views.panels import Equation, Note, Term
from jointlib.views.picture import Path, Text
from jointlib.views.widgets import ExplorerWidget


def panels(name, **values):
    return find_explorer(name).panels(values)


def terms(equation):
    return [term for term in equation.terms if isinstance(term, Term)]


def number(text):
    return float(re.search(r"−?[\d.]+", text)[0].replace("−", "-"))


@pytest.mark.parametrize("steel", [200, 630, 1600])
def test_the_moments_of_the_forces_add_up_to_the_beams(steel):
    shown = panels("interior.moments", step=10, column_steel=steel)
    beam, *resisting = (term for panel in shown if isinstance(panel, Equation) for term in terms(panel))
    assert len(resisting) == 8
    assert sum(number(term.number) for term in resisting) == approx(number(beam.number), abs=0.25)


@pytest.mark.parametrize("hoops", [0, 130, 900])
def test_the_horizontal_forces_on_each_triangle_add_up_to_nothing(hoops):
    equations = [panel for panel in panels("interior.forces", step=6, hoops=hoops) if isinstance(panel, Equation)]
    assert [sum(number(term.number) for term in terms(equation)) for equation in equations] == approx([0, 0], abs=2)
    signs = [[term.text[0] for term in terms(equation)] for equation in equations]
    assert signs == [list("−−−++"), list("+−−−+")], "the equation in symbols is the same whatever the numbers"


@pytest.mark.parametrize("step", range(2, 10))
def test_each_step_adds_a_term_in_the_colour_of_its_arrow(step):
    picture, _, *rest = panels("interior.moments", step=step)
    shown = [term for panel in rest if isinstance(panel, Equation) for term in terms(panel)]
    (new,) = (term for term in shown if term.new)
    assert len(shown) == step and new is shown[-1]
    force = re.search(r"[TC]_\{\w+\}", new.text)[0]
    assert [shape.tone for shape in picture.shapes if isinstance(shape, Text) and shape.text == force] == [new.tone]


@pytest.mark.parametrize("fy", [295, 425, 785])
def test_the_dragged_strut_crushes_first_just_past_the_width_of_3_27(fy):
    balanced = interior.ultimate(specimen("B03").replace(beam_fy=fy, column_fy=fy)).values["xi_1"]
    assert "bars yield first" in panels("interior.strut", fy=fy, xi_1=balanced - 0.002)[-1].text
    assert "crushes first" in panels("interior.strut", fy=fy, xi_1=balanced + 0.002)[-1].text


def test_a_free_body_whose_concrete_would_pull_is_drawn_with_a_warning():
    picture, _, table, note = panels("interior.free-body", second_bar=-50, body="upper column")
    assert picture.shapes and table.rows[-1] == ("Sum", "0.0", "0.0", "0.0") and note.kind == "warning"


def test_a_yield_mark_lies_along_the_bar_that_yields():
    def marks(column_steel):
        shapes = panels("interior.strength", column_steel=column_steel)[0].shapes
        boxes = [s.box() for s in shapes if isinstance(s, Path) and s.fill == "red" and len(s.points) == 4]
        return sorted("level" if right - left > foot - top else "upright" for left, top, right, foot in boxes)

    assert marks(630) == ["level", "level", "upright", "upright"]
    assert marks(1600) == ["level", "level"]


def test_the_hand_working_arrives_at_the_librarys_answers():
    b01, b02, b03 = map(specimen, ("B01", "B02", "B03"))
    assert beam_working(b01)["SM_bu"] == approx(members.beam_moment(b01, "positive"), rel=0.01)
    for joint in (b02, b02.replace(beam_width=200, column_depth=280, axial_load=50e3, span=2000)):
        assert strength_working(joint)["SM_j"] == approx(interior.ultimate(joint).moment, rel=0.01)
    for joint in (b03, b03.replace(beam_width=200, column_depth=280, span=2000)):
        for limit in ("T_bb", "T_cb"):
            assert limit_working(joint)[limit] == approx(interior.ultimate(joint).values[limit])


@pytest.mark.parametrize("name", ["L01", "L02", "L03", "B02", "B05", "B06"])
def test_a_played_test_meets_every_measured_event_and_no_other(name):
    stages = [loading.so_far(name, share / 20) for share in range(21)]
    assert not stages[0].events and stages[-1].events[0].name == "corner_crack"
    for before, after in pairwise(stages):
        assert set(before.events) <= set(after.events), "a crack never heals"
    for event in ("diagonal_crack", "beam_yield", "column_yield", "peak"):
        for way, sign in (("positive", 1), ("negative", -1)):
            met = [seen.reading for seen in stages[-1].events if (seen.name, seen.sign) == (event, sign)]
            assert met == list(filter(None, [specimen_test(name).reading(event, way)]))
    assert stages[-1].path[-1].drift == approx(-loading.DRIFTS[-1])


def test_positive_sway_never_reads_below_zero():
    sway = find_explorer("primer.sway")
    assert "positive sway" in next(panel.text for panel in sway.panels() if isinstance(panel, Note))
    assert ">← 60<" in markup.explorer_html(sway)
    widget = ExplorerWidget(sway)
    widget.set({"storey_shear": 25})
    assert widget.children[1].children[0].children[-1].value == "25 →"
