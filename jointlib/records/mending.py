"""Faults of the instruments: overrange values, offsets and reversed signs, each told with its row and option."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..files.errors import quoted
from ..model.notices import Kind, Notice
from .half_cycles import split
from .header import Channel
from .noise import Array, changes, measure
from .record import opposed

Zero = Literal["auto", "first", "none"]
Flip = Literal["force", "displacement"]
Rows = NDArray[np.int64]
Mask = NDArray[np.bool_]

# A value is left out only on strong evidence, since the largest real ones are the specimen's strength and drift.
FAR = 10  # times as far from the middle as every other value; no protocol grows so much in one cycle
_MOST_CODES = 4  # values beyond that gap: a logger has one or two for each sign, and more are the test after a rest
_CODE = re.compile(r"9{3,}0*|3276[78]0*|6553[56]0*")  # the digits that loggers write for "out of range"
_LEAST_CODE = 99  # below this, such digits are an ordinary reading, such as 9.99
_CODE_STEP = 0.05  # of the code: a channel that climbs to it in smaller steps has really read it
JUMP = 5  # times the ordinary step; a specimen unloads faster than it loads, but by less than this
_ORDINARY = 0.8  # the quantile of the steps that is ordinary: above the holds, and below the faults
SPIKE_SIZE = 0.2  # of a channel's range; a smaller jump is noise or a crack
_LONGEST_SPIKE = 3  # samples; a value that is held for longer is no glitch
SPIKE_OUTSIDE = 0.25  # of the range of the rest; a spike nearer to them might be a real peak
_USUAL_STEP = 2  # times the other channel's median step nearby; with more, it has jumped too
_NEARBY = 5  # samples on either side, for that median
_WAKING = 2  # times every later value: a first sample so large was read before the logger had settled
_LEAST_SAMPLES = 12  # with fewer, any corner of a loop stands alone

# An offset is taken off only where nothing else explains the first reading. Shares are of the channel's range.
_NO_OFFSET = 0.002  # so little changes no result
AT_REST = 0.03  # a channel that starts nearer to zero is at rest
_WELL_AT_REST = AT_REST / 3  # so near that the other channel's start cannot be from load
GROSS_OFFSET = 0.25  # a column under axial load may hold some lateral force at rest, but not this much
_NUDGE = 0.1  # of the greatest force; a jack's first nudge says nothing of where the middle is
_UNEVEN = 1 / 3  # of the first cycle's swing; peaks that differ by more are not about one middle
_NOTICEABLE = 0.2  # of the first peak; a larger offset spoils the first cycles, however small beside the last

_ROWS_NAMED = 5

_OVERRANGE = Kind(
    "record-overrange",
    "note",
    "{heading} reads {readings}: far outside the rest, as when a channel is over its range; left out",
    "(--keep-outliers uses every row)",
)
_LONE_JUMP = Kind(
    "record-lone-jump",
    "note",
    "{heading} reads {readings}: a lone jump from the neighbours; used,",
    "so delete it if it is a fault, or else add --keep-outliers",
)
_STARTS = "{heading} starts at {start:g} {unit} in row {row}"
_OFFSET = Kind(
    "record-offset", "note", _STARTS + ", with the specimen at rest; took that offset off (--zero none leaves it)"
)
_PERHAPS_OFFSET = Kind(
    "record-perhaps-offset",
    "note",
    _STARTS + "; if that is an offset, --zero first takes it off, and if not, add --zero none",
)
_REVERSED = Kind(
    "record-reversed",
    "note",
    "the force falls as the displacement rises (see row {row}), so its sign was reversed;",
    "--flip displacement reverses that instead, and --flip force confirms this",
)
_WRONG_FLIP = Kind(
    "record-wrong-flip", "fault", "with --flip {column} the force falls as the displacement rises; leave it out"
)


class Mending(NamedTuple):
    """The user's choices; see ``read_record``."""

    zero: Zero = "auto"
    flip: Flip | None = None
    keep_outliers: bool = False


