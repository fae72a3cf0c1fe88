"""Each chapter as one notebook, with the computed numbers written into its prose so that any Jupyter shows them."""

import re
from collections import defaultdict
from pathlib import Path, PurePosixPath
from typing import Any

import nbformat
from docutils import nodes
from myst_nb.ext.eval import EvalRoleAny
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

FOLDER = "notebooks"
_EVALUATED = "jointlib_evaluated"
_ROLE = re.compile(r"\{eval\}`([^`]+)`")
_LABEL = re.compile(r"(?m)^\([\w-]+\)=\n")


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
    chapters = defaultdict(list)
    for page in app.env.collect_relations():  # in reading order
        if name := notebook_name(app.env, page):
            chapters[name].append(_filled_in(app.env, page))
    Path(app.outdir, FOLDER).mkdir(exist_ok=True)
    for name, (notebook, *rest) in chapters.items():
        notebook.cells += [cell for other in rest for cell in other.cells]
        for number, cell in enumerate(notebook.cells, 1):
            cell.id = f"cell-{number}"
        nbformat.write(notebook, Path(app.outdir, FOLDER, name))


def notebook_name(env: BuildEnvironment, page: str) -> str | None:
    """``03-interior.ipynb`` for every notebook in that folder; None for a page that is not a notebook."""
    if page not in env.found_docs or Path(env.doc2path(page)).suffix != ".ipynb":
        return None
    return f"{PurePosixPath(page).parts[1]}.ipynb"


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
            cell.source = _LABEL.sub("", _ROLE.sub(fill, cell.source))
    return notebook
