"""The agencies' layouts: how each is known, and a reader that gives its channels of acceleration."""

import re
from collections.abc import Callable
from functools import partial

from ...model.notices import Kind
from .headings import component_in, count_in, other_quantity, require_acceleration, step_in, unit_in
from .table import table
from .text import (
    CUT_IN_A_NUMBER,
    HEADING_LINES,
    NUMBER,
    Trace,
    Unusable,
    first_numbers,
    numbers,
    run_of_numbers,
    wrong_quantity,
)

_ODD_LENGTH = Kind("motion-odd-length", "caution", "It lasts {seconds:g} s, not whole seconds, so it may be cut off.")
_FIRST = r"\A(?:(?:#.*| *)\n)*"
"""The start of a file, past any comments and empty lines."""
_SMC_KIND = r"\d (?:(?:UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT|RESPONSE|FOURIER)"
_KIK_NET = {"1": "NS, borehole", "2": "EW, borehole", "3": "UD, borehole", "4": "NS", "5": "EW", "6": "UD"}


def channels_in(lines: list[str]) -> tuple[str, list[Trace]]:
    """The name of a file's layout, and its channels."""
    top = "\n".join(line[:200] for line in lines[:HEADING_LINES])
    # One or two columns under such an agency's heading are what someone has cut from its file.
    whole = max((len(line.split()) for line in top.splitlines() if numbers(line)), default=3) > 2
    for layout, mark, reader in (*_LAYOUTS, *_WIDE_LAYOUTS * whole):
        if re.search(mark, top, re.IGNORECASE | re.MULTILINE):
            if reader is None:
                advice = "download the corrected record (volume 2), or save columns of time and acceleration"
                raise Unusable(f"this is {layout}, which is not read; {advice}")
            if channels := reader(lines):
                return layout, channels
    return "plain text", table(lines)


def _stated(pattern: str, text: str, what: str) -> str:
    """The first group of a pattern that the layout must have."""
    if found := re.search(pattern, text, re.IGNORECASE | re.MULTILINE):
        return found[1]
    raise Unusable(f"its heading has no usable line for {what}; it may be cut off, so download it again")


def _blocks(lines: list[str], start: str) -> list[tuple[int, str]]:
    """Where each channel of a file begins, and the text of its heading."""
    begins = re.compile(start, re.IGNORECASE).match
    starts = [i for i, line in enumerate(lines) if begins(line)]
    ends = [*starts[1:], len(lines)]
    return [(i, "\n".join(lines[i : min(end, i + HEADING_LINES)])) for i, end in zip(starts, ends, strict=False)]


def _top(lines: list[str], start: str) -> int:
    """The index of a layout's own first line, below whatever someone has written above it."""
    return next((i for i, line in enumerate(lines[:HEADING_LINES]) if re.match(start, line, re.IGNORECASE)), 0)


def _after(text: str, line: str) -> int:
    """How many lines of a heading reach to the end of this one."""
    return text[: text.index(line)].count("\n") + 1


def _peer(lines: list[str]) -> list[Trace]:
    """A heading that ends in ``NPTS= 4000, DT= .01`` or ``4000 .01 NPTS, DT``; then the values, most often 5 a line."""
    last = next(i for i, line in enumerate(lines) if "NPTS" in line.upper())
    count, *step = re.findall(NUMBER, re.sub(r"\b0,(?=\d)", "0.", lines[last])) or [""]
    below = [line for line in lines[last + 1 :] if line.strip()]
    width = len(numbers(below[0]) or ()) if below else 5
    in_columns = width > 1 and count.isdigit() and abs(len(below) - int(count)) <= 1 < len(below)
    if in_columns or not width or (last != 3 and (width < 4 or not count.isdigit())):
        return []
    require_acceleration(heading := lines[2] if last == 3 else "\n".join(lines[:last]))
    values = run_of_numbers(lines, last + 1, int(_stated(r"^(\d+)$", count, "NPTS")), to_the_end=True)
    component = re.sub(r"\(.*", "", lines[1].rpartition(",")[2]).strip() if "," in lines[1] or last == 3 else ""
    seconds = step_in(lines[last]) or (step_in(f"dt {step[0]}") if step else step_in(heading))
    return [Trace(component_in(heading) or component, values, unit_in(heading) or unit_in(lines[last]), seconds)]


