"""The headings that people use for our columns. Each stands in for its column only when the table lacks that column."""

import re
from typing import NamedTuple

from .cells import plain
from .units import header_key


class Alias(NamedTuple):
    """The columns that a heading fills. Of two headings for one column, the one of lower ``rank`` is read."""

    columns: tuple[str, ...]
    rank: int
    clear: bool = False
    """It is a distance to the surface of the steel, where ours run to the centres of the bars."""


_PLAIN = {
    "name": "joint, joint name, specimen, label, id, 試験体, 試験体名, 名称, 符号",
    "shape": "type, joint type, 形状",
    "fc": "fck, fc cylinder, concrete strength, concrete grade, concrete class, σB, コンクリート強度, 設計基準強度",
    "beam_width": "bb, bw, beam b, beam breadth, 梁幅, はり幅",
    "beam_depth": "hb, beam h, beam height, 梁せい, 梁成, 梁背, はりせい",
    "beam_top_bars": "top bars, beam top, top steel, top reinforcement, As top, 上端筋, 梁上端筋, 梁上端主筋",
    "beam_bottom_bars": "bottom bars, beam bottom, bottom steel, bottom reinforcement, As bottom, As bot, "
    "下端筋, 梁下端筋, 梁下端主筋",
    "beam_cover": "梁dt",
    "beam_fy": "fyb, fy beam, beam grade, 梁主筋強度, 梁主筋降伏強度, 梁主筋材種",
    "column_width": "bc, col width, column b, 柱幅",
    "column_depth": "hc, col depth, column h, 柱せい, 柱成, 柱背",
    "column_bars": "face bars, column face bars, column bars per face, 柱引張主筋, 柱引張鉄筋, 柱片側主筋",
    "column_mid_bars": "mid bars, col mid bars, intermediate bars, column intermediate bars, column side bars, "
    "middle bars, column middle bars, 中段筋, 柱中段筋, 柱中段主筋, 中間筋, 柱中間筋",
    "column_cover": "col cover, 柱dt",
    "column_fy": "fyc, fy column, col fy, column grade, 柱主筋強度, 柱主筋降伏強度, 柱主筋材種",
    "hoops": "joint hoops, joint ties, joint stirrups, joint links, joint transverse reinforcement, "
    "接合部帯筋, 接合部横補強筋, 接合部フープ, 仕口帯筋, 仕口フープ",
    "hoop_spacing": "stirrup spacing, tie spacing, link spacing, hoop pitch, 帯筋間隔, 帯筋ピッチ",
    "hoop_fy": "fyt, fyh, fyw, fywk, fy hoop, hoop grade, stirrup fy, stirrups fy, tie fy, link fy, "
    "帯筋強度, 帯筋降伏強度, 帯筋材種, 横補強筋強度",
    "axial_load": "axial, axial force, column axial load, column axial force, column load, normal force, "
    "軸力, 柱軸力, 軸方向力, Normalkraft",
    "span": "bay, bay width, beam span, span length, スパン, 梁スパン",
    "height": "storey height, story height, floor height, 階高",
    "anchorage": "anchorage type, 定着, 定着形式, 定着方法",
    "beam_anchorage_length": "梁主筋定着長さ, 梁定着長さ, 梁定着長",
    "column_anchorage_length": "柱主筋定着長さ, 柱定着長さ, 柱定着長",
    "transverse_beams": "直交梁, 直交梁数, 直交梁本数",
    "steel_modulus": "Es",
    "concrete_modulus": "Ec, Ecm",
    "tensile_strength": "fct, fctm",
    "case": "load case, load combination, 荷重ケース",
    "axial_load_negative": "axial load neg, negative axial load, axial load reverse, 負側軸力",
    "slab_bars": "slab bar, slab steel, slab rebar, slab reinforcement, As slab, スラブ筋",
    "eccentricity": "ecc, beam eccentricity, beam offset, 偏心距離, 偏心量",
    "beam_top_anchorage_length": "top anchorage length, 上端筋定着長さ",
    "beam_bottom_anchorage_length": "bottom anchorage length, 下端筋定着長さ",
    "left_beam_depth": "beam depth left, 左梁せい",
    "left_beam_top_bars": "left top bars, beam top bars left, 左梁上端筋",
    "left_beam_bottom_bars": "left bottom bars, beam bottom bars left, 左梁下端筋",
    "left_span": "span left, 左スパン",
    "upper_column_width": "column width above, column above width, 上柱幅",
    "upper_column_depth": "column depth above, column above depth, 上柱せい",
    "upper_column_bars": "column bars above, column above bars, 上柱主筋",
}
_LOOSE = {
    "name": "mark",
    "shape": "joint shape, 接合部形状",
    "fc": "concrete, コンクリート",
    "beam_fy column_fy": "fy, fyk, steel grade, 主筋強度, 主筋材種",
    "column_bars": "柱主筋",
    "hoops": "hoop, stirrups, stirrup, ties, links, Ash, 帯筋, フープ, 横補強筋, Bügel",
    "axial_load": "N, P, Nc, Nu, Pu, NEd, Nd",
    "span": "L",
    "height": "H",
    "eccentricity": "eccentric, 偏心",
}
_VAGUE = {"eccentricity": "e, eb, offset"}
VAGUE = 3
"""The rank of a heading that may well mean something else, so that only its cells can show whether it is ours."""
_CLEAR = {
    "beam_cover": "beam clear cover, 梁かぶり, 梁かぶり厚さ",
    "column_cover": "column clear cover, 柱かぶり, 柱かぶり厚さ",
    "layer_gap": "clear gap, layer clear gap, あき, 鉄筋のあき",
}
_LOOSE_CLEAR = {"beam_cover column_cover": "clear cover, nominal cover, cnom, かぶり, かぶり厚, かぶり厚さ"}
_TABLES = ((_PLAIN, 0, False), (_LOOSE, 2, False), (_VAGUE, VAGUE, False), (_CLEAR, 1, True), (_LOOSE_CLEAR, 2, True))

