"""How long ``jointlib check`` and ``jointlib record`` take, and how much memory.

The joints are those of examples/joints.csv in turn, of all four shapes, each with its own name and concrete strength.
An assessment is timed in this process, as the best of three passes over 1,000 new joints. A command is timed as a
process of its own, from its start to its last line of JSON. Times are processor time, except where they say by the
clock. It needs Linux or macOS.
"""

import csv
import math
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from jointlib import assess
from jointlib.exhibits.summary.full_size import office_joint
from jointlib.tables import read_joints

EXAMPLES = Path(__file__).parent.parent / "examples" / "joints.csv"
EVERYTHING = {
    "axial_load_negative": 500e3,
    "slab_bars": "8-D13",
    "eccentricity": 75,
    "anchorage": "straight",
    "beam_bottom_anchorage_length": 450,
    "left_beam_depth": 600,
    "left_beam_top_bars": "4-D29",
    "left_beam_bottom_bars": "3-D29",
    "left_span": 4000,
    "upper_column_width": 600,
    "upper_column_depth": 600,
    "upper_column_bars": "4-D29",
}


class Cost(NamedTuple):
    seconds: float
    clock: float
    megabytes: float


def table(folder: Path, count: int) -> Path:
    header, *rows = csv.reader(EXAMPLES.read_text(encoding="utf-8").splitlines())
    path, rng = folder / f"{count}.csv", random.Random(0)
    with open(path, "w", encoding="utf-8", newline="") as stream:
        writer = csv.writer(stream)
        writer.writerow(header)
        for i in range(count):
            _, shape, _, *rest = rows[i % len(rows)]
            writer.writerow([f"J{i}", shape, f"{rng.uniform(24, 48):.2f}", *rest])
    return path


def record(folder: Path, count: int) -> Path:
    path, rng = folder / "record.csv", random.Random(0)
    with open(path, "w", encoding="utf-8") as stream:
        stream.write("displacement (mm),force (kN)\n")
        for i in range(count):
            phase = 100 * math.pi * i / count
            stream.write(
                f"{rng.gauss(20 * math.sin(phase), 0.2):.3f},{rng.gauss(70 * math.sin(phase + 0.2), 0.7):.2f}\n"
            )
    return path


def command(name: str, path: Path) -> Cost:
    start = time.perf_counter()
    arguments = [sys.executable, "-m", "jointlib", name, str(path), "--format", "json"]
    with subprocess.Popen(arguments, stdout=subprocess.DEVNULL) as process:
        _, status, used = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"jointlib {name} failed")
    megabytes = used.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return Cost(used.ru_utime + used.ru_stime, time.perf_counter() - start, megabytes)


def milliseconds_a_joint(path: Path, directions: int) -> float:
    joints = read_joints(path)
    start = time.process_time()
    for joint in joints:
        for direction in joint.directions[:directions]:
            assess(joint, direction)
    return 1e3 * (time.process_time() - start) / len(joints)


def milliseconds_a_full_size_joint() -> float:
    """With mid bars and axial load, where the verdict has to search for the force in those bars."""
    shapes, ratios = ("interior", "exterior"), [n / 100 for n in range(50)]
    joints = [office_joint(shape, ratio, bars) for shape in shapes for bars in range(2, 15, 4) for ratio in ratios]
    start = time.process_time()
    for joint in joints:
        assess(joint)
    return 1e3 * (time.process_time() - start) / len(joints)


def milliseconds_as_built(**changes: object) -> float:
    """The slower of a full-size interior and exterior joint, with these changes where its shape can have them."""
    slowest = 0.0
    for shape in ("interior", "exterior"):
        own = {name: value for name, value in changes.items() if shape == "interior" or not name.startswith("left_")}
        joints = [office_joint(shape, n / 250, 6).replace(**own) for n in range(100)]
        start = time.process_time()
        for joint in joints:
            assess(joint)
        slowest = max(slowest, 1e3 * (time.process_time() - start) / len(joints))
    return slowest


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        one, thousand, many = (table(folder, count) for count in (1, 1000, 10_000))
        single = min(command("check", one).clock for _ in range(3))
        small, large, long = (
            command("check", thousand),
            command("check", many),
            command("record", record(folder, 10**6)),
        )
        short = command("record", record(folder, 10**5))
        first, both = (min(milliseconds_a_joint(thousand, directions) for _ in range(3)) for directions in (1, 2))
    print(f"a full assessment, one direction: {first:.2f} ms a joint (target: at most 1 ms)")
    print(f"a full assessment, both directions: {both:.2f} ms a joint")
    print(f"a full-size joint, one direction: {min(milliseconds_a_full_size_joint() for _ in range(3)):.2f} ms")
    plain, built = (min(milliseconds_as_built(**changes) for _ in range(3)) for changes in ({}, EVERYTHING))
    print(f"a joint with every as-built input: {built:.2f} ms, {built / plain:.1f} times a plain one (target: 10)")
    print(f"jointlib check, one joint, by the clock: {single:.2f} s (target: at most 1 s)")
    print(f"jointlib check, 1,000 joints: {small.seconds:.2f} s; 10,000 joints: {large.seconds:.1f} s")
    print(f"jointlib check, 10,000 joints over 1,000: {large.seconds / small.seconds:.1f} times (target: at most 11)")
    print(f"jointlib check, 10,000 joints, peak memory: {large.megabytes:.0f} MB (target: under 300 MB)")
    print(f"jointlib record, a million noisy points: {long.seconds:.1f} s, {long.megabytes:.0f} MB")
    print(f"jointlib record, a million points over 100,000: {long.seconds / short.seconds:.1f} times (target: 12)")


if __name__ == "__main__":
    main()
