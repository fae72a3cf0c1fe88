"""The explorers of "The real joint" show what the page says."""

import math

import pytest

from jointlib.exhibits import find_explorer
from jointlib.exhibits.cage.explorers import JOINT
from jointlib.exhibits.cage.solids import cage_of


def solid(name, **values):
    return find_explorer(f"cage.{name}").panels(values)[0]


def test_the_hoops_go_on_between_the_bottom_and_the_top_bars():
    def count(step, tone):
        return sum(rod.tone == tone for rod in solid("build", step=step).rods)

    assert [count(step, "blue") for step in (1, 2, 3, 4)] == [0, 4, 4, 8]
    assert [count(step, "red") for step in (2, 3)] == [0, 4 + 8]
    assert solid("build", step=8).view == (0, 0)
    assert not cage_of(JOINT).trouble


def test_every_bar_is_whole_across_the_blocks_and_red_where_it_is_stretched_most():
    assert sum(math.dist(*rod.points) for rod in solid("blocks", rotation=0).rods) == pytest.approx(8 * 1820 + 8 * 1260)
    rods = solid("blocks", rotation=12).rods
    red, grey = ([math.dist(*rod.points) for rod in rods if rod.tone == tone] for tone in ("red", "muted"))
    assert len(red) == 16 and min(red) > 3 * max(grey)


def test_the_damage_is_called_a_drawing_and_only_the_last_stage_bares_the_hoops():
    for stage in range(1, 7):
        drawn, note = find_explorer("cage.damage").panels({"stage": stage})
        assert note.text.startswith("A drawing")
        assert any(mark.tone == "red" for mark in drawn.marks) == (stage == 6)
