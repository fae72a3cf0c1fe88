"""No input is dropped: an extreme value does what the manual says that this input does, or is refused."""

import pytest
from joints import RANGES, full_size_joints

from jointlib import JointError, assess
from jointlib.codes import CODES
from jointlib.model.fields import BAR_FIELDS, FIELDS

BESIDE = {
    "layer_gap": {"beam_top_bars": "4+2-D25"},
    "hoop_legs": {"hoop_spacing": 100},
    "aci_transverse_width": {"transverse_beams": 2},
    "aci_supported_bars": {"fc": 80},
    "aci_head_factor": {"anchorage": "headed"},
    "ec8_ductility": {"tensile_strength": 3},
}
"""What the manual says must be given too, before an input is used."""


def extremes(joint, name):
    field, present = FIELDS[name], getattr(joint, name)
    if field.choices or field.is_text:
        return field.choices or ("a label",)
    if name in BAR_FIELDS:
        return ("2-D10", "12-D32")
    if name in ("axial_load", "axial_load_negative"):
        return (-1e6, 5e6)
    if name == "eccentricity":
        return (-100, 100)
    if present:
        return (0.4 * present, 1.6 * present)
    low, high = field.measure.usual if field.unit else (field.measure.low, field.measure.high)
    return tuple(size * (1e3 if field.unit == "kN" else 1) for size in (low, min(6 * low, high), high))


def outcome(joint):
    results = [assess(joint, way, codes=CODES) for way in joint.directions]
    return {
        "strength": [(r.beam_moment, r.column_moment, r.joint_moment, r.practical_moment) for r in results],
        "stiffness": [r.backbone.points for r in results],
        "checks": [(r.shear, [(c.name, c.demand, c.capacity) for c in r.checks]) for r in results],
        "doubt": [[notice.key for notice in r.notices if notice.level == "doubt"] for r in results],
    }


def effects(joint, name):
    """Which parts of the outcome each accepted extreme changes."""
    joint = joint.replace(layer_gap=70, **BESIDE.get(name, {}))
    before = outcome(joint)
    for value in extremes(joint, name):
        try:
            changed = joint.replace(**{name: value})
        except JointError:
            continue
        if changed != joint:
            yield {part for part, result in outcome(changed).items() if result != before[part]}


@pytest.mark.parametrize("shape", RANGES)
def test_each_input_does_what_the_manual_lists(shape):
    wrong, joints = {}, full_size_joints(shape, 2, seed=5, axial=(0.05, 0.2))
    for name, field in FIELDS.items():
        bearing, found = field.bearing(shape), [parts for joint in joints for parts in effects(joint, name)]
        if bearing == "nothing":
            holds = not any(found)
        elif bearing == "doubt":
            holds = found and all("doubt" in parts for parts in found)
        elif bearing == "strength":
            holds = not found or any(parts & {"strength", "doubt"} for parts in found)
        else:
            holds = any(bearing in parts for parts in found) and not any("strength" in parts for parts in found)
        if not holds:
            wrong[name] = bearing, found
    assert not wrong, "\n".join(map(str, wrong.items()))
