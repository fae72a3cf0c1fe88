"""Readers download the notebooks, so whatever one has ever imported keeps working.

``tests/data/notebook-imports.txt`` only ever gains lines. Run this file as a script to add the chapters' new imports.
"""

import ast
import importlib
import json
from pathlib import Path

import pytest
from IPython.core.inputtransformer2 import TransformerManager
from signatures import arguments, assert_still_callable

import jointlib
from jointlib._forwards import HOMES

CHAPTERS = Path(jointlib.__file__).parents[1] / "chapters"
FILE = Path(__file__).with_name("data") / "notebook-imports.txt"
RELEASED = dict(line.partition(" ")[::2] for line in FILE.read_text(encoding="utf-8").splitlines())


def imported(name):
    module, _, attribute = name.rpartition(".")
    return getattr(__import__(module, fromlist=[attribute]), attribute)


def names_in_chapters():
    for file in CHAPTERS.glob("**/[!.]*.ipynb"):
        for cell in json.loads(file.read_bytes())["cells"]:
            if cell["cell_type"] == "code":
                for node in ast.walk(ast.parse(TransformerManager().transform_cell("".join(cell["source"])))):
                    if isinstance(node, ast.ImportFrom) and node.module.partition(".")[0] == "jointlib":
                        yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_what_a_released_notebook_imports_takes_the_same_arguments():
    for name, released in RELEASED.items():
        assert_still_callable(name, released, arguments(imported(name)))


def test_whatever_the_chapters_import_is_on_record():
    assert not set(names_in_chapters()) - RELEASED.keys()


@pytest.mark.parametrize("former", HOMES)
def test_a_former_module_still_imports(former):
    assert importlib.import_module(f"jointlib.{former}").__name__ == f"jointlib.{former}"


def test_a_forward_gives_the_very_same_objects():
    assert imported("jointlib.pictures.panels.Table") is imported("jointlib.views.panels.Table")
    assert imported("jointlib.explorers.find")("front.idea").id == "front.idea"
    assert imported("jointlib.figures.find")("3-7").number == "3-7"


if __name__ == "__main__":
    test_what_a_released_notebook_imports_takes_the_same_arguments()
    current = {name: arguments(imported(name)) for name in names_in_chapters()} | RELEASED
    FILE.write_text("".join(f"{name} {current[name]}".rstrip() + "\n" for name in sorted(current)), encoding="utf-8")