def _k_net(lines: list[str]) -> list[Trace]:
    """Seventeen lines of heading, then counts, which are scaled and have their mean taken off."""
    first = _top(lines, "Origin Time") + 17
    heading, positive = "\n".join(lines[:first]), r"(\d*\.?\d*[1-9][\d.]*(?:e[-+]?\d+)?)"
    rate = float(_stated(rf"^Sampling Freq\(Hz\) *{positive}", heading, "Sampling Freq(Hz)"))
    duration = float(_stated(rf"^Duration Time\(s\) *{positive}", heading, "Duration Time(s)"))
    full_scale = float(_stated(rf"^Scale Factor *{positive}", heading, "Scale Factor"))
    full_count = float(_stated(rf"^Scale Factor.*/ *{positive}", heading, "Scale Factor"))
    counts = run_of_numbers(lines, first, round(min(rate * duration, 1e12)), to_the_end=True)
    if len(lines[-1].rstrip()) % 9 != len(lines[first].rstrip()) % 9:
        raise Unusable(CUT_IN_A_NUMBER)
    mean, direction = sum(counts) / len(counts), _stated(r"^Dir\. *(\S*)", heading, "Dir.")
    values = [(count - mean) * full_scale / full_count for count in counts]
    unit = unit_in(_stated("^(Scale Factor.*)", heading, "Scale Factor"))
    return [Trace(_KIK_NET.get(direction, direction.replace("-", "")), values, unit, 1 / rate)]


def _jma(lines: list[str]) -> list[Trace]:
    """Seven lines of heading, the last naming the columns. It gives no count, but a record lasts whole seconds."""
    channels = table(lines)
    step = channels[0].step or 0
    seconds = len(channels[0].values) * step
    odd = (_ODD_LENGTH(seconds=seconds),) * (abs(seconds - round(seconds)) > step / 2)
    return [channel._replace(notices=channel.notices + odd) for channel in channels]


def _esm(lines: list[str]) -> list[Trace]:
    """Lines of ``KEY: value``, then one column. ITACA and today's AFAD files are the same."""
    # Its other lines may name any unit or quantity, so only these are kept, in their places.
    needed, end = re.compile(r"(?:SAMPLING_INTERVAL_S|NDATA|STREAM|UNITS|DATA_TYPE):").match, first_numbers(lines) or 0
    heading = [line if needed(line) else "" for line in lines[:end]]
    require_acceleration("\n".join(heading))
    return table(heading + lines[end:], exact=True)


def _cwb(lines: list[str]) -> list[Trace]:
    """Lines that start with ``#``, one of which names the columns: the time, and then the vertical component first."""
    heading = "\n".join(lines[:HEADING_LINES])
    names = re.findall(r"\w+", _stated(r"^#\s*DataSequence\s*:(.*)", heading, "DataSequence"))
    seconds, step = re.search(r"RecordLength\(sec\): *(\d+\.?\d*)", heading), step_in(heading)
    return table(lines, names=names, count=round(float(seconds[1]) / step) if seconds and step else None)


def _cesmd(lines: list[str]) -> list[Trace]:
    """Volume 2: for each channel a heading, then accelerations, velocities and displacements, each announced."""
    channels = []
    for start, text in _blocks(lines, r"\s*corrected accelerogram"):
        line = _stated(r"^( *\d+ +points of acc\w* data equally spaced.*)", text, "the accelerations")
        name = re.search(r"chan(?:nel)? *\d+ *: *(\w+)", text, re.IGNORECASE)
        values = run_of_numbers(lines, start + _after(text, line), count_in(line) or 0)
        channels.append(Trace(name[1] if name else "", values, unit_in(line), step_in(line)))
    return channels


def _cosmos(lines: list[str]) -> list[Trace]:
    """For each channel: text, integers, reals, comments and values. The 62nd real is the step in ms, the 34th in s."""
    channels, quantity = [], "no channel"
    for start, text in _blocks(lines, r".{0,40}\(Format v\d"):
        line = _stated(r"^( *\d+ .*units *=.*Format *=.*)", text, "the values")
        if other := other_quantity(line):
            quantity = other
            continue
        announced = _stated(r"^( *\d+ +Real.header values.*)", text, "the real numbers")
        reals = run_of_numbers(lines, start + _after(text, announced), int(announced.split()[0])) + [0.0] * 62
        step = reals[61] / 1000 if reals[61] > 0 else reals[33] if reals[33] > 0 else None
        name = re.search(r"^Sta\w* +Cha[n:]* *\d+ *: *(\w+)", text, re.IGNORECASE | re.MULTILINE)
        values = run_of_numbers(lines, start + _after(text, line), int(line.split()[0]))
        channels.append(Trace(name[1] if name else "", values, unit_in(line), step))
    if not channels:
        raise wrong_quantity(quantity)
    return channels


