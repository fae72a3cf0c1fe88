"""Turns a solved exterior mechanism into a ``Resistance``: its values, free bodies, cracks, struts and warnings."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from ...model.joint import Joint
from ...model.notices import Notice
from .. import remarks
from ..geometry import between
from ..result import Force, FreeBody, Point, Resistance
from .limit import Limit
from .statics import Corner, Panel

PULL_OUT_ANCHORAGE = 0.6
"""Ours: the shortest anchorage, over D_c, at which no test of appendix A1 pulled out."""

UNCHECKED_PULL_OUT = remarks.UNCHECKED_PULL_OUT(least=PULL_OUT_ANCHORAGE)

Polygon = tuple[Point, ...]
_CENTRE = (0.0, 0.0)


class Case(NamedTuple):
    """What the mechanisms of one joint share. A ``mirrored`` one is solved upside down."""

    panel: Panel
    limit: Limit
    mirrored: bool


class State(NamedTuple):
    """A solved mechanism. A force that does not cross its cracks is None."""

    mechanism: str
    moment: float
    corner: Corner
    T_b: float | None = None
    T_c: float | None = None
    C_5y: float = 0.0


class _Parts(NamedTuple):
    bodies: tuple[FreeBody, ...]
    cracks: tuple[Polygon, ...]
    struts: tuple[Polygon, ...]


def may_pull_out(joint: Joint) -> bool:
    """Whether the anchorage is short enough for mechanism IV to be considered."""
    return (joint.beam_anchorage_length or math.inf) < (PULL_OUT_ANCHORAGE - 1e-9) * joint.column_depth


def explain(case: Case, state: State) -> Resistance:
    """The whole result, turned the right way up."""
    panel, values = case.panel, _values(case, state)
    build = {"I": _diagonals, "II": _outer_bars, "III": _column_end, "IV": _wedge}[state.mechanism]
    parts = build(panel, values, state.moment)
    x, y = panel.x, panel.y
    left, top = _within(x - values["a_2y"], x), _within(values["a_2x"] - y, y)
    parts = parts._replace(struts=(*parts.struts, ((x, -y), (x, top), (left, top), (left, -y))))
    if case.mirrored:
        parts = _Parts(tuple(map(_mirrored, parts.bodies)), *(tuple(map(_flip, lines)) for lines in parts[1:]))
    strengths = {"b": panel.T_by, "b2": panel.beam_range[1], "c": panel.T_cy, "c2": panel.T_cy, "e": panel.T_cy}
    at_yield = {f"T_{{{bar}}}" for bar, force in strengths.items() if values.get("T_" + bar, 0.0) >= force}
    yielded = {force.symbol: force.at for body in parts.bodies for force in body.forces if force.symbol in at_yield}
    held = (("beam", state.T_b, panel.T_by), ("column", state.T_c, panel.T_cy)) if state.mechanism != "IV" else ()
    return Resistance(
        state.mechanism,
        state.moment,
        values,
        *parts,
        tuple(yielded.items()),
        tuple(member for member, force, strength in held if force is not None and force < strength),
        tuple(_warnings(panel, state.mechanism, values)),
    )


def _values(case: Case, state: State) -> dict[str, float]:
    p, corner, moment = case.panel, state.corner, state.moment
    V_c, V_b = p.shears(moment)
    values = (
        corner._asdict()
        | case.limit._asdict()
        | {
            "T_by": p.T_by,
            "T_cy": p.T_cy,
            "T_h": p.T_h,
            "T_m": p.T_m,
            "T_s": p.T_s,
            "T_a": math.hypot(p.T_ah, p.T_av),
            "T_ah": p.T_ah,
            "T_av": p.T_av,
            "N_c": p.joint.axial_load,
            "V_c": V_c,
            "V_b": V_b,
            "r": p.r,
            "R_h": p.R_h,
            "e": p.x_o / (2 * p.x),
            "a_2x": corner.C_2x / p.corner_block,
            "a_2y": corner.C_2y / p.corner_block,
        }
    )
    if state.T_c is not None:
        values["T_c"] = state.T_c
    if state.T_b is not None:
        C_1x, C_1y = p.strut(moment, state.T_b, values["T_c"], corner.T_e)
        values.update(T_b=state.T_b, C_1x=C_1x, C_1y=C_1y, a_1x=C_1x / p.centre_block, a_1y=C_1y / p.centre_block)
    elif state.mechanism == "III":
        _, C_4x, C_4y = p.bearing(moment, corner.T_e)
        values.update(C_4x=C_4x, C_4y=C_4y, a_4y=C_4y / p.centre_block)
    elif state.mechanism == "IV":
        del values["T_e"], values["T_m"]
        values.update(T_w=values.pop("T_s"), C_5y=state.C_5y, M_wedge=p.wedge()[3])
    return values


def _within(value: float, limit: float) -> float:
    return max(-limit, min(limit, value))


def _on_crack(p: Panel, x: float) -> Point:
    """The point of the main crack at this x."""
    return x, p.y_b + (p.x_a - x) * (p.R_h if x >= p.x_a else _upper_slope(p))


def _level_on_crack(p: Panel, y: float) -> Point:
    return max(-p.x, p.x_a - (y - p.y_b) / (p.R_h if y <= p.y_b else _upper_slope(p))), y


def _upper_slope(p: Panel) -> float:
    """Past the anchorage a steep crack is drawn flatter, to stay in the drawing. No force's moment depends on it."""
    return min(p.R_h, (_stub(p) - p.y_b) / max(p.x + p.x_a, 1.0))


