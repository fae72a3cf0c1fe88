"""The cage has the bars that its joint has, where the joint says they are, and says when they do not fit."""

import itertools
import json
import math
import random
import re
from html import unescape

import pytest
from joints import full_size_joints, random_joints

from jointlib.exhibits import find_explorer
from jointlib.exhibits.cage.bends import nearest, threaded
from jointlib.exhibits.cage.layout import Cage
from jointlib.exhibits.cage.solids import cage_solid, fit_notes, rods
from jointlib.exhibits.common.joints import made_up_joint
from jointlib.model.errors import OutsideTheory
from jointlib.model.fields import SHAPES
from jointlib.views.solid import Label, Solid, inside, skin

INTERIOR = made_up_joint(
    "interior", beam=(450, 700), column=(700, 700), bars="4-D25", cover=65, column_mid_bars="4-D25", hoops="16-D13"
)
EXTERIOR = INTERIOR.replace(shape="exterior", anchorage="hooked", beam_anchorage_length=560)
X, Y, Z = range(3)


def bars(joint, field):
    return [bar for bar in Cage(joint).bars if bar.field == field]


def extent(bar, axis):
    return min(point[axis] for point in bar.points), max(point[axis] for point in bar.points)


def faults(joint):
    return [notice.key for notice in Cage(joint).notices if notice.level == "caution"]


def test_it_has_the_bars_of_its_joint():
    counts = {field: len(bars(INTERIOR, field)) for field in ("beam_top_bars", "column_bars", "column_mid_bars")}
    assert counts == {"beam_top_bars": 4, "column_bars": 8, "column_mid_bars": 4}
    assert {bar.points[0][Y] for bar in bars(INTERIOR, "beam_top_bars")} == {350 - 65}
    assert {bar.points[0][X] for bar in bars(INTERIOR, "column_bars")} == {285, -285}
    assert not faults(INTERIOR) and not faults(EXTERIOR)


@pytest.mark.parametrize("more", [{}, {"hoop_legs": 4}, {"hoop_spacing": 150}, {"hoops": "17-D13"}, {"hoops": 2000}])
def test_every_leg_of_the_hoops_crosses_the_middle_of_the_joint(more):
    joint = INTERIOR.replace(**more)
    legs = [bar for bar in bars(joint, "hoops") for a, b in itertools.pairwise(bar.points) if a[X] * b[X] < 0]
    assert sum(math.pi * leg.diameter**2 / 4 for leg in legs) == pytest.approx(joint.bars("hoops").area, rel=0.001)
    assert all(abs(point[Y]) < 285 for leg in legs for point in leg.points)
    assert {leg.assumed for leg in legs} == {more == {"hoops": 2000}}


def test_a_hoop_has_two_tails_that_turn_into_the_core():
    points = bars(INTERIOR, "hoops")[0].points
    for tip, bend in (points[:2], points[:-3:-1]):
        assert math.dist(tip, bend) == pytest.approx(6 * 12.7, abs=0.1)
        assert bend[X] - tip[X] == pytest.approx(bend[Z] - tip[Z]) == pytest.approx(6 * 12.7 / math.sqrt(2))


def test_a_hook_reaches_its_anchorage_length_and_has_its_tail():
    for bar in bars(EXTERIOR, "beam_top_bars"):
        assert 350 - extent(bar, X)[0] + 25.4 / 2 == pytest.approx(560)
        inside_joint = sum(itertools.starmap(math.dist, itertools.pairwise(bar.points))) - (bar.points[0][X] - 350)
        assert inside_joint == pytest.approx(560 - 4 * 25.4 + math.pi / 2 * 3.5 * 25.4 + 12 * 25.4, rel=0.002)
        assert bar.points[-1][Y] < 0
    assert all(bar.points[-1][Y] > 0 for bar in bars(EXTERIOR, "beam_bottom_bars"))


