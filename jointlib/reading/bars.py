"""Bars and hoops as drawings write them, rewritten in the notation of ``model.bars``."""

import re
from functools import lru_cache
from typing import NamedTuple

from ..model.bars import SIZES, parse_bars
from ..model.errors import refusal

_DIAMETER = r"\d+(?:\.\d+)?"
_SIZE = (
    rf"(?P<listed>[D#] ?\d+|\d+ ?M(?!M))|NO\.? ?(?P<astm>\d+)(?![\d.]| ?(?:MM|Φ|M))"
    rf"|(?:HA|DB|[HTYRBNΦ]) ?(?P<after>{_DIAMETER})(?: ?MM)?|(?P<before>{_DIAMETER}) ?(?:MM ?Φ?|Φ)"
)
"""JIS, ASTM and Canadian sizes; then a diameter in mm, after a letter for the kind of bar or before a unit."""
_ONE_SIZE = re.compile(_SIZE)
_COUNT_FIRST = re.compile(
    r"\(?(?P<count>\d+)\)?本?(?: ?(?:NOS?|NR)\b\.?)??(?: ?[-X] ?| |(?<=\))|(?=\D))" f"(?:{_SIZE})本?"
)
_COUNT_LAST = re.compile(rf"(?:{_SIZE}) ?(?:X ?|[- ] ?(?=\d+本)|\((?=\d+\)))(?P<count>\d+)[本)]?")
_SLASHED = re.compile(r"(\d+(?: ?/ ?\d+)+)(?= ?-| ?[^\d\s.])")
_LEGS = re.compile(r"[(,]? ?(?<![\w.#])(\d+)[- ]?(?:LEGGED|LEGS?|L(?![A-Z])|脚|肢|-?SCHNITTIG) ?\)?[-,]?")
_SPACED = re.compile(
    r"(?P<bars>.*?[^-\s]) ?(?P<mark>-? ?@| AT |/|-) ?(?P<spacing>\d[\d.,/ ]*(?:MM|CM|M|IN\.?|INCH(?:ES)?|\")?)"
    r" ?(?:C/C|O\.?C\.?|CRS\.?|CTRS?\.?)?"
)
_AREA = re.compile(r"[-+]?[\d.,' ]+(?:e[-+]?\d+ ?)?(?:(?:mm|cm|m|in)[ .^*]{0,2}2|%)?", re.IGNORECASE)
_DRAWN_LEGS = {"□": "2", "口": "2", "ロ": "2", "田": "3"}
_ASTM_METRIC = {13: 4, 16: 5, 19: 6, 22: 7, 25: 8, 29: 9, 32: 10, 36: 11, 43: 14, 57: 18}
_SIGNS = str.maketrans(dict.fromkeys("Ø⌀∅Ф", "Φ") | dict.fromkeys("×*", "X") | dict.fromkeys("”“", '"'))


class Written(NamedTuple):
    """Bars in the library's notation, and what had to be assumed to get there."""

    spec: str
    assumed: str = ""


class HoopSet(NamedTuple):
    """The legs of one hoop set, and the spacing of the sets as it was written."""

    legs: int | None
    size: str
    spacing: str


def _tidy(text: str) -> str:
    text = re.sub(r"(?<=\d),(?=\d(?: ?MM|$| ?[+@]))", ".", text.upper().translate(_SIGNS))
    return re.sub(r" ?(?:BARS?|HOOPS?|TIES?|LINKS?|STIRRUPS?)\b", "", re.sub(r"DIA\b\.?", "Φ", text)).strip()


def names_a_size(text: str) -> bool:
    """Whether plain text is meant as bars by size, rather than as an area."""
    return not all(_AREA.fullmatch(part) for part in re.split(r"(?<=\d) ?\+", text))


@lru_cache(maxsize=1024)
def read_bars(text: str) -> Written:
    """Plain text as a bar designation. ``ValueError`` says what it lacks."""
    ours = re.sub(r"(?<=\d),(?=\d ?mm)", ".", text)
    try:
        parse_bars(ours)
    except ValueError:
        return _rewritten(_tidy(text))
    return Written(ours)


def _rewritten(text: str) -> Written:
    assumed = ""
    if slashed := _SLASHED.match(text):
        counts = [int(count) for count in slashed[1].split("/")]
        if counts != sorted(counts, reverse=True):
            outer_first = "+".join(map(str, sorted(counts, reverse=True))) + text[slashed.end() :]
            wording = "drawings differ on which is the outer layer; write it first, as in {example}"
            raise refusal("layer-order", wording, example=outer_first)
        text, assumed = text.replace("/", "+", len(counts) - 1), "in layers, the outer first"
    layers = [layer.strip() for layer in text.split("+")]
    if not assumed and len(layers) > 1 and not layers[0].isdigit():
        assumed = "in layers; & joins two sizes in one layer"
    if re.search(r"NO\.? ?10(?! ?M|\d)", text):
        assumed = "the ASTM bar of 32 mm"
    spec = "+".join(
        layer if layer.isdigit() else "&".join(_group(group.strip(), text) for group in re.split("&| AND ", layer))
        for layer in layers
    )
    return Written(spec, assumed)


