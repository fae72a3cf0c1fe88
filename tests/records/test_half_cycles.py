"""Half-cycles against loops whose area is known, clean and as an instrument would give them."""

import math

import numpy as np
import pytest
from joints import B02

from jointlib import JointError
from jointlib.mechanics.hysteresis import Hysteresis
from jointlib.mechanics.practical.frame import Subassemblage
from jointlib.records import Record, record_chart
from jointlib.views.chart_layout import to_picture

MODEL = Hysteresis(B02)


def viscous(samples, damping=0.1):
    """Five cycles of a unit spring and a dashpot at resonance. Each loop's area is 2π times the damping."""
    phase = np.linspace(0, 10 * np.pi, 5 * samples + 1)
    return np.sin(phase), np.sin(phase) + 2 * damping * np.cos(phase)


def ramps(peaks, step):
    """From zero through each peak at a steady rate."""
    travelled = np.cumsum([0, *np.abs(np.diff([0, *peaks]))])
    return np.interp(np.union1d(np.arange(0, travelled[-1], step), travelled), travelled, [0, *peaks])


def slipping(samples, amplitudes=(1, 1, 1, 1, 1)):
    x = ramps([*(sign * a for a in amplitudes for sign in (1, -1)), 0], 4 * np.mean(amplitudes) / samples)
    return x, np.array(MODEL.moments(0.03 * x)) / 1e8


def growing(samples):
    return slipping(samples, (0.2, 0.4, 0.6, 0.8, 1))


def test_a_viscous_loop_gives_back_its_damping():
    halves = Record(*viscous(1000)).half_cycles
    assert [half.direction for half in halves] == ["positive", "negative"] * 5
    assert [half.energy for half in halves[1:]] == pytest.approx([0.1 * math.pi] * 9, rel=1e-4)
    assert [half.damping for half in halves[1:]] == pytest.approx([0.1] * 9, rel=1e-4)
    assert [half.end for half in halves[:-1]] == [half.start for half in halves[1:]]


def test_an_elastic_plastic_loop_given_by_its_corners_has_the_textbook_damping():
    record = Record([0, 1, 4, 2, -4, -2, 4, 2, -4, -3], [0, 1, 1, -1, -1, 1, 1, -1, -1, 0])
    assert [half.energy for half in record.half_cycles] == pytest.approx([3, 6, 6, 6])
    assert record.half_cycles[2].damping == pytest.approx(2 / math.pi * (1 - 1 / 4))


def test_the_model_s_own_loops_give_its_energy_and_damping():
    path = np.array(MODEL.path([0.03, -0.03] * 3 + [0]))
    first, second = Record(*path.T, displacement_unit="rad", force_unit="N·mm").half_cycles[2:4]
    assert first.energy + second.energy == pytest.approx(MODEL.energy(0.03))
    assert first.damping == pytest.approx(MODEL.damping(0.03))


@pytest.mark.parametrize("samples", [24, 200, 2000])
@pytest.mark.parametrize("loops", [viscous, slipping, growing])
@pytest.mark.parametrize("fault", ["noise", "repeats", "rests", "steps", "filter"])
def test_five_noisy_cycles_are_five_cycles(loops, samples, fault):
    clean = Record(*loops(samples)).half_cycles
    for seed in range(4):
        rng, pair = np.random.default_rng(seed), np.array(loops(samples))
        if fault == "rests":
            pair = np.hstack([np.zeros((2, samples)), pair, np.tile(pair[:, -1:], samples)])
        width = 9 if fault == "filter" else 1
        noise = rng.normal(0, 0.01 / math.sqrt(width), (2, pair.shape[1] + width - 1))
        pair = pair + np.array([np.convolve(row, np.ones(width), "valid") for row in noise])
        if fault == "repeats":
            pair = np.repeat(pair, rng.integers(1, 5, pair.shape[1]), axis=1)
        halves = Record(*(np.round(pair, 2) if fault == "steps" else pair)).half_cycles
        assert len(halves) == 10
        mean = np.mean([half.damping for half in halves[4:]])
        assert mean == pytest.approx(np.mean([half.damping for half in clean[4:]]), abs=0.015)


