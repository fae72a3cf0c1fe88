"""A table that does not make one building is doubted by name, and ``certain`` means that nothing is."""

import pickle
from dataclasses import replace

import pytest
from buildings import column_line, example_joint

from jointlib import assess
from jointlib.building import Building, Motion, el_centro, example_building, shake
from jointlib.building.doubts import frame_cautions
from jointlib.building.fit import misfits
from jointlib.building.layout import beam_sides

NODES = example_building().nodes
HEADED = {"anchorage": "headed", "beam_anchorage_length": 440}
STILL = Motion([0, 0], step=0.02)


def changed(names, **fields):
    """The example, with other fields in the joints whose names begin so."""
    return [replace(n, joint=n.joint.replace(**fields)) if n.name.startswith(names) else n for n in NODES]


def with_spans(*spans):
    return [replace(n, joint=n.joint.replace(span=spans[n.line - 1])) for n in NODES]


@pytest.mark.parametrize(
    ("nodes", "key", "words"),
    [
        ([replace(n, weight=n.weight / 9.81) for n in NODES], "weights-disagree", "2760 kN, which is 9.8 times"),
        (changed("", axial_load=0.0), "weights-disagree", "A1, B1, C1, A2, B2, C2, A3, B3, C3: "),
        (changed("A3", axial_load=2400e3), "weights-disagree", "A3: "),
        ([n for n in NODES if n.name != "C4"], "no-column-above", "C3 is an exterior joint"),
        (changed("A2", shape="interior", anchorage=None, beam_anchorage_length=None), "beam-outside-frame", "A2 has"),
        (changed("B2", shape="exterior", **HEADED), "beams-do-not-meet", "B2, C2: in the bay between lines 2 and 3"),
        ([replace(n, line=2 * n.line - 1) for n in NODES], "line-left-out", "lines 1 and 3, on floor 1, 2, 3, 4"),
        (with_spans(6400, 9000, 6400), "bay-ends-disagree", "6,400\xa0mm at one end and 9,000\xa0mm at the other"),
        (changed("A2", beam_depth=900), "bay-ends-disagree", "A2, B2: in the bay between lines 1 and 2"),
        (changed(("A4", "B4", "C4"), span=8000), "bay-out-of-plumb", "on floor 4, the span is 8,000"),
    ],
)
def test_what_does_not_fit_is_a_doubt_that_names_it(nodes, key, words):
    response = shake(Building(nodes), STILL)
    found = next(notice for notice in response.cautions if notice.key == key)
    assert words.replace("\xa0", " ") in found.replace("\xa0", " ")
    assert found.level == "doubt" and not response.certain
    assert pickle.loads(pickle.dumps(response)).cautions[0].key == response.cautions[0].key


@pytest.mark.parametrize(
    "nodes",
    [
        NODES,
        with_spans(5000, 6500, 8000),
        [replace(n, weight=920e3 * (n.line == 2)) for n in NODES],
        [replace(n, joint=n.joint.replace(axial_load=1.4 * (5 - n.floor) * n.weight)) for n in NODES],
        [replace(n, line=1) for n in NODES if n.line == 2],
        [*NODES, *(replace(n, line=n.line + 4) for n in NODES)],
    ],
    ids=["example", "unequal bays", "weights on one line", "factored loads from below", "one line", "two frames"],
)
def test_a_building_that_makes_sense_fits(nodes):
    assert not list(misfits(Building(nodes)))


def test_a_gap_in_the_lines_numbers_changes_no_result():
    spaced, motion = Building(replace(n, line=2 * n.line - 1) for n in NODES), el_centro().until(2)
    assert [beam_sides(spaced, node) for node in spaced.floors[0]] == [(False, True), (True, True), (True, False)]
    assert shake(spaced, motion).peak_drift == shake(example_building(), motion).peak_drift


@pytest.mark.parametrize("joints", ["hinging", "rigid"])
def test_a_roof_is_a_doubt_only_when_it_comes_near_its_strength(joints):
    building = column_line([example_joint("B4").replace(column_bars="5-D22")])
    assert not assess(building.nodes[0].joint).certain
    gentle, hard = (shake(building, el_centro().until(3), scale=scale, joints=joints) for scale in (0.3, 1.5))
    assert gentle.certain and not hard.certain and max(hard.peak_drift) < 0.04
    for response, level in ((gentle, "caution"), (hard, "doubt")):
        assert [n.level for n in response.cautions if n.quantities["notice"].key == "tee"] == [level]
    assert frame_cautions(building, joints)[0].level == "doubt"  # an export cannot know how hard it will be shaken


def test_a_short_anchorage_at_the_roof_is_a_doubt_as_soon_as_the_joint_cracks():
    building = column_line([example_joint("B4").replace(column_anchorage_length=200)])
    backbone = assess(building.nodes[0].joint).backbone

    def levels(moment):
        return {n.quantities["notice"].key: n.level for n in frame_cautions(building, "hinging", lambda node: moment)}

    assert levels(0.5 * backbone.cracking.moment)["anchorage-too-short"] == "caution"
    assert levels(1.05 * backbone.cracking.moment)["anchorage-too-short"] == "doubt"
