"""``jointlib shake``, and ``jointlib export`` of a whole frame."""

import csv
import runpy
from pathlib import Path
from unittest.mock import patch

import pytest
from commands import run, save

from jointlib.building import el_centro, example_building, shake
from jointlib.reports.shake_report import KEYS, STOREY_KEYS
from jointlib.specimens import data_path

ROWS = list(csv.reader(data_path("building.csv").read_text(encoding="utf-8").splitlines()))
SECONDS = 3


@pytest.fixture
def motion(tmp_path):
    lines = data_path("el-centro.csv").read_text(encoding="utf-8").splitlines()
    (tmp_path / "short.csv").write_text("\n".join(lines[: 50 * SECONDS + 2]), encoding="utf-8")
    return tmp_path / "short.csv"


def changed(name, /, **cells):
    return [
        [cells.get(key, cell) if row[0] == name else cell for key, cell in zip(ROWS[0], row, strict=True)]
        for row in ROWS
    ]


def test_the_packages_own_frame_and_motion():
    outcome = run("shake", "example", "el-centro")
    assert outcome.status == 0 and "The frame stands" in outcome.out and "shaking-table" in outcome.out
    assert "component NS: 1,560 points at a step of 0.02 s, in g, with a peak of 0.3188 g" in outcome.err


def test_json_holds_the_librarys_result(tmp_path, motion):
    table = save(tmp_path, [ROWS[0], *ROWS[:0:-1]], "building.xlsx")
    result = run("shake", table, motion, "--scale", 2, "--damping", 0.03, "--format", "json").json
    response = shake(example_building(), el_centro().until(SECONDS), scale=2, damping=0.03)
    assert list(result) == list(KEYS)
    assert (result["period"], tuple(result["peak_drift"])) == (response.period, response.peak_drift)
    energy = result["energy"]
    assert energy.pop("input") == pytest.approx(sum(energy.values())) == pytest.approx(response.energy.input / 1e6)
    assert {part["part"] for part in result["yielded"]} >= {"joint", "beam"}


def test_csv_has_a_row_for_each_storey_and_rigid_joints_never_yield(motion):
    rows = list(
        csv.DictReader(run("shake", "example", motion, "--joints", "rigid", "--format", "csv").out.splitlines())
    )
    assert tuple(rows[0]) == STOREY_KEYS
    assert [(row["storey"], row["joints"]) for row in rows] == [(str(storey), "0") for storey in (1, 2, 3, 4)]


def test_the_report_has_plots_and_keeps_names_as_text(tmp_path, motion):
    table = save(tmp_path, changed("A1", name="<script>alert(1)</script>"))
    assert run("shake", table, motion, "--scale", 2, "-o", tmp_path / "report.html").status == 0
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert page.count("<svg") == 7 and "<script" not in page and "&lt;script" in page


@pytest.mark.parametrize("form", ["table", "csv", "json", "html"])
def test_a_collapse_is_told_with_its_time_and_never_as_a_drift(motion, form):
    outcome = run("shake", "example", motion, "--scale", 30, "--format", form)
    assert outcome.status == 1 and "Collapse at" in outcome.err and "collapse" in outcome.out.lower()
    if form == "json":
        assert outcome.json["peak_drift"] is outcome.json["energy"] is None and outcome.json["stopped_at"] > 0


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([row for row in ROWS if row[1] != "3"], "floor 3 has no joints"),
        ([row[:3] + row[4:] for row in ROWS], "weight"),
        (changed("B2", weight=""), "row 6 (B2), weight is empty"),
        (changed("B2", floor="0"), "row 6 (B2), floor = '0'"),
        (changed("B2", fc="-1"), "row 6 (B2), fc"),
        ([ROWS[0], *[ROWS[1]] * 3000], "over the limit of 60 storeys"),
    ],
)
def test_a_bad_building_is_refused_with_the_cause(tmp_path, rows, message):
    outcome = run("shake", save(tmp_path, rows), "el-centro")
    assert (outcome.status, outcome.out) == (2, "") and message in outcome.err


def test_neither_input_is_overwritten(tmp_path, motion):
    table = save(tmp_path, ROWS)
    for source in (table, motion):
        before = source.read_bytes()
        assert run("shake", table, motion, "-o", source).status == 2
        assert source.read_bytes() == before


