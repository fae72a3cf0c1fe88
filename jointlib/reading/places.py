"""A building's floors and column lines, as drawings name them. Each function numbers all of a table's names at once."""

import re
from collections.abc import Collection

_WHOLE = re.compile(r"(\d{1,9})(?:[.,]0*)?")
_FLOOR = re.compile(
    r"(?:floor|level|storey|story|lvl?|fl?|l|第)?(\d{1,3})(?:st|nd|rd|th)?(?:floor|storey|story|fl?|階|層)?"
)
_ROOF = re.compile(r"r(?:fl?|階)?|roof(?:level|floor)?|屋上階?|屋根")
_LINE = re.compile(r"(?:gridline|grid|line|axis)?([a-z]{0,2})[-_]?(\d{0,4}(?:\.\d+)?)(['′]?)(?:通り?)?")


def floor_numbers(names: Collection[str]) -> dict[str, int]:
    """From 1, for names such as 2F, Level 3 and Roof; one whose place is not plain is left out.

    Many drawings call the ground floor the first, so the lowest may be the second.
    """
    keys = {name: re.sub(r"[\s_]|(?<=[a-z])[-.]", "", name.lower()) for name in names}
    numbers = {
        name: int(found[1]) for name, key in keys.items() if (found := _WHOLE.fullmatch(key) or _FLOOR.fullmatch(key))
    }
    shift = min(numbers.values(), default=1) == 2
    roof = {name: max(numbers.values(), default=0) + 1 for name, key in keys.items() if _ROOF.fullmatch(key)}
    return {name: number - shift for name, number in (numbers | roof).items()}


def line_numbers(names: Collection[str]) -> dict[str, int]:
    """From 1, for names such as A, B, B' or X0, X1; none, unless their order is plain. Numbers keep their gaps."""
    whole = {name: int(found[1]) for name in names if (found := _WHOLE.fullmatch(name))}
    if len(whole) == len(names):
        shift = 1 if 0 in whole.values() else 0
        return {name: number + shift for name, number in whole.items()}
    parts = {name: found for name in names if (found := _LINE.fullmatch(name.lower().replace(" ", "")))}
    keys = {name: (len(found[1]), found[1], float(found[2] or 0), bool(found[3])) for name, found in parts.items()}
    letters, numbers = ({key[i] for key in keys.values()} for i in (1, 2))
    if len(keys) < len(names) or (len(letters) > 1 and (len(numbers) > 1 or letters <= set("lmcr") | {""})):
        return {}
    order = sorted(set(keys.values()))
    return {name: order.index(key) + 1 for name, key in keys.items()}
