"""A known loop gives the same half-cycles and energy however it is sampled, disturbed and written down."""

import numpy as np
import pytest

from jointlib.records import Record, read_record

STIFFNESS = 20.0  # kN/mm


def corners(amplitudes, strength=100.0):
    """An elastic-plastic spring taken to each amplitude both ways and unloaded: (mm, kN) at every corner."""
    points = [(0.0, 0.0)]
    for target in (sign * amplitude for amplitude in amplitudes for sign in (1, -1)):
        (x, force), limit = points[-1], np.sign(target) * strength
        yields_at = x + (limit - force) / STIFFNESS
        if np.sign(target) * (target - yields_at) > 0:
            points += [(yields_at, limit), (target, limit)]
        else:
            points.append((target, force + STIFFNESS * (target - x)))
    x, force = points[-1]
    return np.array([*points, (x - force / STIFFNESS, 0.0)]).T


def resampled(pair, rng, each):
    """The corners, and about ``each`` samples at random between one and the next."""
    knots = np.arange(pair.shape[1])
    at = np.union1d(knots, rng.uniform(0, knots[-1], each * knots[-1]))
    return np.array([np.interp(at, knots, row) for row in pair])


def disturbed(seed):
    """The amplitudes, the clean corners, and the samples with their noise as a share of the first cycle."""
    rng = np.random.default_rng(seed)
    amplitudes = np.repeat(rng.uniform(0.3, 2) * np.cumprod([1, *rng.uniform(1.5, 2.5, 6)]), rng.integers(1, 4))
    clean = corners(amplitudes)
    pair = resampled(clean, rng, rng.choice([0, 1, 3, 10, 60, 300]))
    held = np.where(rng.random(pair.shape[1]) < rng.choice([0, 8 / pair.shape[1]]), rng.integers(5, 80), 1)
    held[[0, -1]] = rng.choice([1, 40])
    pair, noise = np.repeat(pair, held, axis=1), rng.choice([0, 0.003, 0.02])
    return amplitudes, clean, pair + rng.normal(0, noise * amplitudes[0], pair.shape) * [[1], [STIFFNESS]], noise


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(36))
def test_a_known_loop_survives_resampling_noise_holds_and_units(tmp_path, seed):
    amplitudes, clean, pair, noise = disturbed(seed)
    heading, sizes = [("mm),load (kN", (1, 1)), ("in),load (kip", (25.4, 4.4482216)), ("m),load (N", (1e3, 1e-3))][
        seed % 3
    ]
    np.savetxt(path := tmp_path / "loop.csv", pair.T / sizes, "%.8g", ",", header=f"disp ({heading})", comments="")
    halves = read_record(path).half_cycles
    peaks = [sign * amplitude for amplitude in amplitudes for sign in (1, -1)]
    assert [half.displacement for half in halves] == pytest.approx(peaks, abs=(4.5 * noise + 1e-5) * amplitudes[0])
    energy = 1e3 * np.trapezoid(*clean[::-1])
    assert sum(half.energy for half in halves) == pytest.approx(energy, rel=noise + 1e-6, abs=1.0)


def test_cycles_a_thousandth_of_the_greatest_are_found_and_are_elastic():
    x, force = resampled(corners([0.1, 0.1, 1, 10, 100]), np.random.default_rng(0), 3)
    halves = Record(x, force).half_cycles
    assert [half.displacement for half in halves[::2]] == [0.1, 0.1, 1, 10, 100]
    assert [half.damping for half in halves[:6]] == pytest.approx([0] * 6, abs=1e-9)


def test_a_clean_peak_is_the_measured_one_however_uneven_the_steps():
    x, force = resampled(corners([4, 8, 16, 32]), np.random.default_rng(1), 5)
    halves = Record(x, force).half_cycles
    assert [(half.displacement, half.force) for half in halves[::2]] == [(4, 80), (8, 100), (16, 100), (32, 100)]
    assert halves[2].damping == pytest.approx(300 / (np.pi * 8 * 100))


def test_hunting_for_zero_load_is_no_half_cycle():
    x, force = [0, 5, 10, 5, 4.9, 5.05, 4.9, 5, 0, -10, -5], [0, 100, 100, 0, -2, 1, -2, 0, -100, -100, 0]
    assert [half.displacement for half in Record(x, force).half_cycles] == [10, -10]


def test_the_envelope_passes_through_the_strength():
    record = Record([0, 6, 30, 28, -8, -30, -25], [0, 100, 40, 0, -70, -30, 0])
    assert record.envelope == [(-30, -30), (-8, -70), (0, 0), (6, 100), (30, 40)]


@pytest.mark.parametrize("kind", ["hum", "wander"])
def test_slow_noise_at_rest_makes_no_half_cycles(kind):
    rng = np.random.default_rng(2)
    pair = np.pad(resampled(corners([3, 6, 12, 30]), rng, 200), ((0, 0), (2000, 2000)), mode="edge")
    if kind == "hum":
        noise = np.sin(0.4 * np.arange(pair.shape[1]) + np.array([[0], [1]]))
    else:
        noise = np.array([np.convolve(row, np.ones(25), "same") for row in rng.normal(0, 0.2, pair.shape)])
    assert len(Record(*(pair + noise * [[0.15], [1]])).half_cycles) == 8


def test_a_peak_beyond_the_loss_of_all_strength_is_still_the_furthest_point():
    rng = np.random.default_rng(3)
    pair = resampled(np.array([[0, 5, 40, 35, -20, -15], [0, 100, -20, -60, -50, 0]]), rng, 400)
    halves = Record(*(pair + rng.normal(0, 0.1, pair.shape))).half_cycles
    assert [half.displacement for half in halves] == pytest.approx([40, -20], abs=0.4)