def _stub(p: Panel) -> float:
    """How far up the column cracks and struts are drawn."""
    return p.y + 0.7 * max(p.x, p.y)


def _main_crack(p: Panel, v: Mapping[str, float]) -> Polygon:
    """From the edge of the compressed corner to the outer face."""
    return _level_on_crack(p, min(0.0, max(-p.y, v["a_2x"] - p.y))), (p.x_a, p.y_b), _on_crack(p, -p.x)


def _reversed(forces: Iterable[Force]) -> list[Force]:
    return [Force(force.symbol, force.kind, force.at, -force.fx, -force.fy) for force in forces]


def _at_corner(p: Panel, v: Mapping[str, float]) -> tuple[Force, ...]:
    """What the beam does to the lower column."""
    return (
        Force("T_{b2}", "bar", _level_on_crack(p, -p.y_b2), v["T_b2"], 0.0),
        Force("T_{c2}", "bar", _on_crack(p, p.x_c), 0.0, v["T_c2"]),
        Force("C_{2}", "concrete", (p.x - v["a_2y"] / 2, v["a_2x"] / 2 - p.y), -v["C_2x"], -v["C_2y"]),
        Force("T_{h}", "bar", (p.x_o, 0.0), p.T_h, 0.0),
    )


def _hook(p: Panel) -> Force:
    """What the hook does to the concrete behind the main crack."""
    return Force("T_{a}", "bar", (p.x_a, p.y_b), p.T_ah, p.T_av)


def _between_columns(p: Panel, v: Mapping[str, float]) -> tuple[Force, ...]:
    """What the upper column does to the lower one."""
    return (
        Force("T_{e}", "bar", _on_crack(p, -p.x_c), 0.0, v["T_e"]),
        Force("T_{m}", "bar", _on_crack(p, 0.0), 0.0, p.T_m),
        Force("T_{s}", "bar", _level_on_crack(p, p.y_s), p.T_s, 0.0),
    )


def _loads(v: Mapping[str, float], member: str) -> tuple[Force, ...]:
    """A member's shear and axial load, carried to the node."""
    if member == "beam":
        return (Force("V_{b}", "load", _CENTRE, 0.0, -v["V_b"]),)
    sign, number, share = (-1, 1, -v["r"]) if member == "upper" else (1, 2, 1 - v["r"])
    return (
        Force("V_{c}", "load", _CENTRE, sign * v["V_c"], 0.0),
        Force(f"N_{{c{number}}}", "load", _CENTRE, 0.0, sign * (v["N_c"] + share * v["V_b"])),
    )


