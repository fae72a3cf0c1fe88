"""The explorers and figures of the primer and chapters 1 and 2 show what their pages say."""

from pathlib import Path

import pytest
from pybtex.database import parse_file
from pytest import approx

from jointlib import assess
from jointlib.accuracy.outcomes import admitted, fell_short, outcomes
from jointlib.exhibits import every_figure, find_explorer
from jointlib.exhibits.codes import explorers as codes
from jointlib.exhibits.introduction import explorers as introduction
from jointlib.exhibits.primer import explorers as primer
from jointlib.exhibits.primer.drawings import parts_picture
from jointlib.specimens import specimen, specimen_test
from jointlib.views.chart_layout import to_picture
from jointlib.views.explorer import Choice, Slider
from jointlib.views.panels import Drawn, Note

FIGURES = [figure for figure in every_figure() if figure.number.startswith(("1-", "2-"))]


def said(explorer, **values):
    return " ".join(p.text for p in find_explorer(explorer).panels(values) if isinstance(p, Note)).replace(
        "\u00a0", " "
    )


def assert_drawn_within_frame(panels, label):
    drawn = [panel for panel in panels if isinstance(panel, Drawn)]
    assert drawn, (label, panels)
    for panel in drawn:
        assert not to_picture(panel).outside_frame(), label


@pytest.mark.parametrize("explorer", [*primer.EXPLORERS, *introduction.EXPLORERS, *codes.EXPLORERS], ids=lambda e: e.id)
def test_every_control_draws_at_its_ends(explorer):
    settings = list(explorer.presets.values())
    for control in explorer.controls:
        assert isinstance(control, Slider | Choice)
        ends = (control.low, control.high) if isinstance(control, Slider) else control.options
        settings += [{control.name: end} for end in ends]
    for values in settings:
        assert_drawn_within_frame(explorer.panels(values), values)


def test_every_figure_of_both_chapters_is_accounted_for():
    assert [figure.number for figure in FIGURES] == ["1-1", "1-2", *(f"2-{n}" for n in range(1, 18))]
    for figure in FIGURES:
        if figure.status == "unavailable":
            assert figure.reason and figure.panels is None
        else:
            assert_drawn_within_frame(figure.panels(), figure.number)
    assert_drawn_within_frame([parts_picture(specimen("B01"))], "parts")


@pytest.mark.parametrize(("shape", "moment"), [("interior", 100), ("exterior", 100), ("tee", 50), ("knee", 50)])
def test_node_moment_is_shear_times_lever_for_each_column(shape, moment):
    assert f"node moment of {moment}.0 kN·m" in said("primer.sway", shape=shape, storey_shear=50, height=2000)


def test_the_primers_joint_shear_is_that_of_b01():
    assert f"carries {2 * 4 * 126.7 * 0.378 - 92.9 / 1.4:.0f} kN" in said("primer.joint-shear")


def test_an_outcome_is_the_measured_peak_over_flexure():
    b02 = next(test for test in outcomes() if test.name == "B02")
    assert (b02.delivered, b02.shear_margin, b02.strength_ratio) == approx((76.7 * 1.4 / 115.1, 1.04, 1), abs=0.005)


def test_passing_the_shear_check_does_not_deliver_the_members_strength():
    short = fell_short(admitted(outcomes()))
    assert {test.group for test in short} == {"interior", "exterior", "knee, opening"}
    worst = sorted(short, key=lambda test: test.delivered)[:3]
    assert all(test.delivered < 0.75 and test.shear_margin > 1.1 and test.strength_ratio < 1.1 for test in worst)


def test_a_rule_admits_a_test_that_stands_on_its_limit():
    assert "B02" in [test.name for test in admitted(outcomes(), 1.04, 1.0)]
    assert "B02" not in [test.name for test in admitted(outcomes(), 1.05, 1.0)]


@pytest.mark.parametrize("names", [("L01", "L02", "L03"), ("B02", "B05", "B06")])
def test_column_bars_raise_the_peak_but_not_the_shear_margin(names):
    assert len({assess(specimen(name)).shear_margin for name in names}) == 1
    for way in ("positive", "negative"):
        peaks = [specimen_test(name).peak_moment(way) for name in names]
        assert peaks == sorted(peaks)
        for name in names:
            assert ("column bars never" in said("introduction.events", specimen=name, direction=way)) == (name == "B06")


def test_the_comparisons_presets_do_what_they_are_called():
    for name, values in find_explorer("codes.compare").presets.items():
        text = said("codes.compare", **values)
        assert "AIJ 1999: passes" in text
        assert ("fails" not in text) == name.endswith("all three")
    assert "Joint hinges" in said("codes.compare")
    assert "Joint damaged" in said("codes.compare", column_bars=8)
    assert "AIJ 1999: fails on hoop ratio" in said("codes.compare", hoop_legs=8)


def test_no_two_references_are_cited_alike():
    cited = []
    for entry in parse_file(Path(__file__).parents[2] / "references.bib").entries.values():
        names = [" ".join(person.last_names) for person in entry.persons["author"]]
        cited.append((*(names if len(names) < 3 else (names[0], "et al.")), entry.fields.get("year")))
    assert len(cited) > 40
    assert [key for key in cited if cited.count(key) > 1] == []
