"""The Sphinx extension: self-hosted assets, folded solutions, and explorers as plain HTML."""

import json
import os
import re
from itertools import chain
from pathlib import Path
from typing import Any

from docutils import nodes
from myst_nb.core.execute import inline
from sphinx.application import Sphinx
from sphinx.config import Config

from ..views import markup
from ..views.svg import safe
from . import downloads, learning, runtime
from .explorer_role import ExplorerRole
from .kernels import LocalClient
from .roles import with_roles
from .runnable import raw

_STATIC = Path(__file__).with_name("static")
_TAG = re.compile(r"\\tag\{[^{}]*\}")
_UNBROKEN = re.compile(r"(\(A?\d-\d+\)|\d[\d.,]* (?:%|kN·m|kN|mm²|mm|MPa|rad)(?!\w))")


def setup(app: Sphinx) -> dict[str, Any]:
    """Sphinx's entry point."""
    os.environ[markup.STATIC_PAGE] = "1"  # the kernels inherit it
    setattr(inline, "ModifiedNotebookClient", LocalClient)  # noqa: B010 (MyST-NB has no setting for its client)
    library = runtime.library_zip()
    sources = b"".join(file.read_bytes() for file in sorted(runtime.PACKAGE.rglob("*.py")))
    # Pages hold results, so every page is run again when the library changes.
    app.add_config_value("jointlib_version", runtime.digest(library + sources), "env")
    for name in ("comments_config", "use_jupyterbook_latex"):  # Jupyter Book sets these for extensions that we omit
        app.add_config_value(name, None, "")
    app.add_role("eval", downloads.RememberedEval(), override=True)
    app.add_role("explorer", ExplorerRole())
    app.add_css_file("panels.css")
    app.add_css_file("explorer.css")
    app.add_css_file("book.css")
    app.add_js_file("book.js", loading_method="defer")
    app.connect("html-page-context", lambda app, page, template, context, tree: runtime.add_python(context, library))
    for script in ("patch.js", "handles.js", "player.js", "explorer.js"):
        app.add_js_file(script, loading_method="defer")
    app.connect("html-page-context", _add_form)
    app.connect("html-page-context", _add_solids)
    learning.setup(app)
    app.connect("config-inited", _configure)
    app.connect("builder-inited", lambda app: _write_assets(Path(app.outdir, "_static"), library))
    app.connect("builder-inited", _write_entrance)
    app.connect("builder-inited", _keep_working_files_in_the_cache, priority=600)
    app.connect("source-read", _prepare_cells)
    app.connect("doctree-read", _fold)
    app.connect("doctree-read", _number_several_lines)
    app.connect("doctree-resolved", _keep_together)
    app.connect("html-page-context", downloads.offer, priority=600)
    app.connect("build-finished", downloads.write)
    return {"parallel_read_safe": True, "parallel_write_safe": True}


def _configure(app: Sphinx, config: Config) -> None:
    # sphinx-external-toc always loads this extension, which reads nothing but omits to say so.
    app.extensions["sphinx_multitoc_numbering"].parallel_read_safe = True
    config.html_static_path = [*config.html_static_path, str(_STATIC)]
    config.html_favicon = str(_STATIC / "favicon.svg")
    config.mathjax_path = f"{runtime.MATHJAX_FOLDER}/tex-chtml.js"
    # MathJax's menu offers renderers and speech that it would fetch from other hosts.
    # Centred, a numbered equation would keep its number's width free on the left too, which a phone cannot spare.
    layout = {"displayAlign": "left", "displayIndent": "1em"}
    config.mathjax3_config = {"options": {"enableMenu": False}, "chtml": layout}


def _write_assets(static: Path, library: bytes) -> None:
    runtime.install(static, library)
    (static / "panels.css").write_text(markup.stylesheet(), encoding="utf-8")
    for name in ("handles.js", "form.js", "form.css", "solid.js"):
        (static / name).write_text(markup.asset(name), encoding="utf-8")


