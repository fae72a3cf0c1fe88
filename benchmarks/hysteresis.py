"""A history of 100,000 steps through our hysteresis and through OpenSeesPy's Pinching4, and the loop explorer.

Both take a list of rotations from Python and give a list of moments, on specimen B02's backbone. The smooth history
is 50 growing cycles; the noisy one reverses at most steps. Each figure is the least processor time of seven runs.
"""

import math
import random
import time
import timeit
from collections.abc import Callable
from functools import partial

import openseespy.opensees as ops

from jointlib import exhibits
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.specimens import specimen

STEPS = 100_000


def milliseconds(work: Callable[[], object]) -> float:
    """The least of seven runs."""
    return 1e3 * min(timeit.repeat(work, timer=time.process_time, repeat=7, number=1))


def pinching4(model: Hysteresis, rotations: list[float]) -> list[float]:
    """Pinched on the same backbone, without damage."""
    points = [*model.backbones[0].points, (1.0, model.backbones[0].points[-1].moment)]
    envelope = [number for rotation, moment in points for number in (moment, rotation)]
    ops.wipe()
    ops.uniaxialMaterial("Pinching4", 1, *envelope, 0.4, 0.05, 0.0, *[0.0] * 15, 10.0, "energy")
    ops.testUniaxialMaterial(1)
    moments = []
    for rotation in rotations:
        ops.setStrain(rotation)
        moments.append(ops.getStress())
    return moments


def main() -> None:
    """Print the figures."""
    model, rng = Hysteresis(specimen("B02")), random.Random(0)
    smooth = [0.05 * i / STEPS * math.sin(100 * math.pi * i / STEPS) for i in range(STEPS)]
    for name, history in (("smooth", smooth), ("noisy", [at + rng.gauss(0, 5e-4) for at in smooth])):
        ours, theirs = milliseconds(partial(model.moments, history)), milliseconds(partial(pinching4, model, history))
        print(
            f"100,000 {name} steps: {ours:.0f} ms, {ours / theirs:.2f} times Pinching4's {theirs:.0f} ms "
            "(target: at most 1.5 times)"
        )
    scrubber = exhibits.find_explorer("loops.scrubber")
    for control, change in (("position", "scrubbing"), ("hoops", "changing the joint")):
        each = milliseconds(lambda name=control: [scrubber.render({name: value}) for value in range(0, 100, 2)]) / 50
        print(f"loop explorer in CPython, without a browser, {change}: {each:.1f} ms")


if __name__ == "__main__":
    main()
