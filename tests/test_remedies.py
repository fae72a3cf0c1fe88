"""The least change that reaches a strength ratio, against trying every amount through ``assess``."""

import math

import pytest
from joints import B01, B02, RANGES, full_size_joints, random_joints

from jointlib import JointError, all_fixes, assess, fixes, specimen
from jointlib.exhibits.summary.full_size import office_joint
from jointlib.mechanics.ties import TOLERANCE
from jointlib.model.bars import in_whole_bars
from jointlib.remedies import amount


def ratio(joint, ways=None):
    results = [assess(joint, way) for way in ways or joint.directions]
    return min(result.joint_ratio for result in results)


def changed(joint, field, size):
    return joint.replace(**{field: joint.bars(field).scaled_to(size) if field == "column_bars" else size})


def fix_for(joint, field, target, direction=None):
    return next(fix for fix in fixes(joint, target, direction) if fix.field == field)


def most(joint, field):
    """The limits that the docstring states."""
    return {
        "column_bars": (0.0629 * joint.column_width * joint.column_depth - joint.bars("column_mid_bars").area) / 2,
        "hoops": 0.021 * joint.column_width * joint.g_b * joint.beam_depth,
        "column_anchorage_length": joint.beam_depth - joint.beam_cover,
    }.get(field, joint.column_depth - joint.column_cover)


@pytest.mark.parametrize(
    ("name", "field", "target"),
    [
        ("B01", "column_bars", 1.0),
        ("B01", "hoops", 1.0),
        ("L02", "column_bars", 1.0),
        ("L08", "beam_anchorage_length", 1.0),
        ("V01", "beam_anchorage_length", 0.87),
    ],
)
def test_it_is_the_first_whole_amount_that_reaches_the_target(name, field, target):
    joint = specimen(name)
    sizes = range(math.ceil(amount(joint, field)), 10_000)
    first = next(size for size in sizes if ratio(changed(joint, field, size), joint.directions[:1]) >= target)
    fix = fix_for(joint, field, target)
    assert fix.needed == first
    assert fix.ratio == pytest.approx(ratio(fix.joint))
    assert f"to {first} mm" in str(fix)


@pytest.mark.parametrize("shape", RANGES)
def test_no_amount_on_a_grid_does_better_for_random_joints(shape):
    for joint in random_joints(shape, 2, seed=6):
        for hopeless in fixes(joint, 100):
            field, low = hopeless.field, hopeless.present
            sizes = [low, *(math.floor(low + (most(joint, field) - low) * i / 17) for i in range(1, 18))]
            grid = {size: ratio(changed(joint, field, size)) for size in sizes if size >= low}
            assert hopeless.needed is None
            assert (hopeless.ratio or 0) >= max(grid.values()) * (1 - TOLERANCE)
            if max(grid.values()) > grid[low] + 1e-3:
                target = (grid[low] + max(grid.values())) / 2
                fix = fix_for(joint, field, target)
                assert fix.needed <= min(size for size in grid if grid[size] >= target)
                assert ratio(fix.joint) >= target > ratio(changed(joint, field, max(low, fix.needed - 1)))


def test_a_target_met_only_at_the_top_of_a_hill_is_found():
    joint = full_size_joints("knee", 10)[-1].replace(beam_anchorage_length=390)
    sizes = range(390, int(most(joint, "beam_anchorage_length")) + 1)
    ratios = [ratio(joint.replace(beam_anchorage_length=size), ["closing"]) for size in sizes]
    assert ratios[-1] < 0.98 * max(ratios)
    fix = fix_for(joint, "beam_anchorage_length", 0.998 * max(ratios), "closing")
    assert sizes[0] < fix.needed <= sizes[ratios.index(max(ratios))]
    assert fix_for(joint, "beam_anchorage_length", max(ratios) + 1e-6, "closing").needed is None


@pytest.mark.parametrize("shape", RANGES)
def test_a_fix_applied_in_one_call_reaches_its_target(shape):
    applied = set()
    for joint in full_size_joints(shape, 3, axial=(0, 0.4)):
        target = 1.03 * ratio(joint)
        found = all_fixes(joint, target)
        assert found[:-2] == fixes(joint, target) and [fix.field for fix in found[-2:]] == ["column_depth", "fc"]
        for fix in found:
            assert bool(fix.changes) == (fix.needed is not None)
            if fix.changes:
                built = joint.replace(**fix.changes)
                assert ratio(built) >= target and amount(built, fix.field) >= fix.needed
                applied.add(fix.field)
                if fix.field in ("hoops", "column_bars"):
                    assert built.bars(fix.field).diameter == joint.bars(fix.field).diameter
                    assert f"({fix.practical})" in str(fix)
    assert len(applied) >= 2


