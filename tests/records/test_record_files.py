"""``jointlib record``: files as people and loggers save them, and bad ones."""

import csv
import io
import math

import numpy as np
import pytest
from commands import EXAMPLES, layouts, run, save

from jointlib.files import limits
from jointlib.records import read_record, reader
from jointlib.records.output import KEYS
from jointlib.tables import FileError

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
PHASES = [i * math.pi / 20 for i in range(81)]
SAMPLES = [[f"{10 * math.sin(t):.3f}", f"{50 * math.sin(t) + 10 * math.cos(t):.3f}"] for t in PHASES]
X, FORCE = np.array(SAMPLES, dtype=float).T
HEADER = ["displacement", "force"]
TIMED = [[f"{i / 10}", *sample] for i, sample in enumerate(SAMPLES)]
LAYOUTS = layouts([HEADER, *SAMPLES]) | {
    "no header": (SAMPLES, {}),
    "no header, decimal commas": ([[c.replace(".", ",") for c in row] for row in SAMPLES], {"delimiter": ";"}),
    "spaces": ([["#", *HEADER], *SAMPLES], {"delimiter": " "}),
    "Japanese": ([["変位（ｍｍ）", "荷重（ｋＮ）"], *SAMPLES], {"encoding": "cp932"}),
    "symbols": ([["Q", "δ"], *(row[::-1] for row in SAMPLES)], {}),
    "units alone": ([["kN", "mm"], *(row[::-1] for row in SAMPLES)], {}),
    "dashes for none": ([HEADER, ["-", "-"], *SAMPLES], {}),
    "a logger": (
        [["Logger", "bench two"], ["Rate", "10", "100"], ["Time", "CH1 stroke", "CH2 load"], ["s", "mm", "kN"], *TIMED],
        {},
    ),
    "axial load too": ([["Axial load (kN)", "Top disp. (mm)", "Shear (kN)"], *TIMED, ["Max", "10", "51"]], {}),
}


def assert_is_the_record(record):
    assert record.displacement == pytest.approx(X) and record.force == pytest.approx(1e3 * FORCE)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_way_of_saving_gives_the_same_record(tmp_path, layout):
    rows, options = LAYOUTS[layout]
    assert_is_the_record(read_record(save(tmp_path, rows, **options)))


@pytest.mark.parametrize(
    ("header", "sizes", "units"),
    [
        ([["Displacement (m)", "Force [N]"]], (1e3, 1), ("mm", "N")),
        ([["disp_in", "load_kips"]], (25.4, 4448.22), ("mm", "N")),
        ([HEADER, ["(cm)", "(tf)"]], (10, 9806.65), ("mm", "N")),
        ([["drift (%)", "storey shear (kN)"]], (0.01, 1e3), ("rad", "N")),
        ([["rotation (mrad)", "moment (kNm)"]], (1e-3, 1e6), ("rad", "N·mm")),
    ],
)
def test_units_are_converted(tmp_path, header, sizes, units):
    record = read_record(save(tmp_path, [*header, *SAMPLES]))
    assert record.displacement == pytest.approx(sizes[0] * X) and record.force == pytest.approx(sizes[1] * FORCE)
    assert (record.displacement_unit, record.force_unit) == units


def test_every_format_gives_the_ellipse_s_energy_and_damping(tmp_path):
    path = save(tmp_path, [["displacement (mm)", "force (kN)"], *SAMPLES])
    status, _, err = outcome = run("record", path, "--format", "json")
    second = outcome.json[1]
    assert (status, err, len(outcome.json), list(second)) == (0, "", 4, list(KEYS))
    assert (second["energy"], second["damping"]) == pytest.approx((math.pi * 10 * 10 / 2, 0.1), rel=0.01)
    assert (second["displacement"], second["force"], second["energy_unit"]) == (-10, -50, "kN·mm")
    assert (second["first_row"], second["last_row"], second["on_envelope"]) == (20, 40, True)
    rows = list(csv.DictReader(io.StringIO(run("record", path, "--format", "csv").out)))
    assert float(rows[-1]["cumulative_energy"]) == pytest.approx(sum(half["energy"] for half in outcome.json))
    assert f" {second['energy']:.1f} " in run("record", path).out.splitlines()[3]
    assert run("record", path, "--format", "html").out.count("<svg") == 2


