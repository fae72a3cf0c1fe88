"""Measure how right the frame model is, and write the figures into the manual. It takes a few minutes."""

import runpy
import sys
import tempfile
from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path

import nbformat
from notebooks import tidy

from jointlib.building import el_centro, example_building, shake
from jointlib.building.history import shake_frame
from jointlib.reports.opensees_frame import frame_script

ROOT = Path(__file__).resolve().parent.parent
PEAKS = {0.02: (67.9, 151.5, 189.6), 0.05: (56.9, 112.8, 136.4)}
"""El Centro's elastic peaks in mm, by SciPy and eqsig, for each damping at periods of 0.5, 1 and 2 s."""


def misses(ours: Sequence[float], theirs: Sequence[float]) -> list[float]:
    """Ours over theirs, less one."""
    return [a / b - 1 for a, b in zip(ours, theirs, strict=True)]


def figures() -> Iterator[tuple[str, list[float]]]:
    """Each comparison, with its differences."""
    import peer_fishbone
    from buildings import oscillator

    building, motion = example_building(), el_centro()
    for damping, peaks in PEAKS.items():
        frames = [oscillator(period) for period in (0.5, 1, 2)]
        ours = [1e3 * f.heights[0] * shake(f, motion, scale=1e-3, damping=damping).peak_drift[0] for f in frames]
        yield f"elastic peak over SciPy's, {100 * damping:g} % damping", misses(ours, peaks)
    for joints, scale in product(("hinging", "rigid"), (1.0, 2.0)):
        response = shake(building, motion, scale=scale, joints=joints)
        halved = shake(building, motion, scale=scale, joints=joints, step=response.step / 2)
        yield "energy's parts over the input", misses([sum(response.energy[1:])], [response.energy.input])
        yield "peak drift over that with half the step", misses(response.peak_drift, halved.peak_drift)
        same = shake_frame(peer_fishbone.clough_frame(building, joints), motion, scale=scale)
        theirs = peer_fishbone.peak_drifts(
            building, joints, motion, scale, same.step, motion.duration + 4 * same.period
        )
        yield "peak drift over the same fishbone's in OpenSeesPy", misses(same.peak_drift, theirs)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "frame.py")
            path.write_text(frame_script(building, motion, scale=scale, damping=0.05, joints=joints))
            period, full = runpy.run_path(str(path))["shake"](motion.accelerations, motion.step, scale)
        yield "period over the full frame's", misses([response.period], [period])
        yield f"peak drift over the full frame's, {joints} joints", misses(response.peak_drift, full)


def main() -> None:
    """Print the table, and write it."""
    sys.path.insert(0, str(ROOT / "tests"))
    found: dict[str, list[float]] = {}
    for name, differences in figures():
        found.setdefault(name, []).extend(differences)
    text = "".join(f"{name:52}{100 * min(all_):+z6.2f} to {100 * max(all_):+z5.2f} %\n" for name, all_ in found.items())
    (ROOT / "chapters" / "manual" / "shake.txt").write_text(text, encoding="utf-8")
    page = ROOT / "chapters" / "manual" / "shake.ipynb"
    tidy(nbformat.read(page, 4), page)  # which quotes that file
    print(text, end="")


if __name__ == "__main__":
    main()
