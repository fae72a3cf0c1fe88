"""Columns that bear on a joint's strength and that we do not model. A value in one goes into ``Joint.left_out``."""

from collections.abc import Mapping
from contextlib import suppress

from ..model.bars import parse_bars
from ..model.fields import BAR_FIELDS, FIELDS, is_same
from ..model.units import SIZES
from .bars import read_bars
from .cells import Cell, Numbers, is_none, plain
from .units import convert, header_key

NOT_MODELLED = {
    "eccentricity": ("", "ecc, e, eb, eccentric, beam eccentricity, beam offset, offset, 偏心, 偏心距離, 偏心量"),
    "slab_bars": ("", "slab bar, slab steel, slab rebar, slab reinforcement, As slab, スラブ筋"),
    "axial_load_negative": ("axial_load", "axial load neg, negative axial load, axial load reverse, 負側軸力"),
    "beam_bottom_anchorage_length": ("beam_anchorage_length", "bottom anchorage length, 下端筋定着長さ"),
    "left_beam_depth": ("beam_depth", "beam depth left, 左梁せい"),
    "left_beam_top_bars": ("beam_top_bars", "left top bars, beam top bars left, 左梁上端筋"),
    "left_beam_bottom_bars": ("beam_bottom_bars", "left bottom bars, beam bottom bars left, 左梁下端筋"),
    "left_span": ("span", "span left, 左スパン"),
    "upper_column_width": ("column_width", "column width above, column above width, 上柱幅"),
    "upper_column_depth": ("column_depth", "column depth above, column above depth, 上柱せい"),
    "upper_column_bars": ("column_bars", "column bars above, column above bars, 上柱主筋"),
}
"""For each, the field that it is taken to equal, if it is not taken as zero; and its other headings."""
_BY_KEY = {
    header_key(plain(heading)): column
    for column, (_, headings) in NOT_MODELLED.items()
    for heading in (column, *headings.split(", "))
}


def not_modelled(words: str, unit: str) -> str | None:
    """The column that a heading names. An e is an eccentricity only in lower case, and as a length: E is a modulus."""
    key = header_key(words)
    length = words.strip().islower() and unit in SIZES["length"]
    return _BY_KEY.get(key) if length or key not in ("e", "eb") else None


def differs(column: str, cell: Cell, heading_unit: str, values: Mapping[str, object], numbers: Numbers) -> bool:
    """Whether a cell says anything but what is assumed of a joint of these ``values``. An unreadable one does."""
    text, twin = plain(cell), NOT_MODELLED[column][0]
    if is_none(text) or text.lower() in ("no", "false"):
        return False
    assumed = values.get(twin) or 0.0
    if column == "beam_bottom_anchorage_length":  # through bars are as long as the column is deep
        assumed = assumed or values["column_depth"]
    with suppress(ValueError):
        value, unit = numbers.read(cell)
        if not value and twin != "axial_load":  # only a load can really be zero
            return False
        if twin and isinstance(assumed, float):
            ours = FIELDS[twin].unit
            return not is_same(convert(value, unit or heading_unit or ours, ours), assumed)
    with suppress(ValueError):
        bars = parse_bars(read_bars(text).spec)
        return bool(bars.layers) and not (twin in BAR_FIELDS and bars == parse_bars(str(assumed)))
    return True
