"""``jointlib check`` and ``jointlib template``: results, formats, statuses and output files."""

import csv
import io
import os
import re
import subprocess
import sys

import pytest
from commands import EXAMPLES, joint_table, run, save
from joints import B02

from jointlib import JointError, assess
from jointlib.cli import check, common
from jointlib.model.rows import COLUMNS
from jointlib.model.states import PROTECTED_BASIS, scatter
from jointlib.reading.columns import GUIDE
from jointlib.reports import joint_report
from jointlib.summary import CSV_COLUMNS, KEYS, csv_text, kept_as_text
from jointlib.tables import read_joints, results_frame

JOINTS = EXAMPLES / "joints.csv"
FIRST_KEYS = {
    "name",
    "shape",
    "direction",
    "strength_ratio",
    "shear_margin",
    "beam_moment",
    "column_moment",
    "joint_moment",
    "practical_moment",
    "storey_shear",
    "governs",
    "mechanism",
    "backbone",
    "checks",
    "warnings",
}


def test_json_gives_the_separately_calculated_values_of_b02():
    status, _, err = outcome = run("check", JOINTS, "--format", "json")
    b02 = outcome.json[0]
    assert (status, err) == (0, "")
    assert list(b02) == list(KEYS) and set(b02) >= FIRST_KEYS
    expected = {"beam_moment": 115.1, "joint_moment": 101.8, "practical_moment": 100.2, "shear_margin": 1.04}
    assert {key: b02[key] for key in expected} == pytest.approx(expected, rel=0.01)
    assert b02["storey_shear"] == pytest.approx(101.8 / 1.4, rel=0.01)
    assert b02["backbone"][1:] == [pytest.approx(p, rel=0.01) for p in ([0.00771, 89.5], [0.01202, 100.2])]
    assert b02["governs"] == "joint"
    assert [row["direction"] for row in outcome.json[4:8]] == ["positive", "negative", "opening", "closing"]


def test_every_format_and_the_library_agree():
    objects = run("check", JOINTS, "--format", "json").json
    text = run("check", JOINTS, "--format", "csv").out
    joints = read_joints(JOINTS)
    assert text == csv_text(assess(joint, way) for joint in joints for way in joint.directions)
    frame = results_frame(joints)
    assert tuple(frame.columns) == CSV_COLUMNS
    lines = run("check", JOINTS).out.splitlines()[2:]
    for i, (expected, row) in enumerate(zip(objects, csv.DictReader(io.StringIO(text)), strict=True)):
        assert float(row["joint_moment"]) == pytest.approx(expected["joint_moment"]) == frame.joint_moment[i]
        assert float(row["ultimate_rotation"]) == pytest.approx(expected["backbone"][-1][0])
        assert row["failed_checks"].count("AIJ") == sum(
            "AIJ" in c["code"] for c in expected["checks"] if not c["passes"]
        )
        assert lines[i].startswith(expected["name"]) and f" {expected['joint_moment']:.1f} " in lines[i]


def test_a_frame_is_made_only_of_joints():
    assert len(results_frame(B02)) == 2 and results_frame([]).empty
    with pytest.raises(JointError, match="read_joints"):
        results_frame("joints.csv")


def test_a_result_that_the_theory_cannot_give_is_empty_and_explained(tmp_path):
    path = save(tmp_path, joint_table({"span": "250", "height": "250"}))
    row = run("check", path, "--format", "json").json[0]
    assert row["backbone"] == [] and any("no backbone" in warning for warning in row["warnings"])
    for form in ("table", "csv", "html"):
        status, out, _ = run("check", path, "--format", form)
        assert status == 0 and "no backbone" in out and not re.search(r"\b(nan|None)\b", out)


def test_the_table_lines_up_japanese_names(tmp_path):
    lines = run("check", save(tmp_path, joint_table({"name": "試験体"}, {"name": "B02"}))).out.splitlines()
    assert lines[2].index("interior") + 3 == lines[4].index("interior") == lines[0].index("shape")


