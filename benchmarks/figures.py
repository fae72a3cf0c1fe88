"""``jointlib figures`` for every figure, as a new process, into an empty folder; wall-clock time."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

with tempfile.TemporaryDirectory() as folder:
    start = time.perf_counter()
    subprocess.run([sys.executable, "-m", "jointlib", "figures", folder], check=True, capture_output=True)
    seconds = time.perf_counter() - start
    count = len(list(Path(folder).glob("*.pdf")))
print(f"{count} figures as PDF, SVG, PNG and CSV: {seconds:.0f} s (target: under 120 s)")
