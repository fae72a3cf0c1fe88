"""Imports point one way, and whatever runs in the browser needs the standard library only."""

import ast
import sys
from importlib.util import resolve_name

import pytest

from jointlib.book.runtime import BROWSER_LAYERS, PACKAGE

LAYERS = (
    {"model"},
    {"mechanics", "codes", "companions"},
    {"__init__", "assessment", "specimens", "accuracy", "prose", "remedies", "summary"},
    {"pictures"},
    {"figures"},
    {"explorers"},
    {"files", "records", "tables", "frames", "plotting", "markup", "notebook", "widgets"},
    {"cli", "book", "__main__"},
)
RANK = {name: rank for rank, names in enumerate(LAYERS) for name in names}
PARTS = sorted({file.relative_to(PACKAGE).parts[0].removesuffix(".py") for file in PACKAGE.rglob("*.py")})
IN_BROWSER = {name.removesuffix(".py") for name in BROWSER_LAYERS}


def imports(part):
    """(file, dotted name) for each import in this part of the package, those inside functions too."""
    for file in [*PACKAGE.glob(f"{part}.py"), *PACKAGE.glob(f"{part}/**/*.py")]:
        package = ".".join(file.parent.relative_to(PACKAGE.parent).parts)
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.Import):
                yield from ((file, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                module = resolve_name("." * node.level + (node.module or ""), package)
                yield from ((file, f"{module}.{alias.name}") for alias in node.names)


def part_of(name):
    """The part of the package that a dotted name is in; None if it is in another package."""
    top, second, *_ = [*name.split("."), "__init__"]
    return None if top != "jointlib" else second if second in PARTS else "__init__"


@pytest.mark.parametrize("part", PARTS)
def test_imports_point_down(part):
    assert part in RANK, "give the new module a layer, here and in CONTRIBUTING.md"
    upwards = [f"{file}: {name}" for file, name in imports(part) if RANK.get(part_of(name), 0) > RANK[part]]
    assert not upwards


@pytest.mark.parametrize("part", sorted(IN_BROWSER))
def test_the_browser_has_all_that_its_layers_import(part):
    absent = [
        f"{file}: {name}"
        for file, name in imports(part)
        if part_of(name) not in IN_BROWSER and name.split(".")[0] not in sys.stdlib_module_names
    ]
    assert not absent


def test_every_layer_under_the_explorers_goes_to_the_browser():
    assert {part for part in PARTS if RANK.get(part, 0) <= RANK["explorers"]} == IN_BROWSER
