"""A made-up motion, written in each agency's layout and in the many ways of plain text.

Each writer takes accelerations in gal and a step in s. Where a layout has several components, the motion is the first
horizontal one, the second horizontal one is its negative, and the vertical one is half of it.
"""

import math


def made_up(chance, points):
    """A few sine waves under an envelope, with no mean and a peak of 50 to 1500 gal."""
    waves = [(chance.uniform(0.05, 0.5), chance.uniform(0, 7)) for _ in range(4)]
    values = [
        math.sin(math.pi * (i + 0.5) / points) * sum(math.sin(speed * i + phase) for speed, phase in waves)
        for i in range(points)
    ]
    mean = sum(values) / points
    size = chance.uniform(50, 1500) / max(abs(value - mean) for value in values)
    return [size * (value - mean) for value in values]


def in_lines(values, style, count, size=1):
    words = [format(size * value, style) for value in values]
    return "".join("".join(words[i : i + count]) + "\n" for i in range(0, len(words), count))


def rows(heading, row):
    """A writer of a heading and a row for each point: its number ``n``, time ``t``, and ``a``, ``b``, ``up``, ``g``."""

    def write(gal, step):
        cells = [{"n": i + 1, "t": i * step, "a": a, "b": -a, "up": a / 2, "g": a / 980.665} for i, a in enumerate(gal)]
        lines = [row.format(ms=1000 * cell["t"], **cell) + "\n" for cell in cells]
        return heading.format(count=len(gal), step=step, rate=round(1 / step)) + "".join(lines)

    return write


def run(heading, style, count, size=1):
    """A writer of a heading and then so many values to a line."""
    return lambda gal, step: heading.format(count=len(gal), step=step) + in_lines(gal, style, count, size)


def k_net(gal, step, direction="N-S"):
    heading = {"Origin Time": "2000/01/01 00:00:00", **{f"Line {i}": "1" for i in range(9)}}
    heading |= {"Sampling Freq(Hz)": f"{1 / step:g}Hz", "Duration Time(s)": f"{len(gal) * step:g}", "Dir.": direction}
    heading |= {"Scale Factor": "2000(gal)/2000000", "Max. Acc. (gal)": "0", "Last Correction": "", "Memo.": ""}
    counts = in_lines([round(1000 * value) + 4000 for value in gal], "9d", 8)
    return "".join(f"{key:18}{value}\n" for key, value in heading.items()) + counts


def esm(gal, step, kind="ACCELERATION", unit="cm/s^2"):
    heading = (
        "EVENT_NAME: NOWHERE\nVS30_M/S: 400\nSAMPLING_INTERVAL_S: {step:.6f}\nNDATA: {count}\nSTREAM: HNE\n"
        f"UNITS: {unit}\nINSTRUMENT: sensor = ACCELEROMETER (g)\nFULL_SCALE_G: 2\nHEADER_FORMAT: DYNA 1.2\n"
        f"DATA_TYPE: {kind}\nUSER5: \n"
    )
    return rows(heading, "{a:.6f}")(gal, step)


def cesmd(gal, step, old=False):
    text = ""
    for number, (name, size) in enumerate((("Up", 0.5), ("360 Deg", 1), (" 90 Deg", -1)), 1):
        text += f"Corrected accelerogram   00000-MADE-UP       Chan  {number}: {name}     from\n"
        text += (
            f"Uncorrected Accelerogram Data\n{len(gal):6} points of instrument-corrected accel, veloc and displ data\n"
        )
        text += "Peak velocity = 1.000 cm/sec\n" + in_lines([1, 100, -999, 13043] * 25, "5d", 16)
        text += in_lines([0.005, -999] * 50, "10.5f", 8)
        for quantity, unit, factor in (("accel", "cm/sec2", size), ("veloc", "cm/sec", 0.1), ("displ", "cm", 0.01)):
            end = f".  (units: {unit.replace('2', '/sec')})" if old else f", in {unit}. (8f10.5)"
            text += f"{len(gal):6} points of {quantity} data equally spaced at {step:5.3f} sec{end}\n"
            text += in_lines(gal, "10.3f" if old else "10.5f", 8, factor)
        text += f"/&  ----------  End of data for channel  {number}  ----------\n"
    return text.upper().replace("\n", "\r\n") + "\x1a" * 9 if old else text