def test_the_report_is_one_file_with_its_drawings_and_its_bad_rows(tmp_path, monkeypatch):
    monkeypatch.setattr(joint_report, "MAX_DRAWN", 2)
    path = save(tmp_path, joint_table({"name": "A"}, {"name": "B", "fc": "-1"}, {"name": "C"}, {"name": "D"}))
    assert run("check", path, "-o", tmp_path / "report.html").status == 1
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert (page.count("<section"), page.count("<svg"), page.count('<th scope="row"')) == (2, 8, 6 + 2 * 2 * 4)
    assert "row 3 (B), fc" in page and "first 2 are drawn" in page and "Joints assessed: <b>3</b>" in page
    assert set(re.findall(r'(?:href|src)="([^"]*)"', page)) == {"data:,", "#joint-1", "#joint-2"}
    assert "<script" not in page and "url(" not in page and str(tmp_path) not in page


@pytest.mark.parametrize("name", ["<script>alert(1)</script>", '=HYPERLINK("x")', "a_{b}", "\x1b[2Jx", "two\nlines"])
def test_a_name_stays_text(tmp_path, name):
    path = save(tmp_path, joint_table({"name": name}, {"name": name, "fc": "0"}))
    assert run("check", path, "--format", "json").json[0]["name"] == name
    assert (
        list(csv.reader(io.StringIO(run("check", path, "--format", "csv").out)))[1][0] == "'" * (name[0] == "=") + name
    )
    page, table = run("check", path, "--format", "html").out, run("check", path)
    assert "<script" not in page and "a<sub>" not in page and "\x1b" not in page + table.out + table.err


def test_only_names_that_a_spreadsheet_would_change_are_guarded():
    for name in ("=1+1", "+1", "-1F", "@A1", " =1", "1-2", "3/4", "007", "1E5", "MAR1", "1.10"):
        assert kept_as_text(name) == "'" + name
    for name in ("B02", "12", "3F-C1", "C1-2", "試験体", "1.5"):
        assert kept_as_text(name) == name
    assert kept_as_text("a;=1") == "a;'=1"


def test_doubt_is_shown_beside_the_verdict_and_can_fail_a_run(tmp_path):
    crushed = {"shape": "exterior", "anchorage": "headed", "beam_anchorage_length": "156", "axial_load": "1750"}
    sure, unsure = save(tmp_path, joint_table({}), "sure.csv"), save(tmp_path, joint_table(crushed), "unsure.csv")
    assert [run("check", file, "--fail-on", "uncertain").status for file in (sure, unsure)] == [0, 3]
    text = run("check", unsure).out
    (mark,) = re.findall(r"(D\d)  Both directions of sway: The theory leaves the joint no strength", text)
    assert re.search(rf" 0.00 +hinges +in doubt .* joint +- .*{mark}", text)
    page = run("check", unsure, "--format", "html").out
    assert "In doubt: <b>1</b>" in page and "What would fix it" in page and "Column&#x27;s depth" in page


def test_the_state_leads_the_table_and_the_failed_checks_are_named():
    text, objects = run("check", JOINTS).out, run("check", JOINTS, "--format", "json").json
    footnotes = dict(re.findall(r"^ *(F\d+)  (.*)", text, re.MULTILINE))
    for line, row in zip(text.splitlines()[2:], objects, strict=False):
        ratio, state = line.partition(row["direction"])[2].split()[:2]
        assert (float(ratio), state) == (pytest.approx(row["joint_ratio"], abs=0.01), row["joint_state"])
        failed = {f"{check['code']} {check['name']}" for check in row["checks"] if check["status"] == "fails"}
        assert {footnotes[mark] for mark in re.findall(r"F\d+", line.split()[-1])} == failed
    assert footnotes and all(words in " ".join(text.split()) for words in (PROTECTED_BASIS, scatter("knee")))


def test_a_margin_just_short_of_one_does_not_print_as_one(tmp_path):
    fc = B02.fc * (0.998 / assess(B02).shear_margin) ** (1 / 0.7)
    path = save(tmp_path, joint_table({"fc": f"{fc:.3f}"}))
    assert 0.995 < run("check", path, "--format", "json").json[0]["shear_margin"] < 1
    assert run("check", path).out.splitlines()[2].split()[-2] == "0.99"