@pytest.mark.parametrize(
    ("bars", "area", "multiple", "expected"),
    [
        ("4-D13", 4 * 126.7, 1, "4-D13"),
        ("4-D13", 508, 1, "5-D13"),
        ("4-D13", 508, 2, "6-D13"),
        ("4+2-D25", 4500, 1, "6+3-D25"),
        ("4-#8", 2500, 1, "5-#8"),
        ("3-20mm", 1000, 1, "4-20mm"),
        ("2-D25&2-D22", 2000, 1, "4-D25"),
        (500, 600, 1, None),
    ],
)
def test_whole_bars(bars, area, multiple, expected):
    assert in_whole_bars(bars, area, multiple) == expected


def test_a_joint_with_no_strength_may_still_be_mended():
    joint = specimen("L06").replace(axial_load=1650e3)
    assert assess(joint).joint_moment == 0
    found = {fix.field: fix for fix in all_fixes(joint, 0.9)}
    assert found["column_bars"].needed is None
    for field in ("column_depth", "fc"):
        assert ratio(joint.replace(**found[field].changes)) >= 0.9
    deeper = joint.replace(**found["column_depth"].changes)
    assert deeper.column_depth - deeper.beam_anchorage_length == joint.column_depth - joint.beam_anchorage_length


def test_a_fix_that_leaves_a_doubt_says_so():
    joint = office_joint(axial_ratio=0.5)
    fix = fix_for(joint, "hoops", 1.0)
    assert fix.needed and "heavy-axial-load" in {warning.key for warning in fix.warnings}


@pytest.mark.parametrize("target", [1.0, 1.5])
def test_a_fix_holds_by_both_methods(target):
    weak = [joint for joint in full_size_joints("exterior", 12, axial=(0, 0.25)) if ratio(joint) < target][:3]
    built = [joint.replace(**fix.changes) for joint in weak for fix in all_fixes(joint, target) if fix.changes]
    assert built
    for result in (assess(joint, way) for joint in built for way in joint.directions):
        least = min(result.beam_moment, result.column_moment)
        assert min(result.joint_moment, result.practical_moment) >= target * least


def test_bars_that_would_not_fit_are_called_crowded():
    assert any("1.5 diameters" in warning for warning in fix_for(B02, "column_bars", 1.0).warnings)
    assert not any("1.5 diameters" in warning for warning in fix_for(B01, "column_bars", 1.0).warnings)


def test_hoops_that_would_not_fit_are_called_crowded():
    joint = office_joint("interior").replace(axial_load=0, column_bars="3-D25", column_mid_bars=0, hoop_fy=295)
    target = 1.08 * ratio(joint.replace(hoops=300))
    thin, thick = (fix_for(joint.replace(hoops=hoops), "hoops", target) for hoops in ("8-D6", "2-D16"))
    assert "fix-crowds-hoops" in {warning.key for warning in thin.warnings}
    assert thick.needed and "fix-crowds-hoops" not in {warning.key for warning in thick.warnings}


def test_a_fix_says_what_it_does_to_the_column_above():
    joint = B02.replace(upper_column_depth=230, upper_column_bars="4-D13")
    said = {fix.field: {w.key for w in fix.warnings if "upper" in w.key} for fix in all_fixes(joint, 0.95)}
    assert said["column_bars"] == {"fix-reinforces-upper-column"}
    assert said["column_depth"] == {"fix-deepens-upper-column"} and not said["hoops"]


def test_both_directions_must_reach_the_target_unless_one_is_named():
    joint = specimen("L02").replace(beam_top_bars="3-D13")
    each = [fix_for(joint, "hoops", 1.0, way).needed for way in joint.directions]
    assert each[0] < each[1] == fix_for(joint, "hoops", 1.0).needed


def test_it_says_plainly_when_a_change_cannot_or_need_not():
    assert all(fix.needed is None and "alone cannot" in str(fix) for fix in fixes(B02, 1.5))
    assert all(fix.joint == B02 and fix.needed == fix.present and "already" in str(fix) for fix in fixes(B02, 0.5))


def test_a_near_miss_is_not_rounded_up_to_the_target():
    best = fix_for(B02, "hoops", 9).ratio
    assert float(str(fix_for(B02, "hoops", best + 1e-6)).split()[-1].rstrip(".")) <= best


def test_hoops_of_no_stated_strength_are_marked_as_assumed():
    fix = fix_for(B01.replace(hoops=0, hoop_fy=None), "hoops", 1.0)
    assert fix.joint.hoop_fy == B01.column_fy
    assert any("assumed" in warning for warning in fix.warnings)


def test_only_bars_that_end_in_the_joint_have_an_anchorage_to_lengthen():
    lengths = {shape: [fix.field for fix in fixes(random_joints(shape, 1)[0], 0.01)][2:] for shape in RANGES}
    beam, column = "beam_anchorage_length", "column_anchorage_length"
    assert lengths == {"interior": [], "exterior": [beam], "tee": [column], "knee": [beam, column]}


@pytest.mark.parametrize(
    "arguments", [("B02",), (B02, 0), (B02, -1), (B02, math.nan), (B02, math.inf), (B02, "1"), (B02, 1, "opening")]
)
def test_bad_arguments_are_refused(arguments):
    with pytest.raises(JointError):
        fixes(*arguments)
