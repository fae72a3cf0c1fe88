"""The declaration of a joint's fields, and faults as data."""

import ast
import pickle
from pathlib import Path

import pytest
from joints import B01

import jointlib
from jointlib import Joint, JointError, specimen
from jointlib.model.fields import FIELDS, LABELS
from jointlib.model.notices import Notice, Voice, say
from jointlib.model.units import US

EXTERIOR = B01.replace(shape="exterior", anchorage="hooked", beam_anchorage_length=192)
LIMITED = [name for name, field in FIELDS.items() if field.measure and field.measure.high < float("inf")]


def problems(joint, **changes):
    with pytest.raises(JointError) as caught:
        joint.replace(**changes)
    return caught.value.problems


@pytest.mark.parametrize("name", LIMITED)
def test_a_field_is_held_to_its_declared_limits(name):
    measure = FIELDS[name].measure
    for value in (measure.low * 0.99, measure.high * 1.01, "x"):
        (problem,) = problems(EXTERIOR, **{name: value})
        assert (problem.field, problem.rule.fields, problem.rule.level) == (name, (name,), "fault")


def test_help_on_a_joint_tells_every_field_in_the_units_of_python():
    assert all(f":param {name}: " in Joint.__doc__ for name in FIELDS)
    assert "zero if empty. In N." in Joint.__doc__


def test_an_eccentric_specimen_has_its_offset():
    assert specimen("F02").eccentricity > 0 and specimen("B02").eccentricity == 0


def test_a_fault_is_worded_in_the_readers_units_and_labels():
    (overloaded,) = problems(B01, axial_load=4448.2216e3)
    assert overloaded.rule.key == "overloaded" and "cannot carry 1,000 kip" in say(overloaded.rule, Voice(US))
    (crossing,) = problems(B01, column_bars="5+2-D13", layer_gap=100)
    assert "of column_bars at" in crossing.rule
    assert "of Column bars in one face at" in say(crossing.rule, Voice(names=LABELS))
    again = pickle.loads(pickle.dumps(crossing.rule))
    assert isinstance(again, Notice) and again.quantities == crossing.rule.quantities


@pytest.mark.parametrize(
    ("name", "value", "units"),
    [
        ("beam_depth", 0.7, ("m",)),
        ("beam_depth", 28, ("cm", "in")),
        ("span", 24, ("ft",)),
        ("span", 1.4, ("m",)),
        ("fc", 4000, ("psi",)),
        ("fc", 300, ("kgf/cm²",)),
        ("beam_fy", 60, ("ksi",)),
        ("steel_modulus", 205, ("GPa",)),
        ("beam_depth", 1e7, ()),
    ],
)
def test_the_unit_that_a_number_looks_like(name, value, units):
    assert FIELDS[name].measure.looks_like(value) == units


def test_no_two_faults_or_remarks_share_a_key():
    """They are declared where they are found, so a clash would otherwise show only when a user met both."""
    makers = {"Kind": 0, "fault": 0, "refusal": 0, "remark": 0, "_limit": 0, "_slip": 2}
    keys = [
        key.value
        for file in Path(jointlib.__file__).parent.rglob("*.py")
        if any(f"{maker}(" in (text := file.read_text(encoding="utf-8")) for maker in makers)
        for node in ast.walk(ast.parse(text))
        if isinstance(node, ast.Call) and (at := makers.get(getattr(node.func, "id", ""))) is not None
        for key in node.args[at : at + 1]
        if isinstance(key, ast.Constant)
    ]
    assert len(keys) > 100 and sorted(key for key in keys if keys.count(key) > 1) == []
