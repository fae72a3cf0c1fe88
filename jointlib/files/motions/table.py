"""Plain text: any heading, then columns with or without names, or one run of values with several to a line."""

import re
from array import array
from collections.abc import Sequence
from itertools import pairwise

from ...building.motion import LONGEST_STEP, SHORTEST_STEP
from ...model.notices import Kind, Notice
from . import headings
from .headings import ACCELERATION, DIRECTION, SPECTRUM, TIME, other_quantity, unit_in
from .text import MAX_VALUES, Trace, Unusable, bad_line, first_numbers, limit, numbers, require_count, wrong_quantity

_RUN_ON = Kind(
    "motion-run-on", "note", "Its {width} values to a line are one motion.", "If they are columns, name them."
)
_SHORT = Kind("motion-short", "caution", "Its heading promises {promised:,} points, so it may be cut off.")
_LEFT_OUT = Kind(
    "motion-row-left-out", "caution", "Line {line} was taken for a heading.", "If it is the first point, mend it."
)
_ONE_SIGN = Kind("motion-one-sign", "caution", "It never changes sign.", "Is it a spectrum, or a recorder's counts?")

_DECIMAL_COMMA = re.compile(r'\d,\d[^,]*(?:;|\d[ \t]+[-+]?\d)|\d[;\t ]+[-+]?\d+,\d|"-?\d+,\d+"')
_SURE = re.compile(rf"{ACCELERATION.pattern}|^a(?:_?g)?\b", re.IGNORECASE)
_NOT_NAMES = re.compile(r"[=:]|peak|max|\bpg[avd]", re.IGNORECASE)
_FEW_ROWS = 20

Series = Sequence[float]


def table(lines: list[str], *, names: Sequence[str] = (), count: int | None = None, exact: bool = False) -> list[Trace]:
    """Each column that may be accelerations, those named so first.

    A layout may supply the ``names`` and the ``count`` of points. If ``exact``, too few points are refused, not noted.
    """
    lines = _with_decimal_points(lines)
    if (first := first_numbers(lines)) is None:
        raise Unusable("found no accelerations: its layout is not known; save it as columns of time and acceleration")
    heading = [line[:500] for line in lines[:first] if re.search(r"\w", line)]
    rows = [i for i in range(first, len(lines)) if lines[i].strip(' \t,;"')[:1] not in "#"]
    if re.match(r"\W*end\b", lines[rows[-1]], re.IGNORECASE):
        rows.pop()
    text = "\n".join(heading)
    rows, promised, step = _without_count(lines, rows)
    promised, step = promised or count or headings.count_in(text), step or headings.step_in(text)
    rows, width, values = _values(lines, rows)
    columns: list[Series] = [values[i::width] for i in range(width)]
    names = names if len(names) == width else _names(heading, columns)
    clocks = _clocks(columns, names)
    notices = _dropped_rows(lines, first, columns[0] if 0 in clocks else ())
    kept = {i: names[i] if names else "" for i in range(width) if i not in clocks}
    short, per_row = len(values) % width > 0, 1
    if not names and len(kept) > 1 and not (short and any(clocks)):
        per_row = len(kept) if _run_on([columns[i] for i in kept], promised, short) else 1
    if short and per_row == 1:
        raise bad_line(lines, rows[-1], f"{width} numbers")
    if (row_step := _step([columns[i] for i in clocks], rows, text)) and row_step != per_row:
        step = float(f"{row_step / per_row:.9g}")
    if per_row > 1:
        columns, kept = [[value for i, value in enumerate(values) if i % width in kept]], {0: ""}
        notices.append(_RUN_ON(width=per_row))
    limit(points := len(columns[0]))
    if promised and points < promised:
        if exact:
            require_count(points, promised)
        notices.append(_SHORT(promised=promised))
    return [found._replace(step=step, notices=(*notices, *found.notices)) for found in _channels(columns, kept, text)]


def _channels(columns: list[Series], names: dict[int, str], heading: str) -> list[Trace]:
    """The columns with these places and names, less those that hold another quantity."""
    others = {i: quantity for i, name in names.items() if (quantity := other_quantity(name, of_column=True))}
    if len(others) == len(names):
        raise wrong_quantity(" and ".join(dict.fromkeys(others.values())) or "only times")
    if not others and not any(map(ACCELERATION.search, names.values())):
        headings.require_acceleration(heading)
    channels = []
    for i in sorted(names.keys() - others, key=lambda i: (not _SURE.search(names[i]), i)):
        one_sign = min(columns[i]) >= 0 < max(columns[i]) or max(columns[i]) < 0
        name = headings.component_name(names[i])
        if len(names) - len(others) == 1 and not DIRECTION.fullmatch(name):
            name = headings.component_in(heading)
        channels.append(Trace(name, columns[i], unit_in(names[i]) or unit_in(heading), None, (_ONE_SIGN(),) * one_sign))
    least = min(min(found.values) for found in channels)
    if least >= 0 and headings.names_spectrum(heading, touches_zero=least == 0 or len(columns[0]) < _FEW_ROWS):
        raise wrong_quantity("a spectrum")
    return channels


