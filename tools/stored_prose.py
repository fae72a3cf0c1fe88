"""Prose as a notebook stores it: the inverse of ``jointlib.book.roles``.

JupyterLab knows one notebook at a time and none of Sphinx's roles. So a reference or a citation is stored as a link to
its file, a coloured word as HTML, and a coloured symbol with the ``\\color`` that both KaTeX and MathJax know.
"""

import json
import os
import re
from functools import cache
from pathlib import Path

from pybtex.database import parse_file

from jointlib.book.roles import FRONT_MATTER, with_roles
from jointlib.views.picture import PALETTE

CHAPTERS = Path(__file__).resolve().parents[1] / "chapters"
_ROLE = re.compile(r"\{(ref|doc|explorer|cite:[tp]|py:\w+)\}`(?:([^`<]+?)\s+<([^`]+)>|([^`]+))`")
_WORDS = re.compile(r"\[([^\[\]]+)\]\{\.jl-(\w+)\}")
_SYMBOL = re.compile(r"\\class\{jl-(\w+)\}")
_QUOTED = re.compile(r"(?ms)^```text (\S+)(?: (\d+))?\n.*?^```$")
_HEADING = re.compile(r"(?m)^(?:\(([\w-]+)\)=\n+)(?=(?:\([\w-]+\)=\n+)*(?:#+ (.+))?)")


def stored(cells: list[str], page: Path) -> list[str]:
    """A page's Markdown cells, however written, as they are stored. A role whose target is unknown is left as it is."""
    page = page.resolve()
    own = _labels_in("\n".join(cells), page)
    cells = [_ROLE.sub(lambda role: _link(role, page, own) or role[0], with_roles(cell)) for cell in cells]
    cells = [_WORDS.sub(_coloured_words, _coloured_symbols(cell)) for cell in cells]
    cells = [_QUOTED.sub(lambda block: _quoted(block, page), cell) for cell in cells]
    if any("$$" in cell for cell in cells):
        cells[0] = FRONT_MATTER + cells[0]
    return cells


def _link(role: re.Match[str], page: Path, own: dict[str, tuple[Path, str]]) -> str | None:
    kind, text, target = role[1], role[2], role[3] or role[4]

    def to(file: Path) -> str:
        return Path(os.path.relpath(file, page.parent)).as_posix()

    if kind == "ref" and (found := own.get(target) or _labels().get(target)):
        return f"[{text or found[1]}]({'' if found[0] == page else to(found[0])}#{target})"
    if kind == "doc":
        stem = (CHAPTERS.parent / target[1:] if target.startswith("/") else page.parent / target).resolve()
        file = next((file for file in _pages() if file.with_suffix("") == stem), None)
        return file and f"[{text or re.search('(?m)^# (.+)', _pages()[file])[1]}]({to(file)})"
    if kind == "explorer":
        call = f'show("{target.partition(";")[0].strip()}")'
        file = next((file for file, source in _pages().items() if file.suffix == ".ipynb" and call in source), None)
        return file and f'[{text}]({to(file)} "{" ".join(target.split())}")'
    if kind.startswith("py:"):
        name = target.lstrip("~")
        return f"[`{name.rpartition('.')[2]}`]({to(CHAPTERS / 'manual' / 'api.md')}#{name})"
    keys = [key.strip() for key in target.split(",")]
    if kind.startswith("cite:") and all(key in _works() for key in keys):
        works = [_works()[key] for key in keys]
        if kind == "cite:t":
            text = ", ".join(f"{names} ({year})" for names, year in works)
        else:
            text = "(" + "; ".join(f"{names}, {year}" for names, year in works) + ")"
        return f"[{text}]({to(CHAPTERS / 'bibliography.md')}#{','.join(keys)})"
    return None


def _quoted(block: re.Match[str], page: Path) -> str:
    """A block fenced as ``text FILE`` holds that file as it now is, and ``text FILE 5`` its first five lines."""
    lines = (page.parent / block[1]).read_text(encoding="utf-8").splitlines()[: int(block[2]) if block[2] else None]
    return "\n".join([block[0].partition("\n")[0], *lines, "```"])


def _coloured_words(words: re.Match[str]) -> str:
    """JupyterLab shows nothing but plain text inside a ``<span>``, so symbols and emphasis stand outside it."""
    text, tone = words.groups()
    pieces = re.split(r"(\$[^$]+\$|\{eval\}`[^`]+`|\*+)", text)
    for index, piece in enumerate(pieces):
        if piece.startswith("$"):
            pieces[index] = rf"${{\color{{{PALETTE[tone][0]}}}{{{piece[1:-1]}}}}}$"
        elif index % 2 == 0 and re.search(r"\w", piece):
            pieces[index] = piece.replace(piece.strip(), f'<span class="jl-{tone}">{piece.strip()}</span>')
    return "".join(pieces)


def _coloured_symbols(prose: str) -> str:
    """``\\color`` runs on to the end of its group, so each symbol gets braces of its own."""
    while found := _SYMBOL.search(prose):
        end, depth = found.end() + 1, 1
        while depth:
            depth += {"{": 1, "}": -1}.get(prose[end], 0)
            end += 1
        before, after = prose[: found.start()], prose[end:]
        symbol = rf"\color{{{PALETTE[found[1]][0]}}}{prose[found.end() : end]}"
        prose = before + (symbol if before.endswith("{") and after.startswith("}") else f"{{{symbol}}}") + after
    return prose


@cache
def _pages() -> dict[Path, str]:
    """The text of every page, its code included."""
    pages = {file: file.read_text(encoding="utf-8") for file in CHAPTERS.rglob("*.md")}
    for file in CHAPTERS.rglob("*.ipynb"):
        pages[file] = "\n".join("".join(cell["source"]) for cell in json.loads(file.read_bytes())["cells"])
    return {file: pages[file] for file in sorted(pages) if ".ipynb_checkpoints" not in file.parts}


def _labels_in(source: str, page: Path) -> dict[str, tuple[Path, str]]:
    return {label: (page, heading) for label, heading in _HEADING.findall(source)}


@cache
def _labels() -> dict[str, tuple[Path, str]]:
    """Each label's page and heading."""
    return {label: place for page, source in _pages().items() for label, place in _labels_in(source, page).items()}


@cache
def _works() -> dict[str, tuple[str, str]]:
    """Each work's authors and year, as a citation gives them."""
    works = {}
    for key, entry in parse_file(CHAPTERS.parent / "references.bib").entries.items():
        people = entry.persons.get("author") or entry.persons["editor"]
        names = [re.sub("[{}]", "", " ".join(person.last_names)) for person in people]
        authors = f"{names[0]} et al." if len(names) > 2 else " and ".join(names)
        works[key] = (authors, entry.fields.get("year", "n.d."))
    return works
