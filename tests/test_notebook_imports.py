"""Readers download the notebooks, so whatever one has ever imported keeps working.

``tests/data/notebook-imports.txt`` lists those imports, and is frozen. Anything else that a chapter imports is public.
"""

import ast
import hashlib
import importlib
import json
from pathlib import Path

import pytest
from IPython.core.inputtransformer2 import TransformerManager
from signatures import arguments, assert_still_callable

import jointlib
from jointlib._forwards import HOMES
from jointlib.notebook import reference
from jointlib.notebook.references import REFERENCES

CHAPTERS = Path(jointlib.__file__).parents[1] / "chapters"
FILE = Path(__file__).with_name("data") / "notebook-imports.txt"
RELEASED = dict(line.partition(" ")[::2] for line in FILE.read_text(encoding="utf-8").splitlines())


def imported(name):
    module, _, attribute = name.rpartition(".")
    return getattr(__import__(module, fromlist=[attribute]), attribute)


def names_in(source):
    """The dotted name of each thing that a cell imports from the library."""
    for node in ast.walk(ast.parse(TransformerManager().transform_cell(source))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names if alias.name.startswith("jointlib."))
        elif isinstance(node, ast.ImportFrom) and node.module.partition(".")[0] == "jointlib":
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def is_public(name):
    module, _, attribute = name.rpartition(".")
    return attribute in getattr(importlib.import_module(module), "__all__", ()) or hasattr(imported(name), "__all__")


def refused(source):
    return [name for name in names_in(source) if name not in RELEASED and not is_public(name)]


def test_what_a_released_notebook_imports_takes_the_same_arguments():
    for name, released in RELEASED.items():
        assert_still_callable(name, released, arguments(imported(name)))


def test_the_list_of_released_imports_is_frozen():
    assert hashlib.sha256(FILE.read_text(encoding="utf-8").strip().encode()).hexdigest().startswith("5ecf8bf3ba7bde76")


def test_a_chapter_imports_nothing_new_but_public_names():
    found = [
        f"{file.relative_to(CHAPTERS)}: {name}"
        for file in CHAPTERS.glob("**/[!.]*.ipynb")
        for cell in json.loads(file.read_bytes())["cells"]
        if cell["cell_type"] == "code"
        for name in refused("".join(cell["source"]))
    ]
    assert not found, "import a public name, or read it through jointlib.notebook.reference"


def test_a_new_private_import_is_told_from_a_public_one():
    assert refused("from jointlib.views.svg import safe") == ["jointlib.views.svg.safe"]
    assert refused("import jointlib.views.svg") == ["jointlib.views.svg"]
    assert not refused("import jointlib.tables\nfrom jointlib.tables import FileError\nfrom jointlib import records")


def test_every_reference_leads_somewhere():
    assert all(reference(name) is not None for name in REFERENCES)
    with pytest.raises(ValueError, match=r"record\.keys"):
        reference("record.key")


@pytest.mark.parametrize("former", HOMES)
def test_a_former_module_still_imports(former):
    assert importlib.import_module(f"jointlib.{former}").__name__ == f"jointlib.{former}"


def test_a_forward_gives_the_very_same_objects():
    assert imported("jointlib.pictures.panels.Table") is imported("jointlib.views.panels.Table")
    assert imported("jointlib.explorers.find")("front.idea").id == "front.idea"
    assert imported("jointlib.figures.find")("3-7").number == "3-7"
