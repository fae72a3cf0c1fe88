"""Load cases, and what goes out to an office: the workbook, the checks' columns, the title block and the springs."""

import csv
import io
import re
import time

import openpyxl
import pytest
from commands import EXAMPLES, joint_table, run, save
from joints import B02

from jointlib import Hysteresis, assess
from jointlib.codes import CODES
from jointlib.reports import results_workbook
from jointlib.summary import csv_text, worst_case
from jointlib.tables import read_joints, results_frame

JOINTS = EXAMPLES / "joints.csv"
LIGHT = {"beam_top_bars": "2-D13", "beam_bottom_bars": "2-D13"}
# A's lowest ratio is certain, and only its other case is in doubt. Its rows are apart.
CASES = (
    {"name": "A", "case": "heavy", "axial_load": "850", **LIGHT},
    {"name": "B", "case": "only"},
    {"name": "A", "case": "light"},
)
AWKWARD = ["=1+1", "#N/A", "1-2", "007", "@A1", "<b>_{x}", "two\nlines"]


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


def workbook(tmp_path, *arguments, status=0):
    assert run("check", *arguments, "-o", tmp_path / "out.xlsx").status == status
    return openpyxl.load_workbook(tmp_path / "out.xlsx")


def records(sheet):
    header, *rows = sheet.values
    return [dict(zip(header, row, strict=True)) for row in rows]


@pytest.fixture
def cases(tmp_path):
    return save(tmp_path, joint_table(*CASES))


def test_every_format_names_the_case(tmp_path, cases):
    expected = [case["case"] for case in CASES for _ in range(2)]
    outcome = run("check", cases, "--format", "json")
    assert [row["case"] for row in outcome.json] == expected and not outcome.err
    assert [row["case"] for row in rows_of(run("check", cases, "--format", "csv").out)] == expected
    assert [line.split()[1] for line in run("check", cases).out.splitlines()[2:8]] == expected
    assert [row["case"] for row in records(workbook(tmp_path, cases)["Results"])] == expected


def test_worst_is_the_lowest_ratio_in_every_format_and_keeps_another_case_s_doubt(tmp_path, cases):
    every, (a, b) = (
        run("check", cases, "--format", "json").json,
        run("check", cases, "--worst", "--format", "json").json,
    )
    lowest = min((row for row in every if row["name"] == "A"), key=lambda row: row["joint_ratio"])
    assert lowest["certain"] and not a["certain"] and b["certain"]
    assert all(a[key] == lowest[key] for key in ("case", "direction", "joint_ratio", "joint_moment", "spring"))
    assert "heavy-axial-load" in [notice["quantities"].get("key") for notice in a["notices"]]
    assert a["cautions"][0].startswith("In case heavy, positive sway: ")
    expected = [("A", "light", "False"), ("B", "only", "True")]
    flat = rows_of(run("check", cases, "--worst", "--format", "csv").out)
    for rows in (flat, records(workbook(tmp_path, cases, "--worst")["Results"])):
        assert [(row["name"], row["case"], str(row["certain"])) for row in rows] == expected
    table = run("check", cases, "--worst").out
    assert re.match(r"A +light .* in doubt .*D1.*\nB +only .* certain .*\n\n", table.split("\n", 2)[2])
    assert "D1  In case heavy" in table
    assert run("check", cases, "--worst", "--fail-on", "uncertain").status == 3


def test_each_check_of_the_worst_case_is_the_worst_of_all():
    weak_columns = B02.replace(case="weak", column_bars="2-D13", hoops="40-D10")
    results = [assess(joint, codes=CODES) for joint in (B02.replace(case="bare", hoops=0), weak_columns)]
    worst = worst_case(results)
    assert {check.case for check in worst.checks if check.status == "fails"} == {"bare", "weak"}
    found = [check for result in results for check in result.checks]
    assert sorted((check.code, check.key) for check in worst.checks) == sorted({(c.code, c.key) for c in found})
    for check in worst.checks:
        each = [one for one in found if (one.code, one.key) == (check.code, check.key)]
        assert check.passes == all(one.passes for one in each)
        assert (check.status == "fails") == any(one.status == "fails" for one in each)
        assert check.ratio is None or check.ratio == pytest.approx(max(one.ratio or 0 for one in each))


def test_a_case_that_cannot_be_read_puts_its_joint_in_doubt(tmp_path):
    path = save(tmp_path, joint_table({"case": "X"}, {"name": "other"}, {"case": "Y", "fc": "-1"}))
    outcome = run("check", path, "--worst", "--format", "json")
    assert outcome.status == 1 and [row["certain"] for row in outcome.json] == [False, True]
    assert outcome.json[0]["notices"][0]["quantities"] == {"row": 4}
    page = run("check", path, "--format", "html").out
    assert "In doubt: <b>1</b>" in page and "Row 4 is another case" in page.partition("<section")[2]


