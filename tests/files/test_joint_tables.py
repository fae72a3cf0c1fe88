"""Tables of joints as people save them, and what is said about bad ones."""

import datetime
import random
import zipfile
from pathlib import Path

import openpyxl
import pytest
from commands import EXAMPLES, each_cell, example_rows, joint_table, layouts, run, save
from joints import B02

from jointlib.files import limits, workbook
from jointlib.tables import FileError, read_joints

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
CLEAN = read_joints(EXAMPLES / "joints.csv")
LAYOUTS = layouts(example_rows()) | {"dashes for none": (each_cell(example_rows(), lambda cell: cell or "-"), {})}


def renamed(rows, **headings):
    return [[headings.get(cell, cell) for cell in rows[0]], *rows[1:]]


def refusal(path, **options):
    with pytest.raises(FileError) as caught:
        read_joints(path, **options)
    return str(caught.value)


def test_a_table_of_the_first_release_still_opens():
    """The file is in users' hands: never edit it."""
    first, *others = read_joints(Path(__file__).parents[1] / "data" / "joints-format-1.csv")
    assert first == B02 and [joint.shape for joint in others] == ["interior", "exterior", "tee", "knee"]
    assert others[0].axial_load == 1730e3 and others[0].bars("beam_top_bars").area == pytest.approx(6 * 642.4)
    assert (others[0].transverse_beams, others[0].steel_modulus, others[0].concrete_modulus) == (2, 205e3, 24e3)
    assert (others[1].bars("column_ties").area, others[1].tensile_strength) == (pytest.approx(4 * 126.7), 2.4)
    assert (others[3].beam_top_anchorage_length, others[3].column_anchorage_length) == (200, 216)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_way_of_saving_gives_the_same_joints(tmp_path, layout):
    rows, options = LAYOUTS[layout]
    assert read_joints(save(tmp_path, rows, **options)) == CLEAN


@pytest.mark.parametrize(
    ("name", "encoding"), [("試験体Ｂ①", "cp932"), ("柱1", "cp932"), ("Stütze", "cp1252"), ("Nœud – été", "cp1252")]
)
def test_names_survive_a_code_page(tmp_path, name, encoding):
    assert read_joints(save(tmp_path, joint_table({"name": name}), encoding=encoding))[0].name == name


def test_an_unknown_code_page_is_asked_for(tmp_path):
    path = save(tmp_path, joint_table({"name": "Узел рамы"}), encoding="cp1251")
    assert "--encoding" in refusal(path)
    assert read_joints(path, encoding="cp1251")[0].name == "Узел рамы"


@pytest.mark.parametrize("encoding", ["utf-8", "cp932"])
def test_japanese_shapes(tmp_path, encoding):
    shapes = {"headed": "Headed bars.", "interior": "十字形", "exterior": "ト形", "tee": "Ｔ形", "knee": "L形"}
    rows = each_cell(example_rows(), lambda cell: shapes.get(cell, cell))
    assert read_joints(save(tmp_path, rows, encoding=encoding)) == CLEAN


@pytest.mark.parametrize(
    ("column", "heading", "cell", "value"),
    [
        ("fc", "fc (MPa)", "29", 29),
        ("fc", "Fc [N/mm²]", "29", 29),
        ("fc", "f'c (psi)", "4000", 27.579),
        ("fc", "fc (kgf/cm2)", "300", 29.42),
        ("beam_fy", "beam fy, ksi", "60", 413.69),
        ("fc", "fc", "4 ksi", 27.579),
        ("span", "span (m)", "1.4", 1400),
        ("span", "span_m", "1.4", 1400),
        ("span", "span（ｃｍ）", "140", 1400),
        ("span", "span in m", "1.4", 1400),
        ("span", "span (m)", "1400 mm", 1400),
        ("span", "span", "1,400", 1400),
        ("axial_load", "axial_load (N)", "50000", 5e4),
        ("axial_load", "Axial load [MN]", "0.05", 5e4),
        ("axial_load", "axial_load", "−50", -5e4),
        ("hoops", "hoops (cm2)", "1.27", 127),
    ],
)
def test_a_unit_is_converted(tmp_path, column, heading, cell, value):
    (joint,) = read_joints(save(tmp_path, renamed(joint_table({column: cell}), **{column: heading})))
    assert getattr(joint, column) == pytest.approx(value, rel=1e-4)