def mend(
    x: Array, force: Array, rows: Rows, channels: Sequence[Channel], choices: Mending
) -> tuple[Array, Array, Rows, list[Notice]]:
    """The samples, still in the file's units, and a note on each fault. ``ValueError`` if a choice cannot be right."""
    notes: list[Notice] = []
    if not choices.keep_outliers and len(x) >= _LEAST_SAMPLES:
        good = np.ones(len(x), dtype=bool)
        for values, other, channel in zip((x, force), (force, x), channels, strict=True):
            wild, odd = _outliers(values, other)
            notes += _outlier_notes(values, rows, channel, wild, odd)
            good &= ~wild
        if not good.all() and np.count_nonzero(good) >= 3:
            x, force, rows = x[good], force[good], rows[good]
    x, force = -x if choices.flip == "displacement" else x, -force if choices.flip == "force" else force
    if choices.zero == "first":
        x, force = x - x[0], force - force[0]
    backwards = opposed(x, force)
    if choices.zero == "auto":
        offsets = _offsets(x, -force if backwards else force)
        pair = [x, force]
        for i, certain in offsets:
            kind, channel = _OFFSET if certain else _PERHAPS_OFFSET, channels[i]
            notes.append(kind(heading=quoted(channel.heading), start=pair[i][0], unit=channel.unit.name, row=rows[0]))
            if certain:
                pair[i] = pair[i] - pair[i][0]
        x, force = pair
        backwards = opposed(x, force) if offsets else backwards
    if backwards:
        if choices.flip:
            raise ValueError(_WRONG_FLIP(column=choices.flip))
        notes.append(_REVERSED(row=rows[np.argmax(np.abs(force))]))
        force = -force
    return x, force, rows, notes


def _outliers(values: Array, other: Array) -> tuple[Mask, Mask]:
    """The samples that cannot be measurements, and those that jump out and back but might be."""
    first = changes(values)
    levels, lengths = values[first], np.diff(first, append=len(values))
    if len(levels) < _LEAST_SAMPLES // 2:
        return np.zeros(len(values), dtype=bool), np.zeros(len(values), dtype=bool)
    wild = _far_off(levels)
    steps = np.diff(levels[~wild])
    ordinary = float(np.quantile(np.abs(steps), _ORDINARY)) if len(steps) else 0.0
    for pick in (np.min, np.max) * 2:  # one code may hide another
        extreme = pick(levels[~wild])
        there = levels == extreme
        is_code = _CODE.fullmatch(f"{abs(extreme):.7g}".replace(".", "")) and abs(extreme) > _LEAST_CODE
        if is_code and not (there | wild).all():
            into = np.abs(np.diff(levels))[there[1:] != there[:-1]]
            wild |= there & bool(into.min() > max(JUMP * ordinary, _CODE_STEP * abs(extreme)))
    spike, kept = np.zeros(len(levels), dtype=bool), np.flatnonzero(~wild)
    spike[kept] = _spikes(levels[kept], other[first[kept]], ordinary) & (lengths[kept] <= _LONGEST_SPIKE)
    if spike.any():
        rest = levels[~wild & ~spike]
        margin = SPIKE_OUTSIDE * np.ptp(rest)
        wild |= spike & ((levels > rest.max() + margin) | (levels < rest.min() - margin))
    return np.repeat(wild, lengths), np.repeat(spike & ~wild, lengths)