@pytest.mark.parametrize("end", ["headed", "straight"])
def test_each_face_has_its_own_anchorage(end):
    joint = EXTERIOR.replace(anchorage=end, beam_bottom_anchorage_length=200)
    top, bottom = bars(joint, "beam_top_bars")[0], bars(joint, "beam_bottom_bars")[0]
    assert (top.points[-1][X], bottom.points[-1][X]) == (350 - 560, 350 - 200)
    assert len(top.points) == 2 and top.headed == (end == "headed")
    heads = [(rod.points[-1], rod.diameter) for rod in rods(top)][1:]
    assert heads == [(top.points[-1], 2.25 * 25.4)] * top.headed


def test_bars_that_stop_in_an_interior_joint_come_from_both_beams():
    joint = INTERIOR.replace(beam_bottom_anchorage_length=150)
    assert sorted(bar.points[-1][X] for bar in bars(joint, "beam_bottom_bars")) == [-200] * 4 + [200] * 4
    assert len(bars(joint, "beam_top_bars")) == 4


def test_the_slab_and_an_offset_beam():
    joint = INTERIOR.replace(slab_bars="6-D13", eccentricity=60)
    slab = bars(joint, "slab_bars")
    assert len(slab) == 6 and all(bar.points[0][Y] == 285 and abs(bar.points[0][Z]) > 350 for bar in slab)
    across = [bar.points[0][Z] for bar in bars(joint, "beam_top_bars")]
    assert min(across) >= 60 - 160 and max(across) == 60 + 160
    assert not faults(joint)


def test_unlike_beams_share_the_bars_that_they_can():
    joint = INTERIOR.replace(left_beam_top_bars="5-D25", left_beam_depth=500)
    top = [extent(bar, X) for bar in Cage(joint).bars if "top" in bar.field]
    assert sorted(high > 350 for _, high in top) == [False] + [True] * 4 and all(low < -350 for low, _ in top)
    starts = {(bar.points[0][X] > 0, bar.points[0][Y]) for bar in bars(joint, "beam_bottom_bars")}
    assert starts == {(True, -285), (False, 350 - 500 + 65)}


def test_a_stepped_column_has_its_own_bars():
    joint = INTERIOR.replace(upper_column_depth=500, upper_column_width=500, upper_column_bars="3-D22")
    upper = bars(joint, "upper_column_bars")
    assert len(upper) == 6 and {abs(bar.points[0][X]) for bar in upper} == {250 - 65}
    assert all(extent(bar, Y)[1] < 350 for bar in bars(joint, "column_bars"))


def test_two_sizes_in_a_layer_have_the_thicker_outside():
    sizes = [bar.diameter for bar in bars(INTERIOR.replace(beam_top_bars="2-D25&3-D19"), "beam_top_bars")]
    assert sizes == [25.4, 19.1, 19.1, 19.1, 25.4]


@pytest.mark.parametrize(
    ("joint", "key"),
    [
        (INTERIOR.replace(beam_top_bars="8-D25"), "cage-crowded"),
        (INTERIOR.replace(column_bars="11-D25"), "cage-crowded"),
        (INTERIOR.replace(hoops="40-D13", hoop_legs=2), "cage-crowded"),
        (INTERIOR.replace(beam_top_bars="6-D25", column_bars="8-D29"), "cage-blocked"),
        (INTERIOR.replace(beam_top_bars="4+2-D25", layer_gap=35), "cage-layers"),
        (INTERIOR.replace(eccentricity=200), "cage-outside-core"),
        (INTERIOR.replace(hoop_legs=2, hoop_spacing=150), "cage-no-room"),
        (EXTERIOR.replace(shape="knee", beam_depth=400, column_anchorage_length=300), "cage-sticks-out"),
    ],
)
def test_it_says_what_does_not_fit(joint, key):
    assert key in faults(joint)
    assert fit_notes(Cage(joint))[0].text.startswith("Not all the bars fit")


