"""Imports point one way, and whatever runs in the browser needs the standard library only."""

import ast
import re
import subprocess
import sys
from functools import cache
from graphlib import TopologicalSorter
from importlib.util import resolve_name

import pytest

from jointlib._forwards import HOMES
from jointlib.book.runtime import BROWSER_LAYERS, JUPYTER_ONLY, PACKAGE

LAYERS = (
    {"model"},
    {"mechanics", "codes", "companions", "reading", "working"},
    {
        "__init__",
        "_forwards",
        "assessment",
        "specimens",
        "accuracy",
        "building",
        "prose",
        "remedies",
        "spring",
        "summary",
    },
    {"views"},
    {"sheet"},
    {"exhibits"},
    {"files", "reports", "records", "tables", "frames", "plotting", "notebook"},
    {"cli", "book", "__main__"},
)
RANK = {name: rank for rank, names in enumerate(LAYERS) for name in names}
PARTS = sorted({file.relative_to(PACKAGE).parts[0].removesuffix(".py") for file in PACKAGE.rglob("*.py")})
IN_BROWSER = {name.removesuffix(".py") for name in BROWSER_LAYERS}


@cache
def imports(part):
    """(file, dotted name) for each import in this part, even inside a function or for the type checker."""
    found = []
    for file in [*PACKAGE.glob(f"{part}.py"), *PACKAGE.glob(f"{part}/**/*.py")]:
        package = ".".join(file.parent.relative_to(PACKAGE.parent).parts)
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.Import):
                found += ((file, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                module = resolve_name("." * node.level + (node.module or ""), package)
                found += ((file, f"{module}.{alias.name}") for alias in node.names)
    return found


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
        if file != JUPYTER_ONLY
        and part_of(name) not in IN_BROWSER
        and name.split(".")[0] not in sys.stdlib_module_names
    ]
    assert not absent


def test_opening_a_file_needs_nothing_that_draws_or_reports():
    assert not {part_of(name) for _, name in imports("files")} & {"views", "sheet", "exhibits", "reports", "plotting"}


def test_every_layer_from_the_exhibits_down_goes_to_the_browser():
    assert {part for part in PARTS if RANK.get(part, 0) <= RANK["exhibits"]} == IN_BROWSER


def module_name(file):
    return ".".join(file.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__")


def import_graph():
    """Each module of the package, with the modules of the package that it imports."""
    graph = {module_name(file): set() for file in PACKAGE.rglob("*.py")}
    for file, name in (found for part in PARTS for found in imports(part)):
        target = name if name in graph else name.rpartition(".")[0]
        if target in graph:
            graph[module_name(file)].add(target)
    return graph


def test_no_modules_import_each_other_in_a_circle():
    graph = import_graph()
    assert set(TopologicalSorter(graph).static_order()) == set(graph)


def test_no_chapters_import_each_other_in_a_circle():
    chapters = {}
    for module, targets in import_graph().items():
        if module.startswith("jointlib.exhibits."):
            own = module.split(".")[2]
            others = {target.split(".")[2] for target in targets if target.startswith("jointlib.exhibits.")}
            chapters.setdefault(own, set()).update(others - {own})
    assert not chapters["common"]
    assert set(TopologicalSorter(chapters).static_order()) == set(chapters)


def test_the_package_uses_no_former_module_name():
    former = tuple(f"jointlib.{name}." for name in HOMES)
    assert not [(file, name) for part in PARTS for file, name in imports(part) if f"{name}.".startswith(former)]


def test_importing_the_library_loads_no_illustration():
    script = "import sys, jointlib; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True, cwd=PACKAGE.parent).split()
    assert "jointlib.assessment" in loaded
    assert not {"jointlib.exhibits", "jointlib.views", "jointlib.sheet", "numpy"} & set(loaded)


def test_a_name_that_once_had_several_meanings_has_one():
    homes = {name: [] for name in ("Doubt", "Sheet", "Trial", "Layout")}
    for file in PACKAGE.rglob("*.py"):
        for name in re.findall(rf"^(?:class )?({'|'.join(homes)})\b", file.read_text(encoding="utf-8"), re.MULTILINE):
            homes[name].append(module_name(file))
    assert not {name: modules for name, modules in homes.items() if len(modules) > 1}
