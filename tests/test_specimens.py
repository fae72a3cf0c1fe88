"""The tables of appendix A1, against the numbers that the thesis prints and against each other."""

import math

import pytest
from joints import B01, B02

from jointlib import JointError
from jointlib.accuracy import assessed
from jointlib.accuracy.printed import agreeing, row_checks
from jointlib.frames import load_measurements, load_specimens
from jointlib.specimens import EVENTS, data_path, specimen, specimen_test, specimen_tests
from jointlib.tables import read_joints

LUMPED = "two layers of bars lumped at their centroid"
ONE_BEAM = "one beam loaded: counted as an exterior joint"
OPENING = "opening, probably with the forces of closing"
KNEES = " ".join(f"V0{i}" for i in range(1, 10))
EXCEPTIONS = {
    "strength ratio": {ONE_BEAM: "A02", LUMPED: "B05 B06 C01 C03 D07 D10 F01 F02", OPENING: "V02 V04 V05 V08"},
    "shear margin": {ONE_BEAM: "A02", OPENING: KNEES},
}


def test_the_thesis_count_and_b11():
    sizes = dict(zip("ABCDEFGHIKLMNOPV", (2, 11, 4, 11, 3, 5, 2, 2, 3, 2, 11, 4, 5, 4, 4, 9), strict=True))
    assert [t.name for t in specimen_tests()] == [f"{s}{i + 1:02}" for s, n in sizes.items() for i in range(n)]
    counted = [sum(t.name != "B11" for t in specimen_tests(shape)) for shape in ("interior", "exterior", "knee")]
    assert counted == [42, 30, 9]


def test_rows_equal_the_joints_written_out():
    assert specimen("B01") == B01
    assert specimen("B02") == B02


def test_the_table_is_input_for_the_command():
    with pytest.warns(UserWarning, match="ignored the columns 'column_tie_spacing'"):
        joints = read_joints(data_path("specimens.csv"))
    assert joints == [test.joint for test in specimen_tests()]


@pytest.mark.parametrize("quantity", EXCEPTIONS)
def test_printed_values_and_every_exception(quantity):
    checks = row_checks(quantity)
    misses = {(check.name, check.convention) for check in checks if not check.near(check.ours)}
    assert misses == {(name, cause) for cause, names in EXCEPTIONS[quantity].items() for name in names.split()}
    agree, total = agreeing(checks, their_way=True)
    assert agree >= 0.85 * total


def test_each_cause_accounts_for_its_exceptions():
    assert agreeing(row_checks("strength ratio"), their_way=True) == (80, 80)
    left = [c for c in row_checks("shear margin") if not (c.near(c.ours) or c.near(c.their_way))]
    assert {(c.name, c.direction) for c in left} == {(name, "opening") for name in KNEES.split()[:8]}
    assert all(c.their_way == pytest.approx(c.printed, rel=0.05) for c in left)


@pytest.mark.parametrize("name", ["B05", "B06", "C01", "C03"])
def test_two_layers_give_the_ratio_of_the_text(name):
    assert assessed(name).strength_ratio == pytest.approx(specimen_test(name).text_strength_ratio, abs=0.015)


@pytest.mark.parametrize(
    ("names", "percent"),
    [
        ("B01 D09 E01 G01 I01 K01 L01 O01 V01 V05 V09", 0.28),
        ("A01", 0.32),
        ("B07 B09", 0.34),
        ("C01", 0.33),
        ("B08 B10 D01 N01", 0.44),
        ("F01", 0.22),
        ("F03", 0.24),
        ("F05", 0.49),
        ("H01", 1.11),
        ("H02", 1.79),
        ("M01 M03", 0.42),
        ("M02 M04", 0.83),
        ("P01", 0.27),
        ("P04", 0.55),
        ("V06 V07 V08", 0.56),
    ],
)
def test_printed_hoop_ratios(names, percent):
    """Neither the strength ratio nor the shear margin depends on the hoops, so they have a check of their own."""
    for name in names.split():
        assert 100 * specimen(name).hoop_ratio == pytest.approx(percent, abs=0.011), name