def cosmos(gal, step, kind="acceleration", unit="cm/sec2(04)", style=("10.5f", 8)):
    reals, text = [-999.0] * 100, ""
    reals[33], reals[61] = step / 2, 1000 * step  # as recorded, and as processed
    for number, (name, size) in enumerate((("Up", 0.5), ("360 deg", 1), (" 90 deg", -1)), 1):
        text += f"{'Corrected ' + kind:26}(Format v01.20 with 13 text lines)\n" + "Made up\n" * 7
        text += f"Sta Chan   {number}:{name} (Rcrdr Chan  {number})\nUncor max = .100 g\n" + "Made up\n" * 3
        text += " 100 Integer-header values follow on  10 lines, Format= (10I8)\n" + in_lines([-999] * 100, "8d", 10)
        text += " 100 Real-header values follow on  17 lines, Format= (6F13.6)\n" + in_lines(reals, "13.6f", 6)
        text += '   1 Comment line(s) follow, each starting with a "|":\n| Made up\n'
        text += f"{len(gal):8} {kind} pts, approx   2 secs, units={unit},Format=({style[1]}F{style[0][:-1]})\n"
        text += in_lines(gal, *style, size) + f"End-of-data for Chan {number} {kind}\n"
    return text


def smc(gal, step, kind="2 CORRECTED ACCELEROGRAM", from_vertical=90):
    integers, reals = [-32768] * 48, [1.7e38] * 50
    integers[12], integers[15], integers[16], reals[1] = from_vertical, 2, len(gal), 1 / step if step else 1.7e38
    text = f"{kind}\n" + "*\n" * 4 + "station = Nowhere     component=    360\n" + "*\n" * 5
    text += in_lines(integers, "10d", 8) + in_lines(reals, "15.7E", 5) + "| made up\n|\n"
    return text + in_lines(gal, "11.4E", 8).replace("E+0", "E+").replace("E-0", "E-")


def geonet(gal, step):
    stated, text = [0] * 100, ""
    stated[30], stated[33], stated[34], stated[35], stated[64], stated[65] = 9999, *[len(gal)] * 3, 0.001, step
    for name, size in (("S16W", 10), ("S74E", -10), ("Up", 5)):
        text += "Corrected accelerogram 20000101_000000_XXXX_20 GNS Science\n" + "Made up\n" * 11
        text += (
            f"Component {name}  Axis\nAcceleration:  peak 1.0 mm/s/s\nVelocity: peak 1 mm/s\nDisplacement: peak 1 mm\n"
        )
        text += in_lines(stated[:40], "8d", 10) + in_lines(stated[40:], "8.4f", 10) + in_lines(gal, "8.1f", 10, size)
        text += in_lines(gal, "8.2f", 10, 0.1) + in_lines(gal, "8.3f", 10, 0.01)
    return text


def pairs(gal, step):
    return "acceleration (gal)\n" + in_lines([x for i, a in enumerate(gal) for x in (i * step, a)], "11.4f", 6)


def commas(writer):
    return lambda gal, step: writer(gal, step).replace(".", ",")


