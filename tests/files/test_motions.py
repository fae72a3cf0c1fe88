"""Motion files in each layout. All are made up here."""

import io
import math
import random
import sys

import motion_files as written
import pytest

from jointlib.building import el_centro
from jointlib.files.errors import FileError
from jointlib.tables import read_motion

GAL = [round(200 * math.sin(i / 5) * math.exp(-i / 150), 3) for i in range(200)]


def in_lines(words, count):
    return "".join("".join(words[i : i + count]) + "\n" for i in range(0, len(words), count))


def peer(fourth="NPTS=    200, DT=   .0100 SEC,", third="ACCELERATION TIME SERIES IN UNITS OF G", width=15):
    words = [f"{value / 980.665:{width}.7E}" for value in GAL]
    return f"PEER NGA STRONG MOTION DATABASE RECORD\nMade up, Nowhere, 090\n{third}\n{fourth}\n{in_lines(words, 5)}"


def jma():
    heading = (
        "SITE CODE= 000架空市,35.0,139.0\n LAT.= 35.0\n LON.= 139.0\n SAMPLING RATE= 100Hz\n UNIT  = gal(cm/s/s)\n"
    )
    return heading + "INITIAL TIME = 2000 01 01 00 00 00\n NS,EW,UD\n" + "".join(f"{v},{-v},0.5\n" for v in GAL)


def columns(heading="time (s),acc (gal)\n", row="{t:.2f},{a}\n", size=1.0):
    return heading + "".join(row.format(t=i / 100, a=size * value) for i, value in enumerate(GAL))


def read(tmp_path, text, name="motion.txt", encoding="utf-8", **options):
    (tmp_path / name).write_bytes(text.encode(encoding))
    return read_motion(tmp_path / name, **options)


