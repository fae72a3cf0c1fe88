"""Each chapter as one notebook, in plain Markdown with the computed numbers written in, for any Jupyter to show."""

import re
from collections import defaultdict
from pathlib import Path, PurePosixPath
from typing import Any

import nbformat
from docutils import nodes
from myst_nb.ext.eval import EvalRoleAny
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import docname_join

from .roles import FRONT_MATTER, LINK

FOLDER = "notebooks"
_EVALUATED = "jointlib_evaluated"
_ROLE = re.compile(r"\{eval\}`([^`]+)`")
_LABEL = re.compile(r"(?m)^\(([\w-]+)\)=\n")
_EQUATION = re.compile(r"(?s)\$\$(.+?)\$\$")
_BOX = re.compile(r"(?ms)^(`{3,}|:{3,})\{([\w-]+)\} *([^\n]*)\n(?::\w+:[^\n]*\n)*(.*?)^\1$")


class RememberedEval(EvalRoleAny):
    """The ``{eval}`` role, which also keeps each expression and its text with the page."""

    def run(self) -> tuple[list[nodes.Node], list[nodes.system_message]]:
        """Evaluate the expression in the page's kernel."""
        shown, messages = super().run()
        env = self.document.settings.env
        env.metadata[env.docname].setdefault(_EVALUATED, []).append((self.text, "".join(n.astext() for n in shown)))
        return shown, messages


def offer(app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: nodes.document | None) -> None:
    """Make the theme's download menu give the page's chapter."""
    name = notebook_name(app.env, page)
    for group in context.get("header_buttons", []):
        for button in group.get("buttons", []):
            if name and button.get("label") == "download-source-button":
                button["url"] = context["pathto"](f"{FOLDER}/{name}", 1)
                button["tooltip"] = "Download this chapter as a notebook"


def write(app: Sphinx, failure: Exception | None) -> None:
    """Write the notebooks into the site."""
    if failure:
        return
    chapters: dict[str, Any] = {}
    prose: list[tuple[Any, str]] = []
    places: dict[str, str] = {}  # the address of the cell that holds each label, or begins each page
    for page in app.env.collect_relations():  # in reading order
        if name := notebook_name(app.env, page):
            notebook = _filled_in(app.env, page)
            whole = chapters.setdefault(name, nbformat.v4.new_notebook(metadata=notebook.metadata))
            for cell in notebook.cells:
                whole.cells.append(cell)
                cell.id = f"cell-{len(whole.cells)}"
                for target in (page, *_LABEL.findall(cell.source)):
                    places.setdefault(target, f"{name}#cell-id={cell.id}")
            prose += [(cell, page) for cell in notebook.cells if cell.cell_type == "markdown"]
    for cell, page in prose:
        cell.source = plain(cell.source, page, places)
    Path(app.outdir, FOLDER).mkdir(exist_ok=True)
    for name, whole in chapters.items():
        nbformat.write(whole, Path(app.outdir, FOLDER, name))


def notebook_name(env: BuildEnvironment, page: str) -> str | None:
    """``03-interior.ipynb`` for every notebook in that folder; None for a page that is not a notebook."""
    if page not in env.found_docs or Path(env.doc2path(page)).suffix != ".ipynb":
        return None
    return f"{PurePosixPath(page).parts[1]}.ipynb"


def plain(prose: str, page: str, places: dict[str, str]) -> str:
    """Markdown that needs no MyST. A link leads to its label's or page's place, or is mere text if that has none."""

    def linked(link: re.Match[str]) -> str:
        place = places.get(link["label"] or docname_join(page, link["page"]))
        return f"[{link['text']}]({place})" if place else link["text"]

    prose = LINK.sub(linked, _LABEL.sub("", prose.removeprefix(FRONT_MATTER)))
    # The MyST extension adds no number of its own to a starred equation.
    return _BOX.sub(_unboxed, _EQUATION.sub(r"$$\\begin{equation*}\1\\end{equation*}$$", prose))


def _unboxed(box: re.Match[str]) -> str:
    _, kind, title, body = box.groups()
    body = _BOX.sub(_unboxed, body).strip()
    if kind == "div":
        return f"{body}\n"
    return "\n".join(f"> {line}".rstrip() for line in [f"**{title or kind.title()}**", "", *body.splitlines()]) + "\n"


def _filled_in(env: BuildEnvironment, page: str) -> Any:
    texts = defaultdict(list)
    for expression, text in env.metadata[page].get(_EVALUATED, []):
        texts["".join(expression.split())].append(text)

    def fill(role: re.Match[str]) -> str:
        waiting = texts["".join(role[1].split())]
        return str(waiting.pop(0)) if waiting else role[0]

    notebook = nbformat.read(env.doc2path(page), 4)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = _ROLE.sub(fill, cell.source)
        elif {"remove-cell", "solution"} & set(cell.metadata.get("tags", [])):
            cell.metadata.jupyter = {"source_hidden": True}
    return notebook
