"""Run every benchmark of this folder, each in its own process, and print the figures."""

import argparse
import datetime
import os
import platform
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
RECORD = HERE.parent / "chapters" / "manual" / "speed.txt"


def machine() -> str:
    """The date, the hardware, and how busy it is."""
    details = Path("/proc/cpuinfo")
    lines = details.read_text().splitlines() if details.exists() else []
    processor = next((line.split(": ")[1] for line in lines if line.startswith("model name")), platform.machine())
    load = f", load {os.getloadavg()[0]:.1f} at the start" if hasattr(os, "getloadavg") else ""
    system = f"{platform.system()}, CPython {platform.python_version()}"
    return f"{datetime.date.today()}; {processor}, {os.cpu_count()} cores{load}; {system}"


def main() -> None:
    """The command line."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--record", action="store_true", help="also write the figures into the manual's speed page")
    args = parser.parse_args()
    path = os.pathsep.join(str(HERE.parent / folder) for folder in ("tools", "tests"))
    variables = {**os.environ, "PYTHONPATH": path, "PYTHONUTF8": "1"}
    report = [machine()]
    print(report[0], flush=True)
    for script in sorted(set(HERE.glob("*.py")) - {HERE / "run.py"}):
        done = subprocess.run([sys.executable, script], env=variables, stdout=subprocess.PIPE, encoding="utf-8")
        report.append(f"\nbenchmarks/{script.name}\n{done.stdout.rstrip()}")
        print(report[-1], flush=True)
        if done.returncode:
            sys.exit(f"{script.name} failed; nothing was recorded")
    if args.record:
        RECORD.write_text("\n".join(report) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
