"""What a table gives and we do not model; and odd values that are right, which stored tables may hold."""

import pytest
from test_notations import JOINT, OFFICE, read

from jointlib import assess
from jointlib.model.rows import joint_from_row

MODEL = {
    **dict.fromkeys(("beam_width", "column_width"), "60"),
    **dict.fromkeys(("beam_depth", "column_depth"), "75"),
    **dict.fromkeys(("beam_top_bars", "beam_bottom_bars", "column_bars"), "2-D6"),
    **dict.fromkeys(("beam_cover", "column_cover"), "10"),
    **dict.fromkeys(("column_mid_bars", "hoops", "layer_gap", "axial_load"), ""),
    **dict.fromkeys(("span", "height"), "600"),
}


@pytest.mark.parametrize(
    ("columns", "left_out"),
    [
        ({"eccentricity": "150", "slab_bars": "6-D10"}, "eccentricity, slab_bars"),
        ({"e (mm)": "-75"}, "eccentricity"),
        ({"偏心距離": "片側"}, "eccentricity"),
        ({"Slab reinforcement": "D10@200"}, "slab_bars"),
        ({"left_beam_depth (cm)": "60", "upper_column_bars": "3-D25"}, "left_beam_depth, upper_column_bars"),
        ({"axial_load_negative": "0"}, "axial_load_negative"),
        ({"beam_bottom_anchorage_length": "150"}, "beam_bottom_anchorage_length"),
        ({"left_out": "a haunch", "eccentricity": "50"}, "a haunch, eccentricity"),
        ({"eccentricity": "0", "slab_bars": "-", "left_span": "", "left_out": "none"}, ""),
        ({"left_beam_depth (cm)": "70", "upper_column_bars": "D25x4", "axial_load_negative": "1.5 MN"}, ""),
        ({"beam_bottom_anchorage_length": "650", "E": "205000", "case": "wind"}, ""),
    ],
)
def test_a_column_that_is_not_modelled_is_a_doubt_unless_it_says_what_is_assumed(columns, left_out):
    joint = read(**columns)[0].joint
    assert joint == JOINT.replace(left_out=left_out)
    assert any("left_out" in notice.fields for notice in assess(joint).notices) == bool(left_out)


@pytest.mark.parametrize(
    ("headings", "changes", "key"),
    [
        ({}, {"axial_load": "4"}, "read-light-load"),
        ({"axial_load": "axial_load (kN)"}, {"axial_load": "4"}, "read-light-load"),
        ({"axial_load": "axial_load (kN)"}, {"axial_load": "0.8"}, "read-ratio-as-load"),
        ({}, {"fc": "190"}, "read-strong-concrete"),
        ({}, {"fc": "200", "column_fy": "685"}, "read-strong-concrete"),
        ({}, {"fc": "6.3"}, "read-weak-concrete"),
        ({}, {"hoops": "63.3"}, "read-tiny-area"),
        ({}, {"beam_width": "120"}, "read-tiny-member"),
        ({}, {"beam_cover": "19"}, "read-thin-cover"),
        ({}, MODEL, "read-tiny-member"),
    ],
)
def test_an_odd_value_that_the_row_bears_out_is_read_with_a_note(headings, changes, key):
    row, _ = read(headings, **changes)
    meant = joint_from_row(OFFICE | changes)
    assert row.joint.replace(hoops=meant.hoops) == meant and row.joint.hoop_ratio == meant.hoop_ratio
    assert key in {note.key for _, note in row.notes}


def test_a_table_in_centimetres_is_not_taken_for_a_model():
    row, _ = read(**MODEL | dict.fromkeys(("beam_top_bars", "beam_bottom_bars", "column_bars"), "2-D19"))
    assert {fault.rule.key for fault in row.faults} == {"tiny-member"}


@pytest.mark.parametrize("columns", [{"Ecm": "33"}, {"Es": "200"}, {"直交梁": "あり"}, {"定着": "通し"}])
def test_a_lesser_column_under_another_heading_is_ignored_if_it_cannot_be_read(columns):
    row, notes = read(**columns)
    assert row.joint == JOINT and "is ignored: " in notes


def test_under_our_own_heading_or_if_it_is_needed_it_is_still_refused():
    assert read(concrete_modulus="33")[0].faults
    (fault,) = read(shape="exterior", beam_anchorage_length="500", 定着="通し")[0].faults
    assert (fault.column, fault.value) == ("anchorage", "通し")


def test_two_other_headings_for_a_lesser_column_are_both_ignored():
    row, notes = read(**{"stirrup spacing": "200", "tie spacing": "100"})
    assert row.joint == JOINT and "ignored the columns 'stirrup spacing', 'tie spacing'" in notes


def test_a_bare_n_is_newtons_where_other_headings_end_in_bare_units():
    assert read({"axial_load": "axial_load N", "fc": "fc MPa"}, axial_load="9000")[0].joint.axial_load == 9000
