"""The columns of a joint as built; and odd values that are right, which stored tables may hold."""

import pytest
from test_notations import JOINT, OFFICE, read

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
    ("columns", "fields"),
    [
        ({"eccentricity": "150", "slab_bars": "6-D10"}, {"eccentricity": 150, "slab_bars": "6-D10"}),
        ({"e (mm)": "-75", "offset": "10"}, {"eccentricity": -75}),
        ({"offset": "3 in", "スラブ筋": "D10x6"}, {"eccentricity": 76.2, "slab_bars": "6-D10"}),
        ({"偏心": "あり", "偏心距離": "100"}, {"eccentricity": 100}),
        ({"left_beam_depth (cm)": "60", "左スパン": "4.5 m"}, {"left_beam_depth": 600, "left_span": 4500}),
        ({"column bars above": "3-#8", "上柱幅": "550"}, {"upper_column_bars": "3-#8", "upper_column_width": 550}),
        ({"axial_load_negative": "0", "case": "1"}, {"axial_load_negative": 0, "case": "1"}),
        ({"負側軸力": "-200", "Load case": "1.2D+E"}, {"axial_load_negative": -200e3, "case": "1.2D+E"}),
        ({"bottom anchorage length": "150"}, {"beam_bottom_anchorage_length": 150}),
        ({"定着": "直線定着"}, {"anchorage": "straight"}),
        ({"anchorage": "Straight bars"}, {"anchorage": "straight"}),
        ({"eccentricity": "0", "slab_bars": "-", "left_span": "", "upper_column_bars": "same"}, {}),
        ({"eccentric": "no", "E": "205000", "e": "0.1", "cases": "2", "eccentricity ratio": "0.1"}, {}),
        ({"offset": "north"}, {}),
        ({"offset": "12000"}, {}),
        ({"offset (grid)": "2", "e (mm)": "see plan"}, {}),
        ({"case": "a", "Case": "b"}, {}),
    ],
)
def test_a_joint_as_built_is_read_and_a_vague_heading_refuses_nothing(columns, fields):
    assert read(**columns)[0].joint == JOINT.replace(**fields)


@pytest.mark.parametrize(
    ("columns", "column", "key"),
    [
        ({"偏心距離": "片側"}, "eccentricity", "not-a-number"),
        ({"eccentric": "yes"}, "eccentricity", "not-a-number"),
        ({"offset": "400"}, "eccentricity", "off-column"),
        ({"eccentricity": "0.15"}, "eccentricity", "tiny-offset"),
        ({"Slab reinforcement": "D10@200"}, "slab_bars", "slab-spacing"),
        ({"slab_bars": "6"}, "slab_bars", "count-alone"),
        ({"left_beam_depth": "60"}, "left_beam_depth", "tiny-member"),
        ({"left_beam_top_bars": "20.3"}, "left_beam_top_bars", "tiny-area"),
        ({"left_span": "6"}, "left_span", "too-small"),
        ({"upper_column_width": "55"}, "upper_column_width", "tiny-member"),
        ({"axial_load_negative": "0.2"}, "axial_load_negative", "ratio-as-load"),
        ({"axial_load_negative": "900000"}, "axial_load_negative", "overloaded"),
        (
            {"shape": "exterior", "anchorage": "hook", "梁定着長さ": "500", "left_span": "5000"},
            "left_span",
            "no-such-member",
        ),
    ],
)
def test_what_is_plainly_ours_and_cannot_be_right_is_refused_by_its_cell(columns, column, key):
    assert [(fault.column, fault.rule.key) for fault in read(**columns)[0].faults] == [(column, key)]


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


AREAS = MODEL | dict.fromkeys(("beam_top_bars", "beam_bottom_bars", "column_bars"), "25.1")
IN_MM = {size: f"{size} (mm)" for size in ("beam_width", "beam_depth", "column_width", "column_depth")}


@pytest.mark.parametrize(
    ("headings", "changes"),
    [
        (IN_MM, {}),
        (IN_MM, {"beam_width": "25", "column_depth": "150", "column_cover": "5"}),
        ({}, {"column_bars": "3-3mm"}),
        ({}, {"hoops": "6-2mm"}),
        ({}, {"beam_cover": "13", "column_cover": "13"}),
    ],
)
def test_a_scale_model_is_read_if_its_headings_or_its_own_cells_bear_it_out(headings, changes):
    assert read(headings, **AREAS | changes)[0].joint.beam_depth == 75


def test_a_row_that_could_as_well_be_in_centimetres_is_told_how_to_be_read():
    faults = read(**AREAS)[0].faults
    assert len(faults) == 4 and all("end the sizes' headings with (mm)" in fault.rule for fault in faults)
    assert read(IN_MM, beam_width="45")[0].faults and read(IN_MM, **MODEL | {"column_bars": "2-D22"})[0].faults


def test_hoops_at_a_spacing_are_counted_in_the_deeper_beam_on_either_side():
    deep_left = read(hoops="2-D13@100", beam_depth="500", left_beam_depth="700")[0].joint
    assert deep_left.hoops == read(hoops="2-D13@100", beam_depth="700", left_beam_depth="500")[0].joint.hoops
    assert deep_left.hoops != read(hoops="2-D13@100", beam_depth="500")[0].joint.hoops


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


@pytest.mark.parametrize(("heading", "cell"), [("slab_bars", "D10@200"), ("eccentric", "yes"), ("slab_bars", "yes")])
def test_a_column_of_words_is_told_a_way_out_that_works(heading, cell):
    (fault,) = read(**{heading: cell})[0].faults
    assert "start the heading with #" in fault.rule
    assert read(**{f"#{heading}": cell})[0].joint == JOINT


@pytest.mark.parametrize(
    ("heading", "meant"),
    [("eccentricty (mm)", "eccentricity"), ("slab_bras", "slab_bars"), ("upper col depth", "upper_column_depth")],
)
def test_a_misspelt_heading_of_a_joint_as_built_still_opens_but_is_named_first(heading, meant):
    row, notes = read(**{heading: "100"})
    assert row.joint == JOINT and f"did you mean {meant}?" in notes.splitlines()[0]
    assert "did you mean" not in read(**{f"#{heading}": "100", "drawing": "S-12"})[1]


def test_two_other_headings_for_a_lesser_column_are_both_ignored():
    row, notes = read(**{"stirrup spacing": "200", "tie spacing": "100"})
    assert row.joint == JOINT and "ignored the columns 'stirrup spacing', 'tie spacing'" in notes


def test_a_bare_n_is_newtons_where_other_headings_end_in_bare_units():
    assert read({"axial_load": "axial_load N", "fc": "fc MPa"}, axial_load="9000")[0].joint.axial_load == 9000
