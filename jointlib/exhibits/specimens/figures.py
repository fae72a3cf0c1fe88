"""The figures of appendix A1: the specimens, redrawn from their tables."""

from collections.abc import Callable, Sequence
from functools import partial

from jointlib.specimens import SpecimenTest, specimen_tests
from jointlib.views.picture import Picture

from .drawings import elevation, joint_details, name_ranges, sections

_View = Callable[[Sequence[SpecimenTest]], list[Picture]]


def _outlines(tests: Sequence[SpecimenTest]) -> list[Picture]:
    groups: dict[tuple[float, float], list[SpecimenTest]] = {}
    for test in tests:
        groups.setdefault((test.joint.span, test.joint.beam_depth), []).append(test)
    return [elevation(group[0].joint, _title(group)) for group in groups.values()]


def _title(group: Sequence[SpecimenTest]) -> str:
    first, others = group[0].name, name_ranges([test.name for test in group[1:]])
    return f"{first}, and the outline of {others}" if others else first


def _joints(tests: Sequence[SpecimenTest]) -> list[Picture]:
    return [joint_details(tests)]


def _series(names: str, views: Sequence[_View] = (_outlines, sections), also: str = "") -> list[Picture]:
    first, last = names.split("-")
    tests = [test for test in specimen_tests() if first <= test.name <= last or test.series == also]
    return [picture for view in views for picture in view(tests)]


_ALL = _outlines, _joints, sections

PANELS = {
    "A1-1": partial(_series, "A01-A02"),
    "A1-2": partial(_series, "B01-B11", also="E"),
    "A1-3": partial(_series, "C01-C04"),
    "A1-4": partial(_series, "D01-D08"),
    "A1-5": partial(_series, "D09-D11"),
    "A1-6": partial(_series, "F01-F05", (_outlines, _joints)),
    "A1-7": partial(_series, "F01-F05", (sections,)),
    "A1-8": partial(_series, "G01-G02"),
    "A1-9": partial(_series, "H01-H02", _ALL),
    "A1-10": partial(_series, "I01-I03", (_outlines,)),
    "A1-11": partial(_series, "I01-I03", (sections,)),
    "A1-20": partial(_series, "K01-K02", _ALL),
    "A1-21": partial(_series, "L01-L11", _ALL),
    "A1-22": partial(_series, "M01-M04", _ALL),
    "A1-23": partial(_series, "N01-N05", _ALL),
    "A1-24": partial(_series, "O01-O04", _ALL),
    "A1-25": partial(_series, "P01-P04", _ALL),
    "A1-32": partial(_series, "V01-V09", _ALL),
}
