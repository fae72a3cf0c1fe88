"""``jointlib check --code``: the choice of checks, and that one not made is never shown as passed."""

import csv
import io

import pytest
from commands import EXAMPLES, run, save
from joints_for_codes import FRAME, shaped

from jointlib.codes import CODES
from jointlib.model.rows import row_from_joint
from jointlib.tables import results_frame

JOINTS = EXAMPLES / "joints.csv"


def table(folder, joint):
    row = {column: value for column, value in row_from_joint(joint).items() if value is not None}
    return save(folder, [list(row), list(row.values())])


@pytest.mark.parametrize("name", CODES)
def test_a_name_gives_that_code_alone(name):
    for result in run("check", JOINTS, "--format", "json", "--code", name, "--code", name).json:
        assert {check["code"] for check in result["checks"]} == {CODES[name].edition}
        assert [check["name"] for check in result["checks"]].count("joint shear") == 1


def test_without_a_name_the_checks_are_the_thesis_editions():
    editions = ["AIJ 1999", "ACI 318-08", "NZS 3101:1995"]
    result = run("check", JOINTS, "--format", "json").json[0]
    assert {check["code"] for check in result["checks"]} == {"AIJ 1999", "ACI 318-08", "NZS 3101:1995"}
    assert "joint shear stress" in [check["name"] for check in result["checks"]]
    assert [note.split(" asks for more")[0] for note in result["code_notes"]] == editions


def test_an_unknown_name_is_refused():
    status, _, err = run("check", JOINTS, "--code", "aci318")
    assert status == 2 and "aci318-19" in err


@pytest.mark.parametrize("form", ["table", "json", "csv", "html"])
def test_every_format_says_what_is_second_hand_assumed_and_not_checked(form):
    text = " ".join(run("check", JOINTS, "--format", form, "--code", "ec8").out.split())
    assert all(words in text for words in ("secondary sources", "assumed: f_cd", "not checked: joint shear"))


def test_what_is_not_checked_neither_fails_nor_passes(tmp_path):
    knee = table(tmp_path, shaped("knee"))
    row = next(csv.DictReader(io.StringIO(run("check", knee, "--code", "ec8", "--format", "csv").out)))
    assert row["failed_checks"] == "" and "Eurocode 8 joint shear" in row["not_checked"]
    assert results_frame([shaped("knee")], codes="ec8")["not_checked"][0] == row["not_checked"]
    status, out, err = run("check", knee, "--code", "ec8", "--fail-on", "checks")
    assert status == 3 and "0 of 6, 6 not checked" in out and "not checked in 1 of 1" in err
    assert run("check", knee, "--code", "ec8", "--fail-on", "failed-checks").status == 0


def test_a_joint_that_meets_every_provision_exits_with_zero(tmp_path):
    spaced = FRAME.replace(hoop_spacing=100)
    assert run("check", table(tmp_path, spaced), "--code", "aci318-19", "--fail-on", "checks").status == 0
    thin = table(tmp_path, FRAME.replace(hoops="8-12mm"))
    assert run("check", thin, "--code", "aci318-19", "--fail-on", "failed-checks").status == 3


def test_the_column_shear_of_a_table_is_in_kilonewtons(tmp_path):
    path = table(tmp_path, FRAME.replace(ec8_column_shear=100e3))
    shear = run("check", path, "--code", "ec8", "--format", "json").json[0]["checks"][0]
    assert shear["demand"] == pytest.approx(1.2 * 7 * 314.16 * 0.42 / 1.15 - 100, rel=1e-4)