@pytest.mark.parametrize(
    ("joints", "lines"), [("hinging", "123"), ("rigid", "123"), ("rigid", "2")], ids=["hinging", "rigid", "one line"]
)
def test_the_exported_full_frame_runs_and_lies_near_the_fishbone(tmp_path, motion, joints, lines):
    rows = [row for row in changed("B1", name="継手'''\n{x}") if row[2] in (*lines, "line")]
    table, options = save(tmp_path, rows), ("--scale", 2, "--joints", joints)
    assert run("export", table, "--motion", motion, *options, "-o", tmp_path / "frame.py").status == 0
    script = runpy.run_path(str(tmp_path / "frame.py"))
    period, peaks = script["shake"](script["ACCELERATIONS"], script["STEP"], script["SCALE"], free=1)
    ours = run("shake", table, motion, *options, "--format", "json").json
    assert period == pytest.approx(ours["period"], rel=0.02)
    assert peaks == pytest.approx(ours["peak_drift"], rel=0.06)


def test_the_exported_frame_is_silent_about_a_step_that_it_goes_on_to_solve(tmp_path, motion, capfd):
    assert run("export", "example", "--motion", motion, "-o", tmp_path / "frame.py").status == 0
    script = runpy.run_path(str(tmp_path / "frame.py"))
    ops, failures = script["ops"], []

    def analyze(*arguments, whole=ops.analyze):
        """The first step that moves is allowed one iteration, which is too few."""
        ops.test("NormDispIncr", 1e-5, 20 if failures or len(arguments) == 1 else 1)
        if failed := whole(*arguments):
            failures.append(arguments)
        return failed

    with patch.object(ops, "analyze", analyze):
        _, peaks = script["shake"](script["ACCELERATIONS"][:5], script["STEP"], free=0)
    assert failures and max(peaks) > 0 and "fail" not in "".join(capfd.readouterr())


def test_export_gives_a_building_whole_and_a_named_or_only_joint_as_a_spring(tmp_path):
    table = save(tmp_path, ROWS)
    assert "def build()" in run("export", table).out
    assert "def joint_spring" in run("export", table, "--name", "B2").out
    assert "for a whole frame" in run("export", table, "--name", "B2", "--scale", 2).err
    single = save(tmp_path, ROWS[:2])
    assert "def joint_spring" in run("export", single).out
    assert "def build()" in run("export", single, "--frame").out


def test_one_load_case_of_a_building_is_chosen_by_its_label(tmp_path, motion):
    both = Path(__file__).parents[2] / "examples" / "made-up-1970s-frame.csv"
    rows = both.read_text().splitlines(keepends=True)
    (one := tmp_path / "one-case.csv").write_text("".join(row for row in rows if "0.9D" not in row))
    assert "choose one with --case" in run("shake", both, motion).err
    assert "no case 'E'; the table has '0.9D+E', '1.2D+L+E'" in run("shake", both, motion, "--case", "E").err
    chosen = run("shake", both, motion, "--case", "1.2D+L+E", "--format", "json")
    assert chosen.json == run("shake", one, motion, "--format", "json").json and "case '1.2D+L+E'" in chosen.err
    assert run("export", both, "--case", "1.2D+L+E").out == run("export", one).out != ""


def test_the_exported_full_frame_has_each_unlike_beam_and_column(tmp_path, motion):
    rows = (Path(__file__).parents[2] / "examples" / "made-up-1970s-frame.csv").read_text().splitlines(keepends=True)
    (table := tmp_path / "one-case.csv").write_text("".join(row for row in rows if "1.2D" not in row))
    assert run("export", table, "--motion", motion, "-o", tmp_path / "frame.py").status == 0
    script = runpy.run_path(str(tmp_path / "frame.py"))
    a2, b2, c2, _ = script["JOINTS"][4:8]
    assert (b2["x"], b2["span"], b2["left"]["span"]) == (6000, 4000, 6000)
    for end, other_end in ((a2, b2["left"]), (b2, c2["left"])):
        assert (end["hogging"], end["sagging"]) == pytest.approx((other_end["hogging"], other_end["sagging"]))
    assert max(b2["upper_strength"]) < min(b2["column_strength"])
    period, peaks = script["shake"](script["ACCELERATIONS"], script["STEP"], free=1)
    ours = run("shake", table, motion, "--format", "json").json
    assert period == pytest.approx(ours["period"], rel=0.03)  # unlike bays do not turn over at mid-span
    assert peaks == pytest.approx(ours["peak_drift"], rel=0.06)
