"""The teachers' page and the notation say nothing that the book and the library do not bear out."""

import re
from operator import attrgetter
from pathlib import Path
from types import SimpleNamespace

import pytest

from jointlib import Hysteresis, assess, specimen
from jointlib.book.explorer_role import parse, shows
from jointlib.mechanics import exterior, knee
from jointlib.views.panels import Note

CHAPTERS = Path(__file__).resolve().parents[2] / "chapters"
NOTEBOOKS = sorted(CHAPTERS.rglob("*.ipynb"))
TEACHERS = (CHAPTERS / "teachers.md").read_text(encoding="utf-8")
LECTURES = re.split(r"(?m)^## Lecture ", TEACHERS)[1:]


def test_a_link_takes_a_preset_and_then_its_controls():
    _, values = parse("backbone.points; B02, interior; state=cracking; hoops=0; reverse=true")
    assert [values[name] for name in ("specimen", "state", "hoops", "reverse")] == ["B02", "cracking", 0, True]
    assert values["beam_steel"] == pytest.approx(5 * 126.7)


@pytest.mark.parametrize(
    ("target", "fault"),
    [
        ("interior.nothing", "no explorer"),
        ("interior.strength; Z99", "no preset"),
        ("interior.strength; colour=red", "no such control"),
        ("interior.strength; hoops=-1", "must be from"),
        ("interior.strength; hoops=many", "must be a number"),
    ],
)
def test_a_wrong_link_says_what_is_wrong(target, fault):
    with pytest.raises((KeyError, ValueError), match=fault):
        parse(target)


@pytest.mark.parametrize("target", re.findall(r"\{explorer\}`[^`<]+<([^`]+)>`", TEACHERS))
def test_each_link_opens_an_explorer_that_is_on_a_page_and_has_a_result(target):
    explorer, values = parse(target)
    assert any(shows(page, explorer) for page in NOTEBOOKS)
    assert not any(isinstance(panel, Note) and "No result" in panel.text for panel in explorer.panels(values))


@pytest.mark.parametrize("lecture", LECTURES, ids=["1", "2", "3"])
def test_a_lecture_takes_ninety_minutes_or_sixty_without_its_options(lecture):
    steps = re.findall(r"(?m)^\| (\d+) \|([^|]+)", lecture)
    assert sum(int(minutes) for minutes, _ in steps) == 90
    assert sum(int(minutes) for minutes, step in steps if "optional" not in step) == 60


def test_every_library_name_in_the_notation_exists():
    rows = re.findall(
        r"(?m)^\| \$[^|]+\|[^|]+\|[^|]*\|([^|]+)\|[^|]+\|$", (CHAPTERS / "notation.md").read_text("utf-8")
    )
    names = re.findall(r"`([^`]+)`", "".join(rows))
    result = assess(specimen("B02"))
    states = (
        result.resistance,
        result.backbone,
        *exterior.mechanisms(specimen("L08").replace(column_ties="2-D6")).values(),
        *knee.mechanisms(specimen("V01"), "opening"),
        *knee.mechanisms(specimen("V01"), "closing"),
    )
    keys = {key for state in states for key in state.values}
    assert len(names) > 100
    assert not {name for name in names if "." not in name} - keys
    objects = SimpleNamespace(joint=result.joint, result=result, Hysteresis=Hysteresis)
    attrgetter(*(name for name in names if "." in name))(objects)