def test_a_row_of_units_is_obeyed(tmp_path):
    header, row = joint_table({"span": "1.4"})
    units = [{"span": "(m)", "fc": "MPa"}.get(column, "") for column in header]
    assert read_joints(save(tmp_path, [header, units, row])) == [B02]
    assert "row of units says m" in refusal(save(tmp_path, renamed([header, units, row], span="span (mm)")))


@pytest.mark.parametrize(
    ("headings", "words"),
    [
        ({"fc": "fc (bar)"}, "'bar' is not a known unit of stress"),
        ({"span": "span (kN)"}, "not a known unit of length"),
        ({"span": "span furlongs"}, "no column for span"),
        ({"axial_load": "axial_laod"}, "did you mean axial_load"),
        ({"axial_load": "axial load tons"}, "did you mean axial_load"),
        ({"height": "Span"}, "span is already column"),
    ],
)
def test_a_doubtful_heading_is_refused(tmp_path, headings, words):
    assert words in refusal(save(tmp_path, renamed(joint_table({}), **headings)))


def test_an_ambiguous_number_says_why_and_can_be_settled(tmp_path):
    path = save(tmp_path, joint_table({"span": "1.400"}), delimiter=";")
    assert "could be 1400 or 1.4" in refusal(path) and "--decimal" in refusal(path)
    assert read_joints(path, decimal="comma") == [B02]
    assert read_joints(save(tmp_path, joint_table({"span": "1.400", "fc": "29,0"}), delimiter=";")) == [B02]


def test_every_bad_cell_is_told_at_once_and_good_rows_are_assessed(tmp_path):
    exterior = {"shape": "exterior", "anchorage": "headed"}
    cases = [
        ({"fc": "-29", "beam_fy": "strong"}, "fc = '-29': must be greater than zero"),
        ({"beam_cover": "121"}, "beam_cover = '121': must be less than half the beam's depth"),
        (
            exterior | {"beam_anchorage_length": "250"},
            "beam_anchorage_length = '250': cannot be longer than the column",
        ),
        ({"axial_load": "9000"}, "axial_load = '9000': the column cannot carry"),
        ({"span": "1.4"}, "span = '1.4': must be at least 100 mm; it looks like metres"),
        ({"fc": "4200"}, "fc = '4200': must be at most 250 MPa; it looks like psi"),
        ({"fc": ""}, "fc is empty"),
        ({"fc": "#DIV/0!"}, "fc = '#DIV/0!': this is a spreadsheet's formula or error"),
        ({"column_bars": "4"}, "column_bars = '4': a bare number is an area in mm², but this looks like a count"),
        ({"column_bars": "13-Apr"}, "column_bars = '13-Apr': this looks like a date"),
        ({"shape": "corner"}, "shape = 'corner': must be interior"),
    ]
    rows = joint_table({"name": "first"}, *({"name": f"J{i}"} | c for i, (c, _) in enumerate(cases)), {"name": "last"})
    outcome = run("check", save(tmp_path, [["A title"], [], *rows]), "--format", "json")
    assert outcome.status == 1 and [row["name"] for row in outcome.json] == ["first", "first", "last", "last"]
    for i, (_, words) in enumerate(cases):
        assert f"row {i + 5} (J{i}), {words}" in outcome.err
    assert "row 5 (J0), beam_fy = 'strong': must be a number" in outcome.err
    assert outcome.err.count("\n  row ") == len(cases) + 1