def _add_form(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: nodes.document | None) -> None:
    """Only a page with a form loads its script, ahead of the explorers', and its style sheet, after theirs."""
    if "jl-worksheet" in context.get("body", ""):
        app.add_js_file("form.js", loading_method="defer", priority=400)
        app.add_css_file("form.css", priority=900)


def _add_solids(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: nodes.document | None) -> None:
    """Only a page with a solid loads its script, or one with a form, which may come to show one."""
    if re.search("jl-solid|jl-worksheet", context.get("body", "")):
        app.add_js_file("solid.js", loading_method="async")


def _write_entrance(app: Sphinx) -> None:
    """The site's root leads to the front page. It names its icon, or a browser asks the host's root for one."""
    front = f"{app.config.root_doc}.html"
    Path(app.outdir, "index.html").write_text(
        f'<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>{safe(app.config.html_title)}</title>'
        f'<link rel="icon" href="_static/favicon.svg"><meta http-equiv="Refresh" content="0; url={front}">'
        f'<a href="{front}">Open the book</a></html>\n',
        encoding="utf-8",
    )


def _keep_working_files_in_the_cache(app: Sphinx) -> None:
    """MyST-NB would write them beside the site, in a folder that the user did not give us."""
    env: Any = app.env
    env.mystnb_config = env.mystnb_config.copy(output_folder=str(Path(app.doctreedir, "executed")))


def _prepare_cells(app: Sphinx, docname: str, source: list[str]) -> None:
    """Give the prose its roles. And MyST-NB would run a ``remove-cell`` too late for an ``{eval}`` just after it."""
    if not str(app.env.doc2path(docname)).endswith(".ipynb"):
        return
    notebook = json.loads(source[0])
    for cell in notebook["cells"]:
        tags = cell["metadata"].get("tags", [])
        if cell["cell_type"] == "markdown":
            cell["source"] = with_roles("".join(cell["source"]))
        elif "remove-cell" in tags:
            tags.remove("remove-cell")
            tags += ["remove-input", "remove-output"]
    source[0] = json.dumps(notebook)


def _fold(app: Sphinx, doctree: nodes.document) -> None:
    """Make each dropdown admonition a ``<details>``, and move into it the ``solution`` cells just before it."""
    for box in list(doctree.findall(nodes.admonition)):
        if "dropdown" not in box["classes"]:
            continue
        title, *body = box.children
        while (cell := box.previous_sibling()) is not None and _is_solution(cell):
            box.parent.remove(cell)
            body.insert(0, cell)
        summary = nodes.inline("", "", *title.children)
        folded = [raw('<details class="jl-fold"><summary>'), summary, raw("</summary>"), *body, raw("</details>")]
        box.replace_self(nodes.container("", *folded))


def _number_several_lines(app: Sphinx, doctree: nodes.document) -> None:
    """Sphinx wraps a formula of several lines in ``split``, where no ``\\tag`` may stand; put the tag after it."""
    for formula in doctree.findall(nodes.math_block):
        tex = formula.astext()
        if r"\\" in tex and not formula.get("nowrap") and len(tags := _TAG.findall(tex)) == 1:
            formula[:] = [nodes.Text(rf"\[\begin{{split}}{_TAG.sub('', tex)}\end{{split}}{tags[0]}\]")]
            formula["nowrap"] = True


def _keep_together(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    """No line of prose breaks inside an equation's number, or between a number and its unit."""
    for text in list(doctree.findall(nodes.Text)):
        if isinstance(text.parent, nodes.paragraph) and len(pieces := _UNBROKEN.split(text)) > 1:
            whole = [nodes.inline("", piece, classes=["jl-unbroken"]) for piece in pieces[1::2]]
            between = [nodes.Text(piece) for piece in pieces[::2]]
            text.parent.replace(text, [*chain.from_iterable(zip(between, whole, strict=False)), between[-1]])


def _is_solution(node: nodes.Node) -> bool:
    return isinstance(node, nodes.container) and "tag_solution" in node["classes"]