def _smc(lines: list[str]) -> list[Trace]:
    """11 lines of text, 48 integers, 50 reals, comments, and values in cm/s². An unknown real is 1.7E+38."""
    kind = lines[top := _top(lines, _SMC_KIND)]
    if quantity := other_quantity(kind) or ("a spectrum" if "ACCELEROGRAM" not in kind.upper() else None):
        raise wrong_quantity(quantity)
    integers, reals = run_of_numbers(lines, top + 11, 48), run_of_numbers(lines, top + 17, 50)
    from_vertical, comments, count, rate = integers[12], int(integers[15]), int(integers[16]), reals[1]
    if not 0 < rate < 1e5:
        raise Unusable("this is USGS SMC volume 1, at uneven times, which is not read; download the corrected record")
    values = run_of_numbers(lines, top + 27 + max(comments, 0), count, to_the_end=True)
    return [Trace("up" if from_vertical in (0, 180) else component_in(lines[top + 5]), values, "cm/s2", 1 / rate)]


def _geonet(lines: list[str]) -> list[Trace]:
    """For each component: 16 lines of text, 100 numbers (the 34th is the count, the 66th the step), then mm/s²."""
    channels = []
    for start, text in _blocks(lines, r"\s*(?:un)?corrected accelerogram"):
        stated = run_of_numbers(lines, start + 16, 100)
        values = run_of_numbers(lines, start + 26, int(stated[33] or stated[30]))
        unit = unit_in(_stated(r"^(Acceleration:.*)", text, "the acceleration"))
        channels.append(Trace(_stated(r"^Component +(\w+)", text, "the component"), values, unit, stated[65]))
    return channels


_Known = tuple[str, str, Callable[[list[str]], list[Trace]] | None]
"""A name, a pattern in the top of the file, and a reader, which may find that the file is not its own after all."""

_LAYOUTS: tuple[_Known, ...] = (
    ("JMA", r"\A\W*SITE CODE(?:.*\n){1,7}.*SAMPLING RATE", _jma),
    ("KiK-net", r"\AOrigin Time(?:.*\n)+Dir\. +[1-6]", _k_net),
    ("K-NET", r"\AOrigin Time(?:.*\n){1,3}Long\.|\AOrigin Time(?:.*\n)+Sampling Freq\(Hz\)", _k_net),
    ("ESM", r"^HEADER_FORMAT: *DYNA|^SAMPLING_INTERVAL_S:", _esm),
    ("PEER", r"NPTS", _peer),
)
_WIDE_LAYOUTS: tuple[_Known, ...] = (
    # With its heading added to or cut, its counts must still not pass for gal.
    ("KiK-net", r"^Dir\. +[1-6]\s+Scale Factor.*/", _k_net),
    ("K-NET", r"^Scale Factor +[\d.e+]+\(gal\)/\d", _k_net),
    ("AFAD", _FIRST + r"\W*STRONG GROUND MOTION RECORDS OF T", partial(table, exact=True)),
    ("CWB", r"^#\s*DataSequence", _cwb),
    ("a file of response spectra (volume 3)", r"\A.*response (?:and fourier amplitude )?spectra\b", None),
    ("COSMOS", _FIRST + r".{0,40}\(Format v\d", _cosmos),
    ("USGS SMC", _FIRST + _SMC_KIND, _smc),
    ("GeoNet", r"\A.*accelerogram.*(?:GNS|Geological|GeoNet)|^Component .*\n^Acceleration: +peak", _geonet),
    ("CESMD", r"^ *corrected accelerogram(?:.*chan|(?:.*\n)+.*points of)", _cesmd),
    ("CESMD volume 1", _FIRST + r"\s*uncorrected accelerogram", None),
    ("SAC in text", r"(?:-12345(?:\.0*)?\s+){3}", None),
    ("SLIST or TSPAIR text", r"\ATIMESERIES ", None),
    ("Mexico's ASA layout", r"ARCHIVO ESTANDAR DE ACELERACION", None),
    ("Iran's BHRC layout", r"\A\W*VOL\dDS", None),
)
