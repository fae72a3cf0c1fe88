"""What makes a joint impossible. Every broken rule is reported at once."""

import math
from collections.abc import Iterator
from numbers import Real
from typing import Any

from .bars import Bars, parse_bars
from .errors import NOT_A_NUMBER, JointError, Problem, amended, fault, fault_of, guess, raise_if_any
from .fields import ANCHORED_IN, AS_BUILT, BAR_FIELDS, FACE_BARS, FIELDS, LOADS, MAIN_BARS, TWINS, Field
from .fields import SHAPES as SHAPES
from .notices import FieldName, Notice
from .section import axial_limits
from .units import Measure, Quantity

OUT_OF_RANGE = ("not-positive", "too-small", "too-large")
"""The keys of the faults of a number that is beyond its field's limits."""
_SINGLE = {name: field for name, field in FIELDS.items() if name not in BAR_FIELDS}
_NEEDED = {name: field for name, field in FIELDS.items() if field.needed}

Broken = Iterator[tuple[str, Notice]]
"""Each field that breaks a rule, and the rule."""


def normalise_and_check(values: dict[str, Any]) -> None:
    """Turn every number of a new joint's fields into a plain float, or raise ``JointError`` with all that is wrong."""
    broken = list(_single_fields(values))
    bars: dict[str, Bars] = {}
    for name in BAR_FIELDS:
        if _is_number(values[name]):
            values[name] = float(values[name])
        try:
            group = parse_bars(values[name], name)
        except JointError as error:
            broken.append((name, fault_of(error)))
            continue
        if name in MAIN_BARS and not group.layers:
            broken.append((name, fault("no-bars", "a member needs bars on each face")))
        else:
            bars[name] = group
            if name in AS_BUILT and not group.layers:
                values[name] = 0.0
    # A rule between fields is judged only on those that are sound by themselves, so one fault is told once.
    sound = _sound(values, broken)
    broken += [*_needed(sound, bars), *_geometry(sound, bars)]
    broken += _axial_load(_sound(values, broken), bars)
    if values["axial_load_negative"] is not None or any(map(values.get, AS_BUILT)):
        broken += dict(_as_built(_sound(values, broken), bars)).items()
    raise_if_any([Problem(name, values[name], amended(rule, name)) for name, rule in broken])


def _sound(values: dict[str, Any], broken: list[tuple[str, Notice]]) -> dict[str, Any]:
    return {name: values[name] for name in values.keys() - dict(broken).keys()} if broken else values


def _is_number(value: object) -> bool:
    return type(value) is float or (isinstance(value, Real) and not isinstance(value, bool))


def _single_fields(values: dict[str, Any]) -> Broken:
    for name, field in _SINGLE.items():
        value = values[name]
        if value is None and field.default is None:
            continue
        if measure := field.measure:
            if not _is_number(value) or not math.isfinite(value):
                yield name, _not_a_number(measure)
            elif value == 0 and field.zero_is_empty:
                values[name] = None
            else:
                value = values[name] = float(value)
                if not measure.low <= value <= measure.high or (measure.whole and value % 1):
                    yield name, _beyond_limits(measure, value)
        elif not field.choices:
            if not isinstance(value, str):
                yield name, fault("not-text", "{this}must be text")
        elif (isinstance(value, str) or _is_number(value)) and value in field.choices:
            values[name] = field.choices[field.choices.index(value)]
        else:
            yield name, fault("not-a-choice", "{this}must be {choices}", choices=_either(field))


def _either(field: Field) -> str:
    return f"{', '.join(map(str, field.choices[:-1]))} or {field.choices[-1]}"


def _not_a_number(measure: Measure) -> Notice:
    if measure.high == math.inf:
        return NOT_A_NUMBER if measure.low < 0 else fault("negative", "{this}must be a number, zero or more")
    if measure.unit:
        return fault("not-an-amount", "{this}must be a number, in {unit}", unit=measure.unit)
    limits = {"low": measure.low, "high": measure.high}
    if measure.whole:
        return fault("not-a-count", "{this}must be a whole number from {low} to {high}", **limits)
    return fault("not-a-factor", "{this}must be a number from {low} to {high}", **limits)


def _beyond_limits(measure: Measure, value: float) -> Notice:
    if not measure.unit or measure.high == math.inf:
        return _not_a_number(measure)
    if value <= 0:
        return fault("not-positive", "{this}must be greater than zero")
    low, high, likely = Quantity(measure.low, measure.unit), Quantity(measure.high, measure.unit), guess(measure, value)
    if value < measure.low:
        return fault("too-small", "{this}must be at least {limit:g}", limit=low, guess=likely)
    return fault("too-large", "{this}must be at most {limit:g}", limit=high, guess=likely)


def _needed(values: dict[str, Any], bars: dict[str, Bars]) -> Broken:
    shape = values.get("shape")
    each_face = values.get("beam_top_anchorage_length", True) and values.get("beam_bottom_anchorage_length", True)
    for name, field in _NEEDED.items():
        if name == "beam_anchorage_length" and each_face:
            continue
        if shape not in field.shapes or values.get(name, "") is not None:
            continue
        if field.choices:
            yield name, fault("no-choice", "say {choices} for the {shape} shape", choices=_either(field), shape=shape)
        else:
            member = name.partition("_")[0]
            yield name, fault("no-length", "the {member} bars end inside the {shape} joint", member=member, shape=shape)
    if values.get("hoop_fy", "") is None and any(bars.get(name, Bars()).layers for name in ("hoops", "column_ties")):
        yield "hoop_fy", fault("no-hoop-strength", "hoops and ties need a yield strength")
    if values.get("layer_gap", "") is None and any(bars[name].layers[1:] for name in FACE_BARS if name in bars):
        yield "layer_gap", fault("no-layer-gap", "bars in layers need the distance between the layers")