def _group(group: str, whole: str) -> str:
    match = _COUNT_FIRST.fullmatch(group) or _COUNT_LAST.fullmatch(group)
    if not match:
        raise _what_is_wrong(group, whole)
    return f"{match['count']}-{_size(match)}"


def _size(match: re.Match[str]) -> str:
    if diameter := match["after"] or match["before"]:
        return f"{diameter}mm"
    name = (match["listed"] or f"#{match['astm']}").replace(" ", "")
    if name[0] == "#" and name not in SIZES and (number := int(name[1:])) >= 12:
        astm = f"#{_ASTM_METRIC[number]} for ASTM's metric No. {number}, or " if number in _ASTM_METRIC else ""
        wording = "ASTM's inch sizes have no #{number}; write {astm}{number}mm for a bar of that diameter"
        raise refusal("not-astm", wording, number=number, astm=astm)
    return name


def _what_is_wrong(group: str, whole: str) -> ValueError:
    if "@" in whole or re.search(r"\d ?(?:[-/]| AT ) ?[1-9]\d\d\b", whole):
        return refusal("spaced", "only hoops are given at a spacing; say how many bars or legs there are, as in 4-D13")
    if _ONE_SIZE.fullmatch(group):
        return refusal("no-count", "say how many bars there are, as in 4-{size}", size=group)
    if re.fullmatch(r"\d+ ?[-X] ?\d+", group):
        return refusal("no-size", "say what the size is: 4-D13 for a JIS bar, 4-#8 for an ASTM bar, or 4-20mm")
    if re.search(r"HD ?\d", group):
        return refusal("hd-size", "HD is a JIS size in Korea and a diameter in New Zealand; write 4-D25 or 4-25mm")
    if re.search(r"S[DR] ?\d|B ?500|GR", group):
        return refusal("with-grade", "give the bars alone; their grade goes with the yield strength")
    if re.search(r"\d(?: (?:TOP|BOT\w*|BTM|CONT|EF|[TB][12]?)\.?|-0\d)$", group):
        wording = "give the bars alone, without their position or bar mark; layers are joined with +, the outer first"
        return refusal("with-mark", wording)
    if re.search(r"SETS?\b|組|段|\d ?X ?\d+ ?[-DΦ#]|\d ?-.*X ?\d", group):
        return refusal("two-counts", "give one count: all the bars or legs, as in 8-D13; or layers, as in 4+4-D25")
    if len(_ONE_SIZE.findall(group)) > 1:
        wording = "join sizes in one layer with &, as in 2-D25&2-D22, and layers with +, as in 4-D25+2-D22"
        return refusal("two-sizes", wording)
    return refusal("no-bars-read", "write bars as 4-D25, 4-#8, 4-25M, 4H25 or 4Ø25, layers as 4+2-D25, or give an area")


@lru_cache(maxsize=256)
def read_hoop_set(text: str) -> HoopSet | None:
    """Hoops written as legs at a spacing, such as ``2-D13@100``; None if the text gives no spacing."""
    text = _tidy(text)
    legs = None
    if stated := _LEGS.search(text):
        legs, text = stated[1], f"{text[: stated.start()]} {text[stated.end() :]}".strip()
    elif text[:1] in _DRAWN_LEGS:
        legs, text = _DRAWN_LEGS[text[0]], text[1:].lstrip("- ")
    spaced = _SPACED.fullmatch(text)
    size = spaced and (_ONE_SIZE.fullmatch(spaced["bars"]) or _COUNT_FIRST.fullmatch(spaced["bars"]))
    if not spaced or not size:
        if "@" in text or legs:
            raise refusal(
                "not-hoops", "write the legs of one set, their size and the spacing, as in 2-D13@100; or every leg"
            )
        return None
    count, name, spacing = size.groupdict().get("count"), _size(size), spaced["spacing"].strip().lower()
    example = f"2-{name}@{spacing}"
    if re.fullmatch(r"\d+ ?/ ?\d{2,}\D*", spacing) and not re.search('in|"', spacing):
        raise refusal("two-spacings", "these are two spacings; give the one inside the joint")
    if count and (legs or spaced["mark"] == "-"):
        wording = "the {count} may count the sets or their legs; give the legs of one set, as in {example}"
        raise refusal("sets-or-legs", wording, count=count, example=example)
    if size["astm"] == "10":
        raise refusal("number-ten", "No. 10 is 32 mm in ASTM's inch sizes; write #3 for its metric No. 10, or 10mm")
    return HoopSet(int(legs) if (legs := legs or count) else None, name, spacing)