def _with_decimal_points(lines: list[str]) -> list[str]:
    """A comma is a decimal mark if something else parts the columns, or if what stands before it does not count up."""
    sample = [line[:200] for line in lines[-50:] if re.match(r'[\s"]*[-+.\d]', line)]
    lone = [re.fullmatch(r"\s*([-+]?\d+)(,\d+(?:[eE][-+]?\d+)?)?\s*", line) for line in sample]
    wholes = [int(found[1]) for found in lone if found]
    one_column = all(lone) and "," in "".join(sample) and not all(a < b for a, b in pairwise(wholes))
    if one_column or any(map(_DECIMAL_COMMA.search, sample)):
        limit(max(line.count(",") for line in lines))
        return [re.sub(r"(?<=\d),(?=\d)", ".", line) for line in lines]
    return lines


def _without_count(lines: list[str], rows: list[int]) -> tuple[list[int], int | None, float | None]:
    """The rows, less any first ones that give the number of points and perhaps the step; and those two."""
    top = [numbers(lines[i]) or [] for i in rows[:6]]
    for skip in (2, 1) if len(top) == 6 else ():
        cells, below = sorted(value for row in top[:skip] for value in row), top[skip]
        *step, count = cells or [0]
        if count % 1 or count < 5 or len(step) > 1 or not all(SHORTEST_STEP <= dt <= LONGEST_STEP for dt in step):
            continue
        if len(top[0]) == len(below) == 2 and top[0][0] < below[0]:  # a time and its acceleration
            break
        most = (len(rows) - skip) * len(below)
        fits = count == len(rows) - skip or most - len(below) < count <= most
        stands_out = "." not in lines[rows[0]].split()[0] and count > 20 * max(map(abs, top[2] + top[3]), default=0)
        if fits or (stands_out and skip == 1 and count > most / 2 and "." in lines[rows[3]]):
            if count > most:
                require_count(most, int(count))
            return rows[skip:], int(count), step[0] if step else None
    return rows, None, None


