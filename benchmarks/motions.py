"""A suite of motions against one, and how the time to read a motion grows with its points.

The suite is the whole command, on the clock, since its runs are shared among processes: the example frame in El Centro
ten times over, scaled to a spectral acceleration. Reading is in processor time, the least of several turns.
"""

import random
import subprocess
import sys
import tempfile
import timeit
from functools import partial
from pathlib import Path

import motion_files
from building import seconds, times_as_long

from jointlib.files.motions import read_motion

POINTS = 10_000


def shaking(motions: int) -> float:
    """Seconds from the command's start to its end."""
    command = [sys.executable, "-m", "jointlib", "shake", "example", *["el-centro"] * motions, "--sa", "0.5"]
    return timeit.timeit(partial(subprocess.run, command, check=True, capture_output=True), number=1)


def main() -> None:
    """Print the figures."""
    one, ten = map(min, zip(*[(shaking(1), shaking(10)) for _ in range(3)], strict=True))
    print(f"jointlib shake in one motion: {one:.2f} s; in ten: {ten / one:.1f} times as long (target: at most 7)")
    gal = motion_files.made_up(random.Random(0), 10 * POINTS)
    writers = motion_files.AGENCIES | motion_files.PLAIN
    with tempfile.TemporaryDirectory() as folder:
        short, long = Path(folder, "short"), Path(folder, "long")
        for layout in ("PEER", "CESMD", "ESM", "named columns", "run together"):
            short.write_text(writers[layout](gal[::10], 0.005), encoding="utf-8")
            long.write_text(writers[layout](gal, 0.005), encoding="utf-8")
            ratio = times_as_long(partial(read_motion, long), partial(read_motion, short))
            print(
                f"reading {POINTS:,} points, {layout}: {1000 * seconds(partial(read_motion, short)):.0f} ms; "
                f"ten times the points: {ratio:.1f} times as long (target: at most 12)"
            )


if __name__ == "__main__":
    main()
