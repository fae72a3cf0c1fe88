"""Schedules as drawings write them, and the values that are refused rather than misread."""

import math
import random
import re
import zipfile

import openpyxl
import pytest
from commands import run, save

from jointlib.model.rows import COLUMNS, joint_from_row
from jointlib.reading.aliases import other_headings
from jointlib.reading.faults import TableError
from jointlib.reading.headings import read_header
from jointlib.reading.table import JointTable, pasted_sheet
from jointlib.tables import FileError, read_joints

OFFICE = {
    "name": "J1",
    "shape": "interior",
    "fc": "30",
    "beam_width": "400",
    "beam_depth": "700",
    "beam_top_bars": "4-D25",
    "beam_bottom_bars": "4-D25",
    "beam_cover": "65",
    "beam_fy": "390",
    "column_width": "650",
    "column_depth": "650",
    "column_bars": "4-D25",
    "column_mid_bars": "4-D25",
    "column_cover": "65",
    "column_fy": "390",
    "layer_gap": "75",
    "hoops": "8-D13",
    "hoop_fy": "295",
    "axial_load": "1500",
    "span": "7000",
    "height": "3600",
}
JOINT = joint_from_row(OFFICE)


def table(*rows):
    return JointTable(pasted_sheet("\n".join("\t".join(row) for row in rows)))


def read(headings=None, **changes):
    """The one row, and the table's notes as one text."""
    cells = OFFICE | changes
    opened = table([(headings or {}).get(column, column) for column in cells], cells.values())
    (row,) = opened
    return row, "\n".join(opened.notes)


def round_bars(count, diameter):
    return count * math.pi * diameter**2 / 4


@pytest.mark.parametrize(
    ("spellings", "areas"),
    [
        ("5H25|5 T25|5-Y25|5N25|5HA25|5 HA 25|5 No. H25|5 nos. 25mm|5-25 dia|5-25φ|5B25 bars", [round_bars(5, 25)]),
        ("4Ø20|4 ø 20|4⌀20|4ф20|4∅20|Ø20x4|20mm x 4|4 20mm|4 No. 20mm|４Φ２０", [round_bars(4, 20)]),
        ("4 no.9|4 No. 9|4-No.9|(4) #9|(4)#9|4#9|#9x4|4 - #9 bars", [4 * 645]),
        ("D22x4|D22 4本|D22 (4)|D22×4|D22 * 4|D22-4本|4本-D22|4-D22|4 D22", [4 * 387.1]),
        ("4-25M|4 25M|4x25M|4 - 25M|25M x 4", [2000]),
        ("4/2-D25|4 / 2 - D25|4+2-D25", [4 * 506.7, 2 * 506.7]),
        ("4H25+2H20|4Ø25 + 2Ø20", [round_bars(4, 25), round_bars(2, 20)]),
        ("2H25 & 2H20|2T25 and 2T20", [round_bars(2, 25) + round_bars(2, 20)]),
        ("4-12,5mm|4Ø12.5|4Ø12,5", [round_bars(4, 12.5)]),
        ("3.16 in2|3.16 in²|2038.7|20.3870 cm^2", [2038.7]),
    ],
)
def test_bars_as_drawings_write_them(spellings, areas):
    for spelling in spellings.split("|"):
        row, _ = read(beam_top_bars=spelling)
        assert not row.faults, spelling
        assert [layer.area for layer in row.joint.bars("beam_top_bars").layers] == pytest.approx(areas, rel=1e-5)