def _values(lines: list[str], rows: list[int]) -> tuple[list[int], int, Series]:
    """Each row's line, how many numbers a row has, and all of them in order. Only the last row may have fewer."""
    width = len(numbers(lines[rows[0]]) or ())
    limit(len(rows))
    limit(len(rows) * width, MAX_VALUES)
    values = array("d")
    for index in rows:
        cells = numbers(lines[index])
        if cells is None or len(cells) > width or (len(cells) < width and index != rows[-1]):
            raise bad_line(lines, index, f"{width} number{'s' * (width > 1)}")
        values.extend(cells)
    if width > 2 and width % 2 == 0 and len(rows) > 2 and all(a < b for a, b in pairwise(values[::2])):
        return [index for index in rows for _ in range(width // 2)], 2, values  # several times to a line
    if len(rows) == 2 and len(values) == 2 * width >= 2 * _FEW_ROWS and _uneven_at(values[:width]) is None:
        pairs = zip(values[:width], values[width:], strict=True)  # a line of times over a line of values
        return rows[:1] * width, 2, [value for pair in pairs for value in pair]
    return rows, width, values


def _names(heading: list[str], columns: list[Series]) -> list[str]:
    """The heading's last line if it names the columns, with the line above if the last only holds their units."""
    rows = [_cells(line, len(columns)) for line in ["", "", *heading][-2:]]
    names = rows[1]
    if all(rows) and re.fullmatch(r"\W*(?:m?s|sec|g|gal|\w+/s\S*)\W*", names[0], re.IGNORECASE):
        names = [f"{name} ({unit.strip('()[]')})" for name, unit in zip(*rows, strict=True)]
    known = [TIME.match(n) or DIRECTION.match(n) or _SURE.search(n) or other_quantity(n) or unit_in(n) for n in names]
    # A title may have as many words as there are columns.
    sure = all(known) or _counts_up(columns[0]) or (any(known) and re.search(r"[,;\t]", heading[-1]))
    return names if sure else []


def _cells(line: str, count: int) -> list[str]:
    """A line of a heading in ``count`` cells, if it parts so and is no statement."""
    line = re.sub(r'^\W*columns?\s*:|^[\s#%!$*/]+|"', "", line, flags=re.IGNORECASE).strip(" \t,;")
    ways = (re.split(apart, line) for apart in (r"\s*[,;\t]\s*", r"\s{2,}", r"\s+(?![\s(\[])"))
    return next((cells for cells in ways if len(cells) == count and line and not _NOT_NAMES.search(line)), [])


def _counts_up(column: Series) -> bool:
    """Whether a column nearly always goes one way, as times do and accelerations do not."""
    ups, downs = sum(a < b for a, b in pairwise(column)), sum(a > b for a, b in pairwise(column))
    return max(ups, downs) > 9 * min(ups, downs) and ups + downs > len(column) / 20


def _clocks(columns: list[Series], names: Sequence[str]) -> list[int]:
    """Which columns hold the time, or the number of the point or line."""
    if len(columns) == 1 or len(columns[0]) == 1:
        return []
    named = [i for i, name in enumerate(names) if TIME.match(name) and (i == 0 or _counts_up(columns[i]))]
    if len(columns) == 2 and _counts_up(columns[0]):
        return named[:1] or [0]
    # In a few rows any column may happen to rise.
    if len(first := columns[0]) < _FEW_ROWS and not names:
        return [0] if len(first) > 2 and first[0] >= 0 and _uneven_at(first) is None else []
    even = [i for i, column in enumerate(columns) if _counts_up(column) and (i == 0 or _uneven_at(column) is None)]
    return sorted({*named, *even})


def _uneven_at(times: Series) -> int | None:
    """The index of the time after which the step changes, if it does. Times may be rounded, but must have no gap."""
    step = (times[-1] - times[0]) / (len(times) - 1)
    misses = [abs(after - before - step) for before, after in pairwise(times)]
    if not max(misses) < 0.25 * step:
        return misses.index(max(misses))
    lags = [abs(time - times[0] - i * step) for i, time in enumerate(times)]
    return lags.index(max(lags)) if max(lags) > step / 2 and max(misses) > step / 100 else None


def _step(clocks: list[Series], rows: list[int], heading: str) -> float | None:
    """In s, from the first column of times; None if the clocks only count."""
    steps = []
    for times in clocks:
        if (at := _uneven_at(times)) is not None:
            if SPECTRUM.search(heading.rpartition("\n")[2]):
                raise wrong_quantity("a spectrum")
            raise Unusable(
                f"the times must rise in equal steps, but line {rows[at + 1] + 1} goes from {times[at]:g} to "
                f"{times[at + 1]:g}; mend that line, or resample the motion at one step"
            )
        steps.append((times[-1] - times[0]) / (len(times) - 1))
    if steps and re.search(r"[(\[_]ms(?:ec)?\b", heading) and not (steps == [1] and headings.step_in(heading)):
        return max(steps) / 1000
    return next((step for step in steps if step != 1), None)


def _dropped_rows(lines: list[str], first: int, times: Series) -> list[Notice]:
    """Raise if what would pass for the end of the heading is spoilt rows of the table. One alone may be either."""
    starts = [re.match(r"\s*(?:([-+]?\d*\.\d+|0\b)|nan\b)", line, re.IGNORECASE) for line in lines[:first]]
    if starts and (last := starts[-1]):
        leads_in = len(times) > 1 and last[1] and abs(float(last[1]) + times[1] - 2 * times[0]) < 1e-6
        top = max((i + 1 for i, start in enumerate(starts) if not start), default=0)
        if first - top > (1 if leads_in else 2):
            raise bad_line(lines, top, "numbers alone, like the rows further down")
        if leads_in:
            return [_LEFT_OUT(line=first)]
    return []


def _run_on(columns: list[Series], promised: int | None, short: bool) -> bool:
    """Whether unnamed columns are one motion, read along the lines.

    A stated count tells, or a small file's short last line; or else that a motion changes least between neighbours.
    """
    rows, wide = len(columns[0]), len(columns) > 3
    if promised and abs(promised - rows) <= 1 < rows:
        return False
    if (
        rows < 3
        or (short and wide and rows < _FEW_ROWS)
        or (promised and abs(promised - sum(map(len, columns))) < len(columns))
    ):
        return True

    def change(pairs: Sequence[tuple[Series, Series]]) -> float:
        return sum(abs(a - b) for left, right in pairs for a, b in zip(left, right, strict=False)) / len(pairs)

    along = max(change(list(pairwise(columns))), change([(columns[-1], columns[0][1:])]))
    return along <= (1.5 if wide else 0.8) * change([(column, column[1:]) for column in columns])