@pytest.mark.parametrize(("flags", "rows"), [([], 6), (["--worst"], 2)])
def test_the_report_has_a_section_for_each_name(cases, flags, rows):
    table, a, _ = run("check", cases, "--format", "html", *flags).out.split("<section")
    assert table.count('<th scope="row"') == rows and "Joints assessed: <b>2</b>" in table
    assert "in doubt: joint ratio" in a and "In case heavy, positive sway" in a and "axial_load 850" in a
    assert "<h3>Either direction, case light</h3>" in a


def test_the_report_and_the_json_of_a_joint_as_built(tmp_path):
    path = save(tmp_path, joint_table({"slab_bars": "2-D6", "axial_load": "200", "axial_load_negative": "0"}))
    page = run("check", path, "--format", "html").out
    assert "axial_load_negative: <b>0</b>" in page and "slab_bars: <b>2-D6</b>" in page
    assert "<h3>Negative sway</h3>" in page and page.count(">No help from the slab</th>") == 2
    for row in run("check", path, "--format", "json").json:
        worse, better = row["brackets"]
        assert all(worse[key] == pytest.approx(row[key]) for key in ("joint_moment", "practical_moment", "joint_ratio"))
        assert better["joint_ratio"] > worse["joint_ratio"]


@pytest.mark.parametrize("codes", [[], list(CODES)])
def test_the_csv_and_the_workbook_have_each_check_s_numbers(tmp_path, codes):
    flags = [word for code in codes for word in ("--code", code)]
    text, names = run("check", JOINTS, "--format", "csv", *flags).out, {c.edition: c.name for c in CODES.values()}
    objects, sheet = run("check", JOINTS, "--format", "json", *flags).json, workbook(tmp_path, JOINTS, *flags)["Checks"]
    checks = [(row, check) for row, found in zip(rows_of(text), objects, strict=True) for check in found["checks"]]
    for (row, check), line in zip(checks, records(sheet), strict=True):
        assert (line["name"], line["check"], line["status"]) == (row["name"], check["name"], check["status"])
        for part in ("demand", "capacity", "ratio"):
            cell = row.get(f"{names[check['code']]}_{check['key']}_{part}".replace("-", "_"))
            assert (float(cell) if cell else None) == pytest.approx(check[part]) == line[part]
    joints = read_joints(JOINTS)
    assert text == csv_text(assess(joint, way, codes=codes) for joint in joints for way in joint.directions)
    assert list(results_frame(joints[:1], codes=codes).columns) == list(rows_of(text)[0])


def test_text_stays_text_in_a_workbook(tmp_path):
    names = [*AWKWARD, "a\x1bb\uffff"]
    path = save(tmp_path, joint_table(*({"name": name, "case": name} for name in names), {"name": "=bad", "fc": "0"}))
    book = workbook(tmp_path, path, "--worst", "--job", "=2+2", "--date", "1/2", status=1)
    assert [row["name"] for row in records(book["Results"])] == [*AWKWARD, "a\ufffdb\ufffd"]
    assert {cell.data_type for sheet in book for row in sheet for cell in row} <= {"s", "n", "b"}
    assert list(book["About"].values)[1:3] == [("Job", "=2+2"), ("Date", "1/2")]
    assert "=bad" in records(book["Not assessed"])[0]["text"]


def test_a_full_sheet_goes_on_to_another(tmp_path, monkeypatch):
    whole = records(workbook(tmp_path, JOINTS)["Checks"])
    monkeypatch.setattr(results_workbook, "SHEET_ROWS", 30)
    parts = [records(sheet) for sheet in workbook(tmp_path, JOINTS) if sheet.title.startswith("Checks")]
    assert len(parts[0]) == 29 and [row for part in parts for row in part] == whole


@pytest.mark.parametrize(("command", "name"), [("check", "old.xlsx"), ("export", "old.csv"), ("export", "old.tcl")])
def test_a_failure_leaves_the_old_file(tmp_path, command, name):
    path, old = save(tmp_path, joint_table({"fc": "0"})), tmp_path / name
    old.write_text("earlier")
    assert run(command, path, "-o", old).status == 2
    assert old.read_text() == "earlier" and set(tmp_path.iterdir()) == {path, old}


def test_what_cannot_be_written_is_refused(tmp_path):
    book = save(tmp_path, joint_table({}), "joints.xlsx")
    for arguments, words in (
        (["check", book, "-o", book], "input file"),
        (["check", book, "--format", "xlsx"], "cannot be printed"),
        (["check", book, "--format", "csv", "-o", tmp_path / "a.xlsx"], "names a workbook"),
        (["record", EXAMPLES / "synthetic-record.csv", "-o", tmp_path / "a.xlsx"], ".csv"),
        (["export", book, "-o", tmp_path / "a.xlsx"], ".tcl or .csv"),
        (["export", "example", "--frame", "-o", tmp_path / "a.tcl"], "only for OpenSeesPy"),
    ):
        status, out, err = run(*arguments)
        assert (status, out) == (2, "") and words in err
    assert list(tmp_path.iterdir()) == [book]