def _lower_column(p: Panel, v: Mapping[str, float], moment: float) -> FreeBody:
    forces = (*_at_corner(p, v), *_between_columns(p, v), _hook(p), *_loads(v, "lower"))
    outline = (p.x, -p.y), (p.x_a, p.y_b), _on_crack(p, -p.x), (-p.x, -p.y)
    return FreeBody("lower column", outline, forces, moment / 2)


def _above(p: Panel) -> Polygon:
    """Round the upper column, from the opening corner to the anchorage."""
    leaves = _on_crack(p, -p.x)
    top = max(p.y, leaves[1])
    return (p.x, p.y), (p.x, top), (-p.x, top), leaves, (p.x_a, p.y_b)


def _column_strut(p: Panel, width: float, lean: float) -> Polygon:
    """The upper column's compression, flowing down to the anchorage."""
    top, width = _stub(p), max(0.0, width)
    left = p.x_a - lean * (top - p.y_b)
    corners = (p.x_a, p.y_b), (p.x_a + width, p.y_b), (left + width, top), (left, top)
    return tuple((_within(x, p.x), y) for x, y in corners)


def _joint_strut(p: Panel, width: float) -> Polygon:
    """From the anchorage to the closing corner, along the main crack; ``width`` is horizontal."""
    width = max(0.0, width)
    return (p.x_a, p.y_b), (p.x, -p.y), (p.x, min(p.y_b, width * p.R_h - p.y)), (min(p.x, p.x_a + width), p.y_b)


def _lean(v: Mapping[str, float], vertical: float) -> float:
    return v["V_c"] / max(vertical, v["V_c"])


def _diagonals(p: Panel, v: Mapping[str, float], moment: float) -> _Parts:
    opening, meet = (p.x, p.y), (p.x_o, 0.0)
    on_upper = (
        Force("T_{b}", "bar", between(meet, opening, p.y_b / p.y), v["T_b"], 0.0),
        Force("T_{c}", "bar", between(meet, opening, (p.x_c - p.x_o) / (p.x - p.x_o)), 0.0, -v["T_c"]),
        Force("C_{1}", "concrete", (p.x_o + v["a_1y"] / 2, v["a_1x"] / 2), -v["C_1x"], v["C_1y"]),
    )
    upper = (*on_upper, *_reversed((*_between_columns(p, v), _hook(p))), *_loads(v, "upper"))
    beam = (*_reversed((*on_upper, *_at_corner(p, v))), *_loads(v, "beam"))
    width = v["a_1y"] + v["a_1x"] / p.R_h
    root = between(meet, opening, min(1.0, max(0.0, width / (2 * (p.x - p.x_o)))))
    return _Parts(
        (
            FreeBody("upper column", (meet, *_above(p)), upper, moment / 2),
            _lower_column(p, v, moment),
            FreeBody("beam", (meet, (p.x, -p.y), opening), beam, -moment),
        ),
        (_main_crack(p, v), (opening, root)),
        (_joint_strut(p, width), _column_strut(p, v["a_1y"], _lean(v, v["C_1y"]))),
    )


def _outer_bars(p: Panel, v: Mapping[str, float], moment: float) -> _Parts:
    lower = _lower_column(p, v, moment)
    rest = (*_reversed(f for f in lower.forces if f.kind != "load"), *_loads(v, "upper"), *_loads(v, "beam"))
    above = FreeBody("beam and upper column", ((p.x, -p.y), *_above(p)), rest, -moment / 2)
    return _Parts((above, lower), (_main_crack(p, v),), ())


