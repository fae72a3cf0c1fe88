"""What the words above the numbers state: the quantity, its unit, the step, the count and the component."""

import re

from ...model.errors import JointError
from ...model.units import ACCELERATIONS
from .text import NUMBER, wrong_quantity


def _words(pattern: str) -> re.Pattern[str]:
    """In any case, and not from the middle of a Latin word."""
    return re.compile(rf"(?<![a-z])(?:{pattern})", re.IGNORECASE | re.MULTILINE)


_END = r"(?![a-z])"
ACCELERATION = _words(r"acc(?!elerom|elerograph|ord|ur|ess)[a-zé]*|acel\w*|beschl\w*|加速度")
TIME = _words(rf"(?:t|time|secs?|seconds|tiempo|temps|zeit){_END}|時間|時刻|时间")
VERTICAL = _words(r"(?:u-?d|up|dwn|down|[uvz]|ver|vert\w*|vrt|[bhe][ghln]z|az|上下|竖向)(?:[\s,(]|$)")
DIRECTION = _words(rf"(?:n-?s|e-?w|[nelth]|a?[xy]|north|east|long\w*|tran\w*|[bhe][ghln][ne]){_END}|{VERTICAL.pattern}")
_SPECTRAL_AXES = r"^\W*(?:period|freq|周期)\D*$|p?s[avde] ?[(\[]|^[^=:\n]*\bp?sa$"
SPECTRUM = _words(rf"spectr|espectro|fourier|スペクトル|反应谱|{_SPECTRAL_AXES}")

_PER_SECOND = r"(?:/\s*s(?:ec|eg)?\s*(?:\^?2|\*\*2|/\s*s(?:ec|eg)?)|[ .·]s\^?[-−]2)"
_UNIT = _words(rf"(mm|cm|m|in|ft)\s*{_PER_SECOND}|(gal)s?{_END}")
_IN_G = re.compile(
    r"[(\[]\s*g\s*[)\]]|(?:\bin|\bof|units?\s*(?:[:=]|are|is)?)\s+g\b|[_=:]g\b|(?:^|[,;\t]|\bs\s)\s*g\s*$", re.I | re.M
)
_PART_OF_G = _words(r"g\s*/\s*(10+)\b|(?:[(\[]|in |units?\W+)(?:mg|milli-?g)\b")
_FACTOR = r"\s*(?:[x×]\s*)?(?:0\.0*1|10\^?-?\d|1e-?\d|1/10+)\s*"
_MULTIPLE = re.compile(
    rf"[(\[]{_FACTOR}[a-z]|\b(?:in|of|units?\W*){_FACTOR}(?:g|[cm]?m/)|(?:ten|dred|sand)ths of|μm/"
    r"|(?:gal|s2|\bg) ?[x×*/] ?10|(?:per ?cent(?:age)?|%) of g\b|(?:milli|micro)[- ]gal",
    re.IGNORECASE,
)
_ASIDE = _words(r"(?:from (?:the |an? )?acc|wave|vs_?30|pg[vd]|peak (?:ground )?(?:vel|dis)|vel\. de muestreo).*")
_VELOCITY = _words(rf"vel(?:oc\w*)?{_END}|kine{_END}|(?<!加)速度")
_DISPLACEMENT = _words(rf"dis(?:p|pl|placements?)?{_END}|desplaz|変位|位移")
_SPEED = _words(rf"(?:[cm]?m|in)/s(?:ec)?{_END}")
_OTHER_UNIT = r"(?:([cm]?m|inch(?:es)?)|counts?)\s*(?:[)\],]|\(\d+\)|$)"
_STEP = _words(
    r"(?:dt|δt|(?:time[ _]?)?step|intervals?|time increment|delta[ _]?t|spaced(?= at)|spacing(?= of)"
    r"|[时時][间間][间間]隔|時間刻み|步长)"
    rf"(?:_s| of| at)?\s*(?:[(\[](ms|s)(?:ec)?[)\]])?\s*[=:]?\s*(0,\d+|{NUMBER})\s*(?:(ms)|/ ?([1-9]\d*))?"
)
_RATE = _words(
    rf"(?:sampl\w*[ _]?(?:rate|freq\w*)|muestreo|サンプリング周波数|采样频?率)"
    rf"(?:_hz|\s*\([^)]*\))?\s*[=:]?\s*({NUMBER})|(\d+(?:\.\d+)?)\s*(?:sps|samples\s*(?:/|per )s)"
)
_COUNT = _words(r"(?:npts|ndata|(?:number|no\.) of (?:data|points|samples))\s*[=:]?\s*(\d+)|\b(\d+) +(?:points|pts)")
_COMPONENT = _words(r"(?:orientation|component|stream|direction|channel) *[=:] *([\w-]+)")