def _geometry(values: dict[str, Any], bars: dict[str, Bars]) -> Broken:
    for member, faces, length in (("beam", MAIN_BARS[:2], "height"), ("column", MAIN_BARS[2:], "span")):
        depth, cover, gap = values.get(f"{member}_depth"), values.get(f"{member}_cover"), values.get("layer_gap")
        if depth is None:
            continue
        if values.get(length, math.inf) <= depth:
            yield length, _limit("inside-joint", "must be greater than the {member}'s depth, {limit:g}", member, depth)
        for name, across in ANCHORED_IN.items():
            if (anchorage := values.get(name)) is None or not across.startswith(member):
                continue
            if anchorage > depth:
                yield name, _limit("past-face", "cannot be longer than the {member} is deep, {limit:g}", member, depth)
            elif cover is not None and anchorage <= cover < depth / 2:
                yield name, _limit("in-cover", "must reach past the {member}'s near bars, {limit:g} in", member, cover)
        if cover is None:
            continue
        if cover >= depth / 2:
            wording = "must be less than half the {member}'s depth, {limit:g}"
            yield f"{member}_cover", _limit("past-middle", wording, member, depth / 2)
            continue
        width = values.get(f"{member}_width", math.inf)
        for name in faces:
            layers = bars[name].layers if name in bars else ()
            if gap and cover + (len(layers) - 1) * gap >= depth / 2:
                wording = "{this}puts the inner layer of {bars} at or past mid-depth"
                yield "layer_gap", fault("layers-cross", wording, bars=FieldName(name))
            elif any(layer.area > 2 * cover * width for layer in layers) or (
                sum(layer.area for layer in layers) > width * depth / 4
            ):
                yield name, _no_room(member)
    panel = values.get("column_width", math.inf) * max(values.get(d, math.inf) for d in ("column_depth", "beam_depth"))
    for name in ("column_mid_bars", "hoops", "column_ties"):
        if name in bars and bars[name].area > panel / 4:
            yield name, _no_room("column")


def _as_built(values: dict[str, Any], bars: dict[str, Bars]) -> Broken:
    """The second beam, the second column and the second load are held to the rules of the first."""
    half = min(values.get(name) or math.inf for name in ("column_width", "upper_column_width")) / 2
    if abs(values.get("eccentricity", 0.0)) >= half:
        yield "eccentricity", _limit("off-column", "must be under half the {member}'s width, {limit:g}", "column", half)
    if bars.get("slab_bars", Bars()).area > values.get("beam_width", math.inf) * values.get("beam_depth", math.inf) / 4:
        yield "slab_bars", fault("too-much-slab-steel", "{this}is more steel than a quarter of the beam's section")
    loads = [name for name in LOADS if values.get(name) is not None]
    yield from _overloaded(values, bars, loads)
    for prefix, names in TWINS.items():
        given = {name: prefix + name for name in names if values.get(prefix + name)}
        if not given or "shape" not in values:
            continue
        if values["shape"] not in FIELDS[prefix + names[0]].shapes:
            said = {"shape": values["shape"], "member": "left beam" if prefix == "left_" else "upper column"}
            wording = "the {shape} shape has no {member}; leave it empty"
            yield from ((twin, fault("no-such-member", wording, **said)) for twin in given.values())
            continue
        other = values | dict.fromkeys(ANCHORED_IN) | {name: values[twin] for name, twin in given.items()}
        its_bars = bars | {name: bars[twin] for name, twin in given.items() if twin in bars}
        yield from ((given.get(name, name), rule) for name, rule in _geometry(other, its_bars))
        yield from _overloaded(other, its_bars, loads)


def _overloaded(values: dict[str, Any], bars: dict[str, Bars], loads: list[str]) -> Broken:
    return ((load, rule) for load in loads for _, rule in _axial_load(values | {"axial_load": values[load]}, bars))


def _limit(key: str, wording: str, member: str, limit: float) -> Notice:
    return fault(key, "{this}" + wording, member=member, limit=Quantity(limit, "mm"))


def _no_room(member: str) -> Notice:
    return fault("no-room", "that much steel does not fit in the {member}", member=member)


def _axial_load(values: dict[str, Any], bars: dict[str, Bars]) -> Broken:
    column = {"column_width", "column_depth", "column_fy", "column_bars", "column_mid_bars"}
    if not values.keys() >= {"axial_load", "fc", "steel_modulus", *column}:
        return
    area, load = values["column_width"] * values["column_depth"], values["axial_load"]
    steel = 2 * bars["column_bars"].area + bars["column_mid_bars"].area
    tension, compression = axial_limits(area, steel, values["fc"], values["column_fy"], values["steel_modulus"])
    if not tension < load < compression:
        wording = (
            "the column cannot carry {load:.0f}; its limits are {pull:.0f} in tension and {push:.0f} in compression"
        )
        forces = {"load": load, "pull": -tension, "push": compression}
        yield "axial_load", fault("overloaded", wording, **{key: Quantity(f / 1e3, "kN") for key, f in forces.items()})