def _column_end(p: Panel, v: Mapping[str, float], moment: float) -> _Parts:
    anchorage, opening, near_bars = (p.x_a, p.y_b), (p.x, p.y), (p.x_c, p.y_b)
    on_upper = (
        Force("T_{c}", "bar", near_bars, 0.0, -v["T_c"]),
        Force("C_{4}", "concrete", (p.x_a + v["a_4y"] / 2, p.y_b), -v["C_4x"], v["C_4y"]),
    )
    upper = (*on_upper, *_reversed(_between_columns(p, v)), *_loads(v, "upper"))
    beam = (*_reversed((*on_upper, *_at_corner(p, v), _hook(p))), *_loads(v, "beam"))
    return _Parts(
        (
            FreeBody("upper column", (near_bars, *_above(p)), upper, moment / 2),
            _lower_column(p, v, moment),
            FreeBody("beam", (anchorage, (p.x, -p.y), opening, near_bars), beam, -moment),
        ),
        (_main_crack(p, v), (opening, near_bars, (min(p.x_c, p.x_a + max(0.0, v["a_4y"])), p.y_b))),
        (_joint_strut(p, v["a_4y"]), _column_strut(p, v["a_4y"], _lean(v, v["C_4y"]))),
    )


def _wedge(p: Panel, v: Mapping[str, float], moment: float) -> _Parts:
    """The upper crack is drawn at 45°, or flatter to stay in the drawing; its slope is in no equation."""
    anchorage, closing = (p.x_a, p.y_b), (p.x, -p.y)
    leaves = (p.x, max(p.y_s, min(_stub(p), p.y_b + p.x - p.x_a)))
    on_column = (
        *_at_corner(p, v),
        _hook(p),
        Force("T_{w}", "bar", between(anchorage, leaves, (p.y_s - p.y_b) / (leaves[1] - p.y_b)), p.T_s, 0.0),
        Force("T_{c}", "bar", between(anchorage, leaves, (p.x_c - p.x_a) / (p.x - p.x_a)), 0.0, -v["T_c"]),
        Force("C_{5}", "concrete", anchorage, 0.0, v["C_5y"]),
    )
    rest = (anchorage, leaves, (-p.x, leaves[1]), (-p.x, -p.y), closing)
    # The two columns' shears cancel, and their axial loads differ by the beam's shear.
    on_beam = (*_reversed(on_column), *_loads(v, "beam"))
    return _Parts(
        (
            FreeBody("beam", (anchorage, closing, leaves), on_beam, -moment),
            FreeBody("columns", rest, tuple(_reversed(on_beam)), moment),
        ),
        ((_main_crack(p, v)[0], anchorage, leaves),),
        (),
    )


def _flip(points: Polygon) -> Polygon:
    return tuple((x, -y) for x, y in points)


def _mirrored(body: FreeBody) -> FreeBody:
    name = body.name.replace("upper", "lower") if "upper" in body.name else body.name.replace("lower", "upper")
    forces = tuple(Force(f.symbol, f.kind, (f.at[0], -f.at[1]), f.fx, -f.fy) for f in body.forces)
    return FreeBody(name, _flip(body.outline), forces, -body.applied_moment)


def _warnings(p: Panel, mechanism: str, v: Mapping[str, float]) -> Iterator[Notice]:
    joint = p.joint
    if may_pull_out(joint) and not joint.bars("column_ties").layers and mechanism != "IV":
        yield UNCHECKED_PULL_OUT
    if p.T_s and mechanism != "IV" and 2 * p.x * p.R_h - p.y < p.y_s:
        yield remarks.TIES_BEYOND_CRACK()
    if mechanism == "IV":
        yield remarks.PULL_OUT_TIES()
    elif mechanism == "II" and v["T_e"] < p.T_cy:
        yield remarks.CORNER_CRUSHES()
    elif v["T_e"] > p.T_cy:
        yield remarks.OUTER_BARS_FIRST()
    elif v["T_e"] < p.column_range[0]:
        yield remarks.OUTER_FACE_PRESSED()
    if min(v.get(key, 0.0) for key in ("C_1x", "C_1y", "C_2x", "C_2y", "C_4y")) < -1e-6:
        yield remarks.CONCRETE_IN_TENSION()
    if v["a_2x"] > p.y:
        yield remarks.HOOPS_MAY_NOT_YIELD()
    if mechanism == "I" and v["T_cb"] <= p.column_range[0]:
        yield remarks.OVERFULL()
    elif mechanism == "I" and v["T_cb"] < 0:
        yield remarks.STRUT_FULL(equation="4-33")
    if joint.column_width > 2 * joint.beam_width:
        yield remarks.WIDE_COLUMN(section="4.2.2")
