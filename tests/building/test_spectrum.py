"""The response spectrum, against published numbers and closed forms."""

import math

import pytest

from jointlib import JointError
from jointlib.building import Motion, el_centro, spectral_acceleration

# El Centro's peak displacements in mm, by damping and period, on which scipy and eqsig agree within 0.2 %.
EL_CENTRO = {
    (0.02, 0.5): 67.9,
    (0.02, 1): 151.5,
    (0.02, 2): 189.6,
    (0.05, 0.5): 56.9,
    (0.05, 1): 112.8,
    (0.05, 2): 136.4,
}


@pytest.mark.parametrize(("damping", "period"), EL_CENTRO)
def test_el_centros_spectrum_is_the_known_one(damping, period):
    displacement = spectral_acceleration(el_centro(), period, damping=damping) * (period / 2 / math.pi) ** 2
    assert displacement == pytest.approx(EL_CENTRO[damping, period], rel=0.01)


def test_a_stiff_oscillator_moves_with_the_ground():
    assert spectral_acceleration(el_centro(), 0.01) == pytest.approx(el_centro().peak, rel=0.01)


def test_a_sudden_steady_push_goes_twice_as_far_though_the_peak_falls_between_points():
    assert spectral_acceleration(Motion([100] * 3, step=0.1), 0.3, damping=0) == pytest.approx(200, rel=0.003)


def test_a_short_pulse_has_its_peak_after_it_has_ended():
    impulse = Motion([0, 1000, 0], step=0.01)
    assert spectral_acceleration(impulse, 2, damping=0) == pytest.approx(math.pi * 10, rel=0.003)


@pytest.mark.parametrize(("period", "damping"), [(0, 0.05), (math.nan, 0.05), (1, 5)])
def test_an_impossible_oscillator_is_refused(period, damping):
    with pytest.raises(JointError):
        spectral_acceleration(el_centro(), period, damping=damping)