ALIASES = {
    header_key(plain(heading)): Alias(tuple(columns.split()), rank, clear)
    for table, rank, clear in _TABLES
    for columns, headings in table.items()
    for heading in headings.split(", ")
}
"""By ``header_key``."""

_SYMBOLS = {
    "fc": "fc Fc fck σB",
    "beam_width": "b B bb bw Bb",
    "beam_depth": "h D hb Db",
    "column_width": "b B bc Bc",
    "column_depth": "h D hc Dc",
    "beam_fy": "fy fyk σy",
    "column_fy": "fy fyk σy",
    "hoop_fy": "fy fyt fyh fyw fywk σy σwy",
    "hoop_spacing": "s",
    "axial_load": "N P Nc Nu Pu NEd Nd",
    "span": "L",
    "height": "H h",
}
"""What may follow a column's name. Case matters: d is an effective depth."""


def named_with_symbol(words: str) -> Alias | None:
    """A heading that gives a name and then its usual symbol, as ``Beam width, b`` and ``柱軸力N`` do."""
    text = re.sub(r"[_'′*]", "", words).strip()
    for column, symbols in _SYMBOLS.items():
        for symbol in symbols.split():
            name = text.removesuffix(symbol)
            if name != text and not re.search("[A-Za-z]$", name):
                alias = Alias((column,), 0) if header_key(name) == header_key(column) else ALIASES.get(header_key(name))
                if alias and column in alias.columns and len(header_key(name)) > 1:
                    return alias
    return None


def other_headings() -> dict[str, list[str]]:
    """For each column, the headings that may stand in for it."""
    found: dict[str, list[str]] = {}
    for table, _, _ in _TABLES:
        for columns, headings in table.items():
            for column in columns.split():
                found.setdefault(column, []).extend(headings.split(", "))
    return found


NEAR_MISSES = {
    r"axial.*ratio|軸力比": ("axial_load", "this is a ratio; give the load itself, as axial_load"),
    r"(?:hoop|stirrup|tie)s?ratio|pj?w|(?:帯筋|補強筋)比": ("hoops", "this is a ratio; give the legs, as hoops"),
    r"transverse(?:reinf.*|steel|bars)": ("hoops", "head it hoops, and give only those inside the joint"),
    r"fcu|fckcube|cube.*": ("fc", "this is a cube strength; give the cylinder strength, as fc"),
    r"mass|質量": ("weight", "give its unit, as in mass (t)"),
    r"cover": ("beam_cover", "head it clear cover; or give beam_cover and column_cover, to the centre of the bars"),
}
"""Keys of headings that cannot stand in for the column that they resemble, and what to do if that column is absent."""