@pytest.mark.parametrize(
    ("spellings", "legs", "size", "spacing"),
    [
        ("2-D13@100|2D13 @ 100|□-D13@100|2-D13-@100|D13@100 (2 legs)|2-D13@10cm|２－Ｄ１３＠１００", 2, "D13", 100),
        ("4 legs H10-150|4L-T10@150 c/c|H10 at 150 crs, 4 legs|4-legged Ø10/150|4H10@150", 4, "10mm", 150),
        ('3-#4@4in|3 legs #4 @ 4" o.c.|3 No. 4 @ 4 in.', 3, "#4", 101.6),
    ],
)
def test_hoops_at_a_spacing_are_the_whole_sets_between_the_beams_bars(spellings, legs, size, spacing):
    sets = int((700 - 2 * 65) // spacing)
    for spelling in spellings.split("|"):
        row, notes = read(hoops=spelling)
        assert row.joint == JOINT.replace(hoops=f"{sets * legs}-{size}", hoop_spacing=spacing, hoop_legs=legs), spelling
        assert f"{sets} sets of {legs} legs" in notes


def test_an_inner_layer_leaves_less_room_for_hoops_and_the_legs_may_have_a_column():
    assert read(hoops="2-D13@100", beam_top_bars="4+2-D25")[0].joint.hoops == "8-D13"
    assert read(hoops="D13@100", hoop_legs="3")[0].joint.hoops == "15-D13"


@pytest.mark.parametrize(
    ("column", "cell", "value"),
    [
        ("beam_fy", "SD390", 390),
        ("hoop_fy", "SD295A", 295),
        ("hoop_fy", "KSS785", 785),
        ("column_fy", "B500B", 500),
        ("column_fy", "400W", 400),
        ("column_fy", "Grade 60", 413.69),
        ("column_fy", "Gr. 420", 420),
        ("fc", "Fc36", 36),
        ("fc", "C36/45", 36),
    ],
)
def test_a_grade_is_its_nominal_strength_whatever_the_headings_unit(column, cell, value):
    row, notes = read({column: f"{column} (psi)"}, **{column: cell})
    assert getattr(row.joint, column) == pytest.approx(value, rel=1e-4) and "nominal strength" in notes


@pytest.mark.parametrize(
    ("cell", "inches"), [('18"', 18), ("18″", 18), ("1'-6\"", 18), ("2'", 24), ('15 3/4"', 15.75), ("1 ft 4 in", 16)]
)
def test_feet_and_inches(cell, inches):
    assert read(beam_width=cell)[0].joint.beam_width == pytest.approx(25.4 * inches)


@pytest.mark.parametrize(
    ("column", "cell", "words"),
    [
        ("beam_top_bars", "D25", "how many bars"),
        ("beam_top_bars", "4-25", "what the size is"),
        ("beam_top_bars", "4 No. 25", "#8 for ASTM's metric No. 25, or 25mm"),
        ("beam_top_bars", "4-HD25", "Korea"),
        ("beam_top_bars", "4-D20", "4-20mm"),
        ("beam_top_bars", "4-26M", "not a standard size (10M"),
        ("beam_top_bars", "2-D25, 2-D22", "join sizes in one layer with &"),
        ("beam_top_bars", "4-D25 (SD390)", "their grade"),
        ("beam_top_bars", "H20-150", "only hoops are given at a spacing"),
        ("beam_top_bars", "4H25 T1", "without their position"),
        ("beam_top_bars", "4-#8 TOP", "without their position"),
        ("beam_top_bars", "4Ø2.5", "too thin for a bar; it looks like cm"),
        ("hoops", "2-D13@100/200", "two spacings"),
        ("hoops", "3 sets 2-D13", "give one count"),
        ("hoops", "4x2-D13", "give one count"),
        ("fc", "SD345", "a grade such as Fc36"),
        ("beam_fy", "A706", "a grade such as SD390"),
        ("axial_load", "340 k", "write kN, kip or tf"),
        ("beam_bottom_bars", "2/4-D25", "which is the outer layer"),
        ("hoops", "D10@100", "how many legs"),
        ("hoops", "5H10-100", "may count the sets or their legs"),
        ("hoops", "2-#4@4", "write its unit"),
        ("hoops", "2-D13@900", "only 570 mm apart"),
        ("hoops", "0.3%", "this is a ratio"),
        ("hoops", "0.4", "a ratio"),
        ("hoops", "0.004", "a ratio"),
        ("hoops", "10.1", "in² or cm²"),
        ("fc", "C30", "cube strength"),
        ("fc", "C45/36", "greater cube strength"),
        ("fc", "Fc240", "kgf/cm²"),
        ("fc", "210", "kgf/cm²"),
        ("fc", "5", "ksi"),
        ("beam_fy", "SD35", "former JIS grade"),
        ("beam_width", "400x700", "two dimensions"),
        ("beam_width", "40", "cm or inches"),
        ("beam_width", "16", "inches"),
        ("column_width", "90", "cm or inches"),
        ("beam_cover", "6.5", "cm or inches"),
        ("column_cover", "2.5", "inches"),
        ("layer_gap", "7.5", "cm or inches"),
        ("span", "700", "cm or inches"),
        ("span", "23", "feet"),
        ("column_bars", "3.16", "in²"),
        ("column_mid_bars", "20.3", "cm²"),
        ("axial_load", "0.2", "the ratio"),
        ("axial_load", "-0.05", "the ratio"),
        ("axial_load", "20%", "this is a ratio"),
        ("steel_modulus", "29000", "ksi"),
        ("concrete_modulus", "3600", "ksi"),
    ],
)
def test_one_cell_is_refused_with_a_message_that_fits(column, cell, words):
    (fault,) = read(**{column: cell})[0].faults
    assert (fault.column, fault.value) == (column, cell) and words in fault.rule


def test_a_cell_that_states_its_unit_is_believed_and_a_joint_stays_lenient():
    assert read(axial_load="0.2 kN", beam_cover="7 mm")[0].joint == JOINT.replace(axial_load=200, beam_cover=7)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"axial_load": "-800"}, "read as tension"),
        ({"axial_load": "1.5"}, "MN"),
        ({"axial_load": "15"}, "a percentage"),
        ({"beam_cover": "40"}, "if it is the clear cover"),
        ({"beam_top_bars": "20-D25"}, "would not fit across the beam"),
        ({"column_bars": "16-D25"}, "all of the column's bars"),
        ({"hoops": "2-D13", "hoop_spacing": "100"}, "every leg in the joint"),
    ],
)
def test_what_may_well_be_meant_is_read_and_mentioned(changes, words):
    row, notes = read(**changes)
    assert row.joint == joint_from_row(OFFICE | changes) and words in notes


