"""Storey shear against drift for a joint with its members."""

import math
from itertools import pairwise

import pytest
from joints import B01, B02, RANGES, random_joints
from pytest import approx

from jointlib.mechanics.practical.frame import Subassemblage, yield_moment
from jointlib.model.section import Section, SteelLayer
from jointlib.specimens import specimen

SINGLY = Section(300, 500, (SteelLayer(450, 1000),), 30, 400)


@pytest.mark.parametrize("shear", [3e3, 30e3, 70e3])
def test_deflection_is_the_curvature_integrated_twice(shear):
    beam, slices = Subassemblage(B01).beams[0], 4000
    total = 0.0
    for x in ((i + 0.5) * beam.length / slices for i in range(slices)):
        cracked = max(0.0, 1 - (beam.cracking_moment / (shear * x)) ** 2)
        curvature = shear * x * (cracked / beam.cracked_stiffness + (1 - cracked) / beam.uncracked_stiffness)
        total += curvature * x * beam.length / slices
    assert beam.deflection(shear) == approx(total, rel=1e-5)


def test_yield_moment_is_the_textbook_one():
    n_rho = 8 * 1000 / (300 * 450)
    k = math.sqrt(2 * n_rho + n_rho**2) - n_rho
    assert yield_moment(SINGLY, 25_000) == approx(1000 * 400 * 450 * (1 - k / 3))


def test_axial_load_delays_yield_until_the_concrete_crushes_first():
    plain = yield_moment(SINGLY, 25_000)
    pushed = yield_moment(SINGLY, 25_000, push=1 / 2000)
    assert yield_moment(SINGLY, 25_000, -100e3) < plain < pushed
    assert pushed == approx(yield_moment(SINGLY, 25_000, pushed / 2000))
    assert yield_moment(SINGLY, 25_000, 3500e3) == math.inf


def test_an_uncracked_frame_sways_by_beam_theory():
    frame = Subassemblage(B01.replace(concrete_modulus=25_000))
    sway = frame.at(frame.backbone.cracking._replace(rotation=0.0, moment=1e6))
    chord = (1e6 / 1400) * 580**3 / (3 * 25_000 * 240**4 / 12) / 700
    assert sway == approx((1e6 / 1400, 0, chord, chord))


def test_the_curve_ends_at_the_weaker_of_joint_and_members():
    weak_joint, weak_beams = Subassemblage(B02), Subassemblage(B01.replace(column_bars=1200, fc=60))
    assert weak_joint.curve()[-1].shear == approx(weak_joint.backbone.ultimate.moment / 1400)
    assert weak_joint.curve()[-1].joint == approx(weak_joint.backbone.ultimate.rotation)
    assert weak_beams.curve()[-1].shear == approx(weak_beams.flexural_strength / 1400)
    assert weak_beams.curve()[-1].joint < weak_beams.backbone.ultimate.rotation


def test_a_knee_yields_later_closing_than_opening():
    opening, closing = (Subassemblage(specimen("V01"), way) for way in ("opening", "closing"))
    assert opening.member_yield < 0.8 * closing.member_yield
    assert closing.first_yield().shear == approx(closing.member_yield / 700)


@pytest.mark.parametrize("shape", RANGES)
def test_random_frames_sway_forwards(shape):
    for joint in random_joints(shape, 60):
        for way in joint.directions:
            frame = Subassemblage(joint, way)
            curve, first = frame.curve(), frame.first_yield()
            assert bool(curve) == bool(frame.backbone.points) == (first is not None)
            for before, after in pairwise(curve):
                assert before.drift < after.drift < math.inf
                assert before.shear <= after.shear * (1 + 1e-12)
            if first:
                assert 0 < first.shear <= curve[-1].shear * (1 + 1e-12)
                assert 0 < first.drift <= curve[-1].drift * (1 + 1e-12)
