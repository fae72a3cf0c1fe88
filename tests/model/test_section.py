"""Section flexure, against concreteproperties and against its own equilibrium."""

import pytest
from joints import B01, random_joints
from peer_section import peer_section

from jointlib import JointError


def test_b01_section():
    assert B01.beam_section(True).flexure().moment == pytest.approx(38.56e6, rel=0.01)


@pytest.mark.parametrize(
    ("changes", "axial_load"),
    [
        ({}, 0),
        ({}, -150e3),
        ({}, 900e3),
        ({"fc": 61}, 500e3),
        ({"column_bars": "5+5-D13", "layer_gap": 36, "column_mid_bars": "4-D13", "column_fy": 700}, 400e3),
    ],
)
def test_columns_agree_with_concreteproperties(changes, axial_load):
    section = B01.replace(**changes).column_section
    peer = peer_section(section).ultimate_bending_capacity(n=axial_load)
    assert section.flexure(axial_load).moment == pytest.approx(peer.m_x, rel=0.01)


@pytest.mark.parametrize("top_in_tension", [True, False])
def test_unequal_beam_bars_agree_with_concreteproperties(top_in_tension):
    section = B01.replace(beam_top_bars="5+2-D16", beam_bottom_bars="3-D13", layer_gap=40).beam_section(top_in_tension)
    assert section.flexure().moment == pytest.approx(peer_section(section).ultimate_bending_capacity().m_x, rel=0.01)


def test_forces_balance_over_the_whole_axial_range():
    for joint in random_joints("interior", 60):
        section = joint.column_section
        tension, compression = section.axial_limits()
        for share in (1e-6, 0.1, 0.4, 0.8, 0.9999):
            load = tension + share * (compression - tension)
            state = section.flexure(load)
            assert state.concrete_force - sum(state.bar_forces) == pytest.approx(load, abs=1e-8 * compression)
            assert state.moment > 0


@pytest.mark.parametrize("load", [-384e3, 1779e3])
def test_a_load_beyond_the_section_is_an_error(load):
    with pytest.raises(JointError, match="axial_load"):
        B01.column_section.flexure(load)