def test_the_example_says_that_it_is_synthetic_and_is_drawn_over_a_model(tmp_path):
    path, model = EXAMPLES / "synthetic-record.csv", ["--model", EXAMPLES / "joints.csv", "--name", "B02"]
    assert path.read_text(encoding="utf-8").startswith("# Synthetic")
    assert len(read_record(path).half_cycles) == 14
    status, out, err = run("record", path, *model, "-o", tmp_path / "a.html")
    assert (status, err) == (0, "") and out.splitlines()[-1].strip() in (tmp_path / "a.html").read_text("utf-8")
    assert ">model</text>" in (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "needs --model" in run("record", path, *model[2:]).err


def test_doubtful_columns_are_asked_for(tmp_path):
    path = save(tmp_path, [["Beam disp", "Top disp", "Load"], *TIMED])
    assert "column 1 ('Beam disp'), column 2 ('Top disp')" in run("record", path).err
    assert_is_the_record(read_record(path, displacement="top disp"))
    assert "no column 'Side'" in run("record", path, "--displacement", "Side").err
    assert "cannot be both" in run("record", path, "--displacement", "3").err
    path = save(tmp_path, TIMED)
    assert "--displacement and --force" in run("record", path).err
    assert_is_the_record(read_record(path, displacement=2, force=3))


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([["displacement (V)", "force (mm)"], *SAMPLES], "'V' is not a known unit of displacement"),
        ([["displacement (m)", "force"], ["mm", "kN"], *SAMPLES], "the row of units says mm"),
        ([["time", "force"], *SAMPLES], "cannot tell the displacement"),
        ([HEADER, *SAMPLES, ["displacement (m)", "force"], *SAMPLES], "row 83 is a second header"),
        ([HEADER, *SAMPLES, ["m", "kN"], *SAMPLES], "the units change"),
        ([HEADER, *(f"{x},{f}".replace(".", ",").split(",") for x, f in SAMPLES)], "decimal commas need semicolons"),
        ([HEADER], "no two columns of numbers"),
        ([HEADER, *[["1", "2"]] * 9], "no half-cycle"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unusable_record_is_refused(tmp_path, rows, words):
    status, out, err = run("record", save(tmp_path, rows))
    assert (status, out) == (2, "") and words in err


def test_an_ambiguous_number_says_why(tmp_path):
    path = save(tmp_path, [HEADER, ["0", "0"], ["1,250", "10"], ["0", "0"]], delimiter="\t")
    assert "could be 1250 or 1.25" in run("record", path).err
    assert read_record(path, decimal="comma").displacement[1] == 1.25


def test_every_bad_cell_is_told_and_the_rest_are_used(tmp_path):
    bad = [["oops", "1"], ["1", ""], ["nan", "inf"], ["1", "9.9E+37"], ["#REF!", "#REF!"], ["1 kN", "1"], ["1_0", "1"]]
    path = save(tmp_path, [HEADER, *SAMPLES[:5], *bad, *SAMPLES[5:]])
    outcome = run("record", path, "--format", "json")
    assert outcome.status == 1 and len(outcome.json) == 4 and "the other 81 rows were used" in outcome.err
    assert "row 7, displacement = 'oops': must be a number" in outcome.err and "row 8, force is empty" in outcome.err
    with pytest.raises(FileError) as caught:
        read_record(path)
    assert [cell.row for cell in caught.value.cells] == [7, 8, 9, 9, 10, 11, 11, 12, 13]
    assert "row 1, force = 'x'" in run("record", save(tmp_path, [["0", "x"], *SAMPLES])).err


@pytest.mark.parametrize(
    ("header", "x", "force", "words"),
    [
        (HEADER, X, FORCE, "took 'displacement' in mm and 'force' in kN"),
        (HEADER, X / 1e3, FORCE, "looks like metres"),
        (["drift", "force"], X, FORCE, "if it is %"),
        (HEADER, X, -FORCE, "its sign was reversed"),
        (HEADER, FORCE, X, "columns swapped"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_assumed_or_odd_is_mentioned(tmp_path, header, x, force, words):
    status, _, err = run("record", save(tmp_path, [header, *zip(x.tolist(), force.tolist(), strict=True)]))
    assert status == 0 and words in err


def test_too_many_points_are_refused_before_any_is_read(tmp_path):
    (path := tmp_path / "long.csv").write_text("displacement,force\n" + "1,2\n" * (limits.MAX_POINTS + 1))
    assert "5,000,001 rows is over the limit of 5,000,000 points" in run("record", path).err


def test_the_reading_stops_in_a_flood_of_bad_cells(tmp_path, monkeypatch):
    monkeypatch.setattr(reader, "MAX_BAD_SAMPLES", 3)
    assert "gave up at row 86" in run("record", save(tmp_path, [HEADER, *SAMPLES, *[["1", "?"]] * 9])).err
