"""Motion files in each layout. All are made up here."""

import math

import pytest

from jointlib.files.errors import FileError
from jointlib.files.motions import read_motion

GAL = [round(200 * math.sin(i / 5) * math.exp(-i / 150), 3) for i in range(200)]


def in_lines(words, count):
    return "".join("".join(words[i : i + count]) + "\n" for i in range(0, len(words), count))


def peer(fourth="NPTS=    200, DT=   .0100 SEC,", third="ACCELERATION TIME SERIES IN UNITS OF G", width=15):
    words = [f"{value / 980.665:{width}.7E}" for value in GAL]
    return f"PEER NGA STRONG MOTION DATABASE RECORD\nMade up, Nowhere, 090\n{third}\n{fourth}\n{in_lines(words, 5)}"


def k_net(direction="N-S"):
    heading = {"Origin Time": "2000/01/01 00:00:00", **{f"Line {i}": "1" for i in range(9)}}
    heading |= {"Sampling Freq(Hz)": "100Hz", "Duration Time(s)": "2", "Dir.": direction}
    heading |= {"Scale Factor": "2000(gal)/2000000", "Max. Acc. (gal)": "0", "Last Correction": "", "Memo.": ""}
    counts = [f"{round(1000 * value) + 4000:8d} " for value in GAL]
    return "".join(f"{key:18}{value}\n" for key, value in heading.items()) + in_lines(counts, 8)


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
    reading, mean = read(tmp_path, k_net(direction)), sum(GAL) / len(GAL)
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
    "cut off: its heading promises 200": ("\n".join(k_net().splitlines()[:-1]), {}),
    "middle of its last number": (peer()[:-6], {}),
    "cut off in the middle": (k_net()[:-4], {}),
    "line 207 should be 3 numbers.*cut off": (jma()[:-6], {}),
    "no usable line for Scale Factor": ("\n".join(k_net().splitlines()[:13]), {}),
    "line 52 goes from 0.49 to 0.51": ("\n".join(x for x in columns().splitlines() if x[:4] != "0.50"), {}),
    "line 3 should be 2 numbers": (columns().replace(str(GAL[1]), "nan"), {}),
    "line 2 should be 3 numbers": (columns("", "{t} {a} 0\n").replace(" 0\n0.02", "\n0.02"), {}),
    "beyond any earthquake": (columns(""), {"unit": "g"}),
    "states its unit as g, not gal": (peer(), {"unit": "gal"}),
    "step is 0.01 s, not 0.02": (peer(), {"step": 0.02}),
    "no component 'XY'": (jma(), {"component": "xy"}),
    "only one component": (peer(), {"component": "NS"}),
    "over the limit of 200,000": ("0\n" * 200_001, {}),
    "is empty": (" \n", {}),
    "found no accelerations": ("name,fc\nB02,29\n", {}),
}


@pytest.mark.parametrize("message", REFUSED)
def test_what_is_no_motion_is_refused_with_the_cause(tmp_path, message):
    text, options = REFUSED[message]
    with pytest.raises(FileError, match=message):
        read(tmp_path, text, **options)
