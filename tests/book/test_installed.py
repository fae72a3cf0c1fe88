"""The package as a user gets it: from a wheel or a git URL, in a new environment outside the checkout."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import nbformat
import pytest
from built import FRONT, PAGES, ROOT, command, run

from jointlib.specimens import specimen

B02 = "import jointlib.specimens as s; print(s.__file__); print(repr(s.specimen('B02')))"


@pytest.fixture(scope="module")
def from_git(repository, tmp_path_factory):
    """Without the dependencies, which the wheel's environment covers."""
    folder = tmp_path_factory.mktemp("from-git")
    run(sys.executable, "-m", "venv", "--without-pip", folder, cwd=folder)
    pip = (sys.executable, "-m", "pip", "--python", command(folder, "python"))
    run(*pip, "install", "--no-deps", f"git+{repository.as_uri()}", cwd=folder)
    return folder


def package_files(environment):
    (package,) = environment.rglob("site-packages/jointlib")
    files = [file for file in package.rglob("*") if file.is_file() and file.suffix != ".pyc"]
    return {file.relative_to(package): file.read_bytes() for file in files}


@pytest.mark.parametrize("route", ["installed", "from_git"])
def test_check_runs_and_the_specimens_load(route, request, tmp_path):
    environment = request.getfixturevalue(route)
    check = ("check", shutil.copy(ROOT / "examples" / "joints.csv", tmp_path), "--format", "json")
    results = json.loads(run(command(environment, "jointlib"), *check, cwd=tmp_path))
    assert results and results == json.loads(run(sys.executable, "-m", "jointlib", *check, cwd=ROOT))
    where, joint = run(command(environment, "python"), "-X", "utf8", "-c", B02, cwd=tmp_path).splitlines()
    assert Path(where).is_relative_to(environment)
    assert joint == repr(specimen("B02"))
    assert "The frame stands" in run(command(environment, "jointlib"), "shake", "example", "el-centro", cwd=tmp_path)


def test_the_git_url_installs_the_same_files_as_the_wheel(installed, from_git):
    assert package_files(from_git) == package_files(installed)


def test_without_the_extra_the_book_command_says_what_to_install(from_git, tmp_path):
    done = subprocess.run([command(from_git, "jointlib"), "book"], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 2
    assert "[book]" in done.stderr


def test_the_book_is_never_built_over_other_files(installed, tmp_path):
    (tmp_path / "index.html").write_text("mine")
    done = subprocess.run([command(installed, "jointlib"), "book", "--out", tmp_path], capture_output=True, text=True)
    assert done.returncode == 2
    assert "new or empty folder" in done.stderr
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]


def test_the_book_command_serves_the_book(installed, site, tmp_path):
    assert [file.name for file in site.parent.iterdir()] == [site.name], "the build wrote beside its folder"
    shutil.copytree(site, tmp_path / "_build" / "html")  # so that there is nothing to build again
    arguments = [command(installed, "jointlib"), "book"]
    with subprocess.Popen(arguments, cwd=tmp_path, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            address = next(found[0] for line in server.stdout if (found := re.search(r"http://127.0.0.1:\d+/", line)))
            fetch = build_opener(ProxyHandler({})).open
            page = fetch(address + FRONT).read().decode()
            pyodide = re.search(r'data-pyodide="([^"]+)"', page)[1]
            wasm = fetch(f"{address}_static/{pyodide}/pyodide.asm.wasm")
            assert 'class="jl-explorer' in page
            assert (wasm.headers["Content-Type"], wasm.read()[:4]) == ("application/wasm", b"\0asm")
        finally:
            server.terminate()


def test_each_chapter_downloads_as_a_notebook(site):
    chapters = {}
    for page in PAGES:
        if (ROOT / f"{page}.ipynb").exists():
            (name,) = set(re.findall(r'href="[./]*(notebooks/[^"]+)"', (site / f"{page}.html").read_text("utf-8")))
            chapters.setdefault(name, []).extend(nbformat.read(ROOT / f"{page}.ipynb", 4).cells)
    assert chapters
    for name, cells in chapters.items():
        notebook = nbformat.read(site / name, 4)
        nbformat.validate(notebook)
        assert len(notebook.cells) == len(cells)
        assert not [cell.source for cell in notebook.cells if "{eval}`" in cell.source]