def size_of(unit: str) -> float:
    """In mm/s², of a unit or of a multiple of one, such as ``0.01 g``."""
    found = re.fullmatch(r"(\d*\.?\d+(?:e-?\d)?)? ?(\D.*)", str(unit))
    if not found or found[2] not in ACCELERATIONS or not float(found[1] or 1):
        raise JointError("unit", unit, f"must be one of {', '.join(ACCELERATIONS)}, or a multiple such as 0.01g")
    return float(found[1] or 1) * ACCELERATIONS[found[2]]


def unit_in(heading: str) -> str | None:
    """The unit that a heading names. One that names several, or an unclear multiple of one, leaves it to the user."""
    named = ["gal" if gal else f"{length.lower()}/s2" for length, gal in _UNIT.findall(heading)]
    named += [f"{1 / int(parts or 1000):g} g" for parts in _PART_OF_G.findall(heading)]
    heading = _PART_OF_G.sub("?", heading)
    named += ["g"] * bool(_IN_G.search(heading))
    return named[0] if len(set(map(size_of, named))) == 1 and not _MULTIPLE.search(heading) else None


def step_in(heading: str) -> float | None:
    """In s, from a step or else from a sampling rate."""
    if step := _STEP.search(heading):
        in_ms = step[3] or (step[1] or "").lower() == "ms"
        return float(step[2].upper().replace("D", "E").replace(",", ".")) / (1000 if in_ms else int(step[4] or 1))
    found = _RATE.search(re.sub(r"(?i).*(?:original|\braw\b).*", "", heading))
    rate = float((found[1] or found[2]).upper().replace("D", "E")) if found else 0
    return 1 / rate if rate > 1 else rate or None  # some call their step a rate


def count_in(heading: str) -> int | None:
    """How many points a heading promises."""
    return int(found[1] or found[2]) if (found := _COUNT.search(heading)) else None


def component_in(heading: str) -> str:
    """The component that a heading names, if it does."""
    if found := _COMPONENT.search(heading):
        return found[1]
    return "vertical" if re.search(r"(?im)^\W*vertical (?:ground )?(?:acc|comp|motion)", heading) else ""


def component_name(column: str) -> str:
    """What a column's name says besides its quantity and its unit: ``NS``, of ``acc NS (gal)``."""
    return ACCELERATION.sub("", re.sub(r"[(\[].*|[ _]gal$|[ _]g$", "", column)).strip(" _-.")


def component_key(name: str) -> str:
    """The same for every way of writing one component, such as ``N``, ``ns`` and ``N-S``, or ``090`` and ``90 deg``."""
    key = re.sub(r"[\W_]|DEG$", "", (component_name(name) or name).upper()).lstrip("0") or "0"
    return {"NS": "N", "EW": "E", "UD": "U", "UP": "U"}.get(key, key)


def other_quantity(words: str, *, of_column: bool = False) -> str | None:
    """What a heading, or one column's name, says that the numbers are, if not accelerations."""
    words, has_unit = _UNIT.sub("", _ASIDE.sub("", words)), _UNIT.search(words) or _IN_G.search(words)
    stated = re.search((r"[(\[]\s*" if of_column else r"units?\s*[=:]\s*") + _OTHER_UNIT, words, re.I | re.M)
    if (stated or re.search(r"(?i)\b(?:in|raw) counts", words)) and not has_unit:
        return "displacements" if stated and stated[1] else "a recorder's counts"
    velocity, speed = _VELOCITY.search(words), _SPEED.search(words)
    if ACCELERATION.search(words) and (has_unit or not (velocity and speed)):
        return None
    if velocity or (speed and not has_unit):
        return "velocities"
    return "displacements" if _DISPLACEMENT.search(words) else None


def names_spectrum(heading: str, *, touches_zero: bool) -> bool:
    """Whether numbers that never go negative are a spectrum, and no pulse.

    Its columns' names settle it. So does a mention, unless of the spectrum that a motion was made to match.
    """
    if _words(_SPECTRAL_AXES).search(last := heading.rpartition("\n")[2]) and not re.search("[=:]", last):
        return True
    a_motion = re.search(r"(?i)\btime|\bdt\b", heading) or (touches_zero and _words("match|compatib").search(heading))
    return bool(SPECTRUM.search(heading)) and not a_motion


def require_acceleration(heading: str) -> None:
    """Raise if a heading says that the numbers are something else."""
    kind = " ".join(re.findall(r"(?i)(?:data.?type|quantity) *[=:](.*)", heading))
    if quantity := "a spectrum" if "spectr" in kind.lower() else other_quantity(kind) or other_quantity(heading):
        raise wrong_quantity(quantity)
