"""The explorers and drawings of 6.6 say what the hysteresis does."""

import pytest
from joints import B02, RANGES, random_joints

from jointlib import exhibits
from jointlib.exhibits.hysteresis.loops.drawings import centre_gaps, cracks_picture
from jointlib.exhibits.hysteresis.loops.explorers import PROTOCOLS
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.mechanics.hysteresis.spring import sides
from jointlib.mechanics.practical import backbone
from jointlib.views.chart_layout import to_picture

SCRUBBER, HISTORY = exhibits.find_explorer("loops.scrubber"), exhibits.find_explorer("loops.history")


def test_the_drawn_crack_shuts_at_the_hardening_point():
    model = Hysteresis(B02)
    start, hardening, tip, *_ = model.loop(0.04)
    assert centre_gaps(model, *start, 0.04)[0] > 0
    assert centre_gaps(model, *hardening, 0.04)[0] == pytest.approx(0, abs=1e-12)
    assert centre_gaps(model, *tip, 0.04)[0] == pytest.approx(-sides(model)[0].strut_share * B02.g_b * 0.04)
    assert min(centre_gaps(model, 0, model.moments([0.04, 0])[1], 0.04)) > 0


@pytest.mark.parametrize("shape", RANGES)
def test_the_drawing_stays_in_its_frame(shape):
    joints = [j for j in random_joints(shape, 8) if all(backbone(j, way).points for way in j.directions)]
    assert joints
    for model in map(Hysteresis, joints):
        for point in model.loop(0.05):
            assert not cracks_picture(model, *point, 0.05, "A title").outside_frame()


def test_the_scrubber_names_each_branch_in_turn():
    stages = [SCRUBBER.panels({"position": at})[2].text.split(":")[0] for at in (0, 10, 21, 30, 37, 41, 50, 57)]
    assert stages == ["At rest", "On the backbone", *["Unloading", "Slipping", "Hardening"] * 2]


def test_the_scrubber_warns_only_when_a_member_gives_way_first():
    assert "hinges at" not in SCRUBBER.render()
    assert "The beam hinges at" in SCRUBBER.render(SCRUBBER.presets["H01"])


@pytest.mark.parametrize("protocol", PROTOCOLS)
def test_the_scrubber_ends_where_its_protocol_does(protocol):
    _, to_come, so_far, now = SCRUBBER.panels({"protocol": protocol, "position": 100})[0].series
    assert so_far.points == to_come.points and now.points == to_come.points[-1:]


@pytest.mark.parametrize("text", ["3 -1.5 2", "3, −1.5, +2,", "3;-1.5; 2."])
def test_typed_reversals_are_read(text):
    assert [x for x, _ in HISTORY.panels({"reversals": text})[0].series[-1].points] == pytest.approx([3, -1.5, 2])


@pytest.mark.parametrize("text", ["", "1,5", "nan", "11", "two", "<b>"])
def test_bad_reversals_get_a_sentence(text):
    (note,) = HISTORY.panels({"reversals": text})
    assert note.kind == "error" and "from −10 to 10" in note.text


def test_figure_6_37_has_loops_and_damping_for_five_specimens():
    panels = exhibits.find_figure("6-37").panels()
    assert len(panels) == 10 and not any(to_picture(panel).outside_frame() for panel in panels)