def test_it_refuses_more_bars_than_it_can_draw():
    with pytest.raises(OutsideTheory, match="too many bars"):
        Cage(INTERIOR.replace(beam_top_bars="500-D4"))


def samples(bar):
    for a, b in itertools.pairwise(bar.points):
        steps = math.ceil(math.dist(a, b) / bar.diameter)
        yield from ([p + (q - p) * i / steps for p, q in zip(a, b, strict=True)] for i in range(steps + 1))


@pytest.mark.parametrize("shape", SHAPES)
def test_a_cage_said_to_fit_is_inside_its_concrete_and_no_main_bars_meet(shape):
    fitting = 0
    roomy = [joint.replace(beam_top_bars="3-D22", beam_bottom_bars="3-D19") for joint in full_size_joints(shape, 6)]
    for joint in (*roomy, *full_size_joints(shape, 4), *random_joints(shape, 2)):
        cage = Cage(joint)
        assert "nan" not in cage_solid(cage, "any").html()
        if faults(joint):
            continue
        fitting += 1
        main = [bar for bar in cage.bars if bar.field.endswith("_bars")]
        assert all(inside(point, cage.concrete) for bar in main for point in bar.points), joint
        for one, other in itertools.combinations(main, 2):
            touching = (one.diameter + other.diameter) / 2
            if abs(one.points[0][Z] - other.points[0][Z]) < touching - 1:
                pairs = itertools.product(samples(one), samples(other))
                assert min(itertools.starmap(math.dist, pairs)) > touching - 1, (joint, one.field, other.field)
    assert fitting >= 2


def test_threading_finds_a_way_whenever_a_search_does():
    rng, outcomes = random.Random(0), set()
    for _ in range(150):
        taken = [(start, start + rng.randint(1, 6)) for start in rng.sample(range(-2, 18), 3)]
        free = [place for place in range(17) if not any(a < place < b for a, b in taken)]
        possible = any(b - a >= 5 and c - b >= 5 for a, b, c in itertools.combinations(free, 3))
        places = threaded(3, 0, 16, 5, taken)
        outcomes.add(possible)
        assert (places is not None) == possible
        if places:
            assert set(places) <= set(free) and all(b - a >= 5 for a, b in itertools.pairwise(places))
    assert outcomes == {True, False}


def test_the_gap_between_two_lines():
    assert nearest([(0, 0), (4, 0)], [(1, -1), (1, 5)]) == (0, (1, 0))
    assert nearest([(0, 0), (4, 0)], [(7, 4), (9, 9)])[0] == 5


def test_the_skin_of_two_cuboids_has_no_face_or_line_inside_it():
    faces = skin([((0, 0, 0), (2, 1, 1)), ((1, 0, 0), (3, 1, 1))])
    assert sum(math.dist(*face.points[:2]) * math.dist(*face.points[1:3]) for face in faces) == 14
    assert sum(math.dist(*edge) for face in faces for edge in face.edges) == 2 * 20


def test_a_solid_keeps_text_as_text():
    words = '<b a="1">柱&'
    html = Solid(words, words, ((0, 0, 0), (9, 9, 9)), rods=(), labels=(Label((1, 2, 3), words),)).html()
    assert "<b " not in html
    assert json.loads(unescape(re.search('data-scene="([^"]*)"', html)[1]))["labels"] == [[[1, 2, 3], words, "ink"]]


def test_the_calculator_shows_the_cage_when_asked_and_names_the_box_in_the_readers_units():
    form = find_explorer("calculator.joint")
    values = form.values({**form.presets["Made-up exterior"], "beam_top_bars": "9-D25"})
    assert "jl-solid" not in form.render(values)
    values |= form.act(values, "cage:shown")
    values |= form.act(values, "units:US")
    assert "<jl-solid" in form.render(values)
    assert re.search(r"“Top bars”: the bars are [\d.]+ in clear", form.render(values))
    assert "too many bars to draw" in form.render(values | {"beam_top_bars": "200-D4"})