def test_a_fix_that_leaves_a_doubt_says_so_without_repeating_it(tmp_path):
    page = run("check", save(tmp_path, joint_table({"axial_load": "1100"})), "--format", "html").out
    before, _, fixes = page.partition("What would fix it")
    assert "mechanism is unreliable" in before and "mechanism is unreliable" not in fixes
    assert "The verdict stays in doubt." in fixes and "To protect the joint" in fixes


def test_released_csv_columns_keep_their_places():
    released = (
        "name shape direction strength_ratio shear_margin beam_moment column_moment joint_moment practical_moment "
        "storey_shear governs mechanism cracking_rotation cracking_moment yield_rotation yield_moment "
        "ultimate_rotation ultimate_moment failed_checks warnings printed_joint_moment certain cautions not_checked "
        "code_notes joint_ratio joint_state "
    )
    assert " ".join(CSV_COLUMNS).startswith(released)


def test_each_warning_is_also_data(tmp_path):
    row = run("check", save(tmp_path, joint_table({"axial_load": "850"})), "--format", "json").json[1]
    assert [notice["text"] for notice in row["notices"]] == row["warnings"]
    (heavy,) = (notice for notice in row["notices"] if notice["key"] == "heavy-axial-load")
    assert (heavy["level"], heavy["direction"]) == ("doubt", "negative") and "axial_load" in heavy["fields"]
    assert {"amount": pytest.approx(row["joint_moment"]), "unit": "kN·m"} in heavy["quantities"].values()


@pytest.mark.parametrize(("bars", "statuses"), [("5-D13", [3, 3]), ("3-D13", [0, 3]), ("2-D10", [0, 0])])
def test_a_state_can_fail_a_run(tmp_path, bars, statuses):
    path = save(tmp_path, joint_table({"beam_top_bars": bars, "beam_bottom_bars": bars}))
    assert [run("check", path, "--fail-on", state).status for state in ("hinges", "damaged")] == statuses


def test_exit_statuses(tmp_path):
    strong = save(tmp_path, joint_table({"beam_top_bars": "2-D13", "beam_bottom_bars": "2-D13"}), "strong.csv")
    mixed = save(tmp_path, joint_table({}, {"name": "bad", "fc": "0"}), "mixed.csv")
    assert run("check", strong, "--fail-on", "joint").status == 0
    assert run("check", strong, "--fail-on", "joint", "--fail-on", "checks").status == 3
    assert run("check", JOINTS, "--fail-on", "warnings").status == 3
    assert run("check", mixed, "--fail-on", "joint").status == 1
    for arguments in (
        [],
        ["check"],
        ["check", tmp_path],
        ["check", tmp_path / "none"],
        ["check", JOINTS, "--form=csv"],
    ):
        status, out, err = run(*arguments)
        assert (status, out) == (2, "") and err


@pytest.mark.parametrize(("failure", "status"), [(KeyboardInterrupt, 130), (ZeroDivisionError, 70), (OSError, 2)])
def test_a_run_that_stops_leaves_the_old_output_and_prints_nothing(tmp_path, monkeypatch, failure, status):
    def assess_until_the_knee(joint, direction, codes):
        if joint.shape == "knee":
            raise failure
        return assess(joint, direction)

    monkeypatch.setattr(check, "assess", assess_until_the_knee)
    monkeypatch.delenv("JOINTLIB_DEBUG", raising=False)
    (old := tmp_path / "results.json").write_text("earlier")
    assert run("check", JOINTS, "-o", old).status == status
    assert old.read_text() == "earlier" and list(tmp_path.iterdir()) == [old]
    assert run("check", JOINTS, "--format", "json")[:2] == (status, "")