def test_the_title_block_and_a_case_stay_text_in_the_report(tmp_path, monkeypatch):
    path = save(tmp_path, joint_table(CASES[0] | {"case": "<i>a_{b}"}, CASES[2] | {"case": "<i>c_{d}\x1b"}))
    monkeypatch.setattr(time, "strftime", lambda _: "today")
    page = run("check", path, "--format", "html", "--job", "<i>12", "--engineer", "A & B").out
    assert re.findall("<dd>(.*?)</dd>", page) == ["&lt;i&gt;12", "A &amp; B", "today"]
    assert not re.search("<i>|a<sub>b|c<sub>d|\x1b", page + run("check", path, "--worst").out.replace("<i>", ""))
    assert "<dd>" not in run("check", path, "--format", "html").out
    assert "only a report" in run("check", path, "--job", "12").err


def test_the_table_of_springs_has_every_joint_s_signed_corners():
    status, out, _ = run("export", JOINTS, "--format", "csv")
    objects = run("check", JOINTS, "--format", "json").json
    for positive, negative in zip(objects[::2], objects[1::2], strict=True):
        rows = [row for row in rows_of(out) if row["name"] == positive["name"]]
        expected = [*([-r, -m] for r, m in negative["spring"][::-1]), [0, 0], *positive["spring"]]
        found = [[float(row["rotation (rad)"]), float(row["moment (kN·m)"])] for row in rows]
        assert status == 0 and found == list(map(pytest.approx, expected))
        assert all(row["sign_convention"].startswith("positive ") for row in rows)
    b02 = {row["point"]: row for row in rows_of(out) if (row["name"], row["direction"]) == ("B02", "positive")}
    plastic = [b02[point]["plastic_rotation (rad)"] for point in ("cracking", "first yield", "ultimate")]
    assert plastic[:2] == ["", "0"] and float(plastic[2]) == pytest.approx(0.01202 - 0.00771 * 101.8 / 89.5, rel=0.02)


def test_a_joint_without_a_spring_and_a_bad_row_are_told_and_the_rest_written(tmp_path):
    crushed = {"shape": "exterior", "anchorage": "headed", "beam_anchorage_length": "156", "axial_load": "1750"}
    status, out, err = run("export", save(tmp_path, joint_table({"name": "=A"}, crushed)), "--format", "csv")
    first, *_, last = rows_of(out)
    assert status == 1 and first["name"] == "'=A" and "no spring for 'B02'" in err and "doubt" in err
    assert (last["point"], last["moment (kN·m)"]) == ("no spring", "") and "no strength" in last["cautions"]
    status, out, err = run("export", save(tmp_path, joint_table({}, {"name": "bad", "fc": "0"})), "--format", "csv")
    assert status == 1 and len(rows_of(out)) == 7 and "row 3 (bad)" in err


def test_one_case_is_chosen_for_a_script_a_table_or_a_record(cases):
    assert "choose a case with --case; 'A' has 'heavy', 'light'" in run("export", cases, "--name", "A").err
    assert "850 kN" in run("export", cases, "--name", "A", "--case", "heavy", "--format", "tcl").out
    for form in ("py", "csv"):
        assert "no case 'Z'" in run("export", cases, "--name", "A", "--case", "Z", "--format", form).err
        assert "no joint is named 'Z'" in run("export", cases, "--name", "Z", "--format", form).err
    for flags, expected in ((["--name", "A"], {"heavy", "light"}), (["--case", "only"], {"only"})):
        assert {row["case"] for row in rows_of(run("export", cases, "--format", "csv", *flags).out)} == expected
    record = ["record", EXAMPLES / "synthetic-record.csv", "--model", cases, "--name", "A"]
    assert [run(*record, *flags).status for flags in ([], ["--case", "light"])] == [2, 0]


def test_a_record_is_set_beside_the_worst_bracket(tmp_path):
    joint = B02.replace(left_beam_top_bars="2-D13")
    path = save(tmp_path, joint_table({"left_beam_top_bars": "2-D13"}))
    out = run("record", EXAMPLES / "synthetic-record.csv", "--model", path).out
    found = [abs(float(force)) for force in re.findall(r"strength: test \S+, model (\S+) kN", out)]
    moments = [Hysteresis(assess(joint, way).modelled).moments([0.1])[0] for way in joint.directions]
    # The record ends a little before the ultimate rotation.
    assert found == pytest.approx([joint.storey_shear(moment) / 1e3 for moment in moments], rel=0.03)
    assert found[1] < 0.95 * found[0] and "as built" in out
