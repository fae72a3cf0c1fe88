"""The statements of section 4.7, on table 4-1; and chapter 4's map and figures.

Where a statement does not hold, the test pins what we find instead, and the chapter reports it.
"""

import itertools
import random
import statistics
from functools import cache

import pytest

from jointlib import JointError, assess
from jointlib.exhibits import every_figure
from jointlib.exhibits.common.studies import FACTORS, Design
from jointlib.exhibits.exterior.failure_map import REGIONS, boundaries
from jointlib.exhibits.exterior.figures import with_anchorage
from jointlib.mechanics import exterior, members
from jointlib.mechanics.shear import joint_shear
from jointlib.specimens import specimen_tests
from jointlib.views.chart import Points, steps
from jointlib.views.chart_layout import to_picture

FIGURES = [figure for figure in every_figure() if figure.number.startswith("4-")]
GRADES, RATIOS = (False, True), (1.0, 1.5, 2.0)
every_panel = pytest.mark.parametrize(("high", "ratio"), list(itertools.product(GRADES, RATIOS)))
every_beam = pytest.mark.parametrize(("high", "steel"), list(itertools.product(GRADES, (1.0, 1.5, 2.0))))


@cache
def study(factor, high, **fixed):
    """Each curve of one panel of figures 4-8 to 4-13, as a list; ``x`` is the factor."""
    rows = []
    for x in steps(FACTORS[factor].low, FACTORS[factor].high, 11):
        try:
            joint = Design.of_table("exterior", high).but(**fixed, **{factor: x}).joint()
        except JointError:
            continue
        found, beam = exterior.strengths(joint), members.beam_moment(joint, "positive")
        shear = joint_shear(joint, "positive", beam).moment
        rows.append({**found.mechanisms, "I": found.yielding, "jb": found.balanced, "beam": beam, "js": shear, "x": x})
    assert len(rows) >= 4
    return {key: [row[key] for row in rows] for key in rows[0]}


def rises(values):
    return all(b > a for a, b in itertools.pairwise(values))


def gain(values):
    return values[-1] / values[0]


def spread(values):
    return max(values) / min(values) - 1


def above(curves, first, second):
    return [a > b for a, b in zip(curves[first], curves[second], strict=True)]


@every_panel
def test_stronger_concrete_helps_the_joint_and_hardly_the_beam(high, ratio):
    c = study("fc", high, strength_ratio=ratio)
    assert all(rises(c[key]) for key in ("I", "II", "III", "jb", "js"))
    assert gain(c["beam"]) < 1.07 and gain(c["I"]) > 1.25


@every_panel
def test_concrete_keeps_the_order_of_the_mechanisms_except_at_a_ratio_of_1_5(high, ratio):
    assert len(set(above(study("fc", high, strength_ratio=ratio), "I", "III"))) == (2 if ratio == 1.5 else 1)


@every_panel
def test_the_balanced_moment_exceeds_the_shear_strength_except_with_strong_concrete_at_a_ratio_of_1(high, ratio):
    c = study("fc", high, strength_ratio=ratio)
    exceptions = [fc for fc, exceeds in zip(c["x"], above(c, "jb", "js"), strict=True) if not exceeds]
    assert bool(exceptions) == ((high, ratio) == (False, 1)) and min(exceptions, default=80) > 50


@every_panel
def test_beam_steel_helps_the_beam_more_than_the_joint(high, ratio):
    c = study("beam_steel", high, strength_ratio=ratio)
    assert gain(c["beam"]) == pytest.approx(gain(c["x"]), rel=0.1)
    assert all(rises(c[key]) and gain(c[key]) < gain(c["beam"]) for key in ("I", "II", "III"))


@every_panel
def test_the_joint_against_the_beam_as_steel_is_added(high, ratio):
    c = study("beam_steel", high, strength_ratio=ratio)
    if ratio == 2:
        assert min(c["I"][0], c["III"][0]) > c["beam"][0] and c["I"][-1] < c["beam"][-1]
        return
    assert all(above(c, "beam", "III"))
    assert all(rises([beam - joint for beam, joint in zip(c["beam"], c[key], strict=True)]) for key in ("I", "III"))
    # The thesis has I below the beam throughout. With light steel it is not.
    stronger = [x for x, is_above in zip(c["x"], above(c, "I", "beam"), strict=True) if is_above]
    assert bool(stronger) == (high or ratio == 1.5) and max(stronger, default=0) <= 1.25


@every_panel
def test_steel_barely_moves_the_balanced_moment_and_raises_it_only_with_high_strength_materials(high, ratio):
    balanced = study("beam_steel", high, strength_ratio=ratio)["jb"]
    assert spread(balanced) < 0.08 and (gain(balanced) > 1) == high