def _far_off(levels: Array) -> Mask:
    """Values beyond a gap that is many times as wide as all that lies within it."""
    distance = np.abs(levels - np.median(levels))
    outer = np.unique(distance)
    outer = outer[len(outer) // 2 :]
    gaps = np.flatnonzero((outer[1:] > FAR * outer[:-1]) & (outer[:-1] > 0))
    gaps = gaps[gaps >= len(outer) - 1 - _MOST_CODES]
    return distance > (outer[gaps[0]] if len(gaps) else np.inf)


def _spikes(levels: Array, other: Array, ordinary: float) -> Mask:
    """Lone samples far from both neighbours, where the other channel does not turn with them as at a real peak."""
    spike = np.zeros(len(levels), dtype=bool)
    steps, follows = np.diff(levels), np.diff(other)
    large = np.abs(steps) > max(JUMP * ordinary, SPIKE_SIZE * np.ptp(levels))
    lone = np.flatnonzero(large[1:] & large[:-1] & (steps[1:] * steps[:-1] < 0))
    band = measure(other, levels)[0].band if len(lone) else 0.0
    second_lowest, second_highest = np.partition(levels, (1, -2))[[1, -2]] if len(lone) else (0.0, 0.0)
    for i in lone:
        with_it = np.sign(steps[i : i + 2]) * follows[i : i + 2]
        # A spike may fall on a real peak. The other channel then turns, but by its usual step.
        beyond = (
            max(levels[i + 1] - second_highest, second_lowest - levels[i + 1]) > (second_highest - second_lowest) / 2
        )
        usual = with_it.max() <= _USUAL_STEP * np.median(np.abs(follows[max(0, i - _NEARBY) : i + 2 + _NEARBY]))
        returns = abs(steps[i] + steps[i + 1]) < np.abs(steps[i : i + 2]).min() / 2
        spike[i + 1] = returns and (with_it.min() <= band or (beyond and usual))
    if len(levels) > 2 and large[0] and not large[1]:
        spike[0] = abs(levels[0]) > _WAKING * np.abs(levels[1:]).max()
    return spike


def _outlier_notes(values: Array, rows: Rows, channel: Channel, wild: Mask, odd: Mask) -> Iterator[Notice]:
    for found, kind in ((wild, _OVERRANGE), (odd, _LONE_JUMP)):
        if len(at := np.flatnonzero(found)):
            named = ", ".join(f"{values[i]:g} in row {rows[i]}" for i in at[:_ROWS_NAMED])
            more = f" and in {len(at) - _ROWS_NAMED:,} more rows" * (len(at) > _ROWS_NAMED)
            yield kind(heading=quoted(channel.heading), readings=named + more, rows=tuple(rows[at].tolist()))


def _offsets(x: Array, force: Array) -> list[tuple[int, bool]]:
    """Each channel, 0 or 1, that starts away from zero while the specimen is at rest, and whether that is surely wrong.

    It is, if the first cycle goes both ways from there. One that starts under load or after a run does not.
    """
    pair = (x, force)
    shares = [abs(values[0]) / (np.ptp(values) or np.inf) for values in pair]
    noises = measure(x, force) if max(shares) > _NO_OFFSET else ()
    away = [i for i, noise in enumerate(noises) if abs(pair[i][0]) > noise.band and shares[i] > _NO_OFFSET]
    if not away:
        return []
    halves = split(x - x[0], force - force[0])
    if not halves:
        return []
    most = max(abs(half.max_force) for half in halves)
    first = [half for half in halves if abs(half.max_force) > _NUDGE * most][:2]
    found = []
    for i in away:
        start, reach = pair[i][0], [half.max_force if i else half.displacement for half in first]
        both_ways = len(reach) == 2 and reach[0] * reach[1] < 0
        centred = both_ways and abs(sum(reach)) < min(abs(start), _UNEVEN * np.ptp(reach))
        never_zero = pair[i].min() > 0 or pair[i].max() < 0
        large = abs(start) > _NOTICEABLE * abs(reach[0]) or shares[i] > AT_REST
        plain = never_zero or shares[i] > GROSS_OFFSET or (i == 0 and shares[0] > AT_REST > shares[1])
        alone = shares[i] > AT_REST and shares[1 - i] < _WELL_AT_REST
        if centred and plain:
            found.append((i, True))
        elif large and (centred or (alone and (i == 0 or never_zero))):
            found.append((i, False))
    return found
