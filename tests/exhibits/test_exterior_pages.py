"""Chapter 4's motions, derivations and hand working show what their pages say."""

import math
import re

import pytest
from pytest import approx

from jointlib import specimen
from jointlib.exhibits import find_explorer
from jointlib.exhibits.common.joints import with_anchorage
from jointlib.exhibits.common.studies import Design
from jointlib.exhibits.exterior.blocks import at_yield, block_moves, bridges
from jointlib.exhibits.exterior.controls import LENGTH
from jointlib.exhibits.exterior.curves import ONE_TIE
from jointlib.exhibits.exterior.drawings import anchorage_handle, layout
from jointlib.exhibits.exterior.working import column_end_working, diagonals_working, limit_working
from jointlib.mechanics import exterior
from jointlib.specimens import specimen_test
from jointlib.views.panels import Equation, Note, Table, Term

FULL_SIZE = Design.of_table("exterior").but(strength_ratio=1.5).joint()


def panels(name, kind, **values):
    return [panel for panel in find_explorer(name).panels(values) if isinstance(panel, kind)]


def numbers(equation):
    texts = (term.number for term in equation.terms if isinstance(term, Term))
    return [float(re.search(r"−?[\d.]+", text)[0].replace("−", "-")) for text in texts]


def test_the_forces_on_the_upper_column_add_up_to_nothing():
    sums = [numbers(equation) for equation in panels("exterior.forces", Equation, step=7)]
    assert [len(terms) for terms in sums] == [3, 4]
    assert [sum(terms) for terms in sums] == approx([0, 0], abs=2)


@pytest.mark.parametrize("length", [0.4, 0.65, 0.9])
@pytest.mark.parametrize("name", ["exterior.upper-moments", "exterior.lower-moments", "exterior.column-end"])
def test_the_moments_of_the_forces_add_up_to_the_columns(name, length):
    (equation,) = panels(name, Equation, step=find_explorer(name).slider("step").high, anchorage_ratio=length)
    whole, *parts = numbers(equation)
    assert sum(parts) == approx(whole, abs=0.25)


@pytest.mark.parametrize(
    ("mechanism", "name", "yielding"),
    [
        ("I", "L06", {"T_{b}", "T_{c}", "T_{h}"}),
        ("II", "L06", {"T_{e}", "T_{h}"}),
        ("III", "L06", {"T_{c}", "T_{h}"}),
        ("IV", "L08", {"T_{w}", "T_{h}"}),
    ],
)
def test_a_motion_stretches_to_yield_the_bars_that_its_mechanism_yields(mechanism, name, yielding):
    joint = specimen(name)
    state = exterior.mechanisms(joint.replace(column_ties=ONE_TIE))[mechanism]
    stretched = {bridge.symbol for bridge in bridges(joint, mechanism, angle=0.14) if bridge.stretch >= 1}
    assert stretched & at_yield(state) == yielding
    assert all(bridge.stretch == approx(0, abs=1e-9) for bridge in bridges(joint, mechanism, angle=0))
    for move in block_moves(joint, mechanism, angle=0.14).values():
        assert math.dist(move((0, 0)), move((300, 400))) == approx(500), "a block is rigid"


@pytest.mark.parametrize("length", [0.4, 0.65, 0.9])
def test_the_knob_sits_on_the_end_of_the_top_bars(length):
    joint = with_anchorage(FULL_SIZE, length)
    assert anchorage_handle(joint, LENGTH).at == approx(layout(joint).anchorage)


@pytest.mark.parametrize(("length", "governing"), [(0.8, "I"), (0.61, "III"), (0.5, "IV")])
def test_a_shorter_anchorage_passes_through_three_mechanisms(length, governing):
    said = panels("exterior.mechanisms", Note, anchorage_ratio=length)[0].text
    assert said.startswith(f"Mechanism {governing} is the weakest")


def test_the_opening_pages_explorers_agree_on_l03_and_name_no_input_column():
    first, second = (panels(name, Note)[0].text for name in ("exterior.anchorage", "exterior.mechanisms"))
    assert re.search(r"[\d.]+.kN·m", first)[0] in second
    notes = panels("exterior.anchorage", Note, anchorage_ratio=0.45)
    assert any("pull out" in note.text for note in notes) and not any("column_ties" in note.text for note in notes)


@pytest.mark.parametrize("mechanism", ["I: diagonal cracks", "II: outer bars", "III: column end", "IV: pull-out"])
def test_every_free_body_balances(mechanism):
    for body in ("upper column", "lower column", "beam"):
        (table,) = panels("exterior.free-body", Table, mechanism=mechanism, body=body)
        assert [row[-1] for row in table.rows] == ["0", "0", "0.0"]


@pytest.mark.parametrize("joint", [specimen("L05"), specimen("L06"), FULL_SIZE], ids=lambda joint: joint.name)
def test_the_hand_working_arrives_at_the_librarys_answers(joint):
    for mechanism, working in (("I", diagonals_working), ("III", column_end_working)):
        answer = exterior.mechanisms(joint)[mechanism].moment
        guess = 1.2 * answer
        for _ in range(10):
            guess = working(joint, guess)["M_j"]
        assert guess == approx(answer, rel=1e-4)
    assert limit_working(joint)["T_bb"] == approx(exterior.balanced(joint).values["T_bb"], rel=1e-4)


def test_the_gauges_of_l04_and_l05_read_as_the_page_on_short_anchorages_says():
    l04, l05 = specimen_test("L04"), specimen_test("L05")
    assert l05.reading("beam_yield").load < l05.reading("column_yield").load
    assert l04.reading("column_yield") and not any(l04.reading("beam_yield", way) for way in l04.joint.directions)
