"""What chapter 7 says of joints as they are built."""

import json
import re
import shlex
import shutil
from pathlib import Path

import pytest
from commands import run

from jointlib.exhibits.summary.as_built import series_f_table, worse_sway

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize(
    ("setting", "brackets", "certain"),
    [
        ({"slab": 12}, 2, True),
        ({"offset": 125}, 2, False),
        ({"left_depth": 500}, 2, True),
        ({"upper_side": 550}, 2, False),
        ({"relief": 100}, 1, True),
    ],
)
def test_each_change_lowers_the_ratio(setting, brackets, certain):
    result = worse_sway(**setting)
    assert result.joint_ratio < worse_sway().joint_ratio
    assert (len(result.brackets), result.certain) == (brackets, certain)


def test_short_bottom_bars_change_nothing_but_the_certainty():
    plain, short = worse_sway(), worse_sway(bottom=150)
    assert short.joint_ratio == plain.joint_ratio and plain.certain and not short.certain


def test_series_f_is_overestimated_whole_and_far_underestimated_as_a_strip():
    rows = series_f_table().rows
    assert [row[0] for row in rows] == ["F02", "F04", "F05"] and rows[0][-1] == "0.72"
    assert all(float(over_strip) > 1.4 and float(over_whole) < 1 for *_, over_strip, over_whole in rows)


def test_the_page_s_command_turns_the_made_up_frame_into_a_report(tmp_path, monkeypatch):
    cells = json.loads((ROOT / "chapters" / "07-summary" / "3-as-built.ipynb").read_text(encoding="utf-8"))["cells"]
    (command,) = re.findall(r"^jointlib (.*)$", "".join("".join(cell["source"]) for cell in cells), re.MULTILINE)
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    *check, _, report = shlex.split(command)
    assert run(*check, "-o", report).status == 0
    page, results = Path(report).read_text(encoding="utf-8"), run(*check, "--format", "json").json
    assert len(results) == 20 and all(result["name"] in page and result["case"] in page for result in results)
    below_the_roof = [result for result in results if result["shape"] in ("interior", "exterior")]
    assert len(below_the_roof) == 16
    assert all(result["strength_ratio"] > 1 and result["joint_state"] == "hinges" for result in below_the_roof)