def test_an_at_sign_marks_a_spacing_and_never_an_area(tmp_path):
    assert read(hoop_spacing="@100")[0].joint.hoop_spacing == 100
    book = openpyxl.Workbook()
    book.active.append(["hoops", *(column for column in OFFICE if column != "hoops")])
    book.active.append([150, *(cell for column, cell in OFFICE.items() if column != "hoops")])
    book.active["A2"].number_format = '"@"0'
    book.save(tmp_path / "at.xlsx")
    with pytest.raises(FileError, match="'@150': this is a spacing alone"):
        read_joints(tmp_path / "at.xlsx")


def test_a_spacing_given_twice_must_agree():
    assert "give the spacing once" in read(hoops="2-D13@100", hoop_spacing="150")[0].faults[0].rule


def test_us_units_that_are_not_stated_are_named_even_where_they_would_pass_for_si():
    row, _ = read(fc="4000", beam_depth="28", beam_width="16", axial_load="340", span="24", beam_fy="60")
    rules = {fault.column: fault.rule for fault in row.faults}
    for column, unit in {"fc": "psi", "beam_depth": "inches", "axial_load": "kips", "span": "feet"}.items():
        assert f"it looks like {unit}" in rules[column]


@pytest.mark.parametrize(
    ("column", "headings"),
    [
        ("axial_load", "N (kN)|N|P|Pu|P_u [kN]|N_Ed|Axial force|柱軸力|軸力（kN）"),
        ("axial_load", "柱軸力N|柱軸力 N (kN)|Axial load, P_u [kN]|Axial force N (kN)"),
        ("beam_depth", "梁せいD|Beam depth, h (mm)"),
        ("height", "Storey height H (mm)"),
        ("hoops", "stirrups|Joint ties|帯筋"),
        ("column_mid_bars", "中段筋|Intermediate bars"),
        ("fc", "fck|Concrete strength (MPa)|Concrete strength f'c|コンクリート強度Fc"),
    ],
)
def test_headings_that_people_use(column, headings):
    for heading in headings.split("|"):
        row, notes = read({column: heading})
        assert row.joint == JOINT and f"as {column}" in notes