def test_output_files(tmp_path):
    good, bad = save(tmp_path, joint_table({})), save(tmp_path, joint_table({"fc": "0"}), "bad.csv")
    results, before = tmp_path / "results.csv", good.read_bytes()
    assert run("check", good, "-o", results) == (0, "", "")
    assert results.read_bytes().startswith(b"\xef\xbb\xbfname,shape,")
    assert run("check", bad, "-o", results).status == 2 and "B02" in results.read_text(encoding="utf-8")
    assert "input file" in run("check", good, "-o", tmp_path / "." / good.name).err and good.read_bytes() == before
    assert "no folder" in run("check", good, "-o", tmp_path / "a" / "b.csv").err
    assert ".csv" in run("check", good, "-o", tmp_path / "b.xls").err and not (tmp_path / "b.xls").exists()


@pytest.mark.parametrize(
    "command",
    [["check"], ["check", "--format", "xlsx"], *(["export", "--format", form] for form in ("py", "tcl", "csv"))],
)
def test_the_file_behind_standard_input_is_never_replaced(tmp_path, monkeypatch, command):
    path = save(tmp_path, joint_table({}))
    before = path.read_bytes()
    with path.open() as stream:
        monkeypatch.setattr(sys, "stdin", stream)
        status, _, err = run(*command, "-", "-o", path)
        assert status == 2 and "input file" in err and path.read_bytes() == before
        stream.seek(0)
        assert run(*command, "-", "-o", tmp_path / "other.txt").status == 0


@pytest.mark.parametrize(
    "command",
    [
        *(["check", JOINTS, *form] for form in ([], ["--format", "xlsx"])),
        *(["export", JOINTS, "--name", "B02", *form] for form in ([], ["--format", "tcl"], ["--format", "csv"])),
        ["template"],
    ],
)
def test_a_folder_is_not_taken_for_the_output_file(tmp_path, command):
    for folder in (f"{tmp_path / 'new'}{os.sep}", f"{tmp_path / 'new.csv'}{os.sep}"):
        assert run(*command, "-o", folder).status == 2
    assert "names a folder" in run(*command, "-o", folder).err and not list(tmp_path.iterdir())


def test_a_progress_bar_appears_only_on_a_terminal(monkeypatch):
    monkeypatch.setattr(common, "PROGRESS_DELAY", -1)
    for is_terminal in (True, False):
        monkeypatch.setattr(sys, "stderr", screen := io.StringIO())
        screen.isatty = lambda answer=is_terminal: answer
        assert list(common.progress(range(5), 5, "joints")) == list(range(5))
        assert ("1/5" in screen.getvalue()) == is_terminal


def test_a_pipe_and_an_ascii_console_work_without_the_heavy_libraries():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "jointlib", "check", "-"],
        input=JOINTS.read_bytes(),
        capture_output=True,
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
        check=True,
    )
    assert b"kN.m" in done.stdout and b"101.8" in done.stdout
    assert b"jointlib.summary" in done.stderr and not re.search(rb"numpy|pandas|matplotlib|openpyxl|tqdm", done.stderr)


@pytest.mark.parametrize("command", [[], ["check"], ["template"], ["record"]])
def test_help_has_examples(command):
    status, out, _ = run(*command, "--help")
    assert status == 0 and f"examples:\n  jointlib {''.join(command)}" in out


@pytest.mark.parametrize("name", ["joints.csv", "joints.xlsx"])
def test_a_template_has_every_shape_and_never_replaces_work(tmp_path, name):
    path = tmp_path / name
    assert run("template", path).status == 0
    outcome = run("check", path, "--format", "json")
    assert (outcome.status, outcome.err) == (0, "")
    assert {row["shape"] for row in outcome.json} == {"interior", "exterior", "tee", "knee"}
    path.write_text("my joints")
    assert run("template", "-o", path).status == 2 and path.read_text() == "my joints"
    assert run("template", path, "--force").status == 0 and len(read_joints(path)) == 4


def test_the_template_and_the_guide_have_every_column():
    header = run("template").out.splitlines()[0].split(",")
    assert tuple(heading.split()[0] for heading in header) == COLUMNS
    assert set(GUIDE) == set(COLUMNS)
