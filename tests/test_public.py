"""What has been released keeps working: ``tests/data/public.json`` only ever gains entries.

After making something new public, run this file as a script to add it.
"""

import contextlib
import importlib
import inspect
import io
import json
import re
from pathlib import Path

import pytest
from signatures import arguments, assert_still_callable

import jointlib
from jointlib.cli import main
from jointlib.exhibits import every_explorer, find_explorer
from jointlib.model.rows import COLUMNS
from jointlib.notebook.references import REFERENCES
from jointlib.records.output import KEYS as RECORD_KEYS
from jointlib.reports.notice_list import KINDS
from jointlib.reports.shake_report import KEYS as SHAKE_KEYS
from jointlib.reports.shake_report import STOREY_KEYS
from jointlib.reports.suite_report import KEYS as SUITE_KEYS
from jointlib.reports.suite_report import STOREY_KEYS as SUITE_COLUMNS
from jointlib.summary import CSV_COLUMNS, KEYS
from jointlib.views.explorer import Choice, Slider

PACKAGE = Path(jointlib.__file__).parent
FILE = Path(__file__).with_name("data") / "public.json"
RELEASED = json.loads(FILE.read_text(encoding="utf-8"))
MODULES = sorted(
    ".".join(file.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__")
    for file in PACKAGE.rglob("*.py")
    if "\n__all__" in file.read_text(encoding="utf-8")
)


def public_things():
    for module in map(importlib.import_module, MODULES):
        for name in module.__all__:
            thing = getattr(module, name)
            yield f"{module.__name__}.{name}", thing
            if inspect.isclass(thing):
                members = dict.fromkeys(inspect.get_annotations(thing)) | vars(thing)
                yield from ((f"{module.__name__}.{name}.{key}", members[key]) for key in members if key[0] != "_")


def flags(command):
    with contextlib.redirect_stdout(io.StringIO()) as text, contextlib.suppress(SystemExit):
        main([command, "--help"])
    return sorted(set(re.findall(r"--[a-z-]+[a-z]", text.getvalue())))


def link_values(control):
    """The values that a link can hold for a control; of a slider, its ends."""
    if isinstance(control, Slider):
        return [control.low, control.high]
    return list(control.options) if isinstance(control, Choice) else [control.default]


def today():
    commands = ("book", "check", "export", "figures", "record", "shake", "template")
    words = {"columns": COLUMNS, "json": KEYS, "csv": CSV_COLUMNS, "record keys": RECORD_KEYS}
    words |= {"shake json": SHAKE_KEYS, "shake csv": STOREY_KEYS, "references": REFERENCES}
    words |= {"notices": [kind.key for kind in KINDS]}
    words |= {"suite json": SUITE_KEYS, "suite csv": SUITE_COLUMNS}
    words |= {f"jointlib {command}": flags(command) for command in commands}
    return {
        "python": {name: arguments(thing) for name, thing in public_things()},
        "words": {group: " ".join(listed) for group, listed in words.items()},
        "links": {f"{e.id} {c.name}": link_values(c) for e in every_explorer() for c in e.controls},
    }


@pytest.fixture(scope="module")
def now():
    return today()


def test_released_calls_still_work(now):
    for name, released in RELEASED["python"].items():
        assert_still_callable(name, released, now["python"][name])


def test_released_columns_keys_and_flags_remain(now):
    for group, released in RELEASED["words"].items():
        assert set(released.split()) <= set(now["words"][group].split()), group


def test_every_value_that_a_link_could_hold_is_still_accepted():
    for place, values in RELEASED["links"].items():
        explorer, control = place.split()
        assert [find_explorer(explorer).values({control: value})[control] for value in values] == values, place


def test_whatever_is_public_is_on_record(now):
    assert {part: sorted(now[part].keys() - RELEASED[part].keys()) for part in now} == {part: [] for part in now}


def test_the_api_reference_has_every_public_module():
    page = (PACKAGE.parent / "chapters" / "manual" / "api.md").read_text(encoding="utf-8")
    assert sorted(re.findall(r"automodule:: (\S+)", page)) == MODULES


if __name__ == "__main__":
    current = today()
    test_released_calls_still_work(current)
    test_released_columns_keys_and_flags_remain(current)
    test_every_value_that_a_link_could_hold_is_still_accepted()
    lines = {part: ",\n".join(json.dumps({key: found[key]})[1:-1] for key in found) for part, found in current.items()}
    FILE.write_text("{\n" + ",\n".join(f'"{part}": {{\n{lines[part]}\n}}' for part in lines) + "\n}\n")
