"""The figures of appendix A1: the specimens, redrawn from their tables, and the measured loops, which we lack."""

from collections.abc import Callable, Sequence
from functools import partial

from jointlib.specimens import SpecimenTest, specimen_tests
from jointlib.views.figure import Figure
from jointlib.views.picture import Picture

from .drawings import elevation, joint_details, name_ranges, sections

_DRAWN = "Bars and hoops are evenly spaced, and the members' ties left out."
_LOST = "It shows measured loops and photographs. The thesis tabulates only the points that the specimen browser plots."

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


def _panels(first: str, last: str, also: str, views: Sequence[_View]) -> list[Picture]:
    tests = [test for test in specimen_tests() if first <= test.name <= last or test.series == also]
    return [picture for view in views for picture in view(tests)]


def _redrawn(number: int, title: str, names: str, *views: _View, also: str = "", note: str = "") -> Figure:
    first, last = names.split("-")
    panels = partial(_panels, first, last, also, views or (_outlines, sections))
    page = "a1-tests/1-interior" if first < "K" else "a1-tests/2-exterior-and-knee"
    return Figure(
        f"A1-{number}", title=title, status="redrawn", page=page, panels=panels, reason=f"{_DRAWN} {note}".strip()
    )


_ALL = _outlines, _joints, sections
_LOOPS = dict(zip((*range(12, 20), *range(26, 32), 33), "ABCDEFGHKLMNOPV", strict=True))

FIGURES = (
    _redrawn(number=1, title="Series A, the pilot tests", names="A01-A02"),
    _redrawn(number=2, title="Series B and E", names="B01-B11", also="E"),
    _redrawn(number=3, title="Series C", names="C01-C04", note="The carbon fibre of C02 and C04 is not drawn."),
    _redrawn(number=4, title="Series D-I, with deep columns", names="D01-D08"),
    _redrawn(number=5, title="Series D-II, with unequal top and bottom bars", names="D09-D11"),
    _redrawn(6, "Series F, with wide columns", "F01-F05", _outlines, _joints),
    _redrawn(7, "The sections of series F", "F01-F05", sections, note="F05's added bars in fact lie beside the beam."),
    _redrawn(number=8, title="Series G, with short members", names="G01-G02"),
    _redrawn(9, "Series H, with heavily reinforced joints", "H01-H02", *_ALL),
    _redrawn(10, "Series I, with long beams", "I01-I03", _outlines, note="I03's sleeves are not drawn."),
    _redrawn(11, "The sections of series I", "I01-I03", sections),
    _redrawn(20, "Series K", "K01-K02", *_ALL),
    _redrawn(21, "Series L", "L01-L11", *_ALL),
    _redrawn(22, "Series M, with more hoops", "M01-M04", *_ALL, note="M02 and M04 in fact have their hoops in pairs."),
    _redrawn(23, "Series N, with deep columns", "N01-N05", *_ALL),
    _redrawn(24, "Series O, with bent bars", "O01-O04", *_ALL),
    _redrawn(25, "Series P, with deep beams", "P01-P04", *_ALL),
    _redrawn(
        32,
        "Series V, the knee joints",
        "V01-V09",
        *_ALL,
        note="The ends of the top bars and column bars are assumed; the column bars in fact end in hooks.",
    ),
    *(
        Figure(
            f"A1-{number}",
            title=f"Loops and damage in series {series}",
            status="unavailable",
            page="a1-tests/index",
            panels=None,
            reason=_LOST,
        )
        for number, series in _LOOPS.items()
    ),
)
