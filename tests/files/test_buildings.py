"""A building's table, with its floors and lines named as drawings name them."""

import csv

import pytest

from jointlib import JointError
from jointlib.building import example_building
from jointlib.files.buildings import read_building
from jointlib.specimens import data_path

HEADER, *ROWS = csv.reader(data_path("building.csv").read_text(encoding="utf-8").splitlines())


def table(tmp_path, floors="1,2,3,4", lines="1,2,3", headings="floor,line,weight", factor=1.0):
    """The example, from the roof down."""
    floors, lines = floors.split(","), lines.split(",")
    rows = [[r[0], floors[int(r[1]) - 1], lines[int(r[2]) - 1], factor * float(r[3]), *r[4:]] for r in ROWS[::-1]]
    with open(tmp_path / "building.csv", "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([["name", *headings.split(","), *HEADER[4:]], *rows])
    return tmp_path / "building.csv"


def test_plain_numbers_need_no_note(tmp_path):
    assert read_building(table(tmp_path, lines="1.0,2.0,3.0")) == (example_building(), ())


@pytest.mark.parametrize(
    ("floors", "lines"),
    [
        ("2F,3F,4F,5F", "A,B,C"),
        ("2F,3F,4F,RF", "X0,X1,X2"),
        ("2,3,4,R", "0,1,2"),
        ("Level 1,Level 2,Level 3,Roof", "Grid Y,Grid Z,Grid AA"),
        ("2階,3階,4階,R階", "X9通り,X10通り,X11通り"),
        ("1st,2nd,3rd,4th", "B,B',C"),
        ("L-01,L-02,L-03,L-04", "A1,B1,C1"),
        ("Story1,Story2,Story3,Story4", "1,1.5,2"),
    ],
)
def test_names_whose_order_is_plain_are_read_and_told(tmp_path, floors, lines):
    building, notes = read_building(table(tmp_path, floors, lines))
    assert building == example_building()
    assert notes == (
        f"read the floors {floors.replace(',', ', ')} as 1, 2, 3, 4, counted from the first above the ground",
        f"read the lines {lines.replace(',', ', ')} as 1, 2, 3, counted from the left",
    )


@pytest.mark.parametrize(
    ("headings", "factor"),
    [("Storey,Grid,mass (t)", 1 / 9.80665), ("Level,Grid line,Mass [kg]", 1e3 / 9.80665), ("階,通り,重量", 1.0)],
)
def test_other_headings_are_read_and_told(tmp_path, headings, factor):
    building, (note,) = read_building(table(tmp_path, headings=headings, factor=factor))
    assert building.weights == pytest.approx(example_building().weights)
    assert all(f"'{theirs}' as {ours}" in note for theirs, ours in zip(headings.split(","), HEADER[1:4], strict=True))


@pytest.mark.parametrize(
    ("names", "message"),
    [
        ({"floors": "B1,G,1,2"}, "order of the floors from 'G', 'B1'"),
        ({"floors": "-1,1,2,3"}, "order of the floors from '-1'"),
        ({"floors": "3.6,7.2,10.8,14.4"}, "order of the floors"),
        ({"floors": "2F,3F,5F,6F"}, "floor 3 has no joints.*2F, 3F, 5F, 6F as 1, 2, 4, 5"),
        ({"floors": "3,4,5,6"}, "floor 1 has no joints"),
        ({"lines": "left,middle,right"}, "order of the lines"),
        ({"lines": "L,C,R"}, "order of the lines"),
        ({"lines": "A1,A2,B1"}, "order of the lines"),
        ({"lines": "1,,3"}, "line is empty"),
        ({"headings": "floor,line,mass"}, r"as in mass \(t\)"),
    ],
)
def test_an_order_or_a_unit_is_never_guessed(tmp_path, names, message):
    with pytest.raises(JointError, match=message):
        read_building(table(tmp_path, **names))