LAYOUTS = {
    "NGA-West2": (peer().replace("\n", "\r\n"), {}),
    "older NGA": (peer("200    0.0100    NPTS, DT", "ACCELERATION TIME HISTORY IN UNITS OF G"), {}),
    "older PEER": (
        peer("NPTS=  200, dt=  .01000", "ACCELERATION TIME HISTORY IN UNITS OF G. FILTER POINTS: HP=0.2"),
        {},
    ),
    "PEER with no room for the sign": (peer(width=14), {}),
    "JMA": (jma(), {"encoding": "cp932"}),
    "JMA saved again": (jma(), {"encoding": "utf-8-sig"}),
    "two columns": (columns(), {}),
    "spaces": (columns("# t   a [m/s^2]\n\n", "  {t:.3f}   {a:.6e}\n", 0.01), {}),
    "g": (columns("time\tacceleration (g)\n", "{t}\t{a}\n", 1 / 980.665), {"encoding": "utf-16"}),
    "superscript": (columns("t;a (cm/s²)\n", "{t};{a}\n").replace(".", ","), {"encoding": "cp1252"}),
    "Japanese": (columns("時間(s),加速度(gal)\n"), {"encoding": "cp932"}),
    "no heading": (columns(""), {"unit": "gal"}),
    "one column": (columns("", "{a}\n"), {"unit": "cm/s2", "step": 0.01}),
    "one column with a heading": (columns("dt = 0.01 s, units: gal\n", "{a}\n"), {}),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_same_motion(tmp_path, layout):
    text, options = LAYOUTS[layout]
    motion = read(tmp_path, text, **options).motion
    assert motion.step == 0.01
    assert motion.accelerations == pytest.approx([10 * value for value in GAL], abs=1e-2)


@pytest.mark.parametrize(
    ("direction", "said"), [("N-S", "K-NET, component NS"), ("2", "KiK-net, component EW, borehole")]
)
def test_counts_are_scaled_and_lose_their_mean(tmp_path, direction, said):
    reading, mean = read(tmp_path, written.k_net(GAL, 0.01, direction)), sum(GAL) / len(GAL)
    assert reading.motion.accelerations == pytest.approx([10 * (value - mean) for value in GAL])
    assert str(reading).startswith(f"{said}: 200 points at a step of 0.01 s, in gal")


def test_a_component_can_be_chosen_and_a_vertical_one_is_pointed_out(tmp_path):
    assert read(tmp_path, jma(), component="ew").motion.accelerations[1] == -10 * GAL[1]
    assert "vertical" in str(read(tmp_path, jma(), component="UD"))
    assert "vertical" not in str(read(tmp_path, jma()))


def test_a_jma_file_that_stops_within_a_second_is_pointed_out(tmp_path):
    assert "cut off" not in str(read(tmp_path, jma()))
    assert "lasts 1.93 s" in str(read(tmp_path, "\n".join(jma().splitlines()[:-7])))


REFUSED = {
    "its unit": (columns(""), {}),
    "its time step": (columns("acc (gal)\n", "{a}\n"), {}),
    "its unit.*nor its time step": (columns("", "{a}\n"), {}),
    r"not state its unit \(its": (columns("t,acc (0.01 g)\n"), {}),
    "holds velocities": (peer(third="VELOCITY TIME SERIES IN UNITS OF CM/S"), {}),
    "velocities, and": (columns("time,v (cm/s)\n"), {"unit": "gal"}),
    "holds displacements": (columns(""), {"name": "a.DT2"}),
    "promises 200 points, but it has 100": ("\n".join(peer().splitlines()[:24]), {}),
    "cut off: its heading promises 200": ("\n".join(written.k_net(GAL, 0.01).splitlines()[:-1]), {}),
    "middle of its last number": (peer()[:-6], {}),
    "cut off in the middle": (written.k_net(GAL, 0.01)[:-4], {}),
    "line 207 should be 3 numbers.*cut off": (jma()[:-6], {}),
    "no usable line for Scale Factor": ("\n".join(written.k_net(GAL, 0.01).splitlines()[:13]), {}),
    "line 52 goes from 0.49 to 0.51": ("\n".join(x for x in columns().splitlines() if x[:4] != "0.50"), {}),
    "line 3 should be 2 numbers": (columns().replace(str(GAL[1]), "nan"), {}),
    "line 2 should be 3 numbers": (columns("", "{t} {a} 0\n").replace(" 0\n0.02", "\n0.02"), {}),
    "beyond any earthquake": (columns(""), {"unit": "g"}),
    "states its unit as g, not gal": (peer(), {"unit": "gal"}),
    "step is 0.01 s, not 0.02": (peer(), {"step": 0.02}),
    "no component 'XY'": (jma(), {"component": "xy"}),
    "only one component": (peer(), {"component": "NS"}),
    "over the limit of 200,000": ("0\n" * 200_001, {}),
    "holds velocities, and acc": (written.esm(GAL, 0.01, "VELOCITY", "cm/s"), {"step": 0.01}),
    "holds displacements, and": (written.esm(GAL, 0.01, "DISPLACEMENT", "cm"), {"unit": "gal"}),
    "holds a spectrum, and": (written.esm(GAL, 0.01, "ACCELERATION RESPONSE SPECTRUM"), {}),
    "it holds velocities": (written.cosmos(GAL, 0.01, "velocity", "cm/sec(05)"), {}),
    "it holds a recorder's counts": (written.cosmos(GAL, 0.01, unit="counts (50)"), {"unit": "gal"}),
    "it holds displacements": (written.smc(GAL, 0.01, "4 DISPLACEMENT"), {}),
    "velocities, and acc": (columns("Integrated from the acceleration (g)\ntime,vel (cm/s)\n"), {}),
    "velocities, and accel": (columns("Velocity, from an accelerometer\n", "{a}\n"), {"unit": "gal", "step": 0.01}),
    "displacements, and": (columns("t (s),u (mm)\n"), {"unit": "gal"}),
    "holds a recorder's counts": (columns("time,acc (counts)\n"), {"unit": "gal"}),
    "holds a spectrum": (columns("Period (s),Sa (g)\n", "{t},0.{t:.0f}5\n"), {}),
    "it holds a spectrum": (columns("From a time history\nPeriod (s),acc (g)\n", "{t},0.{t:.0f}5\n"), {}),
    "a spectrum, and": (columns("T (s),Se (g)\n", "{t},0.{t:.0f}5\n"), {}),
    "a spectrum, and acc": (columns("Spectrum of the matched record\n", "{t},0.{t:.0f}5\n"), {"unit": "g"}),
    "not state its unit": (columns("Acceleration in percent of g\n", size=0.01), {}),
    "SMC volume 1, at uneven times": (written.smc(GAL, None, "1 UNCORRECTED ACCELEROGRAM"), {}),
    "CESMD volume 1, which is not read; download": ("Uncorrected Accelerogram Data\n    1    2    3\n", {}),
    "SAC in text": ("0.01 -1.0 1.0 -12345.00 -12345.00\n-12345.00 0 0 0 0\n" * 9, {"unit": "g", "step": 0.01}),
    "miniSEED": ("000001D XXXX \0\0\1", {}),
    "line 102 goes from 1.98 to 2.01.*resample": (
        "t,acc (gal)\n" + "".join(f"{0.02 * i + 0.01 * max(0, i - 99):.2f},{a}\n" for i, a in enumerate(GAL)),
        {},
    ),
    "line 2 should be numbers alone": (columns().replace("\n0.0", " x\n0.0").replace(" x", "", 1), {}),
    "promises 3,000 points, but it has 200": (columns("3000\n", "{a}\n"), {"unit": "gal", "step": 0.01}),
    "unit as 0.1 g, not g": (written.PLAIN["tenths of g"](GAL, 0.01), {"unit": "g"}),
    "step is 0.01 s, not 0.005": (written.esm(GAL, 0.01), {"step": 0.005}),
    "does not state its unit": (columns("t,acc in 0.1 gal\n"), {}),
    "file does not state its unit": (columns("t,acc (µm/s2)\n"), {}),
    "holds velocities, and accel": (columns("Velocity, integrated from acceleration\n", "{a}\n"), {"unit": "gal"}),
    "holds displacements, and acc": (columns("Data type: displacement\nSensor: acceleration\n"), {"unit": "gal"}),
    "a recorder's counts": (columns("raw counts\n", "{a:.0f}\n"), {"unit": "gal", "step": 0.01}),
    "is empty": (" \n", {}),
    "found no accelerations": ("name,fc\nB02,29\n", {}),
}


@pytest.mark.parametrize("message", REFUSED)
def test_what_is_no_motion_is_refused_with_the_cause(tmp_path, message):
    text, options = REFUSED[message]
    with pytest.raises(FileError, match=message):
        read(tmp_path, text, **options)


@pytest.mark.parametrize("layout", written.AGENCIES | written.PLAIN)
def test_one_motion_written_in_every_layout_is_read_back_with_no_option(tmp_path, layout):
    for seed in range(8):
        chance = random.Random(seed)
        gal, step = written.made_up(chance, chance.choice([240, chance.randint(60, 300)])), 0.02 / 2 ** (seed % 3)
        text = (written.AGENCIES | written.PLAIN)[layout](gal, step)
        reading = read(tmp_path, text, encoding=chance.choice(["utf-8", "utf-16", "gbk"]))
        assert reading.layout == (layout.partition(",")[0] if layout in written.AGENCIES else "plain text")
        assert reading.motion.step == step
        assert reading.motion.accelerations == pytest.approx([10 * value for value in gal], abs=0.6)
        assert {notice.key for notice in reading.notices} <= {"motion-component", "motion-run-on", "motion-odd-length"}


@pytest.mark.parametrize("layout", written.AGENCIES)
def test_an_agencys_file_that_is_cut_anywhere_is_refused_or_gives_only_true_values(tmp_path, layout):
    text, chance = written.AGENCIES[layout](GAL, 0.01), random.Random(layout)
    whole = read(tmp_path, text).motion.accelerations
    for cut in chance.sample(range(len(text) - 40), 25):
        try:
            reading = read(tmp_path, text[:cut])
        except FileError:
            continue
        if layout in ("JMA", "CWB"):  # these are noted, not refused
            assert reading.motion.accelerations[:-1] == whole[: len(reading.motion.accelerations) - 1]
        else:
            assert reading.motion.accelerations == whole or "vertical" in str(reading)


@pytest.mark.parametrize(
    ("layout", "second", "vertical"),
    [
        ("CESMD", "090", "up"),
        ("COSMOS", "90 deg", "1"),
        ("GeoNet", "s74e", "UD"),
        ("AFAD", "EW", "3"),
        ("CWB", "EW", "U"),
    ],
)
def test_any_file_of_several_components_gives_the_one_asked_for(tmp_path, layout, second, vertical):
    text = written.AGENCIES[layout](GAL, 0.01)
    assert [notice.key for notice in read(tmp_path, text).notices] == ["motion-component"]
    assert read(tmp_path, text, component=second).motion.accelerations[1] == pytest.approx(-10 * GAL[1], abs=0.1)
    reading = read(tmp_path, text, component=vertical)
    assert reading.motion.accelerations[1] == pytest.approx(5 * GAL[1], abs=0.1)
    assert [notice.key for notice in reading.notices] == ["motion-vertical"]


NOTICED = [
    ("motion-vertical", peer().replace(", 090", ", HNZ"), {}),
    ("motion-vertical", written.smc(GAL, 0.01, from_vertical=0), {}),
    ("motion-vertical", columns("Vertical acceleration (gal)\n"), {}),
    ("motion-row-left-out", columns().replace("0.00,0.0", "0 deg"), {}),
    ("motion-one-sign", columns("Matched to a spectrum\n", "{t},{t}\n"), {"unit": "m/s2"}),
    ("motion-weak", columns("", size=1 / 980), {"unit": "gal"}),
    ("motion-strong", columns("", size=1 / 60), {"unit": "g"}),
    ("motion-short", columns("Number of points: 300\ntime,acc (gal)\n"), {}),
    ("motion-short", "#RecordLength(sec): 3\n" + written.AGENCIES["CWB"](GAL, 0.01), {"component": "N"}),
    ("motion-one-sign", columns("", "{t},{t}1\n"), {"unit": "m/s2"}),
    ("motion-component", columns("", "{t} {a} 0\n"), {"unit": "gal"}),
]


@pytest.mark.parametrize(("key", "text", "options"), NOTICED, ids=[case[0] for case in NOTICED])
def test_what_looks_wrong_or_was_chosen_is_pointed_out(tmp_path, key, text, options):
    assert [notice.key for notice in read(tmp_path, text, **options).notices] == [key]


@pytest.mark.parametrize("layout", written.AGENCIES)
@pytest.mark.parametrize("above", ["\n", "# downloaded for the north wing\n"])
def test_a_line_above_an_agencys_heading_changes_no_value(tmp_path, layout, above):
    text = written.AGENCIES[layout](GAL, 0.01)
    assert read(tmp_path, above + text).motion == read(tmp_path, text).motion


def test_a_line_of_times_over_a_line_of_values_is_a_table_on_its_side(tmp_path):
    text = columns("", "{t},") + "\n" + columns("", "{a},")
    assert read(tmp_path, text, unit="gal").motion == read(tmp_path, columns()).motion


@pytest.mark.parametrize("text", [columns(""), columns("", "{a}\n"), columns("200\n", "{a}\n")])
def test_the_line_that_a_refusal_suggests_makes_the_file_readable(tmp_path, text):
    with pytest.raises(FileError, match="start this one with") as refusal:
        read(tmp_path, text)
    line = str(refusal.value).split('"')[-2]
    assert read(tmp_path, f"{line}\n{text}").motion == read(tmp_path, columns()).motion


def test_a_multiple_of_a_unit_can_be_given(tmp_path):
    motion = read(tmp_path, columns("t,acc (0.01 g)\n", size=0.1), unit="0.01g").motion
    assert motion.accelerations[1] == pytest.approx(GAL[1] * 9.80665)


def test_a_file_past_the_limits_is_refused_before_most_of_it_is_read(monkeypatch):
    stream = io.BytesIO(b"0\n" * 9_500_000)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(stream))
    with pytest.raises(FileError, match="over the limit"):
        read_motion("-")
    assert stream.tell() < 2_000_000


@pytest.mark.parametrize("to_a_line", [2, 3, 4, 5, 6, 8, 10])
def test_bare_values_are_read_along_the_lines_and_bare_components_down_them(tmp_path, to_a_line):
    chance, given = random.Random(to_a_line), {"unit": "mm/s2", "step": 0.02}
    for points in (24, 25, 40, 47, 200, 1560):
        values = el_centro().accelerations[:points] if points > 100 else written.made_up(chance, points)
        motion = read(tmp_path, written.in_lines(values, "12.3f", to_a_line), **given).motion
        assert motion.accelerations == pytest.approx(values, abs=1e-3)
    parts = [el_centro().accelerations[100 * i :][:500] for i in range(to_a_line)]
    text = written.in_lines([value for row in zip(*parts, strict=True) for value in row], "12.3f", to_a_line)
    assert read(tmp_path, text, component="2", **given).motion.accelerations == pytest.approx(parts[1], abs=1e-3)


@pytest.mark.parametrize("count", [199, 200])
def test_a_count_on_the_first_line_is_no_sample_even_if_it_is_one_out(tmp_path, count):
    text = columns(f"{count}\n", "{a}\n", size=0.01)
    assert len(read(tmp_path, text, unit="gal", step=0.01).motion.accelerations) == 200