def test_cells_that_have_slipped_are_not_read(tmp_path):
    header, row = (",".join(cells) for cells in joint_table({"column_anchorage_length": "200"}))
    (path := tmp_path / "table.csv").write_text(f"{header}\n{row.replace(',29,', ',29,5,')}\n")
    assert "may be in the wrong columns" in refusal(path)
    path.write_text(f'{header}\n"{row}\n{row}\n{row}\n')
    assert "row 2 opens a quotation mark" in refusal(path)


def test_what_is_passed_over_is_mentioned(tmp_path):
    path = save(tmp_path, [*joint_table({"storey": "3"}, {}), ["Second floor"]])
    with pytest.warns(UserWarning) as notes:
        read_joints(path)
    assert [str(note.message) for note in notes] == run("check", path).err.replace("jointlib: note: ", "").splitlines()
    assert [str(note.message).split()[0] for note in notes] == ["ignored", "rows", "skipped"]


def test_workbooks(tmp_path):
    path = save(tmp_path, joint_table({}, {"name": "second"}), "table.xlsx")
    book = openpyxl.load_workbook(path)
    book.create_sheet("Notes", 0)["A1"] = "Read me"
    book["Sheet"].merge_cells("C2:C3")
    book.save(path)
    assert read_joints(path) == [B02, B02.replace(name="second")]
    other = book.copy_worksheet(book["Sheet"])
    other.title, other["D2"], other["F3"] = "Roof", "=200+40", datetime.datetime(2024, 4, 13)
    book.save(path)
    assert "choose one with --sheet" in refusal(path) and "no sheet 'Cellar'" in refusal(path, sheet="Cellar")
    assert "no saved result" in refusal(path, sheet="roof") and "into a date" in refusal(path, sheet="roof")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b"\n,,\n", "empty"),
        (b"a,b\n1,2\n", "no header"),
        (b"%PDF-1.7", "PDF"),
        (b"\xd0\xcf\x11\xe0", "old .xls"),
        (b"PK\x03\x04broken", "damaged"),
        (bytes(range(256)), "zero bytes"),
        (",".join(example_rows()[0]).encode(), "no joints"),
        (b"name,A\nshape,tee\nfc,30\nspan,1\n", "a row, not a"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unusable_file_is_named_for_what_it_is(tmp_path, content, words):
    (path := tmp_path / "table.csv").write_bytes(content)
    status, out, err = run("check", path)
    assert (status, out) == (2, "") and words in err


def test_too_many_joints_are_refused_before_any_is_read(tmp_path):
    (path := tmp_path / "table.csv").write_text(",".join(example_rows()[0]) + "\n" + "x,y\n" * (limits.MAX_JOINTS + 1))
    assert "200,001 rows is over the limit of 200,000 joints" in refusal(path)


def test_a_workbook_that_unpacks_too_far_is_refused_unopened(tmp_path, monkeypatch):
    path = save(tmp_path, joint_table({}), "table.xlsx")
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("padding", bytes(3_000_000))
    monkeypatch.setattr(workbook, "MAX_WORKBOOK_BYTES", 2_000_000)
    monkeypatch.delattr(openpyxl, "load_workbook")
    assert "unpacks to 3 MB, over the limit of 2 MB" in refusal(path)


def test_no_typing_slip_is_an_internal_error(tmp_path):
    rng, (header, *body) = random.Random(1), example_rows()
    slips = [
        "",
        "0",
        "-1",
        "1e999",
        "1e-9",
        "nan",
        "inf",
        "1e8",
        "3",
        "99",
        "x",
        "4-D99",
        "1,2,3",
        "２４",
        "5+",
        "((",
        "+",
    ]
    rows = [[rng.choice(slips) if rng.random() < 0.06 else cell for cell in rng.choice(body)] for _ in range(400)]
    outcome = run("check", save(tmp_path, [header, *rows]), "--format", "json")
    assert outcome.status == 1 and 100 < len(outcome.json) < 700