_IN_G = 1 / 980.665
_PEER = "MADE-UP RECORD\nNowhere, 1/1/2000, Station, 090\n{}ACCELERATION TIME SERIES IN UNITS OF G\n"
_NPTS = "NPTS={count:7}, DT= {step:.4f} SEC\n"
AGENCIES = {
    "PEER": run(_PEER.format("") + _NPTS, "15.7E", 5, _IN_G),
    "PEER, with a longer heading": run(_PEER.format("one\ntwo\nthree\n") + _NPTS, "10.6f", 8, _IN_G),
    "PEER, with doubled returns": lambda *motion: AGENCIES["PEER"](*motion).replace("\n", "\r\r\n"),
    "K-NET": k_net,
    "KiK-net": lambda gal, step: k_net(gal, step, "4"),
    "JMA": rows(
        "SITE CODE= 000,35.0,139.0\n LAT.= 35.0\n LON.= 139.0\n SAMPLING RATE= {rate}Hz\n UNIT  = gal(cm/s/s)\n"
        "INITIAL TIME = 2000 01 01 00 00 00\n NS,EW,UD\n",
        "{a:.3f},{b:.3f},{up:.3f}",
    ),
    "ESM": esm,
    "CESMD": cesmd,
    "CESMD, in capitals": lambda gal, step: cesmd(gal, step, old=True),
    "COSMOS": cosmos,
    "COSMOS, a value to a line": lambda gal, step: cosmos(gal, step, style=("15.6E", 1)),
    "USGS SMC": smc,
    "GeoNet": geonet,
    "AFAD": rows(
        "STRONG GROUND MOTION RECORDS OF TURKIYE\nNUMBER OF DATA          : {count}\nSAMPLING INTERVAL (sec) : {step}\n"
        "RAW PGA VALUES (gal)    : (N-S) 1 (E-W) 1 (U-D) 1\nMADE UP\n       N-S          E-W          U-D\n",
        "{a:13.6f}{b:13.6f}{up:13.6f}",
    ),
    "CWB": rows(
        "#Earthquake Information\n#Depth(km): 10.0\n\n#SampleRate(Hz): {rate}\n#AmplitudeUnit:  gal. DCoffset(corr)\n"
        "#DataSequence: Time U(+); N(+); E(+)\n#Data: 4F10.3\n",
        "{t:10.3f}{up:10.3f}{a:10.3f}{b:10.3f}",
    ),
}
PLAIN = {
    "five to a line": run("dt = {step} s, in g\n", "15.6E", 5, _IN_G),
    "three to a line": run("dt = {step} s, in gal\n", "10.3f", 3),
    "a title of as many words": run("dt = {step}\nAcceleration time history in gal\n", "10.3f", 5),
    "run together": run("Time Increment (s) : {step}\nNumber of Data : {count}\nIn m/s/s\n", ".7E", 5, 0.01),
    "run together, with no exponent": run("dt = {step} s, in gal\n", ".3f", 8),
    "tenths of g": run("acceleration in units of g/10, dt = {step}\n", ".6f", 1, 10 * _IN_G),
    "thousandths of g": run("dt = {step}\nacc (mg)\n", ".3f", 1, 1000 * _IN_G),
    "step in words": run(
        "$ {count} POINTS OF ACCEL DATA EQUALLY SPACED AT {step} SEC. (UNITS: CM/SEC/SEC)\n", ".3f", 1
    ),
    "step as a fraction": rows("acc (gal), dt = 1/{rate} s\n", "{a:.3f}"),
    "count and step": run("made-up, in gal\n{count} {step}\n", ".3f", 1),
    "count, then step": run("in gal\n{count}\n{step}\n", ".3f", 1),
    "count, then rows": rows("in gal\n{count}\n", "{t:.3f} {a:.3f}"),
    "several times to a line": pairs,
    "named columns": rows("Time [s],Displacement [m],Velocity [m/s],Acceleration [g]\n", "{t:.3f},{up},{b},{g}"),
    "letters for names": rows("units: gal\nt d v a\n", "{t:.3f} {up} {b} {a}"),
    "units under the names": rows("time\tvel\tacc\ns\tcm/s\tgal\n", "{t:.3f}\t{b}\t{a}"),
    "time last": rows("acc (gal),time (s)\n", "{a},{t:.3f}"),
    "numbered": rows("no,time (ms),acc (gal)\n", "{n},{ms:.0f},{a}"),
    "numbered, with no time": rows("dt = {step}\nno, acc (gal)\n", "{n},{a}"),
    "empty rows": rows("time (s),acc (gal)\n", "{t:.3f},{a}\n,"),
    "vertical first": rows("{rate} samples per second, in gal\n UD NS EW\n", "{up:10.3f}{a:10.3f}{b:10.3f}"),
    "unnamed components": rows("% two directions, acc. in cm/sec^2, dt={step} sec\n", "{a:.3f}\t{up:.3f}"),
    "Spanish": rows("ACELERACION\nVEL. DE MUESTREO (muestras/s) : {rate}\nUNIDADES : Gal (cm/s/s)\n", "{a:.3f}"),
    "Chinese": rows("单位：CM/SEC/SEC  时间间隔：{step} SEC\n", "{a:.3f}"),
    "decimal commas in one column": commas(rows("dt = {step}\nacc (gal)\n", "{a:.3f}")),
    "a date and a site": rows("2011-03-11\n11.03.2011\nVs30 = 300 m/s\ntime (s),acc (gal)\n", "{t:.3f},{a}"),
}
