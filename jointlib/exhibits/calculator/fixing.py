"""Each fix as what to type: in the reader's units and notation, and checked to reach the target as typed."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from jointlib.assessment import ratio_only
from jointlib.model.bars import BarSpec
from jointlib.model.joint import Joint
from jointlib.reading.bars import read_hoop_set
from jointlib.reading.cells import plain
from jointlib.reading.columns import GUIDE
from jointlib.reading.units import convert
from jointlib.remedies import CLOSEST_HOOPS, Fix, all_fixes, hoop_spacing_for, most_legs
from jointlib.views.explorer import Values

from .boxes import title, unit
from .form import UNITS, box_text, is_bare, read, understand

_ROUND_UP_TO = {"in": 1.0, "in²": 0.1, "psi": 100.0}

_search = lru_cache(maxsize=4)(all_fixes)


class Remedy(NamedTuple):
    """A fix, and what it comes to in the boxes. With no ``boxes`` there is nothing to apply."""

    fix: Fix
    boxes: dict[str, str]
    label: str
    ratio: float
    """The joint ratio with those boxes; without any, the best that this change gives."""


def remedies(values: Values) -> list[Remedy]:
    """One for each field that could be raised; none, if the target is reached."""
    joint, target = read(values)
    return [_remedy(values, joint, fix) for fix in _search(joint, target) if fix.needed != fix.present]


def _remedy(values: Values, joint: Joint, fix: Fix) -> Remedy:
    for boxes in _ways_to_type(values, joint, fix):
        if changed := understand({**values, **boxes}).joint:
            ratio = min(ratio_only(changed, way) for way in changed.directions)
            if ratio >= fix.target:
                text = boxes[fix.field]
                amount = f"{text}\u00a0{unit(fix.field, UNITS[values['units']])}" if is_bare(text) else text
                return Remedy(fix, boxes, f"{title(fix.field).removesuffix(' in one face')} {amount}", ratio)
    return Remedy(fix, {}, title(fix.field), fix.ratio or 0.0)


def _ways_to_type(values: Values, joint: Joint, fix: Fix) -> Iterator[dict[str, str]]:
    """The most natural first. More is not always stronger, so rounding up may miss the target."""
    if not fix.changes:
        return
    units = UNITS[values["units"]]
    changes = {name: value for name, value in fix.changes.items() if value != getattr(joint, name)}
    for share_of_step in (1, 0.01):
        boxes = {name: _typed(name, value, unit(name, units), share_of_step) for name, value in changes.items()}
        if fix.field == "hoops":
            yield from _more_legs(values["hoops"], joint, fix, unit("hoop_spacing", units))
            boxes |= {"hoop_spacing": "", "hoop_legs": ""}  # they would contradict the new count
        yield boxes


def _more_legs(typed: str, joint: Joint, fix: Fix, shown_in: str) -> Iterator[dict[str, str]]:
    """Hoops at a spacing keep it, and gain legs. Once a set can hold no more, the sets close up."""
    if (hoops := read_hoop_set(plain(typed))) and joint.hoop_legs and fix.needed:
        legs, most = math.ceil(joint.hoop_legs * fix.needed / fix.present), most_legs(joint)
        if legs <= most:
            yield {"hoops": f"{legs}-{hoops.size}@{hoops.spacing}", "hoop_legs": ""}
        elif (spacing := hoop_spacing_for(joint, fix.needed)) >= CLOSEST_HOOPS:
            quarters = math.floor(4 * convert(spacing, "mm", "in"))
            closer = f"{quarters / 4:g}in" if shown_in == "in" else 5 * math.floor(spacing / 5)
            yield {"hoops": f"{most}-{hoops.size}@{closer}", "hoop_legs": "", "hoop_spacing": ""}


def _typed(name: str, value: BarSpec, shown_in: str, share_of_step: float) -> str:
    if isinstance(value, str) and not is_bare(value):
        return value
    amounts = [float(part) for part in str(value).split("+")]
    if shown_in != GUIDE[name].unit:
        step = _ROUND_UP_TO.get(shown_in, 0.1) * share_of_step
        amounts = [step * math.ceil(convert(amount, GUIDE[name].unit, shown_in) / step - 1e-6) for amount in amounts]
    return "+".join(map(box_text, amounts))