@every_beam
def test_the_strength_ratio_raises_ii_and_iii_steeply_and_i_gently(high, steel):
    c = study("strength_ratio", high, beam_steel=steel)
    assert spread(c["beam"]) == 0 and rises(c["II"]) and rises(c["III"])
    assert all(statistics.correlation(c["x"], c[key]) > 0.98 and gain(c[key]) > 2.3 for key in ("II", "III"))
    assert 1.1 < gain(c["I"]) < 1.45 and rises(c["I"][:8])
    assert any(above(c, "I", "beam")) == (steel == 1.0 or (high and steel == 1.5))
    assert spread(c["jb"]) < 0.08 and (gain(c["jb"]) > 1) == high


@every_panel
def test_axial_load_matters_little_until_the_column_has_almost_no_bars(high, ratio):
    c = study("axial_ratio", high, strength_ratio=ratio)
    assert spread(c["beam"]) == spread(c["js"]) == 0
    assert all(spread(c[key][:4]) < 0.03 for key in ("I", "II", "III")) and spread(c["jb"][:4]) < 0.12
    assert c["I"][-1] < c["I"][0] and spread(c["I"]) < 0.08


@every_panel
def test_hoops_help_every_mechanism_iii_least_and_raise_the_balanced_moment(high, ratio):
    c = study("hoop_ratio", high, strength_ratio=ratio)
    assert spread(c["beam"]) == spread(c["js"]) == 0
    assert all(rises(c[key]) for key in ("I", "II", "III", "jb")) and gain(c["jb"]) > 1.45
    assert min(("I", "II", "III"), key=lambda key: c[key][-1] - c[key][0]) == "III"
    # With normal materials at a ratio of 2, III is still a hair above I at the end of our range.
    assert c["III"][-1] < c["I"][-1] * (1.005 if (high, ratio) == (False, 2) else 1)


@every_panel
def test_a_shorter_anchorage_weakens_i_and_iii_but_not_ii(high, ratio):
    c = study("anchorage_ratio", high, strength_ratio=ratio)
    assert all(rises(c[key]) and statistics.correlation(c["x"], c[key]) > 0.99 for key in ("I", "III", "jb"))
    assert c["III"][-1] - c["III"][0] > 1.9 * (c["I"][-1] - c["I"][0]) and c["III"][0] < c["I"][0]
    assert spread(c["II"]) < 1e-9


@every_panel
@pytest.mark.parametrize("factor", FACTORS)
def test_mechanism_ii_never_governs(factor, high, ratio):
    c = study(factor, high, **{"beam_steel" if factor == "strength_ratio" else "strength_ratio": ratio})
    assert all(above(c, "II", "I")) and all(above(c, "II", "III"))


@every_panel
def test_pull_out_is_not_the_least_with_ties_like_the_hoops_across_a_wedge_at_45_degrees(high, ratio):
    for length in steps(0.5, 1, 6):
        joint = Design.of_table("exterior", high).but(strength_ratio=ratio, anchorage_ratio=length).joint()
        tied = joint.replace(column_ties=joint.hoop_ratio * joint.column_width * joint.beam_anchorage_length)
        assert exterior.pull_out(tied).moment > exterior.ultimate(joint).moment


@pytest.mark.parametrize(("steel", "anchorage"), [(1.0, "headed"), (1.5, "headed"), (2.0, "headed"), (1.5, "hooked")])
def test_the_map_agrees_with_assess(steel, anchorage):
    joint = Design.of_table("exterior").but(beam_steel=steel).joint().replace(anchorage=anchorage)
    rng, agreed = random.Random(steel), 0
    for _ in range(60):
        (length, edges), ratio = rng.choice(boundaries(joint)), rng.uniform(1, 3)
        result = assess(with_anchorage(members.column_bars_for_ratio(joint, ratio), length))
        crushes = "strut crushes" if result.resistance.capped else "bars yield"
        expected = {"I": f"I, {crushes}", "III": "III, column end"}[result.mechanism]
        drawn = list(REGIONS)[sum(edge < ratio for edge in edges[1:-1])]
        agreed += drawn == (expected if result.joint_state == "hinges" else f"joint {result.joint_state}")
    assert agreed >= 58


def test_every_figure_is_there_with_its_panels_and_measured_points():
    assert [figure.number for figure in FIGURES] == [f"4-{number}" for number in range(1, 24)]
    panels = {figure.number: figure.panels() for figure in FIGURES if figure.panels}
    assert all(not to_picture(panel).outside_frame() for drawn in panels.values() for panel in drawn)
    assert all(len(panels[f"4-{number}"]) == 6 for number in range(8, 14))
    charts = [chart for number in range(14, 18) for chart in panels[f"4-{number}"]]
    plotted = {name for chart in charts for s in chart.series if isinstance(s, Points) for name in s.names}
    assert plotted == {test.name for test in specimen_tests("exterior") if not test.excluded}