def test_the_envelope_has_the_first_peak_at_each_amplitude_with_its_sign():
    x = ramps([0.02, -0.02, 0.5, -0.4, 0.505, -0.4, 1, -1, 0.3, -0.3, 0], 0.002)
    record = Record(x, np.tanh(3 * x))
    assert len(record.half_cycles) == 10
    assert record.envelope == [pytest.approx((a, math.tanh(3 * a))) for a in (-1, -0.4, -0.02, 0, 0.02, 0.5, 1)]


def test_a_partial_unloading_stays_in_its_half_cycle():
    x = ramps([0.8, 0.7, 1, -1, -0.9, -0.95, 0], 0.01)
    assert [half.displacement for half in Record(x, MODEL.moments(0.03 * x)).half_cycles] == [1, -1]


def test_a_record_that_ends_under_load_has_no_last_damping():
    x = ramps([1, -1, 1.5], 0.01)
    halves = Record(x, x).half_cycles
    assert [(half.complete, half.damping is None) for half in halves] == [(True, False), (True, False), (False, True)]


def test_lost_strength_shows_as_a_greater_force_before_the_peak():
    (half,) = Record([0, 1, 3, 2], [0, 10, 6, 0]).half_cycles
    assert (half.displacement, half.force, half.max_force, half.energy) == (3, 6, 10, 18)


@pytest.mark.parametrize(
    ("x", "force", "words"),
    [
        ([0, 1], [0, 1, 2], "must equal"),
        ([0, math.nan], [0, 1], r"displacement\[1\]"),
        ([], [], "at least two"),
        ([0, 1], "ab", "flat sequence"),
        ([[0, 1]] * 2, [0, 1], "flat sequence"),
        ([0, 1, 2], [0, -1, -2], "sign"),
    ],
)
def test_impossible_samples_are_refused(x, force, words):
    with pytest.raises(JointError, match=words):
        Record(x, force)


def series(chart, label):
    return next(each for each in chart.series if each.label == label).points


def test_the_model_is_drawn_through_the_record_s_peaks():
    x, force = growing(2000)
    chart = record_chart(Record(0.03 * x, 1e8 * force, displacement_unit="rad", force_unit="N·mm"), B02)
    assert max(series(chart, "model")) == pytest.approx((3, 100.2), rel=0.01)
    assert max(series(chart, "measured")) == pytest.approx(max(series(chart, "model")))
    assert len(series(chart, "measured")) <= 4000 and not to_picture(chart).outside_frame()


def test_against_storey_shear_the_model_includes_the_members():
    frame = Subassemblage(B02)
    at_yield = frame.at(frame.backbone.first_yield)
    x = ramps([1400 * at_yield.drift, 0], 0.1)
    tip = max(series(record_chart(Record(x, 1e3 * x), B02), "model"))
    assert tip == pytest.approx((x.max(), 89.5 / 1.4), rel=0.01)


def test_the_chart_says_where_the_members_would_hinge():
    x = ramps([50, -50, 0], 1)
    weak_beams = B02.replace(beam_top_bars="2-D13", beam_bottom_bars="2-D13")
    for joint, lines in ((B02, 0), (weak_beams, 2)):
        assert [each.label for each in record_chart(Record(x, x), joint).series].count("members hinge") == lines


def test_a_record_that_cannot_be_set_beside_the_model_says_why():
    x = ramps([3, -3, 0], 0.1)
    with pytest.raises(JointError, match="check the unit"):
        record_chart(Record(x, x, displacement_unit="rad"), B02)
    with pytest.raises(JointError, match="only against a rotation"):
        record_chart(Record(x, x, force_unit="N·mm"), B02)