def test_every_heading_that_the_manual_lists_is_read():
    for column, headings in other_headings().items():
        for heading in headings:
            cells = [heading + " (mm)" * (heading in ("e", "eb")), *(other for other in COLUMNS if other != column)]
            assert read_header((1, cells)).places[column].position == 0, heading


def test_our_own_headings_may_end_in_their_symbols():
    symbols = {"beam_width": "b", "beam_depth": "D", "column_width": "b", "column_depth": "D", "span": "L"}
    assert read({column: f"{column} {symbol}" for column, symbol in symbols.items()})[0].joint == JOINT


def test_a_bare_n_after_a_heading_is_newtons_only_for_a_load_too_great_to_be_kilonewtons():
    assert read({"axial_load": "Axial load N"}, axial_load="1500000")[0].joint == JOINT
    assert "newtons or the load's symbol" in read({"axial_load": "Axial load N"}, axial_load="9000")[0].faults[0].rule
    for heading in ("axial_load_N", "Axial load (N)", "axial load in N"):
        assert read({"axial_load": heading}, axial_load="9000")[0].joint.axial_load == 9000


def test_a_load_in_tonnes_and_a_strength_after_its_symbol():
    assert read({"axial_load": "軸力(t)"}, axial_load="100")[0].joint.axial_load == pytest.approx(980_665)
    assert read(fc="f'c = 4000 psi")[0].joint.fc == pytest.approx(27.579, abs=1e-3)
    assert read(fc="Fc=30N/mm2", beam_fy="fy = 390 MPa")[0].joint == JOINT


def test_our_own_heading_outranks_another_and_two_others_are_refused():
    assert read(Pu="99")[0].joint == JOINT
    with pytest.raises(TableError, match="axial_load is already column"):
        read({"axial_load": "P"}, Pu="99")


@pytest.mark.parametrize("heading", ["n", "Fz (kN)", "P (mm)"])
def test_an_ignored_column_says_what_was_assumed(heading):
    row, notes = read({"axial_load": heading})
    assert row.joint.axial_load == 0 and re.search("ignored the column .* assumed axial_load = 0", notes)


@pytest.mark.parametrize(
    ("headings", "words"),
    [
        ({"axial_load": "軸力比"}, "this is a ratio"),
        ({"hoops": "pw (%)"}, "this is a ratio"),
        ({"hoops": "Transverse reinforcement"}, "meant for hoops"),
        ({"beam_depth": "Beam depth d"}, "did you mean beam_depth"),
        ({"span": "Span Ln"}, "span"),
        ({"fc": "fcu"}, "cube strength"),
        ({"column_bars": "柱主筋", "column_mid_bars": "#"}, "all of a column's bars"),
    ],
)
def test_a_heading_that_means_something_else_is_refused(headings, words):
    with pytest.raises(TableError, match=words):
        read(headings)


JAPANESE = [
    "符号",
    "形状",
    "Fc",
    "梁幅",
    "梁せい",
    "上端筋",
    "下端筋",
    "かぶり",
    "梁主筋強度",
    "柱幅",
    "柱せい",
    "柱主筋",
    "中段筋",
    "柱かぶり",
    "柱主筋強度",
    "あき",
    "帯筋",
    "帯筋強度",
    "軸力",
    "スパン",
    "階高",
]


def test_japanese_cover_and_gap_are_clear_distances():
    headings = dict(zip(OFFICE, JAPANESE, strict=True))
    row, notes = read(headings, beam_top_bars="4/2-D25", beam_cover="40", column_cover="50", layer_gap="40")
    to_centres = {"beam_cover": 65.4, "column_cover": 75.4, "layer_gap": 65.4}
    assert row.joint == JOINT.replace(beam_top_bars="4+2-D25", **to_centres) and "assumed" in notes
    assert "clear distance" in read(headings, beam_top_bars="2000")[0].faults[0].rule


def test_a_translation_beside_our_header_changes_nothing():
    for header in ((JAPANESE, OFFICE), (OFFICE, JAPANESE)):
        assert [row.joint for row in table(*header, OFFICE.values())] == [JOINT]