def test_only_tests_outside_the_theory_are_excluded():
    assert [t.name for t in specimen_tests() if t.excluded] == ["A02", "C02", "C04", "F02", "F04", "F05", "K01"]


def test_no_reading_passes_its_peak():
    for test in specimen_tests():
        for way in test.joint.directions:
            peak = test.reading("peak", way)
            assert (peak is None) == (test.series == "H")
            for event in EVENTS:
                if reading := test.reading(event, way):
                    assert 0 < reading.load <= peak.load, (test.name, event, way)


@pytest.mark.parametrize(
    ("event", "low", "high"), [("diagonal_crack", 1.24, 1.83), ("beam_yield", 1.02, 1.27), ("peak", 1.01, 1.23)]
)
def test_bent_over_headed_bars_as_the_text_gives_them(event, low, high):
    """A1.2.2 quotes these ranges, so they check the columns that we recovered in series L."""
    ratios = []
    for pair in ("O01 L02", "O02 L04", "O03 L05", "O04 L11"):
        readings = [[specimen_test(n).reading(event, way) for way in ("positive", "negative")] for n in pair.split()]
        ratios += [bent.load / headed.load for bent, headed in zip(*readings, strict=True) if bent and headed]
    assert max(ratios) == pytest.approx(high, abs=0.011)
    assert min(ratios) == pytest.approx(low, abs=0.011)


def test_readings_are_magnitudes_in_newtons_and_radians():
    assert specimen_test("B02").reading("peak", "negative") == (72_300, 0.015)
    assert specimen_test("L01").reading("corner_crack", "negative") == (3_700, -0.0001)
    assert specimen_test("D01").reading("peak") == (45_400, None)
    assert specimen_test("B02").peak_moment() == pytest.approx(76_700 * 1400)
    assert specimen_test("L07").peak_moment() == pytest.approx(20_300 * 1400)
    assert specimen_test("V01").peak_moment("closing") == pytest.approx(69_000 * 700)


@pytest.mark.parametrize(
    ("name", "event", "way", "status"),
    [
        ("B06", "column_yield", "negative", "no_yield"),
        ("D01", "hoop_yield", "negative", "no_yield"),
        ("G02", "beam_yield", "negative", "unreadable"),
        ("A02", "beam_yield", None, "gauge_failed"),
        ("H01", "peak", None, "not_printed"),
        ("G01", "hoop_yield", "positive", "not_printed"),
    ],
)
def test_missing_stays_missing(name, event, way, status):
    assert specimen_test(name).reading(event, way) is None
    assert specimen_test(name).status(event, way) == status


def test_dataframes():
    specimens, measured = load_specimens(), load_measurements()
    assert list(specimens.name) == [test.name for test in specimen_tests()]
    assert math.isnan(specimens.set_index("name").printed_strength_ratio["C02"])
    assert set(measured.name) == set(specimens.name) - {"H01", "H02"}
    assert set(measured.event) == set(EVENTS)
    assert not measured.duplicated(["name", "event", "direction"]).any()
    assert (measured.load.notna() == (measured.status == "measured")).all()
    assert measured.notes[measured.status == "unreadable"].notna().all()
    assert all(frame.source_table.str.fullmatch(r"A1-\d+").all() for frame in (specimens, measured))
    signed = measured.dropna(subset=["load", "direction"])
    assert ((signed.load > 0) == signed.direction.isin(["positive", "opening"])).all()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: specimen("B12"), "B01-B11"),
        (lambda: specimen(["B01"]), "not one of the specimens"),
        (lambda: specimen_tests("corner"), "interior"),
        (lambda: specimen_tests(series="Q"), "series"),
        (lambda: specimen_test("B01").reading("failure"), "peak"),
        (lambda: specimen_test("V01").reading("peak", "positive"), "opening or closing"),
    ],
)
def test_bad_requests_say_what_is_allowed(call, message):
    with pytest.raises(JointError, match=message):
        call()
