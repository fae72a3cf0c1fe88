"""A frame in an earthquake, beside the same fishbone in OpenSeesPy; and how the time grows with its size.

The frame is the example of four storeys and two bays, in the first 20 s of El Centro, and left to come to rest. Ten
times the storeys stacks ten of each floor, lightened to a tall building's period. An iteration's work is in proportion
to the storeys, but a step needs a second iteration if any spring turns a corner. So two harder cases follow: both
frames shaken three times as hard; and the slowest, the tall one alone shaken until that happens in nearly every step.
Each figure is the least processor time of several runs. A machine's speed drifts, so the two sides of a ratio take
turns.
"""

import time
import timeit
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import peer_fishbone

from jointlib.building import Building, Motion, Response, el_centro, example_building, shake


def seconds(work: Callable[[], object], repeat: int = 3) -> float:
    """The least of several runs."""
    return min(timeit.repeat(work, timer=time.process_time, repeat=repeat, number=1))


def times_as_long(large: Callable[[], object], small: Callable[[], object]) -> float:
    """Over five turns; in each, the small one runs ten times, so that both are timed for about as long."""
    turns = [(seconds(large, repeat=1), seconds(lambda: [small() for _ in range(10)], repeat=1)) for _ in range(5)]
    return 10 * min(long for long, _ in turns) / min(short for _, short in turns)


def stacked(building: Building, weight: float) -> Building:
    """Ten times the storeys, with this factor on each weight."""
    storeys = len(building.floors)
    floors = [building.floors[min(i // 10, storeys - 2)] for i in range(10 * storeys - 1)] + [building.floors[-1]]
    return Building(
        replace(node, floor=number, weight=weight * node.weight)
        for number, floor in enumerate(floors, 1)
        for node in floor
    )


def described(response: Response) -> str:
    """The period, and how much of the frame went past yield."""
    yielded = sum(part.yielded for part in response.damage)
    return f"period {response.period:.1f} s, {yielded} of {len(response.damage)} springs yield"


def main() -> None:
    """Print the figures."""
    building, motion = example_building(), el_centro().until(20)
    response, ours = shake(building, motion), seconds(lambda: shake(building, motion))
    duration = motion.duration + 4 * response.period
    theirs = seconds(lambda: peer_fishbone.peak_drifts(building, "hinging", motion, 1.0, response.step, duration))
    print(f"four storeys through 20 s: {ours:.2f} s (target: at most 0.5 s); {described(response)}")
    print(f"the same frame in OpenSeesPy, with Clough's rule at its joints: {theirs:.2f} s")
    long = Motion(motion.accelerations[:-1] * 10, step=motion.step)
    tall = stacked(building, weight=0.1)
    usual, harder = partial(shake, building, motion), partial(shake, building, motion, scale=3)
    for name, run, low in (
        ("the duration", partial(shake, building, long), usual),
        ("the storeys", partial(shake, tall, motion), usual),
        ("the storeys, both shaken 3 times as hard", partial(shake, tall, motion, scale=3), harder),
        ("the storeys, the tall one alone 8 times as hard", partial(shake, tall, motion, scale=8), usual),
    ):
        ratio = times_as_long(run, low)
        print(f"ten times {name}: {ratio:.1f} times as long (target: at most 12); {described(run())}")


if __name__ == "__main__":
    main()