def test_one_note_stands_for_many_rows():
    opened = table(OFFICE, *((OFFICE | {"name": str(i), "fc": "Fc30"}).values() for i in range(50)))
    assert len(list(opened)) == 50
    assert opened.notes == ["row 2, fc 'Fc30' is read as its nominal strength, 30 MPa (and so in 49 more)"]


def test_a_slip_in_any_notation_is_a_message_and_never_a_crash():
    rng = random.Random(4)
    pieces = [*"0123456789", "25", "100", *"DHM#@/+-&x ()'\".,", "No.", "legs", "mm", "Ø", "本", "SD", "in"]
    rows = [
        (OFFICE | {rng.choice(list(OFFICE)[2:]): "1" + "".join(rng.choices(pieces, k=rng.randint(1, 6)))}).values()
        for _ in range(1500)
    ]
    results = list(table(OFFICE, *rows))
    assert len(results) == 1500 and all(bool(row.joint) != bool(row.faults) for row in results)
    assert not [fault for row in results for fault in row.faults if re.search("literal|convert", fault.rule)]
    assert all(bad.rule.fields == (bad.column,) and bad.rule.key != "unreadable" for r in results for bad in r.faults)


def workbook(folder, column, value, style="General", heading=None):
    path = save(folder, [[heading or c if c == column else c for c in OFFICE], OFFICE.values()], "table.xlsx")
    book = openpyxl.load_workbook(path)
    book.active.cell(2, list(OFFICE).index(column) + 1, value).number_format = style
    book.save(path)
    return path


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize(
    ("column", "value", "style", "expected"),
    [
        ("axial_load", 100, '0.0" tf"', 980_665),
        ("axial_load", -100, '0" tf";[Red]\\-0" tf"', -980_665),
        ("axial_load", 100, '"N="#,##0\\ \\k\\i\\p', 444_822),
        ("axial_load", 1_500_000, '0,"kN"', 1.5e6),
        ("axial_load", 1500, '_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)', 1.5e6),
        ("axial_load", -150, '#,##0;"▲"#,##0', -1.5e5),
        ("span", 7.125, '0.000" m"', 7125),
        ("beam_width", 18, '0\\"', 457.2),
        ("beam_fy", 345, '"SD"0', 345),
        ("beam_top_bars", 5, '0"-D22"', "5-D22"),
    ],
)
def test_a_cell_is_what_its_number_format_shows(tmp_path, column, value, style, expected):
    (joint,) = read_joints(workbook(tmp_path, column, value, style))
    assert getattr(joint, column) == (expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-5))


@pytest.mark.parametrize(
    ("style", "heading", "words"),
    [('0" tons"', None, "write kN, kip or tf"), ('0" tf"', "axial_load (kN)", "shows tf but the heading says kN")],
)
def test_a_doubtful_number_format_is_refused_by_cell(tmp_path, style, heading, words):
    with pytest.raises(FileError, match=f"row 2 .J1., axial_load .*{words}"):
        read_joints(workbook(tmp_path, "axial_load", 150, style, heading))


@pytest.mark.parametrize(("saved", "calculated", "load"), [(0, False, None), (0, True, 0), (1500, False, 1.5e6)])
def test_a_formulas_placeholder_is_not_its_result(tmp_path, saved, calculated, load):
    source, path = workbook(tmp_path, "axial_load", "=A9*2"), tmp_path / "saved.xlsx"
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            text = re.sub(r"</f><v ?/>|</f><v></v>", f"</f><v>{saved}</v>", old.read(name).decode())
            new.writestr(name, text.replace('fullCalcOnLoad="1"', "") if calculated else text)
    if load is None:
        assert "no saved result" in run("check", path).err
    else:
        assert read_joints(path)[0].axial_load == load


def test_another_spreadsheets_format_is_named(tmp_path):
    with zipfile.ZipFile(path := tmp_path / "table.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
    assert "OpenDocument file (.ods); save the table as .xlsx or CSV" in run("check", path).err
